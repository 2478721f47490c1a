//! The stacks of a finished decomposition once more, with every root of every polynomial.

use crate::algebraic::{Basis, FactorId, Level, Point, Stack, Table};
use crate::arith::{Enclosure, Rational};
use crate::decomposition::Cad;
use crate::error::{Error, ErrorKind};
use crate::lifting::Record;
use crate::runtime::{budget, parallel};

/// So many stacks are one thread's task.
const BATCH: usize = 32;

/// A real root of a polynomial over a cell.
#[derive(Clone, Copy)]
pub struct Root {
    pub factor: FactorId,
    /// Its section in the stack, from 0.
    pub section: u32,
    /// Whether it is proved not to be a repeated root.
    pub simple: bool,
}

/// The stack over one cell.
pub struct Fibres<'t> {
    /// The sample of the cell.
    pub point: Point<'t>,
    pub dimension: usize,
    /// By polynomial, and then from left to right.
    pub roots: Vec<Root>,
    pub nullified: Vec<FactorId>,
    /// The polynomials that only some stacks are built with, because another is nullified.
    pub extras: Vec<FactorId>,
}

impl Fibres<'_> {
    pub fn roots_of(&self, factor: FactorId) -> &[Root] {
        let start = self.roots.partition_point(|root| root.factor.0 < factor.0);
        let count = self.roots[start..].iter().take_while(|root| root.factor == factor).count();
        &self.roots[start..start + count]
    }

    /// The polynomials with a root on a section.
    pub fn members(&self, section: usize) -> impl Iterator<Item = FactorId> {
        self.roots.iter().filter(move |root| root.section as usize == section).map(|root| root.factor)
    }

    /// Whether the roots of `factor` over this cell tend to sections over `other`, or to infinity.
    pub fn extends_to(&self, other: &Self, factor: FactorId) -> bool {
        !self.extras.contains(&factor) && !other.nullified.contains(&factor)
    }
}

/// The stacks over all kept cells.
pub struct Stacks<'t> {
    pub cad: &'t Cad,
    pub table: &'t Table,
    /// Entry `k` is for the cells of level `k`.
    over: Vec<Vec<Option<Fibres<'t>>>>,
}

/// The polynomials that every stack of `level` is built with.
pub fn standard(cad: &Cad, level: Level) -> Vec<FactorId> {
    let set = &cad.projected().set;
    if level == set.levels.len() { set.designated() } else { set.levels[level - 1].clone() }
}

/// For each cell of `level` in the tree, whether it belongs to the decomposition.
pub fn kept(cad: &Cad, level: Level) -> Vec<bool> {
    let mut kept = vec![cad.kept.is_none(); cad.tree.layers[level - 1].len()];
    cad.kept.iter().flat_map(|cells| &cells[level - 1]).for_each(|&cell| kept[cell] = true);
    kept
}

impl<'t> Stacks<'t> {
    /// The [`standard`] polynomials of each level, for the points to refer to.
    pub fn bases(cad: &Cad) -> Vec<Basis> {
        (1..=cad.tree.layers.len()).map(|level| Basis::new(&standard(cad, level))).collect()
    }

    pub fn new(cad: &'t Cad, bases: &'t [Basis]) -> Self {
        let (table, levels) = (&*cad.projected().set.table, cad.tree.layers.len());
        let mut stacks = Self { cad, table, over: Vec::new() };
        let mut cells = vec![(0, Point::origin(table))];
        for level in 1..=levels {
            let factors = standard(cad, level);
            let lifted = if level < levels { kept(cad, level) } else { Vec::new() };
            let batch = |batch: &&[(usize, Point<'t>)]| {
                let (mut stack, mut built, mut above) = (Stack::default(), Vec::new(), Vec::new());
                for (cell, point) in *batch {
                    built
                        .push((*cell, stacks.rebuild(&mut stack, *cell, point, &factors, &bases[level - 1])));
                    let children = cad.tree.layers[level - 1].stack(*cell).enumerate();
                    for (position, child) in children.filter(|&(_, child)| lifted.get(child) == Some(&true)) {
                        above.push((child, stack.point(point, position, Some(&bases[level - 1]))));
                    }
                }
                (built, above)
            };
            let batches = parallel::map(&cells.chunks(BATCH).collect::<Vec<_>>(), batch);
            let count = level.checked_sub(2).map_or(1, |below| cad.tree.layers[below].len());
            budget::charge(count * size_of::<Option<Fibres>>());
            let mut over: Vec<_> = std::iter::repeat_with(|| None).take(count).collect();
            cells.clear();
            for (built, above) in batches {
                built.into_iter().for_each(|(cell, fibres)| over[cell] = Some(fibres));
                cells.extend(above);
            }
            stacks.over.push(over);
        }
        stacks
    }

    fn rebuild(
        &self,
        stack: &mut Stack,
        cell: usize,
        point: &Point<'t>,
        factors: &[FactorId],
        basis: &Basis,
    ) -> Fibres<'t> {
        budget::check();
        let (table, level) = (self.table, point.len() + 1);
        let layer = &self.cad.tree.layers[level - 1];
        let mut extras = Vec::new();
        for section in layer.stack(cell).skip(1).step_by(2) {
            match layer.record(section) {
                Record::Section { factor, .. } if !basis.contains(factor) && !extras.contains(&factor) => {
                    extras.push(factor)
                }
                _ => {}
            }
        }
        stack.clear();
        factors.iter().chain(&extras).for_each(|&id| stack.add(point, id));
        stack.finish(point);
        if stack.len() != layer.stack(cell).len() && !layer.stack(cell).is_empty() {
            budget::stop(Error::new(
                ErrorKind::BadFile,
                "a stack does not match the roots of its polynomials",
            ));
        }
        let mut roots = Vec::new();
        for position in (1..stack.len()).step_by(2) {
            let mut section = None;
            for (fibre, _) in stack.members(position) {
                let factor = stack.polynomial(fibre);
                let simple = table.degree(factor) == 1 || {
                    let at = section.get_or_insert_with(|| stack.point(point, position, None)).rough();
                    table.enclose(table.derivative(factor, level - 1), at, 53).sign().is_some()
                };
                roots.push(Root { factor, section: position as u32 / 2, simple });
            }
        }
        roots.sort_unstable_by_key(|root| (root.factor.0, root.section));
        budget::charge(512 + size_of_val(&roots[..]));
        let dimension = (1..level).filter(|&level| !point.prefix(level).is_section()).count();
        Fibres { point: point.clone(), dimension, roots, nullified: stack.nullified().to_vec(), extras }
    }

    /// The stack over a kept cell of `level`.
    pub fn over(&self, level: Level, cell: usize) -> &Fibres<'t> {
        self.over[level][cell].as_ref().expect("a kept cell")
    }

    /// The sample of a sector, from 0, of the stack over a cell of `level`.
    pub fn sample(&self, level: Level, cell: usize, sector: usize) -> Rational {
        let layer = &self.cad.tree.layers[level];
        match layer.record(layer.stack(cell).start + 2 * sector) {
            Record::Sector(sample) => sample.rational(),
            Record::Section { .. } => unreachable!("sections and sectors alternate"),
        }
    }
}
