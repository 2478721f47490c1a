//! The shapes of input that ProjectionCAD's commands take, as problems.
//!
//! Each reader takes a command's arguments: the input, and then the variables if the command has any.

use super::keywords::Call;
use super::term::Term;
use crate::error::{Error, Result};
use crate::formula::{Formula, Item, Polynomial, Problem, Relation};
use crate::options::{Heuristic, Invariance, Operator, Options, ProjectionChoice};
use crate::syntax::cad;

/// A problem, and the invariance that its shape stands for; `None` leaves that to the library.
pub struct Posed {
    pub problem: Problem,
    pub invariance: Option<Invariance>,
}

impl Posed {
    fn new(items: Vec<Item>, variables: Option<&Term>, invariance: Option<Invariance>) -> Result<Self> {
        let mut problem = Problem { order: None, items };
        variables.map_or(Ok(()), |variables| problem.set_order(&variables.variables()?))?;
        Ok(Self { problem, invariance })
    }

    /// The options of the call, with ProjectionCAD's defaults for its own shapes.
    pub fn options(&self, call: &Call) -> Result<Options> {
        let mut options = call.options.clone();
        if self.invariance.is_some() {
            options.invariance = self.invariance;
            if options.projection == ProjectionChoice::Auto {
                options.projection = ProjectionChoice::Operator(Operator::McCallum);
            }
        }
        if call.order_invariant {
            if self.invariance.is_some_and(Invariance::is_reduced) {
                return Err(Error::invalid("a reduced projection cannot give finalCAD=OI; use CADFull"));
            }
            options.invariance = Some(Invariance::Order);
        }
        Ok(options)
    }

    /// [`Self::options`], with the first equation of each clause as its constraint.
    pub fn as_written(&self, call: &Call) -> Result<Options> {
        let mut options = self.options(call)?;
        options.designate_first |= self.invariance.is_some();
        Ok(options)
    }

    /// [`Self::options`] for building cells. As in ProjectionCAD, the heuristic NS splits and designates
    /// in each clause of a TTICAD that has several equations.
    pub fn designated(&self, call: &Call) -> Result<Options> {
        if !matches!(self.invariance, Some(Invariance::Tti | Invariance::Rescad)) {
            return self.as_written(call);
        }
        let mut options = self.options(call)?;
        options.heuristic.get_or_insert(Heuristic::NdrrSotd);
        (options.modular, options.exhaustive) = (true, true);
        Ok(options)
    }
}

/// Only the polynomials matter, so any relation will do for `others`; a constant might falsify the clause.
fn conjunction(equations: Vec<Polynomial>, others: Vec<Polynomial>) -> Result<Item> {
    let equations = equations.into_iter().map(|f| Formula::atom(f, Relation::Equal));
    let others = others.into_iter().filter(|g| g.as_constant().is_none());
    let others = others.map(|g| Formula::atom(g, Relation::GreaterEqual));
    Formula::and(equations.chain(others).collect()).map(Item::Formula)
}

fn clause(term: Term) -> Result<Item> {
    match term.inside("[", ']').as_deref() {
        Some(&[equations, others]) if others.elements().is_some() => {
            conjunction(equations.polynomials()?, others.polynomials()?)
        }
        _ => Err(term.is_not("[f, [g1, g2, ...]], where f is a polynomial or a list of them")),
    }
}

/// The clause whose one constraint is the product of `constraint`.
fn clause_of_sets(constraint: Term, all: Term) -> Result<Item> {
    let mut factors = constraint.polynomials()?.into_iter();
    let product = factors.next().map(|first| factors.try_fold(first, |product, next| product.times(&next)));
    conjunction(product.transpose()?.into_iter().collect(), all.polynomials()?)
}

/// `polys`.
pub fn full(given: &[Term]) -> Result<Posed> {
    let items = given[0].polynomials()?.into_iter().map(Item::Polynomial).collect();
    Posed::new(items, given.get(1), Some(Invariance::Sign))
}

/// `[f, [g, ...]]` for ECCAD.
pub fn ec(given: &[Term]) -> Result<Posed> {
    Posed::new(vec![clause(given[0])?], given.get(1), Some(Invariance::Ec))
}

/// `[f, [g, ...]]` for TTICAD.
pub fn qff(given: &[Term]) -> Result<Posed> {
    Ok(Posed { invariance: Some(Invariance::Tti), ..ec(given)? })
}

/// `[[f, [g, ...]], ...]`.
pub fn tti(given: &[Term]) -> Result<Posed> {
    let clauses = given[0].elements().ok_or_else(|| given[0].is_not("a list of [f, [g1, g2, ...]]"))?;
    Posed::new(clauses.into_iter().map(clause).collect::<Result<_>>()?, given.get(1), Some(Invariance::Tti))
}

pub fn rescad(given: &[Term]) -> Result<Posed> {
    Ok(Posed { invariance: Some(Invariance::Rescad), ..tti(given)? })
}

/// `E, A`: the factors of the constraint, and all polynomials.
pub fn ec_sets(given: &[Term]) -> Result<Posed> {
    Posed::new(vec![clause_of_sets(given[0], given[1])?], given.get(2), Some(Invariance::Ec))
}

/// `E, A, t`: lists of `t` of those.
pub fn tti_sets(given: &[Term]) -> Result<Posed> {
    let (constraints, all) = (given[0].list("sets of polynomials")?, given[1].list("sets of polynomials")?);
    if constraints.len() != all.len() || given[2].text().parse() != Ok(all.len()) {
        return Err(Error::invalid(format!("E and A must each have t = {} entries", given[2])));
    }
    let clauses = constraints.into_iter().zip(all).map(|(constraint, all)| clause_of_sets(constraint, all));
    Posed::new(clauses.collect::<Result<_>>()?, given.get(3), Some(Invariance::Tti))
}

/// Maple prints `a &and b` as a call of a name in backquotes, perhaps with the package Logic before it.
fn items_of(text: &str) -> Result<Problem> {
    let text = text.replace("Logic:-`&", "`&");
    let plain = |text: String, word: &&str| text.replace(&format!("`&{word}`("), &format!("{word}("));
    cad::problem(&["and", "or", "not", "implies", "iff", "xor"].iter().fold(text, plain), "")
}

/// A formula, or a list of formulae and polynomials.
pub fn formulae(given: &[Term]) -> Result<Posed> {
    let mut items = Vec::new();
    for leaf in given[0].leaves()? {
        items.extend(leaf.read("a formula or a polynomial", items_of)?.items);
    }
    Posed::new(items, given.get(1), None)
}
