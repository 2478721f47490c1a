//! How a cell stores the signs of the input's factors of its level: two bits for each.

use crate::algebraic::{FactorId, Level};
use crate::arith::Sign;
use crate::projection::FactorSet;

/// Where the sign of each input factor is kept, and how the inputs' signs follow from those.
#[derive(Clone, Default)]
pub struct SignLayout {
    /// Entry `k - 1` has the input's factors of level `k`, each in its slot.
    pub factors: Vec<Vec<FactorId>>,
    inputs: Vec<(Sign, Vec<Power>)>,
}

#[derive(Clone)]
struct Power {
    level: Level,
    slot: usize,
    exponent: u32,
}

impl SignLayout {
    pub fn new(set: &FactorSet) -> Self {
        let mut factors = vec![Vec::new(); set.levels.len()];
        let mut slots = rustc_hash::FxHashMap::default();
        let mut power = |&(id, exponent): &(FactorId, u32)| {
            let level = set.table.level(id);
            let slot = *slots.entry(id).or_insert_with(|| {
                factors[level - 1].push(id);
                factors[level - 1].len() - 1
            });
            Power { level, slot, exponent }
        };
        let inputs = set
            .inputs
            .iter()
            .map(|input| (input.sign, input.factors.iter().map(&mut power).collect()))
            .collect();
        Self { factors, inputs }
    }

    /// The bytes that a cell of `level` takes.
    #[inline]
    pub fn stride(&self, level: Level) -> usize {
        self.factors[level - 1].len().div_ceil(4)
    }

    /// Writes a sign; all bits zero stands for "not invariant".
    #[inline]
    pub fn write(bytes: &mut [u8], slot: usize, sign: Sign) {
        let shift = slot % 4 * 2;
        bytes[slot / 4] = bytes[slot / 4] & !(3 << shift) | ((sign as i32 + 2) as u8) << shift;
    }

    #[inline]
    pub fn read(bytes: &[u8], slot: usize) -> Option<Sign> {
        let bits = bytes[slot / 4] >> (slot % 4 * 2) & 3;
        (bits != 0).then(|| Sign::of(i32::from(bits) - 2))
    }

    /// The sign of an input polynomial on a cell, given the bytes of its ancestor on each level up
    /// to its own; `None` where it is not known to be invariant.
    pub fn sign<'a>(&self, input: usize, bytes: impl Fn(Level) -> Option<&'a [u8]>) -> Option<Sign> {
        let (constant, powers) = &self.inputs[input];
        let mut product = Some(*constant);
        for &Power { level, slot, exponent } in powers {
            match bytes(level).and_then(|bytes| Self::read(bytes, slot)) {
                Some(Sign::Zero) => return Some(Sign::Zero),
                sign => product = product.zip(sign).map(|(product, sign)| product * sign.pow(exponent)),
            }
        }
        product
    }
}
