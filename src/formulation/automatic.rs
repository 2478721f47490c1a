//! `auto`: the formulation with the fewest cells that can be found for a part of what they cost.

use std::sync::Arc;

use super::node::Node;
use super::sample::{self, FAILURE, Sample};
use super::search::{Judge, Path, search};
use super::space::{Space, Step};
use super::{Found, forecast};
use crate::error::Result;

/// The work that any problem is worth, however small.
const FLOOR: f64 = 12e3;
/// The work that no search goes beyond.
const CEILING: f64 = 4e6;
/// The search may take this part of the work that the best formulation so far would.
const SHARE: f64 = 0.3;
/// The work of lifting, for each cell.
const PER_CELL: f64 = 0.5;
/// A step is plainly worse if it promises this many times more, for each level below it.
const PLAINLY_WORSE: f64 = 2.0;
/// How many stacks an estimate is made from.
const STACKS: f64 = 200.0;
/// Up to this many cells, lifting is tried to see whether it is well oriented.
const TRIAL_CELLS: f64 = 10e3;

struct Best {
    node: Node,
    sample: Sample,
    score: f64,
    path: Path,
}

#[derive(Default)]
struct Fewest(Option<Best>);

impl Judge for Fewest {
    type Verdict = Sample;

    fn measure(&self, node: &Node) -> (Sample, f64) {
        let sample = sample::sample(&node.set, STACKS);
        (sample, sample.work)
    }

    fn record(&mut self, node: Node, sample: Sample, path: &Path) -> Result<f64> {
        let wins = |score: f64| self.0.as_ref().is_none_or(|best| score < best.score);
        let (mut score, mut work) = (sample.cells, 0.0);
        if wins(score) && sample::needs_trial(&node.set) {
            let fails = if sample.cells <= TRIAL_CELLS {
                work = PER_CELL * sample.cells;
                sample::trial(&node.set)?.is_none()
            } else {
                sample::likely_to_fail(&node.set)
            };
            score *= if fails { FAILURE } else { 1.0 };
        }
        if wins(score) {
            self.0 = Some(Best { node, sample, score, path: path.clone() });
        }
        Ok(work)
    }

    fn allowance(&self) -> f64 {
        let worth =
            |best: &Best| best.path.work + FLOOR.max(SHARE * (best.path.work + PER_CELL * best.score));
        self.0.as_ref().map_or(CEILING, worth).min(CEILING)
    }

    fn is_hopeless(&self, step: &Step) -> bool {
        let (top, level) = (step.node.order.len(), step.node.level);
        let margin = forecast::power(PLAINLY_WORSE, level.max(2) - 1);
        // A winner that is not well oriented is no yardstick.
        let sound = self.0.as_ref().filter(|best| best.score == best.sample.cells);
        sound.is_some_and(|best| step.promise > margin * best.path.promises[top - level])
    }
}

/// The best formulation in `space`, which has a variable.
pub(super) fn best(space: &Space) -> Result<Found> {
    let first = space.first_steps();
    if let [only] = &first[..]
        && space.blocks.count() == 1
    {
        let table = Some(Arc::clone(&only.node.set.table));
        return Ok(Found { order: space.start.clone(), choice: only.choice.clone(), table, why: None });
    }
    let mut fewest = Fewest::default();
    let outcome = search(space, first, &mut fewest)?;
    let Some(Best { node, sample, .. }) = fewest.0 else {
        let why = "the degrees, since no projection was small enough to finish while choosing";
        return Ok(Found {
            order: outcome.guess.0,
            choice: outcome.guess.1,
            table: None,
            why: Some(why.into()),
        });
    };
    let rest = if outcome.dropped || space.is_shortened() {
        "; the others looked worse, or not worth the work"
    } else {
        ""
    };
    let why = format!(
        "the fewest estimated cells (about {:.0}) among {} projected{rest}",
        sample.cells,
        super::counted(outcome.finished, "formulation")
    );
    Ok(Found { order: node.order, choice: node.choice, table: Some(node.set.table), why: Some(why) })
}
