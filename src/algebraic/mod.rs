//! Real roots, sample points, and exact signs at a point.
//!
//! Every answer is exact. Enclosures only ever prove "not zero"; "zero" comes from what the
//! projection knows ([`Basis`]), from subresultants, or from arithmetic in the tower of coordinates.
//!
//! An enclosure depends only on the point and the precision asked for, never on what was asked
//! before. So sample points are the same however the work is shared between threads.

mod fibre;
mod isolate;
mod memo;
mod nested;
mod number;
mod point;
mod sample;
mod scheme;
mod singular;
mod stack;
mod table;
mod tower;
mod value;

pub use number::Number;
pub use point::{Basis, Point};
pub use sample::Sample;
pub use scheme::Scheme;
pub use stack::Stack;
pub use table::{FactorId, Level, Table};
pub use value::Algebraic;

/// The precisions, in bits, that are tried in turn when doubles do not decide.
fn precisions() -> impl Iterator<Item = u32> {
    std::iter::successors(Some(FIRST_PRECISION), |&bits| Some(next_precision(bits)))
}

const FIRST_PRECISION: u32 = 128;

/// The precision after `bits`, where 0 stands for doubles.
fn next_precision(bits: u32) -> u32 {
    crate::runtime::budget::reserve(f64::from(bits) * 256.0);
    precision(2 * u64::from(bits)).max(FIRST_PRECISION)
}

/// `bits` as a precision. The work stops if that is beyond the limit on the length of a number.
fn precision(bits: u64) -> u32 {
    crate::arith::require_bits(bits as f64);
    bits as u32
}

/// Reserves room for a few copies of `count` balls, and counts the work of a pass over them.
fn reserve_balls(count: usize, precision: u32) {
    let (count, bits) = (count as f64, f64::from(precision));
    crate::runtime::budget::reserve(4.0 * count * (64.0 + bits / 8.0));
    crate::arith::work::count(8.0 * count * crate::arith::work::of_product(bits));
}
