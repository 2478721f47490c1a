//! The report's LiftingSet: what the last stack is built with under equational constraints.

use super::nullification::next_derivatives;
use super::{NotWellOriented, dimension};
use crate::algebraic::{FactorId, Point};
use crate::projection::{FactorClause, FactorSet};

/// The factor that makes a clause's constraint vanish identically over `point`, if one does.
/// `nullified` lists the designated factors that do.
pub fn nullifier(clause: &FactorClause, point: &Point, nullified: &[FactorId]) -> Option<FactorId> {
    let top = nullified.iter().find(|id| clause.constraint.contains(id));
    top.or_else(|| clause.content.iter().find(|&&id| point.vanishes(id)))
        .copied()
        .filter(|_| clause.constrained)
}

/// The factors to lift with over a cell besides the `designated` ones: the rest of each clause
/// whose constraint is nullified there.
pub fn lifting_set(
    set: &FactorSet,
    designated: &[FactorId],
    nullified: &[FactorId],
    point: &Point,
    index: &[u32],
) -> Result<Vec<FactorId>, NotWellOriented> {
    let (mut added, mut cause) = (Vec::new(), None);
    for clause in &set.clauses {
        if let Some(factor) = nullifier(clause, point, nullified) {
            let before = added.len();
            added.extend(clause.others.iter().filter(|id| !designated.contains(id)));
            cause = cause.or((added.len() > before).then_some(factor));
        }
    }
    set.table.sort(&mut added);
    // Over a point, every polynomial is delineable.
    let Some(factor) = cause.filter(|_| dimension(index) > 0) else { return Ok(added) };
    let lifted: Vec<FactorId> = designated.iter().filter(|id| !nullified.contains(id)).copied().collect();
    if excluded_are_harmless(set, &added, &lifted, &Cell::new(point)) {
        return Ok(added);
    }
    Err(NotWellOriented { factor, cell: index.into() })
}

/// Whether McCallum's theorem for the full operator applies on this cell: the excluded
/// coefficients keep their signs there, and the excluded discriminants and resultants their orders.
/// Resultants with the other clauses' constraints count too, since the sections share one stack.
fn excluded_are_harmless(set: &FactorSet, added: &[FactorId], lifted: &[FactorId], cell: &Cell) -> bool {
    let table = &*set.table;
    let (coefficients, others) = set.excluded(added, lifted);
    let all_factors = |id: FactorId, test: &dyn Fn(FactorId) -> bool| {
        table.factors(id).iter().all(|&(factor, _)| set.contains(factor) || test(factor))
    };
    coefficients.iter().all(|&id| cell.is_constant(id) || all_factors(id, &|factor| cell.is_constant(factor)))
        && others.iter().all(|&id| all_factors(id, &|factor| cell.keeps_order(factor)))
}

/// A cell, as its sample point and the variables that are proved to take one value on it.
struct Cell<'a, 't> {
    point: &'a Point<'t>,
    fixed: Vec<bool>,
}

impl<'a, 't> Cell<'a, 't> {
    fn new(point: &'a Point<'t>) -> Self {
        let mut cell = Self { point, fixed: Vec::new() };
        for level in 1..=point.len() {
            // A section of a polynomial whose coefficients are constant on the cell lies level.
            let (here, below) = (point.prefix(level), point.prefix(level - 1));
            let lies_level = |&id: &FactorId| {
                !below.nullifies(id) && point.table().coefficients(id).iter().all(|&c| cell.is_constant(c))
            };
            let fixed = here.is_section()
                && here.zeros().iter().filter(|&&id| point.table().level(id) == level).any(lies_level);
            cell.fixed.push(fixed);
        }
        cell
    }

    /// Whether a polynomial is free of the other variables once the fixed ones are put in.
    fn is_constant(&self, id: FactorId) -> bool {
        let table = self.point.table();
        let mut parts = vec![(table[id].clone(), false)];
        for variable in (0..table.level(id)).filter(|&variable| !self.fixed[variable]) {
            let split = |(poly, varies): (crate::arith::Poly, bool)| {
                let coefficients = poly.coefficients(variable).into_iter().enumerate();
                coefficients.filter(|(_, c)| !c.is_zero()).map(move |(power, c)| (c, varies || power > 0))
            };
            parts = parts.into_iter().flat_map(split).collect();
        }
        parts.into_iter().all(|(poly, varies)| !varies || self.point.vanishes(table.intern(poly)))
    }

    /// Whether all derivatives up to some order are zero on the cell, and one of the next is a
    /// constant that is not. Order 0 is the report's test.
    fn keeps_order(&self, id: FactorId) -> bool {
        let mut derivatives = vec![id];
        loop {
            let constant: Vec<FactorId> =
                derivatives.iter().copied().filter(|&id| self.is_constant(id)).collect();
            if constant.iter().any(|&id| !self.point.vanishes(id)) {
                return true;
            } else if constant.len() < derivatives.len() {
                return false;
            }
            derivatives = next_derivatives(self.point, &derivatives);
        }
    }
}
