//! Satisfiability: a checked witness, or a refutation.
//!
//! [`satisfy`] lets several methods take turns: simplification with [`coverings`], and a
//! model-constructing search ([`mcsat`]). A [`Context`] keeps that search from check to check.

mod assignment;
mod clause_learning;
mod conflicts;
mod constraint;
mod coverings;
mod encoder;
mod mcsat;
pub mod satisfy;
mod solution;

pub use assignment::Assignment;
pub use constraint::{Constraint, Explanation, FeasibleSet, Interval};
pub use solution::{Answer, Solution, Value};
