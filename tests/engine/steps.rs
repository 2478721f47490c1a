use cylcad::{Item, Problem, Projection, decompose, project};

use crate::{REPORT, cad, options, problem};

fn factors(projection: &Projection, level: usize) -> Vec<String> {
    projection.factors(level).unwrap().iter().map(ToString::to_string).collect()
}

#[test]
fn one_application_of_each_operator() {
    let quadratic = problem("order a < b < c < x; a*x^2+b*x+c");
    let all = |operator: &str| {
        let step = project(&quadratic, &options(&format!("projection={operator} steps=1"))).unwrap();
        (1..=3).flat_map(|level| factors(&step, level)).collect::<Vec<_>>()
    };
    assert_eq!(all("lazard"), ["a", "c", "4*a*c-b^2"]);
    for operator in ["mccallum", "collins", "hong"] {
        assert_eq!(all(operator), ["a", "b", "c", "4*a*c-b^2"]);
    }
}

#[test]
fn factors_know_their_origins() {
    let projection =
        project(&problem("circle-hyperbola.cad"), &options(&format!("{REPORT} invariance=ec"))).unwrap();
    assert_eq!(factors(&projection, 1), ["x-2", "x+2", "x^4-4*x^2+1"]);
    assert_eq!(projection.origins(1, 0).unwrap(), ["discriminant(x^2+y^2-4)"]);
    assert_eq!(projection.origins(1, 2).unwrap(), ["resultant(x^2+y^2-4, x*y-1)"]);
    assert_eq!(projection.lift(&options("")).unwrap().cells().len(), 53);
}

#[test]
fn rescad() {
    let set = project(&problem("circle-hyperbola.cad"), &options("invariance=rescad steps=0")).unwrap();
    assert_eq!((factors(&set, 2), factors(&set, 1)), (vec!["x^2+y^2-4".into()], vec!["x^4-4*x^2+1".into()]));
    assert_eq!(cad("phi2.cad", &format!("{REPORT} invariance=rescad")).cells().len(), 105);
    assert!(
        decompose(&problem("nullified-constraint.cad"), &options(&format!("{REPORT} invariance=rescad")))
            .is_err()
    );
}

#[test]
fn lifting_from_a_given_set() {
    let projection = project(&problem("circle-hyperbola.cad"), &options("invariance=sign")).unwrap();
    let mut given = Problem::new();
    given.set_order(&["x", "y"]).unwrap();
    (1..=2)
        .flat_map(|level| projection.factors(level).unwrap())
        .for_each(|factor| given.push(Item::Polynomial(factor)));
    let lifted = decompose(&given, &options("projection=none")).unwrap();
    assert_eq!((lifted.cells().len(), lifted.invariance()), (83, "sign"));
    let unprojected = cad("order x < y; x^2+y^2-4", "projection=none");
    assert_eq!((unprojected.cells().len(), unprojected.invariance()), (5, "none"));
    assert!(unprojected.locate(&["3", "0"]).is_err());
}

#[test]
fn a_stack_over_a_given_cell() {
    let base = cad("x^2-2", "").find(&[4]).unwrap();
    let polynomials = ["y^2-x", "(x^2-2)*y^3+y^4-2", "x"].map(|text| text.parse().unwrap());
    let stack = base.stack(&polynomials, "y", &options("")).unwrap();
    assert_eq!(
        stack.cells().map(|cell| cell.index()).collect::<Vec<_>>(),
        [[4, 1], [4, 2], [4, 3], [4, 4], [4, 5]]
    );
    let section = stack.find(&[4, 4]).unwrap();
    assert_eq!(
        (0..3).map(|input| section.sign(input).unwrap().unwrap() as i32).collect::<Vec<_>>(),
        [0, 0, 1]
    );
}

#[test]
fn lifting_with_all_names_a_constraint_section_by_the_constraint() {
    // Over y = 0 the second polynomial shares the root z = 0, as its first or as its third.
    let problem = "order x < y < z; z^5-y = 0 and z*((z+5)^2-x)+y = 0";
    let settings = "invariance=ec designate=first cells=true";
    let [all, plain] =
        [" lift-all=true", ""].map(|more| crate::text(&cad(problem, &format!("{settings}{more}")), "rootof"));
    assert_eq!(all, plain);
}
