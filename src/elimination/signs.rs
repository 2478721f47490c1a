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
    if poly.is_zero() {
        ZERO
    } else if !poly
        .terms()
        .all(|(integer, powers)| integer.sign() == sign && powers.iter().all(|e| e % 2 == 0))
    {
        ANY
    } else if poly.exponents(poly.len() - 1).iter().all(|&exponent| exponent == 0) {
        only(sign)
    } else {
        only(sign) | ZERO
    }
}
