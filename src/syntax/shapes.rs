//! The writers of components, connections and adjacencies: plain text, JSON and Maple.

use std::fmt::Write;

use serde_json::json;

use super::answers::{entries, equations, line};
use super::optima::no_format;
use crate::algebraic::Algebraic;
use crate::error::{Error, Result};
use crate::geometry::{Adjacency, ChainCell, Components, Connection};
use crate::options::Options;
use crate::runtime::{self, budget};
use crate::solving::Value;

fn lines(sample: &[Value], options: &Options) -> Result<String> {
    sample.iter().map(|value| Ok(format!("  {}", line(value, options)?))).collect()
}

/// Runs a writer under the limits in `options`.
fn writing<T: Clone + Send + 'static>(
    value: &T,
    format: &str,
    options: &Options,
    write: impl FnOnce(&T, &str, &Options) -> Result<String> + Send + 'static,
) -> Result<String> {
    let (value, format, own) = (value.clone(), format.to_ascii_lowercase(), options.clone());
    runtime::run(|| options.limits(), move || write(&value, &format, &own))
}

impl Components {
    /// Reads a point, as `1/2, sqrt(2)` in the order of [`Self::variables`], or as `y=1, x=0`.
    pub fn point(&self, text: &str) -> Result<Vec<Algebraic>> {
        let (own, text) = (self.clone(), text.to_owned());
        runtime::call(move || {
            let (names, given) = (own.variables(), super::cad::point(&text)?);
            let value = |(place, name): (usize, &&str)| {
                let named = given.iter().find(|(own, _)| own.as_deref() == Some(name));
                Some(named.or(given.get(place).filter(|(own, _)| own.is_none()))?.1.clone())
            };
            let point: Option<Vec<_>> = names.iter().enumerate().map(value).collect();
            point.filter(|_| given.len() == names.len()).ok_or_else(|| {
                Error::invalid(format!("a point needs one coordinate for each of {}", names.join(", ")))
            })
        })
    }

    /// The components in the format `text`, `json` or `maple`, ending in a line end. Each has its
    /// dimension and a sample. It has its formula too if `all_formulae`, or if that is quickly found.
    pub fn text(&self, format: &str, all_formulae: bool, options: &Options) -> Result<String> {
        writing(self, format, options, move |own, format, options| own.written(format, all_formulae, options))
    }

    /// What [`Self::connect`] finds, in the format `text`, `json` or `maple`, ending in a line end.
    /// `maple` is `[samples of the cells, corners of the path]`, or `false`.
    pub fn connection_text(
        &self,
        from: &[Algebraic],
        to: &[Algebraic],
        format: &str,
        options: &Options,
    ) -> Result<String> {
        let (from, to) = (from.to_vec(), to.to_vec());
        writing(self, format, options, move |own, format, options| {
            match (own.connect(&from, &to, options)?, format) {
                (Some(connection), _) => connection.written(format, options),
                (None, "text") => Ok("connected: no\n".into()),
                (None, "json") => {
                    Ok(format!("{}\n", json!({"format": 1, "connected": false, "cells": null, "path": null})))
                }
                (None, "maple") => Ok("false\n".into()),
                (None, _) => Err(no_format(format, "a connection")),
            }
        })
    }

    fn written(&self, format: &str, all: bool, options: &Options) -> Result<String> {
        if !["text", "json", "maple"].contains(&format) {
            return Err(no_format(format, "components"));
        }
        let (formulae, mut parts, mut objects) = (self.formulae(all)?, Vec::new(), Vec::new());
        budget::phase("output");
        for number in 0..self.len() {
            let (dimension, sample) = self.get(number).map(|own| (own.dimension(), own.sample()))?;
            let syntax = if format == "maple" { "maple" } else { "infix" };
            let formula = formulae.get(number).map(|formula| formula.text(syntax, options)).transpose()?;
            match format {
                "json" => objects.push(
                    json!({"dimension": dimension, "sample": entries(sample, options)?, "formula": formula}),
                ),
                "maple" => parts.push(format!(
                    "[{dimension}, {}, {}]",
                    equations(sample)?,
                    formula.as_deref().unwrap_or("FAIL")
                )),
                _ => parts.push(format!(
                    "component {}: dimension {dimension}\n{}  formula: {}\n",
                    number + 1,
                    lines(sample, options)?,
                    formula.as_deref().unwrap_or("not found quickly; ask for all formulae")
                )),
            }
        }
        Ok(match format {
            "json" => {
                let (variables, dimension) = (self.variables(), self.dimension());
                let object = json!({
                    "format": 1, "variables": variables, "count": self.len(), "dimension": dimension, "components": objects,
                });
                format!("{object}\n")
            }
            "maple" => format!("[{}]\n", parts.join(", ")),
            _ => format!("components: {}\ndimension: {}\n{}", self.len(), self.dimension(), parts.concat()),
        })
    }
}

impl Connection {
    fn written(&self, format: &str, options: &Options) -> Result<String> {
        budget::phase("output");
        match format {
            "text" => {
                let mut text = "connected: yes\n".to_owned();
                for (ChainCell { dimension, sample, description }, number) in self.cells().iter().zip(1..) {
                    let sample = lines(sample, options)?;
                    _ = write!(
                        text,
                        "cell {number}: dimension {dimension}\n{sample}  formula: {description}\n"
                    );
                }
                if let Some(path) = self.path() {
                    let corners: Vec<String> = path.iter().map(|[x, y]| format!("({x}, {y})")).collect();
                    _ = writeln!(text, "path: {}", corners.join(" "));
                }
                Ok(text)
            }
            "json" => {
                let cell = |cell: &ChainCell| {
                    let sample = entries(&cell.sample, options)?;
                    Ok(json!({"dimension": cell.dimension, "sample": sample, "formula": cell.description}))
                };
                let cells = self.cells().iter().map(cell).collect::<Result<Vec<_>>>()?;
                Ok(format!(
                    "{}\n",
                    json!({"format": 1, "connected": true, "cells": cells, "path": self.path()})
                ))
            }
            "maple" => {
                let samples =
                    self.cells().iter().map(|cell| equations(&cell.sample)).collect::<Result<Vec<_>>>()?;
                let corners: Vec<String> = self.corners.iter().map(|[x, y]| format!("[{x}, {y}]")).collect();
                Ok(format!("[[{}], [{}]]\n", samples.join(", "), corners.join(", ")))
            }
            _ => Err(no_format(format, "a connection")),
        }
    }
}

impl Adjacency {
    /// The adjacent pairs of the last level by their indices, in the format `text`, `json` or `maple`,
    /// ending in a line end. The closure of a pair's first cell meets its second.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        writing(self, format, options, |own, format, _| own.written(format))
    }

    fn written(&self, format: &str) -> Result<String> {
        let (cells, levels) = (self.decomposition(), self.decomposition().levels());
        let (open, close) = if format == "text" { ('(', ')') } else { ('[', ']') };
        let index = |number| -> Result<String> {
            let entries: Vec<String> =
                cells.cell(levels, number)?.index().iter().map(u32::to_string).collect();
            budget::charge(32 + 8 * levels);
            Ok(format!("{open}{}{close}", entries.join(",")))
        };
        let pair = |(upper, lower)| {
            let (upper, lower) = (index(upper)?, index(lower)?);
            Ok(if format == "text" { format!("{upper} {lower}\n") } else { format!("[{upper},{lower}]") })
        };
        budget::phase("output");
        let pairs = self.pairs(levels)?.into_iter().map(pair).collect::<Result<Vec<_>>>()?;
        match format {
            "text" => Ok(format!("adjacent pairs: {}\n{}", pairs.len(), pairs.concat())),
            "json" => Ok(format!("{{\"format\":1,\"pairs\":[{}]}}\n", pairs.join(","))),
            "maple" => Ok(format!("[{}]\n", pairs.join(","))),
            _ => Err(no_format(format, "adjacency")),
        }
    }
}
