//! A term as a polynomial in the user's variables and in kernels: its parts that are not polynomial.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::term::{Compound, Operation, Shape, exponent_parts, multiplied};
use super::{Formula, Name, Polynomial, Relation, Term};
use crate::algebraic::Number;
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::error::Result;
use crate::runtime::budget;

const HIDDEN_PREFIX: &str = "%hidden";

/// Whether a bound variable was made up by a rewriting, and so is to show in no result.
pub fn is_hidden(name: &str) -> bool {
    name.starts_with(HIDDEN_PREFIX)
}

/// A supply of names for hidden variables.
#[derive(Clone)]
pub struct HiddenNames {
    taken: FxHashSet<Name>,
    count: usize,
}

impl HiddenNames {
    /// Names that are not among `taken`.
    pub fn avoiding(taken: impl IntoIterator<Item = Name>) -> Self {
        Self { taken: taken.into_iter().filter(|name| is_hidden(name)).collect(), count: 0 }
    }

    pub fn fresh(&mut self) -> Name {
        loop {
            self.count += 1;
            let name: Name = format!("{HIDDEN_PREFIX}{}", self.count).into();
            if !self.taken.contains(&name) {
                return name;
            }
        }
    }
}

/// A term's value, which is right where all the kernels in `needs` are defined. They include those
/// that have cancelled out of the polynomial.
#[derive(Clone)]
pub struct Value {
    pub polynomial: Polynomial,
    pub needs: BTreeSet<usize>,
}

/// What a kernel computes from its arguments.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Function {
    Reciprocal,
    /// The real root of an order. Unless `signed`, the argument must not be negative.
    Radical {
        order: u32,
        signed: bool,
    },
    Max,
    Signum,
    /// Has the conditions with this number. The last argument is the value where none holds.
    Piecewise(usize),
    /// The distinct real root with this number, from the left. The arguments are the coefficients.
    Root(usize),
    /// The one root between the first two arguments. The others are the coefficients.
    Number,
}

pub struct Kernel {
    /// The variable that stands for it.
    pub name: Name,
    pub function: Function,
    /// They use earlier kernels only.
    pub arguments: Vec<Value>,
}

type ValueKey = ((Vec<Name>, Poly, Integer), BTreeSet<usize>);

/// The kernels of a term, each distinct one once.
pub struct Kernels {
    pub all: Vec<Kernel>,
    pub numbers: FxHashMap<Name, usize>,
    pub conditions: Vec<Vec<Formula>>,
    pub names: HiddenNames,
    known: FxHashMap<(Function, Vec<ValueKey>), usize>,
    /// By address. Each entry keeps its term alive, so that no other takes the address.
    done: FxHashMap<usize, (Term, Value)>,
}

impl From<Polynomial> for Value {
    fn from(polynomial: Polynomial) -> Self {
        Self { polynomial, needs: BTreeSet::new() }
    }
}

impl Value {
    fn combined(
        values: &[Self],
        combine: impl FnOnce(Vec<Polynomial>) -> Result<Polynomial>,
    ) -> Result<Self> {
        let polynomial = combine(values.iter().map(|value| value.polynomial.clone()).collect())?;
        Ok(Self { polynomial, needs: values.iter().flat_map(|value| &value.needs).copied().collect() })
    }

    fn negated(&self) -> Self {
        Self { polynomial: self.polynomial.negated(), needs: self.needs.clone() }
    }
}

impl Kernels {
    /// The kernels of `term`, and its value in them.
    pub fn of(term: &Term) -> Result<(Self, Value)> {
        let (all, numbers, conditions, known, done) = Default::default();
        let names = HiddenNames::avoiding(term.variables());
        let mut kernels = Self { all, numbers, conditions, names, known, done };
        let value = kernels.value(term)?;
        Ok((kernels, value))
    }

    fn kernel(&mut self, function: Function, arguments: Vec<Value>) -> Value {
        let keys = arguments.iter().map(|value| (value.polynomial.key(), value.needs.clone())).collect();
        let number = *self.known.entry((function.clone(), keys)).or_insert_with(|| {
            let name = self.names.fresh();
            self.numbers.insert(Arc::clone(&name), self.all.len());
            self.all.push(Kernel { name, function, arguments });
            self.all.len() - 1
        });
        Value { polynomial: Polynomial::variable(Arc::clone(&self.all[number].name)), needs: [number].into() }
    }

    fn values(&mut self, terms: &[Term]) -> Result<Vec<Value>> {
        terms.iter().map(|term| self.value(term)).collect()
    }

    fn value(&mut self, term: &Term) -> Result<Value> {
        let compound = match &term.0 {
            Shape::Polynomial(polynomial) => return Ok(polynomial.clone().into()),
            Shape::Compound(compound) => compound,
        };
        let address = Arc::as_ptr(compound) as usize;
        if let Some((_, known)) = self.done.get(&address) {
            return Ok(known.clone());
        }
        budget::check();
        let value = self.computed(compound)?;
        budget::charge(value.polynomial.numerator().bytes() + 16 * value.needs.len());
        self.done.insert(address, (term.clone(), value.clone()));
        Ok(value)
    }

    fn computed(&mut self, Compound { operation, arguments, .. }: &Compound) -> Result<Value> {
        let skipped = usize::from(matches!(operation, Operation::Root(..)));
        let mut values = self.values(&arguments[skipped..])?;
        Ok(match operation {
            Operation::Sum => Value::combined(&values, |summands| Polynomial::sum(&summands))?,
            Operation::Product => Value::combined(&values, multiplied)?,
            Operation::Quotient => {
                let divisor = values.split_off(1);
                values.push(self.kernel(Function::Reciprocal, divisor));
                Value::combined(&values, multiplied)?
            }
            Operation::Power(exponent) => {
                let (size, order) = exponent_parts(exponent)?;
                if order > 1 {
                    values = vec![self.kernel(Function::Radical { order, signed: false }, values)];
                }
                if exponent.sign() == Sign::Negative {
                    values = vec![self.kernel(Function::Reciprocal, values)];
                }
                Value::combined(&values, |base| base[0].pow(size))?
            }
            &Operation::Surd(order) => self.kernel(Function::Radical { order, signed: true }, values),
            Operation::Abs => {
                // One kernel for `abs(a)` and `abs(-a)`.
                let mut both = vec![values[0].negated(), values.remove(0)];
                both.sort_by_cached_key(|value| value.polynomial.key().1.leading_sign() != Sign::Positive);
                self.kernel(Function::Max, both)
            }
            Operation::Signum => self.kernel(Function::Signum, values),
            Operation::Max => self.kernel(Function::Max, values),
            Operation::Min => {
                self.kernel(Function::Max, values.iter().map(Value::negated).collect()).negated()
            }
            Operation::Piecewise(conditions) => {
                self.conditions.push(conditions.clone());
                self.kernel(Function::Piecewise(self.conditions.len() - 1), values)
            }
            &Operation::Root(_, index) => {
                let length = values.iter().rposition(|value| !value.polynomial.numerator().is_zero());
                let root = self.root(&arguments[1..=length.map_or(0, |degree| degree + 1)], index)?;
                values.push(root);
                Value::combined(&values, |mut all| Ok(all.pop().expect("the root")))?
            }
            Operation::Number(number) => self.number(number.number())?,
        })
    }

    fn root(&mut self, coefficients: &[Term], index: i64) -> Result<Value> {
        let count = usize::try_from(index.unsigned_abs()).unwrap_or(usize::MAX);
        if count >= coefficients.len() || coefficients.len() <= 3 {
            return self.value(&by_radicals(coefficients, index)?);
        }
        let mut values = self.values(coefficients)?;
        if index > 0 {
            return Ok(self.kernel(Function::Root(count), values));
        }
        // The roots of p(-v) are those of p(v), negated.
        values.iter_mut().skip(1).step_by(2).for_each(|value| *value = value.negated());
        Ok(self.kernel(Function::Root(count), values).negated())
    }

    fn number(&mut self, number: &Number) -> Result<Value> {
        let (minimal, root, ends) = match number {
            Number::Rational(value) => return Ok(Polynomial::constant(value).into()),
            Number::Root { minimal, root, lower, upper } => (minimal, *root, [lower, upper]),
        };
        let integers = minimal.coefficients(0).into_iter().filter_map(|constant| constant.as_constant());
        let coefficients: Vec<Term> =
            integers.map(|integer| Term::rational(&Rational::from(integer))).collect();
        if coefficients.len() == 3 {
            return self.value(&by_radicals(&coefficients, if root == 1 { 1 } else { -1 })?);
        }
        let arguments = self.values(&[&ends.map(Term::rational)[..], &coefficients].concat())?;
        Ok(self.kernel(Function::Number, arguments))
    }
}

/// An indexed root of a polynomial of degree two at most, or one that the degree rules out.
fn by_radicals(coefficients: &[Term], index: i64) -> Result<Term> {
    let zero = Term::from(0);
    match (coefficients, index) {
        ([constant, slope], 1 | -1) if slope.as_rational() != Some(0.into()) => {
            constant.negated()?.over(slope)
        }
        ([c, b, a], 1 | -1 | 2 | -2) => {
            let discriminant = b.times(b)?.minus(&Term::product(&[4.into(), a.clone(), c.clone()])?)?;
            let mut radical = discriminant.sqrt()?;
            if index.abs() == 2 {
                // A second distinct root needs a discriminant that is not zero.
                if discriminant.as_rational() == Some(0.into()) {
                    return Ok(Term::undefined());
                }
                radical = radical.plus(&zero.over(&discriminant)?)?;
            }
            let offset = if matches!(index, 2 | -1) { radical } else { radical.negated()? };
            let root = |offset: &Term| offset.minus(b)?.over(&a.times(&2.into())?);
            let (opening_up, opening_down) = (root(&offset)?, root(&offset.negated()?)?);
            if let Some(leading) = a.as_rational() {
                return Ok(if leading.sign() == Sign::Positive { opening_up } else { opening_down });
            }
            let cases = [
                (a.compare(Relation::Greater, &zero)?, opening_up),
                (a.compare(Relation::Less, &zero)?, opening_down),
            ];
            Term::piecewise(&cases, &by_radicals(&coefficients[..2], index)?)
        }
        _ => Ok(Term::undefined()),
    }
}
