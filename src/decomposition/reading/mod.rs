//! Reading the sample points of many cells in turn.
//!
//! Neighbouring cells share their ancestors, the cells of a stack share their polynomials, and a section is
//! the only root of its polynomial between the samples beside it. So most coordinates take one certified
//! Newton iteration. Where that proves nothing, as at a repeated root, the exact [`Point`] is built.
//! Both ways give the same results.

mod ahead;
mod definition;
mod fine;
mod irreducible;

use std::rc::Rc;

use rustc_hash::FxHashMap;

pub use self::ahead::ReadAhead;
pub use self::definition::Definition;
use self::definition::Specialised;
use self::fine::Fine;
use super::Cad;
use crate::algebraic::{FactorId, Level, Point, Sample};
use crate::arith::{Ball, Enclosure, Poly};
use crate::error::Result;
use crate::lifting::Record;
use crate::runtime::budget;

const MOST_KEPT: usize = 16 << 20;

/// A place in the tree of cells, with what has been found out about the cell there and its ancestors.
pub struct Reader<'c> {
    pub cad: &'c Cad,
    path: Vec<usize>,
    /// Entry `k` is for level `k`; the first is the point without coordinates.
    steps: Vec<Step>,
    /// The exact samples of the lowest levels, as far as they were needed.
    points: Vec<Point<'c>>,
    terms: FxHashMap<FactorId, Terms>,
    /// The bytes of the specialised polynomials that were kept for other cells.
    kept: usize,
}

#[derive(Default)]
struct Step {
    value: Option<Value>,
    definition: Option<Rc<Definition>>,
    /// Those of the coordinate, from the first on, as far as they were needed.
    powers: Vec<Fine>,
    /// The coefficients over this cell of polynomials of the next level.
    fibres: Vec<(FactorId, Vec<Fine>)>,
    /// If the coordinate is rational: polynomials of higher levels with it and the earlier ones put in.
    specialised: FxHashMap<FactorId, Rc<Specialised>>,
}

#[derive(Clone, Copy)]
struct Value {
    fine: Fine,
    nearest: f64,
    /// Whether it is proved to be a simple root of its section's polynomial.
    simple: bool,
}

/// A polynomial as its coefficients, with as many exponents for each as it has levels.
struct Terms {
    coefficients: Vec<Fine>,
    exponents: Vec<u32>,
}

impl Terms {
    fn new(poly: &Poly, level: Level) -> Self {
        Self {
            coefficients: poly.integers().iter().map(Fine::of_integer).collect(),
            exponents: poly.terms().flat_map(|(_, exponents)| exponents.into_iter().take(level)).collect(),
        }
    }

    /// The coefficients in the last variable, at the known values of the earlier ones.
    fn over(&self, below: &mut [Step]) -> Vec<Fine> {
        let mut sums = Vec::new();
        for (&coefficient, exponents) in self.coefficients.iter().zip(self.exponents.chunks(below.len() + 1))
        {
            let used = below.iter_mut().zip(exponents).filter(|(_, exponent)| **exponent > 0);
            let term = used.fold(coefficient, |term, (step, &exponent)| term.times(step.power(exponent)));
            let own = exponents[exponents.len() - 1] as usize;
            sums.resize(sums.len().max(own + 1), Fine::default());
            sums[own] = sums[own].plus(term);
        }
        sums
    }
}

impl Step {
    fn power(&mut self, exponent: u32) -> Fine {
        while self.powers.len() < exponent as usize {
            let value = self.value.expect("a value for each level below").fine;
            self.powers.push(self.powers.last().map_or(value, |power| power.times(value)));
        }
        self.powers[exponent as usize - 1]
    }

    fn clear(&mut self) {
        (self.value, self.definition) = (None, None);
        self.powers.clear();
        self.fibres.clear();
        self.specialised.clear();
    }
}

fn of_sample(sample: &Sample) -> Value {
    let (fine, nearest) = match sample {
        Sample::Short(value) => (Fine::exact(*value), *value),
        Sample::Long(value) => (Fine::of_ball(&Ball::from_rational(value, 128)), value.to_f64()),
    };
    Value { fine, nearest, simple: false }
}

impl<'c> Reader<'c> {
    pub fn new(cad: &'c Cad) -> Self {
        let steps = (0..=cad.tree.layers.len()).map(|_| Step::default()).collect();
        let points = vec![Point::origin(&cad.projected().set.table)];
        Self { cad, path: Vec::new(), steps, points, terms: FxHashMap::default(), kept: 0 }
    }

    pub fn path(&self) -> &[usize] {
        &self.path
    }

    /// Goes to the cell with this path. What is known of the ancestors that it shares is kept.
    pub fn seek(&mut self, path: &[usize]) {
        let shared = self.path.iter().zip(path).take_while(|(before, now)| before == now).count();
        self.steps[shared + 1..=self.path.len()].iter_mut().for_each(Step::clear);
        if self.kept > MOST_KEPT {
            self.steps.iter_mut().for_each(|step| step.specialised.clear());
            self.kept = 0;
        }
        self.points.truncate(shared + 1);
        self.path.truncate(shared);
        self.path.extend_from_slice(&path[shared..]);
    }

    /// The sample of the ancestor of this level.
    pub fn point(&mut self, level: Level) -> Result<&Point<'c>> {
        for below in self.points.len() - 1..level {
            budget::check();
            self.points.push(self.cad.point_above(&self.points[below], self.path[below])?);
        }
        Ok(&self.points[level])
    }

    /// The coordinate of this level as the nearest double, or the largest one of its sign.
    pub fn approx(&mut self, level: Level) -> Result<f64> {
        Ok(self.value(level)?.nearest)
    }

    /// The samples of the sectors on both sides of the ancestor of this level, which is a section.
    pub fn interval(&self, level: Level) -> Option<[Sample; 2]> {
        match self.cad.with_neighbours(&self.path[..level]) {
            (Some(Record::Sector(lower)), _, Some(Record::Sector(upper))) => Some([lower, upper]),
            _ => None,
        }
    }

    pub fn record(&self, level: Level) -> Record {
        self.cad.tree.layers[level - 1].record(self.path[level - 1])
    }

    fn value(&mut self, level: Level) -> Result<Value> {
        if let Some(known) = self.steps[level].value {
            return Ok(known);
        }
        if level > 1 {
            self.value(level - 1)?;
        }
        let value = match self.record(level) {
            Record::Sector(sample) => of_sample(&sample),
            Record::Section { factor, .. } => self.root(level, factor)?,
        };
        Ok(*self.steps[level].value.insert(value))
    }

    fn root(&mut self, level: Level, factor: FactorId) -> Result<Value> {
        let ends = self.interval(level).map(|ends| ends.map(|end| of_sample(&end).fine.rough()));
        let root = ends.and_then(|[lower, upper]| Fine::simple_root(self.fibre(level, factor), lower, upper));
        if let Some((fine, nearest)) = root.and_then(|root| Some((root, root.nearest()?))) {
            return Ok(Value { fine, nearest, simple: true });
        }
        let point = self.point(level)?;
        Ok(Value { fine: Fine::of_ball(&point.ball(128)), nearest: point.to_f64(), simple: root.is_some() })
    }

    /// The coefficients of a polynomial of this level over the cell below, whose values are known.
    fn fibre(&mut self, level: Level, factor: FactorId) -> &[Fine] {
        let place =
            self.steps[level - 1].fibres.iter().position(|(id, _)| *id == factor).unwrap_or_else(|| {
                let table = &self.cad.projected().set.table;
                let terms = self.terms.entry(factor).or_insert_with(|| Terms::new(&table[factor], level));
                let coefficients = terms.over(&mut self.steps[1..level]);
                self.steps[level - 1].fibres.push((factor, coefficients));
                self.steps[level - 1].fibres.len() - 1
            });
        &self.steps[level - 1].fibres[place].1
    }

    /// The coordinate of this level exactly, as [`Point::describe`] gives it.
    pub fn definition(&mut self, level: Level) -> Result<Rc<Definition>> {
        if let Some(known) = &self.steps[level].definition {
            return Ok(Rc::clone(known));
        }
        let names = &self.cad.projected().variables;
        let definition = match self.record(level) {
            Record::Sector(sample) => Definition::new(Ok(sample.rational()), names),
            Record::Section { factor, .. } => match self.defined_by(level, factor)? {
                Some(definition) => definition,
                None => Definition::new(self.point(level)?.describe(), names),
            },
        };
        Ok(Rc::clone(self.steps[level].definition.insert(definition)))
    }

    /// The factor of the section's polynomial that vanishes here, if the enclosures prove which it is,
    /// that the root is simple, and that the leading coefficient does not vanish.
    fn defined_by(&mut self, level: Level, factor: FactorId) -> Result<Option<Rc<Definition>>> {
        let Value { fine, simple: true, .. } = self.value(level)? else { return Ok(None) };
        let specialised = self.specialised(level - 1, factor)?;
        if self.fibre(level, factor)[specialised.poly.degree(level - 1) as usize].sign().is_none() {
            return Ok(None);
        }
        let candidates = specialised.candidates(level - 1, &self.cad.projected().variables);
        let mut may_vanish = |candidate: &Definition| match &candidate.value {
            Ok(value) => Fine::of_ball(&Ball::from_rational(value, 128).neg()).plus(fine).sign().is_none(),
            Err(polynomial) => {
                let coefficients = Terms::new(polynomial.numerator(), level).over(&mut self.steps[1..level]);
                fine.horner(&coefficients).sign().is_none()
            }
        };
        let mut open = candidates.iter().filter(|candidate| candidates.len() == 1 || may_vanish(candidate));
        Ok(open.next().filter(|_| open.next().is_none()).cloned())
    }

    /// A positive multiple of `factor` with the rational coordinates up to `level` put in.
    fn specialised(&mut self, level: Level, factor: FactorId) -> Result<Rc<Specialised>> {
        if let Some(known) = self.steps[level].specialised.get(&factor) {
            return Ok(Rc::clone(known));
        }
        let table = &self.cad.projected().set.table;
        let specialised = if level == 0 {
            Specialised::new(table[factor].clone(), table.is_irreducible(factor))
        } else {
            let before = self.specialised(level - 1, factor)?;
            let definition = table
                .degrees(factor)
                .each
                .iter()
                .any(|&(variable, _)| variable == level - 1)
                .then(|| self.definition(level))
                .transpose()?;
            let Some(value) = definition.as_ref().and_then(|definition| definition.value.as_ref().ok())
            else {
                return Ok(before);
            };
            before.at(level - 1, value, &mut self.kept)
        };
        self.steps[level].specialised.insert(factor, Rc::clone(&specialised));
        Ok(specialised)
    }
}

/// Writes a sample as its [`Sample::rational`] is written, mostly without making that.
pub struct SampleText<'a>(pub &'a Sample);

impl std::fmt::Display for SampleText<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Sample::Short(mut scaled) = *self.0 else { return self.0.rational().fmt(out) };
        let mut denominator = 1_u64;
        while scaled.abs() < 1e18 && denominator < 1 << 62 {
            match scaled as i64 {
                whole if whole as f64 != scaled => (scaled, denominator) = (2.0 * scaled, 2 * denominator),
                whole if denominator == 1 => return whole.fmt(out),
                whole => return write!(out, "{whole}/{denominator}"),
            }
        }
        self.0.rational().fmt(out)
    }
}
