//! The grammar of terms, formulae and orders.

use rustc_hash::FxHashMap;

use super::lexer::{Connective, Fault, Lexer, Token, operator_word};
use super::value::{Value, at};
use crate::formula::{Formula, Name, Polynomial, Relation, Term};
use crate::runtime::budget;

/// How deeply brackets, signs, negations and powers may nest.
const MAX_NESTING: usize = 5000;

pub type Parsed<T> = Result<T, Fault>;

pub struct Parser<'a> {
    text: &'a str,
    pub lexer: Lexer<'a>,
    pub token: Token,
    /// Where `token` starts.
    pub start: usize,
    nesting: usize,
    /// Whether this is inside a call in Mathematica's brackets, where `a (b+c)` and `1/2 a` are products.
    pub mathematica: bool,
    /// How many of the quantifiers around here bind each variable.
    pub bound: FxHashMap<Name, usize>,
    /// Each variable as a polynomial, and its first use outside a quantifier for it.
    pub variables: FxHashMap<Name, (Polynomial, Option<usize>)>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Parsed<Self> {
        let mut lexer = Lexer::new(text);
        let (start, token) = lexer.next()?;
        Ok(Self {
            text,
            lexer,
            token,
            start,
            nesting: 0,
            mathematica: false,
            bound: FxHashMap::default(),
            variables: FxHashMap::default(),
        })
    }

    pub fn advance(&mut self) -> Parsed<Token> {
        budget::charge(64);
        budget::check();
        let (start, mut token) = self.lexer.next()?;
        let after_operand = matches!(
            self.token,
            Token::Number(_)
                | Token::Name(_)
                | Token::Truth(_)
                | Token::Superscript(_)
                | Token::Symbol(')' | ']')
        );
        if after_operand && let Some(operator) = operator_word(&self.text[start..self.lexer.offset]) {
            token = operator;
        }
        self.start = start;
        Ok(std::mem::replace(&mut self.token, token))
    }

    /// The token after the present one.
    pub fn peek(&self) -> Option<Token> {
        Lexer::new(&self.text[self.lexer.offset..]).next().ok().map(|(_, token)| token)
    }

    pub fn accept(&mut self, symbol: char) -> Parsed<bool> {
        if self.token == Token::Symbol(symbol) { self.advance().map(|_| true) } else { Ok(false) }
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Parsed<T> {
        let found: String = self.text[self.start..self.lexer.offset].chars().take(40).collect();
        let found =
            if self.token == Token::End { "the end of the input".into() } else { format!("`{found}`") };
        Err((self.start, format!("expected {wanted}, but found {found}")))
    }

    pub fn expect(&mut self, symbol: char) -> Parsed<()> {
        if self.accept(symbol)? { Ok(()) } else { self.unexpected(&format!("`{symbol}`")) }
    }

    pub fn name(&mut self) -> Parsed<Name> {
        let Token::Name(name) = self.token.clone() else { return self.unexpected("a variable") };
        self.advance().map(|_| name)
    }

    /// `x < y < z` or `z > y > x`, as the variables from the base up.
    pub fn order(&mut self) -> Parsed<Vec<Name>> {
        let (mut names, first) = (vec![self.name()?], self.token.clone());
        while let Token::Relation(Relation::Less | Relation::Greater) = self.token {
            if self.token != first {
                return Err((self.start, "an order cannot mix `<` and `>`".into()));
            }
            self.advance()?;
            names.push(self.name()?);
        }
        if matches!(self.token, Token::Symbol(',') | Token::Name(_)) && !self.lexer.on_new_line {
            return self.unexpected("`<` or `>` between the variables, to show which is the base");
        }
        if first == Token::Relation(Relation::Greater) {
            names.reverse();
        }
        for name in &names {
            self.variables.entry(name.clone()).or_insert_with(|| (Polynomial::variable(name.clone()), None));
        }
        Ok(names)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.nesting == MAX_NESTING {
            return Err((self.start, format!("the nesting is deeper than the limit of {MAX_NESTING}")));
        }
        self.nesting += 1;
        let result = parse(self);
        self.nesting -= 1;
        result
    }

    pub fn expression(&mut self) -> Parsed<Value> {
        self.nested(|parser| parser.connectives(None))
    }

    /// Operands joined by connectives that bind tighter than `outer`.
    fn connectives(&mut self, outer: Option<Connective>) -> Parsed<Value> {
        let start = self.start;
        let mut value = self.negation()?;
        while let Token::Connective(connective) = self.token {
            if Some(connective) <= outer {
                break;
            }
            let mut operands = vec![value.formula(start)?];
            while self.token == Token::Connective(connective) {
                self.advance()?;
                let start = self.start;
                operands.push(self.connectives(Some(connective))?.formula(start)?);
            }
            value = join(connective, operands, start)?.into();
        }
        Ok(value)
    }

    fn negation(&mut self) -> Parsed<Value> {
        if self.token != Token::Not {
            return self.comparison();
        }
        self.advance()?;
        let start = self.start;
        at(start, self.nested(Self::negation)?.formula(start)?.not()).map(Value::from)
    }

    /// A sum, or a chain of relations between sums.
    fn comparison(&mut self) -> Parsed<Value> {
        let first = self.start;
        let value = self.sum()?;
        if !matches!(self.token, Token::Relation(_)) {
            return Ok(value);
        }
        let (mut left, mut atoms) = (value.term(first)?, Vec::new());
        while let Token::Relation(relation) = self.token {
            self.advance()?;
            let start = self.start;
            let right = self.sum()?.term(start)?;
            let chained = self.nesting == 1 && matches!(self.token, Token::Relation(_));
            let mut lines = self.text[start..self.start].split(['\n', '\r']).skip(1);
            if chained && lines.any(|line| line.trim_start().starts_with(['-', '+', '−'])) {
                let cause = "a `;` may be missing before this line; if this is one chain, put it in brackets";
                return Err((self.start, cause.into()));
            }
            atoms.push(at(start, left.compare(relation, &right))?);
            left = right;
        }
        at(first, Formula::and(atoms)).map(Value::from)
    }

    fn sum(&mut self) -> Parsed<Value> {
        let first = self.start;
        let value = self.product()?;
        if !matches!(self.token, Token::Symbol('+' | '-')) {
            return Ok(value);
        }
        let mut summands = vec![value.term(first)?];
        while let Token::Symbol(sign @ ('+' | '-')) = self.token {
            self.advance()?;
            let start = self.start;
            let term = self.product()?.term(start)?;
            summands.push(if sign == '-' { at(start, term.negated())? } else { term });
        }
        at(first, Term::sum(&summands)).map(Value::from)
    }

    /// Whether a factor follows without `*`. Never across lines, where a `;` may be missing.
    fn juxtaposed(&self) -> bool {
        matches!(self.token, Token::Name(_) | Token::Symbol('(')) && !self.lexer.on_new_line
    }

    fn product(&mut self) -> Parsed<Value> {
        let first = self.start;
        let value = self.signed()?;
        if !matches!(self.token, Token::Symbol('*' | '/')) && !self.juxtaposed() {
            return Ok(value);
        }
        let mut factors = vec![value.term(first)?];
        loop {
            let divide = self.accept('/')?;
            if !divide && !self.accept('*')? && !self.juxtaposed() {
                break;
            }
            let start = self.start;
            let factor = self.signed()?.term(start)?;
            if divide && self.juxtaposed() && !self.mathematica {
                return Err((
                    self.start,
                    "it is not clear whether this factor is in the divisor; write `*` before it".into(),
                ));
            }
            match (divide, factor.as_rational()) {
                (false, _) => factors.push(factor),
                (true, Some(_)) => factors.push(at(start, Term::from(1).over(&factor))?),
                (true, None) => {
                    factors = vec![at(start, Term::product(&factors).and_then(|all| all.over(&factor)))?]
                }
            }
        }
        at(first, Term::product(&factors)).map(Value::from)
    }

    fn signed(&mut self) -> Parsed<Value> {
        let Token::Symbol(sign @ ('+' | '-')) = self.token else { return self.power() };
        self.advance()?;
        let start = self.start;
        let operand = self.nested(Self::signed)?.term(start)?;
        Ok(if sign == '-' { at(start, operand.negated())? } else { operand }.into())
    }

    fn power(&mut self) -> Parsed<Value> {
        let first = self.start;
        let base = self.primary()?;
        let start = self.start;
        let exponent = if let Token::Superscript(exponent) = self.token.clone() {
            self.advance()?;
            Term::rational(&exponent)
        } else if self.accept('^')? {
            self.nested(Self::signed)?.term(start)?
        } else {
            return Ok(base);
        };
        at(start, base.term(first)?.pow(&exponent)).map(Value::from)
    }

    fn primary(&mut self) -> Parsed<Value> {
        let start = self.start;
        if matches!(
            self.token,
            Token::End | Token::Order | Token::Dots | Token::Relation(_) | Token::Superscript(_) | Token::Not
        ) || matches!(self.token, Token::Symbol(symbol) if !"([{".contains(symbol))
        {
            return self.unexpected("a number, a variable or `(`");
        }
        let end = self.lexer.offset;
        match self.advance()? {
            Token::Number(value) => Ok(Term::rational(&value).into()),
            Token::Truth(value) => Ok(Formula::constant(value).into()),
            Token::Name(name) => match self.function(&name, start..end)? {
                Some(value) => Ok(value),
                None => Ok(Term::from(self.variable(name, start)).into()),
            },
            Token::Symbol('(') => {
                let value = self.expression()?;
                self.expect(')').map(|()| value)
            }
            Token::Symbol(open) => self.list(if open == '[' { ']' } else { '}' }),
            Token::Connective(connective) => self.connective_call(connective, start).map(Value::from),
            Token::Quantifier(quantifier) => self.quantified(quantifier, start).map(Value::from),
            _ => unreachable!("refused above"),
        }
    }

    fn variable(&mut self, name: Name, start: usize) -> Polynomial {
        let free = self.bound.get(&name).is_none_or(|&count| count == 0);
        let entry =
            self.variables.entry(name).or_insert_with_key(|name| (Polynomial::variable(name.clone()), None));
        entry.1 = entry.1.or(free.then_some(start));
        entry.0.clone()
    }

    /// Expressions between commas up to `close`, with where each starts.
    pub fn arguments(&mut self, close: char) -> Parsed<Vec<(usize, Value)>> {
        let mut all = Vec::new();
        while !self.accept(close)? {
            all.push((self.start, self.expression()?));
            if self.token != Token::Symbol(close) && !self.accept(',')? {
                return self.unexpected(&format!("`,` or `{close}`"));
            }
        }
        Ok(all)
    }

    /// A list or a set. Around one expression the brackets only group.
    fn list(&mut self, close: char) -> Parsed<Value> {
        let mut all = self.arguments(close)?;
        if all.len() == 1 {
            return Ok(all.swap_remove(0).1);
        }
        Ok(Value::List(all.into_iter().flat_map(|(start, value)| value.elements(start)).collect()))
    }
}

pub fn join(connective: Connective, mut operands: Vec<Formula>, start: usize) -> Parsed<Formula> {
    let joined = match connective {
        Connective::And => Formula::and(operands),
        Connective::Or => Formula::or(operands),
        Connective::Xor if !operands.is_empty() => {
            let first = operands.remove(0);
            operands.into_iter().try_fold(first, Formula::xor)
        }
        _ => match <[Formula; 2]>::try_from(operands) {
            Ok([left, right]) if connective == Connective::Implies => left.implies(right),
            Ok([left, right]) if connective == Connective::ImpliedBy => right.implies(left),
            Ok([left, right]) => left.iff(right),
            Err(_) => {
                return Err((start, "this connective takes two formulae; use brackets to say which".into()));
            }
        },
    };
    at(start, joined)
}
