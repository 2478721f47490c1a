//! Visits every cell at points other than its sample, and works out afresh what must hold there.
//!
//! The points carry no knowledge from the projection, and signs come from the exact zero test and
//! not from the order of roots, so little of the reasoning that built the cells is shared.

use crate::algebraic::{FactorId, Point, Sample, Stack};
use crate::arith::{Poly, Rational, Sign};
use crate::decomposition::{Cad, Decomposition};
use crate::formula::{Formula, Kind};
use crate::lifting::Record;
use crate::runtime;

pub fn audit(cad: &Decomposition) -> Result<(), String> {
    audit_as(cad, cad.invariance() == "order")
}

pub fn audit_as(cad: &Decomposition, orders: bool) -> Result<(), String> {
    let cad = cad.clone();
    let work = move || {
        let polys = cad.0.projected().input.in_order(&cad.0.projected().variables)?;
        let origin = cad.0.point(&[])?;
        let round = |round| {
            Auditor { built: &cad.0, polys: &polys, orders, round }.over(&origin, &origin, &mut Vec::new())
        };
        Ok((0..3).try_for_each(round))
    };
    runtime::call(work).unwrap()
}

struct Auditor<'a> {
    built: &'a Cad,
    polys: &'a [Poly],
    orders: bool,
    /// Rounds try points near one end of each sector, near the other, and at simple numbers.
    round: usize,
}

impl Auditor<'_> {
    /// Checks all above the cell with this path, in which both `point` and `sample` lie.
    fn over(&self, point: &Point, sample: &Point, path: &mut Vec<usize>) -> Result<(), String> {
        let (set, level) = (&self.built.projected().set, path.len() + 1);
        let fail = |what: &str| Err(format!("{what} at cell {:?}", self.built.tree.index(path)));
        let Some(layer) = self.built.tree.layers.get(level - 1) else {
            return self.leaf(point, sample, path).or_else(fail);
        };
        let cells: Vec<usize> = self.built.children(path).collect();
        let sections: Vec<(FactorId, u32)> = cells
            .iter()
            .filter_map(|&cell| {
                if let Record::Section { factor, root } = layer.record(cell) {
                    Some((factor, root))
                } else {
                    None
                }
            })
            .collect();
        let mut factors =
            if level == set.levels.len() { set.designated() } else { set.levels[level - 1].clone() };
        factors.extend(sections.iter().map(|section| section.0));
        set.table.sort(&mut factors);
        let mut stack = Stack::default();
        stack.build(point, &factors);
        let in_place = |(number, &(factor, root)): (usize, &(FactorId, u32))| {
            stack.members(2 * number + 1).any(|(fibre, own)| (factors[fibre], own as u32) == (factor, root))
        };
        if stack.len() != cells.len() || !sections.iter().enumerate().all(in_place) {
            return fail("the stack has another shape");
        }
        for (position, &cell) in cells.iter().enumerate() {
            let above = if position % 2 == 1 {
                stack.point(point, position, None)
            } else {
                point.with_rational(self.inside(&stack, point, position))
            };
            let above_sample =
                if self.orders { self.built.point_above(sample, cell).unwrap() } else { above.clone() };
            path.push(cell);
            self.over(&above, &above_sample, path)?;
            path.pop();
        }
        Ok(())
    }

    /// A number in a sector of the stack.
    fn inside(&self, stack: &Stack, point: &Point, position: usize) -> Sample {
        let middle = stack.sample(position).rational();
        let upward = (self.round + point.len() * (position / 2)) % 2 == 1;
        let neighbour = if upward {
            Some(position + 1).filter(|&cell| cell < stack.len())
        } else {
            position.checked_sub(1)
        };
        let wall = neighbour.map(|cell| stack.point(point, cell, None));
        let (outward, side) = if upward { (1, Sign::Positive) } else { (-1, Sign::Negative) };
        let is_inside = |value: &Rational| wall.as_ref().is_none_or(|wall| wall.compare(value) == side);
        let target = wall.as_ref().map_or_else(
            || &middle + &(7 * outward).into(),
            |wall| Rational::from_f64((wall.to_f64().clamp(-1e300, 1e300) * 4096.0).round() / 4096.0),
        );
        let candidate = match self.round {
            2 => &middle + &Rational::from(outward),
            _ => &middle + &(&(&target - &middle) * &Rational::new(&30.into(), &31.into())),
        };
        let stays = (&candidate - &middle).sign() != -side && is_inside(&candidate);
        Sample::new(if stays { candidate } else { middle })
    }

    fn leaf(&self, point: &Point, sample: &Point, path: &[usize]) -> Result<(), &'static str> {
        let projected = self.built.projected();
        for (input, poly) in self.polys.iter().enumerate() {
            match self.built.sign(path, input) {
                Some(sign) if sign != point.sign_of(poly) => return Err("a sign is wrong"),
                None if !projected.account.invariance.is_reduced() => return Err("a sign is missing"),
                _ if self.orders && order(point, poly) != order(sample, poly) => {
                    return Err("an order changes");
                }
                _ => {}
            }
        }
        let truth: Vec<_> =
            projected.problem.formulae().map(|formula| Some(self.holds(formula, point))).collect();
        if truth == self.built.truth(path) { Ok(()) } else { Err("a truth value is wrong") }
    }

    fn holds(&self, formula: &Formula, point: &Point) -> bool {
        match formula.kind() {
            Kind::Constant(value) => *value,
            Kind::Atom(polynomial, relation) => relation
                .holds(point.sign_of(&polynomial.in_order(&self.built.projected().variables).unwrap())),
            Kind::Not(inner) => !self.holds(inner, point),
            Kind::And(parts) => parts.iter().all(|part| self.holds(part, point)),
            Kind::Or(parts) => parts.iter().any(|part| self.holds(part, point)),
            Kind::Iff([left, right]) => self.holds(left, point) == self.holds(right, point),
            Kind::Quantified(..) => unreachable!(),
        }
    }
}

/// The least order of a partial derivative that does not vanish at the point.
fn order(point: &Point, poly: &Poly) -> Option<usize> {
    let next = |polys: &Vec<Poly>| {
        let mut all: Vec<Poly> = polys
            .iter()
            .flat_map(|poly| (0..point.len()).map(|variable| poly.derivative(variable)))
            .collect();
        all.sort();
        all.dedup();
        Some(all).filter(|all| all.iter().any(|poly| !poly.is_zero()))
    };
    std::iter::successors(Some(vec![poly.clone()]), next)
        .position(|polys| polys.iter().any(|poly| point.sign_of(poly) != Sign::Zero))
}
