//! `cylcad_job`, and the ways in which the other files hand work to the library's threads.
//!
//! A long operation is written once, as its `_start` function. The blocking form waits for that job.

use std::ffi::{CString, c_char};
use std::sync::Arc;
use std::time::Duration;

use super::handle::{self, Handle, Object, get};
use super::number::Real;
use super::status::{Outcome, Status};
use super::{options, reply};
use crate::{Cell, Decomposition, Formula, Options, Problem, Projection, Ranking, Result, Script, runtime};

pub type Task = crate::Job<Object>;

impl Handle for Task {
    const NAME: &str = "cylcad_job";
}

/// The result of a job that makes text.
impl Handle for CString {
    const NAME: &str = "string";
}

/// The result of a job that makes an integer.
impl Handle for i64 {
    const NAME: &str = "int64_t";
}

/// The result of a job that writes a file.
impl Handle for () {
    const NAME: &str = "status";
}

/// Runs short `work` on one of the library's threads, under the default limits.
pub fn compute<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Outcome<T> {
    Ok(runtime::call(work)?)
}

/// [`compute`] on the value of a handle.
pub fn ask<H: Handle, T: Send + 'static>(
    key: *const H,
    work: impl FnOnce(&H) -> Result<T> + Send + 'static,
) -> Outcome<T> {
    let value = get(key)?;
    compute(move || work(&value))
}

/// The body of a `_start` function. `prepare` copies the arguments, and gives the work to do on them.
pub fn start<T: Handle, W: FnOnce(&Options) -> Result<T> + Send + 'static>(
    options: *const Options,
    prepare: impl FnOnce() -> Outcome<W>,
) -> *mut Task {
    reply::object(|| {
        let (work, options) = (prepare()?, options::or_default(options)?);
        Ok(Task::start(options.limits(), move || work(&options).map(Object::new)))
    })
}

fn result<T: Handle>(job: &Task) -> Outcome<Arc<T>> {
    job.result()?.cast("the result of the job")
}

/// Takes over the job that a `_start` function has just returned, or else its failure.
pub fn started(job: *mut Task) -> Outcome<Arc<Task>> {
    reply::take_failure().map_or_else(|| handle::take(job), Err)
}

fn complete<T: Handle>(job: *mut Task) -> Outcome<Arc<T>> {
    result(&*started(job)?)
}

pub fn object_of<T: Handle>(job: *mut Task) -> *mut T {
    reply::shared_object(|| complete(job))
}

pub fn text_of(job: *mut Task) -> *const c_char {
    reply::shared_string(|| complete(job))
}

pub fn integer_of(job: *mut Task) -> i64 {
    reply::integer(|| Ok(*complete(job)?))
}

pub fn status_of(job: *mut Task) -> Status {
    reply::status(|| complete::<()>(job).map(drop))
}

/// The body of a function that gives a job's result as a new handle.
pub fn fetch<T: Handle>(job: *const Task) -> *mut T {
    reply::shared_object(|| result(&*get(job)?))
}

/// Waits for at most `milliseconds`, or without end if that is negative.
/// Returns 1 if the job has ended, well or not, and 0 if it is still running.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_wait(job: *const Task, milliseconds: i64) -> i32 {
    let patience = u64::try_from(milliseconds).map_or(Duration::MAX, Duration::from_millis);
    reply::code(|| Ok(get(job)?.wait(patience).into()))
}

/// The name of the phase that the job is in, such as "projection" or "lifting".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_phase(job: *const Task) -> *const c_char {
    reply::string(|| Ok(get(job)?.progress().phase))
}

/// The part of the phase that is done, from 0 to 1; 0 where that is not known.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_progress(job: *const Task) -> f64 {
    reply::real(|| Ok(get(job)?.progress().fraction))
}

/// How many cells the job has built so far.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_cell_count(job: *const Task) -> i64 {
    reply::count(|| Ok(get(job)?.progress().cells as usize))
}

/// Ends the job at once with CYLCAD_ERROR_CANCELLED, unless it has ended. Any thread may call it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_cancel(job: *mut Task) -> Status {
    reply::status(|| get(job).map(|job| job.cancel()))
}

/// Waits for the job to end, and gives the status of its work.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_status(job: *const Task) -> Status {
    reply::status(|| Ok(get(job)?.result().map(drop)?))
}

/// Waits for a job that makes an integer, and gives the integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_integer(job: *const Task) -> i64 {
    reply::integer(|| Ok(*result(&*get(job)?)?))
}

/// Waits for a job that makes text, and gives the text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_text(job: *const Task) -> *const c_char {
    reply::shared_string(|| result(&*get(job)?))
}

/// Waits for a job that makes a problem, and gives the problem.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_problem(job: *const Task) -> *mut Problem {
    fetch(job)
}

/// Waits for a job that makes a projection, and gives the projection.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_projection(job: *const Task) -> *mut Projection {
    fetch(job)
}

/// Waits for a job that makes a decomposition, and gives the decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_decomposition(job: *const Task) -> *mut Decomposition {
    fetch(job)
}

/// Waits for a job that makes a cell, and gives the cell.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_cell(job: *const Task) -> *mut Cell {
    fetch(job)
}

/// Waits for a job that makes a number, and gives the number.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_number(job: *const Task) -> *mut Real {
    fetch(job)
}

/// Waits for a job that makes a ranking, and gives the ranking.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_ranking(job: *const Task) -> *mut Ranking {
    fetch(job)
}

/// Waits for a job that makes a formula, and gives the formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_formula(job: *const Task) -> *mut Formula {
    fetch(job)
}

/// Waits for a job that makes a script, and gives the script.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_script(job: *const Task) -> *mut Script {
    fetch(job)
}

/// Frees the handle, and cancels the job if it is still running.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_free(job: *mut Task) -> Status {
    // A thread that is waiting for the job keeps it alive, so dropping it would not be enough.
    _ = reply::shielded(|| get(job).map(|job| job.cancel()));
    handle::free(job)
}
