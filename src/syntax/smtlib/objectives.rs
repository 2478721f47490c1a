//! The commands `minimize`, `maximize` and `get-objectives`, as Z3 has them.

use super::write::{self, Style};
use crate::elimination::Question;
use crate::error::Result;
use crate::formula::{Formula, Name, Polynomial, Relation, Term};
use crate::geometry::{Extremum, Optimization, Optimum};
use crate::options::Options;
use crate::solving::Value;

#[derive(Clone)]
pub struct Objective {
    /// The term as it was written, and the variable that has its value.
    pub text: String,
    pub variable: Name,
    pub is_maximum: bool,
}

/// The optimum of each objective, for a `question` that is satisfiable. An optimum that is attained
/// is a condition for the later ones, and `witness` becomes a point that attains it.
pub fn optimise(
    question: &Question,
    objectives: &[Objective],
    witness: &mut Vec<Value>,
) -> Result<Vec<Optimum>> {
    question.formula()?;
    let mut open = Question { auxiliary: Vec::new(), weaker: None, ..question.clone() };
    let one = |objective: &Objective| {
        let term = Term::from(Polynomial::variable(objective.variable.clone()));
        let goal = if objective.is_maximum { Optimization::maximize } else { Optimization::minimize };
        let optimum = goal(&open, &term).run(&Options::new())?;
        if let Some((point, value)) = optimum.witness.as_ref().zip(optimum.value.clone()) {
            witness.clone_from(point);
            open.body = Formula::and(vec![open.body.clone(), term.compare(Relation::Equal, &value.into())?])?;
        }
        Ok(optimum)
    };
    objectives.iter().map(one).collect()
}

/// The reply to `get-objectives`.
pub fn reply(objectives: &[Objective], optima: &[Optimum], style: Style) -> Result<String> {
    let line = |(objective, optimum): (&Objective, &Optimum)| {
        let value = match &optimum.value {
            Some(value) if optimum.answer == Extremum::Optimum => {
                let number = write::number(value.number(), style)?;
                match (optimum.attained, objective.is_maximum) {
                    (true, _) => number,
                    (false, true) => format!("(+ {number} (* (- 1.0) epsilon))"),
                    (false, false) => format!("(+ {number} epsilon)"),
                }
            }
            _ => if objective.is_maximum { "oo" } else { "(* (- 1) oo)" }.into(),
        };
        Ok(format!(" ({} {value})\n", objective.text))
    };
    Ok(format!("(objectives\n{})\n", objectives.iter().zip(optima).map(line).collect::<Result<String>>()?))
}
