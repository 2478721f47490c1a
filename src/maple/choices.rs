//! The commands that list, measure and choose formulations.

use super::keywords::{Algorithm, Call};
use super::shapes::{self, Posed};
use super::term::{Term, list};
use crate::error::Result;
use crate::formula::{Problem, infix_name};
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

/// The best formulation or, with `SeeAll`, the list of all that tie.
fn ranked(
    call: &Call,
    problem: &Problem,
    mut options: Options,
    text: impl Fn(&Candidate) -> String,
) -> Result<String> {
    (options.show, options.exhaustive) = (Show::Ties, true);
    options.heuristic.get_or_insert(Heuristic::NdrrSotd);
    let ranking = formulate(problem, &options)?;
    Ok(if call.see_all {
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

/// The option `blocks` for a list of variables, which is one block, or for a list of blocks.
fn blocks(term: Term) -> Result<String> {
    let parts = term.elements().ok_or_else(|| term.is_not("a list of variables, or of lists of them"))?;
    let blocks = if parts.iter().any(|part| part.elements().is_some()) { parts } else { vec![term] };
    let block = |block: Term| {
        let names = block.leaves()?.into_iter().rev().map(|leaf| Ok(infix_name(&leaf.name()?).into_owned()));
        Ok(names.collect::<Result<Vec<_>>>()?.join(","))
    };
    Ok(blocks.into_iter().rev().map(block).collect::<Result<Vec<_>>>()?.join("<"))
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
    ranked(call, &posed.problem, options, order)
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
