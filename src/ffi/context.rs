//! `cylcad_context`.

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::list::List;
use super::number::Real;
use super::status::{Status, amount};
use super::{reply, term};
use crate::{Context, Core, Formula, Options, Solution, Term};

impl Handle for Context {
    const NAME: &str = "cylcad_context";
}

fn lists(core: Core) -> List {
    [List::of_places(core.constraints), List::of_places(core.assumptions)].into_iter().collect()
}

/// A context without constraints.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_new() -> *mut Context {
    reply::object(|| Ok(Context::new()))
}

/// Adds a constraint, and gives its number: how many there were before.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_add(context: *mut Context, formula: *const Formula) -> i64 {
    reply::count(|| Ok(get(context)?.add(&*get(formula)?)?))
}

/// The number of constraints.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_count(context: *const Context) -> i64 {
    reply::count(|| Ok(get(context)?.len()))
}

/// Marks the present constraints, for cylcad_context_pop.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_push(context: *mut Context) -> Status {
    reply::status(|| get(context).map(|context| context.push()))
}

/// Undoes the last `count` pushes, and removes the constraints added since.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_pop(context: *mut Context, count: i64) -> Status {
    reply::status(|| Ok(get(context)?.pop(amount("count", count)?)?))
}

/// The number of pushes that have not been popped.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_depth(context: *const Context) -> i64 {
    reply::count(|| Ok(get(context)?.depth()))
}

/// Whether the constraints and a list of formulae, which may be empty, can hold together. At a limit the
/// answer is CYLCAD_UNKNOWN, and the context stays usable.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_check(
    context: *mut Context,
    assumptions: *const List,
    options: *const Options,
) -> *mut Solution {
    super::solution::solution_of(cylcad_context_check_start(context, assumptions, options))
}

/// The same as a job, for cylcad_job_solution.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_check_start(
    context: *mut Context,
    assumptions: *const List,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (context, assumptions) = (get(context)?, get(assumptions)?.values()?);
        Ok(move |options: &Options| context.check(&assumptions, options))
    })
}

/// After CYLCAD_UNSAT, what the refutation used, as two lists of integers: the numbers of constraints, and
/// places in the list of assumptions.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_core(context: *const Context) -> *mut List {
    reply::object(|| Ok(lists(get(context)?.core()?)))
}

/// As cylcad_context_core, but no member can be dropped. After a limit, that function gives the smallest
/// core that was found.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_minimal_core(context: *const Context, options: *const Options) -> *mut List {
    job::object_of(cylcad_context_minimal_core_start(context, options))
}

/// The same as a job, for cylcad_job_list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_minimal_core_start(
    context: *const Context,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let context = get(context)?;
        Ok(move |options: &Options| context.minimal_core(options).map(lists))
    })
}

/// After CYLCAD_SAT, the value of a term in the model, where other variables count as zero. Where the term
/// is undefined: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_value(context: *const Context, term: *const Term) -> *mut Real {
    reply::object(|| Ok(term::defined(get(context)?.value(&*get(term)?)?)?))
}

/// After CYLCAD_SAT, the truth of a formula in the model: 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_truth(context: *const Context, formula: *const Formula) -> i32 {
    reply::code(|| Ok(get(context)?.truth(&*get(formula)?)?.into()))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_context_free(context: *mut Context) -> Status {
    handle::free(context)
}
