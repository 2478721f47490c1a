//! Measures of how large the decomposition of a set of projection factors will be.

use crate::algebraic::{FactorId, Point, Stack, Table};
use crate::arith::Poly;
use crate::projection::FactorSet;
use crate::runtime::parallel;

/// The measures of one formulation.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Measures {
    pub sotd: u64,
    pub ndrr: u64,
    /// The number of full-dimensional cells, if they were counted.
    pub full_cells: Option<u64>,
}

/// The sum of the total degrees of the monomials of `poly`.
pub(crate) fn degree_sum(poly: &Poly) -> u64 {
    poly.terms().flat_map(|(_, exponents)| exponents).map(u64::from).sum()
}

/// The sum of the total degrees of the monomials of all factors, the input's included (Dolzmann,
/// Seidl and Sturm, "Efficient projection orders for CAD", 2004).
pub(crate) fn sotd(set: &FactorSet) -> u64 {
    set.levels.iter().flatten().map(|&id| degree_sum(&set.table[id])).sum()
}

/// The number of distinct real roots of the factors in the first variable (Bradford, Davenport,
/// England and Wilson, "Optimising problem formulation for CAD", 2013).
pub(crate) fn ndrr(set: &FactorSet) -> u64 {
    set.levels.first().map_or(0, |factors| real_roots(&set.table, factors))
}

/// Distinct irreducible polynomials have no root in common, so their counts add up.
pub(super) fn real_roots(table: &Table, irreducible: &[FactorId]) -> u64 {
    let count = |&id: &FactorId| {
        let mut stack = Stack::default();
        stack.build(&Point::origin(table), &[id]);
        stack.len() as u64 / 2
    };
    parallel::map(irreducible, count).into_iter().sum()
}
