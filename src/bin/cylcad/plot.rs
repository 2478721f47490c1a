//! The verb `plot`.

use std::io::Write;

use cylcad::Result;

use crate::invocation::Invocation;

#[derive(clap::Args)]
pub struct Args {
    /// What to show, as -2..2,-1..3 or y=0..1/2 [default: all that matters]
    #[arg(long, allow_hyphen_values = true)]
    window: Option<String>,
}

pub fn run(arguments: Args, invocation: &mut Invocation) -> Result<()> {
    let picture = invocation.decomposition()?.svg(arguments.window.as_deref(), &invocation.options)?;
    Ok(invocation.out()?.write_all(picture.as_bytes())?)
}
