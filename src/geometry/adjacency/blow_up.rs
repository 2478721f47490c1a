//! The limits of a section over a point of the plane where its polynomial `f(x, y, z)` is nullified.
//!
//! They fill an interval. A finite end of it is a root over the point of `f`'s Lazard residue, of its
//! discriminant or leading coefficient in `y`, or of its resultant in `y` with a curve that bounds the
//! cell. For around any other `z`, the surface is made of sheets `y = g(x, z)` that cross no such curve,
//! and a sheet that reaches the point does so for all `z` nearby. To place the ends among these roots,
//! it is enough to know which signs `section - mark` takes arbitrarily near the point, for a mark
//! between each two. That is a question about the plane curve `f(x, y, mark) = 0`.

use super::limits::{Limit, Pair};
use crate::algebraic::{FactorId, Level, Point, Stack, Table};
use crate::arith::{Poly, Rational, Sign};
use crate::decomposition::Cad;
use crate::geometry::boxes::side;
use crate::lifting::Record;
use crate::lifting::nullification::lazard_residue;
use crate::runtime::budget;

/// The irreducible factors of `level` of some polynomials.
fn factors(table: &Table, polys: impl IntoIterator<Item = FactorId>, level: Level) -> Vec<FactorId> {
    let all = polys.into_iter().flat_map(|id| table.factors(id)).map(|&(id, _)| id);
    let mut found = all.filter(|&id| table.level(id) == level).collect();
    table.sort(&mut found);
    found
}

/// `poly` with `value` put for one variable.
fn cut(table: &Table, poly: FactorId, variable: usize, value: &Rational) -> FactorId {
    let mut values = vec![None; variable];
    values.push(Some(value));
    table.intern(table[poly].substitute(&values))
}

/// A stack in which the sections of a decomposition can be found.
struct Line<'t> {
    below: Point<'t>,
    stack: Stack,
}

impl<'t> Line<'t> {
    fn new(below: &Point<'t>, polys: impl IntoIterator<Item = FactorId>) -> Self {
        let (mut all, mut stack) = (polys.into_iter().collect(), Stack::default());
        below.table().sort(&mut all);
        stack.build(below, &all);
        Self { below: below.clone(), stack }
    }

    fn find(&self, (factor, root): (FactorId, usize)) -> usize {
        let is = |(fibre, number)| self.stack.polynomial(fibre) == factor && number == root;
        let mut sections = (1..self.stack.len()).step_by(2);
        sections.find(|&cell| self.stack.members(cell).any(is)).expect("a root of a polynomial of the line")
    }

    fn point(&self, cell: usize) -> Point<'t> {
        self.stack.point(&self.below, cell, None)
    }
}

/// The sections before, at and after the last cell of a path, where they are sections.
fn walls(cad: &Cad, path: &[usize]) -> [Option<(FactorId, usize)>; 3] {
    let (before, own, after) = cad.with_neighbours(path);
    [before, Some(own), after].map(|record| match record? {
        Record::Section { factor, root } => Some((factor, root as usize)),
        Record::Sector(_) => None,
    })
}

impl<'t> Pair<'_, 't> {
    /// Sets the limits of all roots of `factor`, which is nullified over the boundary cell.
    pub fn blow_up(&self, factor: FactorId, limits: &mut [Option<Limit>]) {
        let (cad, table) = (self.stacks.cad, self.stacks.table);
        let poly = &table[factor];
        let mut candidates: Vec<Poly> = vec![poly.leading_coefficient(1)];
        candidates.extend((poly.degree(1) > 1).then(|| poly.discriminant(1)));
        let curves = walls(cad, &cad.tree.path(2, self.cells.0)).into_iter().flatten();
        candidates.extend(curves.map(|(curve, _)| poly.resultant(&table[curve], 1)));
        let mut candidates = factors(table, candidates.into_iter().map(|poly| table.intern(poly)), 3);
        let residue = lazard_residue(&self.to.point, factor);
        candidates.extend((table.level(residue) == 3).then_some(residue));
        let scale = self.refined_scale(&candidates);
        let roots = self.from.roots_of(factor);
        // For each root, how many marks it stays above, and how many it gets above.
        let mut passed = vec![[0; 2]; roots.len()];
        for mark in &scale.marks {
            budget::check();
            let mut above = vec![[true, false]; roots.len()];
            for below in self.germs(cut(table, factor, 2, mark)) {
                let line = Line::new(&below, [factor]);
                for (number, [always, somewhere]) in above.iter_mut().enumerate() {
                    let is_above = side(&line.point(2 * number + 1), mark) == Sign::Positive;
                    (*always, *somewhere) = (*always && is_above, *somewhere || is_above);
                }
            }
            for (counts, above) in passed.iter_mut().zip(above) {
                *counts = [0, 1].map(|end| counts[end] + usize::from(above[end]));
            }
        }
        for (root, counts) in roots.iter().zip(passed) {
            limits[root.section as usize] = Some(counts.map(|count| scale.places[count]));
        }
    }

    /// A point in each piece, next to the boundary point, into which the zeros of `curve` cut the cell.
    fn germs(&self, curve: FactorId) -> Vec<Point<'t>> {
        let (cad, table) = (self.stacks.cad, self.stacks.table);
        let [from, to] = [self.cells.0, self.cells.1].map(|cell| cad.tree.path(2, cell));
        let [x, y] = [1, 2].map(|level| walls(cad, &to[..level])[1].expect("the cell is a point"));
        let ends = walls(cad, &from);
        let own: Vec<FactorId> = factors(table, ends.iter().flatten().map(|end| end.0).chain([curve]), 2);
        let upright = Line::new(self.to.point.prefix(1), own.iter().copied().chain([y.0]));
        let centre = upright.find(y);
        if from[0] == to[0] {
            return vec![upright.point(if from[1] < to[1] { centre - 1 } else { centre + 1 })];
        }
        // Between these heights, every curve that does not leave sideways runs into the point.
        let [bottom, top] = [centre - 1, centre + 1].map(|cell| upright.stack.sample(cell).rational());
        let mut events: Vec<FactorId> = walls(cad, &from[..1]).iter().flatten().map(|end| end.0).collect();
        events.push(curve);
        for (number, &id) in own.iter().enumerate() {
            events.extend([
                table.leading_coefficient(id),
                cut(table, id, 1, &bottom),
                cut(table, id, 1, &top),
            ]);
            events.extend((table.degree(id) > 1).then(|| table.discriminant(id)));
            events.extend(own[..number].iter().map(|&other| table.resultant(id, other)));
        }
        let base = Line::new(&Point::origin(table), factors(table, events, 1));
        let beside = base.point(if from[0] < to[0] { base.find(x) - 1 } else { base.find(x) + 1 });
        let level = |height: &Rational| {
            let variables = table[curve].variables();
            let scaled = Poly::power(variables, 1, 1).scale(height.denominator());
            table.intern(&scaled - &Poly::constant(variables, height.numerator()))
        };
        let (bottom, top) = (level(&bottom), level(&top));
        let line = Line::new(&beside, own.iter().copied().chain([bottom, top]));
        if let Some(section) = ends[1] {
            return vec![line.point(line.find(section))];
        }
        let first = ends[0].into_iter().chain([(bottom, 1)]).map(|end| line.find(end)).max();
        let last = ends[2].into_iter().chain([(top, 1)]).map(|end| line.find(end)).min();
        let sectors = (first.expect("the bottom") + 1..last.expect("the top")).step_by(2);
        sectors.map(|cell| line.point(cell)).collect()
    }
}
