//! Satisfiability: a checked witness, or a refutation.

mod clause_learning;
mod conflicts;
pub mod satisfy;
mod solution;

pub use solution::{Answer, Solution, Value};
