//! Finding a point that satisfies a formula by simplification and coverings, and checking it against the formula as it was given.

use rustc_hash::{FxHashMap, FxHashSet};

use super::clause_learning::Skeleton;
use super::solution::{Found, Value, wrong_witness};
use crate::algebraic::{Point, Sample, Table};
use crate::arith::MAX_VARIABLES;
use crate::covering::circuit::{Slots, width_for};
use crate::covering::effort::{Attempt, Exhausted, recovering};
use crate::covering::order::{Strategy, attempts, rounds};
use crate::covering::search::{Outcome, Search};
use crate::error::Result;
use crate::formula::{Formula, Kind};
use crate::runtime::budget;
use crate::simplify::import::{Import, OUTERMOST};
use crate::simplify::plan::Plan;
use crate::simplify::terms::{FALSE, Node, TRUE, Term, variables_of};

/// Values for some variables.
#[derive(Clone)]
pub(super) struct Assignment<'t> {
    point: Point<'t>,
    slots: Slots,
}

pub(super) struct Solver<'t> {
    pub import: Import,
    search: Search<'t>,
    strategy: Strategy,
    pub allowance: f64,
    /// The effort of all searches so far.
    pub spent: f64,
    /// Whether the formula at hand is one case of a larger one, and so is not split again.
    pub in_case: bool,
    pub skeletons: FxHashMap<Term, Skeleton>,
    pub satisfiable: FxHashSet<Term>,
    refuted: FxHashSet<Term>,
    /// The greatest allowance that was not enough for a formula in some order of its variables.
    failed: FxHashMap<(Term, Vec<usize>), f64>,
}

/// Values of the free variables at which `formula` holds, if there are any. `import` is that of the
/// formula, and `ranks` the order that the user has fixed. It gives up after so many `attempts`.
pub fn by_coverings(
    formula: &Formula,
    mut import: Import,
    ranks: &Option<Vec<usize>>,
    attempts: usize,
) -> Result<Attempt<Found>> {
    let term = import.term(formula, OUTERMOST);
    let mut width = width_for(&import.terms, import.free.len());
    loop {
        let table = Table::default();
        let mut solver = Solver::new(import, Search::new(&table, width));
        match budget::catch(|| solver.values(formula, term, ranks, attempts)) {
            // Copies of one quantifier, which substitution makes, each take coordinates of their own.
            Err(_) if solver.search.circuit.too_narrow.get() && width < MAX_VARIABLES => {
                (import, width) = (solver.import, MAX_VARIABLES.min(4 * width));
            }
            outcome => return outcome,
        }
    }
}

impl<'t> Solver<'t> {
    fn new(import: Import, search: Search<'t>) -> Self {
        let (allowance, spent, in_case, skeletons, satisfiable, refuted, failed) = Default::default();
        let strategy = Strategy::Brown;
        Self { import, search, strategy, allowance, spent, in_case, skeletons, satisfiable, refuted, failed }
    }

    /// A checked witness of `formula`, which simplifies to `term`, if there is one.
    fn values(
        &mut self,
        formula: &Formula,
        term: Term,
        ranks: &Option<Vec<usize>>,
        count: usize,
    ) -> Result<Attempt<Found>> {
        let origin = Point::origin(self.search.circuit.table);
        let (nothing, mut failures) =
            (Assignment { point: origin, slots: vec![None; self.import.terms.width] }, 0);
        let found = rounds(ranks.clone()).take(count).find_map(|attempt| {
            (self.strategy, self.allowance) = attempt;
            self.in_case = false;
            self.import.terms.open.clear();
            recovering(&mut failures, self.allowance, || self.extend(term, &nothing)).ok()
        });
        let Some(Some(mut witness)) = found else { return Ok(found.map(|_| None).ok_or(Exhausted)) };
        let free = self.import.free.clone();
        self.fill(&mut witness, free.iter());
        let holds = attempts(ranks.clone()).find_map(|attempt| {
            (self.strategy, self.allowance) = attempt;
            self.holds(formula, &witness, &mut FxHashMap::default()).ok()
        });
        if holds != Some(true) {
            return Err(wrong_witness());
        }
        let value = |variable: usize| {
            let level = witness.slots[variable].expect("a value") + 1;
            Value::new(self.import.names[variable].clone(), witness.point.prefix(level))
        };
        Ok(Ok(Some(free.iter().map(value).collect())))
    }

    /// `given` with values that satisfy `term`, on whose variables nothing in `given` depends.
    pub fn extend(&mut self, term: Term, given: &Assignment<'t>) -> Attempt<Option<Assignment<'t>>> {
        if term == TRUE {
            return Ok(Some(given.clone()));
        } else if term == FALSE || self.refuted.contains(&term) {
            return Ok(None);
        }
        let free = self.import.terms.free(term).clone();
        let Some((_, plan)) = self.import.terms.enter(&free, term) else { return self.search(term, given) };
        let found = self.follow(plan, given);
        self.import.terms.leave();
        if matches!(found, Ok(None)) {
            self.refuted.insert(term);
        }
        found
    }

    fn follow(&mut self, plan: Plan, given: &Assignment<'t>) -> Attempt<Option<Assignment<'t>>> {
        Ok(match plan {
            Plan::Any(cases) => self.first(&cases, given)?.map(|(_, found)| found),
            Plan::All(parts) => self.each(&parts, given)?,
            Plan::Solved { variable, equation, regular, degenerate } => {
                self.first(&[regular, degenerate], given)?.map(|(case, mut found)| {
                    if case == 0 {
                        let equation = self.import.terms.table[equation].clone();
                        self.fill(
                            &mut found,
                            variables_of(&equation).iter().filter(|&other| other != variable),
                        );
                        let circuit = &self.search.circuit;
                        circuit.assign(&mut found.slots, &[variable], found.point.len());
                        let id = circuit.table.intern(circuit.place(&equation, &found.slots).normalised());
                        found.point = found.point.with_root(id, 1).expect("the root of a linear equation");
                    }
                    found
                })
            }
            Plan::Search(body) => match self.search(body, given) {
                Err(Exhausted) if !self.in_case && self.has_cases(body) => self.by_cases(body, given)?,
                found => found?,
            },
        })
    }

    fn has_cases(&self, body: Term) -> bool {
        let terms = &self.import.terms;
        terms.parts(true, body).into_iter().any(|part| matches!(terms.node(part), Node::Join { .. }))
    }

    /// The first case that can be satisfied. One that is too hard does not hold up the others.
    fn first(&mut self, cases: &[Term], given: &Assignment<'t>) -> Attempt<Option<(usize, Assignment<'t>)>> {
        let mut otherwise = Ok(None);
        for (number, &case) in cases.iter().enumerate() {
            match self.extend(case, given) {
                Ok(Some(found)) => return Ok(Some((number, found))),
                Ok(None) => {}
                Err(exhausted) => otherwise = Err(exhausted),
            }
        }
        otherwise
    }

    fn each(&mut self, parts: &[Term], given: &Assignment<'t>) -> Attempt<Option<Assignment<'t>>> {
        let (mut all, mut complete) = (given.clone(), true);
        for &part in parts {
            match self.extend(part, &all) {
                Ok(Some(found)) => all = found,
                Ok(None) => return Ok(None),
                Err(Exhausted) => complete = false,
            }
        }
        if complete { Ok(Some(all)) } else { Err(Exhausted) }
    }

    fn search(&mut self, body: Term, given: &Assignment<'t>) -> Attempt<Option<Assignment<'t>>> {
        let terms = &self.import.terms;
        let key = (body, self.strategy.order(terms, terms.free(body), body));
        if terms.bound(body).is_empty() && self.failed.get(&key).is_some_and(|&tried| tried >= self.allowance)
        {
            return Err(Exhausted);
        }
        self.failed.insert(key.clone(), self.allowance);
        let mut found = given.clone();
        self.search.restart(self.allowance);
        self.search.circuit.assign(&mut found.slots, &key.1, given.point.len());
        let gate = self.search.circuit.compile(terms, body, &found.slots, &self.strategy);
        let start = self.search.start(given.point.clone());
        let outcome = self.search.find(gate, true, &start, false);
        self.spent += self.allowance - self.search.effort.left.max(0.0);
        let Outcome::Found(point, _) = outcome? else { return Ok(None) };
        found.point = point;
        while found.point.len() < given.point.len() + key.1.len() {
            found.point = found.point.with_rational(Sample::Short(0.0));
        }
        self.failed.remove(&key);
        Ok(Some(found))
    }

    /// Gives zero to those of `variables` that have no value: any would do.
    fn fill(&self, assignment: &mut Assignment<'t>, variables: impl Iterator<Item = usize>) {
        for variable in variables {
            if assignment.slots[variable].is_none() {
                self.search.circuit.assign(&mut assignment.slots, &[variable], assignment.point.len());
                assignment.point = assignment.point.with_rational(Sample::Short(0.0));
            }
        }
    }

    /// The truth of `formula`. Outside quantifiers this uses no simplification and no search.
    fn holds(
        &mut self,
        formula: &Formula,
        at: &Assignment<'t>,
        done: &mut FxHashMap<usize, bool>,
    ) -> Attempt<bool> {
        if let Some(&known) = done.get(&formula.identity()) {
            return Ok(known);
        }
        budget::check();
        let value = match formula.kind() {
            Kind::Constant(value) => *value,
            Kind::Atom(polynomial, relation) => {
                let circuit = &self.search.circuit;
                let poly = circuit.place(&self.import.poly(polynomial, OUTERMOST), &at.slots);
                relation.holds(at.point.sign(circuit.table.intern(poly)))
            }
            Kind::Not(child) => !self.holds(child, at, done)?,
            Kind::Iff([left, right]) => self.holds(left, at, done)? == self.holds(right, at, done)?,
            kind @ (Kind::And(children) | Kind::Or(children)) => {
                let all = matches!(kind, Kind::And(_));
                let (quantified, plain): (Vec<_>, Vec<_>) =
                    children.iter().partition(|child| child.has_quantifiers());
                let mut values = plain.into_iter().chain(quantified).map(|child| self.holds(child, at, done));
                values.find(|value| !matches!(value, Ok(value) if *value == all)).unwrap_or(Ok(all))?
            }
            Kind::Quantified(..) => {
                let term = self.import.term(formula, OUTERMOST);
                self.search.restart(self.allowance);
                let gate = self.search.circuit.compile(&self.import.terms, term, &at.slots, &self.strategy);
                let place = self.search.start(at.point.clone());
                self.search.value(gate, &place)?.expect("all free variables have values")
            }
        };
        done.insert(formula.identity(), value);
        Ok(value)
    }
}
