//! The three ways to name a root of a polynomial: `root`, Maple's `RootOf` and SymPy's `CRootOf`.

use super::calls::{Arguments, exactly};
use super::lexer::Token;
use super::parser::{Parsed, Parser};
use super::value::at;
use crate::algebraic::Algebraic;
use crate::formula::{Name, Relation, Term};

/// The one root in `variable` of `polynomial` from `lower` to `upper`.
fn root_between(
    polynomial: &Term,
    variable: &str,
    lower: &Algebraic,
    upper: &Algebraic,
) -> crate::Result<Term> {
    if let Some(polynomial) = polynomial.as_polynomial() {
        return Algebraic::root_in(polynomial, lower, upper).map(Term::from);
    }
    let mut roots = Vec::new();
    while let Some(root) = polynomial.root(variable, roots.len() as i64 + 1)?.value_at(&[])? {
        roots.push(root);
    }
    roots.retain(|root| lower.order(root).is_le() && root.order(upper).is_le());
    match &roots[..] {
        [root] => Ok(root.clone().into()),
        _ => Err(crate::Error::invalid(format!("the interval holds {} real roots, not one", roots.len()))),
    }
}

impl Parser<'_> {
    /// Notes that the uses of `variable` since `start` were bound.
    fn bind_since(&mut self, variable: &Name, start: usize) {
        if let Some((_, first_free_use)) = self.variables.get_mut(variable) {
            first_free_use.take_if(|place| *place >= start);
        }
    }

    /// `root(p, x, k)`, or Maple's `root(a, n)` for `a^(1/n)`.
    pub fn indexed_root(&mut self, arguments: Arguments, start: usize) -> Parsed<Term> {
        if arguments.len() == 2 {
            let [(first, radicand), (second, order)] = exactly("root", start, arguments)?;
            let exponent = at(second, Term::from(1).over(&order.integer(second)?.into()))?;
            return at(start, radicand.term(first)?.pow(&exponent));
        }
        let [(first, polynomial), (second, variable), (third, index)] = exactly("root", start, arguments)?;
        let variable = variable.variable(second)?;
        self.bind_since(&variable, start);
        at(start, polynomial.term(first)?.root(&variable, index.integer(third)?))
    }

    /// `CRootOf(p, k)` counts from 0 and with multiplicity, and the real roots come first.
    pub fn sympy_root(&mut self, arguments: Arguments, start: usize) -> Parsed<Term> {
        let [(first, polynomial), (second, index)] = exactly("CRootOf", start, arguments)?;
        let (polynomial, mut index) = (polynomial.polynomial(first)?, index.integer(second)?);
        let [variable] = polynomial.variables().collect::<Vec<_>>()[..] else {
            return Err((first, "`CRootOf` takes a polynomial in one variable".into()));
        };
        self.bind_since(variable, start);
        let mut roots = Vec::new();
        for (factor, multiplicity) in at(first, polynomial.factors())?.1 {
            let own = at(first, factor.real_roots())?;
            roots.extend(own.into_iter().flat_map(|root| std::iter::repeat_n(root, multiplicity as usize)));
        }
        roots.sort_by(Algebraic::order);
        index += if index < 0 { polynomial.degree_in(variable).into() } else { 0 };
        let root = usize::try_from(index).ok().and_then(|index| roots.get(index));
        root.map(|root| root.clone().into()).ok_or((start, "this `CRootOf` is not a real number".into()))
    }

    /// The arguments of `RootOf(p, lo..hi)` or `RootOf(p, index = real[k])`.
    pub fn maple_root(&mut self, close: char, start: usize) -> Parsed<Term> {
        let unclear = |place| {
            Err((place, "a `RootOf` must name one real root, by `lo..hi` or `index = real[k]`".into()))
        };
        let first = self.start;
        let polynomial = self.expression()?.term(first)?;
        if !self.accept(',')? {
            return unclear(start);
        }
        let variables = polynomial.variables();
        let variable = match &variables[..] {
            _ if matches!(self.token, Token::Name(_)) && self.peek() == Some(Token::Symbol(',')) => {
                self.name().and_then(|name| self.expect(',').map(|()| name))?
            }
            [only] => only.clone(),
            _ if variables.iter().any(|name| &**name == "_Z") => "_Z".into(),
            _ => {
                return Err((
                    first,
                    "the variable of a `RootOf` is `_Z`, which is not in this polynomial".into(),
                ));
            }
        };
        self.bind_since(&variable, start);
        let second = self.start;
        let root = if self.token == Token::Name("index".into()) {
            self.advance()?;
            let name =
                if self.advance()? == Token::Relation(Relation::Equal) { self.name().ok() } else { None };
            let index = name.and_then(|name| name.strip_prefix("real[")?.strip_suffix(']')?.parse().ok());
            let Some(index) = index else { return unclear(second) };
            polynomial.root(&variable, index)
        } else {
            let lower = self.expression()?;
            if self.advance()? != Token::Dots {
                return unclear(second);
            } else if variables.iter().any(|name| *name != variable) {
                return Err((
                    first,
                    "a `RootOf` with a range names a number, so it has no other variable".into(),
                ));
            }
            let third = self.start;
            root_between(&polynomial, &variable, &lower.number(second)?, &self.expression()?.number(third)?)
        };
        let root = at(start, root)?;
        if root.variables().is_empty() && at(start, root.value_at(&[]))?.is_none() {
            return Err((start, "this `RootOf` names no real number".into()));
        }
        self.expect(close).map(|()| root)
    }
}
