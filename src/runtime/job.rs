//! Work in the background: start, wait, progress, cancel, result.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::spin::Spinner;
use super::{abandoned, fork, parallel, workers};
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::budget::{self, Budget, Limits, Progress, lock};

/// Work that runs in the background. Dropping the job cancels it.
pub struct Job<T> {
    shared: Arc<Shared<T>>,
    /// A job does not survive `fork`: the child has no thread to finish it.
    generation: u32,
}

struct Shared<T> {
    budget: Arc<Budget>,
    outcome: Mutex<Option<Result<T>>>,
    /// Whether the worker has ended, for a caller that waits awake.
    settled: AtomicBool,
    changed: Condvar,
    state: abandoned::State,
}

impl<T> Shared<T> {
    /// The first outcome stands.
    fn settle(&self, outcome: Result<T>) {
        let mut first = lock(&self.outcome);
        // A late one may be large, so it is freed outside the lock.
        let late = if first.is_none() { first.replace(outcome) } else { Some(outcome) };
        drop(first);
        self.settled.store(true, Relaxed);
        self.changed.notify_all();
        drop(late);
    }
}

impl<T: Send + 'static> Job<T> {
    pub(crate) fn start(limits: Limits, work: impl FnOnce() -> Result<T> + Send + 'static) -> Self {
        Self::dispatch(limits, || {
            abandoned::wait_for_room();
            work()
        })
    }

    /// Runs `work` to its end. Nobody can cancel it, so only a timeout could abandon it.
    pub(super) fn complete(limits: Limits, work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
        if limits.timeout.is_some() { Self::start(limits, work) } else { Self::dispatch(limits, work) }
            .finish()
    }

    fn dispatch(limits: Limits, work: impl FnOnce() -> Result<T> + Send + 'static) -> Self {
        let budget = Budget::new(limits);
        let shared = Arc::new(Shared {
            budget,
            outcome: Mutex::new(None),
            settled: AtomicBool::new(false),
            changed: Condvar::new(),
            state: abandoned::State::default(),
        });
        let theirs = Arc::clone(&shared);
        let started = workers::dispatch(Box::new(move || {
            budget::install(Some(Arc::clone(&theirs.budget)));
            let outcome = budget::catch(work);
            parallel::release();
            budget::install(None);
            theirs.state.end();
            Box::new(move || theirs.settle(outcome))
        }));
        if let Err(error) = started {
            shared.state.end();
            shared.settle(Err(error));
        }
        Self { shared, generation: fork::generation() }
    }
}

impl<T> Job<T> {
    fn is_inherited(&self) -> bool {
        self.generation != fork::generation()
    }

    /// Waits for at most `patience`, and tells whether the job has ended.
    pub fn wait(&self, patience: Duration) -> bool {
        if self.is_inherited() {
            return true;
        }
        let Shared { budget, outcome, changed, state, .. } = &*self.shared;
        let _waiter = budget.attend();
        let until = Instant::now().checked_add(patience);
        let mut outcome = lock(outcome);
        loop {
            // The worker may be inside FLINT. It is left to stop at its next check.
            if outcome.is_none()
                && let Some(error) = budget.interruption()
            {
                state.abandon();
                *outcome = Some(Err(error));
            }
            let now = Instant::now();
            if outcome.is_some() || until.is_some_and(|until| now >= until) {
                return outcome.is_some();
            }
            let next = until.into_iter().chain(budget.deadline()).min();
            let pause = next.map_or(Duration::from_secs(3600), |next| next.saturating_duration_since(now));
            outcome = changed.wait_timeout(outcome, pause).unwrap_or_else(PoisonError::into_inner).0;
        }
    }

    /// How far the job has got.
    pub fn progress(&self) -> Progress {
        match !self.is_inherited() {
            true => self.shared.budget.progress(),
            // A thread of the parent may have held the budget's lock.
            false => Progress { phase: "starting", fraction: 0.0, cells: 0 },
        }
    }

    /// Ends the job at once with [`ErrorKind::Cancelled`], unless it has ended already.
    pub fn cancel(&self) {
        self.shared.budget.cancel();
        if !self.is_inherited() {
            self.shared.state.abandon();
            // Taking the lock orders this after a waiter's last look at the flag.
            drop(lock(&self.shared.outcome));
            self.shared.changed.notify_all();
        }
    }

    /// Waits for the job to end, and gives its result.
    pub fn finish(self) -> Result<T> {
        self.outcome(|outcome| outcome.take())
    }

    /// As [`Self::finish`], for a job that others may ask too.
    pub(crate) fn result(&self) -> Result<T>
    where
        T: Clone,
    {
        self.outcome(|outcome| outcome.clone())
    }

    fn outcome(&self, get: impl FnOnce(&mut Option<Result<T>>) -> Option<Result<T>>) -> Result<T> {
        if self.is_inherited() {
            return Err(Error::new(ErrorKind::Cancelled, "the job was started before a fork"));
        }
        static SOON: Spinner = Spinner::new(Duration::from_micros(400));
        SOON.spin(|| self.shared.settled.load(Relaxed).then_some(()));
        self.wait(Duration::MAX);
        get(&mut lock(&self.shared.outcome)).expect("a job that has ended")
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.shared.budget.cancel();
        if !self.is_inherited() {
            self.shared.state.abandon();
        }
    }
}
