//! From a problem to its cells: formulate, project, lift, and fall back if that fails.
//!
//! Sign-invariant CAD, ECCAD and TTICAD differ only in the clauses that the factor set is given.

use std::sync::Arc;

use super::{Cad, Decomposition, Extent, ProjectedProblem, Projection, Provenance};
use crate::algebraic::Table;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Input, Problem};
use crate::formulation;
use crate::lifting::{self, NotWellOriented, Plan, Selection, SignLayout};
use crate::options::{Invariance, Operator, Options, ProjectionChoice, Wanted};
use crate::projection::{FactorSet, Method};
use crate::runtime::{self, budget};

/// The cylindrical algebraic decomposition of a problem without quantifiers.
pub fn decompose(problem: &Problem, options: &Options) -> Result<Decomposition> {
    let (problem, own) = (problem.clone(), options.clone());
    runtime::run(|| options.limits(), move || project(&problem, &own)?.lift(&own))
}

/// The projection factors of a problem without quantifiers.
pub fn project(problem: &Problem, options: &Options) -> Result<Projection> {
    let (problem, own) = (problem.clone(), options.clone());
    runtime::run(
        || options.limits(),
        move || project_here(problem, &own).map(|projected| Projection(Arc::new(projected))),
    )
}

fn project_here(problem: Problem, options: &Options) -> Result<ProjectedProblem> {
    let problem = problem.polynomial_form()?;
    budget::phase("choosing a formulation");
    let input = Input::new(&problem)?;
    let chosen = formulation::choose(&problem, &input, options)?;
    let variables = chosen.variables;
    if variables.is_empty() {
        return Err(Error::invalid("the problem has no variables; name one with `order x;`"));
    }
    let mut account = Provenance {
        invariance: chosen.invariance,
        clauses: chosen.clauses,
        lean: options.projection == ProjectionChoice::Auto,
        finished: options.steps.is_none_or(|steps| steps >= variables.len() - 1),
        fallback: None,
        notes: chosen.reasons,
    };
    let method = method(options.projection, &mut account)?;
    budget::phase("projection");
    let table = chosen.table.unwrap_or_else(|| Arc::new(Table::default()));
    let mut set = FactorSet::new(table, variables.len(), &input.in_order(&variables)?);
    if account.invariance.is_reduced() {
        set = set.with_clauses(&account.clauses);
    }
    if account.invariance == Invariance::Rescad && variables.len() > 1 {
        set.add_clause_resultants();
    }
    let Some(method) = method else {
        check_given_set(&mut set, &mut account);
        return Ok(ProjectedProblem { problem, input, variables, set, account });
    };
    for level in (2..=variables.len()).rev().take(options.steps.unwrap_or(usize::MAX)) {
        set.project_level(level, method);
        budget::advance(1.0 / (variables.len() - 1) as f64);
    }
    if let Method::Plain(operator) = method {
        set.operator = operator;
    }
    Ok(ProjectedProblem { problem, input, variables, set, account })
}

/// Decides what lifting from a given set proves: all that an operator does whose projection of the
/// set adds nothing to it, and otherwise nothing away from the sample points.
fn check_given_set(set: &mut FactorSet, account: &mut Provenance) {
    let closed = |method: Method| {
        let mut projected = set.clone();
        let adds_nothing = |level| {
            projected.project_level(level, method);
            projected.origins.len() == set.origins.len()
        };
        (2..=set.levels.len()).rev().all(adds_nothing).then_some(projected.operator)
    };
    let methods = [Operator::McCallum, Operator::Lazard, Operator::Hong].map(Method::Plain);
    let operator = closed(Method::Complete).or_else(|| methods.into_iter().find_map(closed));
    set.operator = operator.unwrap_or(Operator::Hong);
    if operator.is_none() {
        account.invariance = Invariance::None;
        account.notes.push(
            "the input is not closed under projection, so signs are proved at the sample points only".into(),
        );
    }
}

/// The smallest method that is proved for the invariance, unless the user named an operator.
fn method(choice: ProjectionChoice, account: &mut Provenance) -> Result<Option<Method>> {
    let invariance = account.invariance;
    let operator = match choice {
        ProjectionChoice::Auto if invariance == Invariance::Sign => return Ok(Some(Method::Complete)),
        ProjectionChoice::Auto => return Ok(Some(Method::Lean)),
        ProjectionChoice::Operator(Operator::McCallum) => return Ok(Some(Method::Plain(Operator::McCallum))),
        ProjectionChoice::Operator(operator) => Some(operator),
        ProjectionChoice::None => None,
    };
    let name = operator.map_or("none", Operator::name);
    if invariance == Invariance::Order {
        return Err(Error::invalid(format!(
            "projection `{name}` cannot guarantee order-invariance; use `mccallum` or `auto`"
        )));
    }
    if invariance.is_reduced() {
        account.notes.push(format!(
            "no reduced projection is proved for `{name}`, so every polynomial keeps its sign"
        ));
        account.invariance = Invariance::Sign;
    }
    Ok(operator.map(Method::Plain))
}

impl Projection {
    /// Builds the cells. Of the options, those that select cells and set limits apply, and `on-fail`.
    pub fn lift(&self, options: &Options) -> Result<Decomposition> {
        let (projection, own) = (self.clone(), options.clone());
        runtime::run(|| options.limits(), move || projection.lift_or_fall_back(&own))
    }

    fn lift_or_fall_back(&self, options: &Options) -> Result<Decomposition> {
        let extent = Extent::new(&self.0, options)?;
        let failure = match budget::provisional(|| self.try_lifting(&extent), std::result::Result::is_ok) {
            Ok(decomposition) => return Ok(decomposition),
            Err(failure) => self.explain(&failure),
        };
        let way_out = if self.0.account.invariance == Invariance::Order {
            "order-invariance cannot be guaranteed; use --invariance sign"
        } else if extent.base_cells.is_some() {
            // Slices must share one projection, so that their indices join.
            "to lift in slices, use --projection lazard"
        } else if options.fail_with_error {
            "use --on-fail fallback"
        } else {
            let complete = self.with_lazard(failure);
            return Ok(complete.try_lifting(&extent).expect("Lazard's method holds for all input"));
        };
        Err(Error::new(ErrorKind::NotWellOriented, format!("{failure}; {way_out}")))
    }

    fn explain(&self, NotWellOriented { factor, cell }: &NotWellOriented) -> String {
        let index: Vec<String> = cell.iter().map(u32::to_string).collect();
        let (polynomial, index, dimension) =
            (self.0.polynomial(*factor), index.join(","), lifting::dimension(cell));
        format!(
            "not well oriented: {polynomial} vanishes identically over cell ({index}) of dimension {dimension}"
        )
    }

    /// The sign-invariant projection of the same input by Lazard's operator.
    fn with_lazard(&self, why: String) -> Self {
        budget::phase("projection");
        let ProjectedProblem { problem, input, variables, set, account } = &*self.0;
        let method = if account.lean { Method::Complete } else { Method::Plain(Operator::Lazard) };
        let mut set = FactorSet::of_products(Arc::clone(&set.table), variables.len(), set.inputs.clone())
            .project(method);
        set.operator = Operator::Lazard;
        let account = Provenance { invariance: Invariance::Sign, fallback: Some(why), ..account.clone() };
        Self(Arc::new(ProjectedProblem {
            problem: problem.clone(),
            input: input.clone(),
            variables: Arc::clone(variables),
            set,
            account,
        }))
    }

    fn try_lifting(&self, extent: &Extent) -> std::result::Result<Decomposition, NotWellOriented> {
        budget::phase("lifting");
        let ProjectedProblem { set, account, .. } = &*self.0;
        let layout = SignLayout::new(set);
        let test = extent.sign_test(&self.0);
        let constraints = self.0.constraints().into_iter().flat_map(|input| &set.inputs[input].factors);
        let on_factors: Option<Vec<_>> =
            (extent.cells == Wanted::Constraint).then(|| constraints.map(|&(id, _)| id).collect());
        let tree = lifting::lift(&Plan {
            set,
            layout: &layout,
            top: extent.level,
            order_invariant: account.invariance == Invariance::Order,
            lift_all: extent.lift_all,
            forbid_nullified_constraints: account.invariance == Invariance::Rescad,
            selection: Selection {
                least_dimension: extent.least_dimension,
                base: extent.base_cells.as_ref(),
                by_signs: test.as_deref(),
                on_factors: on_factors.as_deref(),
            },
        })?;
        drop(test);
        Ok(Cad::new(self.clone(), layout, tree, extent.clone()).into())
    }
}
