//! Constraints, and the sets of values that they leave to their one variable without a value.

use std::cmp::Ordering;

use smallvec::{SmallVec, smallvec};

use super::partial_point::PartialPoint;
use super::real::Real;
use super::sparse::Variable;
use crate::algebraic::FactorId;
use crate::arith::{Rational, Sign};
use crate::simplify::signs::{self, ANY, NEGATIVE, POSITIVE, Signs, ZERO};

/// A statement about a polynomial, or about one of its roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constraint {
    /// The polynomial has one of these signs.
    Sign(FactorId, Signs),
    /// The polynomial has a distinct real root numbered `root`, from 1, in `variable`, and the variable
    /// minus that root has one of `signs`. With `negated`, that is not so.
    Root { poly: FactorId, variable: Variable, root: usize, signs: Signs, negated: bool },
}

impl Constraint {
    pub fn poly(self) -> FactorId {
        let (Self::Sign(poly, _) | Self::Root { poly, .. }) = self;
        poly
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Sign(poly, signs) => Self::Sign(poly, ANY ^ signs),
            Self::Root { poly, variable, root, signs, negated } => {
                Self::Root { poly, variable, root, signs, negated: !negated }
            }
        }
    }
}

/// An end of an interval: a number, which `None` leaves infinite, and whether it belongs.
#[derive(Clone)]
pub struct End {
    pub at: Option<Real>,
    pub closed: bool,
}

const INFINITE: End = End { at: None, closed: false };

/// An interval that is not empty.
#[derive(Clone)]
pub struct Piece {
    pub lower: End,
    pub upper: End,
}

/// Disjoint intervals from left to right, no two of which join to one.
#[derive(Clone)]
pub struct Feasible(pub SmallVec<[Piece; 2]>);

/// The order of two lower ends if `side` is `Less`, or of two upper ends if it is `Greater`.
fn order(a: &End, b: &End, side: Ordering) -> Ordering {
    let outward = |first: bool, second: bool| match (first, second) {
        (true, false) => side,
        (false, true) => side.reverse(),
        _ => Ordering::Equal,
    };
    match (&a.at, &b.at) {
        (Some(x), Some(y)) => x.compare(y).then(outward(a.closed, b.closed)),
        (x, y) => outward(x.is_none(), y.is_none()),
    }
}

/// Whether an interval with these ends has a point.
fn spans(lower: &End, upper: &End) -> bool {
    let Some((from, to)) = lower.at.as_ref().zip(upper.at.as_ref()) else { return true };
    from.compare(to)
        .then(if lower.closed && upper.closed { Ordering::Less } else { Ordering::Greater })
        .is_lt()
}

impl Piece {
    /// The one point, if there is no other.
    pub fn point(&self) -> Option<&Real> {
        let (from, to) = self.lower.at.as_ref().zip(self.upper.at.as_ref())?;
        (self.lower.closed && self.upper.closed && from.compare(to).is_eq()).then_some(from)
    }

    /// How far `value` is outside, roughly.
    fn distance(&self, value: f64) -> f64 {
        let beyond = |end: &End, sign: f64| end.at.as_ref().map_or(0.0, |at| sign * (value - at.rough().mid));
        beyond(&self.lower, -1.0).max(beyond(&self.upper, 1.0)).max(0.0)
    }

    fn pick(&self) -> Real {
        self.point().cloned().unwrap_or_else(|| Real::between(self.lower.at.as_ref(), self.upper.at.as_ref()))
    }
}

impl Feasible {
    pub fn all() -> Self {
        Self(smallvec![Piece { lower: INFINITE, upper: INFINITE }])
    }

    /// The union of the cells between and at `roots` that `wanted` takes. They are numbered from 0.
    fn of_cells(roots: &[Real], wanted: impl Fn(usize) -> bool) -> Self {
        let (mut pieces, mut start, last) = (SmallVec::new(), None, 2 * roots.len());
        for cell in (0..=last).filter(|&cell| wanted(cell)) {
            let end = |root: Option<usize>| End {
                at: root.and_then(|k| roots.get(k)).cloned(),
                closed: cell % 2 == 1,
            };
            let lower = start.take().unwrap_or_else(|| end(cell.div_ceil(2).checked_sub(1)));
            if cell < last && wanted(cell + 1) {
                start = Some(lower);
            } else {
                pieces.push(Piece { lower, upper: end(Some(cell / 2)) });
            }
        }
        Self(pieces)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_all(&self) -> bool {
        matches!(&self.0[..], [piece] if piece.lower.at.is_none() && piece.upper.at.is_none())
    }

    /// Whether there are only finitely many points.
    pub fn is_finite(&self) -> bool {
        self.0.iter().all(|piece| piece.point().is_some())
    }

    pub fn contains(&self, value: &Real) -> bool {
        let at = End { at: Some(value.clone()), closed: true };
        self.0.iter().any(|piece| spans(&piece.lower, &at) && spans(&at, &piece.upper))
    }

    pub fn intersect(&self, other: &Self) -> Self {
        let (mut pieces, mut left, mut right) = (SmallVec::new(), &self.0[..], &other.0[..]);
        while let ([a, ..], [b, ..]) = (left, right) {
            let lower = if order(&a.lower, &b.lower, Ordering::Less).is_lt() { &b.lower } else { &a.lower };
            let first_ends = order(&a.upper, &b.upper, Ordering::Greater).is_lt();
            let upper = if first_ends { &a.upper } else { &b.upper };
            if spans(lower, upper) {
                pieces.push(Piece { lower: lower.clone(), upper: upper.clone() });
            }
            if first_ends { left = &left[1..] } else { right = &right[1..] }
        }
        Self(pieces)
    }

    pub fn complement(&self) -> Self {
        let flipped = |end: &End| end.at.clone().map(|at| End { at: Some(at), closed: !end.closed });
        let (mut gaps, mut start) = (SmallVec::new(), Some(INFINITE));
        for piece in &self.0 {
            gaps.extend(start.zip(flipped(&piece.lower)).map(|(lower, upper)| Piece { lower, upper }));
            start = flipped(&piece.upper);
        }
        gaps.extend(start.map(|lower| Piece { lower, upper: INFINITE }));
        Self(gaps)
    }

    /// A simple member: a short rational number if there is one, and else one of low degree.
    pub fn pick(&self) -> Option<Real> {
        let complexity = |real: &Real| match real.known_rational() {
            Some(value) => {
                (0, value.denominator().bits(), value.numerator().bits(), value.sign() == Sign::Negative)
            }
            None => (real.degree() as u64, 0, 0, false),
        };
        let ends = self.0.iter().flat_map(|piece| [&piece.lower, &piece.upper]).filter(|end| end.closed);
        let ends = ends.filter_map(|end| end.at.as_ref()).filter(|at| at.known_rational().is_some());
        self.0.iter().map(Piece::pick).chain(ends.cloned()).min_by_key(complexity)
    }

    /// `wish` if it is a member, and else a simple member that is not much farther from it than the nearest.
    pub fn pick_near(&self, wish: &Real) -> Option<Real> {
        if self.contains(wish) {
            return Some(wish.clone());
        }
        let middle = wish.rough().mid;
        let distance = self.0.iter().map(|piece| piece.distance(middle)).fold(f64::INFINITY, f64::min);
        let radius = 1.5 * distance + 1e-9 * middle.abs();
        let ends = [middle - radius, middle + radius];
        let near = ends.iter().all(|end| end.is_finite()).then(|| {
            let [lower, upper] =
                ends.map(|end| End { at: Some(Rational::from_f64(end).into()), closed: true });
            self.intersect(&Self(smallvec![Piece { lower, upper }]))
        });
        near.and_then(|near| near.pick()).or_else(|| self.pick())
    }

    /// The signs that its members have.
    pub fn signs(&self) -> Signs {
        let zero = [Rational::from(0).into()];
        let meets = |cell: &usize| !self.intersect(&Self::of_cells(&zero, |other| other == *cell)).is_empty();
        (0..3).filter(meets).map(|cell| [NEGATIVE, ZERO, POSITIVE][cell]).sum()
    }
}

impl PartialPoint {
    /// The values of `main` at which `constraint` holds. Its other variables have values, and a root is one in `main`.
    pub fn feasible(&mut self, constraint: Constraint, main: Variable) -> Feasible {
        let fibre = self.fibre(constraint.poly(), main);
        match constraint {
            Constraint::Sign(_, allowed) => Feasible::of_cells(&fibre.roots, |cell| {
                allowed & if cell % 2 == 1 { ZERO } else { signs::only(fibre.signs[cell / 2]) } != 0
            }),
            Constraint::Root { root, signs, negated, .. } => match fibre.roots.get(root - 1..root) {
                Some(at) => {
                    Feasible::of_cells(at, |cell| (signs & [NEGATIVE, ZERO, POSITIVE][cell] != 0) != negated)
                }
                None => Feasible::of_cells(&[], |_| negated),
            },
        }
    }

    /// The truth of a constraint whose variables all have values.
    pub fn holds(&mut self, constraint: Constraint) -> bool {
        match constraint {
            Constraint::Sign(poly, allowed) => allowed & signs::only(self.sign(poly)) != 0,
            Constraint::Root { variable, .. } => {
                self.feasible(constraint, variable).contains(self.value(variable).expect("a value"))
            }
        }
    }
}

/// The places of some of `sets`, none of which can be spared, whose intersection is empty as that
/// of all is. Earlier ones are preferred.
pub fn conflicting(sets: &[&Feasible]) -> Vec<usize> {
    let (mut chosen, mut fixed) = (Vec::new(), Feasible::all());
    while !fixed.is_empty() {
        let mut left = fixed.clone();
        let last = sets.iter().position(|set| {
            left = left.intersect(set);
            left.is_empty()
        });
        chosen.push(last.expect("an empty intersection"));
        fixed = fixed.intersect(sets[chosen[chosen.len() - 1]]);
    }
    chosen
}
