//! What a step of projection will cost and give, told from degrees before it is taken.
//!
//! Work is counted in units of about a microsecond. The figures only steer the search. They use
//! nothing but the four operations and square roots, so they are the same on every machine.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::algebraic::{FactorId, Level};
use crate::projection::{FactorClause, FactorSet};
use crate::runtime::budget;

/// About the most pairs of factors that one forecast looks at.
const MOST_PAIRS: usize = 2000;

/// The expected result of one step.
#[derive(Clone, Copy, Default)]
pub(super) struct Forecast {
    pub work: f64,
    /// The sum of the total degrees of the factors that are left after the step.
    pub mass: f64,
    /// The most sections that a stack in the projected variable can have.
    pub height: f64,
}

/// `base^exponent`, which `powi` does not round in the same way everywhere.
pub(super) fn power(base: f64, exponent: usize) -> f64 {
    (0..exponent.min(64)).fold(1.0, |product, _| product * base)
}

#[derive(Clone)]
struct Size {
    degrees: SmallVec<[f64; 8]>,
    total: f64,
    /// The highest total degree of a coefficient, for each variable as the main one.
    rest: SmallVec<[f64; 8]>,
    terms: f64,
    bits: f64,
}

/// The sizes of the factors that are still to be projected.
pub(super) struct Sizes {
    ids: Vec<FactorId>,
    sizes: FxHashMap<FactorId, Size>,
}

impl Sizes {
    /// Those of the factors up to `level`.
    pub fn new(set: &FactorSet, level: Level) -> Self {
        let size = |&id: &FactorId| {
            let poly = &set.table[id];
            let (mut rest, mut total): (SmallVec<[f64; 8]>, u32) = (smallvec::smallvec![0.0; level], 0);
            for (_, exponents) in poly.terms() {
                let sum: u32 = exponents.iter().sum();
                total = total.max(sum);
                rest.iter_mut().zip(exponents).for_each(|(most, own)| *most = most.max((sum - own).into()));
            }
            let degrees = poly.degrees().into_iter().take(level).map(f64::from).collect();
            (
                id,
                Size {
                    degrees,
                    total: total.into(),
                    rest,
                    terms: poly.len() as f64,
                    bits: poly.bits() as f64,
                },
            )
        };
        let ids = set.levels[..level].concat();
        Self { sizes: ids.iter().map(size).collect(), ids }
    }

    /// The step that projects `variable` with the full operator.
    pub fn full(&self, variable: usize) -> Forecast {
        let involved = self.ids.iter().filter(|id| self.sizes[id].degrees[variable] > 0.0);
        self.step(variable, &involved.copied().collect::<Vec<_>>(), &[])
    }

    /// The step that projects the last variable with the reduced operator.
    pub fn reduced(&self, variable: usize, clauses: &[FactorClause]) -> Forecast {
        let mut seen = FxHashSet::default();
        let all = clauses.iter().flat_map(|clause| &clause.constraint).copied();
        let designated: Vec<FactorId> = all.filter(|&id| seen.insert(id)).collect();
        let (mut pairs, mut paired) = (Vec::new(), FxHashSet::default());
        for clause in clauses {
            for &g in clause.others.iter().filter(|g| !seen.contains(g)) {
                pairs.extend(clause.constraint.iter().map(|&f| (f, g)).filter(|&pair| paired.insert(pair)));
            }
        }
        self.step(variable, &designated, &pairs)
    }

    fn step(&self, variable: usize, designated: &[FactorId], pairs: &[(FactorId, FactorId)]) -> Forecast {
        let free = self.ids.iter().map(|id| &self.sizes[id]).filter(|size| size.degrees[variable] == 0.0);
        let mut sum = Forecast { mass: free.map(|size| size.total).sum(), ..Forecast::default() };
        let designated: Vec<&Size> = designated.iter().map(|id| &self.sizes[id]).collect();
        let partners = 2 + MOST_PAIRS / designated.len().max(1);
        for (place, f) in designated.iter().enumerate() {
            budget::check();
            let degree = f.degrees[variable];
            sum.height += degree;
            sum.mass += (f.total - degree).min(f.rest[variable]);
            sum.work += 10.0 + f.terms;
            if degree > 1.0 {
                sum.add(variable, (f, degree - 1.0), (f, degree - 1.0), degree);
            }
            // Among very many factors, a few partners stand for all.
            let (stride, mut some) = (1 + place / partners, Forecast::default());
            designated[..place].iter().step_by(stride).for_each(|g| some.add_resultant(variable, f, g));
            let scale = place as f64 / place.div_ceil(stride).max(1) as f64;
            (sum.work, sum.mass) = (sum.work + scale * some.work, sum.mass + scale * some.mass);
        }
        pairs.iter().for_each(|(f, g)| sum.add_resultant(variable, &self.sizes[f], &self.sizes[g]));
        sum
    }
}

impl Forecast {
    fn add_resultant(&mut self, variable: usize, f: &Size, g: &Size) {
        let (m, n) = (f.degrees[variable], g.degrees[variable]);
        self.add(variable, (f, n), (g, m), m.min(n));
    }

    /// Adds a polynomial of degree `a` in the coefficients of `f` and `b` in those of `g`, which
    /// takes `steps` divisions to compute, and its factorisation.
    fn add(&mut self, variable: usize, (f, a): (&Size, f64), (g, b): (&Size, f64), steps: f64) {
        let weight = if std::ptr::eq(f, g) { a * (a + 1.0) } else { a * b };
        let mut total = (a * f.total + b * g.total - weight).min(a * f.rest[variable] + b * g.rest[variable]);
        let others = (0..f.degrees.len()).filter(|&other| other != variable);
        let degrees = others.map(|other| a * f.degrees[other] + b * g.degrees[other]).filter(|&d| d > 0.0);
        total = total.min(degrees.clone().sum());
        let (mut in_box, mut in_simplex, mut used) = (1.0_f64, 1.0, 0.0);
        for degree in degrees {
            used += 1.0;
            in_box *= degree + 1.0;
            in_simplex *= (total + used) / used;
        }
        let products = |size: &Size, times: f64| {
            (1..=(times as usize).min(64)).map(|k| (size.terms + k as f64 - 1.0) / k as f64).product::<f64>()
        };
        let terms = in_box.min(in_simplex).min(products(f, a) * products(g, b));
        let words = 1.0 + (a * (f.bits + 1.0) + b * (g.bits + 1.0)) / 64.0;
        self.mass += total;
        self.work += 10.0 + 0.5 * terms * words * (terms.sqrt() + steps * steps);
    }
}
