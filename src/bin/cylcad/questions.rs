//! The verbs `solve` and `eliminate`.

use std::io::Write;

use cylcad::{Question, Result, Script, Solution};

use crate::invocation::Invocation;

#[derive(clap::Args)]
pub struct Input {
    /// The syntax of the input; auto goes by the extension, or else by the content
    #[arg(long, default_value = "auto", value_parser = ["auto", "cad", "smtlib", "qepcad"])]
    input_format: String,
}

impl Input {
    pub fn read(&self, invocation: &Invocation) -> Result<Script> {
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
    /// List all solutions, or say that there are infinitely many
    #[arg(long)]
    all: bool,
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
        let (format, options) = (&*arguments.format, &invocation.options);
        let text = if question.is_elimination() {
            let syntax = if format == "maple" { format } else { "smtlib" };
            question.answer_text(&question.eliminate(options)?, syntax, options)? + "\n"
        } else if arguments.all {
            Solution::list_text(question.solutions(options)?.as_deref(), format, options)?
        } else {
            let solution = question.solve(options)?;
            match solution.limit() {
                Some(limit) if limit.is_limit() => return Err(limit.clone()),
                Some(reason) => _ = writeln!(std::io::stderr(), "cylcad: {reason}"),
                None => {}
            }
            solution.text(format, options)?
        };
        out.write_all(text.as_bytes())?;
    }
    Ok(())
}

#[derive(clap::Args)]
pub struct EliminateArgs {
    /// The syntax of the answer; solved is infix with --solved, and json gives the solved form's structure
    #[arg(long, default_value = "infix", value_parser = ["infix", "maple", "smtlib", "qepcad", "solved", "json"])]
    format: String,
    /// Bound each free variable by indexed roots of polynomials in the earlier ones
    #[arg(long)]
    cylindrical: bool,
    /// Solve for each free variable in terms of the earlier ones, as a textbook does: 1 <= x <= 3
    #[arg(long, conflicts_with = "cylindrical")]
    solved: bool,
    #[command(flatten)]
    input: Input,
}

pub fn eliminate(arguments: EliminateArgs, invocation: &mut Invocation) -> Result<()> {
    let (script, options) = (arguments.input.read(invocation)?, &invocation.options);
    let (questions, format) = (script.questions()?, &*arguments.format);
    // A script with commands for elimination asks those alone.
    let has_commands = questions.iter().any(Question::is_elimination);
    for question in questions.iter().filter(|question| question.is_elimination() == has_commands) {
        let text = match format {
            "solved" => question.solved_form(options)?.text("infix", options)?,
            _ if arguments.solved || format == "json" => {
                question.solved_form(options)?.text(format, options)?
            }
            _ if arguments.cylindrical => question.eliminate_cylindrical(options)?.text(format, options)?,
            _ => question.answer_text(&question.eliminate(options)?, format, options)?,
        };
        invocation.out()?.write_all((text + "\n").as_bytes())?;
    }
    Ok(())
}
