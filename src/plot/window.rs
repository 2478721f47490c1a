//! The part of the plane that is shown, and how it maps to pixels.

use super::curves::Turns;
use super::scene::{Extent, Scene};
use crate::algebraic::{Point, Sample, Stack};
use crate::arith::Rational;
use crate::error::{Error, Result};
use crate::geometry::enclose;
use crate::syntax::cad;

/// The longer side of the drawing, in pixels.
const SIDE: f64 = 720.0;
/// How far outside the drawing a coordinate is held, so that lines leave it cleanly.
pub(super) const OVERHANG: f64 = 8.0;
/// Points are placed to within `2^-EXACT_BITS` when the window is chosen.
const EXACT_BITS: i64 = 400;

/// A closed interval that is not a point.
#[derive(Clone)]
pub(super) struct Span {
    pub low: Rational,
    pub high: Rational,
}

impl Span {
    pub fn length(&self) -> Rational {
        &self.high - &self.low
    }

    fn widened(&self, by: &Rational) -> Self {
        Self { low: &self.low - by, high: &self.high + by }
    }

    /// The least that holds `values`, or a unit either way if they are all the same.
    fn around(values: &[Rational]) -> Self {
        let end = |value: Option<&Rational>| value.cloned().unwrap_or_else(|| 0.into());
        let span = Self { low: end(values.iter().min()), high: end(values.iter().max()) };
        if span.length() > Rational::dyadic(&1.into(), 20 - EXACT_BITS) {
            span
        } else {
            span.widened(&1.into())
        }
    }

    fn parse(text: &str) -> Option<Self> {
        let text = text.rsplit('=').next()?;
        let (low, high) = text.split_once("..")?;
        let number = |text| cad::polynomial(text).ok()?.as_constant();
        Some(Self { low: number(low)?, high: number(high)? }).filter(|s| s.low < s.high)
    }
}

/// One direction of the drawing.
pub(super) struct Axis {
    pub span: Span,
    pub pixels: f64,
    /// A length too short to see.
    pub tolerance: Rational,
}

impl Axis {
    fn new(span: Span, pixels: f64) -> Self {
        Self { tolerance: &span.length() / &100_000.into(), span, pixels }
    }

    /// The distance in pixels from the low end, held within the overhang.
    pub fn pixel(&self, value: &Rational) -> f64 {
        let part = (&(value - &self.span.low) / &self.span.length()).clamp((-1).into(), 2.into());
        (part.to_f64() * self.pixels).clamp(-OVERHANG, self.pixels + OVERHANG)
    }

    /// The pixel of the last coordinate of `point`.
    pub fn place(&self, point: &Point) -> f64 {
        self.pixel(&enclose(point, &self.tolerance).0)
    }

    pub fn shows(&self, pixel: f64) -> bool {
        (-0.01..=self.pixels + 0.01).contains(&pixel)
    }
}

/// What is shown.
pub(super) struct Window {
    pub x: Axis,
    pub y: Axis,
}

impl Window {
    /// The window that `text` gives, as in `-2..2,-1..1/2`; what it leaves out is fitted to the scene.
    pub fn new(text: Option<&str>, scene: &Scene, turns: &Turns) -> Result<Self> {
        let [x, y] = text.map_or(Ok([None, None]), |text| parse(text, &scene.names))?;
        let (both_fitted, [xs, ys]) = (x.is_none() && y.is_none(), landmarks(scene, turns, x.as_ref()));
        let fit = |values: &[Rational]| {
            let span = Span::around(values);
            span.widened(&(&span.length() / &6.into()))
        };
        let (mut x, mut y) = (x.unwrap_or_else(|| fit(&xs)), y.unwrap_or_else(|| fit(&ys)));
        if scene.names.len() == 1 {
            return Ok(Self { x: Axis::new(x, SIDE), y: Axis::new(y, 40.0) });
        }
        let ratio = |x: &Span, y: &Span| (&y.length() / &x.length()).min(1000.into()).to_f64();
        if both_fitted && (0.1..10.0).contains(&ratio(&x, &y)) {
            // Circles stay round, and the picture is no more than twice as long as it is wide.
            let (short, long) = if ratio(&x, &y) < 1.0 { (&mut y, &x) } else { (&mut x, &y) };
            let missing = &(&long.length() / &2.into()) - &short.length();
            *short = short.widened(&(&missing / &2.into()).max(0.into()));
        }
        let ratio = Some(ratio(&x, &y)).filter(|ratio| (0.25..=4.0).contains(ratio)).unwrap_or(0.75);
        let (width, height) = if ratio <= 1.0 { (SIDE, SIDE * ratio) } else { (SIDE / ratio, SIDE) };
        Ok(Self { x: Axis::new(x, width.round()), y: Axis::new(y, height.round()) })
    }
}

fn parse(text: &str, names: &[String]) -> Result<[Option<Span>; 2]> {
    let mut spans = [None, None];
    for (place, part) in text.split(',').enumerate() {
        let named = |(name, _): (&str, &str)| names.iter().position(|known| known == name.trim());
        let axis = part.split_once('=').map_or(Some(place), named).filter(|&axis| axis < names.len());
        match axis.zip(Span::parse(part)) {
            Some((axis, span)) if spans[axis].is_none() => spans[axis] = Some(span),
            _ => {
                return Err(Error::invalid(format!(
                    "`{text}` is no window: give LOW..HIGH with LOW < HIGH for {}, as in {}",
                    names.join(" and perhaps for "),
                    ["-2..2", "-2..2,-1/2..1.5"][names.len() - 1]
                )));
            }
        }
    }
    Ok(spans)
}

/// The coordinates that should be in view: the sections of the line, the points where curves meet,
/// end, turn or stand alone, and the other points of the curves' cells unless they are far off.
fn landmarks(scene: &Scene, turns: &Turns, within: Option<&Span>) -> [Vec<Rational>; 2] {
    let (table, tolerance) = (scene.table, Rational::dyadic(&1.into(), -EXACT_BITS));
    let (origin, curves) = (Point::origin(table), scene.curves());
    let value = |point: &Point| enclose(point, &tolerance).0;
    let seen = |x: &Rational| within.is_none_or(|span| span.low <= *x && *x <= span.high);
    let (mut xs, mut ys, mut others) = (Vec::new(), Vec::new(), Vec::new());
    for column in &scene.columns {
        xs.extend(column.base.extent.roots().map(|root| value(&root.over(&origin))));
        let below = column.base.extent.sample(&origin);
        for piece in column.stack.iter().filter(|_| seen(&value(&below))) {
            let Extent::Section(root) = piece.extent else { continue };
            let point = root.over(&below);
            let special = below.is_section()
                && (point.vanishes(table.derivative(root.polynomial, 1))
                    || curves.iter().any(|&g| g != root.polynomial && point.vanishes(g)));
            if special { &mut ys } else { &mut others }.push(value(&point));
        }
    }
    let mut turning = Vec::new();
    for &curve in &curves {
        for below in turns.of(curve).iter().filter(|below| seen(&value(below))) {
            let mut stack = Stack::default();
            stack.build(below, &[curve]);
            for point in (1..stack.len()).step_by(2).map(|cell| stack.point(below, cell, None)) {
                if point.vanishes(table.derivative(curve, 0)) {
                    turning.push(value(below));
                    ys.push(value(&point));
                }
            }
        }
    }
    xs.extend(turning);
    others.sort();
    if ys.is_empty() {
        ys.extend(others.get(others.len() / 2).cloned());
    }
    let (core, across) = (Span::around(&ys), within.cloned().unwrap_or_else(|| Span::around(&xs)));
    let near = core.widened(&core.length().max(&across.length() / &2.into()));
    ys.extend(others.into_iter().filter(|y| near.low <= *y && *y <= near.high));
    for [x, y] in &scene.path {
        xs.push(x.clone());
        ys.push(y.clone());
    }
    if within.is_none() {
        follow_arms(scene, &mut xs, &mut ys);
    }
    [xs, ys]
}

/// Makes room for the branches over the two unbounded sectors of the line, so that the picture shows
/// where they go. One that climbs steeply is followed only as far as the picture is large.
fn follow_arms(scene: &Scene, xs: &mut Vec<Rational>, ys: &mut Vec<Rational>) {
    let (across, up) = (Span::around(xs), Span::around(ys));
    let size = across.length().max(up.length());
    let (wider, higher) = (across.widened(&(&across.length() / &2.into())), up.widened(&size));
    for column in &scene.columns {
        let Extent::Sector { lower, upper, .. } = &column.base.extent else { continue };
        let sides = [(lower, &wider.low), (upper, &wider.high)];
        for (_, x) in sides.into_iter().filter(|(end, _)| end.is_none()) {
            let below = Point::origin(scene.table).with_rational(Sample::new(x.clone()));
            for piece in &column.stack {
                let Extent::Section(root) = piece.extent else { continue };
                let y = enclose(&root.over(&below), &(&size / &1024.into())).0;
                xs.push(x.clone());
                ys.push(y.clamp(higher.low.clone(), higher.high.clone()));
            }
        }
    }
}
