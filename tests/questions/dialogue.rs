//! `cylcad smt`, and the verbs for optima and shapes.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use cylcad::Options;

const XY: &str = "(declare-const x Real)(declare-const y Real)";

fn replies(script: &str) -> String {
    let mut out = Vec::new();
    cylcad::smt(format!("{XY}{script}").as_bytes(), "in", &mut out, &Options::new()).unwrap();
    String::from_utf8(out).unwrap().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The exit status, the output and the messages of the command.
fn command(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut own = Command::new(env!("CARGO_BIN_EXE_cylcad"));
    let mut child = own
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let done = child.wait_with_output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

#[test]
fn each_command_gets_just_its_reply() {
    for (script, expected) in [
        (
            "(set-option :print-success true)(assert (> x 1))(check-sat)(echo \"a \"\"(b\")(exit)(check-sat)",
            "success success sat \"a \"\"(b\" success",
        ),
        (
            "(push 2)(assert (< (* x x) 0))(check-sat)(get-info :assertion-stack-levels)(pop 2)(check-sat)",
            "unsat (:assertion-stack-levels 2) sat",
        ),
        (
            "(set-option :pp.decimal true)(assert (= (* x x x) 3))(check-sat-using qfnra)(get-value (x (* x x x)))",
            "sat ((x 1.4422495703?) ((* x x x) 3.0))",
        ),
        (
            "(assert (! (> x 0) :named a))(assert (or (! (< x 0) :named b) (> y 0)))(check-sat)(get-assignment)",
            "sat ((a true) (b false))",
        ),
        (
            "(assert (! (> x 0) :named a))(assert (! (> x 1) :named b))(assert (< (* x x x) 1))(check-sat)(get-unsat-core)",
            "unsat (b)",
        ),
        (
            "(declare-const p Bool)(declare-const q Bool)(assert (=> p (< (* x x) 0)))(check-sat-assuming ((not q) p))(get-unsat-assumptions)",
            "unsat (p)",
        ),
        (
            "(get-qe (exists ((t Real)) (= (* t t) x)))(assert (> (* y y) x))(eliminate-quantifiers (forall y))",
            "(>= x 0) (< x 0)",
        ),
        (
            "(assert (and (< x 2) (<= y x)))(maximize x)(minimize y)(check-sat)(get-objectives)",
            "sat (objectives (x (+ 2.0 (* (- 1.0) epsilon))) (y (* (- 1) oo)) )",
        ),
        (
            "(assert (<= (+ (* x x) (* y y)) 25))(assert (<= x 3))(maximize x)(minimize y)(check-sat)(get-value (x y))",
            "sat ((x 3.0) (y (- 4.0)))",
        ),
        (
            "(assert (forall ((t Real)) (> (/ 1 t) (/ 2 t))))(check-sat)(set-option :no-such 1)",
            "unsat unsupported",
        ),
        ("(assert (forall ((t Real)) (=> (= t 0) (> (/ x t) y))))(check-sat)", "unknown"),
    ] {
        assert_eq!(replies(script), expected, "{script}");
    }
}

#[test]
fn a_bad_command_changes_nothing() {
    let out = replies(
        "(assert (and (! (< x 0) :named n) (sin x)))\n) word (get-model)(assert (! (> x 0) :named n))(check-sat)(get-unsat-core)(pop)(assert (> x",
    );
    assert_eq!((out.matches("(error \"in:").count(), out.matches(") sat (").count()), (7, 1), "{out}");
    assert!(out.contains("in:2:1: this `)` closes nothing"), "{out}");
}

#[test]
fn a_comment_may_be_latin_and_end_in_a_carriage_return() {
    let mut out = Vec::new();
    cylcad::smt(&b"; caf\xe9 (\r(assert false)\r\n(check-sat)"[..], "", &mut out, &Options::new()).unwrap();
    assert_eq!(out, b"unsat\n");
}

#[test]
fn replies_come_before_the_input_ends_and_after_a_limit() {
    let mut own = Command::new(env!("CARGO_BIN_EXE_cylcad"));
    let mut child =
        own.args(["smt", "--timeout", "0.3"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut lines) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    let mut ask = |commands: &str| {
        input.write_all(commands.as_bytes()).unwrap();
        lines.next().unwrap().unwrap()
    };
    let hard = "(declare-const z Real)(declare-const w Real)(assert (< (+ (^ x 8) (^ y 8) (^ z 8) (^ w 8) (* 3 x x x y z z) (* 5 y y w w w x) (* 7 z w y y y) x 100000) 0))";
    assert_eq!(ask(&format!("{XY}(push){hard}(check-sat)")), "unknown");
    assert!(ask("(get-info :reason-unknown)").contains("timeout"));
    assert_eq!(ask("(pop)(assert (> x 0))(check-sat)"), "sat");
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn each_verb_has_its_own_help_whose_example_runs() {
    let verbs = "solve eliminate minimize maximize components shape smt decompose project locate adjacency formulate plot";
    let folder = std::path::Path::new(env!("CARGO_BIN_EXE_cylcad")).parent().unwrap();
    for verb in verbs.split(' ') {
        let (_, help, _) = command(&[verb, "--help"], "");
        assert_eq!(help.contains("--projection"), help.contains("saved projection"), "{verb}");
        let mut shell = Command::new("/bin/sh");
        let example = shell.args(["-c", help.lines().last().unwrap()]).env("PATH", folder);
        let done = example.current_dir(env!("CARGO_TARGET_TMPDIR")).output().unwrap();
        assert!(done.status.success() && done.stderr.is_empty(), "{verb}: {done:?}");
    }
    assert!(!command(&["solve", "--help"], "").1.contains("saved"));
    let warned = command(&["solve", "-", "--layers", "1"], "x^2 < 0");
    assert_eq!(warned, (0, "unsat\n".into(), "cylcad: warning: --layers has no effect on `solve`\n".into()));
    let (status, _, message) = command(&["plot", "-", "-o", "/no/such/x.PNG"], "x");
    assert!(status == 2 && message.contains("pictures are SVG, not png"));
}

#[test]
fn an_optimum_as_json_and_at_a_limit() {
    let json = |arguments: &[&str], input| {
        let (status, out, _) = command(&[arguments, &["-", "--format", "json"]].concat(), input);
        (status, serde_json::from_str::<serde_json::Value>(&out).unwrap())
    };
    let (_, camel) = json(&["minimize", "--objective", "4*x^2-2.1*x^4+x^6/3+x*y-4*y^2+4*y^4"], "true");
    assert!(
        camel["attained"] == true && (camel["value"]["approx"].as_f64().unwrap() + 1.031_628_45).abs() < 1e-8
    );
    let hard = "x^8+y^8+z^8+w^8 - 3*x^3*y*z^2 + 5*y^2*w^3*x - 7*z*w*y^3 + x - y*w";
    let (status, open) = json(&["minimize", "--timeout", "1", "--objective", hard], "true");
    assert!(
        status == 4 && open["answer"] == "unknown" && open["witness"].as_array().unwrap().len() == 4,
        "{open}"
    );
}

#[test]
fn a_root_counted_from_the_right_joins_cases_and_is_read_back() {
    let set = "order p < x; x^3 - 3*x > p and x > 1";
    for format in ["infix", "maple"] {
        let solved = command(&["eliminate", "-", "--solved", "--format", format], set).1;
        assert!(solved.contains(if format == "maple" { "-RootOf(" } else { "x, -1)" }), "{solved}");
        assert_eq!(
            command(&["solve", "-"], &format!("({solved}) xor (x^3 - 3*x > p and x > 1)")).1,
            "unsat\n"
        );
    }
}

#[test]
fn triangular_systems_do_not_stall() {
    let second = "*b^6 + (b^3-a^3)*(b-a)^2 = 0";
    let third = "*c^2 + (c^2-6)*(c^2-5-2*a*b) = 0";
    for (first, more) in [("(a^4-10*a^2+1)", "true"), ("(a^6-4)*(a^4-10*a^2+1)", "c^4-c^2 > 0")] {
        let system = format!("{first} = 0 and {first}{second} and {first}{third} and {more}");
        assert!(command(&["solve", "-", "--timeout", "60"], &system).1.starts_with("sat\n"));
    }
}

#[test]
fn a_bool_that_is_bound_and_a_division_by_zero_are_in_the_witness() {
    assert!(
        command(&["solve", "-", "--format", "json"], "(assert (exists ((b Bool)) b))")
            .1
            .contains("\"boolean\":true")
    );
    assert!(
        replies("(assert (= y 0))(assert (= (/ x y) 7))(check-sat)(get-model)").contains("(define-fun /0 ")
    );
}
