//! Random formulae, with a full decomposition as the judge.

use cylcad::{Answer, Cell};
use proptest::prelude::*;

use crate::{formula, options, with};

/// Few and small terms, so that polynomials often share roots or vanish identically.
fn atom() -> impl Strategy<Value = String> {
    let monomials = ["1", "x", "y", "z", "x*y", "x*z", "y*z", "x^2", "y^2", "z^2", "x*z^2"];
    let term = (prop::sample::select(&[-2, -1, 1, 1][..]), prop::sample::select(monomials.to_vec()));
    let sum =
        prop::collection::vec(term.prop_map(|(factor, monomial)| format!("({factor})*{monomial}")), 2..4);
    let relation = prop::sample::select(&["<", "<=", "=", "=", "<>", ">"][..]);
    (sum, relation).prop_map(|(terms, relation)| format!("{} {relation} 0", terms.join("+")))
}

fn matrix() -> impl Strategy<Value = String> {
    let connective = || prop::sample::select(&["and", "and", "or", "iff"][..]);
    (atom(), connective(), atom(), connective(), atom())
        .prop_map(|(a, first, b, second, c)| format!("(({a}) {first} ({b})) {second} ({c})"))
}

/// The truth of the first item over `cell`, where the remaining variables are quantified so.
fn truth(cell: &Cell, exists: &[bool]) -> bool {
    let Some((&some, rest)) = exists.split_first() else { return cell.truth(0).unwrap().unwrap() };
    cell.children().iter().any(|child| truth(child, rest) == some) == some
}

fn cells(items: &str, level: usize) -> Vec<Cell> {
    let problem = format!("order x < y < z; {items};").parse().unwrap();
    let all = cylcad::decompose(&problem, &with(&[("invariance", "sign")])).unwrap();
    (0..all.cell_count(level).unwrap()).map(|number| all.cell(level, number).unwrap()).collect()
}

fn quantified(exists: &[bool], matrix: &str) -> String {
    let word = |some: bool| if some { "exists" } else { "forall" };
    let names = ["z", "y", "x"].iter().zip(exists.iter().rev());
    names.fold(matrix.into(), |body, (name, &some)| format!("{}({name}, {body})", word(some)))
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn sentences_agree(matrix in matrix(), exists: [bool; 3]) {
        let expected = cells(&matrix, 1).iter().any(|cell| truth(cell, &exists[1..]) == exists[0]) == exists[0];
        let found = cylcad::solve(&formula(&quantified(&exists, &matrix)), &options()).unwrap();
        prop_assert_eq!(found.answer(), if expected { Answer::Sat } else { Answer::Unsat });
    }

    #[test]
    fn eliminations_agree(matrix in matrix(), exists in prop::collection::vec(any::<bool>(), 1..3)) {
        let answer = cylcad::eliminate(&formula(&quantified(&exists, &matrix)), &options()).unwrap();
        for cell in cells(&format!("{matrix}; {answer}"), 3 - exists.len()) {
            let top = exists.iter().fold(cell.clone(), |cell, _| cell.children().remove(0));
            prop_assert_eq!(top.truth(1).unwrap(), Some(truth(&cell, &exists)), "{}", answer);
        }
    }
}
