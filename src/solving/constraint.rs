//! Single constraints, and the sets of numbers that they allow.

use std::fmt;

use crate::algebraic::{Algebraic, Number};
use crate::covering::feasible::{End, Feasible};
use crate::error::{Error, Result};
use crate::formula::{Formula, Kind, Name, Polynomial, Relation, infix_name};
use crate::runtime;

/// One relation of a polynomial with zero, or of a variable with an indexed root. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Constraint {
    pub(super) polynomial: Polynomial,
    pub(super) relation: Relation,
    pub(super) root: Option<(Name, usize)>,
    /// Only with a root: a bound is false where the root does not exist, and so its negation is true there.
    pub(super) negated: bool,
}

/// Takes one relation of polynomials, or the negation of one.
impl TryFrom<&Formula> for Constraint {
    type Error = Error;
    fn try_from(mut formula: &Formula) -> Result<Self> {
        let mut positive = true;
        while let Kind::Not(inner) = formula.kind() {
            (formula, positive) = (inner, !positive);
        }
        let Kind::Atom(polynomial, relation) = formula.kind() else {
            return Err(Error::invalid("a constraint is one relation of polynomials, such as `x*y < 1`"));
        };
        let relation = if positive { *relation } else { relation.negated() };
        Ok(Self { polynomial: polynomial.clone(), relation, root: None, negated: false })
    }
}

impl Constraint {
    /// The constraint that holds just where this one does not.
    pub fn negated(&self) -> Self {
        match self.root {
            None => Self { relation: self.relation.negated(), ..self.clone() },
            Some(_) => Self { negated: !self.negated, ..self.clone() },
        }
    }

    /// The polynomial that is compared with zero, or whose root is the bound.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// How the polynomial compares with zero, or the variable with the root.
    pub fn relation(&self) -> Relation {
        self.relation
    }

    /// Of a bound, its variable and the number of the distinct real root in that variable, from 1.
    pub fn root(&self) -> Option<(&str, usize)> {
        self.root.as_ref().map(|(name, root)| (&**name, *root))
    }

    /// Whether this is the negation of a bound. That also holds where there is no such root.
    pub fn is_negated(&self) -> bool {
        self.negated
    }
}

/// Writes the syntax that [`Formula`] is read from.
impl fmt::Display for Constraint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (polynomial, symbol) = (&self.polynomial, self.relation.symbol());
        let Some((name, root)) = self.root() else { return write!(out, "{polynomial} {symbol} 0") };
        let (name, prefix) = (infix_name(name), if self.negated { "not " } else { "" });
        write!(out, "{prefix}{name} {symbol} root({polynomial}, {name}, {root})")
    }
}

/// Why constraints leave a variable no value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The places of the constraints that are needed, from 0.
    pub constraints: Vec<usize>,
    /// Bounds by indexed roots, on the variables in the order of the assignment. They hold at the
    /// assignment, and wherever they all hold, the needed constraints leave the variable no value.
    pub cell: Vec<Constraint>,
}

/// An interval that is not empty. An end that is `None` is infinite.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Interval {
    /// The left end.
    pub lower: Option<Algebraic>,
    /// The right end.
    pub upper: Option<Algebraic>,
    /// Whether the left and the right end belong to the interval.
    pub closed: [bool; 2],
}

/// A finite union of intervals with algebraic ends.
#[derive(Clone)]
pub struct FeasibleSet {
    set: Feasible,
}

impl fmt::Debug for FeasibleSet {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("FeasibleSet").field("intervals", &self.set.0.len()).finish()
    }
}

/// Whether a number is so short that working with it needs no thread of its own.
pub(super) fn is_short(value: &Algebraic) -> bool {
    match value.number() {
        Number::Rational(value) => value.numerator().bits() + value.denominator().bits() <= 256,
        Number::Root { minimal, .. } => minimal.len() <= 9 && minimal.degree(0) <= 8 && minimal.bits() <= 256,
    }
}

impl FeasibleSet {
    pub(super) fn new(set: Feasible) -> Self {
        Self { set }
    }

    /// All real numbers.
    pub fn all() -> Self {
        Self::new(Feasible::all())
    }

    /// Whether there is no number in the set.
    pub fn is_empty(&self) -> bool {
        self.set.is_empty()
    }

    fn is_small(&self) -> bool {
        let mut ends = self.set.0.iter().flat_map(|piece| [&piece.lower.at, &piece.upper.at]).flatten();
        ends.all(|end| end.degree() <= 16.0 && end.bits() <= 2000)
    }

    /// Runs `work` on the set; on this thread if it is small, and so is what `small` speaks for.
    fn ask<T: Send + 'static>(
        &self,
        small: bool,
        work: impl FnOnce(Feasible) -> T + Send + 'static,
    ) -> Result<T> {
        let set = self.set.clone();
        let run = move || Ok(work(set));
        if small && self.is_small() { runtime::inline(run) } else { runtime::call(run) }
    }

    /// The numbers that are in both sets.
    pub fn intersect(&self, other: &Self) -> Result<Self> {
        let theirs = other.set.clone();
        self.ask(other.is_small(), move |set| Self::new(set.intersect(&theirs)))
    }

    /// The numbers that are not in the set.
    pub fn complement(&self) -> Self {
        Self::new(self.set.complement())
    }

    /// Whether a number is in the set.
    pub fn contains(&self, value: &Algebraic) -> Result<bool> {
        let own = value.clone();
        self.ask(is_short(value), move |set| set.contains(&own.into()))
    }

    /// A simple member, rational if any is; `None` if the set is empty.
    pub fn pick(&self) -> Result<Option<Algebraic>> {
        self.ask(true, |set| {
            set.0.iter().filter_map(|piece| piece.point()).for_each(|point| _ = point.number());
            set.pick().map(|real| real.number().clone())
        })
    }

    /// The intervals, from the left. No two of them meet or join to one.
    pub fn intervals(&self) -> Result<Vec<Interval>> {
        self.ask(true, |set| {
            let number = |end: &End| end.at.as_ref().map(|at| at.number().clone());
            let each = set.0.iter().map(|piece| (&piece.lower, &piece.upper));
            each.map(|(a, b)| Interval { lower: number(a), upper: number(b), closed: [a.closed, b.closed] })
                .collect()
        })
    }
}
