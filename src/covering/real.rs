//! Real algebraic numbers whose minimal polynomial is found only when an enclosure does not decide.

use std::cmp::Ordering;
use std::sync::Arc;

use once_cell::sync::OnceCell;

use crate::algebraic::{Algebraic, Point, Table};
use crate::arith::{Ball, Enclosure, Integer, Interval, Poly, Rational};
use crate::runtime::budget;

/// A real algebraic number. Cloning is cheap.
#[derive(Clone)]
pub struct Real(Arc<Parts>);

struct Parts {
    rough: Interval,
    exact: OnceCell<Algebraic>,
    /// The distinct real root of this number, from 1, if the number was given in that way.
    root: Option<(Arc<Specialised>, usize)>,
}

/// A polynomial whose first variables stand for irrational numbers.
pub struct Specialised {
    pub poly: Poly,
    pub below: Vec<Real>,
}

impl Specialised {
    pub fn point<'t>(&self, table: &'t Table) -> Point<'t> {
        let width = self.poly.variables();
        self.below.iter().fold(Point::origin(table), |point, real| point.with_number(real.number(), width))
    }
}

impl From<Rational> for Real {
    fn from(value: Rational) -> Self {
        let [above, below] = [value.numerator(), value.denominator()];
        let rough = match above.to_i64().zip(below.to_i64()) {
            Some((_, 1)) => Interval::of_integer(above),
            Some(_) => Interval::of_integer(above).div(&Interval::of_integer(below)),
            None => Ball::from_rational(&value, 64).rough(),
        };
        Self(Arc::new(Parts { rough, exact: OnceCell::with_value(value.into()), root: None }))
    }
}

impl From<Algebraic> for Real {
    fn from(number: Algebraic) -> Self {
        match number.as_rational() {
            Some(value) => value.clone().into(),
            None => Self(Arc::new(Parts {
                rough: number.rough(),
                exact: OnceCell::with_value(number),
                root: None,
            })),
        }
    }
}

impl Real {
    /// The distinct real root numbered `root`, from 1, in the last variable. It lies in `rough`.
    pub fn root(of: &Arc<Specialised>, root: usize, rough: Interval) -> Self {
        Self(Arc::new(Parts { rough, exact: OnceCell::new(), root: Some((Arc::clone(of), root)) }))
    }

    pub fn rough(&self) -> Interval {
        self.0.rough
    }

    /// `action` on a point whose last coordinate this is, if the number is not yet known by itself.
    fn at_point<T>(&self, action: impl FnOnce(&Point) -> T) -> Option<T> {
        let (of, root) = self.0.root.as_ref().filter(|_| self.0.exact.get().is_none())?;
        let table = Table::default();
        Some(action(&of.point(&table).with_root(table.intern(of.poly.clone()), *root).expect("a root")))
    }

    pub fn number(&self) -> &Algebraic {
        let found = self.at_point(|point| point.algebraic());
        self.0.exact.get_or_init(|| found.expect("a root or a number"))
    }

    /// The number, if it has been worked out.
    pub fn known(&self) -> Option<&Algebraic> {
        self.0.exact.get()
    }

    /// The value, if it is known to be rational.
    pub fn known_rational(&self) -> Option<&Rational> {
        self.known()?.as_rational()
    }

    /// A bound on the degree of the minimal polynomial.
    pub fn degree(&self) -> f64 {
        match &self.0.root {
            Some((of, _)) if self.known().is_none() => {
                of.below.iter().map(Self::degree).product::<f64>() * f64::from(of.poly.degree(of.below.len()))
            }
            _ => self.number().degree().into(),
        }
    }

    /// About the length of the integers that define the number.
    pub fn bits(&self) -> u64 {
        match (&self.0.root, self.known_rational()) {
            (_, Some(value)) => value.numerator().bits() + value.denominator().bits(),
            (Some((of, _)), _) => of.poly.bits() + of.below.iter().map(Self::bits).sum::<u64>(),
            _ => self.number().minimal().bits(),
        }
    }

    /// Whether the two are plainly the same number.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.known_rational().is_some_and(|own| Some(own) == other.known_rational())
    }

    fn ends(&self, precision: u32) -> (Rational, Rational) {
        match self.known_rational() {
            Some(value) => (value.clone(), value.clone()),
            None => self
                .at_point(|point| point.ball(precision))
                .unwrap_or_else(|| self.number().ball(precision))
                .ends(),
        }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        if self.0.rough.below(&other.0.rough) {
            return Ordering::Less;
        } else if other.0.rough.below(&self.0.rough) {
            return Ordering::Greater;
        } else if Arc::ptr_eq(&self.0, &other.0) {
            return Ordering::Equal;
        }
        self.number().order(other.number())
    }

    /// A simple rational number strictly between two ends, of which `None` is infinite.
    pub fn between(lower: Option<&Self>, upper: Option<&Self>) -> Self {
        let from = lower.map_or(f64::NEG_INFINITY, |end| end.0.rough.upper());
        let to = upper.map_or(f64::INFINITY, |end| end.0.rough.lower());
        if from < to && from < 1e15 && to > -1e15 {
            let mut scale = 1_i64;
            while scale < 1 << 40 {
                // Scaling by a power of two is exact.
                let (low, high) = (from * scale as f64, to * scale as f64);
                let nearest = if low >= 0.0 { low.floor() + 1.0 } else { (high.ceil() - 1.0).min(0.0) };
                if low < nearest && nearest < high && nearest.abs() < 1e15 {
                    return Rational::new(&Integer::from(nearest as i64), &scale.into()).into();
                }
                scale *= 2;
            }
        }
        let apart = |precision: u32| {
            budget::reserve(256.0 * f64::from(precision));
            let (from, to) = (lower.map(|end| end.ends(precision).1), upper.map(|end| end.ends(precision).0));
            let ordered = from.as_ref().zip(to.as_ref()).is_none_or(|(from, to)| from < to);
            ordered.then(|| Rational::dyadic_between(from.as_ref(), to.as_ref()))
        };
        (7..32).find_map(|exponent| apart(1 << exponent)).expect("enough precision").into()
    }
}
