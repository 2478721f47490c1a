//! The projection factors by level, with their origins and measures.

use std::io::Write;

use rustc_hash::FxHashMap;
use serde_json::json;

use super::walk::joined;
use crate::decomposition::{ProjectedProblem, Projection};
use crate::error::Result;
use crate::runtime::budget;

/// A factor as text. Origins name other factors by their labels: `f2.1` is the first of level 2.
#[derive(serde::Serialize)]
struct Row {
    label: String,
    polynomial: String,
    origins: Vec<String>,
}

fn rows(projected: &ProjectedProblem) -> Vec<Vec<Row>> {
    let levels: Vec<_> = (1..=projected.variables.len()).map(|level| projected.factors(level)).collect();
    let labelled = (1..)
        .zip(&levels)
        .flat_map(|(level, ids)| (1..).zip(ids).map(move |(number, &id)| (id, format!("f{level}.{number}"))));
    let labels: FxHashMap<_, _> = labelled.collect();
    let name = |id| labels.get(&id).cloned().unwrap_or_else(|| projected.polynomial(id).to_string());
    let row = |id| {
        let polynomial = projected.polynomial(id).to_string();
        budget::charge(2 * polynomial.len());
        let origins =
            projected.set.origins[&id].iter().map(|&origin| ProjectedProblem::describe(origin, &name));
        Row { label: name(id), polynomial, origins: origins.collect() }
    };
    levels.iter().map(|ids| ids.iter().copied().map(row).collect()).collect()
}

pub fn summary(projection: &Projection, out: &mut dyn Write) -> Result<()> {
    super::summary::method(projection, out)?;
    for (level, rows) in rows(&projection.0).iter().enumerate().rev() {
        writeln!(out, "level {} ({}): {} factors", level + 1, projection.0.variables[level], rows.len())?;
        for Row { label, polynomial, origins } in rows {
            let more =
                if origins.len() > 4 { format!(" and {} more", origins.len() - 4) } else { String::new() };
            writeln!(
                out,
                "  {label} = {polynomial}    # from {}{more}",
                joined(origins.iter().take(4), ", ")
            )?;
        }
    }
    Ok(writeln!(out, "sotd: {}\nndrr: {}", projection.sotd()?, projection.ndrr()?)?)
}

pub fn json(projection: &Projection, out: &mut dyn Write) -> Result<()> {
    let all = json!({
        "format": 1,
        "variables": projection.variables(),
        "invariance": projection.invariance(),
        "projection": projection.operator(),
        "notes": projection.notes(),
        "sotd": projection.sotd()?,
        "ndrr": projection.ndrr()?,
        "levels": rows(&projection.0),
    });
    Ok(writeln!(out, "{all:#}")?)
}

/// One Maple list of all factors, those of the last level first.
pub fn list(projection: &Projection, out: &mut dyn Write) -> Result<()> {
    let ids = (1..=projection.0.variables.len()).rev().flat_map(|level| projection.0.factors(level));
    Ok(writeln!(out, "[{}]", joined(ids.map(|id| projection.0.polynomial(id)), ", "))?)
}
