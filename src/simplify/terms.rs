//! Formulae in negation normal form, each stored once and simplified as it is built.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bits::Bits;
use super::plan::Plan;
use super::signs::{self, ANY, NONZERO, Signs, ZERO};
use crate::algebraic::{FactorId, Table};
use crate::arith::{Poly, Sign};
use crate::runtime::budget;

/// A formula in [`Terms`].
pub type Term = usize;

pub const FALSE: Term = 0;
pub const TRUE: Term = 1;

/// How many case distinctions simplification may make in one problem.
pub const SPLITS: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Constant(bool),
    /// A squarefree, normalised polynomial has one of these signs.
    Atom(FactorId, Signs),
    /// A conjunction if `all`, else a disjunction.
    Join {
        all: bool,
        parts: Vec<Term>,
    },
    /// Quantifiers of one kind.
    Block {
        exists: bool,
        variables: Bits,
        body: Term,
    },
}

struct Entry {
    node: Node,
    free: Bits,
    bound: Bits,
}

/// The formulae of one problem. Their variables are numbered, but not yet ordered.
pub struct Terms {
    pub table: Table,
    /// The number of variables, free and bound.
    pub width: usize,
    pub splits_left: usize,
    /// Whether blocks are planned by [`super::thorough`], and so are left as they are until their turn.
    pub is_thorough: bool,
    /// Whether a thorough plan prefers a substitution that keeps the other equations linear to one that
    /// gives a shorter formula, and whether it has done so.
    pub keeps_linear: bool,
    pub took_longer: bool,
    /// How many more Gröbner bases may be tried, and the equations that those have added to a block.
    pub(super) bases_left: usize,
    pub(super) derived: FxHashSet<(Bits, Term)>,
    /// The bodies of the blocks whose plans are being followed.
    pub open: Vec<Term>,
    pub(super) plans: FxHashMap<(Bits, Term), (Bits, Plan)>,
    pub(super) quantified: FxHashMap<(Bits, Term), Term>,
    entries: Vec<Entry>,
    numbers: FxHashMap<Node, Term>,
    negations: FxHashMap<Term, Term>,
}

/// The variables that occur in `poly`.
pub fn variables_of(poly: &Poly) -> Bits {
    poly.degrees()
        .iter()
        .enumerate()
        .filter(|(_, degree)| **degree > 0)
        .map(|(variable, _)| variable)
        .collect()
}

impl Terms {
    pub fn new(width: usize) -> Self {
        let (table, is_thorough, bases_left, derived, open, plans, quantified, entries, numbers, negations) =
            Default::default();
        let mut terms = Self {
            table,
            width,
            splits_left: SPLITS,
            is_thorough,
            keeps_linear: false,
            took_longer: false,
            bases_left,
            derived,
            open,
            plans,
            quantified,
            entries,
            numbers,
            negations,
        };
        terms.add(Node::Constant(false));
        terms.add(Node::Constant(true));
        terms
    }

    /// Turns to the dearer ways of simplifying, before any formula has been added.
    pub fn be_thorough(&mut self) {
        (self.is_thorough, self.bases_left, self.splits_left) = (true, SPLITS, 4 * SPLITS);
    }

    pub fn node(&self, term: Term) -> &Node {
        &self.entries[term].node
    }

    pub fn free(&self, term: Term) -> &Bits {
        &self.entries[term].free
    }

    /// The variables that a quantifier inside `term` binds.
    pub fn bound(&self, term: Term) -> &Bits {
        &self.entries[term].bound
    }

    /// A rough measure by which the easier of two formulae is the less.
    pub fn difficulty(&self, term: Term) -> (usize, usize, u64) {
        let degree = match self.node(term) {
            Node::Atom(id, _) => self.table.degrees(*id).total,
            _ => u64::MAX,
        };
        (self.bound(term).len(), self.free(term).len(), degree)
    }

    /// Stores `node` as it is.
    pub fn add(&mut self, node: Node) -> Term {
        if let Some(&term) = self.numbers.get(&node) {
            return term;
        }
        budget::check();
        budget::charge(256 + self.width / 4);
        let (free, bound) = match &node {
            Node::Constant(_) => Default::default(),
            Node::Atom(id, _) => (variables_of(&self.table[*id]), Bits::default()),
            Node::Join { parts, .. } => {
                budget::charge(16 * parts.len());
                let union = |(free, bound): (Bits, Bits), &part| {
                    (free.or(self.free(part)), bound.or(self.bound(part)))
                };
                parts.iter().fold(Default::default(), union)
            }
            Node::Block { variables, body, .. } => {
                (self.free(*body).without(variables), self.bound(*body).or(variables))
            }
        };
        self.numbers.insert(node.clone(), self.entries.len());
        self.entries.push(Entry { node, free, bound });
        self.entries.len() - 1
    }

    /// The formula that says that `poly` has one of `signs`.
    pub fn atom(&mut self, poly: Poly, signs: Signs) -> Term {
        if poly.level() == 0 {
            return Term::from(signs & signs::only(poly.leading_sign()) != 0);
        }
        let signs = if poly.leading_sign() == Sign::Negative { signs::mirrored(signs) } else { signs };
        let factors = self.table.factors(self.table.intern(poly.normalised())).to_vec();
        self.product(&factors, signs)
    }

    /// The formula that says that a product of powers of irreducible factors has one of `signs`.
    pub fn product(&mut self, factors: &[(FactorId, u32)], signs: Signs) -> Term {
        // Of a factor that is never negative, or under `=` and `<>`, only the zeros matter.
        let symmetric = signs == signs::mirrored(signs);
        let with_zero = signs & ZERO != 0;
        let (mut parts, mut odd) = (Vec::new(), Vec::new());
        for &(factor, power) in factors {
            let possible = signs::possible(&self.table[factor]);
            if possible == ANY && power % 2 == 1 && !symmetric {
                odd.push(factor);
            } else if possible & ZERO != 0 {
                parts.push(self.add(Node::Atom(factor, if with_zero { ZERO } else { NONZERO })));
            }
        }
        parts.push(match odd[..] {
            [] => Term::from(signs & signs::POSITIVE != 0),
            [factor] => self.add(Node::Atom(factor, signs)),
            [first, ref rest @ ..] => {
                let product = rest.iter().fold(self.table[first].clone(), |all, &id| &all * &self.table[id]);
                self.add(Node::Atom(self.table.intern(product), signs))
            }
        });
        self.join(!with_zero, parts)
    }

    /// The parts of `term` as a conjunction (`all`) or a disjunction.
    pub fn parts(&self, all: bool, term: Term) -> Vec<Term> {
        match self.node(term) {
            Node::Join { all: kind, parts } if *kind == all => parts.clone(),
            _ if term == Term::from(all) => Vec::new(),
            _ => vec![term],
        }
    }

    /// The conjunction (`all`) or disjunction, in which atoms of one polynomial are merged.
    pub fn join(&mut self, all: bool, parts: Vec<Term>) -> Term {
        budget::check();
        let (decided, mut kept, mut atoms) = (Term::from(!all), Vec::new(), BTreeMap::new());
        for part in parts.into_iter().flat_map(|part| self.parts(all, part)) {
            match *self.node(part) {
                Node::Constant(_) => return decided,
                Node::Atom(id, signs) => {
                    let merged = atoms.entry(id.0).or_insert(signs);
                    *merged = if all { *merged & signs } else { *merged | signs };
                }
                _ => kept.push(part),
            }
        }
        for (id, signs) in atoms {
            if signs == 0 || signs == ANY {
                return decided;
            }
            kept.push(self.add(Node::Atom(FactorId(id), signs)));
        }
        kept.sort_unstable();
        kept.dedup();
        match kept[..] {
            [] => Term::from(all),
            [only] => only,
            _ => self.add(Node::Join { all, parts: kept }),
        }
    }

    pub fn not(&mut self, term: Term) -> Term {
        if let Some(&known) = self.negations.get(&term) {
            return known;
        }
        let node = match self.node(term).clone() {
            Node::Constant(value) => Node::Constant(!value),
            Node::Atom(id, signs) => Node::Atom(id, ANY ^ signs),
            Node::Join { all, parts } => {
                Node::Join { all: !all, parts: parts.into_iter().map(|part| self.not(part)).collect() }
            }
            Node::Block { exists, variables, body } => {
                Node::Block { exists: !exists, variables, body: self.not(body) }
            }
        };
        let negation = self.add(node);
        self.negations.extend([(term, negation), (negation, term)]);
        negation
    }

    /// The polynomial of each distinct atom of `term`, under quantifiers too.
    pub fn polynomials(&self, term: Term) -> Vec<FactorId> {
        let (mut pending, mut seen, mut found) = (vec![term], FxHashSet::default(), Vec::new());
        while let Some(term) = pending.pop() {
            match self.node(term) {
                _ if !seen.insert(term) => {}
                Node::Constant(_) => {}
                Node::Atom(id, _) => found.push(*id),
                Node::Join { parts, .. } => pending.extend(parts),
                Node::Block { body, .. } => pending.push(*body),
            }
        }
        found
    }
}
