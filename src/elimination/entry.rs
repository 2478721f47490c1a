//! The entry points of elimination.

use super::cylindrical::{CylindricalFormula, cylindrical};
use super::eliminate::Eliminator;
use super::question::{Question, eliminate, listed_order};
use super::solved::{SolvedForm, solved};
use crate::error::Result;
use crate::formula::{Formula, Name, Problem};
use crate::options::Options;
use crate::runtime::{self, race};
use crate::simplify::import::Import;
use crate::solving::{by_points, satisfy::TURN};

/// A way to simplify a formula before the coverings start.
#[derive(Clone, Copy, PartialEq)]
enum Lane {
    Plain,
    /// By equations and symmetries too.
    Thorough,
    /// To a list of all solutions, if they are few.
    Points,
    /// As `Thorough`, with the substitutions that keep other equations linear.
    Linear,
}

/// The lanes, each with the effort that the first gets before it joins.
const LANES: [(Lane, u64); 4] =
    [(Lane::Plain, 0), (Lane::Thorough, 40_000), (Lane::Points, 40_000), (Lane::Linear, 300_000)];

impl Question {
    /// Runs `work` on the simplified formula and assumption, under the limits in `options`. The
    /// [`LANES`] take turns.
    fn with_eliminator<T: Send + 'static>(
        &self,
        options: &Options,
        work: fn(Eliminator) -> Result<T>,
    ) -> Result<T> {
        let (question, own) = (self.clone(), options.clone());
        let run = move || {
            let formula = question.formula()?;
            let assumption = question.assumption.unwrap_or_else(|| Formula::constant(true));
            let names = Import::new(&[&formula, &assumption], &question.declared)?;
            let free: Vec<Name> = names.free.iter().map(|variable| names.names[variable].clone()).collect();
            let order = listed_order(&own)?;
            names.ranks(order.as_deref())?;
            let prepare = |formula: &Formula, declared: &[Name], lane: Lane| {
                let mut import = Import::new(&[formula, &assumption], declared)?;
                if matches!(lane, Lane::Thorough | Lane::Linear) {
                    import.terms.be_thorough();
                    import.terms.keeps_linear = lane == Lane::Linear;
                }
                let known = order.as_ref().map(|all| {
                    all.iter().filter(|&name| import.names.contains(name)).cloned().collect::<Vec<_>>()
                });
                let ranks = import.ranks(known.as_deref())?;
                Ok(Eliminator::new(import, formula, &assumption, ranks))
            };
            let method = |number: usize| {
                let (lane, delay) = LANES[number];
                race::spend(delay);
                let prepared = match lane {
                    Lane::Points => {
                        by_points(&formula).transpose()?.and_then(|same| prepare(&same, &free, lane))
                    }
                    _ => prepare(&formula, &question.declared, lane),
                };
                match prepared {
                    // It would only repeat the thorough lane.
                    Ok(own) if lane == Lane::Linear && !own.import.terms.took_longer => None,
                    prepared => Some(prepared.and_then(work)),
                }
            };
            match formula.has_quantifiers() {
                true => race::race(LANES.len(), TURN, method).expect("the coverings do not give up").1,
                false => work(prepare(&formula, &question.declared, Lane::Plain)?),
            }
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
