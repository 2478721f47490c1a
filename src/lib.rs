//! Exact cylindrical algebraic decomposition.
//!
//! Read a [`Problem`], set [`Options`] by name, and call [`decompose`], [`project`], [`solve`] or
//! [`eliminate`]. Each runs on the library's own threads, under the limits in the options.

#![warn(missing_docs)]
#![deny(unsafe_code, clippy::undocumented_unsafe_blocks)]

mod algebraic;
#[allow(unsafe_code)]
mod arith;
mod covering;
mod decomposition;
mod elimination;
mod error;
#[allow(unsafe_code)]
mod ffi;
mod formula;
mod formulation;
mod geometry;
mod lifting;
mod maple;
mod options;
mod plot;
mod projection;
mod runtime;
mod simplify;
mod solving;
mod syntax;

pub use algebraic::Algebraic;
pub use arith::Sign;
pub use decomposition::{
    Bounds, Cell, Coordinate, Decomposition, IndexedRoot, Projection, decompose, project,
};
pub use elimination::{CylindricalFormula, End, Question, Restriction, SolvedForm, eliminate, solve};
pub use error::{Error, ErrorKind, Result};
pub use formula::{Formula, Item, Polynomial, Problem, Relation, Term};
pub use formulation::{Candidate, DesignatedClause, Ranking, formulate, formulations, ndrr, sotd};
pub use geometry::{
    Adjacency, ChainCell, Component, Components, Connection, Extremum, Optimization, Optimum, Piece,
    PiecewiseOptimum, Shape,
};
pub use options::Options;
pub use runtime::Job;
pub use runtime::budget::Progress;
pub use solving::{
    Answer, Assignment, Constraint, Context, Core, Explanation, FeasibleSet, Interval, Solution, Value,
};
pub use syntax::{Saved, Script, StagedFile, smt};

/// The manual's Rust example runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/command.md")]
struct Manual;
