//! The writers of solutions: plain text, JSON, SMT-LIB and Maple.

use serde_json::json;

use super::formulae::Dialect;
use super::smtlib;
use crate::algebraic::Number;
use crate::error::{Error, Result};
use crate::formula::infix_name;
use crate::options::Options;
use crate::runtime::{self, budget};
use crate::solving::{Answer, Solution, Value};

pub(super) fn line(value: &Value, options: &Options) -> Result<String> {
    let irrational = value.root().is_some() && !value.is_boolean;
    let comment = if irrational {
        format!("  # {}", value.decimal(options.digits.unwrap_or(10))?)
    } else {
        String::new()
    };
    Ok(format!("{} = {value}{comment}\n", infix_name(value.name())))
}

pub(super) fn entry(value: &Value, options: &Options) -> Result<serde_json::Value> {
    let (name, approx) = (value.name(), value.approx());
    let mut entry = match (value.boolean(), value.rational()) {
        (Some(truth), _) => return Ok(json!({"variable": name, "boolean": truth})),
        (_, Some(rational)) => json!({"variable": name, "rational": rational, "approx": approx}),
        _ => json!({
            "variable": name, "polynomial": value.polynomial(), "root": value.root(),
            "interval": value.interval(), "approx": approx,
        }),
    };
    if let Some(digits) = options.digits {
        entry["decimal"] = value.decimal(digits)?.into();
    }
    Ok(entry)
}

pub(super) fn entries(values: &[Value], options: &Options) -> Result<Vec<serde_json::Value>> {
    values.iter().map(|value| entry(value, options)).collect()
}

pub(crate) fn maple_number(number: &Number) -> String {
    match number {
        Number::Root { minimal, lower, upper, .. } => super::cells::root_of(minimal, lower, upper),
        Number::Rational(value) => value.to_string(),
    }
}

/// A point as a Maple list of equations.
pub(super) fn equations(values: &[Value]) -> Result<String> {
    let equation = |value: &Value| {
        let own = value.boolean().map_or_else(|| maple_number(&value.number), |truth| truth.to_string());
        Ok(format!("{} = {own}", Dialect::Maple.name(value.name())?))
    };
    Ok(format!("[{}]", values.iter().map(equation).collect::<Result<Vec<_>>>()?.join(", ")))
}

impl Solution {
    /// The answer and its witness, ending in a line end.
    ///
    /// `json` is one object. In the other formats the first line is `sat`, `unsat` or `unknown`, and
    /// the witness follows: in `text` a line for each variable, in `smtlib` a model, and in `maple`
    /// a list of equations. `auto` is `text`, unless a script has asked for a model or for values:
    /// then those follow.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        let (solution, format, own) = (self.clone(), format.to_ascii_lowercase(), options.clone());
        runtime::run(|| options.limits(), move || solution.written(&format, &own))
    }

    /// A list of all solutions, or `None` for infinitely many, in a format of [`Self::text`].
    ///
    /// `json` is one object, whose `solutions` is null if they are infinitely many. `maple` is a list of
    /// lists of equations, or `infinity`. The others have the answer, a line `solutions: N`, and each witness.
    pub fn list_text(solutions: Option<&[Self]>, format: &str, options: &Options) -> Result<String> {
        let (all, format, own) =
            (solutions.map(<[Self]>::to_vec), format.to_ascii_lowercase(), options.clone());
        let work = move || {
            let answer = if all.as_ref().is_some_and(Vec::is_empty) { Answer::Unsat } else { Answer::Sat };
            let listed = all.iter().flatten();
            Self::new(None).written(&format, &own)?;
            Ok(match &*format {
                "json" => {
                    let points =
                        listed.map(|one| entries(one.witness(), &own)).collect::<Result<Vec<_>>>()?;
                    format!(
                        "{}\n",
                        json!({"format": 1, "answer": answer.name(), "solutions": all.as_ref().map(|_| points)})
                    )
                }
                "maple" if all.is_none() => "infinity\n".into(),
                "maple" => format!(
                    "[{}]\n",
                    listed.map(|one| equations(one.witness())).collect::<Result<Vec<_>>>()?.join(", ")
                ),
                _ => {
                    let count = all.as_ref().map_or("infinitely many".into(), |all| all.len().to_string());
                    let witness = |one: &Self| Ok(one.written(&format, &own)?["sat".len()..].to_owned());
                    format!(
                        "{answer}\nsolutions: {count}\n{}",
                        listed.map(witness).collect::<Result<String>>()?
                    )
                }
            })
        };
        runtime::run(|| options.limits(), work)
    }

    fn written(&self, format: &str, options: &Options) -> Result<String> {
        budget::phase("output");
        let (answer, values) = (self.answer(), self.witness().iter());
        let witness = match (format, &self.response) {
            ("json", _) => {
                let witness = entries(self.witness(), options)?;
                let (witness, limit) =
                    ((answer == Answer::Sat).then_some(witness), self.limit().map(Error::to_string));
                return Ok(format!(
                    "{}\n",
                    json!({"format": 1, "answer": answer.name(), "witness": witness, "limit": limit})
                ));
            }
            ("auto" | "text" | "smtlib" | "maple", _) if answer != Answer::Sat => String::new(),
            ("auto" | "smtlib", Some(response)) => response.to_string(),
            ("auto" | "text", _) => values.map(|value| line(value, options)).collect::<Result<_>>()?,
            ("smtlib", _) => smtlib::model(values)?,
            ("maple", _) => equations(self.witness())? + "\n",
            _ => {
                let cause = format!(
                    "there is no format `{format}` for a solution; there are auto, text, json, smtlib and maple"
                );
                return Err(Error::invalid(cause));
            }
        };
        Ok(format!("{answer}\n{witness}"))
    }
}
