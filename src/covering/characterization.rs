//! Why a formula has its truth value around a sample point, and the projection of such reasons.
//!
//! The projection is Lazard's (McCallum, Parusiński and Paunescu, "Validity proof of Lazard's
//! method for CAD construction", 2019), applied to one cell at a time. It holds for all input.

use std::collections::BTreeMap;

use super::effort::{Attempt, Effort};
use crate::algebraic::{FactorId, Level, Point, Table};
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

/// Collects the reason for a cell around `below`, over which things stay as they are over `below`.
pub struct Projector<'a, 't> {
    pub below: &'a Point<'t>,
    pub effort: &'a mut Effort,
    pub reason: Reason,
}

impl Projector<'_, '_> {
    /// Makes `factor` delineable. Where a coefficient keeps it from vanishing identically, the
    /// trailing one is not needed (Brown and McCallum, "Enhancements to Lazard's method", 2020).
    pub fn delineate(&mut self, factor: FactorId) -> Attempt<()> {
        let table = self.below.table();
        let leading = table.leading_coefficient(factor);
        if table.degree(factor) > 1 {
            self.reason.keep_valuation(table, self.effort.eliminant(table, factor, factor)?);
        }
        self.reason.keep_valuation(table, leading);
        if self.below.vanishes(leading) {
            let nonzero = table.coefficients(factor).iter().copied().filter(|&id| !self.below.vanishes(id));
            match nonzero.min_by_key(|&id| (table[id].total_degree(), table[id].len())) {
                Some(coefficient) => self.reason.keep_valuation(table, coefficient),
                None => self.keep_trailing(factor),
            }
        }
        Ok(())
    }

    fn keep_trailing(&mut self, factor: FactorId) {
        let table = self.below.table();
        self.reason.keep_valuation(table, table.coefficients(factor)[0]);
    }

    /// Keeps the order of the roots of two delineable factors: their product is delineable too.
    pub fn keep_apart(&mut self, f: FactorId, g: FactorId) -> Attempt<()> {
        let table = self.below.table();
        if f != g {
            self.reason.keep_valuation(table, self.effort.eliminant(table, f, g)?);
            if self.below.nullifies(f) || self.below.nullifies(g) {
                self.keep_trailing(f);
                self.keep_trailing(g);
            }
        }
        Ok(())
    }

    /// Makes `factor` keep what it has to on the section of the delineable `constraint` at `point`.
    ///
    /// For its sign the resultant is enough, unless the constraint is nullified (Davenport, Nair,
    /// Sankaran and Uncu, "Lazard-style CAD and equational constraints", 2023). On the section of a
    /// linear constraint it even has the resultant's sign, up to that of the leading coefficient.
    pub fn keep_on_section(
        &mut self,
        constraint: FactorId,
        point: &Point,
        factor: FactorId,
        keep: Keep,
    ) -> Attempt<()> {
        let table = self.below.table();
        if factor == constraint {
            return Ok(());
        } else if self.below.nullifies(constraint) || (keep == Keep::Valuation && point.vanishes(factor)) {
            self.delineate(factor)?;
            return self.keep_apart(constraint, factor);
        }
        let resultant = self.effort.eliminant(table, constraint, factor)?;
        if table.degree(constraint) == 1 {
            self.reason.keep_sign(self.below, resultant);
        } else {
            self.reason.keep_valuation(table, resultant);
        }
        Ok(())
    }
}
