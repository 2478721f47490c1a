//! One cell around a point, over which some constraints leave their last variable no value.
//!
//! It is built from the top down, a level at a time: Nalbach, Ábrahám, Specht, Brown, Davenport and
//! England, "Levelwise construction of a single cylindrical algebraic cell" (2024). The projection is
//! that of the coverings, so nullification is no failure.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::characterization::{Characterization, Keep};
use super::effort::Attempt;
use super::feasible::Constraint;
use super::intervals::{Bound, Range};
use super::partial_point::PartialPoint;
use super::real::Real;
use super::sparse::{Ids, Variable};
use crate::algebraic::FactorId;
use crate::arith::{Poly, Sign};
use crate::simplify::signs::{NEGATIVE, POSITIVE, ZERO};

struct Builder<'a> {
    point: &'a mut PartialPoint,
    /// The variable that is being projected away.
    main: Variable,
    /// The irreducible polynomials still to be kept, by the rank of their last variable.
    pending: BTreeMap<usize, BTreeMap<u32, Keep>>,
}

impl Characterization for Builder<'_> {
    fn coefficients(&mut self, id: FactorId) -> Ids {
        self.point.store.coefficients(id, self.main)
    }

    fn eliminant(&mut self, f: FactorId, g: FactorId) -> Attempt<FactorId> {
        self.point.store.eliminant(f, g, self.main)
    }

    fn vanishes(&mut self, id: FactorId) -> bool {
        self.point.sign(id) == Sign::Zero
    }

    fn poly(&self, id: FactorId) -> &Poly {
        &self.point.store[id].poly
    }

    fn keep(&mut self, id: FactorId, keep: Keep) {
        let mut factors = self.point.store.factors(id);
        // One vanishing factor keeps the sign of the product.
        if keep == Keep::Sign
            && let Some(&zero) = factors.iter().find(|pair| self.vanishes(pair.0))
        {
            factors = smallvec::smallvec![zero];
        }
        for (factor, _) in factors.into_iter().filter(|pair| self.point.store[pair.0].possible & ZERO != 0) {
            let rank = self.point.rank(self.point.last_variable(factor).expect("a variable"));
            let entry = self.pending.entry(rank).or_default().entry(factor.0).or_insert(keep);
            *entry = keep.max(*entry);
        }
    }
}

impl Builder<'_> {
    /// If `id` is zero on the whole line, makes it stay so, and says that.
    fn keep_nullified(&mut self, id: FactorId) -> bool {
        let nullified = self.nullifies(id);
        if nullified {
            self.coefficients(id).into_iter().for_each(|coefficient| self.keep(coefficient, Keep::Sign));
        }
        nullified
    }

    /// The roots over the point of Lazard's evaluation of `factor`.
    fn roots(&mut self, factor: FactorId) -> Vec<(Real, Bound)> {
        let residue =
            if self.nullifies(factor) { self.point.lazard_residue(factor, self.main) } else { factor };
        let fibre = self.point.fibre(residue, self.main);
        fibre.roots.iter().zip(1..).map(|(at, root)| (at.clone(), Bound { factor, residue, root })).collect()
    }

    /// Of two equal roots, the one that is less by this is the cheaper to project with.
    fn rating(&self, bound: &Bound) -> (bool, u32, usize) {
        let poly = &self.point.store[bound.factor];
        (bound.factor != bound.residue, poly.degree(self.main), poly.poly.len())
    }

    /// The factors of `id` in which the main variable occurs; the others are made to keep their signs.
    fn own_factors(&mut self, id: FactorId) -> Vec<FactorId> {
        if self.keep_nullified(id) {
            return Vec::new();
        }
        let factors = self.point.store.factors(id).into_iter().map(|pair| pair.0);
        let (own, lower): (Vec<_>, Vec<_>) =
            factors.partition(|&id| self.point.store[id].degree(self.main) > 0);
        lower.into_iter().for_each(|factor| self.keep(factor, Keep::Sign));
        own
    }

    /// Keeps the conjunction of `constraints` false on the whole line.
    fn keep_infeasible(&mut self, constraints: &[Constraint]) -> Attempt<()> {
        let factors: Vec<_> =
            constraints.iter().map(|constraint| self.own_factors(constraint.poly())).collect();
        let equations = constraints
            .iter()
            .zip(&factors)
            .filter(|(constraint, own)| matches!(constraint, Constraint::Sign(_, ZERO)) && !own.is_empty());
        let equation =
            equations.min_by_key(|(equation, _)| self.point.store[equation.poly()].degree(self.main));
        if let Some((_, sections)) = equation {
            for &section in sections {
                self.delineate(section)?;
                if self.roots(section).is_empty() {
                    continue;
                }
                for (constraint, own) in constraints.iter().zip(&factors) {
                    let indexed = matches!(constraint, Constraint::Root { .. });
                    own.iter().try_for_each(|&factor| self.keep_on_section(section, factor, indexed))?;
                }
            }
            // The number of a root counts the roots of all factors of its polynomial.
            let mut indexed =
                constraints.iter().zip(&factors).filter(|pair| matches!(pair.0, Constraint::Root { .. }));
            return indexed.try_for_each(|(_, own)| self.keep_order(own.clone()));
        }
        self.keep_order(factors.concat())
    }

    /// Keeps all roots of `factors` in their order. That follows from the order of neighbours.
    fn keep_order(&mut self, mut factors: Vec<FactorId>) -> Attempt<()> {
        factors.sort_unstable_by_key(|id| id.0);
        factors.dedup();
        let mut roots = Vec::new();
        for factor in factors {
            self.delineate(factor)?;
            roots.extend(self.roots(factor));
        }
        roots.sort_by(|a, b| a.0.compare(&b.0).then_with(|| self.rating(&a.1).cmp(&self.rating(&b.1))));
        let mut previous = None;
        for equal in roots.chunk_by(|a, b| a.0.compare(&b.0).is_eq()) {
            let simplest = equal[0].1.factor;
            let mut others = equal.iter().map(|root| root.1.factor).chain(previous.replace(simplest));
            others.try_for_each(|other| self.keep_apart(simplest, other))?;
        }
        Ok(())
    }

    /// The interval around the value of the main variable on which `own` keep what they have to.
    fn interval(&mut self, mut own: Vec<(FactorId, Keep)>) -> Attempt<Range> {
        own.retain(|&(factor, keep)| keep == Keep::Valuation || !self.keep_nullified(factor));
        let value = self.point.value(self.main).expect("a value").clone();
        // The nearest root below, at and above the value, and on which of these each factor has one.
        let (mut nearest, mut sides) = ([None, None, None::<(Real, Bound)>], vec![[false; 3]; own.len()]);
        for (&(factor, _), sides) in own.iter().zip(&mut sides) {
            for (at, bound) in self.roots(factor) {
                let side = at.compare(&value);
                let place = (side as i8 + 1) as usize;
                sides[place] = true;
                let is_better = |(best, other): &(Real, Bound)| {
                    let outward = if side.is_eq() { Ordering::Equal } else { at.compare(best) };
                    if outward.is_eq() { self.rating(&bound) < self.rating(other) } else { outward != side }
                };
                if nearest[place].as_ref().is_none_or(is_better) {
                    nearest[place] = Some((at, bound));
                }
            }
        }
        let [lower, section, upper] = nearest.map(|root| Some(root?.1));
        if let Some(Bound { factor: constraint, .. }) = section {
            self.delineate(constraint)?;
            for (&(factor, keep), sides) in own.iter().zip(sides) {
                let order = keep == Keep::Valuation && (sides[1] || self.nullifies(factor));
                self.keep_on_section(constraint, factor, order)?;
            }
            return Ok(Range { lower: section, upper: section, closed: [true; 2] });
        }
        let bounds = [lower, upper].map(|end| Some(end?.factor));
        for (&(factor, _), sides) in own.iter().zip(sides) {
            self.keep_outside(bounds, factor, [sides[0], sides[2]])?;
        }
        if let [Some(lower), Some(upper)] = bounds {
            self.keep_apart(lower, upper)?;
        }
        Ok(Range { lower, upper, closed: [false; 2] })
    }
}

/// A cell around `point` over which no value of `main` satisfies all `constraints`, as none does over
/// the point. It is given by bounds on roots, from the top down, each with the factor that it comes from.
pub fn single_cell(
    point: &mut PartialPoint,
    constraints: &[Constraint],
    main: Variable,
) -> Attempt<Vec<(FactorId, Constraint)>> {
    let mut builder = Builder { point, main, pending: BTreeMap::new() };
    builder.keep_infeasible(constraints)?;
    let mut cell = Vec::new();
    while let Some((rank, own)) = builder.pending.pop_last() {
        let variable = builder.point.order()[rank];
        builder.main = variable;
        let range = builder.interval(own.into_iter().map(|(id, keep)| (FactorId(id), keep)).collect())?;
        let ends = if range.closed[0] {
            [(range.lower, ZERO), (None, ZERO)]
        } else {
            [(range.lower, POSITIVE), (range.upper, NEGATIVE)]
        };
        cell.extend(ends.into_iter().filter_map(|(bound, signs)| {
            let Bound { factor, residue: poly, root } = bound?;
            Some((factor, Constraint::Root { poly, variable, root, signs, negated: false }))
        }));
    }
    Ok(cell)
}
