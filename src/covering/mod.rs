//! Single cells, their projection, and cylindrical algebraic coverings made of them.
//!
//! The variables of a formula are ordered ([`order`], [`circuit`]), and [`search`] decides it by
//! covering each line with [`intervals`], whose [`characterization`] gives the cell below.

pub mod characterization;
pub mod circuit;
pub mod effort;
pub mod intervals;
pub mod order;
pub mod search;
