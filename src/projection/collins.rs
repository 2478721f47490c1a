//! The operators of Collins (1975) and of Hong (1990), which hold for all input.
//!
//! Where the leading coefficients of the reducta and the principal subresultant coefficients keep
//! their signs, the degree of each factor and of each gcd is constant, and so the roots delineate.

use super::{Origin, Task, pairs};
use crate::algebraic::{FactorId, Table};

/// The factor and its reducta of the same level, up to the first whose degree cannot drop.
fn reducta(table: &Table, factor: FactorId) -> Vec<FactorId> {
    let next = |&id: &FactorId| (table.level(table.leading_coefficient(id)) > 0).then(|| table.reductum(id));
    let same_level = |id: &FactorId| table.level(*id) == table.level(factor);
    std::iter::successors(Some(factor), |id| next(id).filter(same_level)).collect()
}

/// Collins pairs the reducta of `both` factors. Hong showed that those of one are enough.
pub fn operator(table: &Table, factors: &[FactorId], both: bool) -> Vec<Task> {
    let mut tasks = Vec::new();
    for &factor in factors {
        for (power, &coefficient) in table.coefficients(factor).iter().enumerate().rev() {
            tasks.push(Task::coefficient(table, factor, power as u32));
            if table.level(coefficient) == 0 && !table[coefficient].is_zero() {
                break;
            }
        }
        for reductum in reducta(table, factor).into_iter().filter(|&id| table.degree(id) > 1) {
            let derivative = table.derivative(reductum, table.level(factor) - 1);
            tasks.push(Task::Subresultants(reductum, derivative, Origin::Subresultant(factor, factor)));
        }
    }
    for (f, g) in pairs(factors) {
        let seconds = if both { reducta(table, g) } else { vec![g] };
        for first in reducta(table, f) {
            tasks.extend(
                seconds.iter().map(|&second| Task::Subresultants(first, second, Origin::Subresultant(f, g))),
            );
        }
    }
    tasks
}
