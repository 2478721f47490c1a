//! What an expression stands for, and the errors for one of the wrong sort.

use super::parser::Parsed;
use crate::algebraic::Algebraic;
use crate::formula::{Formula, Item, Name, Polynomial, Term};

pub enum Value {
    Term(Term),
    Formula(Formula),
    /// Terms and formulae, with where each starts.
    List(Vec<(usize, Value)>),
}

impl From<Term> for Value {
    fn from(term: Term) -> Self {
        Self::Term(term)
    }
}

impl From<Formula> for Value {
    fn from(formula: Formula) -> Self {
        Self::Formula(formula)
    }
}

/// Places an error of arithmetic in the text.
pub fn at<T>(offset: usize, result: crate::Result<T>) -> Parsed<T> {
    result.map_err(|error| (offset, error.to_string()))
}

/// Each method takes the place where the expression starts.
impl Value {
    /// The elements of a list, or the value alone.
    pub fn elements(self, start: usize) -> Vec<(usize, Self)> {
        if let Self::List(elements) = self { elements } else { vec![(start, self)] }
    }

    pub fn items(self, start: usize) -> Parsed<Vec<Item>> {
        let item = |(start, value): (usize, Self)| match value {
            Self::Formula(formula) => Ok(Item::Formula(formula)),
            other => other.polynomial(start).map(Item::Polynomial),
        };
        self.elements(start).into_iter().map(item).collect()
    }

    pub fn term(self, start: usize) -> Parsed<Term> {
        match self {
            Self::Term(term) => Ok(term),
            Self::Formula(_) => Err((start, "a term is needed here, but this is a formula".into())),
            Self::List(_) => Err((start, "a term is needed here, but this is a list".into())),
        }
    }

    pub fn polynomial(self, start: usize) -> Parsed<Polynomial> {
        let found = match self {
            Self::Term(term) => match term.as_polynomial() {
                Some(polynomial) => return Ok(polynomial.clone()),
                None => "has a quotient, a root or a case distinction",
            },
            Self::Formula(_) => "is a formula",
            Self::List(_) => "is a list",
        };
        Err((start, format!("a polynomial is needed here, but this {found}")))
    }

    pub fn formula(self, start: usize) -> Parsed<Formula> {
        match self {
            Self::Formula(formula) => Ok(formula),
            Self::Term(_) => {
                Err((start, "a formula is needed here; compare this term with something, as in `= 0`".into()))
            }
            Self::List(_) => Err((start, "a formula is needed here, but this is a list".into())),
        }
    }

    pub fn number(self, start: usize) -> Parsed<Algebraic> {
        let term = self.term(start)?;
        if let Some(value) = term.as_rational() {
            return Ok(value.into());
        } else if let Some(name) = term.variables().first() {
            return Err((start, format!("a number is needed here, but this has the variable `{name}`")));
        }
        at(start, term.value_at(&[]))?.ok_or((start, "a number is needed here, but this is undefined".into()))
    }

    pub fn integer(self, start: usize) -> Parsed<i64> {
        let value = self.term(start)?.as_rational().filter(|value| value.denominator().is_one());
        let value = value.ok_or((start, "a whole number is needed here".into()))?;
        value.numerator().to_i64().ok_or((start, "this number is too large".into()))
    }

    pub fn variable(self, start: usize) -> Parsed<Name> {
        self.polynomial(start)?.as_variable().cloned().ok_or((start, "a variable is needed here".into()))
    }
}
