//! What to lift with where a factor vanishes identically over a point.

use rustc_hash::FxHashSet;

use crate::algebraic::{FactorId, Point};

/// The partial derivatives of one order more, each once.
pub(super) fn next_derivatives(point: &Point, polys: &[FactorId]) -> Vec<FactorId> {
    let (table, mut seen) = (point.table(), FxHashSet::default());
    let all =
        polys.iter().flat_map(|&id| (0..point.len()).map(move |variable| table.derivative(id, variable)));
    all.filter(|&id| !table[id].is_zero() && seen.insert(id)).collect()
}

/// The minimal delineating polynomial of a factor that is nullified over `point`, if it is not
/// constant: the gcd, over the point, of the partial derivatives of the lowest order that are not
/// all nullified. The order of the factor changes only at its roots (Brown, "The McCallum
/// projection, lifting, and order-invariance", 2005).
pub fn delineating_polynomial(point: &Point, factor: FactorId) -> Option<FactorId> {
    let mut derivatives = vec![factor];
    loop {
        // Derivatives by the last variable of something nullified are nullified too.
        derivatives = next_derivatives(point, &derivatives);
        let forms: Vec<FactorId> = derivatives.iter().filter_map(|&id| point.form(id)).collect();
        if forms.iter().any(|&form| point.table().level(form) <= point.len()) {
            return None;
        }
        if let Some((&first, rest)) = forms.split_first() {
            return rest.iter().try_fold(first, |gcd, &form| point.gcd(gcd, form));
        }
    }
}

/// A polynomial that over `point` is a multiple of the Lazard evaluation of `factor`. Dividing by
/// the highest power of `x - a` and then putting in `a` is, up to a constant, differentiating
/// until putting in `a` no longer gives zero.
pub fn lazard_residue(point: &Point, mut factor: FactorId) -> FactorId {
    for level in 1..=point.len() {
        while point.prefix(level).nullifies(factor) {
            factor = point.table().derivative(factor, level - 1);
        }
    }
    factor
}
