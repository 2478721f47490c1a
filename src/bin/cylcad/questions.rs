//! The verbs `solve` and `eliminate`.

use cylcad::Result;

use crate::invocation::Invocation;

#[derive(clap::Args)]
pub struct SolveArgs {}

/// At a limit this returns the error, and `main` prints `unknown`.
pub fn solve(_: SolveArgs, _: &mut Invocation) -> Result<()> {
    Err(std::io::Error::other("this verb is not available").into())
}

#[derive(clap::Args)]
pub struct EliminateArgs {}

pub fn eliminate(_: EliminateArgs, _: &mut Invocation) -> Result<()> {
    Err(std::io::Error::other("this verb is not available").into())
}
