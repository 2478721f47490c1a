//! Writing the saved format, which `docs/decompositions.md` describes.

use std::io::Write;
use std::path::Path;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::StagedFile;
use super::walk::joined;
use crate::algebraic::FactorId;
use crate::decomposition::{Cad, Decomposition, Projection};
use crate::error::Result;
use crate::lifting::{Record, SignLayout};
use crate::options::Options;
use crate::projection::Origin;
use crate::runtime::budget;

pub const FORMAT: u64 = 1;
/// The last field. Its value covers every byte before it but for line ends.
pub const CHECKSUM: &str = "\"checksum\": \"";
/// For "not invariant", negative, zero and positive.
pub const SIGNS: [char; 4] = ['?', '-', '0', '+'];

/// An [`Origin`], with factors by their numbers in the file.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SavedOrigin {
    Input(usize),
    Coefficient(usize, u32),
    Discriminant(usize),
    Resultant(usize, usize),
    Subresultant(usize, usize),
    Nullification(usize),
}

pub fn add_to_checksum(sum: &mut crc32fast::Hasher, bytes: &[u8]) {
    bytes.split(|&byte| byte == b'\n' || byte == b'\r').for_each(|line| sum.update(line));
}

struct Writer<'a> {
    out: &'a mut dyn Write,
    sum: crc32fast::Hasher,
    numbers: FxHashMap<FactorId, usize>,
    polynomials: Vec<FactorId>,
}

impl Writer<'_> {
    fn put(&mut self, text: &str) -> Result<()> {
        budget::check();
        add_to_checksum(&mut self.sum, text.as_bytes());
        Ok(self.out.write_all(text.as_bytes())?)
    }

    fn field(&mut self, name: &str, value: impl Serialize) -> Result<()> {
        self.put(&format!("\"{name}\": {},\n", json!(value)))
    }

    fn number(&mut self, id: FactorId) -> usize {
        *self.numbers.entry(id).or_insert_with(|| {
            self.polynomials.push(id);
            self.polynomials.len() - 1
        })
    }

    fn origin(&mut self, origin: Origin) -> SavedOrigin {
        match origin {
            Origin::Input(number) => SavedOrigin::Input(number),
            Origin::Coefficient(f, power) => SavedOrigin::Coefficient(self.number(f), power),
            Origin::Discriminant(f) => SavedOrigin::Discriminant(self.number(f)),
            Origin::Resultant(f, g) => SavedOrigin::Resultant(self.number(f), self.number(g)),
            Origin::Subresultant(f, g) => SavedOrigin::Subresultant(self.number(f), self.number(g)),
            Origin::Nullification(f) => SavedOrigin::Nullification(self.number(f)),
        }
    }

    /// A cell as its sample or `polynomial:root`, and then `=` and its signs if it has any.
    fn cell(&mut self, built: &Cad, level: usize, cell: usize) -> String {
        let layer = &built.tree.layers[level - 1];
        let mut text = match layer.record(cell) {
            Record::Sector(sample) => sample.rational().to_string(),
            Record::Section { factor, root } => format!("{}:{root}", self.number(factor)),
        };
        let (bytes, slots) =
            (&layer.signs[cell * built.layout.stride(level)..], built.layout.factors[level - 1].len());
        text.extend((slots > 0).then_some('='));
        text.extend(
            (0..slots).map(|slot| {
                SIGNS[SignLayout::read(bytes, slot).map_or(0, |sign| (sign as i32 + 2) as usize)]
            }),
        );
        text
    }

    fn cells(&mut self, built: &Cad) -> Result<()> {
        let signed: Vec<Vec<usize>> =
            built.layout.factors.iter().map(|ids| ids.iter().map(|&id| self.number(id)).collect()).collect();
        self.field("signed", signed)?;
        self.field("extent", &built.extent)?;
        self.field("kept", built.kept.as_ref().filter(|_| built.extent.is_everything()))?;
        self.put("\"stacks\": [")?;
        for (below, layer) in built.tree.layers.iter().enumerate() {
            self.put(if below == 0 { "[" } else { ", [" })?;
            for base in 0..below.checked_sub(1).map_or(1, |lower| built.tree.layers[lower].len()) {
                let cells = joined(layer.stack(base).map(|cell| self.cell(built, below + 1, cell)), " ");
                self.put(&format!("{}\n\"{cells}\"", if base == 0 { "" } else { "," }))?;
            }
            self.put("]")?;
        }
        self.put("],\n")
    }
}

pub fn write(projection: &Projection, built: Option<&Cad>, out: &mut dyn Write) -> Result<()> {
    let projected = &*projection.0;
    let mut writer =
        Writer { out, sum: crc32fast::Hasher::new(), numbers: FxHashMap::default(), polynomials: Vec::new() };
    writer.put("{")?;
    writer.field("cylcad", if built.is_some() { "decomposition" } else { "projection" })?;
    writer.field("format", FORMAT)?;
    writer.field("problem", projected.problem.to_string())?;
    writer.field("variables", projection.variables())?;
    writer.field("operator", projected.set.operator)?;
    writer.field("account", &projected.account)?;
    let factors = projected.set.levels.iter().flatten();
    factors.clone().for_each(|&id| _ = writer.number(id));
    let origins: Vec<Vec<_>> = factors
        .map(|id| projected.set.origins[id].iter().map(|&origin| writer.origin(origin)).collect())
        .collect();
    writer.field("origins", origins)?;
    built.map_or(Ok(()), |built| writer.cells(built))?;
    writer.put("\"polynomials\": [")?;
    for (number, id) in std::mem::take(&mut writer.polynomials).into_iter().enumerate() {
        writer.put(&format!(
            "{}\n{}",
            if number == 0 { "" } else { "," },
            json!(projected.polynomial(id).to_string())
        ))?;
    }
    writer.put("],\n")?;
    let sum = writer.sum.finalize();
    Ok(writeln!(out, "{CHECKSUM}{sum:08x}\"}}")?)
}

impl Decomposition {
    /// Saves the decomposition with its problem. The file is replaced whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>, options: &Options) -> Result<()> {
        let staged = StagedFile::create(path)?;
        self.write("saved", staged.writer()?, options).and_then(|_| staged.commit())
    }
}

impl Projection {
    /// Saves the projection with its problem. The file is replaced whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>, options: &Options) -> Result<()> {
        let staged = StagedFile::create(path)?;
        self.write("saved", staged.writer()?, options).and_then(|_| staged.commit())
    }
}
