//! The Boolean structure of a formula, kept in a SAT solver that learns clauses.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::algebraic::FactorId;
use crate::covering::effort::{Attempt, Exhausted};
use crate::runtime::budget;
use crate::simplify::signs::{ANY, Signs};
use crate::simplify::terms::{Node, Term, Terms};

/// Holds the SAT solver to an allowance of effort, and to the limits of the call.
#[derive(Default)]
struct Meter {
    left: f64,
    bytes: f64,
}

fn bytes(clause: &[Lit]) -> f64 {
    64.0 + 8.0 * clause.len() as f64
}

impl Callbacks for Meter {
    fn on_new_clause(&mut self, clause: &[Lit], _: ClauseKind) {
        self.left -= 2.0 + clause.len() as f64 / 8.0;
        self.bytes += bytes(clause);
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        self.bytes = (self.bytes - bytes(clause)).max(0.0);
    }

    fn stop(&self) -> bool {
        budget::reserve(self.bytes);
        self.left < 0.0
    }
}

/// A formula whose leaves, the atoms and the quantifiers, count as unrelated but for this: a
/// polynomial has exactly one sign.
pub struct Skeleton {
    solver: Solver<Meter>,
    root: Term,
    /// Each implies its term, which is enough in negation normal form (Plaisted and Greenbaum).
    literals: FxHashMap<Term, Lit>,
    /// That a polynomial is negative, zero and positive.
    signs: FxHashMap<FactorId, [Lit; 3]>,
    /// While it is assumed, the postponed cases are ruled out.
    postponing: Lit,
}

impl Skeleton {
    pub fn new(terms: &Terms, root: Term) -> Self {
        let mut solver = Solver::new(SolverOpts::default(), Meter::default());
        let postponing = Lit::new(solver.new_var_default(), true);
        let (literals, signs) = Default::default();
        let mut skeleton = Self { solver, root, literals, signs, postponing };
        let whole = skeleton.literal(terms, root);
        skeleton.require([whole]);
        skeleton
    }

    fn fresh(&mut self) -> Lit {
        budget::charge(256);
        Lit::new(self.solver.new_var_default(), true)
    }

    fn require(&mut self, clause: impl IntoIterator<Item = Lit>) {
        let mut clause: Vec<Lit> = clause.into_iter().collect();
        budget::charge(bytes(&clause) as usize);
        // After a clause that cannot hold, each later search fails at once.
        self.solver.add_clause_reuse(&mut clause);
    }

    fn atom(&mut self, id: FactorId, signs: Signs) -> Lit {
        if !self.signs.contains_key(&id) {
            let each = [(); 3].map(|()| self.fresh());
            self.require(each);
            (0..3).for_each(|sign| self.require([!each[sign], !each[(sign + 1) % 3]]));
            self.signs.insert(id, each);
        }
        let only = |sign: Signs| self.signs[&id][sign.trailing_zeros() as usize];
        if signs.count_ones() == 1 { only(signs) } else { !only(ANY ^ signs) }
    }

    fn literal(&mut self, terms: &Terms, term: Term) -> Lit {
        if let Some(&known) = self.literals.get(&term) {
            return known;
        }
        budget::check();
        let literal = match terms.node(term) {
            Node::Atom(id, signs) => self.atom(*id, *signs),
            Node::Constant(_) | Node::Block { .. } => self.fresh(),
            Node::Join { all, parts } => {
                let own = self.fresh();
                let parts: Vec<Lit> = parts.iter().map(|&part| self.literal(terms, part)).collect();
                match all {
                    true => parts.into_iter().for_each(|part| self.require([!own, part])),
                    false => self.require(parts.into_iter().chain([!own])),
                }
                own
            }
        };
        *self.literals.entry(term).or_insert(literal)
    }

    /// Leaves whose conjunction implies the formula and is not yet ruled out. `None` refutes the
    /// formula. The search is paid from `left`; it also gives up if only postponed cases remain.
    pub fn next_case(&mut self, terms: &Terms, left: &mut f64) -> Attempt<Option<Vec<Term>>> {
        self.solver.cb_mut().left = *left - self.literals.len() as f64 / 8.0;
        let answer = self.solver.solve_limited(&[self.postponing]);
        *left = self.solver.cb().left;
        if answer == lbool::TRUE {
            Ok(Some(self.needed_leaves(terms)))
        } else if answer == lbool::FALSE && self.solver.unsat_core().is_empty() {
            Ok(None)
        } else {
            Err(Exhausted)
        }
    }

    /// Few of the leaves that are true in the solver's model, which make the formula true.
    fn needed_leaves(&self, terms: &Terms) -> Vec<Term> {
        let (mut pending, mut choices) = (vec![self.root], Vec::new());
        let (mut taken, mut leaves) = (FxHashSet::default(), Vec::new());
        loop {
            while let Some(term) = pending.pop() {
                match terms.node(term) {
                    _ if !taken.insert(term) => {}
                    Node::Join { all: true, parts } => pending.extend(parts),
                    Node::Join { parts, .. } => choices.push(parts),
                    _ => leaves.push(term),
                }
            }
            // Choices come last, since what is needed anyway may settle them.
            let Some(parts) = choices.pop() else { return leaves };
            let holding =
                parts.iter().filter(|part| self.solver.value_lit(self.literals[part]) == lbool::TRUE);
            let best = holding.min_by_key(|&&part| (!taken.contains(&part), terms.difficulty(part)));
            pending.push(*best.expect("a true part of a true disjunction"));
        }
    }

    /// Records that `leaves` cannot all hold.
    pub fn rule_out(&mut self, leaves: &[Term]) {
        self.require(leaves.iter().map(|leaf| !self.literals[leaf]).collect::<Vec<_>>());
    }

    /// Passes over the cases in which all `leaves` hold, until [`Self::resume`].
    pub fn postpone(&mut self, leaves: &[Term]) {
        let clause = leaves.iter().map(|leaf| !self.literals[leaf]).chain([!self.postponing]);
        self.require(clause.collect::<Vec<_>>());
    }

    /// Admits the postponed cases again.
    pub fn resume(&mut self) {
        self.require([!self.postponing]);
        self.postponing = self.fresh();
    }
}
