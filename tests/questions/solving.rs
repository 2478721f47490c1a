use cylcad::{Answer, Question};

use crate::{assert_answer, formula, options, script, solve, with};

#[test]
fn systems() {
    for (text, satisfiable) in [
        ("true", true),
        ("1 < 0", false),
        ("x^2+y^2 < 1 and x*y > 1", false),
        ("x^2+y^2 <= 2 and x*y >= 1", true),
        ("x^2+y^2 < 2 and x*y >= 1", false),
        ("x^2 = 2 and y^2 = 3 and z = x*y and z^2 <> 6", false),
        ("x^2 = 2 and y^2 = x and z^2 = y and z^8 = 2", true),
        ("(x-1)^2+(y-1)^2 <= 0 and x <> y", false),
        ("x^4*y^2+x^2*y^4-3*x^2*y^2+1 < 0", false),
        ("x^4*y^2+x^2*y^4-3*x^2*y^2+1 <= 0", true),
        // The only solutions are where a coefficient vanishes, or a polynomial is nullified.
        ("a*x+b = 0 and a^2+b^2 <= 0 and x > 5", true),
        ("a*x^2+b*y^2 = 0 and x*y > 1 and a^3 >= 0 and b^3 >= a^2", true),
        ("a*x = 1 and a^2 <= 0", false),
        ("(x > 0 xor y > 0) and x*y > 0", false),
    ] {
        assert_answer(text, satisfiable);
    }
}

#[test]
fn sentences() {
    for (text, holds) in [
        ("forall(x, exists(y, y^3 = x))", true),
        ("forall(x, exists(y, y^2 = x))", false),
        ("forall(x, exists(y, x*y = 1))", false),
        ("exists(y, forall(x, x^2+y*x+1 > 0))", true),
        ("forall(e, e > 0 implies exists(d, d > 0 and forall(x, x^2 < d^2 implies x^4 < e)))", true),
        ("forall(x, exists(y, y^2 = x) iff x >= 0)", true),
        ("forall(x, exists(y, y^2 = x) iff x > 0)", false),
        // An inner variable hides an outer one, and is not captured by a substitution.
        ("exists(x, x < 0 and exists(x, x > 0))", true),
        ("forall(y, exists(x, x = y and forall(y, y^2+x^2 > 0)))", false),
        ("exists(x, x^3 > 1) and forall(x, x^2 >= 0) and not exists(x, x^2 < 0)", true),
    ] {
        assert_answer(text, holds);
    }
}

#[test]
fn witnesses_are_exact() {
    let solution = solve("x^2 = 2 and x < 0 and 3*y = 1 and z = x+1");
    let [x, y, z] = solution.witness() else { panic!("three values") };
    assert_eq!((x.name(), x.polynomial().unwrap().as_str(), x.root()), ("x", "x^2-2", Some(1)));
    assert_eq!(x.decimal(20).unwrap(), "-1.4142135623730950488");
    assert_eq!((x.rational(), y.rational().unwrap().as_str()), (None, "1/3"));
    assert_eq!(z.to_string(), "root(z^2-2*z-1, z, 1)");
    let [lower, upper] = x.interval().unwrap();
    assert_answer(&format!("x^2 = 2 and {lower} < x and x < {upper} and x > 0"), false);
}

#[test]
fn leading_existential_variables_get_values() {
    let solution = solve("exists([a, b], a+b = 3 and a-b = 1 and forall(x, x^2+a > b))");
    assert_eq!(solution.text("text", &options()).unwrap(), "sat\na = 2\nb = 1\n");
}

#[test]
fn items_of_a_file_mean_their_conjunction() {
    let answer = |text| script(text).question().map(|question| question.solve(&options()).unwrap().answer());
    assert_eq!(answer("x > 1; x < 2;"), Ok(Answer::Sat));
    assert_eq!(answer("x > 1; x < 1;"), Ok(Answer::Unsat));
    assert!(answer("x > 1; x^2-2;").unwrap_err().to_string().starts_with("item 2 is a polynomial"));
}

#[test]
fn a_witness_satisfies_the_assumption() {
    let question = Question::new(&formula("x^2 = 4")).assuming(&formula("x < 0")).unwrap();
    assert_eq!(question.solve(&options()).unwrap().witness()[0].to_string(), "-2");
}

#[test]
fn the_order_does_not_change_the_answer() {
    let system = formula("x^2+y^2+z^2 < 1 and x*y*z+x*y > 1");
    for order in ["x<y<z", "z<y<x", "y<z"] {
        assert_eq!(cylcad::solve(&system, &with(&[("order", order)])).unwrap().answer(), Answer::Unsat);
    }
    assert!(cylcad::solve(&system, &with(&[("order", "x<q")])).unwrap_err().to_string().contains("`q`"));
}

#[test]
fn boolean_structure() {
    // So many pigeons sit in seven holes, and one of them decides the sign of x.
    let pigeons = |count: usize| {
        let sits = |pigeon: usize, hole: usize| format!("p{pigeon}_{hole} > 0");
        let mut clauses = vec![format!("(x^2 = 2 and (x > 0 iff {}))", sits(0, 0))];
        for pigeon in 0..count {
            let somewhere = (0..7).map(|hole| sits(pigeon, hole)).collect::<Vec<_>>().join(" or ");
            clauses.push(format!("({somewhere})"));
            let pairs = (0..pigeon).flat_map(|other| (0..7).map(move |hole| (other, hole)));
            clauses.extend(
                pairs.map(|(other, hole)| format!("not ({} and {})", sits(pigeon, hole), sits(other, hole))),
            );
        }
        clauses.join(" and ")
    };
    assert_answer(&pigeons(7), true);
    assert_answer(&pigeons(8), false);
}

#[test]
fn conflicts_of_arithmetic_are_learnt() {
    // Each link passes "greater than 1" on, in one of two ways: 2^24 cases with the same few conflicts.
    let link = |i: usize| {
        let (a, b) = (format!("x{i}"), format!("x{}", i + 1));
        format!(
            "({a} > 1 and {b} > {a}^2 and p{i} > 0 or {a} > 1 and {b} > {a}^3 and p{i} <= 0 or {a} <= 1 and q{i} > 0)"
        )
    };
    let chain = (0..24).map(link).collect::<Vec<_>>().join(" and ");
    assert_answer(&format!("{chain} and x0 > 1 and x24 < 1"), false);
    assert_answer(&format!("{chain} and x0 > 0 and x24 < 1"), true);
}

#[test]
fn bounds_refute_many_variables_without_cells() {
    let names: Vec<String> = (0..40).map(|number| format!("x{number}")).collect();
    let system = formula(&format!("{}^2 < 1 and {} > 1", names.join("^2+"), names.join("*")));
    assert_eq!(cylcad::solve(&system, &with(&[("max-cells", "1")])).unwrap().answer(), Answer::Unsat);
    // Bounds that are just met, or that no double holds, refute nothing.
    for text in [
        "x^2 <= 1 and y^2 <= 1 and x*y >= 1",
        "x^2 <= 2 and y^2 <= 2 and x*y >= 2",
        "3*x <= 1 and 27*x^3*y >= 1 and y^2 <= 1 and x > 0",
        "x^3 <= -2 and x^6 <= 4",
    ] {
        assert_answer(text, true);
    }
}

#[test]
fn copies_of_a_quantifier_find_room() {
    let sum = "(z-2)*z*(z-1)*a^2 + (z-2)*z*(z+1)*b^2 + (z-2)*(z^2-1)*c^2 + z*(z^2-1)*d^2";
    assert_answer(&format!("forall(z, z*(z-1)*(z+1)*(z-2) = 0 implies exists(y, y^2 = 2 + {sum}))"), true);
}

#[test]
fn a_root_just_beyond_a_power_of_two_is_found() {
    for text in [
        "2^50*(x+1)^2*(x^4-2*x^3+x^2-2*x-1)+1 > 0",
        "x^4-2^300*x^3-2^600*x^2-2^901*x-2^1200 > 0",
        "2^1100*(x^4-x^3-x^2-2*x-1)+1 = 0",
    ] {
        assert_answer(&format!("{text} and x > 0"), true);
    }
}

#[test]
fn a_sparse_quadratic_needs_little_memory() {
    let solution = cylcad::solve(&formula("z^2+x^400*y^400*z+1 > 0"), &with(&[("max-memory", "1GB")]));
    assert_eq!(solution.unwrap().answer(), Answer::Sat);
}
