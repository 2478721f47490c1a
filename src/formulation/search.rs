//! The search through formulations: the most promising first, and bounded by the work done.
//!
//! It goes in rounds. A round takes the best waiting steps of each level in turn, from the last
//! variable down to the line, and in parallel. What a round takes depends on forecasts and on
//! earlier rounds alone, never on the clock or the number of threads.

use std::sync::Arc;

use super::designations::Choice;
use super::node::Node;
use super::orderings::Order;
use super::space::{Space, Step};
use crate::error::{ErrorKind, Result};
use crate::runtime::budget;
use crate::runtime::parallel;

/// The most steps of one level that a round takes, unless very many are waiting.
const WIDEST: usize = 8;
/// Work that is done on the way to a first result, whatever else might be tried.
const TRIFLE: f64 = 2e3;

/// What the search is for.
pub(super) trait Judge: Sync {
    type Verdict: Send;

    /// Measures a finished projection, and says what work that took.
    fn measure(&self, node: &Node) -> (Self::Verdict, f64);

    /// Takes note of a finished projection that took `path` work; returns any further work done.
    fn record(&mut self, node: Node, verdict: Self::Verdict, path: &Path) -> Result<f64>;

    /// The work that the whole search may do, as things stand.
    fn allowance(&self) -> f64;

    /// Whether `step` cannot be expected to lead to a winner.
    fn is_hopeless(&self, step: &Step) -> bool;
}

/// The steps that led to a node.
#[derive(Clone, Default)]
pub(super) struct Path {
    pub work: f64,
    /// The promise of each, first step first.
    pub promises: Vec<f64>,
}

/// How a search ended.
pub(super) struct Outcome {
    /// How many projections were finished.
    pub finished: usize,
    /// The most promising of those given up, if any were.
    pub dropped: Option<Dropped>,
}

/// A formulation that was given up, with the rest of its order as the search began it.
pub(super) struct Dropped {
    pub order: Order,
    pub choice: Choice,
    pub doubtful: bool,
    /// The level and the promise of the step that was not taken.
    reached: (usize, f64),
}

impl Outcome {
    fn give_up(&mut self, step: &Step) {
        let (doubtful, reached) = (step.doubtful, (step.node.level, step.promise));
        if self.dropped.as_ref().is_none_or(|best| (doubtful, reached) < (best.doubtful, best.reached)) {
            let (order, choice) = (step.node.order_with(step.place), step.choice.clone());
            self.dropped = Some(Dropped { order, choice, doubtful, reached });
        }
    }
}

/// Searches `space`, starting with its `first` steps.
pub(super) fn search(space: &Space, first: Vec<Step>, judge: &mut impl Judge) -> Result<Outcome> {
    let top = space.start.len();
    let mut waiting: Vec<Vec<(Step, Path)>> = (0..=top).map(|_| Vec::new()).collect();
    let mut outcome = Outcome { finished: 0, dropped: None };
    let (mut spent, mut width) = (5.0 * first.len() as f64, 1);
    waiting[top].extend(first.into_iter().map(|step| (step, Path::default())));
    while waiting.iter().any(|steps| !steps.is_empty()) {
        let mut moved = false;
        for level in (1..=top).rev() {
            budget::check();
            let (below, above) = waiting.split_at_mut(level + 1);
            let steps = &mut below[level];
            steps.sort_by(|a, b| a.0.promise.total_cmp(&b.0.promise));
            let width = if outcome.finished > 0 { width.max(steps.len() / 32) } else { 1 };
            // Before a first result, a dear step waits while cheap ones elsewhere may avoid it.
            let patient = outcome.finished == 0 && moved && above.iter().any(|steps| !steps.is_empty());
            let mut batch = Vec::new();
            for (step, path) in std::mem::take(steps) {
                if spent + step.work > judge.allowance() || judge.is_hopeless(&step) {
                    outcome.give_up(&step);
                } else if batch.len() == width || (patient && step.work > TRIFLE + 4.0 * spent) {
                    steps.push((step, path));
                } else {
                    spent += step.work;
                    batch.push((step, path));
                }
            }
            moved |= !batch.is_empty();
            let judging = &*judge;
            let take = |(step, _): &(Step, Path)| {
                budget::catch(|| {
                    let node = space.take(step);
                    let verdict = (node.level < 2).then(|| judging.measure(&node));
                    Ok((node, verdict))
                })
            };
            for (result, (step, mut path)) in parallel::map(&batch, take).into_iter().zip(batch) {
                path.work += step.work;
                path.promises.push(step.promise);
                match result {
                    Ok((node, Some((verdict, work)))) => {
                        outcome.finished += 1;
                        path.work += work;
                        spent += work + judge.record(node, verdict, &path)?;
                    }
                    Ok((node, None)) => {
                        let next = space.next_steps(Arc::new(node), &step);
                        waiting[level - 1].extend(next.into_iter().map(|step| (step, path.clone())));
                    }
                    // Another formulation may well fit.
                    Err(error) if error.kind() == ErrorKind::MemoryLimit => outcome.give_up(&step),
                    Err(error) => return Err(error),
                }
            }
        }
        width = (width + usize::from(outcome.finished > 0)).min(WIDEST);
    }
    Ok(outcome)
}
