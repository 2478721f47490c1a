//! Polynomials with just the irreducible factors of a resultant or a discriminant.
//!
//! Problems with symmetries have polynomials in `x^2` or another power. Taking that power as the
//! variable lowers the degrees, and spares the factoring of a perfect power afterwards.

use super::Poly;
use super::poly::Exponents;

/// Below this product of degrees, looking for powers costs more than it saves.
const LEAST_PRODUCT: u32 = 8;

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// For each variable the greatest number that divides all its exponents, if any is above 1.
fn strides(polys: &[&Poly]) -> Option<Exponents> {
    let mut strides: Exponents = std::iter::repeat_n(0, polys[0].variables()).collect();
    for (_, exponents) in polys.iter().flat_map(|poly| poly.terms()) {
        strides.iter_mut().zip(exponents).for_each(|(stride, exponent)| *stride = gcd(exponent, *stride));
    }
    strides.iter().any(|&stride| stride > 1).then(|| strides.iter().map(|&stride| stride.max(1)).collect())
}

impl Poly {
    fn with_exponents(&self, strides: &[u32], change: fn(u32, u32) -> u32) -> Self {
        let changed =
            |exponents: Exponents| exponents.iter().zip(strides).map(|(&e, &s)| change(e, s)).collect();
        Self::from_terms(
            self.variables(),
            self.terms().map(|(integer, exponents)| (integer, changed(exponents))),
        )
    }

    fn deflated(&self, strides: &[u32]) -> Self {
        self.with_exponents(strides, |exponent, stride| exponent / stride)
    }

    fn inflated(&self, strides: &[u32]) -> Self {
        let fits =
            |(degree, &stride): (u32, &u32)| u64::from(degree) * u64::from(stride) <= super::poly::MAX_DEGREE;
        super::poly::require(self.degrees().into_iter().zip(strides).all(fits));
        self.with_exponents(strides, |exponent, stride| exponent * stride)
    }

    /// The greatest number that divides all exponents of `variable`; 0 if it does not occur.
    pub fn stride(&self, variable: usize) -> u32 {
        self.terms().fold(0, |stride, (_, exponents)| gcd(exponents[variable], stride))
    }

    /// The polynomial with `change` applied to each exponent of `variable`.
    pub fn map_exponents(&self, variable: usize, change: impl Fn(u32) -> u32) -> Self {
        let terms = self.terms().map(|(integer, mut exponents)| {
            exponents[variable] = change(exponents[variable]);
            (integer, exponents)
        });
        Self::from_terms(self.variables(), terms)
    }

    /// The [`Self::resultant`] or a root of it: that of `f(x^k)` and `g(x^k)` is the `k`-th power of
    /// that of `f` and `g`. If one of the two is linear, it is the resultant itself.
    pub fn eliminant(&self, other: &Self, variable: usize) -> Self {
        let large = self.degree(variable).saturating_mul(other.degree(variable)) >= LEAST_PRODUCT;
        match large.then(|| strides(&[self, other])).flatten() {
            Some(strides) => {
                self.deflated(&strides).resultant(&other.deflated(&strides), variable).inflated(&strides)
            }
            None => self.resultant(other, variable),
        }
    }

    /// A polynomial with the irreducible factors of the [`Self::discriminant`]. Up to a constant,
    /// that of `f(x^k)` is `(lc(f) * f(0))^(k-1)` times the `k`-th power of that of `f`.
    pub fn self_eliminant(&self, variable: usize) -> Self {
        let Some(strides) = (self.degree(variable) > 2).then(|| strides(&[self])).flatten() else {
            return self.discriminant(variable);
        };
        let core = self.deflated(&strides).discriminant(variable).inflated(&strides);
        match strides[variable] {
            1 => core,
            _ => &core * &(&self.leading_coefficient(variable) * &self.coefficient(variable, 0)),
        }
    }
}
