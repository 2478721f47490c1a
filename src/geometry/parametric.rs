//! An optimum as a function of parameters: the end of the half-line of values that can be reached.

use std::sync::Arc;

use super::optimum::Optimization;
use crate::elimination::{End, Question, Restriction};
use crate::error::{Error, Result};
use crate::formula::{Formula, Name, Polynomial, Quantifier, Relation};
use crate::options::Options;
use crate::runtime;

/// The optimum on one set of parameter values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Piece {
    /// The set, as bounds on some parameters in terms of the earlier ones.
    pub condition: Vec<Restriction>,
    /// The infimum or supremum, unless it is infinite. A root is one in [`PiecewiseOptimum::unknown`].
    pub value: Option<End>,
    /// Whether that is the value at some point.
    pub attained: bool,
}

/// An optimum as a piecewise function of parameters.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PiecewiseOptimum {
    /// Whether the greatest value was sought.
    pub is_maximum: bool,
    /// The variable that stands for the value in the polynomials of roots.
    pub unknown: String,
    /// Their sets are disjoint. Outside them no point satisfies the formula.
    pub pieces: Vec<Piece>,
}

impl Optimization {
    /// Finds the optimum over the other variables, for all values of `parameters`.
    pub fn with_parameters(
        &self,
        parameters: &[impl AsRef<str>],
        options: &Options,
    ) -> Result<PiecewiseOptimum> {
        let (own, parameters) = (self.clone(), parameters.iter().map(|name| name.as_ref().into()).collect());
        runtime::run(|| options.limits(), move || own.piecewise(parameters))
    }

    fn piecewise(&self, mut parameters: Vec<Name>) -> Result<PiecewiseOptimum> {
        let (formula, mut names) = self.stated()?;
        let unknown = super::fresh("t", &names);
        for name in &parameters {
            let place = names.iter().position(|own| own == name).ok_or_else(|| {
                Error::invalid(format!(
                    "the parameter `{name}` is listed twice, or is not free in the formula or the objective"
                ))
            })?;
            names.remove(place);
        }
        let relation = if self.is_maximum { Relation::GreaterEqual } else { Relation::LessEqual };
        let reached = self.objective.compare(relation, &Polynomial::variable(unknown.clone()).into())?;
        let claim = Formula::quantified(Quantifier::Exists, names, Formula::and(vec![formula, reached])?)?;
        parameters.push(unknown.clone());
        let question = Question { declared: Arc::from(parameters), ..Question::new(&claim) };
        let piece = |chain: &Vec<Restriction>| {
            let mut condition = chain.clone();
            let Some(own) = condition.pop_if(|last| last.variable == unknown) else {
                return Piece { condition, value: None, attained: false };
            };
            let (near, far) =
                if self.is_maximum { (own.upper(), own.lower()) } else { (own.lower(), own.upper()) };
            assert!(far.is_none(), "the values that are reached form a half-line");
            let attained = if self.is_maximum { own.includes_upper() } else { own.includes_lower() };
            Piece { condition, value: near.cloned(), attained }
        };
        let pieces = question.solved_form(&Options::new())?.alternatives().iter().map(piece).collect();
        Ok(PiecewiseOptimum { is_maximum: self.is_maximum, unknown: unknown.to_string(), pieces })
    }
}
