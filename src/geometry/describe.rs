//! A formula of polynomial relations for a union of cells.

use std::sync::Arc;

use super::coordinates::compose;
use super::set::relation;
use crate::algebraic::{FactorId, Table};
use crate::arith::Poly;
use crate::covering::effort::Attempt;
use crate::covering::intervals::{Bound, Range};
use crate::covering::search::Search;
use crate::decomposition::Cad;
use crate::elimination::{Fitted, Tree, define};
use crate::error::Result;
use crate::formula::{Formula, Name};
use crate::lifting::Record;
use crate::lifting::nullification::lazard_residue;
use crate::runtime::budget;

/// Makes formulae for trees over the first coordinates of a table, within one allowance.
pub struct Describer<'a> {
    table: &'a Arc<Table>,
    search: Search<'a>,
    names: &'a Arc<[Name]>,
    /// Each coordinate of the trees in terms of `names`.
    forms: &'a [Poly],
    hints: Vec<FactorId>,
}

impl<'a> Describer<'a> {
    /// The polynomials of `table` have `width` variables. `hints` are those likely to be of use.
    pub fn new(
        (table, width): (&'a Arc<Table>, usize),
        (names, forms): (&'a Arc<[Name]>, &'a [Poly]),
        hints: Vec<FactorId>,
        allowance: f64,
    ) -> Self {
        let mut search = Search::new(table, width);
        search.restart(allowance);
        Self { table, search, names, forms, hints }
    }

    /// A formula for the true leaves of `tree`.
    pub fn formula(&mut self, tree: &Tree) -> Attempt<Result<Formula>> {
        self.search.restart(self.search.effort.left);
        let (fitted, pool) =
            define(&mut self.search, self.table, tree, self.forms.len(), self.hints.clone())?;
        Ok(self.export(&fitted, &pool))
    }

    /// As [`Self::formula`], for an allowance without end.
    pub fn surely(&mut self, tree: &Tree) -> Result<Formula> {
        self.formula(tree).expect("an allowance without end")
    }

    fn export(&self, fitted: &Fitted, pool: &[FactorId]) -> Result<Formula> {
        match fitted {
            Fitted::Atom(number, signs) => {
                Ok(relation(self.names, compose(&self.table[pool[*number]], self.forms), *signs))
            }
            Fitted::Join(all, parts) => {
                let parts = parts.iter().map(|part| self.export(part, pool)).collect::<Result<_>>()?;
                if *all { Formula::and(parts) } else { Formula::or(parts) }
            }
        }
    }
}

/// The irreducible factors of a decomposition's input.
pub fn input_factors(cad: &Cad) -> Vec<FactorId> {
    cad.layout.factors.concat()
}

/// The tree that is true on `cells`, which are sorted numbers in the last layer of `cad`.
pub fn tree_of(cad: &Cad, cells: &[usize]) -> Tree {
    let paths: Vec<_> = cells.iter().map(|&cell| cad.tree.path(cad.tree.layers.len(), cell)).collect();
    subtree(cad, &paths, 0)
}

/// The tree over the cell of `level` that all `paths` go through.
fn subtree(cad: &Cad, paths: &[impl AsRef<[usize]>], level: usize) -> Tree {
    budget::check();
    if paths.is_empty() || level == cad.tree.layers.len() {
        return Tree::Leaf(Some(!paths.is_empty()));
    }
    let (layer, below) = (&cad.tree.layers[level], &paths[0].as_ref()[..level]);
    let stack = layer.stack(below.last().copied().unwrap_or(0));
    let section = |cell: usize| match stack.contains(&cell).then(|| layer.record(cell))? {
        Record::Section { factor, root } => Some(bound(cad, below, factor, root as usize)),
        Record::Sector(_) => None,
    };
    let mut rest = paths;
    let branch = |cell: usize| {
        let own;
        (own, rest) = rest.split_at(rest.partition_point(|path| path.as_ref()[level] == cell));
        let range = match section(cell) {
            None => {
                Range { lower: section(cell.wrapping_sub(1)), upper: section(cell + 1), closed: [false; 2] }
            }
            at => Range { lower: at, upper: at, closed: [true; 2] },
        };
        (range, subtree(cad, own, level + 1))
    };
    Tree::merged(stack.clone().map(branch), |child| matches!(child, Tree::Leaf(_)))
}

/// A section over the cell `below`. If it is of a Lazard residue, the bound names the nullified factor.
fn bound(cad: &Cad, below: &[usize], residue: FactorId, root: usize) -> Bound {
    let set = &cad.projected().set;
    let original = || {
        let point = cad.point(below).unwrap_or_else(|error| budget::stop(error));
        set.levels[below.len()].iter().copied().find(|&factor| lazard_residue(&point, factor) == residue)
    };
    Bound { factor: (!set.contains(residue)).then(original).flatten().unwrap_or(residue), residue, root }
}
