//! Readers and writers, one format each.

mod answers;
pub(crate) mod cad;
pub(crate) mod cells;
mod formulae;
pub(crate) mod maple;
pub(crate) mod plot;
mod qepcad;
mod script;
pub(crate) mod smtlib;
pub(crate) mod text;

pub use cells::*;
pub use script::Script;
