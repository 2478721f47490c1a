use cylcad::{ErrorKind, Options, Problem};

fn read(bytes: &[u8]) -> Result<String, String> {
    Problem::read(bytes, "p.cad", &Options::new())
        .map(|problem| problem.to_string())
        .map_err(|error| error.to_string())
}

#[test]
fn spellings_of_one_problem() {
    let clean = "order x < y;\nx^2-2*x*y+1/4 <= 0 and y-1 = 0;\n";
    let utf16 = |unit: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{clean}").encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let mut files = vec![
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
    ];
    files.push([b"# caf\xe9\r\n\xa0", clean.as_bytes()].concat());
    files.extend(
        [
            "\u{feff}order y > x;\r\nx**2-2*x*y+.25 <= 0 AND y == 1",
            "ORDER x<y: And(x^2 - 2x y + 25e-2 <= 0, y = 1):",
            "order x < y; x² − 2·x·y + 1/4 ≤ 0\u{a0}∧ y = 1",
            "order x<y; # comment\r[x*(x-2y) <= -2^(-2)] && (* note *) y-1 = 0;;",
            "order x<y; (x-y)(x-y)-y^2+1/4 <= 0 &and y = 1",
        ]
        .map(|text| text.as_bytes().to_vec()),
    );
    for file in files {
        assert_eq!(read(&file).as_deref(), Ok(clean), "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn precedence_lists_and_names() {
    for (text, expected) in [
        ("-x^2; 2^3^2; x/2/3; 2*-x", "-x^2;\n512;\n1/6*x;\n-2*x;\n"),
        ("[x[1], x_1*α]: {x₁}", "x[1];\nx_1*α;\nx1;\n"),
        ("not x > 0 or x < 1 and true implies false", "not (not x > 0 or (x-1 < 0 and true)) or false;\n"),
        ("`a\\nb\\\\n`", "`a\\nb\\\\n`;\n"),
        ("0 < x <= 1", "-x < 0 and x-1 <= 0;\n"),
        (
            "order p; forall([x, y], exists(z, x*y*z = p))",
            "order p;\nforall([x, y], exists([z], x*y*z-p = 0));\n",
        ),
    ] {
        assert_eq!(read(text.as_bytes()).as_deref(), Ok(expected));
        assert_eq!(read(expected.as_bytes()).as_deref(), Ok(expected));
    }
}

#[test]
fn errors_give_line_column_and_cause() {
    for (text, expected) in [
        ("# c\norder x;\nx^2 + 3*sin(x);", "p.cad:3:9: `sin` is not a polynomial operation"),
        ("order x < y; xy-1", "p.cad:1:14: the variable `xy` is not in the order; write `*`"),
        ("x^2-1\ny^2-1", "p.cad:2:1: expected an operator or `;`, but found `y`"),
        ("1/2x", "p.cad:1:4: it is not clear"),
        ("1,5*x", "p.cad:1:2: expected an operator"),
        ("x/(1-1)", "p.cad:1:3: division by zero"),
        ("x^y > 1", "p.cad:1:2: an exponent must be a rational number"),
        ("1 < Sin[2]", "p.cad:1:5: `Sin` is not a polynomial operation"),
        ("sin x > 0", "p.cad:1:1: `sin` needs brackets"),
        ("sign(x) > 0", "p.cad:1:1: `sign` is not a polynomial operation; Maple's"),
        ("abs(x, y) > 0", "p.cad:1:1: `abs` takes 1 argument, not 2"),
        ("max() > 0", "p.cad:1:1: `min` and `max` need"),
        ("surd(x, 1/2) > 0", "p.cad:1:9: a whole number is needed"),
        ("root(sqrt(v)-x, v, 1) > 0", "p.cad:1:1: a root in `v` needs a polynomial"),
        ("x > RootOf(_Z^2-2)", "p.cad:1:5: a `RootOf` must name one real root"),
        ("x > RootOf(_Z^2-2, index = 1)", "p.cad:1:20: a `RootOf` must name one real root"),
        ("x > RootOf(_Z^2-2, -2..2)", "p.cad:1:5: the interval holds 2 real roots"),
        ("x > RootOf(_Z^2+2, index = real[1])", "p.cad:1:5: this `RootOf` names no real number"),
        ("x > CRootOf(t^3-2, 1)", "p.cad:1:5: this `CRootOf` is not a real number"),
        ("Element[n, Integers]", "p.cad:1:12: expected `Reals`"),
        ("order x; x > root(v^2-x, v, 1) + v", "p.cad:1:34: the variable `v` is not in the order"),
        ("e*x+2e-1", "p.cad:1:5: this is ambiguous"),
        ("e1 = 1 and 2e1 = 2", "p.cad:1:12: this is ambiguous beside the variable `e1`"),
        ("order e1 < e2; 2e1+3e2", "p.cad:1:16: this is ambiguous"),
        ("x > 0\n-y > 0", "p.cad:2:4: a `;` may be missing"),
        ("x < Pi", "p.cad:1:5: Maple's `Pi` is not rational"),
        ("x and y > 0", "p.cad:1:1: a formula is needed"),
        ("order x < x", "p.cad:1:1: the variable `x` is listed twice"),
        ("order x, y", "p.cad:1:8: expected `<` or `>`"),
        ("(x", "p.cad:1:3: expected `)`, but found the end"),
        ("```maple\nx^2-1;\n```", "p.cad:1:1: this backquote is not closed on its line"),
        ("f := x", "p.cad:1:3: assignments"),
        ("", "p.cad:1:1: expected a polynomial or a formula"),
    ] {
        let message = read(text.as_bytes()).unwrap_err();
        assert!(message.starts_with(expected), "{text}: {message}");
    }
}

#[test]
fn what_is_past_a_limit_is_refused_by_name() {
    let many: Vec<String> = (0..1001).map(|number| format!("x{number}")).collect();
    let deep = ["(", "-", "not ", "2^", "[", "abs(", "Sqrt[", "&E([x]), ", "RootOf("]
        .map(|opening| opening.repeat(1_000_000));
    let huge =
        ["9^9^9^9", "(a+b+c+d+e+f+1)^900", "1e999999999*x", "x^10001", "(10^999999)^999999", &many.join("+")]
            .map(String::from);
    for text in deep.iter().chain(&huge) {
        let error = text.parse::<Problem>().unwrap_err();
        assert!(error.kind() == ErrorKind::Syntax && error.to_string().contains("limit"), "{error}");
    }
    assert!(format!("{}x{}", "(".repeat(4000), ")".repeat(4000)).parse::<Problem>().is_ok());
}
