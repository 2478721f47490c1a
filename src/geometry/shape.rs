//! The dimension of a set, whether it is bounded, open or closed, and its closure, interior and boundary.

use std::sync::Arc;

use super::atlas::{Atlas, Scope, members};
use super::components::Components;
use super::describe::tree_of;
use super::set::{Set, is_satisfiable, no_variables, relation, stated};
use super::sweep::is_bounded;
use crate::algebraic::Table;
use crate::elimination::{Question, Tree};
use crate::error::Result;
use crate::formula::{Formula, Name};
use crate::options::Options;
use crate::runtime::{self, budget};
use crate::simplify::signs::NONZERO;

/// The set of the values of its free variables at which a formula holds. Cloning is cheap.
///
/// Each question is computed when it is asked, under the limits in its options.
#[derive(Clone, Debug)]
pub struct Shape {
    formula: Formula,
    names: Arc<[Name]>,
}

/// How a cell lies to a set.
#[derive(Clone, Copy)]
struct Position {
    inside: bool,
    /// Whether it lies in the closure of the set and in that of the complement.
    on_boundary: bool,
}

impl Shape {
    /// The set on which the formula of `question` and its assumption hold.
    pub fn new(question: &Question) -> Result<Self> {
        let question = question.clone();
        let (formula, names) = runtime::call(move || stated(&question))?;
        if names.is_empty() { Err(no_variables()) } else { Ok(Self { formula, names }) }
    }

    /// The variables: those that the question declares, then the others as they first occur.
    pub fn variables(&self) -> Vec<&str> {
        self.names.iter().map(|name| &**name).collect()
    }

    fn ask<T: Send + 'static>(
        &self,
        options: &Options,
        work: impl FnOnce(&Self, &Options) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (shape, own) = (self.clone(), options.clone());
        runtime::run(|| options.limits(), move || work(&shape, &own))
    }

    fn plain(&self) -> Result<Set> {
        Set::without_quantifiers(&self.formula, &self.names)
    }

    /// The greatest dimension of any part of the set, or -1 if it is empty.
    pub fn dimension(&self, options: &Options) -> Result<i32> {
        self.ask(options, |shape, _| {
            let (set, count) = (Set::new(&shape.formula, &shape.names)?, shape.names.len());
            if !set.has_quantifiers() && has_interior(&set)? {
                return Ok(count as i32);
            }
            budget::phase("finding the dimension");
            Ok(dimension(&set.tree(&Table::default(), count).0, count).map_or(-1, |found| found as i32))
        })
    }

    /// Whether the set lies within some ball.
    pub fn is_bounded(&self, options: &Options) -> Result<bool> {
        self.ask(options, |shape, _| is_bounded(&shape.formula, &shape.names))
    }

    /// Whether the set holds none of its boundary.
    pub fn is_open(&self, options: &Options) -> Result<bool> {
        self.ask(options, |shape, options| shape.has_boundary_on_one_side(false, options))
    }

    /// Whether the set holds all of its boundary.
    pub fn is_closed(&self, options: &Options) -> Result<bool> {
        self.ask(options, |shape, options| shape.has_boundary_on_one_side(true, options))
    }

    fn has_boundary_on_one_side(&self, inside: bool, options: &Options) -> Result<bool> {
        let set = self.plain()?;
        if set.is_plainly(inside) {
            Ok(true)
        } else if set.is_plainly(!inside) || (!inside && !has_interior(&set)?) {
            // The space is connected, so only it and the empty set have no boundary.
            Ok(!is_satisfiable(&set.formula()?)? || !is_satisfiable(&set.formula()?.not()?)?)
        } else {
            let atlas = Atlas::new(&set, Scope::Space, options)?;
            Ok(positions(&atlas).iter().all(|cell| !cell.on_boundary || cell.inside == inside))
        }
    }

    /// A formula for the set with its limit points.
    pub fn closure(&self, options: &Options) -> Result<Formula> {
        self.ask(options, |shape, options| match shape.plain()? {
            set if set.is_plainly(true) => set.formula(),
            set => union(&set, options, |cell| cell.inside || cell.on_boundary),
        })
    }

    /// A formula for the points around which the set holds a whole ball.
    pub fn interior(&self, options: &Options) -> Result<Formula> {
        self.ask(options, |shape, options| match shape.plain()? {
            set if set.is_plainly(false) => set.formula(),
            set if !has_interior(&set)? => Ok(Formula::constant(false)),
            set => union(&set, options, |cell| cell.inside && !cell.on_boundary),
        })
    }

    /// A formula for the closure without the interior.
    pub fn boundary(&self, options: &Options) -> Result<Formula> {
        self.ask(options, |shape, options| match shape.plain()? {
            set if set.is_plainly(true) && !has_interior(&set)? => set.formula(),
            set => union(&set, options, |cell| cell.on_boundary),
        })
    }

    /// The connected components.
    pub fn components(&self, options: &Options) -> Result<Components> {
        self.ask(options, |shape, options| Components::of_set(&shape.plain()?, options))
    }
}

/// Whether a set without quantifiers holds a ball: then it has a point where no polynomial vanishes.
fn has_interior(set: &Set) -> Result<bool> {
    is_satisfiable(&set.formula_with(&mut |poly, signs| relation(&set.names, poly, signs & NONZERO))?)
}

/// The dimension of the true part of a tree of so many levels, unless that is empty.
fn dimension(tree: &Tree, levels: usize) -> Option<usize> {
    match tree {
        Tree::Leaf(truth) => (*truth == Some(true)).then_some(levels),
        Tree::Branch(branches) => branches
            .iter()
            .filter_map(|(range, child)| {
                let is_section = range.lower.is_some() && range.lower == range.upper;
                Some(dimension(child, levels - 1)? + usize::from(!is_section))
            })
            .max(),
    }
}

/// How each cell of the last level lies to the set.
fn positions(atlas: &Atlas) -> Vec<Position> {
    let position = |inside| Position { inside, on_boundary: false };
    let mut cells: Vec<Position> = members(atlas.cad()).into_iter().map(position).collect();
    atlas.adjacency.each_pair(atlas.names.len(), |upper, lower| {
        cells[lower].on_boundary |= cells[upper].inside != cells[lower].inside;
    });
    cells
}

/// A formula for the cells that lie to the set as `wanted`.
fn union(set: &Set, options: &Options, wanted: fn(Position) -> bool) -> Result<Formula> {
    let atlas = Atlas::new(set, Scope::Space, options)?;
    let cells = positions(&atlas).into_iter().enumerate().filter(|&(_, position)| wanted(position));
    let tree = tree_of(atlas.cad(), &cells.map(|(cell, _)| cell).collect::<Vec<_>>());
    budget::phase("describing the set");
    atlas.describer(f64::INFINITY).surely(&tree)
}
