//! Short accounts for people, as lines of `name: value`.

use std::io::Write;

use super::maple::condition;
use super::walk::joined;
use crate::decomposition::{Cell, Decomposition, Projection};
use crate::error::Result;
use crate::formula::infix_name;

pub fn method(projection: &Projection, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "order: {}", joined(projection.variables().into_iter().map(infix_name), " < "))?;
    writeln!(out, "invariance: {}\nprojection: {}", projection.invariance(), projection.operator())?;
    projection.0.account.fallback.iter().try_for_each(|why| writeln!(out, "fallback: {why}"))?;
    Ok(projection.notes().iter().try_for_each(|note| writeln!(out, "note: {note}"))?)
}

pub fn decomposition(cad: &Decomposition, out: &mut dyn Write) -> Result<()> {
    method(cad.projection(), out)?;
    let counts = cad.cells_per_level();
    Ok(writeln!(out, "per level: {}\ncells: {}", joined(&counts, ", "), counts[counts.len() - 1])?)
}

pub fn cell(cell: &Cell, digits: Option<u32>, out: &mut dyn Write) -> Result<()> {
    let (built, levels) = (&cell.of.0, 1..=cell.level());
    writeln!(out, "index: [{}]\ndimension: {}", joined(cell.index(), ", "), cell.dimension())?;
    levels.clone().try_for_each(|level| {
        Result::Ok(writeln!(out, "bounds: {}", condition(built, &cell.path[..level])?)?)
    })?;
    let point = built.point(&cell.path)?;
    let coordinate = |level: usize| {
        let (name, point) = (infix_name(&built.projected().variables[level - 1]), point.prefix(level));
        point.describe().map_or_else(
            |_| format!("{name} ~ {}", point.decimal(digits.unwrap_or(10))),
            |value| format!("{name} = {value}"),
        )
    };
    writeln!(out, "sample: {}", joined(levels.map(coordinate), ", "))?;
    for (input, polynomial) in cell.of.polynomials().iter().enumerate() {
        let sign = built
            .sign(&cell.path, input)
            .map_or("not invariant", |sign| ["< 0", "= 0", "> 0"][(sign as i32 + 1) as usize]);
        writeln!(out, "sign: {polynomial} {sign}")?;
    }
    let truth = built
        .truth(&cell.path)
        .into_iter()
        .map(|value| value.map_or("open".into(), |value| value.to_string()));
    if cell.of.formula_count() > 0 {
        writeln!(out, "truth: {}", joined(truth, ", "))?;
    }
    Ok(())
}
