//! What `f64` intervals and balls have in common, so that root finding is written once.

use super::{Integer, Interval, Sign};

/// A closed interval known to hold a real number. Every operation rounds outward.
pub trait Enclosure: Clone + Default {
    /// The double itself, exactly.
    fn from_f64(value: f64, precision: u32) -> Self;
    /// An integer, of which `rough` is an enclosure.
    fn from_integer(value: &Integer, rough: Interval, precision: u32) -> Self;
    /// The working precision in bits.
    fn precision(&self) -> u32;

    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    /// The whole line if `other` holds zero.
    fn div(&self, other: &Self) -> Self;
    fn neg(&self) -> Self;
    /// For an enclosure of positive numbers.
    fn sqrt(&self) -> Self;
    /// Times an exact double.
    fn scale(&self, factor: f64) -> Self;
    /// Sets `self` to `self * factor + addend`.
    fn mul_add(&mut self, factor: &Self, addend: &Self);
    /// `(1 - t) * self + t * other`, for `t` in (0, 1) with `1 - t` exact.
    fn blend(&self, other: &Self, t: f64) -> Self;
    /// `2^exponent`, or the whole line if that cannot be held.
    fn power_of_two(exponent: i64, precision: u32) -> Self;

    /// The sign, if the enclosure proves it. It never proves zero.
    fn sign(&self) -> Option<Sign>;
    /// Whether every number here is less than every number in `other`.
    fn below(&self, other: &Self) -> bool;
    /// The middle, as an enclosure without width. The whole line has none, and stays as it is.
    fn midpoint(&self) -> Self;
    /// An enclosure of `self ± size`.
    fn widen(&self, size: &Self) -> Self;
    /// An `e` with `|x| < 2^e` for all `x` here. It lies within ±2^40.
    fn log_upper(&self) -> i64;
    /// An `e` with `|x| >= 2^e` for all `x` here, if the sign is proved.
    fn log_lower(&self) -> i64;

    /// The polynomial with these coefficients, constant first, at `x`.
    #[inline]
    fn horner(coefficients: &[Self], x: &Self) -> Self {
        let Some((leading, rest)) = coefficients.split_last() else { return Self::default() };
        let mut value = leading.clone();
        rest.iter().rev().for_each(|coefficient| value.mul_add(x, coefficient));
        value
    }

    /// The polynomial and its derivative at `x`.
    #[inline]
    fn horner_with_slope(coefficients: &[Self], x: &Self) -> (Self, Self) {
        let (mut value, mut slope) = (Self::default(), Self::default());
        for coefficient in coefficients.iter().rev() {
            slope.mul_add(x, &value);
            value.mul_add(x, coefficient);
        }
        (value, slope)
    }

    /// A guess at the one root between two points, where the polynomial starts with sign `first`.
    /// Nothing rests on the guess until it is certified.
    fn guess_root(coefficients: &[Self], lower: &Self, upper: &Self, first: Sign) -> Self;

    fn pow(&self, exponent: u32) -> Self {
        match exponent {
            0 => Self::from_f64(1.0, self.precision()),
            1 => self.clone(),
            2 => self.mul(self),
            _ => {
                let half = self.pow(exponent / 2);
                let square = half.mul(&half);
                if exponent % 2 == 1 { square.mul(self) } else { square }
            }
        }
    }
}
