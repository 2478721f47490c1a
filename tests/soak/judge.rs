//! What all checks share: exact evaluation, Z3, and the planting of faults.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex};

use cylcad::{Algebraic, Answer, Formula, Options, Result, Term, Value};

use crate::problems::{NAMES, Random};

pub struct Z3(Child);

impl Z3 {
    pub fn start() -> Self {
        let child = Command::new("z3").arg("-in").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        Self(child.expect("z3 on the path, as scripts/test has it"))
    }

    fn decide(&mut self, formula: &str) -> Option<bool> {
        let declarations = NAMES.map(|name| format!("(declare-const {name} Real)")).concat();
        let script =
            format!("(push){declarations}(assert {formula})(check-sat-using (try-for nlqsat 500))(pop)\n");
        let script = if formula.contains("exists") || formula.contains("forall") {
            script
        } else {
            script.replace("nlqsat", "qfnra-nlsat")
        };
        self.0.stdin.as_mut().unwrap().write_all(script.as_bytes()).unwrap();
        let mut line = String::new();
        BufReader::new(self.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let answer = ["unsat", "sat", "unknown"].iter().position(|word| *word == line.trim()).expect(&line);
        (answer < 2).then_some(answer == 1)
    }
}

impl Drop for Z3 {
    fn drop(&mut self) {
        _ = (self.0.kill(), self.0.wait());
    }
}

/// One case.
pub struct Judge {
    pub random: Random,
    /// Whether the library is to be handed a formula that differs in one relation, which is what a
    /// fault in it would look like.
    pub plant: bool,
    pub z3: Option<Arc<Mutex<Z3>>>,
    /// The problem and the answers, which must not depend on the number of threads.
    pub transcript: String,
    pub faults: Vec<String>,
    pub asked_z3: bool,
}

pub fn options(pairs: &[(&str, &str)]) -> Options {
    let mut options = Options::new();
    pairs.iter().for_each(|(name, value)| _ = options.set(name, value).unwrap());
    options
}

pub fn numbers(halves: &[i64]) -> Result<Vec<Algebraic>> {
    halves.iter().map(|&twice| Algebraic::from(twice).div(&2.into())).collect()
}

pub fn named(point: &[Algebraic]) -> Vec<(&'static str, Algebraic)> {
    NAMES.into_iter().zip(point.iter().cloned()).collect()
}

/// A witness, with zero for each variable that it leaves out.
pub fn point_of(witness: &[Value]) -> Vec<Algebraic> {
    NAMES.map(|name| witness.iter().find(|own| own.name() == name).map_or(0.into(), Value::algebraic)).into()
}

pub fn holds(formula: &Formula, point: &[Algebraic]) -> Result<bool> {
    let indicator = Term::piecewise(&[(formula.clone(), 1.into())], &0.into())?;
    Ok(indicator.value_at(&named(point))? == Some(1.into()))
}

/// By the coverings alone, in the order of [`NAMES`].
pub fn is_satisfiable(text: &str) -> Result<bool> {
    let everything = format!("({text}) and x+y+z+w = x+y+z+w and (x > 0 or y > 0 or z > 0 or w > 0 or true)");
    Ok(cylcad::solve(&everything.parse()?, &options(&[("order", "x<y<z<w")]))?.answer() == Answer::Sat)
}

impl Judge {
    /// The text to hand to the verb that is tried.
    pub fn given(&mut self, text: &str) -> String {
        self.note(text);
        let swaps = [
            (" < ", " <= "),
            (" >= ", " > "),
            (" = ", " <> "),
            (" > ", " < "),
            (" <= ", " < "),
            (" <> ", " = "),
        ];
        let swap = swaps.iter().find(|(from, _)| self.plant && text.contains(from));
        swap.map_or(text.into(), |(from, to)| text.replacen(from, to, 1))
    }

    pub fn note(&mut self, answer: impl std::fmt::Display) {
        self.transcript += &format!("{answer}\n");
    }

    pub fn require(&mut self, holds: bool, what: &str) {
        if !holds {
            self.faults.push(what.into());
        }
    }

    /// In the cases that are sampled, Z3 must not contradict `satisfiable`.
    pub fn against_z3(&mut self, text: &str, satisfiable: bool) -> Result<()> {
        if let Some(z3) = self.z3.clone() {
            let formula = text.parse::<Formula>()?.text("smtlib", &Options::new())?;
            if let Some(answer) = z3.lock().unwrap().decide(&formula) {
                self.asked_z3 = true;
                self.require(answer == satisfiable, &format!("Z3 disagrees on {text}"));
            }
        }
        Ok(())
    }
}
