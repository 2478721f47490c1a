//! Bounds on the size of a result, so that FLINT is never asked for more memory than there is.

use flint3_sys as flint;

use super::integer::require_bits;
use super::poly::{MAX_DEGREE, require};
use super::{Integer, Poly, work};
use crate::runtime::budget;

/// Whether a faster method may take `bytes`, where a leaner one would do too.
pub(super) fn affordable(bytes: f64) -> bool {
    bytes < 65536.0 || bytes < budget::current().map_or(1e9, |budget| budget.limits.memory as f64 / 4.0)
}

impl Poly {
    /// The most bits in a coefficient.
    pub fn bits(&self) -> u64 {
        // SAFETY: reads an initialised polynomial.
        unsafe { flint::fmpz_mpoly_max_bits(&self.raw) }.unsigned_abs()
    }

    /// The sum of the coefficients' sizes.
    pub(super) fn norm(&self) -> Integer {
        self.integers().iter().fold(Integer::default(), |sum, coefficient| &sum + &coefficient.abs())
    }

    /// About how many bytes a polynomial in these variables takes.
    pub(super) fn bytes_for(&self, terms: f64, bits: f64) -> f64 {
        terms * (16.0 + 2.0 * self.variables() as f64 + if bits > 62.0 { 48.0 + bits / 8.0 } else { 0.0 })
    }

    /// About how many bytes this polynomial takes.
    pub fn bytes(&self) -> usize {
        self.bytes_for(self.len() as f64, self.bits() as f64) as usize
    }

    /// Bounds the terms of a polynomial from its degrees, and stops at too high a degree.
    pub(super) fn terms_within(degrees: impl Iterator<Item = u64>, total: u64) -> f64 {
        let (mut in_box, mut in_simplex, mut used) = (1.0, 1.0, 0.0);
        for degree in degrees.filter(|&degree| degree > 0) {
            require(degree <= MAX_DEGREE);
            used += 1.0;
            in_box *= degree as f64 + 1.0;
            in_simplex *= (total as f64 + used) / used;
        }
        f64::min(in_box, in_simplex)
    }

    /// A bound on the bytes of `self * other`.
    pub fn product_bytes(&self, other: &Self) -> f64 {
        self.bytes_of_product(other, self.product_bits(other))
    }

    fn product_bits(&self, other: &Self) -> f64 {
        (self.bits() + other.bits() + u64::from(self.len().min(other.len()).max(1).ilog2()) + 1) as f64
    }

    /// Reserves room for `self * other`, and tells whether FLINT may choose the method.
    ///
    /// Where the box of the product's degrees has fewer places than there are pairs of terms, FLINT
    /// may fill all of it with numbers of the greatest length. Its FFT then holds both operands
    /// and the product, each padded to up to four times that size.
    pub(super) fn reserve_product(&self, other: &Self) -> bool {
        let (pairs, bits) = (self.len() as f64 * other.len() as f64, self.product_bits(other));
        let bytes = self.bytes_of_product(other, bits);
        budget::reserve(3.0 * bytes);
        require_bits(bits);
        work::count(0.2 + pairs.min(bytes) * work::of_product(bits / 2.0));
        if self.variables() > 1 && self.len().min(other.len()) < 20 {
            return true;
        }
        let sides = self.degrees().into_iter().zip(other.degrees()).map(|(a, b)| f64::from(a + b + 1));
        let places: f64 = sides.product();
        if places > if self.variables() > 1 { pairs / 32.0 } else { pairs + 1.0 } {
            return true;
        }
        let dense = places * (32.0 + 14.0 * bits / 8.0);
        affordable(dense) && {
            budget::reserve(dense + bytes);
            true
        }
    }

    fn bytes_of_product(&self, other: &Self, bits: f64) -> f64 {
        let pairs = self.len() as f64 * other.len() as f64;
        if pairs * bits.max(64.0) < 4e6 {
            return self.bytes_for(pairs, bits);
        }
        let degrees = self.degrees().into_iter().zip(other.degrees()).map(|(a, b)| u64::from(a + b));
        let terms = Self::terms_within(degrees, self.total_degree() + other.total_degree());
        self.bytes_for(terms.min(pairs), bits)
    }

    /// A bound on the bytes of `self^exponent`.
    pub fn power_bytes(&self, exponent: u32) -> f64 {
        let times = u64::from(exponent);
        let degrees = self.degrees().into_iter().map(|degree| u64::from(degree) * times);
        let terms = Self::terms_within(degrees, self.total_degree() * times);
        let choices = (1..self.len()).map(|k| (f64::from(exponent) + k as f64) / k as f64).product();
        self.bytes_for(terms.min(choices), (&self.norm() - &1.into()).bits() as f64 * f64::from(exponent))
    }
}
