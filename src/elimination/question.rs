//! The entry points: a formula, with what its file says about it, to be solved or eliminated from.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::error::{Error, Result};
use crate::formula::{Formula, Item, Kind, Name, Problem, Quantifier};
use crate::options::{Heuristic, Options};
use crate::runtime;
use crate::solving::Solution;
use crate::solving::satisfy::satisfy;
use crate::syntax::{cad, smtlib};

/// What an SMT-LIB script asks for after `check-sat`.
#[derive(Clone, Debug)]
pub(crate) enum Request {
    Model,
    /// Terms as written, each with the variable that has its value.
    Values(Vec<(String, Name)>),
}

/// A formula to solve or to eliminate quantifiers from, perhaps under an assumption.
#[derive(Clone, Debug)]
pub struct Question {
    pub(crate) body: Formula,
    pub(crate) assumption: Option<Formula>,
    /// The variables that the file declares, in its order.
    pub(crate) declared: Arc<[Name]>,
    /// Variables that stand for the truth of `variable > 0`.
    pub(crate) booleans: Vec<Name>,
    /// Variables that the reader made up. They are existentially quantified.
    pub(crate) auxiliary: Vec<Name>,
    /// Formulae that define the variables of `requests`, and constrain nothing else.
    pub(crate) definitions: Vec<Formula>,
    pub(crate) requests: Vec<Request>,
}

/// Whether `formula` holds for some real values of its free variables, and for which.
pub fn solve(formula: &Formula, options: &Options) -> Result<Solution> {
    Question::new(formula).solve(options)
}

/// A short equivalent of `formula`, made of polynomial relations with `and` and `or`.
pub fn eliminate(formula: &Formula, options: &Options) -> Result<Formula> {
    Question::new(formula).eliminate(options)
}

/// The variables in the order that the options give, if they list one.
pub(crate) fn listed_order(options: &Options) -> Result<Option<Vec<Name>>> {
    let names_a_method = |text: &str| text.eq_ignore_ascii_case("auto") || Heuristic::parse(text).is_some();
    options.order.as_ref().filter(|text| !names_a_method(text)).map(|text| cad::order(text)).transpose()
}

impl Question {
    /// The question about one formula.
    pub fn new(formula: &Formula) -> Self {
        let (declared, booleans, auxiliary, definitions, requests) = Default::default();
        Self { body: formula.clone(), assumption: None, declared, booleans, auxiliary, definitions, requests }
    }

    /// The question about the conjunction of the items of `problem`, which must be formulae.
    pub fn from_problem(problem: &Problem) -> Result<Self> {
        let formula = |(item, number): (&Item, usize)| match item {
            Item::Formula(formula) => Ok(formula.clone()),
            Item::Polynomial(_) => Err(Error::invalid(format!(
                "item {number} is a polynomial, and a formula is needed here; add a relation such as `= 0`"
            ))),
        };
        let body = Formula::and(problem.items().iter().zip(1..).map(formula).collect::<Result<_>>()?)?;
        Ok(Self { declared: problem.order.clone().unwrap_or_default(), ..Self::new(&body) })
    }

    /// The same question where `assumption` holds. A witness satisfies it, and the result of an
    /// elimination is equivalent to the formula only there.
    pub fn assuming(mut self, assumption: &Formula) -> Result<Self> {
        self.assumption =
            Some(Formula::and(self.assumption.into_iter().chain([assumption.clone()]).collect())?);
        Ok(self)
    }

    /// The formula, without the assumption.
    pub fn formula(&self) -> Result<Formula> {
        Formula::quantified(Quantifier::Exists, self.auxiliary.clone(), self.body.clone())
    }

    /// What is assumed, if anything.
    pub fn assumption(&self) -> Option<&Formula> {
        self.assumption.as_ref()
    }

    /// Whether the formula and the assumption hold for some real values of the free variables, and
    /// for which. At a limit the answer is [`Unknown`](crate::Answer::Unknown).
    pub fn solve(&self, options: &Options) -> Result<Solution> {
        let (question, own) = (self.clone(), options.clone());
        Solution::or_unknown(runtime::run(|| options.limits(), move || question.solution(&own)))
    }

    fn solution(&self, options: &Options) -> Result<Solution> {
        let (mut body, mut order) = (&self.body, self.declared.to_vec());
        let assumed =
            Problem { order: None, items: self.assumption.iter().cloned().map(Item::Formula).collect() }
                .variables()?;
        // Values are wanted for the leading existential variables too, so those become free.
        while let Kind::Quantified(Quantifier::Exists, names, inner) = body.kind()
            && !names.iter().any(|name| assumed.contains(name))
        {
            order.extend_from_slice(names);
            body = inner;
        }
        order.extend_from_slice(&self.auxiliary);
        let formula = Formula::and(
            [body].into_iter().chain(&self.assumption).chain(&self.definitions).cloned().collect(),
        )?;
        // A model has all that is declared.
        let kept = if self.requests.is_empty() { 0 } else { self.declared.len() };
        let found = satisfy(&formula, &order, kept, listed_order(options)?.as_deref())?;
        let Some(mut values) = found else { return Ok(Solution::new(None)) };
        let booleans: FxHashSet<&Name> = self.booleans.iter().collect();
        values.iter_mut().for_each(|value| value.is_boolean = booleans.contains(&value.name));
        let response = smtlib::respond(&self.requests, &self.declared, &values)?;
        values.retain(|value| !self.auxiliary.contains(&value.name));
        Ok(Solution::new(Some(values)).with_response(response))
    }
}
