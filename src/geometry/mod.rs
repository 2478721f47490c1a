//! Optima, and the shape of a set: its dimension, its closure, adjacency and connected components.
//!
//! An optimum is found by a [`sweep`] over the objective's values. The shape is read from an
//! [`atlas`]: a decomposition whose [`adjacency`] is proved.

mod adjacency;
mod atlas;
mod boxes;
mod components;
mod connection;
mod coordinates;
mod describe;
mod optimum;
mod parametric;
mod polygon;
mod set;
mod shape;
mod sweep;

pub use adjacency::Adjacency;
pub(crate) use boxes::enclose;
pub use components::{Component, Components};
pub use connection::{ChainCell, Connection};
pub use optimum::{Extremum, Optimization, Optimum};
pub use parametric::{Piece, PiecewiseOptimum};
pub(crate) use set::stated;
pub use shape::Shape;

use crate::formula::Name;

/// `stem`, or that with a number, so that it is none of `taken`.
fn fresh(stem: &str, taken: &[Name]) -> Name {
    let mut names = std::iter::once(stem.into()).chain((1..).map(|number| format!("{stem}{number}").into()));
    names.find(|name| !taken.contains(name)).expect("names without end")
}
