//! The exact value of a term at a point, computed from its definition and not by rewriting.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::term::{Compound, Operation, Shape, exponent_parts};
use super::{Formula, Kind, Term};
use crate::algebraic::Algebraic;
use crate::arith::{Poly, Sign};
use crate::error::Result;
use crate::runtime::budget;

/// Evaluates terms and formulae at one point.
pub struct Evaluator<'a> {
    point: &'a [(&'a str, Algebraic)],
    /// Gives the truth at the point of a formula that starts with a quantifier.
    decide: &'a dyn Fn(&Formula) -> Result<bool>,
    values: FxHashMap<usize, Option<Algebraic>>,
    truths: FxHashMap<usize, bool>,
}

impl<'a> Evaluator<'a> {
    pub fn new(point: &'a [(&'a str, Algebraic)], decide: &'a dyn Fn(&Formula) -> Result<bool>) -> Self {
        Self { point, decide, values: FxHashMap::default(), truths: FxHashMap::default() }
    }

    /// The value, or `None` where the term is undefined.
    pub fn value(&mut self, term: &'a Term) -> Result<Option<Algebraic>> {
        let compound = match &term.0 {
            Shape::Polynomial(polynomial) => return polynomial.value_at(self.point).map(Some),
            Shape::Compound(compound) => compound,
        };
        let address = Arc::as_ptr(compound) as usize;
        if let Some(known) = self.values.get(&address) {
            return Ok(known.clone());
        }
        budget::check();
        let value = self.computed(compound)?;
        Ok(self.values.entry(address).or_insert(value).clone())
    }

    fn computed(&mut self, Compound { operation, arguments, .. }: &'a Compound) -> Result<Option<Algebraic>> {
        let mut arguments = &arguments[usize::from(matches!(operation, Operation::Root(..)))..];
        if let Operation::Piecewise(conditions) = operation {
            let mut case = 0;
            while case < conditions.len() && !self.truth(&conditions[case])? {
                case += 1;
            }
            arguments = &arguments[case..=case];
        }
        let values = arguments.iter().map(|argument| self.value(argument));
        let Some(values) = values.collect::<Result<Option<Vec<_>>>>()? else { return Ok(None) };
        Ok(Some(match operation {
            Operation::Sum => values.iter().try_fold(0.into(), |sum: Algebraic, next| sum.add(next))?,
            Operation::Product => values.iter().try_fold(1.into(), |all: Algebraic, next| all.mul(next))?,
            Operation::Quotient if values[1].sign() == Sign::Zero => return Ok(None),
            Operation::Quotient => values[0].div(&values[1])?,
            Operation::Power(exponent) => {
                let (size, order) = exponent_parts(exponent)?;
                match values[0].sign() {
                    Sign::Negative if order > 1 => return Ok(None),
                    Sign::Zero if exponent.sign() == Sign::Negative => return Ok(None),
                    _ => values[0].nth_root(order)?.pow(i64::from(size) * exponent.sign() as i64)?,
                }
            }
            &Operation::Surd(order) => values[0].nth_root(order)?,
            Operation::Abs => values[0].abs()?,
            Operation::Signum => (values[0].sign() as i64).into(),
            Operation::Min => return Ok(values.into_iter().min_by(Algebraic::order)),
            Operation::Max => return Ok(values.into_iter().max_by(Algebraic::order)),
            Operation::Piecewise(_) => values[0].clone(),
            &Operation::Root(_, index) => return Ok(root(&values, index)),
            Operation::Number(number) => number.clone(),
        }))
    }

    pub fn truth(&mut self, formula: &'a Formula) -> Result<bool> {
        if let Some(&known) = self.truths.get(&formula.identity()) {
            return Ok(known);
        }
        budget::check();
        let truth = match formula.kind() {
            Kind::Constant(value) => *value,
            Kind::Atom(polynomial, relation) => relation.holds(polynomial.value_at(self.point)?.sign()),
            Kind::Not(child) => !self.truth(child)?,
            kind @ (Kind::And(children) | Kind::Or(children)) => {
                let all = matches!(kind, Kind::And(_));
                let decisive = children.iter().map(|child| self.truth(child)).find(|truth| *truth != Ok(all));
                decisive.unwrap_or(Ok(all))?
            }
            Kind::Iff([left, right]) => self.truth(left)? == self.truth(right)?,
            Kind::Quantified(..) => (self.decide)(formula)?,
        };
        self.truths.insert(formula.identity(), truth);
        Ok(truth)
    }
}

/// An indexed root of the polynomial with these coefficients, constant first.
fn root(coefficients: &[Algebraic], index: i64) -> Option<Algebraic> {
    // Each irrational coefficient is a variable, and the root's is the last.
    let irrational: Vec<Algebraic> =
        coefficients.iter().filter(|value| !value.is_rational()).cloned().collect();
    let (width, mut next) = (irrational.len() + 1, 0..);
    let rationals = coefficients.iter().filter_map(Algebraic::as_rational);
    let scale = rationals.fold(1.into(), |common, value| value.denominator().lcm(&common));
    let term = |(value, power): (&Algebraic, u32)| {
        let coefficient = match value.as_rational() {
            Some(value) => {
                Poly::constant(width, &(value.numerator() * &scale.div_floor(value.denominator())))
            }
            None => Poly::power(width, next.next().expect("no end"), 1).scale(&scale),
        };
        &coefficient * &Poly::power(width, width - 1, power)
    };
    let poly = coefficients.iter().zip(0..).map(term).fold(Poly::zero(width), |sum, term| &sum + &term);
    Algebraic::root_over(&poly, &irrational, index)
}
