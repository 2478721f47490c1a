//! Quantifier elimination: the schedule of attempts, and the way back to named variables.

use std::sync::Arc;
use std::time::Instant;

use rustc_hash::FxHashMap;

use super::formula_fitting::Shape;
use super::solution_formula::define;
use super::truth_tree::{Goal, Tree};
use crate::algebraic::{FactorId, Point, Table};
use crate::arith::{Poly, Sign};
use crate::covering::circuit::{GateId, Kind, width_for};
use crate::covering::effort::{Attempt, Exhausted, recovering};
use crate::covering::order::{Strategy, attempts};
use crate::covering::search::Search;
use crate::error::{ErrorKind, Result};
use crate::formula::{Formula, Name, Polynomial, Relation};
use crate::runtime::budget;
use crate::simplify::import::Import;
use crate::simplify::signs::{self, Signs};
use crate::simplify::terms::{FALSE, Node, TRUE, Term};

/// The least allowance for shortening a formula that has no quantifier any more.
const SHORTENING: f64 = 400_000.0;

pub struct Eliminator {
    pub import: Import,
    pub term: Term,
    pub assumption: Term,
    /// The place of each variable in the user's order.
    pub ranks: Option<Vec<usize>>,
    /// How many attempts have ended at the memory limit.
    failures: u32,
    /// The greatest allowance that was not enough for a formula, by its polynomials in coordinates.
    failed: FxHashMap<(Term, Vec<FactorId>), f64>,
}

/// `poly` or its negative, whichever is written with a plus first, and whether it is the negative.
pub fn presentable(poly: Poly) -> (Poly, bool) {
    let first = poly.terms().max_by_key(|(_, exponents)| (exponents.iter().sum::<u32>(), exponents.clone()));
    if first.is_some_and(|(integer, _)| integer.sign() == Sign::Negative) {
        (-&poly, true)
    } else {
        (poly, false)
    }
}

impl Eliminator {
    pub fn new(
        mut import: Import,
        formula: &Formula,
        assumption: &Formula,
        ranks: Option<Vec<usize>>,
    ) -> Self {
        budget::phase("simplification");
        let [term, assumption] = [formula, assumption].map(|formula| import.planned(formula));
        budget::phase("elimination");
        Self { import, term, assumption, ranks, failures: 0, failed: FxHashMap::default() }
    }

    pub fn search<'t>(&self, table: &'t Table) -> Search<'t> {
        Search::new(table, width_for(&self.import.terms, self.import.free.len()))
    }

    /// The free variables that occur, in the user's order, or else in that of the file.
    pub fn listed_variables(&self) -> Vec<usize> {
        let terms = &self.import.terms;
        let mut order: Vec<usize> = terms.free(self.term).or(terms.free(self.assumption)).iter().collect();
        if let Some(ranks) = &self.ranks {
            order.sort_by_key(|&variable| ranks[variable]);
        }
        order
    }

    /// Starts an attempt on `goal` with `order` as the free variables, unless the same has failed.
    pub fn compile<const N: usize>(
        &mut self,
        search: &mut Search,
        goal: [Term; N],
        order: &[usize],
        attempt: &(Strategy, f64),
    ) -> Attempt<[GateId; N]> {
        let (terms, (strategy, allowance)) = (&self.import.terms, attempt);
        let mut slots = vec![None; terms.width];
        search.restart(*allowance);
        search.circuit.assign(&mut slots, order, 0);
        let gates = goal.map(|term| search.circuit.compile(terms, term, &slots, strategy));
        // Another strategy may have given the same order.
        let tried = self.failed.entry((goal[0], atoms(search).collect())).or_insert(0.0);
        if std::mem::replace(tried, allowance.max(*tried)) >= *allowance { Err(Exhausted) } else { Ok(gates) }
    }

    /// The tree of a term under an assumption, with `order` as the free variables.
    pub fn tree(
        &mut self,
        search: &mut Search,
        goal: [Term; 2],
        order: &[usize],
        attempt: &(Strategy, f64),
    ) -> Attempt<Tree> {
        let [formula, assumption] = self.compile(search, goal, order, attempt)?;
        let origin = search.start(Point::origin(search.circuit.table));
        Ok(Tree::build(search, Goal { assumption, formula }, &origin)?.0)
    }

    /// A short equivalent of a term under an assumption, without quantifiers.
    fn fit(
        &mut self,
        search: &mut Search,
        table: &Arc<Table>,
        goal: [Term; 2],
        attempt: &(Strategy, f64),
    ) -> Attempt<Term> {
        let mut failures = self.failures;
        let outcome = recovering(&mut failures, attempt.1, || {
            let terms = &mut self.import.terms;
            let both = terms.add(Node::Join { all: true, parts: goal.into() });
            let order = attempt.0.order(terms, terms.free(both), both);
            let tree = self.tree(search, goal, &order, attempt)?;
            // With the tree in hand, it is seldom wise to start again in another order.
            search.effort.left = 20.0 * attempt.1;
            let plain = atoms(search).filter(|&id| table.level(id) <= order.len());
            let hints: Vec<FactorId> = match self.import.terms.bound(both).is_empty() {
                true => {
                    plain.flat_map(|id| table.factors(id).iter().map(|factor| factor.0).chain([id])).collect()
                }
                false => plain.flat_map(|id| table.factors(id)).map(|factor| factor.0).collect(),
            };
            let (shape, pool) = define(search, table, &tree, order.len(), hints)?;
            Ok(self.term_of(&shape, &|number| table[pool[number]].clone(), &order))
        });
        self.failures = failures;
        outcome
    }

    fn term_of(&mut self, shape: &Shape, pool: &dyn Fn(usize) -> Poly, order: &[usize]) -> Term {
        match shape {
            Shape::Atom(number, signs) => {
                let terms = &mut self.import.terms;
                let poly = pool(*number).rename(terms.width, order);
                let signs =
                    if poly.leading_sign() == Sign::Negative { signs::mirrored(*signs) } else { *signs };
                terms.add(Node::Atom(terms.table.intern(poly.normalised()), signs))
            }
            Shape::Join(all, parts) => {
                let parts = parts.iter().map(|part| self.term_of(part, pool, order)).collect();
                self.import.terms.join(*all, parts)
            }
        }
    }

    /// `term`, with each outermost quantifier replaced by what `replace` gives for it.
    fn map_blocks(
        &mut self,
        term: Term,
        done: &mut FxHashMap<Term, Term>,
        replace: &mut dyn FnMut(&mut Self, Term) -> Term,
    ) -> Term {
        if self.import.terms.bound(term).is_empty() {
            return term;
        } else if let Some(&known) = done.get(&term) {
            return known;
        }
        let result = match self.import.terms.node(term).clone() {
            Node::Join { all, parts } => {
                let parts = parts.into_iter().map(|part| self.map_blocks(part, done, replace)).collect();
                self.import.terms.join(all, parts)
            }
            _ => replace(self, term),
        };
        done.insert(term, result);
        result
    }

    /// The answer. Each attempt takes the whole formula, whose parts may spare each other work, and
    /// then each quantifier alone, which has fewer free variables.
    pub fn formula(mut self) -> Result<Formula> {
        let table = Arc::new(Table::default());
        let (mut search, mut term, mut spent) = (self.search(&table), self.term, 0.0);
        for attempt in attempts(self.ranks.clone()) {
            if self.import.terms.bound(term).is_empty() {
                break;
            } else if let Ok(answer) = self.fit(&mut search, &table, [term, self.assumption], &attempt) {
                if !self.import.terms.is_thorough {
                    return self.export(answer, &mut FxHashMap::default());
                }
                // Its many cases have left polynomials that a second fit can do without.
                term = answer;
                break;
            }
            spent = attempt.1.max(spent);
            let mut alone = |this: &mut Self, block| {
                this.fit(&mut search, &table, [block, TRUE], &attempt).unwrap_or(block)
            };
            term = self.map_blocks(term, &mut FxHashMap::default(), &mut alone);
        }
        // What remains is optional, so a limit on cells or memory does not lose the answer.
        let limit = SHORTENING.max(4.0 * spent);
        let shorter = match budget::catch(|| Ok(self.shorten(&mut search, &table, term, limit))) {
            Err(error) if matches!(error.kind(), ErrorKind::CellLimit | ErrorKind::MemoryLimit) => None,
            other => other?,
        };
        let mut counts = FxHashMap::default();
        let best =
            shorter.filter(|&shorter| self.count(shorter, &mut counts) <= self.count(term, &mut counts));
        self.export(best.unwrap_or(term), &mut FxHashMap::default())
    }

    fn shorten(&mut self, search: &mut Search, table: &Arc<Table>, term: Term, limit: f64) -> Option<Term> {
        let (now, deadline) = (Instant::now(), budget::current().and_then(|budget| budget.deadline()));
        let until = deadline.map(|deadline| now + deadline.saturating_duration_since(now) / 8);
        attempts(None)
            .take_while(|attempt| {
                term > TRUE && attempt.1 <= limit && until.is_none_or(|until| Instant::now() < until)
            })
            .find_map(|attempt| self.fit(search, table, [term, self.assumption], &attempt).ok())
    }

    /// The number of atoms in `term` when it is written out.
    fn count(&self, term: Term, done: &mut FxHashMap<Term, usize>) -> usize {
        let Node::Join { parts, .. } = self.import.terms.node(term) else { return usize::from(term > TRUE) };
        if let Some(&known) = done.get(&term) {
            return known;
        }
        let count = parts.iter().map(|&part| self.count(part, done)).fold(0, usize::saturating_add);
        *done.entry(term).or_insert(count)
    }

    /// The names of the free variables, and the place among them of each variable.
    pub fn free_names(&self) -> (Arc<[Name]>, Vec<usize>) {
        let mut places = vec![0; self.import.names.len()];
        self.import.free.iter().enumerate().for_each(|(place, variable)| places[variable] = place);
        (self.import.free.iter().map(|variable| self.import.names[variable].clone()).collect(), places)
    }

    fn relation(&self, id: FactorId, signs: Signs) -> Formula {
        let (names, places) = self.free_names();
        let (poly, negated) = presentable(self.import.terms.table[id].rename(names.len(), &places));
        let relation = Relation::from_signs(if negated { signs::mirrored(signs) } else { signs });
        Formula::atom(Polynomial::from_poly(&names, poly), relation.expect("a relation"))
    }

    fn export(&self, term: Term, done: &mut FxHashMap<Term, Formula>) -> Result<Formula> {
        if let Some(known) = done.get(&term) {
            return Ok(known.clone());
        }
        let terms = &self.import.terms;
        let formula = match terms.node(term) {
            Node::Constant(_) => Formula::constant(term != FALSE),
            Node::Atom(id, signs) => self.relation(*id, *signs),
            Node::Join { all, parts } => {
                let mut parts = parts.clone();
                parts.sort_by_cached_key(|&part| match terms.node(part) {
                    Node::Atom(id, _) => {
                        (0, terms.table[*id].total_degree(), terms.table[*id].len(), terms.table.level(*id))
                    }
                    _ => (1, 0, 0, 0),
                });
                let parts = parts.into_iter().map(|part| self.export(part, done)).collect::<Result<_>>()?;
                if *all { Formula::and(parts)? } else { Formula::or(parts)? }
            }
            Node::Block { .. } => unreachable!("the quantifiers are gone"),
        };
        done.insert(term, formula.clone());
        Ok(formula)
    }
}

/// The polynomials of the atoms that `search` has compiled.
fn atoms(search: &Search) -> impl Iterator<Item = FactorId> {
    search
        .circuit
        .gates
        .iter()
        .filter_map(|gate| if let Kind::Atom(id, _) = gate.kind { Some(id) } else { None })
}
