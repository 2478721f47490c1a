//! The writers of optima: plain text, JSON and Maple.

use serde_json::json;

use super::answers::{entries, entry, equations, line, maple_number};
use super::solved::{chain_json, chain_text, end_json, end_text};
use crate::algebraic::Algebraic;
use crate::error::{Error, Result};
use crate::geometry::{Extremum, Optimum, Piece, PiecewiseOptimum};
use crate::options::Options;
use crate::runtime::{self, budget};
use crate::solving::Value;

pub(super) fn no_format(format: &str, what: &str) -> Error {
    Error::invalid(format!("there is no format `{format}` for {what}; there are text, json and maple"))
}

/// The value of an optimum that is not bounded.
fn infinity(is_maximum: bool) -> &'static str {
    if is_maximum { "infinity" } else { "-infinity" }
}

fn kind(is_maximum: bool, attained: bool) -> &'static str {
    [["infimum", "minimum"], ["supremum", "maximum"]][usize::from(is_maximum)][usize::from(attained)]
}

impl Optimum {
    /// The optimum in the format `text`, `json` or `maple`, ending in a line end.
    ///
    /// In `text` the first line is the answer. `maple` is `[value, attained, [x = .., ..]]`, where the
    /// value of an empty set is `undefined` and that of an open question is `FAIL`.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        let (optimum, format, own) = (self.clone(), format.to_ascii_lowercase(), options.clone());
        runtime::run(|| options.limits(), move || optimum.written(&format, &own))
    }

    fn written(&self, format: &str, options: &Options) -> Result<String> {
        budget::phase("output");
        let named = |name: &str, number: &Option<Algebraic>| Some(Value::of(name.into(), number.as_ref()?));
        let (answer, witness) = (self.answer.name(), self.witness.as_deref());
        match format {
            "text" => {
                let mut text = format!("{answer}\n");
                let mut number = |label: &str, number| -> Result<()> {
                    if let Some(value) = named("t", number) {
                        text += &format!("{label}: {}", &line(&value, options)?["t = ".len()..]);
                    }
                    Ok(())
                };
                let open = self.answer == Extremum::Unknown;
                number(if self.is_maximum { "at most" } else { "at least" }, &self.bound)?;
                number(if open { "best found" } else { kind(self.is_maximum, self.attained) }, &self.value)?;
                if self.answer == Extremum::Optimum {
                    text += if self.attained { "attained: yes\n" } else { "attained: no\n" };
                }
                witness.unwrap_or_default().iter().try_fold(text, |text, own| Ok(text + &line(own, options)?))
            }
            "json" => {
                let number = |number| named("t", number).map(|value| entry(&value, options)).transpose();
                let object = json!({
                    "format": 1, "answer": answer, "attained": self.attained, "value": number(&self.value)?,
                    "witness": witness.map(|values| entries(values, options)).transpose()?,
                    "bound": number(&self.bound)?, "limit": self.limit.as_ref().map(Error::to_string),
                });
                Ok(format!("{object}\n"))
            }
            "maple" => {
                let value = match (self.answer, &self.value) {
                    (Extremum::Optimum, Some(value)) => maple_number(value.number()),
                    (Extremum::Unbounded, _) => infinity(self.is_maximum).into(),
                    (Extremum::Unsat, _) => "undefined".into(),
                    _ => "FAIL".into(),
                };
                Ok(format!("[{value}, {}, {}]\n", self.attained, equations(witness.unwrap_or_default())?))
            }
            _ => Err(no_format(format, "an optimum")),
        }
    }
}

impl PiecewiseOptimum {
    /// The function in the format `text`, `json` or `maple`, ending in a line end. `text` has a line
    /// for each piece, and `maple` is a `piecewise` that is `undefined` where the set is empty.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        let (own, format) = (self.clone(), format.to_ascii_lowercase());
        runtime::run(|| options.limits(), move || own.written(&format))
    }

    fn written(&self, format: &str) -> Result<String> {
        budget::phase("output");
        let maple = format == "maple";
        let value = |piece: &Piece| match &piece.value {
            Some(end) => end_text(end, &self.unknown, maple),
            None => Ok(infinity(self.is_maximum).into()),
        };
        let each = |write: &dyn Fn(&Piece, String, String) -> String| -> Result<String> {
            let one = |piece| Ok(write(piece, chain_text(&piece.condition, maple)?, value(piece)?));
            self.pieces.iter().map(one).collect()
        };
        match format {
            "text" | "maple" if self.pieces.is_empty() => {
                Ok(if maple { "undefined\n" } else { "unsat\n" }.into())
            }
            "text" => each(&|piece, condition, value| {
                format!("{} {value} if {condition}\n", kind(self.is_maximum, piece.attained))
            }),
            "maple" => {
                Ok(format!("piecewise({}undefined)\n", each(&|_, test, value| format!("{test}, {value}, "))?))
            }
            "json" => {
                let piece = |piece: &Piece| {
                    Ok(json!({
                        "condition": chain_text(&piece.condition, false)?, "bounds": chain_json(&piece.condition)?,
                        "answer": if piece.value.is_some() { "optimum" } else { "unbounded" },
                        "value": piece.value.as_ref().map(|end| end_json(end, &self.unknown)).transpose()?,
                        "attained": piece.attained,
                    }))
                };
                let pieces = self.pieces.iter().map(piece).collect::<Result<Vec<_>>>()?;
                Ok(format!("{}\n", json!({"format": 1, "pieces": pieces, "text": self.written("text")?})))
            }
            _ => Err(no_format(format, "an optimum")),
        }
    }
}
