//! Parallel maps on a pool that belongs to one call.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use rustc_hash::FxHashMap;

use super::workers::STACK_BYTES;
use crate::arith::host;
use crate::runtime::budget::{self, lock};

/// Work shorter than this is not worth waking other threads for.
const WORTH_SHARING: Duration = Duration::from_micros(500);

thread_local! {
    static POOL: RefCell<Option<Rc<ThreadPool>>> = const { RefCell::new(None) };
    static IN_POOL: Cell<bool> = const { Cell::new(false) };
}

/// How many threads the current call may use.
pub fn threads() -> usize {
    budget::current().filter(|_| !super::race::is_inside()).map_or(1, |budget| budget.limits.threads)
}

/// The current call's pool, made on first use. Without threads to be had, the work stays here.
fn pool() -> Option<Rc<ThreadPool>> {
    POOL.with_borrow_mut(|pool| {
        if pool.is_none() {
            let budget = budget::current();
            let builder = ThreadPoolBuilder::new().num_threads(threads()).stack_size(STACK_BYTES / 4);
            let builder = builder.thread_name(|_| "cylcad".into()).exit_handler(|_| {
                budget::install(None);
                host::finish_thread();
            });
            let start = move |_| {
                host::prepare_thread();
                budget::install(budget.clone());
                IN_POOL.set(true);
            };
            *pool = builder.start_handler(start).build().ok().map(Rc::new);
        }
        pool.clone()
    })
}

/// Ends the threads of the current call's pool.
pub(super) fn release() {
    POOL.take();
}

/// Results that wait for earlier ones, and where they go.
struct Queue<R, C> {
    next: usize,
    waiting: FxHashMap<usize, R>,
    consume: C,
}

/// Threads take the numbers in order, so few results wait, and consuming overlaps with working.
/// The first to reach a limit stops the others, which might otherwise run on for hours.
fn in_pool<R: Send>(
    numbers: Range<usize>,
    work: &(impl Fn(usize) -> R + Sync),
    consume: impl FnMut(R) + Send,
) {
    let untaken = AtomicUsize::new(numbers.start);
    let queue = Mutex::new(Queue { next: numbers.start, waiting: FxHashMap::default(), consume });
    let step = || {
        let number = untaken.fetch_add(1, Relaxed);
        let result = work(number);
        let queue = &mut *lock(&queue);
        queue.waiting.insert(number, result);
        while let Some(result) = queue.waiting.remove(&queue.next) {
            queue.next += 1;
            (queue.consume)(result);
        }
        Ok(())
    };
    let guarded = |_| budget::catch(step).inspect_err(|error| budget::share_failure(Some(error.clone())));
    if let Err(error) = numbers.into_par_iter().with_max_len(1).try_for_each(guarded) {
        budget::share_failure(None);
        budget::stop(error)
    }
}

/// `work` on each number below `count`; `consume` gets the results in that order.
///
/// The caller must hold no lock or `OnceCell` that `work` may need: a waiting thread takes on
/// other work.
pub fn in_order<R: Send>(count: usize, work: impl Fn(usize) -> R + Sync, mut consume: impl FnMut(R) + Send) {
    if threads() == 1 {
        return (0..count).map(work).for_each(consume);
    } else if IN_POOL.get() {
        return in_pool(0..count, &work, consume);
    }
    let start = Instant::now();
    for number in 0..count {
        let running = POOL.with_borrow(Option::is_some);
        if number + 1 < count
            && (running || start.elapsed() > WORTH_SHARING)
            && let Some(pool) = pool()
        {
            return pool.install(|| in_pool(number..count, &work, consume));
        }
        consume(work(number));
    }
}

/// `work` on every item, as [`in_order`] runs it.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let mut results = Vec::with_capacity(items.len());
    in_order(items.len(), |number| work(&items[number]), |result| results.push(result));
    results
}

/// As [`map`], on threads of its own. A thread of the pool that waits for others may take up another
/// task meanwhile, so work that holds a memo must use this.
pub fn map_apart<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let (next, budget) = (std::sync::atomic::AtomicUsize::new(0), budget::current());
    let share = || {
        let taken = std::iter::repeat_with(|| next.fetch_add(1, std::sync::atomic::Ordering::Relaxed));
        budget::catch(|| {
            Ok(taken.map_while(|place| Some((place, work(items.get(place)?)))).collect::<Vec<_>>())
        })
    };
    let shares = std::thread::scope(|scope| {
        let helper = || {
            budget::install(budget.clone());
            let done = share();
            budget::install(None);
            done
        };
        let helpers: Vec<_> = (1..threads().min(items.len()))
            .map_while(|_| super::workers::spawn_scoped(scope, helper).ok())
            .collect();
        let others = helpers
            .into_iter()
            .map(|own| own.join().unwrap_or_else(|payload| std::panic::resume_unwind(payload)));
        [share()].into_iter().chain(others).collect::<Vec<_>>()
    });
    let mut all: Vec<_> =
        shares.into_iter().flat_map(|own| own.unwrap_or_else(|error| budget::stop(error))).collect();
    all.sort_by_key(|&(place, _)| place);
    all.into_iter().map(|(_, result)| result).collect()
}
