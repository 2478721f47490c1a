use std::collections::BTreeSet;

use crate::{assert_truth_on_grid, intersection, list, options, orders, problem};

#[test]
fn orders_are_free_or_within_blocks() {
    assert_eq!(orders(&list("x+y+z", "")), ["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]);
    assert_eq!(orders(&list("order z < x < y; x+y+z", "")), ["zxy"]);
    for blocks in ["a,b<c<d,e", "{d,e}>c>[a,b]"] {
        let all = cylcad::formulations(&cylcad::Problem::new(), &options(&format!("blocks={blocks}")));
        assert_eq!(orders(&all.unwrap()), ["abcde", "abced", "bacde", "baced"]);
    }
    assert_eq!(orders(&list("x[1,2]+`a<b`", "blocks=x[1,2],`a<b`")), ["x[1,2]a<b", "a<bx[1,2]"]);
}

/// The number of distinct formulations listed, none of which may be repeated.
fn distinct(text: &str, settings: &str) -> usize {
    let ranking = list(text, settings);
    let clauses = |row: &cylcad::Candidate| row.clauses().iter().map(ToString::to_string).collect();
    let all: BTreeSet<BTreeSet<String>> = ranking.candidates().iter().map(clauses).collect();
    assert_eq!(all.len(), ranking.candidates().len());
    all.len()
}

#[test]
fn designations_and_splittings_are_all_listed() {
    assert_eq!(distinct(&intersection([0, 1, 2]), "invariance=ec"), 3);
    assert_eq!(distinct(&intersection([0, 1, 2]), "split=false"), 3);
    assert_eq!(distinct(&intersection([0, 1, 2]), "designate=first"), 1);
    // One clause in 3 ways, two in 3 * 2, and three in 1.
    assert_eq!(distinct(&intersection([0, 1, 2]), ""), 10);
    // One clause in 2 ways; with two, each inequality goes to either.
    let one = "x = 0 and y = 0 and x+y < 1 and x-y < 1";
    assert_eq!(distinct(&format!("order x < y; {one}"), ""), 2 + 4);
    assert_eq!(distinct(&format!("order x < y; {one}; x = 2 and y = 2; x*y > 5"), ""), 6 * 3);
    // An implicit constraint takes one equation from each branch.
    assert_eq!(distinct("order x < y; (x = 0 and y = 0) or (x = 1 and y = 1 and x = y)", "invariance=ec"), 6);
}

#[test]
fn every_listed_formulation_keeps_the_truth() {
    let text = "x^2+y^2 = 5 and x*y = 2 and x+y > 0 and y < 2 or x = y^2-3 and x*y >= 0";
    let ranking = list(text, "");
    assert_eq!(ranking.candidates().len(), 12);
    for candidate in ranking.candidates() {
        let mut settings = options("");
        candidate.apply(&mut settings).unwrap();
        let cad = cylcad::decompose(&problem(text), &settings).unwrap();
        assert_eq!(cad.variables(), candidate.variables());
        assert_truth_on_grid(&cad, |at| {
            let (x, y) = (at("x"), at("y"));
            x * x + y * y == 5 && x * y == 2 && x + y > 0 && y < 2 || x == y * y - 3 && x * y >= 0
        });
    }
}

#[test]
fn bad_requests_name_their_cause() {
    for (text, settings, cause) in [
        ("x+y", "order=sotb", "no value for `order`"),
        ("x+y", "order=ndrr-sotb", "no value for `order`"),
        ("x+y+z", "order=x<y", "`z`"),
        ("x+y+z", "blocks=x,y", "`z`"),
        ("x+y", "blocks=x,,y", "no value for `blocks`"),
        ("x+y+z", "blocks=x<y>z", "no value for `blocks`"),
        ("x+y", "blocks=x,y<x", "twice"),
        ("x+y", "blocks=x,y order=x<y", "cannot go with"),
        ("x = 0 and y = 0", "designate=4", "way 4"),
        ("x = 0 and y = 0", "designate=1,1", "one number for each"),
        ("x < 0 or y = 0", "invariance=ec", "equational constraint"),
        ("a+b+c+d+e+f+g+h+i+j", "", "more formulations than the limit"),
    ] {
        let error = cylcad::formulations(&problem(text), &options(settings)).unwrap_err();
        assert!(error.to_string().contains(cause), "{settings}: {error}");
    }
    for (name, value) in [("weights", "0,0"), ("weights", "1"), ("heuristic", "best"), ("designate", "0")] {
        assert!(options("").set(name, value).is_err(), "{name} {value}");
    }
}
