//! A value that one thread computes and others wait for.
//!
//! Unlike with a plain `OnceCell`, a waiting thread keeps to the limits of its own call, and the
//! child of a `fork` does not wait for a thread of its parent.

use once_cell::sync::OnceCell;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::time::Duration;

use crate::runtime::{budget, fork};

pub struct Memo<T> {
    value: OnceCell<T>,
    /// The [`fork::generation`] of the thread that is computing the value, or 0.
    claim: AtomicU32,
}

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self { value: OnceCell::new(), claim: AtomicU32::new(0) }
    }
}

/// Ends a claim, also when the work is stopped.
struct Claim<'a>(&'a AtomicU32);

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.0.store(0, SeqCst);
    }
}

impl<T> Memo<T> {
    #[inline]
    pub fn get(&self) -> Option<&T> {
        self.value.get()
    }

    /// The value, which becomes `value` if there is none yet.
    pub fn or_insert(&self, value: T) -> &T {
        self.get().unwrap_or_else(|| fork::between_forks(|| self.value.get_or_init(|| value)))
    }

    #[inline]
    pub fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
        self.get().unwrap_or_else(|| self.compute_or_wait(compute))
    }

    #[cold]
    fn compute_or_wait(&self, compute: impl FnOnce() -> T) -> &T {
        let (own, mut tries) = (fork::generation(), 0_u64);
        while self.claim.swap(own, SeqCst) == own {
            budget::check();
            tries += 1;
            match tries {
                ..200 => std::thread::yield_now(),
                _ => std::thread::sleep(Duration::from_micros((tries - 200).min(2000))),
            }
        }
        let _claim = Claim(&self.claim);
        self.get().unwrap_or_else(|| self.or_insert(compute()))
    }
}
