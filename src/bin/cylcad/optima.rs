//! The verbs `minimize` and `maximize`.

use std::io::Write;

use cylcad::{Optimization, Question, Result, Term};

use crate::invocation::Invocation;
use crate::questions::Input;

#[derive(clap::Args)]
pub struct Args {
    /// The term whose best value is sought, such as x+y or a/(b+c)
    #[arg(long, value_name = "TERM", allow_hyphen_values = true)]
    objective: String,
    /// Give the optimum as a function of these variables, as a,b
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    parameters: Vec<String>,
    /// How to print the optimum
    #[arg(long, default_value = "text", value_parser = ["text", "json", "maple"])]
    format: String,
    #[command(flatten)]
    input: Input,
}

pub fn minimize(arguments: Args, invocation: &mut Invocation) -> Result<()> {
    run(Optimization::minimize, arguments, invocation)
}

pub fn maximize(arguments: Args, invocation: &mut Invocation) -> Result<()> {
    run(Optimization::maximize, arguments, invocation)
}

fn run(
    goal: fn(&Question, &Term) -> Optimization,
    arguments: Args,
    invocation: &mut Invocation,
) -> Result<()> {
    let Args { objective, parameters, format, input } = arguments;
    let (search, options) =
        (goal(input.read(invocation)?.question()?, &objective.parse()?), &invocation.options);
    let text = if parameters.is_empty() {
        let (known, own) = (search.clone(), format.clone());
        invocation
            .at_limit
            .set(move |limit| known.or_unknown(Err(limit))?.text(&own, &cylcad::Options::new()));
        let optimum = search.run(options)?;
        optimum.limit.clone().map_or_else(|| optimum.text(&format, options), Err)?
    } else {
        let names: Vec<&str> = parameters.iter().map(|name| name.trim()).collect();
        search.with_parameters(&names, options)?.text(&format, options)?
    };
    Ok(invocation.out()?.write_all(text.as_bytes())?)
}
