//! The entry points: a formula, with what its file says about it, to be solved or eliminated from.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::error::{Error, Result};
use crate::formula::{Formula, Item, Kind, Name, Problem, Quantifier, read_order};
use crate::options::{Heuristic, Options};
use crate::runtime::{self, budget};
use crate::solving::satisfy::satisfy;
use crate::solving::{Solution, Value};

/// What a script asks for after a check.
pub(crate) trait Request: Send + Sync + RefUnwindSafe {
    /// The text to print for a `witness` of `question`, which has the made-up variables too. A script
    /// with objectives puts a better witness in its place.
    fn response(&self, question: &Question, witness: &mut Vec<Value>) -> Result<Option<String>>;
}

impl fmt::Debug for dyn Request {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Request")
    }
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
    /// Made-up variables that the body binds itself. No witness shows them.
    pub(crate) hidden: Vec<Name>,
    /// If the script's meaning rests on values that it leaves unspecified, `body` implies it for all
    /// of them, and this follows from it.
    pub(crate) weaker: Option<Formula>,
    pub(crate) is_elimination: bool,
    pub(crate) request: Option<Arc<dyn Request>>,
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
    options.order.as_ref().filter(|text| !names_a_method(text)).map(|text| read_order(text)).transpose()
}

impl Question {
    /// The question about one formula.
    pub fn new(formula: &Formula) -> Self {
        let (assumption, declared, booleans, auxiliary, hidden, weaker, is_elimination, request) =
            Default::default();
        Self {
            body: formula.clone(),
            assumption,
            declared,
            booleans,
            auxiliary,
            hidden,
            weaker,
            is_elimination,
            request,
        }
    }

    /// The question about the conjunction of the items of `problem`, which must be formulae.
    pub fn from_problem(problem: &Problem) -> Result<Self> {
        let formula = |(item, number): (&Item, usize)| match item {
            Item::Formula(formula) => Ok(formula.clone()),
            _ => Err(Error::invalid(format!(
                "item {number} is a polynomial or a term, and a formula is needed here; add a relation such as `= 0`"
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

    /// The formula, without the assumption. It is an error if an SMT-LIB script has none, because its
    /// truth depends on what a division by zero gives under a quantifier.
    pub fn formula(&self) -> Result<Formula> {
        let close =
            |body: &Formula| Formula::quantified(Quantifier::Exists, self.auxiliary.clone(), body.clone());
        let formula = close(&self.body)?;
        if let Some(weaker) = &self.weaker {
            let gap = Formula::and(vec![weaker.clone(), formula.clone().not()?])?;
            let gap = Self { assumption: self.assumption.clone(), ..Self::new(&gap) };
            if runtime::call(move || gap.values(&Options::new()))?.is_some() {
                return Err(Self::unspecified());
            }
        }
        Ok(formula)
    }

    /// Why a question about unspecified values is left open.
    pub(crate) fn unspecified() -> Error {
        Error::invalid(
            "the answer may depend on a value that SMT-LIB leaves unspecified, under a quantifier: \
             a division by zero, or a power or root outside its domain; add a condition that excludes it",
        )
    }

    /// Whether a script asks this with a command for elimination, such as `get-qe`.
    pub fn is_elimination(&self) -> bool {
        self.is_elimination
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
        budget::phase("solving");
        let Some(mut values) = self.values(options)? else {
            return Ok(match &self.weaker {
                Some(body) if (Self { body: body.clone(), ..self.clone() }).values(options)?.is_some() => {
                    Solution::unknown(Self::unspecified())
                }
                _ => Solution::new(None),
            });
        };
        let response =
            self.request.as_ref().map(|request| request.response(self, &mut values)).transpose()?.flatten();
        Ok(Solution::new(Some(self.shown(values))).with_response(response.map(Arc::from)))
    }

    /// A witness as the user sees it: without the made-up variables, and with the Bool ones marked.
    pub(crate) fn shown(&self, mut values: Vec<Value>) -> Vec<Value> {
        let hidden: FxHashSet<&Name> = self.auxiliary.iter().chain(&self.hidden).collect();
        let booleans: FxHashSet<&Name> = self.booleans.iter().collect();
        values.retain(|value| !hidden.contains(&value.name));
        values.iter_mut().for_each(|value| value.is_boolean = booleans.contains(&value.name));
        values
    }

    /// A witness of the body and the assumption, with the made-up variables.
    pub(crate) fn values(&self, options: &Options) -> Result<Option<Vec<Value>>> {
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
        let formula = Formula::and([body].into_iter().chain(&self.assumption).cloned().collect())?;
        // A model has all that is declared.
        let kept = if self.request.is_none() { 0 } else { self.declared.len() };
        satisfy(&formula, &order, kept, listed_order(options)?.as_deref())
    }
}
