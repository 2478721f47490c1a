//! A polynomial over a point: its true degree there, its repeated roots, and gcds with others.

use super::isolate::{self, Isolator};
use super::{FIRST_PRECISION, FactorId, Point, precisions};
use crate::arith::{Ball, Enclosure, Poly};

/// The gcd of two polynomials over a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gcd {
    One,
    /// Of degree one: the last remainder of Euclid's algorithm on enclosures.
    Linear,
    /// Of degree two, likewise.
    Quadratic,
    /// This polynomial, whose leading coefficient does not vanish at the point.
    Poly(FactorId),
}

/// What it takes to find the roots of a polynomial over a point, at any precision.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The polynomial without the leading terms that vanish at the point.
    pub form: FactorId,
    /// The gcd of `form` and its derivative, or `One` if the real roots were isolated without it.
    pub repeated: Gcd,
}

/// Up to this product of degrees, subresultants cost less than Euclid's algorithm at each point.
const SMALL_PAIR: u32 = 24;

/// The number of terms above which a gcd is not worth projecting for all points.
const LARGE_GCD: usize = 60;

impl Point<'_> {
    /// The polynomial without the leading terms that vanish here, in the variable that comes next;
    /// `None` if it vanishes identically over this point.
    pub fn form(&self, mut id: FactorId) -> Option<FactorId> {
        let table = self.table();
        while table.level(id) > self.len() {
            if !self.vanishes(table.leading_coefficient(id)) {
                return Some(id);
            }
            id = table.reductum(id);
        }
        (!self.vanishes(id)).then_some(id)
    }

    /// The gcd over this point of two [`Self::form`]s of positive degree, if it is not constant.
    pub fn gcd(&self, first: FactorId, second: FactorId) -> Option<FactorId> {
        self.vanishes(self.table().resultant(first, second)).then(|| self.subresultant_gcd(first, second))
    }

    /// The first subresultant that keeps its degree is the gcd (Basu, Pollack and Roy,
    /// "Algorithms in Real Algebraic Geometry", Proposition 4.25). The resultant vanishes here.
    pub(super) fn subresultant_gcd(&self, first: FactorId, second: FactorId) -> FactorId {
        let table = self.table();
        let lesser = if table.degree(second) < table.degree(first) { second } else { first };
        if table.degree(lesser) == 1 || first == second {
            return lesser;
        }
        if table.degree(first).saturating_mul(table.degree(second)) > SMALL_PAIR
            && let Some(gcd) = self.deflated_gcd(first, second)
        {
            return gcd;
        }
        let mut chain = table.subresultants(first, second).iter().copied();
        // The content divides the leading coefficient, so it is not zero here. It is often most of the size.
        let found = chain.find(|&id| !self.vanishes(table.leading_coefficient(id)));
        found.map_or(lesser, |id| table.primitive_part(id))
    }

    /// As [`Self::subresultant_gcd`] but in lower degrees, if `first` is `F(x^k)` for some `k > 1`, and
    /// `second` is `G(x^k)` or the derivative of `first`.
    ///
    /// With `G` the gcd is `gcd(F, G)(x^k)`, by Bézout's identity. The derivative is `k x^(k-1) F'(x^k)`,
    /// so it gives `gcd(F, F')(x^k)`, times `x^(k-1)` if `F(0)` vanishes.
    fn deflated_gcd(&self, first: FactorId, second: FactorId) -> Option<FactorId> {
        let (table, variable) = (self.table(), self.len());
        let (inner, stride) = Some(table.deflated(first)).filter(|&(_, stride)| stride > 1)?;
        let (other, shift) = if table.deflated(second).1 == stride {
            (table.deflated(second).0, 0)
        } else if second != table.derivative(first, variable) {
            return None;
        } else if !self.vanishes(table.coefficients(first)[0]) {
            (table.derivative(inner, variable), 0)
        } else if self.vanishes(table.discriminant(inner)) {
            (table.derivative(inner, variable), stride - 1)
        } else {
            return Some(table.intern(Poly::power(table[first].variables(), variable, stride - 1)));
        };
        let gcd = &table[self.subresultant_gcd(inner, other)];
        Some(table.intern(gcd.map_exponents(variable, |exponent| exponent * stride + shift)))
    }

    /// The gcd of two forms whose resultant vanishes here.
    pub(super) fn common_factor(&self, first: FactorId, second: FactorId) -> Gcd {
        let (table, forms) = (self.table(), [first, second]);
        if table.degree(first).saturating_mul(table.degree(second)) > SMALL_PAIR {
            let linear = |precision| {
                let [first, second] =
                    forms.map(|id| self.coefficients(id, &self.balls(precision), precision));
                isolate::remainder(first, second, 1).is_some()
            };
            if precisions().take(3).any(linear) {
                return Gcd::Linear;
            } else if table.degree(first).min(table.degree(second)) > 1
                && self.has_quadratic_gcd(first, second)
            {
                return Gcd::Quadratic;
            }
        }
        Gcd::Poly(self.subresultant_gcd(first, second))
    }

    /// The gcd of a form and its derivative.
    pub(super) fn repeated_part(&self, form: FactorId) -> Gcd {
        let table = self.table();
        let plain = table.degree(form) < 2 || (table.level(form) == 1 && table.is_irreducible(form));
        if plain || !self.vanishes(table.discriminant(form)) {
            return Gcd::One;
        }
        self.common_factor(form, table.derivative(form, self.len()))
    }

    /// A divisor over this point of `shape.form` that has its root number `index` as a simple root.
    pub(super) fn with_simple_root(&self, shape: Shape, index: usize) -> FactorId {
        let gcd = match shape.repeated {
            Gcd::One => return shape.form,
            Gcd::Linear | Gcd::Quadratic => {
                self.subresultant_gcd(shape.form, self.table().derivative(shape.form, self.len()))
            }
            Gcd::Poly(gcd) => gcd,
        };
        // The discriminant of a large gcd would serve few points, so it is taken at this one alone.
        let table = self.table();
        let large = table.degree(gcd) > 1 && table[gcd].len() > LARGE_GCD;
        let gcd = if large { table.intern(self.with_rationals(&table[gcd]).normalised()) } else { gcd };
        // The roots of the gcd are the repeated roots, so each overlaps just one root in the end.
        let inner = Shape { form: gcd, repeated: self.repeated_part(gcd) };
        let position = |precision| {
            let (all, repeated) = (self.roots(shape, precision)?, self.roots(inner, precision)?);
            let overlap = |a: &Ball, b: &Ball| !a.below(b) && !b.below(a);
            let placed =
                repeated.iter().all(|root| all.iter().filter(|other| overlap(root, other)).count() == 1);
            placed.then(|| repeated.iter().position(|root| overlap(root, &all[index])))
        };
        match precisions().find_map(position).expect("enough precision") {
            Some(index) => self.with_simple_root(inner, index),
            None => shape.form,
        }
    }

    pub(super) fn coefficients<E: Enclosure>(&self, id: FactorId, at: &[E], precision: u32) -> Vec<E> {
        if precision > FIRST_PRECISION {
            super::reserve_balls(self.table()[id].len().max(self.table().degree(id) as usize), precision);
        }
        let mut coefficients = Vec::new();
        self.table().nested(id).coefficients(at, precision, &mut coefficients);
        coefficients
    }

    /// Turns the coefficients of `shape.form` into those of its squarefree part.
    pub(super) fn remove_repeats<E: Enclosure>(
        &self,
        shape: Shape,
        at: &[E],
        precision: u32,
        poly: &mut Vec<E>,
    ) -> Option<()> {
        let gcd = match shape.repeated {
            Gcd::One => return Some(()),
            // With one double root, a quadratic has just the root of its derivative.
            _ if poly.len() == 3 => {
                poly.remove(0);
                poly[1] = poly[1].scale(2.0);
                return Some(());
            }
            Gcd::Linear => isolate::remainder(poly.clone(), isolate::derivative(poly), 1)?,
            Gcd::Quadratic => isolate::remainder(poly.clone(), isolate::derivative(poly), 2)?,
            Gcd::Poly(id) => self.coefficients(id, at, precision),
        };
        isolate::divide(poly, &gcd)?;
        poly.drain(..gcd.len() - 1);
        Some(())
    }

    pub(super) fn squarefree_part(&self, shape: Shape, precision: u32) -> Option<Vec<Ball>> {
        let at = self.balls(precision);
        let mut poly = self.coefficients(shape.form, &at, precision);
        self.remove_repeats(shape, &at, precision, &mut poly).map(|()| poly)
    }

    /// Disjoint enclosures of the distinct real roots, in order, if this precision is enough.
    pub(super) fn roots(&self, shape: Shape, precision: u32) -> Option<Vec<Ball>> {
        if let Some(roots) = self.table().real_roots(shape.form) {
            let mut roots = roots.to_vec();
            if precision > FIRST_PRECISION {
                self.refine_roots(shape, 0, &mut roots, precision);
            }
            return Some(roots);
        }
        let mut roots = Vec::new();
        Isolator::default().isolate(&self.squarefree_part(shape, precision)?, &mut roots).map(|()| roots)
    }

    /// Narrows enclosures of the roots numbered from `first` on, as far as this precision allows.
    pub(super) fn refine_roots(&self, shape: Shape, first: usize, roots: &mut [Ball], precision: u32) {
        if let Some(poly) = self.table().univariate(shape.form) {
            let wide = roots.iter_mut().filter(|root| root.accuracy() < precision.into());
            return wide.for_each(|root| *root = isolate::root_between(&poly, &root.ends(), precision));
        }
        let Some(poly) = self.squarefree_part(shape, precision) else { return };
        let newton = |root: &Ball| isolate::refine(&poly, root.clone().at_precision(precision));
        let by_newton = if poly.len() > 3 { roots.iter().map(newton).collect() } else { None };
        let afresh = || {
            let mut all = Vec::new();
            Isolator::default().isolate(&poly, &mut all).map(|()| all.split_off(first))
        };
        for (root, better) in roots.iter_mut().zip(by_newton.or_else(afresh).unwrap_or_default()) {
            if better.radius().below(&root.radius()) {
                *root = better;
            }
        }
    }
}
