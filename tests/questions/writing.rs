use crate::{assert_equivalent, formula, options, script, solve};

#[test]
fn the_four_formats() {
    let given = formula("-2*x^2*y+1 <> 0 and (y <= 0 or x = 3)");
    for (format, expected) in [
        ("infix", "-2*x^2*y+1 <> 0 and (y <= 0 or x-3 = 0)"),
        ("maple", "And(-2*x^2*y+1 <> 0, Or(y <= 0, x-3 = 0))"),
        ("smtlib", "(and (not (= (+ (* (- 2) x x y) 1) 0)) (or (<= y 0) (= (+ x (- 3)) 0)))"),
        ("qepcad", r"[- 2 x^2 y + 1 /= 0 /\ [y <= 0 \/ x - 3 = 0]]"),
    ] {
        assert_eq!(given.text(format, &options()).unwrap(), expected);
    }
    assert!(given.text("latex", &options()).unwrap_err().to_string().contains("`latex`"));
}

#[test]
fn what_is_written_is_read_back() {
    let given = formula("forall(t, not (t^2/2 < x) iff (y > 0 and true))");
    for (format, before, after) in [
        ("infix", "", ""),
        ("maple", "", ""),
        ("smtlib", "(declare-const x Real) (declare-const y Real) (assert ", ")"),
        ("qepcad", "[] (x,y,t) 2 ", "."),
    ] {
        let again = script(&format!("{before}{}{after}", given.text(format, &options()).unwrap()));
        assert_equivalent(&again.question().unwrap().eliminate(&options()).unwrap(), "x <= 0 and y > 0");
    }
}

#[test]
fn names_stay_text() {
    let given = formula("`a) (b` > 0 and `quit` > 0");
    assert_eq!(given.text("smtlib", &options()).unwrap(), "(and (> |a) (b| 0) (> quit 0))");
    assert_eq!(given.text("maple", &options()).unwrap(), "And(`a) (b` > 0, `quit` > 0)");
    assert!(given.text("qepcad", &options()).unwrap_err().to_string().contains("`a) (b`"));
    assert!(formula("`a|b` > 0").text("smtlib", &options()).unwrap_err().to_string().contains("`a|b`"));
    let json = solve("`\"x\"` = 1").text("json", &options()).unwrap();
    assert_eq!(serde_json::from_str::<serde_json::Value>(&json).unwrap()["witness"][0]["variable"], "\"x\"");
}

#[test]
fn boolean_variables_are_boolean_again_in_smtlib() {
    let script = script("(declare-const b Bool) (assert (exists ((x Real)) (< (* x x) (ite b 0 1))))");
    let question = script.question().unwrap();
    let answer = question.eliminate(&options()).unwrap();
    assert_eq!(question.answer_text(&answer, "smtlib", &options()).unwrap(), "(not b)");
}

#[test]
fn solutions() {
    let text = |format| solve("x^2 = 2 and x > 0 and y = -1").text(format, &options()).unwrap();
    assert_eq!(text("text"), "sat\nx = root(x^2-2, x, 2)  # 1.414213562\ny = -1\n");
    assert_eq!(text("maple"), "sat\n[x = RootOf(_Z^2-2, 0 .. 2), y = -1]\n");
    let json: serde_json::Value = serde_json::from_str(&text("json")).unwrap();
    assert_eq!(json["answer"], "sat");
    assert_eq!(json["witness"][0]["polynomial"], "x^2-2");
    assert_eq!(json["witness"][1]["rational"], "-1");
}

#[test]
fn qepcad_has_no_underscore_in_names() {
    assert!(formula("a_1 > 0").text("qepcad", &options()).unwrap_err().to_string().contains("`a_1`"));
}
