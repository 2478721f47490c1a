use std::time::Duration;

use cylcad::{ErrorKind, Job, Options, decompose};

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

#[test]
fn long_names_count_as_memory() {
    let name = "n".repeat(200_000);
    let formula: cylcad::Formula = format!("({name}+y+z+1)^40 > 0").parse().unwrap();
    for format in ["infix", "maple", "smtlib", "qepcad"] {
        let error = formula.text(format, &options("max-memory=200MB")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::MemoryLimit, "{format}");
    }
}
