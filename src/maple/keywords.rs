//! ProjectionCAD's `keyword = value` arguments, as options.

use super::term::Term;
use crate::error::{Error, Result};
use crate::options::{Options, boolean, one_of};

/// What `algorithm` says that an input is for.
#[derive(Clone, Copy)]
pub enum Algorithm {
    Full,
    Ec,
    Tti,
}

/// One call of a command: what its keywords said, and what it has to warn of.
pub struct Call {
    pub options: Options,
    pub output: Option<&'static str>,
    pub order_invariant: bool,
    pub see_all: bool,
    pub greedy: bool,
    /// Whether Brown's heuristic is applied again after each step of projection.
    pub brown_at_each_step: bool,
    pub algorithm: Option<Algorithm>,
    pub warnings: Vec<String>,
}

impl Call {
    pub fn new(keywords: &[Term], options: &Options) -> Result<Self> {
        let mut call = Self {
            options: options.clone(),
            output: None,
            order_invariant: false,
            see_all: false,
            greedy: false,
            brown_at_each_step: false,
            algorithm: None,
            warnings: Vec::new(),
        };
        for &keyword in keywords {
            // As everywhere in Maple, a keyword alone is true.
            let (name, value) = match keyword.sides("=") {
                Some([name, value]) => (word(name), value.leaves()?.into_iter().map(word).collect()),
                None if keyword.name().is_ok() => (word(keyword), vec!["true"]),
                None => return Err(keyword.is_not("keyword = value")),
            };
            call.set(name, &value.join(","))?;
        }
        Ok(call)
    }

    fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let truth = || boolean(value).ok_or_else(|| no_value(name, value, "true or false"));
        let (name, value) = match &*name.to_ascii_lowercase() {
            // Each layered CAD is projected afresh.
            "resetproj" => return truth().map(drop),
            // These chose among ways to estimate ndrr. Here it is always exact.
            "ndrroptions" | "ndrrto" | "naivedeg" => return Ok(()),
            "method" if ["full", "naive", "vary", "SFnaive", "unstated"].contains(&value) => return Ok(()),
            "heuristic" if ["BrownBasic", "BrownFull"].contains(&value) => {
                self.brown_at_each_step = value == "BrownFull";
                (name, "brown")
            }
            "method" => ("projection", value),
            "retcad" => ("level", if value == "0" { "all" } else { value }),
            "liftall" => ("lift-all", value),
            "splitting" => ("split", value),
            "wratio" => ("weights", value),
            "failure" => (
                "on-fail",
                choice(name, value, &[("warn", "fallback"), ("err", "error"), ("giveFAIL", "error")])?,
            ),
            "finalcad" => {
                return choice(name, value, &[("SI", false), ("OI", true)])
                    .map(|it| self.order_invariant = it);
            }
            "output" => {
                let shapes = ["list", "listwithrep", "rootof", "piecewise"].map(|shape| (shape, shape));
                return choice(name, value, &shapes).map(|shape| self.output = Some(shape));
            }
            "algorithm" => {
                let all =
                    [("CADFull", Algorithm::Full), ("ECCAD", Algorithm::Ec), ("TTICAD", Algorithm::Tti)];
                return choice(name, value, &all).map(|algorithm| self.algorithm = Some(algorithm));
            }
            "seeall" => return truth().map(|it| self.see_all = it),
            "greedy" => return truth().map(|it| self.greedy = it),
            "order" | "blocks" => return Err(Error::invalid("the order is given by the list of variables")),
            _ => (name, value),
        };
        self.options.set(name, value).map(drop)
    }
}

/// A message of the library's, with keywords in place of the command's flags.
pub fn in_maple_words(message: &str) -> String {
    let words = [
        ("--invariance sign", "finalCAD=SI"),
        ("--projection lazard", "method=Lazard"),
        ("--on-fail fallback", "failure=warn"),
        ("`level`", "`retcad`"),
        ("`projection`", "`method`"),
        ("`weights`", "`Wratio`"),
        ("`split`", "`splitting`"),
        ("`lift-all`", "`LiftAll`"),
        ("max-cells", "max_cells"),
        ("max-memory", "max_memory"),
    ];
    words.iter().fold(message.into(), |message: String, (flag, keyword)| message.replace(flag, keyword))
}

/// A name or a string without its quotes, and without the module that a name may be printed with.
fn word(term: Term<'_>) -> &str {
    term.text().rsplit(":-").next().unwrap_or_default().trim_matches(['"', '`', '\''])
}

fn no_value(name: &str, value: &str, takes: &str) -> Error {
    Error::invalid(format!("`{value}` is no value for `{name}`, which takes {takes}"))
}

fn choice<T: Clone>(name: &str, value: &str, choices: &[(&str, T)]) -> Result<T> {
    let words = || choices.iter().map(|(word, _)| *word).collect::<Vec<_>>().join(", ");
    one_of(value, choices).ok_or_else(|| no_value(name, value, &words()))
}
