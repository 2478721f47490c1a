//! The solved form of an answer: bounds on each variable in terms of the earlier ones.
//!
//! A covering gives the set as nested intervals ([`nest`]). These are merged and simplified
//! ([`merging`], [`chains`]), where each change is only a guess until another covering has confirmed it
//! ([`agreement`]). [`outline`] turns the result into the public types.

mod agreement;
mod chains;
mod merging;
mod nest;
mod outline;

use std::sync::Arc;

use super::eliminate::Eliminator;
use crate::algebraic::{Point, Table};
use crate::covering::order::attempts;
use crate::error::Result;
use crate::formula::{Name, Polynomial, Relation};
use crate::runtime::budget;
use agreement::Judge;
use nest::Nest;

/// An end of the interval of one variable, in terms of the earlier variables.
#[derive(Clone, Debug)]
pub enum End {
    /// `(offset + factor*sqrt(radicand))/denominator`, with integer coefficients.
    Explicit {
        /// The part without a square root.
        offset: Polynomial,
        /// Zero if there is no square root.
        factor: Polynomial,
        /// Never negative where the end is used.
        radicand: Polynomial,
        /// Never zero where the end is used.
        denominator: Polynomial,
    },
    /// A real root of a polynomial in the restricted variable.
    Root {
        /// It is irreducible if no other variable occurs in it.
        polynomial: Polynomial,
        /// Which of the distinct real roots it is: from 1 on the left, or from -1 on the right.
        index: isize,
    },
}

/// The interval in which one variable lies.
#[derive(Clone, Debug)]
pub struct Restriction {
    pub(crate) variable: Name,
    ends: [Option<End>; 2],
    closed: [bool; 2],
    point: bool,
}

impl Restriction {
    /// The name of the variable.
    pub fn variable(&self) -> &str {
        &self.variable
    }

    /// The lower end, unless it is infinite.
    pub fn lower(&self) -> Option<&End> {
        self.ends[0].as_ref()
    }

    /// The upper end, unless it is infinite.
    pub fn upper(&self) -> Option<&End> {
        self.ends[1].as_ref()
    }

    /// Whether the lower end belongs to the interval.
    pub fn includes_lower(&self) -> bool {
        self.closed[0]
    }

    /// Whether the upper end belongs to the interval.
    pub fn includes_upper(&self) -> bool {
        self.closed[1]
    }

    /// Whether the two ends are the same, so that this is an equation.
    pub fn is_point(&self) -> bool {
        self.point
    }
}

/// A solved form as it is written, with what alternatives have in common said once.
#[derive(Debug)]
pub(crate) enum Outline {
    /// A conjunction if the flag is set, else a disjunction.
    Join(bool, Vec<Outline>),
    Within(Restriction),
    Except(Name, End),
    /// A polynomial compared with zero.
    Sign(Polynomial, Relation),
}

impl Outline {
    /// The number of comparisons that are written.
    fn size(&self) -> usize {
        match self {
            Self::Join(_, parts) => parts.iter().map(Self::size).sum(),
            Self::Within(own) if !own.point => own.ends.iter().flatten().count(),
            _ => 1,
        }
    }
}

/// A set of points, given by bounds on each variable in terms of the earlier ones. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct SolvedForm {
    names: Arc<[Name]>,
    alternatives: Arc<[Vec<Restriction>]>,
    pub(crate) outline: Arc<Outline>,
}

impl SolvedForm {
    /// The variables that matter, base first.
    pub fn variables(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|name| &**name)
    }

    /// Disjoint sets whose union is the whole. Each restricts some variables,
    /// base first, and leaves the others free. Its ends are defined wherever its earlier
    /// restrictions hold. With one variable they are the maximal intervals, from left to right.
    pub fn alternatives(&self) -> &[Vec<Restriction>] {
        &self.alternatives
    }
}

pub fn solved(mut eliminator: Eliminator) -> Result<SolvedForm> {
    let order = eliminator.listed_variables();
    let term = eliminator.import.terms.join(true, vec![eliminator.term, eliminator.assumption]);
    let table = Table::default();
    let mut search = eliminator.search(&table);
    let built = attempts(eliminator.ranks.clone()).find_map(|attempt| {
        let [gate] = eliminator.compile(&mut search, [term], &order, &attempt).ok()?;
        let origin = search.start(Point::origin(&table));
        Nest::build(&mut search, gate, &origin).ok()
    });
    budget::phase("merging");
    let mut judge = Judge { search, path: Vec::new() };
    let merged = judge.merged(&built.expect("attempts without end").0);
    let nest = judge.tidied(&merged, &Point::origin(&table));
    let names: Arc<[Name]> =
        order.iter().map(|&variable| eliminator.import.names[variable].clone()).collect();
    let writer = outline::Outliner { table: &table, names: &names };
    let mut alternatives = Vec::new();
    let chains = judge.chains(&nest);
    chains.iter().for_each(|chain| writer.list(chain, 0, &mut Vec::new(), &mut alternatives));
    let outlines = [
        writer.outline(&mut judge, &nest),
        writer.by_intervals(&mut judge, &chains::gathered(&chains), 0, false),
    ];
    let outline = Arc::new(outlines.into_iter().min_by_key(Outline::size).expect("two outlines"));
    Ok(SolvedForm { alternatives: alternatives.into(), outline, names })
}
