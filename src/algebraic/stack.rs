//! The stack over a point: the real roots of several polynomials, merged in their exact order.
//!
//! Cells are numbered from 0 here, so the odd ones are sections.

use std::cmp::Ordering;
use std::ops::Range;

use super::fibre::{Gcd, Shape};
use super::isolate::Isolator;
use super::point::Coordinate;
use super::{Basis, FactorId, Point, Sample, next_precision, precisions};
use crate::arith::{Ball, Enclosure, Interval, Rational, Sign};

/// A stack, and the space to build it in. Building it again reuses that space.
#[derive(Default)]
pub struct Stack {
    fibres: Vec<Fibre>,
    /// The roots of the first fibre in order, then those of the second, and so on.
    roots: Vec<Root>,
    /// The roots from left to right; equal ones are adjacent, and a simplest comes first.
    order: Vec<u32>,
    /// Where each section ends in `order`.
    ends: Vec<u32>,
    samples: Vec<Sample>,
    nullified: Vec<FactorId>,
    /// Pairs of fibres with the number of real roots that they share.
    shared: Vec<(u32, u32, usize)>,
    coefficients: Vec<Interval>,
    found: Vec<Interval>,
    isolator: Isolator<Interval>,
}

/// One polynomial over the point.
struct Fibre {
    id: FactorId,
    shape: Shape,
    /// Of the form; 0 also if the polynomial is nullified.
    degree: u32,
    /// The sign far to the right; zero if the polynomial is nullified.
    leading: Sign,
    roots: Range<usize>,
    /// Of the enclosures; 0 for doubles.
    precision: u32,
}

struct Root {
    rough: Interval,
    fine: Option<Box<Ball>>,
    fibre: u32,
}

impl Root {
    fn ball(&self) -> Ball {
        self.fine.as_deref().cloned().unwrap_or_else(|| Ball::from_interval(self.rough, 64))
    }

    fn set(&mut self, ball: Ball) {
        self.rough = ball.rough();
        self.fine = Some(Box::new(ball));
    }

    #[inline]
    fn below(&self, other: &Self) -> bool {
        self.rough.below(&other.rough)
            || ((self.fine.is_some() || other.fine.is_some()) && self.ball().below(&other.ball()))
    }

    #[inline]
    fn overlaps(&self, other: &Self) -> bool {
        !self.below(other) && !other.below(self)
    }
}

impl Stack {
    /// Builds the stack of `factors`, whose last variable comes next after those of `point`.
    pub fn build(&mut self, point: &Point, factors: &[FactorId]) {
        self.clear();
        factors.iter().for_each(|&id| self.add(point, id));
        self.finish(point);
    }

    pub fn clear(&mut self) {
        self.fibres.clear();
        self.roots.clear();
        self.nullified.clear();
        self.shared.clear();
    }

    /// Adds the next fibre.
    pub fn add(&mut self, point: &Point, id: FactorId) {
        self.add_evaluated(point, id, false, |out| {
            point.table().nested(id).coefficients(point.rough(), 53, out)
        });
    }

    /// Adds the next fibre, whose coefficients at the point `evaluate` encloses. `projected` says
    /// that the discriminant is a projection polynomial, so that asking for it costs nothing.
    #[inline]
    pub fn add_evaluated(
        &mut self,
        point: &Point,
        id: FactorId,
        projected: bool,
        evaluate: impl FnOnce(&mut Vec<Interval>),
    ) {
        evaluate(&mut self.coefficients);
        let (number, start) = (self.fibres.len() as u32, self.roots.len());
        let mut shape = Shape { form: id, repeated: Gcd::One };
        let leading = self
            .coefficients
            .last()
            .and_then(Interval::sign)
            .unwrap_or_else(|| self.true_degree(point, &mut shape));
        let degree = self.coefficients.len() as u32 - 1;
        let mut precision = 0;
        if degree > 0 {
            // A known repeated root spares an attempt that must fail.
            let asked = degree > 2 && projected && shape.form == id;
            if asked {
                shape.repeated = point.repeated_part(id);
            }
            let mut isolated = self.isolate(point, shape);
            if !isolated && !asked {
                shape.repeated = point.repeated_part(shape.form);
                isolated = shape.repeated != Gcd::One && self.isolate(point, shape);
            }
            if isolated {
                self.roots.extend(self.found.iter().map(|&rough| Root { rough, fine: None, fibre: number }));
            } else {
                let attempt = |bits| point.roots(shape, bits).map(|balls| (bits, balls));
                let (bits, balls) = precisions().find_map(attempt).expect("enough precision");
                let root =
                    |ball: Ball| Root { rough: ball.rough(), fine: Some(Box::new(ball)), fibre: number };
                self.roots.extend(balls.into_iter().map(root));
                precision = bits;
            }
        }
        self.fibres.push(Fibre { id, shape, degree, leading, roots: start..self.roots.len(), precision });
    }

    /// Drops the leading coefficients that vanish, and gives the sign of the first that does not.
    #[cold]
    fn true_degree(&mut self, point: &Point, shape: &mut Shape) -> Sign {
        let table = point.table();
        let Some(form) = point.form(shape.form) else {
            self.nullified.push(shape.form);
            self.coefficients.truncate(1);
            return Sign::Zero;
        };
        shape.form = form;
        let constant = table.level(form) <= point.len();
        self.coefficients.truncate(if constant { 1 } else { table.degree(form) as usize + 1 });
        let exactly = || point.sign(if constant { form } else { table.leading_coefficient(form) });
        self.coefficients.last().and_then(Interval::sign).unwrap_or_else(exactly)
    }

    #[inline]
    fn isolate(&mut self, point: &Point, shape: Shape) -> bool {
        (shape.repeated == Gcd::One
            || point.remove_repeats(shape, point.rough(), 53, &mut self.coefficients).is_some())
            && self.isolator.isolate(&self.coefficients, &mut self.found).is_some()
    }

    /// Merges the roots of the fibres added, and chooses a sample in each sector.
    pub fn finish(&mut self, point: &Point) {
        let mut order = std::mem::take(&mut self.order);
        order.clear();
        order.extend(0..self.roots.len() as u32);
        let lower = |root: &Root| root.rough.lower().max(f64::NEG_INFINITY);
        order.sort_unstable_by(|&a, &b| {
            lower(&self.roots[a as usize]).total_cmp(&lower(&self.roots[b as usize]))
        });
        self.ends.clear();
        // Roots whose enclosures form a chain of overlaps are sorted exactly; the clusters are
        // found first, since sorting narrows the enclosures of later roots too.
        let mut clusters = std::mem::take(&mut self.ends);
        let mut reach = f64::NEG_INFINITY;
        for (place, &root) in order.iter().enumerate() {
            let root = &self.roots[root as usize];
            if place > 0 && lower(root) > reach {
                clusters.push(place as u32);
            }
            reach = reach.max(root.rough.upper().min(f64::INFINITY));
        }
        clusters.extend((!order.is_empty()).then_some(order.len() as u32));
        let (count, mut start) = (clusters.len(), 0);
        if count < order.len() {
            for cluster in 0..count {
                let end = clusters[cluster] as usize;
                self.sort_cluster(point, &mut order[start..end], start as u32, &mut clusters);
                start = end;
            }
            clusters.drain(..count);
        }
        (self.order, self.ends) = (order, clusters);
        self.samples.clear();
        for sector in 0..=self.ends.len() {
            let sample = self.choose_sample(point, sector);
            self.samples.push(sample);
        }
    }

    /// Sorts `roots` by binary insertion, and appends to `ends` where each run of equal ones ends.
    fn sort_cluster(&mut self, point: &Point, roots: &mut [u32], offset: u32, ends: &mut Vec<u32>) {
        // Low degrees first: they are the cheapest to compare with, and describe a section best.
        roots.sort_unstable_by_key(|&root| {
            (self.fibres[self.roots[root as usize].fibre as usize].degree, root)
        });
        let base = ends.len();
        ends.push(offset + 1);
        for next in 1..roots.len() {
            let start =
                |ends: &[u32], run: usize| if run == base { 0 } else { (ends[run - 1] - offset) as usize };
            let (mut low, mut high, mut equal) = (base, ends.len(), false);
            while low < high && !equal {
                let middle = (low + high) / 2;
                match self.compare(point, roots[next] as usize, roots[start(ends, middle)] as usize) {
                    Ordering::Less => high = middle,
                    Ordering::Greater => low = middle + 1,
                    Ordering::Equal => (low, equal) = (middle, true),
                }
            }
            if !equal {
                ends.insert(low, offset + start(ends, low) as u32);
            }
            roots[(ends[low] - offset) as usize..=next].rotate_right(1);
            ends[low..].iter_mut().for_each(|end| *end += 1);
        }
    }

    /// The exact order of two roots.
    fn compare(&mut self, point: &Point, a: usize, b: usize) -> Ordering {
        let (f, g) = (self.roots[a].fibre, self.roots[b].fibre);
        if f == g {
            return a.cmp(&b);
        }
        loop {
            if self.roots[a].below(&self.roots[b]) {
                return Ordering::Less;
            } else if self.roots[b].below(&self.roots[a]) {
                return Ordering::Greater;
            }
            // Equal roots always overlap. So once only as many pairs overlap as there are common
            // roots, each overlapping pair is equal.
            let shared = self.shared_roots(point, f.min(g), f.max(g));
            let [first, second] = [f, g].map(|fibre| &self.roots[self.fibres[fibre as usize].roots.clone()]);
            if shared > 0
                && first.iter().map(|a| second.iter().filter(|b| a.overlaps(b)).count()).sum::<usize>()
                    == shared
            {
                return Ordering::Equal;
            }
            self.refine_either(point, a, b);
        }
    }

    /// The number of distinct real roots that two fibres have in common.
    fn shared_roots(&mut self, point: &Point, f: u32, g: u32) -> usize {
        if let Some(&(.., count)) =
            self.shared.iter().rev().take(16).find(|known| (known.0, known.1) == (f, g))
        {
            return count;
        }
        let (table, first, second) = (point.table(), &self.fibres[f as usize], &self.fibres[g as usize]);
        let (a, b) = (first.shape.form, second.shape.form);
        let meet = if a == b {
            true
        } else if point.len() == 0 && table.is_irreducible(a) && table.is_irreducible(b) {
            false
        } else if a == first.id || b == second.id {
            // While one keeps its degree, the resultant vanishes just where they share a root.
            point.vanishes(table.resultant(first.id, second.id))
        } else {
            point.vanishes(table.resultant(a, b))
        };
        let roots_of = |gcd| match table.degree(gcd) {
            1 => 1,
            degree if degree == first.degree => first.roots.len(),
            degree if degree == second.degree => second.roots.len(),
            _ => {
                let mut alone = Self::default();
                alone.add(point, gcd);
                alone.roots.len()
            }
        };
        let count = match meet.then(|| {
            if first.degree.min(second.degree) == 1 { Gcd::Linear } else { point.common_factor(a, b) }
        }) {
            None | Some(Gcd::One) => 0,
            // The one common root of two real polynomials is real.
            Some(Gcd::Linear) => 1,
            Some(Gcd::Quadratic) => point
                .real_roots_of_quadratic_gcd(a, b)
                .unwrap_or_else(|| roots_of(point.subresultant_gcd(a, b))),
            Some(Gcd::Poly(gcd)) => roots_of(gcd),
        };
        self.shared.push((f, g, count));
        count
    }

    /// Narrows the roots of the less precise of two roots' fibres.
    fn refine_either(&mut self, point: &Point, a: usize, b: usize) {
        let [f, g] = [a, b].map(|root| self.roots[root].fibre as usize);
        let wider = self.roots[a].rough.radius >= self.roots[b].rough.radius;
        let first = self.fibres[f].precision.cmp(&self.fibres[g].precision).then(if wider {
            Ordering::Less
        } else {
            Ordering::Greater
        });
        let fibre = &mut self.fibres[if first.is_lt() { f } else { g }];
        fibre.precision = next_precision(fibre.precision);
        let roots = &mut self.roots[fibre.roots.clone()];
        let mut balls: Vec<Ball> = roots.iter().map(Root::ball).collect();
        point.refine_roots(fibre.shape, 0, &mut balls, fibre.precision);
        roots.iter_mut().zip(balls).for_each(|(root, ball)| root.set(ball));
    }

    /// The roots that make up a section, numbered from 0.
    #[inline]
    fn section(&self, section: usize) -> &[u32] {
        let start = section.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.order[start as usize..self.ends[section] as usize]
    }

    #[inline]
    fn choose_sample(&mut self, point: &Point, sector: usize) -> Sample {
        let left = sector.checked_sub(1).map(|section| self.section(section)[0] as usize);
        let right = (sector < self.ends.len()).then(|| self.section(sector)[0] as usize);
        let lower = left.map_or(f64::NEG_INFINITY, |root| self.roots[root].rough.upper());
        let upper = right.map_or(f64::INFINITY, |root| self.roots[root].rough.lower());
        Sample::between(lower, upper).unwrap_or_else(|| {
            while let Some((a, b)) =
                left.zip(right).filter(|&(a, b)| !self.roots[a].ball().below(&self.roots[b].ball()))
            {
                self.refine_either(point, a, b);
            }
            let lower = left.map(|root| self.roots[root].ball().ends().1);
            let upper = right.map(|root| self.roots[root].ball().ends().0);
            Sample::new(Rational::dyadic_between(lower.as_ref(), upper.as_ref()))
        })
    }

    /// The number of cells.
    #[inline]
    pub fn len(&self) -> usize {
        2 * self.ends.len() + 1
    }

    /// Whether a fibre added so far has a real root.
    pub fn has_roots(&self) -> bool {
        !self.roots.is_empty()
    }

    /// The sample of a sector.
    #[inline]
    pub fn sample(&self, cell: usize) -> &Sample {
        &self.samples[cell / 2]
    }

    /// The polynomials added so far that vanish identically over the point.
    pub fn nullified(&self) -> &[FactorId] {
        &self.nullified
    }

    /// The fibres with a root at a section, one of lowest degree first, and the number of that
    /// root, from 1.
    #[inline]
    pub fn members(&self, cell: usize) -> impl Iterator<Item = (usize, usize)> {
        self.section(cell / 2).iter().map(|&root| {
            let fibre = self.roots[root as usize].fibre as usize;
            (fibre, root as usize - self.fibres[fibre].roots.start + 1)
        })
    }

    /// The polynomial of a fibre.
    #[inline]
    pub fn polynomial(&self, fibre: usize) -> FactorId {
        self.fibres[fibre].id
    }

    /// The sign of a fibre in the first cell.
    #[inline]
    pub fn first_sign(&self, fibre: usize) -> Sign {
        let Fibre { leading, degree, .. } = self.fibres[fibre];
        if degree % 2 == 1 { -leading } else { leading }
    }

    /// The sign of a fibre in the sector `cell`, which comes just after its root number `root`.
    #[inline]
    pub fn sign_after(&self, point: &Point, fibre: usize, root: usize, cell: usize) -> Sign {
        let Fibre { id, shape, leading, ref roots, .. } = self.fibres[fibre];
        if root == roots.len() || shape.repeated == Gcd::One {
            // The sign changes at each simple root.
            return if (roots.len() - root) % 2 == 1 { -leading } else { leading };
        }
        let at = point.with_rational(self.sample(cell).clone());
        at.nonzero_sign(id)
    }

    /// The sign at a section of a polynomial that the stack was not built with.
    pub fn sign_on_section(&mut self, point: &Point, cell: usize, id: FactorId) -> Sign {
        let root = self.section(cell / 2)[0] as usize;
        point.table().nested(id).coefficients(point.rough(), 53, &mut self.coefficients);
        if let Some(sign) = Interval::horner(&self.coefficients, &self.roots[root].rough).sign() {
            return sign;
        }
        let fibre = self.fibres.iter().position(|fibre| fibre.id == id).unwrap_or_else(|| {
            self.add(point, id);
            self.fibres.len() - 1
        });
        let mut others = self.fibres[fibre].roots.clone();
        if self.fibres[fibre].leading == Sign::Zero
            || others.any(|other| self.compare(point, root, other).is_eq())
        {
            return Sign::Zero;
        }
        self.point(point, cell, None).nonzero_sign(id)
    }

    /// The sample point of a cell. With `basis`, which must hold only polynomials of this stack,
    /// the point knows which of those vanish on it.
    pub fn point<'t>(&self, below: &Point<'t>, cell: usize, basis: Option<&'t Basis>) -> Point<'t> {
        let mut zeros = smallvec::SmallVec::from_slice(&self.nullified);
        if cell.is_multiple_of(2) {
            let sample = self.sample(cell);
            return below.extended(Coordinate::Rational(sample.clone()), sample.rough(), basis, zeros);
        }
        zeros.extend(self.members(cell).map(|(fibre, _)| self.fibres[fibre].id));
        let first = self.section(cell / 2)[0] as usize;
        let Root { rough, fine, fibre } = &self.roots[first];
        let Fibre { shape, roots, .. } = &self.fibres[*fibre as usize];
        let coordinate = Coordinate::Root { shape: *shape, index: first - roots.start, fine: fine.clone() };
        below.extended(coordinate, *rough, basis, zeros)
    }
}
