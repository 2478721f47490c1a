//! Small work on the caller's own thread, where handing it to another would cost more than doing it.

use std::ops::Range;

use super::budget::{self, Budget, Limits};
use super::{defaults, workers};
use crate::arith::host;
use crate::error::Result;

/// The stack that small work may use. GMP and FLINT put up to 32 KB of scratch space in one frame.
const STACK_NEEDED: usize = 256 << 10;

/// A thread of the host's that has worked for the library.
struct Guest {
    stack: Range<usize>,
}

impl Drop for Guest {
    fn drop(&mut self) {
        host::finish_thread();
    }
}

thread_local!(static GUEST: Guest = {
    workers::set_up();
    Guest { stack: host::stack() }
});

/// False also on a coroutine's stack, whose size is unknown, and on a thread that is exiting.
fn has_room() -> bool {
    let marker = 0u8;
    let here = (&raw const marker).addr();
    GUEST.try_with(|guest| guest.stack.contains(&here) && here - guest.stack.start >= STACK_NEEDED)
        == Ok(true)
}

/// [`inline_under`] the default limits.
pub fn inline<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    inline_under(defaults::recent_limits, work)
}

/// Runs `work` on this thread alone, under `limits`. Inside other work it runs under that work's limits.
///
/// The caller must have shown that the work is small: it does not recurse deeply, and each call of
/// FLINT is short, since a timeout is noticed only between them. If this thread has little stack left,
/// the work gets a thread of its own.
pub fn inline_under<T: Send>(
    limits: impl FnOnce() -> Limits,
    work: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    if budget::is_installed() {
        return work();
    }
    let run = |limits| {
        budget::install(Some(Budget::new(Limits { threads: 1, ..limits })));
        let outcome = budget::catch(work);
        budget::install(None);
        outcome
    };
    if has_room() {
        return host::with_default_floats(|| run(limits()));
    }
    let limits = limits();
    on_own_thread(|| run(limits))
}

/// Runs `work` on a new thread with the library's large stack, under no limits, and waits for it.
pub fn on_own_thread<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let thread = workers::spawn_scoped(scope, work)?;
        thread.join().unwrap_or_else(|payload| std::panic::resume_unwind(payload))
    })
}
