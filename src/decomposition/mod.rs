//! The entry points, the finished tree of cells, and the questions put to it.

mod cell;
mod extent;
mod finished;
mod locate;
mod pipeline;
mod projected;
mod stack;

pub use cell::{Bounds, Cell, Coordinate, IndexedRoot};
pub(crate) use extent::Extent;
pub(crate) use finished::Built;
pub use finished::Decomposition;
pub use pipeline::{decompose, project};
pub use projected::Projection;
pub(crate) use projected::{Account, Projected};

#[cfg(test)]
mod tests;
