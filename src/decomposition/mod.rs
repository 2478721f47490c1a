//! The entry points, the finished tree of cells, and the questions put to it.

mod bulk;
mod cell;
mod extent;
mod finished;
mod generate_stack;
mod locate;
mod pipeline;
mod projected;
mod reading;

pub use cell::{Bounds, Cell, Coordinate, IndexedRoot};
pub(crate) use extent::Extent;
pub(crate) use finished::Cad;
pub use finished::Decomposition;
pub use pipeline::{decompose, project};
pub use projected::Projection;
pub(crate) use projected::{ProjectedProblem, Provenance};
pub(crate) use reading::{Reader, SampleText};

#[cfg(test)]
mod tests;
