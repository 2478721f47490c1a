//! Variables that the reader makes up: for roots, for terms with many cases, and for the values
//! that SMT-LIB leaves unspecified, such as `(/ a 0)`.
//!
//! An unspecified value is some function of the arguments. Outside quantifiers it is a variable,
//! and equal arguments give equal values (Ackermann's reduction). With a bound variable in its
//! arguments no formula is equivalent, so a formula has two [`Bounds`].

use rustc_hash::{FxHashMap, FxHashSet};

use super::values::{Fraction, Value};
use crate::algebraic::Number;
use crate::arith::{Integer, Poly, Rational};
use crate::error::Result;
use crate::formula::{Formula, Kind, Name, Polynomial, Quantifier, Relation};
use crate::runtime::budget;

/// `lower` implies `formula`, which implies `upper`, whatever the unspecified values are.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// As it was read. Only its bounds give a meaning to its quantifiers over unspecified values.
    pub formula: Formula,
    pub lower: Formula,
    pub upper: Formula,
}

impl Bounds {
    pub fn exact(formula: Formula) -> Self {
        Self { lower: formula.clone(), upper: formula.clone(), formula }
    }

    pub fn is_exact(&self) -> bool {
        self.lower.identity() == self.upper.identity()
    }

    pub fn and<'a>(parts: impl Iterator<Item = &'a Self> + Clone) -> Result<Self> {
        let all = |side: fn(&Self) -> &Formula| Formula::and(parts.clone().map(side).cloned().collect());
        let formula = all(|part| &part.formula)?;
        if parts.clone().all(Self::is_exact) {
            return Ok(Self::exact(formula));
        }
        Ok(Self { formula, lower: all(|part| &part.lower)?, upper: all(|part| &part.upper)? })
    }
}

/// An operation that is not specified for all arguments.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Partial {
    Division,
    /// With the numerator and the denominator of the exponent.
    Power(i64, u32),
}

/// One use of a [`Partial`] operation.
#[derive(Clone)]
pub struct Application {
    pub operation: Partial,
    /// The dividend or the base.
    pub argument: Fraction,
    /// Where the value is not specified.
    pub open: Formula,
}

/// A made-up variable. Its definition has a solution whatever the other variables are.
#[derive(Clone)]
pub struct Auxiliary {
    pub name: Name,
    pub definition: Bounds,
    pub application: Option<Application>,
}

type Key = (Partial, Vec<Option<(Vec<Name>, Poly, Integer)>>);

/// The made-up variables outside all quantifiers, or those that depend on one open quantifier.
#[derive(Default)]
struct Scope {
    /// The variables of the quantifier.
    bound: Vec<Name>,
    auxiliary: Vec<Auxiliary>,
    /// The place and the name that each application was given, which may have been dropped since.
    known: FxHashMap<Key, (usize, Name)>,
    /// The places of those that can be unspecified.
    partial: Vec<usize>,
}

pub struct Auxiliaries {
    /// The outermost, and then one for each open quantifier.
    scopes: Vec<Scope>,
    /// The scope of each bound variable.
    depths: FxHashMap<Name, usize>,
    /// The script's symbols that look like made-up names. Without them, names get a `|`, which no symbol has.
    taken: Option<FxHashSet<Name>>,
    count: usize,
    /// The made-up variables that a quantifier binds.
    pub hidden: FxHashSet<Name>,
    /// The first variable of each quantifier over unspecified values.
    undecided: FxHashSet<Name>,
}

/// The formula that gives the variable `name` the value `number`.
pub fn pinned(name: &Name, number: &Number) -> Result<Formula> {
    let variable = Fraction::from(Polynomial::variable(name.clone()));
    let against = |relation, value: &Rational| variable.compare(relation, &Fraction::constant(value));
    match number {
        Number::Rational(value) => against(Relation::Equal, value),
        Number::Root { minimal, lower, upper, .. } => Formula::and(vec![
            Formula::atom(Polynomial::from_poly(&[name.clone()].into(), minimal.clone()), Relation::Equal),
            against(Relation::Greater, lower)?,
            against(Relation::Less, upper)?,
        ]),
    }
}

impl Auxiliaries {
    pub fn new(taken: Option<FxHashSet<Name>>) -> Self {
        let (depths, count, hidden, undecided) = Default::default();
        Self { scopes: vec![Scope::default()], depths, taken, count, hidden, undecided }
    }

    /// Those outside all quantifiers, oldest first.
    pub fn outermost(&self) -> &[Auxiliary] {
        &self.scopes[0].auxiliary
    }

    /// Keeps the first `count` of [`Self::outermost`], and leaves any open quantifier.
    pub fn truncate(&mut self, count: usize) {
        self.scopes.truncate(1);
        self.depths.clear();
        let scope = &mut self.scopes[0];
        scope.auxiliary.truncate(count);
        scope.partial.truncate(scope.partial.partition_point(|&place| place < count));
        if scope.known.len() > 2 * count {
            scope.known.retain(|_, (place, _)| *place < count);
        }
    }

    pub fn in_quantifier(&self) -> bool {
        self.scopes.len() > 1
    }

    pub fn is_bound(&self, name: &str) -> bool {
        self.depths.contains_key(name)
    }

    /// A name like `stem` that nothing else has.
    pub fn fresh(&mut self, stem: &str) -> Name {
        loop {
            self.count += 1;
            let Some(taken) = &self.taken else { return format!("{stem}|{}", self.count).into() };
            let name = Name::from(format!("{stem}_{}", self.count));
            if !taken.contains(&name) {
                return name;
            }
        }
    }

    fn add(
        &mut self,
        depth: usize,
        name: &Name,
        definition: Formula,
        application: Option<Application>,
    ) -> Result<()> {
        budget::charge(512);
        let definition = if depth == 0 { self.bounds(&definition)? } else { Bounds::exact(definition) };
        self.depths.extend((depth > 0).then(|| (name.clone(), depth)));
        let scope = &mut self.scopes[depth];
        scope.partial.extend(application.is_some().then_some(scope.auxiliary.len()));
        scope.auxiliary.push(Auxiliary { name: name.clone(), definition, application });
        Ok(())
    }

    /// A new variable that equals `value`.
    pub fn name(&mut self, value: &Value) -> Result<Name> {
        let name = self.fresh("aux");
        let definition = Value::variable(&name, value.is_bool()).compare(Relation::Equal, value)?;
        self.add(self.scopes.len() - 1, &name, definition, None).map(|()| name)
    }

    /// A polynomial with the value `number`.
    pub fn number(&mut self, number: &Number) -> Result<Polynomial> {
        if let Number::Rational(value) = number {
            return Ok(Polynomial::constant(value));
        }
        let name = self.fresh("aux");
        self.add(0, &name, pinned(&name, number)?, None).map(|()| Polynomial::variable(name))
    }

    /// The variable for `operation` on `arguments`. Its value is unspecified where `open` holds, if
    /// that is anywhere, and elsewhere `define` gives it. A denominator of zero leaves it free.
    pub fn apply(
        &mut self,
        operation: Partial,
        arguments: &[&Fraction],
        open: Option<Formula>,
        define: impl FnOnce(&Fraction) -> Result<Formula>,
    ) -> Result<Fraction> {
        let variables = arguments.iter().flat_map(|argument| argument.variables());
        let depth = variables.filter_map(|name| self.depths.get(name).copied()).max().unwrap_or(0);
        let parts = arguments.iter().flat_map(|part| [Some(&part.numerator), part.denominator.as_ref()]);
        let key = (operation.clone(), parts.map(|part| part.map(Polynomial::key)).collect());
        let scope = &self.scopes[depth];
        if let Some((place, name)) = scope.known.get(&key)
            && scope.auxiliary.get(*place).is_some_and(|known| known.name == *name)
        {
            return Ok(Polynomial::variable(name.clone()).into());
        }
        let name = self.fresh("aux");
        let variable = Fraction::from(Polynomial::variable(name.clone()));
        let poles: Vec<Formula> = (arguments.iter().filter_map(|argument| argument.denominator.clone()))
            .map(|below| Formula::atom(below, Relation::Equal))
            .collect();
        let mut definition = Formula::or(poles.iter().cloned().chain([define(&variable)?]).collect())?;
        let mut application = None;
        if let Some(open) = open {
            let open =
                Formula::and(poles.into_iter().map(Formula::not).chain([Ok(open)]).collect::<Result<_>>()?)?;
            let own = Application { operation, argument: arguments[0].clone(), open };
            let consistent = self.consistent(depth, &own, &variable)?;
            definition = Formula::or(vec![definition, Formula::and(vec![own.open.clone(), consistent])?])?;
            application = Some(own);
        }
        let scope = &mut self.scopes[depth];
        scope.known.insert(key, (scope.auxiliary.len(), name.clone()));
        self.add(depth, &name, definition, application).map(|()| variable)
    }

    /// That `value` agrees with each earlier unspecified value for the same argument.
    fn consistent(&self, depth: usize, own: &Application, value: &Fraction) -> Result<Formula> {
        let mut parts = Vec::new();
        for scope in &self.scopes[..=depth] {
            for earlier in scope.partial.iter().map(|&place| &scope.auxiliary[place]) {
                budget::check();
                let Some(other) =
                    earlier.application.as_ref().filter(|other| other.operation == own.operation)
                else {
                    continue;
                };
                let difference = own.argument.plus(&other.argument.negated())?;
                if difference.as_constant().is_none_or(|value| value == Rational::from(0)) {
                    parts.push(Formula::or(vec![
                        other.open.clone().not()?,
                        difference.has_sign(Relation::NotEqual)?,
                        value.compare(Relation::Equal, &Polynomial::variable(earlier.name.clone()).into())?,
                    ])?);
                }
            }
        }
        Formula::and(parts)
    }

    /// Opens a quantifier over `bound`.
    pub fn open(&mut self, bound: Vec<Name>) {
        self.depths.extend(bound.iter().map(|name| (name.clone(), self.scopes.len())));
        self.scopes.push(Scope { bound, ..Scope::default() });
    }

    /// Closes the innermost quantifier around `body`.
    pub fn close(&mut self, quantifier: Quantifier, body: Formula) -> Result<Formula> {
        let Scope { bound, auxiliary, .. } = self.scopes.pop().expect("an open quantifier");
        bound
            .iter()
            .chain(auxiliary.iter().map(|own| &own.name))
            .for_each(|name| _ = self.depths.remove(name));
        Formula::quantified(quantifier, bound, self.bind(quantifier, &auxiliary, body)?)
    }

    /// `body` with `auxiliary` bound. Where their definitions fix them, either quantifier will do,
    /// so `quantifier` can save an alternation. Otherwise [`Self::bounds`] chooses.
    pub fn bind(
        &mut self,
        mut quantifier: Quantifier,
        auxiliary: &[Auxiliary],
        body: Formula,
    ) -> Result<Formula> {
        let Some(first) = auxiliary.first() else { return Ok(body) };
        let names: Vec<Name> = auxiliary.iter().map(|own| own.name.clone()).collect();
        self.hidden.extend(names.iter().cloned());
        if auxiliary.iter().any(|own| own.application.is_some()) {
            self.undecided.insert(first.name.clone());
            quantifier = Quantifier::Exists;
        }
        let definitions = Formula::and(auxiliary.iter().map(|own| own.definition.formula.clone()).collect())?;
        restricted(quantifier, names, definitions, body)
    }

    pub fn bounds(&self, formula: &Formula) -> Result<Bounds> {
        if self.undecided.is_empty() {
            return Ok(Bounds::exact(formula.clone()));
        }
        self.estimate(formula, &mut FxHashMap::default())
    }

    /// An unspecified value is taken at its worst for the lower bound, and at its best for the upper.
    fn estimate(&self, formula: &Formula, done: &mut FxHashMap<usize, Bounds>) -> Result<Bounds> {
        if !formula.has_quantifiers() {
            return Ok(Bounds::exact(formula.clone()));
        } else if let Some(known) = done.get(&formula.identity()) {
            return Ok(known.clone());
        }
        budget::check();
        budget::charge(256);
        let (children, undecided) = match formula.kind() {
            Kind::Quantified(_, names, inner) if self.undecided.contains(&names[0]) => {
                (inner.kind().children(), true)
            }
            kind => (kind.children(), false),
        };
        let parts = children.iter().map(|child| self.estimate(child, done)).collect::<Result<Vec<_>>>()?;
        let bound = |upper: bool| {
            let side = |part: usize, same: bool| {
                if upper == same { parts[part].upper.clone() } else { parts[part].lower.clone() }
            };
            let all = || (0..parts.len()).map(|part| side(part, true)).collect();
            match formula.kind() {
                Kind::Quantified(_, names, _) if undecided => {
                    let quantifier = if upper { Quantifier::Exists } else { Quantifier::Forall };
                    restricted(quantifier, names.clone(), parts[0].upper.clone(), side(1, true))
                }
                Kind::Quantified(quantifier, names, _) => {
                    Formula::quantified(*quantifier, names.clone(), side(0, true))
                }
                Kind::Not(_) => side(0, false).not(),
                Kind::And(_) => Formula::and(all()),
                Kind::Or(_) => Formula::or(all()),
                _ => Formula::and(vec![
                    side(0, false).implies(side(1, true))?,
                    side(1, false).implies(side(0, true))?,
                ]),
            }
        };
        let bounds = if undecided || !parts.iter().all(Bounds::is_exact) {
            Bounds { formula: formula.clone(), lower: bound(false)?, upper: bound(true)? }
        } else {
            Bounds::exact(formula.clone())
        };
        done.insert(formula.identity(), bounds.clone());
        Ok(bounds)
    }
}

/// `body` for some, or for all, values of `names` that satisfy `range`.
fn restricted(quantifier: Quantifier, names: Vec<Name>, range: Formula, body: Formula) -> Result<Formula> {
    let inner = match quantifier {
        Quantifier::Exists => Formula::and(vec![range, body])?,
        Quantifier::Forall => range.implies(body)?,
    };
    Formula::quantified(quantifier, names, inner)
}
