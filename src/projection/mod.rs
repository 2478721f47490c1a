//! The projection factors of each level, where each came from, and the operators that give them.

mod brown;
mod collins;
mod lazard;
mod mccallum;
mod memory_estimate;
mod reduced;

use std::sync::Arc;

use rustc_hash::FxHashMap;

pub use reduced::FactorClause;

use crate::algebraic::{FactorId, Level, Table};
use crate::arith::{Poly, Sign};
use crate::formula::Clause;
use crate::options::Operator;
use crate::runtime::budget;
use crate::runtime::parallel;

/// Which polynomials to project with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The operator as published.
    Plain(Operator),
    /// McCallum's, without the coefficients that Brown's theorem spares.
    Lean,
    /// As `Lean`, but Lazard's wherever that could fail. It holds for all input.
    Complete,
}

/// How a polynomial arises in a projection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Input(usize),
    /// The coefficient of this power of the last variable.
    Coefficient(FactorId, u32),
    Discriminant(FactorId),
    Resultant(FactorId, FactorId),
    /// A principal subresultant coefficient of reducta of the two, or of one and its derivative.
    Subresultant(FactorId, FactorId),
    /// It vanishes under the points over which the factor vanishes identically.
    Nullification(FactorId),
}

/// Polynomials that an operator asks for; each task can run on its own.
#[derive(Clone, Copy)]
enum Task {
    Known(FactorId, Origin),
    Discriminant(FactorId),
    Resultant(FactorId, FactorId),
    /// All principal subresultant coefficients of the two.
    Subresultants(FactorId, FactorId, Origin),
    Nullification(FactorId),
}

impl Task {
    fn run(self, table: &Table) -> Vec<(FactorId, Origin)> {
        match self {
            Self::Known(id, origin) => vec![(id, origin)],
            Self::Discriminant(f) => vec![(table.discriminant(f), Origin::Discriminant(f))],
            Self::Resultant(f, g) => vec![(table.resultant(f, g), Origin::Resultant(f, g))],
            Self::Subresultants(f, g, origin) => {
                let higher = table.subresultants(f, g).iter().map(|&id| table.leading_coefficient(id));
                higher.chain([table.resultant(f, g)]).map(|id| (id, origin)).collect()
            }
            Self::Nullification(f) => brown::under_nullifying_points(table, f),
        }
    }

    fn coefficient(table: &Table, factor: FactorId, power: u32) -> Self {
        Self::Known(table.coefficients(factor)[power as usize], Origin::Coefficient(factor, power))
    }
}

/// Each pair of distinct elements once.
fn pairs(factors: &[FactorId]) -> impl Iterator<Item = (FactorId, FactorId)> {
    budget::reserve(64.0 * (factors.len() as f64).powi(2));
    factors.iter().enumerate().flat_map(|(place, &f)| factors[place + 1..].iter().map(move |&g| (f, g)))
}

/// A polynomial as the sign of a constant times powers of irreducible factors.
#[derive(Clone, Debug)]
pub struct Product {
    pub sign: Sign,
    pub factors: Vec<(FactorId, u32)>,
}

/// The irreducible factors of an input and of its projections.
#[derive(Clone)]
pub struct FactorSet {
    pub table: Arc<Table>,
    /// The factors of each input polynomial.
    pub inputs: Vec<Product>,
    /// Entry `k - 1` has the factors of level `k`, simplest first.
    pub levels: Vec<Vec<FactorId>>,
    pub origins: FxHashMap<FactorId, Vec<Origin>>,
    /// The operator whose rules of lifting apply.
    pub operator: Operator,
    /// The clauses, if the first projection is a reduced one.
    pub clauses: Vec<FactorClause>,
}

impl FactorSet {
    /// The factors of `polys`, which have `variables` variables, before any projection. A table
    /// that served another projection of the same variables spares the work done there.
    pub fn new(table: Arc<Table>, variables: usize, polys: &[Poly]) -> Self {
        let product = |poly: &Poly| Product {
            sign: poly.leading_sign(),
            factors: table.factors(table.intern(poly.clone())).to_vec(),
        };
        let inputs = parallel::map(polys, product);
        Self::of_products(table, variables, inputs)
    }

    /// As [`Self::new`], for polynomials that are factored already.
    pub fn of_products(table: Arc<Table>, variables: usize, inputs: Vec<Product>) -> Self {
        let (levels, origins) = (vec![Vec::new(); variables], FxHashMap::default());
        let mut set = Self {
            table,
            inputs: inputs.clone(),
            levels,
            origins,
            operator: Operator::McCallum,
            clauses: Vec::new(),
        };
        for (number, input) in inputs.iter().enumerate() {
            input.factors.iter().for_each(|&(factor, _)| set.insert(factor, Origin::Input(number)));
        }
        set.sort();
        set
    }

    /// Makes the first projection, and the last lifting, those of these clauses.
    pub fn with_clauses(mut self, clauses: &[Clause]) -> Self {
        self.clauses = clauses.iter().map(|clause| FactorClause::new(&self, clause)).collect();
        self
    }

    pub fn insert(&mut self, factor: FactorId, origin: Origin) {
        let origins = self.origins.entry(factor).or_insert_with(|| {
            self.levels[self.table.level(factor) - 1].push(factor);
            Vec::new()
        });
        if origins.last() != Some(&origin) {
            origins.push(origin);
        }
    }

    fn sort(&mut self) {
        self.levels.iter_mut().for_each(|level| self.table.sort(level));
    }

    pub fn contains(&self, factor: FactorId) -> bool {
        self.origins.contains_key(&factor)
    }

    /// Projects all the way down to the line.
    pub fn project(mut self, method: Method) -> Self {
        (2..=self.levels.len()).rev().for_each(|level| self.project_level(level, method));
        self
    }

    /// One application of the operator, to the factors of `level`.
    pub fn project_level(&mut self, level: Level, method: Method) {
        let (table, all) = (&*self.table, &self.levels[level - 1]);
        let reduced = level == self.levels.len() && !self.clauses.is_empty();
        assert!(
            self.clauses.is_empty() || matches!(method, Method::Lean | Method::Plain(Operator::McCallum))
        );
        let designated = if reduced { reduced::designated(self) } else { all.clone() };
        let mut tasks = match method {
            Method::Plain(Operator::McCallum) => {
                mccallum::operator(table, &designated, mccallum::coefficients)
            }
            Method::Plain(Operator::Lazard) => mccallum::operator(table, all, lazard::coefficients),
            Method::Plain(Operator::Collins) => collins::operator(table, all, true),
            Method::Plain(Operator::Hong) => collins::operator(table, all, false),
            Method::Lean => mccallum::operator(table, &designated, |table, f| {
                brown::coefficients(table, f).unwrap_or_else(|| mccallum::coefficients(table, f))
            }),
            Method::Complete => mccallum::operator(table, all, |table, f| {
                brown::coefficients(table, f).unwrap_or_else(|| {
                    self.operator = Operator::Lazard;
                    lazard::coefficients(table, f)
                })
            }),
        };
        if let Method::Plain(operator) = method {
            self.operator = operator;
        }
        if reduced {
            tasks.extend(reduced::resultants(self));
        }
        self.run(&tasks);
    }

    /// Adds the ResCAD set: the resultants of each constraint with the rest of its clause.
    pub fn add_clause_resultants(&mut self) {
        self.run(&reduced::resultants(self));
    }

    /// The factors of the last level that are lifted with where no constraint is nullified.
    pub fn designated(&self) -> Vec<FactorId> {
        if self.clauses.is_empty() {
            self.levels.last().cloned().unwrap_or_default()
        } else {
            reduced::designated(self)
        }
    }

    fn run(&mut self, tasks: &[Task]) {
        let table = Arc::clone(&self.table);
        memory_estimate::reserve(&table, tasks);
        let run = |task: &Task| {
            let found = task.run(&table);
            found.iter().for_each(|&(id, _)| _ = table.factors(id));
            found
        };
        // The largest factors come last. Starting with them keeps the threads busy to the end.
        let backwards: Vec<Task> = tasks.iter().rev().copied().collect();
        for (id, origin) in parallel::map(&backwards, run).into_iter().rev().flatten() {
            table.factors(id).iter().for_each(|&(factor, _)| self.insert(factor, origin));
        }
        self.sort();
    }
}
