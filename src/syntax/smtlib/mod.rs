//! SMT-LIB 2, for the logics QF_NRA and NRA.

mod auxiliary;
mod batch;
mod commands;
mod expressions;
mod model;
mod operators;
mod terms;
mod values;
mod write;

pub(super) use batch::read;
pub(super) use expressions::recognises;
pub(super) use write::{model, polynomial, symbol};
