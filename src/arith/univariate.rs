//! Isolating the real roots of an integer polynomial in one variable.

use flint3_sys as flint;

use super::{Integer, Rational};
use crate::runtime::budget;

/// An irreducible integer polynomial of degree two or more, so without rational or repeated roots.
pub struct Univariate {
    coefficients: Vec<Integer>,
}

impl Univariate {
    /// The caller vouches that the polynomial is irreducible: isolation would not end on a repeated root.
    pub fn irreducible(coefficients: Vec<Integer>) -> Self {
        assert!(coefficients.len() > 2 && coefficients.last().is_some_and(|c| !c.is_zero()));
        Self { coefficients }
    }

    /// Constant first.
    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    /// Disjoint open intervals with dyadic ends, in order, one around each real root.
    ///
    /// FLINT's own loops for isolating and refining are not used: they can be neither stopped nor
    /// sized, and for roots of very different sizes they run for minutes or exhaust the memory.
    pub fn isolating_intervals(&self) -> Vec<(Rational, Rational)> {
        let mirrored = |(coefficient, power): (&Integer, usize)| {
            if power % 2 == 1 { -coefficient } else { coefficient.clone() }
        };
        let negative = positive_roots(self.coefficients.iter().zip(0..).map(mirrored).collect());
        let mut intervals: Vec<_> = negative.iter().map(|(lower, upper)| (-upper, -lower)).collect();
        intervals.extend(positive_roots(self.coefficients.clone()));
        intervals.sort();
        intervals
    }
}

/// The interval from `start * 2^exponent` to `(start + 1) * 2^exponent`, and a polynomial whose
/// roots between 0 and 1 correspond to the roots there.
#[derive(Clone)]
struct Piece {
    poly: Vec<Integer>,
    start: Integer,
    exponent: i64,
}

impl Piece {
    /// A bound on the bytes of the polynomial once each coefficient has `more` bits more.
    fn bytes(&self, more: f64) -> f64 {
        let bits = self.poly.iter().map(Integer::bits).max().unwrap_or(0);
        self.poly.len() as f64 * (64.0 + (bits as f64 + more) / 8.0)
    }

    /// Multiplies the width by `2^steps`; the start must then be set to match.
    fn scale(&mut self, steps: i64) {
        let length = self.poly.len();
        budget::reserve(2.0 * self.bytes(length as f64 * steps.unsigned_abs() as f64));
        // SAFETY: `Integer` is an `fmpz`, the length is the vector's own, and the size was reserved.
        unsafe { flint::_fmpz_poly_scale_2exp(self.poly.as_mut_ptr().cast(), length as _, steps) };
        self.exponent += steps;
    }

    /// The two halves. `held` bytes are in use elsewhere.
    fn halves(mut self, held: f64) -> [Self; 2] {
        let (length, one) = (self.poly.len(), Integer::from(1));
        // Halving and shifting each add up to `length` bits, and a fast shift needs room to work in.
        budget::reserve(held + 8.0 * self.bytes(2.0 * length as f64));
        self.scale(-1);
        self.start = &self.start + &self.start;
        let mut right = Self { start: &self.start + &one, ..self.clone() };
        // SAFETY: as in `scale`.
        unsafe { flint::_fmpz_poly_taylor_shift(right.poly.as_mut_ptr().cast(), &one.0, length as _) };
        [self, right]
    }

    /// The number of roots if Descartes' rule of signs shows it to be 0 or 1, and otherwise more.
    fn roots(&self) -> i64 {
        budget::reserve(2.0 * self.bytes(self.poly.len() as f64));
        // SAFETY: reads the vector, whose last coefficient is not zero.
        unsafe { flint::_fmpz_poly_descartes_bound_0_1(self.poly.as_ptr().cast(), self.poly.len() as _, 1) }
    }
}

/// An exponent such that each positive root is below that power of two; `None` if there can be none.
///
/// By Kioustelidis (1986), the roots are at most twice the greatest `|a_i / a_n|^(1 / (n - i))` over
/// the coefficients whose sign is not that of the leading one. FLINT 3.6's function for this is not
/// used, because its result can be too small: 2 for `x^4-x^3-x^2-2x-1`, whose root is 2.066.
fn positive_root_bound(poly: &[Integer]) -> Option<i64> {
    let (leading, rest) = poly.split_last()?;
    let opposed =
        rest.iter().rev().zip(1_i64..).filter(|(coefficient, _)| coefficient.sign() == -leading.sign());
    let exponent = |(coefficient, gap): (&Integer, i64)| {
        let ratio = coefficient.bits() as i64 - leading.bits() as i64 + 1;
        1 + (ratio + gap - 1).div_euclid(gap)
    };
    opposed.map(exponent).max()
}

/// Bisection by Descartes' rule (Collins and Akritas, 1976). No end of an interval is a root,
/// since no root is rational.
fn positive_roots(poly: Vec<Integer>) -> Vec<(Rational, Rational)> {
    let Some(bound) = positive_root_bound(&poly) else { return Vec::new() };
    let mut whole = Piece { poly, start: 0.into(), exponent: 0 };
    whole.scale(bound);
    let (mut fresh, mut crowded, mut found) = (vec![whole], Vec::new(), Vec::new());
    loop {
        for piece in fresh {
            let end = |offset: i64| Rational::dyadic(&(&piece.start + &offset.into()), piece.exponent);
            match piece.roots() {
                0 => {}
                1 => found.push((end(0), end(1))),
                _ => crowded.push((piece.bytes(0.0), piece)),
            }
        }
        let Some((_, piece)) = crowded.pop() else { return found };
        fresh = piece.halves(crowded.iter().map(|(bytes, _)| bytes).sum()).into();
    }
}
