//! Isolating the real roots of an integer polynomial in one variable.

use flint3_sys as flint;

use super::{Integer, Rational};
use crate::budget;

/// An irreducible integer polynomial of degree two or more, so without rational or repeated roots.
pub struct Univariate {
    coefficients: Vec<Integer>,
}

impl Univariate {
    /// The caller vouches that the polynomial is irreducible: FLINT would not end on a repeated root.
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
    /// FLINT's own refinement of these is not used: it cannot be stopped, and for roots of very
    /// different sizes it can run for minutes.
    pub fn isolating_intervals(&self) -> Vec<(Rational, Rational)> {
        let length = self.coefficients.len();
        let bits = self.coefficients.iter().map(Integer::bits).max().unwrap_or(0);
        // Each Taylor shift of Descartes' method adds about `length` bits to each coefficient.
        budget::reserve(length as f64 * (bits as f64 + 8.0 * length as f64));
        let coeffs = self.coefficients.as_ptr().cast_mut().cast();
        let view = flint::fmpz_poly_struct { coeffs, alloc: length as _, length: length as _ };
        let (mut exact, mut starts) = (vec![Rational::from(0); length], vec![Integer::default(); length]);
        let (mut exponents, mut exact_count, mut count) = (vec![0; length], 0, 0);
        // SAFETY: each array has an initialised entry for every root, in FLINT's layout. FLINT only
        // reads the view, which is of a squarefree polynomial that is not constant.
        unsafe {
            let (exact, starts) = (exact.as_mut_ptr().cast(), starts.as_mut_ptr().cast());
            flint::fmpz_poly_isolate_real_roots(
                exact,
                &mut exact_count,
                starts,
                exponents.as_mut_ptr(),
                &mut count,
                &view,
            );
        }
        assert_eq!(exact_count, 0, "a rational root of an irreducible polynomial");
        let interval = |(start, exponent): (&Integer, i64)| {
            (Rational::dyadic(start, exponent), Rational::dyadic(&(start + &1.into()), exponent))
        };
        let mut intervals: Vec<_> = starts.iter().zip(exponents).take(count as usize).map(interval).collect();
        intervals.sort();
        intervals
    }
}
