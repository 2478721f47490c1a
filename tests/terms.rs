//! Terms that are not polynomials, on known answers. `tests/soak` has the random ones.

use cylcad::{Algebraic, Answer, Formula, Options, Problem, Saved, Term};

fn options() -> Options {
    let mut options = Options::new();
    options.set("threads", "1").and_then(|options| options.set("timeout", "120")).unwrap();
    options
}

fn read<T: std::str::FromStr<Err = cylcad::Error>>(text: &str) -> T {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Checks each formula against a polynomial one, by elimination and by a decomposition.
fn assert_meanings(cases: &[(&str, &str)]) {
    for (text, meaning) in cases {
        let answer = cylcad::eliminate(&read(text), &options()).unwrap();
        let cad = cylcad::decompose(&read(&format!("({answer}) iff ({meaning}); x")), &options()).unwrap();
        assert!(cad.cells().all(|cell| cell.truth(0).unwrap() == Some(true)), "{text} gave {answer}");
    }
}

#[test]
fn a_relation_is_false_where_a_term_is_undefined() {
    assert_meanings(&[
        ("1/x <= 0", "x < 0"),
        ("not (1/x > 0)", "x <= 0"),
        ("1/x <> 0", "x <> 0"),
        ("(x^2-1)/(x-1) >= 2", "x > 1"),
        ("(x^2+5*x-8)/x < 3", "x < -4 or 0 < x < 2"),
        ("x/x = 1", "x <> 0"),
        ("0*sqrt(x) = 0", "x >= 0"),
        ("(1/x)^0 = 1", "x <> 0"),
        ("x^(-1/2) >= 0", "x > 0"),
        ("x^(1/3) < 2", "0 <= x < 8"),
        ("surd(x, 3) < 2", "x < 8"),
        ("x^(2/3) = 4", "x = 8"),
        ("sqrt(-1) <> x", "false"),
        ("max(1, 1/x) > 0", "x <> 0"),
        ("piecewise(x <> 0, 1/x, 7) > 1", "0 <= x < 1"),
        ("piecewise(x > 1, 2) = 0", "x <= 1"),
        ("signum(x)*x = abs(x)", "true"),
    ]);
}

#[test]
fn indexed_roots_and_algebraic_numbers() {
    assert_meanings(&[
        ("root(x*v^2+y*v+1, v, 1) = 1", "x+y+1 = 0 and 0 <= x <= 1"),
        ("root(x*v^2+y*v, v, 1) <= 0", "x <> 0 or y <> 0"),
        ("root(v^2-x, v, 2) >= 0", "x > 0"),
        ("root(v^3-3*v-x, v, 2) > 0", "-2 <= x < 0 or x = 2"),
        ("root(v^3-3*v-x, v, -1)^2 = 1", "x = -2"),
        ("root(x*v^3, v, 1) = 0", "x <> 0"),
        ("root(v^2-root(v^2-x, v, -1), v, -1) < 2", "0 <= x < 16"),
        ("x > RootOf(_Z^3-2, 1..2)", "x^3 > 2"),
        ("x = RootOf(_Z^2-RootOf(_Z^2-2, 1 .. 2), 0 .. 2)", "x^4 = 2 and x > 0"),
        ("y <= RootOf(_Z^2-x, index = real[1])", "x >= 0 and y <= 0 and y^2 >= x"),
        ("x = CRootOf((t^2-2)^2*(t-5), 2)", "x^2 = 2 and x > 0"),
    ]);
    assert_eq!(read::<Algebraic>("sqrt(2)+sqrt(3)"), read("sqrt(5+2*sqrt(6))"));
    assert!("1/(sqrt(2)^2-2)".parse::<Algebraic>().unwrap_err().to_string().contains("undefined"));
}

#[test]
fn pasted_syntaxes() {
    assert_meanings(&[
        ("&E([u,v]), (u+v > 1) &and (u+1 > v) &and (v+1 > u) &and (u^2+v^2 = x)", "x > 1/2"),
        ("`&A`([u]), &E([v]), (u > 0) &implies (v^2 = x*u)", "x >= 0"),
        ("ex({u,v}, u+v > 1 and u+1 > v and v+1 > u and u^2+v^2 = x)$", "x > 1/2"),
        ("all(u, u > x impl u**2 neq 1)", "x >= 1"),
        ("x > 0 repl y > 0 equiv true", "x > 0 or y <= 0"),
        ("impl*x > 0", "impl*x > 0"),
        ("ForAll[t, -1 <= t <= 1, Abs[x (t + 1)] <= 1/2 y]", "4*x <= y and -4*x <= y"),
        ("Exists[{t}, Element[t, Reals] && t > 1, t^2 == x]", "x > 1"),
        ("Implies[x > Sqrt[4], !Or[y < Max[1, x], False]]", "x <= 2 or y >= x"),
        ("Piecewise[{{-x, x < 0}, {2 x, x < 1}}, 5] == 1", "x = -1 or 2*x = 1"),
    ]);
}

#[test]
fn many_cases_do_not_multiply() {
    let sum = |count: i32| (1..=count).map(|k| format!("abs(x-{k})")).collect::<Vec<_>>().join("+");
    let size = |text: &str| read::<Formula>(text).text("smtlib", &options()).unwrap().len();
    assert!(size(&format!("{} < 30", sum(10))) < 3000 && size(&format!("{} < 30", sum(100))) < 30_000);
    assert_meanings(&[(&format!("{} < 33", sum(10)), "8/3 < x < 25/3")]);
    let quotients = (1..=12).map(|k| format!("1/(x-{k})")).collect::<Vec<_>>().join("+");
    assert!(
        !read::<Formula>(&format!("{quotients} > y")).text("smtlib", &options()).unwrap().contains("exists")
    );
}

#[test]
fn hidden_variables_do_not_show() {
    let text = "surd(x, 3)^2+surd(x, 3) = y";
    assert_eq!(read::<Formula>(text).to_string(), text);
    let solution = cylcad::solve(&read(text), &options()).unwrap();
    assert_eq!((solution.answer(), solution.witness().len()), (Answer::Sat, 2));

    let cad = cylcad::decompose(&read::<Problem>(text), &options()).unwrap();
    let saved = cad.text("saved", &options()).unwrap();
    let Ok(Saved::Decomposition(loaded)) = Saved::read(std::io::Cursor::new(saved), &options()) else {
        panic!()
    };
    for cad in [cad, loaded] {
        assert_eq!(cad.levels(), 2);
        let truth = |point: [&str; 2]| cad.locate(&point).unwrap().truth(0).unwrap();
        assert_eq!(truth(["x=2", "y=2^(2/3)+2^(1/3)"]), Some(true));
        assert_eq!(truth(["x=2", "y=3"]), Some(false));
    }
    // A variable of the user's is not captured, whatever its name.
    assert_meanings(&[("surd(`%hidden1`, 3)^2+surd(`%hidden1`, 3) = 0", "`%hidden1`*(`%hidden1`+1) = 0")]);
}

#[test]
fn a_deep_term_is_written_and_dropped_on_a_small_stack() {
    let term: Term = read(&format!("{}x{}", "abs(1-".repeat(3000), ")".repeat(3000)));
    let small = std::thread::Builder::new().stack_size(128 << 10);
    assert!(small.spawn(move || term.to_string().len()).unwrap().join().unwrap() > 18_000);
}
