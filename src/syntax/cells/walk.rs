//! The cells in the order of their indices, with what is written about each ancestor made once.

use crate::algebraic::Point;
use crate::decomposition::Cad;
use crate::error::Result;
use crate::runtime::budget;

/// A format's view of the tree.
pub trait Visitor {
    /// What the format has to say about the last coordinate of a cell.
    type Part;
    fn part(&mut self, path: &[usize], point: &Point) -> Result<Self::Part>;
    /// A cell of the last level, with the parts of its ancestors and its own.
    fn leaf(&mut self, path: &[usize], parts: &[Self::Part]) -> Result<()>;
}

pub fn all_cells<V: Visitor>(built: &Cad, visitor: &mut V) -> Result<()> {
    descend(built, &built.point(&[])?, &mut Vec::new(), &mut Vec::new(), 1.0, visitor)
}

fn descend<V: Visitor>(
    built: &Cad,
    below: &Point,
    path: &mut Vec<usize>,
    parts: &mut Vec<V::Part>,
    share: f64,
    visitor: &mut V,
) -> Result<()> {
    if path.len() == built.tree.layers.len() {
        budget::advance(share);
        return visitor.leaf(path, parts);
    }
    let share = share / built.children(path).count() as f64;
    for cell in built.children(path) {
        budget::check();
        let point = built.point_above(below, cell)?;
        path.push(cell);
        parts.push(visitor.part(path, &point)?);
        descend(built, &point, path, parts, share, visitor)?;
        path.pop();
        parts.pop();
    }
    Ok(())
}

pub fn one_cell<V: Visitor>(built: &Cad, path: &[usize], visitor: &mut V) -> Result<()> {
    let point = built.point(path)?;
    let parts: Result<Vec<_>> =
        (1..=path.len()).map(|level| visitor.part(&path[..level], point.prefix(level))).collect();
    visitor.leaf(path, &parts?)
}

/// The items with `separator` between them.
pub fn joined<T: std::fmt::Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    use std::fmt::Write;
    let mut text = String::new();
    for (place, item) in items.into_iter().enumerate() {
        _ = write!(text, "{}{item}", if place == 0 { "" } else { separator });
    }
    text
}
