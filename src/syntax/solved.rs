//! The writers of solved forms: infix, Maple and JSON.

use std::fmt;

use serde_json::{Value, json};

use super::formulae::require_no_root_name;
use crate::elimination::{End, Outline, Restriction, SolvedForm};
use crate::error::{Error, Result};
use crate::formula::{Polynomial, Relation, infix, infix_name};
use crate::options::Options;
use crate::runtime::{self, budget};

/// `text`, which is `polynomial`, as a factor of a product.
fn factor_text(polynomial: &Polynomial, text: String) -> String {
    if polynomial.numerator().len() > 1 { format!("({text})") } else { text }
}

/// `polynomial`, with a positive term first if it has two of different signs: `1-x^2`.
fn polynomial_text(polynomial: &Polynomial) -> String {
    let text = polynomial.to_string();
    let positive = polynomial.numerator().terms().filter(|(integer, _)| **integer > 0.into());
    let positive = crate::arith::Poly::from_terms(polynomial.names().len(), positive);
    if !text.starts_with('-') || positive.is_zero() {
        return text;
    }
    let parts = [polynomial.numerator() - &positive, positive];
    let [negative, positive] = parts.map(|part| Polynomial::from_poly(polynomial.names(), part));
    format!("{positive}{negative}")
}

pub(super) fn end_text(end: &End, variable: &str, maple: bool) -> Result<String> {
    let (offset, factor, radicand, denominator) = match end {
        End::Explicit { offset, factor, radicand, denominator } => (offset, factor, radicand, denominator),
        End::Root { polynomial, index } if maple => {
            require_no_root_name(polynomial.names())?;
            let name = |name| {
                if name == variable {
                    if *index < 0 { "(-_Z)" } else { "_Z" }.into()
                } else {
                    infix_name(name)
                }
            };
            let names: Vec<_> = polynomial.names().iter().map(|own| name(own)).collect();
            let text = infix(polynomial.numerator(), &1.into(), &names);
            // Maple counts from the left only.
            let sign = if *index < 0 { "-" } else { "" };
            return Ok(format!("{sign}RootOf({text}, index = real[{}])", index.unsigned_abs()));
        }
        End::Root { polynomial, index } => {
            return Ok(format!("root({polynomial}, {}, {index})", infix_name(variable)));
        }
    };
    let (mut text, mut terms) = (polynomial_text(offset), offset.numerator().len());
    if !factor.numerator().is_zero() {
        let negative = factor.to_string().starts_with('-');
        let size = if negative { factor.negated() } else { factor.clone() };
        let size = Some(factor_text(&size, size.to_string()) + "*").filter(|text| text != "1*");
        let (before, plus) = if terms == 0 { ("", "") } else { (&*text, "+") };
        let sign = if negative { "-" } else { plus };
        text = format!("{before}{sign}{}sqrt({})", size.unwrap_or_default(), polynomial_text(radicand));
        terms += 1;
    }
    let below = denominator.to_string();
    let bare = denominator.numerator().len() == 1 && !below.contains('*');
    let below = if bare { below } else { format!("({below})") };
    Ok(match terms {
        _ if below == "1" => text,
        0 | 1 => format!("{text}/{below}"),
        _ => format!("({text})/{below}"),
    })
}

/// How the variable compares with each end.
fn relations(restriction: &Restriction) -> Vec<(Relation, &End)> {
    let lower = match restriction.includes_lower() {
        true if restriction.is_point() => Relation::Equal,
        true => Relation::GreaterEqual,
        false => Relation::Greater,
    };
    let upper = if restriction.includes_upper() { Relation::LessEqual } else { Relation::Less };
    let upper = restriction.upper().filter(|_| !restriction.is_point()).map(|end| (upper, end));
    restriction.lower().map(|end| (lower, end)).into_iter().chain(upper).collect()
}

fn outline_text(outline: &Outline, maple: bool, outermost: bool) -> Result<String> {
    let compare = |variable: &str, relation: Relation, end| -> Result<String> {
        Ok(format!("{} {} {}", infix_name(variable), relation.symbol(), end_text(end, variable, maple)?))
    };
    let text = match outline {
        Outline::Sign(polynomial, relation) => format!("{polynomial} {} 0", relation.symbol()),
        Outline::Except(variable, end) => compare(variable, Relation::NotEqual, end)?,
        Outline::Within(restriction) => match (restriction.variable(), &relations(restriction)[..]) {
            (variable, &[(relation, end)]) => compare(variable, relation, end)?,
            (variable, &[(_, lower), (relation, upper), ..]) => {
                let symbol = if restriction.includes_lower() { "<=" } else { "<" };
                let (lower, rest) = (end_text(lower, variable, maple)?, compare(variable, relation, upper)?);
                match maple {
                    true => format!("And({lower} {symbol} {}, {rest})", infix_name(variable)),
                    false => format!("{lower} {symbol} {rest}"),
                }
            }
            (_, []) => "true".into(),
        },
        Outline::Join(all, parts) if parts.is_empty() => all.to_string(),
        Outline::Join(all, parts) => {
            let parts =
                parts.iter().map(|part| outline_text(part, maple, false)).collect::<Result<Vec<_>>>()?;
            let inner = parts.join(if maple {
                ", "
            } else if *all {
                " and "
            } else {
                " or "
            });
            match () {
                () if maple => format!("{}({inner})", if *all { "And" } else { "Or" }),
                () if outermost => inner,
                () => format!("({inner})"),
            }
        }
    };
    budget::reserve(4.0 * text.len() as f64);
    Ok(text)
}

pub(super) fn end_json(end: &End, variable: &str) -> Result<Value> {
    let text = end_text(end, variable, false)?;
    budget::charge(1024 + 2 * text.len());
    Ok(match end {
        End::Explicit { offset, factor, radicand, denominator } => json!({
            "text": text, "offset": offset.to_string(), "factor": factor.to_string(),
            "radicand": radicand.to_string(), "denominator": denominator.to_string(),
        }),
        End::Root { polynomial, index } => {
            json!({"text": text, "polynomial": polynomial.to_string(), "variable": variable, "root": index})
        }
    })
}

fn restriction_json(restriction: &Restriction) -> Result<Value> {
    let variable = restriction.variable();
    let end = |end: Option<&End>| end.map(|end| end_json(end, variable)).transpose();
    Ok(json!({
        "variable": variable, "lower": end(restriction.lower())?, "upper": end(restriction.upper())?,
        "includes_lower": restriction.includes_lower(), "includes_upper": restriction.includes_upper(),
    }))
}

/// The conjunction of `chain`.
pub(super) fn chain_text(chain: &[Restriction], maple: bool) -> Result<String> {
    let mut parts: Vec<Outline> = chain.iter().cloned().map(Outline::Within).collect();
    outline_text(&if parts.len() == 1 { parts.remove(0) } else { Outline::Join(true, parts) }, maple, true)
}

pub(super) fn chain_json(chain: &[Restriction]) -> Result<Vec<Value>> {
    chain.iter().map(restriction_json).collect()
}

fn outline_json(outline: &Outline) -> Result<Value> {
    let compare = |variable: &str, (relation, end): (Relation, &End)| {
        Ok(
            json!({"left": infix_name(variable), "relation": relation.symbol(), "right": end_json(end, variable)?}),
        )
    };
    Ok(match outline {
        Outline::Sign(polynomial, relation) => {
            let zero =
                json!({"text": "0", "offset": "0", "factor": "0", "radicand": "0", "denominator": "1"});
            json!({"left": polynomial.to_string(), "relation": relation.symbol(), "right": zero})
        }
        Outline::Except(variable, end) => compare(variable, (Relation::NotEqual, end))?,
        Outline::Within(restriction) => {
            let parts = relations(restriction).into_iter().map(|part| compare(restriction.variable(), part));
            let mut parts = parts.collect::<Result<Vec<_>>>()?;
            if parts.len() == 1 { parts.remove(0) } else { json!({"and": parts}) }
        }
        Outline::Join(all, parts) => {
            let parts = parts.iter().map(outline_json).collect::<Result<Vec<_>>>()?;
            if *all { json!({"and": parts}) } else { json!({"or": parts}) }
        }
    })
}

impl SolvedForm {
    /// The solved form in the format `infix`, `maple` or `json`, without a line end.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        let (own, format) = (self.clone(), format.to_ascii_lowercase());
        runtime::run(|| options.limits(), move || own.written(&format))
    }

    fn written(&self, format: &str) -> Result<String> {
        budget::phase("output");
        match format {
            "infix" | "maple" => outline_text(&self.outline, format == "maple", true),
            "json" => {
                let alternatives =
                    self.alternatives().iter().map(|own| chain_json(own)).collect::<Result<Vec<_>>>()?;
                let object = json!({
                    "format": 1, "variables": self.variables().collect::<Vec<_>>(), "text": self.written("infix")?, "maple": self.written("maple").ok(),
                    "alternatives": alternatives, "formula": outline_json(&self.outline)?,
                });
                Ok(object.to_string())
            }
            _ => Err(Error::invalid(format!(
                "there is no format `{format}` for a solved form; there are infix, maple and json"
            ))),
        }
    }
}

/// Writes the format `infix`.
impl fmt::Display for SolvedForm {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&outline_text(&self.outline, false, true).map_err(|_| fmt::Error)?)
    }
}
