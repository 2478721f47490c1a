//! A set as a formula in numbered variables, ready for the searches and the decompositions.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::algebraic::{Point, Table};
use crate::arith::Poly;
use crate::covering::circuit::{Kind, width_for};
use crate::covering::effort::recovering;
use crate::covering::order::{Strategy, attempts};
use crate::covering::search::Search;
use crate::elimination::{Goal, Question, Tree};
use crate::error::{Error, Result};
use crate::formula::{Formula, Name, Polynomial, Relation};
use crate::options::Options;
use crate::runtime::budget;
use crate::simplify::import::{Import, OUTERMOST};
use crate::simplify::signs::{self, Signs, ZERO};
use crate::simplify::terms::{Node, Term, Terms};

/// The formula of a question with its assumption, and the free variables: those declared, then the others.
pub fn stated(question: &Question) -> Result<(Formula, Arc<[Name]>)> {
    let parts = [question.formula()?].into_iter().chain(question.assumption().cloned());
    let formula = Formula::and(parts.collect())?;
    let import = Import::new(&[&formula], &question.declared)?;
    Ok((formula, import.free.iter().map(|variable| import.names[variable].clone()).collect()))
}

/// The relation that says that `poly`, in the variables `names`, has one of `signs`.
pub fn relation(names: &Arc<[Name]>, poly: Poly, signs: Signs) -> Formula {
    let (poly, negated) = crate::elimination::presentable(poly);
    match Relation::from_signs(if negated { signs::mirrored(signs) } else { signs }) {
        Some(relation) => Formula::atom(Polynomial::from_poly(names, poly), relation),
        None => Formula::constant(signs != 0),
    }
}

/// A simplified formula whose free variables are the first of `terms`.
pub struct Set {
    pub names: Arc<[Name]>,
    pub terms: Terms,
    pub term: Term,
}

impl Set {
    /// `names` are all the free variables of `formula`, and perhaps more.
    pub fn new(formula: &Formula, names: &Arc<[Name]>) -> Result<Self> {
        budget::phase("simplification");
        let mut import = Import::new(&[formula], names)?;
        let term = import.term(formula, OUTERMOST);
        Ok(Self { names: Arc::clone(names), terms: import.terms, term })
    }

    /// As [`Self::new`], with the quantifiers eliminated.
    pub fn without_quantifiers(formula: &Formula, names: &Arc<[Name]>) -> Result<Self> {
        let set = Self::new(formula, names)?;
        match set.has_quantifiers() {
            true => Self::new(&crate::elimination::eliminate(formula, &Options::new())?, names),
            false => Ok(set),
        }
    }

    pub fn has_quantifiers(&self) -> bool {
        !self.terms.bound(self.term).is_empty()
    }

    /// Whether all relations are strict, so that the set is open, or (`closed`) none is.
    pub fn is_plainly(&self, closed: bool) -> bool {
        let mut all = true;
        let mut note = |poly, signs| {
            all &= (signs & ZERO != 0) == closed;
            relation(&self.names, poly, signs)
        };
        !self.has_quantifiers() && self.formula_with(&mut note).is_ok() && all
    }

    /// The polynomials of a formula without quantifiers.
    pub fn polys(&self) -> Vec<Poly> {
        self.terms.polynomials(self.term).into_iter().map(|id| self.narrow(&self.terms.table[id])).collect()
    }

    /// A polynomial of `terms` in the free variables alone.
    fn narrow(&self, poly: &Poly) -> Poly {
        poly.rename(self.names.len(), &(0..self.terms.width).collect::<Vec<_>>())
    }

    /// The formula, which has no quantifiers.
    pub fn formula(&self) -> Result<Formula> {
        self.formula_with(&mut |poly, signs| relation(&self.names, poly, signs))
    }

    /// The formula, which has no quantifiers, with each relation replaced by what `atom` makes of it.
    pub fn formula_with(&self, atom: &mut dyn FnMut(Poly, Signs) -> Formula) -> Result<Formula> {
        self.export(self.term, atom, &mut FxHashMap::default())
    }

    fn export(
        &self,
        term: Term,
        atom: &mut dyn FnMut(Poly, Signs) -> Formula,
        done: &mut FxHashMap<Term, Formula>,
    ) -> Result<Formula> {
        if let Some(known) = done.get(&term) {
            return Ok(known.clone());
        }
        budget::check();
        let formula = match self.terms.node(term) {
            Node::Constant(value) => Formula::constant(*value),
            Node::Atom(id, signs) => atom(self.narrow(&self.terms.table[*id]), *signs),
            Node::Join { all, parts } => {
                let parts = parts.iter().map(|&part| self.export(part, atom, done)).collect::<Result<_>>()?;
                if *all { Formula::and(parts)? } else { Formula::or(parts)? }
            }
            Node::Block { .. } => unreachable!("the quantifiers are gone"),
        };
        done.insert(term, formula.clone());
        Ok(formula)
    }

    /// The number of variables that the table of a search for this set needs.
    pub fn width(&self) -> usize {
        width_for(&self.terms, self.names.len())
    }

    /// The truth of the formula as a cylindrical tree, and the variable of each of its levels. Those
    /// are the first `count` variables in any order, and then the other free ones.
    pub fn tree(&self, table: &Table, count: usize) -> (Tree, Vec<usize>) {
        let (mut search, mut failures) = (Search::new(table, self.width()), 0);
        let attempt = |(strategy, allowance): (Strategy, f64)| {
            let mut order = strategy.order(&self.terms, &(0..count).collect(), self.term);
            order.extend(count..self.names.len());
            let mut slots = vec![None; self.terms.width];
            let build = || {
                search.restart(allowance);
                search.circuit.assign(&mut slots, &order, 0);
                let formula = search.circuit.compile(&self.terms, self.term, &slots, &strategy);
                let goal = Goal { assumption: search.circuit.add(Kind::Constant(true)), formula };
                let origin = search.start(Point::origin(table));
                Tree::build(&mut search, goal, &origin)
            };
            let (tree, _) = recovering(&mut failures, allowance, build).ok()?;
            Some((tree, order))
        };
        attempts(None).find_map(attempt).expect("attempts without end")
    }
}

/// Whether a formula holds somewhere. A limit is an error here.
pub fn is_satisfiable(formula: &Formula) -> Result<bool> {
    Ok(crate::solving::satisfy::satisfy(formula, &[], 0, None)?.is_some())
}

/// The error for a formula that describes no set of points.
pub fn no_variables() -> Error {
    Error::invalid("the formula has no free variables; name one with `order x;`")
}
