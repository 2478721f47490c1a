use cylcad::{Answer, ErrorKind};

use crate::{formula, options, refusal, script, transcript, with};

/// Its answer needs the discriminant of the general polynomial of degree 13, which has millions of terms.
const ENDLESS: &str = "exists(x, x^2 < 1 and \
    x^13+a*x^12+b*x^11+c*x^10+d*x^9+e*x^8+f*x^7+g*x^6+h*x^5+i*x^4+j*x^3+k*x^2+l*x+m = 0)";

/// `count` bindings, each of which uses the one before it twice.
fn doubling(first: &str, operator: &str, count: usize, body: &str) -> String {
    let bindings = format!("(let ((a ({operator} a a))) ").repeat(count);
    format!("(declare-const x Real) (assert (let ((a {first})) {bindings}{body}{}))", ")".repeat(count))
}

#[test]
fn a_limit_gives_unknown_or_an_error_and_the_next_call_works() {
    let system = formula("x^2+y^2+z^2 < 1 and x*y*z+x*y > 1");
    let solution = cylcad::solve(&system, &with(&[("max-cells", "2")])).unwrap();
    assert_eq!(
        (solution.answer(), solution.limit().unwrap().kind()),
        (Answer::Unknown, ErrorKind::CellLimit)
    );
    let error = cylcad::eliminate(&formula(ENDLESS), &with(&[("timeout", "0.05")])).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Timeout);
    let error = cylcad::eliminate(&formula(ENDLESS), &with(&[("max-memory", "200KB")])).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::MemoryLimit);
    assert_eq!(cylcad::solve(&system, &options()).unwrap().answer(), Answer::Unsat);
}

#[test]
fn let_chains_that_double_stay_shared() {
    assert_eq!(transcript(&doubling("(= x 1)", "and", 5000, "a")), "sat\nx = 1\n");
    assert_eq!(transcript(&doubling("(> x 1)", "xor", 2000, "a")), "unsat\n");
    assert_eq!(transcript(&doubling("x", "+", 30_000, "(= a 0)")), "sat\nx = 0\n");
}

#[test]
fn let_chains_that_square_are_refused() {
    assert!(refusal(&doubling("x", "*", 100, "(> a 0)")).to_string().contains("degree"));
    assert!(refusal(&doubling("3", "*", 100, "(> a x)")).to_string().contains("too large"));
}

#[test]
fn a_doubled_formula_is_not_written_out() {
    let shared = script(&doubling("(= x 1)", "and", 200, "a")).question().unwrap().formula().unwrap();
    for format in ["infix", "maple", "smtlib", "qepcad"] {
        assert_eq!(shared.text(format, &options()).unwrap_err().kind(), ErrorKind::MemoryLimit);
    }
}

#[test]
fn functions_that_double_are_refused() {
    let define = |number| format!("(define-fun f{} ((a Bool)) Bool (f{number} (f{number} a)))", number + 1);
    let text = format!(
        "(define-fun f0 ((a Bool)) Bool a) {} (assert (f80 true))",
        (0..80).map(define).collect::<String>()
    );
    assert!(refusal(&text).to_string().contains("expand to more than"));
}

#[test]
fn nesting_is_read_up_to_its_limit() {
    let smtlib = |depth: usize| {
        let (open, close) = ("(or (< x 0) (and (> x 1) ".repeat(depth / 2), ")".repeat(depth));
        format!(
            "(declare-const x Real) (assert (= (* x x) 4)) (assert (> x 0)) (assert {open}(= x 2){close})"
        )
    };
    let qepcad = |depth: usize| format!("[] (x) 1 {}x = 2{}.", "[".repeat(depth), "]".repeat(depth));
    for text in [smtlib(9990), qepcad(9990)] {
        assert_eq!(transcript(&text), "sat\nx = 2\n");
    }
    for text in [smtlib(1_000_000), qepcad(1_000_000), format!("[] (x) 1 [{}x", "(".repeat(1_000_000))] {
        assert!(refusal(&text).to_string().contains("deeper than the limit"));
    }
}

#[test]
fn large_powers_are_refused() {
    for text in ["(a+b+c+d+e+f+1)^900", "a^99999999999", "(9^999999)^999999"] {
        assert_eq!(refusal(&format!("[] (a,b,c,d,e,f) 6 [{text} > 0].")).kind(), ErrorKind::Syntax);
    }
}

#[test]
fn every_prefix_of_a_script_is_read_or_refused() {
    let smtlib = "(declare-const |é| Real)(define-fun f ((a Real)) Bool (> a 1.5))(echo \"a\"\"b\")(push 1)\
        (assert (let ((b (f |é|))) (exists ((y Real)) (ite b (= y |é|) false))))(check-sat)(get-value (|é|))";
    let qepcad =
        "[é] (a,x) 1 (E x)[~[a x² ≥ 1/2] \\/ (x - 1.5) a /= 0 ==> a < 0]. assume [a > 0]\nsel [x]\nfinish";
    for (text, source) in [(smtlib, "a.smt2"), (qepcad, "a.qepcad")] {
        for end in 0..=text.len() {
            let outcome = cylcad::Script::read(&text.as_bytes()[..end], source, &options());
            assert!(
                outcome.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Syntax),
                "{outcome:?}"
            );
            assert!(end < text.len() || outcome.is_ok());
        }
    }
}
