//! Where work runs: on the library's own threads, unless it is known to be small.
//!
//! That is what lets a call return at its deadline while FLINT is busy, and what makes the
//! caller's stack size and floating-point mode irrelevant.

mod abandoned;
pub mod budget;
mod control_group;
mod defaults;
pub mod fork;
mod inline;
mod job;
pub mod parallel;
pub mod race;
mod spin;
#[cfg(test)]
mod tests;
mod workers;

pub use defaults::{default_limits, set_default_limits};
pub use inline::{inline, inline_under, on_own_thread};
pub use job::Job;

use crate::error::Result;
use budget::Limits;

/// Runs `work` under `limits` and waits for it. Inside other work it runs under that work's limits.
pub fn run<T: Send + 'static>(
    limits: impl FnOnce() -> Limits,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    if budget::is_installed() { work() } else { Job::complete(limits(), work) }
}

/// [`run`] under the default limits.
pub fn call<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    run(default_limits, work)
}
