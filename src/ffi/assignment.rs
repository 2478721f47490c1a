//! `cylcad_assignment`.

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::list::List;
use super::number::{Real, made, value_of};
use super::pointer::Text;
use super::reply;
use super::status::{Status, amount};
use crate::{Assignment, Constraint, Error, ErrorKind, Explanation, FeasibleSet, Options, Polynomial};

impl Handle for Assignment {
    const NAME: &str = "cylcad_assignment";
}

fn lists(explanation: Explanation) -> List {
    [List::of_places(explanation.constraints), explanation.cell.into_iter().collect()].into_iter().collect()
}

/// An assignment in which no variable has a value.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_new() -> *mut Assignment {
    reply::object(|| Ok(Assignment::new()))
}

/// Gives a value to the variable called `name`, which has none.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_push(
    assignment: *mut Assignment,
    name: Text,
    number: *const Real,
) -> Status {
    reply::status(|| Ok(get(assignment)?.push(&name.read("name")?, &value_of(number)?)?))
}

/// Takes back the last `count` values.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_pop(assignment: *mut Assignment, count: i64) -> Status {
    reply::status(|| Ok(get(assignment)?.pop(amount("count", count)?)?))
}

/// The number of variables that have values.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_count(assignment: *const Assignment) -> i64 {
    reply::count(|| Ok(get(assignment)?.len()))
}

/// The value of the variable called `name`. If it has none: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_value(assignment: *const Assignment, name: Text) -> *mut Real {
    made(|| {
        let (assignment, name) = (get(assignment)?, name.read("name")?);
        Ok(assignment
            .value(&name)
            .ok_or_else(|| Error::new(ErrorKind::Range, format!("`{name}` has no value")))?)
    })
}

/// The sign, -1, 0 or 1, of a polynomial whose variables all have values.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_sign(assignment: *const Assignment, poly: *const Polynomial) -> i32 {
    reply::code(|| Ok(get(assignment)?.sign(&*get(poly)?)? as i32))
}

/// The truth, 0 or 1, of a constraint whose variables all have values.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_truth(
    assignment: *const Assignment,
    constraint: *const Constraint,
) -> i32 {
    reply::code(|| Ok(get(assignment)?.truth(&*get(constraint)?)?.into()))
}

/// The distinct real roots from the left, as numbers, in the variable called `name`. All others have values.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_roots(
    assignment: *const Assignment,
    poly: *const Polynomial,
    name: Text,
) -> *mut List {
    reply::object(|| {
        Ok(get(assignment)?.roots(&*get(poly)?, &name.read("name")?)?.into_iter().map(Real::from).collect())
    })
}

/// The values of the variable called `name` that satisfy a constraint. All others have values.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_feasible(
    assignment: *const Assignment,
    constraint: *const Constraint,
    name: Text,
) -> *mut FeasibleSet {
    reply::object(|| Ok(get(assignment)?.feasible(&*get(constraint)?, &name.read("name")?)?))
}

/// Why no value of the variable called `name` satisfies a list of constraints, as two lists. The first has
/// the places of the constraints that are needed. The second is a cell: constraints that hold at the
/// assignment, and under which the needed ones leave the variable no value.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_explain(
    assignment: *const Assignment,
    constraints: *const List,
    name: Text,
    options: *const Options,
) -> *mut List {
    job::object_of(cylcad_assignment_explain_start(assignment, constraints, name, options))
}

/// The same as a job, for cylcad_job_list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_explain_start(
    assignment: *const Assignment,
    constraints: *const List,
    name: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (assignment, constraints, name) =
            (get(assignment)?, get(constraints)?.values()?, name.read("name")?);
        Ok(move |options: &Options| assignment.explain(&constraints, &name, options).map(lists))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_assignment_free(assignment: *mut Assignment) -> Status {
    handle::free(assignment)
}
