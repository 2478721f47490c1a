//! Sparse homogeneous linear systems over the rationals, solved row by row.

use std::collections::BTreeMap;

use crate::arith::{Rational, Sign};
use crate::runtime::{budget, race};

/// The coefficients that are not zero, by unknown.
pub type Row = BTreeMap<usize, Rational>;

/// Rows in echelon form: each gives its last unknown as a combination of earlier ones.
#[derive(Default)]
pub struct System(BTreeMap<usize, Row>);

fn add_multiple(row: &mut Row, factor: &Rational, other: &Row) {
    race::note(0.1 + 0.3 * other.len() as f64);
    for (unknown, value) in other {
        let sum = row.remove(unknown).map_or_else(|| factor * value, |old| &old + &(factor * value));
        row.extend((sum.sign() != Sign::Zero).then_some((*unknown, sum)));
    }
}

impl System {
    /// `row` in the unknowns that no row gives.
    fn reduced(&self, mut row: Row) -> Row {
        let mut end = usize::MAX;
        while let Some((unknown, given)) =
            row.range(..end).rev().find_map(|(own, _)| Some((*own, self.0.get(own)?)))
        {
            let factor = row.remove(&unknown).expect("an entry");
            add_multiple(&mut row, &factor, given);
            end = unknown;
        }
        row
    }

    /// Adds the equation that `row` is zero.
    pub fn add(&mut self, row: Row) {
        budget::check();
        let mut row = self.reduced(row);
        if let Some((unknown, pivot)) = row.pop_last() {
            row.values_mut().for_each(|value| *value = &-&*value / &pivot);
            self.0.insert(unknown, row);
        }
    }

    /// Whether a row says that `unknown` is zero. For the first unknown, that is whether the system does.
    pub fn is_zero(&self, unknown: usize) -> bool {
        self.0.get(&unknown).is_some_and(Row::is_empty)
    }

    /// A basis of the solutions, cut down to `unknowns`, which are all those of the system below `end`.
    pub fn solutions(&self, unknowns: impl Iterator<Item = usize>, end: usize) -> Vec<Row> {
        let mut basis: BTreeMap<usize, Row> = BTreeMap::new();
        for unknown in unknowns.filter(|&unknown| unknown < end) {
            for (free, value) in self.reduced(Row::from([(unknown, 1.into())])) {
                basis.entry(free).or_default().insert(unknown, value);
            }
        }
        basis.into_values().collect()
    }
}
