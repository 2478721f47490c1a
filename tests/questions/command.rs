use std::io::Write;
use std::process::{Command, Stdio};

/// The exit status and the output of the command, with `input` as its file.
fn cylcad(arguments: &str, input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cylcad"));
    command.args(arguments.split(' ')).arg("-").stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.stderr(Stdio::null()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn verbs_formats_and_statuses() {
    let hard = "x^2+y^2+z^2 < 1 and x*y*z+x*y > 1";
    for (arguments, input, status, output) in [
        ("solve", "2x = 1", 0, "sat\nx = 1/2\n"),
        ("solve", "(assert false)(check-sat)(check-sat)", 0, "unsat\nunsat\n"),
        ("solve --format smtlib", "x = 2", 0, "sat\n(\n  (define-fun x () Real 2.0)\n)\n"),
        ("solve --max-cells 2", hard, 4, "unknown\n"),
        ("solve --input-format smtlib", "x = 2", 2, ""),
        ("solve", "x^2-2", 2, ""),
        ("eliminate", "exists(y, y^2 = x)", 0, "x >= 0\n"),
        ("eliminate --format qepcad", "[] (x,y) 1 (E y)[x y = 1].", 0, "[x /= 0]\n"),
        ("eliminate --cylindrical", "exists(y, y^2+2 = x^3)", 0, "x >= root(x^3-2, x, 1)\n"),
    ] {
        assert_eq!(cylcad(arguments, input), (status, output.into()), "{arguments}: {input}");
    }
}
