//! A model-constructing search: Jovanović and de Moura, "Solving non-linear arithmetic" (2012), with
//! the variable order of Jovanović, Barrett and de Moura, "The design and implementation of the model
//! constructing satisfiability calculus" (2013), which follows the conflicts.
//!
//! Truth values and real values are decided on one trail. When no value is left for a variable, a
//! [`lemma`](crate::covering::lemma) says why, and a clause is learnt as in a SAT solver. Every clause
//! follows from the definitions of the gates alone: what is asked is only ever assumed. So all that is
//! learnt serves later checks, and a refutation names the assumptions that it used.

mod analysis;
mod encode;
mod heap;
mod trail;

use std::ops::Not;

use rustc_hash::FxHashMap;

use self::heap::Heap;
use crate::covering::effort::{Attempt, Exhausted};
use crate::covering::feasible::{Constraint, Feasible};
use crate::covering::partial_point::PartialPoint;
use crate::covering::real::Real;
use crate::covering::sparse::Variable;
use crate::runtime::budget;

/// A proposition or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal(u32);

impl Literal {
    pub const TRUE: Self = Self(0);

    pub fn constant(value: bool) -> Self {
        Self::new(0, value)
    }

    fn new(proposition: usize, positive: bool) -> Self {
        Self(2 * proposition as u32 + u32::from(!positive))
    }

    fn proposition(self) -> usize {
        self.0 as usize / 2
    }

    fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

impl Not for Literal {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

enum Meaning {
    Atom(Constraint),
    /// The conjunction of these literals if `is_and`, else the equivalence of the two. Clauses define it.
    Gate {
        is_and: bool,
        parts: Box<[Literal]>,
    },
}

/// What a literal says, with its negation moved inward.
pub enum Shape {
    Atom(Constraint),
    Join { all: bool, parts: Vec<Literal> },
    Iff([Literal; 2]),
}

/// Why a proposition has its value.
#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Decision,
    Clause(u32),
    /// All its variables have values.
    Evaluation,
}

struct Proposition {
    meaning: Meaning,
    level: u32,
    cause: Cause,
    /// The value that it had last.
    phase: bool,
    /// The last check whose assumptions it was a part of.
    check: u32,
    /// Whether it is one of the atoms of its polynomial in `polys`.
    attached: bool,
    /// Whether it is a part of some input, and so is never forgotten.
    given: bool,
    seen: bool,
}

#[derive(Default)]
struct Clause {
    /// The first two are watched. There are none once the clause is forgotten.
    literals: Box<[Literal]>,
    /// Of a learnt clause, the number of the last conflict that it took part in.
    used: Option<u64>,
}

/// The atoms of one polynomial.
#[derive(Clone, Default)]
struct Atoms {
    propositions: smallvec::SmallVec<[u32; 3]>,
    /// How many of its variables have no value.
    open: u32,
}

#[derive(Clone, Default)]
struct Unknown {
    polys: Vec<u32>,
    /// Each literal that has narrowed its values, with its own set and what is left after it.
    narrowings: Vec<(Literal, Feasible, Feasible)>,
    /// The value that it had last, or that it is hoped to have.
    wish: Option<Real>,
    level: u32,
    check: u32,
}

/// Where a level starts in `trail` and in `narrowed`, and whether it gives a real value.
struct Level {
    trail: usize,
    narrowed: usize,
    is_real: bool,
}

/// How a check ends.
pub enum Verdict {
    /// [`Mcsat::point`] satisfies the assumptions.
    Sat,
    /// These assumptions contradict each other.
    Unsat(Vec<Literal>),
}

#[derive(Default)]
pub struct Mcsat {
    pub point: PartialPoint,
    propositions: Vec<Proposition>,
    /// By literal.
    values: Vec<Option<bool>>,
    watches: Vec<Vec<(u32, Literal)>>,
    clauses: Vec<Clause>,
    atoms: FxHashMap<Constraint, usize>,
    gates: FxHashMap<(bool, Box<[Literal]>), Literal>,
    polys: Vec<Atoms>,
    unknowns: Vec<Unknown>,
    trail: Vec<Literal>,
    levels: Vec<Level>,
    /// How much of the trail the clauses, and the feasible sets, have seen.
    propagated: usize,
    imposed: usize,
    /// True literals in which all variables but one have just got values.
    fresh: Vec<Literal>,
    narrowed: Vec<Variable>,
    /// Variables that may have finitely many values left. They are decided first.
    forced: Vec<Variable>,
    /// Real variable `v` is item `2v + 1`, and proposition `p` is item `2p`.
    heap: Heap,
    checks: u32,
    conflicts: u64,
    /// Learnt clauses that count towards the next clean-up, and those that counted towards earlier ones.
    learnt: usize,
    forgotten: usize,
    /// The variables of the atoms in the conflict at hand.
    involved: Vec<Variable>,
    bytes: usize,
    /// If there are any, variables are decided in this order, and stay as near their wishes as they can.
    guide: Vec<Variable>,
}

/// The lengths of the runs between restarts: 1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman).
fn luby(mut run: u64) -> u64 {
    while !(run + 1).is_power_of_two() {
        run -= (1 << run.ilog2()) - 1;
    }
    run.div_ceil(2)
}

impl Mcsat {
    pub fn new() -> Self {
        let mut search = Self::default();
        let truth = search.proposition(Meaning::Gate { is_and: true, parts: Box::default() });
        search.assign(truth, Cause::Decision);
        search
    }

    /// About how much memory the search holds.
    pub fn bytes(&self) -> usize {
        self.bytes + self.point.store.bytes
    }

    /// A new real variable.
    pub fn variable(&mut self) -> Variable {
        self.charge(200);
        self.unknowns.push(Unknown::default());
        self.unknowns.len() - 1
    }

    /// The number of real variables.
    pub fn variables(&self) -> usize {
        self.unknowns.len()
    }

    pub fn shape(&self, literal: Literal) -> Shape {
        let signed = |part: &Literal| if literal.is_positive() { *part } else { !*part };
        match &self.propositions[literal.proposition()].meaning {
            Meaning::Atom(_) => Shape::Atom(self.constraint(literal).expect("an atom")),
            Meaning::Gate { is_and: false, parts } => Shape::Iff([parts[0], signed(&parts[1])]),
            Meaning::Gate { parts, .. } => {
                Shape::Join { all: literal.is_positive(), parts: parts.iter().map(signed).collect() }
            }
        }
    }

    /// Makes later checks give values to the variables in this order, each as near as it can to its wish.
    pub fn follow(&mut self, wishes: Vec<(Variable, Real)>) {
        self.backtrack(0);
        self.guide = wishes.iter().map(|pair| pair.0).collect();
        wishes.into_iter().for_each(|(variable, wish)| self.unknowns[variable].wish = Some(wish));
    }

    /// Makes `variable` come earlier in the order.
    pub fn favour(&mut self, variable: Variable, weight: f64) {
        self.heap.bump(2 * variable + 1, weight);
    }

    pub fn charge(&mut self, bytes: usize) {
        self.bytes += bytes;
        budget::charge(bytes);
    }

    /// Marks what the assumptions are made of. Only that needs a value.
    fn activate(&mut self, assumptions: &[Literal]) {
        self.checks += 1;
        let mut pending = assumptions.to_vec();
        while let Some(literal) = pending.pop() {
            let own = &mut self.propositions[literal.proposition()];
            if std::mem::replace(&mut own.check, self.checks) == self.checks {
                continue;
            }
            self.heap.insert(2 * literal.proposition());
            match &own.meaning {
                Meaning::Gate { parts, .. } => pending.extend(parts),
                Meaning::Atom(constraint) => {
                    for variable in self.point.store[constraint.poly()].variables() {
                        self.unknowns[variable].check = self.checks;
                        self.heap.insert(2 * variable + 1);
                    }
                }
            }
        }
    }

    /// Whether the assumptions can hold together. What is learnt is kept, also if the allowance runs out.
    pub fn check(&mut self, assumptions: &[Literal], allowance: f64) -> Attempt<Verdict> {
        self.backtrack(0);
        self.activate(assumptions);
        self.point.store.effort.left = allowance;
        let (mut run, mut restart) = (1, self.conflicts + RUN);
        loop {
            self.point.store.effort.spend(0.3)?;
            match self.propagate() {
                Ok(None) => {}
                Ok(Some(conflict)) => {
                    if !self.learn(conflict) {
                        return Ok(Verdict::Unsat(Vec::new()));
                    }
                    continue;
                }
                Err(Exhausted) => {
                    self.shake();
                    return Err(Exhausted);
                }
            }
            if self.conflicts >= restart {
                run += 1;
                restart = self.conflicts + RUN * luby(run);
                self.backtrack(0);
                self.forget();
                continue;
            }
            // Each assumption has a level of its own, even if it holds already.
            if let Some(&next) = assumptions.get(self.levels.len()) {
                match self.value(next) {
                    Some(false) => return Ok(Verdict::Unsat(self.assumptions_against(next))),
                    Some(true) => self.open_level(false),
                    None => self.decide(next),
                }
            } else if !self.decide_next() {
                return Ok(Verdict::Sat);
            }
        }
    }

    /// Makes `literal` hold for good. It spares the levels of assumptions where no more checks follow.
    pub fn require(&mut self, literal: Literal) -> bool {
        self.backtrack(0);
        if self.value(literal).is_none() {
            self.assign(literal, Cause::Decision);
        }
        self.value(literal) == Some(true)
    }

    /// After a lemma that was too dear, reverses the order of the latest variables.
    fn shake(&mut self) {
        for (place, variable) in self.point.order().to_vec().into_iter().enumerate() {
            self.favour(variable, place as f64);
        }
    }

    fn is_open(&self, variable: Variable) -> bool {
        self.unknowns[variable].check == self.checks && self.point.value(variable).is_none()
    }

    fn decide_next(&mut self) -> bool {
        while let Some(variable) = self.forced.pop() {
            let finite = self.unknowns[variable].narrowings.last().is_some_and(|last| last.2.is_finite());
            if finite && self.is_open(variable) {
                self.decide_value(variable);
                return true;
            }
        }
        if let Some(&variable) = self.guide.iter().find(|&&variable| self.is_open(variable)) {
            self.decide_value(variable);
            return true;
        }
        while let Some(item) = self.heap.pop() {
            let number = item / 2;
            if item % 2 == 1 {
                if self.is_open(number) {
                    self.decide_value(number);
                    return true;
                }
            } else if self.propositions[number].check == self.checks && self.values[2 * number].is_none() {
                self.decide(Literal::new(number, self.propositions[number].phase));
                return true;
            }
        }
        false
    }
}

/// The conflicts in the shortest run between restarts.
const RUN: u64 = 50;
