//! Polynomials and formulae in named variables, their normal form, and their equational constraints.

mod circuit;
mod input;
mod polynomial;
mod problem;
mod relation;
mod tarski;

pub use circuit::{Circuit, Gate, GateId};
pub use input::{Clause, Conjunct, Input};
pub use polynomial::{Name, Polynomial, infix, infix_name};
pub use problem::{Item, Problem};
pub use relation::Relation;
pub use tarski::{Formula, Kind, Quantifier};
