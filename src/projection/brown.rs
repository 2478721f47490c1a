//! Fewer coefficients: the leading one, and what makes cells of the points of nullification.
//!
//! On a cell where a factor is nowhere nullified, its leading coefficient and discriminant are
//! enough. For order-invariance that is Brown, "Improved projection for cylindrical algebraic
//! decomposition" (2001), Theorem 3.1. For Lazard's valuation it is the main theorem of Brown and
//! McCallum, "Enhancements to Lazard's method for cylindrical algebraic decomposition" (2020).
//!
//! Such a factor `f` may stand beside a nullified one, `g`, that has its trailing coefficient. Near
//! any point of the cell, move the origin of the last variable to a value in a sector of both.
//! There `f` is not zero and `g` keeps its valuation, so the new trailing coefficient of `f*g` does
//! too, and the rest of its projection is unchanged. Lazard's theorem then makes `f*g` delineable.

use super::{Origin, Task};
use crate::algebraic::{FactorId, Table};

/// What stands for the coefficients, if the factor is nullified at finitely many points at most.
pub fn coefficients(table: &Table, factor: FactorId) -> Option<Vec<Task>> {
    let leading = Task::coefficient(table, factor, table.degree(factor));
    let never_zero = |id: FactorId| {
        !table[id].is_zero() && table.factors(id).iter().all(|&(f, _)| table[f].is_plainly_definite())
    };
    // An irreducible polynomial in two variables is nullified nowhere.
    if table.level(factor) == 2
        || table.coefficients(factor).iter().any(|&id| table[id].is_plainly_definite())
        || never_zero(table.leading_coefficient(factor))
    {
        return Some(vec![leading]);
    }
    (table.level(factor) == 3).then(|| vec![leading, Task::Nullification(factor)])
}

/// For a factor of level 3, polynomials that make a cell of each point over which it is nullified.
///
/// Such a point lies on a factor of the leading coefficient. If that is a curve, the point is on
/// one of its sections, and its first coordinate is a root of the curve's resultant with every
/// other coefficient. If it is a vertical line, one coefficient that it does not divide cuts it.
pub fn under_nullifying_points(table: &Table, factor: FactorId) -> Vec<(FactorId, Origin)> {
    let mut found = Vec::new();
    for &(curve, _) in table.factors(table.leading_coefficient(factor)) {
        let mut others: Vec<(u32, FactorId)> =
            (0..).zip(table.coefficients(factor).iter().copied()).collect();
        others.retain(|&(_, id)| table[id].divide(&table[curve]).is_none());
        others.sort_by_key(|&(_, id)| (table.level(id), table[id].total_degree(), table[id].len()));
        if table[curve].is_plainly_definite() {
            continue;
        }
        if table.level(curve) == 1 {
            // A coefficient that is constant along the line is not zero there, and rules it out.
            let on_line = |id: FactorId| table[id].pseudo_remainder(&table[curve], 0);
            if others.iter().all(|&(_, id)| on_line(id).level() == 2) {
                found.push((others[0].1, Origin::Coefficient(factor, others[0].0)));
            }
            continue;
        }
        let eliminated = |id: FactorId| if table.level(id) == 2 { table.resultant(curve, id) } else { id };
        let mut common = table[eliminated(others[0].1)].clone();
        for &(_, id) in others.iter().skip(1).take(3) {
            if common.level() > 0 {
                common = common.gcd(&table[eliminated(id)]);
            }
        }
        found.push((table.intern(common), Origin::Nullification(factor)));
    }
    found
}
