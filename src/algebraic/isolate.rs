//! Real roots of a squarefree polynomial that is known only through enclosures of its coefficients.
//!
//! Each function fails, with `None`, when the enclosures are too wide to prove its answer. With
//! narrow enough ones it succeeds, because the roots are simple and the degree is right.

use crate::arith::{Ball, Enclosure, Interval, Rational, Sign, Univariate};
use crate::runtime::budget;

/// Working space, kept between calls so that a stack allocates nothing.
#[derive(Default)]
pub struct Isolator<E> {
    /// Bernstein coefficients of the intervals still to be looked at, one after another.
    pending: Vec<E>,
    ends: Vec<(E, E)>,
    side: Vec<E>,
    spare: Vec<E>,
}

/// Beyond this an exponent stands for zero or infinity; see [`Enclosure::log_upper`].
const MAX_LOG: i64 = 1 << 38;
/// Where to cut an interval. The later ones are for when a root is too near the earlier.
const CUTS: [f64; 3] = [0.5, 0.40625, 0.59375];
/// Stretches the root bound, so that the cuts avoid the short dyadic numbers where roots often lie.
const STRETCH: f64 = 1.037109375;

impl<E: Enclosure> Isolator<E> {
    /// Sets `roots` to disjoint enclosures of all real roots, in order. The constant comes first.
    #[inline]
    pub fn isolate(&mut self, poly: &[E], roots: &mut Vec<E>) -> Option<()> {
        roots.clear();
        let leading = poly.last()?.sign()?;
        match poly {
            [_] => {}
            [b, a] => roots.push(b.div(a).neg()),
            [c, b, a] => {
                let discriminant = b.mul(b).sub(&a.mul(c).scale(4.0));
                if discriminant.sign()? == Sign::Positive {
                    // Of the two formulae for each root, the one without cancellation.
                    let (root, negative) = (discriminant.sqrt(), b.sign() == Some(Sign::Negative));
                    let q = if negative { b.sub(&root) } else { b.add(&root) }.scale(-0.5);
                    let (far, near) = (q.div(a), c.div(&q));
                    let far_first = negative == (leading == Sign::Negative);
                    roots.extend(if far_first { [far, near] } else { [near, far] });
                }
            }
            _ => self.descartes(poly, roots)?,
        }
        let finite = roots.iter().all(|root| root.log_upper() < 1 << 39);
        (finite && roots.windows(2).all(|pair| pair[0].below(&pair[1]))).then_some(())
    }

    /// Descartes' rule counts the roots, and as many are then certified one by one. The caller's
    /// check that they are disjoint completes the proof that each enclosure holds exactly one.
    fn descartes(&mut self, poly: &[E], roots: &mut Vec<E>) -> Option<()> {
        let degree = poly.len() - 1;
        let precision = poly.iter().map(E::precision).max()?;
        // Fujiwara's bound: every root is smaller than 2^log_bound.
        let lowest = poly[degree].log_lower();
        let ratio = |(index, c): (usize, &E)| {
            ((c.log_upper() - lowest) as f64 / (degree - index) as f64).ceil() as i64
        };
        let log_bound = 1 + poly[..degree].iter().enumerate().map(ratio).max()?;
        if log_bound.abs() > MAX_LOG {
            return None;
        }
        let bound = E::power_of_two(log_bound, precision).scale(STRETCH).midpoint();
        bound.sign()?;
        // If a root may lie at zero, it is set apart in (-gap, gap), where the slope keeps its sign.
        let (mut gap, mut central) = (None, None);
        if poly[0].sign().is_none() {
            poly[1].sign()?;
            let log_gap =
                (poly[0].log_upper() - poly[1].log_lower() + 2).max(log_bound - 4 * i64::from(precision));
            let size = E::power_of_two(log_gap, precision);
            let zero = E::from_f64(0.0, precision);
            central = Some(newton_inside(poly, &zero, &poly[0], &zero.widen(&size.scale(1.5)), &size)?);
            gap = Some(size);
        }
        self.one_side(poly, true, gap.as_ref(), &bound, roots)?;
        roots.reverse();
        roots.extend(central);
        self.one_side(poly, false, gap.as_ref(), &bound, roots)
    }

    /// The roots beyond `gap` on one side of zero, nearest first.
    fn one_side(
        &mut self,
        poly: &[E],
        mirror: bool,
        gap: Option<&E>,
        bound: &E,
        roots: &mut Vec<E>,
    ) -> Option<()> {
        let (length, Self { pending, ends, side, spare }) = (poly.len(), self);
        side.clear();
        side.extend(
            poly.iter().enumerate().map(|(i, c)| if mirror && i % 2 == 1 { c.neg() } else { c.clone() }),
        );
        if let Some(gap) = gap {
            taylor_shift(side, gap);
        }
        let mut certify = |lower: &E, upper: &E, first: Sign| {
            let guess = E::guess_root(side, lower, upper, first);
            let guess = gap.map_or(guess.clone(), |gap| guess.add(gap).midpoint());
            roots.push(certify(poly, &if mirror { guess.neg() } else { guess })?);
            Some(())
        };
        let zero = E::from_f64(0.0, bound.precision());
        match variations(side)? {
            0 => return Some(()),
            1 => return certify(&zero, bound, side[0].sign()?),
            _ => bernstein(side, bound, pending),
        }
        ends.clear();
        ends.push((zero, bound.clone()));
        let mut cuts_left = 4 * bound.precision() as usize * length;
        while let Some((lower, upper)) = ends.pop() {
            let start = pending.len() - length;
            match variations(&pending[start..])? {
                0 => pending.truncate(start),
                1 => {
                    certify(&lower, &upper, pending[start].sign()?)?;
                    pending.truncate(start);
                }
                _ => {
                    cuts_left = cuts_left.checked_sub(1)?;
                    if length > 16 || bound.precision() > 64 {
                        budget::reserve(pending.len() as f64 * (64.0 + f64::from(bound.precision()) / 8.0));
                    }
                    let t = CUTS.into_iter().find(|&t| cut(pending, start, spare, t))?;
                    let middle = lower.blend(&upper, t).midpoint();
                    ends.extend([(middle.clone(), upper), (lower, middle)]);
                }
            }
        }
        Some(())
    }
}

/// The number of sign changes, or 2 for "perhaps more than one". Both ends must have a sign.
#[inline]
fn variations<E: Enclosure>(sequence: &[E]) -> Option<u32> {
    let (mut previous, mut changes, mut unknown) = (sequence[0].sign()?, 0, 0);
    sequence[sequence.len() - 1].sign()?;
    for element in &sequence[1..] {
        let Some(sign) = element.sign() else {
            unknown += 1;
            continue;
        };
        // One unknown sign between two opposite ones cannot add a change.
        changes += if unknown > u32::from(sign != previous) { 2 } else { u32::from(sign != previous) };
        (previous, unknown) = (sign, 0);
    }
    Some(changes.min(2))
}

/// Turns `p(x)` into `p(x + shift)`.
fn taylor_shift<E: Enclosure>(poly: &mut [E], shift: &E) {
    for first in 0..poly.len() - 1 {
        for index in (first..poly.len() - 1).rev() {
            poly[index] = poly[index + 1].mul(shift).add(&poly[index]);
        }
    }
}

/// Sets `out` to the Bernstein coefficients on `[0, bound]`.
fn bernstein<E: Enclosure>(poly: &[E], bound: &E, out: &mut Vec<E>) {
    let degree = poly.len() - 1;
    // The weight of coefficient i is bound^i / binomial(degree, i).
    let mut weight = E::from_f64(1.0, bound.precision());
    out.clear();
    out.push(poly[0].clone());
    for (index, coefficient) in poly.iter().enumerate().skip(1) {
        let divisor = E::from_f64((degree + 1 - index) as f64, bound.precision());
        weight = weight.mul(&bound.scale(index as f64).div(&divisor));
        out.push(coefficient.mul(&weight));
    }
    for first in 1..=degree {
        for index in (first..=degree).rev() {
            out[index] = out[index].add(&out[index - 1]);
        }
    }
}

/// De Casteljau's algorithm: replaces the coefficients from `start` on by those right of `t` and
/// then those left of it. Changes nothing, and says so, if the sign at `t` is not proved.
#[inline]
fn cut<E: Enclosure>(pending: &mut Vec<E>, start: usize, right: &mut Vec<E>, t: f64) -> bool {
    let end = pending.len();
    right.clear();
    right.extend_from_slice(&pending[start..]);
    for remaining in (0..right.len()).rev() {
        pending.push(right[0].clone());
        for index in 0..remaining {
            right[index] = right[index].blend(&right[index + 1], t);
        }
    }
    let proved = right[0].sign().is_some();
    if proved {
        pending[start..end].swap_with_slice(right)
    } else {
        pending.truncate(end)
    }
    proved
}

/// An enclosure of a root near `guess`.
#[inline]
fn certify<E: Enclosure>(poly: &[E], guess: &E) -> Option<E> {
    let (value, slope) = E::horner_with_slope(poly, guess);
    slope.sign()?;
    let log_size =
        (value.log_upper() - slope.log_lower() + 1).max(guess.log_upper() - i64::from(guess.precision()) + 4);
    if log_size.abs() > MAX_LOG {
        return None;
    }
    let size = E::power_of_two(log_size, guess.precision());
    newton_inside(poly, guess, &value, &guess.widen(&size), &size)
}

/// The interval Newton test (Moore): if `x - p(x) / p'(around)` lies within `size` of `x`, all of
/// which is in `around`, then it holds a root, and `around` holds no other.
#[inline]
fn newton_inside<E: Enclosure>(poly: &[E], x: &E, value: &E, around: &E, size: &E) -> Option<E> {
    let (_, slope) = E::horner_with_slope(poly, around);
    slope.sign()?;
    let step = value.div(&slope);
    (step.below(size) && size.neg().below(&step)).then(|| x.sub(&step))
}

/// A narrower enclosure of the one root in `root`, as far as the coefficients allow.
/// Interval Newton steps never lose a root, by the mean value theorem.
pub fn refine<E: Enclosure>(poly: &[E], mut root: E) -> Option<E> {
    loop {
        let x = root.midpoint();
        let (value, (_, slope)) = (E::horner(poly, &x), E::horner_with_slope(poly, &root));
        slope.sign()?;
        let next = x.sub(&value.div(&slope));
        let width = |enclosure: &E| enclosure.sub(&enclosure.midpoint()).log_upper();
        let narrower = width(&next) < width(&root);
        // Towards a root at exactly zero the steps could gain for ever.
        let enough =
            width(&next) < next.log_upper().max(-i64::from(x.precision())) - i64::from(x.precision()) + 4;
        match (narrower, value.sign()) {
            (true, Some(_)) if !enough => root = next,
            (true, _) => return Some(next),
            (false, None) => return Some(root),
            (false, Some(_)) => return None,
        }
    }
}

/// The one root of `poly` between two dyadic numbers, with `accuracy` right bits.
pub fn root_between(poly: &Univariate, ends: &(Rational, Rational), accuracy: u32) -> Ball {
    let exactly = |end: &Rational| Ball::from_rational(end, super::precision(end.numerator().bits() + 1));
    let attempt = |precision: u32| {
        super::reserve_balls(poly.coefficients().len(), precision);
        let ball = |coefficient| Ball::from_integer(coefficient, Interval::WHOLE, precision);
        let poly: Vec<Ball> = poly.coefficients().iter().map(ball).collect();
        let [lower, upper] = [&ends.0, &ends.1].map(|end| exactly(end).at_precision(precision));
        let first = Ball::horner(&poly, &lower).sign()?;
        let root = certify(&poly, &Ball::guess_root(&poly, &lower, &upper, first))?;
        (lower.below(&root) && root.below(&upper) && root.accuracy() >= accuracy.into()).then_some(root)
    };
    let mut precisions = std::iter::successors(Some(super::precision(u64::from(accuracy) + 64)), |&bits| {
        Some(super::next_precision(bits))
    });
    precisions.find_map(attempt).expect("enough precision").at_precision(accuracy)
}

/// Divides `dividend` by `divisor` in place: the remainder stays in the first `divisor.len() - 1`
/// places, and the quotient follows it.
pub fn divide<E: Enclosure>(dividend: &mut [E], divisor: &[E]) -> Option<()> {
    let (leading, tail) = divisor.split_last()?;
    leading.sign()?;
    for top in (tail.len()..dividend.len()).rev() {
        let quotient = dividend[top].div(leading);
        for (coefficient, term) in dividend[top - tail.len()..top].iter_mut().zip(tail) {
            *coefficient = coefficient.sub(&quotient.mul(term));
        }
        dividend[top] = quotient;
    }
    Some(())
}

/// Euclid's remainder of this degree, if each division is proved to lower the degree by just one.
/// The gcd then has at most that degree.
pub fn remainder<E: Enclosure>(mut first: Vec<E>, mut second: Vec<E>, degree: usize) -> Option<Vec<E>> {
    if first.len() < second.len() {
        std::mem::swap(&mut first, &mut second);
    }
    while second.len() > degree + 1 {
        divide(&mut first, &second)?;
        first.truncate(second.len() - 1);
        std::mem::swap(&mut first, &mut second);
    }
    second.last()?.sign().map(|_| second)
}

/// The derivative of a polynomial.
pub fn derivative<E: Enclosure>(poly: &[E]) -> Vec<E> {
    poly.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient.scale(power as f64)).collect()
}
