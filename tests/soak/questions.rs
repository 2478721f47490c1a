//! Checks of solving, elimination, terms, contexts and the SMT-LIB dialogue.

use cylcad::{Answer, Context, Formula, Options, Question, Result, Script, Solution, Term};

use crate::judge::{Judge, holds, is_satisfiable, named, numbers, options, point_of};
use crate::problems::{Claim, NAMES, Poly, relation, term};

pub fn solve(judge: &mut Judge) -> Result<()> {
    let count = 1 + judge.random.below(4);
    let claim = Claim::about(&mut judge.random, count, 5);
    let text = claim.text(&NAMES);
    let solution = cylcad::solve(&judge.given(&text).parse()?, &Options::new())?;
    judge.note(solution.text("text", &Options::new())?);
    let is_sat = solution.answer() == Answer::Sat;
    if is_sat {
        judge.require(holds(&text.parse()?, &point_of(solution.witness()))?, "the witness fails");
    } else {
        let found = (0..20).any(|_| claim.holds(&judge.random.halves(count)));
        judge.require(!found && !is_satisfiable(&text)?, "there is a solution");
    }
    judge.against_z3(&text, is_sat)
}

pub fn all_solutions(judge: &mut Judge) -> Result<()> {
    let pool = Poly::pool(&mut judge.random, 2);
    let equations = [&pool[0], &pool[1]].map(|poly| Claim::Atom(poly.clone(), 2));
    let claim = Claim::Join(true, [&equations[..], &[Claim::new(&mut judge.random, &pool, 1)]].concat());
    let text = claim.text(&NAMES) + " and x^2+y^2 < 99";
    let question = Question::new(&judge.given(&text).parse()?);
    let all = question.solutions(&Options::new())?;
    judge.note(Solution::list_text(all.as_deref(), "text", &Options::new())?);
    let dimension = cylcad::Shape::new(&Question::new(&text.parse()?))?.dimension(&Options::new())?;
    judge.require(all.is_none() == (dimension > 0), "finite just if the dimension is not positive");
    if let Some(all) = all {
        let cells = cylcad::decompose(&text.parse()?, &options(&[("cells", "true")]))?;
        judge.require(cells.cells().len() == all.len(), "a solution is missing or repeated");
        for one in all {
            judge.require(holds(&text.parse()?, &point_of(one.witness()))?, "a solution fails");
        }
    }
    Ok(())
}

/// What the library reads from its own `text` in `format`.
fn read_back(text: &str, format: &str) -> Result<Formula> {
    let script = match format {
        "smtlib" => format!("(declare-const x Real)(declare-const y Real)(assert {text})"),
        "qepcad" => format!("[]\n(x,y)\n2\n[{}].\nfinish\n", text.trim_end_matches('.')),
        _ => return text.parse(),
    };
    Script::read_as(script.as_bytes(), "", format, &Options::new())?.question()?.formula()
}

pub fn eliminate(judge: &mut Judge) -> Result<()> {
    let (free, bound) =
        judge.random.pick(&[(1, 1), (1, 1), (1, 2), (1, 2), (2, 1), (2, 1), (2, 1), (1, 3), (2, 2)]);
    let claim = Claim::about(&mut judge.random, free + bound, 4);
    let is_universal = judge.random.below(4) == 0;
    let prefix = format!(
        "{}([{}], ",
        if is_universal { "forall" } else { "exists" },
        NAMES[free..free + bound].join(",")
    );
    let question = Question::new(&judge.given(&format!("{prefix}{})", claim.text(&NAMES))).parse()?);
    let plain = Options::new();
    let (written, format) = match judge.random.pick(&["infix", "maple", "smtlib", "qepcad"]) {
        format @ ("infix" | "maple") if judge.random.below(2) == 0 => {
            (question.solved_form(&plain)?.text(format, &plain)?, format)
        }
        format if format != "smtlib" && judge.random.below(3) == 0 => {
            (question.eliminate_cylindrical(&plain)?.text(format, &plain)?, format)
        }
        format => (question.eliminate(&plain)?.text(format, &plain)?, format),
    };
    judge.note(&written);
    let answer = read_back(&written, format)?;
    for round in 0..4 {
        let halves = judge.random.halves(free);
        let values: Vec<String> = halves.iter().map(|twice| format!("({twice}/2)")).collect();
        let names: Vec<&str> =
            values.iter().map(String::as_str).chain(NAMES[free..].iter().copied()).collect();
        let instance = format!("{}({})", if is_universal { "not " } else { "" }, claim.text(&names));
        // The cells of a full decomposition share no shortcut with the elimination.
        let order = format!("order {}; {instance}", NAMES[free..free + bound].join(" < "));
        let exists = cylcad::decompose(&order.parse()?, &options(&[("cells", "true")]))?.cells().len() > 0;
        let found = holds(&answer, &numbers(&halves)?)? != is_universal;
        judge.require(found == exists, &format!("the answer is wrong at {values:?}"));
        if round == 0 {
            judge.against_z3(&instance, found)?;
        }
    }
    Ok(())
}

pub fn terms(judge: &mut Judge) -> Result<()> {
    let depth = 1 + judge.random.below(2) as u32;
    let (left, symbol, right) =
        (term(&mut judge.random, depth), relation(&mut judge.random), term(&mut judge.random, 0));
    let text = judge.given(&format!("{left} {symbol} {right}"));
    let difference: Term = format!("{left} - {right}").parse()?;
    let reread: Term = difference.to_string().parse()?;
    let answer = cylcad::eliminate(&text.parse()?, &Options::new())?;
    let cells = cylcad::decompose(&format!("order x < y; {text}").parse()?, &Options::new())?;
    judge.note(&answer);
    for _ in 0..6 {
        let point = numbers(&judge.random.halves(2))?;
        let value = difference.value_at(&named(&point))?;
        judge
            .require(reread.value_at(&named(&point))? == value, "a term changes when it is written and read");
        let expected =
            value.is_some_and(|value| symbol.contains(["<", "=", ">"][(value.sign() as i32 + 1) as usize]));
        judge.require(holds(&answer, &point)? == expected, &format!("the answer is wrong at {point:?}"));
        judge.require(
            cells.cell_at(&point)?.truth(0)? == Some(expected),
            &format!("the cell is wrong at {point:?}"),
        );
    }
    Ok(())
}

pub fn context(judge: &mut Judge) -> Result<()> {
    let (pool, context) = (Poly::pool(&mut judge.random, 3), Context::new());
    let (mut added, mut marks): (Vec<String>, Vec<usize>) = Default::default();
    for _ in 0..5 {
        let [own, assumed] = [(); 2].map(|()| {
            let atoms = 1 + judge.random.below(2);
            Claim::new(&mut judge.random, &pool, atoms).text(&NAMES)
        });
        if judge.random.below(2) == 0 {
            context.push();
            marks.push(added.len());
        }
        context.add(&judge.given(&own).parse()?)?;
        added.push(own);
        let all = [&added[..], std::slice::from_ref(&assumed)].concat();
        let solution = context.check(&[assumed.parse()?], &Options::new())?;
        judge.note(solution.text("text", &Options::new())?);
        if solution.answer() == Answer::Sat {
            judge.require(
                holds(&all.join(" and ").parse()?, &point_of(solution.witness()))?,
                "the model fails",
            );
        } else {
            let is_minimal = judge.random.below(2) == 0;
            let core = if is_minimal { context.minimal_core(&Options::new())? } else { context.core()? };
            let places = core.constraints.into_iter().chain(core.assumptions.iter().map(|_| added.len()));
            let members: Vec<&str> = places.map(|place| &*all[place]).chain(["true"]).collect();
            judge.require(!is_satisfiable(&members.join(" and "))?, "the core can be satisfied");
            judge.against_z3(&members.join(" and "), false)?;
            for place in (0..members.len() - 1).filter(|_| is_minimal) {
                let rest = [&members[..place], &members[place + 1..]].concat();
                judge.require(is_satisfiable(&rest.join(" and "))?, "a member of the core can be dropped");
            }
        }
        if let Some(mark) = marks.pop_if(|_| judge.random.below(2) == 0) {
            context.pop(1)?;
            added.truncate(mark);
        }
    }
    Ok(())
}

pub fn dialogue(judge: &mut Judge) -> Result<()> {
    let text = Claim::about(&mut judge.random, 3, 4).text(&NAMES);
    let assertion = judge.given(&text).parse::<Formula>()?.text("smtlib", &Options::new())?;
    let declarations = NAMES.map(|name| format!("(declare-const {name} Real)")).concat();
    let replies = |commands: &str| -> Result<String> {
        let mut out = Vec::new();
        cylcad::smt(
            format!("{declarations}(assert {assertion}){commands}").as_bytes(),
            "",
            &mut out,
            &Options::new(),
        )?;
        Ok(String::from_utf8(out).unwrap())
    };
    let first = replies("(check-sat)(eval x)(eval y)(eval z)")?;
    judge.note(&first);
    judge.require(first.starts_with("sat") == is_satisfiable(&text)?, "the dialogue and `solve` differ");
    if first.starts_with("sat") {
        let pins: String = NAMES
            .iter()
            .zip(first.lines().skip(1))
            .map(|(name, value)| format!("(assert (= {name} {value}))"))
            .collect();
        judge.require(replies(&(pins + "(check-sat)"))? == "sat\n", "a model that is fed back fails");
    }
    Ok(())
}
