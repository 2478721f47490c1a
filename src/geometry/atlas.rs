//! A decomposition for a set, in coordinates in which its adjacency can be proved.

use std::sync::Arc;

use super::adjacency::{Adjacency, Obstacle};
use super::coordinates::{Coordinates, compose, evaluate};
use super::describe::{Describer, input_factors};
use super::set::{Set, relation};
use crate::algebraic::Algebraic;
use crate::arith::Poly;
use crate::decomposition::{Cad, Decomposition, decompose};
use crate::error::{Error, Result};
use crate::formula::{Item, Name, Problem};
use crate::options::{Invariance, Options, Wanted};
use crate::runtime::budget;
use crate::solving::Value;

/// Which cells an atlas has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// All of them, and the closure of each is a union of cells.
    Space,
    /// Those of the set.
    Set,
    /// Those of an open set that have one of the two highest dimensions. The others do not hold it
    /// together, since no subset of codimension two separates a manifold.
    Generic,
}

pub struct Atlas {
    /// The variables of the set.
    pub names: Arc<[Name]>,
    /// From those to the variables of the decomposition.
    pub coordinates: Coordinates,
    pub scope: Scope,
    pub adjacency: Adjacency,
}

impl Atlas {
    /// The atlas of a set without quantifiers. It starts from the order of `options`, or the best one.
    ///
    /// A change of the first `k` coordinates commutes with the projection down to level `k`. So it
    /// keeps what earlier changes did for the levels above, and each level takes finitely many.
    pub fn new(set: &Set, scope: Scope, options: &Options) -> Result<Self> {
        let (names, mut own) = (&set.names, Options::new());
        own.order = Some(options.order.clone().unwrap_or_else(|| "auto".into()));
        own.cells = if scope == Scope::Space { Wanted::All } else { Wanted::True };
        own.layers = (scope == Scope::Generic).then_some(2);
        let mut coordinates = Coordinates::identity(names.len());
        let mut culprits: Vec<Vec<Poly>> = vec![Vec::new(); names.len()];
        loop {
            let mut atom = |poly, signs| relation(names, compose(&poly, &coordinates.old), signs);
            let items = vec![Item::Formula(set.formula_with(&mut atom)?)];
            let problem = Problem { order: Some(Arc::clone(names)), items };
            let attempt = || {
                let cells = decompose(&problem, &own)?;
                let adjacency = Adjacency::new(&cells).and_then(|adjacency| match scope {
                    Scope::Space => adjacency.frontier().map(|()| adjacency),
                    _ => Ok(adjacency),
                });
                Ok((cells, adjacency))
            };
            let outcome: Result<_> =
                budget::provisional(attempt, |outcome| matches!(outcome, Ok((_, Ok(_)))));
            let (cells, adjacency) = outcome?;
            let place = |name: &&str| names.iter().position(|own| **own == **name);
            let order: Vec<usize> = cells.variables().iter().filter_map(place).collect();
            if order.len() < cells.levels() {
                let stranger = cells.variables().into_iter().find(|name| place(name).is_none());
                return Err(Error::invalid(format!(
                    "the variable `{}` of the order is not in the formula",
                    stranger.unwrap_or_default()
                )));
            }
            (coordinates, own.order) = (coordinates.then(&Coordinates::permutation(&order)), None);
            match adjacency {
                Ok(adjacency) => return Ok(Self { names: Arc::clone(names), coordinates, scope, adjacency }),
                Err(Obstacle { nullified: None, .. }) => own.invariance = Some(Invariance::Sign),
                Err(Obstacle { nullified: Some(factor), level, .. }) => {
                    culprits[..level - 1].iter_mut().for_each(Vec::clear);
                    culprits[level - 1].push(cells.0.projected().set.table[factor].clone());
                    let inputs: Vec<Poly> =
                        set.polys().iter().map(|p| compose(p, &coordinates.old)).collect();
                    let change = Coordinates::avoiding(&culprits[level - 1], level, &inputs);
                    culprits.iter_mut().flatten().for_each(|poly| *poly = compose(poly, &change.old));
                    coordinates = coordinates.then(&change);
                }
            }
        }
    }

    /// The atlas of the set on which all formulae of a decomposition hold.
    pub fn of(cells: &Decomposition, options: &Options) -> Result<Self> {
        if cells.levels() < cells.0.projected().variables.len() || cells.levels() == 0 {
            return Err(Error::invalid("components need the cells of all variables; leave out `level`"));
        }
        let names: Arc<[Name]> = cells.0.projected().variables[..cells.levels()].into();
        let coordinates = Coordinates::identity(names.len());
        Ok(Self { names, coordinates, scope: Scope::Set, adjacency: cells.adjacency(options)? })
    }

    pub fn cad(&self) -> &Cad {
        &self.adjacency.of.0
    }

    /// The numbers in the tree of the cells from the base up to `cell`, of the last level.
    pub fn path(&self, cell: usize) -> smallvec::SmallVec<[usize; 8]> {
        self.cad().tree.path(self.names.len(), cell)
    }

    pub fn dimension(&self, cell: usize) -> usize {
        crate::lifting::dimension(&self.cad().tree.index(&self.path(cell)))
    }

    /// The sample of a cell of the last level, in the set's own variables.
    pub fn sample(&self, cell: usize) -> Result<Vec<Value>> {
        let point = self.cad().point(&self.path(cell))?;
        self.values(&(1..=point.len()).map(|level| point.prefix(level).algebraic()).collect::<Vec<_>>())
    }

    /// A point of the decomposition in the set's own variables.
    pub fn values(&self, point: &[Algebraic]) -> Result<Vec<Value>> {
        let values = self.names.iter().zip(evaluate(&self.coordinates.old, point)?);
        Ok(values.map(|(name, value)| Value::of(name.clone(), &value)).collect())
    }

    /// What makes formulae in the set's own variables for unions of cells.
    pub fn describer(&self, allowance: f64) -> Describer<'_> {
        let (table, hints) = (&self.cad().projected().set.table, input_factors(self.cad()));
        Describer::new((table, self.names.len()), (&self.names, &self.coordinates.new), hints, allowance)
    }
}

/// For each cell of the last layer of the tree, whether it is kept and all formulae hold on it.
pub fn members(cad: &Cad) -> Vec<bool> {
    let level = cad.tree.layers.len();
    let mut members = super::adjacency::kept(cad, level);
    if cad.extent.cells != Wanted::True {
        for (cell, member) in members.iter_mut().enumerate().filter(|(_, member)| **member) {
            budget::check();
            *member = cad.truth(&cad.tree.path(level, cell)).iter().all(|&truth| truth == Some(true));
        }
    }
    members
}
