//! Tests of `solve` and `eliminate`, and of the formats that they read and write.

mod command;
mod dialogue;
mod eliminating;
mod limits;
mod qepcad;
mod random;
mod smtlib;
mod solving;
mod writing;

use cylcad::{Answer, Error, Formula, Options, Script, Solution};

fn options() -> Options {
    with(&[])
}

fn with(settings: &[(&str, &str)]) -> Options {
    let mut options = Options::new();
    for (name, value) in [("threads", "1"), ("timeout", "120")].iter().chain(settings) {
        options.set(name, value).unwrap();
    }
    options
}

fn formula(text: &str) -> Formula {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn solve(text: &str) -> Solution {
    cylcad::solve(&formula(text), &options()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn script(text: &str) -> Script {
    Script::read(text.as_bytes(), "input", &options()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn refusal(text: &str) -> Error {
    Script::read(text.as_bytes(), "input", &options()).expect_err("a refusal")
}

/// What the command prints for a script.
fn transcript(text: &str) -> String {
    let response = |question: &cylcad::Question| question.solve(&options())?.text("auto", &options());
    script(text).questions().unwrap().iter().map(response).collect::<Result<_, _>>().unwrap()
}

/// Whether a formula without quantifiers holds everywhere. This asks a full decomposition, which
/// shares no simplification, projection or search with `solve` and `eliminate`.
fn is_valid(text: &str) -> bool {
    let problem = format!("{text};").parse().unwrap();
    let decomposition = cylcad::decompose(&problem, &with(&[("invariance", "sign")])).unwrap();
    decomposition.cells().all(|cell| cell.truth(0).unwrap() == Some(true))
}

#[track_caller]
fn assert_equivalent(found: &impl std::fmt::Display, expected: &str) {
    let found = found.to_string();
    if ["true", "false"].contains(&expected) {
        assert_eq!(found, expected);
    } else {
        assert!(is_valid(&format!("({found}) iff ({expected})")), "{found} is not {expected}");
    }
}

#[track_caller]
fn assert_answer(text: &str, satisfiable: bool) {
    assert_eq!(solve(text).answer(), if satisfiable { Answer::Sat } else { Answer::Unsat }, "{text}");
}
