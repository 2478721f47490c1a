//! Calls of functions, connectives and quantifiers, as Maple, SymPy, Redlog and Mathematica write them.

use std::ops::Range;

use super::lexer::{Connective, Token};
use super::parser::{Parsed, Parser, join};
use super::value::{Value, at};
use crate::formula::{Formula, Name, Quantifier, Relation, Term};

/// Arguments, with where each starts.
pub type Arguments = Vec<(usize, Value)>;

#[derive(Clone, Copy)]
enum Function {
    Unary(fn(&Term) -> crate::Result<Term>),
    Binary(fn(&Term, &Term) -> crate::Result<Term>),
    Extreme(fn(&[Term]) -> crate::Result<Term>),
    Surd,
    Piecewise,
    /// Mathematica's, with a list of `{value, condition}`.
    ListedPiecewise,
    Root,
    RootOf,
    CRootOf,
    Relation(Relation),
    Equivalent,
    Quantifier(Quantifier),
    /// RegularChains' `&E([x]), formula`.
    Prefix(Quantifier),
    /// Mathematica's `Element[x, Reals]`.
    Element,
}

impl Function {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "sqrt" | "Sqrt" => Self::Unary(Term::sqrt),
            "CubeRoot" => Self::Unary(|term| term.surd(3)),
            "abs" | "Abs" | "RealAbs" => Self::Unary(Term::abs),
            "signum" | "Sign" | "RealSign" => Self::Unary(Term::signum),
            "Power" => Self::Binary(Term::pow),
            "Rational" => Self::Binary(Term::over),
            "min" | "Min" => Self::Extreme(Term::min),
            "max" | "Max" => Self::Extreme(Term::max),
            "surd" | "Surd" => Self::Surd,
            "piecewise" => Self::Piecewise,
            "Piecewise" => Self::ListedPiecewise,
            "root" => Self::Root,
            "RootOf" => Self::RootOf,
            "CRootOf" => Self::CRootOf,
            "Eq" | "Equal" => Self::Relation(Relation::Equal),
            "Ne" | "Unequal" => Self::Relation(Relation::NotEqual),
            "Equivalent" => Self::Equivalent,
            "ex" => Self::Quantifier(Quantifier::Exists),
            "all" => Self::Quantifier(Quantifier::Forall),
            "&E" => Self::Prefix(Quantifier::Exists),
            "&A" => Self::Prefix(Quantifier::Forall),
            "Element" => Self::Element,
            _ => return None,
        })
    }
}

/// The arguments of a function that takes just so many.
pub fn exactly<const N: usize>(
    name: &str,
    start: usize,
    arguments: Arguments,
) -> Parsed<[(usize, Value); N]> {
    let (count, plural) = (arguments.len(), if N == 1 { "" } else { "s" });
    arguments.try_into().map_err(|_| (start, format!("`{name}` takes {N} argument{plural}, not {count}")))
}

fn terms(arguments: impl IntoIterator<Item = (usize, Value)>) -> Parsed<Vec<Term>> {
    arguments.into_iter().map(|(start, value)| value.term(start)).collect()
}

fn formulae(arguments: Arguments) -> Parsed<Vec<Formula>> {
    arguments.into_iter().map(|(start, value)| value.formula(start)).collect()
}

/// Conditions and values in turn, and perhaps a last value for where no condition holds.
fn piecewise(arguments: Arguments, start: usize) -> Parsed<Term> {
    let (mut rest, mut cases, mut otherwise) = (arguments.into_iter(), Vec::new(), Term::from(0));
    while let Some((first, condition)) = rest.next() {
        match rest.next() {
            Some((second, value)) => cases.push((condition.formula(first)?, value.term(second)?)),
            None => otherwise = condition.term(first)?,
        }
    }
    at(start, Term::piecewise(&cases, &otherwise))
}

/// Why a call of `name` is refused.
fn refusal(name: &str, may_be_product: bool) -> String {
    let advice = match name {
        "sign" => "; Maple's `sign` is not the sign of a value, so write `signum`",
        "Root" => "; write `root(p, x, k)`, which counts each distinct real root once",
        _ if may_be_product => "; for a product, write `*`",
        _ => ", nor one of sqrt, surd, abs, signum, min, max, piecewise and root",
    };
    format!("`{name}` is not a polynomial operation{advice}")
}

impl Parser<'_> {
    /// The call of `name`, which was just read from `place`. `None` if it is a variable.
    pub fn function(&mut self, name: &Name, place: Range<usize>) -> Parsed<Option<Value>> {
        let called = match self.token {
            _ if self.lexer.on_new_line => false,
            Token::Symbol('(' | '[') => true,
            // As a product, `sin x` would get an answer to another question.
            Token::Name(_) if ["sqrt", "abs", "sin", "cos", "tan", "exp", "log", "ln"].contains(&&**name) => {
                return Err((
                    place.start,
                    format!("`{name}` needs brackets if it is a function, and `*` if a variable"),
                ));
            }
            _ => false,
        };
        if !called {
            return Ok(None);
        }
        let round = self.token == Token::Symbol('(');
        match Function::named(name) {
            Some(function) => self.call(name, function, place.start).map(Some),
            None if round && self.mathematica && (self.start > place.end || self.is_variable(name)) => {
                Ok(None)
            }
            None => {
                let may_be_product = self.is_variable(name) || self.start > place.end;
                Err((place.start, refusal(name, round && may_be_product)))
            }
        }
    }

    fn is_variable(&self, name: &Name) -> bool {
        self.variables.contains_key(name) || self.bound.contains_key(name) || name.chars().count() == 1
    }

    /// Runs `parse` after the opening bracket of a call. It is given the closing one, and reads that too.
    fn bracketed<T>(&mut self, parse: impl FnOnce(&mut Self, char) -> Parsed<T>) -> Parsed<T> {
        let square = self.accept('[')?;
        if !square {
            self.expect('(')?;
        }
        let outer = self.mathematica;
        self.mathematica |= square;
        parse(self, if square { ']' } else { ')' }).inspect(|_| self.mathematica = outer)
    }

    fn call(&mut self, name: &str, function: Function, start: usize) -> Parsed<Value> {
        let mut arguments = || self.bracketed(Self::arguments);
        let term = match function {
            Function::Unary(build) => at(start, build(&terms(exactly::<1>(name, start, arguments()?)?)?[0]))?,
            Function::Binary(build) => {
                let both = terms(exactly::<2>(name, start, arguments()?)?)?;
                at(start, build(&both[0], &both[1]))?
            }
            Function::Extreme(build) => {
                let all = terms(arguments()?.into_iter().flat_map(|(start, value)| value.elements(start)))?;
                at(start, build(&all))?
            }
            Function::Surd => {
                let [(first, radicand), (second, order)] = exactly(name, start, arguments()?)?;
                at(start, radicand.term(first)?.surd(order.integer(second)?))?
            }
            Function::Piecewise => piecewise(arguments()?, start)?,
            Function::ListedPiecewise => {
                let all = arguments()?.into_iter().flat_map(|(start, value)| value.elements(start));
                let mut all: Arguments = all.collect();
                all.chunks_exact_mut(2).for_each(<[_]>::reverse);
                piecewise(all, start)?
            }
            Function::Root => arguments().and_then(|all| self.indexed_root(all, start))?,
            Function::CRootOf => arguments().and_then(|all| self.sympy_root(all, start))?,
            Function::RootOf => self.bracketed(|parser, close| parser.maple_root(close, start))?,
            Function::Relation(relation) => {
                let both = terms(exactly::<2>(name, start, arguments()?)?)?;
                return at(start, both[0].compare(relation, &both[1])).map(Value::from);
            }
            Function::Equivalent => return self.connective_call(Connective::Iff, start).map(Value::from),
            Function::Quantifier(quantifier) => return self.quantified(quantifier, start).map(Value::from),
            Function::Prefix(quantifier) => return self.prefixed(quantifier, start).map(Value::from),
            Function::Element => return self.bracketed(Self::element).map(Value::from),
        };
        Ok(term.into())
    }

    /// `And(..)` and its like.
    pub fn connective_call(&mut self, connective: Connective, start: usize) -> Parsed<Formula> {
        if !matches!(self.token, Token::Symbol('(' | '[')) {
            return Err((start, "this connective has no formula before it".into()));
        }
        join(connective, formulae(self.bracketed(Self::arguments)?)?, start)
    }

    /// One variable, or several in a list or a set.
    fn names(&mut self) -> Parsed<Vec<Name>> {
        let close = if self.accept('[')? { Some(']') } else { self.accept('{')?.then_some('}') };
        let mut names = vec![self.name()?];
        if let Some(close) = close {
            while self.accept(',')? {
                names.push(self.name()?);
            }
            self.expect(close)?;
        }
        Ok(names)
    }

    /// Runs `parse` with `names` bound.
    fn binding<T>(&mut self, names: &[Name], parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        names.iter().for_each(|name| *self.bound.entry(name.clone()).or_default() += 1);
        let value = parse(self)?;
        names.iter().for_each(|name| *self.bound.entry(name.clone()).or_default() -= 1);
        Ok(value)
    }

    /// `exists(variables, formula)`, or `exists(variables, condition, formula)`.
    pub fn quantified(&mut self, quantifier: Quantifier, start: usize) -> Parsed<Formula> {
        self.bracketed(|parser, close| {
            let names = parser.names()?;
            parser.expect(',')?;
            let parts = formulae(parser.binding(&names, |parser| parser.arguments(close))?)?;
            let body = match (parts.len(), quantifier) {
                (1, _) | (2, Quantifier::Exists) => join(Connective::And, parts, start)?,
                (2, Quantifier::Forall) => join(Connective::Implies, parts, start)?,
                _ => {
                    return Err((
                        start,
                        "a quantifier takes variables, perhaps a condition, and a formula".into(),
                    ));
                }
            };
            at(start, Formula::quantified(quantifier, names, body))
        })
    }

    fn prefixed(&mut self, quantifier: Quantifier, start: usize) -> Parsed<Formula> {
        let names = self.bracketed(|parser, close| {
            parser.names().and_then(|names| parser.expect(close).map(|()| names))
        })?;
        self.expect(',')?;
        let first = self.start;
        let body = self.binding(&names, Self::expression)?.formula(first)?;
        at(start, Formula::quantified(quantifier, names, body))
    }

    /// Every variable is real, so this says nothing.
    fn element(&mut self, close: char) -> Parsed<Formula> {
        self.names()?;
        self.expect(',')?;
        if self.token != Token::Name("Reals".into()) {
            return self.unexpected("`Reals`, since every variable is real");
        }
        self.advance()?;
        self.expect(close).map(|()| Formula::constant(true))
    }
}
