//! The least or the greatest value of a term over a set.

use std::sync::{Arc, Mutex};

use super::sweep::{Bracket, Sweep, attaining};
use crate::algebraic::Algebraic;
use crate::elimination::Question;
use crate::error::{Error, Result};
use crate::formula::{Formula, Name, Relation, Term};
use crate::options::Options;
use crate::runtime::budget::{self, lock};
use crate::runtime::{self, fork, race};
use crate::solving::satisfy::{TURN, satisfy};
use crate::solving::{Value, free_variables};

/// So often the bracket is cut by a call of `solve`, before all is left to the sweep.
const CUTS: u32 = 96;
/// The search for a lower bound squares its stride so often.
const STRIDES: u32 = 6;

/// How an optimisation has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extremum {
    /// The infimum or supremum is a number.
    Optimum,
    /// There are points beyond every value.
    Unbounded,
    /// No point satisfies the formula and gives the objective a value.
    Unsat,
    /// A limit was reached first.
    Unknown,
}

impl Extremum {
    /// `optimum`, `unbounded`, `unsat` or `unknown`.
    pub fn name(self) -> &'static str {
        ["optimum", "unbounded", "unsat", "unknown"][self as usize]
    }
}

/// The result of an [`Optimization`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Optimum {
    /// How the search has ended.
    pub answer: Extremum,
    /// Whether the greatest value was sought.
    pub is_maximum: bool,
    /// The infimum or supremum. At a limit, the objective's value at the witness, if there is one.
    pub value: Option<Algebraic>,
    /// Whether the optimum is the value at some point.
    pub attained: bool,
    /// A point that attains the optimum. At a limit, the best point found.
    pub witness: Option<Vec<Value>>,
    /// At a limit, a number that no value is proved to pass, if one is known.
    pub bound: Option<Algebraic>,
    /// The limit that was reached.
    pub limit: Option<Error>,
}

/// A point of the set, and the value there of the term that is minimised.
#[derive(Clone)]
struct Best {
    point: Vec<Value>,
    value: Algebraic,
}

/// What is known when a limit is reached. The search itself never reads it, so its result repeats.
#[derive(Default)]
struct Known {
    best: Option<Best>,
    bound: Option<Algebraic>,
}

/// A term to minimise or to maximise over the points that satisfy a question and define the term.
/// Clones share what has been found so far.
///
/// ```
/// use cylcad::{Optimization, Options, Question};
///
/// let disc = Question::new(&"x^2 + y^2 <= 2".parse()?);
/// let optimum = Optimization::maximize(&disc, &"x + y".parse()?).run(&Options::new())?;
/// assert_eq!((optimum.value, optimum.attained), (Some(2.into()), true));
/// # Ok::<(), cylcad::Error>(())
/// ```
#[derive(Clone)]
pub struct Optimization {
    pub(super) question: Question,
    pub(super) objective: Term,
    pub(super) is_maximum: bool,
    known: Arc<Mutex<Known>>,
}

/// The minimisation of a term.
struct Task<'a> {
    formula: Formula,
    term: Term,
    names: Vec<Name>,
    known: &'a Mutex<Known>,
}

impl Optimization {
    /// The search for the infimum of `objective`.
    pub fn minimize(question: &Question, objective: &Term) -> Self {
        let (question, objective) = (question.clone(), objective.clone());
        Self { question, objective, is_maximum: false, known: Arc::default() }
    }

    /// The search for the supremum of `objective`.
    pub fn maximize(question: &Question, objective: &Term) -> Self {
        Self { is_maximum: true, ..Self::minimize(question, objective) }
    }

    /// Finds the optimum over all free variables. At a limit the answer is [`Extremum::Unknown`].
    pub fn run(&self, options: &Options) -> Result<Optimum> {
        let own = self.clone();
        self.or_unknown(runtime::run(|| options.limits(), move || own.optimum()))
    }

    /// Turns the error for a limit into [`Extremum::Unknown`], with the best that was found.
    /// [`Self::run`] does so itself, but a [`Job`](crate::Job) that runs it ends with the error.
    pub fn or_unknown(&self, outcome: Result<Optimum>) -> Result<Optimum> {
        match outcome {
            Err(limit) if limit.is_limit() => {
                let (best, bound) = fork::between_forks(|| {
                    let known = lock(&self.known);
                    (known.best.clone(), known.bound.clone())
                });
                let (value, point) = best.map(|best| (best.value, best.point)).unzip();
                Ok(Optimum {
                    bound: self.signed(bound)?,
                    limit: Some(limit),
                    ..self.ended(Extremum::Unknown, value, point)?
                })
            }
            other => other,
        }
    }

    /// The objective's value, from that of the term that is minimised.
    fn signed(&self, value: Option<Algebraic>) -> Result<Option<Algebraic>> {
        value.map(|value| if self.is_maximum { value.neg() } else { Ok(value) }).transpose()
    }

    fn ended(
        &self,
        answer: Extremum,
        value: Option<Algebraic>,
        point: Option<Vec<Value>>,
    ) -> Result<Optimum> {
        Ok(Optimum {
            answer,
            is_maximum: self.is_maximum,
            value: self.signed(value)?,
            attained: answer == Extremum::Optimum && point.is_some(),
            witness: point.map(|point| self.question.shown(point)),
            bound: None,
            limit: None,
        })
    }

    /// The formula with its assumption, and all its variables and the objective's, made-up ones too.
    pub(super) fn stated(&self) -> Result<(Formula, Vec<Name>)> {
        let question = &self.question;
        question.formula()?;
        let formula =
            Formula::and([&question.body].into_iter().chain(&question.assumption).cloned().collect())?;
        let defined = self.objective.compare(Relation::Equal, &0.into())?;
        let mut names = free_variables(&Formula::and(vec![formula.clone(), defined])?);
        names.sort_by_cached_key(|name| {
            question.declared.iter().position(|own| own == name).unwrap_or(usize::MAX)
        });
        Ok((formula, names))
    }

    fn optimum(&self) -> Result<Optimum> {
        let (formula, names) = self.stated()?;
        let term = if self.is_maximum { self.objective.negated()? } else { self.objective.clone() };
        let task = Task { formula, term, names, known: &self.known };
        budget::phase("optimisation");
        let defined = [Relation::Less, Relation::GreaterEqual].map(|side| task.term.compare(side, &0.into()));
        let Some(first) = task.point(Formula::or(defined.into_iter().collect::<Result<_>>()?)?)? else {
            return self.ended(Extremum::Unsat, None, None);
        };
        let method = |number| match number {
            0 => task.by_cuts(&first).transpose(),
            _ => Some(task.by_sweep(&first)),
        };
        match race::race(2, TURN, method).expect("the sweep does not give up").1? {
            (None, _) => self.ended(Extremum::Unbounded, None, None),
            (value, point) => self.ended(Extremum::Optimum, value, point),
        }
    }
}

/// The infimum unless it is infinite, and a point that attains it.
type Least = (Option<Algebraic>, Option<Vec<Value>>);

impl Task<'_> {
    /// What another method has recorded must not change this one's effort, nor make it wait.
    fn record(&self, best: Option<&Best>, bound: Option<&Algebraic>) {
        race::uncounted(|| self.improve(best, bound));
    }

    /// Compares outside the lock, since a comparison may stop at a limit.
    fn improve(&self, best: Option<&Best>, bound: Option<&Algebraic>) {
        // Enclosures are made on first use, and a method that is paused in the midst of that would hold up others.
        best.map(|best| &best.value).into_iter().chain(bound).for_each(|value| _ = value.rough());
        let (value, known) = fork::between_forks(|| {
            let known = lock(self.known);
            (known.best.as_ref().map(|best| best.value.clone()), known.bound.clone())
        });
        let best = best.filter(|best| value.is_none_or(|value| best.value < value)).cloned();
        let bound = bound.filter(|&bound| known.is_none_or(|known| *bound > known)).cloned();
        fork::between_forks(|| {
            let mut known = lock(self.known);
            *known = Known { best: best.or(known.best.take()), bound: bound.or(known.bound.take()) };
        });
    }

    fn witness(&self, condition: Formula) -> Result<Option<Vec<Value>>> {
        satisfy(&Formula::and(vec![self.formula.clone(), condition])?, &self.names, self.names.len(), None)
    }

    /// A point of the set at which `condition` holds, which implies that the term is defined.
    fn point(&self, condition: Formula) -> Result<Option<Best>> {
        let Some(point) = self.witness(condition)? else { return Ok(None) };
        let at: Vec<_> = point.iter().map(|value| (value.name(), value.algebraic())).collect();
        let value = self.term.value_at(&at)?.expect("a term that is defined");
        let best = Best { point, value };
        self.record(Some(&best), None);
        Ok(Some(best))
    }

    fn compared(&self, relation: Relation, value: &Algebraic) -> Result<Formula> {
        self.term.compare(relation, &value.clone().into())
    }

    /// Cuts the bracket at rational values, in turn at the simplest one and near the middle. That
    /// needs no projection onto the values, and ends if the minimum is a simple fraction.
    fn by_cuts(&self, first: &Best) -> Result<Option<Least>> {
        let (mut lower, mut best, mut stride) = (None::<Algebraic>, first.clone(), Algebraic::from(2));
        for cut in 0..CUTS {
            race::spend(TURN / 4);
            let value = match &lower {
                None if cut > STRIDES => break,
                None => {
                    stride = stride.mul(&stride)?;
                    best.value.floor()?.sub(&stride)?
                }
                Some(_) if cut % 3 == 0 && best.value.is_rational() => best.value.clone(),
                Some(lower) if cut % 3 == 1 => Algebraic::between(Some(lower), Some(&best.value))?,
                Some(lower) => {
                    let third = best.value.sub(lower)?.div(&3.into())?;
                    Algebraic::between(Some(&lower.add(&third)?), Some(&lower.add(&third.mul(&2.into())?)?))?
                }
            };
            if let Some(better) = self.point(self.compared(Relation::Less, &value)?)? {
                best = better;
                continue;
            }
            self.record(None, Some(&value));
            let attaining = match value == best.value {
                true => Some(best.point.clone()),
                false => self.witness(self.compared(Relation::LessEqual, &value)?)?,
            };
            if attaining.is_some() {
                return Ok(Some((Some(value), attaining)));
            }
            lower = Some(value);
        }
        Ok(None)
    }

    fn by_sweep(&self, first: &Best) -> Result<Least> {
        let note = |bracket: &Bracket| {
            self.record(None, bracket.lower.as_ref());
            false
        };
        let start = Bracket { lower: None, upper: Some(first.value.clone()) };
        let Some(bracket) = Sweep::new(&self.formula, &self.term, &self.names)?.run(start, &note) else {
            return Ok((None, None));
        };
        let value = bracket.lower.expect("the set has a point");
        let point = match value == first.value {
            true => Some(first.point.clone()),
            false if value.is_rational() => self.witness(self.compared(Relation::LessEqual, &value)?)?,
            false => attaining(&self.formula, &self.term, &self.names, &value)?,
        };
        Ok((Some(value), point))
    }
}
