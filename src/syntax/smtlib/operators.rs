//! The values of terms, and the operators of the theories Core and Reals on them.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::arith::{MAX_VARIABLES, Sign};
use crate::error::{Error, Result};
use crate::formula::{Formula, Name, Polynomial, Relation};
use crate::runtime::budget;

/// Beyond so many cases, a real term gets a variable of its own where that is possible.
const MANY_CASES: usize = 32;
const MAX_CASES: usize = 10_000;
const MAX_PRODUCT_BITS: u64 = 4_000_000;

/// A real term: polynomials under conditions of which exactly one holds. `None` always does.
pub type Cases = Rc<[(Option<Formula>, Polynomial)]>;

#[derive(Clone)]
pub enum Value {
    Bool(Formula),
    Real(Cases),
}

pub fn plain(polynomial: Polynomial) -> Cases {
    Rc::new([(None, polynomial)])
}

impl Value {
    /// A Boolean variable is the truth of `name > 0`.
    pub fn variable(name: &Name, boolean: bool) -> Self {
        let variable = Polynomial::variable(name.clone());
        if boolean {
            Self::Bool(Formula::atom(variable, Relation::Greater))
        } else {
            Self::Real(plain(variable))
        }
    }

    pub fn is_bool(&self) -> bool {
        matches!(self, Self::Bool(_))
    }

    pub fn formula(self) -> Result<Formula> {
        match self {
            Self::Bool(formula) => Ok(formula),
            Self::Real(_) => Err(Error::invalid("a Bool term is needed here, not a Real one")),
        }
    }

    fn cases(self) -> Result<Cases> {
        match self {
            Self::Real(cases) => Ok(cases),
            Self::Bool(_) => Err(Error::invalid("a Real term is needed here, not a Bool one")),
        }
    }
}

/// Refuses a product long before a chain of `let`s that square a number has filled the memory.
fn require_short(factors: [&Polynomial; 2]) -> Result<()> {
    let bits = factors.map(|factor| factor.numerator().bits().max(factor.denominator().bits()));
    if bits[0] + bits[1] > MAX_PRODUCT_BITS {
        return Err(Error::invalid(format!(
            "this product is too large: a coefficient would pass the limit of {MAX_PRODUCT_BITS} bits"
        )));
    }
    Ok(())
}

fn both(first: &Option<Formula>, second: &Option<Formula>) -> Result<Option<Formula>> {
    let parts: Vec<Formula> = first.iter().chain(second).cloned().collect();
    (!parts.is_empty()).then(|| Formula::and(parts)).transpose()
}

/// `operation` on each case of `left` with each of `right`.
fn pairs<T>(
    left: &Cases,
    right: &Cases,
    mut operation: impl FnMut(&Polynomial, &Polynomial) -> Result<T>,
) -> Result<Vec<(Option<Formula>, T)>> {
    if left.len() * right.len() > MAX_CASES {
        return Err(Error::invalid(format!(
            "`ite` gives this term more cases than the limit of {MAX_CASES}"
        )));
    }
    budget::charge(256 * (left.len() * right.len() - 1));
    let all = left.iter().flat_map(|first| right.iter().map(move |second| (first, second)));
    all.map(|(first, second)| Ok((both(&first.0, &second.0)?, operation(&first.1, &second.1)?))).collect()
}

fn atom(left: &Polynomial, relation: Relation, right: &Polynomial) -> Result<Formula> {
    let difference = left.minus(right)?;
    budget::charge(256 + difference.numerator().bytes());
    Ok(Formula::atom(difference, relation))
}

/// `left` in this relation to `right`. Bool values can be equal or not equal.
pub fn compare(left: &Value, relation: Relation, right: &Value) -> Result<Formula> {
    budget::check();
    match (left, relation) {
        (Value::Bool(left), Relation::Equal) => left.clone().iff(right.clone().formula()?),
        (Value::Bool(left), Relation::NotEqual) => left.clone().xor(right.clone().formula()?),
        _ => {
            let cases = pairs(&left.clone().cases()?, &right.clone().cases()?, |a, b| atom(a, relation, b))?;
            let case = |(condition, atom): (Option<Formula>, _)| {
                Formula::and(condition.into_iter().chain([atom]).collect())
            };
            Formula::or(cases.into_iter().map(case).collect::<Result<_>>()?)
        }
    }
}

/// A variable that the reader has made up for a term, and the formula that gives it its value.
#[derive(Clone)]
pub struct Auxiliary {
    pub name: Name,
    pub definition: Formula,
    /// The dividend and the divisor, if the term is a quotient.
    quotient: Option<[Polynomial; 2]>,
}

/// What operators need to know and may add to.
#[derive(Default)]
pub struct Context {
    pub auxiliary: Vec<Auxiliary>,
    /// The variables of the quantifiers that are open.
    pub bound: FxHashSet<Name>,
    /// Every symbol of the script, and every name made up so far.
    pub taken: FxHashSet<Name>,
}

impl Context {
    /// A name like `stem` that nothing else has.
    pub fn fresh(&mut self, stem: &str) -> Name {
        let mut candidates = (self.taken.len()..).map(|number| Name::from(format!("{stem}_{number}")));
        candidates.find(|name| self.taken.insert(name.clone())).expect("a free name")
    }

    /// A new variable, of which `define` says what it is.
    pub fn name(
        &mut self,
        boolean: bool,
        define: impl FnOnce(&Self, &Value) -> Result<Formula>,
    ) -> Result<(Name, Value)> {
        if self.auxiliary.len() == MAX_VARIABLES {
            return Err(Error::invalid(format!(
                "`ite`, `/` and `get-value` need more variables than the limit of {MAX_VARIABLES}"
            )));
        }
        let name = self.fresh("aux");
        let variable = Value::variable(&name, boolean);
        self.auxiliary.push(Auxiliary {
            name: name.clone(),
            definition: define(self, &variable)?,
            quotient: None,
        });
        Ok((name, variable))
    }

    fn real(&mut self, cases: Vec<(Option<Formula>, Polynomial)>) -> Result<Cases> {
        let cases: Cases = cases.into();
        if cases.len() <= MANY_CASES || !self.bound.is_empty() {
            return Ok(cases);
        }
        self.name(false, |_, variable| compare(variable, Relation::Equal, &Value::Real(cases)))?.1.cases()
    }

    /// In SMT-LIB, `(/ a 0)` is some function of `a` that the model chooses.
    fn divide(&mut self, dividend: &Polynomial, divisor: &Polynomial) -> Result<Polynomial> {
        if divisor.as_constant().is_some_and(|value| value.sign() != Sign::Zero) {
            return require_short([dividend, divisor]).and_then(|()| dividend.over(divisor));
        } else if dividend.variables().chain(divisor.variables()).any(|name| self.bound.contains(name)) {
            let cause = "division by a term that may be zero is not supported where it involves a bound variable; multiply it out";
            return Err(Error::invalid(cause));
        }
        let parts = [dividend.clone(), divisor.clone()];
        let keys = parts.each_ref().map(Polynomial::key);
        let same = |other: &&Auxiliary| {
            other.quotient.as_ref().is_some_and(|other| other.each_ref().map(Polynomial::key) == keys)
        };
        if let Some(known) = self.auxiliary.iter().find(same) {
            return Ok(Polynomial::variable(known.name.clone()));
        }
        let (name, _) = self.name(false, |context, variable| {
            let quotient = variable.clone().cases()?[0].1.clone();
            let mut by_zero = vec![Formula::atom(divisor.clone(), Relation::Equal)];
            for other in &context.auxiliary {
                let Some([other_dividend, other_divisor]) = &other.quotient else { continue };
                by_zero.push(Formula::or(vec![
                    Formula::atom(other_divisor.clone(), Relation::NotEqual),
                    atom(dividend, Relation::NotEqual, other_dividend)?,
                    atom(&quotient, Relation::Equal, &Polynomial::variable(other.name.clone()))?,
                ])?);
            }
            let proper = vec![
                Formula::atom(divisor.clone(), Relation::NotEqual),
                atom(&quotient.times(divisor)?, Relation::Equal, dividend)?,
            ];
            Formula::or(vec![Formula::and(proper)?, Formula::and(by_zero)?])
        })?;
        self.auxiliary.last_mut().expect("the new variable").quotient = Some(parts);
        Ok(Polynomial::variable(name))
    }

    fn fold(
        &mut self,
        terms: Vec<Cases>,
        operation: fn(&mut Self, &Polynomial, &Polynomial) -> Result<Polynomial>,
    ) -> Result<Cases> {
        terms[1..].iter().try_fold(terms[0].clone(), |left, right| {
            budget::check();
            let cases = pairs(&left, right, |a, b| operation(self, a, b))?;
            self.real(cases)
        })
    }

    fn sum(&mut self, terms: Vec<Cases>) -> Result<Cases> {
        let (simple, mut others): (Vec<_>, Vec<_>) = terms.into_iter().partition(|cases| cases.len() == 1);
        if !simple.is_empty() {
            others.push(plain(Polynomial::sum(
                &simple.iter().map(|cases| cases[0].1.clone()).collect::<Vec<_>>(),
            )?));
        }
        self.fold(others, |_, a, b| Polynomial::sum(&[a.clone(), b.clone()]))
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
            cases.extend(pairs(
                &Rc::from([(condition.clone(), Polynomial::constant(&0.into()))]),
                &branch.cases()?,
                |_, value| Ok(value.clone()),
            )?);
        }
        Ok(Value::Real(self.real(cases)?))
    }

    fn arithmetic(&mut self, operator: &str, mut terms: Vec<Cases>) -> Result<Cases> {
        let negated = |cases: &Cases| {
            cases.iter().map(|(condition, value)| (condition.clone(), value.negated())).collect()
        };
        match operator {
            "+" | "to_real" => self.sum(terms),
            "-" => {
                let first = usize::from(terms.len() > 1);
                terms[first..].iter_mut().for_each(|cases| *cases = negated(cases));
                self.sum(terms)
            }
            "*" => self.fold(terms, |_, a, b| require_short([a, b]).and_then(|()| a.times(b))),
            "/" => self.fold(terms, Self::divide),
            "abs" => {
                let [value, opposite, zero] =
                    [terms[0].clone(), negated(&terms[0]), plain(Polynomial::constant(&0.into()))]
                        .map(Value::Real);
                self.choose(compare(&value, Relation::GreaterEqual, &zero)?, value, opposite)?.cases()
            }
            _ => self.fold(terms, |_, base, exponent| {
                let whole = exponent.as_constant().filter(|value| value.denominator().is_one());
                match whole.and_then(|value| value.numerator().to_i64()) {
                    Some(exponent @ 1..=1_000_000) => base.pow(exponent as u32),
                    _ => Err(Error::invalid("`^` is supported only with a whole exponent from 1 to 1000000")),
                }
            }),
        }
    }

    /// The value of an operator for which [`arity`] allows this many arguments.
    pub fn apply(&mut self, operator: &str, mut arguments: Vec<Value>) -> Result<Value> {
        let formulae =
            |arguments: Vec<Value>| arguments.into_iter().map(Value::formula).collect::<Result<Vec<_>>>();
        let chain = |relation| {
            Formula::and(
                arguments
                    .windows(2)
                    .map(|pair| compare(&pair[0], relation, &pair[1]))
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
                    all.map(|(a, b)| compare(&arguments[a], Relation::NotEqual, &arguments[b]))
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
            _ => {
                return self
                    .arithmetic(operator, arguments.into_iter().map(Value::cases).collect::<Result<_>>()?)
                    .map(Value::Real);
            }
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
        "not" | "abs" | "to_real" => 1..=1,
        "^" => 2..=2,
        "ite" => 3..=3,
        _ => return None,
    })
}
