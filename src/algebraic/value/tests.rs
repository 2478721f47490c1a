//! Identities that hold for all real numbers, on roots of small polynomials.

use super::Algebraic;
use crate::arith::{Poly, Rational, Sign};
use crate::runtime;

fn roots(coefficients: &[i64]) -> Vec<Algebraic> {
    let terms =
        coefficients.iter().zip(0..).map(|(&c, power)| (crate::arith::Integer::from(c), [power][..].into()));
    let poly = Poly::from_terms(1, terms);
    runtime::call(move || Ok(Algebraic::roots(&poly))).unwrap()
}

fn rational(text: &str) -> Algebraic {
    Rational::parse(text).unwrap().into()
}

fn samples() -> Vec<Algebraic> {
    let polys: [&[i64]; 6] =
        [&[-2, 0, 1], &[-1, -1, 1], &[1, -3, 0, 1], &[-5, 0, 0, 3], &[0, 3, 2], &[-8, 0, 1]];
    polys.into_iter().flat_map(roots).collect()
}

#[test]
fn arithmetic_is_that_of_an_ordered_field() {
    let all = samples();
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let (sum, product) = (a.add(b).unwrap(), a.mul(b).unwrap());
        assert!((sum.approx() - a.approx() - b.approx()).abs() < 1e-12);
        assert!((product.approx() - a.approx() * b.approx()).abs() < 1e-12);
        assert_eq!(sum.sub(b).unwrap(), *a);
        assert_eq!(product.div(b).ok(), (b.sign() != Sign::Zero).then(|| a.clone()));
        assert_eq!(Some(a.cmp(b)), a.approx().partial_cmp(&b.approx()));
        assert_eq!(a.sub(b).unwrap().sign() as i32, a.cmp(b) as i32);
    }
}

#[test]
fn powers_and_roots_undo_each_other() {
    for a in samples() {
        assert_eq!(a.pow(5).unwrap().nth_root(5).unwrap(), a);
        assert_eq!(a.pow(4).unwrap().nth_root(4).unwrap(), a.abs().unwrap());
        assert_eq!(a.nth_root(2).is_err(), a.sign() == Sign::Negative);
        assert_eq!(a.pow(0).unwrap(), 1.into());
        let unit = a.pow(-3).and_then(|inverse| inverse.mul(&a.pow(3)?));
        assert_eq!(unit.ok(), (a.sign() != Sign::Zero).then(|| 1.into()));
    }
    assert_eq!(roots(&[-2, 0, 1])[0].pow(20_000).unwrap(), Algebraic::from(2).pow(10_000).unwrap());
}

#[test]
fn bounds_hold_the_number() {
    for a in samples() {
        assert_eq!(a.floor().unwrap().approx(), a.approx().floor());
        assert_eq!(a.ceil().unwrap().approx(), a.approx().ceil());
        for bits in [0, 7, 300] {
            let [lower, upper] = a.interval(bits).unwrap();
            assert!(lower <= a && a <= upper && lower.is_rational() && upper.is_rational());
            assert!(upper.sub(&lower).unwrap() <= Algebraic::from(2).pow(-i64::from(bits)).unwrap());
        }
    }
}

#[test]
fn the_rational_between_is_the_simplest() {
    let mut all = samples();
    all.extend(["1/3", "2/5", "1", "2", "-7/5", "17/12"].map(rational));
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let fractions =
            (1..60).flat_map(|d| (0..3 * d).flat_map(move |n| [n, -n].map(|n| format!("{n}/{d}"))));
        let first = (a < b).then(|| fractions.map(|text| rational(&text)).find(|c| a < c && c < b).unwrap());
        assert_eq!(Algebraic::between(Some(a), Some(b)).ok(), first);
    }
    assert_eq!(Algebraic::between(Some(&2.into()), None).unwrap(), 3.into());
    assert_eq!(Algebraic::between(None, Some(&roots(&[-2, 0, 1])[0])).unwrap(), (-2).into());
}

#[test]
fn very_close_numbers_are_told_apart() {
    let (root, tiny) = (roots(&[-2, 0, 1]).remove(1), Algebraic::from(10).pow(-200).unwrap());
    let near = root.add(&tiny).unwrap();
    assert!(root < near && root != near);
    let between = Algebraic::between(Some(&root), Some(&near)).unwrap();
    assert!(root < between && between < near);
    assert_eq!(near.sub(&root).unwrap(), tiny);
}
