//! Exact samples and bounds for a caller who asks about one cell at a time.
//!
//! A call costs far more than a coordinate does. So when cells are read in order, one call finds the
//! coordinates of the next ones too.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use super::{Reader, SampleText};
use crate::algebraic::{FactorId, Level, Sample};
use crate::decomposition::{Cad, Coordinate};
use crate::error::Result;
use crate::formula::Polynomial;
use crate::lifting::Record;
use crate::runtime::budget;

/// The most cells that are read ahead, and the time after which no further one is begun.
const MOST: usize = 512;
const PATIENCE: Duration = Duration::from_millis(2);
/// A caller who passes over fewer cells than this still reads in order.
const GAP: usize = 32;

/// What was last read from one decomposition.
#[derive(Default)]
pub struct ReadAhead(Mutex<Known>);

#[derive(Default)]
struct Known {
    /// For a level, the number of a cell, and the last coordinates of the cells from that one on.
    runs: FxHashMap<Level, (usize, Vec<Coordinate>)>,
    polynomials: FxHashMap<FactorId, Polynomial>,
}

impl ReadAhead {
    /// It never waits, since the holder may be a thread that a `fork` left behind.
    fn with<T>(&self, action: impl FnOnce(&mut Known) -> Option<T>) -> Option<T> {
        action(&mut *self.0.try_lock().ok()?)
    }
}

impl Reader<'_> {
    fn coordinate(&mut self, level: Level) -> Result<Coordinate> {
        let approx = self.approx(level)?;
        let text = |sample: Sample| SampleText(&sample).to_string();
        let (rational, polynomial) = match self.record(level) {
            Record::Sector(sample) => (Some(text(sample)), None),
            _ => match &self.definition(level)?.value {
                Ok(value) => (Some(value.to_string()), None),
                Err(polynomial) => (None, Some(polynomial.clone())),
            },
        };
        let interval = polynomial.as_ref().and_then(|_| self.interval(level)).map(|ends| ends.map(text));
        Ok(Coordinate { rational, polynomial, interval, approx })
    }
}

impl Cad {
    fn number_of(&self, path: &[usize]) -> usize {
        self.rank(path.len(), path[path.len() - 1]).expect("a kept cell")
    }

    /// The last coordinate of the cell with this path, if it has been read already.
    pub fn known_coordinate(&self, path: &[usize]) -> Option<Coordinate> {
        self.read.with(|known| {
            let (first, run) = known.runs.get(&path.len())?;
            run.get(self.number_of(path).checked_sub(*first)?).cloned()
        })
    }

    /// The last coordinate of the cell with this path. It may read those of later cells too.
    pub fn read_coordinate(&self, path: &[usize]) -> Result<Coordinate> {
        let (level, number, mut reader) = (path.len(), self.number_of(path), Reader::new(self));
        let wanted = self.read.with(|known| {
            let (first, run) = known.runs.get(&level)?;
            (number.checked_sub(first + run.len())? < GAP).then_some(MOST.min(4 * run.len()))
        });
        let start = Instant::now();
        reader.seek(path);
        let mut run = vec![reader.coordinate(level)?];
        let later = number + 1..self.count(level).min(number + wanted.unwrap_or(1));
        let read = |path: &[usize], _| {
            if start.elapsed() < PATIENCE {
                reader.seek(path);
                run.push(reader.coordinate(level)?);
            }
            Ok(())
        };
        // A failure at a later cell is for the call that asks about that cell.
        _ = budget::catch(|| self.each_path(level, later, read));
        let own = run[0].clone();
        self.read.with(|known| known.runs.insert(level, (number, run)));
        Ok(own)
    }

    /// A bounding polynomial, if it has been read already.
    pub fn known_polynomial(&self, factor: FactorId) -> Option<Polynomial> {
        self.read.with(|known| known.polynomials.get(&factor).cloned())
    }

    pub fn read_polynomial(&self, factor: FactorId) -> Polynomial {
        let polynomial = self.projected().polynomial(factor);
        self.read.with(|known| known.polynomials.insert(factor, polynomial.clone()));
        polynomial
    }
}
