//! A file of any of the formats that hold problems, and how its format is told.

use std::sync::Arc;

use super::text::{decode, require_short};
use super::{cad, qepcad, smtlib};
use crate::elimination::Question;
use crate::error::{Error, Result};
use crate::formula::{Formula, Item, Kind, Name, Problem, Quantifier};
use crate::options::{Options, one_of};
use crate::runtime::{self, budget};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Cad,
    Smtlib,
    Qepcad,
}

impl Format {
    fn named(name: &str) -> Option<Self> {
        let smtlib = ["smtlib", "smt2", "smt"].map(|name| (name, Self::Smtlib));
        one_of(name, &[("cad", Self::Cad), ("infix", Self::Cad), ("qepcad", Self::Qepcad)])
            .or(one_of(name, &smtlib))
    }

    fn of(text: &str, source: &str) -> Self {
        source.rsplit_once('.').and_then(|(_, extension)| Self::named(extension)).unwrap_or_else(|| {
            match () {
                () if smtlib::recognises(text) => Self::Smtlib,
                () if qepcad::recognises(text) => Self::Qepcad,
                () => Self::Cad,
            }
        })
    }
}

/// What the readers of SMT-LIB and QEPCAD give.
pub(super) struct Contents {
    /// At least one.
    pub questions: Vec<Question>,
    /// All variables, base first, if the file orders them.
    pub order: Option<Arc<[Name]>>,
    pub notes: Vec<String>,
}

/// A `.cad` file, an SMT-LIB 2 script or a QEPCAD B script. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Script(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    format: Format,
    problem: Problem,
    /// A `.cad` file with polynomials among its items asks none.
    questions: Result<Vec<Question>>,
    notes: Vec<String>,
}

impl Script {
    /// Reads a file from its bytes, under the limits in `options`. Errors call it `source`. The
    /// extension of `source` gives the format (`.cad`, `.smt2`, `.qepcad`), or else the content does.
    pub fn read(bytes: &[u8], source: &str, options: &Options) -> Result<Self> {
        Self::read_as(bytes, source, "auto", options)
    }

    /// As [`Self::read`], in the format `cad`, `smtlib`, `qepcad` or `auto`.
    pub fn read_as(bytes: &[u8], source: &str, format: &str, options: &Options) -> Result<Self> {
        let named = Format::named(format);
        if named.is_none() && format != "auto" {
            return Err(Error::invalid(format!(
                "there is no input format `{format}`; there are auto, cad, smtlib and qepcad"
            )));
        }
        require_short(bytes.len())?;
        let (bytes, source) = (bytes.to_vec(), source.to_string());
        let read = move || {
            budget::phase("reading");
            let text = decode(&bytes)?;
            Self::parse(&text, &source, named.unwrap_or_else(|| Format::of(&text, &source)))
        };
        runtime::run(|| options.limits(), read)
    }

    fn parse(text: &str, source: &str, format: Format) -> Result<Self> {
        let Contents { questions, order, notes } = match format {
            Format::Smtlib => smtlib::read(text, source)?,
            Format::Qepcad => qepcad::read(text, source)?,
            Format::Cad => {
                let problem = cad::problem(text, source)?;
                let questions = Question::from_problem(&problem).map(|question| vec![question]);
                return Ok(Self(Arc::new(Parts { format, problem, questions, notes: Vec::new() })));
            }
        };
        let last = questions.last().expect("a question");
        let formula = Formula::quantified(Quantifier::Exists, last.auxiliary.clone(), last.body.clone())?;
        let items = [formula].into_iter().chain(last.assumption.clone()).map(Item::Formula).collect();
        Ok(Self(Arc::new(Parts {
            format,
            problem: Problem { order, items },
            questions: Ok(questions),
            notes,
        })))
    }

    /// `cad`, `smtlib` or `qepcad`.
    pub fn format(&self) -> &'static str {
        ["cad", "smtlib", "qepcad"][self.0.format as usize]
    }

    /// What was passed over in reading, a sentence each.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// The questions: one for each `check-sat` of an SMT-LIB script, and otherwise just one. The
    /// items of a `.cad` file mean their conjunction, so it is an error if one is a polynomial.
    pub fn questions(&self) -> Result<&[Question]> {
        self.0.questions.as_deref().map_err(Error::clone)
    }

    /// The last of the [`Self::questions`].
    pub fn question(&self) -> Result<&Question> {
        Ok(self.questions()?.last().expect("a question"))
    }

    /// The problem to decompose: a `.cad` file as it is, and of another file the last question's
    /// formula and assumption. The quantifiers that the formula starts with are left out, so this
    /// is not what to solve: use [`Self::question`] for that.
    pub fn problem(&self) -> Problem {
        let mut problem = self.0.problem.clone();
        // A formula that is only a bound on the script's meaning keeps its quantifiers.
        while self.0.format != Format::Cad
            && self.question().is_ok_and(|question| question.weaker.is_none())
            && let Some(Item::Formula(formula)) = problem.items.first()
            && let Kind::Quantified(_, _, body) = formula.kind()
        {
            problem.items[0] = Item::Formula(body.clone());
        }
        problem
    }
}
