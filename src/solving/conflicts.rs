//! Satisfying a formula case by case: its [`Skeleton`] proposes a conjunction, and one that has no
//! solution is cut down to a small conflict, which rules out all cases that contain it.

use super::clause_learning::Skeleton;
use super::coverings::{Assignment, Solver};
use crate::covering::effort::{Attempt, Exhausted};
use crate::simplify::terms::{SPLITS, Term};

/// The effort of simplifying a conjunction, for each of its leaves.
const LEAF_COST: f64 = 25.0;
/// The effort that a part of a conflict may always take.
const LEAST_TRIAL: f64 = 2000.0;

impl<'t> Solver<'t> {
    /// As [`Self::extend`]. What is learnt about `body` serves later attempts too.
    pub(super) fn by_cases(&mut self, body: Term, given: &Assignment<'t>) -> Attempt<Option<Assignment<'t>>> {
        let known = self.skeletons.remove(&body);
        let mut skeleton = known.unwrap_or_else(|| Skeleton::new(&self.import.terms, body));
        skeleton.resume();
        let found = self.try_cases(&mut skeleton, given);
        if found.is_err() {
            self.skeletons.insert(body, skeleton);
        }
        found
    }

    fn try_cases(
        &mut self,
        skeleton: &mut Skeleton,
        given: &Assignment<'t>,
    ) -> Attempt<Option<Assignment<'t>>> {
        let (whole, mut left) = (self.allowance, self.allowance);
        while left > 0.0 {
            let Some(leaves) = skeleton.next_case(&self.import.terms, &mut left)? else { return Ok(None) };
            let (start, mut groups) = (self.spent, self.import.terms.linked(None, &leaves));
            let mut possible = true;
            for group in &mut groups {
                let before = self.spent;
                match self.is_refuted(group, whole / 2.0, given) {
                    Ok(false) => continue,
                    Ok(true) => {
                        let trial = LEAST_TRIAL.max(2.0 * (self.spent - before));
                        group.sort_by_key(|&leaf| self.import.terms.difficulty(leaf));
                        skeleton.rule_out(&self.conflict(&[], group, trial, given));
                    }
                    Err(Exhausted) => skeleton.postpone(group),
                }
                possible = false;
            }
            if possible {
                let mut all = given.clone();
                for group in &groups {
                    all = self.conjunction(group, whole, &all)?.expect("a satisfiable conjunction");
                }
                return Ok(Some(all));
            }
            left -= self.spent - start + leaves.len() as f64;
        }
        Err(Exhausted)
    }

    /// [`Self::extend`] for the conjunction of `leaves`, with `allowance` for each search.
    fn conjunction(
        &mut self,
        leaves: &[Term],
        allowance: f64,
        given: &Assignment<'t>,
    ) -> Attempt<Option<Assignment<'t>>> {
        let term = self.import.terms.join(true, leaves.to_vec());
        self.spent += LEAF_COST * leaves.len() as f64;
        let before = (self.allowance, self.in_case, self.import.terms.splits_left);
        (self.allowance, self.in_case, self.import.terms.splits_left) = (allowance, true, SPLITS / 4);
        let found = self.extend(term, given);
        (self.allowance, self.in_case, self.import.terms.splits_left) = before;
        found
    }

    fn is_refuted(&mut self, leaves: &[Term], allowance: f64, given: &Assignment<'t>) -> Attempt<bool> {
        let term = self.import.terms.join(true, leaves.to_vec());
        if !self.satisfiable.contains(&term) {
            if self.conjunction(leaves, allowance, given)?.is_none() {
                return Ok(true);
            }
            self.satisfiable.insert(term);
        }
        Ok(false)
    }

    /// Few of `candidates`, the earlier ones if possible, that contradict `fixed` as all of them do.
    ///
    /// This is Junker's QuickXplain (2004). A leaf is dropped only when the rest has been refuted,
    /// so a trial that is given up can only make the conflict longer.
    fn conflict(
        &mut self,
        fixed: &[Term],
        candidates: &[Term],
        trial: f64,
        given: &Assignment<'t>,
    ) -> Vec<Term> {
        if candidates.len() == 1 {
            return candidates.to_vec();
        }
        let mut needed = |beside: &[Term], half: &[Term]| {
            let fixed = [fixed, beside].concat();
            match !beside.is_empty() && matches!(self.is_refuted(&fixed, trial, given), Ok(true)) {
                true => Vec::new(),
                false => self.conflict(&fixed, half, trial, given),
            }
        };
        let (early, late) = candidates.split_at(candidates.len() / 2);
        let late = needed(early, late);
        [needed(&late, early), late].concat()
    }
}
