//! From nested intervals to the public types, and the shortest way to write them.

use std::sync::Arc;

use super::agreement::Judge;
use super::nest::{Edge, Nest, Piece, Quadratic};
use super::{End, Outline, Restriction};
use crate::algebraic::{FactorId, Table};
use crate::arith::Poly;
use crate::elimination::eliminate::presentable;
use crate::formula::{Name, Polynomial, Relation};
use crate::runtime::budget;
use crate::simplify::signs::{self, ANY};

/// With more cases for the last variable, no polynomial conditions for them are looked for.
const MOST_CASES: usize = 4;

pub struct Outliner<'a> {
    pub table: &'a Table,
    pub names: &'a Arc<[Name]>,
}

fn join(all: bool, parts: impl IntoIterator<Item = Outline>) -> Outline {
    let mut flat = Vec::new();
    for part in parts {
        match part {
            Outline::Join(kind, inner) if kind == all => flat.extend(inner),
            other => flat.push(other),
        }
    }
    if flat.len() == 1 { flat.remove(0) } else { Outline::Join(all, flat) }
}

/// The pieces, with those that have the same set over them together.
fn groups<'a, 't>(pieces: &'a [Piece<'t>]) -> Vec<Vec<&'a Piece<'t>>> {
    let mut groups: Vec<Vec<&Piece>> = Vec::new();
    for piece in pieces {
        budget::check();
        match groups.iter_mut().find(|group| group[0].inner == piece.inner) {
            Some(group) => group.push(piece),
            None => groups.push(vec![piece]),
        }
    }
    groups
}

/// The sets `depth` levels down, as often as they would be written, and the ends just above them.
fn collect<'t>(nest: &Nest<'t>, depth: usize, cases: &mut Vec<Nest<'t>>, polys: &mut Vec<FactorId>) {
    match nest {
        Nest::Pieces(pieces) if depth > 0 => {
            let edges = pieces.iter().flat_map(|piece| piece.ends).flatten();
            polys.extend(edges.filter(|_| depth == 1).map(Edge::poly));
            groups(pieces).iter().for_each(|group| collect(&group[0].inner, depth - 1, cases, polys));
        }
        _ => cases.push(nest.clone()),
    }
}

/// The region over which the set `depth` levels down is `case`.
fn region<'t>(nest: &Nest<'t>, depth: usize, case: &Nest<'t>) -> Nest<'t> {
    match nest {
        Nest::Pieces(pieces) if depth > 0 => {
            Nest::of(pieces.iter().map(|piece| piece.with(region(&piece.inner, depth - 1, case))).collect())
        }
        _ => Nest::Leaf(nest == case),
    }
}

impl Outliner<'_> {
    fn named(&self, poly: &Poly) -> Polynomial {
        let places: Vec<usize> = (0..self.names.len()).collect();
        Polynomial::from_poly(self.names, poly.rename(places.len(), &places))
    }

    fn end(&self, edge: Edge) -> End {
        let (table, id) = (self.table, edge.poly());
        let constant = |value: i64| Poly::constant(table[id].variables(), &value.into());
        let (mut parts, radicand) = match edge {
            Edge::Surd(_, sign) => {
                let Quadratic { a, b, factor, radicand } = Quadratic::new(table, id);
                ([-&b, factor.scale(&(sign as i64).into()), a.scale(&2.into())], radicand)
            }
            Edge::Index(..) if table.degree(id) == 1 => {
                let [rest, leading] = [0, 1].map(|power| &table[table.coefficients(id)[power]]);
                ([-rest, constant(0), leading.clone()], constant(0))
            }
            Edge::Index(_, index) => {
                return End::Root { polynomial: self.named(&presentable(table[id].clone()).0), index };
            }
        };
        let common = parts[2].gcd(&parts[0]).gcd(&parts[1]);
        parts = parts.map(|part| part.divide_exactly(&common));
        if presentable(parts[2].clone()).1 {
            parts = parts.map(|part| -&part);
        }
        let [offset, factor, denominator] = parts.map(|part| self.named(&part));
        End::Explicit { offset, factor, radicand: self.named(&radicand), denominator }
    }

    /// What `piece` says of `variable`, if anything.
    fn restriction(&self, piece: &Piece, variable: usize) -> Option<Restriction> {
        budget::charge(2048);
        (piece.ends != [None, None]).then(|| Restriction {
            variable: self.names[variable].clone(),
            ends: piece.ends.map(|end| end.map(|edge| self.end(edge))),
            closed: piece.closed,
            point: piece.is_point(),
        })
    }

    /// Adds to `all` each chain of intervals in `nest`, after `chain`.
    pub fn list(
        &self,
        nest: &Nest,
        variable: usize,
        chain: &mut Vec<Restriction>,
        all: &mut Vec<Vec<Restriction>>,
    ) {
        let Nest::Pieces(pieces) = nest else {
            return all.extend((*nest == Nest::Leaf(true)).then(|| chain.clone()));
        };
        let length = chain.len();
        for piece in pieces.iter() {
            chain.extend(self.restriction(piece, variable));
            self.list(&piece.inner, variable + 1, chain, all);
            chain.truncate(length);
        }
    }

    /// `nest`, which is over the region of `judge`, with each part written once where that is easy.
    pub fn outline<'t>(&self, judge: &mut Judge<'t>, nest: &Nest<'t>) -> Outline {
        self.by_signs(judge, nest).unwrap_or_else(|| self.by_intervals(judge, nest, judge.path.len(), true))
    }

    pub fn by_intervals<'t>(
        &self,
        judge: &mut Judge<'t>,
        nest: &Nest<'t>,
        variable: usize,
        deep: bool,
    ) -> Outline {
        let Nest::Pieces(pieces) = nest else { return Outline::Join(*nest == Nest::Leaf(true), Vec::new()) };
        let write = |group: Vec<&Piece<'t>>| {
            let Piece { inner, .. } = group[0];
            // A shorter way that is right over one interval need not be right over another.
            let inner = match group[..] {
                [only] if deep => judge.within(only, |judge| self.outline(judge, inner)),
                _ => self.by_intervals(judge, inner, variable + 1, false),
            };
            let intervals = match group[..] {
                [&Piece { ends: [None, Some(left)], closed: [_, false], .. }, right]
                    if right.ends == [Some(left), None] && !right.closed[0] =>
                {
                    Outline::Except(self.names[variable].clone(), self.end(left))
                }
                [&Piece { ends: [None, None], .. }] => return inner,
                _ => join(
                    false,
                    group.iter().flat_map(|piece| self.restriction(piece, variable)).map(Outline::Within),
                ),
            };
            join(true, [intervals, inner])
        };
        join(false, groups(pieces).into_iter().map(write))
    }

    /// Where intervals would repeat the bounds of the last variable: each of its cases once, under the
    /// sign of one polynomial such as a discriminant, if there are such polynomials.
    fn by_signs<'t>(&self, judge: &mut Judge<'t>, nest: &Nest<'t>) -> Option<Outline> {
        let last = self.names.len().checked_sub(1)?;
        let depth = last.checked_sub(judge.path.len())?;
        let (mut written, mut polys, mut cases) = (Vec::new(), Vec::new(), Vec::new());
        collect(nest, depth, &mut written, &mut polys);
        self.table.sort(&mut polys);
        let mut repeated = false;
        for case in written {
            match cases.contains(&case) {
                true => repeated |= matches!(case, Nest::Pieces(_)),
                false if cases.len() == MOST_CASES => return None,
                false => cases.push(case),
            }
        }
        if !repeated || polys.len() > MOST_CASES {
            return None;
        }
        let write = |case: &Nest<'t>| {
            let known = region(nest, depth, case);
            let mut guesses = polys.iter().flat_map(|&id| (1..ANY).map(move |signs| (id, signs)));
            let (id, signs) =
                guesses.find(|&(id, signs)| judge.confirms(&Nest::Sign(id, signs), &known, false))?;
            let (poly, negated) = presentable(self.table[id].clone());
            let relation = Relation::from_signs(if negated { signs::mirrored(signs) } else { signs })?;
            Some(join(
                true,
                [Outline::Sign(self.named(&poly), relation), self.by_intervals(judge, case, last, false)],
            ))
        };
        cases.sort_by_key(|case| matches!(case, Nest::Pieces(_)));
        Some(join(false, cases.iter().map(write).collect::<Option<Vec<_>>>()?))
    }
}
