//! Waiting awake for a moment. Waking a sleeping thread can cost more than a whole small call.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// How many waits go straight to sleep after one in vain, and after one that lost the core to other work.
const AFTER_FAILURE: u32 = 1;
const AFTER_LOSS: u32 = 200;
/// A wait that overruns by this much has lost the core.
const OVERRUN: Duration = Duration::from_micros(700);

/// One kind of wait.
pub struct Spinner {
    longest: Duration,
    to_skip: AtomicU32,
}

impl Spinner {
    pub const fn new(longest: Duration) -> Self {
        Self { longest, to_skip: AtomicU32::new(0) }
    }

    /// What `poll` gives, if it does so very soon.
    pub fn spin<T>(&self, mut poll: impl FnMut() -> Option<T>) -> Option<T> {
        if super::defaults::cores() == 1
            || self.to_skip.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1)).is_ok()
        {
            return None;
        }
        let start = Instant::now();
        loop {
            let waited = start.elapsed();
            if waited > self.longest {
                let lost = waited > self.longest + OVERRUN;
                self.to_skip.store(if lost { AFTER_LOSS } else { AFTER_FAILURE }, Relaxed);
                return None;
            } else if let Some(found) = poll() {
                return Some(found);
            }
            // The other thread may have been put on this very core.
            std::thread::yield_now();
        }
    }
}
