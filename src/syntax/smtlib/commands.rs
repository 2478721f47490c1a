//! The commands that declare, assert, push and pop, and what the others ask for.

use std::sync::Arc;

use super::auxiliary::{Auxiliaries, Bounds};
use super::expressions::{Expression, Kept};
use super::model::Query;
use super::objectives::Objective;
use super::terms::{Function, Meaning, Terms, is_bool};
use super::values::Value;
use crate::elimination::Question;
use crate::error::{Error, Result};
use crate::formula::{Formula, Kind, Name, Quantifier};
use crate::runtime::budget;

#[derive(Clone)]
pub struct Assertion {
    pub bounds: Bounds,
    /// What `:named` calls the whole of it.
    pub name: Option<Name>,
    pub term: Kept,
}

/// What a command asks of the one who reads it.
pub enum Action {
    /// Nothing: it has changed the assertions or the names.
    Changed,
    /// Whether the assertions hold together with these.
    Check(Vec<Assertion>),
    /// Something about the model of the last check.
    Query(Query),
    Eliminate(Box<Question>, Reply),
    /// A command that concerns neither the assertions nor a model.
    Other,
}

/// The form in which an elimination is answered.
#[derive(Clone, Copy, PartialEq)]
pub enum Reply {
    Term,
    /// Z3's list of goals.
    Goals,
}

/// How much there was of each thing when `push` opened `levels` levels.
#[derive(Clone, Copy, Default)]
struct Mark {
    levels: u64,
    assertions: usize,
    objectives: usize,
    defined: usize,
    auxiliary: usize,
}

pub struct Reader {
    pub terms: Terms,
    pub assertions: Vec<Assertion>,
    pub objectives: Vec<Objective>,
    marks: Vec<Mark>,
    /// The state before the terms of a check and of its queries, until something else is read.
    checked: Option<Mark>,
    /// Whether names outlive the level that they were declared in.
    global: bool,
}

/// The commands of the standard that leave a model standing, and give nothing to a [`Reader`].
pub const OTHERS: [&str; 11] = [
    "echo",
    "get-info",
    "get-option",
    "get-assertions",
    "get-proof",
    "get-unsat-core",
    "get-unsat-assumptions",
    "set-info",
    "set-logic",
    "set-option",
    "exit",
];

impl Reader {
    pub fn new(auxiliaries: Auxiliaries) -> Self {
        let (assertions, objectives, marks, checked, global) = Default::default();
        Self { terms: Terms::new(auxiliaries), assertions, objectives, marks, checked, global }
    }

    /// Whether nothing has been asserted or declared since the last check.
    pub fn is_checked(&self) -> bool {
        self.checked.is_some()
    }

    /// Sets the option `:global-declarations`.
    pub fn set_global(&mut self, global: bool) -> Result<()> {
        if global != self.global && !self.marks.is_empty() {
            return Err(Error::invalid("`:global-declarations` cannot be changed after `push`"));
        }
        self.global = global;
        Ok(())
    }

    /// The number of open levels.
    pub fn levels(&self) -> u64 {
        self.marks.iter().map(|mark| mark.levels).sum()
    }

    /// The declared constants, each with whether it is Bool.
    pub fn declared(&self) -> impl Iterator<Item = (&Name, bool)> {
        self.terms.meanings().filter_map(|(name, meaning)| match meaning {
            Meaning::Variable(value) => Some((name, value.is_bool())),
            _ => None,
        })
    }

    /// Reads one command. After an error, or a stop at a limit, it has declared and asserted nothing.
    pub fn command(&mut self, command: Expression) -> Result<Action> {
        let items = command.list().unwrap_or_default();
        let Some((head, arguments)) = items.split_first() else { return command.expected("a command") };
        let name = head.text();
        if OTHERS.contains(&name) {
            return Ok(Action::Other);
        }
        let query = ["get-model", "get-value", "get-assignment", "get-objectives", "eval"].contains(&name);
        if !query && let Some(mark) = self.checked.take() {
            self.terms.truncate(mark.defined, mark.auxiliary);
        }
        let before = self.mark(0);
        let action = budget::catch(|| self.read(command, name, arguments));
        match action {
            Ok(Action::Check(_)) => self.checked = Some(before),
            Ok(Action::Eliminate(..)) | Err(_) => self.terms.truncate(before.defined, before.auxiliary),
            _ => {}
        }
        action
    }

    fn read(&mut self, command: Expression, name: &str, arguments: &[Expression]) -> Result<Action> {
        budget::check();
        match (name, arguments) {
            ("declare-const", &[symbol, sort]) => self.declare(symbol, sort)?,
            ("declare-fun", &[symbol, parameters, sort]) => {
                if !parameters.items("a list of sorts")?.is_empty() {
                    return symbol
                        .fail(format!("the uninterpreted function `{}` is not supported", symbol.excerpt()));
                }
                self.declare(symbol, sort)?;
            }
            ("define-const", &[symbol, sort, body]) => self.define(symbol, Vec::new(), sort, body)?,
            ("define-fun", &[symbol, parameters, sort, body]) => {
                self.define(symbol, parameters.pairs()?, sort, body)?
            }
            ("assert", &[term]) => {
                let assertion = self.assertion(term)?;
                self.assertions.push(assertion);
            }
            ("minimize" | "maximize", &[term, ..]) => {
                let (variable, boolean) = self.variable_for(term)?;
                if boolean {
                    return term.expected("a term of sort Real");
                }
                self.objectives.push(Objective {
                    text: term.text().into(),
                    variable,
                    is_maximum: name == "maximize",
                });
            }
            ("push" | "pop", [] | [_]) => {
                let levels = arguments
                    .first()
                    .map_or(Ok(1), |count| count.text().parse().or_else(|_| count.expected("a number")))?;
                if name == "push" { self.push(levels) } else { self.pop(command, levels)? }
            }
            ("reset", []) => {
                self.global = false;
                self.restore(Mark::default(), 0);
            }
            ("reset-assertions", []) => {
                // Solvers keep what was declared outside every level, and scripts count on that.
                let outermost = self.marks.first().copied().unwrap_or(self.mark(0));
                self.restore(Mark { assertions: 0, objectives: 0, ..outermost }, 0);
            }
            _ => return self.ask(command, name, arguments),
        }
        Ok(Action::Changed)
    }

    fn ask(&mut self, command: Expression, name: &str, arguments: &[Expression]) -> Result<Action> {
        let mut check = |terms: &[Expression]| {
            terms.iter().map(|&term| self.assertion(term)).collect::<Result<_>>().map(Action::Check)
        };
        Ok(match (name, arguments) {
            ("check-sat", _) => check(arguments)?,
            // A tactic chooses a method, and cannot change the answer.
            ("check-sat-using", [_, ..]) => check(&[])?,
            ("check-sat-assuming", [literals]) => check(&literals.items("a list of assumptions")?)?,
            ("get-model" | "get-value" | "get-assignment" | "get-objectives" | "eval", _)
                if !self.is_checked() =>
            {
                return command.fail(format!("`{name}` must follow `check-sat`"));
            }
            ("get-model", []) => Action::Query(Query::Model),
            ("get-objectives", []) => Action::Query(Query::Objectives),
            ("get-value", [terms]) => {
                let terms = terms.items("a list of terms")?.into_iter();
                let named = terms.map(|term| self.variable_for(term).map(|own| (term.text().into(), own)));
                Action::Query(Query::Values(named.collect::<Result<_>>()?))
            }
            ("eval", &[term, ..]) => Action::Query(Query::Value(self.variable_for(term)?)),
            ("get-assignment", []) => {
                let named = self.terms.meanings().filter_map(|(name, meaning)| match meaning {
                    Meaning::Named(value) if value.is_bool() => Some((name.clone(), value.clone())),
                    _ => None,
                });
                let named = named.collect::<Vec<_>>().into_iter().map(|(name, value)| {
                    Ok((super::symbol(&name)?.into(), (self.terms.auxiliaries.name(&value)?, true)))
                });
                Action::Query(Query::Values(named.collect::<Result<_>>()?))
            }
            ("apply", &[tactic, ..]) if !tactic.mentions("qe") && !tactic.mentions("simplify") => {
                return tactic.fail(format!("the tactic `{}` is not supported; `qe` is", tactic.excerpt()));
            }
            ("apply", [_, ..]) => {
                Action::Eliminate(command.locate(self.question(self.assertions.iter()))?.into(), Reply::Goals)
            }
            ("get-qe", &[term]) => {
                let own = self.assertion(term)?;
                Action::Eliminate(command.locate(self.question([own].iter()))?.into(), Reply::Term)
            }
            ("eliminate-quantifiers", _) => {
                Action::Eliminate(self.quantified(command, arguments)?.into(), Reply::Term)
            }
            (
                "declare-const" | "declare-fun" | "define-const" | "define-fun" | "assert"
                | "check-sat-using" | "check-sat-assuming" | "push" | "pop" | "reset" | "reset-assertions"
                | "get-model" | "get-value" | "get-assignment" | "eval" | "apply" | "get-qe" | "minimize"
                | "maximize" | "get-objectives",
                _,
            ) => return command.fail(format!("`{name}` does not take {} arguments", arguments.len())),
            _ => {
                let shown: String = name.chars().take(60).collect();
                return command.fail(format!("the command `{shown}` is not supported"));
            }
        })
    }

    fn declare(&mut self, symbol: Expression, sort: Expression) -> Result<()> {
        let boolean = is_bool(sort)?;
        self.terms.define(symbol, |name| Meaning::Variable(Value::variable(name, boolean)))
    }

    fn define(
        &mut self,
        symbol: Expression,
        parameters: Vec<(&str, Expression)>,
        sort: Expression,
        body: Expression,
    ) -> Result<()> {
        let boolean = is_bool(sort)?;
        let meaning = if parameters.is_empty() {
            let value = self.terms.sorted(body, boolean)?;
            value.hold();
            Meaning::Value(value)
        } else {
            let parameters = parameters
                .into_iter()
                .map(|(name, sort)| Ok((name.into(), is_bool(sort)?)))
                .collect::<Result<_>>()?;
            Meaning::Function(Arc::new(Function { parameters, boolean, body: body.keep() }))
        };
        self.terms.define(symbol, |_| meaning)
    }

    fn assertion(&mut self, term: Expression) -> Result<Assertion> {
        let formula = self.terms.formula(term)?;
        let annotated =
            term.head().filter(|head| head.text() == "!").and_then(|_| term.list()).unwrap_or_default();
        let name =
            annotated.windows(2).find(|pair| pair[0].text() == ":named").and_then(|pair| pair[1].symbol());
        let bounds = term.locate(self.terms.auxiliaries.bounds(&formula))?;
        Ok(Assertion { bounds, name: name.map(Name::from), term: term.keep() })
    }

    /// A variable with the value of `term`, and whether it is Bool.
    fn variable_for(&mut self, term: Expression) -> Result<(Name, bool)> {
        if let Some(name) = term.symbol()
            && let Some(Meaning::Variable(value)) = self.terms.meaning(name)
        {
            return Ok((name.into(), value.is_bool()));
        }
        let value = self.terms.value(term)?;
        Ok((term.locate(self.terms.auxiliaries.name(&value))?, value.is_bool()))
    }

    fn mark(&self, levels: u64) -> Mark {
        let (defined, auxiliary) = (self.terms.defined.len(), self.terms.auxiliaries.outermost().len());
        Mark {
            levels,
            assertions: self.assertions.len(),
            objectives: self.objectives.len(),
            defined,
            auxiliary,
        }
    }

    fn push(&mut self, levels: u32) {
        self.marks.extend((levels > 0).then_some(self.mark(levels.into())));
    }

    fn pop(&mut self, command: Expression, levels: u32) -> Result<()> {
        let (mut left, mut open) = (u64::from(levels), self.marks.len());
        while left > 0 {
            let Some(mark) = self.marks[..open].last_mut() else {
                return command.fail("`pop` closes more levels than `push` has opened");
            };
            if left <= mark.levels {
                mark.levels -= left;
                let mark = *mark;
                self.restore(mark, open - usize::from(mark.levels == 0));
                break;
            }
            (left, open) = (left - mark.levels, open - 1);
        }
        Ok(())
    }

    fn restore(&mut self, mark: Mark, marks: usize) {
        self.assertions.truncate(mark.assertions);
        self.objectives.truncate(mark.objectives);
        if !self.global {
            self.terms.truncate(mark.defined, mark.auxiliary);
        }
        self.marks.truncate(marks);
    }

    /// The question whether `assertions` hold together.
    pub fn question<'a>(
        &'a self,
        assertions: impl Iterator<Item = &'a Assertion> + Clone,
    ) -> Result<Question> {
        let auxiliary = self.terms.auxiliaries.outermost();
        let definitions = auxiliary.iter().map(|variable| &variable.definition);
        let question = self.asking(Bounds::and(assertions.map(|own| &own.bounds).chain(definitions))?);
        Ok(Question {
            auxiliary: auxiliary.iter().map(|variable| variable.name.clone()).collect(),
            ..question
        })
    }

    fn asking(&self, bounds: Bounds) -> Question {
        let auxiliaries = &self.terms.auxiliaries;
        budget::charge(
            512 + 32 * (self.assertions.len() + self.terms.defined.len() + auxiliaries.outermost().len()),
        );
        let mut question = Question::new(&bounds.lower);
        question.weaker = (!bounds.is_exact()).then(|| bounds.upper.clone());
        question.declared = self.declared().map(|(name, _)| name.clone()).collect();
        question.booleans =
            self.declared().filter(|(_, boolean)| *boolean).map(|(name, _)| name.clone()).collect();
        // A witness also has the variables of the quantifiers that the formula starts with.
        let mut formula = &bounds.formula;
        while let Kind::Quantified(Quantifier::Exists, names, body) = formula.kind() {
            let undeclared = |name: &&Name| self.terms.meaning(name).is_none();
            question.booleans.extend(self.terms.bound_booleans(formula).iter().filter(undeclared).cloned());
            question.hidden.extend(names.iter().filter(|&name| auxiliaries.hidden.contains(name)).cloned());
            formula = body;
        }
        question
    }

    /// SMT-RAT's question: the assertions under blocks such as `(exists x y)`, the outermost first.
    fn quantified(&mut self, command: Expression, blocks: &[Expression]) -> Result<Question> {
        let asserted = Formula::and(self.assertions.iter().map(|own| own.bounds.formula.clone()).collect());
        let auxiliary = self.terms.auxiliaries.outermost().to_vec();
        let body =
            asserted.and_then(|body| self.terms.auxiliaries.bind(Quantifier::Exists, &auxiliary, body));
        let mut formula = command.locate(body)?;
        for &block in blocks.iter().rev() {
            let items = block.list().unwrap_or_default();
            let quantifier = match items.first().map(|head| head.text()) {
                Some("exists") => Quantifier::Exists,
                Some("forall") => Quantifier::Forall,
                _ => return block.expected("a block such as `(exists x y)` or `(forall z)`"),
            };
            let variable = |item: &Expression| match self.terms.meaning(item.name()?) {
                Some(Meaning::Variable(_)) => item.name().map(Name::from),
                _ => item.expected("a declared constant"),
            };
            let names = items[1..].iter().map(variable).collect::<Result<_>>()?;
            formula = block.locate(Formula::quantified(quantifier, names, formula))?;
        }
        Ok(self.asking(command.locate(self.terms.auxiliaries.bounds(&formula))?))
    }
}
