//! Why a formula has its truth value around a sample point, and the projection of such reasons.
//!
//! The projection is Lazard's (McCallum, Parusiński and Paunescu, "Validity proof of Lazard's
//! method for CAD construction", 2019), applied to one cell at a time. It holds for all input.

use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::effort::{Attempt, Effort};
use crate::algebraic::{FactorId, Level, Point, Table};
use crate::arith::Poly;
use crate::simplify::signs;

/// What a polynomial has to keep on a cell. Where it is not zero the two are the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Keep {
    Sign,
    /// Its Lazard valuation.
    Valuation,
}

/// Irreducible polynomials. A claim about a point holds on each cell around that point on which
/// they keep what they have to.
#[derive(Clone, Debug, Default)]
pub struct Reason(BTreeMap<u32, Keep>);

impl Reason {
    pub fn iter(&self) -> impl Iterator<Item = (FactorId, Keep)> {
        self.0.iter().map(|(&id, &keep)| (FactorId(id), keep))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn insert(&mut self, factor: FactorId, keep: Keep) {
        let entry = self.0.entry(factor.0).or_insert(keep);
        *entry = keep.max(*entry);
    }

    pub fn extend(&mut self, other: &Self) {
        other.iter().for_each(|(factor, keep)| self.insert(factor, keep));
    }

    /// Takes out the polynomials of `level`.
    pub fn take_level(&mut self, table: &Table, level: Level) -> Vec<(FactorId, Keep)> {
        let taken: Vec<_> = self.iter().filter(|&(factor, _)| table.level(factor) == level).collect();
        taken.iter().for_each(|(factor, _)| _ = self.0.remove(&factor.0));
        taken
    }

    /// Makes any polynomial keep its sign around `point`. One vanishing factor is enough for that.
    pub fn keep_sign(&mut self, point: &Point, id: FactorId) {
        let factors = point.table().factors(id);
        match factors.iter().find(|&&(factor, _)| factors.len() == 1 || point.vanishes(factor)) {
            Some(&(factor, _)) => self.insert(factor, Keep::Sign),
            None => factors.iter().for_each(|&(factor, _)| self.insert(factor, Keep::Sign)),
        }
    }

    /// Makes any polynomial keep its valuation.
    pub fn keep_valuation(&mut self, table: &Table, id: FactorId) {
        for &(factor, _) in table.factors(id) {
            if signs::possible(&table[factor]) & signs::ZERO != 0 {
                self.insert(factor, Keep::Valuation);
            }
        }
    }
}

/// The rules that give a cell around a point, over which the roots in the next variable stay as they
/// are over the point. Coverings and single cells share them; an implementation supplies the algebra.
pub trait Characterization {
    /// The coefficients in the next variable, constant first.
    fn coefficients(&mut self, id: FactorId) -> SmallVec<[FactorId; 8]>;
    /// The resultant in the next variable, or the discriminant if the two are the same.
    fn eliminant(&mut self, f: FactorId, g: FactorId) -> Attempt<FactorId>;
    /// Whether a polynomial without the next variable vanishes at the point.
    fn vanishes(&mut self, id: FactorId) -> bool;
    fn poly(&self, id: FactorId) -> &Poly;
    /// Makes a polynomial without the next variable keep something on the cell.
    fn keep(&mut self, id: FactorId, keep: Keep);

    fn nullifies(&mut self, id: FactorId) -> bool {
        self.coefficients(id).into_iter().rev().all(|coefficient| self.vanishes(coefficient))
    }

    /// Makes `factor` delineable. Where a coefficient keeps it from vanishing identically, the
    /// trailing one is not needed (Brown and McCallum, "Enhancements to Lazard's method", 2020).
    fn delineate(&mut self, factor: FactorId) -> Attempt<()> {
        let mut coefficients = self.coefficients(factor);
        let (trailing, leading) = (coefficients[0], coefficients[coefficients.len() - 1]);
        if coefficients.len() > 2 {
            let discriminant = self.eliminant(factor, factor)?;
            self.keep(discriminant, Keep::Valuation);
        }
        self.keep(leading, Keep::Valuation);
        if self.vanishes(leading) {
            coefficients.retain(|&mut id| !self.vanishes(id));
            let size = |&id: &FactorId| (self.poly(id).total_degree(), self.poly(id).len());
            let witness = coefficients.into_iter().min_by_key(size).unwrap_or(trailing);
            self.keep(witness, Keep::Valuation);
        }
        Ok(())
    }

    /// Keeps the order of the roots of two delineable factors: their product is delineable too.
    fn keep_apart(&mut self, f: FactorId, g: FactorId) -> Attempt<()> {
        if f != g {
            let resultant = self.eliminant(f, g)?;
            self.keep(resultant, Keep::Valuation);
            if self.nullifies(f) || self.nullifies(g) {
                for factor in [f, g] {
                    let trailing = self.coefficients(factor)[0];
                    self.keep(trailing, Keep::Valuation);
                }
            }
        }
        Ok(())
    }

    /// Makes `factor` keep its sign on the sections of the delineable `constraint`, and with `order`
    /// also its valuation and the order of the roots.
    ///
    /// For its sign the resultant is enough, unless the constraint is nullified (Davenport, Nair,
    /// Sankaran and Uncu, "Lazard-style CAD and equational constraints", 2023). On the section of a
    /// linear constraint it even has the resultant's sign, up to that of the leading coefficient.
    fn keep_on_section(&mut self, constraint: FactorId, factor: FactorId, order: bool) -> Attempt<()> {
        if factor == constraint {
            return Ok(());
        } else if order || self.nullifies(constraint) {
            self.delineate(factor)?;
            return self.keep_apart(constraint, factor);
        }
        let (resultant, linear) =
            (self.eliminant(constraint, factor)?, self.coefficients(constraint).len() == 2);
        self.keep(resultant, if linear { Keep::Sign } else { Keep::Valuation });
        Ok(())
    }

    /// Keeps the roots of `factor` out of the sector between roots of the two `bounds`. A root can
    /// enter only by crossing the bound on its side, and `sides` tells on which sides it has roots.
    fn keep_outside(
        &mut self,
        bounds: [Option<FactorId>; 2],
        factor: FactorId,
        sides: [bool; 2],
    ) -> Attempt<()> {
        self.delineate(factor)?;
        let mut near = bounds.into_iter().zip(sides).filter_map(|(bound, side)| bound.filter(|_| side));
        near.try_for_each(|bound| self.keep_apart(bound, factor))
    }
}

/// Collects the reason for a cell around `below`.
pub struct Projector<'a, 't> {
    pub below: &'a Point<'t>,
    pub effort: &'a mut Effort,
    pub reason: Reason,
}

impl Characterization for Projector<'_, '_> {
    fn coefficients(&mut self, id: FactorId) -> SmallVec<[FactorId; 8]> {
        SmallVec::from_slice(self.below.table().coefficients(id))
    }

    fn eliminant(&mut self, f: FactorId, g: FactorId) -> Attempt<FactorId> {
        self.effort.eliminant(self.below.table(), f, g)
    }

    fn vanishes(&mut self, id: FactorId) -> bool {
        self.below.vanishes(id)
    }

    fn poly(&self, id: FactorId) -> &Poly {
        &self.below.table()[id]
    }

    fn keep(&mut self, id: FactorId, keep: Keep) {
        match keep {
            Keep::Sign => self.reason.keep_sign(self.below, id),
            Keep::Valuation => self.reason.keep_valuation(self.below.table(), id),
        }
    }
}
