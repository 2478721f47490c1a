//! Lazard's operator: leading and trailing coefficients, discriminants and resultants.
//!
//! McCallum, Parusiński and Paunescu, "Validity proof of Lazard's method for CAD construction"
//! (2019), Theorem 5.1: where these keep their Lazard valuation, each factor is Lazard-delineable.

use super::Task;
use crate::algebraic::{FactorId, Table};

pub fn coefficients(table: &Table, factor: FactorId) -> Vec<Task> {
    let trailing = table.coefficients(factor).iter().position(|&id| !table[id].is_zero()).unwrap_or(0);
    [table.degree(factor), trailing as u32].map(|power| Task::coefficient(table, factor, power)).into()
}
