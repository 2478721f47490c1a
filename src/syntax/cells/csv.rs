//! Cells as a table of comma-separated values, one row a cell.
//!
//! The rows hold numbers and truth values alone. Each heading starts with a word of ours, so that a
//! spreadsheet never takes a user's name or polynomial for a number, a date or a formula.

use std::io::Write;

use super::walk::{self, Visitor, append_number, join, joined};
use crate::algebraic::Level;
use crate::decomposition::{Cad, Decomposition, Reader};
use crate::error::Result;
use crate::formula::infix_name;
use crate::lifting;

/// A longer polynomial is named by its number.
const LONGEST_HEADING: usize = 200;

struct Writer<'a> {
    cad: &'a Cad,
    digits: Option<u32>,
    out: &'a mut dyn Write,
    row: Vec<u8>,
}

impl Visitor for Writer<'_> {
    type Part = Vec<u8>;

    fn part(&mut self, reader: &mut Reader, level: Level, text: &mut Vec<u8>) -> Result<()> {
        text.clear();
        text.push(b',');
        match self.digits {
            Some(digits) => text.extend(reader.point(level)?.decimal(digits).bytes()),
            None => append_number(text, reader.approx(level)?),
        }
        Ok(())
    }

    fn leaf(&mut self, path: &[usize], samples: &[Vec<u8>]) -> Result<()> {
        let (cad, row, index) = (self.cad, &mut self.row, self.cad.tree.index(path));
        row.clear();
        join(row, index.iter().copied().chain([lifting::dimension(&index) as u32]), ",", append_number);
        samples.iter().for_each(|sample| row.extend(sample));
        for truth in cad.truth(path) {
            row.extend(truth.map_or(",", |truth| if truth { ",true" } else { ",false" }).bytes());
        }
        for input in 0..cad.projected().input.polynomials.len() {
            row.extend(
                cad.sign(path, input)
                    .map_or(",", |sign| [",-1", ",0", ",1"][(sign as i32 + 1) as usize])
                    .bytes(),
            );
        }
        row.push(b'\n');
        Ok(self.out.write_all(row)?)
    }
}

fn field(heading: String) -> String {
    let is_plain = !heading.contains([',', ';', '"', '\t', '\n', '\r']);
    if is_plain { heading } else { format!("\"{}\"", heading.replace('"', "\"\"")) }
}

pub fn decomposition(cad: &Decomposition, digits: Option<u32>, out: &mut dyn Write) -> Result<()> {
    let each = |word: &'static str| {
        cad.variables().into_iter().map(move |name| format!("{word} {}", infix_name(name)))
    };
    let truths = (1..=cad.formula_count()).map(|number| format!("truth {number}"));
    let signs = cad.polynomials().iter().zip(1..).map(|(polynomial, number)| match polynomial.to_string() {
        text if text.len() <= LONGEST_HEADING => format!("sign of {text}"),
        _ => format!("sign {number}"),
    });
    let headings = each("index").chain(["dimension".into()]).chain(each("sample")).chain(truths).chain(signs);
    let headings = joined(headings.map(field), ",");
    // Without a byte order mark, Excel does not read a file as UTF-8.
    writeln!(out, "{}{headings}", if headings.is_ascii() { "" } else { "\u{feff}" })?;
    walk::all_cells(&cad.0, &mut Writer { cad: &cad.0, digits, out, row: Vec::new() })
}
