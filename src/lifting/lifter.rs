//! The depth-first walk that builds every stack.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::lifting_set::{lifting_set, nullifier};
use super::nullification::{delineating_polynomial, lazard_residue};
use super::{CellIndex, Layer, NotWellOriented, SignLayout, Tree, dimension};
use crate::algebraic::{Basis, FactorId, Level, Point, Scheme, Stack};
use crate::arith::{Interval, Sign};
use crate::options::Operator;
use crate::projection::FactorSet;
use crate::runtime::budget;
use crate::runtime::parallel;

/// Which cells are wanted. A cell that can have no wanted cell above it is not lifted over.
#[derive(Clone, Copy, Default)]
pub struct Selection<'a> {
    pub least_dimension: usize,
    /// Positions in the stack of the line, from 1.
    pub base: Option<&'a Range<u32>>,
    /// Given the inputs' signs as far as they are known, whether the cell may be wanted.
    pub by_signs: Option<&'a SignTest<'a>>,
    /// If given, a cell of the last level is wanted only where one of these vanishes.
    pub on_factors: Option<&'a [FactorId]>,
}

pub type SignTest<'a> = dyn Fn(&dyn Fn(usize) -> Option<Sign>) -> bool + Sync + 'a;

/// What to lift, and how far.
pub struct Plan<'a> {
    pub set: &'a FactorSet,
    pub layout: &'a SignLayout,
    /// The level to stop at.
    pub top: Level,
    /// Whether the last level must be order-invariant, as all lower ones always are.
    pub order_invariant: bool,
    /// Lift with every factor of the last level, whatever the clauses.
    pub lift_all: bool,
    /// Fail wherever a constraint is nullified, as ResCAD must.
    pub forbid_nullified_constraints: bool,
    pub selection: Selection<'a>,
}

/// What is the same for all stacks of a level.
struct Storey {
    /// The factors that every stack is built with.
    factors: Vec<FactorId>,
    basis: Basis,
    /// For each of them that divides an input, the slot of its sign.
    slots: Vec<Option<u32>>,
}

struct Lifter<'a> {
    plan: &'a Plan<'a>,
    storeys: Vec<Storey>,
    scheme: Scheme,
    /// A stack with more than this part of the work above it shares that between threads.
    least_shared: f64,
    /// The first cell of the line above which lifting has failed. Later ones need no work.
    failed_above: AtomicU32,
}

/// One thread's place in the walk.
struct Walk {
    tree: Tree,
    index: CellIndex,
    /// The scheme's values at the current point.
    values: Vec<Interval>,
    /// The packed signs of the current cell on each level; kept only for `Selection::by_signs`.
    signs: Vec<Vec<u8>>,
    stacks: Vec<Option<Box<Stack>>>,
    slots: Vec<Option<u32>>,
    /// Cells of the last level, and bytes, that the budget has not been told of.
    unreported: (usize, usize),
}

impl Walk {
    fn new(top: Level, index: CellIndex, values: Vec<Interval>, signs: Vec<Vec<u8>>) -> Self {
        let stacks = std::iter::repeat_with(|| None).take(top).collect();
        Self { tree: Tree::new(top), index, values, signs, stacks, slots: Vec::new(), unreported: (0, 0) }
    }

    fn report(&mut self) {
        let (cells, bytes) = std::mem::take(&mut self.unreported);
        budget::add_cells(cells);
        // Twice, for the copy that is made when a layer grows or is joined to another.
        budget::charge(2 * bytes);
    }
}

/// Builds the cells of `plan`.
pub fn lift(plan: &Plan) -> Result<Tree, NotWellOriented> {
    let set = plan.set;
    let storey = |level: Level| {
        let factors =
            if level == set.levels.len() { set.designated() } else { set.levels[level - 1].clone() };
        let slots = factors.iter().map(|&id| slot_of(plan.layout, level, id)).collect();
        Storey { basis: Basis::new(&factors), factors, slots }
    };
    let storeys: Vec<Storey> = (1..=plan.top).map(storey).collect();
    let scheme =
        Scheme::new(&set.table, &storeys.iter().map(|storey| &storey.factors[..]).collect::<Vec<_>>());
    let threads = parallel::threads();
    let least_shared = if threads > 1 { 1.0 / (32 * threads) as f64 } else { f64::INFINITY };
    let mut walk = Walk::new(plan.top, CellIndex::new(), scheme.start(), vec![Vec::new(); plan.top]);
    let lifter = Lifter { plan, storeys, scheme, least_shared, failed_above: AtomicU32::new(u32::MAX) };
    // The line has one stack, so its hard part is shared out beforehand.
    let mut high = lifter.storeys[0].factors.clone();
    high.retain(|&id| set.table.degree(id) >= 16);
    parallel::map(&high, |&id| _ = set.table.real_roots(id));
    lifter.lift_over(&Point::origin(&set.table), 1.0, &mut walk)?;
    walk.report();
    Ok(walk.tree)
}

fn slot_of(layout: &SignLayout, level: Level, factor: FactorId) -> Option<u32> {
    layout.factors[level - 1].iter().position(|&id| id == factor).map(|slot| slot as u32)
}

impl<'a> Lifter<'a> {
    /// Builds the stack over the cell with sample `point`, and all above it: `share` of the work.
    fn lift_over<'t>(
        &'t self,
        point: &Point<'t>,
        share: f64,
        walk: &mut Walk,
    ) -> Result<(), NotWellOriented> {
        let level = point.len() + 1;
        budget::check();
        let mut stack = walk.stacks[level - 1].take().unwrap_or_default();
        let first = walk.tree.layers[level - 1].len();
        if self.may_be_wanted(point, &mut stack) {
            let reduced = self.generate_stack(point, &mut stack, walk)?;
            self.record(point, &mut stack, reduced, walk);
        }
        walk.tree.layers[level - 1].end_stack();
        let count = walk.tree.layers[level - 1].len() - first;
        walk.unreported.1 += 8 + count * (8 + self.plan.layout.stride(level));
        if level < self.plan.top {
            self.lift_over_each(point, &stack, first..first + count, share, walk)?;
        } else {
            walk.unreported.0 += count;
        }
        if walk.unreported.1 > 1 << 14 {
            walk.report();
        }
        walk.stacks[level - 1] = Some(stack);
        Ok(())
    }

    /// False if the last stack over `point` is proved to have no cell on the selected factors.
    fn may_be_wanted(&self, point: &Point, stack: &mut Stack) -> bool {
        let last = point.len() + 1 == self.plan.set.levels.len();
        let Some(factors) = self.plan.selection.on_factors.filter(|_| last) else { return true };
        stack.clear();
        factors.iter().for_each(|&id| stack.add(point, id));
        stack.has_roots() || !stack.nullified().is_empty()
    }

    fn lift_over_each<'t>(
        &'t self,
        point: &Point<'t>,
        stack: &Stack,
        cells: Range<usize>,
        share: f64,
        walk: &mut Walk,
    ) -> Result<(), NotWellOriented> {
        let (level, stride) = (point.len() + 1, self.plan.layout.stride(point.len() + 1));
        let shared = share > self.least_shared;
        let in_slice =
            |cell: &u32| level > 1 || self.plan.selection.base.is_none_or(|base| base.contains(cell));
        let share = share / (1..=cells.len() as u32).filter(in_slice).count().max(1) as f64;
        let packed = cells.start * stride..cells.end * stride;
        let signs = self.plan.selection.by_signs.map(|_| walk.tree.layers[level - 1].signs[packed].to_vec());
        let one = |cell: usize, walk: &mut Walk| {
            walk.index.push(cell as u32 + 1);
            if let Some(signs) = &signs {
                walk.signs[level - 1] = signs[cell * stride..][..stride].to_vec();
            }
            if self.is_wanted(walk) {
                let above = stack.point(point, cell, Some(&self.storeys[level - 1].basis));
                self.scheme.extend(&mut walk.values, level, above.rough()[level - 1]);
                self.lift_over(&above, share, walk)
                    .inspect_err(|failure| _ = self.failed_above.fetch_min(failure.cell[0], Relaxed))?;
            } else {
                walk.tree.layers[level].end_stack();
            }
            walk.index.pop();
            if level == self.plan.top.saturating_sub(2).clamp(1, 2) && in_slice(&(cell as u32 + 1)) {
                budget::advance(share);
            }
            Ok(())
        };
        if !shared {
            return (0..cells.len()).try_for_each(|cell| one(cell, walk));
        }
        let Walk { tree, index, values, signs, .. } = walk;
        let branch = |cell: usize| {
            let mut own = Walk::new(self.plan.top, index.clone(), values.clone(), signs.clone());
            one(cell, &mut own)?;
            own.report();
            Ok(own.tree)
        };
        let mut failure = None;
        parallel::in_order(cells.len(), branch, |result| match result {
            Ok(own) => tree.append(own),
            Err(own) => _ = failure.get_or_insert(own),
        });
        failure.map_or(Ok(()), Err)
    }

    /// Whether the current cell, which is not of the last level, may have a wanted cell above it.
    fn is_wanted(&self, walk: &Walk) -> bool {
        let (Selection { least_dimension, base, by_signs, .. }, index) = (self.plan.selection, &walk.index);
        let sign = |input| {
            self.plan
                .layout
                .sign(input, |level| walk.signs[..index.len()].get(level - 1).map(|bytes| &bytes[..]))
        };
        index[0] <= self.failed_above.load(Relaxed)
            && dimension(index) + self.plan.top - index.len() >= least_dimension
            && base.is_none_or(|base| base.contains(&index[0]))
            && by_signs.is_none_or(|test| test(&sign))
    }

    /// The report's CADGenerateStack, with the right lifting set. Sets `walk.slots` to the sign slots
    /// of the fibres added to the storey's, and tells whether any clause's other factors lack signs.
    fn generate_stack(
        &self,
        point: &Point,
        stack: &mut Stack,
        walk: &mut Walk,
    ) -> Result<bool, NotWellOriented> {
        let (plan, level) = (self.plan, point.len() + 1);
        let (set, storey) = (plan.set, &self.storeys[level - 1]);
        stack.clear();
        walk.slots.clear();
        for (number, &id) in storey.factors.iter().enumerate() {
            stack.add_evaluated(point, id, true, |out| {
                self.scheme.coefficients(&walk.values, level, number, out)
            });
        }
        let last = level == set.levels.len();
        let reduced = last && !set.clauses.is_empty();
        if reduced {
            let nullified =
                || set.clauses.iter().find_map(|clause| nullifier(clause, point, stack.nullified()));
            if let Some(factor) = plan.forbid_nullified_constraints.then(nullified).flatten() {
                return Err(NotWellOriented { factor, cell: walk.index.clone() });
            }
            let added = lifting_set(set, &storey.factors, stack.nullified(), point, &walk.index)?;
            for &id in &added {
                stack.add(point, id);
                walk.slots.push(slot_of(plan.layout, level, id));
            }
            if plan.lift_all {
                let rest = set.levels[level - 1]
                    .iter()
                    .filter(|&id| !storey.basis.contains(*id) && !added.contains(id));
                rest.for_each(|&id| stack.add(point, id));
            }
        } else if !stack.nullified().is_empty() && (!last || plan.order_invariant) {
            // On the last level a nullified factor is zero throughout, which is sign-invariant.
            for factor in stack.nullified().to_vec() {
                self.stand_in(point, factor, &walk.index)?.into_iter().for_each(|id| stack.add(point, id));
            }
        }
        stack.finish(point);
        Ok(reduced)
    }

    /// What the operator's theorem lifts with in place of a nullified factor.
    fn stand_in(
        &self,
        point: &Point,
        factor: FactorId,
        index: &[u32],
    ) -> Result<Option<FactorId>, NotWellOriented> {
        match self.plan.set.operator {
            Operator::Collins | Operator::Hong => Ok(None),
            Operator::Lazard => Ok(Some(lazard_residue(point, factor))),
            Operator::McCallum if dimension(index) == 0 => Ok(delineating_polynomial(point, factor)),
            Operator::McCallum => Err(NotWellOriented { factor, cell: index.into() }),
        }
    }

    /// Writes the cells of `stack`, with their signs, to their layer.
    fn record(&self, point: &Point, stack: &mut Stack, reduced: bool, walk: &mut Walk) {
        let level = point.len() + 1;
        let layer = &mut walk.tree.layers[level - 1];
        let start = layer.signs.len();
        layer.push_stack(
            point,
            stack,
            self.plan.layout.stride(level),
            &self.storeys[level - 1].slots,
            &walk.slots,
        );
        if reduced {
            self.record_signs_on_constraints(point, stack, start, layer);
        }
    }

    /// On a constraint's sections the rest of its clause is sign-invariant (McCallum 1999, Theorem 2.2).
    fn record_signs_on_constraints(&self, point: &Point, stack: &mut Stack, start: usize, layer: &mut Layer) {
        let (level, layout) = (point.len() + 1, self.plan.layout);
        for cell in (1..stack.len()).step_by(2) {
            let bytes = &mut layer.signs[start + cell * layout.stride(level)..];
            for clause in &self.plan.set.clauses {
                if !stack.members(cell).any(|(fibre, _)| clause.constraint.contains(&stack.polynomial(fibre)))
                {
                    continue;
                }
                for &id in &clause.others {
                    let slot = slot_of(layout, level, id).expect("a factor of an input") as usize;
                    if SignLayout::read(bytes, slot).is_none() {
                        SignLayout::write(bytes, slot, stack.sign_on_section(point, cell, id));
                    }
                }
            }
        }
    }
}
