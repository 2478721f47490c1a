//! What `solve` gives: an answer, and with `sat` a witness.

use std::fmt;
use std::sync::Arc;

use crate::algebraic::{Algebraic, Number, Point};
use crate::arith::Sign;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Name, infix, infix_name};

/// A witness, or `None` if there can be none.
pub type Found = Option<Vec<Value>>;

pub fn wrong_witness() -> Error {
    Error::new(ErrorKind::Internal, "internal error, please report it: a witness does not satisfy the input")
}

/// Whether a formula can be satisfied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// It can.
    Sat,
    /// It cannot.
    Unsat,
    /// A limit was reached first.
    Unknown,
}

impl Answer {
    /// `sat`, `unsat` or `unknown`.
    pub fn name(self) -> &'static str {
        ["sat", "unsat", "unknown"][self as usize]
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

/// The exact value of one variable in a witness: a rational number, or a root of a polynomial.
#[derive(Clone, Debug)]
pub struct Value {
    pub(crate) name: Name,
    pub(crate) number: Number,
    pub(crate) is_boolean: bool,
    approx: f64,
}

impl Value {
    /// The last coordinate of `point`.
    pub(crate) fn new(name: Name, point: &Point) -> Self {
        Self { name, number: point.number(), is_boolean: false, approx: point.to_f64() }
    }

    pub(crate) fn of(name: Name, value: &Algebraic) -> Self {
        Self { name, number: value.number().clone(), is_boolean: false, approx: value.approx() }
    }

    /// The value, as a number to calculate with.
    pub fn algebraic(&self) -> Algebraic {
        self.number.clone().into()
    }

    /// The name of the variable.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The truth value, if this is a Boolean variable of an SMT-LIB script.
    pub fn boolean(&self) -> Option<bool> {
        self.is_boolean.then_some(match &self.number {
            Number::Rational(value) => value.sign() == Sign::Positive,
            Number::Root { .. } => self.approx > 0.0,
        })
    }

    /// The value as `-3/4` or `2`, if it is rational.
    pub fn rational(&self) -> Option<String> {
        if let Number::Rational(value) = &self.number { Some(value.to_string()) } else { None }
    }

    /// The minimal polynomial, in the variable itself, of a value that is not rational.
    pub fn polynomial(&self) -> Option<String> {
        let Number::Root { minimal, .. } = &self.number else { return None };
        Some(infix(minimal, &1.into(), &[infix_name(&self.name)]))
    }

    /// Which real root of [`Self::polynomial`] the value is, from 1.
    pub fn root(&self) -> Option<usize> {
        if let Number::Root { root, .. } = self.number { Some(root) } else { None }
    }

    /// Rational numbers between which the value is the only root of [`Self::polynomial`].
    pub fn interval(&self) -> Option<[String; 2]> {
        let Number::Root { lower, upper, .. } = &self.number else { return None };
        Some([lower.to_string(), upper.to_string()])
    }

    /// The value, as a double.
    pub fn approx(&self) -> f64 {
        self.approx
    }

    /// The value rounded to so many significant digits.
    pub fn decimal(&self, digits: u32) -> Result<String> {
        self.algebraic().decimal(digits)
    }
}

/// Writes `-3/4`, `true`, or `root(x^2-2, x, 2)`.
impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.boolean(), &self.number) {
            (Some(truth), _) => write!(out, "{truth}"),
            (_, Number::Rational(value)) => write!(out, "{value}"),
            (_, Number::Root { root, .. }) => {
                write!(
                    out,
                    "root({}, {}, {root})",
                    self.polynomial().unwrap_or_default(),
                    infix_name(&self.name)
                )
            }
        }
    }
}

/// The answer to a question, with its witness. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Solution {
    answer: Answer,
    witness: Arc<[Value]>,
    /// What the script that asked wants printed, in its own syntax.
    pub(crate) response: Option<Arc<str>>,
    limit: Option<Error>,
}

impl Solution {
    pub(crate) fn new(witness: Option<Vec<Value>>) -> Self {
        let answer = if witness.is_some() { Answer::Sat } else { Answer::Unsat };
        Self { answer, witness: witness.unwrap_or_default().into(), response: None, limit: None }
    }

    pub(crate) fn with_response(self, response: Option<Arc<str>>) -> Self {
        Self { response, ..self }
    }

    /// No answer, for `reason`, which need not be a limit.
    pub(crate) fn unknown(reason: Error) -> Self {
        Self { answer: Answer::Unknown, limit: Some(reason), ..Self::new(None) }
    }

    /// Turns the error for a limit into [`Answer::Unknown`]. [`solve`](crate::solve) does so itself,
    /// but a [`Job`](crate::Job) that runs it ends with the error.
    pub fn or_unknown(outcome: Result<Self>) -> Result<Self> {
        match outcome {
            Err(error) if error.is_limit() => Ok(Self::unknown(error)),
            other => other,
        }
    }

    /// Whether the formula can be satisfied.
    pub fn answer(&self) -> Answer {
        self.answer
    }

    /// With [`Answer::Sat`], a value for each free variable and for each variable of the existential
    /// quantifiers that the formula starts with. It has been checked against the formula.
    pub fn witness(&self) -> &[Value] {
        &self.witness
    }

    /// With [`Answer::Unknown`], the limit that was reached, or why the question is open.
    pub fn limit(&self) -> Option<&Error> {
        self.limit.as_ref()
    }
}
