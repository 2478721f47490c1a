//! The meaning of a term: names, `let`, defined functions and quantifiers.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::auxiliary::Auxiliaries;
use super::expressions::{Expression, Kept};
use super::operators::arity;
use super::values::{Monomial, Value, plain};
use crate::algebraic::{Point, Table};
use crate::arith::{Integer, Rational};
use crate::error::Result;
use crate::formula::{Formula, Name, Quantifier};
use crate::runtime::budget;

/// How deeply terms may nest. A chain of `let`s counts once.
const MAX_NESTING: usize = 10_000;
/// How many more terms than the script holds its defined functions may expand to.
const MAX_EXPANSION: usize = 1_000_000;

/// A function of `define-fun`, with whether each parameter and its result are Bool.
pub struct Function {
    pub parameters: Vec<(Name, bool)>,
    pub boolean: bool,
    pub body: Kept,
}

#[derive(Clone)]
pub enum Meaning {
    /// A declared constant.
    Variable(Value),
    /// A defined constant.
    Value(Value),
    /// A term with `:named`.
    Named(Value),
    Function(Arc<Function>),
}

pub struct Terms {
    pub auxiliaries: Auxiliaries,
    globals: FxHashMap<Name, Meaning>,
    /// The names of `globals`, oldest first.
    pub defined: Vec<Name>,
    /// The Bool variables of quantified formulae, by the identity of the formula, which is kept alive.
    bound_booleans: FxHashMap<usize, (Formula, Vec<Name>)>,
    /// The values that a name has been given, innermost last, each with its call of a function.
    locals: FxHashMap<Name, Vec<(usize, Value)>>,
    calls: usize,
    nesting: usize,
    steps_left: usize,
}

/// Whether a sort is Bool rather than Real.
pub fn is_bool(sort: Expression) -> Result<bool> {
    match sort.symbol() {
        Some("Bool") => Ok(true),
        Some("Real") => Ok(false),
        _ => sort.fail(format!("the sort `{}` is not supported; `Real` and `Bool` are", sort.excerpt())),
    }
}

/// The value of a numeral or a decimal; a sign is taken too, as most solvers take it.
fn number(text: &str) -> Option<Rational> {
    let unsigned = text.strip_prefix(['-', '−']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if whole.is_empty() || !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let value = match (whole.parse::<i64>(), fraction.trim_end_matches('0')) {
        (Ok(small), "") => small.into(),
        (_, fraction) => {
            budget::reserve(16.0 * text.len() as f64);
            let scale = Integer::from(10).pow(u32::try_from(fraction.len()).ok()?);
            Rational::new(&Integer::parse(&format!("{whole}{fraction}"))?, &scale)
        }
    };
    Some(if unsigned.len() < text.len() { -&value } else { value })
}

impl Terms {
    pub fn new(auxiliaries: Auxiliaries) -> Self {
        let (globals, defined, bound_booleans, locals, calls, nesting) = Default::default();
        Self {
            auxiliaries,
            globals,
            defined,
            bound_booleans,
            locals,
            calls,
            nesting,
            steps_left: MAX_EXPANSION,
        }
    }

    /// Allows for the terms of `command`, and with `anew` for the full expansion of functions again.
    pub fn allow(&mut self, command: Expression, anew: bool) {
        self.steps_left = command.size() + if anew { MAX_EXPANSION } else { self.steps_left };
    }

    pub fn meaning(&self, name: &str) -> Option<&Meaning> {
        self.globals.get(name)
    }

    /// Everything that is declared or defined, oldest first.
    pub fn meanings(&self) -> impl Iterator<Item = (&Name, &Meaning)> {
        self.defined.iter().map(|name| (name, &self.globals[name]))
    }

    /// The Bool variables among those that `quantified` binds.
    pub fn bound_booleans(&self, quantified: &Formula) -> &[Name] {
        self.bound_booleans.get(&quantified.identity()).map_or(&[], |(_, names)| names)
    }

    pub fn define(&mut self, symbol: Expression, meaning: impl FnOnce(&Name) -> Meaning) -> Result<()> {
        let name: Name = symbol.name()?.into();
        if matches!(symbol.text(), "true" | "false") || self.globals.contains_key(&name) {
            return symbol.fail(format!("`{name}` is declared already"));
        }
        budget::charge(256 + name.len());
        self.globals.insert(name.clone(), meaning(&name));
        self.defined.push(name);
        Ok(())
    }

    /// Keeps the first `defined` names and `auxiliary` made-up variables, and abandons any unfinished term.
    pub fn truncate(&mut self, defined: usize, auxiliary: usize) {
        self.defined.drain(defined..).for_each(|name| _ = self.globals.remove(&name));
        self.auxiliaries.truncate(auxiliary);
        if self.nesting > 0 {
            (self.locals, self.calls, self.nesting) = Default::default();
        }
    }

    fn bind(&mut self, name: &str, value: Value) {
        match self.locals.get_mut(name) {
            Some(values) => values.push((self.calls, value)),
            None => _ = self.locals.insert(name.into(), vec![(self.calls, value)]),
        }
    }

    fn unbind<'a>(&mut self, names: impl IntoIterator<Item = &'a str>) {
        for name in names {
            if self.locals.get_mut(name).is_some_and(|values| values.pop().is_some() && values.is_empty()) {
                self.locals.remove(name);
            }
        }
    }

    pub fn formula(&mut self, term: Expression) -> Result<Formula> {
        term.locate(self.value(term)?.formula())
    }

    /// The value of a term that must be Bool, or must be Real.
    pub fn sorted(&mut self, term: Expression, boolean: bool) -> Result<Value> {
        let value = self.value(term)?;
        if value.is_bool() == boolean {
            Ok(value)
        } else {
            term.expected(if boolean { "a Bool term" } else { "a Real term" })
        }
    }

    pub fn value(&mut self, mut term: Expression) -> Result<Value> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return term.fail(format!("terms nest deeper than the limit of {MAX_NESTING}"));
        } else if self.steps_left == 0 {
            return term.fail(format!(
                "the defined functions expand to more than the limit of {MAX_EXPANSION} terms"
            ));
        }
        self.steps_left -= 1;
        let (mut names, mut held) = (Vec::new(), 0);
        let value = loop {
            let Some(items) = term.list() else { break self.leaf(term)? };
            budget::check();
            match items[..] {
                [head, bindings, body] if head.text() == "let" => {
                    let mut values = Vec::new();
                    for (name, term) in bindings.pairs()? {
                        values.push((name, self.value(term)?));
                        held += values.last().map_or(0, |(_, value)| value.hold());
                    }
                    for (name, value) in values {
                        self.bind(name, value);
                        names.push(name);
                    }
                    term = body;
                }
                [head, ..] => break self.application(term, head, &items[1..])?,
                [] => return term.expected("a term"),
            }
        };
        if !names.is_empty() {
            budget::refund(held);
            self.unbind(names);
        }
        self.nesting -= 1;
        Ok(value)
    }

    #[inline(never)]
    fn leaf(&mut self, term: Expression) -> Result<Value> {
        let name = term.symbol().unwrap_or("");
        // The body of a function does not see the names of its caller.
        if let Some((_, value)) =
            self.locals.get(name).and_then(|values| values.last()).filter(|local| local.0 == self.calls)
        {
            return Ok(value.clone());
        }
        match self.globals.get(name) {
            Some(Meaning::Variable(value) | Meaning::Value(value) | Meaning::Named(value)) => {
                Ok(value.clone())
            }
            Some(Meaning::Function(_)) => term.fail(format!("the function `{name}` needs arguments")),
            None => match number(term.text()) {
                Some(value) => Ok(Monomial::constant(value).into()),
                _ if name == "true" || name == "false" => Ok(Value::Bool(Formula::constant(name == "true"))),
                _ if name.is_empty() => term.expected("a decimal number, a name or `(`"),
                _ if name == "real.pi" => {
                    term.fail("`real.pi` is not supported: it is not an algebraic number")
                }
                _ => term.fail(format!("`{name}` is not declared")),
            },
        }
    }

    fn application(&mut self, term: Expression, head: Expression, arguments: &[Expression]) -> Result<Value> {
        let name = head.symbol().unwrap_or("");
        match (name, arguments) {
            ("exists", &[variables, body]) => return self.quantified(Quantifier::Exists, variables, body),
            ("forall", &[variables, body]) => return self.quantified(Quantifier::Forall, variables, body),
            ("!", [inner, attributes @ ..]) => return self.annotated(*inner, attributes),
            ("as", &[inner, sort]) => return self.sorted(inner, is_bool(sort)?),
            ("root-obj", &[polynomial, index]) => return self.root(polynomial, index),
            ("root-obj", _) => {
                return term.fail("`root-obj` takes a polynomial in `x` and the number of a root");
            }
            ("exists" | "forall" | "let", _) => {
                return term.fail(format!("`{name}` takes a list of names and one term"));
            }
            _ => {}
        }
        if let Some(Meaning::Function(function)) = self.globals.get(name) {
            return self.call(&Arc::clone(function), term, arguments);
        }
        match arity(name) {
            None => {
                let shown = if name == "_" { term.excerpt() } else { head.excerpt() };
                return head
                    .fail(format!("`{shown}` is not supported: it is not an operation of real algebra"));
            }
            Some(counts) if !counts.contains(&arguments.len()) => {
                return term.fail(format!("`{name}` does not take {} arguments", arguments.len()));
            }
            Some(_) => {}
        }
        let (mut values, mut held) = (Vec::with_capacity(arguments.len()), 0);
        let mut pending: Vec<Expression> = arguments.iter().rev().copied().collect();
        while let Some(argument) = pending.pop() {
            // Nested sums are added in one step, which keeps a long chain linear.
            if name == "+" && argument.size() > 2 && argument.head().is_some_and(|head| head.text() == "+") {
                pending.extend(argument.list().unwrap_or_default().into_iter().skip(1).rev());
                continue;
            }
            values.push(self.value(argument)?);
            held += values.last().map_or(0, Value::hold);
        }
        let value = self.auxiliaries.operate(name, values);
        budget::refund(held);
        term.locate(value)
    }

    #[inline(never)]
    fn call(&mut self, function: &Function, term: Expression, arguments: &[Expression]) -> Result<Value> {
        if arguments.len() != function.parameters.len() {
            return term.fail(format!(
                "this function takes {} arguments, not {}",
                function.parameters.len(),
                arguments.len()
            ));
        }
        let values = function
            .parameters
            .iter()
            .zip(arguments)
            .map(|(&(_, boolean), &argument)| self.sorted(argument, boolean));
        let values = values.collect::<Result<Vec<_>>>()?;
        self.calls += 1;
        function.parameters.iter().zip(values).for_each(|((name, _), value)| self.bind(name, value));
        let value = self.sorted(function.body.get(), function.boolean)?;
        self.unbind(function.parameters.iter().map(|(name, _)| &**name));
        self.calls -= 1;
        Ok(value)
    }

    /// Z3's algebraic number: a real root, counted from 1 from the left, of a polynomial in `x`.
    #[inline(never)]
    fn root(&mut self, polynomial: Expression, index: Expression) -> Result<Value> {
        let variable = self.auxiliaries.fresh("x");
        self.bind("x", Value::variable(&variable, false));
        let cases = polynomial.locate(self.value(polynomial)?.cases())?;
        self.unbind(["x"]);
        let poly = match &cases[..] {
            [(_, value)] if value.denominator.is_none() => value.numerator.in_order(&[variable]).ok(),
            _ => None,
        };
        let Some(poly) = poly.filter(|poly| poly.level() == 1) else {
            return polynomial.expected("a polynomial in `x` alone");
        };
        let Ok(count) = index.text().parse() else { return index.expected("the number of a root") };
        let table = Table::default();
        let Some(point) = Point::origin(&table).with_root(table.intern(poly.normalised()), count) else {
            return index.fail(format!("this polynomial has no real root number {count}; the first is 1"));
        };
        index.locate(self.auxiliaries.number(&point.number())).map(|value| Value::Real(plain(value)))
    }

    #[inline(never)]
    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variables: Expression,
        body: Expression,
    ) -> Result<Value> {
        let (pairs, mut names, mut booleans) = (variables.pairs()?, Vec::<Name>::new(), Vec::new());
        for &(written, sort) in &pairs {
            // A value from outside may mention another variable of this name, which must not be captured.
            let hides = self.globals.contains_key(written)
                || self.auxiliaries.is_bound(written)
                || self.locals.contains_key(written);
            let name = if hides { self.auxiliaries.fresh(written) } else { written.into() };
            self.bind(written, Value::variable(&name, is_bool(sort)?));
            booleans.extend(is_bool(sort)?.then(|| name.clone()));
            names.push(name);
        }
        self.auxiliaries.open(names);
        let body = self.formula(body)?;
        self.unbind(pairs.iter().map(|&(name, _)| name));
        let formula = variables.locate(self.auxiliaries.close(quantifier, body))?;
        if !booleans.is_empty() {
            self.bound_booleans.insert(formula.identity(), (formula.clone(), booleans));
        }
        Ok(Value::Bool(formula))
    }

    #[inline(never)]
    fn annotated(&mut self, inner: Expression, attributes: &[Expression]) -> Result<Value> {
        let value = self.value(inner)?;
        for pair in attributes.windows(2).filter(|pair| pair[0].text() == ":named") {
            if !self.auxiliaries.in_quantifier() && self.calls == 0 {
                self.define(pair[1], |_| Meaning::Named(value.clone()))?;
            }
        }
        Ok(value)
    }
}
