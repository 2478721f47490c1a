//! Layered CADs, those on a constraint's variety ("manifold"), and the distribution of dimensions.

use super::cells;
use super::keywords::Call;
use super::shapes::{self, Posed};
use super::term::{Term, list};
use crate::arith::Rational;
use crate::error::Result;
use crate::options::Wanted;

/// Reads the input of `(input, vars)`.
pub type Shape = fn(&[Term]) -> Result<Posed>;

fn layer_count(term: Term) -> Result<usize> {
    let count = term.text().parse::<u16>().ok().filter(|&count| count > 0);
    count.map(usize::from).ok_or_else(|| term.is_not("a positive number of layers"))
}

/// `(input, n, vars)`: the cells of the `n` highest dimensions.
pub fn layered(call: &mut Call, given: &[Term], shape: Shape) -> Result<String> {
    call.options.layers = Some(layer_count(given[1])?);
    cells::decomposition(call, &shape(&[given[0], given[2]])?)
}

/// `(input, vars)` or `(input, n, vars)`: the cells on a constraint, in all or `n` of its dimensions.
pub fn on_variety(call: &mut Call, given: &[Term], shape: Shape) -> Result<String> {
    call.options.cells = Wanted::Constraint;
    if let [_, layers, _] = given {
        // No cell of the highest dimension lies on the variety.
        call.options.layers = Some(layer_count(*layers)? + 1);
    }
    cells::decomposition(call, &shape(&[given[0], given[given.len() - 1]])?)
}

/// The number of even entries in the index of a cell.
fn codimension(cell: Term) -> Result<usize> {
    let wrong = || cell.is_not("a cell that starts with its index");
    let index = cell.inside("[", ']').and_then(|parts| parts.first()?.inside("[", ']')).ok_or_else(wrong)?;
    index.iter().map(|entry| Ok(1 - entry.text().parse::<usize>().map_err(|_| wrong())? % 2)).sum()
}

/// `(polys, vars, terminating, cad)`: one layer more than `cad` has. It is built afresh, so the
/// cells where the last call stopped are not needed.
pub fn next_layer(call: &mut Call, given: &[Term]) -> Result<String> {
    let known = given[3].list("cells")?.into_iter().map(codimension).collect::<Result<Vec<_>>>()?;
    call.options.layers = Some(known.into_iter().max().map_or(1, |deepest| deepest + 2));
    cells::decomposition(call, &shapes::full(&given[..2])?)
}

/// Cells from `output=listwithrep` as a nested `piecewise`.
pub fn display(_: &mut Call, given: &[Term]) -> Result<String> {
    let read = |cell| {
        let [index, conditions, sample] = cells::parts(cell).filter(|parts| !parts[1].is_empty())?;
        let index = index.iter().map(|entry| entry.text().parse().ok()).collect::<Option<Vec<u32>>>()?;
        Some((index, conditions, sample))
    };
    let wrong = || given[0].is_not("cells of one level from output=listwithrep");
    let mut all =
        given[0].list("cells")?.into_iter().map(read).collect::<Option<Vec<_>>>().ok_or_else(wrong)?;
    all.sort_by(|a, b| a.0.cmp(&b.0));
    all.dedup_by(|a, b| a.0 == b.0);
    let level = all.first().ok_or_else(wrong)?.0.len();
    let (mut text, mut previous) = (String::from("piecewise("), &[][..]);
    for (index, conditions, sample) in &all {
        if index.len() != level {
            return Err(wrong());
        }
        let shared = index.iter().zip(previous).take_while(|(own, other)| own == other).count();
        if !previous.is_empty() {
            text += &format!("{}, ", ")".repeat(level - 1 - shared));
        }
        let conditions: Vec<_> = conditions[shared..].iter().map(|condition| condition.text()).collect();
        text += &format!("{}, {}", conditions.join(", piecewise("), list(sample));
        previous = index;
    }
    Ok(text + &")".repeat(level))
}

/// How many cells there are of each dimension from 0 up; if `normalised`, what part of all they are.
pub fn distribution(call: &mut Call, posed: &Posed, normalised: bool) -> Result<String> {
    let cad = cells::build(call, posed)?;
    let dimensions = cad.dimensions(cad.levels(), 0..cad.cells().len(), &call.options)?;
    let mut counts = vec![0_i64; cad.levels() + 1];
    dimensions.iter().for_each(|&dimension| counts[dimension as usize] += 1);
    let whole = if normalised { counts.iter().sum::<i64>().max(1) } else { 1 };
    Ok(list(counts.into_iter().map(|count| Rational::new(&count.into(), &whole.into()))))
}
