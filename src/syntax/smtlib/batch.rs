//! A whole script, as one question for each check and for each elimination.

use std::sync::Arc;

use super::auxiliary::{Auxiliaries, Auxiliary};
use super::commands::{Action, Reader};
use super::expressions::{Expressions, Position};
use super::model::{Model, Query, Variable};
use super::objectives::{self, Objective, optimise};
use super::settings::Settings;
use super::write::Style;
use crate::elimination::{Question, Request};
use crate::error::Result;
use crate::runtime::budget;
use crate::solving::Value;
use crate::syntax::script::Contents;
use crate::syntax::text::error_at;

/// The queries that follow one check.
#[derive(Default)]
struct Queries {
    all: Vec<(Query, Style)>,
    declared: Vec<Variable>,
    /// Those of the check, and then those of the queries.
    auxiliary: Vec<Auxiliary>,
    of_check: usize,
    objectives: Vec<Objective>,
}

impl Queries {
    fn add(&mut self, query: Query, style: Style, reader: &Reader) {
        let auxiliary = &reader.terms.auxiliaries.outermost()[self.auxiliary.len()..];
        if self.all.is_empty() {
            self.declared = reader.declared().map(|(name, boolean)| (name.clone(), boolean)).collect();
            budget::charge(24 * self.declared.len());
        }
        budget::charge(size_of_val(auxiliary));
        self.auxiliary.extend_from_slice(auxiliary);
        self.all.push((query, style));
    }

    /// Hands the queries and the objectives, if there are any, to the last of `questions`.
    fn close(self, questions: &mut [Question]) {
        if let Some(last) =
            questions.last_mut().filter(|_| !self.all.is_empty() || !self.objectives.is_empty())
        {
            last.request = Some(Arc::new(self));
        }
    }
}

impl Request for Queries {
    fn response(&self, question: &Question, witness: &mut Vec<Value>) -> Result<Option<String>> {
        let optima = match self.objectives.is_empty() {
            true => Vec::new(),
            false => optimise(question, &self.objectives, witness)?,
        };
        let mut model = Model::new(witness, self.of_check);
        let reply = |(query, style): &(Query, Style)| match query {
            Query::Objectives => objectives::reply(&self.objectives, &optima, *style),
            _ => model.reply(query, &self.declared, &self.auxiliary, *style),
        };
        (!self.all.is_empty()).then(|| self.all.iter().map(reply).collect()).transpose()
    }
}

pub(in crate::syntax) fn read(text: &str, source: &str) -> Result<Contents> {
    let expressions = Expressions::read(text.into(), source.into(), Position::default())?;
    if expressions.outermost().next().is_none() {
        return Err(error_at(source, text, text.len(), "expected a command, found the end of the input"));
    }
    let mut reader = Reader::new(Auxiliaries::new(Some(expressions.numbered_symbols())));
    let (mut questions, mut queries, mut passed) = (Vec::new(), Queries::default(), Vec::new());
    let mut settings = Settings::new();
    for command in expressions.outermost() {
        let name = command.head().map_or("", |head| head.text());
        reader.terms.allow(command, false);
        let action = if name == "get-assignment" { Action::Other } else { reader.command(command)? };
        match action {
            Action::Changed => {}
            Action::Check(assumptions) => {
                std::mem::take(&mut queries).close(&mut questions);
                questions
                    .push(command.locate(reader.question(assumptions.iter().chain(&reader.assertions)))?);
                queries.of_check = reader.terms.auxiliaries.outermost().len();
                queries.objectives.clone_from(&reader.objectives);
            }
            Action::Query(query) => queries.add(query, settings.style(), &reader),
            Action::Eliminate(question, _) => {
                std::mem::take(&mut queries).close(&mut questions);
                questions.push(Question { is_elimination: true, ..*question });
            }
            Action::Other if name == "set-option" => {
                if let Some([_, option, value]) = command.list().as_deref() {
                    if option.text().starts_with(":global-decl") {
                        option.locate(reader.set_global(value.text() == "true"))?;
                    } else if option.text().starts_with(":pp.decimal") {
                        settings.set(option.text(), *value)?;
                    }
                }
            }
            Action::Other if name.starts_with("set-") || name == "exit" || passed.contains(&name) => {}
            Action::Other => passed.push(name),
        }
    }
    queries.close(&mut questions);
    if questions.is_empty() {
        questions.push(reader.question(reader.assertions.iter())?);
    }
    let note = format!("only `cylcad smt` answers these commands, which were skipped: {}", passed.join(", "));
    Ok(Contents { questions, order: None, notes: if passed.is_empty() { Vec::new() } else { vec![note] } })
}
