//! `cylcad_optimum`.

use std::ffi::c_char;

use once_cell::race::OnceBox;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::number::{Real, made};
use super::pointer::Text;
use super::poly;
use super::reply::{self, terminated};
use super::solution::{CYLCAD_SAT, CYLCAD_UNSAT};
use super::status::{CYLCAD_UNKNOWN, Status};
use crate::{Error, ErrorKind, Extremum, Optimization, Optimum, Options, Question, Result, Solution, Term};

/// The answer that the objective has values beyond every number.
pub const CYLCAD_UNBOUNDED: i32 = 3;

pub struct OptimumSearch {
    optimization: Optimization,
    found: OnceBox<Optimum>,
}

impl Handle for OptimumSearch {
    const NAME: &str = "cylcad_optimum";
}

impl OptimumSearch {
    fn new(optimization: Optimization) -> Self {
        Self { optimization, found: OnceBox::new() }
    }

    fn search(&self, options: &Options) -> Result<()> {
        let run = || {
            self.optimization.run(options).and_then(|found| found.limit.clone().map_or(Ok(found.into()), Err))
        };
        self.found.get_or_try_init(run).map(drop)
    }

    /// The optimum, or what is known of it so far.
    fn known(&self) -> Result<Optimum> {
        let open = || Error::new(ErrorKind::Timeout, "the search has not ended");
        self.optimization.or_unknown(self.found.get().cloned().ok_or_else(open))
    }
}

fn absent(what: &str) -> Error {
    Error::new(ErrorKind::Range, format!("this optimum has no {what}"))
}

/// The infimum of a term where the question holds, not yet searched for.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_minimum(
    question: *const Question,
    objective: *const Term,
) -> *mut OptimumSearch {
    reply::object(|| Ok(OptimumSearch::new(Optimization::minimize(&*get(question)?, &*get(objective)?))))
}

/// The supremum, likewise.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_maximum(
    question: *const Question,
    objective: *const Term,
) -> *mut OptimumSearch {
    reply::object(|| Ok(OptimumSearch::new(Optimization::maximize(&*get(question)?, &*get(objective)?))))
}

/// Searches over all free variables. Until that succeeds, after a limit too, the answer is CYLCAD_UNKNOWN,
/// and the functions below give the best that was found.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_search(optimum: *mut OptimumSearch, options: *const Options) -> Status {
    job::status_of(cylcad_optimum_search_start(optimum, options))
}

/// The same as a job, for cylcad_job_status.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_search_start(
    optimum: *mut OptimumSearch,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let optimum = get(optimum)?;
        Ok(move |options: &Options| optimum.search(options))
    })
}

/// CYLCAD_SAT if the optimum is a number; otherwise CYLCAD_UNBOUNDED, CYLCAD_UNSAT or CYLCAD_UNKNOWN.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_answer(optimum: *const OptimumSearch) -> i32 {
    reply::code(|| {
        Ok(match get(optimum)?.known()?.answer {
            Extremum::Optimum => CYLCAD_SAT,
            Extremum::Unbounded => CYLCAD_UNBOUNDED,
            Extremum::Unsat => CYLCAD_UNSAT,
            Extremum::Unknown => CYLCAD_UNKNOWN,
        })
    })
}

/// The optimum; with CYLCAD_UNKNOWN, the best value found. Here and below, what is missing is CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_value(optimum: *const OptimumSearch) -> *mut Real {
    made(|| Ok(get(optimum)?.known()?.value.ok_or_else(|| absent("value"))?))
}

/// 1 if the optimum is the value at some point, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_is_attained(optimum: *const OptimumSearch) -> i32 {
    reply::code(|| Ok(get(optimum)?.known()?.attained.into()))
}

/// A point with that value.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_witness(optimum: *const OptimumSearch) -> *mut Solution {
    reply::object(|| {
        Ok(Solution::new(Some(get(optimum)?.known()?.witness.ok_or_else(|| absent("witness"))?)))
    })
}

/// A number that no value is proved to pass: the optimum, or with CYLCAD_UNKNOWN a bound on it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_bound(optimum: *const OptimumSearch) -> *mut Real {
    made(|| {
        let known = get(optimum)?.known()?;
        Ok(known
            .value
            .filter(|_| known.answer == Extremum::Optimum)
            .or(known.bound)
            .ok_or_else(|| absent("proved bound"))?)
    })
}

/// All of that as "text", "json" or "maple".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_text(optimum: *const OptimumSearch, format: Text) -> *const c_char {
    reply::string(|| Ok(get(optimum)?.known()?.text(&format.read("format")?, &Options::new())?))
}

/// The optimum as a piecewise function of `parameters`, such as "a, b", in "text", "json" or "maple".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_piecewise(
    optimum: *const OptimumSearch,
    parameters: Text,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_optimum_piecewise_start(optimum, parameters, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_piecewise_start(
    optimum: *const OptimumSearch,
    parameters: Text,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (optimum, parameters, format) =
            (get(optimum)?, parameters.read("parameters")?, format.read("format")?);
        Ok(move |options: &Options| {
            optimum
                .optimization
                .with_parameters(&poly::names(&parameters)?, options)?
                .text(&format, options)
                .map(terminated)
        })
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_optimum_free(optimum: *mut OptimumSearch) -> Status {
    handle::free(optimum)
}
