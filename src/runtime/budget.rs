//! Limits on time, cells and memory, cancellation, and progress.
//!
//! Every thread that works for a call has that call's [`Budget`] installed. Work that passes a
//! limit is stopped by unwinding with an [`Error`] as the payload, which `runtime` turns back into
//! a result. So arithmetic needs no `Result`, and every phase is bounded in the same way. The
//! unwinding starts and ends in Rust: it never passes through FLINT or the host.

use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use once_cell::sync::OnceCell;

use crate::error::{Error, ErrorKind, Result};

/// The limits of one call.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub timeout: Option<Duration>,
    pub cells: Option<u64>,
    pub memory: u64,
    pub threads: usize,
}

/// How far a piece of work has got.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The current phase, such as `projection` or `lifting`.
    pub phase: &'static str,
    /// The part of the phase that is done, from 0 to 1; 0 where that is not known.
    pub fraction: f64,
    /// The cells of the last level that are built so far.
    pub cells: u64,
}

/// The limits of one call and what it has used of them.
#[derive(Debug)]
pub struct Budget {
    pub limits: Limits,
    deadline: Option<Instant>,
    cancelled: AtomicBool,
    /// Set while a failure on one thread is stopping the others.
    failing: AtomicBool,
    failure: Mutex<Option<Error>>,
    phase: Mutex<&'static str>,
    attendance: Attendance,
    used: Usage,
}

/// Whether anybody still waits for the result.
#[derive(Debug, Default)]
struct Attendance {
    /// How long the work may go on unattended, if that is limited.
    patience: OnceCell<Duration>,
    /// How many wait now, and since when nobody has.
    waiters: Mutex<(usize, Option<Instant>)>,
}

impl Attendance {
    fn has_lapsed(&self) -> bool {
        let lapsed =
            |patience| matches!(*lock(&self.waiters), (0, Some(since)) if since.elapsed() > patience);
        self.patience.get().copied().is_some_and(lapsed)
    }
}

/// Somebody who waits for the result of a call.
pub struct Waiter<'a>(&'a Attendance);

impl Drop for Waiter<'_> {
    fn drop(&mut self) {
        let mut waiters = lock(&self.0.waiters);
        *waiters = (waiters.0 - 1, Some(Instant::now()));
    }
}

/// Counters that workers write, kept off the cache line that they all poll.
#[derive(Debug, Default)]
#[repr(align(64))]
struct Usage {
    cells: AtomicU64,
    memory: AtomicU64,
    /// In units of `1 / WHOLE` of the phase.
    done: AtomicU64,
}

const WHOLE: f64 = (1u64 << 52) as f64;

thread_local! {
    /// It has no destructor, so it works in exit handlers too.
    static CURRENT: ManuallyDrop<RefCell<Option<Arc<Budget>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Locks a mutex whose data stay valid when a holder unwinds.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Budget {
    pub fn new(limits: Limits) -> Arc<Self> {
        Arc::new(Self {
            limits,
            deadline: limits.timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
            cancelled: AtomicBool::new(false),
            failing: AtomicBool::new(false),
            failure: Mutex::new(None),
            phase: Mutex::new("starting"),
            attendance: Attendance::default(),
            used: Usage::default(),
        })
    }

    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    pub fn attend(&self) -> Waiter<'_> {
        lock(&self.attendance.waiters).0 += 1;
        Waiter(&self.attendance)
    }

    pub fn progress(&self) -> Progress {
        Progress {
            phase: *lock(&self.phase),
            fraction: (self.used.done.load(Relaxed) as f64 / WHOLE).min(1.0),
            cells: self.used.cells.load(Relaxed),
        }
    }

    /// The error for work that was cancelled or is out of time.
    pub fn interruption(&self) -> Option<Error> {
        if self.cancelled.load(Relaxed) {
            return Some(self.stopped(ErrorKind::Cancelled, "cancelled".into()));
        }
        if self.attendance.has_lapsed() {
            return Some(self.stopped(ErrorKind::Cancelled, "cancelled, as nobody was waiting,".into()));
        }
        self.deadline.filter(|&deadline| Instant::now() >= deadline).map(|_| {
            let seconds = self.limits.timeout.unwrap_or_default().as_secs_f64();
            self.stopped(ErrorKind::Timeout, format!("the timeout of {seconds} s passed"))
        })
    }

    fn stopped(&self, kind: ErrorKind, cause: String) -> Error {
        let Progress { phase, fraction, cells } = self.progress();
        let percent = (fraction * 100.0).floor().min(99.0);
        Error::new(kind, format!("{cause} during {phase} ({percent:.0}% done, {cells} cells built)"))
    }

    fn release(&self, bytes: u64) {
        _ = self.used.memory.fetch_update(Relaxed, Relaxed, |used| Some(used.saturating_sub(bytes)));
    }

    fn require_memory(&self, bytes: u64) {
        if bytes > self.limits.memory {
            let limit = self.limits.memory as f64 / f64::from(1 << 20);
            let limit =
                if limit < 0.1 { format!("{} bytes", self.limits.memory) } else { format!("{limit:.1} MB") };
            let cause = format!("the max-memory limit of {limit} was reached");
            stop(self.stopped(ErrorKind::MemoryLimit, cause));
        }
    }
}

/// Makes `budget` the one that this thread works under.
pub fn install(budget: Option<Arc<Budget>>) {
    CURRENT.with(|current| current.replace(budget));
}

/// The budget that this thread works under.
pub fn current() -> Option<Arc<Budget>> {
    CURRENT.with(|current| current.borrow().clone())
}

/// Whether this thread works for a call.
pub fn is_installed() -> bool {
    CURRENT.with(|current| current.borrow().is_some())
}

/// Cancels the current job once nobody has waited on it for `patience`, for a host that may lose its handle.
pub fn cancel_when_unattended(patience: Duration) {
    with(|budget| {
        lock(&budget.attendance.waiters).1 = Some(Instant::now());
        _ = budget.attendance.patience.set(patience);
    });
}

fn with(action: impl FnOnce(&Budget)) {
    CURRENT.with(|current| current.borrow().as_deref().map(action));
}

/// Abandons the current work with `error`, without running the panic hook.
pub fn stop(error: Error) -> ! {
    resume_unwind(Box::new(error))
}

/// Runs `work`, and returns a [`stop`] or a panic inside it as an error.
pub fn catch<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        Err(payload.downcast::<Error>().map_or_else(
            |other| {
                let text = other.downcast_ref::<String>().map(String::as_str);
                let text = text.or(other.downcast_ref::<&str>().copied()).unwrap_or("a panic");
                Error::new(ErrorKind::Internal, format!("internal error, please report it: {text}"))
            },
            |error| *error,
        ))
    })
}

/// Stops the work if it was cancelled or has reached a limit.
pub fn check() {
    with(|budget| {
        let failure = || budget.failing.load(Relaxed).then(|| lock(&budget.failure).clone()).flatten();
        if let Some(error) = budget.interruption().or_else(failure) {
            stop(error);
        }
    });
    super::race::check();
}

/// Makes every thread of the call stop with `failure` at its next check, until `None` is set.
pub fn share_failure(failure: Option<Error>) {
    with(|budget| {
        let mut shared = lock(&budget.failure);
        budget.failing.store(failure.is_some(), Relaxed);
        *shared = failure;
    });
}

/// Stops the work unless `bytes` more would fit for the length of one operation.
pub fn reserve(bytes: f64) {
    check();
    require_room(bytes);
}

/// As [`reserve`], but it stops the work for no other cause.
pub fn require_room(bytes: f64) {
    with(|budget| {
        budget.require_memory(budget.used.memory.load(Relaxed).saturating_add(bytes as u64));
    });
}

/// Counts `bytes` as held until the call ends or [`refund`]s them.
pub fn charge(bytes: usize) {
    let bytes = bytes as u64;
    with(|budget| budget.require_memory(budget.used.memory.fetch_add(bytes, Relaxed) + bytes));
}

/// Gives back charged bytes that were freed.
pub fn refund(bytes: usize) {
    with(|budget| budget.release(bytes as u64));
}

/// Bytes that count against the budget they were first charged to for as long as this lives.
#[derive(Debug)]
pub struct Held {
    budget: Weak<Budget>,
    bytes: AtomicU64,
}

impl Default for Held {
    fn default() -> Self {
        Self { budget: current().as_ref().map_or_else(Weak::new, Arc::downgrade), bytes: AtomicU64::new(0) }
    }
}

impl Held {
    pub fn charge(&self, bytes: usize) {
        with(|budget| {
            if std::ptr::eq(budget, self.budget.as_ptr()) {
                self.bytes.fetch_add(bytes as u64, Relaxed);
            }
        });
        charge(bytes);
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        if let Some(budget) = self.budget.upgrade() {
            budget.release(*self.bytes.get_mut());
        }
    }
}

/// Counts newly built cells against the limit.
pub fn add_cells(count: usize) {
    with(|budget| {
        let total = budget.used.cells.fetch_add(count as u64, Relaxed) + count as u64;
        if let Some(limit) = budget.limits.cells.filter(|&limit| total > limit) {
            let cause = format!("the max-cells limit of {limit} was reached");
            stop(budget.stopped(ErrorKind::CellLimit, cause));
        }
    });
}

/// Runs work whose cells are thrown away unless `keep` says so, and then no longer counts them.
pub fn provisional<T>(work: impl FnOnce() -> T, keep: impl FnOnce(&T) -> bool) -> T {
    let mut before = 0;
    with(|budget| before = budget.used.cells.load(Relaxed));
    let result = work();
    if !keep(&result) {
        with(|budget| budget.used.cells.store(before, Relaxed));
    }
    result
}

/// Starts the phase that progress reports and limit errors name.
pub fn phase(name: &'static str) {
    with(|budget| {
        *lock(&budget.phase) = name;
        budget.used.done.store(0, Relaxed);
    });
}

/// Records that a further `fraction` of the phase is done.
pub fn advance(fraction: f64) {
    with(|budget| _ = budget.used.done.fetch_add((fraction * WHOLE) as u64, Relaxed));
}
