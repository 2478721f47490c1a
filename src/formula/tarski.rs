//! Formulae as users write them.

use std::fmt;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::polynomial::name_bytes;
use super::{Name, Polynomial, Relation, infix_name, is_hidden};
use crate::error::{Error, Result};
use crate::runtime::budget;

/// How deeply connectives may nest. Recursion this deep fits the stacks of the library's threads.
const MAX_DEPTH: u32 = 20_000;

/// A formula over the real numbers. Cloning is cheap, and parts may be shared.
#[derive(Clone, Debug)]
pub struct Formula(Arc<Node>);

#[derive(Debug)]
struct Node {
    kind: Kind,
    depth: u32,
    /// About how many bytes the formula takes as text, where sharing is lost.
    written: f64,
    quantified: bool,
    /// Whether some part has a source or hidden variables.
    rewritten: bool,
    /// The relation between terms that this is a rewriting of, as text.
    source: Option<Box<str>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quantifier {
    Exists,
    Forall,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Constant(bool),
    Atom(Polynomial, Relation),
    Not(Formula),
    And(Vec<Formula>),
    Or(Vec<Formula>),
    Iff([Formula; 2]),
    Quantified(Quantifier, Vec<Name>, Formula),
}

impl Kind {
    fn hidden_variables(&self) -> &[Name] {
        match self {
            Self::Quantified(_, names, _) if names.iter().all(|name| is_hidden(name)) => names,
            _ => &[],
        }
    }

    pub fn children(&self) -> &[Formula] {
        match self {
            Self::Constant(_) | Self::Atom(..) => &[],
            Self::Not(child) | Self::Quantified(_, _, child) => std::slice::from_ref(child),
            Self::And(children) | Self::Or(children) => children,
            Self::Iff(children) => children,
        }
    }
}

impl Formula {
    pub(crate) fn new(kind: Kind) -> Result<Self> {
        Self::with_source(kind, None)
    }

    /// The same formula as the rewriting of `source`, which is then what it prints as. It does not
    /// start with a quantifier, so nothing takes its bound variables for the user's.
    pub(crate) fn standing_for(self, source: Option<String>) -> Result<Self> {
        let kind = if self.has_quantifiers() { Kind::And(vec![self]) } else { self.kind().clone() };
        Self::with_source(kind, source.map(Into::into))
    }

    fn with_source(kind: Kind, source: Option<Box<str>>) -> Result<Self> {
        let children = kind.children().iter().map(|child| &*child.0);
        let depth = 1 + children.clone().map(|child| child.depth).max().unwrap_or(0);
        if depth > MAX_DEPTH {
            return Err(Error::invalid(format!("the formula nests deeper than the limit of {MAX_DEPTH}")));
        }
        let own = match &kind {
            Kind::Atom(polynomial, _) => {
                polynomial.numerator().bytes() as f64 + name_bytes(polynomial.numerator(), polynomial.names())
            }
            Kind::Quantified(_, names, _) => names.iter().map(|name| 16.0 + name.len() as f64).sum(),
            _ => 0.0,
        };
        let own = own + source.as_ref().map_or(0, |text| text.len()) as f64;
        let written = 16.0 + own + children.clone().map(|child| child.written).sum::<f64>();
        let quantified =
            matches!(kind, Kind::Quantified(..)) || children.clone().any(|child| child.quantified);
        let rewritten = source.is_some()
            || !kind.hidden_variables().is_empty()
            || children.clone().any(|child| child.rewritten);
        Ok(Self(Arc::new(Node { kind, depth, written, quantified, rewritten, source })))
    }

    pub(crate) fn constant(value: bool) -> Self {
        Self::new(Kind::Constant(value)).expect("depth one")
    }

    pub(crate) fn atom(polynomial: Polynomial, relation: Relation) -> Self {
        Self::new(Kind::Atom(polynomial, relation)).expect("depth one")
    }

    pub(crate) fn not(self) -> Result<Self> {
        Self::new(Kind::Not(self))
    }

    pub(crate) fn and(children: Vec<Self>) -> Result<Self> {
        Self::join(children, true, Kind::And)
    }

    pub(crate) fn or(children: Vec<Self>) -> Result<Self> {
        Self::join(children, false, Kind::Or)
    }

    fn join(mut children: Vec<Self>, empty: bool, kind: fn(Vec<Self>) -> Kind) -> Result<Self> {
        match children.len() {
            0 | 1 => Ok(children.pop().unwrap_or_else(|| Self::constant(empty))),
            _ => Self::new(kind(children)),
        }
    }

    pub(crate) fn implies(self, conclusion: Self) -> Result<Self> {
        Self::or(vec![self.not()?, conclusion])
    }

    pub(crate) fn iff(self, other: Self) -> Result<Self> {
        Self::new(Kind::Iff([self, other]))
    }

    pub(crate) fn xor(self, other: Self) -> Result<Self> {
        self.iff(other)?.not()
    }

    pub(crate) fn quantified(quantifier: Quantifier, variables: Vec<Name>, body: Self) -> Result<Self> {
        if variables.is_empty() { Ok(body) } else { Self::new(Kind::Quantified(quantifier, variables, body)) }
    }

    pub(crate) fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub(crate) fn has_quantifiers(&self) -> bool {
        self.0.quantified
    }

    /// Whether a relation of terms that are not polynomials occurs.
    pub(crate) fn is_rewritten(&self) -> bool {
        self.0.rewritten
    }

    /// The variables that this part binds, if a rewriting made them up.
    pub(crate) fn hidden_variables(&self) -> &[Name] {
        self.kind().hidden_variables()
    }

    /// The same formula in polynomial relations, which print as such. Each outermost part that binds
    /// hidden variables is replaced by what `replace` gives for it.
    pub(crate) fn plain(
        &self,
        replace: &dyn Fn(&Self) -> Result<Self>,
        done: &mut FxHashMap<usize, Self>,
    ) -> Result<Self> {
        if !self.0.rewritten {
            return Ok(self.clone());
        } else if let Some(known) = done.get(&self.identity()) {
            return Ok(known.clone());
        }
        budget::check();
        let mut part = |child: &Self| child.plain(replace, done);
        let result = match self.kind() {
            _ if !self.hidden_variables().is_empty() => replace(self),
            Kind::Constant(_) | Kind::Atom(..) => Self::new(self.kind().clone()),
            Kind::Not(child) => part(child)?.not(),
            Kind::And(children) => Self::and(children.iter().map(part).collect::<Result<_>>()?),
            Kind::Or(children) => Self::or(children.iter().map(part).collect::<Result<_>>()?),
            Kind::Iff([left, right]) => part(left)?.iff(part(right)?),
            Kind::Quantified(quantifier, names, body) => {
                Self::quantified(*quantifier, names.clone(), part(body)?)
            }
        }?;
        Ok(done.entry(self.identity()).or_insert(result).clone())
    }

    /// About how many bytes the formula takes as text.
    pub(super) fn written(&self) -> f64 {
        self.0.written
    }

    /// The same for clones of one formula, so that shared parts are visited once.
    pub(crate) fn identity(&self) -> usize {
        Arc::as_ptr(&self.0) as usize
    }

    /// Stops the work if the formula, written out without sharing, would not fit in memory.
    pub(crate) fn reserve_for_writing(&self) {
        budget::reserve(4.0 * self.0.written);
    }

    /// Each distinct part once, parents first and from left to right.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Self> {
        let (mut pending, mut seen) = (vec![self], FxHashSet::default());
        std::iter::from_fn(move || {
            let next = std::iter::from_fn(|| pending.pop()).find(|part| seen.insert(part.identity()))?;
            pending.extend(next.kind().children().iter().rev());
            Some(next)
        })
    }
}

/// Frees the parts in a loop, because the thread that drops a formula may have a small stack.
impl Drop for Node {
    fn drop(&mut self) {
        let detach = |node: &mut Self| {
            let kind = std::mem::replace(&mut node.kind, Kind::Constant(false));
            kind.children().to_vec()
        };
        let mut pending = detach(self);
        while let Some(child) = pending.pop() {
            pending.extend(Arc::into_inner(child.0).map(|mut node| detach(&mut node)).unwrap_or_default());
        }
    }
}

/// Writes the syntax that [`str::parse`] reads.
impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        enum Piece<'a> {
            Text(&'static str),
            Part(&'a Formula),
        }
        self.reserve_for_writing();
        let mut pending = vec![Piece::Part(self)];
        while let Some(piece) = pending.pop() {
            let formula = match piece {
                Piece::Part(formula) => formula,
                Piece::Text(text) => {
                    out.write_str(text)?;
                    continue;
                }
            };
            if let Some(source) = &formula.0.source {
                out.write_str(source)?;
                continue;
            }
            let mut separator = "";
            match formula.kind() {
                Kind::Constant(value) => write!(out, "{value}")?,
                Kind::Atom(polynomial, relation) => write!(out, "{polynomial} {} 0", relation.symbol())?,
                Kind::Not(_) => out.write_str("not ")?,
                Kind::And(_) => separator = " and ",
                Kind::Or(_) => separator = " or ",
                Kind::Iff(_) => separator = " iff ",
                Kind::Quantified(quantifier, variables, body) => {
                    let word = if *quantifier == Quantifier::Exists { "exists" } else { "forall" };
                    let names: Vec<_> = variables.iter().map(|name| infix_name(name)).collect();
                    write!(out, "{word}([{}], ", names.join(", "))?;
                    pending.extend([Piece::Text(")"), Piece::Part(body)]);
                    continue;
                }
            }
            for (place, child) in formula.kind().children().iter().enumerate().rev() {
                let bare = match child.kind() {
                    _ if child.0.source.is_some() => true,
                    Kind::And(_) => matches!(formula.kind(), Kind::And(_)),
                    Kind::Or(_) => matches!(formula.kind(), Kind::Or(_)),
                    other => !matches!(other, Kind::Iff(_)),
                };
                let (open, close) = if bare { ("", "") } else { ("(", ")") };
                let before = if place > 0 { separator } else { "" };
                pending.extend([
                    Piece::Text(close),
                    Piece::Part(child),
                    Piece::Text(open),
                    Piece::Text(before),
                ]);
            }
        }
        Ok(())
    }
}
