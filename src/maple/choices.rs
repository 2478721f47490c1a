//! The commands that list, measure and choose formulations.

use super::keywords::{Algorithm, Call};
use super::shapes::{self, Posed};
use super::term::{Term, list};
use crate::decomposition::project;
use crate::error::Result;
use crate::formula::{Item, Name, Problem, infix_name};
use crate::formulation::{self, Candidate, formulate, formulations};
use crate::options::{Heuristic, Invariance, Options, Show};

/// A formulation as ECCAD or TTICAD takes it.
fn input(posed: &Posed, candidate: &Candidate) -> String {
    match &candidate.clauses()[..] {
        [only] if posed.invariance == Some(Invariance::Ec) => only.to_string(),
        clauses => list(clauses),
    }
}

fn order(candidate: &Candidate) -> String {
    list(candidate.variables().into_iter().rev().map(infix_name))
}

/// The best formulation or, with `SeeAll`, the list of all that tie if there are several.
fn ranked(
    call: &Call,
    problem: &Problem,
    mut options: Options,
    text: impl Fn(&Candidate) -> String,
) -> Result<String> {
    (options.show, options.exhaustive) = (Show::Ties, true);
    options.heuristic.get_or_insert(Heuristic::NdrrSotd);
    let ranking = formulate(problem, &options)?;
    Ok(if call.see_all && ranking.candidates().len() > 1 {
        list(ranking.candidates().iter().map(text))
    } else {
        text(&ranking.candidates()[0])
    })
}

pub fn all(call: &mut Call, mut posed: Posed) -> Result<String> {
    // Any one order keeps the others from being listed.
    posed.problem.set_order(&posed.problem.variables()?)?;
    let listed = formulations(&posed.problem, &posed.options(call)?)?;
    Ok(list(listed.candidates().iter().map(|candidate| input(&posed, candidate))))
}

pub fn best(call: &mut Call, posed: &Posed) -> Result<String> {
    ranked(call, &posed.problem, posed.options(call)?, |candidate| input(posed, candidate))
}

/// A list of variables, which is one block, or a list of blocks; base first.
fn block_lists(term: Term) -> Result<Vec<Vec<Name>>> {
    let parts = term.elements().ok_or_else(|| term.is_not("a list of variables, or of lists of them"))?;
    let blocks = if parts.iter().any(|part| part.elements().is_some()) { parts } else { vec![term] };
    blocks
        .into_iter()
        .rev()
        .map(|block| block.leaves()?.into_iter().rev().map(Term::name).collect())
        .collect()
}

fn blocks_text(blocks: &[Vec<Name>]) -> String {
    let block = |names: &Vec<Name>| names.iter().map(|name| infix_name(name)).collect::<Vec<_>>().join(",");
    blocks.iter().map(block).collect::<Vec<_>>().join("<")
}

/// The value of the option `blocks`.
fn blocks(term: Term) -> Result<String> {
    Ok(blocks_text(&block_lists(term)?))
}

pub fn all_orders(call: &mut Call, given: &[Term]) -> Result<String> {
    let listed = formulations(&Problem::new(), call.options.set("blocks", &blocks(given[0])?)?)?;
    Ok(list(listed.candidates().iter().map(order)))
}

pub fn best_order(call: &mut Call, given: &[Term]) -> Result<String> {
    let input = &given[1..];
    let posed = match call.algorithm {
        Some(Algorithm::Full) => shapes::full(input),
        Some(Algorithm::Ec) => shapes::ec(input),
        Some(Algorithm::Tti) => shapes::tti(input),
        None => shapes::tti(input).or_else(|_| shapes::ec(input)).or_else(|_| shapes::full(input)),
    }?;
    let mut options = posed.as_written(call)?;
    options.set("blocks", &blocks(given[0])?)?;
    if call.greedy {
        options.heuristic = Some(Heuristic::Greedy);
    }
    if options.heuristic == Some(Heuristic::Brown) && call.brown_at_each_step {
        return brown_at_each_step(posed.problem, options, block_lists(given[0])?);
    }
    ranked(call, &posed.problem, options, order)
}

/// Projects one variable at a time: the one that Brown's heuristic chooses for the factors that are left.
fn brown_at_each_step(
    mut problem: Problem,
    mut options: Options,
    mut blocks: Vec<Vec<Name>>,
) -> Result<String> {
    let mut chosen = Vec::new();
    options.steps = Some(1);
    while !blocks.is_empty() {
        options.set("blocks", &blocks_text(&blocks))?;
        let projection = project(&problem, &options)?;
        let variables = projection.variables();
        let Some((last, below)) = variables.split_last() else { break };
        chosen.push(infix_name(last).into_owned());
        blocks.iter_mut().for_each(|block| block.retain(|name| **name != **last));
        blocks.retain(|block| !block.is_empty());
        let left = (1..=below.len()).map(|level| projection.factors(level)).collect::<Result<Vec<_>>>()?;
        problem = Problem { order: None, items: left.concat().into_iter().map(Item::Polynomial).collect() };
        options.invariance = Some(Invariance::Sign);
    }
    Ok(list(chosen))
}

pub fn sotd(_: &mut Call, given: &[Term]) -> Result<String> {
    Ok(formulation::sotd(&given[0].polynomials()?).to_string())
}

/// Passes over polynomials in other variables, so that a whole projection can be given.
pub fn ndrr(call: &mut Call, given: &[Term]) -> Result<String> {
    let (mut polynomials, variable) = (given[0].polynomials()?, given[1].name()?);
    polynomials.retain(|polynomial| polynomial.variables().all(|name| *name == variable));
    Ok(formulation::ndrr(&polynomials, &call.options)?.to_string())
}
