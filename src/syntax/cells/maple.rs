//! Cells in Maple's syntax, in the four shapes of ProjectionCAD's `output=`.

use std::io::Write;

use super::walk::{self, Visitor, joined};
use crate::algebraic::{Level, Number, Point};
use crate::arith::{Poly, Rational};
use crate::decomposition::{Cad, Cell, Reader};
use crate::error::Result;
use crate::formula::{infix, infix_name};
use crate::lifting::Record;
use crate::syntax::formulae::require_no_root_name;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    List,
    ListWithRep,
    RootOf,
    Piecewise,
}

impl Shape {
    pub fn named(name: &str) -> Option<Self> {
        let all = [
            ("list", Self::List),
            ("listwithrep", Self::ListWithRep),
            ("rootof", Self::RootOf),
            ("piecewise", Self::Piecewise),
        ];
        crate::options::one_of(name, &all)
    }
}

/// The one root of a polynomial in one variable between two rationals that are not roots.
pub(crate) fn root_of(minimal: &Poly, lower: &Rational, upper: &Rational) -> String {
    format!("RootOf({}, {lower} .. {upper})", infix(minimal, &1.into(), &["_Z"]))
}

fn number(point: &Point) -> String {
    match point.number() {
        Number::Rational(value) => value.to_string(),
        Number::Root { minimal, lower, upper, .. } => root_of(&minimal, &lower, &upper),
    }
}

/// A section as an expression in the earlier variables; `None` for a sector.
fn bound(built: &Cad, level: usize, record: Option<Record>) -> Result<Option<String>> {
    let Some(section @ Record::Section { factor, root }) = record else { return Ok(None) };
    if level == 1 {
        return Ok(Some(number(&Cad::extend(&built.point(&[])?, section)?)));
    }
    let projected = built.projected();
    require_no_root_name(&projected.variables[..level - 1])?;
    let mut names: Vec<_> = projected.variables.iter().map(|name| infix_name(name)).collect();
    names[level - 1] = "_Z".into();
    let (poly, text) = (&projected.set.table[factor], |poly: &Poly| infix(poly, &1.into(), &names));
    Ok(Some(match &poly.coefficients(level - 1)[..] {
        [constant, slope] => match slope.as_constant() {
            Some(slope) => infix(&constant.scale(&(-(slope.sign() as i64)).into()), &slope.abs(), &names),
            None => format!("({})/({})", text(&-constant), text(slope)),
        },
        _ => format!("RootOf({}, index = real[{root}])", text(poly)),
    }))
}

/// What the last variable of a cell satisfies there.
pub fn condition(built: &Cad, path: &[usize]) -> Result<String> {
    let (level, (lower, own, upper)) = (path.len(), built.with_neighbours(path));
    let name = infix_name(&built.projected().variables[level - 1]);
    Ok(match (bound(built, level, lower)?, bound(built, level, Some(own))?, bound(built, level, upper)?) {
        (_, Some(value), _) => format!("{name} = {value}"),
        (Some(lower), _, Some(upper)) => format!("And({lower} < {name}, {name} < {upper})"),
        (Some(lower), _, None) => format!("{lower} < {name}"),
        (None, _, Some(upper)) => format!("{name} < {upper}"),
        (None, _, None) => format!("{name} = {name}"),
    })
}

struct Writer<'a> {
    built: &'a Cad,
    shape: Shape,
    out: &'a mut dyn Write,
    /// The path of the last cell written.
    previous: Vec<usize>,
}

#[derive(Default)]
struct Part {
    sample: String,
    condition: String,
}

impl Visitor for Writer<'_> {
    type Part = Part;

    fn part(&mut self, reader: &mut Reader, level: Level, part: &mut Part) -> Result<()> {
        let name = infix_name(&self.built.projected().variables[level - 1]);
        if self.shape != Shape::RootOf {
            part.sample = format!("{name} = {}", number(reader.point(level)?));
        }
        if self.shape != Shape::List {
            part.condition = condition(self.built, &reader.path()[..level])?;
        }
        Ok(())
    }

    fn leaf(&mut self, path: &[usize], parts: &[Part]) -> Result<()> {
        let index = joined(self.built.tree.index(path), ", ");
        let sample = joined(parts.iter().map(|part| &part.sample), ", ");
        let conditions = joined(parts.iter().map(|part| &part.condition), ", ");
        let (first, out) = (self.previous.is_empty(), &mut self.out);
        let shared = self.previous.iter().zip(path).take_while(|(before, now)| before == now).count();
        if !first {
            let closed = if self.shape == Shape::Piecewise { path.len() - 1 - shared } else { 0 };
            write!(out, "{},\n ", ")".repeat(closed))?;
        }
        match self.shape {
            Shape::List => write!(out, "[[{index}], [{sample}]]")?,
            Shape::ListWithRep => write!(out, "[[{index}], [{conditions}], [{sample}]]")?,
            Shape::RootOf => write!(out, "[{conditions}]")?,
            Shape::Piecewise => {
                write!(
                    out,
                    "{}, [{sample}]",
                    joined(parts[shared..].iter().map(|part| &part.condition), ", piecewise(")
                )?;
            }
        }
        self.previous = path.to_vec();
        Ok(())
    }
}

pub fn write(built: &Cad, shape: Shape, out: &mut dyn Write) -> Result<()> {
    write!(out, "{}", if shape == Shape::Piecewise { "piecewise(" } else { "[" })?;
    let mut writer = Writer { built, shape, out, previous: Vec::new() };
    walk::all_cells(built, &mut writer)?;
    let close = if shape == Shape::Piecewise { ")".repeat(writer.previous.len().max(1)) } else { "]".into() };
    Ok(writeln!(out, "{close}")?)
}

pub fn cell(cell: &Cell, shape: Shape, out: &mut dyn Write) -> Result<()> {
    walk::one_cell(
        &cell.of.0,
        &cell.path,
        &mut Writer { built: &cell.of.0, shape, out, previous: Vec::new() },
    )
}
