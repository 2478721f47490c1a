//! Greatest common divisors and factorisation over the integers.

use std::mem::ManuallyDrop;

use flint3_sys as flint;

use super::poly::require;
use super::watched::{self, watched};
use super::{Integer, Poly};
use crate::runtime::budget;

/// Up to this number of terms and this degree, a discriminant is cheaper than FLINT's factoring.
const SHORT: usize = 40;
const LOW: u64 = 24;

/// The gcd, up to a constant, of polynomials that are not all zero.
fn common_divisor(mut polys: Vec<Poly>) -> Poly {
    polys.retain(|poly| !poly.is_zero());
    polys.sort_by_key(|poly| (poly.level() > 0, poly.len()));
    let common = |common: Poly, next: Poly| if common.level() == 0 { common } else { common.gcd(&next) };
    polys.into_iter().reduce(common).expect("a polynomial that is not zero")
}

impl Poly {
    /// Reserves room for the dense images that FLINT's gcd and factoring work with.
    fn reserve_for_factoring(&self) {
        let mut degrees = self.degrees();
        degrees.sort_unstable();
        let plane: f64 = degrees.iter().rev().take(2).map(|&degree| f64::from(degree) + 1.0).product();
        let bits = (self.bits() + self.total_degree()) as f64;
        let terms = plane.max(self.len() as f64);
        budget::reserve(8.0 * self.bytes_for(terms, bits));
        let highest = degrees.last().copied().map_or(0.0, f64::from);
        super::work::count(30.0 + self.len() as f64 * highest * (0.1 + super::work::of_product(bits)));
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.reserve_for_factoring();
        other.reserve_for_factoring();
        let (mut result, context) = (ManuallyDrop::new(self.zero_like(other)), self.context());
        // SAFETY: all three are initialised in one context, and the result is owned only after the call.
        let done =
            unsafe { watched(|| watched::fmpz_mpoly_gcd(&mut result.raw, &self.raw, &other.raw, context)) };
        let result = ManuallyDrop::into_inner(result);
        require(done != 0);
        result
    }

    /// The distinct irreducible factors that are not constant, normalised and sorted, with their
    /// multiplicities. Their product is `self` over a constant of sign `self.leading_sign()`.
    pub fn factor(&self) -> Vec<(Self, u32)> {
        let degrees = self.degrees();
        let used: Vec<usize> = (0..self.variables()).filter(|&variable| degrees[variable] > 0).collect();
        let Some(&lowest) = used.iter().min_by_key(|&&variable| degrees[variable]) else { return Vec::new() };
        if degrees[lowest] <= 2 && self.is_plainly_irreducible(lowest) {
            return vec![(self.clone().normalised(), 1)];
        }
        self.reserve_for_factoring();
        let factors = match used[..] {
            [variable] => self.factor_in_one(variable),
            _ if used.len() == self.variables() => self.factor_in_all(),
            // FLINT's time grows quickly with the number of variables, used or not.
            _ => {
                let mut places = vec![0; self.variables()];
                used.iter().enumerate().for_each(|(place, &variable)| places[variable] = place);
                let narrow = self.rename(used.len(), &places).factor_in_all();
                narrow
                    .into_iter()
                    .map(|(factor, power)| (factor.rename(self.variables(), &used), power))
                    .collect()
            }
        };
        let mut factors: Vec<_> =
            factors.into_iter().map(|(factor, power)| (factor.normalised(), power)).collect();
        factors.sort();
        factors
    }

    /// For degree 1 or 2 in `variable`. With coprime coefficients each factor has that variable, and
    /// by Gauss's lemma a quadratic then splits only if its discriminant is a square.
    fn is_plainly_irreducible(&self, variable: usize) -> bool {
        let coefficients = self.coefficients(variable);
        if let [c, b, a] = &coefficients[..]
            && (self.len() > SHORT
                || self.total_degree() > LOW
                || (&(b * b) - &(a * c).scale(&4.into())).is_square())
        {
            return false;
        }
        common_divisor(coefficients).level() == 0
    }

    /// `self`, which is not zero, without the factors in which `variable` does not occur.
    pub fn primitive_in(&self, variable: usize) -> Self {
        let common = common_divisor(self.coefficients(variable));
        if common.level() == 0 { self.clone() } else { self.divide_exactly(&common.normalised()) }
    }

    fn is_square(&self) -> bool {
        self.reserve_for_factoring();
        let mut root = Self::zero(self.variables());
        // SAFETY: both are initialised in one context, and the last argument asks for a proof.
        unsafe { flint::fmpz_mpoly_sqrt_heap(&mut root.raw, &self.raw, self.context(), 1) != 0 }
    }

    fn factor_in_one(&self, variable: usize) -> Vec<(Self, u32)> {
        let mut dense = vec![Integer::default(); self.degree(variable) as usize + 1];
        self.terms().for_each(|(integer, exponents)| dense[exponents[variable] as usize] = integer.clone());
        if super::degree_pattern::is_proved_irreducible(&dense) {
            return vec![(self.clone(), 1)];
        }
        let length = dense.len() as _;
        let view = flint::fmpz_poly_struct { coeffs: dense.as_mut_ptr().cast(), alloc: length, length };
        // SAFETY: FLINT only reads the view, whose last coefficient is not zero. The list is initialised
        // before use and cleared after, and the coefficients of its `num` factors are copied before that.
        let factors: Vec<(Vec<Integer>, u32)> = unsafe {
            let mut list: flint::fmpz_poly_factor_struct = std::mem::zeroed();
            flint::fmpz_poly_factor_init(&mut list);
            watched(|| watched::fmpz_poly_factor(&mut list, &view));
            let copy = |index| {
                let factor = &*list.p.add(index);
                let coefficients =
                    std::slice::from_raw_parts(factor.coeffs.cast::<Integer>(), factor.length as _);
                (coefficients.to_vec(), *list.exp.add(index) as u32)
            };
            let factors = (0..list.num as usize).map(copy).collect();
            flint::fmpz_poly_factor_clear(&mut list);
            factors
        };
        let exponents =
            |power: u32| (0..self.variables()).map(|v| if v == variable { power } else { 0 }).collect();
        let sparse = |dense: Vec<Integer>| {
            Self::from_terms(self.variables(), dense.into_iter().zip((0..).map(exponents)))
        };
        factors.into_iter().map(|(dense, power)| (sparse(dense), power)).collect()
    }

    pub(super) fn factor_in_all(&self) -> Vec<(Self, u32)> {
        let context = self.context();
        // SAFETY: the list is initialised before use and cleared after. Each of its `num` factors
        // is swapped for an empty polynomial, so nothing is owned twice.
        let (done, factors) = unsafe {
            let mut list: flint::fmpz_mpoly_factor_struct = std::mem::zeroed();
            flint::fmpz_mpoly_factor_init(&mut list, context);
            let done = watched(|| watched::fmpz_mpoly_factor(&mut list, &self.raw, context)) != 0;
            let take = |index| {
                let mut factor = Self::zero(self.variables());
                std::ptr::swap(&mut factor.raw, list.poly.add(index));
                (factor, *list.exp.add(index) as u32)
            };
            let factors: Vec<_> = (0..list.num as usize).map(take).collect();
            flint::fmpz_mpoly_factor_clear(&mut list, context);
            (done, factors)
        };
        require(done);
        factors
    }
}
