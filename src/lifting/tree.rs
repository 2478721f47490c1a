//! The cells of all levels, in a few bytes each.

use std::ops::Range;

use super::CellIndex;
use crate::algebraic::{FactorId, Level, Sample};
use crate::arith::Rational;

/// What a cell is, over the cell below it.
#[derive(Clone, Debug, PartialEq)]
pub enum Record {
    Sector(Sample),
    /// The distinct real root numbered `root`, from 1.
    Section {
        factor: FactorId,
        root: u32,
    },
}

/// The cells of one level, in the order of their indices.
#[derive(Clone, Default)]
pub struct Layer {
    /// A short sample as a double; anything else in the payload of a NaN.
    records: Vec<u64>,
    long_samples: Vec<Rational>,
    /// `stride` bytes for each cell, as [`super::SignLayout`] packs them.
    pub signs: Vec<u8>,
    /// For each cell of the level below, where its stack ends here. A stack left out is empty.
    ends: Vec<usize>,
}

const LONG: u64 = 0x7ffc << 48;
const SECTION: u64 = 0xfff << 52;
const ROOT_BITS: u32 = 20;

impl Layer {
    pub fn len(&self) -> usize {
        self.records.len()
    }

    #[inline]
    pub fn push_sector(&mut self, sample: &Sample) {
        self.records.push(match sample {
            Sample::Short(value) => value.to_bits(),
            Sample::Long(value) => {
                self.long_samples.push((**value).clone());
                LONG | (self.long_samples.len() as u64 - 1)
            }
        });
    }

    #[inline]
    pub fn push_section(&mut self, factor: FactorId, root: u32) {
        assert!(root < 1 << ROOT_BITS, "more roots than the limit on degrees allows");
        self.records.push(SECTION | u64::from(factor.0) << ROOT_BITS | u64::from(root));
    }

    /// Ends the stack over the next cell of the level below.
    #[inline]
    pub fn end_stack(&mut self) {
        self.ends.push(self.records.len());
    }

    pub fn record(&self, cell: usize) -> Record {
        let bits = self.records[cell];
        if bits & SECTION == SECTION {
            Record::Section {
                factor: FactorId((bits >> ROOT_BITS) as u32),
                root: bits as u32 & ((1 << ROOT_BITS) - 1),
            }
        } else if bits & LONG == LONG {
            Record::Sector(Sample::Long(Box::new(self.long_samples[(bits ^ LONG) as usize].clone())))
        } else {
            Record::Sector(Sample::Short(f64::from_bits(bits)))
        }
    }

    /// The cells over cell `below` of the level below; on the first level, over cell 0.
    pub fn stack(&self, below: usize) -> Range<usize> {
        below.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[below]
    }

    /// The cell of the level below that `cell` lies over.
    pub fn parent(&self, cell: usize) -> usize {
        self.ends.partition_point(|&end| end <= cell)
    }

    fn append(&mut self, other: Self) {
        let (cells, long) = (self.records.len(), self.long_samples.len() as u64);
        let moved = |&bits: &u64| if bits >> 48 == LONG >> 48 { bits + long } else { bits };
        self.records.extend(other.records.iter().map(moved));
        self.ends.extend(other.ends.iter().map(|end| end + cells));
        self.signs.extend(other.signs);
        self.long_samples.extend(other.long_samples);
    }
}

/// The layers of a decomposition, or of the part of one above some cells.
#[derive(Clone, Default)]
pub struct Tree {
    /// Entry `k - 1` has the cells of level `k`.
    pub layers: Vec<Layer>,
}

impl Tree {
    pub fn new(levels: usize) -> Self {
        Self { layers: vec![Layer::default(); levels] }
    }

    /// Adds the cells of a tree whose stacks come next on each level.
    pub fn append(&mut self, other: Self) {
        self.layers.iter_mut().zip(other.layers).for_each(|(own, other)| own.append(other));
    }

    /// The number of a cell's ancestor on each level, and last its own.
    pub fn path(&self, level: Level, cell: usize) -> smallvec::SmallVec<[usize; 8]> {
        let mut path = smallvec::smallvec![cell; level];
        (1..level).rev().for_each(|above| path[above - 1] = self.layers[above].parent(path[above]));
        path
    }

    pub fn index(&self, path: &[usize]) -> CellIndex {
        let below = std::iter::once(&0).chain(path);
        self.layers
            .iter()
            .zip(below)
            .zip(path)
            .map(|((layer, &below), cell)| (cell - layer.stack(below).start) as u32 + 1)
            .collect()
    }
}
