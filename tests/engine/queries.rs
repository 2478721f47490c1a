use cylcad::{Bounds, ErrorKind, Sign};
use serde_json::{Value, json};

use crate::{cad, text};

#[test]
fn locate_agrees_with_plain_arithmetic() {
    let cad = cad("order x < y; x^2+y^2-25; x*y-12; y-x-1", "");
    for (x, y) in (-12i64..=12).flat_map(|x| (-12i64..=12).map(move |y| (x, y))) {
        let cell = cad.locate(&[format!("y={y}/2"), format!("x={x}/2")]).unwrap();
        for (input, value) in [x * x + y * y - 100, x * y - 48, y - x - 2].into_iter().enumerate() {
            assert_eq!(
                cell.sign(input).unwrap().map(|sign| sign as i64),
                Some(value.signum()),
                "{x}/2, {y}/2"
            );
        }
    }
    assert_eq!(cad.locate(&["3", "4"]).unwrap().dimension(), 0);
    for (point, cause) in [
        ("z=1", "not one of the variables"),
        ("y=1", "no value for `x`"),
        ("1,2,3", "not 3"),
        ("x=y", "a number is needed"),
    ] {
        assert!(cad.locate(&[point]).err().unwrap().to_string().contains(cause), "{point}");
    }
}

#[test]
fn coordinates_of_a_tower_are_exact() {
    let cad = cad("order x < y; x^2-2; y^2-x-1", "");
    let line = cad.cell_count(1).unwrap() as u32;
    let cell = cad.find(&[line - 1, 4]).unwrap();
    assert_eq!(cell.decimal(0, 30).unwrap(), "1.41421356237309504880168872421");
    assert_eq!(cell.decimal(1, 12).unwrap(), "1.55377397403");
    assert_eq!(cell.minimal(1).unwrap().polynomial.unwrap().to_string(), "y^4-2*y^2-1");
    assert_eq!(cell.sample(1).unwrap().polynomial.unwrap().to_string(), "y^2-x-1");
    let sign = |text: &str| cell.sign_of(&text.parse().unwrap()).unwrap();
    assert_eq!(
        [sign("y^4-2*x-3"), sign("y^4-2*x-3+1/10^80"), sign("x-y")],
        [Sign::Zero, Sign::Positive, Sign::Negative]
    );
    let Bounds::Section(root) = cell.bounds(1).unwrap() else { panic!("a section") };
    assert_eq!((root.polynomial.to_string(), root.root), ("y^2-x-1".into(), 2));
    assert_eq!(cell.sample(2).err().unwrap().kind(), ErrorKind::Range);
}

#[test]
fn a_conjugate_that_nullifies_does_not_spoil_the_minimal_polynomial() {
    let cad = cad("conjugate-nullified.cad", "");
    for cell in cad.cells() {
        let coordinate = cell.minimal(2).unwrap();
        let zero = coordinate
            .polynomial
            .unwrap_or_else(|| format!("z-({})", coordinate.rational.unwrap()).parse().unwrap());
        assert_eq!(cell.sign_of(&zero), Ok(Sign::Zero));
    }
}

#[test]
fn decimals_are_rounded_correctly_at_ties_and_powers_of_ten() {
    let cases = [
        ("8*x-1", 2, "0.13"),
        ("8*x+1", 2, "-0.13"),
        ("x-9.995", 3, "10.0"),
        ("x-9.99499", 3, "9.99"),
        ("x", 5, "0"),
        ("x^3-2*10^60", 3, "1.26e20"),
        ("x-1/3/10^9", 1, "3e-10"),
    ];
    for (polynomial, digits, expected) in cases {
        assert_eq!(cad(polynomial, "").find(&[2]).unwrap().decimal(0, digits).unwrap(), expected);
    }
}

#[test]
fn json_has_the_documented_fields() {
    let all: Value = serde_json::from_str(&text(
        &cad("circle-hyperbola.cad", "invariance=ec projection=mccallum"),
        "json",
    ))
    .unwrap();
    for (name, value) in [
        ("format", json!(1)),
        ("variables", json!(["x", "y"])),
        ("invariance", json!("ec")),
        ("projection", json!("mccallum")),
        ("fallback", json!(null)),
        ("cells_per_level", json!([13, 53])),
    ] {
        assert_eq!(all[name], value);
    }
    let cell = all["cells"].as_array().unwrap().iter().find(|cell| cell["index"] == json!([3, 2])).unwrap();
    assert_eq!(
        (&cell["dimension"], &cell["truth"], &cell["signs"]),
        (&json!(1), &json!([true]), &json!([0, -1]))
    );
    assert_eq!(cell["sample"][0], json!({"rational": "-31/16", "approx": -1.9375}));
    assert_eq!(cell["sample"][1]["polynomial"], "256*y^2-63");
    let line =
        json!({"lower": {"polynomial": "x+2", "root": 1}, "upper": {"polynomial": "x^4-4*x^2+1", "root": 1}});
    assert_eq!(cell["bounds"], json!([line, {"section": {"polynomial": "x^2+y^2-4", "root": 1}}]));
}

#[test]
fn maple_shapes() {
    let flat = |text: String| text.replace("\n ", " ").trim().to_string();
    let line = cad("x^2-2", "cells=all base-cells=1..2");
    assert_eq!(flat(text(&line, "list")), "[[[1], [x = -2]], [[2], [x = RootOf(_Z^2-2, -2 .. 0)]]]");
    assert_eq!(flat(text(&line, "rootof")), "[[x < RootOf(_Z^2-2, -2 .. 0)], [x = RootOf(_Z^2-2, -2 .. 0)]]");
    let parabola = cad("order x < y; y^2-x", "base-cells=1..2");
    let root = "RootOf(_Z^2-x, index = real[1])";
    assert_eq!(
        flat(text(&parabola, "piecewise")),
        format!(
            "piecewise(x < 0, piecewise(y = y, [x = -1, y = 0]), x = 0, piecewise(y < {root}, [x = 0, y = -1], y = {root}, [x = 0, y = 0], {root} < y, [x = 0, y = 1]))"
        )
    );
    assert!(
        text(&cad("order x < y; x*y-1", ""), "listwithrep")
            .contains("[[3, 2], [0 < x, y = (1)/(x)], [x = 1, y = 1]]")
    );
}

#[test]
fn names_stay_text() {
    let all: Value =
        serde_json::from_str(&text(&cad("order `a\"b``\\\\` < α; `a\"b``\\\\`*α-1", ""), "json")).unwrap();
    assert_eq!(all["variables"], json!(["a\"b`\\", "α"]));
    assert_eq!(all["polynomials"][0], "`a\"b``\\\\`*α-1");
}

#[test]
fn names_that_maple_reserves() {
    assert!(
        crate::text(&cad("order `end` < `if`; `end`; `if`", ""), "list").contains("[`end` = 0, `if` = 0]")
    );
    let error = cad("order _Z < y; _Z^2+y^2-2", "").text("rootof", &cylcad::Options::new()).unwrap_err();
    assert!(error.to_string().contains("`_Z`"), "{error}");
}
