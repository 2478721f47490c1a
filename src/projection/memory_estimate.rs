//! Seeing early that a step of projection will not fit in the memory limit.
//!
//! Every result of a step is held, and slow resultants can take hours to fill the memory.

use super::Task;
use crate::algebraic::{FactorId, Table};
use crate::runtime::budget;
use crate::runtime::parallel;

/// In a step with fewer tasks, a sample would hold up the threads for too large a part of it.
const MANY: usize = 4096;
const STRATA: usize = 64;
/// The estimate is divided by this, to allow for chance and for equal results, which are held once.
const MARGIN: f64 = 1.5;

/// A number that tends to grow with the size of the task's results.
fn weight(table: &Table, task: &Task) -> usize {
    match *task {
        Task::Known(..) | Task::Nullification(_) => 0,
        Task::Discriminant(f) => table[f].len().saturating_pow(2),
        Task::Resultant(f, g) | Task::Subresultants(f, g, _) => table[f].len().saturating_mul(table[g].len()),
    }
}

/// The results of a task and their proper factors.
fn held_for(table: &Table, task: &Task) -> Vec<FactorId> {
    let mut held = Vec::new();
    for (id, _) in task.run(table) {
        held.push(id);
        held.extend(table.factors(id).iter().map(|&(factor, _)| factor).filter(|&factor| factor != id));
    }
    held
}

/// Stops the work if a low estimate of the results of `tasks` is beyond the memory limit.
///
/// The lightest task of each stratum stands for all of it. A polynomial that the sample has twice
/// is not counted. The table keeps the sample's results, so no work is lost.
pub fn reserve(table: &Table, tasks: &[Task]) {
    if tasks.len() < MANY {
        return;
    }
    let mut sorted = tasks.to_vec();
    sorted.sort_by_cached_key(|task| weight(table, task));
    let stride = tasks.len() / STRATA;
    let sample: Vec<Task> = sorted.into_iter().step_by(stride).take(STRATA).collect();
    let held = parallel::map(&sample, |task| held_for(table, task)).concat();
    let single = |id: &&FactorId| held.iter().filter(|other| other == id).count() == 1;
    let bytes: usize = held.iter().filter(single).map(|&id| table[id].bytes()).sum();
    budget::reserve(bytes as f64 * stride as f64 / MARGIN);
}
