//! Sets of signs, in the encoding of [`crate::formula::Relation`].

use crate::arith::{Poly, Sign};

/// A set of signs.
pub type Signs = u8;

pub const NEGATIVE: Signs = 1;
pub const ZERO: Signs = 2;
pub const POSITIVE: Signs = 4;
pub const NONZERO: Signs = NEGATIVE | POSITIVE;
pub const ANY: Signs = 7;

pub fn only(sign: Sign) -> Signs {
    1 << (sign as i32 + 1)
}

/// The signs of `-p`, where `p` has `signs`.
pub fn mirrored(signs: Signs) -> Signs {
    signs & ZERO | (signs & NEGATIVE) << 2 | (signs & POSITIVE) >> 2
}

/// The signs that `poly` can have, as far as a sum of even powers shows it.
pub fn possible(poly: &Poly) -> Signs {
    let sign = poly.leading_sign();
    if !poly.is_plainly_semidefinite() {
        ANY
    } else if poly.is_plainly_definite() {
        only(sign)
    } else {
        only(sign) | ZERO
    }
}
