//! The truth of a formula over its free variables, and formulae for it.
//!
//! [`eliminate`](mod@eliminate) covers the space of the free variables ([`truth_tree`]) and finds a
//! formula for the true cells ([`solution_formula`], [`formula_fitting`]).

mod all_solutions;
mod cylindrical;
mod eliminate;
mod entry;
mod formula_fitting;
mod question;
mod solution_formula;
mod solved;
#[cfg(test)]
mod tests;
mod truth_tree;

pub use cylindrical::CylindricalFormula;
pub(crate) use cylindrical::{Region, RootAtom};
pub(crate) use question::Request;
pub use question::{Question, eliminate, solve};
pub(crate) use solved::Outline;
pub use solved::{End, Restriction, SolvedForm};
pub(crate) use {
    eliminate::presentable,
    formula_fitting::Shape as Fitted,
    solution_formula::define,
    truth_tree::{Goal, Tree},
};
