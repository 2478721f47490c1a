//! A problem with its projection factors.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::algebraic::FactorId;
use crate::error::{Error, Result};
use crate::formula::{Clause, Input, Name, Polynomial, Problem};
use crate::formulation::measures;
use crate::options::Invariance;
use crate::projection::{FactorSet, Origin};
use crate::runtime;

/// The projection factors of a problem, level by level. Cloning is cheap.
#[derive(Clone)]
pub struct Projection(pub(crate) Arc<ProjectedProblem>);

pub(crate) struct ProjectedProblem {
    pub problem: Problem,
    pub input: Input,
    pub variables: Arc<[Name]>,
    pub set: FactorSet,
    pub account: Provenance,
}

/// How a projection was made.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Provenance {
    pub invariance: Invariance,
    /// The designated constraints. The projection uses them only if the invariance is reduced.
    pub clauses: Vec<Clause>,
    /// Whether coefficients were left out where a theorem allows.
    pub lean: bool,
    /// Whether the projection goes down to the line.
    pub finished: bool,
    pub fallback: Option<String>,
    pub notes: Vec<String>,
}

impl ProjectedProblem {
    pub fn polynomial(&self, id: FactorId) -> Polynomial {
        Polynomial::from_poly(&self.variables, self.set.table[id].clone())
    }

    /// The factors of a level. ResCAD leaves out those of the last that divide no constraint.
    pub fn factors(&self, level: usize) -> Vec<FactorId> {
        let rescad = self.account.invariance == Invariance::Rescad && level == self.variables.len();
        if rescad { self.set.designated() } else { self.set.levels[level - 1].clone() }
    }

    /// An origin in words, with `name` for each factor that it mentions.
    pub fn describe(origin: Origin, name: &impl Fn(FactorId) -> String) -> String {
        match origin {
            Origin::Input(number) => format!("input {}", number + 1),
            Origin::Coefficient(f, power) => format!("coefficient({}, {power})", name(f)),
            Origin::Discriminant(f) => format!("discriminant({})", name(f)),
            Origin::Resultant(f, g) => format!("resultant({}, {})", name(f), name(g)),
            Origin::Subresultant(f, g) => format!("subresultant({}, {})", name(f), name(g)),
            Origin::Nullification(f) => format!("nullification({})", name(f)),
        }
    }
}

/// Checks a level, counted from 1.
pub(super) fn require_level(level: usize, levels: usize) -> Result<()> {
    if (1..=levels).contains(&level) { Ok(()) } else { Err(Error::range("level", level, levels)) }
}

impl Projection {
    /// The variables, base first.
    pub fn variables(&self) -> Vec<&str> {
        self.0.variables.iter().map(|name| &**name).collect()
    }

    /// The problem that was projected.
    pub fn problem(&self) -> &Problem {
        &self.0.problem
    }

    /// `sign`, `order`, `ec`, `tti` or `rescad`; `none` if lifting proves nothing.
    pub fn invariance(&self) -> &'static str {
        self.0.account.invariance.name()
    }

    /// `mccallum`, `lazard`, `collins` or `hong`.
    pub fn operator(&self) -> &'static str {
        self.0.set.operator.name()
    }

    /// What was chosen automatically and why, and anything else that the user should know.
    pub fn notes(&self) -> &[String] {
        &self.0.account.notes
    }

    fn query<T: Send + 'static>(
        &self,
        ask: impl FnOnce(&ProjectedProblem) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let projected = Arc::clone(&self.0);
        runtime::call(move || ask(&projected))
    }

    /// The irreducible factors whose last variable is number `level`, from 1.
    pub fn factors(&self, level: usize) -> Result<Vec<Polynomial>> {
        require_level(level, self.0.variables.len())?;
        self.query(move |projected| {
            Ok(projected.factors(level).into_iter().map(|id| projected.polynomial(id)).collect())
        })
    }

    /// What factor number `factor`, from 0, of a level divides, such as `resultant(f, g)`.
    pub fn origins(&self, level: usize, factor: usize) -> Result<Vec<String>> {
        require_level(level, self.0.variables.len())?;
        self.query(move |projected| {
            let factors = projected.factors(level);
            let id = factors.get(factor).ok_or_else(|| Error::range("factor", factor, factors.len()))?;
            let name = |id| projected.polynomial(id).to_string();
            Ok(projected.set.origins[id]
                .iter()
                .map(|&origin| ProjectedProblem::describe(origin, &name))
                .collect())
        })
    }

    /// The sum of the total degrees of all terms of all factors.
    pub fn sotd(&self) -> Result<u64> {
        self.query(|projected| Ok(measures::sotd(&projected.set)))
    }

    /// The number of distinct real roots of the factors of level 1.
    pub fn ndrr(&self) -> Result<u64> {
        self.query(|projected| Ok(measures::ndrr(&projected.set)))
    }
}
