//! Terms: polynomials, and what quotients, roots and case distinctions make of them.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::polynomial::name_bytes;
use super::{Formula, Kind, Name, Polynomial, Relation, rewrite};
use crate::algebraic::Algebraic;
use crate::arith::{Integer, Rational, Sign};
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::{self, budget};

/// The largest exponent, of a power or of a decimal.
pub const MAX_EXPONENT: u32 = 1_000_000;
/// How deeply operations may nest. Recursion this deep fits the stacks of the library's threads.
const MAX_DEPTH: u32 = 10_000;
/// A relation that takes more bytes than this to write prints as its rewriting.
const LONGEST_SOURCE: f64 = 1e7;

/// A real function of named variables that polynomial relations can describe. Cloning is cheap.
///
/// A term may be undefined, as `1/x` is at 0, and a relation is false wherever one of its terms is.
/// Nothing is cancelled, so `x/x = 1` means `x <> 0`.
#[derive(Clone, Debug)]
pub struct Term(pub(super) Shape);

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Polynomial(Polynomial),
    Compound(Arc<Compound>),
}

#[derive(Debug)]
pub(super) struct Compound {
    pub operation: Operation,
    pub arguments: Vec<Term>,
    depth: u32,
    /// About how many bytes the term takes as text, where sharing is lost.
    written: f64,
}

#[derive(Debug)]
pub(super) enum Operation {
    Sum,
    Product,
    Quotient,
    Power(Rational),
    /// The real root of an odd order.
    Surd(u32),
    Abs,
    Signum,
    Min,
    Max,
    /// The arguments are a value for each condition, and then the value where none holds.
    Piecewise(Vec<Formula>),
    /// The arguments are the polynomial as it was given, and then its coefficients, constant first.
    Root(Name, i64),
    /// An irrational constant.
    Number(Algebraic),
}

impl From<Polynomial> for Term {
    fn from(polynomial: Polynomial) -> Self {
        Self(Shape::Polynomial(polynomial))
    }
}

impl From<Algebraic> for Term {
    fn from(number: Algebraic) -> Self {
        match number.as_rational() {
            Some(value) => Self::rational(value),
            None => Self::compound(Operation::Number(number), Vec::new()).expect("depth one"),
        }
    }
}

impl From<i64> for Term {
    fn from(value: i64) -> Self {
        Self::rational(&value.into())
    }
}

/// Runs `build` on the library's threads.
fn built(terms: &[Term], build: impl FnOnce(Vec<Term>) -> Result<Term> + Send + 'static) -> Result<Term> {
    let terms = terms.to_vec();
    runtime::call(move || build(terms))
}

/// Separates the polynomials from the other terms.
fn split(terms: Vec<Term>) -> (Vec<Polynomial>, Vec<Term>) {
    let (mut polynomials, mut others) = (Vec::new(), Vec::new());
    for term in terms {
        match term.0 {
            Shape::Polynomial(polynomial) => polynomials.push(polynomial),
            Shape::Compound(_) => others.push(term),
        }
    }
    (polynomials, others)
}

/// The product, taken in pairs so that a long one does not take quadratic time.
pub(super) fn multiplied(mut factors: Vec<Polynomial>) -> Result<Polynomial> {
    while factors.len() > 1 {
        let pair =
            |pair: &[Polynomial]| pair.get(1).map_or(Ok(pair[0].clone()), |second| pair[0].times(second));
        factors = factors.chunks(2).map(pair).collect::<Result<_>>()?;
    }
    Ok(factors.pop().unwrap_or_else(|| Polynomial::constant(&1.into())))
}

impl Term {
    fn compound(operation: Operation, arguments: Vec<Self>) -> Result<Self> {
        let depth = |term: &Self| term.as_compound().map_or(0, |compound| compound.depth);
        let depth = 1 + arguments.iter().map(depth).max().unwrap_or(0);
        if depth > MAX_DEPTH {
            return Err(Error::invalid(format!("the term nests deeper than the limit of {MAX_DEPTH}")));
        }
        let (own, shown) = match &operation {
            Operation::Piecewise(conditions) => {
                (conditions.iter().map(Formula::written).sum(), &arguments[..])
            }
            Operation::Number(number) => (number.minimal().bytes() as f64, &arguments[..]),
            Operation::Root(variable, _) => (variable.len() as f64, &arguments[..1]),
            _ => (0.0, &arguments[..]),
        };
        let written = 16.0 + own + shown.iter().map(Self::written).sum::<f64>();
        Ok(Self(Shape::Compound(Arc::new(Compound { operation, arguments, depth, written }))))
    }

    pub(crate) fn rational(value: &Rational) -> Self {
        Polynomial::constant(value).into()
    }

    /// The term that is defined nowhere.
    pub(crate) fn undefined() -> Self {
        let half = Rational::new(&1.into(), &2.into());
        Self::compound(Operation::Power(half), vec![Self::from(-1)]).expect("depth one")
    }

    /// The variable with this name, which may be any text that is not empty.
    pub fn variable(name: &str) -> Result<Self> {
        super::problem::distinct(&[name.into()]).map(|names| Polynomial::variable(names[0].clone()).into())
    }

    /// The polynomial that this term is, if it was built from polynomials by their own arithmetic.
    pub fn as_polynomial(&self) -> Option<&Polynomial> {
        if let Shape::Polynomial(polynomial) = &self.0 { Some(polynomial) } else { None }
    }

    pub(super) fn as_compound(&self) -> Option<&Arc<Compound>> {
        if let Shape::Compound(compound) = &self.0 { Some(compound) } else { None }
    }

    pub(crate) fn as_rational(&self) -> Option<Rational> {
        self.as_polynomial()?.as_constant()
    }

    pub(super) fn written(&self) -> f64 {
        match &self.0 {
            Shape::Polynomial(own) => {
                own.numerator().bytes() as f64 + name_bytes(own.numerator(), own.names())
            }
            Shape::Compound(compound) => compound.written,
        }
    }

    /// The variables in the order of first use. Those that a condition binds are among them.
    pub(crate) fn variables(&self) -> Vec<Name> {
        let (mut names, mut pending, mut seen) = (Vec::new(), vec![self], FxHashSet::default());
        while let Some(term) = pending.pop() {
            let Some(compound) = term.as_compound() else {
                names.extend(term.as_polynomial().into_iter().flat_map(Polynomial::variables));
                continue;
            };
            if !seen.insert(Arc::as_ptr(compound)) {
                continue;
            }
            budget::check();
            if let Operation::Piecewise(conditions) = &compound.operation {
                for part in conditions.iter().flat_map(Formula::parts) {
                    if let Kind::Atom(polynomial, _) = part.kind() {
                        names.extend(polynomial.variables());
                    }
                }
            }
            let bound = usize::from(matches!(compound.operation, Operation::Root(..)));
            pending.extend(compound.arguments[bound..].iter().rev());
        }
        let mut listed = FxHashSet::default();
        names.into_iter().filter(|&name| listed.insert(name)).cloned().collect()
    }

    /// The sum of any number of terms.
    pub fn sum(summands: &[Self]) -> Result<Self> {
        built(summands, |summands| {
            let (polynomials, mut others) = split(summands);
            let polynomial = Polynomial::sum(&polynomials)?;
            if others.is_empty() || !polynomial.numerator().is_zero() {
                others.push(polynomial.into());
            }
            if others.len() == 1 { Ok(others.remove(0)) } else { Self::compound(Operation::Sum, others) }
        })
    }

    /// The product of any number of terms.
    pub fn product(factors: &[Self]) -> Result<Self> {
        built(factors, |factors| {
            let (polynomials, mut others) = split(factors);
            let polynomial = multiplied(polynomials)?;
            if others.is_empty() || polynomial.as_constant() != Some(1.into()) {
                others.insert(0, polynomial.into());
            }
            if others.len() == 1 { Ok(others.remove(0)) } else { Self::compound(Operation::Product, others) }
        })
    }

    /// `self + other`.
    pub fn plus(&self, other: &Self) -> Result<Self> {
        Self::sum(&[self.clone(), other.clone()])
    }

    /// `self - other`.
    pub fn minus(&self, other: &Self) -> Result<Self> {
        built(&[self.clone(), other.clone()], |terms| terms[0].plus(&terms[1].negated()?))
    }

    /// `self * other`.
    pub fn times(&self, other: &Self) -> Result<Self> {
        Self::product(&[self.clone(), other.clone()])
    }

    /// `-self`.
    pub fn negated(&self) -> Result<Self> {
        self.unary(|term| match term.as_polynomial() {
            Some(polynomial) => Ok(polynomial.negated().into()),
            None => term.times(&Self::from(-1)),
        })
    }

    fn unary(&self, build: impl FnOnce(Self) -> Result<Self> + Send + 'static) -> Result<Self> {
        let term = self.clone();
        runtime::call(move || build(term))
    }

    /// `self / divisor`, defined where the divisor is not zero. The constant 0 is refused.
    pub fn over(&self, divisor: &Self) -> Result<Self> {
        built(&[self.clone(), divisor.clone()], |terms| match terms[1].as_rational() {
            Some(value) if value.sign() == Sign::Zero => Err(Error::invalid("division by zero")),
            Some(value) => terms[0].times(&Self::rational(&(&Rational::from(1) / &value))),
            None => Self::compound(Operation::Quotient, terms),
        })
    }

    /// `self^exponent`, where the exponent is a rational number. A negative power is undefined at
    /// 0, and a power that is not whole is undefined where `self` is negative.
    pub fn pow(&self, exponent: &Self) -> Result<Self> {
        built(&[self.clone(), exponent.clone()], |terms| match terms[1].as_rational() {
            Some(exponent) => terms[0].raised(exponent),
            None => Err(Error::invalid(
                "an exponent must be a rational number: a power such as `x^y` is not semi-algebraic",
            )),
        })
    }

    fn raised(&self, exponent: Rational) -> Result<Self> {
        let (size, order) = exponent_parts(&exponent)?;
        let negative = exponent.sign() == Sign::Negative;
        match (self.as_polynomial(), self.as_rational()) {
            (Some(base), _) if order == 1 && !negative => return Ok(base.pow(size)?.into()),
            (Some(base), Some(_)) if order == 1 => return Self::from(1).over(&base.pow(size)?.into()),
            (_, Some(value)) if value.sign() == Sign::Positive && order <= 64 => {
                if let Some(root) = Algebraic::from(value).nth_root(order)?.as_rational() {
                    return Self::rational(root).raised(exponent.numerator().clone().into());
                }
            }
            _ => {}
        }
        Self::compound(Operation::Power(exponent), vec![self.clone()])
    }

    /// The square root that is not negative, defined where `self` is not negative.
    pub fn sqrt(&self) -> Result<Self> {
        self.surd(2)
    }

    /// The real root of this order. If the order is even, it is `self^(1/order)`. A negative order
    /// gives the reciprocal.
    pub fn surd(&self, order: i64) -> Result<Self> {
        self.unary(move |term| {
            if order == 0 {
                return Err(Error::invalid("a root cannot have the order 0"));
            }
            let exponent = Rational::new(&1.into(), &order.into());
            let (_, size) = exponent_parts(&exponent)?;
            if size == 1
                || size % 2 == 0
                || term.as_rational().is_some_and(|value| value.sign() == Sign::Positive)
            {
                return term.raised(exponent);
            }
            let root = Self::compound(Operation::Surd(size), vec![term])?;
            if order < 0 { Self::from(1).over(&root) } else { Ok(root) }
        })
    }

    /// The absolute value.
    pub fn abs(&self) -> Result<Self> {
        self.unary(|term| match term.as_rational() {
            Some(value) if value.sign() == Sign::Negative => term.negated(),
            Some(_) => Ok(term),
            None => Self::compound(Operation::Abs, vec![term]),
        })
    }

    /// -1, 0 or 1, as `self` is negative, zero or positive.
    pub fn signum(&self) -> Result<Self> {
        self.unary(|term| match term.as_rational() {
            Some(value) => Ok(Self::from(value.sign() as i64)),
            None => Self::compound(Operation::Signum, vec![term]),
        })
    }

    /// The least of one or more terms, defined where they all are.
    pub fn min(terms: &[Self]) -> Result<Self> {
        built(terms, |terms| Self::extreme(Operation::Min, terms))
    }

    /// The greatest of one or more terms, defined where they all are.
    pub fn max(terms: &[Self]) -> Result<Self> {
        built(terms, |terms| Self::extreme(Operation::Max, terms))
    }

    fn extreme(operation: Operation, mut terms: Vec<Self>) -> Result<Self> {
        let Some(values) = terms.iter().map(Self::as_rational).collect::<Option<Vec<_>>>() else {
            return if terms.len() == 1 { Ok(terms.remove(0)) } else { Self::compound(operation, terms) };
        };
        let extreme =
            if matches!(operation, Operation::Min) { values.iter().min() } else { values.iter().max() };
        extreme.map(Self::rational).ok_or_else(|| Error::invalid("`min` and `max` need at least one term"))
    }

    /// The term of the first case whose formula holds, or `otherwise` where none does. Only that
    /// term need be defined there.
    pub fn piecewise(cases: &[(Formula, Self)], otherwise: &Self) -> Result<Self> {
        let (conditions, mut values): (Vec<_>, Vec<_>) = cases.iter().cloned().unzip();
        if conditions.is_empty() {
            return Ok(otherwise.clone());
        }
        values.push(otherwise.clone());
        built(&values, |values| Self::compound(Operation::Piecewise(conditions), values))
    }

    /// The distinct real root numbered `index` of `self` as a polynomial in `variable`: 1 is the
    /// least and -1 the greatest. It is undefined where that polynomial is zero or has fewer roots.
    pub fn root(&self, variable: &str, index: i64) -> Result<Self> {
        let variable: Name = variable.into();
        self.unary(move |term| {
            if index == 0 {
                return Err(Error::invalid(
                    "roots are numbered from 1, or from -1 at the right; there is no root 0",
                ));
            } else if index.unsigned_abs() > MAX_EXPONENT.into() {
                return Err(Error::invalid(format!(
                    "no polynomial within the limits has a root number {index}"
                )));
            }
            if let Some(own) =
                term.as_polynomial().filter(|own| own.variables().all(|name| *name == variable))
            {
                let missing = |error: &Error| error.kind() == ErrorKind::Range || own.numerator().is_zero();
                return match Algebraic::root(own, index) {
                    Err(error) if missing(&error) => Ok(Self::undefined()),
                    root => root.map(Self::from),
                };
            }
            let coefficients = term.coefficients(&variable, &mut FxHashMap::default())?;
            Self::compound(Operation::Root(variable, index), [vec![term], coefficients].concat())
        })
    }

    /// The coefficients of the powers of a variable, constant first. They are all defined just
    /// where the term is.
    fn coefficients(&self, variable: &Name, done: &mut FxHashMap<usize, Vec<Self>>) -> Result<Vec<Self>> {
        let compound = match &self.0 {
            Shape::Polynomial(own) => {
                return Ok(own.coefficients_in(variable)?.into_iter().map(Self::from).collect());
            }
            Shape::Compound(compound) => compound,
        };
        let identity = Arc::as_ptr(compound) as usize;
        if let Some(known) = done.get(&identity) {
            return Ok(known.clone());
        }
        let mut each = compound.arguments.iter().map(|argument| argument.coefficients(variable, done));
        let uses = |term: &Self| term.variables().contains(variable);
        let coefficients = match &compound.operation {
            Operation::Sum => {
                let all = each.collect::<Result<Vec<_>>>()?;
                let column = |power| all.iter().filter_map(|own| own.get(power).cloned()).collect::<Vec<_>>();
                let length = all.iter().map(Vec::len).max().unwrap_or(0);
                (0..length).map(|power| Self::sum(&column(power))).collect::<Result<_>>()?
            }
            Operation::Product => {
                each.try_fold(vec![Self::from(1)], |all, next| convolution(&all, &next?))?
            }
            _ if !uses(self) => vec![self.clone()],
            Operation::Quotient if !uses(&compound.arguments[1]) => {
                let dividend = each.next().expect("a dividend")?;
                dividend.iter().map(|term| term.over(&compound.arguments[1])).collect::<Result<_>>()?
            }
            Operation::Power(exponent)
                if exponent.denominator().is_one() && exponent.sign() == Sign::Positive =>
            {
                let base = each.next().expect("a base")?;
                (1..exponent_parts(exponent)?.0).try_fold(base.clone(), |all, _| convolution(&all, &base))?
            }
            _ => {
                return Err(Error::invalid(format!(
                    "a root in `{variable}` needs a polynomial in `{variable}`"
                )));
            }
        };
        Ok(done.entry(identity).or_insert(coefficients).clone())
    }

    /// The formula that holds where both terms are defined and `self relation other`.
    pub fn compare(&self, relation: Relation, other: &Self) -> Result<Formula> {
        let (left, right) = (self.clone(), other.clone());
        runtime::call(move || {
            if let (Some(left), Some(right)) = (left.as_polynomial(), right.as_polynomial()) {
                return Ok(Formula::atom(left.minus(right)?, relation));
            }
            let source = (left.written() + right.written() <= LONGEST_SOURCE)
                .then(|| format!("{left} {} {right}", relation.symbol()));
            budget::charge(source.as_ref().map_or(0, String::len));
            rewrite::relation(&left.minus(&right)?, relation)?.standing_for(source)
        })
    }
}

/// The size of an exponent's numerator, and its denominator.
pub(super) fn exponent_parts(exponent: &Rational) -> Result<(u32, u32)> {
    let part = |integer: &Integer| {
        let size = integer.abs().to_i64().and_then(|size| u32::try_from(size).ok());
        size.filter(|&size| size <= MAX_EXPONENT)
            .ok_or_else(|| Error::invalid(format!("this exponent is above the limit of {MAX_EXPONENT}")))
    };
    Ok((part(exponent.numerator())?, part(exponent.denominator())?))
}

/// The coefficients of a product, from those of its factors.
fn convolution(left: &[Term], right: &[Term]) -> Result<Vec<Term>> {
    budget::check();
    budget::charge(256 * left.len() * right.len());
    let coefficient = |power: usize| {
        let pairs =
            left.iter().enumerate().filter_map(|(own, a)| Some(a.times(right.get(power.checked_sub(own)?)?)));
        Term::sum(&pairs.collect::<Result<Vec<_>>>()?)
    };
    (0..left.len() + right.len() - 1).map(coefficient).collect()
}

/// Frees the parts in a loop, because the thread that drops a term may have a small stack.
impl Drop for Compound {
    fn drop(&mut self) {
        while let Some(argument) = self.arguments.pop() {
            if let Shape::Compound(shared) = argument.0
                && let Some(mut compound) = Arc::into_inner(shared)
            {
                self.arguments.append(&mut compound.arguments);
            }
        }
    }
}
