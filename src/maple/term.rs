//! Maple's lists and sets. What stands in them is left to the reader of polynomials and formulae.

use std::fmt::{self, Display};

use crate::arith::Rational;
use crate::error::{Error, Result};
use crate::formula::{Name, Polynomial};
use crate::runtime::budget;
use crate::syntax::cad;

/// The deepest nesting of lists that is flattened.
const MAX_DEPTH: usize = 16;

/// One Maple expression, whose brackets match.
#[derive(Clone, Copy)]
pub struct Term<'a>(&'a str);

pub fn list(elements: impl IntoIterator<Item: Display>) -> String {
    format!("[{}]", elements.into_iter().map(|element| element.to_string()).collect::<Vec<_>>().join(", "))
}

pub fn set(elements: impl IntoIterator<Item: Display>) -> String {
    let text = list(elements);
    format!("{{{}}}", &text[1..text.len() - 1])
}

/// The parts of `text` between the `separator`s outside brackets and quotes; `None` unless those match.
fn split<'a>(text: &'a str, separator: &str) -> Option<Vec<Term<'a>>> {
    budget::check();
    let (mut parts, mut start, mut closers, mut quote) = (Vec::new(), 0, Vec::new(), None);
    let mut characters = text.char_indices();
    while let Some((place, c)) = characters.next() {
        match (quote, c) {
            (Some(_), '\\') => _ = characters.next(),
            (Some(open), _) => quote = quote.filter(|_| c != open),
            (_, '`' | '"') => quote = Some(c),
            (_, '(') => closers.push(')'),
            (_, '[') => closers.push(']'),
            (_, '{') => closers.push('}'),
            (_, ')' | ']' | '}') => _ = closers.pop().filter(|&closer| closer == c)?,
            _ if closers.is_empty() && place >= start && text[place..].starts_with(separator) => {
                parts.push(Term(text[start..place].trim()));
                start = place + separator.len();
            }
            _ => {}
        }
    }
    parts.push(Term(text[start..].trim()));
    (closers.is_empty() && quote.is_none()).then_some(parts)
}

impl<'a> Term<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let term = Self(text.trim());
        split(text, ",").map(|_| term).ok_or_else(|| term.is_not("an expression with matching brackets"))
    }

    pub fn text(self) -> &'a str {
        self.0
    }

    /// The error for a term of the wrong shape.
    pub fn is_not(self, wanted: &str) -> Error {
        let shown: String = self.0.chars().take(80).collect();
        let more = if shown.len() < self.0.len() { "..." } else { "" };
        Error::invalid(format!("expected {wanted}, but received {shown}{more}"))
    }

    /// What stands between `open` and `close`, if they enclose the whole term.
    pub fn inside(self, open: &str, close: char) -> Option<Vec<Self>> {
        let inner = self.0.strip_prefix(open)?.strip_suffix(close)?;
        if inner.trim().is_empty() { Some(Vec::new()) } else { split(inner, ",") }
    }

    /// The two sides of an operator such as `=` or `..`.
    pub fn sides(self, operator: &str) -> Option<[Self; 2]> {
        split(self.0, operator)?.try_into().ok()
    }

    /// The elements of a list or a set.
    pub fn elements(self) -> Option<Vec<Self>> {
        self.inside("[", ']').or_else(|| self.inside("{", '}'))
    }

    /// The elements of a list. A set will not do, since Maple sorts it.
    pub fn list(self, of: &str) -> Result<Vec<Self>> {
        self.inside("[", ']').ok_or_else(|| self.is_not(&format!("a list of {of}")))
    }

    /// All that nested lists and sets hold; or the term itself, if it is neither.
    pub fn leaves(self) -> Result<Vec<Self>> {
        let mut leaves = vec![self];
        for _ in 0..MAX_DEPTH {
            if !leaves.iter().any(|leaf| leaf.elements().is_some()) {
                return Ok(leaves);
            }
            leaves = leaves.into_iter().flat_map(|leaf| leaf.elements().unwrap_or(vec![leaf])).collect();
        }
        Err(self.is_not("lists that are less deeply nested"))
    }

    /// Reads the term. A fault is named with the term, since the user never saw the text.
    pub fn read<T>(self, wanted: &str, read: fn(&str) -> Result<T>) -> Result<T> {
        read(self.0).map_err(|error| Error::new(error.kind(), format!("{} ({error})", self.is_not(wanted))))
    }

    pub fn polynomial(self) -> Result<Polynomial> {
        self.read("a polynomial with rational coefficients", cad::polynomial)
    }

    pub fn polynomials(self) -> Result<Vec<Polynomial>> {
        self.leaves()?.into_iter().map(Self::polynomial).collect()
    }

    pub fn rational(self) -> Result<Rational> {
        self.polynomial()?.as_constant().ok_or_else(|| self.is_not("a rational number"))
    }

    pub fn name(self) -> Result<Name> {
        match cad::order(self.0).as_deref() {
            Ok([name]) => Ok(name.clone()),
            _ => Err(self.is_not("a variable")),
        }
    }

    /// A list of variables, turned round so that the base comes first.
    pub fn variables(self) -> Result<Vec<Name>> {
        self.list("variables")?.into_iter().rev().map(Self::name).collect()
    }
}

impl Display for Term<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0)
    }
}
