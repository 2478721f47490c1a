//! `cylcad_projection`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task, ask};
use super::pointer::Text;
use super::reply::{self, terminated};
use super::status::{Status, element, level_among, place};
use crate::{Decomposition, Options, Polynomial, Problem, Projection};

impl Handle for Projection {
    const NAME: &str = "cylcad_projection";
}

/// The projection factors of a problem. With the option `steps` at 1, one application of the operator.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_project(
    problem: *const Problem,
    options: *const Options,
) -> *mut Projection {
    job::object_of(cylcad_problem_project_start(problem, options))
}

/// The same as a job, for cylcad_job_projection.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_project_start(
    problem: *const Problem,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let problem = get(problem)?;
        Ok(move |options: &Options| crate::project(&problem, options))
    })
}

/// Lifts from the factors. With the option `base-cells`, only over some cells of the line.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_lift(
    projection: *const Projection,
    options: *const Options,
) -> *mut Decomposition {
    job::object_of(cylcad_projection_lift_start(projection, options))
}

/// The same as a job, for cylcad_job_decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_lift_start(
    projection: *const Projection,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let projection = get(projection)?;
        Ok(move |options: &Options| projection.lift(options))
    })
}

/// The number of variables, which is the number of levels.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_variable_count(projection: *const Projection) -> i64 {
    reply::count(|| Ok(get(projection)?.variables().len()))
}

/// The name of a variable, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_variable(projection: *const Projection, variable: i64) -> *const c_char {
    reply::string(|| Ok(element("variable", variable, &get(projection)?.variables())?.to_string()))
}

/// The name of the operator, such as "mccallum".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_operator(projection: *const Projection) -> *const c_char {
    reply::string(|| Ok(get(projection)?.operator()))
}

/// What a lifting keeps constant on each cell: a value of the option `invariance`, or "none".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_invariance(projection: *const Projection) -> *const c_char {
    reply::string(|| Ok(get(projection)?.invariance()))
}

/// The problem that was projected.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_problem(projection: *const Projection) -> *mut Problem {
    reply::object(|| Ok(get(projection)?.problem().clone()))
}

/// How many factors have their last variable at `level`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_factor_count(projection: *const Projection, level: i64) -> i64 {
    reply::count(|| ask(projection, move |projection| Ok(factors(projection, level)?.len())))
}

/// One of the factors at `level`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_factor(
    projection: *const Projection,
    level: i64,
    factor: i64,
) -> *mut Polynomial {
    reply::object(|| {
        ask(projection, move |projection| element("factor", factor, &factors(projection, level)?))
    })
}

/// Where a factor came from: one line for each input, coefficient, discriminant or resultant.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_origins(
    projection: *const Projection,
    level: i64,
    factor: i64,
) -> *const c_char {
    reply::string(|| {
        ask(projection, move |projection| {
            let factor = place("factor", factor, factors(projection, level)?.len())?;
            Ok(projection.origins(level as usize, factor)?.join("\n"))
        })
    })
}

/// The sum of the total degrees of all terms of all factors.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_sotd(projection: *const Projection) -> i64 {
    reply::count(|| ask(projection, |projection| Ok(projection.sotd()? as usize)))
}

/// The number of distinct real roots of the factors at level 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_ndrr(projection: *const Projection, options: *const Options) -> i64 {
    job::integer_of(cylcad_projection_ndrr_start(projection, options))
}

/// The same as a job, for cylcad_job_integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_ndrr_start(
    projection: *const Projection,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let projection = get(projection)?;
        Ok(move |_: &Options| Ok(projection.ndrr()? as i64))
    })
}

/// The factors as text. `format` is "summary", "json" or "list".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_text(
    projection: *const Projection,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_projection_text_start(projection, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_text_start(
    projection: *const Projection,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (projection, format) = (get(projection)?, format.read("format")?);
        Ok(move |options: &Options| projection.text(&format, options).map(terminated))
    })
}

/// Saves the projection with its problem. A file that was at `path` stays until the new one is whole.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_save(
    projection: *const Projection,
    path: Text,
    options: *const Options,
) -> Status {
    job::status_of(cylcad_projection_save_start(projection, path, options))
}

/// The same as a job, for cylcad_job_status.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_save_start(
    projection: *const Projection,
    path: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (projection, path) = (get(projection)?, path.read("path")?);
        Ok(move |options: &Options| projection.save(&path, options))
    })
}

/// Loads a saved projection.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_load(path: Text, options: *const Options) -> *mut Projection {
    job::object_of(cylcad_projection_load_start(path, options))
}

/// The same as a job, for cylcad_job_projection.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_load_start(path: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let path = path.read("path")?;
        Ok(move |options: &Options| Projection::load(&path, options))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_projection_free(projection: *mut Projection) -> Status {
    handle::free(projection)
}

fn factors(projection: &Projection, level: i64) -> crate::Result<Vec<Polynomial>> {
    projection.factors(level_among(level, projection.variables().len())?)
}
