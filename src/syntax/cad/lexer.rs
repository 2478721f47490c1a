//! The tokens of Maple's infix syntax, and of the same mathematics as it is typeset.

use rustc_hash::FxHashMap;

use crate::arith::{Integer, Rational};
use crate::formula::{MAX_EXPONENT, Name, Quantifier, Relation, digit_in, leading_name, leading_word};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Rational),
    Name(Name),
    /// A power written with superscript digits.
    Superscript(Rational),
    Relation(Relation),
    Connective(Connective),
    Not,
    Truth(bool),
    Quantifier(Quantifier),
    Order,
    /// The `..` of a range.
    Dots,
    /// One of `+ - * / ^ ( ) [ ] { } , ;`.
    Symbol(char),
    End,
}

/// From the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Connective {
    Iff,
    ImpliedBy,
    Implies,
    Xor,
    Or,
    And,
}

/// A place in the text, and what is wrong there.
pub type Fault = (usize, String);

pub struct Lexer<'a> {
    text: &'a str,
    pub offset: usize,
    /// Whether a line ended before the last token.
    pub on_new_line: bool,
    /// The names that the exponents of numbers could be, as `e` in `2e-1` and `e1` in `2e1`, and where.
    pub exponent_names: FxHashMap<&'a str, usize>,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

fn keyword(word: &str) -> Option<Token> {
    let words = [
        ("and", Token::Connective(Connective::And)),
        ("or", Token::Connective(Connective::Or)),
        ("xor", Token::Connective(Connective::Xor)),
        ("implies", Token::Connective(Connective::Implies)),
        ("iff", Token::Connective(Connective::Iff)),
        ("not", Token::Not),
        ("true", Token::Truth(true)),
        ("false", Token::Truth(false)),
        ("exists", Token::Quantifier(Quantifier::Exists)),
        ("forall", Token::Quantifier(Quantifier::Forall)),
        ("order", Token::Order),
    ];
    words.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(word)).map(|(_, token)| token)
}

/// Redlog's operators. They are such only after an operand, and elsewhere names.
pub fn operator_word(word: &str) -> Option<Token> {
    Some(match word {
        "impl" => Token::Connective(Connective::Implies),
        "repl" => Token::Connective(Connective::ImpliedBy),
        "equiv" => Token::Connective(Connective::Iff),
        "neq" => Token::Relation(Relation::NotEqual),
        "leq" => Token::Relation(Relation::LessEqual),
        "geq" => Token::Relation(Relation::GreaterEqual),
        _ => return None,
    })
}

fn operator(spelling: &str) -> Option<Token> {
    Some(match spelling {
        "<=>" | "<==>" | "<->" | "⇔" | "↔" | "⟺" => Token::Connective(Connective::Iff),
        "==>" | "->" | "⇒" | "→" | "⟹" => Token::Connective(Connective::Implies),
        "&&" | "&" | "/\\" | "∧" => Token::Connective(Connective::And),
        "||" | "\\/" | "∨" => Token::Connective(Connective::Or),
        "⊕" | "⊻" => Token::Connective(Connective::Xor),
        "!" | "¬" | "~" => Token::Not,
        "<=" | "≤" | "⩽" | "≦" => Token::Relation(Relation::LessEqual),
        ">=" | "≥" | "⩾" | "≧" => Token::Relation(Relation::GreaterEqual),
        "<>" | "!=" | "/=" | "≠" => Token::Relation(Relation::NotEqual),
        "==" | "=" => Token::Relation(Relation::Equal),
        "<" | "≺" => Token::Relation(Relation::Less),
        ">" | "≻" => Token::Relation(Relation::Greater),
        "∃" => Token::Quantifier(Quantifier::Exists),
        "∀" => Token::Quantifier(Quantifier::Forall),
        "**" | "ˆ" => Token::Symbol('^'),
        "−" | "–" | "‐" | "‑" => Token::Symbol('-'),
        "·" | "⋅" | "×" | "∗" | "∙" => Token::Symbol('*'),
        "÷" | "∕" | "⁄" => Token::Symbol('/'),
        ":" | "$" => Token::Symbol(';'),
        ".." => Token::Dots,
        "+" | "-" | "*" | "/" | "^" | "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" => {
            Token::Symbol(spelling.chars().next()?)
        }
        _ => return None,
    })
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, on_new_line: false, exponent_names: FxHashMap::default() }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn take_while(&mut self, accept: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !accept(c)).unwrap_or(rest.len())];
        self.offset += taken.len();
        taken
    }

    fn skip_space(&mut self) -> Result<(), Fault> {
        let start = self.offset;
        loop {
            self.take_while(|c| {
                c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}')
            });
            if self.rest().starts_with('#') {
                self.take_while(|c| c != '\n' && c != '\r');
            } else if self.rest().starts_with("(*") {
                self.offset +=
                    self.rest()[2..].find("*)").ok_or((self.offset, "this comment has no end".into()))? + 4;
            } else {
                self.on_new_line =
                    self.text[start..self.offset].contains(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']);
                return Ok(());
            }
        }
    }

    /// The next token and where it starts.
    pub fn next(&mut self) -> Result<(usize, Token), Fault> {
        self.skip_space()?;
        let (start, rest) = (self.offset, self.rest());
        let Some(first) = rest.chars().next() else { return Ok((start, Token::End)) };
        let token = if first.is_ascii_digit()
            || (first == '.' && rest[1..].starts_with(|c: char| c.is_ascii_digit()))
        {
            self.number()
        } else if digit_in(SUPERSCRIPTS, first).is_some() {
            let digits: String = self
                .take_while(|c| SUPERSCRIPTS.contains(c))
                .chars()
                .filter_map(|c| digit_in(SUPERSCRIPTS, c))
                .collect();
            Ok(Token::Superscript(Rational::parse(&digits).expect("digits")))
        } else if (first.is_alphabetic() && first != 'ˆ') || first == '_' || first == '`' {
            self.word()
        } else {
            self.punctuation(first)
        };
        token.map(|token| (start, token)).map_err(|cause| (start, cause))
    }

    fn punctuation(&mut self, first: char) -> Result<Token, String> {
        let rest = self.rest();
        if rest.starts_with(":=") {
            return Err("assignments are not read; write the polynomial or formula alone".into());
        } else if rest.starts_with("=>") || rest.starts_with("=<") {
            return Err(format!("`{}` is ambiguous; write `>=`, `<=` or `implies`", &rest[..2]));
        }
        for (spelling, function) in [("&E", "&E"), ("&A", "&A"), ("√", "sqrt")] {
            if rest.strip_prefix(spelling).is_some_and(|after| after.trim_start_matches(' ').starts_with('('))
            {
                self.offset += spelling.len();
                return Ok(Token::Name(function.into()));
            }
        }
        // RegularChains writes `&and`, `&or` and `&not`.
        let word = rest
            .strip_prefix('&')
            .and_then(|after| after.split(|c: char| !c.is_alphanumeric() && c != '_').next());
        let worded = word.and_then(|word| Some((word.len() + 1, keyword(word)?)));
        let longest = || (1..=4).rev().find_map(|length| Some((length, operator(rest.get(..length)?)?)));
        let (length, token) = worded.or_else(longest).ok_or_else(|| match first {
            '|' => "`|` is not read: write `or` for a disjunction, and `abs(x)` for an absolute value".into(),
            _ => format!(
                "the character `{}` (U+{:04X}) has no meaning here",
                first.escape_debug(),
                u32::from(first)
            ),
        })?;
        self.offset += length;
        Ok(token)
    }

    fn number(&mut self) -> Result<Token, String> {
        let start = self.offset;
        let mut digits = self.take_while(|c| c.is_ascii_digit()).to_string();
        let mut exponent = 0;
        let at_point = |rest: &str| rest.starts_with('.') && !rest.starts_with("..");
        if at_point(self.rest()) {
            self.offset += 1;
            let fraction = self.take_while(|c| c.is_ascii_digit());
            digits.push_str(fraction);
            exponent = -(fraction.len() as i64);
        }
        if let Some(after) = self.rest().strip_prefix(['e', 'E']) {
            let unsigned = after.strip_prefix(['+', '-', '−']).unwrap_or(after);
            if unsigned.starts_with(|c: char| c.is_ascii_digit()) {
                let name =
                    self.rest().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default();
                self.exponent_names.entry(name).or_insert(start);
                self.offset = self.text.len() - unsigned.len();
                let size = self
                    .take_while(|c| c.is_ascii_digit())
                    .parse::<u32>()
                    .ok()
                    .filter(|&size| size <= MAX_EXPONENT);
                let size = i64::from(
                    size.ok_or(format!("the exponent of this number is above the limit of {MAX_EXPONENT}"))?,
                );
                exponent += if after.starts_with(['-', '−']) { -size } else { size };
            }
        }
        if at_point(self.rest()) {
            return Err("this number has a second point".into());
        }
        let mantissa = Integer::parse(&digits).expect("digits");
        if exponent == 0 {
            return Ok(Token::Number(mantissa.into()));
        }
        crate::runtime::budget::charge(exponent.unsigned_abs() as usize / 2);
        let power = Integer::from(10).pow(exponent.unsigned_abs() as u32);
        Ok(Token::Number(if exponent < 0 {
            Rational::new(&mantissa, &power)
        } else {
            (&mantissa * &power).into()
        }))
    }

    fn word(&mut self) -> Result<Token, String> {
        let word = leading_word(self.rest());
        if word == "Pi" {
            return Err(
                "Maple's `Pi` is not rational, nor algebraic; for a variable of this name, use backquotes"
                    .into(),
            );
        }
        let (token, length) = match keyword(word) {
            Some(token) => (token, word.len()),
            None => leading_name(self.rest()).map(|(name, length)| (Token::Name(name), length))?,
        };
        self.offset += length;
        Ok(token)
    }
}
