//! The verbs `decompose`, `project` and `locate`.

use std::io::Write;
use std::path::PathBuf;

use cylcad::Result;

use crate::invocation::Invocation;

#[derive(clap::Args)]
pub struct DecomposeArgs {
    /// How to print the cells
    #[arg(long, default_value = "summary", value_parser = ["summary", "json", "csv", "list", "listwithrep", "rootof", "piecewise", "saved"])]
    format: String,
    /// Also save the decomposition to this file, which `decompose`, `locate` and `plot` can then read
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
}

pub fn decompose(arguments: DecomposeArgs, invocation: &mut Invocation) -> Result<()> {
    let (decomposition, options) = (invocation.decomposition()?, &invocation.options);
    if let Some(path) = arguments.save {
        invocation.saving.write(&path, |file| decomposition.write("saved", file, options))?;
    }
    decomposition.write(&arguments.format, invocation.out()?, options)?;
    // The process is about to end, which frees millions of values faster.
    std::mem::forget(decomposition);
    Ok(())
}

#[derive(clap::Args)]
pub struct ProjectArgs {
    /// How to print the factors
    #[arg(long, default_value = "summary", value_parser = ["summary", "json", "list", "saved"])]
    format: String,
    /// Also save the projection to this file, which `decompose` can then lift
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
}

pub fn project(arguments: ProjectArgs, invocation: &mut Invocation) -> Result<()> {
    let (projection, options) = (invocation.projection()?, &invocation.options);
    if let Some(path) = arguments.save {
        invocation.saving.write(&path, |file| projection.write("saved", file, options))?;
    }
    projection.write(&arguments.format, invocation.out()?, options).map(drop)
}

#[derive(clap::Args)]
pub struct LocateArgs {
    /// The point, as x=1/2,y=3; give the flag again for more points
    #[arg(long, required = true, allow_hyphen_values = true)]
    point: Vec<String>,
    /// How to print the cell
    #[arg(long, default_value = "summary", value_parser = ["summary", "json", "list", "listwithrep", "rootof"])]
    format: String,
}

pub fn locate(arguments: LocateArgs, invocation: &mut Invocation) -> Result<()> {
    let (decomposition, mut out) = (invocation.decomposition()?, invocation.out()?);
    for point in &arguments.point {
        let text = decomposition.locate(&[point])?.text(&arguments.format, &invocation.options)?;
        writeln!(out, "{}", text.trim_end())?;
    }
    Ok(())
}
