//! A projection in progress, which all orders that begin by projecting the same variables share.

use std::sync::{Arc, Mutex, Weak};

use rustc_hash::FxHashMap;

use super::designations::Choice;
use super::orderings::Order;
use crate::algebraic::{FactorId, Level, Table};
use crate::arith::Poly;
use crate::projection::{FactorSet, Origin};
use crate::runtime::budget::{self, lock};

/// The table of each order that is in use, so that designations share their resultants.
#[derive(Default)]
pub(super) struct Tables(Mutex<FxHashMap<Order, Weak<Table>>>);

impl Tables {
    fn of(&self, order: &Order) -> Arc<Table> {
        let mut tables = lock(&self.0);
        tables.get(order).and_then(Weak::upgrade).unwrap_or_else(|| {
            let table = Arc::default();
            tables.insert(order.clone(), Arc::downgrade(&table));
            table
        })
    }
}

/// The factors of a formulation, projected down to some level.
#[derive(Clone)]
pub(super) struct Node {
    /// The places above `level` are settled.
    pub order: Order,
    pub choice: Choice,
    /// Its origins and the signs of its inputs are not kept up.
    pub set: FactorSet,
    /// The level that is projected next.
    pub level: Level,
}

impl Node {
    /// The factors of `polys`, whose variable `v` is the one numbered `v`, put in `order`.
    pub fn root(polys: &[Poly], order: Order, tables: &Tables) -> Self {
        let mut places = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, &variable)| places[variable] = place);
        let polys: Vec<Poly> = polys.iter().map(|poly| poly.rename(order.len(), &places)).collect();
        let set = FactorSet::new(tables.of(&order), order.len(), &polys);
        Self { level: order.len(), order, choice: Choice::new(), set }
    }

    /// The order in which the variable at `place` is projected next.
    pub fn order_with(&self, place: usize) -> Order {
        let mut order = self.order.clone();
        order[place..self.level].rotate_left(1);
        order
    }

    /// The same factors in [`Self::order_with`]. They stay irreducible, so none is factored again.
    pub fn promote(&self, place: usize, tables: &Tables) -> Self {
        if place + 1 == self.level {
            return self.clone();
        }
        let (order, old) = (self.order_with(place), &self.set);
        let mut places: Vec<usize> = (0..order.len()).collect();
        places[place..self.level].rotate_right(1);
        let mut set = FactorSet::of_products(tables.of(&order), order.len(), Vec::new());
        let mut moved = FxHashMap::default();
        for &id in old.levels.iter().flatten() {
            budget::check();
            let new = set.table.intern_irreducible(old.table[id].rename(order.len(), &places).normalised());
            set.insert(new, Origin::Input(0));
            moved.insert(id, new);
        }
        set.levels.iter_mut().for_each(|level| set.table.sort(level));
        (set.inputs, set.clauses, set.operator) = (old.inputs.clone(), old.clauses.clone(), old.operator);
        let of_inputs = set.inputs.iter_mut().flat_map(|input| &mut input.factors).map(|(id, _)| id);
        let lists = set.clauses.iter_mut().flat_map(|c| [&mut c.constraint, &mut c.content, &mut c.others]);
        of_inputs.chain(lists.flatten()).for_each(|id: &mut FactorId| *id = moved[id]);
        Self { order, choice: self.choice.clone(), set, level: self.level }
    }
}
