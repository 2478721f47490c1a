//! The commands on formulae.

use super::keywords::Call;
use super::term::{Term, list};
use super::{cells, shapes};
use crate::decomposition::Cell;
use crate::elimination::Question;
use crate::error::Result;
use crate::solving::{Answer, Solution};

/// `[index, [truth, ...], sample]`. A truth value that is not constant on the cell is FAIL.
fn row(call: &Call, cell: &Cell) -> Result<String> {
    let word = |formula| Ok(cell.truth(formula)?.map_or("FAIL".into(), |truth| truth.to_string()));
    let truth = list((0..cell.of.formula_count()).map(word).collect::<Result<Vec<String>>>()?);
    let text = cell.text("list", &call.options)?;
    let parts = Term::new(&text)?.list("an index and a sample")?;
    Ok(list([parts[0].text(), &truth, parts[1].text()]))
}

pub fn truth_table(call: &mut Call, given: &[Term]) -> Result<String> {
    let cad = cells::build(call, &shapes::formulae(given)?)?;
    Ok(list(cad.cells().map(|cell| row(call, &cell)).collect::<Result<Vec<_>>>()?))
}

/// Coordinates need their names, since lists of variables and sample points run in opposite directions.
pub fn named_point(given: Term<'_>) -> Result<Vec<&str>> {
    let equations = given.leaves()?;
    if equations.iter().any(|equation| equation.sides("=").is_none()) {
        return Err(given.is_not("a point such as [x = 1/2, y = 3]"));
    }
    Ok(equations.into_iter().map(Term::text).collect())
}

pub fn locate(call: &mut Call, given: &[Term]) -> Result<String> {
    let point = named_point(given[2])?;
    let cell = cells::build(call, &shapes::formulae(given)?)?.locate(&point)?;
    row(call, &cell)
}

pub fn question(given: &[Term]) -> Result<Question> {
    Question::from_problem(&shapes::formulae(given)?.problem)
}

/// A witness as a list of equations, or `false`.
pub fn solve(call: &mut Call, given: &[Term]) -> Result<String> {
    let solution = question(given)?.solve(&call.options)?;
    match (solution.limit(), solution.answer()) {
        (Some(limit), _) => Err(limit.clone()),
        (_, Answer::Sat) => {
            Ok(solution.text("maple", &call.options)?.trim_start_matches("sat").trim().into())
        }
        _ => Ok("false".into()),
    }
}

pub fn eliminate(call: &mut Call, given: &[Term]) -> Result<String> {
    let question = question(given)?;
    if call.output == Some("rootof") {
        question.eliminate_cylindrical(&call.options)?.text("maple", &call.options)
    } else {
        question.eliminate(&call.options)?.text("maple", &call.options)
    }
}

/// A list of all solutions, or `infinity`.
pub fn solutions(call: &mut Call, given: &[Term]) -> Result<String> {
    Solution::list_text(question(given)?.solutions(&call.options)?.as_deref(), "maple", &call.options)
}

pub fn solved_form(call: &mut Call, given: &[Term]) -> Result<String> {
    question(given)?.solved_form(&call.options)?.text("maple", &call.options)
}
