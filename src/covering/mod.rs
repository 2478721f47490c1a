//! Single cells, their projection, and cylindrical algebraic coverings made of them.
//!
//! The variables of a formula are ordered ([`order`], [`circuit`]), and [`search`] decides it by
//! covering each line with [`intervals`], whose [`characterization`] gives the cell below.
//!
//! A model-constructing search has many variables and no fixed order. It keeps its polynomials
//! [`sparse`] and evaluates them at a [`partial_point`]. When a [`feasible`] set is empty, the same
//! characterization gives a [`single_cell`], or a [`lemma`] of signs where degrees are low.

pub mod characterization;
pub mod circuit;
pub mod effort;
pub mod feasible;
pub mod intervals;
pub mod lemma;
pub mod order;
pub mod partial_point;
pub mod real;
pub mod search;
pub mod single_cell;
pub mod sparse;
