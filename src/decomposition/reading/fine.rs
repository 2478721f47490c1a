//! Enclosures of about 100 bits, as the sum of two doubles and a radius.
//!
//! Sums and products are Dekker's, whose errors are below 7 u^2 of the operands' size for u = 2^-53 (Joldes,
//! Muller and Popescu, 2017). After an overflow some part is infinite or NaN, and nothing is proved.

use crate::arith::{Ball, Enclosure, Integer, Interval, Sign};

/// 64 u^2.
const ERROR: f64 = 16.0 * f64::EPSILON * f64::EPSILON;
/// Covers the roundings in a radius, and the low parts that it leaves out.
const SLACK: f64 = 1.0 + 16.0 * f64::EPSILON;
/// Covers underflow.
const TINY: f64 = 1e-150;

/// The numbers within `radius` of `high + low`, where `low` is at most a unit in the last place of `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fine {
    high: f64,
    low: f64,
    radius: f64,
}

/// Two halves whose products are exact (Veltkamp).
#[inline]
fn halves(value: f64) -> (f64, f64) {
    let spread = value * 134_217_729.0;
    let upper = spread - (spread - value);
    (upper, value - upper)
}

impl Fine {
    #[inline]
    pub fn exact(high: f64) -> Self {
        Self { high, low: 0.0, radius: 0.0 }
    }

    /// Around `first + second`, which Knuth's sum splits without error.
    #[inline]
    fn around(first: f64, second: f64, radius: f64) -> Self {
        let high = first + second;
        let taken = high - first;
        Self { high, low: (first - (high - taken)) + (second - taken), radius }
    }

    pub fn of_ball(ball: &Ball) -> Self {
        let high = ball.to_f64();
        let rest = ball.sub(&Ball::from_f64(high, 128)).rough();
        Self::around(high, rest.mid, rest.radius)
    }

    pub fn of_integer(value: &Integer) -> Self {
        match Interval::of_integer(value) {
            Interval { mid, radius: 0.0 } => Self::exact(mid),
            rough => Self::of_ball(&Ball::from_integer(value, rough, 128)),
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.high == 0.0 && self.radius == 0.0
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        if self.is_zero() {
            return other;
        }
        let sum = Self::around(self.high, other.high, 0.0);
        let radius = self.radius + other.radius + (self.high.abs() + other.high.abs()) * ERROR;
        Self::around(sum.high, sum.low + (self.low + other.low), radius * SLACK + TINY)
    }

    #[inline]
    pub fn times(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::default();
        }
        let (product, (a, b), (c, d)) = (self.high * other.high, halves(self.high), halves(other.high));
        let lost = ((a * c - product) + a * d + b * c) + b * d;
        let spread = self.high.abs() * other.radius + self.radius * (other.high.abs() + other.radius);
        let radius = (spread + product.abs() * ERROR) * SLACK + TINY;
        Self::around(product, lost + (self.high * other.low + self.low * other.high), radius)
    }

    #[inline]
    pub fn rough(self) -> Interval {
        Interval { mid: self.high, radius: (self.radius + self.low.abs()) * SLACK }
    }

    pub fn sign(self) -> Option<Sign> {
        self.rough().sign()
    }

    /// The double nearest to every number here, if they agree on it.
    #[inline]
    pub fn nearest(self) -> Option<f64> {
        let reach = 2.0 * self.radius + self.low.abs() * f64::EPSILON;
        let agree =
            self.high + (self.low + reach) == self.high && self.high + (self.low - reach) == self.high;
        (agree && self.high.is_finite()).then_some(self.high)
    }

    /// The polynomial with these coefficients, constant first, at this number.
    #[inline]
    pub fn horner(self, coefficients: &[Self]) -> Self {
        coefficients
            .iter()
            .rev()
            .fold(Self::default(), |value, &coefficient| value.times(self).plus(coefficient))
    }

    /// A root of `poly` that is proved to be simple and to lie between `lower` and `upper`, if one is found.
    ///
    /// This is the interval Newton test (Moore): if `x - p(x) / p'(X)` lies in `X`, it holds a simple root.
    pub fn simple_root(poly: &[Self], lower: Interval, upper: Interval) -> Option<Self> {
        let inside = |root: &Self| lower.below(&root.rough()) && root.rough().below(&upper);
        if poly[0].is_zero() && inside(&Self::default()) {
            return poly.get(1)?.sign().map(|_| Self::default());
        }
        let rough: smallvec::SmallVec<[Interval; 12]> =
            poly.iter().map(|coefficient| coefficient.rough()).collect();
        let guess = match rough[..] {
            [constant, slope] => Interval::exact(-constant.mid / slope.mid),
            _ => Interval::guess_root(&rough, &lower, &upper, Self::exact(lower.mid).horner(poly).sign()?),
        };
        let value = Self::exact(guess.mid).horner(poly).rough();
        let step_over = |around: &Interval| value.div(&Interval::horner_with_slope(&rough, around).1);
        let first = step_over(&guess);
        let size = 2.0 * (first.mid.abs() + first.radius);
        let step = step_over(&Interval { mid: guess.mid, radius: size });
        let contracts = size.is_finite() && (step.mid.abs() + step.radius) * SLACK < size;
        Some(Self::around(guess.mid, -step.mid, step.radius)).filter(|root| contracts && inside(root))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::arith::Rational;

    fn holds(fine: Fine, value: &Rational) -> bool {
        let [high, low, radius] = [fine.high, fine.low, fine.radius].map(Rational::from_f64);
        let error = &(value - &high) - &low;
        error <= radius && -&error <= radius
    }

    proptest! {
        #[test]
        fn sums_and_products_enclose(steps in prop::collection::vec((any::<i64>(), 1..i64::MAX, 0..3), 1..12)) {
            let (mut fine, mut value) = (Fine::exact(1.0), Rational::from(1));
            for (numerator, denominator, operation) in steps {
                let random = Rational::new(&numerator.into(), &denominator.into());
                // The last operation cancels all of the high part.
                let next = if operation == 2 { Rational::from_f64(-fine.high) } else { random };
                let other = Fine::of_ball(&Ball::from_rational(&next, 128));
                (fine, value) =
                    if operation == 0 { (fine.times(other), &value * &next) } else { (fine.plus(other), &value + &next) };
                prop_assert!(holds(fine, &value));
                prop_assert!(fine.nearest().is_none_or(|nearest| nearest == value.to_f64()));
            }
        }
    }

    #[test]
    fn only_simple_roots_are_found() {
        let root = |poly: [f64; 4]| {
            Fine::simple_root(&poly.map(Fine::exact), Interval::exact(0.5), Interval::exact(1.75))
        };
        assert_eq!(root([-2.0, 0.0, 1.0, 0.0]).and_then(Fine::nearest), Some(std::f64::consts::SQRT_2));
        assert_eq!(root([1.0, -2.0, 1.0, 0.0]), None);
        assert_eq!(root([-1.0, 3.0, -3.0, 1.0]), None);
        assert_eq!(root([-4.0, 0.0, 1.0, 0.0]), None);
        assert_eq!(root([0.0; 4]), None);
    }
}
