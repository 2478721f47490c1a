//! The engine, through the public Rust interface and the command.

mod capped;
mod command;
mod counts;
mod limits;
mod queries;
mod reading;
mod saving;
mod selections;
mod steps;

use std::path::PathBuf;

use cylcad::{Decomposition, Options, Problem, decompose};

/// Options from `name=value` words.
fn options(settings: &str) -> Options {
    let mut options = Options::new();
    for (name, value) in settings.split_whitespace().map(|setting| setting.split_once('=').unwrap()) {
        options.set(name, value).unwrap();
    }
    options
}

fn test_file(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests").join(path)
}

/// A problem given as text, or by the name of its file in `tests/problems`.
fn problem(text: &str) -> Problem {
    if text.ends_with(".cad") {
        std::fs::read_to_string(test_file("problems").join(text)).unwrap().parse()
    } else {
        text.parse()
    }
    .unwrap()
}

fn cad(text: &str, settings: &str) -> Decomposition {
    decompose(&problem(text), &options(settings)).unwrap()
}

fn text(cad: &Decomposition, format: &str) -> String {
    cad.text(format, &Options::new()).unwrap()
}

/// A new empty folder.
fn scratch(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("engine").join(name);
    _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

const REPORT: &str = "projection=mccallum designate=first on-fail=error";
const WHITNEY: &str = "order x < y < z < u < v; x-u*v; y-v; z-u^2";
/// Far more work than any test waits for.
const ENDLESS: &str =
    "order a < b < c < d < e; a^3*e^3+b*d^2*e-c^3+d*a-1; e^3*d-a*b*c+d^3*b-2; e^2*c-d^2*a+b^3*e-3";
