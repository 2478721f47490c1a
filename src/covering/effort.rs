//! An allowance of work, after which an attempt is given up for another.

use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use crate::algebraic::{FactorId, Table};
use crate::error::ErrorKind;
use crate::runtime::budget;

/// The allowance ran out.
#[derive(Clone, Copy, Debug)]
pub struct Exhausted;

/// The result of work under an allowance.
pub type Attempt<T> = Result<T, Exhausted>;

/// How many attempts may end at the memory limit before the whole call does.
const MEMORY_FAILURES: u32 = 6;

/// Runs one attempt. A polynomial that is too large in one order may never arise in another, so
/// the first few `failures` of that kind only end the attempt, unless its allowance has no end.
pub fn recovering<T>(failures: &mut u32, allowance: f64, work: impl FnOnce() -> Attempt<T>) -> Attempt<T> {
    budget::catch(|| Ok(work())).unwrap_or_else(|error| {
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
    /// Pairs whose resultant the table has by now.
    paid: FxHashSet<(u32, u32)>,
}

impl Effort {
    pub fn spend(&mut self, amount: f64) -> Attempt<()> {
        budget::check();
        self.left -= amount.min(1e300);
        if self.left < 0.0 { Err(Exhausted) } else { Ok(()) }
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

/// From bounds on the terms and the coefficients of the resultant.
pub fn resultant_cost(table: &Table, f: FactorId, g: FactorId) -> f64 {
    let (m, n) = (f64::from(table.degree(f)), f64::from(table.degree(g)));
    let (last, degrees) = (table.level(f) - 1, [f, g].map(|id| table.degrees(id)));
    let total = (degrees[0].total as f64 * n + degrees[1].total as f64 * m - m * n).max(1.0);
    let mut bounds: SmallVec<[f64; 16]> = smallvec![0.0; last];
    for (degrees, times) in degrees.into_iter().zip([n, m]) {
        for &(variable, degree) in degrees.each.iter().filter(|&&(variable, _)| variable < last) {
            bounds[variable] += f64::from(degree) * times;
        }
    }
    let (f, g, mut in_box, mut in_simplex, mut used) = (&table[f], &table[g], 1.0, 1.0, 0.0);
    for bound in bounds.into_iter().filter(|&bound| bound > 0.0) {
        used += 1.0;
        in_box *= bound + 1.0;
        in_simplex *= (total + used) / used;
    }
    let terms = f64::min(in_box, in_simplex).min((f.len() as f64).powf(n) * (g.len() as f64).powf(m));
    let words = 1.0 + (f.bits() as f64 * n + g.bits() as f64 * m) / 64.0;
    30.0 + terms.powf(1.25) * words * m.min(n) / 4.0
}
