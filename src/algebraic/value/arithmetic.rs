//! Arithmetic on real algebraic numbers.
//!
//! A result is one more coordinate over the point of its operands, so its minimal polynomial comes from
//! the engine's own resultants, which can be sized and stopped. FLINT's `qqbar` can be neither.

use super::Algebraic;
use crate::algebraic::{Point, Table};
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::error::{Error, Result};
use crate::runtime::{self, budget};

/// The greatest exponent of a power, and the greatest index of a root.
const MAX_EXPONENT: u32 = 1_000_000;
const MAX_INDEX: u32 = 10_000;

fn division_by_zero() -> Error {
    Error::invalid("division by zero")
}

impl Algebraic {
    /// A real root of `poly` in its last variable, where `values` are put for the others. Roots count
    /// from 1 on the left and from -1 on the right. `None` if there are too few, or all numbers are roots.
    pub(crate) fn root_over(poly: &Poly, values: &[Self], root: i64) -> Option<Self> {
        Self::roots_over(poly, values, |count| {
            let place = if root < 0 { count as i64 + root } else { root - 1 };
            usize::try_from(place).ok().filter(|&place| place < count).into_iter().collect()
        })?
        .pop()
    }

    /// Those real roots, numbered from 0, that `choose` picks once it is told their count.
    pub(crate) fn roots_over(
        poly: &Poly,
        values: &[Self],
        choose: impl FnOnce(usize) -> Vec<usize>,
    ) -> Option<Vec<Self>> {
        assert_eq!(poly.variables(), values.len() + 1);
        let poly = poly.substitute(&values.iter().map(Self::as_rational).collect::<Vec<_>>());
        // Equal values share a variable, which keeps the degrees down.
        let (degrees, mut used) = (poly.degrees(), Vec::<&Self>::new());
        let mut places = vec![0; values.len()];
        for (variable, value) in values.iter().enumerate().filter(|(variable, _)| degrees[*variable] > 0) {
            places[variable] = used.iter().position(|&other| other == value).unwrap_or_else(|| {
                used.push(value);
                used.len() - 1
            });
        }
        places.push(used.len());
        let (variables, table) = (used.len() + 1, Table::default());
        let point =
            used.iter().fold(Point::origin(&table), |point, value| point.with_number(value, variables));
        let id = table.intern(poly.rename(variables, &places));
        if point.nullifies(id) {
            return None;
        }
        let mut stack = crate::algebraic::Stack::default();
        stack.build(&point, Some(id).filter(|&id| table.level(id) == variables).as_slice());
        let root = |place: usize| stack.point(&point, 2 * place + 1, None).algebraic();
        Some(choose(stack.len() / 2).into_iter().map(root).collect())
    }

    /// `numerator / denominator` with `values` put for the variables; `None` where the denominator vanishes.
    pub(crate) fn quotient_at(numerator: &Poly, denominator: &Poly, values: &[Self]) -> Option<Self> {
        let (count, places) = (values.len() + 1, (0..values.len()).collect::<Vec<_>>());
        let scaled = &denominator.rename(count, &places) * &Poly::power(count, values.len(), 1);
        Self::root_over(&(&scaled - &numerator.rename(count, &places)), values, 1)
    }

    /// An operation, given on rationals, and as a numerator and a denominator in its two operands.
    fn binary(
        &self,
        other: &Self,
        on_rationals: fn(&Rational, &Rational) -> Rational,
        as_quotient: fn(&Poly, &Poly, Poly) -> (Poly, Poly),
    ) -> Result<Self> {
        if let Some((a, b)) = self.as_short().zip(other.as_short()) {
            return Ok(on_rationals(a, b).into());
        }
        let operands = [self.clone(), other.clone()];
        runtime::call(move || {
            if let [Some(a), Some(b)] = operands.each_ref().map(Self::as_rational) {
                let parts = [a.numerator(), a.denominator(), b.numerator(), b.denominator()];
                budget::reserve(2.0 * parts.map(Integer::bits).iter().sum::<u64>() as f64);
                return Ok(on_rationals(a, b).into());
            }
            let (numerator, denominator) =
                as_quotient(&Poly::power(2, 0, 1), &Poly::power(2, 1, 1), Poly::constant(2, &1.into()));
            Self::quotient_at(&numerator, &denominator, &operands).ok_or_else(division_by_zero)
        })
    }

    /// The sum.
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.binary(other, |a, b| a + b, |a, b, one| (a + b, one))
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        self.binary(other, |a, b| a - b, |a, b, one| (a - b, one))
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        self.binary(other, |a, b| a * b, |a, b, one| (a * b, one))
    }

    /// The quotient. Division by zero is an error.
    pub fn div(&self, other: &Self) -> Result<Self> {
        if other.sign() == Sign::Zero {
            return Err(division_by_zero());
        }
        self.binary(other, |a, b| a / b, |a, b, _| (a.clone(), b.clone()))
    }

    /// The number with the other sign.
    pub fn neg(&self) -> Result<Self> {
        Self::from(0).sub(self)
    }

    /// The absolute value.
    pub fn abs(&self) -> Result<Self> {
        if self.sign() == Sign::Negative { self.neg() } else { Ok(self.clone()) }
    }

    /// The power. `0^0` is 1, and a negative power of zero is an error.
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let Some(size) = u32::try_from(exponent.unsigned_abs()).ok().filter(|&size| size <= MAX_EXPONENT)
        else {
            return Err(Error::invalid(format!(
                "the exponent {exponent} is beyond the limit of {MAX_EXPONENT}"
            )));
        };
        let base = if exponent < 0 { Self::from(1).div(self)? } else { self.clone() };
        runtime::call(move || {
            if let Some(value) = base.as_rational() {
                return Ok(Rational::new(&value.numerator().pow(size), &value.denominator().pow(size)).into());
            }
            let (numerator, denominator) = power_modulo(&base.minimal(), size);
            Self::quotient_at(&numerator, &denominator, &[base]).ok_or_else(division_by_zero)
        })
    }

    /// The real `n`-th root. For even `n` it is the one that is not negative, and a negative number has none.
    pub fn nth_root(&self, n: u32) -> Result<Self> {
        if !(1..=MAX_INDEX).contains(&n) {
            return Err(Error::invalid(format!(
                "the index of a root must be from 1 to {MAX_INDEX}, not {n}"
            )));
        }
        let this = self.clone();
        runtime::call(move || {
            Self::root_over(&(&Poly::power(2, 1, n) - &Poly::power(2, 0, 1)), &[this], -1)
                .ok_or_else(|| Error::invalid("a negative number has no real root of even index"))
        })
    }
}

/// `x^exponent` modulo a polynomial in `x`, as a numerator and a constant denominator.
fn power_modulo(modulus: &Poly, exponent: u32) -> (Poly, Poly) {
    let (x, leading) = (Poly::power(1, 0, 1), modulus.leading_coefficient(0));
    let (mut numerator, mut denominator) = (Poly::constant(1, &1.into()), Poly::constant(1, &1.into()));
    for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
        let square = &numerator * &numerator;
        let product = if exponent >> bit & 1 == 1 { &square * &x } else { square };
        let steps = (product.degree(0) + 1).saturating_sub(modulus.degree(0));
        numerator = product.pseudo_remainder(modulus, 0);
        denominator = &(&denominator * &denominator) * &leading.pow(steps);
        let common = Poly::constant(1, &numerator.content().gcd(&denominator.content()));
        (numerator, denominator) = (numerator.divide_exactly(&common), denominator.divide_exactly(&common));
    }
    (numerator, denominator)
}
