//! The commands of a script, which turn into one question for each `check-sat`.

use std::rc::Rc;

use super::expressions::{Expression, Expressions};
use super::operators::{Context, Value, compare};
use super::terms::{Function, Meaning, Terms, hold, is_bool};
use crate::elimination::{Question, Request};
use crate::error::Result;
use crate::formula::{Formula, Name, Relation};
use crate::runtime::budget;
use crate::syntax::script::Contents;
use crate::syntax::text::error_at;

/// How much there was of each thing when `push` opened `levels` levels.
#[derive(Clone, Copy, Default)]
struct Mark {
    levels: u64,
    assertions: usize,
    defined: usize,
    auxiliary: usize,
}

struct Reader<'a> {
    terms: Terms<'a>,
    assertions: Vec<Formula>,
    marks: Vec<Mark>,
    questions: Vec<Question>,
    /// Whether nothing has been asserted or declared since the last `check-sat`.
    checked: bool,
    passed: Vec<&'a str>,
}

pub(in crate::syntax) fn read(text: &str, source: &str) -> Result<Contents> {
    let expressions = Expressions::read(text, source)?;
    if expressions.len() == 0 {
        return Err(error_at(source, text, text.len(), "expected a command, found the end of the input"));
    }
    let context = Context { taken: expressions.symbols(), ..Context::default() };
    let (assertions, marks, questions, passed) = Default::default();
    let mut reader = Reader {
        terms: Terms::new(context, expressions.len()),
        assertions,
        marks,
        questions,
        checked: false,
        passed,
    };
    for command in expressions.outermost() {
        budget::check();
        match command.list().as_deref() {
            Some([head]) if head.text() == "exit" => break,
            Some([head, arguments @ ..]) => reader.command(command, head.text(), arguments)?,
            _ => return command.expected("a command"),
        }
    }
    if reader.questions.is_empty() {
        reader.check(Vec::new())?;
    }
    let note = format!("passed over commands that ask for other output: {}", reader.passed.join(", "));
    let notes = if reader.passed.is_empty() { Vec::new() } else { vec![note] };
    Ok(Contents { questions: reader.questions, order: None, notes })
}

impl<'a> Reader<'a> {
    fn command(
        &mut self,
        command: Expression<'a>,
        name: &'a str,
        arguments: &[Expression<'a>],
    ) -> Result<()> {
        self.checked &= name.starts_with("get-") || name.starts_with("set-") || name == "echo";
        match (name, arguments) {
            ("set-option", [option, value])
                if option.text().starts_with(":global-decl") && value.text() == "true" =>
            {
                return option.fail("the option `:global-declarations` is not supported");
            }
            ("set-logic" | "set-info" | "set-option", _) => {}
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
            ("assert", &[term]) => self.assertions.push(self.terms.formula(term)?),
            ("check-sat", []) => command.locate(self.check(Vec::new()))?,
            ("check-sat-assuming", [literals]) => {
                let literals =
                    literals.items("a list of assumptions")?.into_iter().map(|term| self.terms.formula(term));
                let literals = literals.collect::<Result<_>>()?;
                command.locate(self.check(literals))?;
            }
            ("push" | "pop", [] | [_]) => {
                let levels = arguments
                    .first()
                    .map_or(Ok(1), |count| count.text().parse().or_else(|_| count.expected("a number")))?;
                if name == "push" { self.push(levels) } else { self.pop(command, levels)? }
            }
            ("reset", []) => self.restore(Mark::default(), 0),
            ("reset-assertions", []) => {
                // Solvers keep what was declared outside every level, and scripts count on that.
                let outermost = self.marks.first().copied().unwrap_or(self.mark(0));
                self.restore(Mark { assertions: 0, ..outermost }, 0);
            }
            ("get-model" | "get-value", _) if !self.checked => {
                return command.fail(format!("`{name}` must follow `check-sat`"));
            }
            ("get-model", []) => self.questions.last_mut().expect("a question").requests.push(Request::Model),
            ("get-value", &[terms]) => self.request_values(terms)?,
            (
                "echo"
                | "get-info"
                | "get-option"
                | "get-assertions"
                | "get-assignment"
                | "get-proof"
                | "get-unsat-core"
                | "get-unsat-assumptions",
                _,
            ) => {
                self.passed.extend((!self.passed.contains(&name)).then_some(name));
            }
            (
                "declare-const" | "declare-fun" | "define-const" | "define-fun" | "assert" | "check-sat"
                | "check-sat-assuming" | "push" | "pop" | "get-model" | "get-value",
                _,
            ) => {
                return command.fail(format!("`{name}` does not take {} arguments", arguments.len()));
            }
            _ => {
                return command.fail(format!(
                    "the command `{}` is not supported",
                    name.chars().take(60).collect::<String>()
                ));
            }
        }
        Ok(())
    }

    fn declare(&mut self, symbol: Expression<'a>, sort: Expression<'a>) -> Result<()> {
        let name: Name = symbol.name()?.into();
        let value = Value::variable(&name, is_bool(sort)?);
        self.terms.define(symbol, Meaning::Variable(name, value))
    }

    fn define(
        &mut self,
        symbol: Expression<'a>,
        parameters: Vec<(&'a str, Expression<'a>)>,
        sort: Expression<'a>,
        body: Expression<'a>,
    ) -> Result<()> {
        let boolean = is_bool(sort)?;
        let meaning = if parameters.is_empty() {
            let value = self.terms.sorted(body, boolean)?;
            hold(&value);
            Meaning::Value(value)
        } else {
            let parameters = parameters
                .into_iter()
                .map(|(name, sort)| Ok((name, is_bool(sort)?)))
                .collect::<Result<_>>()?;
            Meaning::Function(Rc::new(Function { parameters, boolean, body }))
        };
        self.terms.define(symbol, meaning)
    }

    fn mark(&self, levels: u64) -> Mark {
        let (defined, auxiliary) = (self.terms.defined.len(), self.terms.context.auxiliary.len());
        Mark { levels, assertions: self.assertions.len(), defined, auxiliary }
    }

    fn push(&mut self, levels: u32) {
        self.marks.extend((levels > 0).then_some(self.mark(levels.into())));
    }

    fn pop(&mut self, command: Expression, levels: u32) -> Result<()> {
        let mut left = u64::from(levels);
        while left > 0 {
            let Some(mark) = self.marks.last_mut() else {
                return command.fail("`pop` closes more levels than `push` has opened");
            };
            let closed = left.min(mark.levels);
            (left, mark.levels) = (left - closed, mark.levels - closed);
            let mark = *mark;
            self.restore(mark, self.marks.len() - usize::from(mark.levels == 0));
        }
        Ok(())
    }

    fn restore(&mut self, mark: Mark, marks: usize) {
        self.assertions.truncate(mark.assertions);
        self.terms.forget(mark.defined);
        self.terms.context.auxiliary.truncate(mark.auxiliary);
        self.marks.truncate(marks);
    }

    fn check(&mut self, mut parts: Vec<Formula>) -> Result<()> {
        let auxiliary = &self.terms.context.auxiliary;
        budget::charge(512 + 32 * (self.assertions.len() + self.terms.defined.len() + auxiliary.len()));
        parts.extend(
            self.assertions.iter().chain(auxiliary.iter().map(|variable| &variable.definition)).cloned(),
        );
        let variables = self.terms.defined.iter().filter_map(|name| match self.terms.meaning(name) {
            Some(Meaning::Variable(name, value)) => Some((name.clone(), value.is_bool())),
            _ => None,
        });
        self.questions.push(Question {
            declared: variables.clone().map(|(name, _)| name).collect(),
            booleans: variables.filter_map(|(name, boolean)| boolean.then_some(name)).collect(),
            auxiliary: auxiliary.iter().map(|variable| variable.name.clone()).collect(),
            ..Question::new(&Formula::and(parts)?)
        });
        self.checked = true;
        Ok(())
    }

    /// Gives each term that is not a variable a new one, whose value the witness then has.
    fn request_values(&mut self, terms: Expression<'a>) -> Result<()> {
        let (mut wanted, mut booleans) = (Vec::new(), Vec::new());
        for term in terms.items("a list of terms")? {
            let name = if let Some(Meaning::Variable(name, _)) =
                term.symbol().and_then(|name| self.terms.meaning(name))
            {
                name.clone()
            } else {
                let value = self.terms.value(term)?;
                let named = self
                    .terms
                    .context
                    .name(value.is_bool(), |_, variable| compare(variable, Relation::Equal, &value));
                let (name, _) = term.locate(named)?;
                booleans.extend(value.is_bool().then(|| name.clone()));
                name
            };
            wanted.push((term.text().into(), name));
        }
        let question = self.questions.last_mut().expect("a question");
        for variable in &self.terms.context.auxiliary[question.auxiliary.len()..] {
            question.auxiliary.push(variable.name.clone());
            question.definitions.push(variable.definition.clone());
        }
        question.booleans.extend(booleans);
        question.requests.push(Request::Values(wanted));
        Ok(())
    }
}
