//! Which cells of a decomposition are wanted.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::ProjectedProblem;
use crate::error::{Error, Result};
use crate::formula::Clause;
use crate::lifting::SignTest;
use crate::options::{Options, Wanted};

/// How far to lift, and which cells of the last level to keep.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Extent {
    pub level: usize,
    pub lift_all: bool,
    pub least_dimension: usize,
    pub cells: Wanted,
    pub base_cells: Option<Range<u32>>,
}

impl ProjectedProblem {
    /// The polynomials that are part of some clause's constraint.
    pub fn constraints(&self) -> Vec<usize> {
        let first =
            || self.input.conjunctions(true).iter().map(|conjuncts| Clause::first(conjuncts)).collect();
        let clauses: Vec<Clause> =
            if self.account.clauses.is_empty() { first() } else { self.account.clauses.clone() };
        clauses.into_iter().flat_map(|clause| clause.constraint).collect()
    }
}

impl Extent {
    pub fn new(projected: &ProjectedProblem, options: &Options) -> Result<Self> {
        let variables = projected.variables.len();
        let level = options.level.unwrap_or(variables);
        let fault = if !projected.account.finished {
            "the projection stopped before the line, so it cannot be lifted; leave out `steps`".into()
        } else if level > variables {
            format!("`level` is {level}, but there are only {variables} variables")
        } else if level < variables && options.cells != Wanted::All {
            "`cells true` and `cells constraint` need all the variables; leave out `level`".into()
        } else if options.cells == Wanted::Constraint && projected.constraints().is_empty() {
            "`cells constraint` needs a formula with an equational constraint".into()
        } else if options.cells == Wanted::True && projected.input.formulae.is_empty() {
            "`cells true` needs a formula".into()
        } else {
            return Ok(Self {
                level,
                lift_all: options.lift_all && projected.account.invariance.is_reduced(),
                least_dimension: options
                    .full_dimensional
                    .then_some(1)
                    .or(options.layers)
                    .map_or(0, |layers| (level + 1).saturating_sub(layers)),
                cells: options.cells,
                base_cells: options.base_cells.clone(),
            });
        };
        Err(Error::invalid(fault))
    }

    pub fn is_everything(&self) -> bool {
        self.least_dimension == 0 && self.cells == Wanted::All && self.base_cells.is_none()
    }

    /// A test that fails once the signs known on a cell rule out all wanted cells above it.
    pub fn sign_test<'a>(&self, projected: &'a ProjectedProblem) -> Option<Box<SignTest<'a>>> {
        let input = &projected.input;
        match self.cells {
            Wanted::All => None,
            Wanted::Constraint => {
                let constraints = projected.constraints();
                Some(Box::new(move |sign| {
                    constraints
                        .iter()
                        .any(|&number| sign(number).is_none_or(|sign| sign == crate::Sign::Zero))
                }))
            }
            Wanted::True => Some(Box::new(move |sign| {
                let mut values = Vec::new();
                input.circuit.evaluate(sign, &mut values);
                input.formulae.iter().all(|&gate| values[gate] != Some(false))
            })),
        }
    }
}
