//! Elimination by listing: many questions from geometry have a few values for an answer, or none.

use super::encoder::Encoder;
use super::evaluation::{free_variables, pinned};
use super::mcsat::Verdict;
use crate::error::Result;
use crate::formula::Formula;

/// The list is given up beyond this length, or at the first point if there are more free variables.
const MOST_POINTS: usize = 8;
const MOST_VARIABLES: usize = 3;

/// An equivalent of `formula` without quantifiers, if those are all existential and it holds at few
/// points, or all universal and it fails at few.
pub fn by_points(formula: &Formula) -> Result<Option<Formula>> {
    let names = free_variables(formula);
    for is_negated in [false, true] {
        let (mut encoder, mut points) = (Encoder::new(), Vec::new());
        let wanted = if is_negated { formula.clone().not()? } else { formula.clone() };
        let Some(whole) = encoder.encode(&wanted) else { continue };
        let (mut literal, mut is_open) = (whole, true);
        while is_open && encoder.search.require(literal) && matches!(encoder.decide(&[whole]), Verdict::Sat) {
            if points.len() == MOST_POINTS || names.len() > MOST_VARIABLES {
                return Ok(None);
            }
            let witness = encoder.witness([&wanted], &names)?;
            let point =
                Formula::and(witness.iter().flat_map(|own| pinned(own.name(), &own.algebraic())).collect())?;
            literal = encoder.encode(&point.clone().not()?).expect("no quantifiers");
            is_open = !names.is_empty();
            points.push(point);
        }
        let listed = Formula::or(points)?;
        return Ok(Some(if is_negated { listed.not()? } else { listed }));
    }
    Ok(None)
}
