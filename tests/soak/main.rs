//! Small degenerate problems for every verb. Answers are checked by exact evaluation, by agreement
//! between orders, operators, methods and numbers of threads, and in a sample of cases by Z3.
//!
//! `CYLCAD_CASES` and `CYLCAD_SEED` give the number of cases and the first of them.

mod judge;
mod problems;
mod questions;
mod shapes;

use std::sync::{Arc, Mutex};

use cylcad::{Job, Result};
use judge::{Judge, Z3, options};
use problems::Random;

type Check = fn(&mut Judge) -> Result<()>;

/// Each check, with its share of a hundred cases.
const CHECKS: [(&str, Check, u64); 11] = [
    ("solve", questions::solve, 42),
    ("eliminate", questions::eliminate, 14),
    ("decompose", shapes::decompose, 14),
    ("context", questions::context, 6),
    ("adjacency", shapes::adjacency, 6),
    ("optimum", shapes::optimum, 4),
    ("terms", questions::terms, 3),
    ("all solutions", questions::all_solutions, 3),
    ("dialogue", questions::dialogue, 3),
    ("components", shapes::components, 3),
    ("closure", shapes::closure, 2),
];
/// One case in so many goes to Z3, and one in so many is run again on two threads.
const SAMPLED: u64 = 29;

/// The judge after a case, or `None` at the time limit.
fn run(check: Check, seed: u64, plant: bool, threads: &str, z3: Option<Arc<Mutex<Z3>>>) -> Option<Judge> {
    let mut judge = Judge {
        random: Random(seed << 20),
        plant,
        z3,
        transcript: String::new(),
        faults: Vec::new(),
        asked_z3: false,
    };
    let work = move || {
        match check(&mut judge) {
            Err(error) if error.is_limit() => return Err(error),
            Err(error) => judge.faults.push(error.to_string()),
            Ok(()) => {}
        }
        Ok(judge)
    };
    let outcome = Job::spawn(&options(&[("threads", threads), ("timeout", "1")]), work).finish();
    outcome.inspect_err(|error| assert!(error.is_limit(), "case {seed}: {error}")).ok()
}

#[test]
fn no_answer_is_wrong() {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (first, cases): (u64, u64) = (setting("CYLCAD_SEED", 0), setting("CYLCAD_CASES", 3000));
    let (z3, mut faults, mut late, mut sampled) = (Arc::new(Mutex::new(Z3::start())), 0, 0, 0);
    for seed in first..first + cases {
        let shares = CHECKS.iter().flat_map(|own| (0..own.2).map(move |_| own));
        let &(name, check, _) = shares.cycle().nth((seed % 100) as usize).unwrap();
        let Some(mut judge) = run(check, seed, false, "1", (seed % SAMPLED == 0).then(|| z3.clone())) else {
            println!("case {seed} ({name}) reached the time limit");
            late += 1;
            continue;
        };
        if let Some(again) = (seed % SAMPLED == 1).then(|| run(check, seed, false, "2", None)).flatten() {
            judge.require(again.transcript == judge.transcript, "two threads give another answer");
        }
        if !judge.faults.is_empty() {
            println!("case {seed} ({name}): {:?}\n{}", judge.faults, judge.transcript);
            faults += 1;
        }
        sampled += u64::from(judge.asked_z3);
    }
    println!("{cases} cases: {faults} wrong, {late} at the time limit, {sampled} judged by Z3");
    assert!(faults == 0 && late <= cases / 50 && sampled >= cases / 100);
}

#[test]
fn each_check_catches_planted_faults() {
    for (name, check, _) in CHECKS {
        let caught = (0..300)
            .any(|seed| run(check, seed, true, "1", None).is_some_and(|judge| !judge.faults.is_empty()));
        assert!(caught, "{name}");
    }
}
