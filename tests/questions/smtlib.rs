use cylcad::{ErrorKind, Script};

use crate::{assert_equivalent, options, refusal, script, transcript};

const XY: &str = "(declare-const x Real) (declare-fun y () Real) ";

fn answer(assertion: &str) -> String {
    let all = transcript(&format!("{XY}(declare-const b Bool) (assert {assertion})"));
    all.lines().next().unwrap().into()
}

#[test]
fn terms_mean_what_the_standard_says() {
    for (term, meaning) in [
        ("(< 0 x y 2.5)", "0 < x and x < y and y < 5/2"),
        ("(distinct x y 1)", "x <> y and x <> 1 and y <> 1"),
        ("(= (- x) (- y 1 (/ 1 2 4)))", "-x = y-1-1/8"),
        ("(=> (> x 0) (> y 0) (> x y))", "x <= 0 or y <= 0 or x > y"),
        ("(xor (> x 0) (> y 0) (> x y))", "(x > 0 xor y > 0) xor x > y"),
        ("(= (> x 0) (> y 0) (> x y))", "(x > 0 iff y > 0) and (y > 0 iff x > y)"),
        ("(> (+ (ite (> x y) x y) (abs y)) 1)", "(x > y and (x+y > 1 or x-y > 1)) or (x <= y and 2*y > 1)"),
        ("(ite (> x 0) (> y 0) (< y -1))", "(x > 0 and y > 0) or (x <= 0 and y < -1)"),
        ("(let ((x y) (y x)) (let ((x (* x x))) (< x y)))", "y^2 < x"),
        ("(! (> (^ |x| 3) (to_real 2)) :named big)", "x^3 > 2"),
        ("(let ((a x)) (exists ((x Real)) (and (< a x) (< x y))))", "x < y"),
        ("(forall ((p Bool)) (> (ite p x y) 0))", "x > 0 and y > 0"),
        ("(and (> y 0) (< (/ x y) 2))", "y > 0 and x < 2*y"),
    ] {
        let question = script(&format!("{XY}(assert {term})")).question().unwrap().clone();
        assert_equivalent(&question.eliminate(&options()).unwrap(), meaning);
    }
}

#[test]
fn a_function_does_not_see_the_names_of_its_caller() {
    let text = "(define-fun f ((a Real)) Real (+ a x)) (assert (= x 1)) (assert (let ((x 5)) (= y (f x))))";
    assert_eq!(transcript(&format!("{XY}{text}")), "sat\nx = 1\ny = 6\n");
}

#[test]
fn division_by_zero_is_some_function() {
    assert_eq!(answer("(= (/ 1 0) 7)"), "sat");
    assert_eq!(answer("(and (= y 0) (= (/ 1 y) 2) (= (/ 2 y) 3))"), "sat");
    assert_eq!(answer("(and (= y 0) (= x 1) (distinct (/ x y) (/ 1 0)))"), "unsat");
    assert_eq!(answer("(and (> x 0) (> y 0) (< (/ x y) 0))"), "unsat");
}

#[test]
fn a_model_shows_what_it_chose_for_a_division_by_zero() {
    let text = "(assert (and (= x 3) (= y 0) (= (/ x y) 7) (= (/ y x) 0) (= (sqrt (- x)) 5))) (check-sat) (get-model)
        (get-value ((/ 3 0) (/ 4 y) (sqrt (- 3))))";
    let expected = "sat\n(\n  (define-fun x () Real 3.0)\n  (define-fun y () Real 0.0)
  (define-fun /0 ((x!0 Real) (x!1 Real)) Real (ite (= x!0 3.0) 7.0 0.0))
  (define-fun ^0 ((x!0 Real) (x!1 Real)) Real (ite (and (= x!0 (- 3.0)) (= x!1 (/ 1.0 2.0))) 5.0 0.0))\n)
(((/ 3 0) 7.0)\n ((/ 4 y) 0.0)\n ((sqrt (- 3)) 5.0))\n";
    assert_eq!(transcript(&format!("{XY}{text}")), expected);
}

#[test]
fn a_bound_bool_is_true_or_false_in_a_witness() {
    let text = "(assert (exists ((b Bool) (t Real)) (exists ((c Bool)) (and b (not c) (= t 4)))))";
    assert_eq!(transcript(text), "sat\nb = true\nt = 4\nc = false\n");
    let text = "(assert (exists ((b Bool) (t Real)) (and b (= (sqrt t) 2) (> t 0))))";
    assert_eq!(transcript(text), "sat\nb = true\nt = 4\n");
}

#[test]
fn a_quantified_quotient_is_answered_where_division_by_zero_does_not_matter() {
    for (assertion, expected) in [
        ("(forall ((t Real)) (> (/ 1 t) 0))", "unsat"),
        ("(forall ((t Real)) (=> (> t 0) (> (/ 1 t) 0)))", "sat"),
        ("(forall ((t Real)) (<= (/ (* 2 t) (+ (* t t) 1)) 1))", "sat"),
        ("(forall ((t Real)) (<= (* t (/ 1 t)) 1))", "sat"),
        ("(and (> y 0) (forall ((t Real)) (< (/ t y) t)))", "unsat"),
        ("(and (> y 0) (forall ((t Real)) (= (/ t y) t)))", "sat"),
        ("(forall ((s Real) (t Real)) (=> (= s t) (= (/ s 0) (/ t 0))))", "sat"),
        ("(and (= (/ 1 0) 3) (forall ((t Real)) (=> (= t 0) (= (/ 1 t) 4))))", "unsat"),
        ("(forall ((t Real)) (distinct (/ 1 t) 0))", "unknown"),
        ("(not (forall ((t Real)) (distinct (/ 1 t) 0)))", "unknown"),
        ("(= b (forall ((t Real)) (distinct (/ 1 t) 0)))", "unknown"),
        ("(> (ite (exists ((t Real)) (= (/ 1 t) 0)) 1 (- 1)) 0)", "unknown"),
        ("(forall ((t Real)) (>= (sqrt t) 0))", "unknown"),
        ("(forall ((t Real)) (= (sqrt (* t t)) (abs t)))", "sat"),
        ("(forall ((s Real)) (exists ((t Real)) (and (> t 0) (> (/ 1 (sqrt t)) s))))", "sat"),
    ] {
        assert_eq!(answer(assertion), expected, "{assertion}");
    }
    let open = script("(declare-const a Real) (assert (forall ((t Real)) (> (/ 1 (* t t)) a)))");
    let error = open.question().unwrap().eliminate(&options()).unwrap_err();
    assert!(error.to_string().contains("division by zero"), "{error}");
}

#[test]
fn roots_and_powers() {
    for (assertion, expected) in [
        ("(and (= (^ x (/ 3 2)) 8) (>= x 0) (distinct x 4))", "unsat"),
        ("(distinct (^ (- 8) (/ 1 3)) (- 2))", "unsat"),
        ("(distinct (^ (- 8) (/ (- 2) 3)) 0.25)", "unsat"),
        ("(and (> x 0) (distinct (^ x (- 2)) (/ 1 (* x x))))", "unsat"),
        ("(and (> x 0) (distinct (^ x 0) 1))", "unsat"),
        ("(= (^ x 0) 5)", "sat"),
        ("(= (sqrt x) (- 1))", "sat"),
        ("(and (>= x 0) (= (sqrt x) (- 1)))", "unsat"),
        ("(and (= x y) (distinct (sqrt x) (^ y 0.5)))", "unsat"),
        ("(and (= y 0) (= (sqrt (/ x y)) 3))", "sat"),
        ("(distinct (sqrt 2) (root-obj (* (- x 7) (+ (^ x 2) (- 2))) 2))", "unsat"),
    ] {
        assert_eq!(answer(assertion), expected, "{assertion}");
    }
}

#[test]
fn the_commands_for_elimination() {
    let body = "(and (> y 0) (= (/ 1 y) (+ x y)) (> y 1))";
    for commands in [
        format!("(assert (exists ((y Real)) {body})) (apply (then simplify qe))"),
        format!("(assert false) (get-qe (exists ((y Real)) {body}))"),
        format!("(assert {body}) (eliminate-quantifiers (exists y))"),
    ] {
        let question = script(&format!("{XY}{commands}")).question().unwrap().clone();
        assert!(question.is_elimination());
        assert_equivalent(&question.eliminate(&options()).unwrap(), "x < 0");
    }
    let blocks = script(&format!("{XY}(assert (> x y)) (eliminate-quantifiers (forall y) (exists x))"));
    assert_equivalent(&blocks.question().unwrap().eliminate(&options()).unwrap(), "true");
}

#[test]
fn many_choices_get_variables_of_their_own() {
    let sum: String = (1..=12).map(|bound| format!("(ite (> x {bound}) 1 0) ")).collect();
    assert_eq!(answer(&format!("(and (= (+ {sum}) 7) (> x 8))")), "unsat");
    assert_eq!(answer(&format!("(and (= (+ {sum}) 7) (>= x 8))")), "sat");
}

#[test]
fn push_and_pop() {
    let text = "(assert (= x y 2)) (push 2) (declare-const z Real) (assert (< x z 1)) (check-sat) (pop)
        (check-sat) (declare-const z Bool) (assert z) (check-sat-assuming ((not z))) (pop 1) (check-sat)";
    assert_eq!(transcript(&format!("{XY}{text}")), "unsat\nsat\nx = 2\ny = 2\nunsat\nsat\nx = 2\ny = 2\n");
}

#[test]
fn models_and_values() {
    let text = "(declare-const |a b| Bool) (assert (and (not |a b|) (= (* x x) 2) (> x 0) (= (* 2 y) (- 1))))
        (check-sat) (get-model) (get-value (y (* x x) (> x y)))";
    let expected = "sat\n(\n  (define-fun x () Real (root-obj (+ (^ x 2) (- 2)) 2))
  (define-fun y () Real (- (/ 1.0 2.0)))\n  (define-fun |a b| () Bool false)\n)
((y (- (/ 1.0 2.0)))\n ((* x x) 2.0)\n ((> x y) true))\n";
    assert_eq!(transcript(&format!("{XY}{text}")), expected);
}

#[test]
fn the_status_line_is_not_read() {
    assert_eq!(transcript("(set-info :status sat) (set-info :source |a ) \" ;|) (assert false)"), "unsat\n");
}

#[test]
fn what_is_not_supported_is_refused_by_name() {
    for (text, named) in [
        ("(declare-const n Int)", "input:1:65: the sort `Int`"),
        ("(declare-fun f (Real) Real)", "uninterpreted function `f`"),
        ("(assert (> (sin x) 0))", "`sin`"),
        ("(assert (is_int x))", "`is_int`"),
        ("(assert (> (^ x y) 0))", "`^`"),
        ("(assert (> (root-obj (+ (* x x) 1) 1) 0))", "no real root number 1"),
        ("(assert (> (root-obj (+ x y) 1) 0))", "a polynomial in `x` alone"),
        ("(apply bit-blast)", "the tactic `bit-blast`"),
        ("(define-fun-rec f () Real 0)", "`define-fun-rec`"),
        ("(assert-soft (> x 0))", "`assert-soft`"),
        ("(assert (> z 0))", "`z` is not declared"),
        ("(assert (+ x 1))", "a Bool term is needed"),
        ("(assert (> x 1e5))", "`1e5`"),
        ("(assert (not true false))", "`not` does not take 2"),
        ("(declare-const x Real)", "declared already"),
        ("(assert (> x 0)", "not closed"),
        ("(pop)", "`pop`"),
        ("(get-model)", "must follow `check-sat`"),
    ] {
        let error = refusal(&format!("{XY}{text}"));
        assert!(error.kind() == ErrorKind::Syntax && error.to_string().contains(named), "{text}: {error}");
    }
}

#[test]
fn files_as_people_save_them() {
    let text = "; café\r\n(declare-const\u{a0}|é| Real)\r\n(assert (= (* 2 |é|) 1))\r\n(check-sat)\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = text.chars().map(|c| c as u8).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, latin] {
        let solution = Script::read(&bytes, "-", &options()).unwrap().question().unwrap().solve(&options());
        assert_eq!(solution.unwrap().text("auto", &options()).unwrap(), "sat\né = 1/2\n");
    }
}

#[test]
fn a_constant_may_be_declared_after_a_binder_of_its_name() {
    let text = "(assert (forall ((x Real)) (>= (* x x) 0))) (declare-const x Real) (check-sat) (get-model)";
    assert_eq!(transcript(text), "sat\n(\n  (define-fun x () Real 0.0)\n)\n");
}
