//! Rational numbers of any size.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use flint3_sys as flint;

use super::{Ball, Enclosure, Integer, Sign};

/// A fraction in lowest terms with a positive denominator, laid out as an `fmpq`.
#[derive(Clone, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

type Binary = unsafe extern "C" fn(*mut flint::fmpq, *const flint::fmpq, *const flint::fmpq);

impl Rational {
    pub fn new(numerator: &Integer, denominator: &Integer) -> Self {
        assert!(!denominator.is_zero(), "division by zero");
        let mut result = Self::from(0);
        // SAFETY: all are initialised, and the denominator is not zero.
        unsafe { flint::fmpq_set_fmpz_frac(result.raw_mut(), &numerator.0, &denominator.0) };
        result
    }

    /// `mantissa * 2^exponent`.
    pub fn dyadic(mantissa: &Integer, exponent: i64) -> Self {
        let size = exponent.unsigned_abs();
        if exponent >= 0 || mantissa.is_zero() {
            return mantissa.shifted(size).into();
        }
        Self::new(mantissa, &Integer::from(1).shifted(size))
    }

    /// The exact value of a finite double.
    pub fn from_f64(value: f64) -> Self {
        assert!(value.is_finite(), "not a finite number");
        Ball::from_f64(value, 64).centre()
    }

    /// The nearest double, or the largest one of the same sign.
    pub fn to_f64(&self) -> f64 {
        Ball::from_rational(self, 128).to_f64()
    }

    /// Reads `n` or `n/d`.
    pub fn parse(text: &str) -> Option<Self> {
        let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
        let denominator = Integer::parse(denominator).filter(|value| !value.is_zero())?;
        Some(Self::new(&Integer::parse(numerator)?, &denominator))
    }

    pub(super) fn raw(&self) -> *const flint::fmpq {
        std::ptr::from_ref(self).cast()
    }

    pub(super) fn raw_mut(&mut self) -> *mut flint::fmpq {
        std::ptr::from_mut(self).cast()
    }

    fn binary(&self, other: &Self, operation: Binary) -> Self {
        let parts = [&self.numerator, &self.denominator, &other.numerator, &other.denominator];
        if parts.iter().any(|part| part.to_i64().is_none()) {
            let [a, b, c, d] = parts.map(Integer::bits);
            super::integer::reserve_bits((a.max(b) + c.max(d)) as f64);
            // The gcds cost several products.
            super::work::count(4.0 * super::work::of_product((a.max(b) + c.max(d)) as f64));
        }
        let mut result = Self::from(0);
        // SAFETY: all three are canonical `fmpq`s; the caller that divides has excluded zero.
        unsafe { operation(result.raw_mut(), self.raw(), other.raw()) };
        result
    }

    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    pub fn sign(&self) -> Sign {
        self.numerator.sign()
    }

    pub fn floor(&self) -> Integer {
        self.numerator.div_floor(&self.denominator)
    }

    /// A short dyadic number strictly between the bounds; `None` is an infinite bound.
    pub fn dyadic_between(lower: Option<&Self>, upper: Option<&Self>) -> Self {
        let zero = Self::from(0);
        if upper.is_some_and(|upper| *upper <= zero) {
            return -&Self::dyadic_between(upper.map(Neg::neg).as_ref(), lower.map(Neg::neg).as_ref());
        }
        let Some(lower) = lower.filter(|&lower| *lower >= zero) else { return zero };
        let next = |bits: i64| {
            let scaled = lower * &Self::dyadic(&1.into(), bits);
            Self::dyadic(&(&scaled.floor() + &1.into()), -bits)
        };
        let Some(upper) = upper else { return next(0) };
        let gap = upper - lower;
        assert!(gap > zero, "an empty interval");
        // A step of 2^-enough is shorter than the gap; search for the longest step that fits.
        let mut enough = (gap.denominator.bits() as i64 - gap.numerator.bits() as i64 + 2).max(0);
        let mut too_few = -1;
        while enough - too_few > 1 {
            let middle = (enough + too_few) / 2;
            if next(middle) < *upper { enough = middle } else { too_few = middle }
        }
        next(enough)
    }
}

impl From<Integer> for Rational {
    fn from(numerator: Integer) -> Self {
        Self { numerator, denominator: 1.into() }
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Integer::from(value).into()
    }
}

impl Add for &Rational {
    type Output = Rational;
    fn add(self, other: Self) -> Rational {
        self.binary(other, flint::fmpq_add)
    }
}

impl Sub for &Rational {
    type Output = Rational;
    fn sub(self, other: Self) -> Rational {
        self.binary(other, flint::fmpq_sub)
    }
}

impl Mul for &Rational {
    type Output = Rational;
    fn mul(self, other: Self) -> Rational {
        self.binary(other, flint::fmpq_mul)
    }
}

impl Div for &Rational {
    type Output = Rational;
    fn div(self, other: Self) -> Rational {
        assert!(!other.numerator.is_zero(), "division by zero");
        self.binary(other, flint::fmpq_div)
    }
}

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Rational { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        // SAFETY: reads two canonical `fmpq`s.
        unsafe { flint::fmpq_cmp(self.raw(), other.raw()) }.cmp(&0)
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator.is_one() {
            write!(out, "{}", self.numerator)
        } else {
            write!(out, "{}/{}", self.numerator, self.denominator)
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
