//! A bound on the calls whose threads still run after their caller has left.
//!
//! Such a thread is inside FLINT, where nothing can stop it. While there are too many, work that
//! could be abandoned too waits for one of them to end.

use std::sync::atomic::{AtomicIsize, AtomicU8, Ordering::SeqCst};
use std::time::Duration;

use super::{budget, defaults};

/// It is -1 for a moment if a thread ends just as it is abandoned.
static COUNT: AtomicIsize = AtomicIsize::new(0);

const RUNNING: u8 = 0;
const ABANDONED: u8 = 1;
const ENDED: u8 = 2;

/// Whether the work of one call is running, abandoned or over.
#[derive(Default)]
pub struct State(AtomicU8);

impl State {
    pub fn abandon(&self) {
        if self.0.compare_exchange(RUNNING, ABANDONED, SeqCst, SeqCst).is_ok() {
            COUNT.fetch_add(1, SeqCst);
        }
    }

    pub fn end(&self) {
        if self.0.swap(ENDED, SeqCst) == ABANDONED {
            COUNT.fetch_sub(1, SeqCst);
        }
    }
}

/// How many abandoned calls make others wait.
pub fn most() -> usize {
    defaults::cores().max(4)
}

/// Waits, within the current limits, until another call may be abandoned.
pub fn wait_for_room() {
    let full = || COUNT.load(SeqCst) >= most() as isize;
    if full() {
        budget::phase("the wait for abandoned threads to end");
        while full() {
            budget::check();
            std::thread::sleep(Duration::from_millis(2));
        }
        budget::phase("starting");
    }
}

/// The child of a `fork` has none of the threads.
pub fn forget() {
    COUNT.store(0, SeqCst);
}
