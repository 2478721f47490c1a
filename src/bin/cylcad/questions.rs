//! The verbs `solve` and `eliminate`.

use std::io::Write;

use cylcad::{Result, Script};

use crate::invocation::Invocation;

#[derive(clap::Args)]
struct Input {
    /// The syntax of the input; auto goes by the extension, or else by the content
    #[arg(long, default_value = "auto", value_parser = ["auto", "cad", "smtlib", "qepcad"])]
    input_format: String,
}

impl Input {
    fn read(&self, invocation: &Invocation) -> Result<Script> {
        let source = invocation.source_name();
        let script = invocation.script(&self.input_format)?;
        for note in script.notes() {
            _ = writeln!(std::io::stderr(), "cylcad: {source}: {note}");
        }
        Ok(script)
    }
}

#[derive(clap::Args)]
pub struct SolveArgs {
    /// How to print the witness; auto is text, or what an SMT-LIB script asks for
    #[arg(long, default_value = "auto", value_parser = ["auto", "text", "json", "smtlib", "maple"])]
    format: String,
    #[command(flatten)]
    input: Input,
}

impl SolveArgs {
    /// What is printed when a limit is reached.
    pub fn unknown(&self) -> &'static str {
        match &*self.format {
            "json" => "{\"answer\":\"unknown\",\"format\":1,\"witness\":null}\n",
            _ => "unknown\n",
        }
    }
}

/// At a limit this returns the error, and `main` prints `unknown`.
pub fn solve(arguments: SolveArgs, invocation: &mut Invocation) -> Result<()> {
    let (script, mut out) = (arguments.input.read(invocation)?, invocation.out()?);
    for question in script.questions()? {
        let solution = question.solve(&invocation.options)?;
        if let Some(limit) = solution.limit() {
            return Err(limit.clone());
        }
        out.write_all(solution.text(&arguments.format, &invocation.options)?.as_bytes())?;
    }
    Ok(())
}

#[derive(clap::Args)]
pub struct EliminateArgs {
    /// The syntax of the answer
    #[arg(long, default_value = "infix", value_parser = ["infix", "maple", "smtlib", "qepcad"])]
    format: String,
    /// Bound each free variable by indexed roots of polynomials in the earlier ones
    #[arg(long)]
    cylindrical: bool,
    #[command(flatten)]
    input: Input,
}

pub fn eliminate(arguments: EliminateArgs, invocation: &mut Invocation) -> Result<()> {
    let (script, options) = (arguments.input.read(invocation)?, &invocation.options);
    for question in script.questions()? {
        let text = match arguments.cylindrical {
            true => question.eliminate_cylindrical(options)?.text(&arguments.format, options)?,
            false => question.answer_text(&question.eliminate(options)?, &arguments.format, options)?,
        };
        invocation.out()?.write_all((text + "\n").as_bytes())?;
    }
    Ok(())
}
