//! A model, and the replies to the commands that ask about it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::auxiliary::{Auxiliary, Partial, pinned};
use super::values::{Fraction, Value as Term, plain};
use super::write::{self, Style};
use crate::algebraic::{Algebraic, Number};
use crate::arith::{Rational, Sign};
use crate::elimination::Question;
use crate::error::{Error, Result};
use crate::formula::{Formula, Kind, Name, Relation};
use crate::options::Options;
use crate::runtime::budget;
use crate::solving::Value;

/// A variable, and whether it is Bool.
pub type Variable = (Name, bool);

/// What a script asks about a model.
#[derive(Clone)]
pub enum Query {
    Model,
    /// Terms as written, each with the variable that has its value.
    Values(Vec<(String, Variable)>),
    Value(Variable),
    /// The optima, which the one who holds them writes.
    Objectives,
}

/// Values for variables. One that has none does not matter, and is zero or false.
#[derive(Clone)]
pub struct Model {
    values: FxHashMap<Name, Number>,
    /// How many of the made-up variables the check had, and how many have their values.
    checked: usize,
    known: usize,
}

fn zero() -> Number {
    Number::Rational(0.into())
}

impl Model {
    /// From a witness that satisfies the definitions of the first `known` made-up variables.
    pub fn new(witness: &[Value], known: usize) -> Self {
        Self {
            values: witness.iter().map(|value| (value.name.clone(), value.number.clone())).collect(),
            checked: known,
            known,
        }
    }

    fn number(&self, name: &Name) -> Number {
        self.values.get(name).cloned().unwrap_or_else(zero)
    }

    /// A value of the variable `unknown` for which `formula` holds in this model.
    fn solve(&self, formula: &Formula, unknown: &Name) -> Result<Option<Number>> {
        let (mut parts, mut seen) = (vec![formula.clone()], FxHashSet::from_iter([unknown]));
        for part in formula.parts() {
            let Kind::Atom(polynomial, _) = part.kind() else { continue };
            for name in polynomial.variables().filter(|&name| seen.insert(name)) {
                parts.push(pinned(name, &self.number(name))?);
            }
        }
        let found = Question::new(&Formula::and(parts)?).values(&Options::new())?;
        Ok(found.map(|values| Self::new(&values, 0).number(unknown)))
    }

    /// Gives values to the variables that were made up after the check.
    fn extend(&mut self, auxiliary: &[Auxiliary]) -> Result<()> {
        for Auxiliary { name, definition, application } in &auxiliary[self.known..] {
            // A model's functions are zero wherever it does not list a value.
            let by_default = match application {
                Some(_) => {
                    self.solve(&Formula::and(vec![pinned(name, &zero())?, definition.lower.clone()])?, name)?
                }
                None => None,
            };
            let found =
                by_default.map_or_else(|| self.solve(&definition.lower, name), |zero| Ok(Some(zero)))?;
            self.values.insert(name.clone(), found.ok_or_else(Question::unspecified)?);
            self.known += 1;
        }
        Ok(())
    }

    fn evaluate(&self, value: &Fraction) -> Result<Number> {
        let name = Name::from("|value");
        let equation =
            Term::variable(&name, false).compare(Relation::Equal, &Term::Real(plain(value.clone())))?;
        self.solve(&equation, &name)?.ok_or_else(|| Error::invalid("a term has no value in the model"))
    }

    fn text(&self, (name, boolean): &Variable, style: Style) -> Result<String> {
        match self.number(name) {
            number if *boolean => Ok((Algebraic::from(number).sign() == Sign::Positive).to_string()),
            number => write::number(&number, style),
        }
    }

    /// The definitions of `/0` and `^0`, which are Z3's names for the values that the model has
    /// chosen for a division by zero and for a power outside its domain.
    fn functions(&self, auxiliary: &[Auxiliary], style: Style) -> Result<String> {
        let (mut branches, mut seen) = ([Vec::new(), Vec::new()], FxHashSet::default());
        for variable in &auxiliary[..self.checked] {
            let Some(application) = &variable.application else { continue };
            if self.solve(&application.open, &variable.name)?.is_none() {
                continue;
            }
            let argument = write::number(&self.evaluate(&application.argument)?, Style::Exact)?;
            let (function, test) = match application.operation {
                Partial::Division => (0, format!("(= x!0 {argument})")),
                Partial::Power(above, below) => {
                    let exponent = write::rational(&Rational::new(&above.into(), &i64::from(below).into()));
                    (1, format!("(and (= x!0 {argument}) (= x!1 {exponent}))"))
                }
            };
            if seen.insert(test.clone()) {
                branches[function]
                    .push(format!("(ite {test} {} ", write::number(&self.number(&variable.name), style)?));
            }
        }
        let used = ["/0", "^0"].into_iter().zip(branches).filter(|(_, branches)| !branches.is_empty());
        let lines = used.map(|(name, branches)| {
            let (open, close) = (branches.concat(), ")".repeat(branches.len()));
            format!("  (define-fun {name} ((x!0 Real) (x!1 Real)) Real {open}0.0{close})\n")
        });
        Ok(lines.collect())
    }

    /// The reply to `query`, with a line end. `auxiliary` has all variables made up so far.
    pub fn reply(
        &mut self,
        query: &Query,
        declared: &[Variable],
        auxiliary: &[Auxiliary],
        style: Style,
    ) -> Result<String> {
        self.extend(auxiliary)?;
        let line = |name: &str, value: String| {
            budget::charge(64 + name.len() + value.len());
            value
        };
        Ok(match query {
            Query::Model => {
                let definition =
                    |own: &Variable| write::definition(&own.0, own.1, &line(&own.0, self.text(own, style)?));
                let constants = declared.iter().map(definition).collect::<Result<String>>()?;
                format!("(\n{constants}{})\n", self.functions(auxiliary, style)?)
            }
            Query::Values(terms) => {
                let pair = |(term, own): &(String, _)| {
                    Ok(format!("({term} {})", line(term, self.text(own, style)?)))
                };
                format!("({})\n", terms.iter().map(pair).collect::<Result<Vec<_>>>()?.join("\n "))
            }
            Query::Value(own) => self.text(own, style)? + "\n",
            Query::Objectives => String::new(),
        })
    }
}
