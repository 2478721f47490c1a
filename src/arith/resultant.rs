//! Pseudo-division, subresultants, resultants and discriminants.
//!
//! They are built from bounded steps, since one call of FLINT's own multivariate resultant can
//! neither be stopped nor sized beforehand. Signs are not tracked: only zeros matter to a CAD.

use super::Poly;
use crate::runtime::budget;

/// A polynomial as its coefficients in one variable, constant first, without leading zeros.
type Dense = Vec<Poly>;

fn dense(poly: &Poly, variable: usize) -> Dense {
    if poly.is_zero() { Vec::new() } else { poly.coefficients(variable) }
}

/// The remainder of `lc(divisor)^(deg dividend - deg divisor + 1) * dividend`.
fn pseudo_remainder(mut dividend: Dense, divisor: &[Poly]) -> Dense {
    let (leading, tail) = divisor.split_last().expect("a divisor that is not zero");
    let monic = leading.as_constant().is_some_and(|constant| constant.is_one());
    while dividend.len() > tail.len() {
        // Each product is sized on its own, but a long dividend holds many of them.
        if dividend.len() > 8 {
            budget::reserve(2.0 * dividend.iter().map(Poly::bytes).sum::<usize>() as f64);
        }
        let top = dividend.pop().expect("a term");
        if !monic {
            dividend.iter_mut().filter(|c| !c.is_zero()).for_each(|c| *c = &*c * leading);
        }
        let shift = dividend.len() - tail.len();
        for (coefficient, term) in dividend[shift..].iter_mut().zip(tail) {
            if !top.is_zero() && !term.is_zero() {
                *coefficient = &*coefficient - &(&top * term);
            }
        }
    }
    while dividend.last().is_some_and(Poly::is_zero) {
        dividend.pop();
    }
    dividend
}

/// The subresultant after `lower`, whose regular multiple is `regular`, without the large intermediate
/// products of a pseudo-remainder (Ducos, "Optimizations of the subresultant algorithm", 2000).
fn next_subresultant(upper: &[Poly], lower: &[Poly], regular: &[Poly], principal: &Poly) -> Dense {
    let (high, low) = (upper.len() - 1, lower.len() - 1);
    // `power` is `lc(regular) x^j` modulo `lower`, and `sum` is the like for the first terms of `upper`.
    let mut power: Dense = regular[..low].iter().map(|c| -c).collect();
    let mut sum: Dense = upper[..low].iter().map(|c| c * &regular[low]).collect();
    let shifted = |power: &mut Dense| {
        power.insert(0, principal.zero_like(principal));
        power.pop().expect("a coefficient")
    };
    for (j, coefficient) in upper.iter().enumerate().take(high).skip(low) {
        budget::reserve(2.0 * sum.iter().chain(&power).map(Poly::bytes).sum::<usize>() as f64);
        if j > low {
            let top = shifted(&mut power);
            for (c, own) in power.iter_mut().zip(lower).filter(|_| !top.is_zero()) {
                *c = &*c - &(&top * own).divide_exactly(&lower[low]);
            }
        }
        sum.iter_mut().zip(&power).for_each(|(c, own)| *c = &*c + &(coefficient * own));
    }
    let top = shifted(&mut power);
    let coefficient = |k: usize| {
        let reduced = &power[k] + &sum[k].divide_exactly(&upper[high]);
        (&(&reduced * &lower[low]) - &(&top * &lower[k])).divide_exactly(principal)
    };
    let mut next: Dense = (0..low).map(coefficient).collect();
    while next.last().is_some_and(Poly::is_zero) {
        next.pop();
    }
    next
}

/// Gives `found` each subresultant whose principal coefficient is not zero, highest degree first.
/// This is the subresultant algorithm of Collins and Brown, with Lazard's formula across gaps.
fn chain(mut upper: Dense, mut lower: Dense, mut found: impl FnMut(&Dense)) {
    if upper.len() < lower.len() {
        std::mem::swap(&mut upper, &mut lower);
    }
    let last = |poly: &Dense| poly.last().expect("a polynomial that is not zero").clone();
    let mut principal = last(&lower).pow((upper.len() - lower.len()) as u32);
    (lower, upper) = (pseudo_remainder(upper, &lower), lower);
    while !lower.is_empty() {
        let gap = (upper.len() - lower.len()) as u32;
        let mut regular = lower.clone();
        if gap > 1 {
            let (times, over) = (last(&lower).pow(gap - 1), principal.pow(gap - 1));
            regular.iter_mut().for_each(|c| *c = (&*c * &times).divide_exactly(&over));
        }
        found(&regular);
        if lower.len() == 1 {
            return;
        }
        lower = next_subresultant(&upper, &lower, &regular, &principal);
        principal = last(&regular);
        upper = regular;
    }
}

impl Poly {
    /// The remainder of `self` times a power of the leading coefficient of `divisor`.
    pub fn pseudo_remainder(&self, divisor: &Self, variable: usize) -> Self {
        let remainder = pseudo_remainder(dense(self, variable), &dense(divisor, variable));
        Self::from_coefficients(self.variables(), variable, &remainder)
    }

    /// The quotient that goes with [`Self::pseudo_remainder`].
    pub fn pseudo_quotient(&self, divisor: &Self, variable: usize) -> Self {
        let steps = (self.degree(variable) + 1).saturating_sub(divisor.degree(variable));
        let scaled = self * &divisor.leading_coefficient(variable).pow(steps);
        (&scaled - &self.pseudo_remainder(divisor, variable)).divide_exactly(divisor)
    }

    /// The subresultants of two polynomials of positive degree whose principal coefficients are not
    /// zero, lowest degree first. At a point where both keep their degree, the first whose leading
    /// coefficient does not vanish is their gcd; if there is none, the one of lower degree is.
    pub fn subresultants(&self, other: &Self, variable: usize) -> Vec<Self> {
        let (mut all, held) = (Vec::new(), budget::Held::default());
        chain(dense(self, variable), dense(other, variable), |found| {
            held.charge(found.iter().map(Poly::bytes).sum());
            all.push(Self::from_coefficients(self.variables(), variable, found));
        });
        all.reverse();
        all
    }

    /// As [`Self::resultant`] with its true sign, if the two are dense enough for the method that gives that.
    pub fn dense_resultant(&self, other: &Self, variable: usize) -> Option<Self> {
        super::modular::resultant(self, other, variable)
    }

    /// As [`Self::resultant`] with its true sign, where the coefficients in `variable` are numbers.
    pub fn resultant_of_numbers(&self, other: &Self, variable: usize) -> Self {
        let resultant = super::modular::by_primes([self, other], variable, super::lanes::has_fused());
        super::poly::require(resultant.is_some());
        resultant.unwrap_or_else(|| self.zero_like(other))
    }

    /// The resultant of two polynomials of positive degree in `variable`, up to its sign.
    pub fn resultant(&self, other: &Self, variable: usize) -> Self {
        if let Some(resultant) = self.dense_resultant(other, variable) {
            return resultant;
        }
        let mut resultant = self.zero_like(other);
        chain(dense(self, variable), dense(other, variable), |found| {
            if let [constant] = &found[..] {
                resultant = constant.clone();
            }
        });
        resultant
    }

    /// The discriminant of a polynomial of positive degree in `variable`, up to its sign.
    pub fn discriminant(&self, variable: usize) -> Self {
        match &self.coefficients(variable)[..] {
            [_] | [_, _] => Self::constant(self.variables(), &1.into()),
            [c, b, a] => &(b * b) - &(a * c).scale(&4.into()),
            all => self.resultant(&self.derivative(variable), variable).divide_exactly(&all[all.len() - 1]),
        }
    }
}
