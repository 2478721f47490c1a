//! The parts of a model-constructing search, for a caller that does the searching itself.

use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;

use super::constraint::{Constraint, Explanation, FeasibleSet};
use crate::algebraic::{Algebraic, FactorId};
use crate::arith::{Poly, Sign};
use crate::covering::feasible::{self, Feasible, conflicting};
use crate::covering::partial_point::PartialPoint;
use crate::covering::single_cell::single_cell;
use crate::covering::sparse::Variable;
use crate::error::{Error, Result};
use crate::formula::{Name, Polynomial, Relation};
use crate::options::Options;
use crate::runtime::budget::{self, lock};
use crate::runtime::{self, fork};

/// What has been derived is dropped once it takes this much memory.
const KEPT_BYTES: usize = 64 << 20;

/// The point, with what has been derived from the polynomials asked about.
#[derive(Default)]
struct Cache {
    point: PartialPoint,
    numbers: FxHashMap<Name, Variable>,
    names: Vec<Name>,
    /// By address. The polynomial is kept so that no other gets that address.
    polys: FxHashMap<usize, (Polynomial, FactorId)>,
}

#[derive(Default)]
struct State {
    /// Each value, with whether it and all before it are short.
    values: Vec<(Name, Algebraic, bool)>,
    places: FxHashMap<Name, usize>,
    /// The product of the degrees of the values up to each.
    degrees: Vec<u32>,
    /// A call takes the cache away while it runs. One that is stopped does not bring it back.
    cache: Option<Box<Cache>>,
    /// So many values of the cache's point are still right.
    valid: usize,
    /// How often values have been taken back.
    pops: u64,
}

/// Values for some variables, given and taken back in the order of a stack.
///
/// Factors, resultants and roots are kept from call to call, in bounded memory. Clones share the one
/// assignment, so a clone can explain as a [`Job`](crate::Job).
///
/// ```
/// use cylcad::{Assignment, Constraint, Options};
///
/// let disc = Constraint::try_from(&"x^2 + y^2 < 2".parse()?)?;
/// let point = Assignment::new();
/// point.push("x", &3.into())?;
/// assert!(point.feasible(&disc, "y")?.is_empty());
/// let why = point.explain(&[disc], "y", &Options::new())?;
/// assert_eq!(why.cell[0].to_string(), "x > root(x^2-2, x, 2)");
/// # Ok::<(), cylcad::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Assignment(Arc<Mutex<State>>);

impl std::fmt::Debug for Assignment {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("Assignment").field("len", &self.len()).finish()
    }
}

impl Cache {
    fn variable(&mut self, name: &str) -> Variable {
        self.numbers.get(name).copied().unwrap_or_else(|| {
            self.point.store.bytes += 100 + name.len();
            self.names.push(name.into());
            *self.numbers.entry(name.into()).or_insert(self.names.len() - 1)
        })
    }

    /// The polynomial in the store. Each of its variables but `main` must have a value.
    fn poly(&mut self, polynomial: &Polynomial, main: Option<Variable>) -> Result<FactorId> {
        let address = std::ptr::from_ref(polynomial.numerator()).addr();
        let id = self.polys.get(&address).map(|known| known.1).unwrap_or_else(|| {
            let variables: Vec<_> = polynomial.names().iter().map(|name| self.variable(name)).collect();
            self.point.store.bytes += 200 + polynomial.numerator().bytes();
            let id = self.point.store.intern(polynomial.numerator().clone(), &variables);
            self.polys.entry(address).or_insert((polynomial.clone(), id)).1
        });
        match self.point.store[id].variables().find(|&v| Some(v) != main && self.point.value(v).is_none()) {
            Some(open) => Err(Error::invalid(format!("the variable `{}` has no value", self.names[open]))),
            None => Ok(id),
        }
    }

    /// The variable whose values are asked for.
    fn main(&mut self, name: &str) -> Result<Variable> {
        let variable = self.variable(name);
        match self.point.value(variable) {
            Some(_) => Err(Error::invalid(format!("the variable `{name}` has a value; pop it first"))),
            None => Ok(variable),
        }
    }

    fn constraint(&mut self, given: &Constraint, main: Option<Variable>) -> Result<feasible::Constraint> {
        let (poly, signs) = (self.poly(&given.polynomial, main)?, given.relation as u8);
        let Some((name, root)) = &given.root else { return Ok(feasible::Constraint::Sign(poly, signs)) };
        let variable = self.variable(name);
        if main.is_some_and(|main| main != variable && self.point.store[poly].degree(main) > 0) {
            return Err(Error::invalid(format!(
                "this bound by a root says nothing until `{name}` is the next variable"
            )));
        }
        Ok(feasible::Constraint::Root { poly, variable, root: *root, signs, negated: given.negated })
    }

    fn set(&mut self, constraint: feasible::Constraint, main: Variable) -> Feasible {
        match self.point.store[constraint.poly()].degree(main) {
            0 if self.point.holds(constraint) => Feasible::all(),
            0 => Feasible::all().complement(),
            _ => self.point.feasible(constraint, main),
        }
    }

    fn export(&self, bound: feasible::Constraint) -> Constraint {
        let feasible::Constraint::Root { poly, variable, root, signs, negated } = bound else {
            unreachable!("a cell is bounded by roots")
        };
        let own = &self.point.store[poly];
        let mut names: Vec<Name> = own.variables().map(|variable| self.names[variable].clone()).collect();
        names.sort();
        let place = |variable| names.binary_search(&self.names[variable]).expect("a name");
        let numerator = own.poly.rename(names.len(), &own.variables().map(place).collect::<Vec<_>>());
        Constraint {
            polynomial: Polynomial::from_poly(&names.into(), numerator.normalised()),
            relation: Relation::from_signs(signs).expect("a relation"),
            root: Some((self.names[variable].clone(), root)),
            negated,
        }
    }
}

/// Whether signs and roots at short values take so little time that they need no thread of their own.
fn is_small(poly: &Poly) -> bool {
    poly.len() <= 40 && poly.bits() <= 200 && poly.total_degree() <= 8
}

impl Assignment {
    /// An assignment without values.
    pub fn new() -> Self {
        Self::default()
    }

    /// A short access to the state, which a `fork` does not cut in two.
    fn with<T>(&self, action: impl FnOnce(&mut State) -> T) -> T {
        fork::between_forks(|| action(&mut lock(&self.0)))
    }

    /// The number of variables with values.
    pub fn len(&self) -> usize {
        self.with(|state| state.values.len())
    }

    /// Whether no variable has a value.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Gives a value to a variable that has none.
    pub fn push(&self, variable: &str, value: &Algebraic) -> Result<()> {
        self.with(|state| {
            if variable.is_empty() {
                return Err(Error::invalid("a variable has an empty name"));
            } else if state.places.contains_key(variable) {
                return Err(Error::invalid(format!("the variable `{variable}` has a value already")));
            }
            let (name, before) = (Name::from(variable), state.values.last().is_none_or(|last| last.2));
            let degree = state.degrees.last().map_or(1, |&degree| degree).saturating_mul(value.degree());
            state.places.insert(name.clone(), state.values.len());
            state.values.push((
                name,
                value.clone(),
                before && degree <= 8 && super::constraint::is_short(value),
            ));
            state.degrees.push(degree);
            Ok(())
        })
    }

    /// Takes back the last `count` values.
    pub fn pop(&self, count: usize) -> Result<()> {
        self.with(|state| {
            let held = state.values.len();
            let left = held.checked_sub(count).ok_or_else(|| {
                Error::invalid(format!("cannot pop {count} values: the assignment has only {held}"))
            })?;
            state.values.drain(left..).for_each(|(name, ..)| _ = state.places.remove(&name));
            state.degrees.truncate(left);
            (state.valid, state.pops) = (state.valid.min(left), state.pops + 1);
            Ok(())
        })
    }

    /// The value of a variable, if it has one.
    pub fn value(&self, variable: &str) -> Option<Algebraic> {
        self.with(|state| state.places.get(variable).map(|&place| state.values[place].1.clone()))
    }

    /// Runs `work` at this point: under `options` if there are any, and on this thread if `poly` and
    /// the values are small.
    fn at_point<T: Send + 'static>(
        &self,
        size: std::result::Result<&Poly, &Options>,
        work: impl FnOnce(&mut Cache) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (cache, valid, fresh, short, pops) = self.with(|state| {
            let cache = state.cache.take().filter(|cache| cache.point.store.bytes < KEPT_BYTES);
            let valid = if cache.is_some() { state.valid } else { 0 };
            (
                cache,
                valid,
                state.values[valid..].to_vec(),
                state.values.last().is_none_or(|last| last.2),
                state.pops,
            )
        });
        let run = move || {
            let mut cache = cache.unwrap_or_default();
            (valid..cache.point.order().len()).for_each(|_| _ = cache.point.pop());
            for (name, value, _) in fresh {
                let variable = cache.variable(&name);
                cache.point.push(variable, value.into());
            }
            cache.point.store.effort.left = f64::INFINITY;
            Ok((work(&mut cache), cache))
        };
        let (result, cache) = match size {
            Ok(poly) if short && is_small(poly) => runtime::inline(run),
            Ok(_) => runtime::call(run),
            Err(options) => runtime::run(|| options.limits(), run),
        }?;
        self.with(|state| {
            // Another thread may have changed the values meanwhile.
            state.valid = if state.pops == pops { cache.point.order().len() } else { 0 };
            state.cache.replace(cache)
        });
        result
    }

    /// The sign of a polynomial whose variables all have values.
    pub fn sign(&self, polynomial: &Polynomial) -> Result<Sign> {
        let own = polynomial.clone();
        self.at_point(Ok(polynomial.numerator()), move |cache| {
            cache.poly(&own, None).map(|id| cache.point.sign(id))
        })
    }

    /// The truth of a constraint whose variables all have values.
    pub fn truth(&self, constraint: &Constraint) -> Result<bool> {
        let own = constraint.clone();
        self.at_point(Ok(constraint.polynomial.numerator()), move |cache| {
            cache.constraint(&own, None).map(|constraint| cache.point.holds(constraint))
        })
    }

    /// The distinct real roots in `variable`, from the left. All other variables of the polynomial have
    /// values. A polynomial that these make zero has no roots here.
    pub fn roots(&self, polynomial: &Polynomial, variable: &str) -> Result<Vec<Algebraic>> {
        let (own, name) = (polynomial.clone(), Name::from(variable));
        self.at_point(Ok(polynomial.numerator()), move |cache| {
            let main = cache.main(&name)?;
            let id = cache.poly(&own, Some(main))?;
            Ok(cache.point.fibre(id, main).roots.iter().map(|root| root.number().clone()).collect())
        })
    }

    /// The values of `variable` at which a constraint holds. All its other variables have values.
    pub fn feasible(&self, constraint: &Constraint, variable: &str) -> Result<FeasibleSet> {
        let (own, name) = (constraint.clone(), Name::from(variable));
        self.at_point(Ok(constraint.polynomial.numerator()), move |cache| {
            let main = cache.main(&name)?;
            let constraint = cache.constraint(&own, Some(main))?;
            Ok(FeasibleSet::new(cache.set(constraint, main)))
        })
    }

    /// Why no value of `variable` satisfies all `constraints`: some of them, and a cell around this
    /// assignment on which those leave it no value. It is an error if there is a value.
    pub fn explain(
        &self,
        constraints: &[Constraint],
        variable: &str,
        options: &Options,
    ) -> Result<Explanation> {
        let (given, name) = (constraints.to_vec(), Name::from(variable));
        self.at_point(Err(options), move |cache| {
            budget::phase("explaining");
            let main = cache.main(&name)?;
            let all =
                given.iter().map(|own| cache.constraint(own, Some(main))).collect::<Result<Vec<_>>>()?;
            let sets: Vec<Feasible> = all.iter().map(|&constraint| cache.set(constraint, main)).collect();
            if !sets.iter().fold(Feasible::all(), |left, set| left.intersect(set)).is_empty() {
                return Err(Error::invalid(format!(
                    "there is nothing to explain: a value of `{name}` satisfies the constraints"
                )));
            }
            let mut constraints = conflicting(&sets.iter().collect::<Vec<_>>());
            constraints.sort_unstable();
            let used: Vec<_> = constraints.iter().map(|&place| all[place]).collect();
            if matches!(used[..], [feasible::Constraint::Root { variable, .. }] if variable != main) {
                return Err(Error::invalid(format!(
                    "constraint {} is false whatever `{name}` is",
                    constraints[0]
                )));
            }
            let cell = single_cell(&mut cache.point, &used, main).expect("an allowance without end");
            Ok(Explanation {
                constraints,
                cell: cell.into_iter().rev().map(|pair| cache.export(pair.1)).collect(),
            })
        })
    }
}
