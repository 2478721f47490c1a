//! Intervals of doubles, as a midpoint and a radius.
//!
//! Each operation adds a bound on its own rounding error to the radius (Rump, "Fast and parallel
//! interval arithmetic"), so the rounding mode is never switched. The bounds assume rounding to
//! nearest, which `host::prepare_thread` sets on every thread that computes. After an overflow the
//! radius is infinite or NaN, and every test below then answers "not proved".

use super::{Ball, Enclosure, Integer, Sign};

/// The numbers within `radius` of `mid`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Interval {
    pub mid: f64,
    pub radius: f64,
}

/// The relative error of one rounding.
const UNIT: f64 = f64::EPSILON / 2.0;
/// Covers up to 15 roundings in the computation of a radius.
const SLACK: f64 = 1.0 + 16.0 * UNIT;
/// Covers underflow. It is large enough that a product of two radii is not subnormal, and slow.
const TINY: f64 = 1e-150;
const HUGE_LOG: i64 = 1 << 40;

impl Interval {
    pub const WHOLE: Self = Self { mid: 0.0, radius: f64::INFINITY };

    #[inline]
    pub fn exact(mid: f64) -> Self {
        Self { mid, radius: 0.0 }
    }

    /// `mid`, the result of one rounding, with an error of `radius` before that rounding.
    #[inline]
    pub(super) fn rounded(mid: f64, radius: f64) -> Self {
        Self { mid, radius: (radius + mid.abs() * UNIT) * SLACK + TINY }
    }

    pub fn of_integer(value: &Integer) -> Self {
        match value.to_i64() {
            Some(small) if small.abs() < 1 << 53 => Self::exact(small as f64),
            _ => Ball::from_integer(value, Self::WHOLE, 64).rough(),
        }
    }

    /// A double that no number here is below.
    #[inline]
    pub fn lower(&self) -> f64 {
        (self.mid - self.radius).next_down()
    }

    /// A double that no number here is above.
    #[inline]
    pub fn upper(&self) -> f64 {
        (self.mid + self.radius).next_up()
    }
}

/// The `e` with `2^e <= |value| < 2^(e+1)`, for a normal double.
#[inline]
fn exponent(value: f64) -> i64 {
    ((value.to_bits() >> 52) & 0x7ff) as i64 - 1023
}

impl Enclosure for Interval {
    #[inline]
    fn from_f64(value: f64, _: u32) -> Self {
        Self::exact(value)
    }

    #[inline]
    fn from_integer(_: &Integer, rough: Interval, _: u32) -> Self {
        rough
    }

    #[inline]
    fn precision(&self) -> u32 {
        53
    }

    #[inline]
    fn add(&self, other: &Self) -> Self {
        Self::rounded(self.mid + other.mid, self.radius + other.radius)
    }

    #[inline]
    fn sub(&self, other: &Self) -> Self {
        Self::rounded(self.mid - other.mid, self.radius + other.radius)
    }

    #[inline]
    fn mul(&self, other: &Self) -> Self {
        let spread = self.mid.abs() * other.radius + self.radius * (other.mid.abs() + other.radius);
        Self::rounded(self.mid * other.mid, spread)
    }

    #[inline]
    fn div(&self, other: &Self) -> Self {
        let least = other.mid.abs() - other.radius;
        if least > TINY && least.is_finite() {
            let mid = self.mid / other.mid;
            Self::rounded(mid, (self.radius + (mid.abs() + TINY) * other.radius + TINY) / least)
        } else {
            Self::WHOLE
        }
    }

    #[inline]
    fn neg(&self) -> Self {
        Self { mid: -self.mid, radius: self.radius }
    }

    #[inline]
    fn sqrt(&self) -> Self {
        // |sqrt(x) - sqrt(m)| = |x - m| / (sqrt(x) + sqrt(m)) <= r / sqrt(m).
        let mid = self.mid.sqrt();
        Self::rounded(mid, self.radius / mid)
    }

    #[inline]
    fn scale(&self, factor: f64) -> Self {
        Self::rounded(self.mid * factor, self.radius * factor.abs())
    }

    #[inline]
    fn mul_add(&mut self, factor: &Self, addend: &Self) {
        let product = self.mid * factor.mid;
        let own = self.mid.abs() * factor.radius + (product.abs() * UNIT + addend.radius);
        let spread = self.radius * (factor.mid.abs() + factor.radius) + own;
        *self = Self::rounded(product + addend.mid, spread);
    }

    #[inline]
    fn blend(&self, other: &Self, t: f64) -> Self {
        let (left, right) = (self.mid * (1.0 - t), other.mid * t);
        let spread = self.radius * (1.0 - t) + other.radius * t;
        Self::rounded(left + right, spread + (left.abs() + right.abs()) * UNIT)
    }

    #[inline]
    fn power_of_two(exponent: i64, _: u32) -> Self {
        match exponent {
            -1022..=1023 => Self::exact(f64::from_bits(((exponent + 1023) as u64) << 52)),
            _ => Self::WHOLE,
        }
    }

    #[inline]
    fn sign(&self) -> Option<Sign> {
        let sign = if self.mid > 0.0 { Sign::Positive } else { Sign::Negative };
        (self.mid.abs() > self.radius).then_some(sign)
    }

    #[inline]
    fn below(&self, other: &Self) -> bool {
        other.mid - self.mid > (self.radius + other.radius) * SLACK
    }

    #[inline]
    fn midpoint(&self) -> Self {
        if self.mid.is_finite() && self.radius.is_finite() { Self::exact(self.mid) } else { Self::WHOLE }
    }

    #[inline]
    fn widen(&self, size: &Self) -> Self {
        Self::rounded(self.mid, self.radius + size.mid.abs() + size.radius)
    }

    #[inline]
    fn log_upper(&self) -> i64 {
        let most = (self.mid.abs() + self.radius) * SLACK;
        if most.is_finite() { exponent(most) + 1 } else { HUGE_LOG }
    }

    #[inline]
    fn log_lower(&self) -> i64 {
        let least = (self.mid.abs() - self.radius) / SLACK;
        if least >= f64::MIN_POSITIVE { exponent(least) } else { -HUGE_LOG }
    }

    /// Newton's method, with a bisection whenever it leaves the bracket or slows down.
    fn guess_root(coefficients: &[Self], lower: &Self, upper: &Self, first: Sign) -> Self {
        let (mut lower, mut upper) = (lower.mid, upper.mid);
        let mut x = 0.5 * (lower + upper);
        let mut last = upper - lower;
        for _ in 0..200 {
            let (mut value, mut slope) = (0.0, 0.0);
            for coefficient in coefficients.iter().rev() {
                slope = slope * x + value;
                value = value * x + coefficient.mid;
            }
            let step = value / slope;
            if step.abs() <= x.abs() * 1e-9 {
                return Self::exact(x - step).midpoint();
            }
            if (value > 0.0) == (first == Sign::Positive) {
                lower = x
            } else {
                upper = x
            }
            let newton = lower < x - step && x - step < upper && step.abs() <= 0.75 * last;
            let next = if newton { x - step } else { 0.5 * (lower + upper) };
            last = (next - x).abs();
            x = next;
            if last == 0.0 {
                break;
            }
        }
        Self::exact(x).midpoint()
    }
}
