//! The table of formulations with their measures, as a named heuristic ranks them.

use super::designations::Choice;
use super::measures::{self, Measures};
use super::node::Node;
use super::orderings::Order;
use super::search::{Dropped, Judge, Path, search};
use super::space::{Space, Step};
use super::{counted, sample};
use crate::error::{Error, Result};
use crate::options::{Heuristic, Options};
use crate::runtime::budget;

/// The work that ranking may do, unless it is to be exhaustive.
const ALLOWANCE: f64 = 12e6;
/// What it may do where the formulations are far too many to measure them all anyway.
const SHORT_ALLOWANCE: f64 = 1e6;
/// The most formulations that are ever listed.
const MOST_LISTED: u64 = 500_000;
/// The most combinations of tying choices that `modular` goes on to compare.
const MOST_TIES: usize = 64;

/// One formulation in the table.
pub(super) struct Row {
    pub order: Order,
    pub choice: Choice,
    pub measures: Option<Measures>,
    /// From 1; equal for those that tie.
    pub rank: Option<usize>,
}

struct Tabulate {
    rows: Vec<Row>,
    count_cells: bool,
    allowance: f64,
}

impl Judge for Tabulate {
    type Verdict = Measures;

    fn measure(&self, node: &Node) -> (Measures, f64) {
        let mut found = sample::sample(&node.set, if self.count_cells { 100.0 } else { 0.0 });
        // A hundred stacks tell whether counting them all is within reach.
        let countable = self.count_cells && found.full_cells < self.allowance;
        if countable {
            found = sample::sample(&node.set, f64::INFINITY);
        }
        let full_cells = countable.then_some(found.full_cells as u64);
        (Measures { sotd: measures::sotd(&node.set), ndrr: found.roots, full_cells }, found.work)
    }

    fn record(&mut self, node: Node, measures: Measures, _: &Path) -> Result<f64> {
        self.rows.push(Row { order: node.order, choice: node.choice, measures: Some(measures), rank: None });
        Ok(0.0)
    }

    fn allowance(&self) -> f64 {
        self.allowance
    }

    fn is_hopeless(&self, _: &Step) -> bool {
        false
    }
}

fn require_listable(space: &Space) -> Result<()> {
    if space.blocks.count().saturating_mul(space.designations.count()) <= MOST_LISTED {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "there are more formulations than the limit of {MOST_LISTED}; narrow them with `order`, `blocks` or `split`"
    )))
}

/// Every formulation, without measures.
pub(super) fn list(space: &Space) -> Result<Vec<Row>> {
    require_listable(space)?;
    let mut rows = Vec::new();
    for order in space.blocks.all() {
        for choice in space.designations.all() {
            budget::check();
            budget::charge(512 + 32 * order.len() + 64 * choice.len());
            rows.push(Row { order: order.clone(), choice, measures: None, rank: None });
        }
    }
    Ok(rows)
}

/// The formulations, best first, and whether all were measured. Remarks go to `space.notes`.
pub(super) fn rank(space: &mut Space, heuristic: Heuristic, options: &Options) -> Result<(Vec<Row>, bool)> {
    if space.start.is_empty() {
        let measured = |row| Row { measures: Some(Measures::default()), rank: Some(1), ..row };
        return Ok((list(space)?.into_iter().map(measured).collect(), true));
    }
    let mut complete = true;
    if options.modular && space.designations.count() > 1 {
        complete = shortlist_each_alone(space, heuristic, options)?;
    } else if options.exhaustive {
        require_listable(space)?;
        space.most_designations = u64::MAX;
    }
    let allowance = match space.is_shortened() || space.blocks.count() > 720 {
        _ if options.exhaustive => f64::INFINITY,
        true => SHORT_ALLOWANCE,
        false => ALLOWANCE,
    };
    let (rows, all) = measured(space, heuristic, options, allowance)?;
    complete &= all;
    if !complete {
        let count = counted(rows.iter().filter(|row| row.measures.is_some()).count(), "formulation");
        space.notes.push(format!("{count} measured within the bound on work; `exhaustive` lifts the bound"));
    }
    Ok((rows, complete))
}

fn measured(
    space: &Space,
    heuristic: Heuristic,
    options: &Options,
    allowance: f64,
) -> Result<(Vec<Row>, bool)> {
    let mut table = Tabulate { rows: Vec::new(), count_cells: heuristic == Heuristic::Cells, allowance };
    let outcome = search(space, space.first_steps(), &mut table)?;
    let mut rows = table.rows;
    let all: Vec<Measures> = rows.iter().filter_map(|row| row.measures).collect();
    let ranks = heuristic.ranks(&all, options.weights.unwrap_or([1, 1]));
    rows.iter_mut().zip(ranks).for_each(|(row, rank)| row.rank = Some(rank));
    rows.sort_by(|a, b| (a.rank, &a.order, &a.choice).cmp(&(b.rank, &b.order, &b.choice)));
    let complete = outcome.dropped.is_none() && !space.is_shortened();
    if let Some(Dropped { order, choice, .. }) = outcome.dropped.filter(|_| rows.is_empty()) {
        rows.push(Row { order, choice, measures: None, rank: Some(1) });
    }
    let counted = !table.count_cells || all.iter().all(|measures| measures.full_cells.is_some());
    Ok((rows, counted && complete))
}

/// Chooses in one conjunction at a time, as if the others were not there. An open order is
/// chosen before that, with the first designations.
fn shortlist_each_alone(space: &mut Space, heuristic: Heuristic, options: &Options) -> Result<bool> {
    let conjunctions = &space.designations.conjunctions;
    let allowance = if options.exhaustive { f64::INFINITY } else { ALLOWANCE / conjunctions.len() as f64 };
    let mut complete = true;
    if space.blocks.count() > 1 {
        let mut first = space.clone();
        first.shortlist = Some(vec![space.designations.first()]);
        let (mut rows, all) = measured(&first, heuristic, options, allowance)?;
        complete = all;
        space.fix(rows.swap_remove(0).order);
    }
    let mut choices = vec![Choice::new()];
    for conjunction in &space.designations.conjunctions {
        let mut ways = vec![0];
        if conjunction.ways(space.designations.split) > 1 {
            let (rows, all) = measured(&space.only(conjunction), heuristic, options, allowance)?;
            complete &= all;
            ways = rows.iter().filter(|row| row.rank == Some(1)).map(|row| row.choice[0]).collect();
        }
        let longer = choices.iter().flat_map(|choice| ways.iter().map(|&way| [&choice[..], &[way]].concat()));
        choices = longer.take(MOST_TIES).collect();
    }
    space.shortlist = Some(choices);
    Ok(complete)
}
