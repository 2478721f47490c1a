//! Points with real algebraic coordinates, and the exact sign of a polynomial at one.

use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::fibre::Shape;
use super::nested::Nested;
use super::tower::Definition;
use super::{FIRST_PRECISION, FactorId, Level, Sample, Stack, Table, precisions};
use crate::arith::{Ball, Enclosure, Interval, Poly, Sign};
use crate::runtime::budget::lock;

/// Up to this degree, arithmetic in the tower of coordinates is the cheaper zero test.
const SHORT_TOWER: u32 = 4;

/// A set of polynomials of one level that a stack was built with. A point in that stack knows
/// which of them vanish on it without computing.
#[derive(Default)]
pub struct Basis {
    bits: Vec<u64>,
}

impl Basis {
    pub fn new(factors: &[FactorId]) -> Self {
        let mut bits = vec![0; factors.iter().map(|id| id.0 as usize / 64 + 1).max().unwrap_or(0)];
        factors.iter().for_each(|id| bits[id.0 as usize / 64] |= 1 << (id.0 % 64));
        Self { bits }
    }

    #[inline]
    pub fn contains(&self, id: FactorId) -> bool {
        self.bits.get(id.0 as usize / 64).is_some_and(|word| word >> (id.0 % 64) & 1 == 1)
    }
}

/// A point, as its last coordinate over a shorter point. Cloning is cheap.
#[derive(Clone)]
pub struct Point<'t>(Arc<Node<'t>>);

struct Node<'t> {
    table: &'t Table,
    parent: Option<Point<'t>>,
    coordinate: Coordinate,
    /// Enclosures of all coordinates.
    rough: SmallVec<[Interval; 5]>,
    basis: Option<&'t Basis>,
    /// Polynomials of this level that vanish here; all those of `basis` that do are among them.
    zeros: SmallVec<[FactorId; 4]>,
    cache: Mutex<Option<Box<Cache>>>,
}

pub(super) enum Coordinate {
    Rational(Sample),
    /// The distinct real root numbered `index`, from 0. `fine` is kept where doubles did not isolate.
    Root {
        shape: Shape,
        index: usize,
        fine: Option<Box<Ball>>,
    },
}

#[derive(Default)]
pub(super) struct Cache {
    balls: Vec<(u32, Ball)>,
    vanishing: FxHashMap<FactorId, bool>,
    /// As first derived, and as the tower has narrowed it since.
    pub first_definition: Option<Definition>,
    pub definition: Option<Definition>,
}

impl<'t> Point<'t> {
    /// The point without coordinates.
    pub fn origin(table: &'t Table) -> Self {
        let coordinate = Coordinate::Rational(Sample::Short(0.0));
        let (rough, zeros, cache) = Default::default();
        Self(Arc::new(Node { table, parent: None, coordinate, rough, basis: None, zeros, cache }))
    }

    pub(super) fn extended(
        &self,
        coordinate: Coordinate,
        last: Interval,
        basis: Option<&'t Basis>,
        zeros: SmallVec<[FactorId; 4]>,
    ) -> Self {
        let mut rough = SmallVec::from_slice(&self.0.rough);
        rough.push(last);
        let (table, parent) = (self.0.table, Some(self.clone()));
        Self(Arc::new(Node { table, parent, coordinate, rough, basis, zeros, cache: Mutex::default() }))
    }

    /// This point with one more, rational, coordinate.
    pub fn with_rational(&self, sample: Sample) -> Self {
        let rough = sample.rough();
        self.extended(Coordinate::Rational(sample), rough, None, SmallVec::new())
    }

    /// This point with the distinct real root number `root`, from 1, of `id` over it.
    pub fn with_root(&self, id: FactorId, root: usize) -> Option<Self> {
        let mut stack = Stack::default();
        stack.build(self, &[id]);
        (root > 0 && 2 * root < stack.len()).then(|| stack.point(self, 2 * root - 1, None))
    }

    #[inline]
    pub fn table(&self) -> &'t Table {
        self.0.table
    }

    /// The number of coordinates.
    #[inline]
    pub fn len(&self) -> Level {
        self.0.rough.len()
    }

    /// The point of the first `level` coordinates.
    #[inline]
    pub fn prefix(&self, level: Level) -> &Self {
        let mut point = self;
        while point.len() > level {
            point = point.0.parent.as_ref().expect("a shorter point");
        }
        point
    }

    pub(super) fn coordinate(&self) -> &Coordinate {
        &self.0.coordinate
    }

    /// Whether the last coordinate was given as a root: in a CAD, whether the cell is a section.
    pub fn is_section(&self) -> bool {
        matches!(self.0.coordinate, Coordinate::Root { .. })
    }

    /// Polynomials of this point's level that its stack found to vanish here.
    pub fn zeros(&self) -> &[FactorId] {
        &self.0.zeros
    }

    /// Enclosures of the coordinates.
    #[inline]
    pub fn rough(&self) -> &[Interval] {
        &self.0.rough
    }

    /// Reads or writes the cache. No other work is done under its lock.
    pub(super) fn cached<R>(&self, action: impl FnOnce(&mut Cache) -> R) -> R {
        action(lock(&self.0.cache).get_or_insert_default())
    }

    /// An enclosure of the last coordinate, which shrinks to it as the precision grows.
    pub fn ball(&self, precision: u32) -> Ball {
        let (shape, index, fine) = match &self.0.coordinate {
            Coordinate::Rational(sample) => return sample.ball(precision),
            Coordinate::Root { shape, index, fine } => (*shape, *index, fine),
        };
        let known = self.cached(|cache| cache.balls.iter().find(|(bits, _)| *bits == precision).cloned());
        if let Some((_, ball)) = known {
            return ball;
        }
        let mut root = [match fine {
            _ if precision > FIRST_PRECISION => self.ball(precision / 2),
            Some(fine) => (**fine).clone(),
            None => Ball::from_interval(self.0.rough[self.len() - 1], precision),
        }];
        self.prefix(self.len() - 1).refine_roots(shape, index, &mut root, precision);
        let [ball] = root.map(|ball| ball.at_precision(precision));
        self.cached(|cache| cache.balls.push((precision, ball.clone())));
        ball
    }

    /// Enclosures of all coordinates.
    pub fn balls(&self, precision: u32) -> Vec<Ball> {
        (1..=self.len()).map(|level| self.prefix(level).ball(precision)).collect()
    }

    /// Whether a polynomial of at most this level vanishes here, if the stacks below have shown it.
    #[inline]
    pub(super) fn known_to_vanish(&self, id: FactorId) -> Option<bool> {
        let level = self.table().level(id);
        if level == 0 {
            return Some(self.table()[id].is_zero());
        }
        let node = &self.prefix(level).0;
        if node.zeros.contains(&id) {
            Some(true)
        } else {
            node.basis.filter(|basis| basis.contains(id)).map(|_| false)
        }
    }

    /// Whether a polynomial of at most this level vanishes here.
    pub fn vanishes(&self, id: FactorId) -> bool {
        let table = self.table();
        if let Some(known) = self.known_to_vanish(id) {
            return known;
        }
        if let Some(factors) = table.known_factors(id).filter(|&factors| factors != [(id, 1)]) {
            // A known zero spares all work on the other factors.
            let mut open = false;
            for &(factor, _) in factors {
                match self.known_to_vanish(factor) {
                    Some(true) => return true,
                    Some(false) => {}
                    None => open = true,
                }
            }
            return open && factors.iter().any(|&(factor, _)| self.vanishes(factor));
        }
        let (point, nested) = (self.prefix(table.level(id)), table.nested(id));
        if nested.evaluate(point.rough(), 53).sign().is_some() {
            return false;
        }
        if let Some(known) = point.cached(|cache| cache.vanishing.get(&id).copied()) {
            return known;
        }
        let vanishes = point.sign_at_precision(nested, FIRST_PRECISION).is_none()
            && match point.len() {
                // The first coordinate is defined by its minimal polynomial, so no factors are needed.
                1 => point.describe().map_or_else(
                    |minimal| table[id].divide(&minimal).is_some(),
                    |_| point.is_zero(&table[id]),
                ),
                _ if table.is_irreducible(id) => point.vanishes_exactly(id),
                _ => point.vanishes(id),
            };
        point.cached(|cache| cache.vanishing.insert(id, vanishes));
        vanishes
    }

    /// The exact zero test for a polynomial of this level. Over a tall tower, whose numbers grow
    /// large, it asks instead whether the last coordinate is among the polynomial's roots: that
    /// needs zero tests only of resultants one level down, which many points share.
    fn vanishes_exactly(&self, id: FactorId) -> bool {
        let (table, below) = (self.table(), self.prefix(self.len() - 1));
        let Coordinate::Root { shape, .. } = self.0.coordinate else {
            return self.is_zero(&table[id]);
        };
        if below.tower_degree() <= SHORT_TOWER {
            return self.is_zero(&table[id]);
        }
        // Outside a full projection, resultants in all the variables may be out of reach.
        let specialised =
            |id| if self.0.basis.is_some() { id } else { table.intern(below.with_rationals(&table[id])) };
        let own = specialised(shape.form);
        let Some(other) = below.form(specialised(id)) else { return true };
        table.level(other) == self.len()
            && (own == other
                || below.vanishes(table.resultant(own, other))
                    && self.is_root_of_gcd(below.common_factor(own, other), |precision| {
                        [own, other].map(|id| below.enclosed(id, precision))
                    }))
    }

    /// A bound on the degree over the rationals of the field of the coordinates.
    fn tower_degree(&self) -> u32 {
        let degree = |level| match self.prefix(level).0.coordinate {
            Coordinate::Root { shape, .. } => self.table().degree(shape.form),
            Coordinate::Rational(_) => 1,
        };
        (1..=self.len()).map(degree).fold(1, u32::saturating_mul)
    }

    pub(super) fn sign_at_precision(&self, nested: &Nested, precision: u32) -> Option<Sign> {
        nested.evaluate(&self.balls(precision), precision).sign()
    }

    fn sign_by(&self, nested: &Nested, is_zero: impl FnOnce() -> bool) -> Sign {
        if let Some(sign) = nested.evaluate(self.rough(), 53).sign() {
            sign
        } else if is_zero() {
            Sign::Zero
        } else {
            precisions().find_map(|precision| self.sign_at_precision(nested, precision)).expect("a sign")
        }
    }

    /// The sign of a polynomial of at most this level.
    pub fn sign(&self, id: FactorId) -> Sign {
        self.prefix(self.table().level(id)).sign_by(self.table().nested(id), || self.vanishes(id))
    }

    /// The sign of a polynomial that is known not to vanish here.
    pub(super) fn nonzero_sign(&self, id: FactorId) -> Sign {
        self.sign_by(self.table().nested(id), || false)
    }

    /// The sign of a polynomial of at most this level that is not worth a place in the table.
    pub fn sign_of(&self, poly: &Poly) -> Sign {
        self.prefix(poly.level()).sign_by(&Nested::new(poly), || self.is_zero(poly))
    }

    /// Whether a polynomial of any level vanishes identically over this point.
    pub fn nullifies(&self, id: FactorId) -> bool {
        let table = self.table();
        if table.level(id) <= self.len() {
            return self.vanishes(id);
        }
        table.coefficients(id).iter().rev().all(|&coefficient| self.nullifies(coefficient))
    }
}
