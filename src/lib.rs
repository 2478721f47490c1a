//! Exact cylindrical algebraic decomposition.

mod algebraic;
mod arith;
mod budget;
mod error;
mod formula;
mod formulation;
mod lifting;
mod options;
mod projection;
mod runtime;

pub use arith::Sign;
pub use budget::Progress;
pub use error::{Error, ErrorKind, Result};
pub use formula::{Formula, Item, Polynomial, Problem};
pub use options::Options;
pub use runtime::Job;
