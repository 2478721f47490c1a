//! A finished decomposition.

use std::sync::Arc;

use super::projected::require_level;
use super::reading::ReadAhead;
use super::{Cell, Extent, ProjectedProblem, Projection};
use crate::algebraic::{Level, Point};
use crate::arith::Sign;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::Polynomial;
use crate::lifting::{self, Record, SignLayout, Tree};
use crate::runtime::budget;

/// A cylindrical algebraic decomposition, with the induced ones of lower levels. Cloning is cheap,
/// and any number of threads may read one.
#[derive(Clone)]
pub struct Decomposition(pub(crate) Arc<Cad>);

/// A cell is named here by its path: its number in the tree and those of its ancestors, base first.
pub(crate) struct Cad {
    pub projection: Projection,
    pub layout: SignLayout,
    /// Whole stacks, since a cell's neighbours bound it, even if they are not wanted.
    pub tree: Tree,
    pub extent: Extent,
    /// For a sub-decomposition, the numbers in the tree of its cells and their ancestors.
    pub kept: Option<Vec<Vec<usize>>>,
    pub(super) read: ReadAhead,
}

impl From<Cad> for Decomposition {
    fn from(built: Cad) -> Self {
        Self(Arc::new(built))
    }
}

impl Cad {
    pub fn new(projection: Projection, layout: SignLayout, tree: Tree, extent: Extent) -> Self {
        let mut built = Self { projection, layout, tree, extent, kept: None, read: ReadAhead::default() };
        if !built.extent.is_everything() {
            built.kept = Some(built.wanted_cells());
        }
        built
    }

    fn wanted_cells(&self) -> Vec<Vec<usize>> {
        let (Extent { level, least_dimension, base_cells, .. }, test) =
            (&self.extent, self.extent.sign_test(self.projected()));
        let mut kept = vec![Vec::new(); *level];
        for cell in 0..self.tree.layers[level - 1].len() {
            if cell % 4096 == 0 {
                budget::reserve(16.0 * kept[level - 1].len() as f64);
            }
            let path = self.tree.path(*level, cell);
            let index = self.tree.index(&path);
            if lifting::dimension(&index) >= *least_dimension
                && base_cells.as_ref().is_none_or(|range| range.contains(&index[0]))
                && test.as_ref().is_none_or(|test| test(&|input| self.sign(&path, input)))
            {
                kept.iter_mut()
                    .zip(path)
                    .filter(|(kept, cell)| kept.last() != Some(cell))
                    .for_each(|(kept, cell)| kept.push(cell));
            }
        }
        kept
    }

    pub fn projected(&self) -> &ProjectedProblem {
        &self.projection.0
    }

    /// The number of kept cells of a level.
    pub fn count(&self, level: Level) -> usize {
        self.kept.as_ref().map_or(self.tree.layers[level - 1].len(), |kept| kept[level - 1].len())
    }

    /// The place of a cell of the tree among the kept cells of its level, or the place it would have.
    pub fn rank(&self, level: Level, cell: usize) -> std::result::Result<usize, usize> {
        self.kept.as_ref().map_or(Ok(cell), |kept| kept[level - 1].binary_search(&cell))
    }

    /// The kept cells over the cell with this path; the empty path stands below the line.
    pub fn children(&self, path: &[usize]) -> impl Iterator<Item = usize> + use<'_> {
        let level = path.len() + 1;
        let stack = self
            .tree
            .layers
            .get(level - 1)
            .map_or(0..0, |layer| layer.stack(path.last().copied().unwrap_or(0)));
        stack.filter(move |&cell| self.rank(level, cell).is_ok())
    }

    pub fn sign(&self, path: &[usize], input: usize) -> Option<Sign> {
        self.layout.sign(input, |level| {
            let stride = self.layout.stride(level);
            path.get(level - 1).map(|cell| &self.tree.layers[level - 1].signs[cell * stride..][..stride])
        })
    }

    /// The truth of each formula item on a cell, where it is known to be constant.
    pub fn truth(&self, path: &[usize]) -> Vec<Option<bool>> {
        let (input, mut values) = (&self.projected().input, Vec::new());
        if input.formulae.is_empty() {
            return values;
        }
        input.circuit.evaluate(|number| self.sign(path, number), &mut values);
        input.formulae.iter().map(|&gate| values[gate]).collect()
    }

    /// The last cell of a path, with the cells below and above it in its stack.
    pub fn with_neighbours(&self, path: &[usize]) -> (Option<Record>, Record, Option<Record>) {
        let (layer, cell) = (&self.tree.layers[path.len() - 1], path[path.len() - 1]);
        let stack = layer.stack(path.len().checked_sub(2).map_or(0, |below| path[below]));
        let record = |cell: usize| stack.contains(&cell).then(|| layer.record(cell));
        (record(cell.wrapping_sub(1)), layer.record(cell), record(cell + 1))
    }

    /// The sample of cell number `cell` of the tree, which lies over the sample `below`.
    pub fn point_above<'t>(&self, below: &Point<'t>, cell: usize) -> Result<Point<'t>> {
        Self::extend(below, self.tree.layers[below.len()].record(cell))
    }

    pub fn extend<'t>(below: &Point<'t>, record: Record) -> Result<Point<'t>> {
        match record {
            Record::Sector(sample) => Ok(below.with_rational(sample)),
            Record::Section { factor, root } => below
                .with_root(factor, root as usize)
                .ok_or_else(|| Error::new(ErrorKind::BadFile, "a section names a root that does not exist")),
        }
    }

    pub fn point(&self, path: &[usize]) -> Result<Point<'_>> {
        path.iter().try_fold(Point::origin(&self.projected().set.table), |below, &cell| {
            self.point_above(&below, cell)
        })
    }
}

impl Decomposition {
    /// The projection that was lifted: after a fallback, the one fallen back on.
    pub fn projection(&self) -> &Projection {
        &self.0.projection
    }

    /// The variables of the cells, base first.
    pub fn variables(&self) -> Vec<&str> {
        self.projection().variables()[..self.levels()].to_vec()
    }

    /// The input polynomials: each polynomial item, and each distinct one of an atom as `left - right`.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.0.projected().input.polynomials
    }

    /// The number of formula items.
    pub fn formula_count(&self) -> usize {
        self.0.projected().input.formulae.len()
    }

    /// As [`Projection::invariance`].
    pub fn invariance(&self) -> &'static str {
        self.projection().invariance()
    }

    /// As [`Projection::operator`].
    pub fn operator(&self) -> &'static str {
        self.projection().operator()
    }

    /// Why the method asked for gave way to a complete one, if it did.
    pub fn fallback(&self) -> Option<&str> {
        self.0.projected().account.fallback.as_deref()
    }

    /// As [`Projection::notes`].
    pub fn notes(&self) -> &[String] {
        self.projection().notes()
    }

    /// The level of the cells: how many coordinates each has.
    pub fn levels(&self) -> usize {
        self.0.tree.layers.len()
    }

    /// The number of cells of the induced decomposition of a level, from 1.
    pub fn cell_count(&self, level: usize) -> Result<usize> {
        require_level(level, self.levels())?;
        Ok(self.0.count(level))
    }

    /// The number of cells on each level, the line first.
    pub fn cells_per_level(&self) -> Vec<usize> {
        (1..=self.levels()).map(|level| self.0.count(level)).collect()
    }

    /// Cell number `number`, from 0 in the order of indices, of a level.
    pub fn cell(&self, level: usize, number: usize) -> Result<Cell> {
        let count = self.cell_count(level)?;
        if number < count {
            Ok(self.numbered(level, number))
        } else {
            Err(Error::range("cell", number, count))
        }
    }

    fn numbered(&self, level: Level, number: usize) -> Cell {
        let cell = self.0.kept.as_ref().map_or(number, |kept| kept[level - 1][number]);
        Cell { of: self.clone(), path: self.0.tree.path(level, cell) }
    }

    /// The cells of the last level, in the order of their indices.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = Cell> + '_ {
        (0..self.0.count(self.levels())).map(|number| self.numbered(self.levels(), number))
    }

    /// The cell with this index, of any level.
    pub fn find(&self, index: &[u32]) -> Result<Cell> {
        require_level(index.len(), self.levels())?;
        let mut path = smallvec::SmallVec::new();
        for (layer, &entry) in self.0.tree.layers.iter().zip(index) {
            let cell = layer.stack(path.last().copied().unwrap_or(0)).nth((entry as usize).wrapping_sub(1));
            let cell = cell.filter(|&cell| self.0.rank(path.len() + 1, cell).is_ok());
            path.push(cell.ok_or_else(|| {
                Error::new(ErrorKind::Range, format!("there is no cell with the index {index:?}"))
            })?);
        }
        Ok(Cell { of: self.clone(), path })
    }
}
