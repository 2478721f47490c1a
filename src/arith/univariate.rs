//! Real roots of integer polynomials in one variable.

use flint3_sys as flint;

use super::{Ball, Integer};
use crate::budget;

/// A squarefree integer polynomial of positive degree.
pub struct Univariate {
    /// Constant first; the last is not zero.
    coefficients: Vec<Integer>,
}

impl Univariate {
    /// The caller vouches that the polynomial is squarefree: FLINT would not end on another.
    pub fn squarefree(coefficients: Vec<Integer>) -> Self {
        assert!(coefficients.len() > 1 && coefficients.last().is_some_and(|c| !c.is_zero()));
        Self { coefficients }
    }

    /// A view that FLINT may read but must not change or free.
    fn view(&self) -> flint::fmpz_poly_struct {
        let length = self.coefficients.len() as flint::slong;
        let coeffs = self.coefficients.as_ptr().cast_mut().cast();
        flint::fmpz_poly_struct { coeffs, alloc: length, length }
    }

    /// Disjoint enclosures of all real roots, in order, each with `precision` right bits.
    pub fn real_roots(&self, precision: u32) -> Vec<Ball> {
        let length = self.coefficients.len();
        let bits = self.coefficients.iter().map(Integer::bits).max().unwrap_or(0);
        // Each Taylor shift of Descartes' method adds about `length` bits to each coefficient.
        budget::reserve(length as f64 * (bits as f64 + f64::from(precision) + 8.0 * length as f64));
        // SAFETY: all bits zero is an initialised `arb`.
        let mut raw: Vec<flint::arb_struct> = (0..length).map(|_| unsafe { std::mem::zeroed() }).collect();
        // SAFETY: `raw` has room for every root, and the polynomial is squarefree and not constant.
        let count =
            unsafe { flint::arb_fmpz_poly_real_roots(raw.as_mut_ptr(), &self.view(), 0, precision.into()) };
        let own = |raw| {
            let mut ball = Ball::zero(precision);
            ball.raw = raw;
            ball
        };
        let mut roots: Vec<Ball> = raw.into_iter().map(own).collect();
        roots.truncate(count as usize);
        roots
    }

    /// The root that `isolating` holds, and holds alone, to `precision` bits.
    pub fn refine(&self, isolating: &Ball, precision: u32) -> Ball {
        if isolating.accuracy() >= precision.into() {
            return isolating.clone().at_precision(precision);
        }
        let mut root = Ball::zero(precision);
        let (poly, bits) = (self.view(), precision.into());
        // SAFETY: all are initialised, and the ball isolates a simple root, as FLINT requires.
        unsafe { flint::arb_fmpz_poly_refine_root_arb(&mut root.raw, &poly, &isolating.raw, bits) };
        root
    }
}
