//! Parallel maps on a pool that belongs to one call.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::{Duration, Instant};

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use super::workers::STACK_BYTES;
use crate::arith::host;
use crate::budget;

/// Work shorter than this is not worth waking other threads for.
const WORTH_SHARING: Duration = Duration::from_micros(500);

thread_local! {
    static POOL: RefCell<Option<Rc<ThreadPool>>> = const { RefCell::new(None) };
    static IN_POOL: Cell<bool> = const { Cell::new(false) };
}

/// How many threads the current call may use.
pub fn threads() -> usize {
    budget::current().map_or(1, |budget| budget.limits.threads)
}

/// The current call's pool, made on first use. Without threads to be had, the work stays here.
fn pool() -> Option<Rc<ThreadPool>> {
    POOL.with_borrow_mut(|pool| {
        if pool.is_none() {
            let budget = budget::current();
            let builder = ThreadPoolBuilder::new().num_threads(threads()).stack_size(STACK_BYTES / 4);
            let builder = builder.thread_name(|_| "cylcad".into()).exit_handler(|_| host::finish_thread());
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

/// The first item to reach a limit stops the others, which might otherwise run on for hours.
fn in_pool<T: Sync, R: Send>(items: &[T], work: &(impl Fn(&T) -> R + Sync)) -> Vec<R> {
    let guarded = |item| {
        budget::catch(|| Ok(work(item))).inspect_err(|error| budget::share_failure(Some(error.clone())))
    };
    let results: crate::Result<Vec<R>> = items.par_iter().with_max_len(1).map(guarded).collect();
    results.unwrap_or_else(|error| {
        budget::share_failure(None);
        budget::stop(error)
    })
}

/// `work` on every item, with the results in the order of the items.
///
/// `work` must not be called while a lock or a `OnceLock` that it may need is held: a waiting
/// thread takes on other items.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let shared = |items: &[T]| in_pool(items, &work);
    if IN_POOL.get() {
        return shared(items);
    }
    let (start, alone) = (Instant::now(), threads() == 1);
    let mut results = Vec::with_capacity(items.len());
    for (done, item) in items.iter().enumerate() {
        let running = POOL.with_borrow(Option::is_some);
        if !alone
            && done + 1 < items.len()
            && (running || start.elapsed() > WORTH_SHARING)
            && let Some(pool) = pool()
        {
            results.extend(pool.install(|| shared(&items[done..])));
            break;
        }
        results.push(work(item));
    }
    results
}
