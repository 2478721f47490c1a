//! Readers and writers, one format each.

mod answers;
pub(crate) mod cad;
pub(crate) mod cells;
mod formulae;
mod qepcad;
mod script;
mod solved;
pub(crate) mod smtlib;
pub(crate) mod text;

pub use cells::{Saved, StagedFile};
pub use script::Script;
