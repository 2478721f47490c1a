//! Reading the saved format. The checksum finds accidents; the rest checks what queries rely on.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;

use super::save::{CHECKSUM, FORMAT, SIGNS, SavedOrigin, add_to_checksum};
use crate::algebraic::{FactorId, Sample, Table};
use crate::arith::{Rational, Sign};
use crate::decomposition::{Cad, Decomposition, Extent, ProjectedProblem, Projection, Provenance};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Input, Problem};
use crate::lifting::{Layer, Record, SignLayout, Tree};
use crate::options::{Operator, Options};
use crate::projection::{FactorSet, Origin};
use crate::runtime::{self, budget};
use crate::syntax::cad;

/// What a saved file holds.
#[derive(Clone)]
#[non_exhaustive]
pub enum Saved {
    /// A projection without cells.
    Projection(Projection),
    /// A decomposition, with its projection.
    Decomposition(Decomposition),
}

#[derive(Deserialize)]
struct Head {
    format: u64,
}

#[derive(Deserialize)]
struct File<'a> {
    problem: String,
    variables: Vec<String>,
    operator: Operator,
    account: Provenance,
    /// One entry for each projection factor; those are the first polynomials.
    origins: Vec<Vec<SavedOrigin>>,
    polynomials: Vec<String>,
    signed: Option<Vec<Vec<usize>>>,
    extent: Option<Extent>,
    kept: Option<Vec<Vec<usize>>>,
    #[serde(borrow)]
    stacks: Option<Vec<Vec<&'a str>>>,
}

fn bad(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::BadFile, format!("the saved file cannot be loaded: {cause}"))
}

fn require(holds: bool, what: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(bad(format!("it has {what}"))) }
}

fn body(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii()
}

fn verified(bytes: &[u8]) -> Result<File<'_>> {
    if !Saved::recognises(bytes) {
        return Err(bad("cylcad did not save it (the `json` output is for reading, not loading)"));
    }
    let bytes = body(bytes);
    let cause = |error: serde_json::Error| {
        if error.is_eof() { bad("it is cut off") } else { bad(format!("it was edited or damaged ({error})")) }
    };
    let Head { format } = serde_json::from_slice(bytes).map_err(cause)?;
    if format != FORMAT {
        let hint = if format > FORMAT { "; it needs a newer cylcad" } else { "" };
        return Err(bad(format!("its format is {format}, and this version reads format {FORMAT}{hint}")));
    }
    let (covered, tail) = bytes.split_at(bytes.len().saturating_sub(CHECKSUM.len() + 10));
    let mut sum = crc32fast::Hasher::new();
    add_to_checksum(&mut sum, covered);
    if tail != format!("{CHECKSUM}{:08x}\"}}", sum.finalize()).as_bytes() {
        return Err(bad("it was edited or damaged (its checksum does not match)"));
    }
    budget::check();
    serde_json::from_slice(bytes).map_err(cause)
}

impl File<'_> {
    /// The projection, and the identity of each polynomial.
    fn projection(&self) -> Result<(Projection, Vec<FactorId>)> {
        let mut problem =
            if self.problem.is_empty() { Problem::new() } else { cad::problem(&self.problem, "problem")? };
        let given = problem.order.clone();
        problem.set_order(&self.variables)?;
        let variables = std::mem::replace(&mut problem.order, given)
            .filter(|order| !order.is_empty())
            .ok_or_else(|| bad("it has no variables"))?;
        let (input, table) = (Input::new(&problem)?, Arc::new(Table::default()));
        let intern = |text: &String| Ok(table.intern(cad::polynomial(text)?.in_order(&variables)?));
        let ids: Vec<FactorId> = self.polynomials.iter().map(intern).collect::<Result<_>>()?;
        require(
            ids.iter().all(|&id| table.level(id) > 0) && self.origins.len() <= ids.len(),
            "a constant or missing factor",
        )?;
        let mut numbers = self
            .account
            .clauses
            .iter()
            .flat_map(|clause| clause.constraint.iter().chain(&clause.polynomials));
        require(
            numbers.all(|&number| number < input.polynomials.len()),
            "a clause with an unknown polynomial",
        )?;
        let mut set = FactorSet::new(Arc::clone(&table), variables.len(), &input.in_order(&variables)?);
        let inputs: Vec<FactorId> = set.origins.drain().map(|(id, _)| id).collect();
        set.levels.iter_mut().for_each(Vec::clear);
        let id = |number: &usize| {
            ids.get(*number).copied().ok_or_else(|| bad("it has an origin with an unknown factor"))
        };
        for (&factor, origin) in
            ids.iter().zip(&self.origins).flat_map(|(id, all)| all.iter().map(move |origin| (id, origin)))
        {
            let origin = match origin {
                SavedOrigin::Input(number) => Origin::Input(*number.min(&input.polynomials.len())),
                SavedOrigin::Coefficient(f, power) => Origin::Coefficient(id(f)?, *power),
                SavedOrigin::Discriminant(f) => Origin::Discriminant(id(f)?),
                SavedOrigin::Resultant(f, g) => Origin::Resultant(id(f)?, id(g)?),
                SavedOrigin::Subresultant(f, g) => Origin::Subresultant(id(f)?, id(g)?),
                SavedOrigin::Nullification(f) => Origin::Nullification(id(f)?),
            };
            set.insert(factor, origin);
        }
        require(
            inputs.iter().all(|&id| set.contains(id)),
            "a projection without the factors of its problem",
        )?;
        set.operator = self.operator;
        if self.account.invariance.is_reduced() {
            require(
                self.operator == Operator::McCallum,
                "a reduced projection with another operator than McCallum's",
            )?;
            set = set.with_clauses(&self.account.clauses);
        }
        Ok((
            Projection(Arc::new(ProjectedProblem {
                problem,
                input,
                variables,
                set,
                account: self.account.clone(),
            })),
            ids,
        ))
    }

    fn read(self) -> Result<Saved> {
        let (projection, ids) = self.projection()?;
        let Some(stacks) = self.stacks else { return Ok(Saved::Projection(projection)) };
        let (extent, signed) =
            self.extent.zip(self.signed).ok_or_else(|| bad("it has cells without their description"))?;
        let layout = SignLayout::new(&projection.0.set);
        let levels = stacks.len();
        require(
            levels > 0 && levels == extent.level && levels <= layout.factors.len().min(signed.len()),
            "a wrong number of levels",
        )?;
        let (mut tree, mut bases) = (Tree::new(levels), 1);
        for (level, (layer, stacks)) in (1..).zip(tree.layers.iter_mut().zip(stacks)) {
            let own = &layout.factors[level - 1];
            let slots: Option<Vec<usize>> = signed[level - 1]
                .iter()
                .map(|&number| own.iter().position(|id| Some(id) == ids.get(number)))
                .collect();
            let slots = slots
                .filter(|slots| (0..own.len()).all(|slot| slots.contains(&slot)))
                .ok_or_else(|| bad("it has signs of the wrong factors"))?;
            require(stacks.len() == bases, "a wrong number of stacks")?;
            let reader = StackReader {
                table: &projection.0.set.table,
                ids: &ids,
                level,
                slots,
                stride: layout.stride(level),
            };
            for text in stacks {
                require(
                    !text.is_empty() || !extent.is_everything() || self.kept.is_some(),
                    "an empty stack",
                )?;
                reader
                    .read(text, layer)
                    .ok_or_else(|| bad(format!("it has a malformed stack on level {level}")))?;
            }
            bases = layer.len();
        }
        let mut built = Cad::new(projection, layout, tree, extent);
        if let Some(kept) = self.kept {
            require(is_subtree(&built.tree, &kept), "a wrong list of kept cells")?;
            built.kept = Some(kept);
        }
        Ok(Saved::Decomposition(built.into()))
    }
}

/// Whether the cells exist, are in order, and include the parent of each.
fn is_subtree(tree: &Tree, kept: &[Vec<usize>]) -> bool {
    let exist = |(layer, cells): (&Layer, &Vec<usize>)| {
        cells.is_sorted_by(|a, b| a < b) && cells.last().is_none_or(|&last| last < layer.len())
    };
    let closed = |level: usize| {
        kept[level]
            .iter()
            .all(|&cell| kept[level - 1].binary_search(&tree.layers[level].parent(cell)).is_ok())
    };
    kept.len() == tree.layers.len() && tree.layers.iter().zip(kept).all(exist) && (1..kept.len()).all(closed)
}

struct StackReader<'a> {
    table: &'a Table,
    ids: &'a [FactorId],
    level: usize,
    slots: Vec<usize>,
    stride: usize,
}

impl StackReader<'_> {
    fn read(&self, text: &str, layer: &mut Layer) -> Option<()> {
        let (start, mut previous) = (layer.len(), None);
        for (position, cell) in text.split_terminator(' ').enumerate() {
            let (place, signs) = cell.split_once('=').unwrap_or((cell, ""));
            layer.push(&if position % 2 == 0 {
                let value = Rational::parse(place).filter(|value| previous.as_ref() < Some(value))?;
                Record::Sector(Sample::new(previous.insert(value).clone()))
            } else {
                let (number, root) = place.split_once(':')?;
                let factor = *self
                    .ids
                    .get(number.parse::<usize>().ok()?)
                    .filter(|&&id| self.table.level(id) == self.level)?;
                Record::Section {
                    factor,
                    root: root.parse().ok().filter(|root| (1..=self.table.degree(factor)).contains(root))?,
                }
            });
            let first = layer.signs.len();
            layer.signs.resize(first + self.stride, 0);
            (signs.len() == self.slots.len()).then_some(())?;
            for (symbol, &slot) in signs.chars().zip(&self.slots) {
                match SIGNS.iter().position(|&known| known == symbol)? {
                    0 => {}
                    code => SignLayout::write(&mut layer.signs[first..], slot, Sign::of(code as i32 - 2)),
                }
            }
        }
        let count = layer.len() - start;
        layer.end_stack();
        budget::check();
        budget::charge(24 + 2 * count * (8 + self.stride));
        (count == 0 || count % 2 == 1).then_some(())
    }
}

impl Saved {
    /// Whether these bytes start as a saved file does.
    pub fn recognises(bytes: &[u8]) -> bool {
        body(bytes).strip_prefix(b"{").is_some_and(|rest| rest.trim_ascii_start().starts_with(b"\"cylcad\""))
    }

    /// Reads what was saved, without projecting or lifting again.
    pub fn read(mut source: impl Read + Send + 'static, options: &Options) -> Result<Self> {
        let work = move || {
            budget::phase("loading");
            let mut bytes = Vec::new();
            while source.by_ref().take(1 << 20).read_to_end(&mut bytes)? > 0 && Self::recognises(&bytes) {
                budget::reserve(3.0 * bytes.len() as f64);
            }
            let mislabelled = |error: &Error| matches!(error.kind(), ErrorKind::Syntax | ErrorKind::Invalid);
            verified(&bytes)?.read().map_err(|error| if mislabelled(&error) { bad(error) } else { error })
        };
        runtime::run(|| options.limits(), work)
    }

    fn load(path: &Path, options: &Options) -> Result<Self> {
        let named = |error: Error| Error::new(error.kind(), format!("{}: {error}", path.display()));
        std::fs::File::open(path)
            .map_err(Error::from)
            .and_then(|file| Self::read(file, options))
            .map_err(named)
    }

    /// The projection, which a decomposition has too.
    pub fn projection(&self) -> &Projection {
        match self {
            Self::Projection(projection) => projection,
            Self::Decomposition(decomposition) => decomposition.projection(),
        }
    }
}

impl Decomposition {
    /// Loads what [`Self::save`] wrote.
    pub fn load(path: impl AsRef<Path>, options: &Options) -> Result<Self> {
        match Saved::load(path.as_ref(), options)? {
            Saved::Decomposition(decomposition) => Ok(decomposition),
            Saved::Projection(_) => Err(bad("it holds a projection without cells")),
        }
    }
}

impl Projection {
    /// Loads what [`Self::save`] or [`Decomposition::save`] wrote.
    pub fn load(path: impl AsRef<Path>, options: &Options) -> Result<Self> {
        Ok(Saved::load(path.as_ref(), options)?.projection().clone())
    }
}
