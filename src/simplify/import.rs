//! From formulae in named variables to [`Terms`], with the bound variables renamed apart.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bits::Bits;
use super::terms::{Term, Terms};
use crate::arith::{MAX_VARIABLES, Poly};
use crate::error::{Error, Result};
use crate::formula::{Formula, Kind, Name, Polynomial, Quantifier};
use crate::runtime::budget;

/// The body of one quantifier, in one surrounding scope.
pub type Scope = usize;

/// The scope outside all quantifiers.
pub const OUTERMOST: Scope = 0;

/// The variables of some formulae, numbered, and the terms made of their parts.
pub struct Import {
    pub terms: Terms,
    /// The name of each variable. A bound one may share its name with others.
    pub names: Vec<Name>,
    pub free: Bits,
    /// The surrounding scope and the variables of each scope.
    scopes: Vec<(Scope, FxHashMap<Name, usize>)>,
    entered: FxHashMap<(usize, Scope), Scope>,
    done: FxHashMap<(usize, Scope), Term>,
}

impl Import {
    /// Numbers the variables of `formulae`. Those of `order` come first, and count as free unless
    /// they only occur bound.
    pub fn new(formulae: &[&Formula], order: &[Name]) -> Result<Self> {
        let (names, free, entered, done) = Default::default();
        let scopes = vec![(OUTERMOST, FxHashMap::default())];
        let mut import = Self { terms: Terms::new(0), names, free, scopes, entered, done };
        order.iter().try_for_each(|name| import.declare(OUTERMOST, name))?;
        let mut pending: Vec<_> = formulae.iter().rev().map(|&formula| (formula, OUTERMOST)).collect();
        let (mut seen, mut used) = (FxHashSet::default(), Bits::default());
        while let Some((formula, mut scope)) = pending.pop() {
            if !seen.insert((formula.identity(), scope)) {
                continue;
            }
            budget::check();
            budget::charge(64);
            match formula.kind() {
                Kind::Atom(polynomial, _) => {
                    for name in polynomial.variables() {
                        if import.number(scope, name).is_none() {
                            import.declare(OUTERMOST, name)?;
                        }
                        used.insert(import.number(scope, name).expect("a declared variable"));
                    }
                }
                Kind::Quantified(_, names, _) => {
                    import.entered.insert((formula.identity(), scope), import.scopes.len());
                    import.scopes.push((scope, FxHashMap::default()));
                    scope = import.scopes.len() - 1;
                    names.iter().try_for_each(|name| import.declare(scope, name))?;
                }
                _ => {}
            }
            pending.extend(formula.kind().children().iter().rev().map(|child| (child, scope)));
        }
        let only_bound = |name: &Name, number| {
            !used.contains(number) && import.scopes[1..].iter().any(|scope| scope.1.contains_key(name))
        };
        let outermost = import.scopes[OUTERMOST].1.iter();
        import.free = outermost
            .filter(|&(name, &number)| !only_bound(name, number))
            .map(|(_, &number)| number)
            .collect();
        import.terms = Terms::new(import.names.len());
        Ok(import)
    }

    fn declare(&mut self, scope: Scope, name: &Name) -> Result<()> {
        if self.scopes[scope].1.contains_key(name) {
            return Ok(());
        } else if self.names.len() == MAX_VARIABLES {
            let cause =
                format!("there are more variables, free and bound, than the limit of {MAX_VARIABLES}");
            return Err(Error::invalid(cause));
        }
        self.scopes[scope].1.insert(Arc::clone(name), self.names.len());
        self.names.push(Arc::clone(name));
        Ok(())
    }

    fn number(&self, mut scope: Scope, name: &Name) -> Option<usize> {
        loop {
            let (outer, numbers) = &self.scopes[scope];
            match numbers.get(name) {
                None if scope != OUTERMOST => scope = *outer,
                number => return number.copied(),
            }
        }
    }

    /// The place of each variable in the user's `order`, if there is one.
    pub fn ranks(&self, order: Option<&[Name]>) -> Result<Option<Vec<usize>>> {
        let Some(order) = order else { return Ok(None) };
        if let Some(name) = order.iter().find(|name| !self.names.contains(name)) {
            return Err(Error::invalid(format!("the variable `{name}` of the order is not in the formula")));
        }
        let places: FxHashMap<&Name, usize> = order.iter().zip(0..).collect();
        Ok(Some(self.names.iter().map(|name| places.get(name).copied().unwrap_or(order.len())).collect()))
    }

    /// A polynomial with the signs of `polynomial`, in the numbered variables.
    pub fn poly(&self, polynomial: &Polynomial, scope: Scope) -> Poly {
        let places: Vec<usize> =
            polynomial.names().iter().map(|name| self.number(scope, name).unwrap_or(0)).collect();
        polynomial.numerator().rename(self.names.len(), &places)
    }

    /// The term for one of the formulae, with its quantifiers simplified.
    pub fn planned(&mut self, formula: &Formula) -> Term {
        let term = self.term(formula, OUTERMOST);
        if self.terms.is_thorough {
            self.terms.with_blocks_planned(term, &mut FxHashMap::default())
        } else {
            term
        }
    }

    /// The simplified term for one of the formulae, or for a part of one.
    pub fn term(&mut self, formula: &Formula, scope: Scope) -> Term {
        let key = (formula.identity(), scope);
        if let Some(&known) = self.done.get(&key) {
            return known;
        }
        let term = match formula.kind() {
            Kind::Constant(value) => Term::from(*value),
            Kind::Atom(polynomial, relation) => {
                self.terms.atom(self.poly(polynomial, scope), *relation as u8)
            }
            Kind::Not(child) => {
                let child = self.term(child, scope);
                self.terms.not(child)
            }
            kind @ (Kind::And(_) | Kind::Or(_)) => {
                let parts = operands(formula).into_iter().map(|part| self.term(part, scope)).collect();
                self.terms.join(matches!(kind, Kind::And(_)), parts)
            }
            Kind::Iff(sides) => {
                let both = sides.each_ref().map(|side| self.term(side, scope));
                let neither = both.map(|side| self.terms.not(side));
                let cases = [both, neither].map(|case| self.terms.join(true, case.into()));
                self.terms.join(false, cases.into())
            }
            Kind::Quantified(quantifier, _, body) => {
                let inner = self.entered[&key];
                let (variables, body) =
                    (self.scopes[inner].1.values().copied().collect(), self.term(body, inner));
                self.terms.bind(*quantifier == Quantifier::Exists, &variables, body)
            }
        };
        self.done.insert(key, term);
        term
    }
}

/// The operands of a conjunction or disjunction, through nested ones of its kind. Joining them in
/// one step keeps a long chain linear.
fn operands(formula: &Formula) -> Vec<&Formula> {
    let (mut pending, mut seen, mut found) = (vec![formula], FxHashSet::default(), Vec::new());
    while let Some(part) = pending.pop() {
        if std::mem::discriminant(part.kind()) != std::mem::discriminant(formula.kind()) {
            found.push(part);
        } else if seen.insert(part.identity()) {
            pending.extend(part.kind().children().iter().rev());
        }
    }
    found
}
