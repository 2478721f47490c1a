//! Readers and writers, one format each.

pub(crate) mod cad;
pub(crate) mod cells;
pub(crate) mod plot;
pub(crate) mod text;

pub use cells::*;
