//! The size of a decomposition, from lifting over some of its full-dimensional cells.

use crate::algebraic::{FactorId, Point, Stack};
use crate::arith::Poly;
use crate::error::{ErrorKind, Result};
use crate::lifting::{Plan, Selection, SignLayout, lift};
use crate::options::Operator;
use crate::projection::FactorSet;
use crate::runtime::budget;

/// What a walk over full-dimensional cells found.
#[derive(Clone, Copy, Default)]
pub(super) struct Sample {
    /// Exact if the walk left no stack out.
    pub full_cells: f64,
    /// Cells of all dimensions, if sections are like the sectors beside them.
    pub cells: f64,
    /// The number of sections of the line.
    pub roots: u64,
    /// The work of the walk, in the units of a forecast.
    pub work: f64,
}

struct Walk {
    factors: Vec<Vec<FactorId>>,
    /// The work of one stack on each level.
    work: Vec<f64>,
    sample: Sample,
}

/// Walks over about `stacks` stacks of the last level, spread evenly; over all, if that is infinite.
pub(super) fn sample(set: &FactorSet, stacks: f64) -> Sample {
    let mut factors = set.levels.clone();
    *factors.last_mut().expect("a variable") = set.designated();
    let of_factor = |&id: &FactorId| {
        let (degree, poly): (f64, &Poly) = (set.table.degree(id).into(), &set.table[id]);
        let rate = if set.table.level(id) == 1 && degree > 2.0 { 0.5 } else { 0.03 };
        0.01 * poly.len() as f64 + rate * degree * degree
    };
    let work = factors.iter().map(|level| 0.3 + level.iter().map(of_factor).sum::<f64>()).collect();
    let mut walk = Walk { factors, work, sample: Sample::default() };
    let mut space: Vec<Stack> = set.levels.iter().map(|_| Stack::default()).collect();
    let (full_cells, cells) = walk.over(&Point::origin(&set.table), stacks, &mut space);
    Sample { full_cells, cells, ..walk.sample }
}

impl Walk {
    /// The full-dimensional cells, and all cells, above `point`.
    fn over(&mut self, point: &Point, stacks: f64, space: &mut [Stack]) -> (f64, f64) {
        budget::check();
        let (stack, above) = space.split_first_mut().expect("a level");
        stack.build(point, &self.factors[point.len()]);
        self.sample.work += self.work[point.len()];
        let sectors = stack.len().div_ceil(2);
        if point.len() == 0 {
            self.sample.roots = sectors as u64 - 1;
        }
        if above.is_empty() {
            return (sectors as f64, stack.len() as f64);
        }
        let share = (1..sectors).take_while(|&k| super::cost_model::power(k as f64, above.len()) < stacks);
        let taken = share.count() + 1;
        let (mut full, mut all) = (0.0, 0.0);
        for number in 0..taken {
            let sector = (2 * number + 1) * sectors / (2 * taken);
            let found = self.over(&stack.point(point, 2 * sector, None), stacks / taken as f64, above);
            (full, all) = (full + found.0, all + found.1);
        }
        (full * sectors as f64 / taken as f64, all * stack.len() as f64 / taken as f64)
    }
}

/// Whether a constraint vanishes identically over a hypersurface where the rest of its clause matters.
pub(super) fn likely_to_fail(set: &FactorSet) -> bool {
    set.levels.len() > 2 && set.clauses.iter().any(|c| !c.content.is_empty() && !c.others.is_empty())
}

/// False only if no constraint can be nullified over a cell of positive dimension.
pub(super) fn may_fail(set: &FactorSet) -> bool {
    likely_to_fail(set) || (set.levels.len() > 3 && !set.clauses.is_empty())
}

/// Whether lifting could find a factor nullified where McCallum's theorems do not allow it.
pub(super) fn needs_trial(set: &FactorSet) -> bool {
    let table = &*set.table;
    let never_nullified =
        |&id: &FactorId| table.coefficients(id).iter().any(|&c| table.level(c) == 0 && !table[c].is_zero());
    let constraints = set.clauses.iter().filter(|c| !c.others.is_empty()).flat_map(|c| &c.constraint);
    let lower = set.levels[..set.levels.len() - 1].iter().skip(3).flatten();
    set.operator == Operator::McCallum
        && may_fail(set)
        && (likely_to_fail(set) || !constraints.chain(lower).all(never_nullified))
}

/// Builds the whole decomposition, and counts its cells if it is well oriented.
pub(super) fn trial(set: &FactorSet) -> Result<Option<usize>> {
    let plan = Plan {
        set,
        layout: &SignLayout::new(set),
        top: set.levels.len(),
        order_invariant: false,
        lift_all: false,
        forbid_nullified_constraints: false,
        selection: Selection::default(),
    };
    let count = || Ok(lift(&plan).ok().and_then(|tree| tree.layers.last().map(|layer| layer.len())));
    match budget::provisional(|| budget::catch(count), |_| false) {
        Err(error) if error.kind() == ErrorKind::CellLimit => Ok(None),
        other => other,
    }
}
