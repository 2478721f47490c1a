//! How far a point is from satisfying a formula, as a function of doubles with a gradient.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::algebraic::FactorId;
use crate::covering::feasible::Constraint;
use crate::covering::sparse::Variable;
use crate::simplify::signs::{NEGATIVE, NONZERO, POSITIVE, Signs, ZERO, mirrored};
use crate::solving::mcsat::{Literal, Mcsat, Shape};

/// By how much strict inequalities, and weak ones, are asked to hold.
pub type Margins = [f64; 2];

/// How the coordinates of a point stand for the variables.
pub enum Scale {
    Plain,
    /// A variable is its sign here times the exponential of its coordinate, and a polynomial counts by
    /// the logarithm of its positive terms over its negative ones. Far from the origin the largest term
    /// decides, so this is a smooth form of the subtropical method (Sturm, 2015).
    Logarithmic(Vec<f64>),
}

impl Scale {
    pub fn value(&self, point: &[f64], variable: Variable) -> f64 {
        match self {
            Self::Plain => point[variable],
            Self::Logarithmic(signs) => signs[variable] * point[variable].exp(),
        }
    }
}

struct Term {
    coefficient: f64,
    powers: Range<usize>,
    value: f64,
}

struct Sum {
    terms: Range<usize>,
    /// The sizes of the sums of the negative and of the positive terms.
    sides: [f64; 2],
    value: f64,
    /// The derivative of the penalty by `value`.
    pull: f64,
}

enum Node {
    Atom { sum: usize, signs: Signs, literal: Literal },
    Join { all: bool, parts: Vec<usize> },
}

/// A formula in negation normal form. An atom costs the square of its distance from its margin, a
/// conjunction the sum of its parts, and a disjunction the least of them.
#[derive(Default)]
pub struct Penalty {
    /// Parts come before the whole.
    nodes: Vec<Node>,
    costs: Vec<f64>,
    sums: Vec<Sum>,
    terms: Vec<Term>,
    powers: Vec<(u32, u32)>,
    known_nodes: FxHashMap<Literal, usize>,
    known_sums: FxHashMap<FactorId, usize>,
}

fn residual(value: f64, signs: Signs, margins: Margins) -> f64 {
    let margin = margins[usize::from(signs & ZERO != 0)];
    match signs & NONZERO {
        POSITIVE => (value - margin).min(0.0),
        NEGATIVE => (value + margin).max(0.0),
        NONZERO => (value.abs() - margin).min(0.0) * value.signum(),
        _ => value,
    }
}

impl Penalty {
    /// The penalty for `whole`, unless a coefficient is beyond the range of doubles.
    pub fn new(search: &Mcsat, whole: Literal) -> Option<Self> {
        let mut penalty = Self::default();
        penalty.node(search, whole);
        penalty.costs = vec![0.0; penalty.nodes.len()];
        penalty.terms.iter().all(|term| term.coefficient.is_finite()).then_some(penalty)
    }

    fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn node(&mut self, search: &Mcsat, literal: Literal) -> usize {
        if let Some(&known) = self.known_nodes.get(&literal) {
            return known;
        }
        let mut join = |all, parts: &[Literal]| Node::Join {
            all,
            parts: parts.iter().map(|&part| self.node(search, part)).collect(),
        };
        let node = match search.shape(literal) {
            Shape::Join { all, parts } => join(all, &parts),
            Shape::Iff([a, b]) => {
                let cases = [join(true, &[a, b]), join(true, &[!a, !b])];
                Node::Join { all: false, parts: cases.map(|case| self.add(case)).into() }
            }
            Shape::Atom(Constraint::Sign(id, signs)) => {
                Node::Atom { sum: self.sum(search, id), signs, literal }
            }
            Shape::Atom(_) => unreachable!("only lemmas have roots"),
        };
        let number = self.add(node);
        *self.known_nodes.entry(literal).or_insert(number)
    }

    fn sum(&mut self, search: &Mcsat, id: FactorId) -> usize {
        *self.known_sums.entry(id).or_insert_with(|| {
            let (poly, first) = (&search.point.store[id], self.terms.len());
            let sizes = poly.terms().filter(|term| !term.1.is_empty()).map(|term| term.0.mid.abs());
            let largest = sizes.fold(0.0, f64::max);
            for (coefficient, powers) in poly.terms() {
                let start = self.powers.len();
                self.powers.extend(powers);
                let (coefficient, powers) = (coefficient.mid / largest, start..self.powers.len());
                self.terms.push(Term { coefficient, powers, value: 0.0 });
            }
            self.sums.push(Sum { terms: first..self.terms.len(), sides: [0.0; 2], value: 0.0, pull: 0.0 });
            self.sums.len() - 1
        })
    }

    /// The effort of one evaluation.
    pub fn effort(&self) -> f64 {
        (self.powers.len() + self.terms.len() + 3 * self.nodes.len()) as f64 / 300.0
    }

    /// The number of atoms and connectives.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The atoms that the formula needs: in each disjunction, those of the part that `choose` gives.
    fn needed(&self, choose: impl Fn(&[usize]) -> Option<usize>) -> Vec<(usize, Signs, Literal)> {
        let (mut pending, mut seen, mut atoms) =
            (vec![self.nodes.len() - 1], FxHashSet::default(), Vec::new());
        while let Some(node) = pending.pop() {
            match &self.nodes[node] {
                _ if !seen.insert(node) => {}
                &Node::Atom { sum, signs, literal } => atoms.push((sum, signs, literal)),
                Node::Join { all: true, parts } => pending.extend(parts),
                Node::Join { parts, .. } => pending.extend(choose(parts)),
            }
        }
        atoms
    }

    fn cheapest(&self, parts: &[usize]) -> Option<usize> {
        parts.iter().copied().min_by(|&a, &b| self.costs[a].total_cmp(&self.costs[b]))
    }

    /// The variables whose sign a linear bound fixes, each with that sign.
    pub fn fixed_signs(&self) -> Vec<(Variable, f64)> {
        let fixed = |(sum, signs, _): (usize, Signs, Literal)| {
            let (first, rest) = self.terms[self.sums[sum].terms.clone()].split_first()?;
            let [(variable, 1)] = self.powers[first.powers.clone()] else { return None };
            let constant =
                rest.iter().try_fold(0.0, |_, term| term.powers.is_empty().then_some(term.coefficient))?;
            let signs = if first.coefficient < 0.0 { mirrored(signs) } else { signs };
            let root = -constant * first.coefficient;
            let sides = [(NEGATIVE, 1.0), (POSITIVE, -1.0)];
            let side = sides.into_iter().find(|&(other, side)| signs & other == 0 && root * side >= 0.0)?;
            Some((variable as usize, side.1))
        };
        self.needed(|_| None).into_iter().filter_map(fixed).collect()
    }

    /// The penalty at `point`, with its gradient.
    pub fn at(&mut self, point: &[f64], scale: &Scale, margins: Margins, gradient: &mut [f64]) -> f64 {
        let values: Vec<f64> = (0..point.len()).map(|variable| scale.value(point, variable)).collect();
        let plain = matches!(scale, Scale::Plain);
        for sum in &mut self.sums {
            let (mut total, mut size) = (0.0, 0.0);
            for term in &mut self.terms[sum.terms.clone()] {
                term.value = term.coefficient;
                for &(variable, exponent) in &self.powers[term.powers.clone()] {
                    let base = values[variable as usize];
                    term.value *= match exponent {
                        1 => base,
                        2 => base * base,
                        _ => base.powi(exponent as i32),
                    };
                }
                (total, size) = (total + term.value, size + term.value.abs());
            }
            (sum.sides, sum.value, sum.pull) = ([(size - total) / 2.0, (size + total) / 2.0], total, 0.0);
            if !plain {
                // The difference above loses a side that is tiny beside the other.
                sum.sides = [0.0; 2];
                for term in &self.terms[sum.terms.clone()] {
                    sum.sides[usize::from(term.value > 0.0)] += term.value.abs();
                }
                sum.value = (sum.sides[1] / sum.sides[0]).ln().clamp(-1e3, 1e3);
            }
        }
        for (place, node) in self.nodes.iter().enumerate() {
            self.costs[place] = match node {
                Node::Atom { sum, .. } if self.sums[*sum].value.is_nan() => f64::INFINITY,
                &Node::Atom { sum, signs, .. } => residual(self.sums[sum].value, signs, margins).powi(2),
                Node::Join { all: true, parts } => parts.iter().map(|&part| self.costs[part]).sum(),
                Node::Join { parts, .. } => {
                    parts.iter().map(|&part| self.costs[part]).fold(f64::INFINITY, f64::min)
                }
            };
        }
        let mut weights = vec![0.0; self.nodes.len()];
        weights[self.nodes.len() - 1] = 1.0;
        for (place, node) in self.nodes.iter().enumerate().rev() {
            let weight = weights[place];
            match node {
                _ if weight == 0.0 || self.costs[place] == 0.0 => {}
                &Node::Atom { sum, signs, .. } => {
                    self.sums[sum].pull += 2.0 * weight * residual(self.sums[sum].value, signs, margins);
                }
                Node::Join { all: true, parts } => parts.iter().for_each(|&part| weights[part] += weight),
                Node::Join { parts, .. } => {
                    self.cheapest(parts).into_iter().for_each(|part| weights[part] += weight)
                }
            }
        }
        gradient.fill(0.0);
        for sum in self.sums.iter().filter(|sum| sum.pull != 0.0) {
            for term in self.terms[sum.terms.clone()].iter().filter(|term| term.value != 0.0) {
                let share = term.value / if plain { 1.0 } else { sum.sides[usize::from(term.value > 0.0)] };
                for &(variable, exponent) in &self.powers[term.powers.clone()] {
                    gradient[variable as usize] += sum.pull * share * f64::from(exponent);
                }
            }
        }
        if plain {
            gradient.iter_mut().zip(point).filter(|pair| *pair.1 != 0.0).for_each(|(slope, x)| *slope /= x);
        }
        self.costs[self.nodes.len() - 1]
    }

    /// The atoms that make the formula true at the last point, and for each equation among them a
    /// variable that it can be solved for there: one with a steep slope, of low degree and in few others.
    pub fn support(&self, size: impl Fn(Variable) -> f64) -> (Vec<Literal>, Vec<Variable>) {
        let atoms = self.needed(|parts| self.cheapest(parts));
        let slopes = |sum: &Sum| {
            let mut all: FxHashMap<Variable, (f64, u32)> = FxHashMap::default();
            for term in &self.terms[sum.terms.clone()] {
                for &(variable, exponent) in &self.powers[term.powers.clone()] {
                    let own = all.entry(variable as usize).or_default();
                    *own = (
                        own.0 + term.value * f64::from(exponent) / size(variable as usize),
                        own.1.max(exponent),
                    );
                }
            }
            all
        };
        let mut equations: Vec<_> =
            atoms.iter().filter(|atom| atom.1 == ZERO).map(|atom| slopes(&self.sums[atom.0])).collect();
        equations.sort_by_key(FxHashMap::len);
        let mut uses: FxHashMap<Variable, usize> = FxHashMap::default();
        equations
            .iter()
            .flat_map(FxHashMap::keys)
            .for_each(|&variable| *uses.entry(variable).or_default() += 1);
        let mut dependent = Vec::new();
        for mut equation in equations {
            equation.retain(|variable, _| uses.contains_key(variable));
            let steepest = equation.values().map(|own| own.0.abs()).fold(0.0, f64::max);
            let steep = equation
                .iter()
                .filter(|(_, own)| own.0.abs() >= steepest / if own.1 == 1 { 100.0 } else { 4.0 });
            if let Some((&variable, _)) =
                steep.min_by_key(|&(variable, own)| (own.1 > 1, uses[variable], own.1, variable))
            {
                uses.remove(&variable);
                dependent.push(variable);
            }
        }
        (atoms.into_iter().map(|atom| atom.2).collect(), dependent)
    }
}
