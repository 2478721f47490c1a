//! Linear changes of coordinates, by which polynomials stop being nullified.

use crate::algebraic::{Algebraic, Level};
use crate::arith::{Poly, Rational};
use crate::error::Result;

/// `poly` with `images[v]` put for each variable `v`.
pub fn compose(poly: &Poly, images: &[Poly]) -> Poly {
    let width = images[0].variables();
    let Some(variable) = poly.level().checked_sub(1) else {
        return Poly::constant(width, &poly.as_constant().expect("a constant"));
    };
    let horner = |value: Poly, next: &Poly| &(&value * &images[variable]) + &compose(next, images);
    poly.coefficients(variable).iter().rev().fold(Poly::zero(width), horner)
}

/// The value of each linear form at a point.
pub fn evaluate(forms: &[Poly], point: &[Algebraic]) -> Result<Vec<Algebraic>> {
    let value = |form: &Poly| {
        form.terms().try_fold(Algebraic::from(0), |sum, (integer, exponents)| {
            let variable = exponents.iter().position(|&exponent| exponent == 1).expect("a linear form");
            sum.add(&point[variable].mul(&Rational::from(integer.clone()).into())?)
        })
    };
    forms.iter().map(value).collect()
}

/// An invertible linear map with integer entries, from old coordinates to new ones.
#[derive(Clone)]
pub struct Coordinates {
    /// Each old coordinate in terms of the new ones.
    pub old: Vec<Poly>,
    /// Each new coordinate in terms of the old ones.
    pub new: Vec<Poly>,
}

impl Coordinates {
    /// The new coordinate `k` is the old coordinate `order[k]`.
    pub fn permutation(order: &[usize]) -> Self {
        let variable = |number| Poly::power(order.len(), number, 1);
        let mut old = vec![Poly::zero(order.len()); order.len()];
        order.iter().enumerate().for_each(|(place, &own)| old[own] = variable(place));
        Self { old, new: order.iter().map(|&own| variable(own)).collect() }
    }

    pub fn identity(width: usize) -> Self {
        Self::permutation(&(0..width).collect::<Vec<_>>())
    }

    /// Coordinate `k` gains `slopes[k]` times the coordinate that comes after all those.
    fn shear(width: usize, slopes: &[i64]) -> Self {
        let (mut shear, along) = (Self::identity(width), Poly::power(width, slopes.len(), 1));
        for (variable, &slope) in slopes.iter().enumerate() {
            let step = along.scale(&slope.into());
            shear.old[variable] = &shear.old[variable] + &step;
            shear.new[variable] = &shear.new[variable] - &step;
        }
        shear
    }

    /// This change, followed by `next`.
    pub fn then(&self, next: &Self) -> Self {
        Self {
            old: self.old.iter().map(|form| compose(form, &next.old)).collect(),
            new: next.new.iter().map(|form| compose(form, &self.new)).collect(),
        }
    }

    /// A change of the first `level` coordinates after which none of `culprits`, which have no later
    /// variables, is nullified by the first `level - 1`. Of the simplest such changes it is the one
    /// that leaves `inputs` smallest.
    ///
    /// There is one: a shear gives a polynomial a constant leading coefficient unless its slopes are
    /// a zero of the terms of highest degree.
    pub fn avoiding(culprits: &[Poly], level: Level, inputs: &[Poly]) -> Self {
        let (width, last) = (culprits[0].variables(), level - 1);
        let is_safe = |change: &Self| {
            culprits.iter().map(|poly| compose(poly, &change.old)).all(|poly| {
                poly.degree(last) == 0 || poly.coefficients(last).iter().any(Poly::is_plainly_definite)
            })
        };
        let size = |change: &Self| {
            let polys = inputs.iter().chain(culprits).map(|poly| compose(poly, &change.old));
            polys.map(|poly| poly.len() * (1 + poly.degree(last) as usize)).sum::<usize>()
        };
        let swap = |other: usize| {
            let mut order: Vec<usize> = (0..width).collect();
            order.swap(other, last);
            Self::permutation(&order)
        };
        let sparse = |entries: &[(usize, i64)]| {
            let mut slopes = vec![0; last];
            entries.iter().for_each(|&(variable, slope)| slopes[variable] = slope);
            Self::shear(width, &slopes)
        };
        let singles = (0..last).flat_map(|k| [1, -1, 2].map(|slope| sparse(&[(k, slope)])));
        let pairs = (0..last).flat_map(|k| (0..k).map(move |j| (j, k)));
        let doubles = pairs.flat_map(|(j, k)| [1, -1, 2].map(|slope| sparse(&[(j, 1), (k, slope)])));
        let simple: [Vec<Self>; 3] = [(0..last).map(swap).collect(), singles.collect(), doubles.collect()];
        let dense = (0..).map(|round| vec![Self::shear(width, &scattered(round, last).collect::<Vec<_>>())]);
        let best = |changes: Vec<Self>| changes.into_iter().filter(is_safe).min_by_key(size);
        simple.into_iter().chain(dense).find_map(best).expect("changes without end")
    }
}

/// Positive numbers that look random and grow with `round`, so that in some round they miss the zeros
/// of any one polynomial.
pub fn scattered(round: u64, count: usize) -> impl Iterator<Item = i64> {
    let step = |state: &u64| Some(state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407));
    let states = std::iter::successors(Some(round), step).skip(2).take(count);
    states.map(move |state| 1 + ((state >> 33) % (2 + round)) as i64)
}
