//! The values of terms, and the relations between them.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::arith::{Rational, Sign};
use crate::error::{Error, Result};
use crate::formula::{Formula, Name, Polynomial, Relation};
use crate::runtime::budget;

const MAX_PRODUCT_BITS: u64 = 4_000_000;

/// A number times variables. Large inputs are sums of these, which are read without any
/// polynomial arithmetic.
pub struct Monomial {
    coefficient: Rational,
    factors: Vec<Name>,
}

impl Monomial {
    pub fn constant(coefficient: Rational) -> Self {
        Self { coefficient, factors: Vec::new() }
    }

    fn bits(&self) -> u64 {
        self.coefficient.numerator().bits() + self.coefficient.denominator().bits()
    }

    pub fn negated(&self) -> Self {
        Self { coefficient: -&self.coefficient, factors: self.factors.clone() }
    }

    /// The inverse of a number other than zero.
    pub fn inverse(&self) -> Option<Self> {
        (self.factors.is_empty() && self.coefficient.sign() != Sign::Zero)
            .then(|| Self::constant(&Rational::from(1) / &self.coefficient))
    }

    /// The product, if it is short. A longer one is left to polynomials, which have limits.
    pub fn product(parts: &[&Self]) -> Option<Self> {
        let length = parts.iter().map(|part| part.factors.len()).sum();
        let scaled = || parts.iter().filter(|part| part.coefficient != Rational::from(1));
        if length > 256 || scaled().map(|part| part.bits()).sum::<u64>() > 4096 {
            return None;
        }
        let coefficient = scaled().fold(Rational::from(1), |product, part| &product * &part.coefficient);
        let mut factors = Vec::with_capacity(length);
        parts.iter().for_each(|part| factors.extend_from_slice(&part.factors));
        Some(Self { coefficient, factors })
    }

    pub fn sum(parts: &[&Self]) -> Result<Polynomial> {
        let mut places: FxHashMap<&Name, usize> = FxHashMap::default();
        parts.iter().flat_map(|part| &part.factors).for_each(|name| _ = places.insert(name, 0));
        let mut names: Vec<Name> = places.keys().map(|&name| name.clone()).collect();
        names.sort_unstable();
        places.iter_mut().for_each(|(name, place)| *place = names.binary_search(name).expect("a name"));
        budget::reserve(parts.iter().map(|part| (64 + 8 * names.len()) as f64 + part.bits() as f64).sum());
        let term = |part: &&Self| {
            let mut exponents = vec![0; names.len()];
            part.factors.iter().for_each(|name| exponents[places[name]] += 1);
            (part.coefficient.clone(), exponents)
        };
        // Too many variables are refused before the table of exponents is made.
        Polynomial::from_terms(&names, &[])?;
        Polynomial::from_terms(&names, &parts.iter().map(term).collect::<Vec<_>>())
    }

    fn polynomial(&self) -> Result<Polynomial> {
        match &self.factors[..] {
            [] => Ok(Polynomial::constant(&self.coefficient)),
            [name] if self.coefficient == Rational::from(1) => Ok(Polynomial::variable(name.clone())),
            _ => Self::sum(&[self]),
        }
    }
}

/// A polynomial, perhaps over one that is not constant.
#[derive(Clone)]
pub struct Fraction {
    pub numerator: Polynomial,
    pub denominator: Option<Polynomial>,
}

impl From<Polynomial> for Fraction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: None }
    }
}

/// Refuses a product long before a chain of `let`s that square a number has filled the memory.
fn product(left: &Polynomial, right: Option<&Polynomial>) -> Result<Polynomial> {
    let Some(right) = right else { return Ok(left.clone()) };
    let bits = [left, right].map(|factor| factor.numerator().bits().max(factor.denominator().bits()));
    if bits[0] + bits[1] > MAX_PRODUCT_BITS {
        return Err(Error::invalid(format!(
            "this product is too large: a coefficient would pass the limit of {MAX_PRODUCT_BITS} bits"
        )));
    }
    left.times(right)
}

impl Fraction {
    pub fn constant(value: &Rational) -> Self {
        Polynomial::constant(value).into()
    }

    pub fn as_constant(&self) -> Option<Rational> {
        self.numerator.as_constant().filter(|_| self.denominator.is_none())
    }

    pub fn variables(&self) -> impl Iterator<Item = &Name> {
        self.numerator.variables().chain(self.denominator.iter().flat_map(Polynomial::variables))
    }

    fn bytes(&self) -> usize {
        [&self.numerator]
            .into_iter()
            .chain(&self.denominator)
            .map(|part| 128 + part.numerator().bytes())
            .sum()
    }

    pub fn negated(&self) -> Self {
        Self { numerator: self.numerator.negated(), denominator: self.denominator.clone() }
    }

    fn both_denominators(&self, other: &Self) -> Result<Option<Polynomial>> {
        match &self.denominator {
            Some(own) => product(own, other.denominator.as_ref()).map(Some),
            None => Ok(other.denominator.clone()),
        }
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        let keys = [self, other].map(|part| part.denominator.as_ref().map(Polynomial::key));
        if other.numerator.numerator().is_zero() {
            return Ok(self.clone());
        } else if keys[0] == keys[1] {
            let numerator = Polynomial::sum(&[self.numerator.clone(), other.numerator.clone()])?;
            return Ok(Self { numerator, denominator: self.denominator.clone() });
        }
        let numerator = Polynomial::sum(&[
            product(&self.numerator, other.denominator.as_ref())?,
            product(&other.numerator, self.denominator.as_ref())?,
        ])?;
        Ok(Self { numerator, denominator: self.both_denominators(other)? })
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        let numerator = product(&self.numerator, Some(&other.numerator))?;
        Ok(Self { numerator, denominator: self.both_denominators(other)? })
    }

    /// One over this, whose numerator is not the zero polynomial.
    pub fn inverse(&self) -> Result<Self> {
        let above = self.denominator.clone().unwrap_or_else(|| Polynomial::constant(&1.into()));
        Ok(match self.numerator.as_constant() {
            Some(value) => {
                product(&above, Some(&Polynomial::constant(&(&Rational::from(1) / &value))))?.into()
            }
            None => Self { numerator: above, denominator: Some(self.numerator.clone()) },
        })
    }

    pub fn pow(&self, exponent: u32) -> Result<Self> {
        let denominator = self.denominator.as_ref().map(|below| below.pow(exponent)).transpose()?;
        Ok(Self { numerator: self.numerator.pow(exponent)?, denominator })
    }

    /// The relation to zero, wherever the denominator does not vanish.
    pub fn has_sign(&self, relation: Relation) -> Result<Formula> {
        budget::charge(128 + self.bytes());
        let above = Formula::atom(self.numerator.clone(), relation);
        let Some(below) =
            self.denominator.as_ref().filter(|_| ![Relation::Equal, Relation::NotEqual].contains(&relation))
        else {
            return Ok(above);
        };
        let mirrored = Formula::atom(self.numerator.negated(), relation);
        Formula::or(vec![
            Formula::and(vec![Formula::atom(below.clone(), Relation::Greater), above])?,
            Formula::and(vec![Formula::atom(below.clone(), Relation::Less), mirrored])?,
        ])
    }

    /// The relation to `other`, wherever no denominator vanishes.
    pub fn compare(&self, relation: Relation, other: &Self) -> Result<Formula> {
        self.plus(&other.negated())?.has_sign(relation)
    }
}

/// A value under a condition, which implies that the denominator is not zero. `None` always holds.
pub type Case = (Option<Formula>, Fraction);

/// A real term: cases of which exactly one holds.
pub type Cases = Arc<[Case]>;

pub fn plain(value: impl Into<Fraction>) -> Cases {
    Arc::new([(None, value.into())])
}

pub fn both(first: &Option<Formula>, second: &Option<Formula>) -> Result<Option<Formula>> {
    let parts: Vec<Formula> = first.iter().chain(second).cloned().collect();
    (!parts.is_empty()).then(|| Formula::and(parts)).transpose()
}

#[derive(Clone)]
pub enum Value {
    Bool(Formula),
    Real(Cases),
    Monomial(Arc<Monomial>),
}

impl From<Monomial> for Value {
    fn from(monomial: Monomial) -> Self {
        Self::Monomial(Arc::new(monomial))
    }
}

impl Value {
    /// A Boolean variable is the truth of `name > 0`.
    pub fn variable(name: &Name, boolean: bool) -> Self {
        if boolean {
            Self::Bool(Formula::atom(Polynomial::variable(name.clone()), Relation::Greater))
        } else {
            Monomial { coefficient: 1.into(), factors: vec![name.clone()] }.into()
        }
    }

    pub fn is_bool(&self) -> bool {
        matches!(self, Self::Bool(_))
    }

    pub fn monomial(&self) -> Option<&Monomial> {
        if let Self::Monomial(monomial) = self { Some(monomial) } else { None }
    }

    pub fn formula(self) -> Result<Formula> {
        match self {
            Self::Bool(formula) => Ok(formula),
            _ => Err(Error::invalid("a Bool term is needed here, not a Real one")),
        }
    }

    pub fn cases(&self) -> Result<Cases> {
        match self {
            Self::Real(cases) => Ok(cases.clone()),
            Self::Monomial(monomial) => monomial.polynomial().map(plain),
            Self::Bool(_) => Err(Error::invalid("a Real term is needed here, not a Bool one")),
        }
    }

    /// Counts the memory of a value that is kept for a while, and gives the bytes counted.
    pub fn hold(&self) -> usize {
        let bytes = match self {
            Self::Real(cases) => cases.iter().map(|(_, value)| value.bytes()).sum(),
            Self::Monomial(own) if Arc::strong_count(own) == 1 => {
                64 + 16 * own.factors.len() + own.bits() as usize / 8
            }
            _ => return 0,
        };
        budget::charge(bytes);
        bytes
    }

    /// This in `relation` to `other`. Bool values can be equal or not equal.
    pub fn compare(&self, relation: Relation, other: &Self) -> Result<Formula> {
        budget::check();
        match (self, relation) {
            (Self::Bool(own), Relation::Equal) => own.clone().iff(other.clone().formula()?),
            (Self::Bool(own), Relation::NotEqual) => own.clone().xor(other.clone().formula()?),
            _ => {
                let (left, right, mut all) = (self.cases()?, other.cases()?, Vec::new());
                for (first, second) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
                    let atom = first.1.compare(relation, &second.1)?;
                    all.push(Formula::and(first.0.iter().chain(&second.0).cloned().chain([atom]).collect())?);
                }
                Formula::or(all)
            }
        }
    }
}
