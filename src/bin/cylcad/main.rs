//! The `cylcad` command: arguments in, text and an exit status out.

mod cells;
mod flags;
mod formulate;
mod invocation;
mod plot;
mod questions;
mod supervise;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use cylcad::{ErrorKind, Result, StagedFile};

use invocation::{Common, Invocation};

const EXAMPLES: &str = "\
Examples:
  cylcad decompose examples/phi2.cad
  echo 'order x < y; x^2+y^2-4 = 0 and x*y < 1' | cylcad decompose - --format json
  cylcad locate examples/phi2.cad --point x=1/2,y=3
  cylcad plot examples/phi2.cad --output phi2.svg
  cylcad solve problem.smt2 --timeout 10
  echo 'exists(x, a*x^2+b*x+c = 0)' | cylcad eliminate -

Exit status: 0 done, 1 internal error, 2 bad input or usage, 3 not well oriented,
4 a limit was reached, 130 interrupted.";

/// Exact cylindrical algebraic decomposition.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Command {
    #[command(subcommand)]
    verb: Verb,
}

#[derive(clap::Args)]
struct With<A: clap::Args> {
    #[command(flatten)]
    own: A,
    #[command(flatten)]
    common: Common,
}

#[derive(Subcommand)]
enum Verb {
    /// Print a cylindrical algebraic decomposition
    Decompose(With<cells::DecomposeArgs>),
    /// Print the projection factors by level, with sotd and ndrr
    Project(With<cells::ProjectArgs>),
    /// Print the cell that holds a rational point
    Locate(With<cells::LocateArgs>),
    /// Rank the ways to formulate a problem
    Formulate(With<formulate::Args>),
    /// Print sat, unsat or unknown, and a witness
    Solve(With<questions::SolveArgs>),
    /// Print an equivalent formula without quantifiers
    Eliminate(With<questions::EliminateArgs>),
    /// Draw a decomposition of the line or the plane as SVG
    Plot(With<plot::Args>),
}

/// Runs a verb as one job, so that the limits cover reading and writing too.
/// `at_limit` is the output of a verb that has an answer for that case.
fn run<A: clap::Args + Send + 'static>(
    arguments: With<A>,
    verb: fn(A, &mut Invocation) -> Result<()>,
    at_limit: &str,
) -> Result<()> {
    let With { own, common } = arguments;
    let staged = common
        .output
        .as_ref()
        .filter(|path| !["-", "/dev/stdout"].iter().any(|name| path.as_os_str() == *name))
        .map(StagedFile::create)
        .transpose()?;
    let mut invocation = Invocation::new(common, staged.as_ref())?;
    let (options, mut out) = (invocation.options.clone(), invocation.out()?);
    let saving = invocation.saving.clone();
    let outcome = supervise::run(&options, move || verb(own, &mut invocation));
    saving.close();
    let answered = !at_limit.is_empty() && outcome.as_ref().is_err_and(cylcad::Error::is_limit);
    if answered {
        out.write_all(at_limit.as_bytes())?;
    }
    out.flush()?;
    staged.filter(|_| outcome.is_ok() || answered).map_or(Ok(()), StagedFile::commit).and(outcome)
}

fn main() -> ExitCode {
    let outcome = match Command::parse().verb {
        Verb::Decompose(arguments) => run(arguments, cells::decompose, ""),
        Verb::Project(arguments) => run(arguments, cells::project, ""),
        Verb::Locate(arguments) => run(arguments, cells::locate, ""),
        Verb::Formulate(arguments) => run(arguments, formulate::run, ""),
        Verb::Solve(arguments) => {
            let unknown = arguments.own.unknown();
            run(arguments, questions::solve, unknown)
        }
        Verb::Eliminate(arguments) => run(arguments, questions::eliminate, ""),
        Verb::Plot(arguments) => run(arguments, plot::run, ""),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    // The reader has taken all that it wants.
    if invocation::pipe_was_closed() {
        return ExitCode::SUCCESS;
    }
    _ = writeln!(std::io::stderr(), "cylcad: {error}");
    ExitCode::from(match error.kind() {
        ErrorKind::Internal => 1,
        ErrorKind::NotWellOriented => 3,
        ErrorKind::Cancelled => 130,
        _ if error.is_limit() => 4,
        _ => 2,
    })
}
