//! Constraints that come and go, with one search that lives from check to check.

use std::sync::{Arc, Mutex};

use rustc_hash::FxHashSet;

use super::encoder::Encoder;
use super::evaluation::{free_variables, is_true_at, values_of};
use super::mcsat::{Literal, Verdict};
use super::satisfy::{TURN, satisfy};
use super::solution::{Solution, Value};
use crate::algebraic::Algebraic;
use crate::error::{Error, Result};
use crate::formula::{Formula, Kind, Name, Term};
use crate::options::Options;
use crate::runtime::budget::{self, lock};
use crate::runtime::race::race;
use crate::runtime::{self, fork};

/// The effort that the search gets before other methods join it.
const ALONE: f64 = 100_000.0;
/// A search that holds more memory than this, or than a quarter of the limit, is not kept.
const KEPT_BYTES: u64 = 256 << 20;

/// Constraints and assumptions that contradict each other.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Core {
    /// The numbers that [`Context::add`] gave, in ascending order.
    pub constraints: Vec<usize>,
    /// Places in the list of assumptions, from 0, in ascending order.
    pub assumptions: Vec<usize>,
}

/// A constraint or an assumption of one check.
#[derive(Clone)]
struct Member {
    formula: Formula,
    /// Its free variables.
    names: Arc<[Name]>,
}

/// Members by their places among the constraints and then the assumptions.
type Placed = Vec<(usize, Member)>;

#[derive(Clone)]
enum Last {
    Sat(Solution),
    Unsat(Placed),
}

#[derive(Default)]
struct State {
    constraints: Vec<Member>,
    /// The number of constraints at each push.
    marks: Vec<usize>,
    /// Counts changes and checks, so that a check that was overtaken leaves no result.
    version: u64,
    last: Option<Last>,
    /// A check takes the search away while it runs. One that is stopped does not bring it back.
    search: Option<Box<Encoder>>,
}

/// A stack of constraints that is checked again and again, as a theory solver needs it.
///
/// Factors, resultants, roots and learnt conflicts are kept from one check to the next. Clones share
/// the one context, so a clone can check as a [`Job`](crate::Job).
///
/// ```
/// use cylcad::{Answer, Context, Options};
///
/// let context = Context::new();
/// context.add(&"x^2 + y^2 < 1".parse()?)?;
/// context.add(&"z > 0".parse()?)?;
/// assert_eq!(context.check(&["x*y > 1".parse()?], &Options::new())?.answer(), Answer::Unsat);
/// assert_eq!(context.core()?.constraints, [0]);
/// assert_eq!(context.check(&[], &Options::new())?.answer(), Answer::Sat);
/// # Ok::<(), cylcad::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Context(Arc<Mutex<State>>);

impl std::fmt::Debug for Context {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("Context").field("len", &self.len()).field("depth", &self.depth()).finish()
    }
}

impl Member {
    fn new(formula: &Formula) -> Self {
        let names = match formula.kind() {
            Kind::Atom(polynomial, _) => polynomial.variables().cloned().collect(),
            _ => free_variables(formula).into(),
        };
        Self { formula: formula.clone(), names }
    }
}

/// Values for the variables of `members`, or the places of some that contradict each other.
fn decide(
    search: &mut Option<Box<Encoder>>,
    members: &[&Member],
) -> Result<std::result::Result<Vec<Value>, Vec<usize>>> {
    let mut encoder = search.take().unwrap_or_else(|| Box::new(Encoder::new()));
    let mut seen = FxHashSet::default();
    let names: Vec<Name> =
        members.iter().flat_map(|own| &*own.names).filter(|&name| seen.insert(name)).cloned().collect();
    let literals: Vec<Option<Literal>> = members.iter().map(|own| encoder.encode(&own.formula)).collect();
    let (complete, assumed) =
        (literals.iter().all(Option::is_some), literals.iter().flatten().copied().collect::<Vec<_>>());
    let conclude = |mut encoder: Box<Encoder>, verdict| {
        let outcome = match verdict {
            Verdict::Sat => encoder.witness(members.iter().map(|own| &own.formula), &names).map(Ok),
            Verdict::Unsat(core) => {
                let mut core: FxHashSet<Literal> = core.into_iter().collect();
                let used = |place: &usize| literals[*place].is_some_and(|literal| core.remove(&literal));
                Ok(Err((0..members.len()).filter(used).collect()))
            }
        };
        (Some(encoder), outcome)
    };
    let afresh = || {
        let all = Formula::and(members.iter().map(|own| own.formula.clone()).collect())?;
        Ok(satisfy(&all, &names, names.len(), None)?.ok_or_else(|| (0..members.len()).collect()))
    };
    let outcome;
    (*search, outcome) = match encoder.search.check(&assumed, ALONE) {
        Ok(verdict) if complete || matches!(verdict, Verdict::Unsat(_)) => conclude(encoder, verdict),
        _ if !complete => (Some(encoder), afresh()),
        _ => {
            let waiting = Mutex::new(Some(encoder));
            let method = |number| {
                if number > 0 {
                    return Some((None, afresh()));
                }
                let mut encoder = lock(&waiting).take()?;
                let verdict = encoder.decide(&assumed);
                Some(conclude(encoder, verdict))
            };
            race(2, TURN, method).expect("methods that do not give up").1
        }
    };
    outcome
}

impl Context {
    /// A context without constraints.
    pub fn new() -> Self {
        Self::default()
    }

    /// A short access to the state, which a `fork` does not cut in two.
    fn with<T>(&self, action: impl FnOnce(&mut State) -> T) -> T {
        fork::between_forks(|| action(&mut lock(&self.0)))
    }

    fn change<T>(&self, action: impl FnOnce(&mut State) -> T) -> T {
        self.with(|state| {
            (state.version, state.last) = (state.version + 1, None);
            action(state)
        })
    }

    /// The number of constraints.
    pub fn len(&self) -> usize {
        self.with(|state| state.constraints.len())
    }

    /// Whether there is no constraint.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of pushes that have not been popped.
    pub fn depth(&self) -> usize {
        self.with(|state| state.marks.len())
    }

    /// Adds a constraint, and gives its number: how many there were before.
    pub fn add(&self, constraint: &Formula) -> Result<usize> {
        let member = runtime::inline(|| Ok(Member::new(constraint)))?;
        Ok(self.change(|state| {
            state.constraints.push(member);
            state.constraints.len() - 1
        }))
    }

    /// Marks the present constraints, for [`Self::pop`].
    pub fn push(&self) {
        self.change(|state| state.marks.push(state.constraints.len()));
    }

    /// Undoes the last `count` pushes, and removes the constraints added since.
    pub fn pop(&self, count: usize) -> Result<()> {
        let depth = self.depth();
        if count > depth {
            return Err(Error::invalid(format!("cannot pop {count} levels: only {depth} are pushed")));
        }
        self.change(|state| {
            let first = state.marks.len().saturating_sub(count);
            state.constraints.truncate(state.marks.get(first).copied().unwrap_or(usize::MAX));
            state.marks.truncate(first);
        });
        Ok(())
    }

    /// Runs `work` with the search, which is kept afterwards unless it has grown too large.
    fn searching<T>(&self, work: impl FnOnce(&mut Option<Box<Encoder>>) -> T) -> T {
        let mut search = self.with(|state| state.search.take());
        let most = budget::current().map_or(KEPT_BYTES, |budget| KEPT_BYTES.min(budget.limits.memory / 4));
        search.take_if(|encoder| encoder.search.bytes() as u64 > most);
        let result = work(&mut search);
        search.take_if(|encoder| encoder.search.bytes() as u64 > most);
        drop(self.with(|state| std::mem::replace(&mut state.search, search)));
        result
    }

    /// Whether the constraints and the `assumptions` can hold together, and for which values.
    /// At a limit the answer is [`Unknown`](super::Answer::Unknown), and the context stays usable.
    pub fn check(&self, assumptions: &[Formula], options: &Options) -> Result<Solution> {
        let (version, mut members) = self.change(|state| (state.version, state.constraints.clone()));
        let (context, assumptions) = (self.clone(), assumptions.to_vec());
        let work = move || {
            budget::phase("solving");
            members.extend(assumptions.iter().map(Member::new));
            Ok(match context.searching(|search| decide(search, &members.iter().collect::<Vec<_>>()))? {
                Ok(values) => Last::Sat(Solution::new(Some(values))),
                Err(core) => {
                    Last::Unsat(core.into_iter().map(|place| (place, members[place].clone())).collect())
                }
            })
        };
        Solution::or_unknown(runtime::run(|| options.limits(), work).map(|last| {
            let solution =
                if let Last::Sat(solution) = &last { solution.clone() } else { Solution::new(None) };
            self.record(version, last);
            solution
        }))
    }

    fn record(&self, version: u64, last: Last) {
        self.with(|state| {
            if state.version == version {
                state.last = Some(last);
            }
        });
    }

    /// The members of the last core, the version, and the number of constraints.
    fn refuted(&self) -> Result<(Placed, u64, usize)> {
        self.with(|state| match &state.last {
            Some(Last::Unsat(members)) => Ok((members.clone(), state.version, state.constraints.len())),
            _ => Err(Error::invalid(
                "there is no core: the last step on this context was not a check that gave unsat",
            )),
        })
    }

    /// After `unsat`, the constraints and assumptions that the refutation used.
    pub fn core(&self) -> Result<Core> {
        let (members, _, count) = self.refuted()?;
        Ok(Core::new(&members, count))
    }

    /// After `unsat`, a core from which no member can be dropped. At a limit this is an error, and
    /// [`Self::core`] gives the smallest core that was found.
    pub fn minimal_core(&self, options: &Options) -> Result<Core> {
        let ((mut members, version, count), context) = (self.refuted()?, self.clone());
        let work = move || {
            budget::phase("shrinking the core");
            // The members before `needed` cannot be dropped, so every later core has them too.
            let mut needed = 0;
            while needed < members.len() {
                let others = [&members[..needed], &members[needed + 1..]].concat();
                let rest: Vec<&Member> = others.iter().map(|pair| &pair.1).collect();
                match context.searching(|search| decide(search, &rest))? {
                    Ok(_) => needed += 1,
                    Err(core) => {
                        members = core.into_iter().map(|place| others[place].clone()).collect();
                        context.record(version, Last::Unsat(members.clone()));
                    }
                }
            }
            Ok(Core::new(&members, count))
        };
        runtime::run(|| options.limits(), work)
    }

    /// After `sat`, the answer again, with a value for each variable of the constraints and assumptions.
    pub fn model(&self) -> Result<Solution> {
        self.with(|state| match &state.last {
            Some(Last::Sat(solution)) => Ok(solution.clone()),
            _ => Err(Error::invalid(
                "there is no model: the last step on this context was not a check that gave sat",
            )),
        })
    }

    /// After `sat`, the truth of `formula` in the model, where other variables count as zero.
    pub fn truth(&self, formula: &Formula) -> Result<bool> {
        let (model, formula) = (self.model()?, formula.clone());
        runtime::call(move || is_true_at(&formula, &values_of(model.witness(), &free_variables(&formula))))
    }

    /// After `sat`, the value of `term` in the model, where other variables count as zero. It is `None`
    /// if the term is undefined there.
    pub fn value(&self, term: &Term) -> Result<Option<Algebraic>> {
        let (model, term) = (self.model()?, term.clone());
        runtime::call(move || term.value_at(&values_of(model.witness(), &term.variables())))
    }
}

impl Core {
    fn new(members: &[(usize, Member)], count: usize) -> Self {
        let (constraints, assumptions): (Vec<_>, Vec<_>) =
            members.iter().map(|pair| pair.0).partition(|&place| place < count);
        Self { constraints, assumptions: assumptions.into_iter().map(|place| place - count).collect() }
    }
}
