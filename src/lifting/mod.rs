//! Lifting: from the projection factors to the tree of cells, one stack at a time.

mod cell_tree;
mod lifter;
mod lifting_set;
pub mod nullification;
mod signs;

pub use cell_tree::{Layer, Record, Tree};
pub use lifter::{Plan, Selection, SignTest, lift};
pub use signs::SignLayout;

use crate::algebraic::FactorId;

/// The position of a cell in its stack on each level, from 1. Even entries are sections.
pub type CellIndex = smallvec::SmallVec<[u32; 8]>;

/// The dimension of the cell with this index.
pub fn dimension(index: &[u32]) -> usize {
    index.iter().filter(|&&entry| entry % 2 == 1).count()
}

/// The report's FAIL: `factor` vanishes identically over `cell`, where no theorem allows that.
#[derive(Clone, Debug)]
pub struct NotWellOriented {
    pub factor: FactorId,
    pub cell: CellIndex,
}
