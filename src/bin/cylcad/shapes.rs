//! The verbs `components`, `shape` and `adjacency`.

use std::io::Write;

use cylcad::{Algebraic, Components, Result, Shape};
use serde_json::json;

use crate::invocation::Invocation;
use crate::questions::Input;

#[derive(clap::Args)]
pub struct Ends {
    /// The start of a path, as x=0,y=1/2
    #[arg(long, value_name = "POINT", requires = "to", allow_hyphen_values = true)]
    from: Option<String>,
    /// The goal of the path
    #[arg(long, value_name = "POINT", requires = "from", allow_hyphen_values = true)]
    to: Option<String>,
}

impl Ends {
    pub fn are_given(&self) -> bool {
        self.from.is_some()
    }

    pub fn points(&self, components: &Components) -> Result<Option<[Vec<Algebraic>; 2]>> {
        let both = self.from.as_ref().zip(self.to.as_ref());
        both.map(|(from, to)| Ok([components.point(from)?, components.point(to)?])).transpose()
    }
}

#[derive(clap::Args)]
pub struct ComponentsArgs {
    /// How to print the components
    #[arg(long, default_value = "text", value_parser = ["text", "json", "maple"])]
    format: String,
    /// Give each component's formula however long that takes
    #[arg(long)]
    formulae: bool,
    #[command(flatten)]
    ends: Ends,
    #[command(flatten)]
    input: Input,
}

pub fn components(arguments: ComponentsArgs, invocation: &mut Invocation) -> Result<()> {
    let ComponentsArgs { format, formulae, ends, input } = arguments;
    let options = &invocation.options;
    let components = Shape::new(input.read(invocation)?.question()?)?.components(options)?;
    let text = match ends.points(&components)? {
        Some([from, to]) => components.connection_text(&from, &to, &format, options)?,
        None => components.text(&format, formulae, options)?,
    };
    Ok(invocation.out()?.write_all(text.as_bytes())?)
}

#[derive(clap::Args)]
pub struct ShapeArgs {
    /// Print a formula for this set, in place of the properties
    #[arg(long, value_parser = ["closure", "interior", "boundary"])]
    formula: Option<String>,
    /// How to print the properties (text or json) or the formula
    #[arg(long, default_value = "text", value_parser = ["text", "json", "maple", "smtlib", "qepcad"])]
    format: String,
    #[command(flatten)]
    input: Input,
}

pub fn shape(arguments: ShapeArgs, invocation: &mut Invocation) -> Result<()> {
    let (shape, options) = (Shape::new(arguments.input.read(invocation)?.question()?)?, &invocation.options);
    let text = if let Some(name) = arguments.formula {
        let formula = match &*name {
            "closure" => shape.closure(options)?,
            "interior" => shape.interior(options)?,
            _ => shape.boundary(options)?,
        };
        match &*arguments.format {
            "json" => json!({"format": 1, "formula": formula.text("infix", options)?}).to_string(),
            "text" => formula.text("infix", options)?,
            syntax => formula.text(syntax, options)?,
        }
    } else {
        let (dimension, bounded) = (shape.dimension(options)?, shape.is_bounded(options)?);
        let (open, closed) = (shape.is_open(options)?, shape.is_closed(options)?);
        let word = |truth| if truth { "yes" } else { "no" };
        match &*arguments.format {
            "json" => json!({"format": 1, "dimension": dimension, "bounded": bounded, "open": open, "closed": closed}).to_string(),
            _ => format!("dimension: {dimension}\nbounded: {}\nopen: {}\nclosed: {}", word(bounded), word(open), word(closed)),
        }
    };
    Ok(writeln!(invocation.out()?, "{text}")?)
}

#[derive(clap::Args)]
pub struct AdjacencyArgs {
    /// How to print the pairs of indices
    #[arg(long, default_value = "text", value_parser = ["text", "json", "maple"])]
    format: String,
}

pub fn adjacency(arguments: AdjacencyArgs, invocation: &mut Invocation) -> Result<()> {
    let options = &invocation.options;
    let text = invocation.decomposition()?.adjacency(options)?.text(&arguments.format, options)?;
    Ok(invocation.out()?.write_all(text.as_bytes())?)
}
