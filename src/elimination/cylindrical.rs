//! The cylindrical form of an answer, with indexed roots.

use std::sync::Arc;

use super::eliminate::{Eliminator, presentable};
use super::truth_tree::Tree;
use crate::algebraic::Table;
use crate::arith::Poly;
use crate::covering::intervals::{Bound, Range};
use crate::covering::order::attempts;
use crate::error::Result;
use crate::formula::{Name, Relation};

/// `variable` compared with the distinct real root numbered `root`, from 1, of `poly`, of which it
/// is the last variable.
#[derive(Debug)]
pub(crate) struct RootAtom {
    pub variable: usize,
    pub relation: Relation,
    pub poly: Poly,
    pub root: usize,
}

#[derive(Debug)]
pub(crate) enum Region {
    Atom(RootAtom),
    /// A conjunction if the flag is set, else a disjunction.
    Join(bool, Vec<Region>),
}

/// A formula that bounds each variable by roots of polynomials in it and the earlier ones.
/// Cloning is cheap.
#[derive(Clone, Debug)]
pub struct CylindricalFormula {
    pub(crate) names: Arc<[Name]>,
    pub(crate) region: Arc<Region>,
}

impl CylindricalFormula {
    /// The variables, base first.
    pub fn variables(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|name| &**name)
    }
}

pub fn cylindrical(mut eliminator: Eliminator) -> Result<CylindricalFormula> {
    let (goal, order) = ([eliminator.term, eliminator.assumption], eliminator.listed_variables());
    let table = Table::default();
    let mut search = eliminator.search(&table);
    let tree = attempts(eliminator.ranks.clone())
        .find_map(|attempt| eliminator.tree(&mut search, goal, &order, &attempt).ok());
    let region = region(&table, &simplified(tree.expect("attempts without end")), 0, order.len());
    let names = order.iter().map(|&variable| eliminator.import.names[variable].clone()).collect();
    Ok(CylindricalFormula { names, region: Arc::new(region) })
}

/// The tree in which neighbours with the same description have become one. That description is
/// right at each of their points, though its roots need not be continuous across them.
fn simplified(tree: Tree) -> Tree {
    match tree {
        Tree::Leaf(value) => Tree::Leaf(Some(value == Some(true))),
        Tree::Branch(branches) => {
            Tree::merged(branches.into_iter().map(|(range, child)| (range, simplified(child))), |_| true)
        }
    }
}

fn join(all: bool, parts: impl IntoIterator<Item = Region>) -> Region {
    let mut flat = Vec::new();
    for part in parts {
        match part {
            Region::Join(kind, inner) if kind == all => flat.extend(inner),
            other => flat.push(other),
        }
    }
    if flat.len() == 1 { flat.remove(0) } else { Region::Join(all, flat) }
}

fn region(table: &Table, tree: &Tree, variable: usize, dimension: usize) -> Region {
    let Tree::Branch(branches) = tree else {
        return Region::Join(*tree == Tree::Leaf(Some(true)), Vec::new());
    };
    let places: Vec<usize> = (0..dimension).collect();
    let atom = |bound: Option<Bound>, relation| {
        let Bound { residue, root, .. } = bound?;
        let poly = presentable(table[residue].rename(dimension, &places)).0;
        Some(Region::Atom(RootAtom { variable, relation, poly, root }))
    };
    let branch = |(Range { lower, upper, closed }, child): &(Range, Tree)| {
        let ends = if lower == upper {
            [atom(*lower, Relation::Equal), None]
        } else {
            [
                atom(*lower, if closed[0] { Relation::GreaterEqual } else { Relation::Greater }),
                atom(*upper, if closed[1] { Relation::LessEqual } else { Relation::Less }),
            ]
        };
        join(true, ends.into_iter().flatten().chain([region(table, child, variable + 1, dimension)]))
    };
    join(false, branches.iter().filter(|(_, child)| *child != Tree::Leaf(Some(false))).map(branch))
}
