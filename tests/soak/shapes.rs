//! Checks of decompositions, optima, components, closures and adjacency.

use cylcad::{Extremum, Formula, Optimization, Options, Problem, Question, Result, Shape, Term};

use crate::judge::{Judge, holds, is_satisfiable, named, numbers, options, point_of};
use crate::problems::{Claim, NAMES, Poly};

fn problem(count: usize, text: &str) -> Result<Problem> {
    format!("order {}; {text}", NAMES[..count].join(" < ")).parse()
}

fn shape(count: usize, text: &str) -> Result<Shape> {
    Shape::new(&Question::from_problem(&problem(count, text)?)?)
}

pub fn decompose(judge: &mut Judge) -> Result<()> {
    let count = judge.random.pick(&[1, 2, 2, 2, 3]);
    let claim = Claim::about(&mut judge.random, count, 3);
    let text = claim.text(&NAMES);
    let operator = judge.random.pick(&["auto", "auto", "mccallum", "lazard", "hong"]);
    let invariance = judge.random.pick(&["auto", "sign"]);
    let cells = cylcad::decompose(
        &problem(count, &judge.given(&text))?,
        &options(&[("projection", operator), ("invariance", invariance)]),
    )?;
    judge.note(format!("{operator} {invariance} {}", cells.cells().len()));
    for _ in 0..8 {
        let halves = judge.random.halves(count);
        let truth = cells.cell_at(&numbers(&halves)?)?.truth(0)?;
        judge.require(truth == Some(claim.holds(&halves)), &format!("the cell is wrong at {halves:?}/2"));
    }
    let cell = cells.cell(count, judge.random.below(cells.cells().len()))?;
    let sample = cell.point()?;
    judge.require(cells.cell_at(&sample)?.index() == cell.index(), "a sample is not in its cell");
    judge.require(cell.truth(0)? == Some(holds(&text.parse()?, &sample)?), "the truth at a sample is wrong");
    let approx = cells.approximate_samples(count, cell.number()..cell.number() + 1, &Options::new())?;
    let close =
        approx.iter().zip(&sample).all(|(rough, own)| (rough - own.approx()).abs() <= 1e-12 * rough.abs());
    judge.require(close, "a sample that is read in bulk differs");
    let somewhere = cells.truths(count, 0..cells.cells().len(), &Options::new())?.contains(&Some(true));
    judge.require(somewhere == is_satisfiable(&text)?, "the cells and `solve` differ");
    judge.against_z3(&text, somewhere)
}

pub fn optimum(judge: &mut Judge) -> Result<()> {
    let count = 1 + judge.random.below(2);
    let pool = Poly::pool(&mut judge.random, count);
    let (set, objective) = (Claim::new(&mut judge.random, &pool[..2], 2).text(&NAMES), pool[2].text(&NAMES));
    let is_maximum = judge.random.below(2) == 0;
    let (goal, beyond) = if is_maximum {
        (Optimization::maximize as fn(&Question, &Term) -> Optimization, ">")
    } else {
        (Optimization::minimize as _, "<")
    };
    let term: Term = objective.parse()?;
    let optimum = goal(&Question::new(&judge.given(&set).parse()?), &term).run(&Options::new())?;
    judge.note(format!("{objective} {}", optimum.text("text", &Options::new())?));
    let passing = |symbol: &str, value: String| format!("{set} and {objective} {symbol} {value}");
    let inwards = if is_maximum { "-" } else { "+" };
    match (optimum.answer, &optimum.value) {
        (Extremum::Optimum, Some(value)) => {
            judge.require(!is_satisfiable(&passing(beyond, value.to_string()))?, "there is a better point");
            judge.require(
                is_satisfiable(&passing(beyond, format!("{value} {inwards} 1/10^9")))?,
                "no point comes near",
            );
            judge.require(
                is_satisfiable(&passing("=", value.to_string()))? == optimum.attained,
                "attained or not",
            );
            judge.against_z3(&passing(beyond, value.to_string()), false)?;
            if let Some(point) = optimum.witness.as_deref().map(point_of) {
                judge.require(
                    holds(&set.parse()?, &point)? && term.value_at(&named(&point))?.as_ref() == Some(value),
                    "the witness fails",
                );
            }
        }
        (Extremum::Unbounded, _) => judge.require(
            is_satisfiable(&passing(beyond, format!("0 - (0 {inwards} 10^30)")))?,
            "there is a bound",
        ),
        _ => judge.require(!is_satisfiable(&set)?, "the set is not empty"),
    }
    Ok(())
}

pub fn components(judge: &mut Judge) -> Result<()> {
    let count = judge.random.pick(&[2, 2, 2, 3, 3, 4]);
    let claim = Claim::about(&mut judge.random, count, 5 - count.min(3));
    let text = claim.text(&NAMES);
    let found = shape(count, &judge.given(&text))?.components(&Options::new())?;
    judge.note(format!("{count} variables: {} {}", found.len(), found.dimension()));
    let mut names = NAMES[..count].to_vec();
    names.rotate_left(judge.random.below(count));
    names.swap(0, judge.random.below(count));
    let other = shape(count, &text)?.components(&options(&[("order", &names.join("<"))]))?;
    let sheared = format!("({}+{}*{})", names[0], judge.random.pick(&["1", "(-1)", "2"]), names[1]);
    names[0] = &sheared;
    let moved = shape(count, &claim.text(&names))?.components(&Options::new())?;
    let facts = [&found, &other, &moved].map(|own| (own.len(), own.dimension()));
    judge.require(facts[0] == facts[1] && facts[0] == facts[2], &format!("{facts:?} for {names:?}"));
    judge.require(
        shape(count, &text)?.dimension(&Options::new())? == found.dimension(),
        "the dimensions differ",
    );
    let (halves, number) = (judge.random.halves(count), judge.random.below(found.len().max(1)));
    let (point, place) = (numbers(&halves)?, found.locate(&numbers(&halves)?, &Options::new())?);
    judge.require(place.is_some() == claim.holds(&halves), "a point is in no component, or in one too many");
    if !found.is_empty() && count == 2 {
        let (sample, formula) =
            (point_of(found.get(number)?.sample()), found.formula(number, &Options::new())?);
        judge.require(
            holds(&formula, &sample)? && holds(&formula, &point)? == (place == Some(number)),
            "a component's formula is wrong",
        );
        if place.is_some() {
            let way = found.connect(&sample[..2], &point, &Options::new())?;
            judge.require(way.is_some() == (place == Some(number)), "a path is missing, or crosses a gap");
        }
    }
    Ok(())
}

pub fn closure(judge: &mut Judge) -> Result<()> {
    let count = judge.random.pick(&[1, 2, 2, 2, 3]);
    let claim = Claim::about(&mut judge.random, count, 2);
    let shape = shape(count, &judge.given(&claim.text(&NAMES)))?;
    let plain = Options::new();
    let [closure, interior, boundary] =
        [shape.closure(&plain)?, shape.interior(&plain)?, shape.boundary(&plain)?];
    judge.note(&closure);
    let halves = judge.random.halves(count);
    let box_around: String =
        NAMES.iter().zip(&halves).map(|(name, twice)| format!("-e < {name}-({twice})/2 < e and ")).collect();
    let is_limit = |set: String| -> Result<bool> {
        let definition: Formula =
            format!("forall(e, e > 0 implies exists([{}], {box_around}{set}))", NAMES[..count].join(","))
                .parse()?;
        holds(&cylcad::eliminate(&definition, &plain)?, &[])
    };
    let (near, near_rest) =
        (is_limit(claim.text(&NAMES))?, is_limit(format!("not ({})", claim.text(&NAMES)))?);
    let point = numbers(&halves)?;
    let found = [holds(&closure, &point)?, holds(&interior, &point)?, holds(&boundary, &point)?];
    judge.require(found == [near, !near_rest, near && near_rest], &format!("{found:?} at {halves:?}/2"));
    let differs = |other: &Formula| is_satisfiable(&format!("({other}) xor ({})", claim.text(&NAMES)));
    judge.require(
        shape.is_closed(&plain)? != differs(&closure)? && shape.is_open(&plain)? != differs(&interior)?,
        "open or closed",
    );
    let far = format!(
        "{} and x^2+y^2+z^2 > 10^12 and {}true",
        claim.text(&NAMES),
        NAMES[count..].iter().map(|name| format!("{name} = 0 and ")).collect::<String>()
    );
    judge.require(shape.is_bounded(&plain)? != is_satisfiable(&far)?, "bounded or not");
    Ok(())
}

/// Euler's formula for the closure of each open cell of the plane: with one vertex more for each pair
/// of ends at infinity, its boundary has as many vertices as edges. Each edge has a face on either side.
pub fn adjacency(judge: &mut Judge) -> Result<()> {
    let pool = Poly::pool(&mut judge.random, 2);
    let text = [(); 2].map(|()| Poly::new(&mut judge.random, &pool).text(&NAMES)).join("; ");
    let cells = cylcad::decompose(&problem(2, &text)?, &Options::new())?;
    let mut pairs = cells.adjacency(&Options::new())?.pairs(2)?;
    judge.note(format!("{text}: {pairs:?}"));
    if judge.plant {
        pairs.pop();
    }
    let dimensions = cells.dimensions(2, 0..cells.cells().len(), &Options::new())?;
    let below = |cell: usize, dimension| {
        let own = pairs.iter().filter(|pair| pair.0 == cell && dimensions[pair.1] == dimension);
        own.map(|pair| pair.1).collect::<Vec<_>>()
    };
    for (cell, &dimension) in dimensions.iter().enumerate() {
        if dimension == 1 {
            judge.require(
                pairs.iter().filter(|pair| pair.1 == cell).count() == 2 && below(cell, 0).len() <= 2,
                "an edge's faces or ends",
            );
        } else if dimension == 2 {
            let loose: usize =
                below(cell, 1).into_iter().map(|edge| 2_usize.saturating_sub(below(edge, 0).len())).sum();
            judge.require(2 * below(cell, 0).len() + loose == 2 * below(cell, 1).len(), "Euler's formula");
        }
    }
    Ok(())
}
