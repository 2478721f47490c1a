//! The order of the variables within a block, and the schedule by which orders are tried.
//!
//! No heuristic is always good, and a bad order can cost everything. So several are tried in turn,
//! each with an allowance of effort that grows. Effort is counted, not timed: results repeat.

use std::cmp::Reverse;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::simplify::bits::Bits;
use crate::simplify::terms::{Term, Terms, variables_of};

/// A way to order the variables of a block.
#[derive(Clone, Debug, PartialEq)]
pub enum Strategy {
    /// Brown's heuristic: high degrees and many terms go to the base.
    Brown,
    /// Next comes the variable that brings an atom nearest to having a value.
    Connected,
    /// By the place that each variable has in this list.
    Ranked(Vec<usize>),
    /// As first written.
    Written,
    Shuffled(u32),
}

/// The effort of the first attempt; see [`super::effort::Effort`].
const FIRST_ALLOWANCE: f64 = 20_000.0;

/// Strategies with their allowances, without end. `fixed` is the user's order.
pub fn attempts(fixed: Option<Vec<usize>>) -> impl Iterator<Item = (Strategy, f64)> {
    let rounds = (0..).flat_map(|round: u32| {
        let allowance = FIRST_ALLOWANCE * 4f64.powi(round.min(600) as i32);
        [
            (Strategy::Brown, allowance),
            (Strategy::Connected, allowance / 2.0),
            (Strategy::Written, allowance / 2.0),
            (Strategy::Shuffled(2 * round), allowance / 4.0),
            (Strategy::Shuffled(2 * round + 1), allowance / 4.0),
        ]
    });
    fixed.map(|ranks| (Strategy::Ranked(ranks), f64::INFINITY)).into_iter().chain(rounds)
}

/// As [`attempts`], but the user's order gets growing allowances too, so that methods can take turns.
pub fn rounds(fixed: Option<Vec<usize>>) -> impl Iterator<Item = (Strategy, f64)> {
    attempts(None).filter_map(move |(strategy, allowance)| match &fixed {
        None => Some((strategy, allowance)),
        Some(ranks) => (strategy == Strategy::Brown).then(|| (Strategy::Ranked(ranks.clone()), allowance)),
    })
}

impl Strategy {
    /// `variables`, which are free in `body`, base first.
    pub fn order(&self, terms: &Terms, variables: &Bits, body: Term) -> Vec<usize> {
        let mut order: Vec<usize> = variables.iter().collect();
        match self {
            _ if order.len() < 2 => {}
            Self::Written => {}
            Self::Ranked(ranks) => order.sort_by_key(|&variable| ranks[variable]),
            Self::Shuffled(seed) => {
                order.sort_by_key(|variable| FxBuildHasher.hash_one(FxBuildHasher.hash_one((variable, seed))))
            }
            Self::Brown => by_degrees(terms, &mut order, body),
            Self::Connected => {
                by_degrees(terms, &mut order, body);
                by_connection(terms, &mut order, body);
            }
        }
        order
    }
}

fn by_degrees(terms: &Terms, order: &mut [usize], body: Term) {
    let mut measures = vec![(0, 0, 0); terms.width];
    for id in terms.polynomials(body) {
        crate::runtime::budget::check();
        for (_, exponents) in terms.table[id].terms() {
            let total: u32 = exponents.iter().sum();
            for (measure, &exponent) in measures.iter_mut().zip(&exponents).filter(|(_, e)| **e > 0) {
                *measure = (exponent.max(measure.0), total.max(measure.1), measure.2 + 1);
            }
        }
    }
    order.sort_by_key(|&variable| Reverse(measures[variable]));
}

fn by_connection(terms: &Terms, order: &mut [usize], body: Term) {
    let block: Bits = order.iter().copied().collect();
    let open = |id| variables_of(&terms.table[id]).and(&block).iter().collect();
    let mut atoms: Vec<Vec<usize>> = terms.polynomials(body).into_iter().map(open).collect();
    for place in 0..order.len() {
        crate::runtime::budget::check();
        let mut urgency = vec![0u64; terms.width];
        for atom in &atoms {
            atom.iter().for_each(|&variable| urgency[variable] += (1 << 30) >> (2 * atom.len()).min(30));
        }
        let next = (place..order.len()).min_by_key(|&other| Reverse(urgency[order[other]])).unwrap_or(place);
        order[place..=next].rotate_right(1);
        atoms.iter_mut().for_each(|atom| atom.retain(|&variable| variable != order[place]));
    }
}
