//! Property tests: a decomposition is right away from its sample points too.
//!
//! `CYLCAD_CASES` sets how many problems each test draws, and `CYLCAD_SEED` which.

mod audit;
mod problems;

use std::cell::Cell;
use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{ProjectedProblem, Projection};
use crate::options::Operator;
use crate::projection::{Method, Origin};
use crate::{Decomposition, ErrorKind, Options, Problem, decompose, project};
use audit::audit;

fn knob(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

fn options(settings: &str) -> Options {
    let mut options = Options::new();
    for setting in settings.split_whitespace().chain(["max-cells=4000", "threads=1"]) {
        let (name, value) = setting.split_once('=').unwrap();
        options.set(name, value).unwrap();
    }
    options
}

/// Audits the decomposition of each problem drawn, and gives the number that fell back.
fn audit_all(problems: impl Strategy<Value = String>, settings: &str) -> u64 {
    let cases = knob("CYLCAD_CASES", 120);
    let config = Config {
        cases: cases as u32,
        rng_seed: RngSeed::Fixed(knob("CYLCAD_SEED", 1)),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    };
    let (audited, fallbacks) = (Cell::new(0), Cell::new(0));
    let outcome = TestRunner::new(config).run(&problems, |text| {
        if std::env::var_os("CYLCAD_TRACE").is_some() {
            eprintln!("{settings}: {text}");
        }
        match decompose(&text.parse().unwrap(), &options(settings)) {
            Ok(cad) => {
                audit(&cad).map_err(TestCaseError::fail)?;
                audited.set(audited.get() + 1);
                fallbacks.set(fallbacks.get() + u64::from(cad.fallback().is_some()));
            }
            Err(error) if error.kind() == ErrorKind::CellLimit => {}
            Err(error) if error.kind() == ErrorKind::NotWellOriented && settings.contains("=order") => {}
            Err(error) => return Err(TestCaseError::fail(error.to_string())),
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{settings}: {failure}"));
    assert!(2 * audited.get() > cases, "{settings}: only {} of {cases} problems were audited", audited.get());
    fallbacks.get()
}

#[test]
fn every_operator_keeps_signs() {
    for operator in ["auto", "mccallum", "lazard", "collins", "hong"] {
        audit_all(problems::polynomials(), &format!("invariance=sign projection={operator}"));
    }
}

#[test]
fn every_operator_keeps_signs_of_nullified_input() {
    for operator in ["auto", "mccallum", "lazard", "collins", "hong"] {
        let fallbacks = audit_all(problems::nullified(), &format!("invariance=sign projection={operator}"));
        assert_eq!(fallbacks > 0, operator == "mccallum", "{operator}");
    }
}

#[test]
fn signs_are_kept_at_any_scale() {
    audit_all(problems::badly_scaled(), "");
}

#[test]
fn orders_of_vanishing_are_constant() {
    for operator in ["auto", "mccallum"] {
        audit_all(problems::polynomials(), &format!("invariance=order projection={operator}"));
        audit_all(problems::nullified(), &format!("invariance=order projection={operator}"));
    }
}

#[test]
fn reduced_projections_keep_truth() {
    for rules in ["projection=auto", "projection=mccallum designate=first"] {
        assert!(audit_all(problems::constrained(), &format!("invariance=ec {rules}")) > 0);
        audit_all(problems::formulae(), &format!("invariance=tti {rules}"));
    }
    audit_all(problems::formulae(), "invariance=rescad designate=first");
    audit_all(problems::formulae(), "");
}

/// The decomposition from McCallum's projection without the factors that only `left_out` gives.
fn without(text: &str, settings: &str, left_out: fn(&Origin) -> bool) -> Decomposition {
    let problem: Problem = text.parse().unwrap();
    let first_step =
        project(&problem, &options(&format!("{settings} projection=mccallum designate=first steps=1")))
            .unwrap();
    let ProjectedProblem { problem, input, variables, mut set, mut account } =
        Arc::into_inner(first_step.0).unwrap();
    let origins = set.origins.clone();
    set.levels.iter_mut().for_each(|level| level.retain(|id| !origins[id].iter().all(left_out)));
    set.origins.retain(|_, origins| !origins.iter().all(left_out));
    (2..variables.len()).rev().for_each(|level| set.project_level(level, Method::Plain(Operator::McCallum)));
    account.finished = true;
    Projection(Arc::new(ProjectedProblem { problem, input, variables, set, account }))
        .lift(&options(""))
        .unwrap()
}

#[test]
fn the_audit_fails_when_part_of_the_projection_is_left_out() {
    let plane = "order x < y; x^2+y^2-4 = 0 and x*y-1 < 0";
    let space = "order x < y < z; x^2+y^2+z^2-4 = 0 and z-x-y < 0";
    for (text, settings) in [
        (plane, "invariance=sign"),
        (plane, "invariance=ec"),
        (space, "invariance=sign"),
        (space, "invariance=ec"),
    ] {
        assert_eq!(audit(&without(text, settings, |_| false)), Ok(()));
        assert!(
            audit(&without(text, settings, |origin| matches!(origin, Origin::Resultant(..)))).is_err(),
            "{text} {settings}"
        );
        assert!(
            audit(&without(text, settings, |origin| matches!(origin, Origin::Discriminant(_)))).is_err(),
            "{text} {settings}"
        );
    }
    assert!(
        audit(&without(plane, "invariance=sign", |origin| matches!(origin, Origin::Coefficient(..))))
            .is_err()
    );
}

#[test]
fn the_audit_tells_order_from_sign_invariance() {
    let problem = "order x < y < z; x*z+y*z^2+x^2+y^3".parse().unwrap();
    let by_sign = project(&problem, &options("invariance=sign projection=mccallum")).unwrap();
    let cad = by_sign.lift(&options("")).unwrap();
    assert!(audit::audit_as(&cad, true).is_err());
    assert_eq!(audit(&decompose(&problem, &options("invariance=order")).unwrap()), Ok(()));
}
