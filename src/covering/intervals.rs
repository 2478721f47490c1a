//! A covering of the line over one sample point by intervals on which a formula is settled.
//!
//! This is the method of Ábrahám, Davenport, England and Kremer, "Deciding the consistency of
//! non-linear real arithmetic constraints with a conflict driven search using cylindrical
//! algebraic coverings" (2021). Only points that no interval covers yet are lifted, and only the
//! polynomials that settled one are projected.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::characterization::{Characterization, Keep, Projector, Reason};
use super::effort::{Attempt, Effort, resultant_cost};
use crate::algebraic::{FactorId, Level, Point, Sample, Stack};
use crate::arith::Sign;
use crate::lifting::nullification::lazard_residue;
use crate::runtime::budget;

/// The cost of a discriminant from which a polynomial counts as large.
const LARGE: f64 = 1500.0;

/// A sample point in a search.
#[derive(Clone)]
pub struct Place<'t> {
    pub point: Point<'t>,
    /// For each prefix of the point, the empty one too, a number that no other point has.
    pub stamps: SmallVec<[u64; 8]>,
    /// So many first coordinates are a cell by themselves. Over them nothing needs projecting.
    pub pinned: Level,
    /// About the degree of the field of its coordinates: what makes exact signs dear.
    pub degree: f64,
}

impl<'t> Place<'t> {
    pub fn prefix(&self, level: Level) -> Self {
        let point = self.point.prefix(level).clone();
        Self {
            point,
            stamps: self.stamps[..=level].into(),
            pinned: self.pinned.min(level),
            degree: self.degree,
        }
    }

    pub fn is_pinned(&self) -> bool {
        self.pinned == self.point.len()
    }
}

/// The distinct real root numbered `root`, from 1, of `residue`, which is the Lazard evaluation of
/// `factor` over the cell below: nearly always the factor itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    pub factor: FactorId,
    pub residue: FactorId,
    pub root: usize,
}

/// An interval between roots. `None` is an infinite end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
    /// Whether the lower and the upper end belong to it.
    pub closed: [bool; 2],
}

impl Range {
    pub const WHOLE: Self = Self { lower: None, upper: None, closed: [false; 2] };

    pub fn bounds(&self) -> impl Iterator<Item = Bound> + use<> {
        self.lower.into_iter().chain(self.upper)
    }
}

/// A point of the line that is not covered yet.
pub struct Probe<'t> {
    pub place: Place<'t>,
    /// Its cell in the stack as it was when the point was chosen.
    pub cell: usize,
    at: Result<Sample, Bound>,
}

/// A sector or a section on which the formula is settled.
struct Span<'t> {
    range: Range,
    sample: Point<'t>,
    /// The reason: its polynomials of this level, and the others.
    own: Vec<(FactorId, Keep)>,
    rest: Reason,
}

/// One polynomial over the point, with the cell of each of its roots.
struct Fibre {
    residue: FactorId,
    cells: Vec<usize>,
}

pub struct Covering<'t> {
    below: Place<'t>,
    /// Whether single points may stay uncovered.
    open: bool,
    stack: Stack,
    fibres: FxHashMap<FactorId, Fibre>,
    /// The factor of each fibre of the stack.
    stacked: Vec<FactorId>,
    spans: Vec<Span<'t>>,
    charged: usize,
}

impl Drop for Covering<'_> {
    fn drop(&mut self) {
        budget::refund(self.charged);
    }
}

/// A polynomial with the roots over `point` of `id`, which is not nullified there, unless it plainly
/// has none.
///
/// A stack settles close roots by discriminants and resultants, which then serve every point. For a
/// large polynomial those would cost far more than the few points are worth, so its rational
/// coordinates are put in first.
fn specialised(point: &Point, id: FactorId) -> Option<FactorId> {
    let (table, variable) = (point.table(), point.len());
    if table.level(id) <= variable {
        return None;
    } else if resultant_cost(table, id, id) < LARGE {
        return Some(id);
    }
    let poly = point.with_rationals(&table[id]);
    if poly == table[id] {
        return Some(id);
    }
    (poly.level() > variable)
        .then(|| table.intern(poly.divide_exactly(&poly.gcd(&poly.derivative(variable))).normalised()))
}

/// Short numbers first, then small ones, then positive ones.
fn complexity(sample: &Sample) -> (u64, u64, bool) {
    match sample {
        Sample::Short(value) => {
            let places = (0..60).find(|&bits| (value * (1u64 << bits) as f64).fract() == 0.0).unwrap_or(60);
            (places, value.abs().to_bits(), *value < 0.0)
        }
        Sample::Long(value) => (60 + value.denominator().bits(), value.numerator().bits(), false),
    }
}

impl<'t> Covering<'t> {
    /// The line over `below`. If `open`, the points sought form an open set, so that a covering of
    /// all but finitely many points shows that there are none.
    pub fn new(below: &Place<'t>, open: bool) -> Self {
        let (mut stack, fibres, stacked, spans): (Stack, _, _, _) = Default::default();
        stack.finish(&below.point);
        Self { below: below.clone(), open, stack, fibres, stacked, spans, charged: 0 }
    }

    /// Puts the roots of `factors` on the line.
    pub fn add(&mut self, factors: impl Iterator<Item = FactorId>) {
        let (point, before) = (&self.below.point, self.stacked.len());
        for factor in factors {
            self.fibres.entry(factor).or_insert_with(|| {
                budget::check();
                let residue = if point.nullifies(factor) { lazard_residue(point, factor) } else { factor };
                if let Some(fibre) = specialised(point, residue) {
                    self.stack.add(point, fibre);
                    self.stacked.push(factor);
                }
                Fibre { residue, cells: Vec::new() }
            });
        }
        if self.stacked.len() > before {
            self.stack.finish(point);
            self.fibres.values_mut().for_each(|fibre| fibre.cells.clear());
            for cell in (1..self.stack.len()).step_by(2) {
                for (fibre, _) in self.stack.members(cell) {
                    self.fibres.get_mut(&self.stacked[fibre]).expect("a fibre").cells.push(cell);
                }
            }
        }
    }

    /// The cell of each distinct real root of `factor`, which is on the line, from the left.
    pub fn roots(&self, factor: FactorId) -> &[usize] {
        &self.fibres[&factor].cells
    }

    /// The cells of the stack that make up `range`, whose bounds are on the line.
    pub fn cells(&self, range: &Range) -> std::ops::Range<usize> {
        let cell = |bound: Bound| self.fibres[&bound.factor].cells[bound.root - 1];
        let start = range.lower.map_or(0, |bound| cell(bound) + usize::from(!range.closed[0]));
        start..range.upper.map_or(self.stack.len(), |bound| cell(bound) + usize::from(range.closed[1]))
    }

    /// The simplest point that is not covered, in a sector if there is one. It gets `stamp`.
    pub fn probe(&self, stamp: u64, effort: &mut Effort) -> Attempt<Option<Probe<'t>>> {
        let mut ends = vec![0; self.stack.len()];
        for cells in self.spans.iter().map(|span| self.cells(&span.range)) {
            ends[cells.start] = cells.end.max(ends[cells.start]);
        }
        let mut reach = 0;
        let uncovered = (0..ends.len()).filter(|&cell| {
            reach = ends[cell].max(reach);
            reach <= cell
        });
        let (sectors, sections): (Vec<usize>, Vec<usize>) = uncovered.partition(|cell| cell % 2 == 0);
        let table = self.below.point.table();
        let sector = sectors.into_iter().min_by_key(|&cell| complexity(self.stack.sample(cell)));
        let (cell, at) = if let Some(cell) = sector {
            (cell, Ok(self.stack.sample(cell).clone()))
        } else if self.open || sections.is_empty() {
            return Ok(None);
        } else {
            // The sectors on both sides are covered, so their bounds name the section.
            let bounds = self.spans.iter().flat_map(|span| span.range.bounds());
            let placed = bounds.map(|bound| (self.fibres[&bound.factor].cells[bound.root - 1], bound));
            let wanted = placed.filter(|(cell, _)| sections.binary_search(cell).is_ok());
            let simplest =
                wanted.min_by_key(|(_, bound)| (table.degree(bound.factor), table[bound.factor].len()));
            simplest.map(|(cell, bound)| (cell, Err(bound))).expect("a bound at an uncovered section")
        };
        let point = self.stack.point(&self.below.point, cell, None);
        let degree = self.below.degree
            * at.as_ref().err().map_or(1.0, |bound| 1.0 + f64::from(table.degree(bound.factor)));
        effort.spend(20.0 + 4.0 * degree.powf(1.5) + self.stack.len() as f64 / 4.0)?;
        budget::add_cells(1);
        let mut place = Place { point, stamps: self.below.stamps.clone(), pinned: self.below.pinned, degree };
        place.stamps.push(stamp);
        place.pinned += usize::from(self.below.is_pinned() && at.is_err());
        Ok(Some(Probe { place, cell, at }))
    }

    /// The cell of the stack that holds the rational `sample`, which is the last coordinate of `point`.
    fn locate(&self, point: &Point, sample: &Sample) -> usize {
        let last = self.below.point.len();
        let (rough, mut low, mut high) = (point.rough()[last], 0, self.stack.len() / 2);
        while low < high {
            let middle = (low + high) / 2;
            let section = self.stack.point(&self.below.point, 2 * middle + 1, None);
            let root = section.rough()[last];
            let side = match () {
                () if root.upper() < rough.lower() => Sign::Negative,
                () if root.lower() > rough.upper() => Sign::Positive,
                () if self.is_at(point, 2 * middle + 1) => Sign::Zero,
                () => section.compare(&sample.rational()),
            };
            match side {
                Sign::Negative => low = middle + 1,
                Sign::Positive => high = middle,
                Sign::Zero => return 2 * middle + 1,
            }
        }
        2 * low
    }

    /// Whether `point` is plainly on the section `cell`: a polynomial with no other root vanishes.
    fn is_at(&self, point: &Point, cell: usize) -> bool {
        let mut members = self.stack.members(cell).map(|(fibre, _)| &self.fibres[&self.stacked[fibre]]);
        members.find(|fibre| fibre.cells.len() == 1).is_some_and(|fibre| point.vanishes(fibre.residue))
    }

    /// Covers the interval around `probe` on which `reason` holds. Spans are numbered as they come.
    pub fn settle(&mut self, probe: Probe<'t>, mut reason: Reason) {
        let below = self.below.point.clone();
        let mut own = reason.take_level(below.table(), below.len() + 1);
        // A polynomial that is zero on the whole line stays so while its coefficients do.
        own.retain(|&(factor, keep)| {
            let nullified = keep == Keep::Sign && below.nullifies(factor);
            if nullified {
                below.table().coefficients(factor).iter().for_each(|&id| reason.keep_sign(&below, id));
            }
            !nullified
        });
        let range = match &probe.at {
            _ if own.is_empty() && !probe.place.is_pinned() => Range::WHOLE,
            // Both sides are covered already, and a section needs far less projection.
            Err(bound) => Range { lower: Some(*bound), upper: Some(*bound), closed: [true; 2] },
            Ok(sample) => {
                self.add(own.iter().map(|&(factor, _)| factor));
                self.range_around(self.locate(&probe.place.point, sample), &own)
            }
        };
        let bytes = 512 + 32 * (own.len() + reason.len());
        self.charged += bytes;
        budget::charge(bytes);
        self.spans.push(Span { range, sample: probe.place.point, own, rest: reason });
    }

    /// The section or sector of `factors` that holds `cell`, bounded by the simplest of them.
    fn range_around(&self, cell: usize, factors: &[(FactorId, Keep)]) -> Range {
        let table = self.below.point.table();
        let roots = factors.iter().flat_map(|&(factor, _)| {
            let Fibre { residue, ref cells } = self.fibres[&factor];
            cells.iter().zip(1..).map(move |(&at, root)| (at, Bound { factor, residue, root }))
        });
        let nearest = |side: &dyn Fn(usize) -> bool| {
            let rating = |&(at, Bound { factor, residue, .. }): &(usize, Bound)| {
                (at.abs_diff(cell), factor != residue, table.degree(factor), table[factor].len())
            };
            roots.clone().filter(|&(at, _)| side(at)).min_by_key(rating).map(|(_, bound)| bound)
        };
        match nearest(&|at| at == cell) {
            None => {
                Range { lower: nearest(&|at| at < cell), upper: nearest(&|at| at > cell), closed: [false; 2] }
            }
            section => Range { lower: section, upper: section, closed: [true; 2] },
        }
    }

    pub fn range(&self, span: usize) -> Range {
        self.spans[span].range
    }

    /// The number of the span that was settled last.
    pub fn last(&self) -> usize {
        self.spans.len() - 1
    }

    /// Few spans that cover the line, from left to right. There is nothing left to probe.
    pub fn chain(&self) -> Vec<usize> {
        let mut spans: Vec<_> =
            self.spans.iter().map(|span| self.cells(&span.range)).zip(0_usize..).collect();
        spans.sort_by_key(|(cells, _)| cells.start);
        let (mut chain, mut reach, mut rest) = (Vec::new(), 0, &spans[..]);
        while reach < self.stack.len() {
            let latest = reach + usize::from(self.open && reach % 2 == 1);
            let candidates;
            (candidates, rest) = rest.split_at(rest.partition_point(|(cells, _)| cells.start <= latest));
            let best =
                candidates.iter().max_by_key(|&(cells, span)| (cells.end, !self.spans[*span].own.len()));
            let (cells, span) = best.filter(|(cells, _)| cells.end > reach).expect("a covering");
            chain.push(*span);
            reach = cells.end;
        }
        chain
    }

    /// The reason for a cell below over which each span of `chain` stays settled, is not empty,
    /// and meets the next as it does here.
    pub fn project(&self, chain: &[usize], effort: &mut Effort) -> Attempt<Reason> {
        if self.below.is_pinned() {
            return Ok(Reason::default());
        }
        let mut projector = Projector { below: &self.below.point, effort, reason: Reason::default() };
        let mut previous: Option<Bound> = None;
        for Span { range, sample, own, rest } in chain.iter().map(|&span| &self.spans[span]) {
            projector.reason.extend(rest);
            if let Some((left, right)) = previous.zip(range.lower) {
                projector.keep_apart(left.factor, right.factor)?;
            }
            previous = range.upper;
            if let Some(section) = range.lower.filter(|_| range.closed[0]) {
                projector.delineate(section.factor)?;
                for &(factor, keep) in own {
                    let order =
                        factor != section.factor && keep == Keep::Valuation && sample.vanishes(factor);
                    projector.keep_on_section(section.factor, factor, order)?;
                }
                continue;
            }
            let (cells, bounds) =
                (self.cells(range), [range.lower, range.upper].map(|end| Some(end?.factor)));
            for &(factor, _) in own {
                let roots = &self.fibres[&factor].cells;
                let below = roots.first().is_some_and(|&cell| cell < cells.start);
                let above = roots.last().is_some_and(|&cell| cell >= cells.end);
                projector.keep_outside(bounds, factor, [below, above])?;
            }
            if let Some((lower, upper)) = range.lower.zip(range.upper) {
                projector.keep_apart(lower.factor, upper.factor)?;
            }
        }
        Ok(projector.reason)
    }
}
