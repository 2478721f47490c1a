//! The free variables of a formula, and its truth in a model.

use rustc_hash::{FxHashMap, FxHashSet};

use super::satisfy::satisfy;
use super::{Assignment, Value};
use crate::algebraic::{Algebraic, Number};
use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::formula::{Evaluator, Formula, Kind, Name, Polynomial, Relation, Term};
use crate::runtime::{self, budget};

/// The free variables, in the order of their first use.
pub fn free_variables(formula: &Formula) -> Vec<Name> {
    // Scope 0 is outside all quantifiers; each other has its surrounding scope and its variables.
    let mut scopes: Vec<(usize, FxHashSet<&Name>)> = vec![Default::default()];
    let (mut pending, mut seen, mut free) = (vec![(formula, 0)], FxHashSet::default(), Vec::new());
    while let Some((part, mut scope)) = pending.pop() {
        if !seen.insert((part.identity(), scope)) {
            continue;
        }
        match part.kind() {
            Kind::Atom(polynomial, _) => {
                for name in polynomial.variables() {
                    let mut around =
                        std::iter::successors(Some(scope), |&inner| (inner > 0).then(|| scopes[inner].0));
                    if !around.any(|scope| scopes[scope].1.contains(name)) {
                        scopes[0].1.insert(name);
                        free.push(name.clone());
                    }
                }
            }
            Kind::Quantified(_, names, _) => {
                budget::reserve(200.0 * seen.len() as f64);
                scopes.push((scope, names.iter().collect()));
                scope = scopes.len() - 1;
            }
            _ => {}
        }
        pending.extend(part.kind().children().iter().rev().map(|child| (child, scope)));
    }
    free
}

/// The values that a witness gives to `names`, with zero for those that it leaves out.
pub fn values_of<'a>(witness: &[Value], names: &'a [Name]) -> Vec<(&'a str, Algebraic)> {
    let known: FxHashMap<&str, &Value> = witness.iter().map(|value| (value.name(), value)).collect();
    names
        .iter()
        .map(|name| (&**name, known.get(&**name).map_or_else(|| 0.into(), |value| value.algebraic())))
        .collect()
}

impl Term {
    /// The exact value where the variables have the values of `point`, or `None` if it is undefined there.
    pub fn value_at(&self, point: &[(&str, Algebraic)]) -> Result<Option<Algebraic>> {
        let (term, point) =
            (self.clone(), point.iter().map(|(name, value)| (Name::from(*name), value.clone())));
        let point: Vec<_> = point.collect();
        runtime::call(move || {
            let point: Vec<_> = point.iter().map(|(name, value)| (&**name, value.clone())).collect();
            Evaluator::new(&point, &|formula| is_true_at(formula, &point)).value(&term)
        })
    }
}

/// The truth of `formula` at a point that has all its free variables.
pub fn is_true_at(formula: &Formula, point: &[(&str, Algebraic)]) -> Result<bool> {
    let at = Assignment::new();
    for name in free_variables(formula) {
        let (_, value) = point
            .iter()
            .find(|(own, _)| **own == *name)
            .ok_or_else(|| Error::invalid(format!("the point has no value for the variable `{name}`")))?;
        at.push(&name, value)?;
    }
    holds(formula, &at, &mut FxHashMap::default())
}

/// Relations that hold just where the variable has this value.
pub fn pinned(name: &str, value: &Algebraic) -> Vec<Formula> {
    let atom =
        |poly: Poly, relation| Formula::atom(Polynomial::from_poly(&[name.into()].into(), poly), relation);
    let mut all = vec![atom(value.minimal(), Relation::Equal)];
    if let Number::Root { lower, upper, .. } = value.number() {
        let ends = [(lower, Relation::Greater), (upper, Relation::Less)];
        all.extend(ends.map(|(end, relation)| atom(Algebraic::from(end.clone()).minimal(), relation)));
    }
    all
}

/// The truth of `formula` where its free variables have the values of `at`.
fn holds(formula: &Formula, at: &Assignment, done: &mut FxHashMap<usize, bool>) -> Result<bool> {
    if let Some(&known) = done.get(&formula.identity()) {
        return Ok(known);
    }
    let value = match formula.kind() {
        Kind::Constant(value) => *value,
        Kind::Atom(polynomial, relation) => relation.holds(at.sign(polynomial)?),
        Kind::Not(child) => !holds(child, at, done)?,
        Kind::Iff([left, right]) => holds(left, at, done)? == holds(right, at, done)?,
        kind @ (Kind::And(children) | Kind::Or(children)) => {
            let all = matches!(kind, Kind::And(_));
            let mut values = children.iter().map(|child| holds(child, at, done));
            values.find(|value| *value != Ok(all)).unwrap_or(Ok(all))?
        }
        Kind::Quantified(..) => {
            let names = free_variables(formula);
            let pins = names.iter().flat_map(|name| pinned(name, &at.value(name).expect("a value")));
            satisfy(&Formula::and(pins.chain([formula.clone()]).collect())?, &[], 0, None)?.is_some()
        }
    };
    Ok(*done.entry(formula.identity()).or_insert(value))
}
