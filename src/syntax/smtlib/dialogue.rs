//! An SMT-LIB 2.6 solver that replies to each command as it is read.

use std::io::{BufRead, Write};

use super::auxiliary::{Auxiliaries, Bounds};
use super::check::{Outcome, Refutation, check};
use super::commands::{Action, Assertion, Reader, Reply};
use super::expressions::{Expression, Expressions, Position};
use super::model::{Model, Query};
use super::objectives;
use super::settings::Settings;
use super::stream::next_command;
use crate::elimination::Question;
use crate::error::{Error, ErrorKind, Result};
use crate::formula::Name;
use crate::geometry::Optimum;
use crate::options::Options;
use crate::runtime;
use crate::solving::Context;
use crate::syntax::text::decode;

/// What the last check gave.
enum Last {
    Sat(Model, Vec<Optimum>),
    /// With the assumptions of the check.
    Unsat(Refutation, Vec<Assertion>),
    Unknown(Error),
}

struct Dialogue<'a> {
    reader: Reader,
    context: Context,
    settings: Settings,
    options: &'a Options,
    last: Option<Last>,
    has_exited: bool,
}

/// Reads SMT-LIB 2.6 commands from `input` until `(exit)` or its end, and writes each reply to `output`
/// as soon as its command is read. Errors call the input `source`.
///
/// The limits in `options` hold for each command. A check that reaches one gives `unknown`. A bad command
/// gets `(error "...")` and changes nothing; the result is the number of those.
pub fn smt(
    mut input: impl BufRead + Send,
    source: &str,
    mut output: impl Write + Send,
    options: &Options,
) -> Result<usize> {
    let source = Name::from(source);
    // Commands are read on this one thread, which is never abandoned: a reply always tells what was done.
    runtime::on_own_thread(|| {
        let mut dialogue = Dialogue {
            reader: Reader::new(Auxiliaries::new(None)),
            context: Context::new(),
            settings: Settings::new(),
            options,
            last: None,
            has_exited: false,
        };
        let (mut position, mut errors) = (Position::default(), 0);
        while !dialogue.has_exited {
            let bytes = next_command(&mut input)?;
            if bytes.is_empty() {
                break;
            }
            let start = position;
            let text = decode(&bytes)
                .map_err(|_| start.error(&source, "the next command has a NUL character, and is not text"));
            position = start.after(text.as_deref().unwrap_or(&String::from_utf8_lossy(&bytes)));
            let reply = text.and_then(|text| dialogue.reply(text, &source, start)).unwrap_or_else(|error| {
                errors += 1;
                format!("(error {})\n", quoted(&error.to_string()))
            });
            output.write_all(reply.as_bytes())?;
            output.flush()?;
        }
        Ok(errors)
    })
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\"").replace('\n', " "))
}

impl Dialogue<'_> {
    fn reply(&mut self, text: String, source: &Name, start: Position) -> Result<String> {
        let options = self.settings.options(self.options)?;
        let limits = || self.options.limits();
        let expressions = runtime::inline_under(limits, || Expressions::read(text, source.clone(), start))?;
        let Some(command) = expressions.outermost().next() else { return Ok(String::new()) };
        self.reader.terms.allow(command, true);
        let was_printing = self.settings.is_on(":print-success");
        let reply = match runtime::inline_under(limits, || self.reader.command(command))? {
            Action::Changed => {
                if command.head().is_some_and(|head| head.text() == "reset") {
                    (self.context, self.settings) = (Context::new(), Settings::new());
                }
                String::new()
            }
            Action::Check(assumptions) => self.check(assumptions, &options)?.to_owned() + "\n",
            Action::Query(query) => self.query(command, query, &options)?,
            Action::Eliminate(question, shape) => eliminate(&question, shape, &options)?,
            Action::Other => self.other(command, &options)?,
        };
        let printing = was_printing || self.settings.is_on(":print-success");
        Ok(if reply.is_empty() && printing { "success\n".into() } else { reply })
    }

    fn check(&mut self, assumptions: Vec<Assertion>, options: &Options) -> Result<&'static str> {
        self.last = None;
        let (reader, auxiliary) = (&self.reader, self.reader.terms.auxiliaries.outermost());
        let asserted = reader.assertions.iter().chain(&assumptions);
        let members: Vec<Bounds> = asserted
            .clone()
            .map(|own| &own.bounds)
            .chain(auxiliary.iter().map(|own| &own.definition))
            .cloned()
            .collect();
        let goals = match reader.objectives.is_empty() {
            true => None,
            false => Some((runtime::inline(|| reader.question(asserted))?, reader.objectives.clone())),
        };
        let (last, answer) = match check(&self.context, members, goals, options) {
            Ok(Outcome::Sat(witness, optima)) => {
                (Last::Sat(Model::new(&witness, auxiliary.len()), optima), "sat")
            }
            Ok(Outcome::Unsat(refutation)) => (Last::Unsat(refutation, assumptions), "unsat"),
            Err(error) if error.kind() == ErrorKind::Internal => return Err(error),
            Err(error) => (Last::Unknown(error), "unknown"),
        };
        self.last = Some(last);
        Ok(answer)
    }

    fn query(&mut self, command: Expression, query: Query, options: &Options) -> Result<String> {
        let (Some(Last::Sat(model, optima)), style) = (&mut self.last, self.settings.style()) else {
            return command.fail("there is no model: the last check did not give `sat`");
        };
        if matches!(query, Query::Objectives) {
            return runtime::inline(|| objectives::reply(&self.reader.objectives, optima, style));
        }
        let declared = self.reader.declared().filter(|_| matches!(query, Query::Model));
        let declared: Vec<_> = declared.map(|(name, boolean)| (name.clone(), boolean)).collect();
        let auxiliary = self.reader.terms.auxiliaries.outermost();
        runtime::inline_under(|| options.limits(), || model.reply(&query, &declared, auxiliary, style))
    }

    /// The assertions with names, or else the assumptions, that contradict the rest.
    fn core(&self, command: Expression, named: bool, options: &Options) -> Result<String> {
        let Some(Last::Unsat(refutation, assumptions)) =
            self.last.as_ref().filter(|_| self.reader.is_checked())
        else {
            return command.fail("there is no refutation: the last check did not give `unsat`");
        };
        let asserted = self.reader.assertions.len();
        let all: Vec<&Assertion> = self.reader.assertions.iter().chain(assumptions).collect();
        let optional =
            (0..all.len()).filter(|&place| place >= asserted || (named && all[place].name.is_some()));
        let word = |place: usize| match &all[place].name {
            Some(name) => super::symbol(name).map(String::from),
            None => Ok(all[place].term.get().text().into()),
        };
        let subset = refutation.subset(&self.context, optional.collect(), options)?;
        Ok(format!("({})\n", subset.into_iter().map(word).collect::<Result<Vec<_>>>()?.join(" ")))
    }

    fn other(&mut self, command: Expression, options: &Options) -> Result<String> {
        let items = command.list().unwrap_or_default();
        let supported = |reply: Option<String>| reply.unwrap_or_else(|| "unsupported".into()) + "\n";
        Ok(match (items[0].text(), &items[1..]) {
            ("echo", [text]) if text.text().starts_with('"') => format!("{}\n", text.text()),
            ("echo", [other]) => return other.expected("a string"),
            ("exit", []) => {
                self.has_exited = true;
                String::new()
            }
            ("set-info", [_, ..]) | ("set-logic", [_]) => String::new(),
            ("set-option", &[name, value]) => {
                if name.text().starts_with(":global-decl") && ["true", "false"].contains(&value.text()) {
                    name.locate(self.reader.set_global(value.text() == "true"))?;
                }
                if self.settings.set(name.text(), value)? { String::new() } else { supported(None) }
            }
            ("get-option", [name]) => supported(self.settings.get(name.text()).map(String::from)),
            ("get-info", [name]) => {
                supported(self.info(*name)?.map(|value| format!("({} {value})", name.text())))
            }
            ("get-assertions", []) => {
                let terms: Vec<_> = self.reader.assertions.iter().map(|own| own.term.get().text()).collect();
                format!("({})\n", terms.join("\n "))
            }
            ("get-unsat-core", []) => self.core(command, true, options)?,
            ("get-unsat-assumptions", []) => self.core(command, false, options)?,
            ("get-proof", []) => supported(None),
            (name, arguments) => {
                return command.fail(format!("`{name}` does not take {} arguments", arguments.len()));
            }
        })
    }

    fn info(&self, name: Expression) -> Result<Option<String>> {
        Ok(Some(match (name.text(), &self.last) {
            (":name", _) => quoted("cylcad"),
            (":version", _) => quoted(env!("CARGO_PKG_VERSION")),
            (":authors", _) => quoted("the cylcad project"),
            (":error-behavior", _) => "continued-execution".into(),
            (":assertion-stack-levels", _) => self.reader.levels().to_string(),
            (":reason-unknown", Some(Last::Unknown(reason))) => match reason.kind() {
                ErrorKind::MemoryLimit => "memout".into(),
                _ => quoted(&reason.to_string()),
            },
            (":reason-unknown", _) => return name.fail("the last check did not give `unknown`"),
            _ => return Ok(None),
        }))
    }
}

fn eliminate(question: &Question, shape: Reply, options: &Options) -> Result<String> {
    let text = question.answer_text(&question.eliminate(options)?, "smtlib", options)?;
    Ok(match (shape, &*text) {
        (Reply::Term, _) => text + "\n",
        (Reply::Goals, "true") => "(goals\n(goal\n  :precision precise :depth 1)\n)\n".into(),
        (Reply::Goals, _) => format!("(goals\n(goal\n  {text}\n  :precision precise :depth 1)\n)\n"),
    })
}
