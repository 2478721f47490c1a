//! The operations on polynomials that a caller's own search needs, from derivatives to real roots.

use std::fmt;
use std::sync::Arc;

use super::{Name, Polynomial, infix, problem::require_variables};
use crate::algebraic::{Algebraic, Number};
use crate::arith::{Integer, Poly, Rational};
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::{self, budget};

/// The numerators of `polynomials`, in the sorted names of their variables and of `more`.
fn together<const N: usize>(
    polynomials: [&Polynomial; N],
    more: Option<&Name>,
) -> Result<(Arc<[Name]>, [Poly; N])> {
    let mut names: Vec<Name> = polynomials.iter().flat_map(|p| p.variables()).chain(more).cloned().collect();
    names.sort_unstable();
    names.dedup();
    require_variables(names.len())?;
    let numerators = polynomials.map(|polynomial| polynomial.in_order(&names).expect("all its variables"));
    Ok((names.into(), numerators))
}

impl Polynomial {
    fn place_of(&self, variable: &str) -> Option<usize> {
        self.names().iter().position(|name| **name == *variable)
    }

    /// `numerator` over this polynomial's denominator, in its variables.
    fn with_numerator(&self, numerator: Poly) -> Self {
        Self::new(Arc::clone(self.names()), numerator, self.denominator().clone())
    }

    /// Runs `work` on this polynomial and the name of a variable, under the default limits.
    fn in_variable<T: Send + 'static>(
        &self,
        variable: &str,
        work: impl FnOnce(&Self, &Name) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        if variable.is_empty() {
            return Err(Error::invalid("the name of a variable is empty"));
        }
        let (this, variable) = (self.clone(), Name::from(variable));
        runtime::call(move || work(&this, &variable))
    }

    /// The degree in a variable: 0 if it does not occur.
    pub fn degree_in(&self, variable: &str) -> u32 {
        self.place_of(variable).map_or(0, |place| self.numerator().degree(place))
    }

    /// The coefficients in a variable, constant first. There is one more than the degree.
    pub fn coefficients_in(&self, variable: &str) -> Result<Vec<Self>> {
        self.in_variable(variable, |this, variable| {
            let Some(place) = this.place_of(variable) else { return Ok(vec![this.clone()]) };
            let coefficient = |power| {
                budget::reserve(f64::from(power) * this.denominator().bits() as f64 / 8.0);
                this.with_numerator(this.numerator().coefficient(place, power))
            };
            Ok((0..=this.numerator().degree(place)).map(coefficient).collect())
        })
    }

    /// The partial derivative.
    pub fn derivative(&self, variable: &str) -> Result<Self> {
        self.in_variable(variable, |this, variable| {
            let derived = |place| this.with_numerator(this.numerator().derivative(place));
            Ok(this.place_of(variable).map_or_else(|| Self::constant(&0.into()), derived))
        })
    }

    /// The polynomial with `value` in place of a variable.
    pub fn substitute(&self, variable: &str, value: &Self) -> Result<Self> {
        let value = value.clone();
        self.in_variable(variable, move |this, variable| {
            let mut coefficients = this.coefficients_in(variable)?;
            let leading = coefficients.pop().expect("a coefficient");
            coefficients
                .into_iter()
                .rev()
                .try_fold(leading, |sum, next| Self::sum(&[sum.times(&value)?, next]))
        })
    }

    /// The greatest common divisor, with coprime integer coefficients. That of two zeros is zero.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        let (this, other) = (self.clone(), other.clone());
        runtime::call(move || {
            let (names, [a, b]) = together([&this, &other], None)?;
            Ok(Self::from_poly(&names, a.gcd(&b).normalised()))
        })
    }

    /// A constant, and the distinct irreducible factors over the rationals with their multiplicities.
    /// Their product is the polynomial. Each factor has coprime integer coefficients.
    pub fn factors(&self) -> Result<(Self, Vec<(Self, u32)>)> {
        let this = self.clone();
        runtime::call(move || {
            let (names, [poly]) = together([&this], None)?;
            // By Gauss's lemma, the product of the factors is primitive.
            let content = &poly.content() * &Integer::from(poly.leading_sign() as i64);
            let factors =
                poly.factor().into_iter().map(|(factor, power)| (Self::from_poly(&names, factor), power));
            Ok((Self::constant(&Rational::new(&content, this.denominator())), factors.collect()))
        })
    }

    /// The resultant in a variable: the determinant of the Sylvester matrix, with this polynomial's rows
    /// first. It is zero if either polynomial is.
    pub fn resultant(&self, other: &Self, variable: &str) -> Result<Self> {
        let other = other.clone();
        self.in_variable(variable, move |this, variable| {
            let (names, [f, g]) = together([this, &other], Some(variable))?;
            let place = names.binary_search(variable).expect("one of the names");
            let denominator =
                &this.denominator().pow(g.degree(place)) * &other.denominator().pow(f.degree(place));
            Ok(Self::new(names, signed_resultant(&f, &g, place), denominator))
        })
    }

    /// The discriminant in a variable: `b^2 - 4*a*c` for degree 2, 1 for degree 1, and 0 for degree 0.
    pub fn discriminant(&self, variable: &str) -> Result<Self> {
        self.in_variable(variable, |this, variable| {
            let (Some(place), degree @ 1..) = (this.place_of(variable), this.degree_in(variable)) else {
                return Ok(Self::constant(&0.into()));
            };
            let poly = this.numerator();
            let quotient = signed_resultant(poly, &poly.derivative(place), place)
                .divide_exactly(&poly.leading_coefficient(place));
            let signed = if degree % 4 >= 2 { -&quotient } else { quotient };
            Ok(Self::new(Arc::clone(this.names()), signed, this.denominator().pow(2 * degree - 2)))
        })
    }

    /// The distinct real roots, from the left, of a polynomial in one variable that is not zero.
    pub fn real_roots(&self) -> Result<Vec<Algebraic>> {
        let this = self.clone();
        runtime::call(move || {
            if let [first, second, ..] = this.variables().collect::<Vec<_>>()[..] {
                let cause =
                    format!("a polynomial in one variable is needed, but this has `{first}` and `{second}`");
                return Err(Error::invalid(cause));
            }
            if this.numerator().is_zero() {
                return Err(Error::invalid("every number is a root of the zero polynomial"));
            }
            Ok(Algebraic::roots(&this.numerator().rename(1, &vec![0; this.names().len()])))
        })
    }

    /// The exact value, given one for each variable that occurs.
    pub fn value_at(&self, point: &[(&str, Algebraic)]) -> Result<Algebraic> {
        let names: Vec<Name> = self.variables().cloned().collect();
        let value = |name: &Name| {
            let found = point.iter().find(|(given, _)| **given == **name).map(|(_, value)| value.clone());
            found.ok_or_else(|| Error::invalid(format!("the point has no value for `{name}`")))
        };
        let (this, values) = (self.clone(), names.iter().map(value).collect::<Result<Vec<_>>>()?);
        runtime::call(move || {
            let denominator = Poly::constant(names.len(), this.denominator());
            Ok(Algebraic::quotient_at(&this.in_order(&names)?, &denominator, &values).expect("a denominator"))
        })
    }
}

impl Algebraic {
    /// A distinct real root of a polynomial in one variable: from 1 on the left, or from -1 on the right.
    pub fn root(polynomial: &Polynomial, root: i64) -> Result<Self> {
        let roots = polynomial.real_roots()?;
        let place = if root < 0 { roots.len() as i64 + root } else { root - 1 };
        usize::try_from(place).ok().and_then(|place| roots.get(place).cloned()).ok_or_else(|| {
            let cause = format!("there is no real root number {root}: the polynomial has {}", roots.len());
            Error::new(ErrorKind::Range, cause)
        })
    }

    /// The one real root of a polynomial in one variable from `lower` to `upper`, ends included.
    pub fn root_in(polynomial: &Polynomial, lower: &Self, upper: &Self) -> Result<Self> {
        let (polynomial, lower, upper) = (polynomial.clone(), lower.clone(), upper.clone());
        runtime::call(move || {
            let mut roots = polynomial.real_roots()?;
            roots.retain(|root| lower.order(root).is_le() && root.order(&upper).is_le());
            match &roots[..] {
                [root] => Ok(root.clone()),
                _ => Err(Error::invalid(format!("the interval holds {} real roots, not one", roots.len()))),
            }
        })
    }

    /// The irreducible polynomial with this root, coprime integer coefficients and a positive leading one.
    pub fn minimal_polynomial(&self, variable: &str) -> Polynomial {
        Polynomial::from_poly(&[Name::from(variable)].into(), self.minimal())
    }
}

/// Writes `-3/4` or `root(x^2-2, x, 2)`, which [`str::parse`] reads.
impl fmt::Display for Algebraic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.number() {
            Number::Rational(value) => write!(out, "{value}"),
            Number::Root { minimal, root, .. } => {
                write!(out, "root({}, x, {root})", infix(minimal, &1.into(), &["x"]))
            }
        }
    }
}

/// The resultant with its sign, which [`Poly::resultant`] leaves open. The sign is found at a point where
/// neither it nor a leading coefficient vanishes, since there it is the resultant of the values.
fn signed_resultant(f: &Poly, g: &Poly, variable: usize) -> Poly {
    match (f.degree(variable), g.degree(variable)) {
        _ if f.is_zero() || g.is_zero() => return Poly::zero(f.variables()),
        (0, degree) => return f.pow(degree),
        (degree, 0) => return g.pow(degree),
        _ => {}
    }
    if let Some(resultant) = f.dense_resultant(g, variable) {
        return resultant;
    }
    let resultant = f.resultant(g, variable);
    if resultant.is_zero() {
        return resultant;
    }
    let mut images = [resultant.clone(), f.clone(), g.clone()];
    for other in (0..f.variables()).filter(|&other| other != variable) {
        let keeping_degrees = |value: i64| {
            let (value, mut values) = (Rational::from(value), vec![None; other]);
            values.push(Some(&value));
            let next = images.each_ref().map(|image| image.substitute(&values));
            let kept =
                |(new, old): (&Poly, &Poly)| !new.is_zero() && new.degree(variable) == old.degree(variable);
            next.iter().zip(&images).all(kept).then_some(next)
        };
        images = (0..).find_map(keeping_degrees).expect("a value that is no root");
    }
    let [value, f, g] = images;
    if value.leading_sign() == f.resultant_of_numbers(&g, variable).leading_sign() {
        resultant
    } else {
        -&resultant
    }
}
