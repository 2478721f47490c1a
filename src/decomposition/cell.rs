//! One cell, and what can be asked of it.

use std::sync::Arc;

use super::{Cad, Decomposition};
use crate::algebraic::{Number, Point};
use crate::arith::{Rational, Sign};
use crate::error::{Error, Result};
use crate::formula::Polynomial;
use crate::lifting::{self, Record};
use crate::options::MAX_DIGITS;
use crate::runtime;

/// A cell of any level. It keeps its decomposition alive. Variables are numbered from 0, base first.
#[derive(Clone)]
pub struct Cell {
    pub(crate) of: Decomposition,
    pub(crate) path: smallvec::SmallVec<[usize; 8]>,
}

/// A root of a polynomial in its last variable, as a function on the cell below.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IndexedRoot {
    /// The polynomial.
    pub polynomial: Polynomial,
    /// Which distinct real root, from the left and from 1.
    pub root: u32,
}

/// The range of one variable on a cell, given the earlier ones.
#[derive(Clone, Debug)]
pub enum Bounds {
    /// The variable equals this root.
    Section(IndexedRoot),
    /// The variable lies strictly between two roots; `None` is an infinite bound.
    Sector {
        /// The bound below.
        lower: Option<IndexedRoot>,
        /// The bound above.
        upper: Option<IndexedRoot>,
    },
}

/// One coordinate of a sample point, exactly. Rational numbers are text such as `-63/32`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Coordinate {
    /// The value, if it is known to be rational. Otherwise the next two fields are set.
    pub rational: Option<String>,
    /// A polynomial with the coordinate as a simple root.
    pub polynomial: Option<Polynomial>,
    /// An interval with no other root of the polynomial in it or at its ends.
    pub interval: Option<[String; 2]>,
    /// The value as a double, or the largest double of its sign.
    pub approx: f64,
}

impl Coordinate {
    fn rational(value: &Rational) -> Self {
        Self { rational: Some(value.to_string()), polynomial: None, interval: None, approx: value.to_f64() }
    }

    fn root(polynomial: Polynomial, interval: [Rational; 2], point: &Point) -> Self {
        Self {
            rational: None,
            polynomial: Some(polynomial),
            interval: Some(interval.map(|end| end.to_string())),
            approx: point.to_f64(),
        }
    }
}

impl Cell {
    /// The number of coordinates.
    pub fn level(&self) -> usize {
        self.path.len()
    }

    /// The number that [`Decomposition::cell`] knows this cell by.
    pub fn number(&self) -> usize {
        self.of.0.rank(self.level(), self.path[self.level() - 1]).expect("a kept cell")
    }

    /// The position in its stack on each level, from 1. Even entries are sections.
    pub fn index(&self) -> Vec<u32> {
        self.of.0.tree.index(&self.path).to_vec()
    }

    /// The number of odd entries in the index.
    pub fn dimension(&self) -> usize {
        lifting::dimension(&self.of.0.tree.index(&self.path))
    }

    /// The cell that this one lies over, unless it is on the line.
    pub fn parent(&self) -> Option<Self> {
        (self.level() > 1).then(|| Self { of: self.of.clone(), path: self.path[..self.level() - 1].into() })
    }

    /// The stack over this cell; empty on the last level.
    pub fn children(&self) -> Vec<Self> {
        let child =
            |cell| Self { of: self.of.clone(), path: self.path.iter().copied().chain([cell]).collect() };
        self.of.0.children(&self.path).map(child).collect()
    }

    /// The sign of one of [`Decomposition::polynomials`]; `None` where it is not invariant.
    pub fn sign(&self, input: usize) -> Result<Option<Sign>> {
        let count = self.of.polynomials().len();
        if input < count {
            Ok(self.of.0.sign(&self.path, input))
        } else {
            Err(Error::range("polynomial", input, count))
        }
    }

    /// The truth of a formula item. It is `None` only below the last variable, where it may be open.
    pub fn truth(&self, formula: usize) -> Result<Option<bool>> {
        self.of
            .0
            .truth(&self.path)
            .get(formula)
            .copied()
            .ok_or_else(|| Error::range("formula", formula, self.of.formula_count()))
    }

    /// The path of the ancestor whose last variable is `variable`.
    fn ancestor(&self, variable: usize) -> Result<&[usize]> {
        self.path.get(..=variable).ok_or_else(|| Error::range("variable", variable, self.level()))
    }

    /// Asks about the ancestor whose last variable is `variable`.
    pub(crate) fn query<T: Send + 'static>(
        &self,
        variable: usize,
        ask: impl FnOnce(&Cad, &[usize]) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.ancestor(variable)?;
        let cell = self.clone();
        runtime::call(move || ask(&cell.of.0, &cell.path[..=variable]))
    }

    /// The range of a variable on the cell.
    pub fn bounds(&self, variable: usize) -> Result<Bounds> {
        let root = |record| -> Result<_> {
            let Some(Record::Section { factor, root }) = record else { return Ok(None) };
            let read = || self.query(variable, move |cad, _| Ok(cad.read_polynomial(factor)));
            let polynomial = self.of.0.known_polynomial(factor).map_or_else(read, Ok)?;
            Ok(Some(IndexedRoot { polynomial, root }))
        };
        let (lower, own, upper) = self.of.0.with_neighbours(self.ancestor(variable)?);
        Ok(match root(Some(own))? {
            Some(root) => Bounds::Section(root),
            None => Bounds::Sector { lower: root(lower)?, upper: root(upper)? },
        })
    }

    /// A coordinate of the sample point. Its polynomial may use earlier variables.
    pub fn sample(&self, variable: usize) -> Result<Coordinate> {
        let known = self.of.0.known_coordinate(self.ancestor(variable)?);
        known.map_or_else(|| self.query(variable, Cad::read_coordinate), Ok)
    }

    /// A coordinate of the sample point, with its minimal polynomial over the rationals.
    pub fn minimal(&self, variable: usize) -> Result<Coordinate> {
        self.query(variable, move |built, path| {
            let point = built.point(path)?;
            Ok(match point.number() {
                Number::Rational(value) => Coordinate::rational(&value),
                Number::Root { minimal, lower, upper, .. } => {
                    let name = Arc::from(&built.projected().variables[variable..=variable]);
                    Coordinate::root(Polynomial::from_poly(&name, minimal), [lower, upper], &point)
                }
            })
        })
    }

    /// A coordinate of the sample point, correctly rounded to `digits` significant digits.
    pub fn decimal(&self, variable: usize, digits: u32) -> Result<String> {
        if !(1..=MAX_DIGITS).contains(&digits) {
            return Err(Error::invalid(format!("the number of digits must be from 1 to {MAX_DIGITS}")));
        }
        self.query(variable, move |built, path| Ok(built.point(path)?.decimal(digits)))
    }

    /// The sign at the sample point of any polynomial in the cell's variables.
    pub fn sign_of(&self, polynomial: &Polynomial) -> Result<Sign> {
        let polynomial = polynomial.clone();
        self.query(self.level() - 1, move |built, path| {
            let variables = &built.projected().variables;
            if let Some(name) = polynomial.variables().find(|name| !variables[..path.len()].contains(name)) {
                return Err(Error::invalid(format!("`{name}` is not a variable of this cell")));
            }
            Ok(built.point(path)?.sign_of(&polynomial.in_order(variables)?))
        })
    }
}
