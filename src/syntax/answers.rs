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

fn line(value: &Value, options: &Options) -> Result<String> {
    let irrational = value.root().is_some() && !value.is_boolean;
    let comment = if irrational {
        format!("  # {}", value.decimal(options.digits.unwrap_or(10))?)
    } else {
        String::new()
    };
    Ok(format!("{} = {value}{comment}\n", infix_name(value.name())))
}

fn entry(value: &Value, options: &Options) -> Result<serde_json::Value> {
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

fn equation(value: &Value) -> Result<String> {
    let name = Dialect::Maple.name(value.name())?;
    Ok(match &value.number {
        Number::Root { minimal, lower, upper, .. } if !value.is_boolean => {
            format!("{name} = {}", super::cells::root_of(minimal, lower, upper))
        }
        _ => format!("{name} = {value}"),
    })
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

    fn written(&self, format: &str, options: &Options) -> Result<String> {
        budget::phase("output");
        let (answer, values) = (self.answer(), self.witness().iter());
        let witness = match (format, &self.response) {
            ("json", _) => {
                let witness = values.map(|value| entry(value, options)).collect::<Result<Vec<_>>>()?;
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
            ("maple", _) => format!("[{}]\n", values.map(equation).collect::<Result<Vec<_>>>()?.join(", ")),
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
