//! Isolating the real roots of an integer polynomial in one variable.

use flint3_sys as flint;

use super::{Integer, Rational, Sign};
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

/// The interval from `start * 2^exponent` to `(start + 1) * 2^exponent`, and a positive multiple of the
/// polynomial's Bernstein coefficients there. Low bits are cut off, so that the numbers stay short.
struct Piece {
    coefficients: Vec<Integer>,
    /// Each coefficient is off by less than 2 to this power. `None` while they are exact.
    error: Option<u64>,
    start: Integer,
    exponent: i64,
}

fn bytes(coefficients: &[Integer], more: f64) -> f64 {
    let bits = coefficients.iter().map(Integer::bits).max().unwrap_or(0);
    coefficients.len() as f64 * (64.0 + (bits as f64 + more) / 8.0)
}

/// Adds to each of the first `count` entries the next one, as it was.
fn add_neighbours(row: &mut [Integer], count: usize) {
    if count % 64 == 63 {
        budget::check();
    }
    assert!(count < row.len());
    let first = row.as_mut_ptr().cast::<flint::fmpz>();
    // SAFETY: `Integer` is an `fmpz`, both places lie in the row, and a sum may replace its operand.
    (0..count).for_each(|k| unsafe { flint::fmpz_add(first.add(k), first.add(k), first.add(k + 1)) });
}

impl Piece {
    /// The piece from 0 to `2^exponent`.
    fn new(mut poly: Vec<Integer>, exponent: i64) -> Self {
        let degree = poly.len() - 1;
        budget::reserve(8.0 * bytes(&poly, poly.len() as f64 * (exponent.unsigned_abs() as f64 + 3.0)));
        let one = Integer::from(1);
        // SAFETY: `Integer` is an `fmpz`, the length is the vector's own, and the size was reserved.
        unsafe {
            flint::_fmpz_poly_scale_2exp(poly.as_mut_ptr().cast(), poly.len() as _, exponent);
            poly.reverse();
            flint::_fmpz_poly_taylor_shift(poly.as_mut_ptr().cast(), &one.0, poly.len() as _);
        }
        poly.reverse();
        // Coefficient `k` is now the wanted one times `binomial(degree, k)`, which divides this number.
        let mut weight = (1..=degree as i64 + 1).fold(one, |all, k| all.lcm(&k.into()));
        for (k, coefficient) in poly.iter_mut().enumerate().filter(|_| degree > 0) {
            *coefficient = &*coefficient * &weight;
            if k < degree {
                weight = (&weight * &(k as i64 + 1).into()).div_floor(&((degree - k) as i64).into());
            }
        }
        Self { coefficients: poly, error: None, start: 0.into(), exponent }
    }

    /// Leaves `kept` bits to the smaller of the values at the two ends.
    fn shortened(mut self, kept: u64) -> Self {
        let ends = [0, self.coefficients.len() - 1].map(|end| self.coefficients[end].bits());
        if let Some(cut @ 1..) = ends[0].min(ends[1]).checked_sub(kept) {
            // SAFETY: each is initialised, and a quotient may replace its operand.
            self.coefficients
                .iter_mut()
                .for_each(|own| unsafe { flint::fmpz_fdiv_q_2exp(&mut own.0, &own.0, cut) });
            self.error = Some(self.error.map_or(0, |bits| bits.saturating_sub(cut) + 1));
        }
        self
    }

    /// The two halves, by de Casteljau's algorithm. `held` bytes are in use elsewhere.
    fn halves(self, held: f64) -> [Self; 2] {
        let (mut right, mut left) = (self.coefficients, Vec::new());
        let degree = right.len() - 1;
        budget::reserve(held + 4.0 * bytes(&right, degree as f64));
        super::work::count(degree as f64 * (0.01 * degree as f64 + bytes(&right, 0.0) / 16_000.0));
        for count in (0..=degree).rev() {
            left.push(right[0].shifted(count as u64));
            add_neighbours(&mut right, count);
        }
        let right = right.iter().zip(0..).map(|(own, k)| own.shifted(k)).collect();
        let (error, exponent) = (self.error.map(|bits| bits + degree as u64), self.exponent - 1);
        let start = &self.start + &self.start;
        [(left, start.clone()), (right, &start + &1.into())].map(|(coefficients, start)| Self {
            coefficients,
            error,
            start,
            exponent,
        })
    }

    /// The number of roots if Descartes' rule of signs shows it to be 0 or 1, and otherwise 2.
    /// `None` if too many bits have been cut off to tell the sign at an end.
    fn roots(&self) -> Option<usize> {
        let is_known = |own: &Integer| self.error.is_none_or(|bits| own.bits() > bits + 1);
        let signs: Vec<Sign> =
            self.coefficients.iter().map(Integer::sign).filter(|&sign| sign != Sign::Zero).collect();
        let changes = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
        let ends_known =
            is_known(&self.coefficients[0]) && is_known(&self.coefficients[self.coefficients.len() - 1]);
        ends_known.then(|| if self.coefficients.iter().all(is_known) { changes.min(2) } else { 2 })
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
    let attempt = |kept: u64| {
        let (mut fresh, mut crowded, mut found) =
            (vec![Piece::new(poly.clone(), bound)], Vec::new(), Vec::new());
        loop {
            for piece in fresh {
                let end = |offset: i64| Rational::dyadic(&(&piece.start + &offset.into()), piece.exponent);
                match piece.roots()? {
                    0 => {}
                    1 => found.push((end(0), end(1))),
                    _ => crowded.push((bytes(&piece.coefficients, 0.0), piece.shortened(kept))),
                }
            }
            let Some((_, piece)) = crowded.pop() else { return Some(found) };
            fresh = piece.halves(crowded.iter().map(|(bytes, _)| bytes).sum()).into();
        }
    };
    let mut lengths = std::iter::successors(Some(256 + poly.len() as u64), |bits| bits.checked_mul(4));
    lengths.find_map(attempt).expect("enough bits")
}
