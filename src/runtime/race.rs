//! Several attempts at one task, side by side. The winner is chosen by counted effort and not by
//! the clock, so the result is the same for any number of threads.
//!
//! Each attempt has a thread, so that it can be paused and resumed. Only as many run at once as the
//! call may use: those that have spent least.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, PoisonError};

use super::budget::{self, lock};
use super::{parallel, workers};
use crate::error::{Error, ErrorKind, Result};

/// So much effort may be noted before it is reported.
const MOST_NOTED: f64 = 2000.0;

/// The rounds that an attempt has used, and its number. The least place of a finished attempt wins.
type Place = (u64, usize);

struct Race {
    round: u64,
    threads: usize,
    standings: Mutex<Standings>,
    changed: Condvar,
    beaten: Vec<AtomicBool>,
}

struct Standings {
    /// The rounds used by each attempt that can still win.
    rounds: Vec<Option<u64>>,
    running: usize,
    best: Option<Place>,
}

impl Standings {
    fn places(&self) -> impl Iterator<Item = Place> {
        self.rounds.iter().enumerate().filter_map(|(number, rounds)| Some(((*rounds)?, number)))
    }

    /// An attempt far ahead of the last waits even if a thread is free: it could not win before the
    /// others catch up, and it would delay the end if it lost inside a long call of FLINT.
    fn may_run(&self, place: Place, threads: usize) -> bool {
        let last = self.places().min().map_or(0, |(rounds, _)| rounds);
        self.running < threads
            && self.places().filter(|&other| other < place).count() < threads
            && place.0 - last <= 8 + last / 2
    }
}

struct Attempt {
    race: Arc<Race>,
    number: usize,
    spent: AtomicU64,
    /// The attempt that this race is a part of.
    outer: Option<Arc<Attempt>>,
}

thread_local! {
    /// It has no destructor, so it works in exit handlers too.
    static ATTEMPT: ManuallyDrop<RefCell<Option<Arc<Attempt>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
    static NOTED: Cell<f64> = const { Cell::new(0.0) };
}

impl Attempt {
    fn is_beaten(&self) -> bool {
        self.race.beaten[self.number].load(Relaxed) || self.outer.as_deref().is_some_and(Self::is_beaten)
    }

    fn rounds(&self) -> u64 {
        self.spent.load(Relaxed) / self.race.round
    }

    /// Records this attempt's place, and waits until it may run or has lost.
    fn take_turn(&self, was_running: bool) {
        let (race, place) = (&*self.race, (self.rounds(), self.number));
        let mut standings = lock(&race.standings);
        standings.running -= usize::from(was_running);
        standings.rounds[self.number] = Some(place.0);
        race.changed.notify_all();
        let lost = |standings: &Standings| standings.best.is_some_and(|best| best < place);
        while !lost(&standings) && !standings.may_run(place, race.threads) {
            standings = race.changed.wait(standings).unwrap_or_else(PoisonError::into_inner);
        }
        standings.running += 1;
        race.beaten[self.number].fetch_or(lost(&standings), Relaxed);
    }

    fn spend(&self, effort: u64) {
        if let Some(outer) = &self.outer {
            outer.spend(effort);
        }
        let before = self.rounds();
        self.spent.store(self.spent.load(Relaxed).saturating_add(effort), Relaxed);
        if self.rounds() > before {
            self.take_turn(true);
            budget::check();
        }
    }
}

impl Race {
    /// Takes an attempt out of the race. If it has `finished`, all that are behind it have lost.
    fn leave(&self, place: Place, finished: bool, was_running: bool) {
        let mut standings = lock(&self.standings);
        standings.running -= usize::from(was_running);
        standings.rounds[place.1] = None;
        if finished && standings.best.is_none_or(|best| place < best) {
            standings.best = Some(place);
            standings
                .places()
                .filter(|&other| other > place)
                .for_each(|(_, loser)| self.beaten[loser].store(true, Relaxed));
        }
        self.changed.notify_all();
    }
}

/// Counts `effort` against the attempt that this thread runs, if any. It may pause or stop the attempt,
/// so hold no lock or `OnceCell` that another attempt needs. Call it before the work that it pays for.
pub fn spend(effort: u64) {
    // Noted work is mostly that which the caller has estimated too.
    let effort = effort.max(NOTED.replace(0.0) as u64);
    ATTEMPT.with(|attempt| attempt.borrow().as_deref().map(|attempt| attempt.spend(effort)));
}

/// As [`spend`], for many small amounts that an enclosing estimate may cover too.
#[inline]
pub fn note(effort: f64) {
    NOTED.set(NOTED.get() + effort);
    if NOTED.get() > MOST_NOTED {
        spend(0);
    }
}

/// Runs `work`, which must not call [`spend`], without counting what it notes, and so without a pause.
pub fn uncounted<T>(work: impl FnOnce() -> T) -> T {
    let before = NOTED.replace(f64::NEG_INFINITY);
    let result = work();
    NOTED.set(before);
    result
}

pub(super) fn is_inside() -> bool {
    ATTEMPT.with(|attempt| attempt.borrow().is_some())
}

/// Stops this thread's attempt if it has lost.
pub(super) fn check() {
    if ATTEMPT.with(|attempt| attempt.borrow().as_deref().is_some_and(Attempt::is_beaten)) {
        budget::stop(Error::new(ErrorKind::Cancelled, "another attempt finished with less effort"));
    }
}

/// Runs `attempt` on each number below `count`, and gives the number and the result of the winner.
///
/// Attempts report their effort to [`spend`], and take turns in rounds of `round` units, which should be
/// worth a millisecond or more. The winner finishes in the fewest rounds; the lower number breaks a tie.
/// An attempt gives up with `None`. One that reaches a limit finishes with that error, which stops the call
/// if it wins. Losers stop at their next check of the budget. Inside an attempt, parallel maps use one thread.
pub fn race<T: Send>(
    count: usize,
    round: u64,
    attempt: impl Fn(usize) -> Option<T> + Sync,
) -> Option<(usize, T)> {
    let race = Arc::new(Race {
        round: round.max(1),
        threads: parallel::threads(),
        standings: Mutex::new(Standings { rounds: vec![Some(0); count], running: 0, best: None }),
        changed: Condvar::new(),
        beaten: (0..count).map(|_| AtomicBool::new(false)).collect(),
    });
    let (budget, outer) = (budget::current(), ATTEMPT.with(|attempt| attempt.borrow().clone()));
    let outcomes: Vec<Mutex<Option<Result<T>>>> = (0..count).map(|_| Mutex::new(None)).collect();
    let run = |number: usize| {
        let own = Arc::new(Attempt {
            race: Arc::clone(&race),
            number,
            spent: AtomicU64::new(0),
            outer: outer.clone(),
        });
        let before = ATTEMPT.with(|attempt| attempt.replace(Some(Arc::clone(&own))));
        NOTED.set(0.0);
        own.take_turn(false);
        let outcome = budget::catch(|| {
            budget::check();
            Ok(attempt(number))
        });
        ATTEMPT.with(|attempt| attempt.replace(before));
        NOTED.set(0.0);
        let outcome = outcome.transpose();
        race.leave((own.rounds(), number), outcome.is_some(), true);
        *lock(&outcomes[number]) = outcome;
    };
    std::thread::scope(|scope| {
        for (number, outcome) in outcomes.iter().enumerate().skip(1) {
            let (run, budget) = (&run, budget.clone());
            let started = workers::spawn_scoped(scope, move || {
                budget::install(budget);
                run(number);
                budget::install(None);
            });
            if let Err(error) = started {
                *lock(outcome) = Some(Err(error));
                race.leave((0, number), true, false);
            }
        }
        if count > 0 {
            run(0);
        }
    });
    let (_, winner) = lock(&race.standings).best?;
    let outcome = lock(&outcomes[winner]).take()?;
    Some((winner, outcome.unwrap_or_else(|error| budget::stop(error))))
}
