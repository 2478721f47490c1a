//! The commands that project and lift.

use super::keywords::Call;
use super::shapes::Posed;
use super::term::{Term, list, set};
use crate::decomposition::{Decomposition, Projection, decompose, project};
use crate::error::Result;
use crate::options::{Invariance, Options, ProjectionChoice};

/// The decomposition, with a warning if it is not the one that was asked for.
pub fn build(call: &mut Call, posed: &Posed) -> Result<Decomposition> {
    let cad = decompose(&posed.problem, &posed.designated(call)?)?;
    if let Some(why) = cad.fallback().filter(|_| posed.invariance.is_some()) {
        call.warnings.push(format!("{why}; this is a sign-invariant CAD by Lazard's method instead"));
    }
    Ok(cad)
}

/// The index, the conditions if there are any, and the sample.
pub fn parts(cell: Term<'_>) -> Option<[Vec<Term<'_>>; 3]> {
    let lists = cell.inside("[", ']')?.into_iter().map(|part| part.inside("[", ']'));
    let mut lists = lists.collect::<Option<Vec<_>>>()?;
    let level = lists.first()?.len();
    if lists.iter().any(|list| list.len() != level) {
        return None;
    } else if lists.len() == 2 {
        lists.insert(1, Vec::new());
    }
    lists.try_into().ok()
}

/// A cell's list of conditions, with two relations in place of each `And`.
pub fn relations(conditions: Term) -> Result<String> {
    let conditions = conditions.list("conditions")?.into_iter();
    Ok(list(conditions.flat_map(|condition| condition.inside("And(", ')').unwrap_or(vec![condition]))))
}

/// The cells in the shape that `output` names.
fn written(call: &Call, cad: &Decomposition) -> Result<String> {
    let text = cad.text(call.output.unwrap_or("list"), &call.options)?;
    if call.output != Some("rootof") {
        return Ok(text);
    }
    Ok(list(Term::new(&text)?.list("cells")?.into_iter().map(relations).collect::<Result<Vec<_>>>()?))
}

pub fn decomposition(call: &mut Call, posed: &Posed) -> Result<String> {
    let cad = build(call, posed)?;
    written(call, &cad)
}

/// The factors of the levels up to `top`, as a set.
fn up_to(projection: &Projection, top: usize) -> Result<String> {
    let levels = (1..=top).rev().map(|level| projection.factors(level)).collect::<Result<Vec<_>>>()?;
    Ok(set(levels.concat()))
}

fn after(steps: usize, posed: &Posed, options: &Options) -> Result<Projection> {
    let mut options = options.clone();
    options.steps = Some(steps);
    project(&posed.problem, &options)
}

pub fn factors(call: &mut Call, posed: &Posed) -> Result<String> {
    let projection = project(&posed.problem, &posed.designated(call)?)?;
    up_to(&projection, projection.variables().len())
}

/// One application of the operator.
pub fn step(call: &mut Call, posed: &Posed) -> Result<String> {
    let projection = after(1, posed, &posed.as_written(call)?)?;
    up_to(&projection, projection.variables().len() - 1)
}

/// The set that projection starts from.
pub fn unprojected(call: &mut Call, posed: &Posed) -> Result<String> {
    let projection = after(0, posed, &posed.designated(call)?)?;
    up_to(&projection, projection.variables().len())
}

/// Lifts from the polynomials as they are. If projecting adds nothing to them, this is CADFull with its proofs.
pub fn lifting(call: &mut Call, posed: &Posed) -> Result<String> {
    let mut options = posed.as_written(call)?;
    let size = |projection: &Projection| projection.0.set.levels.iter().map(Vec::len).sum::<usize>();
    let given = after(0, posed, &options)?;
    for steps in 1..given.variables().len() {
        if size(&after(steps, posed, &options)?) > size(&given) {
            options.projection = ProjectionChoice::None;
            let cad = decompose(&posed.problem, &options)?;
            if cad.invariance() == Invariance::None.name() {
                call.warnings.extend_from_slice(cad.notes());
            }
            return written(call, &cad);
        }
    }
    decomposition(call, posed)
}
