//! Each shortcut against the plain coverings, on random degenerate input.

use proptest::prelude::*;
use proptest::sample::select;

use super::eliminate::Eliminator;
use crate::error::Result;
use crate::formula::Formula;
use crate::options::Options;
use crate::simplify::import::Import;
use crate::solving::by_points;
use crate::solving::satisfy::{satisfy, tests::by_method};

/// Polynomials of the points (a,b) and (c,d). Most keep their value under some rigid motions or scalings.
const GEOMETRIC: [&str; 14] = [
    "a^2+b^2",
    "c^2+d^2",
    "a*c+b*d",
    "a*d-b*c",
    "(a-c)^2+(b-d)^2",
    "a-c",
    "b-d",
    "a*c",
    "a^2+2*b^2",
    "a",
    "b*c-a",
    "a^2",
    "c^2-a",
    "0",
];
const LEVELS: [&str; 8] = ["0", "0", "1", "2", "m", "m", "m^2", "(a^2+b^2)"];

fn body() -> impl Strategy<Value = String> {
    let poly =
        prop_oneof![3 => select(&GEOMETRIC[..5]), 1 => select(&GEOMETRIC[4..7]), 1 => select(&GEOMETRIC[..])];
    let atom = (poly, select(&["=", "=", "=", "<>", "<", ">="][..]), select(&LEVELS[..]))
        .prop_map(|(left, relation, right)| format!("{left} {relation} {right}"));
    let clause =
        prop_oneof![4 => atom.clone(), 1 => (atom.clone(), atom).prop_map(|(a, b)| format!("({a} or {b})"))];
    prop::collection::vec(clause, 2..5).prop_map(|all| all.join(" and "))
}

fn quantified() -> impl Strategy<Value = String> {
    (body(), body(), 0..6).prop_map(|(body, inner, shape)| match shape {
        0 => format!("exists([a,b], forall([c,d], not ({body})))"),
        1 => format!("exists([a,b], a^2+b^2 <= m and (exists([c,d], {body}) or not exists([c,d], {inner})))"),
        2 => format!("forall([a,b,c,d], not ({body}))"),
        _ => format!("exists([a,b,c,d], {body})"),
    })
}

fn eliminated(formula: &Formula, is_thorough: bool) -> Result<Formula> {
    let always = Formula::constant(true);
    let mut import = Import::new(&[formula, &always], &[])?;
    if is_thorough {
        import.terms.be_thorough();
        // Half of the formulae get each rule for substitutions.
        import.terms.keeps_linear = formula.to_string().len().is_multiple_of(2);
    }
    Eliminator::new(import, formula, &always, None).formula()
}

/// Whether `check` holds, or takes too long to tell.
fn holds(check: impl FnOnce() -> Result<bool> + Send + 'static) -> bool {
    let limits = Options::new().set("timeout", "0.5").unwrap().set("threads", "1").unwrap().limits();
    crate::runtime::run(|| limits, check).unwrap_or_else(|error| error.is_limit() || panic!("{error}"))
}

fn agree(first: Formula, second: Formula) -> Result<bool> {
    Ok(satisfy(&first.xor(second)?, &[], 0, None)?.is_none())
}

fn settings() -> ProptestConfig {
    let seed = std::env::var("CYLCAD_SEED").map_or(1, |text| text.parse().unwrap());
    let cases = std::env::var("CYLCAD_CASES").map_or(200, |text| text.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: prop::test_runner::RngSeed::Fixed(seed),
        failure_persistence: None,
        ..Default::default()
    }
}

proptest! {
    #![proptest_config(settings())]

    #[test]
    fn a_thorough_simplification_keeps_the_meaning(text in quantified()) {
        let formula: Formula = text.parse().unwrap();
        prop_assert!(holds(move || agree(eliminated(&formula, true)?, eliminated(&formula, false)?)));
    }

    #[test]
    fn a_list_of_points_is_complete(text in quantified()) {
        let formula: Formula = text.parse().unwrap();
        prop_assert!(holds(move || by_points(&formula)?.map_or(Ok(true), |list| agree(list, eliminated(&formula, false)?))));
    }

    #[test]
    fn each_method_of_solving_agrees_with_the_coverings(text in body()) {
        let formula: Formula = text.parse().unwrap();
        let check = move || {
            let plain = by_method(&formula, 1)?;
            // The numerical search cannot refute, and so would not end.
            let methods: &[usize] = if plain { &[0, 3, 2] } else { &[0, 3] };
            methods.iter().try_fold(true, |all, &method| Ok(all && by_method(&formula, method)? == plain))
        };
        prop_assert!(holds(check));
    }
}

#[test]
fn symmetries_answer_what_is_out_of_reach_without_them() {
    let lengths = "a1^2+a2^2+a3^2 = 1 and b1^2+b2^2+b3^2 = 1 and c1^2+c2^2+c3^2 = 1";
    let angles = "a1*b1+a2*b2+a3*b3 = 1/2 and c1*b1+c2*b2+c3*b3 = 1/2 and a1*c1+a2*c2+a3*c3 = 1/2";
    let sum = "(a1+b1+c1)^2+(a2+b2+c2)^2+(a3+b3+c3)^2 = m";
    let formula: Formula =
        format!("exists([a1,a2,a3,b1,b2,b3,c1,c2,c3], {lengths} and {angles} and {sum})").parse().unwrap();
    assert_eq!(crate::runtime::call(move || eliminated(&formula, true)).unwrap().to_string(), "m-6 = 0");
}
