//! Division over the integers, within the memory limit.
//!
//! FLINT divides term by term and learns only at the end that there is a remainder. By then the
//! false quotient can be far larger than any true one. So FLINT gets a division only if all that it
//! could write fits; any other is done one power at a time.

use flint3_sys as flint;

use super::Poly;
use super::size::affordable;
use crate::runtime::budget;

impl Poly {
    /// The quotient, if `divisor` divides `self` over the integers.
    pub fn divide(&self, divisor: &Self) -> Option<Self> {
        self.quotient(divisor, false)
    }

    /// The quotient of a division that is known to be exact.
    pub fn divide_exactly(&self, divisor: &Self) -> Self {
        self.quotient(divisor, true).expect("an exact division")
    }

    fn quotient(&self, divisor: &Self, exact: bool) -> Option<Self> {
        assert!(!divisor.is_zero(), "division by zero");
        if self.is_zero() || divisor.len() == 1 {
            return self.divide_at_once(divisor, self.bytes() as f64);
        }
        let (own, other) = (self.degrees(), divisor.degrees());
        let room: Vec<u32> = own.iter().zip(&other).map(|(a, b)| a.checked_sub(*b)).collect::<Option<_>>()?;
        let sum: f64 = room.iter().copied().map(f64::from).sum();
        // Mahler's bound on the coefficients of a factor.
        let bits = self.bits() as f64 + (self.len() as f64).log2() + sum + 1.0;
        let bytes = if exact {
            let degrees = || room.iter().copied().map(u64::from);
            let in_box = self.bytes_for(degrees().map(|degree| degree as f64 + 1.0).product(), bits);
            let total = || self.total_degree() - divisor.total_degree();
            if in_box < 1e6 { in_box } else { self.bytes_for(Self::terms_within(degrees(), total()), bits) }
        } else if own.iter().filter(|&&degree| degree > 0).count() == 1 {
            // Each step multiplies the size of the remainder by the divisor's at most.
            self.bytes_for(sum + 1.0, bits + (sum + 1.0) * (divisor.bits() + 1) as f64)
        } else {
            f64::INFINITY
        };
        if affordable(bytes) {
            self.divide_at_once(divisor, bytes)
        } else {
            self.divide_in_steps(divisor, exact, &room, bits)
        }
    }

    /// FLINT's division, which writes a quotient of `bytes` at most.
    fn divide_at_once(&self, divisor: &Self, bytes: f64) -> Option<Self> {
        budget::reserve(2.0 * bytes);
        let mut result = self.zero_like(divisor);
        // SAFETY: all are initialised in one context, and the divisor is not zero.
        let exact =
            unsafe { flint::fmpz_mpoly_divides(&mut result.raw, &self.raw, &divisor.raw, self.context()) };
        super::work::count_products(result.len().max(1), divisor.len(), self.integers().first());
        (exact != 0).then_some(result)
    }

    /// Long division in the divisor's last variable. A true quotient has degrees within `room`, and
    /// coefficients of `bits` at most.
    pub(super) fn divide_in_steps(
        &self,
        divisor: &Self,
        exact: bool,
        room: &[u32],
        bits: f64,
    ) -> Option<Self> {
        let variable = divisor.level() - 1;
        let (mut rest, divisor) = (self.coefficients(variable), divisor.coefficients(variable));
        let (leading, tail) = divisor.split_last()?;
        let held = budget::Held::default();
        for top in (tail.len()..rest.len()).rev() {
            let part = rest[top].quotient(leading, exact)?;
            if part.bits() as f64 > bits || part.degrees().iter().zip(room).any(|(own, most)| own > most) {
                return None;
            }
            held.charge(2 * part.bytes());
            for (coefficient, term) in rest[top - tail.len()..top].iter_mut().zip(tail) {
                if !part.is_zero() && !term.is_zero() {
                    let next = &*coefficient - &(&part * term);
                    held.charge(next.bytes().saturating_sub(coefficient.bytes()));
                    *coefficient = next;
                }
            }
            rest[top] = part;
        }
        let (remainder, quotient) = rest.split_at(tail.len());
        remainder
            .iter()
            .all(Self::is_zero)
            .then(|| Self::from_coefficients(self.variables(), variable, quotient))
    }
}
