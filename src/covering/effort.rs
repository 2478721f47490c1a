//! An allowance of work, after which an attempt is given up for another.

use rustc_hash::FxHashSet;

use crate::algebraic::{FactorId, Table};
use crate::arith::{Poly, work};
use crate::error::ErrorKind;
use crate::runtime::{budget, race};

/// The allowance ran out.
#[derive(Clone, Copy, Debug)]
pub struct Exhausted;

/// The result of work under an allowance.
pub type Attempt<T> = Result<T, Exhausted>;

/// The effort at which a search shows half its progress.
const HALFWAY: f64 = 1e7;
/// How many attempts may end at the memory limit before the whole call does.
const MEMORY_FAILURES: u32 = 6;

/// Runs one attempt. A polynomial that is too large in one order may never arise in another, so
/// the first few `failures` of that kind only end the attempt, unless its allowance has no end.
pub fn recovering<T>(failures: &mut u32, allowance: f64, work: impl FnOnce() -> Attempt<T>) -> Attempt<T> {
    // The estimates miss some arithmetic, such as that over algebraic points, so that is bounded too.
    let bounded = || work::within(4.0 * allowance + 50_000.0, work).0.unwrap_or(Err(Exhausted));
    budget::catch(|| Ok(bounded())).unwrap_or_else(|error| {
        *failures += 1;
        if error.kind() != ErrorKind::MemoryLimit || *failures > MEMORY_FAILURES || allowance.is_infinite() {
            budget::stop(error);
        }
        Err(Exhausted)
    })
}

/// Estimated work, in units of very roughly a microsecond.
#[derive(Default)]
pub struct Effort {
    pub left: f64,
    /// Spent, but not yet counted in the [`race`] that this work may be a part of.
    unreported: f64,
    /// Pairs whose resultant the table has by now.
    paid: FxHashSet<(u32, u32)>,
}

impl Effort {
    pub fn spend(&mut self, amount: f64) -> Attempt<()> {
        budget::check();
        // Work that is refused is not done, so it does not count in a race.
        if amount <= self.left {
            self.charge(amount)
        } else {
            self.left -= amount.min(1e300)
        }
        self.report(0.0);
        if self.left < 0.0 { Err(Exhausted) } else { Ok(()) }
    }

    /// Counts work that is outside the allowance, and lets other attempts have their turns.
    pub fn report(&mut self, amount: f64) {
        self.unreported += amount;
        if self.unreported >= 100.0 {
            let spent = std::mem::take(&mut self.unreported);
            // A search cannot know what is left. Its progress is `effort / (effort + HALFWAY)`.
            let open = 1.0 - budget::current().map_or(0.0, |budget| budget.progress().fraction);
            budget::advance(open * open * spent / (HALFWAY + open * spent));
            race::spend(spent as u64);
        }
    }

    /// Counts work that cannot be refused. The next [`Self::spend`] notices it.
    pub fn charge(&mut self, amount: f64) {
        self.left -= amount;
        self.unreported += amount;
    }

    /// As [`Self::spend`], but work that is refused costs nothing.
    pub fn afford(&mut self, amount: f64) -> Attempt<()> {
        if amount > self.left { Err(Exhausted) } else { self.spend(amount) }
    }

    /// The resultant of two polynomials of one level, or the discriminant if they are the same.
    pub fn eliminant(&mut self, table: &Table, f: FactorId, g: FactorId) -> Attempt<FactorId> {
        let key = (f.0.min(g.0), f.0.max(g.0));
        if !self.paid.contains(&key) {
            self.spend(resultant_cost(table, f, g))?;
            self.paid.insert(key);
        }
        Ok(if f == g { table.discriminant(f) } else { table.resultant(f, g) })
    }
}

/// The cost of the resultant of two polynomials of one level.
pub fn resultant_cost(table: &Table, f: FactorId, g: FactorId) -> f64 {
    let operand = |id| (&table[id], table.degrees(id).total, &table.degrees(id).each[..]);
    elimination_cost([operand(f), operand(g)], table.level(f) - 1)
}

/// A polynomial, its total degree, and each variable that occurs with its degree, in ascending order.
pub type Operand<'a> = (&'a Poly, u64, &'a [(usize, u32)]);

/// From bounds on the terms and the coefficients of the resultant in `main`.
pub fn elimination_cost([(f, f_total, f_each), (g, g_total, g_each)]: [Operand; 2], main: usize) -> f64 {
    let degree = |each: &[(usize, u32)], variable: usize| {
        each.binary_search_by_key(&variable, |pair| pair.0).map_or(0.0, |place| f64::from(each[place].1))
    };
    let (m, n) = (degree(f_each, main), degree(g_each, main));
    let total = (f_total as f64 * n + g_total as f64 * m - m * n).max(1.0);
    let (mut in_box, mut in_simplex, mut used) = (1.0, 1.0, 0.0);
    let only_in_g = g_each.iter().filter(|pair| degree(f_each, pair.0) == 0.0);
    for &(variable, _) in f_each.iter().chain(only_in_g).filter(|pair| pair.0 != main) {
        used += 1.0;
        in_box *= degree(f_each, variable) * n + degree(g_each, variable) * m + 1.0;
        in_simplex *= (total + used) / used;
    }
    let terms = f64::min(in_box, in_simplex).min((f.len() as f64).powf(n) * (g.len() as f64).powf(m));
    let words = 1.0 + (f.bits() as f64 * n + g.bits() as f64 * m) / 64.0;
    30.0 + terms.powf(1.25) * words * m.min(n) / 4.0
}
