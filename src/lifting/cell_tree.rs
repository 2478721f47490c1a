//! The cells of all levels, in a few bytes each.

use std::ops::Range;

use super::{CellIndex, SignLayout};
use crate::algebraic::{FactorId, Level, Point, Sample, Stack};
use crate::arith::{Rational, Sign};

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
    fn push_sector(&mut self, sample: &Sample) {
        self.records.push(match sample {
            Sample::Short(value) => value.to_bits(),
            Sample::Long(value) => {
                self.long_samples.push((**value).clone());
                LONG | (self.long_samples.len() as u64 - 1)
            }
        });
    }

    #[inline]
    fn push_section(&mut self, factor: FactorId, root: u32) {
        assert!(root < 1 << ROOT_BITS, "more roots than the limit on degrees allows");
        self.records.push(SECTION | u64::from(factor.0) << ROOT_BITS | u64::from(root));
    }

    pub fn push(&mut self, record: &Record) {
        match record {
            Record::Sector(sample) => self.push_sector(sample),
            Record::Section { factor, root } => self.push_section(*factor, *root),
        }
    }

    /// Adds the cells of a stack over `point`, with signs. `slots` and then `more_slots` tell for
    /// each fibre where its sign goes.
    #[inline]
    pub fn push_stack(
        &mut self,
        point: &Point,
        stack: &Stack,
        stride: usize,
        slots: &[Option<u32>],
        more_slots: &[Option<u32>],
    ) {
        let slot = |fibre: usize| {
            slots.get(fibre).or_else(|| more_slots.get(fibre - slots.len())).copied().flatten()
        };
        let start = self.signs.len();
        self.signs.resize(start + stride * stack.len(), 0);
        for (fibre, slot) in slots.iter().chain(more_slots).enumerate() {
            if let Some(slot) = slot {
                SignLayout::write(&mut self.signs[start..], *slot as usize, stack.first_sign(fibre));
            }
        }
        self.push_sector(stack.sample(0));
        for cell in (1..stack.len()).step_by(2) {
            let (before, rest) = self.signs[start + (cell - 1) * stride..].split_at_mut(stride);
            let (on, after) = rest.split_at_mut(stride);
            for byte in 0..stride {
                (on[byte], after[byte]) = (before[byte], before[byte]);
            }
            for (fibre, root) in stack.members(cell) {
                if let Some(slot) = slot(fibre) {
                    SignLayout::write(on, slot as usize, Sign::Zero);
                    SignLayout::write(after, slot as usize, stack.sign_after(point, fibre, root, cell + 1));
                }
            }
            // The fibres after these were not projected, so their roots describe no section.
            let delineable = stack.members(cell).find(|&(fibre, _)| fibre < slots.len() + more_slots.len());
            let (fibre, root) =
                delineable.or_else(|| stack.members(cell).next()).expect("a section has a root");
            self.push_section(stack.polynomial(fibre), root as u32);
            self.push_sector(stack.sample(cell + 1));
        }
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
