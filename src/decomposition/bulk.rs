//! Facts about many cells at once, as flat arrays with one row for each cell.

use std::ops::Range;

use super::{Cad, Decomposition, Reader};
use crate::algebraic::Level;
use crate::arith::Sign;
use crate::error::{Error, ErrorKind, Result};
use crate::lifting;
use crate::options::Options;
use crate::runtime::{self, budget, parallel};

/// How many cells one thread takes at a time.
const BATCH: usize = 1 << 14;

impl Cad {
    /// Calls `visit` with the path of each of these kept cells, and with the number of ancestors that
    /// it shares with the cell before.
    pub fn each_path(
        &self,
        level: Level,
        numbers: Range<usize>,
        mut visit: impl FnMut(&[usize], usize) -> Result<()>,
    ) -> Result<()> {
        let mut path = vec![usize::MAX; level];
        for number in numbers {
            let mut shared = level - 1;
            path[shared] = self.kept.as_ref().map_or(number, |kept| kept[shared][number]);
            while shared > 0 {
                let (layer, below) = (&self.tree.layers[shared], path[shared - 1]);
                if below != usize::MAX && layer.stack(below).contains(&path[shared]) {
                    break;
                }
                path[shared - 1] = layer.parent(path[shared]);
                shared -= 1;
            }
            visit(&path, shared)?;
        }
        Ok(())
    }
}

impl Decomposition {
    /// The rows, of `width` entries each, that `fill` appends for batches of these cells.
    fn rows<T: Send + 'static>(
        &self,
        (level, cells): (usize, Range<usize>),
        width: usize,
        options: &Options,
        fill: impl Fn(&Cad, Range<usize>, &mut Vec<T>) -> Result<()> + Send + Sync + 'static,
    ) -> Result<Vec<T>> {
        let (count, cad) = (self.cell_count(level)?, self.clone());
        if cells.start > cells.end || cells.end > count {
            let Range { start, end } = cells;
            let message =
                format!("the cells from {start} to before {end} are out of range: there are {count}");
            return Err(Error::new(ErrorKind::Range, message));
        }
        let work = move || {
            budget::phase("output");
            budget::reserve(cells.len() as f64 * width as f64 * size_of::<T>() as f64);
            let batch = |number: usize| {
                let start = cells.start + number * BATCH;
                let numbers = start..cells.end.min(start + BATCH);
                budget::check();
                budget::advance(numbers.len() as f64 / cells.len() as f64);
                let mut rows = Vec::with_capacity(numbers.len() * width);
                fill(&cad.0, numbers, &mut rows).unwrap_or_else(|error| budget::stop(error));
                rows
            };
            let mut all = Vec::with_capacity(cells.len() * width);
            parallel::in_order(cells.len().div_ceil(BATCH), batch, |rows| all.extend(rows));
            Ok(all)
        };
        runtime::run(|| options.limits(), work)
    }

    /// [`Self::rows`], where each row follows from the cell's path alone.
    fn rows_by_path<T: Send + 'static>(
        &self,
        (level, cells): (usize, Range<usize>),
        width: usize,
        options: &Options,
        row: fn(&Cad, &[usize], &mut Vec<T>),
    ) -> Result<Vec<T>> {
        self.rows((level, cells), width, options, move |cad, numbers, rows| {
            cad.each_path(level, numbers, |path, _| {
                row(cad, path, rows);
                Ok(())
            })
        })
    }

    /// The indices of some cells of a level, numbered as for [`Self::cell`]: `level` entries for each cell.
    pub fn indices(&self, level: usize, cells: Range<usize>, options: &Options) -> Result<Vec<u32>> {
        self.rows_by_path((level, cells), level, options, |cad, path, rows| rows.extend(cad.tree.index(path)))
    }

    /// The dimensions of some cells of a level.
    pub fn dimensions(&self, level: usize, cells: Range<usize>, options: &Options) -> Result<Vec<u32>> {
        self.rows_by_path((level, cells), 1, options, |cad, path, rows| {
            rows.push(lifting::dimension(&cad.tree.index(path)) as u32)
        })
    }

    /// [`Cell::truth`](super::Cell::truth) on some cells of a level: [`Self::formula_count`] entries for each.
    pub fn truths(&self, level: usize, cells: Range<usize>, options: &Options) -> Result<Vec<Option<bool>>> {
        self.rows_by_path((level, cells), self.formula_count(), options, |cad, path, rows| {
            rows.extend(cad.truth(path))
        })
    }

    /// [`Cell::sign`](super::Cell::sign) on some cells of a level: for each, an entry for each of [`Self::polynomials`].
    pub fn signs(&self, level: usize, cells: Range<usize>, options: &Options) -> Result<Vec<Option<Sign>>> {
        self.rows_by_path((level, cells), self.polynomials().len(), options, |cad, path, rows| {
            rows.extend((0..cad.projected().input.polynomials.len()).map(|input| cad.sign(path, input)))
        })
    }

    /// The sample points of some cells of a level as doubles: `level` entries for each cell.
    pub fn approximate_samples(
        &self,
        level: usize,
        cells: Range<usize>,
        options: &Options,
    ) -> Result<Vec<f64>> {
        self.rows((level, cells), level, options, move |cad, numbers, rows| {
            let mut reader = Reader::new(cad);
            cad.each_path(level, numbers, |path, _| {
                reader.seek(path);
                for own in 1..=level {
                    rows.push(reader.approx(own)?);
                }
                Ok(())
            })
        })
    }
}
