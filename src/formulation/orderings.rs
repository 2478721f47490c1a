//! Orders of the variables: those that the user allows, and Brown's.

use std::ops::Range;
use std::sync::Arc;

use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::formula::{Name, Problem};
use crate::options::{Heuristic, Options, one_of};
use crate::runtime::budget;
use crate::syntax::cad;

/// The numbers of the variables, base first.
pub(super) type Order = Vec<usize>;

/// The variables in ordered blocks. An order may permute each block.
#[derive(Clone)]
pub(super) struct Blocks {
    pub names: Arc<[Name]>,
    blocks: Vec<Range<usize>>,
}

impl Blocks {
    fn new(lists: Vec<Vec<Name>>) -> Result<Self> {
        let names = lists.concat();
        Problem::new().set_order(&names)?;
        let mut end = 0;
        let range = |list: &Vec<Name>| {
            end += list.len();
            end - list.len()..end
        };
        Ok(Self { names: names.into(), blocks: lists.iter().map(range).collect() })
    }

    fn fixed(names: &[Name]) -> Result<Self> {
        Self::new(names.iter().map(|name| vec![Arc::clone(name)]).collect())
    }

    /// The orders that the problem and the options allow, and the heuristic that `order` names.
    pub fn allowed(problem: &Problem, options: &Options) -> Result<(Self, Option<Heuristic>)> {
        let known = || problem.order.as_ref().map_or_else(|| problem.variables(), |order| Ok(order.to_vec()));
        let mut heuristic = None;
        if let Some(text) = options.order.as_deref() {
            let is_sole_variable = matches!(&known()?[..], [only] if **only == *text);
            heuristic = one_of(text, &Heuristic::NAMES).filter(|_| !is_sole_variable);
            if is_sole_variable || (heuristic.is_none() && !text.eq_ignore_ascii_case("auto")) {
                if options.blocks.is_some() {
                    return Err(Error::invalid(
                        "`blocks` cannot go with an `order` that lists the variables",
                    ));
                }
                return Ok((Self::fixed(&listed(text, &problem.variables()?)?)?, None));
            }
        }
        let blocks = match (&options.blocks, &problem.order) {
            (Some(text), _) => Self::new(parse_blocks(text)?),
            (None, Some(order)) if options.order.is_none() => Self::fixed(order),
            (None, _) => Self::new(vec![known()?]),
        };
        Ok((blocks?, heuristic))
    }

    /// The blocks that allow `order` alone, with the variables numbered as before.
    pub fn frozen(&self) -> Self {
        Self { names: Arc::clone(&self.names), blocks: self.given().into_iter().map(|v| v..v + 1).collect() }
    }

    pub fn given(&self) -> Order {
        (0..self.names.len()).collect()
    }

    pub fn named(&self, order: &[usize]) -> Arc<[Name]> {
        order.iter().map(|&variable| Arc::clone(&self.names[variable])).collect()
    }

    /// How many orders there are, up to the largest `u64`.
    pub fn count(&self) -> u64 {
        self.blocks.iter().flat_map(|block| 1..=block.len() as u64).fold(1, u64::saturating_mul)
    }

    /// The places whose variable may move up to `place` once those above it are settled.
    pub fn rivals(&self, place: usize) -> Range<usize> {
        self.blocks.iter().find(|block| block.contains(&place)).map_or(place, |block| block.start)..place + 1
    }

    /// Every order, lexicographically.
    pub fn all(&self) -> impl Iterator<Item = Order> {
        std::iter::successors(Some(self.given()), |order| {
            let mut next = order.clone();
            self.blocks.iter().rev().any(|block| permute(&mut next[block.clone()])).then_some(next)
        })
    }

    /// Brown's order ("Companion to the tutorial: cylindrical algebraic decomposition", 2004): a
    /// variable is projected earlier if its degree is lower, then if the terms that hold it are of
    /// lower total degree, then if they are fewer.
    pub fn brown(&self, polys: &[Poly]) -> Order {
        let mut keys = vec![(0, 0, 0_u64); self.names.len()];
        for poly in polys {
            budget::check();
            for (_, exponents) in poly.terms() {
                let total: u32 = exponents.iter().sum();
                for (key, &exponent) in keys.iter_mut().zip(&exponents).filter(|(_, e)| **e > 0) {
                    *key = (key.0.max(exponent), key.1.max(total), key.2 + 1);
                }
            }
        }
        let mut order = self.given();
        for block in &self.blocks {
            order[block.clone()].sort_by_key(|&variable| std::cmp::Reverse(keys[variable]));
        }
        order
    }
}

/// Steps to the next permutation. From the last it goes to the first, and returns false.
fn permute(items: &mut [usize]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else {
        items.reverse();
        return false;
    };
    let next = items.iter().rposition(|&item| item > items[pivot]).expect("a larger item");
    items.swap(pivot, next);
    items[pivot + 1..].reverse();
    true
}

/// The variables that the option `order` lists. One unknown word is more likely a misspelt heuristic.
fn listed(text: &str, occurring: &[Name]) -> Result<Vec<Name>> {
    let names = cad::order(text);
    let misspelt = match &names {
        Ok(names) => names.len() == 1 && !occurring.is_empty() && !occurring.contains(&names[0]),
        Err(_) => !text.contains(['<', '>']),
    };
    if misspelt {
        let heuristics = Heuristic::NAMES.map(|(name, _)| name).join(", ");
        return Err(Error::invalid(format!(
            "`{text}` is no value for `order`, which takes the variables as in x<y<z, auto, {heuristics}"
        )));
    }
    names
}

/// Reads `x,y < z`, or `z > {x,y}`.
fn parse_blocks(text: &str) -> Result<Vec<Vec<Name>>> {
    let bad =
        || Error::invalid(format!("`{text}` is no value for `blocks`, which takes a list such as x,y<z"));
    let (mut blocks, mut name, mut directions) = (vec![Vec::new()], String::new(), Vec::new());
    let (mut quoted, mut indexed) = (false, false);
    for character in text.chars().map(Some).chain([None]) {
        match character {
            Some(inner) if inner == '`' || quoted => {
                quoted ^= inner == '`';
                name.push(inner);
            }
            Some(inner) if indexed || (inner == '[' && !name.trim().is_empty()) => {
                indexed = inner != ']';
                name.push(inner);
            }
            Some('{' | '}' | '[' | ']') => {}
            Some(',' | '<' | '>') | None => {
                let names = cad::order(&std::mem::take(&mut name)).ok().filter(|names| names.len() == 1);
                blocks.last_mut().expect("a block").extend(names.ok_or_else(bad)?);
                if let Some(direction @ ('<' | '>')) = character {
                    directions.push(direction);
                    blocks.push(Vec::new());
                }
            }
            Some(other) => name.push(other),
        }
    }
    directions.dedup();
    match directions[..] {
        ['>'] => blocks.reverse(),
        [_, _, ..] => return Err(bad()),
        _ => {}
    }
    Ok(blocks)
}
