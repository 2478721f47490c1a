//! Listing, ranking and choosing formulations, and pictures.

mod choosing;
mod listing;
mod pictures;
mod ranking;

use cylcad::{Decomposition, Options, Problem, Ranking};

/// The report's two circles and two hyperbolas.
const PHI2: &str = "order x < y;
    (x^2+y^2-1 = 0 and x*y-1/4 < 0) or ((x-4)^2+(y-1)^2-1 = 0 and (x-4)*(y-1)-1/4 < 0);";

/// Three surfaces, whose designations give 657, 463 and 269 cells in the order x < y < z.
const SURFACES: [&str; 3] = ["x^2-y^2/2-z^2/2", "x*z+z*y-2*x", "z^2-y"];

fn intersection(sequence: [usize; 3]) -> String {
    format!("order x < y < z; {};", sequence.map(|k| format!("{} = 0", SURFACES[k])).join(" and "))
}

fn problem(text: &str) -> Problem {
    text.parse().unwrap()
}

/// Options from `name=value` words.
fn options(settings: &str) -> Options {
    let mut options = Options::new();
    options.set("timeout", "120").unwrap();
    for (name, value) in settings.split_whitespace().map(|word| word.split_once('=').unwrap()) {
        options.set(name, value).unwrap();
    }
    options
}

fn decompose(text: &str, settings: &str) -> Decomposition {
    cylcad::decompose(&problem(text), &options(settings)).unwrap()
}

fn cells(text: &str, settings: &str) -> usize {
    decompose(text, settings).cells().len()
}

fn rank(text: &str, settings: &str) -> Ranking {
    cylcad::formulate(&problem(text), &options(settings)).unwrap()
}

fn list(text: &str, settings: &str) -> Ranking {
    cylcad::formulations(&problem(text), &options(settings)).unwrap()
}

fn orders(ranking: &Ranking) -> Vec<String> {
    ranking.candidates().iter().map(|candidate| candidate.variables().concat()).collect()
}

/// Checks the truth of a decomposition's one formula on a grid, against the formula with the point put in.
fn assert_truth_on_grid(cad: &Decomposition, holds: impl Fn(&dyn Fn(&str) -> i64) -> bool) {
    let names = cad.variables();
    for number in 0..7_i64.pow(names.len() as u32) {
        let value = |name: &str| {
            number / 7_i64.pow(names.iter().position(|known| *known == name).unwrap() as u32) % 7 - 3
        };
        let point: Vec<String> = names.iter().map(|name| value(name).to_string()).collect();
        let truth = cad.locate(&point).unwrap().truth(0).unwrap();
        assert_eq!(truth, Some(holds(&value)), "at {names:?} = {point:?}");
    }
}
