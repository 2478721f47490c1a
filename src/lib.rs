//! Exact cylindrical algebraic decomposition.
//!
//! Read a [`Problem`], set [`Options`] by name, and call [`decompose`], [`project`], [`solve`] or
//! [`eliminate`]. Each runs on the library's own threads, under the limits in the options.

#![warn(missing_docs)]
#![deny(unsafe_code, clippy::undocumented_unsafe_blocks)]

mod algebraic;
#[allow(unsafe_code)]
mod arith;
mod budget;
mod decomposition;
mod elimination;
mod error;
#[allow(unsafe_code)]
mod ffi;
mod fork;
mod formula;
mod formulation;
mod lifting;
mod options;
mod projection;
mod runtime;
mod syntax;

pub use arith::Sign;
pub use budget::Progress;
pub use decomposition::*;
pub use elimination::*;
pub use error::{Error, ErrorKind, Result};
pub use formula::{Formula, Item, Polynomial, Problem};
pub use formulation::*;
pub use options::Options;
pub use runtime::Job;
pub use syntax::*;

/// The manual's Rust example runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/command.md")]
struct Manual;
