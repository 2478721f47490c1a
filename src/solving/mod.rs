//! Satisfiability: a checked witness, or a refutation.
//!
//! [`satisfy`] lets several methods take turns: simplification with [`coverings`], a
//! model-constructing search ([`mcsat`]), and a [`numerical`] one. A [`Context`] keeps the second from
//! check to check.

mod assignment;
mod clause_learning;
mod conflicts;
mod constraint;
mod context;
mod coverings;
mod encoder;
mod evaluation;
mod mcsat;
mod numerical;
mod points;
pub mod satisfy;
mod solution;
#[cfg(test)]
mod tests;

pub use assignment::Assignment;
pub use constraint::{Constraint, Explanation, FeasibleSet, Interval};
pub use context::{Context, Core};
pub use evaluation::free_variables;
pub use points::by_points;
pub use solution::{Answer, Solution, Value};
