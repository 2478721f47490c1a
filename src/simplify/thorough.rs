//! The plan for a block where effort is no object: equations and symmetries before the usual steps.
//!
//! It goes from the outermost quantifier inward, because the case distinctions of a substitution
//! hide symmetries.

use rustc_hash::FxHashMap;

use super::bits::Bits;
use super::plan::Plan;
use super::signs::ZERO;
use super::terms::{Node, Term, Terms};
use crate::arith::Poly;

impl Terms {
    /// `term`, in which each outermost block has been simplified.
    pub fn with_blocks_planned(&mut self, term: Term, done: &mut FxHashMap<Term, Term>) -> Term {
        if self.bound(term).is_empty() {
            return term;
        } else if let Some(&known) = done.get(&term) {
            return known;
        }
        let result = match self.node(term).clone() {
            Node::Join { all, parts } => {
                let parts = parts.into_iter().map(|part| self.with_blocks_planned(part, done)).collect();
                self.join(all, parts)
            }
            Node::Block { exists, variables, body } => self.quantify(exists, &variables, body),
            _ => term,
        };
        *done.entry(term).or_insert(result)
    }

    /// The next step for the conjunction `body`, whose parts are `parts`.
    pub(super) fn thorough_plan(&mut self, variables: &Bits, body: Term, parts: &[Term]) -> Option<Plan> {
        let is_affine = |&part: &Term| matches!(*self.node(part), Node::Atom(id, ZERO) if self.table.degrees(id).total == 1);
        let affine: Vec<Term> = parts.iter().copied().filter(is_affine).collect();
        if let Some(plan) = self.solve_linear(variables, body, parts, &affine) {
            return Some(plan);
        }
        let instead = |term: Term| (term != body).then(|| Plan::Any(vec![term]));
        instead(self.modulo_equations(body))
            .or_else(|| self.separate(variables, parts))
            .or_else(|| instead(self.without_loss(variables, body)?))
            .or_else(|| instead(self.with_blocks_planned(body, &mut FxHashMap::default())))
            .or_else(|| self.by_outer_atom(variables, parts))
            .or_else(|| self.refute_by_bounds(parts))
            .or_else(|| instead(self.with_remainders(parts)?))
            .or_else(|| self.split_equation(variables, parts))
            .or_else(|| self.solve_linear(variables, body, parts, parts))
            .or_else(|| instead(self.with_consequences(variables, parts)?))
            .or_else(|| self.by_scale(variables, body))
    }

    /// Distinguishes the truth values of an atom that is free of `variables` and occurs in most clauses.
    fn by_outer_atom(&mut self, variables: &Bits, parts: &[Term]) -> Option<Plan> {
        let mut outer: Vec<Term> = parts.iter().flat_map(|&part| self.parts(false, part)).collect();
        outer.retain(|&own| {
            !self.free(own).meets(variables)
                && matches!(*self.node(own), Node::Atom(id, _) if self.table.is_irreducible(id))
        });
        outer.sort_unstable();
        let run = outer.chunk_by(|a, b| a == b).max_by_key(|run| run.len())?;
        if run.len() < 2 || 2 * run.len() < parts.len() || self.splits_left == 0 {
            return None;
        }
        self.splits_left -= 1;
        let cases = [run[0], self.not(run[0])].map(|case| self.join(true, [parts, &[case]].concat()));
        Some(Plan::Any(cases.into()))
    }

    fn at_value(&mut self, variable: usize, value: i64, body: Term) -> Term {
        let equation = self
            .atom(&Poly::power(self.width, variable, 1) - &Poly::constant(self.width, &value.into()), ZERO);
        self.join(true, vec![body, equation])
    }

    /// The number of terms in the polynomials of `term`.
    fn length(&self, term: Term) -> usize {
        self.polynomials(term).into_iter().map(|id| self.table[id].len()).sum()
    }

    /// Sets a variable to zero by a symmetry: the one that leaves the most others, and the shortest formula.
    fn without_loss(&mut self, variables: &Bits, body: Term) -> Option<Term> {
        let candidates = self.symmetries(variables, body)?.vanishing(&variables.and(self.free(body)));
        let mut rated: Vec<_> =
            candidates.into_iter().map(|variable| (self.at_zero(body, variable), variable)).collect();
        rated.sort_by_cached_key(|&(rest, _)| self.length(rest));
        let left = |rest| self.symmetries(variables, rest).map_or(0, |own| own.dimension());
        let &(_, variable) = rated.iter().take(8).min_by_key(|&&(rest, _)| std::cmp::Reverse(left(rest)))?;
        Some(self.at_value(variable, 0, body))
    }

    /// Distinguishes the three signs of a variable that a scaling takes to its sign.
    fn by_scale(&mut self, variables: &Bits, body: Term) -> Option<Plan> {
        let symmetries = (self.splits_left >= 3).then(|| self.symmetries(variables, body))??;
        let scaled: Vec<usize> =
            variables.and(self.free(body)).iter().filter(|&own| symmetries.scales(own)).collect();
        let rests: Vec<_> =
            scaled.into_iter().map(|variable| (self.at_zero(body, variable), variable)).collect();
        let (_, variable) = rests.into_iter().min_by_key(|&(rest, _)| self.length(rest))?;
        self.splits_left -= 3;
        Some(Plan::Any([1, -1, 0].map(|sign| self.at_value(variable, sign, body)).into()))
    }
}
