//! A count of the arithmetic that this thread has done, and a limit on it.
//!
//! The unit is very roughly a microsecond, but the count depends on the operands alone. So a search
//! can give up an attempt by it, and still take the same path on every run.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::Integer;

thread_local! {
    static DONE: Cell<f64> = const { Cell::new(0.0) };
    static LIMIT: Cell<f64> = const { Cell::new(f64::INFINITY) };
}

/// What a computation unwinds with when it passes the limit.
struct Passed;

/// The result of `work`, or `None` if it needs more than `allowance`; and the amount that it used.
/// Only this thread's arithmetic counts. An enclosing allowance stays in force.
pub fn within<T>(allowance: f64, work: impl FnOnce() -> T) -> (Option<T>, f64) {
    let (before, outer) = (DONE.replace(0.0), LIMIT.get());
    LIMIT.set(allowance.min(outer - before));
    let result = catch_unwind(AssertUnwindSafe(work));
    let used = DONE.get();
    DONE.set(before + used);
    LIMIT.set(outer);
    match result {
        Ok(value) => (Some(value), used),
        Err(payload) if payload.is::<Passed>() && before + used <= outer => (None, used),
        Err(payload) => resume_unwind(payload),
    }
}

/// Counts work, if possible before it is done.
#[inline]
pub fn count(amount: f64) {
    let done = DONE.get() + amount.min(1e18);
    DONE.set(done);
    crate::runtime::race::note(amount.min(1e18));
    if done > LIMIT.get() {
        resume_unwind(Box::new(Passed));
    }
}

/// The work of one product of two numbers of `bits` bits.
pub fn of_product(bits: f64) -> f64 {
    let words = bits / 64.0;
    if words < 1.0 { 0.005 } else { 0.03 + 0.002 * words * words.sqrt() }
}

/// Counts the products of each of `first` terms with each of `second`, of the size of `typical`.
pub(super) fn count_products(first: usize, second: usize, typical: Option<&Integer>) {
    let bits = typical.map_or(0, Integer::bits) as f64;
    count(0.2 + first as f64 * second as f64 * of_product(bits / 2.0));
}
