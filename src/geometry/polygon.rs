//! A polygon along a chain of cells of the plane.
//!
//! Every corner is a point of a cell of the chain. A side is halved until it is proved to lie in the
//! set, or until it is too close to the true path to tell them apart.

use rustc_hash::FxHashMap;

use super::boxes::{between, enclose};
use super::components::{Labelled, holds_with};
use super::describe::input_factors;
use crate::algebraic::{FactorId, Point, Sample, Stack, Table};
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::decomposition::Cad;
use crate::error::Result;
use crate::lifting::Record;
use crate::runtime::budget;

/// A side that is not proved strays from the true path by about `2^-CLOSENESS` of its extent at most.
const CLOSENESS: i64 = 13;
/// Irrational corners are rounded to `2^-PLACES` of that distance.
const PLACES: i64 = 50;
/// A side that is not proved is halved at least so often, and at most so often.
const HALVINGS: std::ops::Range<u32> = 3..60;

type Corner = [Rational; 2];

struct Tracer<'a> {
    cad: &'a Cad,
    tolerance: Rational,
    corners: Vec<Corner>,
}

impl Labelled {
    /// The corners of a polygon from `start` in the first cell of `chain` to `goal` in the last.
    pub(super) fn polygon<'t>(
        &'t self,
        chain: &[usize],
        start: Point<'t>,
        goal: Point<'t>,
    ) -> Result<Vec<Corner>> {
        let (atlas, cad) = (&self.atlas, self.atlas.cad());
        let mut stops = vec![(chain[0], start)];
        for &cell in chain {
            stops.push((cell, cad.point(&atlas.path(cell))?));
        }
        stops.push((chain[chain.len() - 1], goal));
        let extent = |level| {
            let values = stops.iter().map(|(_, point)| point.prefix(level).ball(1024).centre());
            &values.clone().max().expect("a stop") - &values.min().expect("a stop")
        };
        let extent = Some(extent(1).max(extent(2))).filter(|size| size.sign() == Sign::Positive);
        let tolerance = &extent.unwrap_or_else(|| 1.into()) * &Rational::dyadic(&1.into(), -CLOSENESS);
        let mut tracer = Tracer { cad, tolerance, corners: Vec::new() };
        tracer.corners.push(tracer.corner(&stops[0].1));
        for ((first, from), (second, to)) in stops.iter().zip(&stops[1..]) {
            // The smaller cell lies in the closure of the larger, through which this leg goes.
            let cell = if atlas.dimension(*first) > atlas.dimension(*second) { first } else { second };
            let order = from.prefix(1).algebraic().order(&to.prefix(1).algebraic());
            match order.is_eq() {
                true => tracer.corners.push(tracer.corner(to)),
                false => tracer.leg(&atlas.path(*cell), [from, to], order.is_lt(), 0)?,
            }
        }
        tracer.corners.dedup();
        Ok(tracer.straightened())
    }
}

impl Tracer<'_> {
    fn corner(&self, point: &Point) -> Corner {
        let fine = &self.tolerance * &Rational::dyadic(&1.into(), -PLACES);
        [1, 2].map(|level| {
            point.prefix(level).describe().unwrap_or_else(|_| {
                let low = enclose(point.prefix(level), &fine).0;
                Rational::dyadic_between(Some(&low), Some(&(&low + &fine)))
            })
        })
    }

    /// Continues the polygon, which has reached `from`, up to `to`, through the cell with this path.
    fn leg<'t>(
        &mut self,
        path: &[usize],
        [from, to]: [&Point<'t>; 2],
        rightwards: bool,
        depth: u32,
    ) -> Result<()> {
        budget::check();
        let (start, end) = (self.corner(from), self.corner(to));
        if depth < HALVINGS.end && !self.is_inside(&start, &end) {
            let (left, right) = if rightwards { (from, to) } else { (to, from) };
            let x = between(&[left.prefix(1).clone()], &[right.prefix(1).clone()]);
            let width = &end[0] - &start[0];
            let part = if width.sign() == Sign::Zero { 0.into() } else { &(&x - &start[0]) / &width };
            let chord = &start[1] + &(&part * &(&end[1] - &start[1]));
            let middle =
                self.nearest(path, &from.prefix(0).with_rational(Sample::new(x)), &chord, &size(&width))?;
            let thick = !middle.is_section() && size(&width) > &self.tolerance / &64.into();
            if depth < HALVINGS.start || thick || size(&(&self.corner(&middle)[1] - &chord)) > self.tolerance
            {
                self.leg(path, [from, &middle], rightwards, depth + 1)?;
                return self.leg(path, [&middle, to], rightwards, depth + 1);
            }
        }
        budget::charge(256);
        self.corners.push(end);
        Ok(())
    }

    /// The point of a cell over `below` that is nearest to `height`, with some room to the cell's
    /// bounds: a quarter of `room` or of the cell's own height.
    fn nearest<'t>(
        &self,
        path: &[usize],
        below: &Point<'t>,
        height: &Rational,
        room: &Rational,
    ) -> Result<Point<'t>> {
        let (lower, own, upper) = self.cad.with_neighbours(path);
        if matches!(own, Record::Section { .. }) {
            return Cad::extend(below, own);
        }
        let at = |value: Rational| below.with_rational(Sample::new(value));
        let [lower, upper] = [lower, upper].map(|record| record.map(|r| Cad::extend(below, r)).transpose());
        let (lower, upper) = (lower?, upper?);
        let mut margin = &room.max(&(&self.tolerance / &1024.into())).clone() / &4.into();
        loop {
            let low = lower.as_ref().map(|bound| &enclose(bound, &margin).1 + &margin);
            let high = upper.as_ref().map(|bound| &enclose(bound, &margin).0 - &margin);
            if low.as_ref().zip(high.as_ref()).is_none_or(|(low, high)| &(low + &margin) + &margin < *high) {
                let clamped = height.clone().max(low.unwrap_or(height.clone()));
                let clamped = high.map_or(clamped.clone(), |high| clamped.min(high));
                let slack = &margin / &8.into();
                return Ok(at(Rational::dyadic_between(
                    Some(&(&clamped - &slack)),
                    Some(&(&clamped + &slack)),
                )));
            }
            margin = &margin / &2.into();
        }
    }

    /// Whether all formulae hold at every point of a segment, its ends included.
    fn is_inside(&self, start: &Corner, end: &Corner) -> bool {
        budget::check();
        let (own, table) = (&self.cad.projected().set.table, Table::default());
        let common =
            start.iter().chain(end).fold(Integer::from(1), |all, value| all.lcm(value.denominator()));
        let scaled = |value: &Rational| (value * &common.clone().into()).numerator().clone();
        let (time, one) = (Poly::power(1, 0, 1), Poly::constant(1, &1.into()));
        let line =
            [0, 1].map(|k| &time.scale(&scaled(&(&end[k] - &start[k]))) + &one.scale(&scaled(&start[k])));
        // A positive multiple of a polynomial along the segment, from time 0 to time 1.
        let along = |poly: &Poly| {
            poly.terms().fold(Poly::zero(1), |sum, (integer, exponents)| {
                let spare = poly.total_degree() as u32 - exponents[0] - exponents[1];
                let monomial = &line[0].pow(exponents[0]) * &line[1].pow(exponents[1]);
                &sum + &monomial.scale(&(integer * &common.pow(spare)))
            })
        };
        let factors = input_factors(self.cad).into_iter();
        let restricted: FxHashMap<FactorId, FactorId> =
            factors.map(|id| (id, table.intern(along(&own[id])))).collect();
        let ends = [table.intern(time.clone()), table.intern(&time - &one)];
        let mut cuts =
            restricted.values().flat_map(|&id| table.factors(id)).map(|&(id, _)| id).chain(ends).collect();
        table.sort(&mut cuts);
        let (origin, mut stack) = (Point::origin(&table), Stack::default());
        stack.build(&origin, &cuts);
        let points = (0..stack.len()).map(|cell| stack.point(&origin, cell, None));
        let mut on =
            points.filter(|at| at.sign(ends[0]) != Sign::Negative && at.sign(ends[1]) != Sign::Positive);
        on.all(|at| holds_with(self.cad, |id| at.sign(restricted[&id])))
    }

    /// The polygon without the corners that a side inside the set can cut off.
    fn straightened(&self) -> Vec<Corner> {
        let (corners, mut here) = (&self.corners, 0);
        let mut kept = vec![corners[0].clone()];
        while here + 1 < corners.len() {
            // Strides that halve keep the number of tests logarithmic.
            let (mut reach, mut stride) = (here + 1, corners.len() - here - 2);
            while stride > 0 {
                match corners.get(reach + stride).filter(|&end| self.is_inside(&corners[here], end)) {
                    Some(_) => reach += stride,
                    None => stride /= 2,
                }
            }
            here = reach;
            kept.push(corners[here].clone());
        }
        kept
    }
}

fn size(value: &Rational) -> Rational {
    value.clone().max(-value)
}
