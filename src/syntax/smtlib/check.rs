//! One `check-sat` of a dialogue, and the subsets that explain `unsat`.

use std::sync::{Arc, Mutex};

use super::auxiliary::Bounds;
use super::objectives::{Objective, optimise};
use crate::elimination::Question;
use crate::error::Result;
use crate::formula::Formula;
use crate::geometry::Optimum;
use crate::options::Options;
use crate::runtime::{self, budget::lock};
use crate::solving::{Answer, Context, Value};

/// Formulae that contradict each other, and the places of those that a refutation has used.
#[derive(Clone)]
pub struct Refutation {
    members: Arc<[Formula]>,
    used: Vec<usize>,
}

pub enum Outcome {
    Sat(Vec<Value>, Vec<Optimum>),
    Unsat(Refutation),
}

/// Whether `members` hold together. `goals` is the same as a question, if there are objectives.
pub fn check(
    context: &Context,
    members: Vec<Bounds>,
    goals: Option<(Question, Vec<Objective>)>,
    options: &Options,
) -> Result<Outcome> {
    let context = context.clone();
    let work = move || {
        let lower: Vec<Formula> = members.iter().map(|own| own.lower.clone()).collect();
        let solution = context.check(&lower, &Options::new())?;
        if solution.answer() == Answer::Sat {
            let mut witness = solution.witness().to_vec();
            let optima = goals.map(|(question, objectives)| optimise(&question, &objectives, &mut witness));
            return Ok(Outcome::Sat(witness, optima.transpose()?.unwrap_or_default()));
        }
        let upper: Arc<[Formula]> = members.iter().map(|own| own.upper.clone()).collect();
        if !members.iter().all(Bounds::is_exact)
            && context.check(&upper, &Options::new())?.answer() != Answer::Unsat
        {
            return Err(Question::unspecified());
        }
        Ok(Outcome::Unsat(Refutation { members: upper, used: context.core()?.assumptions }))
    };
    runtime::run(|| options.limits(), work)
}

impl Refutation {
    /// Some of the members at the places `optional` that contradict all the others. None of them can
    /// be dropped, unless a limit is reached.
    pub fn subset(&self, context: &Context, optional: Vec<usize>, options: &Options) -> Result<Vec<usize>> {
        let is_used = |place: &usize| self.used.binary_search(place).is_ok();
        let smallest = Arc::new(Mutex::new(optional.iter().copied().filter(is_used).collect::<Vec<_>>()));
        let (context, members, shared) = (context.clone(), Arc::clone(&self.members), Arc::clone(&smallest));
        let work = move || {
            let fixed: Vec<usize> =
                (0..members.len()).filter(|place| optional.binary_search(place).is_err()).collect();
            let (mut subset, mut needed) = (lock(&shared).clone(), 0);
            while needed < subset.len() {
                let places = [&subset[..needed], &subset[needed + 1..], &fixed].concat();
                let formulae: Vec<Formula> = places.iter().map(|&place| members[place].clone()).collect();
                if context.check(&formulae, &Options::new())?.answer() == Answer::Sat {
                    needed += 1;
                } else {
                    let core =
                        context.core()?.assumptions.into_iter().take_while(|&own| own + 1 < subset.len());
                    subset = core.map(|own| places[own]).collect();
                    lock(&shared).clone_from(&subset);
                }
            }
            Ok(())
        };
        match runtime::run(|| options.limits(), work) {
            Err(error) if !error.is_limit() => Err(error),
            _ => Ok(lock(&smallest).clone()),
        }
    }
}
