//! The graph of a root over a sector of the line, as a path of pixels.
//!
//! Every point of a path is a root that was isolated exactly, over a rational strictly inside the
//! sector. So a path never jumps between branches, and never crosses a pole.

use rustc_hash::FxHashMap;

use super::scene::{Root, Scene};
use super::window::{Span, Window};
use crate::algebraic::{FactorId, Point, Sample, Stack};
use crate::arith::Rational;
use crate::geometry::enclose;

/// How far, in pixels, a path may be from its curve.
const FLATNESS: f64 = 0.15;
/// The longest step between two computed points, in pixels along the line.
const STRIDE: f64 = 12.0;
/// Above this total degree, the turning points of a curve cost too much to find.
const TURNING_DEGREE: u64 = 16;

pub(super) type Pixel = [f64; 2];

/// For each curve, the points of the line over which it may have a level tangent. Between them
/// each branch is monotone, so that no peak is too narrow to be drawn.
pub(super) struct Turns<'t>(FxHashMap<FactorId, Vec<Point<'t>>>);

impl<'t> Turns<'t> {
    pub fn new(scene: &Scene<'t>) -> Self {
        let (table, origin) = (scene.table, Point::origin(scene.table));
        let of = |curve: FactorId| {
            let slope = table.derivative(curve, 0);
            let level = if table.level(slope) == 2 { table.resultant(curve, slope) } else { slope };
            let mut stack = Stack::default();
            stack.build(&origin, &table.factors(level).iter().map(|&(id, _)| id).collect::<Vec<_>>());
            (curve, (1..stack.len()).step_by(2).map(|cell| stack.point(&origin, cell, None)).collect())
        };
        Self(
            scene
                .curves()
                .into_iter()
                .filter(|&id| table[id].total_degree() <= TURNING_DEGREE)
                .map(of)
                .collect(),
        )
    }

    pub fn of(&self, curve: FactorId) -> &[Point<'t>] {
        self.0.get(&curve).map_or(&[], Vec::as_slice)
    }
}

/// The visible part of a sector of the line.
pub(super) struct Strip<'a, 't> {
    origin: Point<'t>,
    window: &'a Window,
    /// Strictly inside the sector.
    pub span: Span,
    /// Closer than this to an end of the sector, no curve of the scene moves any more.
    closeness: Rational,
}

impl<'a, 't> Strip<'a, 't> {
    /// The part of the sector between `ends` that is in the window, if any. `bits` is how closely
    /// the ends are approached: a branch that runs off to infinity has left the window by then.
    pub fn new(
        scene: &Scene<'t>,
        window: &'a Window,
        ends: [Option<Root>; 2],
        sample: &Rational,
        bits: i64,
    ) -> Option<Self> {
        let origin = Point::origin(scene.table);
        let view = window.x.span.clone();
        let mut closeness = &view.length() * &Rational::dyadic(&1.into(), -bits);
        let ends = ends.map(|end| end.map(|root| root.over(&origin)));
        loop {
            let low = ends[0].as_ref().map(|end| &enclose(end, &closeness).1 + &closeness);
            let high = ends[1].as_ref().map(|end| &enclose(end, &closeness).0 - &closeness);
            if low.as_ref().is_none_or(|low| low < sample) && high.as_ref().is_none_or(|high| sample < high) {
                let low = low.map_or(view.low.clone(), |low| low.max(view.low));
                let high = high.map_or(view.high.clone(), |high| high.min(view.high));
                return (low < high).then_some(Self { origin, window, span: Span { low, high }, closeness });
            }
            closeness = &closeness * &Rational::dyadic(&1.into(), -bits);
        }
    }

    fn pixel(&self, root: Root, x: &Rational) -> Pixel {
        let point = root.over(&self.origin.with_rational(Sample::new(x.clone())));
        [self.window.x.pixel(x), self.window.y.place(&point)]
    }

    /// A short number near the part `t` of the way from `low` to `high`.
    fn between(low: &Rational, high: &Rational, t: f64, slack: f64) -> Rational {
        let at = |t: f64| low + &(&(high - low) * &Rational::from_f64(t));
        Rational::dyadic_between(Some(&at(t - slack)), Some(&at(t + slack)))
    }

    /// The graph of `root`, from left to right.
    pub fn trace(&self, root: Root, turns: &Turns) -> Vec<Pixel> {
        let Span { low, high } = &self.span;
        let steps = ((self.window.x.pixel(high) - self.window.x.pixel(low)) / STRIDE).ceil().max(2.0);
        let grid =
            (1..steps as u32).map(|step| Self::between(low, high, f64::from(step) / steps, 0.1 / steps));
        let turning = turns.of(root.polynomial).iter().map(|point| enclose(point, &self.closeness).0);
        let mut xs: Vec<Rational> = grid.chain(turning.filter(|x| low < x && x < high)).collect();
        xs.push(high.clone());
        xs.sort();
        xs.dedup();
        let (mut path, mut from) = (vec![self.pixel(root, low)], low);
        for to in &xs {
            self.extend(root, from, to, self.pixel(root, to), &mut path);
            from = to;
        }
        simplified(&path)
    }

    /// Continues `path`, which has reached `from`, up to the pixel `end` over `to`.
    fn extend(&self, root: Root, from: &Rational, to: &Rational, end: Pixel, path: &mut Vec<Pixel>) {
        let start = path[path.len() - 1];
        let (across, up) = (end[0] - start[0], (end[1] - start[1]).abs());
        if across > FLATNESS {
            let x = Self::between(from, to, 0.5, 0.05);
            let middle = self.pixel(root, &x);
            // A step in the shape of an S has its middle on the chord, so tall steps are cut too.
            if up > 2.0 * STRIDE || distance(middle, start, end) > FLATNESS {
                self.extend(root, from, &x, middle, path);
                return self.extend(root, &x, to, end, path);
            }
        }
        path.push(end);
    }
}

/// The distance of `point` from the segment between `start` and `end`.
fn distance(point: Pixel, start: Pixel, end: Pixel) -> f64 {
    let (chord, offset) =
        ([end[0] - start[0], end[1] - start[1]], [point[0] - start[0], point[1] - start[1]]);
    let square = (chord[0] * chord[0] + chord[1] * chord[1]).max(f64::MIN_POSITIVE);
    let t = ((offset[0] * chord[0] + offset[1] * chord[1]) / square).clamp(0.0, 1.0);
    (offset[0] - t * chord[0]).hypot(offset[1] - t * chord[1])
}

/// The path without the points that make no visible difference (Douglas and Peucker).
fn simplified(path: &[Pixel]) -> Vec<Pixel> {
    let [start, inner @ .., end] = path else { return path.to_vec() };
    let furthest =
        inner.iter().map(|&point| distance(point, *start, *end)).zip(1..).max_by(|a, b| a.0.total_cmp(&b.0));
    match furthest {
        Some((off, place)) if off > FLATNESS => {
            [&simplified(&path[..=place])[..], &simplified(&path[place..])[1..]].concat()
        }
        _ => vec![*start, *end],
    }
}
