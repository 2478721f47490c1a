//! Every polynomial of one computation, stored once, with what has been derived from it.

use std::hash::BuildHasher;
use std::ops::Index;
use std::sync::Mutex;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::memo::Memo;
use super::nested::Nested;
use crate::arith::{Ball, Enclosure, Poly, Univariate};
use crate::runtime::budget::{Held, lock};
use crate::runtime::fork;

/// A number of variables. A polynomial of level `k` has variable `k - 1` as its last.
pub type Level = usize;

/// A polynomial in a [`Table`]: an irreducible factor, or something derived from such.
///
/// The number depends on the timing of threads, so it has no order and is never shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FactorId(pub(crate) u32);

/// A store that only grows, and that threads read without locking.
#[derive(Default)]
pub struct Table {
    entries: boxcar::Vec<Entry>,
    held: Held,
    by_hash: Mutex<FxHashMap<u64, SmallVec<[FactorId; 1]>>>,
}

struct Entry {
    poly: Poly,
    level: Level,
    /// In the last variable that occurs.
    degree: u32,
    derived: Derived,
}

#[derive(Default)]
struct Derived {
    degrees: Memo<Degrees>,
    nested: Memo<Nested>,
    factors: Memo<Box<[(FactorId, u32)]>>,
    coefficients: Memo<Box<[FactorId]>>,
    reductum: Memo<FactorId>,
    primitive_part: Memo<FactorId>,
    deflated: Memo<(FactorId, u32)>,
    derivatives: Memo<Box<[Memo<FactorId>]>>,
    discriminant: Memo<FactorId>,
    pairs: Memo<Box<[Link; 32]>>,
    real_roots: Memo<Vec<Ball>>,
}

/// The degrees of a polynomial, in a form that is short also among many variables.
pub struct Degrees {
    pub total: u64,
    /// Each variable that occurs, with its degree.
    pub each: Box<[(usize, u32)]>,
}

type Link = Memo<Box<Pair>>;

/// What is known of an entry together with `other`; a node of a hash chain.
struct Pair {
    other: FactorId,
    resultant: Memo<FactorId>,
    subresultants: Memo<Box<[FactorId]>>,
    next: Link,
}

impl Index<FactorId> for Table {
    type Output = Poly;
    fn index(&self, id: FactorId) -> &Poly {
        &self.entry(id).poly
    }
}

impl Table {
    #[inline]
    fn entry(&self, id: FactorId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    #[inline]
    fn derived(&self, id: FactorId) -> &Derived {
        &self.entry(id).derived
    }

    /// The one identity of `poly`.
    pub fn intern(&self, poly: Poly) -> FactorId {
        let (hash, level, bytes) = (FxBuildHasher.hash_one(&poly), poly.level(), poly.bytes());
        fork::between_forks(|| {
            let mut by_hash = lock(&self.by_hash);
            let bucket = by_hash.entry(hash).or_default();
            if let Some(&id) = bucket.iter().find(|&&id| self[id] == poly) {
                return id;
            }
            self.held.charge(bytes + 2 * size_of::<Entry>());
            let degree = level.checked_sub(1).map_or(0, |variable| poly.degree(variable));
            let id = FactorId(
                self.entries.push(Entry { poly, level, degree, derived: Derived::default() }) as u32
            );
            bucket.push(id);
            id
        })
    }

    /// The identity of a polynomial that is known to be irreducible and normalised.
    pub fn intern_irreducible(&self, poly: Poly) -> FactorId {
        let id = self.intern(poly);
        if self.derived(id).factors.get().is_none() {
            self.derived(id).factors.or_insert(Box::new([(id, 1)]));
        }
        id
    }

    #[inline]
    pub fn level(&self, id: FactorId) -> Level {
        self.entry(id).level
    }

    /// The degree in the last variable that occurs.
    #[inline]
    pub fn degree(&self, id: FactorId) -> u32 {
        self.entry(id).degree
    }

    pub fn degrees(&self, id: FactorId) -> &Degrees {
        self.derived(id).degrees.get_or_init(|| Degrees {
            total: self[id].total_degree(),
            each: self[id].degrees().into_iter().enumerate().filter(|&(_, degree)| degree > 0).collect(),
        })
    }

    pub(super) fn nested(&self, id: FactorId) -> &Nested {
        self.derived(id).nested.get_or_init(|| {
            self.held.charge(self[id].bytes() + 64 * self[id].len());
            Nested::new(&self[id])
        })
    }

    /// An enclosure of the values of a polynomial on a box.
    pub fn enclose<E: Enclosure>(&self, id: FactorId, at: &[E], precision: u32) -> E {
        self.nested(id).evaluate(at, precision)
    }

    /// The irreducible factors with their multiplicities, as [`Poly::factor`] gives them.
    pub fn factors(&self, id: FactorId) -> &[(FactorId, u32)] {
        // Computed outside `get_or_init`, because an irreducible polynomial is its own factor.
        self.known_factors(id).unwrap_or_else(|| {
            let intern = |(factor, power)| (self.intern_irreducible(factor), power);
            let factors = self[id].factor().into_iter().map(intern).collect();
            self.derived(id).factors.or_insert(factors)
        })
    }

    /// The factors, if they were computed before.
    #[inline]
    pub(super) fn known_factors(&self, id: FactorId) -> Option<&[(FactorId, u32)]> {
        self.derived(id).factors.get().map(|factors| &factors[..])
    }

    pub fn is_irreducible(&self, id: FactorId) -> bool {
        self.factors(id) == [(id, 1)]
    }

    /// The coefficients in the last variable that occurs, constant first.
    pub fn coefficients(&self, id: FactorId) -> &[FactorId] {
        let all =
            || self[id].coefficients(self.level(id) - 1).into_iter().map(|poly| self.intern(poly)).collect();
        self.derived(id).coefficients.get_or_init(all)
    }

    pub fn leading_coefficient(&self, id: FactorId) -> FactorId {
        self.coefficients(id)[self.degree(id) as usize]
    }

    /// The polynomial without its leading term in the last variable that occurs.
    pub fn reductum(&self, id: FactorId) -> FactorId {
        *self.derived(id).reductum.get_or_init(|| self.intern(self[id].reductum(self.level(id) - 1)))
    }

    /// A multiple of the polynomial without its factors of lower levels.
    pub(super) fn primitive_part(&self, id: FactorId) -> FactorId {
        let compute = || self.intern(self[id].primitive_in(self.level(id) - 1).normalised());
        *self.derived(id).primitive_part.get_or_init(compute)
    }

    /// `F` and the greatest `k` such that the polynomial is `F(x^k)`, where `x` is its last variable.
    pub(super) fn deflated(&self, id: FactorId) -> (FactorId, u32) {
        let (poly, variable) = (&self[id], self.level(id) - 1);
        *self.derived(id).deflated.get_or_init(|| match poly.stride(variable) {
            1 => (id, 1),
            stride => (self.intern(poly.map_exponents(variable, |exponent| exponent / stride)), stride),
        })
    }

    /// A positive multiple of the partial derivative.
    pub fn derivative(&self, id: FactorId, variable: usize) -> FactorId {
        let empty = || (0..self[id].variables()).map(|_| Memo::default()).collect();
        let derivatives = self.derived(id).derivatives.get_or_init(empty);
        *derivatives[variable].get_or_init(|| self.intern(self[id].derivative(variable).primitive()))
    }

    /// The discriminant in the last variable that occurs, up to a constant and the powers of its factors.
    pub fn discriminant(&self, id: FactorId) -> FactorId {
        let compute = || self.intern(self[id].self_eliminant(self.level(id) - 1).normalised());
        *self.derived(id).discriminant.get_or_init(compute)
    }

    #[inline]
    fn pair(&self, first: FactorId, second: FactorId) -> &Pair {
        debug_assert_eq!(self.level(first), self.level(second));
        let (owner, other) = if first.0 < second.0 { (first, second) } else { (second, first) };
        let links = self.derived(owner).pairs.get_or_init(|| {
            self.held.charge(size_of::<[Link; 32]>());
            Box::default()
        });
        let mut link = &links[FxBuildHasher.hash_one(other) as usize % links.len()];
        loop {
            let pair = link.get_or_init(|| {
                self.held.charge(size_of::<Pair>());
                Box::new(Pair {
                    other,
                    resultant: Memo::default(),
                    subresultants: Memo::default(),
                    next: Link::default(),
                })
            });
            if pair.other == other {
                return pair;
            }
            link = &pair.next;
        }
    }

    /// A multiple of the [`Poly::eliminant`] of two polynomials of one level.
    #[inline]
    pub fn resultant(&self, first: FactorId, second: FactorId) -> FactorId {
        let compute =
            || self.intern(self[first].eliminant(&self[second], self.level(first) - 1).normalised());
        *self.pair(first, second).resultant.get_or_init(compute)
    }

    /// Multiples of the [`Poly::subresultants`] of positive degree.
    pub fn subresultants(&self, first: FactorId, second: FactorId) -> &[FactorId] {
        self.pair(first, second).subresultants.get_or_init(|| {
            let level = self.level(first);
            let all = self[first].subresultants(&self[second], level - 1).into_iter();
            all.filter(|poly| poly.level() == level).map(|poly| self.intern(poly.normalised())).collect()
        })
    }

    /// The polynomial as exact root isolation takes it, if it is irreducible, of level 1, and of a
    /// degree without a closed form.
    pub(super) fn univariate(&self, id: FactorId) -> Option<Univariate> {
        (self.level(id) == 1 && self.degree(id) > 2 && self.is_irreducible(id)).then(|| {
            Univariate::irreducible(self[id].coefficients(0).iter().filter_map(Poly::as_constant).collect())
        })
    }

    /// Enclosures at the first precision of the real roots of such a polynomial.
    pub fn real_roots(&self, id: FactorId) -> Option<&[Ball]> {
        let roots = &self.derived(id).real_roots;
        let all = |poly: Univariate| {
            let root = |ends| super::isolate::root_between(&poly, ends, super::FIRST_PRECISION);
            poly.isolating_intervals().iter().map(root).collect()
        };
        let isolate = || self.univariate(id).map(|poly| roots.get_or_init(|| all(poly)));
        roots.get().or_else(isolate).map(|roots| &roots[..])
    }

    /// Puts polynomials in an order that depends on nothing but themselves, and drops repeats.
    pub fn sort(&self, ids: &mut Vec<FactorId>) {
        ids.sort_by(|&a, &b| if a == b { std::cmp::Ordering::Equal } else { self[a].cmp(&self[b]) });
        ids.dedup();
    }
}
