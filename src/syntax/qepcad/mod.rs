//! The reader of QEPCAD B scripts: a description, the variables, how many of them are free, a
//! prenex formula, and commands. `continue` starts the next such problem.

mod quantifiers;

use std::sync::Arc;

use quantifiers::Prefix;
use rustc_hash::FxHashMap;

use super::script::Contents;
use super::text::{error_at, require_short};
use crate::arith::Rational;
use crate::elimination::Question;
use crate::error::Result;
use crate::formula::{
    Formula, HiddenNames, MAX_SOLVING_VARIABLES, Name, Polynomial, Problem, Quantifier, Relation, Term,
};
use crate::runtime::budget;

/// How deeply brackets may nest.
const MAX_NESTING: usize = 10_000;

/// The most values that the quantifier `X` may count.
const MAX_COUNT: usize = 200;

/// The spellings of the relations, each before any that it starts with.
const RELATIONS: [(&[&str], Relation); 6] = [
    (&["<=", "≤", "⩽"], Relation::LessEqual),
    (&[">=", "≥", "⩾"], Relation::GreaterEqual),
    (&["/=", "!=", "<>", "≠"], Relation::NotEqual),
    (&["<"], Relation::Less),
    (&[">"], Relation::Greater),
    (&["==", "="], Relation::Equal),
];
const MINUS: &[&str] = &["-", "−", "–"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Commands after which QEPCAD answers another question than the formula's.
const REFUSED: [&str; 4] =
    ["measure-zero-error", "set-truth-value", "manual-set-truth-value", "use-selected-cells-cond"];

struct Reader<'a> {
    text: &'a str,
    source: &'a str,
    offset: usize,
    order: Vec<Name>,
    variables: FxHashMap<&'a str, (usize, Polynomial)>,
    /// How many of the variables may be used here.
    usable: usize,
    nesting: usize,
}

/// Whether `text` starts with a description, a list of variables and a number.
pub fn recognises(text: &str) -> bool {
    let mut reader = Reader::new(text, "");
    let list = |reader: &mut Reader| {
        reader.accept(&["("]) && {
            reader.take_while(|c| c.is_alphanumeric() || c.is_whitespace() || c == ',' || c == '_');
            reader.accept(&[")"]) && !reader.take_while(|c| c.is_ascii_digit()).is_empty()
        }
    };
    reader.description().is_ok() && list(&mut reader)
}

pub fn read(text: &str, source: &str) -> Result<Contents> {
    require_short(text.len())?;
    let mut reader = Reader::new(text, source);
    let (mut questions, mut passed) = (Vec::new(), Vec::new());
    loop {
        let question = reader.problem()?;
        let (question, continued) = reader.commands(question, &mut passed)?;
        questions.push(question);
        if !continued || reader.rest().is_empty() || reader.accept(&["finish", "quit"]) {
            break;
        }
        reader = Reader { offset: reader.offset, ..Reader::new(text, source) };
    }
    let note = format!("passed over commands that only steer QEPCAD: {}", passed.join(", "));
    let notes = if passed.is_empty() { Vec::new() } else { vec![note] };
    Ok(Contents { questions, order: Some(reader.order.into()), notes })
}

impl<'a> Reader<'a> {
    fn new(text: &'a str, source: &'a str) -> Self {
        Self {
            text,
            source,
            offset: 0,
            order: Vec::new(),
            variables: FxHashMap::default(),
            usable: 0,
            nesting: 0,
        }
    }

    /// One problem, up to its commands.
    fn problem(&mut self) -> Result<Question> {
        self.description()?;
        self.variable_list()?;
        let (start, count) = (self.here(), self.order.len());
        let Some(free) = self.take_while(|c| c.is_ascii_digit()).parse().ok().filter(|&free| free <= count)
        else {
            return self
                .fail(start, format!("the number of free variables is needed here, from 0 to {count}"));
        };
        let prefix = (free..count).map(|variable| self.quantifier(variable)).collect::<Result<Vec<_>>>()?;
        let mut formula = self.formula()?;
        if !self.accept(&["."]) && self.here() < self.text.len() {
            return self.expected("a connective, or the `.` that ends the formula");
        }
        let (mut end, mut names) = (count, HiddenNames::avoiding([]));
        for block in prefix.chunk_by(|a, b| a == b).rev() {
            formula =
                self.at(start, block[0].over(&self.order[end - block.len()..end], formula, &mut names))?;
            end -= block.len();
        }
        self.usable = free;
        Ok(Question { declared: self.order[..free].into(), ..Question::new(&formula) })
    }

    /// Skips space and `#` comments, and gives the offset reached.
    fn here(&mut self) -> usize {
        loop {
            let rest =
                self.text[self.offset..].trim_start_matches(|c: char| c.is_whitespace() || c == '\u{200b}');
            self.offset = self.text.len() - rest.len();
            if !rest.starts_with('#') {
                return self.offset;
            }
            self.offset += rest.find('\n').unwrap_or(rest.len());
        }
    }

    fn rest(&mut self) -> &'a str {
        &self.text[self.here()..]
    }

    fn take_while(&mut self, accept: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !accept(c)).unwrap_or(rest.len())];
        self.offset += taken.len();
        taken
    }

    fn accept(&mut self, spellings: &[&str]) -> bool {
        let rest = self.rest();
        let found = spellings.iter().find(|&spelling| rest.starts_with(spelling));
        found.inspect(|spelling| self.offset += spelling.len()).is_some()
    }

    fn fail<T>(&self, offset: usize, cause: impl std::fmt::Display) -> Result<T> {
        Err(error_at(self.source, self.text, offset, cause))
    }

    fn expected<T>(&mut self, what: &str) -> Result<T> {
        let found = self.rest().chars().next().map_or("the end of the input".into(), |c| format!("`{c}`"));
        self.fail(self.offset, format!("expected {what}, found {found}"))
    }

    fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.accept(&[symbol]) { Ok(()) } else { self.expected(&format!("`{symbol}`")) }
    }

    /// Gives an error of arithmetic its place.
    fn at<T>(&self, offset: usize, result: Result<T>) -> Result<T> {
        result.or_else(|error| self.fail(offset, error))
    }

    fn nested<T>(&mut self, read: fn(&mut Self) -> Result<T>) -> Result<T> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return self.fail(self.offset, format!("brackets nest deeper than the limit of {MAX_NESTING}"));
        }
        read(self).inspect(|_| self.nesting -= 1)
    }

    fn description(&mut self) -> Result<()> {
        let (start, mut depth) = (self.here(), 0);
        if self.rest().starts_with('(') {
            return Ok(());
        } else if !self.rest().starts_with('[') {
            return self.expected("a description in square brackets");
        }
        let closes = |c: char| {
            depth += i64::from(c == '[') - i64::from(c == ']');
            depth == 0
        };
        match self.text[start..].find(closes) {
            Some(end) => self.offset = start + end + 1,
            None => return self.fail(start, "the description is not closed by `]`"),
        }
        Ok(())
    }

    fn word(&mut self) -> &'a str {
        if !self.rest().starts_with(char::is_alphabetic) {
            return "";
        }
        self.take_while(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_')
    }

    fn variable_list(&mut self) -> Result<()> {
        self.expect("(")?;
        loop {
            let (start, word) = (self.here(), self.word());
            if word.is_empty() {
                return self.expected("a variable");
            } else if self.order.len() == MAX_SOLVING_VARIABLES {
                return self.fail(
                    start,
                    format!("there are more variables than the limit of {MAX_SOLVING_VARIABLES}"),
                );
            }
            let name: Name = word.into();
            if self
                .variables
                .insert(word, (self.order.len(), Polynomial::variable(Arc::clone(&name))))
                .is_some()
            {
                return self.fail(start, format!("the variable `{word}` is listed twice"));
            }
            self.order.push(name);
            self.usable += 1;
            if !self.accept(&[","]) {
                return self.expect(")");
            }
        }
    }

    /// The quantifier of the variable with this number.
    fn quantifier(&mut self, variable: usize) -> Result<Prefix> {
        let (start, name) = (self.here(), Arc::clone(&self.order[variable]));
        if !self.accept(&["("]) {
            return self
                .expected(&format!("a quantifier for `{name}`, which is not among the free variables"));
        }
        let quantifier = match () {
            () if self.accept(&["E", "∃"]) => Prefix::Plain(Quantifier::Exists),
            () if self.accept(&["A", "∀"]) => Prefix::Plain(Quantifier::Forall),
            () if self.accept(&["F"]) => Prefix::InfinitelyMany,
            () if self.accept(&["G"]) => Prefix::AllButFinitelyMany,
            () if self.accept(&["C"]) => Prefix::Connected,
            () if self.accept(&["X"]) => match self.take_while(|c| c.is_ascii_digit()).parse() {
                Ok(count @ ..=MAX_COUNT) => Prefix::Exactly(count),
                _ => return self.fail(start, format!("`X` needs a number of values, from 0 to {MAX_COUNT}")),
            },
            () => return self.expected("one of the quantifiers `E`, `A`, `F`, `G`, `C` and `X`"),
        };
        if self.word() != &*name {
            return self
                .fail(start, format!("this must quantify `{name}`, which is next in the list of variables"));
        }
        self.expect(")").map(|()| quantifier)
    }

    fn arrow(&mut self) -> Option<fn(Formula, Formula) -> Result<Formula>> {
        match () {
            () if self.accept(&["<==>", "⇔"]) => Some(Formula::iff),
            () if self.accept(&["==>", "⇒"]) => Some(Formula::implies),
            () if self.accept(&["<==", "⇐"]) => Some(|conclusion, premise| premise.implies(conclusion)),
            () => None,
        }
    }

    fn formula(&mut self) -> Result<Formula> {
        let (start, left) = (self.here(), self.disjunction()?);
        let Some(combine) = self.arrow() else { return Ok(left) };
        let (right, next) = (self.disjunction()?, self.here());
        if self.arrow().is_some() {
            return self.fail(next, "a chain of arrows is ambiguous; add square brackets");
        }
        self.at(start, combine(left, right))
    }

    fn disjunction(&mut self) -> Result<Formula> {
        let (start, mut cases) = (self.here(), Vec::new());
        loop {
            let mut parts = vec![self.literal()?];
            while self.accept(&["/\\", "∧"]) {
                parts.push(self.literal()?);
            }
            cases.push(self.at(start, Formula::and(parts))?);
            if !self.accept(&["\\/", "∨"]) {
                return self.at(start, Formula::or(cases));
            }
        }
    }

    fn literal(&mut self) -> Result<Formula> {
        let start = self.here();
        budget::check();
        budget::charge(256);
        if self.accept(&["~", "¬"]) {
            let negated = self.nested(Self::literal)?;
            return self.at(start, negated.not());
        } else if self.accept(&["["]) {
            let formula = self.nested(Self::formula)?;
            return self.expect("]").map(|()| formula);
        }
        match self.word() {
            word @ ("TRUE" | "FALSE") if !self.variables.contains_key(word) => {
                return Ok(Formula::constant(word == "TRUE"));
            }
            _ => self.offset = start,
        }
        let left = self.sum()?;
        let arrow = self.rest().starts_with("==>") || self.rest().starts_with("<==");
        let Some(&(_, relation)) = RELATIONS.iter().find(|(spellings, _)| !arrow && self.accept(spellings))
        else {
            return self.expected("a relation");
        };
        if self.accept(&["_root_"]) {
            return self.indexed_root(&left, relation, start);
        }
        let right = self.sum()?;
        let difference = self.at(start, left.minus(&right))?;
        budget::charge(difference.numerator().bytes());
        Ok(Formula::atom(difference, relation))
    }

    /// The rest of `x < _root_2 p`, which counts the distinct real roots of `p` in `x`.
    fn indexed_root(&mut self, left: &Polynomial, relation: Relation, start: usize) -> Result<Formula> {
        let Some(variable) = left.as_variable() else {
            return self.fail(start, "`_root_` is compared with a variable, as in `x < _root_1 x^2 - 2`");
        };
        let sign = if self.accept(MINUS) { -1 } else { 1 };
        let Ok(index) = self.take_while(|c| c.is_ascii_digit()).parse::<i64>() else {
            return self.expected("the number of a root");
        };
        let root = Term::from(self.sum()?).root(variable, sign * index);
        self.at(start, root.and_then(|root| Term::from(left.clone()).compare(relation, &root)))
    }

    fn sum(&mut self) -> Result<Polynomial> {
        let (start, mut terms) = (self.here(), Vec::new());
        loop {
            let mut negative = self.accept(MINUS);
            if !negative && !self.accept(&["+"]) && !terms.is_empty() {
                return self.at(start, Polynomial::sum(&terms));
            }
            negative ^= self.accept(MINUS);
            let term = self.product()?;
            terms.push(if negative { term.negated() } else { term });
            budget::reserve(256.0 * terms.len() as f64);
        }
    }

    fn product(&mut self) -> Result<Polynomial> {
        let mut product = self.power()?;
        loop {
            let (start, rest) = (self.here(), self.rest());
            let divides = !rest.starts_with("/\\") && !rest.starts_with("/=") && self.accept(&["/"]);
            if !divides
                && !self.accept(&["*", "·", "⋅", "×"])
                && !rest.starts_with(|c: char| c.is_alphanumeric() || c == '(')
            {
                return Ok(product);
            }
            let after_numeral = self.rest().trim_start_matches(|c: char| c.is_ascii_digit());
            if divides && after_numeral.trim_start().starts_with(|c| c == '^' || SUPERSCRIPTS.contains(c)) {
                return self.fail(
                    start,
                    "QEPCAD raises the whole fraction to this power; write `(a/b)^k` or `a/(b^k)`",
                );
            }
            let factor = self.power()?;
            product = self.at(start, if divides { product.over(&factor) } else { product.times(&factor) })?;
        }
    }

    fn power(&mut self) -> Result<Polynomial> {
        let (base, start) = (self.primary()?, self.here());
        let digits: String = if self.accept(&["^", "**"]) {
            self.take_while(|c| c.is_ascii_digit()).into()
        } else if self.rest().starts_with(|c| SUPERSCRIPTS.contains(c)) {
            let digit = |c| {
                SUPERSCRIPTS.chars().position(|digit| digit == c).map(|value| char::from(b'0' + value as u8))
            };
            self.take_while(|c| SUPERSCRIPTS.contains(c)).chars().filter_map(digit).collect()
        } else {
            return Ok(base);
        };
        match digits.parse::<u32>() {
            Ok(exponent @ ..=1_000_000) if !self.at_decimal_point() => self.at(start, base.pow(exponent)),
            _ => self.fail(start, "an exponent must be a whole number from 0 to 1000000"),
        }
    }

    fn at_decimal_point(&self) -> bool {
        self.text[self.offset..]
            .strip_prefix('.')
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    }

    fn primary(&mut self) -> Result<Polynomial> {
        let start = self.here();
        budget::check();
        if self.accept(&["("]) {
            let inner = self.nested(Self::sum)?;
            return self.expect(")").map(|()| inner);
        } else if self.rest().starts_with("_root_") {
            return self.fail(start, "`_root_` stands alone on the right, as in `x < _root_1 x^2 - 2`");
        }
        let whole = self.take_while(|c| c.is_ascii_digit());
        if !whole.is_empty() {
            let fraction = if self.at_decimal_point() && self.accept(&["."]) {
                self.take_while(|c| c.is_ascii_digit())
            } else {
                ""
            };
            return Ok(Polynomial::constant(&decimal(whole, fraction)));
        }
        let word = self.word();
        match self.variables.get(word) {
            Some((number, variable)) if *number < self.usable => Ok(variable.clone()),
            Some(_) => {
                self.fail(start, format!("an assumption is about free variables, and `{word}` is bound"))
            }
            None if word.is_empty() => self.expected("a number, a variable or `(`"),
            None => self.fail(start, Problem::missing_variable(word, &self.order)),
        }
    }

    /// Reads the assumptions, and passes over the commands that only steer QEPCAD. The flag
    /// says whether they end with `continue`.
    fn commands(&mut self, mut question: Question, passed: &mut Vec<&'a str>) -> Result<(Question, bool)> {
        while self.here() < self.text.len() {
            budget::check();
            let (start, command) = (self.offset, self.take_while(|c| c.is_ascii_alphanumeric() || c == '-'));
            match command {
                "finish" | "quit" => break,
                "continue" => return Ok((question, true)),
                "go" => {}
                "assume" => {
                    let assumption =
                        if self.rest().starts_with('[') { self.literal()? } else { self.formula()? };
                    question = self.at(start, question.assuming(&assumption))?;
                    self.accept(&["."]);
                    if self.rest().starts_with(['/', '\\', '=', '<']) {
                        return self
                            .fail(self.offset, "put the whole assumption in one pair of square brackets");
                    }
                }
                "" => return self.expected("a command"),
                _ if REFUSED.contains(&command) => {
                    return self.fail(
                        start,
                        format!("the command `{command}` is not supported: it changes the answer"),
                    );
                }
                _ => {
                    if passed.len() < 20 && !passed.contains(&command) {
                        passed.push(command);
                    }
                    self.skip_arguments()?;
                }
            }
        }
        Ok((question, false))
    }

    /// Skips to the end of the line outside brackets, or to an `assume` on it.
    fn skip_arguments(&mut self) -> Result<()> {
        let (start, mut depth) = (self.offset, 0);
        for (place, c) in self.text[start..].char_indices() {
            self.offset = start + place;
            depth += i64::from("[(".contains(c)) - i64::from("])".contains(c));
            if depth <= 0
                && (c == '\n'
                    || c == '#'
                    || (c.is_whitespace() && self.text[self.offset + c.len_utf8()..].starts_with("assume")))
            {
                return Ok(());
            }
        }
        self.offset = self.text.len();
        if depth > 0 { self.fail(start, "a bracket of this command is not closed") } else { Ok(()) }
    }
}

/// The number with these digits before and after the point.
pub(super) fn decimal(whole: &str, fraction: &str) -> Rational {
    budget::reserve(16.0 * (whole.len() + fraction.len()) as f64);
    Rational::parse(&format!("{whole}{fraction}/1{}", "0".repeat(fraction.len()))).expect("digits")
}
