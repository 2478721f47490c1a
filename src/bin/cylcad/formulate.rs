//! The verb `formulate`.

use cylcad::Result;

use crate::invocation::Invocation;

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args, _: &mut Invocation) -> Result<()> {
    Err(std::io::Error::other("this verb is not available").into())
}
