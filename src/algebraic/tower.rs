//! The exact zero test, by arithmetic in the tower of coordinates.
//!
//! Each coordinate is rational, or a simple root of a polynomial over the coordinates before it.
//! That polynomial need not be irreducible: it is split when a gcd shows a factor (dynamic
//! evaluation; Della Dora, Dicrescenzo and Duval). Only the factor with the root at this very
//! point is kept, so conjugate points play no part.

use std::sync::Arc;

use super::fibre::Gcd;
use super::nested::Nested;
use super::point::Coordinate;
use super::{FactorId, Point, precisions};
use crate::arith::{Poly, Rational};

/// What a coordinate is, exactly.
#[derive(Clone)]
pub(super) enum Definition {
    Rational(Arc<Rational>),
    /// A simple root of this polynomial, whose leading coefficient does not vanish at the point.
    Root(Arc<Poly>),
}

impl Point<'_> {
    /// The definition of the last coordinate that does not depend on earlier zero tests.
    pub(super) fn first_definition(&self) -> Definition {
        if let Some(known) = self.cached(|cache| cache.first_definition.clone()) {
            return known;
        }
        let definition = match self.coordinate() {
            Coordinate::Rational(sample) => Definition::Rational(Arc::new(sample.rational())),
            Coordinate::Root { shape, index, .. } => {
                let below = self.prefix(self.len() - 1);
                let simple = below.with_simple_root(*shape, *index);
                self.define(below.with_rationals(&self.table()[simple]))
            }
        };
        self.cached(|cache| cache.first_definition = Some(definition.clone()));
        definition
    }

    /// The narrowest definition known, reduced by the tower below it.
    fn definition(&self) -> Definition {
        if let Some(known) = self.cached(|cache| cache.definition.clone()) {
            return known;
        }
        let definition = match self.first_definition() {
            Definition::Root(poly) if !is_univariate(&poly) => {
                let below = self.prefix(self.len() - 1);
                self.define_in_tower(
                    below.reduce(&self.shared_with_others(&poly).unwrap_or_else(|| (*poly).clone())),
                )
            }
            first => first,
        };
        self.cached(|cache| cache.definition.get_or_insert(definition).clone())
    }

    /// A polynomial of lower degree than `poly` with the last coordinate as a simple root, if the
    /// gcd with another polynomial that vanishes here is one. Its subresultants serve many points.
    fn shared_with_others(&self, poly: &Poly) -> Option<Poly> {
        let (below, table) = (self.prefix(self.len() - 1), self.table());
        let Coordinate::Root { shape, .. } = self.coordinate() else { return None };
        let degree = poly.degree(below.len());
        if degree == 1 || shape.repeated != Gcd::One {
            return None;
        }
        let other = self.zeros().iter().filter_map(|&id| below.form(id)).find(|&form| form != shape.form)?;
        let gcd = below.subresultant_gcd(shape.form, other);
        (table.degree(gcd) < degree).then(|| table[gcd].clone())
    }

    /// As [`Self::define`], but only a polynomial in one variable is worth factoring.
    fn define_in_tower(&self, poly: Poly) -> Definition {
        if is_univariate(&poly) { self.define(poly) } else { Definition::Root(Arc::new(poly)) }
    }

    /// The definition by the irreducible factor of `poly` that has the last coordinate as a root.
    /// The root is simple, so exactly one factor does.
    fn define(&self, poly: Poly) -> Definition {
        let (level, variable) = (self.len(), self.len() - 1);
        let factored = |&id: &FactorId| self.table()[id] == poly && self.table().is_irreducible(id);
        let poly = if poly.degree(variable) == 1 || self.zeros().iter().any(factored) {
            poly.normalised()
        } else {
            let factors = poly.factor().into_iter().map(|(factor, _)| factor);
            self.the_vanishing(factors.filter(|factor| factor.level() == level).collect()).1
        };
        if poly.degree(variable) == 1
            && let [Some(b), Some(a)] = [0, 1].map(|power| poly.coefficient(variable, power).as_constant())
        {
            return Definition::Rational(Arc::new(Rational::new(&-&b, &a)));
        }
        Definition::Root(Arc::new(poly))
    }

    /// Of polynomials of which exactly one vanishes here, that one and its position.
    pub(super) fn the_vanishing(&self, mut polys: Vec<Poly>) -> (usize, Poly) {
        let mut open: Vec<usize> = (0..polys.len()).collect();
        if open.len() > 1 {
            let nested: Vec<Nested> = polys.iter().map(Nested::new).collect();
            for precision in precisions() {
                open.retain(|&index| self.sign_at_precision(&nested[index], precision).is_none());
                if open.len() <= 1 {
                    break;
                }
            }
        }
        (open[0], polys.swap_remove(open[0]))
    }

    /// Of polynomials of which at least one vanishes here, such a one. The last that is left needs no test.
    pub(super) fn a_vanishing(&self, mut polys: Vec<Poly>) -> Poly {
        for precision in precisions().take(2) {
            if polys.len() > 1 {
                polys.retain(|poly| self.sign_at_precision(&Nested::new(poly), precision).is_none());
            }
        }
        let last = polys.pop().expect("a polynomial that vanishes");
        polys.into_iter().find(|poly| self.sign_of(poly) == crate::arith::Sign::Zero).unwrap_or(last)
    }

    /// A positive multiple of `poly` with the plainly rational coordinates put in.
    pub fn with_rationals(&self, poly: &Poly) -> Poly {
        self.substitute(poly, Point::first_definition)
    }

    /// A positive multiple of `poly` with the rational coordinates put in.
    fn substitute(&self, poly: &Poly, definition: fn(&Self) -> Definition) -> Poly {
        let degrees = poly.degrees();
        let value =
            |variable: usize| match (degrees[variable] > 0).then(|| definition(self.prefix(variable + 1))) {
                Some(Definition::Rational(value)) => Some(value),
                _ => None,
            };
        let values: Vec<_> = (0..self.len()).map(value).collect();
        if values.iter().all(Option::is_none) {
            return poly.clone();
        }
        poly.substitute(&values.iter().map(Option::as_deref).collect::<Vec<_>>())
    }

    /// `poly` reduced by the tower. Over this point, it is `poly` times a number that is not zero.
    fn reduce(&self, poly: &Poly) -> Poly {
        let mut poly = self.substitute(poly, Point::definition);
        for variable in (0..self.len()).rev() {
            if poly.degree(variable) == 0 {
                continue;
            }
            match self.prefix(variable + 1).definition() {
                Definition::Rational(_) => poly = self.substitute(&poly, Point::definition),
                Definition::Root(modulus) if poly.degree(variable) >= modulus.degree(variable) => {
                    poly = poly.pseudo_remainder(&modulus, variable).primitive();
                }
                Definition::Root(_) => {}
            }
        }
        poly
    }

    /// The gcd over this point of two polynomials in the next variable that keep their positive
    /// degrees here, if it is not constant. See `subresultant_gcd` for the theorem.
    fn gcd_of(&self, first: &Poly, second: &Poly) -> Option<Poly> {
        let variable = self.len();
        let lesser = if second.degree(variable) < first.degree(variable) { second } else { first };
        let mut chain = first.subresultants(second, variable).into_iter();
        let gcd = chain.find(|poly| !self.is_zero(&poly.leading_coefficient(variable)));
        Some(gcd.unwrap_or_else(|| lesser.clone())).filter(|gcd| gcd.degree(variable) > 0)
    }

    /// `poly` without the leading terms that vanish here, in the variable that comes next.
    fn stripped(&self, mut poly: Poly) -> Poly {
        while poly.level() > self.len() && self.is_zero(&poly.leading_coefficient(self.len())) {
            poly = poly.reductum(self.len());
        }
        poly
    }

    /// `modulus`, which defines the last coordinate, without the roots that it shares with all of
    /// `others`. They do not all vanish here, so the coordinate stays a root.
    pub(super) fn without_common_roots(&self, mut modulus: Poly, others: &[Poly]) -> Poly {
        let (below, variable) = (self.prefix(self.len() - 1), self.len() - 1);
        let witness =
            others.iter().rev().find(|poly| !self.is_zero(poly)).expect("a coefficient that is not zero");
        let witness = below.stripped(witness.clone());
        while let Some(gcd) =
            (witness.level() == self.len()).then(|| below.gcd_of(&modulus, &witness)).flatten()
        {
            modulus = modulus.pseudo_quotient(&gcd, variable);
        }
        modulus
    }

    /// Whether a polynomial of at most this level is zero here.
    pub(super) fn is_zero(&self, poly: &Poly) -> bool {
        let poly = self.prefix(poly.level()).reduce(poly);
        let level = poly.level();
        if level == 0 {
            return poly.is_zero();
        }
        let (point, below, variable) = (self.prefix(level), self.prefix(level - 1), level - 1);
        let Definition::Root(modulus) = point.definition() else {
            // Another thread has just found the coordinate to be rational.
            return point.is_zero(&poly);
        };
        // An irreducible polynomial shares no root with one of lower degree.
        if is_univariate(&poly) && is_univariate(&modulus) && poly.degree(variable) < modulus.degree(variable)
        {
            return false;
        }
        let nested = Nested::new(&poly);
        if precisions().take(3).any(|precision| point.sign_at_precision(&nested, precision).is_some()) {
            return false;
        }
        let poly = below.stripped(poly);
        if poly.level() < level {
            return below.is_zero(&poly);
        }
        let Some(gcd) = below.gcd_of(&modulus, &poly) else { return false };
        if gcd.degree(variable) == modulus.degree(variable) {
            return true;
        }
        // The coordinate is a simple root of the modulus, so of just one of its two parts.
        let gcd = below.reduce(&gcd);
        let cofactor = below.reduce(&modulus.pseudo_quotient(&gcd, variable));
        let (which, part) = point.the_vanishing(vec![gcd, cofactor]);
        let narrower = point.define_in_tower(part);
        point.cached(|cache| cache.definition = Some(narrower));
        which == 0
    }
}

pub(super) fn is_univariate(poly: &Poly) -> bool {
    poly.degrees().iter().filter(|&&degree| degree > 0).count() == 1
}
