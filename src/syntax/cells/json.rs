//! Cells as JSON, one on a line.

use std::io::Write;

use rustc_hash::FxHashMap;
use serde_json::json;

use super::walk::{self, Visitor, joined};
use crate::algebraic::{FactorId, Point};
use crate::decomposition::{Cad, Cell, Decomposition};
use crate::error::Result;
use crate::lifting::{self, Record};

struct Writer<'a> {
    built: &'a Cad,
    digits: Option<u32>,
    out: &'a mut dyn Write,
    /// Each bounding polynomial as a JSON string.
    quoted: FxHashMap<FactorId, String>,
    separator: &'static str,
}

struct Part {
    sample: String,
    bounds: String,
}

fn or_null(value: Option<impl ToString>) -> String {
    value.map_or_else(|| "null".into(), |value| value.to_string())
}

impl Writer<'_> {
    fn root(&mut self, record: Option<Record>) -> Option<String> {
        let Record::Section { factor, root } = record? else { return None };
        let text = self
            .quoted
            .entry(factor)
            .or_insert_with(|| json!(self.built.projected().polynomial(factor).to_string()).to_string());
        Some(format!(r#"{{"polynomial": {text}, "root": {root}}}"#))
    }
}

impl Visitor for Writer<'_> {
    type Part = Part;

    fn part(&mut self, path: &[usize], point: &Point) -> Result<Part> {
        let coordinate = self.built.coordinate(path, point);
        let exact = match (coordinate.polynomial, coordinate.interval) {
            (Some(polynomial), Some([lower, upper])) => {
                format!(
                    r#""polynomial": {}, "interval": ["{lower}", "{upper}"]"#,
                    json!(polynomial.to_string())
                )
            }
            _ => format!(r#""rational": {}"#, json!(coordinate.rational)),
        };
        let decimal = self
            .digits
            .map_or_else(String::new, |digits| format!(r#", "decimal": "{}""#, point.decimal(digits)));
        let (lower, own, upper) = self.built.with_neighbours(path);
        let bounds = match self.root(Some(own)) {
            Some(root) => format!(r#"{{"section": {root}}}"#),
            None => format!(
                r#"{{"lower": {}, "upper": {}}}"#,
                or_null(self.root(lower)),
                or_null(self.root(upper))
            ),
        };
        Ok(Part {
            sample: format!(r#"{{{exact}, "approx": {}{decimal}}}"#, json!(coordinate.approx)),
            bounds,
        })
    }

    fn leaf(&mut self, path: &[usize], parts: &[Part]) -> Result<()> {
        let index = self.built.tree.index(path);
        let signs = (0..self.built.projected().input.polynomials.len()).map(|input| {
            self.built.sign(path, input).map_or("null", |sign| ["-1", "0", "1"][(sign as i32 + 1) as usize])
        });
        write!(
            self.out,
            r#"{}{{"index": [{}], "dimension": {}, "truth": [{}], "signs": [{}], "sample": [{}], "bounds": [{}]}}"#,
            self.separator,
            joined(&index, ", "),
            lifting::dimension(&index),
            joined(self.built.truth(path).into_iter().map(or_null), ", "),
            joined(signs, ", "),
            joined(parts.iter().map(|part| &part.sample), ", "),
            joined(parts.iter().map(|part| &part.bounds), ", "),
        )?;
        self.separator = ",\n  ";
        Ok(())
    }
}

pub fn decomposition(cad: &Decomposition, digits: Option<u32>, out: &mut dyn Write) -> Result<()> {
    let fields = [
        ("variables", json!(cad.variables())),
        ("invariance", json!(cad.invariance())),
        ("projection", json!(cad.operator())),
        ("fallback", json!(cad.fallback())),
        ("notes", json!(cad.notes())),
        ("polynomials", json!(cad.polynomials().iter().map(ToString::to_string).collect::<Vec<_>>())),
        ("cells_per_level", json!(cad.cells_per_level())),
    ];
    writeln!(out, "{{\"format\": 1,")?;
    fields.iter().try_for_each(|(name, value)| writeln!(out, " \"{name}\": {value},"))?;
    write!(out, " \"cells\": [")?;
    walk::all_cells(
        &cad.0,
        &mut Writer { built: &cad.0, digits, out, quoted: FxHashMap::default(), separator: "\n  " },
    )?;
    Ok(writeln!(out, "\n ]}}")?)
}

pub fn cell(cell: &Cell, digits: Option<u32>, out: &mut dyn Write) -> Result<()> {
    let built = &*cell.of.0;
    walk::one_cell(
        built,
        &cell.path,
        &mut Writer { built, digits, out, quoted: FxHashMap::default(), separator: "" },
    )
}
