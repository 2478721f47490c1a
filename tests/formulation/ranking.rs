use cylcad::{Candidate, Polynomial};

use crate::{SURFACES, cells, intersection, options, orders, problem, rank};

/// Its orders differ in every measure.
const UNEVEN: &str = "x^2*z-y^3+1; z^2+x*y-2; x+y^2*z";

fn polynomials(texts: &[&str]) -> Vec<Polynomial> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

#[test]
fn measures_of_polynomials() {
    assert_eq!(cylcad::sotd(&polynomials(&["x^2*y+y-7", "x*y/3"])), 6);
    let ndrr = |texts: &[&str]| cylcad::ndrr(&polynomials(texts), &options(""));
    assert_eq!(ndrr(&["(x^2-2)^2*(x-1)", "x^4-4", "x^3-x", "x^2+1", "5", "0"]), Ok(5));
    assert_eq!(ndrr(&["x^2-2", "10^60*x^2-2*10^60-1"]), Ok(4));
    assert_eq!(ndrr(&[]), Ok(0));
    assert!(ndrr(&["x", "y"]).unwrap_err().to_string().contains("one variable"));
}

#[test]
fn designations_have_their_known_measures() {
    let text = intersection([0, 1, 2]);
    let ranking = rank(&text, "invariance=ec");
    let rows: Vec<_> =
        ranking.candidates().iter().map(|row| (row.sotd().unwrap(), row.ndrr().unwrap())).collect();
    assert_eq!(rows, [(42, 4), (61, 7), (64, 8)]);
    assert_eq!(ranking.candidates()[0].clauses()[0].constraint[0].to_string(), SURFACES[2]);
    let counts = [1, 2, 3].map(|way| cells(&text, &format!("projection=mccallum designate={way}")));
    assert_eq!(counts, [657, 463, 269]);
}

#[test]
fn shared_projections_measure_as_separate_ones_do() {
    let four = "x*w-y^2+z; w^2+x*z-1; y-x*z";
    let formula = "x^2*z-y^3+1 = 0 and z^2+x*y-2 = 0 and x+y^2*z > 0";
    let small = "x*z^2+y*z-1; y*z+x^2";
    for (text, operator) in [
        (UNEVEN, "mccallum"),
        (four, "mccallum"),
        (formula, "mccallum"),
        (UNEVEN, "lazard"),
        (small, "hong"),
        (small, "collins"),
    ] {
        let ranking = rank(text, &format!("projection={operator} heuristic=cells"));
        assert!(ranking.is_complete() && ranking.candidates().len() >= 6);
        for row in ranking.candidates() {
            let mut settings = options(&format!("projection={operator} cells=full-dimensional"));
            row.apply(&mut settings).unwrap();
            let projection = cylcad::project(&problem(text), &settings).unwrap();
            assert_eq!((row.sotd(), row.ndrr()), (projection.sotd().ok(), projection.ndrr().ok()));
            assert_eq!(row.full_cells(), Some(projection.lift(&settings).unwrap().cells().len() as u64));
        }
    }
}

#[test]
fn each_heuristic_ranks_by_its_key() {
    let all = rank(UNEVEN, "");
    let place = |of: fn(&Candidate) -> Option<u64>, row: &Candidate| {
        all.candidates().iter().filter(|other| of(other) < of(row)).count() as u64
    };
    let check = |settings: &str, key: &dyn Fn(&Candidate) -> (u64, u64)| {
        let ranking = rank(UNEVEN, settings);
        let rows = ranking.candidates();
        assert!(rows.len() == 6 && rows.is_sorted_by_key(key), "{settings}");
        for row in rows {
            assert_eq!(row.rank(), Some(1 + rows.iter().filter(|other| key(other) < key(row)).count()));
        }
    };
    let (sotd, ndrr) = (|row: &Candidate| row.sotd().unwrap(), |row: &Candidate| row.ndrr().unwrap());
    check("heuristic=S", &|row| (sotd(row), 0));
    check("order=ndrr", &|row| (ndrr(row), 0));
    check("heuristic=sotd-ndrr", &|row| (sotd(row), ndrr(row)));
    check("", &|row| (ndrr(row), sotd(row)));
    check("heuristic=W weights=3,2", &|row| {
        (3 * place(Candidate::ndrr, row) + 2 * place(Candidate::sotd, row), 0)
    });
    assert_ne!(orders(&rank(UNEVEN, "heuristic=S")), orders(&rank(UNEVEN, "heuristic=N")));
}

#[test]
fn best_and_ties() {
    let symmetric = "x^2+y^2+z^4-1; x*y-z";
    let ties = orders(&rank(symmetric, "show=ties"));
    assert_eq!(ties.len(), 2, "x and y can be swapped");
    assert_eq!(orders(&rank(symmetric, "show=best")), ties[..1]);
}

#[test]
fn brown_breaks_ties_in_three_stages() {
    let brown = |text, blocks: &str| orders(&rank(text, &format!("order=brown {blocks}")));
    assert_eq!(brown("x+y^3+z^2", ""), ["yzx"]);
    assert_eq!(brown("x^2+y^2*z^3", ""), ["zyx"]);
    assert_eq!(brown("x^2+y^2+y", ""), ["yx"]);
    assert_eq!(brown("x+y^3+z^2", "blocks=x,z<y"), ["zxy"]);
}

#[test]
fn greedy_takes_the_least_sotd_at_each_step() {
    let left_after = |order: &str, steps: usize| {
        let settings = options(&format!("projection=mccallum steps={steps} order={order}"));
        let projection = cylcad::project(&problem(UNEVEN), &settings).unwrap();
        (1..=3 - steps).map(|level| cylcad::sotd(&projection.factors(level).unwrap())).sum::<u64>()
    };
    let ranking = rank(UNEVEN, "order=greedy");
    let [a, b, c] = ranking.candidates()[0].variables()[..] else { panic!("three variables") };
    let chosen = format!("{a}<{b}<{c}");
    assert!(["x<y<z", "x<z<y", "y<z<x"].iter().all(|other| left_after(&chosen, 1) <= left_after(other, 1)));
    assert!(left_after(&chosen, 2) <= left_after(&format!("{b}<{a}<{c}"), 2));
    let within = rank(UNEVEN, &format!("order=greedy blocks={c}<{a},{b}"));
    assert_eq!(within.candidates()[0].variables()[0], c);
}

#[test]
fn modular_designates_in_each_formula_alone() {
    let formulae = ["x^3*y^2+y = 1 and y = x and x*y < 3", "y^3 = x+2 and x^2+y^2 = 9 and y > x^2"];
    let best = |items: &[&str], settings: &str| -> Vec<String> {
        let ranking = rank(&format!("order x < y; {}", items.join(";")), settings);
        ranking.candidates()[0].clauses().iter().map(ToString::to_string).collect()
    };
    assert_eq!(
        best(&formulae, "modular=true"),
        [best(&formulae[..1], ""), best(&formulae[1..], "")].concat()
    );
}

#[test]
fn json_has_the_table() {
    let json: serde_json::Value = serde_json::from_str(&rank(&intersection([0, 1, 2]), "").json()).unwrap();
    assert_eq!((&json["heuristic"], &json["complete"]), (&"ndrr-sotd".into(), &true.into()));
    let best = &json["candidates"][0];
    assert_eq!((&best["rank"], &best["sotd"], &best["ndrr"]), (&1.into(), &42.into(), &4.into()));
    assert_eq!(best["clauses"][0]["constraint"][0], "z^2-y");
    assert_eq!(best["options"]["designate"], "3");
}
