//! Polynomials with rational coefficients in named variables.

use std::fmt::{self, Write};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::infix_name;
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::error::{Error, Result};
use crate::runtime::budget;

/// The name of a variable: any text, though only some needs no quoting.
pub type Name = Arc<str>;

/// The highest degree in one variable of a polynomial that a user gives.
const MAX_INPUT_DEGREE: u32 = 10_000;
/// The most that one product or power in the input may expand to.
const MAX_EXPANSION_BYTES: f64 = (128 << 20) as f64;

/// A polynomial with rational coefficients in named variables. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Polynomial(Arc<Parts>);

/// `numerator / denominator` in lowest terms, with a positive denominator.
#[derive(Debug)]
struct Parts {
    names: Arc<[Name]>,
    numerator: Poly,
    denominator: Integer,
}

fn require_small(bytes: f64) -> Result<()> {
    if bytes <= MAX_EXPANSION_BYTES {
        return Ok(());
    }
    Err(Error::invalid("this product or power is too large: its expansion could pass the limit of 128 MB"))
}

fn require_degree(degree: u64) -> Result<()> {
    if degree <= MAX_INPUT_DEGREE.into() {
        return Ok(());
    }
    Err(Error::invalid(format!("the degree {degree} is above the limit of {MAX_INPUT_DEGREE}")))
}

impl Polynomial {
    /// `numerator / denominator`, where variable `v` is `names[v]`. The names are distinct.
    pub(crate) fn new(names: Arc<[Name]>, mut numerator: Poly, mut denominator: Integer) -> Self {
        assert!(names.len() == numerator.variables() && denominator.sign() == Sign::Positive);
        if !denominator.is_one() {
            let common = numerator.content().gcd(&denominator);
            numerator = numerator.divide_exactly(&Poly::constant(names.len(), &common));
            denominator = denominator.div_floor(&common);
        }
        Self(Arc::new(Parts { names, numerator, denominator }))
    }

    pub(crate) fn from_poly(names: &Arc<[Name]>, poly: Poly) -> Self {
        Self::new(Arc::clone(names), poly, 1.into())
    }

    pub(crate) fn constant(value: &Rational) -> Self {
        Self::new(Arc::new([]), Poly::constant(0, value.numerator()), value.denominator().clone())
    }

    pub(crate) fn variable(name: Name) -> Self {
        Self::new(Arc::new([name]), Poly::power(1, 0, 1), 1.into())
    }

    /// The sum of terms, each a coefficient and one exponent for each of `names`.
    pub(crate) fn from_terms(names: &[Name], terms: &[(Rational, Vec<u32>)]) -> Result<Self> {
        super::problem::require_variables(names.len())?;
        let names = super::problem::distinct(names)?;
        terms
            .iter()
            .flat_map(|(_, exponents)| exponents)
            .try_for_each(|&exponent| require_degree(exponent.into()))?;
        let denominator =
            common_denominator(terms.iter().map(|(value, _)| value.denominator()), terms.len())?;
        let scaled = terms.iter().map(|(value, exponents)| {
            (value.numerator() * &denominator.div_floor(value.denominator()), exponents[..].into())
        });
        Ok(Self::new(Arc::clone(&names), Poly::from_terms(names.len(), scaled), denominator))
    }

    /// The names of the numerator's variables, some of which may not occur.
    pub(crate) fn names(&self) -> &Arc<[Name]> {
        &self.0.names
    }

    pub(crate) fn numerator(&self) -> &Poly {
        &self.0.numerator
    }

    pub(crate) fn denominator(&self) -> &Integer {
        &self.0.denominator
    }

    /// The variables that occur.
    pub(crate) fn variables(&self) -> impl Iterator<Item = &Name> {
        self.names()
            .iter()
            .zip(self.numerator().degrees())
            .filter(|(_, degree)| *degree > 0)
            .map(|(name, _)| name)
    }

    /// The variable that this polynomial is, if it is one.
    pub(crate) fn as_variable(&self) -> Option<&Name> {
        self.variables().next().filter(|&name| Self::variable(Arc::clone(name)).key() == self.key())
    }

    pub(crate) fn as_constant(&self) -> Option<Rational> {
        self.numerator().as_constant().map(|numerator| Rational::new(&numerator, self.denominator()))
    }

    /// The numerator, which has the same sign everywhere, with variable `v` standing for `order[v]`.
    pub(crate) fn in_order(&self, order: &[Name]) -> Result<Poly> {
        super::problem::require_variables(order.len())?;
        if **self.names() == *order {
            return Ok(self.numerator().clone());
        }
        let place = |(name, degree): (&Name, u32)| match order.iter().position(|other| other == name) {
            None if degree > 0 => Err(missing(name, order)),
            place => Ok(place.unwrap_or(0)),
        };
        let places: Vec<usize> =
            self.names().iter().zip(self.numerator().degrees()).map(place).collect::<Result<_>>()?;
        Ok(self.numerator().rename(order.len(), &places))
    }

    /// The variables of all the polynomials, and for each polynomial the places of its own.
    fn union(polynomials: &[&Self]) -> Result<(Vec<Name>, Vec<Vec<usize>>)> {
        let all: FxHashSet<&Name> =
            polynomials.iter().flat_map(|polynomial| polynomial.names().iter()).collect();
        super::problem::require_variables(all.len())?;
        // Sorted, so that how a polynomial prints does not depend on how it was written.
        let mut names: Vec<Name> = all.into_iter().cloned().collect();
        names.sort_unstable();
        let place = |name: &Name| names.binary_search(name).expect("one of the names");
        let places =
            polynomials.iter().map(|polynomial| polynomial.names().iter().map(place).collect()).collect();
        Ok((names, places))
    }

    /// The sum, in time linear in the number of terms but for their sorting.
    pub(crate) fn sum(summands: &[Self]) -> Result<Self> {
        if let [only] = summands {
            return Ok(only.clone());
        }
        let (names, places) = Self::union(&summands.iter().collect::<Vec<_>>())?;
        let terms: usize = summands.iter().map(|summand| summand.numerator().len()).sum();
        budget::reserve(
            summands.iter().map(|s| s.numerator().bytes()).sum::<usize>() as f64
                + (4 * terms * names.len()) as f64,
        );
        let denominator = common_denominator(summands.iter().map(Self::denominator), terms)?;
        let count = names.len();
        let terms = summands.iter().zip(&places).flat_map(|(summand, places)| {
            let factor = denominator.div_floor(summand.denominator());
            summand
                .numerator()
                .renamed_terms(count, places)
                .map(move |(integer, exponents)| (integer * &factor, exponents))
        });
        let numerator = Poly::from_terms(count, terms);
        Ok(Self::new(names.into(), numerator, denominator))
    }

    pub(crate) fn negated(&self) -> Self {
        Self::new(Arc::clone(self.names()), -self.numerator(), self.denominator().clone())
    }

    pub(crate) fn minus(&self, other: &Self) -> Result<Self> {
        if other.numerator().is_zero() {
            Ok(self.clone())
        } else {
            Self::sum(&[self.clone(), other.negated()])
        }
    }

    pub(crate) fn times(&self, other: &Self) -> Result<Self> {
        let (names, places) = Self::union(&[self, other])?;
        let [left, right] = [(self, &places[0]), (other, &places[1])]
            .map(|(p, places)| p.numerator().rename(names.len(), places));
        left.degrees()
            .into_iter()
            .zip(right.degrees())
            .try_for_each(|(a, b)| require_degree(u64::from(a + b)))?;
        require_small(
            left.product_bytes(&right) + (self.denominator().bits() + other.denominator().bits()) as f64,
        )?;
        Ok(Self::new(names.into(), &left * &right, self.denominator() * other.denominator()))
    }

    /// The quotient by a constant.
    pub(crate) fn over(&self, divisor: &Self) -> Result<Self> {
        match divisor.as_constant() {
            None => Err(Error::invalid("division by a polynomial that is not constant")),
            Some(value) if value.sign() == Sign::Zero => Err(Error::invalid("division by zero")),
            Some(value) => self.times(&Self::constant(&(&Rational::from(1) / &value))),
        }
    }

    pub(crate) fn pow(&self, exponent: u32) -> Result<Self> {
        let (numerator, denominator) = (self.numerator(), self.denominator());
        numerator
            .degrees()
            .into_iter()
            .try_for_each(|degree| require_degree(u64::from(degree) * u64::from(exponent)))?;
        require_small(
            numerator.power_bytes(exponent) + (denominator.bits() - 1) as f64 * f64::from(exponent),
        )?;
        Ok(Self::new(Arc::clone(self.names()), numerator.pow(exponent), denominator.pow(exponent)))
    }

    /// The value at `point` of the polynomial with these coefficients, constant first.
    pub(super) fn horner(coefficients: &[Self], point: &Self) -> Result<Self> {
        let Some((leading, rest)) = coefficients.split_last() else { return Ok(Self::constant(&0.into())) };
        rest.iter()
            .rev()
            .try_fold(leading.clone(), |value, next| Self::sum(&[value.times(point)?, next.clone()]))
    }

    /// The same polynomial, without the names of variables that do not occur.
    pub(super) fn trimmed(&self) -> Self {
        let (names, numerator, denominator) = self.key();
        Self::new(names.into(), numerator, denominator)
    }

    /// A value that two polynomials share just when they are equal.
    pub(crate) fn key(&self) -> (Vec<Name>, Poly, Integer) {
        let mut names: Vec<Name> = self.variables().cloned().collect();
        names.sort();
        let numerator = self.in_order(&names).expect("its own variables");
        (names, numerator, self.denominator().clone())
    }
}

/// The error for a variable that an order leaves out.
pub(super) fn missing(name: &str, order: &[Name]) -> Error {
    let is_product = |name: &str| {
        let mut reachable = vec![true];
        for end in 1..=name.len().min(200) {
            let ends_here = |part: &Name| {
                name.as_bytes()[..end].ends_with(part.as_bytes())
                    && !part.is_empty()
                    && reachable[end - part.len()]
            };
            reachable.push(order.iter().any(ends_here));
        }
        reachable.get(name.len()) == Some(&true)
    };
    let advice = if is_product(name) { "write `*` between the factors of a product" } else { "add it there" };
    Error::invalid(format!("the variable `{name}` is not in the order; {advice}"))
}

fn common_denominator<'a>(
    mut denominators: impl Iterator<Item = &'a Integer>,
    terms: usize,
) -> Result<Integer> {
    denominators.try_fold(Integer::from(1), |common, denominator| {
        require_small((common.bits() + denominator.bits()) as f64 * terms as f64 / 8.0)?;
        Ok(common.lcm(denominator))
    })
}

/// A bound on the bytes that the variables' names take when `poly` is written.
pub fn name_bytes(poly: &Poly, names: &[impl AsRef<str>]) -> f64 {
    let longest = names.iter().map(|name| name.as_ref().len()).max().unwrap_or(0);
    // Short names are within the room that is counted for each term anyway.
    if longest <= 4 {
        0.0
    } else {
        longest as f64 * poly.len() as f64 * poly.total_degree().min(names.len() as u64) as f64
    }
}

/// `poly` in Maple's syntax, highest total degree first. The names are written as they are.
pub fn infix(poly: &Poly, denominator: &Integer, names: &[impl AsRef<str>]) -> String {
    budget::reserve(8.0 * poly.bytes() as f64 + 4.0 * name_bytes(poly, names));
    let mut terms: Vec<_> = poly.terms().collect();
    terms.sort_by_cached_key(|(_, exponents)| {
        std::cmp::Reverse((exponents.iter().sum::<u32>(), exponents.clone()))
    });
    let mut text = String::new();
    for (integer, exponents) in terms {
        let size = Rational::new(&integer.abs(), denominator);
        match integer.sign() {
            Sign::Negative => text.push('-'),
            _ if !text.is_empty() => text.push('+'),
            _ => {}
        }
        let mut separator = "";
        if size != 1.into() || exponents.iter().all(|&exponent| exponent == 0) {
            _ = write!(text, "{size}");
            separator = "*";
        }
        for (name, exponent) in names.iter().zip(exponents).filter(|(_, exponent)| *exponent > 0) {
            _ = write!(text, "{separator}{}", name.as_ref());
            if exponent > 1 {
                _ = write!(text, "^{exponent}");
            }
            separator = "*";
        }
    }
    if text.is_empty() { "0".into() } else { text }
}

/// Writes the syntax that [`str::parse`] reads.
impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.names().iter().map(|name| infix_name(name)).collect();
        out.write_str(&infix(self.numerator(), self.denominator(), &names))
    }
}
