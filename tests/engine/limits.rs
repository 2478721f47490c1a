use std::time::Duration;

use cylcad::{ErrorKind, Job, Options, decompose, project};

use crate::{ENDLESS, cad, options, problem};

#[test]
fn each_limit_gives_its_error_and_the_next_call_works() {
    let many = "order a < b < c < d < e; a+b+c+d+e; e-1; e+d*2; e-c; d-b; d+1; c-a; e-3*b+1";
    for (text, settings, kind) in [
        (ENDLESS, "timeout=0.05", ErrorKind::Timeout),
        (ENDLESS, "max-memory=2MB", ErrorKind::MemoryLimit),
        (many, "max-memory=2MB", ErrorKind::MemoryLimit),
        (many, "max-cells=1000", ErrorKind::CellLimit),
        ("circle-hyperbola.cad", "max-cells=52", ErrorKind::CellLimit),
    ] {
        let error = decompose(&problem(text), &options(settings)).err().unwrap();
        assert_eq!(error.kind(), kind, "{error}");
        assert!(error.to_string().contains("cells built"), "{error}");
        assert_eq!(cad("circle-hyperbola.cad", "max-cells=53").cells().len(), 53);
    }
}

#[test]
fn a_job_can_be_cancelled() {
    let job = Job::spawn(&Options::new(), || decompose(&problem(ENDLESS), &Options::new()));
    assert!(!job.wait(Duration::from_millis(20)));
    job.cancel();
    assert!(job.wait(Duration::ZERO));
    assert_eq!(job.finish().err().unwrap().kind(), ErrorKind::Cancelled);
}

#[test]
fn bad_options_are_named() {
    for (name, value) in [
        ("colour", "red"),
        ("invariance", "signs"),
        ("threads", "0"),
        ("timeout", "-1"),
        ("max-memory", "3 parsecs"),
    ] {
        assert!(Options::new().set(name, value).unwrap_err().to_string().contains(name));
    }
}

#[test]
fn root_isolation_keeps_to_the_memory_limit() {
    // Irreducible by Eisenstein's criterion. Scaled to its root bound it would take gigabytes.
    let error = decompose(&problem("x^400+2^200000*x^399+2"), &options("max-memory=200MB")).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::MemoryLimit);
    assert!(error.to_string().contains("lifting"), "{error}");
}

/// A problem in the plane with one polynomial for each number from 1 to `count`.
fn family(count: u64, member: impl Fn(u64) -> String) -> cylcad::Problem {
    problem(&format!("order x < y; {}", (1..=count).map(member).collect::<Vec<_>>().join("; ")))
}

#[test]
fn a_step_that_cannot_fit_is_refused_at_its_start() {
    // It would take far longer than the timeout to compute and factor 1 GB of these resultants.
    let curves = family(500, |k| format!("(y+{k}*x+1)^12+(x-{k}*y+2)^11+{k}"));
    let error = project(&curves, &options("max-memory=1GB timeout=60")).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::MemoryLimit, "{error}");
    assert!(error.to_string().contains("projection"), "{error}");
}

#[test]
fn a_step_of_many_equal_results_is_not_refused() {
    // All 4950 resultants are multiples of one polynomial, and would take over 30 MB if each were held.
    let pencil = family(100, |k| format!("(x+3)^90+1+{k}*(y*(x+2)^3+1)+y"));
    project(&pencil, &options("max-memory=12MB")).unwrap();
}

#[test]
fn long_names_count_as_memory() {
    let name = "n".repeat(200_000);
    let formula: cylcad::Formula = format!("({name}+y+z+1)^40 > 0").parse().unwrap();
    for format in ["infix", "maple", "smtlib", "qepcad"] {
        let error = formula.text(format, &options("max-memory=200MB")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::MemoryLimit, "{format}");
    }
}
