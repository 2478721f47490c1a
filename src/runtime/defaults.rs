//! The limits of calls that set none.

use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use super::budget::Limits;
use super::control_group;
use crate::arith::host;

/// A positive number for the whole process, or none. It takes no lock, which a `fork` could leave held.
struct Setting(AtomicU64);

impl Setting {
    const fn none() -> Self {
        Self(AtomicU64::new(0))
    }

    fn get(&self) -> Option<u64> {
        Some(self.0.load(Relaxed)).filter(|&value| value > 0)
    }

    fn set(&self, value: Option<u64>) {
        self.0.store(value.map_or(0, |value| value.max(1)), Relaxed);
    }

    fn get_or_set(&self, find: impl FnOnce() -> u64) -> u64 {
        self.get().unwrap_or_else(|| {
            let value = find();
            self.set(Some(value));
            value
        })
    }
}

static NANOSECONDS: Setting = Setting::none();
static CELLS: Setting = Setting::none();
static MEMORY: Setting = Setting::none();
static THREADS: Setting = Setting::none();
/// What [`available_memory`] last found.
static AVAILABLE: Setting = Setting::none();

pub(super) fn cores() -> usize {
    static CORES: Setting = Setting::none();
    CORES.get_or_set(|| std::thread::available_parallelism().map_or(1, usize::from) as u64) as usize
}

/// The least of the machine's memory, the control groups' limits and the process's own limits.
fn available_memory() -> u64 {
    static MACHINE: Setting = Setting::none();
    let machine =
        || host::physical_memory().min(control_group::memory_limit(Path::new("/")).unwrap_or(u64::MAX));
    let available = MACHINE.get_or_set(machine).min(host::memory_allowed());
    AVAILABLE.set(Some(available));
    available
}

/// Replaces the host's default limits, for calls that start later. `None` restores the library's own.
pub fn set_default_limits(
    timeout: Option<Duration>,
    cells: Option<u64>,
    memory: Option<u64>,
    threads: Option<usize>,
) {
    // A timeout that does not fit, over 500 years, is none.
    NANOSECONDS.set(timeout.and_then(|timeout| timeout.as_nanos().try_into().ok()));
    CELLS.set(cells);
    MEMORY.set(memory);
    THREADS.set(threads.map(|threads| threads as u64));
}

fn limits(available: impl FnOnce() -> u64) -> Limits {
    Limits {
        timeout: NANOSECONDS.get().map(Duration::from_nanos),
        cells: CELLS.get(),
        memory: MEMORY.get().unwrap_or_else(|| available() / 2),
        threads: THREADS.get().map_or_else(cores, |threads| threads as usize),
    }
}

/// The host's default limits. Unless it set others: all cores, and half of the memory that the process can have.
pub fn default_limits() -> Limits {
    limits(available_memory)
}

/// [`default_limits`] without a system call: the process's own limits are taken as last seen.
pub fn recent_limits() -> Limits {
    limits(|| AVAILABLE.get_or_set(available_memory))
}
