//! Greatest common divisors and factorisation over the integers.

use flint3_sys as flint;

use super::Poly;
use super::poly::require;
use crate::budget;

impl Poly {
    /// Reserves room for the dense images that FLINT's gcd and factoring work with.
    fn reserve_for_factoring(&self) {
        let mut degrees = self.degrees();
        degrees.sort_unstable();
        let plane: f64 = degrees.iter().rev().take(2).map(|&degree| f64::from(degree) + 1.0).product();
        let bits = (self.bits() + self.total_degree()) as f64;
        budget::reserve(8.0 * self.bytes_for(plane.max(self.len() as f64), bits));
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.reserve_for_factoring();
        other.reserve_for_factoring();
        let mut result = self.zero_like(other);
        // SAFETY: all three are initialised in one context.
        require(
            unsafe { flint::fmpz_mpoly_gcd(&mut result.raw, &self.raw, &other.raw, self.context()) } != 0,
        );
        result
    }

    /// The distinct irreducible factors that are not constant, normalised and sorted, with their
    /// multiplicities. Their product is `self` over a constant of sign `self.leading_sign()`.
    pub fn factor(&self) -> Vec<(Self, u32)> {
        match self.total_degree() {
            0 => return Vec::new(),
            1 => return vec![(self.clone().normalised(), 1)],
            _ => self.reserve_for_factoring(),
        }
        // FLINT's time grows quickly with the number of variables, used or not.
        if self.variables() > 12 {
            let degrees = self.degrees();
            let used: Vec<usize> = (0..self.variables()).filter(|&variable| degrees[variable] > 0).collect();
            if used.len() < self.variables() {
                let mut places = vec![0; self.variables()];
                used.iter().enumerate().for_each(|(place, &variable)| places[variable] = place);
                let back = |(factor, power): (Self, u32)| (factor.rename(self.variables(), &used), power);
                let mut factors: Vec<_> =
                    self.rename(used.len(), &places).factor().into_iter().map(back).collect();
                factors.sort();
                return factors;
            }
        }
        let context = self.context();
        // SAFETY: the list is initialised before use and cleared after. Each of its `num` factors
        // is swapped for an empty polynomial, so nothing is owned twice.
        let (done, factors) = unsafe {
            let mut list: flint::fmpz_mpoly_factor_struct = std::mem::zeroed();
            flint::fmpz_mpoly_factor_init(&mut list, context);
            let done = flint::fmpz_mpoly_factor(&mut list, &self.raw, context) != 0;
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
        let mut factors: Vec<_> =
            factors.into_iter().map(|(factor, power)| (factor.normalised(), power)).collect();
        factors.sort();
        factors
    }
}
