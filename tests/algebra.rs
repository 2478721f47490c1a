//! Operations on polynomials, and algebraic points, through the public Rust interface.

use cylcad::{Algebraic, ErrorKind, Options, Polynomial, decompose};
use proptest::prelude::*;

fn poly(text: impl AsRef<str>) -> Polynomial {
    text.as_ref().parse().unwrap()
}

#[track_caller]
fn same(actual: &Polynomial, expected: impl AsRef<str>) {
    let expected = expected.as_ref();
    assert_eq!(poly(format!("({actual}) - ({expected})")).to_string(), "0", "{actual} is not {expected}");
}

/// A leading coefficient, and roots in `x`, all of which depend on `a` and `b`.
fn factored() -> impl Strategy<Value = (String, Vec<String>)> {
    let term =
        || (-3..4, -2..3, -2..3, 1..3).prop_map(|(c, a, b, d)| format!("(({c})/{d}+({a})*a+({b})*a*b)"));
    let leading = term().prop_filter("not zero", |text| poly(text).to_string() != "0");
    (leading, prop::collection::vec(term(), 0..5))
}

fn product(factors: impl IntoIterator<Item = String>) -> String {
    factors.into_iter().fold("1".into(), |product, factor| format!("{product}*({factor})"))
}

fn expanded((leading, roots): &(String, Vec<String>)) -> Polynomial {
    poly(format!("{leading}*{}", product(roots.iter().map(|root| format!("x-{root}")))))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        failure_persistence: None,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    #[test]
    fn resultants_are_products_over_roots(f in factored(), g in factored()) {
        let gaps = product(f.1.iter().flat_map(|r| g.1.iter().map(move |s| format!("{r}-{s}"))));
        let expected = format!("{}^{}*{}^{}*{gaps}", f.0, g.1.len(), g.0, f.1.len());
        same(&expanded(&f).resultant(&expanded(&g), "x").unwrap(), expected);
    }

    #[test]
    fn discriminants_are_products_over_roots(f in factored()) {
        let (leading, roots) = &f;
        let gaps = product((0..roots.len()).flat_map(|i| (0..i).map(move |j| format!("({}-{})^2", roots[i], roots[j]))));
        let expected = if roots.is_empty() { "0".into() } else { format!("{leading}^{}*{gaps}", 2 * roots.len() - 2) };
        same(&expanded(&f).discriminant("x").unwrap(), expected);
    }

    #[test]
    fn factors_and_coefficients_give_the_polynomial_back(f in factored()) {
        let whole = expanded(&f);
        let (constant, factors) = whole.factors().unwrap();
        same(&whole, format!("({constant})*{}", product(factors.iter().map(|(p, k)| format!("({p})^{k}")))));
        let in_x = factors.iter().filter(|(p, _)| p.degree_in("x") == 1).map(|(_, k)| *k as usize);
        assert_eq!(in_x.sum::<usize>(), f.1.len());
        let terms = whole.coefficients_in("a").unwrap().into_iter().zip(0..).map(|(c, k)| format!("({c})*a^{k}"));
        same(&whole, terms.collect::<Vec<_>>().join("+"));
        for root in &f.1 {
            same(&whole.substitute("x", &poly(root)).unwrap(), "0");
        }
    }
}

#[test]
fn known_values() {
    // These have gaps in their sequences of remainders.
    same(&poly("x^5+p*x+q").discriminant("x").unwrap(), "256*p^5+3125*q^4");
    same(&poly("x^4+p*x+q").discriminant("x").unwrap(), "256*q^3-27*p^4");
    same(&poly("x^3-a").resultant(&poly("b-x^7"), "x").unwrap(), "b^3-a^7");
    same(&poly("0").resultant(&poly("x"), "x").unwrap(), "0");
    same(&poly("x^3*y/2+y").derivative("x").unwrap(), "3/2*x^2*y");
    same(&poly("x^2+y").substitute("x", &poly("x-y/2")).unwrap(), "(x-y/2)^2+y");
    same(&poly("(2*y-4*x)*(x+1)/3").gcd(&poly("(2*x-y)*z*6")).unwrap(), "y-2*x");
    same(&poly("0").gcd(&poly("0")).unwrap(), "0");
    assert_eq!(poly("0").factors().unwrap().0.to_string(), "0");
}

#[test]
fn numbers_from_polynomials() {
    let roots = poly("(t^2-2)^2*(2*t-1)*(t^2+1)").real_roots().unwrap();
    let texts: Vec<_> = roots.iter().map(Algebraic::to_string).collect();
    assert_eq!(texts, ["root(x^2-2, x, 1)", "1/2", "root(x^2-2, x, 2)"]);
    assert_eq!(Algebraic::root(&poly("y^4-4"), -1).unwrap(), roots[2]);
    assert_eq!(Algebraic::root(&poly("y^4-4"), 0).unwrap_err().kind(), ErrorKind::Range);
    assert_eq!(Algebraic::root_in(&poly("y^3-2*y"), &1.into(), &roots[2]).unwrap(), roots[2]);
    assert!(Algebraic::root_in(&poly("y^3-2*y"), &0.into(), &2.into()).is_err());
    assert!(poly("x*y").real_roots().is_err() && poly("0").real_roots().is_err());
    let point = [("x", roots[2].clone()), ("y", Algebraic::from(3).nth_root(2).unwrap())];
    same(&poly("x+y").value_at(&point).unwrap().minimal_polynomial("z"), "z^4-10*z^2+1");
    assert_eq!(poly("(x*y)^2/4").value_at(&point).unwrap().to_string(), "3/2");
}

#[test]
fn each_sample_lies_in_its_cell() {
    for (text, invariance) in [
        ("order x < y; x^2+y^2-4 = 0 and x*y-1 < 0", "ec"),
        ("order x < y < z; x^2+y^2+z^2-3; x*z-y; y^3-x", "sign"),
    ] {
        let cad =
            decompose(&text.parse().unwrap(), Options::new().set("invariance", invariance).unwrap()).unwrap();
        for cell in cad.cells() {
            assert_eq!(cad.cell_at(&cell.point().unwrap()).unwrap().index(), cell.index());
        }
    }
}

#[test]
fn an_algebraic_point_has_the_signs_of_its_cell() {
    let cad =
        decompose(&"order x < y < z; x^2+y^2+z^2-7; x*z-y; y^2-x^2-1".parse().unwrap(), &Options::new())
            .unwrap();
    let values = poly("(t^2-2)*(t^2-3)*(2*t^2-3)*(t-1)").real_roots().unwrap();
    let (count, mut sections) = (values.len(), 0);
    for place in 0..count.pow(3) {
        let point = [place / count / count, place / count % count, place % count].map(|k| values[k].clone());
        let named: Vec<_> = ["x", "y", "z"].into_iter().zip(point.clone()).collect();
        let cell = cad.cell_at(&point).unwrap();
        sections += usize::from(cell.dimension() < 3);
        for (input, polynomial) in cad.polynomials().iter().enumerate() {
            assert_eq!(cell.sign(input).unwrap(), Some(polynomial.value_at(&named).unwrap().sign()));
        }
    }
    assert!(sections > 20);
}

#[test]
fn factoring_with_a_huge_cofactor_stops_at_the_memory_limit_and_the_next_call_works() {
    let product = |power| ["x", "y", "z", "w"].map(|name| format!("({name}^{power}-1)")).join("*");
    let mut options = Options::new();
    options.set("max-memory", "40MB").unwrap();
    for _ in 0..3 {
        let problem = format!("order x < y < z < w < t; {}*t + {}", product(100), product(1));
        let error = decompose(&problem.parse().unwrap(), &options).map(drop).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::MemoryLimit, "{error}");
        same(&poly(product(6)).gcd(&poly(product(4))).unwrap(), product(2));
    }
}
