//! `cylcad_feasible`.

use super::cell::side_of;
use super::handle::{self, Handle, get};
use super::number::{Real, made, value_of};
use super::reply;
use super::status::{Outcome, Status, element};
use crate::{Algebraic, Error, ErrorKind, FeasibleSet};

impl Handle for FeasibleSet {
    const NAME: &str = "cylcad_feasible";
}

/// An end of an interval that is infinite.
pub const CYLCAD_END_INFINITE: i32 = 0;
/// An end that does not belong to its interval.
pub const CYLCAD_END_OPEN: i32 = 1;
/// An end that belongs to its interval.
pub const CYLCAD_END_CLOSED: i32 = 2;

fn end(feasible: *const FeasibleSet, interval: i64, side: i32) -> Outcome<Option<(Algebraic, bool)>> {
    let (interval, side) =
        (element("interval", interval, &get(feasible)?.intervals()?)?, side_of(side, &[0, 1])?);
    Ok([interval.lower, interval.upper][side].take().map(|end| (end, interval.closed[side])))
}

/// The whole line.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_all() -> *mut FeasibleSet {
    reply::object(|| Ok(FeasibleSet::all()))
}

/// 1 if the set has no number, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_is_empty(feasible: *const FeasibleSet) -> i32 {
    reply::code(|| Ok(get(feasible)?.is_empty().into()))
}

/// The numbers that lie in both sets.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_intersect(
    left: *const FeasibleSet,
    right: *const FeasibleSet,
) -> *mut FeasibleSet {
    reply::object(|| Ok(get(left)?.intersect(&*get(right)?)?))
}

/// The numbers that are not in the set.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_complement(feasible: *const FeasibleSet) -> *mut FeasibleSet {
    reply::object(|| Ok(get(feasible)?.complement()))
}

/// 1 if the set holds the number, and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_contains(feasible: *const FeasibleSet, number: *const Real) -> i32 {
    reply::code(|| Ok(get(feasible)?.contains(&value_of(number)?)?.into()))
}

/// A simple number of the set, rational if it has one. If it is empty: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_pick(feasible: *const FeasibleSet) -> *mut Real {
    made(|| Ok(get(feasible)?.pick()?.ok_or_else(|| Error::new(ErrorKind::Range, "the set is empty"))?))
}

/// The number of maximal intervals. They are numbered from the left.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_interval_count(feasible: *const FeasibleSet) -> i64 {
    reply::count(|| Ok(get(feasible)?.intervals()?.len()))
}

/// What the end of an interval on a `side` is: CYLCAD_END_INFINITE, CYLCAD_END_OPEN or CYLCAD_END_CLOSED.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_end_kind(feasible: *const FeasibleSet, interval: i64, side: i32) -> i32 {
    reply::code(|| {
        Ok(end(feasible, interval, side)?.map_or(CYLCAD_END_INFINITE, |(_, closed)| {
            if closed { CYLCAD_END_CLOSED } else { CYLCAD_END_OPEN }
        }))
    })
}

/// That end. If it is infinite: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_end(feasible: *const FeasibleSet, interval: i64, side: i32) -> *mut Real {
    made(|| {
        Ok(end(feasible, interval, side)?
            .ok_or_else(|| Error::new(ErrorKind::Range, "this end is infinite"))?
            .0)
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_feasible_free(feasible: *mut FeasibleSet) -> Status {
    handle::free(feasible)
}
