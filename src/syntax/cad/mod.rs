//! The reader of `.cad` files, and of the terms, formulae, orders and points in their syntax.

mod calls;
mod lexer;
mod parser;
mod roots;
mod value;

use std::str::FromStr;

use lexer::Token;
use parser::{Parsed, Parser};

use super::text::{decode, error_at, require_short};
use crate::algebraic::Algebraic;
use crate::error::{Error, Result};
use crate::formula::{Formula, Item, Name, Polynomial, Problem, Relation, Term};
use crate::options::Options;
use crate::runtime::{self, budget};

/// Runs `parse` on all of `text` but for a last `;`.
fn whole<T>(text: &str, source: &str, parse: impl FnOnce(&mut Parser) -> Parsed<T>) -> Result<T> {
    require_short(text.len())?;
    let parsed = Parser::new(text).and_then(|mut parser| {
        let value = parse(&mut parser)?;
        parser.accept(';')?;
        if parser.token != Token::End {
            return parser.unexpected("the end of the input");
        }
        let ambiguous =
            parser.lexer.exponent_names.iter().filter(|(name, _)| parser.variables.contains_key(**name));
        match ambiguous.min_by_key(|(_, start)| **start) {
            Some((name, &start)) => Err((
                start,
                format!("this is ambiguous beside the variable `{name}`; write `*{name}` or `*10^(..)`"),
            )),
            None => Ok(value),
        }
    });
    parsed.map_err(|(offset, cause)| error_at(source, text, offset, cause))
}

fn statements(parser: &mut Parser) -> Parsed<Problem> {
    let mut problem = Problem::new();
    while parser.token != Token::End {
        let start = parser.start;
        if parser.accept(';')? {
            continue;
        } else if parser.token != Token::Order {
            problem.items.extend(parser.expression()?.items(start)?);
        } else if problem.order.is_some() {
            return Err((start, "the order is given twice".into()));
        } else {
            parser.advance()?;
            problem.set_order(&parser.order()?).map_err(|error| (start, error.to_string()))?;
        }
        if parser.token != Token::End && !parser.accept(';')? {
            return parser.unexpected("an operator or `;`");
        }
    }
    if let Some(order) = &problem.order {
        let listed: rustc_hash::FxHashSet<&Name> = order.iter().collect();
        let unlisted = parser.variables.iter().filter(|(name, _)| !listed.contains(name));
        if let Some((start, name)) = unlisted.filter_map(|(name, (_, free))| Some(((*free)?, name))).min() {
            return Err((start, Problem::missing_variable(name, order).to_string()));
        }
    }
    Ok(problem)
}

/// Reads a `.cad` file; `source` names it in errors.
pub fn problem(text: &str, source: &str) -> Result<Problem> {
    whole(text, source, |parser| {
        let problem = statements(parser)?;
        if problem.items.is_empty() && problem.order.is_none() {
            parser.unexpected("a polynomial or a formula")
        } else {
            Ok(problem)
        }
    })
}

pub fn polynomial(text: &str) -> Result<Polynomial> {
    whole(text, "", |parser| {
        let start = parser.start;
        parser.expression()?.polynomial(start)
    })
}

pub fn term(text: &str) -> Result<Term> {
    whole(text, "", |parser| {
        let start = parser.start;
        parser.expression()?.term(start)
    })
}

/// Reads a term without variables.
pub fn number(text: &str) -> Result<Algebraic> {
    whole(text, "", |parser| {
        let start = parser.start;
        parser.expression()?.number(start)
    })
}

pub fn formula(text: &str) -> Result<Formula> {
    whole(text, "", |parser| {
        let start = parser.start;
        parser.expression()?.formula(start)
    })
}

/// Reads polynomials in a list, or each ended by `;`.
pub fn polynomials(text: &str) -> Result<Vec<Polynomial>> {
    let only = |item| match item {
        Item::Polynomial(polynomial) => Ok(polynomial),
        Item::Formula(_) => Err(Error::invalid("polynomials are needed here, not formulae")),
    };
    whole(text, "", statements)?.items.into_iter().map(only).collect()
}

/// Reads `x < y < z` or `z > y > x` as the variables from the base up.
pub fn order(text: &str) -> Result<Vec<Name>> {
    whole(text, "order", |parser| parser.order())
}

/// Reads `x=1/2, y=sqrt(3)` or `1/2, sqrt(3)`, perhaps in square brackets.
pub fn point(text: &str) -> Result<Vec<(Option<Name>, Algebraic)>> {
    whole(text, "point", |parser| {
        let (bracketed, mut all) = (parser.accept('[')?, Vec::new());
        loop {
            let named = matches!(parser.token, Token::Name(_))
                && parser.peek() == Some(Token::Relation(Relation::Equal));
            let name = if named {
                Some(parser.name().and_then(|name| parser.advance().map(|_| name))?)
            } else {
                None
            };
            let start = parser.start;
            all.push((name, parser.expression()?.number(start)?));
            if !parser.accept(',')? {
                return if bracketed { parser.expect(']').map(|()| all) } else { Ok(all) };
            }
        }
    })
}

impl Problem {
    /// Reads a `.cad` file from its bytes, under the limits in `options`. Errors call it `source`.
    pub fn read(bytes: &[u8], source: &str, options: &Options) -> Result<Self> {
        require_short(bytes.len())?;
        let (bytes, source) = (bytes.to_vec(), source.to_string());
        runtime::run(
            || options.limits(),
            move || {
                budget::phase("reading");
                problem(&decode(&bytes)?, &source)
            },
        )
    }
}

fn from_text<T: Send + 'static>(text: &str, read: fn(&str) -> Result<T>) -> Result<T> {
    require_short(text.len())?;
    let text = text.to_string();
    runtime::call(move || read(&text))
}

impl FromStr for Problem {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        from_text(text, |text| problem(text, ""))
    }
}

impl FromStr for Polynomial {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        from_text(text, polynomial)
    }
}

impl FromStr for Term {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        from_text(text, term)
    }
}

/// Reads any term without variables that is defined, such as `(1+sqrt(5))/2`.
impl FromStr for Algebraic {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        from_text(text, number)
    }
}

impl FromStr for Formula {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        from_text(text, formula)
    }
}
