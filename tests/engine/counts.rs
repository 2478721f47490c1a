use cylcad::{ErrorKind, Sign, decompose};

use crate::{REPORT, WHITNEY, cad, options, problem, test_file, text};

#[test]
fn known_counts_come_out() {
    let table = std::fs::read_to_string(test_file("problems/expected.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows.len(), 28);
    for row in rows {
        let found = cad(row[0], &format!("{REPORT} invariance={}", row[1])).cells().len();
        assert_eq!(found.to_string(), row[2], "{row:?}");
    }
}

#[test]
fn induced_decompositions_are_the_reports() {
    assert_eq!(cad("circle-hyperbola.cad", &format!("{REPORT} invariance=sign")).cells_per_level(), [15, 83]);
    assert_eq!(cad("circle-hyperbola.cad", &format!("{REPORT} invariance=ec")).cells_per_level(), [13, 53]);
    assert_eq!(cad("nullified-constraint.cad", &format!("{REPORT} invariance=ec")).cell_count(3), Ok(169));
}

#[test]
fn lifting_with_everything_gives_qepcads_counts() {
    for (file, cells) in [("circle-hyperbola.cad", 69), ("phi2.cad", 249), ("phi3.cad", 509)] {
        assert_eq!(
            cad(file, &format!("{REPORT} invariance=ec lift-all=true")).cells().len(),
            cells,
            "{file}"
        );
    }
}

#[test]
fn roots_beyond_the_range_of_doubles_are_not_lost() {
    for (text, x) in [
        ("order x < y; 10^145*x-1; x*y^4-10^170*y^3+10^30", "1/10^145"),
        ("order x < y; x-1; 10^300*x*y^4-y^2/10^300-1/10^950", "1"),
    ] {
        assert_eq!(cad(text, "").locate(&[x]).unwrap().children().len(), 5);
    }
}

#[test]
fn roots_of_very_different_sizes_are_isolated() {
    let plane = cad("order x < y; y-x+2*x^2; 10^9*y-10^150*x+2*10^300*x^2; 3*10^309*x^2*y-10^9*y+2", "");
    for (input, polynomial) in plane.polynomials().iter().enumerate() {
        assert!(plane.cells().all(|cell| cell.sign(input).unwrap() == cell.sign_of(polynomial).ok()));
    }
    // With u = 10^150 x this is u^4 - u^3 + u^2 - u + 1/10, which has two real roots.
    assert_eq!(cad("10^459*x^4-10^309*x^3+10^159*x^2-10^9*x+1/10^142", "").cells().len(), 5);
}

#[test]
fn the_lifting_set_varies_from_cell_to_cell() {
    let cad = cad("nullified-constraint.cad", &format!("{REPORT} invariance=ec"));
    assert_eq!(cad.locate(&["0", "0", "0"]).unwrap().children().len(), 3);
    assert_eq!(cad.locate(&["0", "0", "-2"]).unwrap().children().len(), 1);
}

#[test]
fn signs_off_the_constraint_are_not_invariant() {
    let cad = cad("circle-hyperbola.cad", "invariance=ec");
    for cell in cad.cells() {
        assert_eq!(cell.sign(1).unwrap().is_some(), cell.sign(0) == Ok(Some(Sign::Zero)));
    }
}

#[test]
fn the_excluded_resultant_is_heeded_under_every_invariance() {
    for invariance in ["auto", "sign", "ec", "tti", "rescad"] {
        for operator in ["auto", "mccallum", "lazard", "collins", "hong"] {
            let cad =
                cad("excluded-resultant.cad", &format!("invariance={invariance} projection={operator}"));
            assert_eq!(cad.locate(&["3/2", "0", "2"]).unwrap().truth(0), Ok(Some(true)));
            assert_eq!(cad.locate(&["5/2", "0", "2"]).unwrap().truth(0), Ok(Some(false)));
        }
    }
    let cad = cad("excluded-resultant.cad", "invariance=order");
    assert_eq!(
        ["3/2", "5/2"].map(|x| cad.locate(&[x, "0", "2"]).unwrap().truth(0).unwrap()),
        [Some(true), Some(false)]
    );
}

#[test]
fn failure_names_the_polynomial_and_the_cell() {
    let error = decompose(&problem("excluded-resultant.cad"), &options(&format!("{REPORT} invariance=ec")))
        .err()
        .unwrap();
    assert_eq!(error.kind(), ErrorKind::NotWellOriented);
    assert_eq!(
        error.to_string(),
        "not well oriented: y vanishes identically over cell (1,2) of dimension 1; use --on-fail fallback"
    );
}

#[test]
fn fallback_finishes_and_says_why_except_for_order_invariance() {
    let fallen = cad(WHITNEY, "projection=mccallum");
    assert_eq!((fallen.cells().len(), fallen.operator()), (895, "lazard"));
    assert!(fallen.fallback().unwrap().contains("vanishes identically"));
    let error = decompose(&problem(WHITNEY), &options("invariance=order")).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::NotWellOriented);
    assert!(error.to_string().contains("order-invariance cannot be guaranteed"));
    assert_eq!(
        decompose(&problem(WHITNEY), &options("invariance=order projection=hong")).err().unwrap().kind(),
        ErrorKind::Invalid
    );
}

#[test]
fn output_is_the_same_for_every_number_of_threads() {
    let large = "order x < y < z < w; x^2+y^2+z^2+w^2-3; w*x-y*z+1; w-x^2+z";
    for format in ["saved", "summary"] {
        assert!(text(&cad(large, "threads=1"), format) == text(&cad(large, "threads=3"), format));
    }
}

#[test]
fn scaling_the_variables_changes_no_count() {
    // Such numbers are beyond doubles, so these cells come from the exact and the precise methods.
    let polynomials = "(X^4-X^3-X^2-2*X-1)*Z+Y^2-X; X^2+Y^2+Z^2-5; Y^3-X*Y+Z*X-1";
    let counts = |[x, y, z]: [&str; 3]| {
        let scaled = polynomials
            .replace('X', &format!("({x}*x)"))
            .replace('Y', &format!("({y}*y)"))
            .replace('Z', &format!("({z}*z)"));
        cad(&format!("order x < y < z; {scaled}"), REPORT).cells_per_level()
    };
    for scales in [["2^300", "1", "1/3^200"], ["1/2^1100", "2^60", "7/3"], ["1/2^60", "10^400", "1/10^400"]] {
        assert_eq!(counts(scales), counts(["1"; 3]), "{scales:?}");
    }
}

#[test]
fn polynomials_in_a_power_have_the_cells_of_their_translates() {
    // Each has repeated or shared roots over x = 0 or x^2 = 2: at Y = 0, away from it, or both.
    for polynomials in [
        "(Y^2-1)^2*(Y^2-3)+(x^2-2)*(Y^2+x)",
        "Y^2*(Y^2-1)^2+(x^2-2)*(Y^2+x)",
        "Y^4*(Y^2-1)*(Y^2-x)+(x^2-2)*x",
        "Y^3*(Y^3-1)*(Y^3+2)+x",
        "(Y^2-1)*(Y^2-x)*(Y^2-5)+(x^2-2); (Y^2-1)*(Y^2-x)*(Y^2+x)+(x^2-2)*x",
    ] {
        let cells = |y: &str| {
            let cad = cad(&format!("order x < y; {}", polynomials.replace('Y', y)), REPORT);
            cad.cells().map(|cell| (cell.index(), cell.sign(0).unwrap())).collect::<Vec<_>>()
        };
        assert_eq!(cells("y"), cells("(y+1)"), "{polynomials}");
    }
}
