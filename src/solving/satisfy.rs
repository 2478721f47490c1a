//! The methods of solving, and how they take turns.

use rustc_hash::FxHashSet;

use super::coverings::by_coverings;
use super::encoder::Encoder;
use super::mcsat::Verdict;
use super::numerical::find_witness;
use super::solution::Found;
use crate::error::Result;
use crate::formula::{Formula, Name};
use crate::runtime::race::{race, spend};
use crate::simplify::import::Import;

/// The effort that a method may spend in one turn.
pub const TURN: u64 = 4000;
/// With more variables than this, the coverings do not get a first attempt of their own.
const FEW: usize = 12;
/// With more variables than this, no thorough simplification is tried. It starts after so much effort.
const SOME: usize = 40;
const HEAD_START: u64 = 40_000;

struct Task<'a> {
    formula: &'a Formula,
    declared: &'a [Name],
    kept: usize,
}

impl Task<'_> {
    fn import(&self) -> Result<Import> {
        let mut import = Import::new(&[self.formula], self.declared)?;
        import.free = import.free.or(&(0..self.kept).collect());
        Ok(import)
    }

    /// One method's answer, unless it gives up. `names` are the variables of the witness.
    fn method(&self, number: usize, names: &[Name]) -> Option<Result<Found>> {
        let cover = |import| {
            by_coverings(self.formula, import, &None, usize::MAX).map(std::result::Result::ok).transpose()
        };
        match number {
            0 => self.by_search(Some(names)),
            1 => cover(self.import().ok()?),
            2 => find_witness(self.formula).map(|mut found| found.witness([self.formula], names).map(Some)),
            _ => {
                spend(HEAD_START);
                let mut import = self.import().ok().filter(|import| import.names.len() <= SOME)?;
                import.terms.be_thorough();
                cover(import)
            }
        }
    }

    /// The model-constructing search, unless the formula has a universal quantifier. `names` are
    /// the variables of the witness, if they are known.
    fn by_search(&self, names: Option<&[Name]>) -> Option<Result<Found>> {
        let mut encoder = Encoder::new();
        let whole = encoder.encode(self.formula)?;
        if !encoder.search.require(whole) || matches!(encoder.decide(&[whole]), Verdict::Unsat(_)) {
            return Some(Ok(None));
        }
        let names = names.map(<[Name]>::to_vec).unwrap_or_else(|| {
            let (all, mut seen) =
                (self.declared.iter().chain(encoder.free.iter().map(|pair| &pair.0)), FxHashSet::default());
            all.filter(|&name| seen.insert(name)).cloned().collect()
        });
        Some(encoder.witness([self.formula], &names).map(Some))
    }
}

/// Values of the free variables at which `formula` holds, if there are any. Those of `declared` come
/// first, and the first `kept` of them get a value in any case. `order` is the one that the user has fixed.
pub fn satisfy(formula: &Formula, declared: &[Name], kept: usize, order: Option<&[Name]>) -> Result<Found> {
    let task = Task { formula, declared, kept };
    let import = match task.import() {
        Ok(import) => import,
        // There are too many variables for one polynomial ring, and the search needs none.
        Err(error) => return task.by_search(None).unwrap_or(Err(error)),
    };
    let names: Vec<Name> = import.free.iter().map(|variable| import.names[variable].clone()).collect();
    let ranks = import.ranks(order)?;
    if ranks.is_some() || import.names.len() <= FEW {
        let attempts = if ranks.is_some() { usize::MAX } else { 1 };
        if let Ok(found) = by_coverings(formula, import, &ranks, attempts)? {
            return Ok(found);
        }
    }
    race(4, TURN, |number| task.method(number, &names)).expect("the coverings do not give up").1
}

#[cfg(test)]
pub mod tests {
    use super::*;

    /// Whether one method alone finds `formula` satisfiable.
    pub fn by_method(formula: &Formula, number: usize) -> Result<bool> {
        let found = Task { formula, declared: &[], kept: 0 }.method(number, &[]).expect("an answer");
        Ok(found?.is_some())
    }
}
