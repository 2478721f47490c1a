//! Cells as JSON, one on a line.

use std::io::Write;

use rustc_hash::FxHashMap;
use serde_json::json;

use super::walk::{self, Visitor, append_number, join};
use crate::algebraic::{FactorId, Level};
use crate::decomposition::{Cad, Cell, Decomposition, Reader, SampleText};
use crate::error::Result;
use crate::lifting::{self, Record};

struct Writer<'a> {
    cad: &'a Cad,
    digits: Option<u32>,
    out: &'a mut dyn Write,
    /// Each bounding polynomial as a JSON string.
    quoted: FxHashMap<FactorId, String>,
    separator: &'static str,
    line: Vec<u8>,
}

#[derive(Default)]
struct Part {
    sample: Vec<u8>,
    bounds: Vec<u8>,
}

impl<'a> Writer<'a> {
    fn new(cad: &'a Cad, digits: Option<u32>, out: &'a mut dyn Write, separator: &'static str) -> Self {
        Self { cad, digits, out, quoted: FxHashMap::default(), separator, line: Vec::new() }
    }

    fn bound(&mut self, text: &mut Vec<u8>, key: &str, record: Option<Record>) {
        text.extend(key.as_bytes());
        let Some(Record::Section { factor, root }) = record else { return text.extend(b"null") };
        let quote = || json!(self.cad.projected().polynomial(factor).to_string()).to_string();
        text.extend(br#"{"polynomial": "#);
        text.extend(self.quoted.entry(factor).or_insert_with(quote).as_bytes());
        text.extend(br#", "root": "#);
        append_number(text, root);
        text.push(b'}');
    }
}

/// The fields that give a coordinate exactly.
fn exact(reader: &mut Reader, level: Level, text: &mut Vec<u8>) -> Result<()> {
    if let Record::Sector(sample) = reader.record(level) {
        return Ok(write!(text, r#""rational": "{}""#, SampleText(&sample))?);
    }
    let definition = reader.definition(level)?;
    let written = || match &definition.value {
        Ok(value) => format!(r#""rational": "{value}""#),
        Err(polynomial) => format!(r#""polynomial": {}"#, json!(polynomial.to_string())),
    };
    text.extend(definition.text.get_or_init(written).as_bytes());
    if let (Err(_), Some([lower, upper])) = (&definition.value, reader.interval(level)) {
        write!(text, r#", "interval": ["{}", "{}"]"#, SampleText(&lower), SampleText(&upper))?;
    }
    Ok(())
}

impl Visitor for Writer<'_> {
    type Part = Part;

    fn part(&mut self, reader: &mut Reader, level: Level, Part { sample, bounds }: &mut Part) -> Result<()> {
        sample.clear();
        sample.push(b'{');
        exact(reader, level, sample)?;
        sample.extend(br#", "approx": "#);
        append_number(sample, reader.approx(level)?);
        if let Some(digits) = self.digits {
            write!(sample, r#", "decimal": "{}""#, reader.point(level)?.decimal(digits))?;
        }
        sample.push(b'}');
        bounds.clear();
        match self.cad.with_neighbours(&reader.path()[..level]) {
            (_, own @ Record::Section { .. }, _) => self.bound(bounds, r#"{"section": "#, Some(own)),
            (lower, _, upper) => {
                self.bound(bounds, r#"{"lower": "#, lower);
                self.bound(bounds, r#", "upper": "#, upper);
            }
        }
        bounds.push(b'}');
        Ok(())
    }

    fn leaf(&mut self, path: &[usize], parts: &[Part]) -> Result<()> {
        let (cad, line, index) = (self.cad, &mut self.line, self.cad.tree.index(path));
        line.clear();
        line.extend(std::mem::replace(&mut self.separator, ",\n  ").as_bytes());
        line.extend(br#"{"index": ["#);
        join(line, &index, ", ", append_number);
        line.extend(br#"], "dimension": "#);
        append_number(line, lifting::dimension(&index));
        line.extend(br#", "truth": ["#);
        join(line, cad.truth(path), ", ", append_number);
        line.extend(br#"], "signs": ["#);
        let signs = (0..cad.projected().input.polynomials.len()).map(|input| cad.sign(path, input));
        join(line, signs.map(|sign| sign.map(|sign| sign as i8)), ", ", append_number);
        line.extend(br#"], "sample": ["#);
        join(line, parts, ", ", |line, part| line.extend(&part.sample));
        line.extend(br#"], "bounds": ["#);
        join(line, parts, ", ", |line, part| line.extend(&part.bounds));
        line.extend(b"]}");
        Ok(self.out.write_all(line)?)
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
    walk::all_cells(&cad.0, &mut Writer::new(&cad.0, digits, out, "\n  "))?;
    Ok(writeln!(out, "\n ]}}")?)
}

pub fn cell(cell: &Cell, digits: Option<u32>, out: &mut dyn Write) -> Result<()> {
    walk::one_cell(&cell.of.0, &cell.path, &mut Writer::new(&cell.of.0, digits, out, ""))
}
