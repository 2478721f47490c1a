//! The reduced projection of a list of clauses; one clause is the case of ECCAD.
//!
//! McCallum, "On projection in CAD-based quantifier elimination with equational constraint" (1999),
//! Theorem 2.2: on the sections of a constraint, the rest of its clause keeps its sign if their
//! resultants are order-invariant. Bradford, Davenport, England, McCallum and Wilson, "Truth table
//! invariant cylindrical algebraic decomposition" (2016), extend this to a list of clauses.

use super::{FactorSet, Task, mccallum, pairs};
use crate::algebraic::FactorId;
use crate::formula::Clause;

/// A clause in terms of irreducible factors.
#[derive(Clone, Debug)]
pub struct FactorClause {
    /// Whether a constraint is designated. If not, all factors count as `constraint`.
    pub constrained: bool,
    /// The report's E: the factors of the constraint that are of the last level.
    pub constraint: Vec<FactorId>,
    /// The lower factors of the constraint. Where one vanishes, the constraint is nullified.
    pub content: Vec<FactorId>,
    /// The report's A without E: the other factors of the last level.
    pub others: Vec<FactorId>,
}

impl FactorClause {
    pub(super) fn new(set: &FactorSet, clause: &Clause) -> Self {
        let split = |numbers: &[usize]| -> (Vec<FactorId>, Vec<FactorId>) {
            let mut all =
                numbers.iter().flat_map(|&number| &set.inputs[number].factors).map(|&(id, _)| id).collect();
            set.table.sort(&mut all);
            all.into_iter().partition(|&id| set.table.level(id) == set.levels.len())
        };
        let (mut others, _) = split(&clause.polynomials);
        if clause.constraint.is_empty() {
            return Self { constrained: false, constraint: others, content: Vec::new(), others: Vec::new() };
        }
        let (constraint, content) = split(&clause.constraint);
        others.retain(|id| !constraint.contains(id));
        Self { constrained: true, constraint, content, others }
    }
}

/// The union of the clauses' E. McCallum's operator on it includes the cross resultants.
pub(super) fn designated(set: &FactorSet) -> Vec<FactorId> {
    let mut all = set.clauses.iter().flat_map(|clause| &clause.constraint).copied().collect();
    set.table.sort(&mut all);
    all
}

/// The resultants of each constraint with the rest of its clause.
pub(super) fn resultants(set: &FactorSet) -> Vec<Task> {
    let of_clause = |clause: &FactorClause| -> Vec<Task> {
        clause
            .constraint
            .iter()
            .flat_map(|&f| clause.others.iter().map(move |&g| Task::Resultant(f, g)))
            .collect()
    };
    set.clauses.iter().flat_map(of_clause).collect()
}

impl FactorSet {
    /// The report's ExclP: what McCallum's operator has for `added` and `lifted` together, beyond
    /// what it has for `lifted`. The coefficients come first, then discriminants and resultants.
    pub fn excluded(&self, added: &[FactorId], lifted: &[FactorId]) -> (Vec<FactorId>, Vec<FactorId>) {
        let table = &*self.table;
        let coefficients = added.iter().flat_map(|&g| {
            mccallum::needed_powers(table, g)
                .into_iter()
                .map(move |power| table.coefficients(g)[power as usize])
        });
        let crossings = added.iter().flat_map(|&g| lifted.iter().map(move |&f| (f, g)));
        let resultants = pairs(added).chain(crossings).map(|(f, g)| table.resultant(f, g));
        (coefficients.collect(), added.iter().map(|&g| table.discriminant(g)).chain(resultants).collect())
    }
}
