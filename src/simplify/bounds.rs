//! A cheap refutation of a conjunction: bounds on the variables, narrowed in exact arithmetic.
//!
//! It settles at once some problems in many variables that would take a covering exponential time.

use super::signs::{NEGATIVE, POSITIVE, Signs, ZERO};
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::runtime::budget;

/// Larger polynomials, and higher powers, are left to the search.
const MOST_TERMS: usize = 200;
const HIGHEST_DEGREE: u64 = 200;
const ROUNDS: usize = 6;

/// A rational number or an infinity, in their natural order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum End {
    Below,
    At(Rational),
    Above,
}

impl End {
    fn sign(&self) -> Sign {
        match self {
            Self::Below => Sign::Negative,
            Self::At(value) => value.sign(),
            Self::Above => Sign::Positive,
        }
    }

    /// As ends of intervals multiply: zero times an infinity is zero.
    fn times(&self, other: &Self) -> Self {
        match (self, other, self.sign() * other.sign()) {
            (Self::At(a), Self::At(b), _) => Self::At(a * b),
            (.., Sign::Negative) => Self::Below,
            (.., Sign::Zero) => Self::At(0.into()),
            (.., Sign::Positive) => Self::Above,
        }
    }

    fn power(&self, exponent: u32) -> Self {
        (1..exponent).fold(self.clone(), |product, _| product.times(self))
    }
}

/// A closed interval.
type Interval = [End; 2];

fn product(left: &Interval, right: &Interval) -> Interval {
    let mut ends: Vec<End> = left.iter().flat_map(|a| right.iter().map(|b| a.times(b))).collect();
    ends.sort();
    [ends[0].clone(), ends[3].clone()]
}

fn power(base: &Interval, exponent: u32) -> Interval {
    let mut ends = base.each_ref().map(|end| end.power(exponent));
    ends.sort();
    if exponent.is_multiple_of(2) && base[0].sign() != base[1].sign() {
        ends[0] = End::At(0.into());
    }
    ends
}

/// A short number whose power is at least `value`, which is not negative if the exponent is even.
/// A double is only the guess; the inequality is checked exactly.
fn root_above(value: &Rational, exponent: u32) -> Option<Rational> {
    let guess = value.to_f64().abs().powf(1.0 / f64::from(exponent)).copysign(value.to_f64());
    let guesses = [guess, guess + guess.abs() / 1e9].into_iter().filter(|guess| guess.is_finite());
    guesses
        .map(Rational::from_f64)
        .find(|root| End::At(root.clone()).power(exponent) >= End::At(value.clone()))
}

struct Bounds {
    variables: Vec<Interval>,
    narrowed: bool,
}

impl Bounds {
    /// The least value of a term, or `None` if it has none.
    fn least(&self, coefficient: &Integer, exponents: &[u32]) -> Option<Rational> {
        let start = [0; 2].map(|_| End::At(coefficient.clone().into()));
        let powers = self.variables.iter().zip(exponents).filter(|(_, exponent)| **exponent > 0);
        match powers.fold(start, |all, (base, &exponent)| product(&all, &power(base, exponent))) {
            [End::At(least), _] => Some(least),
            _ => None,
        }
    }

    /// Narrows by `poly <= 0`, or `poly < 0` if `strict`; tells whether that is still possible.
    fn impose(&mut self, poly: &Poly, strict: bool) -> bool {
        budget::check();
        let least: Vec<_> =
            poly.terms().map(|(coefficient, exponents)| self.least(coefficient, &exponents)).collect();
        let unbounded = least.iter().filter(|least| least.is_none()).count();
        let sum = least.iter().flatten().fold(Rational::from(0), |sum, least| &sum + least);
        if unbounded == 0 && (sum.sign() == Sign::Positive || (strict && sum.sign() == Sign::Zero)) {
            return false;
        }
        for ((coefficient, exponents), own) in poly.terms().zip(&least) {
            let mut powers = exponents.iter().enumerate().filter(|(_, exponent)| **exponent > 0);
            if let (Some((variable, &exponent)), None) = (powers.next(), powers.next())
                && unbounded == usize::from(own.is_none())
            {
                // The term is at most minus the least value of the others.
                let most = own.as_ref().map_or_else(|| -&sum, |own| own - &sum);
                self.narrow(variable, exponent, coefficient.sign(), &(&most / &coefficient.abs().into()));
            }
        }
        self.variables.iter().all(|[lower, upper]| lower <= upper)
    }

    /// Narrows by `sign * variable^exponent <= most`.
    fn narrow(&mut self, variable: usize, exponent: u32, sign: Sign, most: &Rational) {
        let even = exponent.is_multiple_of(2);
        if even && (sign == Sign::Negative || most.sign() == Sign::Negative) {
            return;
        }
        let Some(root) = root_above(most, exponent) else { return };
        let [lower, upper] = &mut self.variables[variable];
        let (from, to) = (End::At(-&root), End::At(root));
        if (even || sign == Sign::Negative) && from > *lower {
            (*lower, self.narrowed) = (from, true);
        }
        if sign == Sign::Positive && to < *upper {
            (*upper, self.narrowed) = (to, true);
        }
    }
}

/// Whether bounds show that polynomials in `width` variables cannot all have the signs given.
pub fn refute(width: usize, atoms: &[(&Poly, Signs)]) -> bool {
    let mut inequalities = Vec::new();
    for &(poly, signs) in
        atoms.iter().filter(|(poly, _)| poly.len() <= MOST_TERMS && poly.total_degree() <= HIGHEST_DEGREE)
    {
        inequalities.extend((signs & POSITIVE == 0).then(|| (poly.clone(), signs & ZERO == 0)));
        inequalities.extend((signs & NEGATIVE == 0).then(|| (-poly, signs & ZERO == 0)));
    }
    let mut bounds = Bounds { variables: vec![[End::Below, End::Above]; width], narrowed: true };
    (0..ROUNDS).any(|_| {
        std::mem::take(&mut bounds.narrowed)
            && !inequalities.iter().all(|(poly, strict)| bounds.impose(poly, *strict))
    })
}
