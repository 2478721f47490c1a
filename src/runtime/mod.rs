//! Where work runs: on the library's own threads, never on the caller's.
//!
//! That is what lets a call return at its deadline while FLINT is busy, and what makes the
//! caller's stack size and floating-point mode irrelevant.

pub mod budget;
pub mod fork;
mod job;
pub mod parallel;
mod spin;
mod workers;

pub use job::Job;

use crate::arith::host;
use crate::error::Result;
use budget::Limits;

fn cores() -> usize {
    static CORES: once_cell::sync::OnceCell<usize> = once_cell::sync::OnceCell::new();
    *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))
}

/// No limit but the default one on memory: half of what the process can have.
pub fn default_limits() -> Limits {
    Limits { timeout: None, cells: None, memory: host::available_memory() / 2, threads: cores() }
}

/// Runs `work` under `limits` and waits for it. Inside other work it runs under that work's limits.
pub fn run<T: Send + 'static>(
    limits: impl FnOnce() -> Limits,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    if budget::current().is_some() { work() } else { Job::start(limits(), work).finish() }
}

/// [`run`] under the default limits.
pub fn call<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    run(default_limits, work)
}
