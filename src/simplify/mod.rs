//! What needs no cell: normal forms, miniscoping, substitution and bounds.

pub mod bits;
mod bounds;
pub mod import;
pub mod plan;
pub mod signs;
pub mod terms;
