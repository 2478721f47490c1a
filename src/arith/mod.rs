//! Safe owners of FLINT values, `f64` intervals, and the few calls to the operating system.
//!
//! FLINT aborts on bad arguments and on failed allocation. So each wrapper checks its arguments,
//! and one whose result can be far larger than its input first reserves a bound from the budget.

mod ball;
mod degree_pattern;
mod division;
mod eliminant;
mod enclosure;
mod factor;
pub mod host;
mod integer;
mod interval;
mod lanes;
mod modular;
mod poly;
mod rational;
mod resultant;
mod sign;
mod size;
#[cfg(test)]
mod tests;
mod univariate;
mod watched;
pub mod work;

pub use ball::Ball;
pub use enclosure::Enclosure;
pub use integer::{Integer, require_bits};
pub use interval::Interval;
pub use poly::{Exponents, MAX_VARIABLES, Poly};
pub use rational::Rational;
pub use sign::Sign;
pub use univariate::Univariate;

// Nothing here calls GMP directly, but FLINT needs it linked.
#[cfg(feature = "bundled")]
use gmp_mpfr_sys as _;
