//! Random small problems. Coefficients are tiny and factors recur, so degeneracy is the rule.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const NAMES: [&str; 4] = ["x", "y", "z", "w"];

/// A sum of a few terms in the first `variables` variables, of total degree up to `degree`.
fn sparse(variables: usize, degree: usize) -> BoxedStrategy<String> {
    let term = (select(vec![-2, -1, -1, 1, 1, 2, 3]), vec(select(&NAMES[..variables]), 0..=degree));
    let text = |(coefficient, names): (i32, Vec<&str>)| {
        names.iter().fold(format!("({coefficient})"), |text, name| format!("{text}*{name}"))
    };
    vec(term.prop_map(text), 1..=3).prop_map(|terms| format!("({})", terms.join("+"))).boxed()
}

fn polynomial(variables: usize) -> BoxedStrategy<String> {
    let (low, any) = (sparse(variables, 1), sparse(variables, if variables == 2 { 4 } else { 2 }));
    let pair = (low.clone(), low.clone());
    prop_oneof![
        4 => any.clone(),
        1 => (any, low).prop_map(|(f, g)| format!("{f}*{g}")),
        // Isolated points, tangencies and cusps, also at irrational places.
        1 => pair.clone().prop_map(|(f, g)| format!("{f}^2+{g}^2")),
        1 => pair.prop_map(move |(f, g)| format!("{f}^2-{g}^{}", if variables == 2 { 3 } else { 1 })),
        1 => select(&NAMES[..variables]).prop_map(|name| format!("{name}^2-2")),
    ]
    .boxed()
}

/// A polynomial in the last variable whose coefficients all lie in the ideal of two others: so it
/// is nullified on points in three variables, and on curves in four.
fn nullified_polynomial(variables: usize) -> BoxedStrategy<String> {
    let generator = prop_oneof![3 => select(&NAMES[..variables - 1]).prop_map(String::from), 2 => sparse(variables - 1, 1), 1 => Just("(x^2-2)".into())];
    (generator.clone(), generator, sparse(variables, 1), 1..=2)
        .prop_map(move |(f, g, h, power)| format!("{f}*{}^{power}+{g}*{h}", NAMES[variables - 1]))
        .boxed()
}

/// Problems in each of these numbers of variables, with the items that `items` draws.
fn problem(
    sizes: std::ops::RangeInclusive<usize>,
    items: fn(usize) -> BoxedStrategy<Vec<String>>,
) -> impl Strategy<Value = String> {
    sizes.prop_flat_map(move |variables| {
        items(variables)
            .prop_map(move |items| format!("order {}; {}", NAMES[..variables].join(" < "), items.join("; ")))
    })
}

pub fn polynomials() -> impl Strategy<Value = String> {
    problem(2..=3, |variables| vec(polynomial(variables), 1..=5 - variables).boxed())
}

/// Problems whose variables are scaled, so that values come near and pass the limits of doubles.
pub fn badly_scaled() -> impl Strategy<Value = String> {
    let power = select(vec![-330, -160, -75, -40, -9, 0, 9, 40, 75, 150, 305]);
    (vec(polynomial(2), 1..=2), power.clone(), power).prop_map(|(items, first, second)| {
        let scaled = items
            .join("; ")
            .replace('x', &format!("(x*10^({first}))"))
            .replace('y', &format!("(y*10^({second}))"));
        format!("order x < y; {}; {scaled}", items[0])
    })
}

pub fn nullified() -> impl Strategy<Value = String> {
    problem(3..=4, |variables| {
        let pair = (nullified_polynomial(variables), sparse(variables, 1)).prop_map(|(f, g)| vec![f, g]);
        // One level higher, so that the nullified polynomial is not of the last level.
        let raised =
            nullified_polynomial(variables).prop_map(move |f| vec![format!("v-({f})*v^2"), "v".into()]);
        prop_oneof![pair, raised].boxed()
    })
    .prop_map(|text| if text.contains('v') { text.replacen(';', " < v;", 1) } else { text })
}

fn atom(variables: usize) -> BoxedStrategy<String> {
    let side = if variables == 2 {
        polynomial(2)
    } else {
        prop_oneof![sparse(variables, 2), sparse(variables, 1)].boxed()
    };
    (side, select(vec!["=", "=", "<", ">", "<=", ">=", "<>"]))
        .prop_map(|(f, relation)| format!("{f} {relation} 0"))
        .boxed()
}

/// A conjunction with an equation, which is often nullified.
fn clause(variables: usize) -> BoxedStrategy<String> {
    let constraint = prop_oneof![polynomial(variables), nullified_polynomial(variables)];
    (constraint, vec(atom(variables), 1..=2))
        .prop_map(|(f, atoms)| format!("({f} = 0 and {})", atoms.join(" and ")))
        .boxed()
}

pub fn constrained() -> impl Strategy<Value = String> {
    let has_constraint = |text: &String| {
        let input = crate::formula::Input::new(&text.parse().unwrap()).unwrap();
        input.conjunctions(false)[0].iter().any(|part| part.constraint.is_some())
    };
    problem(2..=3, |variables| clause(variables).prop_map(|clause| vec![clause]).boxed())
        .prop_filter("a constraint", has_constraint)
}

pub fn formulae() -> impl Strategy<Value = String> {
    problem(2..=3, |variables| {
        let joined = |left: BoxedStrategy<String>, right: BoxedStrategy<String>| {
            (left, select(vec!["or", "or", "and", "xor", "implies", "or not", ";"]), right)
                .prop_map(|(f, word, g)| vec![format!("{f} {word} {g}")])
        };
        let second = if variables == 2 {
            clause(2)
        } else {
            (sparse(3, 1), atom(3)).prop_map(|(f, g)| format!("({f} = 0 and {g})")).boxed()
        };
        prop_oneof![joined(clause(variables), second), joined(clause(variables), atom(variables))].boxed()
    })
}
