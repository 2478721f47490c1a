//! The operators of the theories Core and Reals, and those that solvers commonly add.

use super::auxiliary::{Auxiliaries, Partial};
use super::values::{Case, Cases, Fraction, Monomial, Value, both, plain};
use crate::arith::Sign;
use crate::error::{Error, Result};
use crate::formula::{Formula, Polynomial, Relation};
use crate::runtime::budget;

/// Beyond so many cases, a real term gets a variable of its own.
const MANY_CASES: usize = 32;
const MAX_EXPONENT: u32 = 1_000_000;

fn always(value: Fraction) -> Vec<Case> {
    vec![(None, value)]
}

/// The result of `operator` on monomials, if that is a monomial or a sum of them.
fn on_monomials(operator: &str, arguments: &[Value]) -> Option<Result<Value>> {
    let parts: Vec<&Monomial> = arguments.iter().map(Value::monomial).collect::<Option<_>>()?;
    let sum = |parts: &[&Monomial]| Monomial::sum(parts).map(|sum| Value::Real(plain(sum)));
    Some(match (operator, &parts[..]) {
        ("+" | "to_real", [_]) => Ok(arguments[0].clone()),
        ("+", _) => sum(&parts),
        ("-", [only]) => Ok(only.negated().into()),
        ("-", [left, right]) => sum(&[left, &right.negated()]),
        ("*", _) => Ok(Monomial::product(&parts)?.into()),
        ("/", [left, right]) => Ok(Monomial::product(&[left, &right.inverse()?])?.into()),
        _ => return None,
    })
}

impl Auxiliaries {
    fn real(&mut self, cases: Vec<Case>) -> Result<Cases> {
        if cases.len() <= MANY_CASES {
            return Ok(cases.into());
        }
        Ok(plain(Polynomial::variable(self.name(&Value::Real(cases.into()))?)))
    }

    /// `value` where `divisor` is not zero, and elsewhere an unspecified value of `operation`.
    fn unless_zero(
        &mut self,
        operation: Partial,
        [argument, divisor]: [&Fraction; 2],
        value: impl FnOnce() -> Result<Fraction>,
    ) -> Result<Vec<Case>> {
        let above = divisor.numerator.numerator();
        if above.is_plainly_definite() {
            return value().map(always);
        }
        let [zero, other] =
            [Relation::Equal, Relation::NotEqual].map(|sign| Formula::atom(divisor.numerator.clone(), sign));
        let unspecified =
            self.apply(operation, &[argument, divisor], Some(zero.clone()), |_| Ok(other.clone()))?;
        Ok(if above.is_zero() {
            always(unspecified)
        } else {
            vec![(Some(other), value()?), (Some(zero), unspecified)]
        })
    }

    fn divide(&mut self, dividend: &Fraction, divisor: &Fraction) -> Result<Vec<Case>> {
        self.unless_zero(Partial::Division, [dividend, divisor], || dividend.times(&divisor.inverse()?))
    }

    /// As Z3 has it: an odd root is the real one, and an even root of a negative number is
    /// unspecified, as is zero to a power that is not positive.
    fn power(&mut self, base: &Fraction, exponent: &Fraction) -> Result<Vec<Case>> {
        let exponent = exponent
            .as_constant()
            .ok_or_else(|| Error::invalid("`^` needs a rational number as its exponent"))?;
        let small = |part: Option<i64>| part.filter(|part| part.unsigned_abs() <= MAX_EXPONENT.into());
        let (Some(above), Some(below)) =
            (small(exponent.numerator().to_i64()), small(exponent.denominator().to_i64()))
        else {
            return Err(Error::invalid(format!("the exponent of `^` is above the limit of {MAX_EXPONENT}")));
        };
        let (size, below) = (above.unsigned_abs() as u32, below as u32);
        let operation = Partial::Power(above, below);
        if below == 1 && above > 0 {
            return base.pow(size).map(always);
        } else if below == 1 {
            return self.unless_zero(operation, [base, base], || base.pow(size)?.inverse());
        }
        let (even, zero_is_open) = (below % 2 == 0, above < 0);
        let poly = base.numerator.numerator();
        let never_negative = base.denominator.is_none()
            && poly.is_plainly_semidefinite()
            && poly.leading_sign() != Sign::Negative;
        let open = match (even && !never_negative, zero_is_open && !poly.is_plainly_definite()) {
            (true, true) => Some(Relation::LessEqual),
            (true, false) => Some(Relation::Less),
            (false, true) => Some(Relation::Equal),
            (false, false) => None,
        };
        let define = |value: &Fraction| {
            let (left, right) = (value.pow(below)?, base.pow(size)?);
            let mut parts = vec![match above > 0 {
                true => left.compare(Relation::Equal, &right)?,
                false => left.times(&right)?.compare(Relation::Equal, &Fraction::constant(&1.into()))?,
            }];
            parts.extend(even.then(|| value.has_sign(Relation::GreaterEqual)).transpose()?);
            parts.extend(open.map(|open| base.has_sign(open.negated())).transpose()?);
            Formula::and(parts)
        };
        let open = open.map(|open| base.has_sign(open)).transpose()?;
        self.apply(operation, &[base], open, define).map(always)
    }

    /// `operation` from the left, on each case of one term with each of the next.
    fn fold(
        &mut self,
        terms: &[Cases],
        operation: fn(&mut Self, &Fraction, &Fraction) -> Result<Vec<Case>>,
    ) -> Result<Cases> {
        terms[1..].iter().try_fold(terms[0].clone(), |left, right| {
            budget::charge(256 * (left.len() * right.len() - 1));
            let mut cases = Vec::new();
            for (first, second) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
                budget::check();
                let shared = both(&first.0, &second.0)?;
                for (condition, value) in operation(self, &first.1, &second.1)? {
                    cases.push((both(&shared, &condition)?, value));
                }
            }
            self.real(cases)
        })
    }

    fn sum(&mut self, terms: Vec<Cases>) -> Result<Cases> {
        let (simple, mut others): (Vec<_>, Vec<_>) =
            terms.into_iter().partition(|cases| cases.len() == 1 && cases[0].1.denominator.is_none());
        if !simple.is_empty() {
            let summands: Vec<_> = simple.iter().map(|cases| cases[0].1.numerator.clone()).collect();
            others.push(plain(Polynomial::sum(&summands)?));
        }
        self.fold(&others, |_, a, b| a.plus(b).map(always))
    }

    fn choose(&mut self, condition: Formula, then: Value, otherwise: Value) -> Result<Value> {
        let conditions = [Some(condition.clone()), Some(condition.not()?)];
        if then.is_bool() {
            let branches = conditions.into_iter().flatten().zip([then.formula()?, otherwise.formula()?]);
            let cases = branches.map(|(condition, branch)| Formula::and(vec![condition, branch]));
            return Ok(Value::Bool(Formula::or(cases.collect::<Result<_>>()?)?));
        }
        let mut cases = Vec::new();
        for (condition, branch) in conditions.iter().zip([then, otherwise]) {
            for (own, value) in branch.cases()?.iter() {
                cases.push((both(condition, own)?, value.clone()));
            }
        }
        budget::charge(256 * cases.len());
        self.real(cases).map(Value::Real)
    }

    fn arithmetic(&mut self, operator: &str, arguments: &[Value]) -> Result<Value> {
        if let Some(value) = on_monomials(operator, arguments) {
            return value;
        }
        let mut terms = arguments.iter().map(Value::cases).collect::<Result<Vec<_>>>()?;
        let negated = |cases: &Cases| {
            cases.iter().map(|(condition, value)| (condition.clone(), value.negated())).collect()
        };
        let cases = match operator {
            "+" | "to_real" => self.sum(terms),
            "-" => {
                let first = usize::from(terms.len() > 1);
                terms[first..].iter_mut().for_each(|cases| *cases = negated(cases));
                self.sum(terms)
            }
            "*" => self.fold(&terms, |_, a, b| a.times(b).map(always)),
            "/" => self.fold(&terms, Self::divide),
            "abs" => {
                let (value, zero) = (arguments[0].clone(), Monomial::constant(0.into()).into());
                let opposite = Value::Real(negated(&terms[0]));
                return self.choose(value.compare(Relation::GreaterEqual, &zero)?, value, opposite);
            }
            "sqrt" => {
                let half = Fraction::constant(&crate::arith::Rational::new(&1.into(), &2.into()));
                self.fold(&[terms.remove(0), plain(half)], Self::power)
            }
            _ => self.fold(&terms, Self::power),
        };
        cases.map(Value::Real)
    }

    /// The value of an operator for which [`arity`] allows this many arguments.
    pub fn operate(&mut self, operator: &str, mut arguments: Vec<Value>) -> Result<Value> {
        let formulae =
            |arguments: Vec<Value>| arguments.into_iter().map(Value::formula).collect::<Result<Vec<_>>>();
        let chain = |relation| {
            Formula::and(
                arguments
                    .windows(2)
                    .map(|pair| pair[0].compare(relation, &pair[1]))
                    .collect::<Result<_>>()?,
            )
        };
        let formula = match operator {
            "<" => chain(Relation::Less),
            "<=" => chain(Relation::LessEqual),
            ">" => chain(Relation::Greater),
            ">=" => chain(Relation::GreaterEqual),
            "=" => chain(Relation::Equal),
            "distinct" => {
                budget::reserve(64.0 * (arguments.len() as f64).powi(2));
                let all =
                    (1..arguments.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
                Formula::and(
                    all.map(|(a, b)| arguments[a].compare(Relation::NotEqual, &arguments[b]))
                        .collect::<Result<_>>()?,
                )
            }
            "and" => Formula::and(formulae(arguments)?),
            "or" => Formula::or(formulae(arguments)?),
            "not" => arguments.remove(0).formula()?.not(),
            "xor" => {
                let first = arguments.remove(0).formula()?;
                formulae(arguments)?.into_iter().try_fold(first, Formula::xor)
            }
            "=>" => {
                let conclusion = arguments.pop().expect("two arguments").formula();
                Formula::or(
                    formulae(arguments)?
                        .into_iter()
                        .map(Formula::not)
                        .chain([conclusion])
                        .collect::<Result<_>>()?,
                )
            }
            "ite" => {
                return self.choose(arguments.remove(0).formula()?, arguments.remove(0), arguments.remove(0));
            }
            _ => return self.arithmetic(operator, &arguments),
        };
        formula.map(Value::Bool)
    }
}

/// How many arguments an operator takes, if it is one that is supported.
pub fn arity(operator: &str) -> Option<std::ops::RangeInclusive<usize>> {
    Some(match operator {
        "and" | "or" => 0..=usize::MAX,
        "+" | "-" | "*" => 1..=usize::MAX,
        "/" | "<" | "<=" | ">" | ">=" | "=" | "distinct" | "xor" | "=>" => 2..=usize::MAX,
        "not" | "abs" | "sqrt" | "to_real" => 1..=1,
        "^" => 2..=2,
        "ite" => 3..=3,
        _ => return None,
    })
}
