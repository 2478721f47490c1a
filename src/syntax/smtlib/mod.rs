//! SMT-LIB 2, for the logics QF_NRA and NRA.

mod commands;
mod expressions;
mod operators;
mod terms;
mod write;

pub(super) use commands::read;
pub(super) use expressions::recognises;
pub(crate) use write::respond;
pub(super) use write::{model, polynomial, symbol};
