//! `cylcad_adjacency`.

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::list::List;
use super::pointer::IntegersOut;
use super::reply;
use super::status::{Status, amount};
use crate::{Adjacency, Cell, Decomposition, Options};

impl Handle for Adjacency {
    const NAME: &str = "cylcad_adjacency";
}

/// Which cells are adjacent: the closure of one meets the other. With four or more variables there may be no
/// proved answer where a polynomial vanishes identically over a cell; the error then names both.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_adjacency(
    decomposition: *const Decomposition,
    options: *const Options,
) -> *mut Adjacency {
    job::object_of(cylcad_decomposition_adjacency_start(decomposition, options))
}

/// The same as a job, for cylcad_job_adjacency.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_adjacency_start(
    decomposition: *const Decomposition,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let decomposition = get(decomposition)?;
        Ok(move |options: &Options| decomposition.adjacency(options))
    })
}

/// Waits for a job that makes an adjacency, and gives it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_adjacency(job: *const Task) -> *mut Adjacency {
    job::fetch(job)
}

/// Writes the numbers of the two cells of each adjacent pair of a level. The closure of the first meets the second.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_adjacency_pairs(
    adjacency: *const Adjacency,
    level: i64,
    entries: IntegersOut,
    capacity: i64,
) -> i64 {
    reply::count(|| {
        let pairs = get(adjacency)?.pairs(amount("level", level)?)?;
        let numbers = pairs.iter().flat_map(|&(upper, lower)| [upper as i64, lower as i64]);
        Ok(entries.0.fill("entries", capacity, 2 * pairs.len(), || Ok(numbers))?)
    })
}

/// The numbers of the cells of its level that are adjacent to a cell, as a list of integers.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_adjacency_neighbours(adjacency: *const Adjacency, cell: *const Cell) -> *mut List {
    reply::object(|| Ok(List::of_places(get(adjacency)?.neighbours(&*get(cell)?)?.iter().map(Cell::number))))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_adjacency_free(adjacency: *mut Adjacency) -> Status {
    handle::free(adjacency)
}
