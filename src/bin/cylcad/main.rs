//! The `cylcad` command: arguments in, text and an exit status out.

mod cells;
mod flags;
mod formulate;
mod help;
mod invocation;
mod optima;
mod plot;
mod questions;
mod shapes;
mod smt;
mod supervise;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use cylcad::{ErrorKind, Result, StagedFile};

use invocation::{Common, Invocation};

const EXAMPLES: &str = "\
`cylcad VERB --help` gives a verb's options and an example.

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
    /// Print sat, unsat or unknown, and a witness
    Solve(With<questions::SolveArgs>),
    /// Print an equivalent formula without quantifiers
    Eliminate(With<questions::EliminateArgs>),
    /// Print the least value of a term where a formula holds
    Minimize(With<optima::Args>),
    /// Print the greatest value of a term where a formula holds
    Maximize(With<optima::Args>),
    /// Print the connected components of a set, or a path between two of its points
    Components(With<shapes::ComponentsArgs>),
    /// Print a set's dimension and whether it is bounded, open or closed; or its closure, interior or boundary
    Shape(With<shapes::ShapeArgs>),
    /// Act as an SMT-LIB 2.6 solver, which replies to each command as it is read
    Smt(smt::Args),
    /// Print a cylindrical algebraic decomposition
    Decompose(With<cells::DecomposeArgs>),
    /// Print the projection factors by level, with two measures of their size (sotd and ndrr)
    Project(With<cells::ProjectArgs>),
    /// Print the cell that holds a point
    Locate(With<cells::LocateArgs>),
    /// Print the pairs of cells that touch
    Adjacency(With<shapes::AdjacencyArgs>),
    /// Rank the ways to formulate a problem
    Formulate(With<formulate::Args>),
    /// Draw a decomposition of the line or the plane as SVG
    Plot(With<plot::Args>),
}

/// Runs a verb as one job, so that the limits cover reading and writing too.
/// `unknown` is the output at a limit, until the verb has a better one.
fn run<A: clap::Args + Send + 'static>(
    arguments: With<A>,
    verb: fn(A, &mut Invocation) -> Result<()>,
    unknown: &'static str,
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
    let (saving, at_limit) = (invocation.saving.clone(), invocation.at_limit.clone());
    if !unknown.is_empty() {
        at_limit.set(|_| Ok(unknown.into()));
    }
    let outcome = supervise::run(&options, move || verb(own, &mut invocation));
    saving.close();
    let answer =
        outcome.as_ref().err().filter(|error| error.is_limit()).and_then(|limit| at_limit.text(limit));
    out.write_all(answer.as_deref().unwrap_or_default().as_bytes())?;
    out.flush()?;
    staged.filter(|_| outcome.is_ok() || answer.is_some()).map_or(Ok(()), StagedFile::commit).and(outcome)
}

fn main() -> ExitCode {
    let mut command = help::tailored(Command::command());
    let matches = command.get_matches_mut();
    help::warnings(&matches).iter().for_each(|warning| _ = writeln!(std::io::stderr(), "cylcad: {warning}"));
    let parsed =
        Command::from_arg_matches(&matches).unwrap_or_else(|error| error.format(&mut command).exit());
    let outcome = match parsed.verb {
        Verb::Decompose(arguments) => run(arguments, cells::decompose, ""),
        Verb::Project(arguments) => run(arguments, cells::project, ""),
        Verb::Locate(arguments) => run(arguments, cells::locate, ""),
        Verb::Formulate(arguments) => run(arguments, formulate::run, ""),
        Verb::Solve(arguments) => {
            let unknown = arguments.own.unknown();
            run(arguments, questions::solve, unknown)
        }
        Verb::Eliminate(arguments) => run(arguments, questions::eliminate, ""),
        Verb::Minimize(arguments) => run(arguments, optima::minimize, ""),
        Verb::Maximize(arguments) => run(arguments, optima::maximize, ""),
        Verb::Components(arguments) => run(arguments, shapes::components, ""),
        Verb::Shape(arguments) => run(arguments, shapes::shape, ""),
        Verb::Adjacency(arguments) => run(arguments, shapes::adjacency, ""),
        Verb::Plot(arguments) => {
            plot::require_svg(arguments.common.output.as_deref()).and_then(|()| run(arguments, plot::run, ""))
        }
        Verb::Smt(arguments) => match smt::run(arguments) {
            Ok(1..) => return ExitCode::from(2),
            outcome => outcome.map(drop),
        },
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
