//! Real algebraic numbers as values: their order, enclosures and digits.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::fibre::{Gcd, Shape};
use super::memo::Memo;
use super::point::Coordinate;
use super::{FIRST_PRECISION, Number, Point, Sample, Stack, Table, isolate, precisions};
use crate::arith::{Ball, Enclosure, Integer, Interval, Poly, Rational, Sign, Univariate};
use crate::error::{Error, Result};
use crate::runtime::{self, budget::Limits};

mod arithmetic;
#[cfg(test)]
mod tests;

/// The most significant digits that can be asked for.
const MAX_DIGITS: u32 = 1_000_000;
/// Rational numbers up to this size are worked on in the caller's thread.
const SHORT_BITS: u64 = 1024;

/// A real algebraic number: a rational, or a real root of an integer polynomial. Cloning is cheap.
///
/// Equality, order and hash go by value. Methods that return a [`Result`] run under the default limits.
///
/// ```
/// use cylcad::Algebraic;
///
/// let root = Algebraic::from(2).nth_root(2)?;
/// assert_eq!(root.mul(&root)?, Algebraic::from(2));
/// assert_eq!(root.decimal(5)?, "1.4142");
/// # Ok::<(), cylcad::Error>(())
/// ```
#[derive(Clone)]
pub struct Algebraic(Arc<Parts>);

struct Parts {
    number: Number,
    /// Enclosures at the first precision. That of a root holds no other root of its polynomial.
    enclosures: Memo<(Ball, Interval)>,
}

impl From<Number> for Algebraic {
    fn from(number: Number) -> Self {
        Self(Arc::new(Parts { number, enclosures: Memo::default() }))
    }
}

impl From<Rational> for Algebraic {
    fn from(value: Rational) -> Self {
        Number::Rational(value).into()
    }
}

impl From<i64> for Algebraic {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}

/// The exact value of a finite double.
impl TryFrom<f64> for Algebraic {
    type Error = Error;
    fn try_from(value: f64) -> Result<Self> {
        if !value.is_finite() {
            return Err(Error::invalid(format!("{value} is not a real number")));
        }
        runtime::call(move || Ok(Rational::from_f64(value).into()))
    }
}

impl Algebraic {
    pub(crate) fn number(&self) -> &Number {
        &self.0.number
    }

    pub(crate) fn as_rational(&self) -> Option<&Rational> {
        if let Number::Rational(value) = self.number() { Some(value) } else { None }
    }

    /// The value, if it is a rational so short that no operation on it needs limits.
    fn as_short(&self) -> Option<&Rational> {
        self.as_rational().filter(|value| value.numerator().bits() + value.denominator().bits() <= SHORT_BITS)
    }

    /// The minimal polynomial, in one variable: primitive, with a positive leading coefficient.
    pub(crate) fn minimal(&self) -> Poly {
        match self.number() {
            Number::Root { minimal, .. } => minimal.clone(),
            Number::Rational(value) => {
                &Poly::power(1, 0, 1).scale(value.denominator()) - &Poly::constant(1, value.numerator())
            }
        }
    }

    /// The distinct real roots, from the left, of a polynomial in one variable that is not zero.
    pub(crate) fn roots(poly: &Poly) -> Vec<Self> {
        let mut roots: Vec<Self> =
            poly.factor().into_iter().flat_map(|(factor, _)| Self::roots_of_irreducible(factor)).collect();
        roots.sort_by(Self::order);
        roots
    }

    /// As [`Self::roots`], for a polynomial that is irreducible and normalised.
    pub(super) fn roots_of_irreducible(minimal: Poly) -> Vec<Self> {
        if minimal.degree(0) == 1 {
            let [b, a] = [0, 1].map(|power| minimal.coefficient(0, power).as_constant().expect("a number"));
            return vec![Rational::new(&-&b, &a).into()];
        }
        let (table, mut stack) = (Table::default(), Stack::default());
        let id = table.intern_irreducible(minimal);
        stack.build(&Point::origin(&table), &[id]);
        let cut = |sector: usize| stack.sample(2 * sector).rational();
        let root = |root| {
            runtime::budget::reserve((root * table[id].bytes()) as f64);
            Number::Root { minimal: table[id].clone(), root, lower: cut(root - 1), upper: cut(root) }.into()
        };
        (1..=stack.len() / 2).map(root).collect()
    }

    fn enclose(&self, precision: u32) -> Ball {
        let (minimal, ends) = match self.number() {
            Number::Rational(value) => return Ball::from_rational(value, precision),
            Number::Root { minimal, lower, upper, .. } => (minimal, (lower.clone(), upper.clone())),
        };
        let coefficients = minimal.coefficients(0).iter().filter_map(Poly::as_constant).collect();
        isolate::root_between(&Univariate::irreducible(coefficients), &ends, precision)
    }

    fn enclosures(&self) -> &(Ball, Interval) {
        self.0.enclosures.get_or_init(|| {
            let ball = self.enclose(FIRST_PRECISION);
            let rough = ball.rough();
            (ball, rough)
        })
    }

    /// An enclosure with about `precision` right bits.
    pub(crate) fn ball(&self, precision: u32) -> Ball {
        if precision <= FIRST_PRECISION { self.enclosures().0.clone() } else { self.enclose(precision) }
    }

    /// An enclosure in doubles. It is computed once.
    pub(crate) fn rough(&self) -> Interval {
        self.enclosures().1
    }

    /// The order where no arithmetic beyond a comparison of short numbers is needed.
    fn plain_order(&self, other: &Self) -> Option<Ordering> {
        if let Some((a, b)) = self.as_short().zip(other.as_short()) {
            return Some(a.cmp(b));
        }
        if self == other {
            return Some(Ordering::Equal);
        }
        let (a, b) = (&self.0.enclosures.get()?.0, &other.0.enclosures.get()?.0);
        if a.below(b) { Some(Ordering::Less) } else { b.below(a).then_some(Ordering::Greater) }
    }

    /// The exact order, worked out on this thread.
    pub(crate) fn order(&self, other: &Self) -> Ordering {
        match (self.number(), other.number()) {
            (_, Number::Rational(value)) => self.side_of(value),
            (Number::Rational(value), _) => other.side_of(value).reverse(),
            (Number::Root { minimal, root, .. }, Number::Root { minimal: same, root: theirs, .. })
                if minimal == same =>
            {
                root.cmp(theirs)
            }
            // Different irreducible polynomials share no root, so the enclosures part in the end.
            _ => precisions()
                .find_map(|precision| {
                    let (a, b) = (self.ball(precision), other.ball(precision));
                    if a.below(&b) { Some(Ordering::Less) } else { b.below(&a).then_some(Ordering::Greater) }
                })
                .expect("enough precision"),
        }
    }

    /// How the number compares with a rational.
    fn side_of(&self, value: &Rational) -> Ordering {
        match self.number() {
            Number::Rational(own) => own.cmp(value),
            Number::Root { lower, .. } if value <= lower => Ordering::Greater,
            Number::Root { upper, .. } if value >= upper => Ordering::Less,
            Number::Root { minimal, root, .. } => {
                let there = match value.sign() {
                    Sign::Zero => minimal.integers()[minimal.len() - 1].sign(),
                    _ => minimal.substitute(&[Some(value)]).leading_sign(),
                };
                // The leading coefficient is positive, and the sign changes at each root.
                let on_the_left = (minimal.degree(0) as usize + root) % 2 == 1;
                if (there == Sign::Positive) == on_the_left { Ordering::Greater } else { Ordering::Less }
            }
        }
    }

    /// As [`Ord::cmp`], but under the default limits. That matters only for very close numbers.
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        if let Some(order) = self.plain_order(other) {
            return Ok(order);
        }
        let (this, other) = (self.clone(), other.clone());
        runtime::call(move || Ok(this.order(&other)))
    }

    /// The sign.
    pub fn sign(&self) -> Sign {
        Sign::of(self.side_of(&0.into()) as i32)
    }

    /// Whether the number is rational.
    pub fn is_rational(&self) -> bool {
        self.as_rational().is_some()
    }

    /// Whether the number is an integer.
    pub fn is_integer(&self) -> bool {
        self.as_rational().is_some_and(|value| value.denominator().is_one())
    }

    /// The degree of the minimal polynomial: 1 for a rational.
    pub fn degree(&self) -> u32 {
        if let Number::Root { minimal, .. } = self.number() { minimal.degree(0) } else { 1 }
    }

    /// Which real root of its minimal polynomial the number is, from the left and from 1.
    pub fn root_number(&self) -> usize {
        if let Number::Root { root, .. } = self.number() { *root } else { 1 }
    }

    /// The number as a double, or the largest double of its sign.
    pub fn approx(&self) -> f64 {
        let this = self.clone();
        without_limits(move || this.enclosures().0.to_f64())
    }

    /// The number correctly rounded to `digits` significant digits.
    pub fn decimal(&self, digits: u32) -> Result<String> {
        if !(1..=MAX_DIGITS).contains(&digits) {
            return Err(Error::invalid(format!("the number of digits must be from 1 to {MAX_DIGITS}")));
        }
        let this = self.clone();
        runtime::call(move || Ok(Point::origin(&Table::default()).with_number(&this, 1).decimal(digits)))
    }

    /// Rational bounds at most `2^-bits` apart, between which the minimal polynomial has no other
    /// root. For a rational, both are the number itself.
    pub fn interval(&self, bits: u32) -> Result<[Self; 2]> {
        let this = self.clone();
        runtime::call(move || Ok(this.bounds(bits).map(Self::from)))
    }

    fn bounds(&self, bits: u32) -> [Rational; 2] {
        let (lower, upper) = match self.number() {
            Number::Rational(value) => return [value.clone(), value.clone()],
            Number::Root { lower, upper, .. } => (lower, upper),
        };
        let start = Rational::from(self.scaled_floor(bits));
        let step = Rational::dyadic(&1.into(), -i64::from(bits));
        [lower.clone().max(&start * &step), upper.clone().min(&(&start + &1.into()) * &step)]
    }

    /// The floor of `self * 2^bits`.
    fn scaled_floor(&self, bits: u32) -> Integer {
        let scale = Rational::dyadic(&1.into(), bits.into());
        if let Some(value) = self.as_rational() {
            return (value * &scale).floor();
        }
        // An irrational number is no integer, so a narrow enough enclosure holds none.
        let attempt = |precision| {
            let (lower, upper) = self.ball(precision).ends();
            Some((&lower * &scale).floor()).filter(|floor| *floor == (&upper * &scale).floor())
        };
        precisions().filter(|&precision| precision > bits).find_map(attempt).expect("enough precision")
    }

    /// The greatest integer that is not greater.
    pub fn floor(&self) -> Result<Self> {
        let this = self.clone();
        runtime::call(move || Ok(Rational::from(this.scaled_floor(0)).into()))
    }

    /// The least integer that is not less.
    pub fn ceil(&self) -> Result<Self> {
        if self.is_integer() { Ok(self.clone()) } else { self.floor()?.add(&1.into()) }
    }

    /// The simplest rational strictly between two numbers, where `None` is an infinite bound: of those
    /// with the least denominator, the one nearest to zero.
    pub fn between(lower: Option<&Self>, upper: Option<&Self>) -> Result<Self> {
        let (lower, upper) = (lower.cloned(), upper.cloned());
        runtime::call(move || {
            let (lower, upper) = (lower.as_ref(), upper.as_ref());
            if lower.zip(upper).is_some_and(|(lower, upper)| lower.order(upper).is_ge()) {
                return Err(Error::invalid("no number lies between: the lower bound is not below the upper"));
            }
            // The simplest rational of a wider interval is that of the true one, if it lies there.
            let attempt = |precision| {
                let end = |number: &Self, side: usize| match number.as_rational() {
                    Some(value) => value.clone(),
                    None => <[Rational; 2]>::from(number.ball(precision).ends())[side].clone(),
                };
                let found = simplest(lower.map(|lower| end(lower, 0)), upper.map(|upper| end(upper, 1)));
                (lower.is_none_or(|lower| lower.side_of(&found).is_lt())
                    && upper.is_none_or(|upper| upper.side_of(&found).is_gt()))
                .then_some(found)
            };
            Ok(precisions().find_map(attempt).expect("enough precision").into())
        })
    }
}

/// The simplest rational in an open interval: the common start of the ends' continued fractions.
fn simplest(lower: Option<Rational>, mut upper: Option<Rational>) -> Rational {
    if let Some(upper) = upper.as_ref().filter(|upper| upper.sign() != Sign::Positive) {
        return -&simplest(Some(-upper), lower.map(|lower| -&lower));
    }
    let Some(mut lower) = lower.filter(|lower| lower.sign() != Sign::Negative) else { return 0.into() };
    // The last two convergents, each as a numerator and a denominator.
    let (mut last, mut before): ([Integer; 2], [Integer; 2]) = ([1.into(), 0.into()], [0.into(), 1.into()]);
    loop {
        runtime::budget::check();
        let convergent = |term: &Integer| [0, 1].map(|part| &(term * &last[part]) + &before[part]);
        let (floor, one) = (lower.floor(), Rational::from(1));
        let whole = Rational::from(floor.clone());
        let Some(end) = upper.filter(|upper| *upper <= &whole + &one) else {
            let [numerator, denominator] = convergent(&(&floor + &1.into()));
            return Rational::new(&numerator, &denominator);
        };
        (last, before) = (convergent(&floor), last);
        upper = (lower != whole).then(|| &one / &(&lower - &whole));
        lower = &one / &(&end - &whole);
    }
}

/// Runs work whose caller has no way to report a limit.
fn without_limits<T: Send + 'static>(work: impl Fn() -> T + Clone + Send + 'static) -> T {
    let (limits, sent) =
        (|| Limits { timeout: None, memory: u64::MAX, ..runtime::default_limits() }, work.clone());
    runtime::run(limits, move || Ok(sent())).unwrap_or_else(|_| work())
}

impl<'t> Point<'t> {
    /// This point with one more coordinate. The polynomials of its table have `variables` variables.
    pub fn with_number(&self, value: &Algebraic, variables: usize) -> Self {
        let (minimal, root) = match value.number() {
            Number::Rational(value) => return self.with_rational(Sample::new(value.clone())),
            Number::Root { minimal, root, .. } => (minimal, root),
        };
        let form = self.table().intern_irreducible(minimal.rename(variables, &[self.len()]));
        let (shape, fine) = (Shape { form, repeated: Gcd::One }, Box::new(value.ball(FIRST_PRECISION)));
        let coordinate = Coordinate::Root { shape, index: root - 1, fine: Some(fine) };
        self.extended(coordinate, value.rough(), None, smallvec::smallvec![form])
    }

    /// The last coordinate, as a number of its own.
    pub fn algebraic(&self) -> Algebraic {
        self.number().into()
    }
}

impl PartialEq for Algebraic {
    fn eq(&self, other: &Self) -> bool {
        match (self.number(), other.number()) {
            (Number::Root { minimal, root, .. }, Number::Root { minimal: same, root: theirs, .. }) => {
                root == theirs && minimal == same
            }
            _ => self.as_rational() == other.as_rational(),
        }
    }
}

impl Eq for Algebraic {}

impl Hash for Algebraic {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.number() {
            Number::Rational(value) => value.hash(state),
            Number::Root { minimal, root, .. } => (minimal, root).hash(state),
        }
    }
}

impl Ord for Algebraic {
    fn cmp(&self, other: &Self) -> Ordering {
        self.plain_order(other).unwrap_or_else(|| {
            let (this, other) = (self.clone(), other.clone());
            without_limits(move || this.order(&other))
        })
    }
}

impl PartialOrd for Algebraic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl std::fmt::Debug for Algebraic {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.number().fmt(out)
    }
}
