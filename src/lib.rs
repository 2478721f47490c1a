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
pub use error::{Error, ErrorKind, Result};
pub use formula::{Formula, Item, Polynomial, Problem};
pub use options::Options;
pub use runtime::Job;
pub use decomposition::*;
pub use elimination::*;
pub use formulation::*;
pub use syntax::*;
