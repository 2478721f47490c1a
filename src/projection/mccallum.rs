//! McCallum's operator: coefficients, discriminants and resultants.
//!
//! McCallum, "An improved projection operator for cylindrical algebraic decomposition" (1998),
//! Theorems 2 and 3: where these are order-invariant, each factor is nullified or delineable.

use super::{Task, pairs};
use crate::algebraic::{FactorId, Table};

/// The discriminants and resultants of `factors`, with the coefficients that a rule picks.
pub fn operator(
    table: &Table,
    factors: &[FactorId],
    mut coefficients: impl FnMut(&Table, FactorId) -> Vec<Task>,
) -> Vec<Task> {
    let mut tasks: Vec<Task> = factors.iter().flat_map(|&factor| coefficients(table, factor)).collect();
    tasks.extend(
        factors.iter().filter(|&&factor| table.degree(factor) > 1).map(|&factor| Task::Discriminant(factor)),
    );
    tasks.extend(pairs(factors).map(|(f, g)| Task::Resultant(f, g)));
    tasks
}

/// The powers whose coefficients are needed: from the leading one down, until those taken can
/// vanish together at finitely many points at most. Those points are cells, so on every larger
/// cell the degree is constant.
pub fn needed_powers(table: &Table, factor: FactorId) -> Vec<u32> {
    let (level, mut powers) = (table.level(factor), Vec::new());
    let mut common: Option<Vec<FactorId>> = None;
    for (power, &coefficient) in table.coefficients(factor).iter().enumerate().rev() {
        if table[coefficient].is_zero() {
            continue;
        }
        powers.push(power as u32);
        // In the plane, polynomials without a common factor have finitely many common zeros.
        let own = table.factors(coefficient);
        let common = common.get_or_insert_with(|| own.iter().map(|&(id, _)| id).collect());
        common.retain(|id| own.iter().any(|(other, _)| other == id));
        if level == 2 || (level == 3 && common.is_empty()) || own.is_empty() {
            break;
        }
    }
    powers
}

pub fn coefficients(table: &Table, factor: FactorId) -> Vec<Task> {
    needed_powers(table, factor).into_iter().map(|power| Task::coefficient(table, factor, power)).collect()
}
