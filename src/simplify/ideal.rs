//! Consequences of equations: normal forms, and as much of a Gröbner basis as an allowance pays for.
//!
//! Monomials are in graded reverse lexicographic order. Every member of a basis lies in the ideal, so a
//! polynomial has the sign of its normal form at each solution, whether or not the basis is complete.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;
use std::rc::Rc;

use smallvec::SmallVec;

use crate::arith::{Integer, Poly, Sign};
use crate::runtime::{budget, race};

/// A polynomial of a higher total degree, or with more terms, is left alone.
const MOST_DEGREE: u64 = 60;
const MOST_TERMS: usize = 2000;
/// A normal form is given up after so many operations on terms.
const MOST_STEPS: usize = 400_000;

#[derive(Clone, PartialEq, Eq)]
struct Monomial {
    degree: u32,
    exponents: SmallVec<[u8; 32]>,
}

impl Monomial {
    fn new(exponents: impl Iterator<Item = u8>) -> Self {
        let exponents: SmallVec<_> = exponents.collect();
        Self { degree: exponents.iter().map(|&exponent| u32::from(exponent)).sum(), exponents }
    }

    fn with(&self, other: &Self, combine: impl Fn(u8, u8) -> u8) -> Self {
        Self::new(self.exponents.iter().zip(&other.exponents).map(|(&a, &b)| combine(a, b)))
    }

    fn divides(&self, other: &Self) -> bool {
        self.degree <= other.degree && self.exponents.iter().zip(&other.exponents).all(|(a, b)| a <= b)
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree.cmp(&other.degree).then_with(|| self.exponents.cmp(&other.exponents).reverse())
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Terms in descending order.
type Graded = Vec<(Monomial, Integer)>;

fn graded(poly: &Poly) -> Option<Graded> {
    (poly.total_degree() <= MOST_DEGREE && poly.len() <= MOST_TERMS).then(|| {
        let term = |(integer, exponents): (&Integer, SmallVec<[u32; 8]>)| {
            (Monomial::new(exponents.iter().map(|&exponent| exponent as u8)), integer.clone())
        };
        let mut terms: Graded = poly.terms().map(term).collect();
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms
    })
}

fn primitive(mut poly: Graded) -> Graded {
    let content =
        poly.iter().fold(Integer::from(0), |all, term| if all.is_one() { all } else { all.gcd(&term.1) });
    if !content.is_one() {
        poly.iter_mut().for_each(|term| term.1 = term.1.div_floor(&content));
    }
    poly
}

/// A positive multiple of `poly`, minus the multiple of `divisor` that cancels its term at `place`.
fn cancelled(poly: Graded, place: usize, divisor: &Graded) -> Graded {
    let common = poly[place].1.gcd(&divisor[0].1);
    let (scale, factor) = (divisor[0].1.div_floor(&common), -&poly[place].1.div_floor(&common));
    let shift = poly[place].0.with(&divisor[0].0, |a, b| a - b);
    let mut result = Vec::with_capacity(poly.len() + divisor.len());
    let mut own = poly
        .into_iter()
        .map(|(at, value)| (at, if scale.is_one() { value } else { &value * &scale }))
        .peekable();
    for (monomial, value) in divisor {
        let (monomial, mut value) = (monomial.with(&shift, |a, b| a + b), value * &factor);
        result.extend(std::iter::from_fn(|| own.next_if(|term| term.0 > monomial)));
        if let Some(same) = own.next_if(|term| term.0 == monomial) {
            value = &value + &same.1;
        }
        result.extend((!value.is_zero()).then_some((monomial, value)));
    }
    result.extend(own);
    if scale.is_one() { result } else { primitive(result) }
}

/// Polynomials that vanish at all solutions of some equations. Their leading coefficients are positive.
#[derive(Clone, Default)]
pub struct Ideal {
    basis: Vec<Rc<Graded>>,
}

impl Ideal {
    /// Whether 1 has been found in the ideal, so that the equations have no solution.
    pub fn is_whole(&self) -> bool {
        self.basis.iter().any(|member| member[0].0.degree == 0)
    }

    /// The normal form and the work that it took, unless that is too much.
    fn reduced(&self, mut poly: Graded) -> (Option<Graded>, usize) {
        let (mut place, mut steps) = (0, 0);
        while place < poly.len() {
            steps += 1 + self.basis.len() / 8;
            match self
                .basis
                .iter()
                .filter(|member| member[0].0.divides(&poly[place].0))
                .min_by_key(|own| own.len())
            {
                None => place += 1,
                Some(member) => {
                    budget::check();
                    steps += (poly.len() + member.len()) * (1 + poly[place].1.bits() as usize / 128);
                    if steps > MOST_STEPS || poly.len() > MOST_TERMS {
                        break;
                    }
                    poly = cancelled(poly, place, member);
                }
            }
        }
        race::note(steps as f64 / 16.0);
        ((place == poly.len()).then(|| primitive(poly)), steps)
    }

    /// A polynomial that has the sign of `poly` at each solution, and is reduced if that is not too dear.
    pub fn normal_form(&self, poly: &Poly) -> Poly {
        let reduced =
            if self.basis.is_empty() { None } else { graded(poly).and_then(|own| self.reduced(own).0) };
        reduced.map_or_else(|| poly.clone(), |own| plain(poly.variables(), &own))
    }

    /// Adds a polynomial that is reduced and not zero.
    fn push(&mut self, mut poly: Graded) {
        if poly[0].1.sign() == Sign::Negative {
            poly.iter_mut().for_each(|term| term.1 = -&term.1);
        }
        self.basis.push(Rc::new(poly));
    }

    /// Adds an equation, and reduces the members by each other.
    pub fn add(&mut self, equation: &Poly) {
        let mut pending: Vec<Graded> = graded(equation).into_iter().collect();
        while let Some(next) = pending.pop() {
            if let Some(new) = self.reduced(next).0.filter(|own| !own.is_empty()) {
                let displaced = self.basis.extract_if(.., |member| new[0].0.divides(&member[0].0));
                pending.extend(displaced.map(Rc::unwrap_or_clone));
                self.push(new);
            }
        }
    }

    /// Runs Buchberger's algorithm for about so many operations on terms, with his two criteria.
    pub fn complete(&mut self, allowance: usize) {
        let (mut pairs, mut paired, mut spent) = (BinaryHeap::new(), 0, 0);
        let mut done = rustc_hash::FxHashSet::default();
        while spent < allowance && !self.is_whole() {
            for (new, member) in self.basis.iter().enumerate().skip(paired) {
                let lcm = |old: usize| member[0].0.with(&self.basis[old][0].0, u8::max);
                pairs.extend((0..new).map(|old| Reverse((lcm(old), old, new))));
                spent += new;
            }
            paired = self.basis.len();
            let Some(Reverse((lcm, old, new))) = pairs.pop() else { break };
            let (first, second) = (&self.basis[old], &self.basis[new]);
            let is_done = |a: usize, b: usize| done.contains(&(a.min(b), a.max(b)));
            let chained = |k: usize| self.basis[k][0].0.divides(&lcm) && is_done(old, k) && is_done(new, k);
            let needless = lcm.degree == first[0].0.degree + second[0].0.degree || (0..paired).any(chained);
            done.insert((old, new));
            if u64::from(lcm.degree) > MOST_DEGREE {
                break;
            } else if !needless {
                let shift = lcm.with(&first[0].0, |a, b| a - b);
                let raised = first.iter().map(|(at, value)| (at.with(&shift, |a, b| a + b), value.clone()));
                let (remainder, steps) = self.reduced(cancelled(raised.collect(), 0, second));
                spent += steps;
                remainder.into_iter().filter(|own| !own.is_empty()).for_each(|own| self.push(own));
                race::spend(0);
            }
        }
    }

    pub fn members(&self, variables: usize) -> impl Iterator<Item = Poly> {
        self.basis.iter().map(move |member| plain(variables, member))
    }
}

fn plain(variables: usize, poly: &Graded) -> Poly {
    let term = |(at, value): &(Monomial, Integer)| {
        (value.clone(), at.exponents.iter().map(|&e| u32::from(e)).collect())
    };
    Poly::from_terms(variables, poly.iter().map(term))
}
