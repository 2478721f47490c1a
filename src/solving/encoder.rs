//! Formulae in named variables, as literals of a model-constructing search.

use rustc_hash::FxHashMap;

use super::mcsat::{Literal, Mcsat, Verdict};
use super::solution::{Value, wrong_witness};
use crate::algebraic::{Algebraic, FactorId};
use crate::arith::Rational;
use crate::covering::feasible::Constraint;
use crate::covering::sparse::Variable;
use crate::error::Result;
use crate::formula::{Formula, Kind, Name, Polynomial, Quantifier};
use crate::runtime::budget;

/// The body of one quantifier in one surrounding scope, or 0 outside all quantifiers.
type Scope = usize;

pub struct Encoder {
    pub search: Mcsat,
    /// The surrounding scope and the variables of each scope.
    scopes: Vec<(Scope, FxHashMap<Name, Variable>)>,
    /// These three are by the identity of a part, and its scope.
    entered: FxHashMap<(usize, Scope), Scope>,
    polys: FxHashMap<(usize, Scope), FactorId>,
    literals: FxHashMap<(usize, Scope, bool), Option<Literal>>,
    /// Keeps what was encoded alive, so that no other formula gets its identities.
    kept: Vec<Formula>,
    /// The free variables, in the order of their first use.
    pub free: Vec<(Name, Variable)>,
}

impl Encoder {
    pub fn new() -> Self {
        let (entered, polys, literals, kept, free) = Default::default();
        Self { search: Mcsat::new(), scopes: vec![Default::default()], entered, polys, literals, kept, free }
    }

    fn variable(&mut self, name: &Name, mut scope: Scope) -> Variable {
        while scope != 0 && !self.scopes[scope].1.contains_key(name) {
            scope = self.scopes[scope].0;
        }
        self.scopes[scope].1.get(name).copied().unwrap_or_else(|| {
            let variable = self.search.variable();
            self.free.push((name.clone(), variable));
            *self.scopes[0].1.entry(name.clone()).or_insert(variable)
        })
    }

    fn polynomial(&mut self, polynomial: &Polynomial, scope: Scope) -> FactorId {
        let used = polynomial.names().iter().zip(polynomial.numerator().degrees());
        let variables: Vec<Variable> =
            used.map(|(name, degree)| if degree > 0 { self.variable(name, scope) } else { 0 }).collect();
        self.search.point.store.intern(polynomial.numerator().clone(), &variables)
    }

    /// A literal that implies `formula`, and can be made true wherever that holds: an existential
    /// quantifier gives new variables. `None` if a quantifier is universal where it stands.
    pub fn encode(&mut self, formula: &Formula) -> Option<Literal> {
        if !self.literals.contains_key(&(formula.identity(), 0, true)) {
            self.kept.push(formula.clone());
        }
        self.part(formula, 0, true)
    }

    /// As [`Self::encode`], for the formula if `positive` and else for its negation.
    fn part(&mut self, formula: &Formula, scope: Scope, positive: bool) -> Option<Literal> {
        if !positive && !formula.has_quantifiers() {
            return Some(!self.part(formula, scope, true)?);
        } else if let Some(&known) = self.literals.get(&(formula.identity(), scope, positive)) {
            return known;
        }
        budget::check();
        self.search.charge(300);
        let literal = self.new_part(formula, scope, positive);
        *self.literals.entry((formula.identity(), scope, positive)).or_insert(literal)
    }

    fn new_part(&mut self, formula: &Formula, scope: Scope, positive: bool) -> Option<Literal> {
        Some(match formula.kind() {
            Kind::Constant(value) => Literal::constant(*value),
            Kind::Atom(polynomial, relation) => {
                let poly = self.polynomial(polynomial, scope);
                self.polys.insert((formula.identity(), scope), poly);
                self.search.atom(Constraint::Sign(poly, *relation as u8))
            }
            Kind::Not(child) => self.part(child, scope, !positive)?,
            kind @ (Kind::And(children) | Kind::Or(children)) => {
                let parts =
                    children.iter().map(|child| self.part(child, scope, positive)).collect::<Option<_>>()?;
                self.search.join(matches!(kind, Kind::And(_)) == positive, parts)
            }
            Kind::Iff(_) if formula.has_quantifiers() => return None,
            Kind::Iff([left, right]) => {
                let (left, right) = (self.part(left, scope, true)?, self.part(right, scope, true)?);
                self.search.iff(left, right)
            }
            Kind::Quantified(quantifier, ..) if (*quantifier == Quantifier::Exists) != positive => {
                return None;
            }
            Kind::Quantified(_, names, body) => {
                let own = names.iter().map(|name| (name.clone(), self.search.variable())).collect();
                self.entered.insert((formula.identity(), scope), self.scopes.len());
                self.scopes.push((scope, own));
                self.part(body, self.scopes.len() - 1, positive)?
            }
        })
    }

    /// The truth of an encoded formula at the search's point, from exact signs alone. A quantifier
    /// counts as its body at its own variables, which can only make the whole less true.
    fn holds(&mut self, formula: &Formula, scope: Scope, done: &mut FxHashMap<(usize, Scope), bool>) -> bool {
        let key = (formula.identity(), scope);
        if let Some(&known) = done.get(&key) {
            return known;
        }
        let value = match formula.kind() {
            Kind::Constant(value) => *value,
            Kind::Atom(_, relation) => {
                let (poly, point) = (self.polys[&key], &mut self.search.point);
                // The search leaves out variables that turned out not to matter.
                let open: Vec<_> =
                    point.store[poly].variables().filter(|&v| point.value(v).is_none()).collect();
                open.into_iter()
                    .for_each(|variable| self.search.complete(variable, Rational::from(0).into()));
                relation.holds(self.search.point.sign(poly))
            }
            Kind::Not(child) => !self.holds(child, scope, done),
            Kind::And(children) => children.iter().all(|child| self.holds(child, scope, done)),
            Kind::Or(children) => children.iter().any(|child| self.holds(child, scope, done)),
            Kind::Iff([left, right]) => self.holds(left, scope, done) == self.holds(right, scope, done),
            Kind::Quantified(_, _, body) => self.holds(body, self.entered[&key], done),
        };
        *done.entry(key).or_insert(value)
    }

    /// After [`Verdict::Sat`], the values of `names`, checked against `formulae`.
    pub fn witness<'a>(
        &mut self,
        formulae: impl IntoIterator<Item = &'a Formula>,
        names: &[Name],
    ) -> Result<Vec<Value>> {
        let mut done = FxHashMap::default();
        if !formulae.into_iter().all(|formula| self.holds(formula, 0, &mut done)) {
            return Err(wrong_witness());
        }
        let zero = Algebraic::from(0);
        let value = |name: &Name| {
            let own = self.scopes[0].1.get(name).and_then(|&variable| self.search.point.value(variable));
            Value::of(name.clone(), own.map_or(&zero, |real| real.number()))
        };
        Ok(names.iter().map(value).collect())
    }

    /// Checks without end. A lemma that is too dear for one allowance may be spared in another order.
    pub fn decide(&mut self, assumptions: &[Literal]) -> Verdict {
        let mut allowances = std::iter::successors(Some(50_000.0), |allowance| Some(allowance * 1.3));
        allowances
            .find_map(|allowance| self.search.check(assumptions, allowance).ok())
            .expect("allowances without end")
    }
}
