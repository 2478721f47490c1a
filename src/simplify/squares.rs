//! A variable that occurs only by its square and its sign is replaced by that square.

use rustc_hash::FxHashMap;

use super::bits::Bits;
use super::signs::{self, POSITIVE, ZERO};
use super::terms::{Node, Term, Terms};
use crate::arith::Poly;

impl Terms {
    /// A body with which `exists variables` means the same, and in which an equation has become linear.
    /// One variable then stands for its square, so this is of no use for a witness.
    pub(super) fn by_square(&mut self, variables: &Bits, body: Term) -> Option<Term> {
        let factors: Vec<_> = self
            .polynomials(body)
            .into_iter()
            .flat_map(|id| self.table.factors(id))
            .map(|own| &self.table[own.0])
            .collect();
        let is_even = |variable: usize| {
            factors.iter().all(|poly| poly.len() == 1 || poly.stride(variable).is_multiple_of(2))
        };
        let is_quadratic = |variable: usize, part: Term| matches!(*self.node(part), Node::Atom(id, ZERO) if self.table[id].degree(variable) == 2);
        let parts = self.parts(true, body);
        let variable = variables
            .iter()
            .find(|&own| parts.iter().any(|&part| is_quadratic(own, part)) && is_even(own))?;
        if !self.bound(body).is_empty() || self.splits_left == 0 {
            return None;
        }
        self.splits_left -= 1;
        let positive = self.atom(Poly::power(self.width, variable, 1), POSITIVE);
        let sides = [false, true].map(|is_negative| {
            let squared = self.squared(body, variable, is_negative, &mut FxHashMap::default());
            self.join(true, vec![squared, positive])
        });
        let zero = self.at_zero(body, variable);
        Some(self.join(false, vec![sides[0], sides[1], zero]))
    }

    /// `term` where `variable` has the given sign, in terms of its square.
    fn squared(
        &mut self,
        term: Term,
        variable: usize,
        is_negative: bool,
        done: &mut FxHashMap<Term, Term>,
    ) -> Term {
        if let Some(&known) = done.get(&term) {
            return known;
        }
        let result = match self.node(term).clone() {
            Node::Atom(id, wanted) if self.free(term).contains(variable) => {
                let (poly, is_odd) = (&self.table[id], !self.table[id].degree(variable).is_multiple_of(2));
                let halved = poly.map_exponents(variable, |exponent| exponent / 2);
                self.atom(halved, if is_odd && is_negative { signs::mirrored(wanted) } else { wanted })
            }
            Node::Join { all, parts } => {
                let parts =
                    parts.into_iter().map(|part| self.squared(part, variable, is_negative, done)).collect();
                self.join(all, parts)
            }
            _ => term,
        };
        *done.entry(term).or_insert(result)
    }
}
