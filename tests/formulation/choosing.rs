use crate::{PHI2, assert_truth_on_grid, cells, decompose, intersection, list, options, problem, rank};

#[test]
fn the_sequence_of_equations_does_not_matter() {
    for sequence in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let cad = decompose(&intersection(sequence), "");
        assert!(cad.cells().len() <= 269);
        assert_eq!(cad.variables(), ["x", "y", "z"]);
        assert!(cad.notes().iter().any(|note| note.contains("constraint z^2-y chosen by")));
    }
    assert_eq!(cells(&intersection([0, 1, 2]), "projection=mccallum designate=first"), 657);
}

#[test]
fn invariance_follows_the_input() {
    for (text, invariance, count) in [
        ("order x < y; x^2+y^2-4; x*y-1", "sign", 83),
        ("order x < y; x^2+y^2 < 4 and x*y < 1", "sign", 83),
        ("order x < y; x^2+y^2 = 4 and x*y < 1", "ec", 53),
        (PHI2, "tti", 105),
    ] {
        let cad = decompose(text, "");
        assert_eq!((cad.invariance(), cad.cells().len()), (invariance, count));
    }
    assert_eq!(cells(PHI2, "invariance=ec"), 145);
    assert_eq!(decompose(PHI2, "projection=lazard").invariance(), "sign");
}

#[test]
fn equations_inside_a_conjunction_are_used() {
    let text = "order x < y; y > x-2 and (x^2+y^2 = 5 and x*y < 1 or y^2 < x+1)";
    let cad = decompose(text, "");
    assert!(cad.cells().len() < cells(text, "invariance=tti"));
    assert_truth_on_grid(&cad, |at| {
        let (x, y) = (at("x"), at("y"));
        y > x - 2 && (x * x + y * y == 5 && x * y < 1 || y * y < x + 1)
    });
}

#[test]
fn an_open_order_is_near_the_best() {
    for text in ["x^2*z-y^3+1; z^2+x*y-2; x+y^2*z", "a*x^2+b*x+c", "x^2+y^2+z^2-4; z^3+x*z+y; y-z^2"] {
        let fixed = |row: &cylcad::Candidate| cells(text, &format!("order={}", row.variables().join("<")));
        let best = list(text, "").candidates().iter().map(fixed).min().unwrap();
        assert!(cells(text, "") * 100 <= best * 105, "{text}");
    }
}

#[test]
fn a_given_order_stays_and_blocks_hold() {
    let text = "order x < a < b < c < unused; a*x^2+b*x+c";
    assert_eq!(decompose(text, "heuristic=sotd").variables(), ["x", "a", "b", "c", "unused"]);
    assert_eq!(decompose(text, "order=x>c>b>a").variables(), ["a", "b", "c", "x"]);
    assert_eq!(decompose(text, "order=auto").variables().len(), 5);
    assert_eq!(decompose(text, "blocks=a,b,c<x").variables()[3], "x");
    assert_eq!(decompose("cells^2-2", "order=cells").variables(), ["cells"]);
}

#[test]
fn a_named_heuristic_decides_as_it_ranks() {
    let text = "x^2*z-y^3+1; z^2+x*y-2; x+y^2*z";
    for name in ["sotd", "ndrr", "sotd-ndrr", "ndrr-sotd", "weighted", "cells", "greedy", "brown"] {
        let settings = format!("order={name}");
        assert_eq!(decompose(text, &settings).variables(), rank(text, &settings).candidates()[0].variables());
    }
}

#[test]
fn a_constraint_that_would_fail_is_passed_over() {
    // The first equation is free of z, and so is nullified over a whole circle.
    let text = "x^2+y^2 = 5 and z^2+x*z = y+1 and x*z^2+y*z > 1";
    assert!(decompose(text, "order=x<y<z designate=first invariance=ec").fallback().is_some());
    for settings in ["order=x<y<z on-fail=error", "on-fail=error"] {
        assert_truth_on_grid(&decompose(text, settings), |at| {
            let (x, y, z) = (at("x"), at("y"), at("z"));
            x * x + y * y == 5 && z * z + x * z == y + 1 && x * z * z + y * z > 1
        });
    }
}

#[test]
fn the_choice_is_the_same_for_any_number_of_threads() {
    let text = "x*w-y^2+z = 0 and w^2+x*z = 1 and y^2 > x*z+w or x+y+z*w = 3 and w < y^2";
    let notes = |threads| {
        let projection = cylcad::project(&problem(text), &options(&format!("threads={threads}"))).unwrap();
        projection.notes().to_vec()
    };
    assert!(notes(1).iter().any(|note| note.starts_with("order ")));
    assert!([2, 3, 8].into_iter().all(|threads| notes(threads) == notes(1)));
}

#[test]
fn large_problems_are_not_enumerated() {
    let ten = (0..10).map(|k| format!("x{k}^{}", 1 + k % 3)).collect::<Vec<_>>().join("+");
    let projection = cylcad::project(&problem(&ten), &options("")).unwrap();
    assert!(projection.notes()[0].contains("Brown"));
    let ranking = rank(&ten, "");
    assert!(ranking.candidates().len() == 1 && !ranking.is_complete());

    let curves = (1..20).map(|k| format!("y^3+{k}*x^2*y = x+{k}")).collect::<Vec<_>>().join(" and ");
    let twenty = format!("order x < y; {curves} and y = x");
    assert_eq!(cells(&twenty, ""), cells(&twenty, "designate=20"));
    assert!(!rank(&twenty, "").is_complete());
}
