//! Rational numbers and boxes near a point with algebraic coordinates.

use crate::algebraic::{FactorId, Point};
use crate::arith::{Ball, Enclosure, Interval, Rational, Sign};
use crate::runtime::budget;

/// Down to a radius of `2^-ROUGH_BITS`, doubles are tried on a box.
const ROUGH_BITS: i64 = 40;

/// Precisions that double without end, under the limits.
fn precisions() -> impl Iterator<Item = u32> {
    std::iter::successors(Some(128_u32), |bits| {
        budget::reserve(f64::from(*bits) * 256.0);
        bits.checked_mul(2)
    })
}

/// Rational bounds on the last coordinate of `point`, at most `tolerance` apart.
pub fn enclose(point: &Point, tolerance: &Rational) -> (Rational, Rational) {
    let mut all = precisions().map(|precision| point.ball(precision).ends());
    all.find(|(lower, upper)| upper - lower <= *tolerance).expect("enough precision")
}

/// The sign of the last coordinate of `point` minus `value`.
pub fn side(point: &Point, value: &Rational) -> Sign {
    let difference = point.rough()[point.len() - 1].sub(&Ball::from_rational(value, 64).rough());
    difference.sign().unwrap_or_else(|| point.compare(value))
}

/// A short number well above the last coordinates of `lower` and well below those of `upper`.
/// Neither list is empty, and there is such a number.
pub fn between(lower: &[Point], upper: &[Point]) -> Rational {
    let attempt = |precision| {
        let low = lower.iter().map(|point| point.ball(precision).ends().1).max()?;
        let high = upper.iter().map(|point| point.ball(precision).ends().0).min()?;
        let margin = &(&high - &low) / &4.into();
        (low < high).then(|| Rational::dyadic_between(Some(&(&low + &margin)), Some(&(&high - &margin))))
    };
    precisions().find_map(attempt).expect("enough precision")
}

/// A number `e`, at least `bits`, such that `poly` has no zero within `2^-e` of `point` in each
/// coordinate. With `next`, that is the value of one more coordinate. `poly` is not zero at the centre.
pub fn clearance(point: &Point, poly: FactorId, next: Option<&Rational>, mut bits: i64) -> i64 {
    fn is_clear<E: Enclosure>(
        point: &Point,
        poly: FactorId,
        centre: &[E],
        next: Option<E>,
        bits: i64,
    ) -> bool {
        let precision = centre.iter().chain(&next).map(E::precision).max().unwrap_or(53);
        let radius = E::power_of_two(-bits, precision);
        let at: Vec<E> = centre.iter().map(|value| value.widen(&radius)).chain(next).collect();
        point.table().enclose(poly, &at, precision).sign().is_some()
    }
    let rough: Option<Interval> = next.map(|value| Ball::from_rational(value, 64).rough());
    loop {
        budget::check();
        let clear = if bits <= ROUGH_BITS {
            is_clear(point, poly, point.rough(), rough, bits)
        } else {
            let precision =
                precisions().find(|&precision| i64::from(precision) > bits + 64).expect("a precision");
            let next = next.map(|value| Ball::from_rational(value, precision));
            is_clear(point, poly, &point.balls(precision), next, bits)
        };
        if clear {
            return bits;
        }
        bits += 2 + bits / 4;
    }
}
