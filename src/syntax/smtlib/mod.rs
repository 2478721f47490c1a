//! SMT-LIB 2, for the logics QF_NRA and NRA.

mod auxiliary;
mod batch;
mod check;
mod commands;
mod dialogue;
mod expressions;
mod model;
mod objectives;
mod operators;
mod settings;
mod stream;
mod terms;
mod values;
mod write;

pub(super) use batch::read;
pub use dialogue::smt;
pub(super) use expressions::recognises;
pub(super) use write::{model, polynomial, symbol};
