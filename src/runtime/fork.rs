//! Keeping shared data usable in the child of a `fork`, which has none of the other threads.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::MutexGuard;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

use crate::arith::host;

/// Threads inside [`between_forks`], forks under way, and forks that led to this process.
static INSIDE: AtomicU32 = AtomicU32::new(0);
static FORKING: AtomicU32 = AtomicU32::new(0);
static GENERATION: AtomicU32 = AtomicU32::new(1);

/// Where a thread keeps a lock while it forks. It has no destructor, so it works in exit handlers too.
pub type Held<T> = ManuallyDrop<Cell<Option<MutexGuard<'static, T>>>>;

pub const fn nothing_held<T>() -> Held<T> {
    ManuallyDrop::new(Cell::new(None))
}

/// Makes each later `fork` wait for [`between_forks`]. It is called once.
pub fn watch() {
    extern "C" fn before() {
        FORKING.fetch_add(1, SeqCst);
        while INSIDE.load(SeqCst) > 0 {
            std::thread::yield_now();
        }
    }
    extern "C" fn in_parent() {
        FORKING.fetch_sub(1, SeqCst);
    }
    extern "C" fn in_child() {
        FORKING.store(0, SeqCst);
        INSIDE.store(0, SeqCst);
        GENERATION.fetch_add(1, SeqCst);
    }
    host::around_fork(before, in_parent, in_child);
}

/// A positive number that is greater in a child than in its parent.
pub fn generation() -> u32 {
    GENERATION.load(SeqCst)
}

/// Runs a short `change` so that a child sees all of it or none. Such calls must not nest.
pub fn between_forks<T>(change: impl FnOnce() -> T) -> T {
    struct Inside;
    impl Drop for Inside {
        fn drop(&mut self) {
            INSIDE.fetch_sub(1, SeqCst);
        }
    }
    loop {
        INSIDE.fetch_add(1, SeqCst);
        let inside = Inside;
        if FORKING.load(SeqCst) == 0 {
            return change();
        }
        drop(inside);
        std::thread::yield_now();
    }
}
