//! Formulae whose variables have been given their coordinates, as the search takes them.
//!
//! The variables of a quantifier come right after the last one that is free in it. So quantifiers
//! side by side share coordinates, and each is decided as soon as its free variables have values.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::order::Strategy;
use crate::algebraic::{FactorId, Level, Table};
use crate::arith::{MAX_VARIABLES, Poly, Sign};
use crate::error::{Error, ErrorKind};
use crate::runtime::budget;
use crate::simplify::signs::{self, Signs, ZERO};
use crate::simplify::terms::{Node, Term, Terms};

/// A gate in a [`Circuit`].
pub type GateId = usize;

#[derive(Clone, Debug)]
pub enum Kind {
    Constant(bool),
    Atom(FactorId, Signs),
    Join {
        all: bool,
        parts: std::rc::Rc<[GateId]>,
    },
    /// Its variables are the coordinates after the gate's level.
    Block {
        exists: bool,
        body: GateId,
    },
}

#[derive(Debug)]
pub struct Gate {
    pub kind: Kind,
    /// With so many coordinates the gate has a value.
    pub level: Level,
    /// In the coordinates after these, the set where the gate is false, and true, is open.
    pub open_after: [Level; 2],
}

/// The coordinate of each variable that has one.
pub type Slots = Vec<Option<usize>>;

pub struct Circuit<'t> {
    pub table: &'t Table,
    /// The number of variables of the table's polynomials.
    pub width: usize,
    pub gates: Vec<Gate>,
    /// Whether work was stopped for want of coordinates.
    pub too_narrow: Cell<bool>,
    blocks: FxHashMap<(Term, Vec<Option<usize>>), GateId>,
}

/// The coordinates that the problem of `terms` nearly always needs at most, of which `free` variables are free.
pub fn width_for(terms: &Terms, free: usize) -> usize {
    (2 * terms.width - free).clamp(1, MAX_VARIABLES)
}

impl<'t> Circuit<'t> {
    pub fn new(table: &'t Table, width: usize) -> Self {
        Self { table, width, gates: Vec::new(), too_narrow: Cell::new(false), blocks: FxHashMap::default() }
    }

    /// Gives `variables` the coordinates from `first` on.
    pub fn assign(&self, slots: &mut Slots, variables: &[usize], first: usize) {
        if first + variables.len() > self.width {
            self.too_narrow.set(true);
            let cause = format!("the quantifiers need more than the limit of {} variables", self.width);
            budget::stop(Error::new(ErrorKind::MemoryLimit, cause));
        }
        variables.iter().zip(first..).for_each(|(&variable, slot)| slots[variable] = Some(slot));
    }

    /// `poly` in coordinates. Each of its variables has one.
    pub fn place(&self, poly: &Poly, slots: &Slots) -> Poly {
        poly.rename(self.width, &slots.iter().map(|slot| slot.unwrap_or(usize::MAX)).collect::<Vec<_>>())
    }

    pub fn add(&mut self, kind: Kind) -> GateId {
        let (level, open_after) = match &kind {
            Kind::Constant(_) => (0, [0; 2]),
            Kind::Atom(id, signs) => {
                let level = self.table.level(*id);
                (level, if signs & ZERO == 0 { [level, 0] } else { [0, level] })
            }
            Kind::Join { parts, .. } => {
                let most = |of: fn(&Gate) -> Level| {
                    parts.iter().map(|&part| of(&self.gates[part])).max().unwrap_or(0)
                };
                (most(|gate| gate.level), [most(|gate| gate.open_after[0]), most(|gate| gate.open_after[1])])
            }
            Kind::Block { .. } => unreachable!("a block's level comes from its free variables"),
        };
        self.gates.push(Gate { kind, level, open_after });
        self.gates.len() - 1
    }

    /// The gate for `term`, whose free variables have coordinates in `slots`.
    pub fn compile(&mut self, terms: &Terms, term: Term, slots: &Slots, strategy: &Strategy) -> GateId {
        self.gate(terms, term, slots, strategy, &mut FxHashMap::default())
    }

    fn gate(
        &mut self,
        terms: &Terms,
        term: Term,
        slots: &Slots,
        strategy: &Strategy,
        done: &mut FxHashMap<Term, GateId>,
    ) -> GateId {
        if let Some(&known) = done.get(&term) {
            return known;
        }
        budget::reserve(200.0 * self.gates.len() as f64);
        let gate = match terms.node(term) {
            Node::Constant(value) => self.add(Kind::Constant(*value)),
            Node::Atom(id, signs) => {
                let poly = self.place(&terms.table[*id], slots);
                let signs =
                    if poly.leading_sign() == Sign::Negative { signs::mirrored(*signs) } else { *signs };
                let placed = match terms.table.is_irreducible(*id) {
                    true => self.table.intern_irreducible(poly.normalised()),
                    false => self.table.intern(poly.normalised()),
                };
                self.add(Kind::Atom(placed, signs))
            }
            Node::Join { all, parts } => {
                let parts = parts.iter().map(|&part| self.gate(terms, part, slots, strategy, done)).collect();
                self.add(Kind::Join { all: *all, parts })
            }
            Node::Block { exists, variables, body } => {
                let key = (term, terms.free(term).iter().map(|variable| slots[variable]).collect::<Vec<_>>());
                if let Some(&known) = self.blocks.get(&key) {
                    return known;
                }
                let level = key.1.iter().flatten().max().map_or(0, |slot| slot + 1);
                let mut inner = slots.clone();
                self.assign(&mut inner, &strategy.order(terms, variables, *body), level);
                let body = self.compile(terms, *body, &inner, strategy);
                // A projection of an open set is open.
                let mut open_after = [level; 2];
                let side = usize::from(*exists);
                open_after[side] = level.min(self.gates[body].open_after[side]);
                self.gates.push(Gate { kind: Kind::Block { exists: *exists, body }, level, open_after });
                *self.blocks.entry(key).or_insert(self.gates.len() - 1)
            }
        };
        done.insert(term, gate);
        gate
    }

    /// Forgets all gates.
    pub fn clear(&mut self) {
        self.gates.clear();
        self.blocks.clear();
    }
}
