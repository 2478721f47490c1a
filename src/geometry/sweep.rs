//! The infimum of a term over a set, by a covering of its values.
//!
//! The claim "the term is below `t` somewhere" holds just for `t` above the infimum. It is decided at
//! a rational `t`, and its reason extends the verdict to the nearest root on either side. Since the
//! claim is monotone, one sample moves one end of the bracket around the infimum, and no value beyond
//! that end is looked at again. The samples are rational, because the set of such `t` is open.

use std::sync::Arc;

use super::set::Set;
use crate::algebraic::{Algebraic, Point, Sample, Table};
use crate::covering::characterization::Reason;
use crate::covering::effort::{Attempt, recovering};
use crate::covering::order::{Strategy, attempts};
use crate::covering::search::{Outcome, Search};
use crate::error::Result;
use crate::formula::{Formula, Name, Polynomial, Quantifier, Relation, Term};
use crate::solving::Value;

/// What is proved about the infimum over a set that is not empty. `None` is an infinite end.
#[derive(Clone, Default)]
pub struct Bracket {
    pub lower: Option<Algebraic>,
    pub upper: Option<Algebraic>,
}

pub struct Sweep {
    /// The claim, whose only free variable is `t`.
    claim: Set,
}

impl Sweep {
    /// `names` are the variables of `formula` and `objective`.
    pub fn new(formula: &Formula, objective: &Term, names: &[Name]) -> Result<Self> {
        let level = super::fresh("t", names);
        let below = objective.compare(Relation::Less, &Polynomial::variable(level.clone()).into())?;
        let body = Formula::and(vec![formula.clone(), below])?;
        let claim = Formula::quantified(Quantifier::Exists, names.to_vec(), body)?;
        Ok(Self { claim: Set::new(&claim, &Arc::from([level]))? })
    }

    /// Narrows `bracket` until it is one number or `enough` says so. Gives `None` if the term is not
    /// bounded below, and an infinite lower end if the set is empty.
    pub fn run(&self, mut bracket: Bracket, enough: &dyn Fn(&Bracket) -> bool) -> Option<Bracket> {
        let (table, mut failures) = (Table::default(), 0);
        let mut search = Search::new(&table, self.claim.width());
        let attempt = |(strategy, allowance): (Strategy, f64)| {
            let narrow = || {
                search.restart(allowance);
                self.narrow(&mut search, &strategy, &mut bracket, enough)
            };
            recovering(&mut failures, allowance, narrow).ok()
        };
        attempts(None).find_map(attempt).expect("attempts without end").then_some(bracket)
    }

    /// Whether the term is bounded below. What one attempt proves stays for the next.
    fn narrow(
        &self,
        search: &mut Search,
        strategy: &Strategy,
        bracket: &mut Bracket,
        enough: &dyn Fn(&Bracket) -> bool,
    ) -> Attempt<bool> {
        let (table, mut slots) = (search.circuit.table, vec![None; self.claim.terms.width]);
        search.circuit.assign(&mut slots, &[0], 0);
        let gate = search.circuit.compile(&self.claim.terms, self.claim.term, &slots, strategy);
        while !enough(bracket) && (bracket.lower.is_none() || bracket.lower != bracket.upper) {
            let sample = Algebraic::between(bracket.lower.as_ref(), bracket.upper.as_ref())
                .unwrap_or_else(|error| crate::runtime::budget::stop(error));
            let rational = sample.as_rational().expect("a rational number").clone();
            let mut place = search.start(Point::origin(table).with_rational(Sample::new(rational)));
            place.pinned = 0;
            let (holds, mut reason) = (search.value(gate, &place)?.expect("a value"), Reason::default());
            search.explain(gate, &place, &mut reason)?;
            let roots = reason
                .iter()
                .flat_map(|(id, _)| Algebraic::roots(&table[id].rename(1, &vec![0; table[id].variables()])));
            if holds {
                bracket.upper = roots.filter(|root| *root <= sample).max();
                if bracket.upper.is_none() {
                    return Ok(false);
                }
            } else {
                bracket.lower = roots.filter(|root| *root >= sample).min();
                if bracket.lower.is_none() {
                    break;
                }
            }
        }
        Ok(true)
    }
}

/// A point of `formula` at which `objective` has the irrational `value`, which it is nowhere below.
/// The value is the first coordinate of the search, so the others are roots over it.
pub fn attaining(
    formula: &Formula,
    objective: &Term,
    names: &[Name],
    value: &Algebraic,
) -> Result<Option<Vec<Value>>> {
    let level = super::fresh("t", names);
    let reached = objective.compare(Relation::Equal, &Polynomial::variable(level.clone()).into())?;
    let set = Set::new(&Formula::and(vec![formula.clone(), reached])?, &[&[level], names].concat().into())?;
    let (table, mut failures) = (Table::default(), 0);
    let (mut search, start) =
        (Search::new(&table, set.width()), Point::origin(&table).with_number(value, set.width()));
    let attempt = |(strategy, allowance): (Strategy, f64)| {
        let order = [vec![0], strategy.order(&set.terms, &(1..=names.len()).collect(), set.term)].concat();
        let find = || {
            let mut slots = vec![None; set.terms.width];
            search.restart(allowance);
            search.circuit.assign(&mut slots, &order, 0);
            let (gate, place) = (
                search.circuit.compile(&set.terms, set.term, &slots, &strategy),
                search.start(start.clone()),
            );
            let Outcome::Found(point, _) = search.find(gate, true, &place, false)? else { return Ok(None) };
            Ok(Some((point, slots)))
        };
        recovering(&mut failures, allowance, find).ok()
    };
    Ok(attempts(None).find_map(attempt).flatten().map(|(mut point, slots)| {
        while point.len() <= names.len() {
            point = point.with_rational(Sample::Short(0.0));
        }
        let value = |(name, slot): (&Name, &Option<usize>)| {
            Value::new(name.clone(), point.prefix(slot.expect("a slot") + 1))
        };
        names.iter().zip(&slots[1..]).map(value).collect()
    }))
}

/// Whether `formula`, in the variables `names`, bounds each of them on both sides.
pub fn is_bounded(formula: &Formula, names: &[Name]) -> Result<bool> {
    for name in names {
        let variable = Polynomial::variable(name.clone());
        for objective in [variable.negated(), variable] {
            let sweep = Sweep::new(formula, &objective.into(), names)?;
            if sweep.run(Bracket::default(), &|bracket| bracket.lower.is_some()).is_none() {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
