use cylcad::Question;

use crate::{assert_equivalent, formula, options, with};

fn atoms(text: &str) -> usize {
    text.matches(" 0").count()
}

#[test]
fn answers_are_equivalent_and_no_longer_than_the_known_ones() {
    for (text, known) in [
        ("exists(t, 3*t+p < 0 and -2 < 0)", "true"),
        ("exists(s, forall(t, exists(u, s-u^2 > 0)))", "true"),
        ("forall(x, x^2 > a^2)", "false"),
        ("forall(t, (p <> t or t = 0) and (p = t or t <> 0))", "p = 0"),
        ("exists(t, t+q+p*t <= 7)", "p+1 <> 0 or q-7 <= 0"),
        ("exists(x, a*x+b = 0)", "a <> 0 or b = 0"),
        ("exists(x, a*x = 1 and x > 1)", "a > 0 and a-1 < 0"),
        ("exists(x, a*x^2+b*x+c = 0)", "4*a*c-b^2 <= 0 and (a <> 0 or b <> 0 or c = 0)"),
        ("forall(x, a*x^2+b*x+c > 0)", "c > 0 and (4*a*c-b^2 > 0 or (a = 0 and b = 0))"),
        ("exists(x, x^4+d*x+e = 0)", "27*d^4-256*e^3 >= 0"),
        ("exists([u, v], x = u*v and y = v and z = u^2)", "z >= 0 and y^2*z-x^2 = 0"),
        ("exists(y, x^2+y^2 = 1) and not exists(y, y^2 = x)", "x+1 >= 0 and x < 0"),
        ("exists(y, y^2 = x) iff exists(y, y^2 = z)", "(x >= 0 and z >= 0) or (x < 0 and z < 0)"),
        // The signs of the projection factors do not tell the true cells from the false ones.
        ("exists(t, t^2 = 2 and t > 0 and p > t)", "p > 0 and p^2-2 > 0"),
        ("exists(y, x^2+y^2 < 1 and x+y > a)", "(x+1 > 0 and x-1 < 0 and x-a > 0) or 2*x^2-2*a*x+a^2-1 < 0"),
        // Without quantifiers, a formula is made shorter.
        ("(x > 1 or x^2 > 4) and x > 0 and (y = 0 or x+y^2 > 0)", "x-1 > 0"),
    ] {
        let answer = cylcad::eliminate(&formula(text), &options()).unwrap().to_string();
        assert_equivalent(&answer, known);
        assert!(atoms(&answer) <= atoms(known), "{answer} is longer than {known}");
        assert!(!["not", "iff", "exists", "forall"].iter().any(|word| answer.contains(word)), "{answer}");
    }
}

#[test]
fn a_nullified_polynomial_in_every_order() {
    let question = formula("exists(t, a*t+b > 0 and a*t^2+c <= 0 and t^2 <= 0)");
    for order in ["a<b<c<t", "c<b<a<t", "b<a<c<t"] {
        assert_equivalent(
            &cylcad::eliminate(&question, &with(&[("order", order)])).unwrap(),
            "b > 0 and c <= 0",
        );
    }
}

#[test]
fn an_assumption_shortens_the_answer() {
    let question = Question::new(&formula("exists(x, a*x^2+b*x+c = 0)")).assuming(&formula("a > 0")).unwrap();
    assert_eq!(question.eliminate(&options()).unwrap().to_string(), "4*a*c-b^2 <= 0");
}

#[test]
fn the_cylindrical_form() {
    let form = |text, order, format| {
        let options = with(&[("order", order)]);
        Question::new(&formula(text)).eliminate_cylindrical(&options).unwrap().text(format, &options)
    };
    let ball = "exists(z, x^2+y^2+z^2 < 1)";
    assert_eq!(
        form(ball, "x<y", "infix").unwrap(),
        "x+1 > 0 and x-1 < 0 and y > root(x^2+y^2-1, y, 1) and y < root(x^2+y^2-1, y, 2)"
    );
    assert_eq!(
        form(ball, "y<x", "qepcad").unwrap(),
        "[y + 1 > 0 /\\ y - 1 < 0 /\\ x > _root_1 y^2 + x^2 - 1 /\\ x < _root_2 y^2 + x^2 - 1]"
    );
    let above = "exists(t, t^2 = 2 and t > 0 and p >= t)";
    assert_eq!(form(above, "p<t", "maple").unwrap(), "p >= RootOf(_Z^2-2, index = real[2])");
    assert!(form(above, "p<t", "smtlib").unwrap_err().to_string().contains("no indexed roots"));
    assert_eq!(form("exists(t, t^3 = p)", "p<t", "infix").unwrap(), "true");
}

/// Solving first for the wrong variable leaves two equations of high degree.
#[test]
fn substitutions_keep_the_other_equations_linear() {
    let question = formula(
        "exists([u, v, p, q, h], v <> 0 and q > 0 and 0 < p < 1 and q^2 < p*(1-p)
           and v*(p^2-q^2) = 2*p*q*u and v*((p-1)^2-q^2) = 2*(p-1)*q*(u-1)
           and (1/2-u)^2+(h-v)^2 = 1/4+h^2 and 1/4+h^2 = m^2*q^2 and m > 0)",
    );
    assert_equivalent(&cylcad::eliminate(&question, &options()).unwrap().to_string(), "m >= 2");
}
