//! Gcds of degree two over the singular points of a resultant, without any zero test.
//!
//! Let `f` and `g` keep their degrees in `z` at a point, and have a gcd of degree one there, with the root
//! `r`. By Jacobi's formula, the derivative of their resultant by another variable `v` is then a multiple,
//! not zero, of `f_z g_v - f_v g_z` at `r`. That of the discriminant of `f` is such a multiple of `f_v`
//! (Gelfand, Kapranov and Zelevinsky, "Discriminants, Resultants, and Multidimensional Determinants",
//! chapter 12). So where the derivative is known to vanish and the other is seen not to, the gcd has a
//! higher degree. Enclosures bound it from above. This settles the nodes and cusps of a generic projection.

use super::fibre::{Gcd, Shape};
use super::point::Coordinate;
use super::{FactorId, Point, isolate, precisions};
use crate::arith::{Ball, Enclosure, Sign};
use crate::runtime::budget;

/// So many precisions are tried before the exact method takes over.
const TRIES: usize = 4;

impl Point<'_> {
    pub(super) fn enclosed(&self, id: FactorId, precision: u32) -> Vec<Ball> {
        match self.table().level(id) > self.len() {
            true => self.coefficients(id, &self.balls(precision), precision),
            false => vec![self.table().enclose(id, &self.balls(precision), precision)],
        }
    }

    fn quadratic_remainder(&self, first: FactorId, second: FactorId, precision: u32) -> Option<Vec<Ball>> {
        isolate::remainder(self.enclosed(first, precision), self.enclosed(second, precision), 2)
    }

    /// Whether the last coordinate is a root of `gcd`, which is that over the point below of the coordinate's
    /// own polynomial and another. `pair` encloses the coefficients of those two.
    ///
    /// Either the gcd is seen not to vanish at the root `r`. Or it is seen not to divide a power of the
    /// squarefree part without `z - r`, which it would if all its roots were others.
    pub(super) fn is_root_of_gcd(&self, gcd: Gcd, pair: impl Fn(u32) -> [Vec<Ball>; 2]) -> bool {
        let (below, Coordinate::Root { shape, .. }) = (self.prefix(self.len() - 1), self.coordinate()) else {
            unreachable!("the coordinate is a root")
        };
        let attempt = |precision| {
            let gcd = match gcd {
                Gcd::One => return Some(false),
                Gcd::Poly(id) => below.enclosed(id, precision),
                Gcd::Linear | Gcd::Quadratic => {
                    let [first, second] = pair(precision);
                    isolate::remainder(first, second, if gcd == Gcd::Linear { 1 } else { 2 })?
                }
            };
            let (root, [zero, one]) =
                (self.ball(precision), [0.0, 1.0].map(|value| Ball::from_f64(value, precision)));
            if Ball::horner(&gcd, &root).sign().is_some() {
                return Some(false);
            }
            let mut others = below.squarefree_part(*shape, precision)?;
            isolate::divide(&mut others, &[root.neg(), one.clone()])?;
            let mut power = vec![one];
            for _ in 1..gcd.len() {
                budget::check();
                let mut product = vec![zero.clone(); power.len() + others.len().max(gcd.len())];
                for (i, a) in power.iter().enumerate() {
                    product[i..].iter_mut().zip(&others[1..]).for_each(|(sum, b)| *sum = sum.add(&a.mul(b)));
                }
                isolate::divide(&mut product, &gcd)?;
                product.truncate(gcd.len() - 1);
                power = product;
            }
            power.iter().any(|own| own.sign().is_some()).then_some(true)
        };
        precisions().find_map(attempt).expect("enough precision")
    }

    /// Whether the last coordinate is known to be a repeated root of `factor`.
    fn is_repeated_root_of(&self, factor: FactorId) -> bool {
        let Coordinate::Root { shape: Shape { form, repeated }, .. } = *self.coordinate() else {
            return false;
        };
        let pair = |precision| {
            let own = self.prefix(self.len() - 1).enclosed(form, precision);
            [isolate::derivative(&own), own]
        };
        form == factor && self.is_root_of_gcd(repeated, pair)
    }

    /// The variables by which the derivative of `eliminant` is known to vanish here.
    fn flat_directions(&self, eliminant: FactorId) -> std::ops::Range<usize> {
        let factors = self.table().known_factors(eliminant).unwrap_or_default();
        let zeros: Vec<_> =
            factors.iter().filter(|factor| self.known_to_vanish(factor.0) == Some(true)).collect();
        match zeros[..] {
            [] => 0..0,
            [&(factor, 1)] if self.is_repeated_root_of(factor) => self.len() - 1..self.len(),
            [&(_, 1)] => 0..0,
            _ => 0..self.len(),
        }
    }

    /// Whether the gcd of two forms of degree two or more, whose resultant vanishes, is proved to be quadratic.
    pub(super) fn has_quadratic_gcd(&self, f: FactorId, g: FactorId) -> bool {
        let (table, main) = (self.table(), self.len());
        let is_derivative = g == table.derivative(f, main);
        // The eliminant divides the resultant, so the derivatives of that vanish too.
        let mut directions = self
            .flat_directions(if is_derivative { table.discriminant(f) } else { table.resultant(f, g) })
            .rev();
        directions.any(|variable| {
            let slope = |id: FactorId, by| table[id].derivative(by);
            let test = match is_derivative {
                true => table.derivative(f, variable),
                false => table.intern(
                    &(&slope(f, main) * &slope(g, variable)) - &(&slope(f, variable) * &slope(g, main)),
                ),
            };
            // A common root of the two is one of each remainder.
            let is_coprime = |precision| {
                let (gcd, mut rest) =
                    (self.quadratic_remainder(f, g, precision)?, self.enclosed(test, precision));
                rest.resize(rest.len().max(2), Ball::from_f64(0.0, precision));
                isolate::divide(&mut rest, &gcd)?;
                let ([c, b, a], [e, d, ..]) = (&gcd[..], &rest[..]) else { return None };
                a.mul(e).mul(e).sub(&b.mul(d).mul(e)).add(&c.mul(d).mul(d)).sign()
            };
            precisions().take(TRIES).find_map(is_coprime).is_some()
        })
    }

    /// The number of distinct real roots of a [`Gcd::Quadratic`], if enclosures show it.
    pub(super) fn real_roots_of_quadratic_gcd(&self, f: FactorId, g: FactorId) -> Option<usize> {
        precisions().take(TRIES).find_map(|precision| {
            let [c, b, a] = &self.quadratic_remainder(f, g, precision)?[..] else { return None };
            b.mul(b).sub(&a.mul(c).scale(4.0)).sign().map(|sign| if sign == Sign::Positive { 2 } else { 0 })
        })
    }
}
