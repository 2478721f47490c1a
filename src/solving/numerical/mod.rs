//! A search for a witness in floating point. It only proposes: the point is rounded and handed to the
//! exact search, which solves the equations near it and checks every sign.

mod descent;
mod penalty;

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use self::descent::descend;
use self::penalty::{Margins, Penalty, Scale};
use super::encoder::Encoder;
use super::mcsat::Verdict;
use crate::arith::{Rational, work};
use crate::formula::Formula;
use crate::runtime::budget;

/// A point that holds with a wide margin survives coarse rounding, so those are tried first.
const STAGES: [Margins; 3] = [[1e-2; 2], [1e-4; 2], [1e-6, 0.0]];

/// A number between -1 and 1 that looks random, and is the same on every run.
fn noise(round: usize, variable: usize) -> f64 {
    let mixed = (0..3).fold(round as u64, |state, _| FxBuildHasher.hash_one((state ^ state >> 29, variable)));
    (mixed >> 11) as f64 / (1u64 << 52) as f64 - 1.0
}

/// The exact search at a witness near `point`, where `penalty` was last evaluated, if it soon finds one.
fn witness_near(formula: &Formula, penalty: &Penalty, scale: &Scale, point: &[f64]) -> Option<Encoder> {
    let plain = matches!(scale, Scale::Plain);
    let (atoms, dependent) = penalty.support(|variable| if plain { point[variable] } else { 1.0 });
    let last: FxHashSet<_> = dependent.iter().collect();
    let order = (0..point.len()).filter(|variable| !last.contains(variable)).chain(dependent.iter().copied());
    let (order, allowance): (Vec<_>, _) = (order.collect(), 3000.0 + 1500.0 * penalty.effort());
    [1e-3, 1e-7].into_iter().find_map(|precision| {
        let wish = |&variable: &usize| {
            let value = scale.value(point, variable).clamp(-1e300, 1e300);
            let radius = precision * value.abs().max(if plain { 1.0 } else { 1e-290 });
            let [lower, upper] = [value - radius, value + radius].map(Rational::from_f64);
            (variable, Rational::dyadic_between(Some(&lower), Some(&upper)).into())
        };
        // Encoding the same formula gives the same literals.
        let mut encoder = Encoder::new();
        let assumed = [&atoms[..], &[encoder.encode(formula)?]].concat();
        encoder.search.follow(order.iter().map(wish).collect());
        let verdict = work::within(allowance, || encoder.search.check(&assumed, allowance)).0;
        if matches!(verdict, Some(Ok(Verdict::Sat))) {
            return Some(encoder);
        }
        budget::refund(encoder.search.bytes());
        None
    })
}

/// Searches until an exact search stands at a point that satisfies `formula`. That may never be, so this is
/// only for a race. It gives up at once on a universal quantifier, or on coefficients too large for doubles.
pub fn find_witness(formula: &Formula) -> Option<Encoder> {
    let mut encoder = Encoder::new();
    let (whole, search) = (encoder.encode(formula)?, &mut encoder.search);
    let mut penalty = Penalty::new(search, whole)?;
    let (count, fixed) = (search.variables(), penalty.fixed_signs());
    let effort = 0.5 + penalty.effort() + count as f64 / 40.0;
    for round in 0.. {
        let reach = [1.0, 3.0, 1.0, 10.0][round / 3 % 4];
        let mut point: Vec<f64> = (0..count).map(|variable| reach * noise(round, variable)).collect();
        let mut signs: Vec<f64> =
            (0..count).map(|variable| noise(round, count + variable).signum()).collect();
        fixed.iter().for_each(|&(variable, sign)| signs[variable] = sign);
        // The logarithmic scale cannot change a sign, so it gets more turns where most signs are fixed.
        let logarithmic = (round % 3 == 2) != (2 * fixed.len() > count);
        let scale = if logarithmic { Scale::Logarithmic(signs) } else { Scale::Plain };
        // Each start that fails makes it likelier that there is no solution, so the other methods get more turns.
        let weight = 1.0 + round as f64 / 4.0;
        for margins in STAGES {
            let goal = (margins[0] / 300.0).powi(2);
            let left = descend(&mut point, goal, |point, gradient| {
                search.point.store.effort.report(effort * weight);
                penalty.at(point, &scale, margins, gradient)
            });
            if left < goal {
                if let Some(found) = witness_near(formula, &penalty, &scale, &point) {
                    return Some(found);
                }
            } else if left.is_nan() || left > penalty.len() as f64 * margins[0].powi(2) {
                // A narrower margin cannot account for that much.
                break;
            }
        }
    }
    None
}
