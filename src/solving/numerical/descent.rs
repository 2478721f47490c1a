//! Descent to a local minimum by limited-memory BFGS: Nocedal, "Updating quasi-Newton matrices with
//! limited storage" (1980).

use std::collections::VecDeque;

/// How many steps are remembered.
const MEMORY: usize = 6;
const MOST_STEPS: usize = 1500;
/// The descent ends when so many steps together have gained less than a hundredth.
const PATIENCE: usize = 15;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn add(to: &mut [f64], factor: f64, other: &[f64]) {
    to.iter_mut().zip(other).for_each(|(x, y)| *x += factor * y);
}

/// One step, the change of the gradient along it, and their product.
type Step = (Vec<f64>, Vec<f64>, f64);

/// The gradient times the inverse of the Hessian that `steps` suggest.
fn direction(steps: &VecDeque<Step>, gradient: &[f64], value: f64) -> Vec<f64> {
    let (mut result, mut weights) = (gradient.to_vec(), Vec::new());
    for (step, change, product) in steps.iter().rev() {
        let weight = dot(step, &result) / product;
        add(&mut result, -weight, change);
        weights.push(weight);
    }
    // Without a history this is the step that takes the square of a linear function to zero.
    let first = 2.0 * value / dot(gradient, gradient);
    let scale = steps.back().map_or(first, |(_, change, product)| product / dot(change, change));
    result.iter_mut().for_each(|x| *x *= scale);
    for ((step, change, product), weight) in steps.iter().zip(weights.into_iter().rev()) {
        let correction = weight - dot(change, &result) / product;
        add(&mut result, correction, step);
    }
    result
}

/// Moves `point` down a `function` that is never negative and writes its gradient, until its value is
/// below `goal` or stops falling. Gives that value.
pub fn descend(point: &mut Vec<f64>, goal: f64, mut function: impl FnMut(&[f64], &mut [f64]) -> f64) -> f64 {
    let (mut gradient, mut steps) = (vec![0.0; point.len()], VecDeque::new());
    let mut value = function(point, &mut gradient);
    let mut earlier = f64::INFINITY;
    for count in 0..MOST_STEPS {
        let stalled = count % PATIENCE == 0 && value > 0.99 * std::mem::replace(&mut earlier, value);
        if value < goal || !value.is_finite() || stalled {
            break;
        }
        let (way, mut slopes) = (direction(&steps, &gradient, value), vec![0.0; point.len()]);
        let slope = dot(&way, &gradient);
        let found = (0..20).map(|halvings| 0.4f64.powi(halvings)).find_map(|length| {
            let mut next = point.clone();
            add(&mut next, -length, &way);
            let lower = function(&next, &mut slopes);
            (lower < value - 1e-4 * length * slope.max(0.0)).then_some((next, lower))
        });
        let Some((next, lower)) = found else { break };
        let (mut step, mut change) = (next.clone(), slopes.clone());
        add(&mut step, -1.0, point);
        add(&mut change, -1.0, &gradient);
        let product = dot(&step, &change);
        if product > 0.0 {
            steps.push_back((step, change, product));
            steps.drain(..steps.len().saturating_sub(MEMORY));
        }
        (*point, value, gradient) = (next, lower, slopes);
    }
    value
}
