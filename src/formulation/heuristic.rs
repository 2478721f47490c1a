//! The ranks that the heuristics give.

use super::measures::Measures;
use crate::options::Heuristic;

impl Heuristic {
    /// The rank of each candidate. `weights` are those of ndrr and sotd.
    pub(super) fn ranks(self, all: &[Measures], weights: [u32; 2]) -> Vec<usize> {
        let by = |key: fn(&Measures) -> (u64, u64)| ranks(&all.iter().map(key).collect::<Vec<_>>());
        match self {
            Self::Sotd => by(|m| (m.sotd, 0)),
            Self::Ndrr => by(|m| (m.ndrr, 0)),
            Self::SotdNdrr => by(|m| (m.sotd, m.ndrr)),
            Self::NdrrSotd | Self::Greedy | Self::Brown => by(|m| (m.ndrr, m.sotd)),
            Self::Cells => by(|m| (m.full_cells.unwrap_or(u64::MAX), 0)),
            Self::Weighted => {
                let both = by(|m| (m.ndrr, 0)).into_iter().zip(by(|m| (m.sotd, 0)));
                let [of_ndrr, of_sotd] = weights.map(u64::from);
                ranks(&both.map(|(n, s)| of_ndrr * n as u64 + of_sotd * s as u64).collect::<Vec<_>>())
            }
        }
    }
}

/// For each key, one more than the number of smaller ones.
fn ranks<K: Ord + Clone>(keys: &[K]) -> Vec<usize> {
    let mut sorted = keys.to_vec();
    sorted.sort_unstable();
    keys.iter().map(|key| 1 + sorted.partition_point(|other| other < key)).collect()
}
