use cylcad::{Cell, ErrorKind, Sign};

use crate::cad;

#[test]
fn each_sub_decomposition_is_the_matching_part_of_the_full_one() {
    type Test = fn(&Cell, usize) -> bool;
    let selections: [(&str, Test); 6] = [
        ("cells=full-dimensional", |cell, levels| cell.dimension() == levels),
        ("layers=2", |cell, levels| cell.dimension() + 1 >= levels),
        ("cells=constraint", |cell, _| cell.sign(0) == Ok(Some(Sign::Zero))),
        ("cells=true", |cell, _| cell.truth(0) == Ok(Some(true))),
        ("cells=true layers=2", |cell, levels| {
            cell.truth(0) == Ok(Some(true)) && cell.dimension() + 1 >= levels
        }),
        ("base-cells=2..4", |cell, _| (2..=4).contains(&cell.index()[0])),
    ];
    let problems = [
        "circle-hyperbola.cad",
        "nullified-constraint.cad",
        "constraint-in-lower-variable.cad",
        "order x < y < z; x^2+y^2+z^2 = 4 and x > 0 and y*z < 1",
        "order x; x^3 = x and x >= 0",
    ];
    for (problem, invariance) in problems.into_iter().flat_map(|problem| [(problem, "sign"), (problem, "ec")])
    {
        let full = cad(problem, &format!("invariance={invariance}"));
        for (selection, wanted) in selections {
            let part = cad(problem, &format!("invariance={invariance} {selection}"));
            let expected: Vec<_> = full
                .cells()
                .filter(|cell| wanted(cell, full.levels()))
                .map(|cell| cell.json().unwrap())
                .collect();
            assert_eq!(
                part.cells().map(|cell| cell.json().unwrap()).collect::<Vec<_>>(),
                expected,
                "{problem} {invariance} {selection}"
            );
            assert!(part.cells().enumerate().all(|(number, cell)| cell.number() == number));
        }
    }
}

#[test]
fn a_sub_decomposition_skips_work() {
    // The limit counts the cells that are built, wanted or not.
    assert_eq!(
        cad("nullified-constraint.cad", "invariance=sign cells=full-dimensional max-cells=300").levels(),
        4
    );
    let part = cad("circle-hyperbola.cad", "cells=true");
    assert_eq!(part.locate(&["5", "5"]).err().unwrap().kind(), ErrorKind::Range);
}

#[test]
fn stopping_early_gives_the_induced_decomposition() {
    let (full, plane) =
        (cad("finer-check.cad", "invariance=sign"), cad("finer-check.cad", "invariance=sign level=2"));
    assert_eq!(plane.cells_per_level(), full.cells_per_level()[..2]);
    assert!(plane.cells().all(|cell| cell.json() == full.cell(2, cell.number()).unwrap().json()));
}

#[test]
fn a_later_choice_of_cells_replaces_an_earlier_one() {
    assert_eq!(cad("x^2+y^2-1", "cells=full-dimensional").cells().len(), 5);
    assert_eq!(cad("x^2+y^2-1", "cells=full-dimensional cells=all").cells().len(), 13);
}

#[test]
fn truth_does_not_select_cells_of_a_lower_level() {
    let empty = crate::problem("order x < y; y^2+x^2+1 = 0 and y < x");
    for settings in ["level=1 cells=true", "level=1 cells=constraint"] {
        let error = cylcad::decompose(&empty, &crate::options(settings)).err().unwrap();
        assert!(error.to_string().contains("leave out `level`"), "{error}");
    }
}
