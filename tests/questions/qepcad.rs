use cylcad::Script;

use crate::{assert_equivalent, options, refusal, script};

fn answer(text: &str) -> String {
    script(text).question().unwrap().eliminate(&options()).unwrap().to_string()
}

#[test]
fn formulae() {
    for (text, meaning) in [
        (r"(Ex)[x^2 + a x + b = 0]", "a^2 >= 4*b"),
        (r"(A x)[[x > a] ==> [2 x (x - a) /= 0 \/ b > 0]]", "a >= 0 or b > 0"),
        (r"(E x)[x = 0 /\ a > 0 \/ x = 1 /\ ~ b > 0]", "a > 0 or b <= 0"),
        (r"(A x)[a > 1/2 <== x^2 < b]", "b <= 0 or a > 1/2"),
        (r"(E x)[[a >= 0 <==> b <= -0.5] /\ TRUE]", "a >= 0 iff b <= -1/2"),
        ("(E x)[x² − a·b ≤ 0 ∧ -a^2 < -1]", "a*b >= 0 and a^2 > 1"),
    ] {
        assert_equivalent(&answer(&format!("[a [nested] title]\n(a,b,x)\n2\n{text}.\nfinish\n")), meaning);
    }
}

#[test]
fn assumptions_count_and_other_commands_are_noted() {
    let text = "[] (a,b,c,x) 3 (E x)[a x^2 + b x + c = 0]. # comment
        prop-eqn-const\ngo assume [a /= 0]\nsel [level\n> 2]\nsol T\nfinish\nanything";
    assert_eq!(answer(text), "4*a*c-b^2 <= 0");
    assert_eq!(
        script(text).notes(),
        ["passed over commands that only steer QEPCAD: prop-eqn-const, sel, sol"]
    );
}

#[test]
fn counting_quantifiers_and_indexed_roots() {
    for (text, meaning) in [
        (r"(X3 x)[x^3 + a x + b = 0]", "4*a^3+27*b^2 < 0"),
        (r"(X1 x)[a x^2 + b x = 0]", "a = 0 xor b = 0"),
        (r"(X0 x)[x^2 <= a]", "a < 0"),
        (r"(X2 x)[x^2 <= a]", "false"),
        (r"(F x)[a <= x /\ x <= b]", "a < b"),
        (r"(G x)[a x + b /= 0]", "a <> 0 or b <> 0"),
        (r"(F x)[a x = b]", "a = 0 and b = 0"),
        (r"(F x)[a x^2 >= b^2 <==> x^2 <= 0]", "a < 0 or (a = 0 and b <> 0) or (a > 0 and b <> 0)"),
        (r"(G x)[x^2 > a \/ ~[b x /= 0]]", "a <= 0 or b = 0"),
        (r"(C x)[a x^2 > b]", "a <= 0 or b < 0"),
        (r"(E x)[x = _root_3 x^3 + a x + 1 /\ x > 1]", "a < -2"),
        (r"(A x)[x < _root_-1 x^2 - a ==> x < b]", "a < 0 or b >= 0 and b^2 >= a"),
    ] {
        assert_equivalent(&answer(&format!("[t] (a,b,x) 2 {text}.")), meaning);
    }
    assert_equivalent(&answer("[t] (r,x,y) 1 (X2 x)(X1 y)[x^2 + y^2 = r]."), "r > 0");
    assert_equivalent(&answer("[t] (r,x,y) 1 (F x)(F y)[x^2 + y^2 <= r \\/ x = y]."), "r > 0");
    assert_equivalent(&answer("[t] (r,x,y) 1 (F x)(E y)[x^2 + y^2 <= r]."), "r > 0");
    assert_equivalent(&answer("[t] (r,x,y) 1 (G x)(F y)[r x y >= 0]."), "true");
    let solution = script("[t] (a,x) 1 (F x)[x^2 < a].").question().unwrap().solve(&options()).unwrap();
    assert_eq!(solution.witness().iter().map(|value| value.name()).collect::<Vec<_>>(), ["a"]);
}

#[test]
fn problems_joined_by_continue() {
    let both = script(
        "[1] (a,x) 1 (A x)[x^2 + a > 0].\ngo\nsol T\ncontinue\n[2] (b,a) 1 (E a)[a^2 + b = 0].\nfinish",
    );
    let answer = |question: &cylcad::Question| question.eliminate(&options()).unwrap().to_string();
    assert_eq!(both.questions().unwrap().iter().map(answer).collect::<Vec<_>>(), ["a > 0", "b <= 0"]);
}

#[test]
fn what_is_not_supported_is_refused_by_name() {
    for (text, named) in [
        ("(Q x)[x > a].", "input:1:13: expected one of the quantifiers"),
        ("(X x)[x > a].", "input:1:12: `X` needs a number"),
        ("(E x)[2 x > _root_1 x^2 - 2].", "`_root_` is compared with a variable"),
        ("(E x)[x > _root_0 x^2 - 2].", "there is no root 0"),
        ("(E x)[x > a]. measure-zero-error", "`measure-zero-error`"),
        ("(E x)[x > a]. assume [x > 0]", "`x` is bound"),
        ("(E x)[x > a]. use-selected-cells-cond", "`use-selected-cells-cond`"),
        ("(E x)[x = 2/3^2].", "raises the whole fraction"),
        ("(E a)[x > a].", "must quantify `x`"),
        ("(E x)[ax > 0].", "`ax`"),
        ("(E x)[x > 0 ==> a > 0 ==> a > x].", "ambiguous"),
        ("(E x)[x > a", "expected `]`"),
    ] {
        let error = refusal(&format!("[] (a,x) 1 {text}")).to_string();
        assert!(error.contains(named), "{text}: {error}");
    }
}

#[test]
fn the_format_comes_from_the_extension_or_the_content() {
    assert_eq!(script("[t] (x) 0 (E x)[x > 0].").format(), "qepcad");
    assert_eq!(script("; first\n( declare-const x Real)").format(), "smtlib");
    for text in ["[x^2-1, x];", "(x+1)*(x-1) > 0", "(x) > 2"] {
        assert_eq!(script(text).format(), "cad");
    }
    assert!(Script::read(b"x > 0;", "a.SMT2", &options()).unwrap_err().to_string().contains("a command"));
}

#[test]
fn a_script_can_be_decomposed() {
    let problem = script("[] (x,y) 1 (E y)[x^2 + y^2 < 1].").problem();
    assert_eq!(problem.to_string(), "order x < y;\nx^2+y^2-1 < 0;\n");
}
