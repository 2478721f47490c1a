//! Random tests of identities, and of enclosures against exact arithmetic.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Ball, Enclosure, Integer, Interval, Poly, Rational, Univariate, modular};

/// A polynomial in two variables, of degree `rows - 1` in the second.
fn poly(rows: std::ops::Range<usize>) -> impl Strategy<Value = Poly> {
    let coefficient = prop_oneof![-2i64..3, any::<i64>()];
    vec(vec(coefficient, 3), rows).prop_map(|mut grid| {
        *grid.last_mut().unwrap().last_mut().unwrap() |= 1;
        let terms = (0..)
            .zip(grid)
            .flat_map(|(y, row)| (0..).zip(row).map(move |(x, c)| (Integer::from(c), [x, y][..].into())));
        Poly::from_terms(2, terms)
    })
}

/// A few terms in some of five variables.
fn sparse() -> impl Strategy<Value = Poly> {
    let exponent = || prop_oneof![3 => Just(0u32), 2 => 1..3u32];
    vec(
        (
            prop_oneof![3 => -4i64..5, 1 => any::<i64>()],
            exponent(),
            exponent(),
            prop_oneof![5 => Just(0u32), 1 => Just(1)],
        ),
        1..4,
    )
    .prop_map(|terms| {
        Poly::from_terms(
            5,
            terms.into_iter().map(|(c, x, y, z)| (Integer::from(c), [0, x, 0, y, z][..].into())),
        )
    })
}

/// `poly` with these powers in place of its two variables.
fn in_powers(poly: &Poly, [x, y]: [u32; 2]) -> Poly {
    Poly::from_terms(
        2,
        poly.terms().map(|(integer, powers)| (integer, [x * powers[0], y * powers[1]][..].into())),
    )
}

/// The distinct irreducible factors; `None` for zero.
fn factors(poly: &Poly) -> Option<Vec<Poly>> {
    (!poly.is_zero()).then(|| poly.factor().into_iter().map(|(factor, _)| factor).collect())
}

fn interval() -> impl Strategy<Value = Interval> {
    let exponent = prop_oneof![4 => -3..3, 1 => -1070..1020];
    (-2.0..2.0, exponent, prop_oneof![Just(0.0), 0.0..1e-12, 0.0..2.0]).prop_map(
        |(mantissa, exponent, width): (f64, i32, f64)| {
            let mid = mantissa * 2f64.powi(exponent);
            Interval { mid, radius: (mid * width).abs() }
        },
    )
}

fn ends(interval: Interval) -> [Rational; 2] {
    let [mid, radius] = [interval.mid, interval.radius].map(Rational::from_f64);
    [&mid - &radius, &mid + &radius]
}

/// An enclosure that has overflowed claims nothing.
fn holds(enclosure: Interval, value: &Rational) -> bool {
    if !(enclosure.mid.is_finite() && enclosure.radius.is_finite()) {
        return enclosure.sign().is_none() && enclosure.midpoint().sign().is_none();
    }
    let [lower, upper] = ends(enclosure);
    lower <= *value && *value <= upper
}

/// The number of distinct real roots by Sturm's theorem, which needs no bound on them.
fn sturm_count(poly: &Poly) -> usize {
    let mut chain = vec![poly.clone(), poly.derivative(0)];
    while let [.., before, last] = &chain[..]
        && last.degree(0) > 0
    {
        // With a positive leading coefficient, the pseudo-remainder has the remainder's sign.
        chain.push((-&before.pseudo_remainder(&last.clone().normalised(), 0)).primitive());
    }
    let changes = |sign: fn(&Poly) -> super::Sign| {
        chain.windows(2).filter(|pair| sign(&pair[0]) != sign(&pair[1])).count()
    };
    changes(|poly| if poly.degree(0) % 2 == 1 { -poly.leading_sign() } else { poly.leading_sign() })
        - changes(Poly::leading_sign)
}

#[test]
fn isolation_finds_every_root_of_every_small_polynomial() {
    let mut checked = 0;
    for (degree, number) in
        (2..6u32).flat_map(|degree| (0..6i64.pow(degree)).map(move |number| (degree, number)))
    {
        let lower = (0..degree).map(|power| [-3, -2, -1, 0, 1, 2][(number / 6i64.pow(power) % 6) as usize]);
        let coefficients: Vec<Integer> = lower.chain([1]).map(Integer::from).collect();
        let poly = Poly::from_terms(1, coefficients.iter().zip((0..).map(|power| [power][..].into())));
        if poly.factor() == [(poly.clone(), 1)] {
            assert_eq!(
                Univariate::irreducible(coefficients.clone()).isolating_intervals().len(),
                sturm_count(&poly),
                "{coefficients:?}"
            );
            checked += 1;
        }
    }
    assert!(checked > 5000);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_resultant_is_multiplicative(f in poly(2..4), g in poly(2..4), h in poly(2..6)) {
        let (whole, parts) = ((&f * &g).resultant(&h, 1), &f.resultant(&h, 1) * &g.resultant(&h, 1));
        prop_assert!(whole == parts || whole == -&parts);
    }

    #[test]
    fn modular_and_subresultant_methods_agree(f in poly(5..8), g in poly(5..7)) {
        let by_primes = modular::resultant(&f, &g, 1).unwrap();
        prop_assert!(modular::by_primes([&f, &g], 1, false) == Some(by_primes.clone()));
        let by_chain = f.subresultants(&g, 1).into_iter().find(|poly| poly.degree(1) == 0).unwrap_or_else(|| Poly::zero(2));
        prop_assert!(by_primes == by_chain || by_primes == -&by_chain);
    }

    #[test]
    fn the_two_methods_agree_on_sparse_and_defective_pairs(f in sparse(), g in sparse(), h in sparse(), fused: bool) {
        let x = Poly::power(5, 4, 1);
        let (f, g) = (&(&f * &x.pow(3)) + &h, &(&g * &x.pow(2)) + &(&h * &x));
        prop_assume!(f.degree(4) > 0 && g.degree(4) > 0);
        let by_chain = f.subresultants(&g, 4).into_iter().find(|poly| poly.degree(4) == 0).unwrap_or_else(|| Poly::zero(5));
        let places: u32 = by_chain.degrees().iter().map(|degree| degree + 1).product();
        if let Some(by_primes) = (places < 3000).then(|| modular::by_primes([&f, &g], 4, fused && super::lanes::has_fused())).flatten() {
            prop_assert!(by_primes == by_chain || by_primes == -&by_chain);
        }
    }

    #[test]
    fn eliminants_have_the_factors_of_resultants(f in poly(2..4), g in poly(2..4), x in 1..3u32, y in 1..4u32) {
        let (f, g) = (in_powers(&f, [x, y]), in_powers(&g, [x, y]));
        prop_assert!(factors(&f.eliminant(&g, 1)) == factors(&f.resultant(&g, 1)));
        prop_assert!(factors(&f.self_eliminant(1)) == factors(&f.discriminant(1)));
    }

    #[test]
    fn each_way_of_factoring_agrees_with_the_general_one(parts in vec(sparse(), 1..4)) {
        let product = parts.iter().fold(Poly::constant(5, &1.into()), |all, part| &all * part);
        let mut expected: Vec<_> = product.factor_in_all().into_iter().map(|(factor, power)| (factor.normalised(), power)).collect();
        expected.sort();
        prop_assert!(product.factor() == expected);
        let found: u32 = expected.iter().map(|(_, power)| power).sum();
        prop_assert!(product.is_zero() || found as usize >= parts.iter().filter(|part| part.level() > 0).count());
    }

    #[test]
    fn each_real_root_gets_an_interval(roots in vec((-40..40i64, 0..70u32), 1..6)) {
        // Each `(x * 2^k - r)^2 - 2` has two irrational roots, which differ from those of the others.
        let roots: std::collections::BTreeSet<_> = roots.into_iter().collect();
        let square = |&(r, k): &(i64, u32)| (&Poly::power(1, 0, 1).scale(&Integer::from(2).pow(k)) - &Poly::constant(1, &r.into())).pow(2);
        let poly = roots.iter().fold(Poly::constant(1, &1.into()), |all, root| &all * &(&square(root) - &Poly::constant(1, &2.into())));
        let intervals = Univariate::irreducible(poly.coefficients(0).iter().filter_map(Poly::as_constant).collect()).isolating_intervals();
        prop_assert_eq!(intervals.len(), 2 * roots.len());
        prop_assert!(intervals.windows(2).all(|pair| pair[0].1 <= pair[1].0));
        for (lower, upper) in &intervals {
            prop_assert_eq!(poly.substitute(&[Some(lower)]).leading_sign(), -poly.substitute(&[Some(upper)]).leading_sign());
        }
    }

    #[test]
    fn intervals_hold_the_exact_result(a in interval(), b in interval(), c in interval()) {
        for (x, y, z) in (0..8).map(|corner| (ends(a)[corner % 2].clone(), ends(b)[corner / 2 % 2].clone(), ends(c)[corner / 4].clone())) {
            let mut fused = a;
            fused.mul_add(&b, &c);
            prop_assert!(holds(a.add(&b), &(&x + &y)) && holds(a.sub(&b), &(&x - &y)) && holds(a.mul(&b), &(&x * &y)));
            prop_assert!(holds(fused, &(&(&x * &y) + &z)));
            prop_assert!(holds(a.blend(&b, 0.40625), &(&x + &(&(&y - &x) * &Rational::from_f64(0.40625)))));
            prop_assert!(y == 0.into() || holds(a.div(&b), &(&x / &y)));
            prop_assert!(holds(Ball::from_rational(&(&x / &3.into()), 128).rough(), &(&x / &3.into())));
            prop_assert!(!a.below(&b) || x < y);
            if a.sign() == Some(super::Sign::Positive) {
                let [lower, upper] = ends(a.sqrt());
                prop_assert!((lower < 0.into() || &lower * &lower <= x) && x <= &upper * &upper);
            }
        }
    }
}
