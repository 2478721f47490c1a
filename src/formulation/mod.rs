//! How a problem is put to the algorithms: variable order, invariance, and designated constraints.

mod automatic;
mod cost_model;
mod designations;
mod heuristic;
pub(crate) mod measures;
mod node;
mod orderings;
mod ranking;
mod sample;
mod search;
mod space;
mod table;

use std::sync::Arc;

pub use ranking::{Candidate, DesignatedClause, Ranking, formulate, formulations, ndrr, sotd};

use self::designations::Choice;
use self::orderings::Order;
use self::space::Space;
use crate::algebraic::Table;
use crate::error::Result;
use crate::formula::{Clause, Input, Name, Problem, infix_name};
use crate::options::{Invariance, Options, Wanted};

/// One way to put a problem.
#[derive(Clone)]
pub(crate) struct Formulation {
    /// Base first.
    pub variables: Arc<[Name]>,
    pub invariance: Invariance,
    /// Empty unless the invariance is a reduced one.
    pub clauses: Vec<Clause>,
    /// What was chosen automatically, and why; a sentence each.
    pub reasons: Vec<String>,
    /// What the search has computed in this order of the variables, for the projection to reuse.
    pub table: Option<Arc<Table>>,
}

/// The winner of a search.
struct Found {
    order: Order,
    choice: Choice,
    table: Option<Arc<Table>>,
    /// What it won by, if it had rivals.
    why: Option<String>,
}

/// Fills in what the problem and the options leave open.
pub(crate) fn choose(problem: &Problem, input: &Input, options: &Options) -> Result<Formulation> {
    let mut space = Space::new(problem, input, options, true)?;
    space.or_sign &= options.cells != Wanted::Constraint;
    space.settle_order(options.exhaustive);
    let (orders, designations) = (space.blocks.count(), space.designations.count());
    let Found { order, choice, table, why } = find(&mut space, options)?;
    let (variables, clauses) = (space.blocks.named(&order), space.designations.clauses(&choice));
    let invariance = space.designations.invariance_of(&clauses);
    let mut chosen = Vec::new();
    if orders > 1 {
        chosen.push(format!("order {}", order_text(&variables)));
    }
    if designations > 1 && !clauses.is_empty() {
        chosen.push(constraints_text(input, &clauses));
    }
    let mut reasons = space.notes;
    if options.invariance.is_none() && !input.formulae.is_empty() {
        let because = match invariance {
            Invariance::Ec => "the formula has an equational constraint",
            Invariance::Tti => "it is enough to keep each clause's signs on its constraint",
            _ if choice.len() < space.designations.conjunctions.len() => "no constraint promised fewer cells",
            _ => "there is no equational constraint to use",
        };
        reasons.push(format!("invariance {} chosen because {because}", invariance.name()));
    }
    reasons.extend(
        why.filter(|_| !chosen.is_empty()).map(|why| format!("{} chosen by {why}", chosen.join(" and "))),
    );
    Ok(Formulation { variables, invariance, clauses, reasons, table })
}

fn find(space: &mut Space, options: &Options) -> Result<Found> {
    let rival = space.or_sign && space.start.len() > 2 && !space.designations.conjunctions.is_empty();
    if space.start.is_empty() || (space.blocks.count() == 1 && space.designations.count() == 1 && !rival) {
        return Ok(Found {
            order: space.start.clone(),
            choice: space.designations.first(),
            table: None,
            why: None,
        });
    }
    let Some(heuristic) = space.heuristic.filter(|heuristic| !heuristic.only_orders()) else {
        return automatic::best(space, options.steps.is_some_and(|steps| steps + 1 < space.start.len()));
    };
    let (mut rows, _) = table::rank(space, heuristic, options)?;
    let (count, best) = (counted(rows.len(), "formulation"), rows.swap_remove(0));
    let why = best.measures.map_or("the degrees".into(), |measures| {
        format!(
            "the heuristic {} among {count} (sotd {}, ndrr {})",
            heuristic.name(),
            measures.sotd,
            measures.ndrr
        )
    });
    Ok(Found { order: best.order, choice: best.choice, table: None, why: Some(why) })
}

/// An order as the option `order` takes it.
fn order_text(variables: &[Name]) -> String {
    variables.iter().map(|name| infix_name(name)).collect::<Vec<_>>().join("<")
}

/// The designated polynomials, cut short if they would not fit a line.
fn constraints_text(input: &Input, clauses: &[Clause]) -> String {
    let numbers: Vec<usize> = clauses.iter().flat_map(|clause| &clause.constraint).copied().collect();
    let texts: Vec<String> =
        numbers.iter().take(40).map(|&number| input.polynomials[number].to_string()).collect();
    let mut text = texts.join(", ");
    if let Some((end, _)) = text.char_indices().nth(100) {
        text.replace_range(end.., "...");
    }
    format!("constraint{} {text}", if numbers.len() == 1 { "" } else { "s" })
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
