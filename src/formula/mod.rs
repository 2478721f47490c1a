//! Polynomials, terms and formulae in named variables, their normal form, and their equational constraints.

mod circuit;
mod evaluate;
mod input;
mod kernel;
mod names;
mod operations;
mod polynomial;
mod problem;
mod relation;
mod rewrite;
mod tarski;
mod term;
mod term_text;

pub use circuit::{Circuit, Gate, GateId};
pub use evaluate::Evaluator;
pub use input::{Clause, Conjunct, Input};
pub use kernel::{HiddenNames, is_hidden};
pub use names::{digit_in, infix_name, leading_name, leading_word, read_order};
pub use polynomial::{Name, Polynomial, infix};
pub use problem::{Item, MAX_SOLVING_VARIABLES, Problem};
pub use relation::Relation;
pub use tarski::{Formula, Kind, Quantifier};
pub use term::{MAX_EXPONENT, Term};
