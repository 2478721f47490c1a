//! Exact cylindrical algebraic decomposition.

mod algebraic;
mod arith;
mod budget;
mod decomposition;
mod elimination;
mod error;
mod ffi;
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
