//! Evaluation compiled once for a whole projection, so that work is shared down the cell tree.
//!
//! The coefficients of all factors are broken into their distinct parts, each a polynomial in
//! its last variable whose coefficients are parts of lower levels. A cell evaluates the parts of
//! its own level once, and every stack above it reads them.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::nested::Nested;
use super::{FactorId, Level, Table};
use crate::arith::{Enclosure, Integer, Interval};

/// A part, as its level and its number within the level.
type Part = (u32, u32);

/// The compiled coefficients of the factors of each level.
pub struct Scheme {
    /// The parts of level 0.
    constants: Vec<Interval>,
    /// Entry `k - 1` is for level `k`.
    levels: Vec<Parts>,
}

/// Lists of slots in the array of values; each list is one polynomial's coefficients.
#[derive(Default)]
struct Lists {
    slots: Vec<u32>,
    ranges: Vec<Range<u32>>,
}

impl Lists {
    fn new(lists: &[Vec<Part>], starts: &[u32]) -> Self {
        let mut all = Self::default();
        for list in lists {
            let start = all.slots.len() as u32;
            all.slots.extend(list.iter().map(|&(level, number)| starts[level as usize] + number));
            all.ranges.push(start..all.slots.len() as u32);
        }
        all
    }

    fn get(&self, range: &Range<u32>) -> &[u32] {
        &self.slots[range.start as usize..range.end as usize]
    }
}

struct Parts {
    /// The slot of this level's first part.
    start: usize,
    parts: Lists,
    factors: Lists,
}

#[derive(Default)]
struct Compiler<'a> {
    constants: FxHashMap<&'a Integer, u32>,
    values: Vec<Interval>,
    numbers: FxHashMap<(usize, Vec<Part>), u32>,
    parts: Vec<Vec<Vec<Part>>>,
}

impl<'a> Compiler<'a> {
    const ZERO: Part = (0, 0);

    fn coefficients(&mut self, terms: &'a [(u32, Nested)]) -> Vec<Part> {
        let mut all = vec![Self::ZERO; terms[0].0 as usize + 1];
        terms.iter().for_each(|(exponent, term)| all[*exponent as usize] = self.part(term));
        all
    }

    fn part(&mut self, nested: &'a Nested) -> Part {
        match nested {
            Nested::Constant(integer, rough) => {
                let add = || {
                    self.values.push(*rough);
                    self.values.len() as u32 - 1
                };
                (0, *self.constants.entry(integer).or_insert_with(add))
            }
            Nested::Sum { variable, terms } => {
                let key = (*variable, self.coefficients(terms));
                let add = |(_, list): &(usize, Vec<Part>)| {
                    self.parts[*variable].push(list.clone());
                    self.parts[*variable].len() as u32 - 1
                };
                (*variable as u32 + 1, *self.numbers.entry(key).or_insert_with_key(add))
            }
        }
    }
}

impl Scheme {
    /// `factors[k - 1]` lists polynomials of level `k`.
    pub fn new(table: &Table, factors: &[&[FactorId]]) -> Self {
        let mut compiler = Compiler {
            values: vec![Interval::default()],
            parts: vec![Vec::new(); factors.len()],
            ..Compiler::default()
        };
        let mut compile = |&factor: &FactorId| match table.nested(factor) {
            Nested::Sum { terms, .. } => compiler.coefficients(terms),
            Nested::Constant(..) => unreachable!("a factor is not constant"),
        };
        let factors: Vec<Vec<_>> =
            factors.iter().map(|level| level.iter().map(&mut compile).collect()).collect();
        let mut starts = vec![0, compiler.values.len() as u32];
        compiler.parts.iter().for_each(|parts| starts.push(starts[starts.len() - 1] + parts.len() as u32));
        let level = |index: usize| Parts {
            start: starts[index + 1] as usize,
            parts: Lists::new(&compiler.parts[index], &starts),
            factors: Lists::new(&factors[index], &starts),
        };
        Self { levels: (0..factors.len()).map(level).collect(), constants: compiler.values }
    }

    /// The values at the point without coordinates.
    pub fn start(&self) -> Vec<Interval> {
        self.constants.clone()
    }

    /// Turns the values at a point, or above it, into those where `x` is its coordinate of `level`.
    pub fn extend(&self, values: &mut Vec<Interval>, level: Level, x: Interval) {
        let Parts { start, parts, .. } = &self.levels[level - 1];
        values.truncate(*start);
        for range in &parts.ranges {
            let (leading, rest) = parts.get(range).split_last().expect("a coefficient");
            let mut value = values[*leading as usize];
            rest.iter().rev().for_each(|&slot| value.mul_add(&x, &values[slot as usize]));
            values.push(value);
        }
    }

    /// Sets `out` to the coefficients of factor number `index` of `level`, constant first.
    #[inline]
    pub fn coefficients(&self, values: &[Interval], level: Level, index: usize, out: &mut Vec<Interval>) {
        let factors = &self.levels[level - 1].factors;
        out.clear();
        out.extend(factors.get(&factors.ranges[index]).iter().map(|&slot| values[slot as usize]));
    }
}
