//! The commands of the Maple module, from their arguments as Maple prints them to a value that it parses.
//!
//! They keep ProjectionCAD's shapes. So a list of variables starts with the one that is projected first.

mod cad_generate_stack;
mod cells;
mod choices;
mod geometry;
mod keywords;
mod questions;
mod shapes;
mod subdecompositions;
mod term;

use keywords::{Call, in_maple_words};
use subdecompositions::{distribution, layered, on_variety};
use term::{Term, list};

use crate::error::{Error, Result};
use crate::geometry::{Optimization, Shape};
use crate::options::Options;
use crate::runtime::budget;

type Command = fn(&mut Call, &[Term]) -> Result<String>;

/// Each command with the names of its arguments, which come before any `keyword = value`.
const COMMANDS: &[(&str, &[&str], Command)] = &[
    ("CADFull", &["polys", "vars"], |call, given| cells::decomposition(call, &shapes::full(given)?)),
    ("CADProjection", &["polys", "vars"], |call, given| cells::factors(call, &shapes::full(given)?)),
    ("CADLifting", &["polys", "vars"], |call, given| cells::lifting(call, &shapes::full(given)?)),
    ("CADGenerateStack", &["cell", "polys", "vars"], cad_generate_stack::generate),
    ("ECCAD", &["input", "vars"], |call, given| cells::decomposition(call, &shapes::ec(given)?)),
    ("ECCADProjFactors", &["input", "vars"], |call, given| cells::factors(call, &shapes::ec(given)?)),
    ("ECCADProjOp", &["E", "A", "vars"], |call, given| cells::step(call, &shapes::ec_sets(given)?)),
    ("TTICAD", &["input", "vars"], |call, given| cells::decomposition(call, &shapes::tti(given)?)),
    ("TTICADProjFactors", &["input", "vars"], |call, given| cells::factors(call, &shapes::tti(given)?)),
    ("TTICADProjOp", &["E", "A", "t", "vars"], |call, given| cells::step(call, &shapes::tti_sets(given)?)),
    ("TTICADResCAD", &["input", "vars"], |call, given| cells::decomposition(call, &shapes::rescad(given)?)),
    ("TTICADResCADSet", &["input", "vars"], |call, given| cells::unprojected(call, &shapes::rescad(given)?)),
    ("ECCADFormulations", &["input"], |call, given| choices::all(call, shapes::ec(given)?)),
    ("TTICADQFFFormulations", &["input"], |call, given| choices::all(call, shapes::qff(given)?)),
    ("TTICADFormulations", &["input"], |call, given| choices::all(call, shapes::tti(given)?)),
    ("ECCADHeuristic", &["input", "vars"], |call, given| choices::best(call, &shapes::ec(given)?)),
    ("TTICADQFFHeuristic", &["input", "vars"], |call, given| choices::best(call, &shapes::qff(given)?)),
    ("TTICADHeuristic", &["input", "vars"], |call, given| choices::best(call, &shapes::tti(given)?)),
    ("VariableOrderings", &["vars"], choices::all_orders),
    ("VariableOrderingHeuristic", &["vars", "input"], choices::best_order),
    ("sotd", &["polys"], choices::sotd),
    ("ndrr", &["polys", "var"], choices::ndrr),
    ("LCAD", &["polys", "layers", "vars"], |call, given| layered(call, given, shapes::full)),
    ("LTTICAD", &["input", "layers", "vars"], |call, given| layered(call, given, shapes::tti)),
    ("LCADRecursive", &["polys", "vars", "terminating", "cad"], subdecompositions::next_layer),
    ("LCADDisplay", &["cad"], subdecompositions::display),
    ("MCAD", &["input", "vars"], |call, given| on_variety(call, given, shapes::ec)),
    ("MTTICAD", &["input", "vars"], |call, given| on_variety(call, given, shapes::tti)),
    ("LMCAD", &["input", "layers", "vars"], |call, given| on_variety(call, given, shapes::ec)),
    ("LMTTICAD", &["input", "layers", "vars"], |call, given| on_variety(call, given, shapes::tti)),
    ("MCADLiftOverLowCAD", &["cad", "f", "vars"], cad_generate_stack::onto_variety),
    ("CADDist", &["polys", "vars"], |call, given| distribution(call, &shapes::full(given)?, false)),
    ("CADNormDist", &["polys", "vars"], |call, given| distribution(call, &shapes::full(given)?, true)),
    ("TTICADDist", &["input", "vars"], |call, given| distribution(call, &shapes::tti(given)?, false)),
    ("TTICADNormDist", &["input", "vars"], |call, given| distribution(call, &shapes::tti(given)?, true)),
    ("CADFormula", &["formulae", "vars"], |call, given| {
        cells::decomposition(call, &shapes::formulae(given)?)
    }),
    ("CADTruthTable", &["formulae", "vars"], questions::truth_table),
    ("CADLocate", &["formulae", "vars", "point"], questions::locate),
    ("CADSolve", &["formula"], questions::solve),
    ("CADEliminate", &["formula"], questions::eliminate),
    ("CADSolveAll", &["formula"], questions::solutions),
    ("CADSolvedForm", &["formula", "vars"], questions::solved_form),
    ("CADMinimize", &["objective", "formula", "parameters"], |call, given| {
        geometry::optimum(call, given, Optimization::minimize)
    }),
    ("CADMaximize", &["objective", "formula", "parameters"], |call, given| {
        geometry::optimum(call, given, Optimization::maximize)
    }),
    ("CADShape", &["formula", "vars"], geometry::properties),
    ("CADClosure", &["formula", "vars"], |call, given| geometry::related(call, given, Shape::closure)),
    ("CADInterior", &["formula", "vars"], |call, given| geometry::related(call, given, Shape::interior)),
    ("CADBoundary", &["formula", "vars"], |call, given| geometry::related(call, given, Shape::boundary)),
    ("CADComponents", &["formula", "vars"], geometry::components),
    ("CADConnect", &["formula", "vars", "start", "goal"], geometry::connect),
    ("CADAdjacency", &["formulae", "vars"], geometry::adjacency),
];

/// Maple skips `finally` at a stop or a `timelimit`, so its job may never be freed. It waits in steps of 50 ms.
const PATIENCE: std::time::Duration = std::time::Duration::from_secs(3);

/// Runs `command` on a list of `arguments`, and gives `[value, [warning, ...]]`.
pub fn evaluate(command: &str, arguments: &str, options: &Options) -> Result<String> {
    budget::cancel_when_unattended(PATIENCE);
    let reply = budget::catch(|| reply(command, arguments, options));
    reply.map_err(|error| Error::new(error.kind(), in_maple_words(&error.to_string())))
}

fn reply(command: &str, arguments: &str, options: &Options) -> Result<String> {
    let Some((_, names, run)) = COMMANDS.iter().find(|(name, ..)| *name == command) else {
        return Err(Error::invalid(format!("there is no Maple command `{command}`")));
    };
    let arguments = Term::new(arguments)?.list("the arguments")?;
    let Some((given, keywords)) = arguments.split_at_checked(names.len()) else {
        return Err(Error::invalid(format!("{command} takes the arguments ({})", names.join(", "))));
    };
    let mut call = Call::new(keywords, options)?;
    let value = run(&mut call, given)?;
    let quoted =
        |text: &String| format!("\"{}\"", in_maple_words(text).replace('\\', "\\\\").replace('"', "\\\""));
    Ok(format!("[{value}, {}]", list(call.warnings.iter().map(quoted))).replace('\n', ""))
}
