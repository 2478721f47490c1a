//! A set as nested intervals, whose ends are roots over the earlier coordinates.

use std::rc::Rc;

use crate::algebraic::{FactorId, Point, Stack, Table};
use crate::arith::{Integer, Poly, Sign};
use crate::covering::characterization::{Characterization, Projector, Reason};
use crate::covering::circuit::GateId;
use crate::covering::effort::Attempt;
use crate::covering::intervals::{Bound, Covering, Place};
use crate::covering::search::Search;
use crate::runtime::budget;
use crate::simplify::signs::Signs;

/// Squares of larger numbers stay under a square root.
const LARGEST_SQUARE_ROOT: i64 = 1000;

/// A root of a polynomial in its last variable.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    /// The distinct real root with this number: from 1 on the left, or from -1 on the right.
    Index(FactorId, isize),
    /// The root of a [`Quadratic`] with this sign before the square root. Unlike an index, it
    /// still has a value where the two roots meet.
    Surd(FactorId, Sign),
}

/// `a*x^2 + b*x + c`, whose discriminant is `factor^2 * radicand`.
pub struct Quadratic {
    pub a: Poly,
    pub b: Poly,
    pub factor: Poly,
    pub radicand: Poly,
}

impl Quadratic {
    pub fn new(table: &Table, id: FactorId) -> Self {
        let [c, b, a] = [0, 1, 2].map(|power| table[table.coefficients(id)[power]].clone());
        let discriminant = &(&b * &b) - &(&a * &c).scale(&4.into());
        let (mut content, mut root) = (discriminant.content(), Integer::from(1));
        for number in 2..=LARGEST_SQUARE_ROOT {
            while !content.is_zero() && content.residue((number * number) as u64) == 0 {
                (content, root) = (content.div_floor(&(number * number).into()), &root * &number.into());
            }
        }
        let mut factor = Poly::constant(a.variables(), &root);
        if discriminant.level() > 0 {
            for &(part, power) in table.factors(table.intern(discriminant.clone().normalised())) {
                factor = &factor * &table[part].pow(power / 2);
            }
        }
        Self { a, b, radicand: discriminant.divide_exactly(&factor.pow(2)), factor }
    }

    /// The sign of the root with a plus minus that with a minus, where both have values.
    fn spread(&self, point: &Point) -> Option<Sign> {
        let [a, factor, radicand] = [&self.a, &self.factor, &self.radicand].map(|poly| point.sign_of(poly));
        (a != Sign::Zero && radicand != Sign::Negative).then_some(a * factor * radicand)
    }
}

impl Edge {
    /// The root numbered `index` over `point`, by the formula for quadratics if that applies.
    pub fn new(point: &Point, id: FactorId, index: usize) -> Self {
        let table = point.table();
        match (table.degree(id) == 2).then(|| Quadratic::new(table, id).spread(point)).flatten() {
            None | Some(Sign::Zero) => Self::Index(id, index as isize),
            Some(spread) => Self::Surd(id, if index == 2 { spread } else { -spread }),
        }
    }

    /// The same root over `point`, counted from the right if it is in that half. Such a number stays
    /// the same where a pair of roots appears further left.
    fn counted_from_right(self, point: &Point) -> Self {
        let Self::Index(id, index @ 1..) = self else { return self };
        if point.table().degree(id) < 3 || point.nullifies(id) {
            return self;
        }
        let mut stack = Stack::default();
        stack.build(point, &[id]);
        let count = (stack.len() / 2) as isize;
        if index <= count && 2 * index > count { Self::Index(id, index - count - 1) } else { self }
    }

    pub fn poly(self) -> FactorId {
        let (Self::Index(id, _) | Self::Surd(id, _)) = self;
        id
    }

    /// Its cell in `line`, which is over `point` and has its polynomial, if it has a value there.
    pub fn cell(self, line: &Covering, point: &Point) -> Option<usize> {
        let roots = line.roots(self.poly());
        match self {
            Self::Index(id, index) => {
                let place = if index > 0 {
                    index.unsigned_abs() - 1
                } else {
                    roots.len().checked_add_signed(index)?
                };
                roots.get(place).filter(|_| !point.nullifies(id)).copied()
            }
            Self::Surd(id, sign) => {
                let spread = Quadratic::new(point.table(), id).spread(point)?;
                Some(roots[usize::from(spread == sign)])
            }
        }
    }
}

/// An interval of one variable, with the set over it.
#[derive(Clone)]
pub struct Piece<'t> {
    /// `None` is an infinite end.
    pub ends: [Option<Edge>; 2],
    pub closed: [bool; 2],
    pub inner: Nest<'t>,
    /// A point over which `inner` is right.
    pub sample: Point<'t>,
}

impl PartialEq for Piece<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.ends, self.closed) == (other.ends, other.closed) && self.inner == other.inner
    }
}

impl<'t> Piece<'t> {
    pub fn is_point(&self) -> bool {
        self.ends[0].is_some() && self.ends[0] == self.ends[1]
    }

    /// Whether `right` starts where this ends, without a gap.
    pub fn meets(&self, right: &Self) -> bool {
        self.ends[1].is_some() && self.ends[1] == right.ends[0] && self.closed[1] != right.closed[0]
    }

    /// This description, from the start of `left` to the end of `right`.
    pub fn across(self, left: &Self, right: &Self) -> Self {
        Self { ends: [left.ends[0], right.ends[1]], closed: [left.closed[0], right.closed[1]], ..self }
    }

    pub fn with(&self, inner: Nest<'t>) -> Self {
        Self { inner, ..self.clone() }
    }
}

/// A set over a region of the earlier variables.
#[derive(Clone, PartialEq)]
pub enum Nest<'t> {
    Leaf(bool),
    /// Disjoint intervals from left to right. What they leave out is not in the set.
    Pieces(Rc<[Piece<'t>]>),
    /// Where a polynomial has one of these signs.
    Sign(FactorId, Signs),
}

impl<'t> Nest<'t> {
    /// The set with roots counted from the right: those of the innermost intervals, or of `all`.
    pub fn counted_from_right(&self, all: bool) -> Self {
        let Self::Pieces(pieces) = self else { return self.clone() };
        let piece = |piece: &Piece<'t>| {
            let (below, wanted) =
                (piece.sample.prefix(piece.sample.len() - 1), all || !matches!(piece.inner, Self::Pieces(_)));
            let ends = piece
                .ends
                .map(|end| end.map(|edge| if wanted { edge.counted_from_right(below) } else { edge }));
            Piece { ends, ..piece.with(piece.inner.counted_from_right(all)) }
        };
        Self::Pieces(pieces.iter().map(piece).collect())
    }

    pub fn of(pieces: Vec<Piece<'t>>) -> Self {
        match &pieces[..] {
            [] => Self::Leaf(false),
            [Piece { ends: [None, None], inner: Self::Leaf(value), .. }] => Self::Leaf(*value),
            _ => Self::Pieces(pieces.into()),
        }
    }

    /// The set where `gate` holds over a cell around `place`, and the reason that gives the cell.
    /// Its pieces cover the line, those outside the set included.
    pub fn build(search: &mut Search<'t>, gate: GateId, place: &Place<'t>) -> Attempt<(Self, Reason)> {
        if let Some(value) = search.value(gate, place)? {
            let mut reason = Reason::default();
            search.explain(gate, place, &mut reason)?;
            return Ok((Self::Leaf(value), reason));
        }
        let (mut line, mut found) = (Covering::new(place, false), Vec::new());
        while let Some(probe) = search.probe(&line)? {
            let (inner, reason) = Self::build(search, gate, &probe.place)?;
            found.push((inner, probe.place.point.clone()));
            line.settle(probe, reason);
        }
        let chain = line.chain();
        let reason = line.project(&chain, &mut search.effort)?;
        // The intervals overlap. Each is cut back to the end of the one before, so the upper ends
        // have to keep their order too.
        let mut projector = Projector { below: &place.point, effort: &mut search.effort, reason };
        let edge =
            |bound: Option<Bound>| bound.map(|bound| Edge::new(&place.point, bound.residue, bound.root));
        let (mut pieces, mut previous) = (Vec::<Piece>::new(), None::<Bound>);
        for span in chain {
            let (range, (inner, sample)) = (line.range(span), found[span].clone());
            if let Some((left, right)) = previous.zip(range.upper).filter(|_| !place.is_pinned()) {
                projector.keep_apart(left.factor, right.factor)?;
            }
            previous = range.upper;
            let mut piece = Piece { ends: [None, edge(range.upper)], closed: range.closed, inner, sample };
            if let Some(last) = pieces.last_mut() {
                if range.closed[0] {
                    last.ends[1] = piece.ends[1];
                }
                (piece.ends[0], piece.closed[0]) = (last.ends[1], !last.closed[1]);
            }
            pieces.push(piece);
        }
        budget::charge(1024 * pieces.len());
        Ok((Self::of(pieces), projector.reason))
    }
}
