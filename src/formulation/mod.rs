//! How a problem is put to the algorithms: variable order, invariance, and designated constraints.

pub(crate) mod measures;

use std::sync::Arc;

use crate::algebraic::Table;
use crate::error::{Error, Result};
use crate::formula::{Clause, Input, Name, Problem};
use crate::options::{Invariance, Options};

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

/// Fills in what the problem and the options leave open. An order in `options` is a heuristic's
/// name by now: one that lists variables has been moved into the problem.
pub(crate) fn choose(problem: &Problem, input: &Input, options: &Options) -> Result<Formulation> {
    let variables = match &problem.order {
        Some(order) => Arc::clone(order),
        None => problem.variables()?.into(),
    };
    let invariance = options.invariance.unwrap_or(if input.formulae.is_empty() {
        Invariance::Sign
    } else {
        Invariance::Tti
    });
    let conjunctions =
        if invariance.is_reduced() { input.conjunctions(invariance != Invariance::Ec) } else { Vec::new() };
    let clauses: Vec<Clause> = conjunctions.iter().map(|conjuncts| Clause::first(conjuncts)).collect();
    if invariance == Invariance::Ec && !matches!(&clauses[..], [only] if !only.constraint.is_empty()) {
        return Err(Error::invalid(
            "invariance `ec` needs one formula with an equational constraint; use `tti` or `sign`",
        ));
    }
    Ok(Formulation { variables, invariance, clauses, reasons: Vec::new(), table: None })
}
