//! `cylcad_solution`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::number::Real;
use super::pointer::Text;
use super::reply::{self, terminated};
use super::status::{CYLCAD_UNKNOWN, Outcome, Status, element};
use crate::{Answer, Options, Solution, Value};

impl Handle for Solution {
    const NAME: &str = "cylcad_solution";
}

/// The answer that no values satisfy the formula.
pub const CYLCAD_UNSAT: i32 = 0;
/// The answer that some values satisfy the formula.
pub const CYLCAD_SAT: i32 = 1;

/// The result of a job, in which a limit is an answer.
fn result(job: &Task) -> Outcome<Solution> {
    match job.result() {
        Ok(object) => Ok(Solution::clone(&*object.cast("the result of the job")?)),
        Err(error) => Ok(Solution::or_unknown(Err(error))?),
    }
}

pub fn solution_of(job: *mut Task) -> *mut Solution {
    reply::object(|| result(&*job::started(job)?))
}

fn value_of(solution: &Solution, variable: i64) -> crate::Result<Value> {
    element("variable", variable, solution.witness())
}

/// Waits for a job that solves, and gives the solution. If the job's status is a limit, the answer is CYLCAD_UNKNOWN.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_solution(job: *const Task) -> *mut Solution {
    reply::object(|| result(&*get(job)?))
}

/// CYLCAD_SAT, CYLCAD_UNSAT or CYLCAD_UNKNOWN.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_answer(solution: *const Solution) -> i32 {
    reply::code(|| {
        Ok(match get(solution)?.answer() {
            Answer::Sat => CYLCAD_SAT,
            Answer::Unsat => CYLCAD_UNSAT,
            Answer::Unknown => CYLCAD_UNKNOWN,
        })
    })
}

/// With CYLCAD_UNKNOWN, which limit was reached; otherwise empty.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_reason(solution: *const Solution) -> *const c_char {
    reply::string(|| Ok(get(solution)?.limit().map(ToString::to_string).unwrap_or_default()))
}

/// The number of variables in the witness: the free ones, and those of leading existential quantifiers.
/// Only CYLCAD_SAT has a witness, which has been checked against the formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_variable_count(solution: *const Solution) -> i64 {
    reply::count(|| Ok(get(solution)?.witness().len()))
}

/// The name of a variable of the witness, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_variable(solution: *const Solution, variable: i64) -> *const c_char {
    reply::string(|| job::ask(solution, move |solution| Ok(value_of(solution, variable)?.name().to_owned())))
}

/// The value of a variable: a rational, or a root of its minimal polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_value(solution: *const Solution, variable: i64) -> *mut Real {
    reply::object(|| job::ask(solution, move |solution| Ok(Real::from(&value_of(solution, variable)?))))
}

/// The value of a Bool variable of an SMT-LIB script: 0 or 1. For a real variable, CYLCAD_UNKNOWN.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_truth(solution: *const Solution, variable: i64) -> i32 {
    reply::code(|| {
        job::ask(solution, move |solution| {
            Ok(value_of(solution, variable)?.boolean().map_or(CYLCAD_UNKNOWN, i32::from))
        })
    })
}

/// The value of a variable, correctly rounded to `digits` significant digits.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_decimal(
    solution: *const Solution,
    variable: i64,
    digits: i64,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_solution_decimal_start(solution, variable, digits, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_decimal_start(
    solution: *const Solution,
    variable: i64,
    digits: i64,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (solution, digits) = (get(solution)?, u32::try_from(digits).unwrap_or(0));
        Ok(move |_: &Options| value_of(&solution, variable)?.decimal(digits).map(terminated))
    })
}

/// The answer and its witness. `format` is "text", "json", "maple", "smtlib", or "auto" for what
/// the script asked for.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_text(
    solution: *const Solution,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_solution_text_start(solution, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_text_start(
    solution: *const Solution,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (solution, format) = (get(solution)?, format.read("format")?);
        Ok(move |options: &Options| solution.text(&format, options).map(terminated))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_solution_free(solution: *mut Solution) -> Status {
    handle::free(solution)
}
