//! Values that a variable may be given without loss of generality.
//!
//! Let an affine vector field `V` leave the free variables alone, and move each bound one by itself and
//! those in scope. Suppose that for each polynomial `p` of the formula, `V(p)` is a linear combination of
//! `p` and of equations that hold wherever `p` matters. Then along the flow of `V`, which is defined for
//! all time, these polynomials solve a linear differential equation. So the equations stay true, `p` keeps
//! its sign, and the formula keeps its truth. The fields with this property solve a linear system.
//! That such invariances pay in geometry is shown in Iwane and Anai, "Formula simplification for real
//! quantifier elimination using geometric invariance" (2017).

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::bits::Bits;
use super::linear::{Row, System};
use super::signs::{NONZERO, ZERO};
use super::terms::{Node, Term, Terms};
use crate::algebraic::FactorId;
use crate::arith::{Exponents, Rational};
use crate::runtime::race;

/// No symmetry is sought among more variables, or if the linear system would have more entries.
const MOST_VARIABLES: usize = 40;
const MOST_ENTRIES: usize = 400_000;

/// The vector fields that keep a formula's truth.
pub struct Symmetries {
    /// The number of variables. The unknown `i * (width + 1) + j` is the coefficient in `V(x_i)` of
    /// `x_j`, or for `j = width` the constant.
    width: usize,
    fields: Vec<Row>,
}

#[derive(Default)]
struct Survey {
    /// For each bound variable, those that it may be moved by.
    scopes: BTreeMap<usize, Bits>,
    /// Each polynomial, with the equations that hold where it matters.
    atoms: Vec<(FactorId, Vec<FactorId>)>,
    visits: usize,
}

impl Terms {
    fn survey(&self, term: Term, scope: &Bits, equations: &[FactorId], survey: &mut Survey) {
        survey.visits += 1;
        match self.node(term) {
            _ if survey.visits > 2000 => {}
            Node::Constant(_) => {}
            Node::Atom(id, _) => survey.atoms.push((*id, equations.to_vec())),
            Node::Join { all, parts } => {
                let wanted = if *all { ZERO } else { NONZERO };
                let own = parts.iter().filter_map(|&part| match *self.node(part) {
                    Node::Atom(id, signs) if signs == wanted => Some(id),
                    _ => None,
                });
                let equations: Vec<_> = equations.iter().copied().chain(own).collect();
                parts.iter().for_each(|&part| self.survey(part, scope, &equations, survey));
            }
            Node::Block { variables, body, .. } => {
                // A variable that is bound again while it is in scope would be taken for the outer one.
                survey.visits += if variables.meets(scope) { usize::MAX / 4096 } else { 0 };
                let inner = scope.or(variables);
                for variable in variables.iter() {
                    survey
                        .scopes
                        .entry(variable)
                        .and_modify(|known| *known = known.and(&inner))
                        .or_insert(inner.clone());
                }
                self.survey(*body, &inner, equations, survey);
            }
        }
    }

    /// The symmetries of `exists variables: body`, unless it is too large.
    pub(super) fn symmetries(&self, variables: &Bits, body: Term) -> Option<Symmetries> {
        let (scope, width, mut survey) = (self.free(body), self.width, Survey::default());
        survey.scopes.extend(variables.and(scope).iter().map(|variable| (variable, scope.clone())));
        self.survey(body, scope, &[], &mut survey);
        let size = |id: FactorId| self.table[id].len() * self.table.degrees(id).each.len();
        let entries =
            survey.atoms.iter().map(|atom| size(atom.0)).sum::<usize>() * scope.or(self.bound(body)).len();
        if survey.visits > 2000 || survey.scopes.len() > MOST_VARIABLES || entries > MOST_ENTRIES {
            return None;
        }
        survey.atoms.sort_by_key(|(id, equations)| (size(*id), id.0, equations.len()));
        survey.atoms.dedup();
        let (mut system, coefficients) = (System::default(), width * (width + 1));
        let mut multiplier = coefficients;
        for (id, equations) in &survey.atoms {
            let (poly, mut rows) = (&self.table[*id], FxHashMap::<Exponents, Row>::default());
            for (integer, exponents) in poly.terms() {
                for (&moved, by) in survey.scopes.iter().filter(|(moved, _)| exponents[**moved] > 0) {
                    let value = Rational::from(integer * &i64::from(exponents[moved]).into());
                    for source in by
                        .iter()
                        .chain([width])
                        .filter(|source| !system.is_zero(moved * (width + 1) + source))
                    {
                        let mut monomial = exponents.clone();
                        monomial[moved] -= 1;
                        monomial.get_mut(source).into_iter().for_each(|exponent| *exponent += 1);
                        rows.entry(monomial).or_default().insert(moved * (width + 1) + source, value.clone());
                    }
                }
            }
            let lower = equations.iter().filter(|&other| {
                other != id && self.table.degrees(*other).total <= self.table.degrees(*id).total
            });
            for &other in lower.chain([id]) {
                for (integer, exponents) in self.table[other].terms() {
                    rows.entry(exponents).or_default().insert(multiplier, integer.clone().into());
                }
                multiplier += 1;
            }
            let mut rows: Vec<Row> = rows.into_values().collect();
            rows.sort_by_key(Row::len);
            rows.into_iter().for_each(|row| system.add(row));
            race::spend(0);
        }
        let unknowns = survey
            .scopes
            .iter()
            .flat_map(|(moved, by)| by.iter().chain([width]).map(move |own| moved * (width + 1) + own));
        Some(Symmetries { width, fields: system.solutions(unknowns, coefficients) })
    }
}

impl Symmetries {
    pub fn dimension(&self) -> usize {
        self.fields.len()
    }

    /// Whether some field has `V(x_i) = sign * x_j` for each `(i, sign, j)`, where `x_width` is 1.
    fn has(&self, wanted: &[(usize, i64, usize)]) -> bool {
        let place = |moved: usize, source: usize| moved * (self.width + 1) + source;
        if !wanted.iter().all(|&(moved, _, source)| {
            self.fields.iter().any(|field| field.contains_key(&place(moved, source)))
        }) {
            return false;
        }
        // The unknown 0 is the factor of the right-hand side, and the others are those of the fields.
        let mut rows: BTreeMap<usize, Row> = BTreeMap::new();
        for &(moved, sign, source) in wanted {
            rows.entry(place(moved, source)).or_default().insert(0, sign.into());
            for (field, number) in self.fields.iter().zip(1..) {
                for (&unknown, value) in field.range(place(moved, 0)..place(moved + 1, 0)) {
                    rows.entry(unknown).or_default().insert(number, value.clone());
                }
            }
        }
        let mut system = System::default();
        rows.into_values().for_each(|row| system.add(row));
        !system.is_zero(0)
    }

    /// Those of `variables` that a translation takes to zero, or if there are none, a rotation in the
    /// plane with another of them.
    pub fn vanishing(&self, variables: &Bits) -> Vec<usize> {
        let shifted: Vec<usize> = variables.iter().filter(|&own| self.has(&[(own, 1, self.width)])).collect();
        let turns = |&own: &usize| {
            variables.iter().any(|other| other != own && self.has(&[(own, 1, other), (other, -1, own)]))
        };
        if shifted.is_empty() { variables.iter().filter(turns).collect() } else { shifted }
    }

    /// Whether a scaling takes `variable` to its sign.
    pub fn scales(&self, variable: usize) -> bool {
        self.has(&[(variable, 1, variable)])
    }
}
