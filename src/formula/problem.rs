//! What is to be decomposed: polynomials and formulae, and perhaps an order of their variables.

use std::fmt;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Formula, Kind, Name, Polynomial, infix_name};
use crate::arith::MAX_VARIABLES;
use crate::error::{Error, Result};

/// One part of a [`Problem`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Item {
    /// A polynomial, which is to keep its sign on each cell.
    Polynomial(Polynomial),
    /// A formula, which is to keep its truth value on each cell.
    Formula(Formula),
}

/// Polynomials and formulae, and perhaps an order of their variables.
#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub(crate) order: Option<Arc<[Name]>>,
    pub(crate) items: Vec<Item>,
}

/// The most variables in a problem that is to be solved. One polynomial, and a decomposition, have
/// at most [`MAX_VARIABLES`].
pub const MAX_SOLVING_VARIABLES: usize = 100_000;

/// Checks the number of variables of one polynomial, or of a decomposition.
pub(super) fn require_variables(count: usize) -> Result<()> {
    if count <= MAX_VARIABLES {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "there are more variables than the limit of {MAX_VARIABLES} for one polynomial or decomposition"
    )))
}

fn require_solving_variables(count: usize) -> Result<()> {
    if count <= MAX_SOLVING_VARIABLES {
        return Ok(());
    }
    Err(Error::invalid(format!("there are more variables than the limit of {MAX_SOLVING_VARIABLES}")))
}

/// The names, if there are not too many and none is repeated.
pub(super) fn distinct(names: &[Name]) -> Result<Arc<[Name]>> {
    require_solving_variables(names.len())?;
    let mut seen = FxHashSet::default();
    match names.iter().find(|&name| name.is_empty() || !seen.insert(name)) {
        Some(name) if name.is_empty() => Err(Error::invalid("a variable has an empty name")),
        Some(name) => Err(Error::invalid(format!("the variable `{name}` is listed twice"))),
        None => Ok(names.into()),
    }
}

impl Problem {
    /// A problem without items or an order.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a polynomial or a formula.
    pub fn push(&mut self, item: Item) {
        self.items.push(item);
    }

    /// The polynomials and formulae.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// Fixes the order of the variables, base first.
    pub fn set_order(&mut self, names: &[impl AsRef<str>]) -> Result<()> {
        self.order = Some(distinct(&names.iter().map(|name| name.as_ref().into()).collect::<Vec<Name>>())?);
        Ok(())
    }

    pub(crate) fn formulae(&self) -> impl Iterator<Item = &Formula> {
        self.items
            .iter()
            .filter_map(|item| if let Item::Formula(formula) = item { Some(formula) } else { None })
    }

    /// Every variable of the user's that occurs, bound or free, in the order of first use.
    pub(crate) fn variables(&self) -> Result<Vec<Name>> {
        let (mut names, mut seen) = (Vec::new(), FxHashSet::default());
        let mut add = |polynomial: &Polynomial| {
            names.extend(polynomial.variables().filter(|&name| seen.insert(Arc::clone(name))).cloned());
        };
        for item in &self.items {
            match item {
                Item::Polynomial(polynomial) => add(polynomial),
                Item::Formula(formula) => formula.parts().for_each(|part| {
                    if let Kind::Atom(polynomial, _) = part.kind() {
                        add(polynomial);
                    }
                }),
            }
        }
        let parts = self.formulae().filter(|formula| formula.has_quantifiers()).flat_map(Formula::parts);
        let hidden: FxHashSet<&Name> = parts.flat_map(Formula::hidden_variables).collect();
        names.retain(|name| !hidden.contains(name));
        require_solving_variables(names.len()).map(|()| names)
    }

    /// The same problem in polynomials and their relations alone. `eliminate` is given each formula
    /// that binds hidden variables, and returns an equivalent without quantifiers.
    pub(crate) fn plain(&self, eliminate: &dyn Fn(&Formula) -> Result<Formula>) -> Result<Self> {
        let (mut items, mut done) = (Vec::new(), FxHashMap::default());
        for item in &self.items {
            match item {
                Item::Polynomial(_) => items.push(item.clone()),
                Item::Formula(formula) => items.push(Item::Formula(formula.plain(eliminate, &mut done)?)),
            }
        }
        Ok(Self { order: self.order.clone(), items })
    }

    /// The error for a variable that `order` leaves out.
    pub(crate) fn missing_variable(name: &str, order: &[Name]) -> Error {
        super::polynomial::missing(name, order)
    }
}

/// Writes a `.cad` file.
impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(order) = self.order.as_ref().filter(|order| !order.is_empty()) {
            writeln!(
                out,
                "order {};",
                order.iter().map(|name| infix_name(name)).collect::<Vec<_>>().join(" < ")
            )?;
        }
        self.items.iter().try_for_each(|item| match item {
            Item::Polynomial(polynomial) => writeln!(out, "{polynomial};"),
            Item::Formula(formula) => writeln!(out, "{formula};"),
        })
    }
}
