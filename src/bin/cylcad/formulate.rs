//! The verb `formulate`.

use std::io::Write;

use cylcad::Result;

use crate::invocation::Invocation;

#[derive(clap::Args)]
pub struct Args {
    /// How to print the formulations
    #[arg(long, default_value = "summary", value_parser = ["summary", "json"])]
    format: String,
    /// List the formulations without measuring them
    #[arg(long)]
    list: bool,
}

pub fn run(arguments: Args, invocation: &mut Invocation) -> Result<()> {
    let work = if arguments.list { cylcad::formulations } else { cylcad::formulate };
    let ranking = work(&invocation.problem()?, &invocation.options)?;
    let text = if arguments.format == "json" { ranking.json() + "\n" } else { ranking.to_string() };
    Ok(invocation.out()?.write_all(text.as_bytes())?)
}
