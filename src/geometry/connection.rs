//! A chain of adjacent cells between two points of a component.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::boxes::enclose;
use super::components::{Components, Labelled, Location};
use super::coordinates::{compose, evaluate};
use crate::algebraic::Algebraic;
use crate::arith::{Poly, Rational, Sign};
use crate::error::{Error, Result};
use crate::formula::{Name, Polynomial, infix_name};
use crate::lifting::Record;
use crate::options::Options;
use crate::runtime::{self, budget};
use crate::solving::Value;

/// One cell of a [`Connection`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ChainCell {
    /// Its dimension.
    pub dimension: usize,
    /// A point of it, with a value for each variable.
    pub sample: Vec<Value>,
    /// A formula for it, with indexed roots.
    pub description: String,
}

/// A way between two points within a set. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Connection {
    cells: Arc<[ChainCell]>,
    path: Option<Arc<[[f64; 2]]>>,
    /// The corners of the path before they were rounded.
    pub(crate) corners: Arc<[[Rational; 2]]>,
}

impl Connection {
    /// Cells of the set, each of which makes a connected set with the next. The first holds the start,
    /// and the last the goal.
    pub fn cells(&self) -> &[ChainCell] {
        &self.cells
    }

    /// With two variables, the corners of a polygon from the start to the goal. A side is proved to
    /// lie in the set, or else follows a curve or enters a narrow passage closely.
    pub fn path(&self) -> Option<&[[f64; 2]]> {
        self.path.as_deref()
    }
}

impl Components {
    /// A way from one point of the set to another, or `None` if they lie in different components.
    pub fn connect(
        &self,
        from: &[Algebraic],
        to: &[Algebraic],
        options: &Options,
    ) -> Result<Option<Connection>> {
        let (own, ends) = (self.clone(), [from.to_vec(), to.to_vec()]);
        runtime::run(|| options.limits(), move || own.0.connect(&ends))
    }
}

impl Labelled {
    fn connect(&self, ends: &[Vec<Algebraic>; 2]) -> Result<Option<Connection>> {
        budget::phase("connecting");
        let locate = |end: usize| -> Result<_> {
            let point = self.convert(&ends[end])?;
            let outside =
                || Error::invalid(format!("the {} is not a point of the set", ["start", "goal"][end]));
            Ok((self.locate(&point)?.ok_or_else(outside)?, point))
        };
        let ((first, start), (last, goal)) = (locate(0)?, locate(1)?);
        if self.labels[first.cell] != self.labels[last.cell] {
            return Ok(None);
        }
        let chain = self.chain(first.cell, last.cell);
        let cells = self.detour(&first, &start).into_iter();
        let cells = cells.chain(chain.iter().map(|&cell| self.cell(cell))).chain(self.detour(&last, &goal));
        let mut corners = Vec::new();
        if start.len() == 2 {
            for corner in self.polygon(&chain, self.point(&start), self.point(&goal))? {
                let own = evaluate(&self.atlas.coordinates.old, &corner.map(Algebraic::from))?;
                corners.push([0, 1].map(|k| own[k].as_rational().expect("a rational corner").clone()));
            }
        }
        let rounded = || corners.iter().map(|corner| corner.each_ref().map(Rational::to_f64)).collect();
        let path = (start.len() == 2).then(rounded);
        Ok(Some(Connection { cells: cells.collect::<Result<_>>()?, path, corners: corners.into() }))
    }

    /// A short chain between two cells of a component, by Dijkstra's algorithm. It keeps to cells of
    /// high dimension and off the sections of the last level, where it can.
    fn chain(&self, first: usize, last: usize) -> Vec<usize> {
        let (atlas, label, mut edges) = (&self.atlas, self.labels[first], Vec::new());
        atlas.adjacency.each_pair(atlas.names.len(), |upper, lower| {
            if self.labels[upper] == label && self.labels[lower] == label {
                budget::charge(64);
                edges.extend([(upper, lower), (lower, upper)]);
            }
        });
        edges.sort_unstable();
        let cost = |cell| {
            let index = atlas.cad().tree.index(&atlas.path(cell));
            (1 << (index.len() - crate::lifting::dimension(&index)).min(20))
                + 8 * u64::from(1 - index[index.len() - 1] % 2)
        };
        let (mut next, mut open) =
            (vec![None; self.labels.len()], BinaryHeap::from([Reverse((0, last, last))]));
        while next[first].is_none() {
            budget::check();
            let Reverse((distance, cell, towards)) = open.pop().expect("a connected component");
            if next[cell].is_none() {
                next[cell] = Some(towards);
                let own = edges[edges.partition_point(|edge| edge.0 < cell)..].iter();
                let fresh = own.take_while(|edge| edge.0 == cell).filter(|edge| next[edge.1].is_none());
                open.extend(fresh.map(|edge| Reverse((distance + cost(edge.1), edge.1, cell))));
            }
        }
        std::iter::successors(Some(first), |&cell| next[cell].filter(|_| cell != last)).collect()
    }

    /// The box by which a point whose own cell was not built is joined to the chain.
    fn detour(&self, location: &Location, values: &[Algebraic]) -> Option<Result<ChainCell>> {
        let ((bits, near), point) = (location.detour.as_ref()?, self.point(values));
        let [radius, eighth] = [0, 3].map(|more| Rational::dyadic(&1.into(), -bits - more));
        let side = |variable: usize| {
            let (low, high) = enclose(point.prefix(variable + 1), &eighth);
            let [bottom, top] = [(&high - &radius, &eighth), (&(&low + &radius) - &eighth, &eighth)]
                .map(|(from, width)| Rational::dyadic_between(Some(&from), Some(&(&from + width))));
            format!("{bottom} < {form} and {form} < {top}", form = self.form(variable))
        };
        let description = (0..values.len()).map(side).collect::<Vec<_>>().join(" and ");
        Some(self.atlas.values(near).map(|sample| ChainCell { dimension: values.len(), sample, description }))
    }

    /// A coordinate of the decomposition in the set's own variables.
    fn form(&self, variable: usize) -> Polynomial {
        Polynomial::from_poly(&self.atlas.names, self.atlas.coordinates.new[variable].clone())
    }

    fn cell(&self, cell: usize) -> Result<ChainCell> {
        let (atlas, mut parts) = (&self.atlas, Vec::new());
        let path = atlas.path(cell);
        for variable in 0..path.len() {
            let root = |record| match record? {
                Record::Section { factor, root } => {
                    Some(self.root(&atlas.cad().projected().set.table[factor], root))
                }
                Record::Sector(_) => None,
            };
            let ((lower, own, upper), form) =
                (atlas.cad().with_neighbours(&path[..=variable]), self.form(variable));
            parts.extend(root(lower).map(|bound| format!("{bound} < {form}")));
            parts.extend(root(Some(own)).map(|value| format!("{form} = {value}")));
            parts.extend(root(upper).map(|bound| format!("{form} < {bound}")));
        }
        let description = if parts.is_empty() { "true".into() } else { parts.join(" and ") };
        Ok(ChainCell { dimension: atlas.dimension(cell), sample: atlas.sample(cell)?, description })
    }

    /// A root of a polynomial of the decomposition, as a term in the set's own variables.
    fn root(&self, poly: &Poly, number: u32) -> String {
        let (names, forms, last) = (&self.atlas.names, &self.atlas.coordinates.new, poly.level() - 1);
        if let [rest, slope] = &poly.coefficients(last)[..]
            && let Some(slope) = slope.as_constant()
        {
            let rest = compose(rest, forms);
            let numerator = if slope.sign() == Sign::Positive { -&rest } else { rest };
            return Polynomial::new(Arc::clone(names), numerator, slope.abs()).to_string();
        }
        let unknown: Name = super::fresh("t", names);
        let places: Vec<usize> = (0..names.len()).collect();
        let mut images: Vec<Poly> = forms.iter().map(|form| form.rename(names.len() + 1, &places)).collect();
        images[last] = Poly::power(names.len() + 1, names.len(), 1);
        let all = names.iter().cloned().chain([unknown.clone()]).collect();
        format!(
            "root({}, {}, {number})",
            Polynomial::from_poly(&all, compose(poly, &images)),
            infix_name(&unknown)
        )
    }
}
