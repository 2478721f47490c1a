//! The meaning of a term: names, `let`, defined functions and quantifiers.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::expressions::Expression;
use super::operators::{Context, Value, arity, plain};
use crate::error::Result;
use crate::formula::{Formula, Name, Polynomial, Quantifier};
use crate::runtime::budget;
use crate::syntax::qepcad::decimal;

/// How deeply terms may nest. A chain of `let`s counts once.
const MAX_NESTING: usize = 10_000;
/// How many more terms than the script holds its defined functions may expand to.
const MAX_EXPANSION: usize = 1_000_000;

/// A function of `define-fun`, with whether each parameter and its result are Bool.
pub struct Function<'a> {
    pub parameters: Vec<(&'a str, bool)>,
    pub boolean: bool,
    pub body: Expression<'a>,
}

#[derive(Clone)]
pub enum Meaning<'a> {
    /// A declared constant.
    Variable(Name, Value),
    Value(Value),
    Function(Rc<Function<'a>>),
}

pub struct Terms<'a> {
    pub context: Context,
    globals: FxHashMap<&'a str, Meaning<'a>>,
    /// The names of `globals`, oldest first.
    pub defined: Vec<&'a str>,
    /// The values that a name has been given, innermost last, each with its call of a function.
    locals: FxHashMap<&'a str, Vec<(usize, Value)>>,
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
fn number(text: &str) -> Option<Polynomial> {
    let unsigned = text.strip_prefix(['-', '−']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = !whole.is_empty() && whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    let value = digits.then(|| Polynomial::constant(&decimal(whole, fraction)))?;
    Some(if unsigned.len() < text.len() { value.negated() } else { value })
}

impl<'a> Terms<'a> {
    /// For a script of `size` expressions.
    pub fn new(context: Context, size: usize) -> Self {
        let (globals, defined, locals) = Default::default();
        Self { context, globals, defined, locals, calls: 0, nesting: 0, steps_left: size + MAX_EXPANSION }
    }

    pub fn meaning(&self, name: &str) -> Option<&Meaning<'a>> {
        self.globals.get(name)
    }

    pub fn define(&mut self, symbol: Expression<'a>, meaning: Meaning<'a>) -> Result<()> {
        let name = symbol.name()?;
        if matches!(symbol.text(), "true" | "false") || self.globals.insert(name, meaning).is_some() {
            return symbol.fail(format!("`{name}` is declared already"));
        }
        budget::charge(512);
        self.defined.push(name);
        Ok(())
    }

    /// Forgets all but the first `count` declarations and definitions.
    pub fn forget(&mut self, count: usize) {
        self.defined.drain(count..).for_each(|name| _ = self.globals.remove(name));
    }

    fn bind(&mut self, name: &'a str, value: Value) {
        self.locals.entry(name).or_default().push((self.calls, value));
    }

    fn unbind(&mut self, names: impl IntoIterator<Item = &'a str>) {
        names.into_iter().for_each(|name| _ = self.locals.get_mut(name).and_then(Vec::pop));
    }

    pub fn formula(&mut self, term: Expression<'a>) -> Result<Formula> {
        term.locate(self.value(term)?.formula())
    }

    /// The value of a term that must be Bool, or must be Real.
    pub fn sorted(&mut self, term: Expression<'a>, boolean: bool) -> Result<Value> {
        let value = self.value(term)?;
        if value.is_bool() == boolean {
            Ok(value)
        } else {
            term.expected(if boolean { "a Bool term" } else { "a Real term" })
        }
    }

    pub fn value(&mut self, mut term: Expression<'a>) -> Result<Value> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return term.fail(format!("terms nest deeper than the limit of {MAX_NESTING}"));
        } else if self.steps_left == 0 {
            return term.fail(format!(
                "the defined functions expand to more than the limit of {MAX_EXPANSION} terms"
            ));
        }
        self.steps_left -= 1;
        budget::check();
        let (mut names, mut held) = (Vec::new(), 0);
        let value = loop {
            match term.list().as_deref() {
                None => break self.leaf(term)?,
                Some(&[head, bindings, body]) if head.text() == "let" => {
                    let values =
                        bindings.pairs()?.into_iter().map(|(name, term)| Ok((name, self.value(term)?)));
                    for (name, value) in values.collect::<Result<Vec<_>>>()? {
                        held += hold(&value);
                        self.bind(name, value);
                        names.push(name);
                    }
                    term = body;
                }
                Some([head, arguments @ ..]) => break self.application(term, *head, arguments)?,
                Some([]) => return term.expected("a term"),
            }
        };
        budget::refund(held);
        self.unbind(names);
        self.nesting -= 1;
        Ok(value)
    }

    #[inline(never)]
    fn leaf(&mut self, term: Expression<'a>) -> Result<Value> {
        let name = term.symbol().unwrap_or("");
        // The body of a function does not see the names of its caller.
        if let Some((_, value)) =
            self.locals.get(name).and_then(|values| values.last()).filter(|local| local.0 == self.calls)
        {
            return Ok(value.clone());
        }
        match (self.globals.get(name), number(term.text())) {
            (Some(Meaning::Variable(_, value) | Meaning::Value(value)), _) => Ok(value.clone()),
            (Some(Meaning::Function(_)), _) => term.fail(format!("the function `{name}` needs arguments")),
            (None, Some(value)) => Ok(Value::Real(plain(value))),
            _ if name == "true" || name == "false" => Ok(Value::Bool(Formula::constant(name == "true"))),
            _ if name.is_empty() => term.expected("a decimal number, a name or `(`"),
            _ => term.fail(format!("`{name}` is not declared")),
        }
    }

    fn application(
        &mut self,
        term: Expression<'a>,
        head: Expression<'a>,
        arguments: &[Expression<'a>],
    ) -> Result<Value> {
        let name = head.symbol().unwrap_or("");
        match (name, arguments) {
            ("exists", &[variables, body]) => return self.quantified(Quantifier::Exists, variables, body),
            ("forall", &[variables, body]) => return self.quantified(Quantifier::Forall, variables, body),
            ("!", [inner, attributes @ ..]) => return self.annotated(*inner, attributes),
            ("as", &[inner, sort]) => return self.sorted(inner, is_bool(sort)?),
            ("exists" | "forall" | "let", _) => {
                return term.fail(format!("`{name}` takes a list of names and one term"));
            }
            _ => {}
        }
        if let Some(Meaning::Function(function)) = self.globals.get(name).cloned() {
            return self.call(&function, term, arguments);
        }
        match arity(name) {
            None => {
                let shown = if name == "_" { term.excerpt() } else { head.excerpt() };
                return head.fail(format!(
                    "`{shown}` is not supported: it is no operation of real polynomial arithmetic"
                ));
            }
            Some(counts) if !counts.contains(&arguments.len()) => {
                return term.fail(format!("`{name}` does not take {} arguments", arguments.len()));
            }
            Some(_) => {}
        }
        let (mut values, mut held) = (Vec::with_capacity(arguments.len()), 0);
        for &argument in arguments {
            values.push(self.value(argument)?);
            held += values.last().map_or(0, hold);
        }
        let value = self.context.apply(name, values);
        budget::refund(held);
        term.locate(value)
    }

    #[inline(never)]
    fn call(
        &mut self,
        function: &Function<'a>,
        term: Expression<'a>,
        arguments: &[Expression<'a>],
    ) -> Result<Value> {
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
        function.parameters.iter().zip(values).for_each(|(&(name, _), value)| self.bind(name, value));
        let value = self.sorted(function.body, function.boolean)?;
        self.unbind(function.parameters.iter().map(|&(name, _)| name));
        self.calls -= 1;
        Ok(value)
    }

    #[inline(never)]
    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variables: Expression<'a>,
        body: Expression<'a>,
    ) -> Result<Value> {
        let (pairs, mut names) = (variables.pairs()?, Vec::new());
        for &(written, sort) in &pairs {
            // A value from outside may mention another variable of this name, which must not be captured.
            let hides = self.globals.contains_key(written) || self.context.bound.contains(written);
            let name = if hides { self.context.fresh(written) } else { written.into() };
            self.bind(written, Value::variable(&name, is_bool(sort)?));
            self.context.bound.insert(name.clone());
            names.push(name);
        }
        let formula = self.formula(body)?;
        self.unbind(pairs.iter().map(|&(name, _)| name));
        names.iter().for_each(|name| _ = self.context.bound.remove(name));
        variables.locate(Formula::quantified(quantifier, names, formula)).map(Value::Bool)
    }

    #[inline(never)]
    fn annotated(&mut self, inner: Expression<'a>, attributes: &[Expression<'a>]) -> Result<Value> {
        let value = self.value(inner)?;
        for pair in attributes.windows(2).filter(|pair| pair[0].text() == ":named") {
            if self.context.bound.is_empty() && self.calls == 0 {
                self.define(pair[1], Meaning::Value(value.clone()))?;
            }
        }
        Ok(value)
    }
}

/// Counts the memory of a value that is kept for a while, and gives the bytes counted.
pub fn hold(value: &Value) -> usize {
    let Value::Real(cases) = value else { return 0 };
    let bytes = cases.iter().map(|(_, polynomial)| 128 + polynomial.numerator().bytes()).sum();
    budget::charge(bytes);
    bytes
}
