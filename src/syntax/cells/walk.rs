//! The cells in the order of their indices, with what is written about each ancestor made once.

use crate::algebraic::Level;
use crate::decomposition::{Cad, Reader};
use crate::error::Result;
use crate::runtime::budget;

/// How many cells are written between two looks at the limits, if their samples are quick to find.
const BATCH: usize = 64;

/// A format's view of the tree.
pub trait Visitor {
    /// What the format has to say about one coordinate of a cell.
    type Part: Default;
    /// Replaces `part` by that of the coordinate of this level, where the reader stands.
    fn part(&mut self, reader: &mut Reader, level: Level, part: &mut Self::Part) -> Result<()>;
    /// A cell of the last level, with the parts of its ancestors and its own.
    fn leaf(&mut self, path: &[usize], parts: &[Self::Part]) -> Result<()>;
}

fn visitor_of<'a, V: Visitor>(
    cad: &'a Cad,
    level: Level,
    visitor: &'a mut V,
) -> impl FnMut(&[usize], usize) -> Result<()> {
    let (mut reader, mut parts): (_, Vec<V::Part>) =
        (Reader::new(cad), (0..level).map(|_| Default::default()).collect());
    move |path, shared| {
        reader.seek(path);
        (shared..level).try_for_each(|below| visitor.part(&mut reader, below + 1, &mut parts[below]))?;
        visitor.leaf(path, &parts)
    }
}

pub fn all_cells<V: Visitor>(cad: &Cad, visitor: &mut V) -> Result<()> {
    let level = cad.tree.layers.len();
    let (count, mut visit, mut done) = (cad.count(level), visitor_of(cad, level, visitor), 0);
    cad.each_path(level, 0..count, |path, shared| {
        done += 1;
        if done % BATCH == 0 {
            budget::check();
            budget::advance(BATCH as f64 / count as f64);
        }
        visit(path, shared)
    })
}

pub fn one_cell<V: Visitor>(cad: &Cad, path: &[usize], visitor: &mut V) -> Result<()> {
    visitor_of(cad, path.len(), visitor)(path, 0)
}

/// Appends the items to `text`, with `separator` between them.
#[inline]
pub fn join<T>(
    text: &mut Vec<u8>,
    items: impl IntoIterator<Item = T>,
    separator: &str,
    mut append: impl FnMut(&mut Vec<u8>, T),
) {
    for (place, item) in items.into_iter().enumerate() {
        if place > 0 {
            text.extend(separator.as_bytes());
        }
        append(text, item);
    }
}

/// Appends a number as JSON has it. For a double that is the shortest text that reads back as it.
#[inline]
pub fn append_number(text: &mut Vec<u8>, number: impl serde::Serialize) {
    serde_json::to_writer(text, &number).expect("a number, and room in memory");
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
