//! `auto`: the formulation with the fewest cells that can be found for a part of what they cost.

use std::sync::Arc;

use super::node::Node;
use super::sample::{self, Sample};
use super::search::{Dropped, Judge, Path, search};
use super::space::{Space, Step};
use super::{Found, cost_model};
use crate::error::Result;

/// The work that no search goes beyond.
const CEILING: f64 = 20e6;
/// The search may take this part of the work that the best formulation so far would.
const SHARE: f64 = 0.3;
/// The work of lifting, for each cell.
const PER_CELL: f64 = 0.5;
/// How many stacks an estimate is made from.
const STACKS: f64 = 100.0;
/// Stacks over sections are lower than those beside them, so estimates are high by about this factor.
const OVERESTIMATE: f64 = 1.25;
/// Up to this many cells, lifting is tried to see whether it is well oriented.
const TRIAL_CELLS: f64 = 10e3;

/// How hard to look for a better formulation than the leader.
struct Effort {
    /// The work that is allowed, however small the leader is.
    floor: f64,
    /// A step is plainly worse if it promises this many times more, for each level below it.
    margin: f64,
}

/// For small sign-invariant decompositions, whose other orders take only milliseconds to project.
const WIDE: Effort = Effort { floor: 30e3, margin: 8.0 };
/// For large ones, and for designations, about which degrees say less.
const THOROUGH: Effort = Effort { floor: 14e3, margin: 4.0 };
/// The most cells that a small decomposition has.
const SMALL: f64 = 50e3;

struct Best {
    node: Node,
    score: f64,
    /// Whether it is expected not to be well oriented.
    fails: bool,
    path: Path,
}

struct Fewest {
    best: Option<Best>,
    ceiling: f64,
    designates: bool,
}

impl Fewest {
    fn effort(&self, best: &Best) -> Effort {
        if self.designates || best.score > SMALL { THOROUGH } else { WIDE }
    }
}

impl Judge for Fewest {
    type Verdict = Sample;

    fn measure(&self, node: &Node) -> (Sample, f64) {
        let sample = sample::sample(&node.set, STACKS);
        (sample, sample.work)
    }

    fn record(&mut self, node: Node, sample: Sample, path: &Path) -> Result<f64> {
        // One that fails ends as a sign-invariant decomposition, whatever it promised: it comes last.
        let wins =
            |fails, score| self.best.as_ref().is_none_or(|best| (fails, score) < (best.fails, best.score));
        let (mut score, mut work, mut fails) = (sample.cells, 0.0, false);
        if wins(false, score / OVERESTIMATE) && sample::needs_trial(&node.set) {
            if sample.cells <= TRIAL_CELLS {
                let counted = sample::trial(&node.set)?;
                (work, fails) = (PER_CELL * sample.cells, counted.is_none());
                score = counted.map_or(score, |cells| cells as f64 * OVERESTIMATE);
            } else {
                fails = sample::likely_to_fail(&node.set);
            }
        }
        if wins(fails, score) {
            self.best = Some(Best { node, score, fails, path: path.clone() });
        }
        Ok(work)
    }

    fn allowance(&self) -> f64 {
        let worth = |best: &Best| {
            let more = self.effort(best).floor.max(SHARE * (best.path.work + PER_CELL * best.score));
            best.path.work + more * if best.fails { 3.0 } else { 1.0 }
        };
        self.best.as_ref().map_or(self.ceiling, worth).min(self.ceiling)
    }

    fn is_hopeless(&self, step: &Step) -> bool {
        let (top, level) = (step.node.order.len(), step.node.level);
        let margin = |best| cost_model::power(self.effort(best).margin, level.max(2) - 1);
        // A winner that is not well oriented is no yardstick.
        let sound = self.best.as_ref().filter(|best| !best.fails);
        sound.is_some_and(|best| step.promise > margin(best) * best.path.promises[top - level])
    }
}

/// The best formulation in `space`, which has a variable. A projection that is to stop early is
/// worth little search.
pub(super) fn best(space: &Space, some_steps_only: bool) -> Result<Found> {
    let first = space.first_steps();
    if let [only] = &first[..]
        && space.blocks.count() == 1
    {
        let table = Some(Arc::clone(&only.node.set.table));
        return Ok(Found { order: space.start.clone(), choice: only.choice.clone(), table, why: None });
    }
    let mut fewest = Fewest {
        best: None,
        designates: !space.designations.conjunctions.is_empty(),
        ceiling: if some_steps_only { 10.0 * THOROUGH.floor } else { CEILING },
    };
    let outcome = search(space, first, &mut fewest)?;
    let untried = outcome.dropped.as_ref().is_some_and(|dropped| !dropped.doubtful);
    let Some(Best { node, score, .. }) = fewest.best.filter(|best| !(best.fails && untried)) else {
        let Dropped { order, choice, .. } = outcome.dropped.expect("a formulation");
        let why = "the degrees alone, since comparing projections would take too much work";
        return Ok(Found { order, choice, table: None, why: Some(why.into()) });
    };
    let rest = if outcome.dropped.is_some() || space.is_shortened() {
        "; the others looked worse, or not worth the work"
    } else {
        ""
    };
    let why = format!(
        "the fewest estimated cells (about {:.0}) among {} projected{rest}",
        score / OVERESTIMATE,
        super::counted(outcome.finished, "formulation")
    );
    Ok(Found { order: node.order, choice: node.choice, table: Some(node.set.table), why: Some(why) })
}
