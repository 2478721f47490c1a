//! The S-expressions of an SMT-LIB script, read without recursion into one flat list.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::error::{Error, ErrorKind, Result};
use crate::formula::Name;
use crate::runtime::budget;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    List,
    /// A simple symbol, a number or a keyword.
    Word,
    Quoted,
    String,
}

struct Node {
    kind: Kind,
    /// Its bytes in the text.
    start: u32,
    end: u32,
    /// The node after it and all that it holds.
    next: u32,
}

/// Where a piece of text starts in its source: the numbers of lines and of columns before it.
#[derive(Clone, Copy, Default)]
pub struct Position(usize, usize);

impl Position {
    pub fn error(self, source: &str, cause: impl std::fmt::Display) -> Error {
        let colon = if source.is_empty() { "" } else { ":" };
        Error::new(ErrorKind::Syntax, format!("{source}{colon}{}:{}: {cause}", self.0 + 1, self.1 + 1))
    }

    /// The position after `text`, which starts here.
    pub fn after(self, text: &str) -> Self {
        match text.rsplit_once('\n') {
            Some((_, last)) => Self(self.0 + text.matches('\n').count(), last.chars().count()),
            None => Self(self.0, self.1 + text.chars().count()),
        }
    }
}

/// All expressions of a script or of a piece of one, each list before its items.
pub struct Expressions {
    text: String,
    source: Name,
    start: Position,
    nodes: Vec<Node>,
}

#[derive(Clone, Copy)]
pub struct Expression<'a> {
    all: &'a Arc<Expressions>,
    place: usize,
}

/// An expression that outlives its command.
#[derive(Clone)]
pub struct Kept(Arc<Expressions>, usize);

impl Kept {
    pub fn get(&self) -> Expression<'_> {
        Expression { all: &self.0, place: self.1 }
    }
}

fn skip_space(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{200b}' || c == '\u{feff}');
        let Some(comment) = text.strip_prefix(';') else { return text };
        text = comment.split_once('\n').map_or("", |(_, rest)| rest);
    }
}

/// Whether `text` starts with an SMT-LIB command.
pub fn recognises(text: &str) -> bool {
    let starts = [
        "set-logic",
        "set-info",
        "set-option",
        "declare-",
        "define-",
        "check-sat",
        "get-info",
        "assert ",
        "assert(",
        "assert\n",
        "push ",
        "push)",
        "echo \"",
    ];
    skip_space(text)
        .strip_prefix('(')
        .is_some_and(|rest| starts.iter().any(|start| skip_space(rest).starts_with(start)))
}

/// The length of the string literal that `text` starts with; in it, `""` is a quote.
fn string_length(text: &str) -> Option<usize> {
    let mut length = 0;
    while text[length..].starts_with('"') {
        length += text[length + 1..].find('"')? + 2;
    }
    Some(length)
}

impl Expressions {
    fn error(&self, offset: usize, cause: impl std::fmt::Display) -> Error {
        self.start.after(&self.text[..offset]).error(&self.source, cause)
    }

    /// Reads `text`, which is no longer than the limit on input, up to its end or to `(exit)`.
    pub fn read(text: String, source: Name, start: Position) -> Result<Arc<Self>> {
        let mut all = Self { text, source, start, nodes: Vec::new() };
        let text = &all.text[..];
        let (mut nodes, mut open, mut rest) = (Vec::<Node>::new(), Vec::<usize>::new(), skip_space(text));
        while let Some(first) = rest.chars().next() {
            let start = text.len() - rest.len();
            let fail = |cause| all.error(start, cause);
            if nodes.len() % 4096 == 4095 {
                budget::reserve((4 * size_of_val(&nodes[..])) as f64);
            }
            let (kind, length) = match first {
                '(' => (Kind::List, 1),
                ')' => {
                    let list = open.pop().ok_or_else(|| fail("this `)` closes nothing"))?;
                    (nodes[list].end, nodes[list].next) = (start as u32 + 1, nodes.len() as u32);
                    let exits = open.is_empty() && nodes.len() == list + 2 && {
                        let Node { start, end, .. } = nodes[list + 1];
                        &text[start as usize..end as usize] == "exit"
                    };
                    rest = if exits { "" } else { skip_space(&rest[1..]) };
                    continue;
                }
                '|' => (Kind::Quoted, 2 + rest[1..].find('|').ok_or_else(|| fail("this `|` is not closed"))?),
                '"' => (Kind::String, string_length(rest).ok_or_else(|| fail("this string is not closed"))?),
                _ => (
                    Kind::Word,
                    rest.find(|c: char| matches!(c, '(' | ')' | '|' | '"' | ';') || c.is_whitespace())
                        .unwrap_or(rest.len()),
                ),
            };
            open.extend((kind == Kind::List).then_some(nodes.len()));
            nodes.push(Node {
                kind,
                start: start as u32,
                end: (start + length) as u32,
                next: nodes.len() as u32 + 1,
            });
            rest = skip_space(&rest[length..]);
        }
        if let Some(&list) = open.first() {
            return Err(all.error(nodes[list].start as usize, "this `(` is not closed"));
        }
        all.nodes = nodes;
        Ok(Arc::new(all))
    }

    fn between(self: &Arc<Self>, first: usize, end: usize) -> impl Iterator<Item = Expression<'_>> {
        let within = move |place: usize| (place < end).then_some(place);
        std::iter::successors(within(first), move |&place| within(self.nodes[place].next as usize))
            .map(|place| Expression { all: self, place })
    }

    /// The expressions that are in no list.
    pub fn outermost(self: &Arc<Self>) -> impl Iterator<Item = Expression<'_>> {
        self.between(0, self.nodes.len())
    }

    /// The symbols that end in `_` and a number.
    pub fn numbered_symbols(self: &Arc<Self>) -> FxHashSet<Name> {
        let all = (0..self.nodes.len()).filter_map(|place| Expression { all: self, place }.symbol());
        all.filter(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with('_'))
            .collect::<FxHashSet<&str>>()
            .into_iter()
            .inspect(|name| budget::charge(96 + name.len()))
            .map(Name::from)
            .collect()
    }
}

impl<'a> Expression<'a> {
    fn node(self) -> &'a Node {
        &self.all.nodes[self.place]
    }

    pub fn keep(self) -> Kept {
        Kept(Arc::clone(self.all), self.place)
    }

    /// How many expressions this is made of, itself included.
    pub fn size(self) -> usize {
        self.node().next as usize - self.place
    }

    /// Whether a symbol in this starts with `prefix`.
    pub fn mentions(self, prefix: &str) -> bool {
        let mut symbols =
            (self.place..self.node().next as usize).filter_map(|place| Self { place, ..self }.symbol());
        symbols.any(|name| name.starts_with(prefix))
    }

    /// The first item, if this is a list that has one.
    pub fn head(self) -> Option<Self> {
        (self.size() > 1).then_some(Self { place: self.place + 1, ..self })
    }

    /// As it was written.
    pub fn text(self) -> &'a str {
        &self.all.text[self.node().start as usize..self.node().end as usize]
    }

    /// The start of [`Self::text`], for a message.
    pub fn excerpt(self) -> String {
        self.text().lines().next().unwrap_or("").chars().take(60).collect()
    }

    /// The items, if this is a list.
    pub fn list(self) -> Option<Vec<Self>> {
        (self.node().kind == Kind::List)
            .then(|| self.all.between(self.place + 1, self.node().next as usize).collect())
    }

    /// The name, if this is a symbol.
    pub fn symbol(self) -> Option<&'a str> {
        let text = self.text();
        match self.node().kind {
            Kind::Word if !text.starts_with(|c: char| c.is_ascii_digit() || c == ':' || c == '#') => {
                Some(text)
            }
            Kind::Quoted => Some(&text[1..text.len() - 1]),
            _ => None,
        }
    }

    pub fn name(self) -> Result<&'a str> {
        self.symbol().filter(|name| !name.is_empty()).map_or_else(|| self.expected("a name"), Ok)
    }

    pub fn items(self, what: &str) -> Result<Vec<Self>> {
        self.list().map_or_else(|| self.expected(what), Ok)
    }

    /// The name and the value in each pair of a list such as `((x Real) (y Real))`.
    pub fn pairs(self) -> Result<Vec<(&'a str, Self)>> {
        let pair = |item: Self| match item.list().as_deref() {
            Some(&[name, value]) => Ok((name.name()?, value)),
            _ => item.expected("a name and its sort or value, in brackets"),
        };
        self.items("a list of names")?.into_iter().map(pair).collect()
    }

    pub fn fail<T>(self, cause: impl std::fmt::Display) -> Result<T> {
        Err(self.all.error(self.node().start as usize, cause))
    }

    pub fn expected<T>(self, what: &str) -> Result<T> {
        self.fail(format!("expected {what}, found `{}`", self.excerpt()))
    }

    /// Gives an error that has no place this one.
    pub fn locate<T>(self, result: Result<T>) -> Result<T> {
        result.or_else(|error| self.fail(error))
    }
}
