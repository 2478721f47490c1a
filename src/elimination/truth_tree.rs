//! The truth of a formula all over the space of its free variables, as a cylindrical tree.

use crate::covering::characterization::Reason;
use crate::covering::circuit::GateId;
use crate::covering::effort::Attempt;
use crate::covering::intervals::{Covering, Place, Range};
use crate::covering::search::Search;
use crate::runtime::budget;

/// The truth of a formula over a cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    /// It is the same on the whole cylinder; `None` where the assumptions fail.
    Leaf(Option<bool>),
    /// Intervals of the next variable, from left to right, that cover the line over every point of
    /// the cell. They may overlap. Their bounds are delineable over the cell.
    Branch(Vec<(Range, Tree)>),
}

/// A formula that is asked about where an assumption holds.
#[derive(Clone, Copy)]
pub struct Goal {
    pub assumption: GateId,
    pub formula: GateId,
}

impl Tree {
    /// The tree over a cell around `place`, and the reason that gives the cell.
    pub fn build<'t>(search: &mut Search<'t>, goal: Goal, place: &Place<'t>) -> Attempt<(Self, Reason)> {
        let mut reason = Reason::default();
        if search.value(goal.assumption, place)? == Some(false) {
            search.explain(goal.assumption, place, &mut reason)?;
            return Ok((Self::Leaf(None), reason));
        } else if search.value(goal.assumption, place)?.is_some()
            && let Some(value) = search.value(goal.formula, place)?
        {
            search.explain(goal.assumption, place, &mut reason)?;
            search.explain(goal.formula, place, &mut reason)?;
            return Ok((Self::Leaf(Some(value)), reason));
        }
        let (mut line, mut children) = (Covering::new(place, false), Vec::new());
        while let Some(probe) = search.probe(&line)? {
            let (child, reason) = Self::build(search, goal, &probe.place)?;
            line.settle(probe, reason);
            children.push(child);
        }
        let chain = line.chain();
        let reason = line.project(&chain, &mut search.effort)?;
        let branches = chain
            .iter()
            .map(|&span| (line.range(span), std::mem::replace(&mut children[span], Self::Leaf(None))));
        let tree = Self::merged(branches, |child| matches!(child, Self::Leaf(_)));
        if let Self::Branch(branches) = &tree {
            budget::charge(size_of_val(&branches[..]));
        }
        Ok((tree, reason))
    }

    /// The tree of `branches`, in which equal neighbours that `may_merge` have become one.
    pub fn merged(branches: impl Iterator<Item = (Range, Self)>, may_merge: impl Fn(&Self) -> bool) -> Self {
        let mut merged: Vec<(Range, Self)> = Vec::new();
        for (range, child) in branches {
            match merged.last_mut() {
                Some((last, same)) if may_merge(&child) && *same == child => {
                    (last.upper, last.closed[1]) = (range.upper, range.closed[1]);
                }
                _ => merged.push((range, child)),
            }
        }
        match merged[..] {
            [(_, Self::Leaf(value))] => Self::Leaf(value),
            _ => Self::Branch(merged),
        }
    }

    /// Calls `visit` with each interval.
    pub fn ranges(&self, visit: &mut impl FnMut(&Range)) {
        if let Self::Branch(branches) = self {
            for (range, child) in branches {
                visit(range);
                child.ranges(visit);
            }
        }
    }
}
