//! What needs no cell: normal forms, miniscoping, substitution, bounds, reduction by equations and symmetries.

pub mod bits;
mod bounds;
mod equations;
mod ideal;
pub mod import;
mod linear;
pub mod plan;
pub mod signs;
mod squares;
mod symmetry;
pub mod terms;
mod thorough;
