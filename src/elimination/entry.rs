//! The entry points of elimination.

use super::cylindrical::{CylindricalFormula, cylindrical};
use super::eliminate::Eliminator;
use super::question::{Question, eliminate, listed_order};
use super::solved::{SolvedForm, solved};
use crate::error::Result;
use crate::formula::{Formula, Problem};
use crate::options::Options;
use crate::runtime;
use crate::simplify::import::Import;

impl Question {
    /// Runs `work` on the simplified formula and assumption, under the limits in `options`.
    fn with_eliminator<T: Send + 'static>(
        &self,
        options: &Options,
        work: fn(Eliminator) -> Result<T>,
    ) -> Result<T> {
        let (question, own) = (self.clone(), options.clone());
        let run = move || {
            let formula = question.formula()?;
            let assumption = question.assumption.unwrap_or_else(|| Formula::constant(true));
            let import = Import::new(&[&formula, &assumption], &question.declared)?;
            let ranks = import.ranks(listed_order(&own)?.as_deref())?;
            work(Eliminator::new(import, &formula, &assumption, ranks))
        };
        runtime::run(|| options.limits(), run)
    }

    /// A short formula of polynomial relations with `and` and `or` that is equivalent to this one
    /// wherever the assumption holds.
    pub fn eliminate(&self, options: &Options) -> Result<Formula> {
        self.with_eliminator(options, Eliminator::formula)
    }

    /// An equivalent formula that bounds each free variable by roots of polynomials in the earlier
    /// ones. The variables are in the order of the options, or else of the file.
    pub fn eliminate_cylindrical(&self, options: &Options) -> Result<CylindricalFormula> {
        self.with_eliminator(options, cylindrical)
    }

    /// The set where the formula and the assumption hold, as bounds on each free variable in terms of
    /// the earlier ones. The variables are in the order of the options, or else of the file.
    pub fn solved_form(&self, options: &Options) -> Result<SolvedForm> {
        self.with_eliminator(options, solved)
    }
}

impl Problem {
    /// The same problem in relations of polynomials in the user's own variables, as a decomposition needs it.
    pub(crate) fn polynomial_form(self) -> Result<Self> {
        if !self.formulae().any(Formula::is_rewritten) {
            return Ok(self);
        }
        let (mut plain, variables) =
            (self.plain(&|part| eliminate(part, &Options::new()))?, self.variables()?);
        // A variable that has dropped out, as from `sqrt(y^2) >= 0`, is still one of the space.
        if plain.order.is_none() && plain.variables()?.len() < variables.len() {
            plain.order = Some(variables.into());
        }
        Ok(plain)
    }
}
