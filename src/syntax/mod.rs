//! Readers and writers, one format each.

mod answers;
pub(crate) mod cad;
pub(crate) mod cells;
mod formulae;
mod optima;
mod qepcad;
mod script;
mod shapes;
pub(crate) mod smtlib;
mod solved;
pub(crate) mod text;

pub use cells::{Saved, StagedFile};
pub use script::Script;
pub use smtlib::smt;
