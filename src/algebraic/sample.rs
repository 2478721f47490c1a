//! The rational coordinate of a sector's sample point.

use crate::arith::{Ball, Enclosure, Interval, Rational};

/// A rational number, held in a double where it fits exactly.
#[derive(Clone, Debug, PartialEq)]
pub enum Sample {
    Short(f64),
    Long(Box<Rational>),
}

/// Below this size, doubles hold every integer with room to spare.
const SAFE: f64 = (1u64 << 50) as f64;

impl Sample {
    pub fn new(value: Rational) -> Self {
        let short = value.to_f64();
        if short.abs() < 1e100 && Rational::from_f64(short) == value {
            Self::Short(short)
        } else {
            Self::Long(Box::new(value))
        }
    }

    /// A short dyadic number strictly between two doubles, the one of [`Rational::dyadic_between`].
    #[inline]
    pub(super) fn between(lower: f64, upper: f64) -> Option<Self> {
        if lower < 0.0 && upper > 0.0 {
            return Some(Self::Short(0.0));
        }
        let (sign, near, far) = if upper <= 0.0 { (-1.0_f64, -upper, -lower) } else { (1.0, lower, upper) };
        if !(near < far && near < SAFE) {
            return None;
        }
        // Scaling by a power of two is exact, and the conversion rounds a positive number down.
        let (mut scaled, mut limit, mut step) = (near, far, sign);
        while scaled < SAFE && step.abs() > 1e-100 {
            let next = (scaled as i64 + 1) as f64;
            if next < limit {
                return Some(Self::Short(next * step));
            }
            (scaled, limit, step) = (scaled * 2.0, limit * 2.0, step * 0.5);
        }
        None
    }

    pub fn rational(&self) -> Rational {
        match self {
            Self::Short(value) => Rational::from_f64(*value),
            Self::Long(value) => (**value).clone(),
        }
    }

    #[inline]
    pub(super) fn rough(&self) -> Interval {
        match self {
            Self::Short(value) => Interval::exact(*value),
            Self::Long(value) => Ball::from_rational(value, 64).rough(),
        }
    }

    pub(super) fn ball(&self, precision: u32) -> Ball {
        match self {
            Self::Short(value) => Ball::from_f64(*value, precision),
            Self::Long(value) => Ball::from_rational(value, precision),
        }
    }
}
