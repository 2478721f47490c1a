//! The cell that holds a point.

use std::cmp::Ordering;

use super::{Cell, Decomposition};
use crate::algebraic::{Algebraic, FactorId, Point, Stack, Table};
use crate::arith::{Enclosure, Poly};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::Name;
use crate::lifting::Record;
use crate::runtime;

impl Cell {
    /// One coordinate of [`Self::point`].
    pub(crate) fn coordinate(&self, variable: usize) -> Result<Algebraic> {
        self.query(variable, |built, path| Ok(built.point(path)?.algebraic()))
    }

    /// The sample point, each coordinate as a number of its own.
    pub fn point(&self) -> Result<Vec<Algebraic>> {
        self.query(self.level() - 1, |built, path| {
            let point = built.point(path)?;
            Ok((1..=path.len()).map(|level| point.prefix(level).algebraic()).collect())
        })
    }
}

impl Decomposition {
    /// The cell of a point, given base first. Fewer coordinates than levels give a cell of a lower level.
    pub fn cell_at(&self, point: &[Algebraic]) -> Result<Cell> {
        let (this, point) =
            (self.clone(), point.iter().map(|value| (None, value.clone())).collect::<Vec<_>>());
        runtime::call(move || this.locate_point(&point))
    }

    /// The cell of the point with these coordinates. Each has its variable's name, or none has and
    /// they come base first.
    pub(crate) fn locate_point(
        &self,
        coordinates: &[(Option<Name>, impl Clone + Into<Algebraic>)],
    ) -> Result<Cell> {
        let values: Vec<Algebraic> =
            self.in_order(coordinates)?.into_iter().cloned().map(Into::into).collect();
        let mut path = smallvec::SmallVec::new();
        // The sample of the cell so far, for as long as the point is that sample. Over it the roots are
        // known in a short tower, and stacks hold that are proved nowhere else.
        let rational = values.iter().all(Algebraic::is_rational) && self.is_proved(values.len());
        let mut sample = (!rational).then(|| Point::origin(&self.0.projected().set.table));
        for (level, value) in (1..).zip(&values) {
            let stack = self.0.tree.layers[level - 1].stack(path.last().copied().unwrap_or(0));
            let position = match &sample {
                Some(below) => position(stack.len(), |section| {
                    Ok(compare(&self.0.point_above(below, stack.start + section)?, value))
                }),
                None => self.position_anywhere(stack.clone(), &values[..level]),
            };
            let outside =
                || Error::new(ErrorKind::Range, "the point lies in no cell of this sub-decomposition");
            let cell = stack.clone().nth(position?).filter(|&cell| self.0.rank(level, cell).is_ok());
            let cell = cell.ok_or_else(outside)?;
            path.push(cell);
            sample = sample.map(|below| self.0.point_above(&below, cell)).transpose()?;
            sample = sample.filter(|own| own.is_section() || compare(own, value).is_eq());
        }
        Ok(Cell { of: self.clone(), path })
    }

    /// Whether the stacks up to `level` hold away from their samples. Sections of polynomials that were
    /// not projected may cross or vanish there.
    fn is_proved(&self, level: usize) -> bool {
        let unprojected = self.0.extent.lift_all && level == self.0.projected().variables.len();
        !unprojected && (self.invariance() != "none" || level == 1)
    }

    fn in_order<'a, T>(&self, coordinates: &'a [(Option<Name>, T)]) -> Result<Vec<&'a T>> {
        let variables = self.variables();
        if let Some(name) =
            coordinates.iter().filter_map(|(name, _)| name.as_deref()).find(|name| !variables.contains(name))
        {
            return Err(Error::invalid(format!(
                "`{name}` is not one of the variables {}",
                variables.join(", ")
            )));
        }
        if coordinates.is_empty() || coordinates.len() > variables.len() {
            return Err(Error::invalid(format!(
                "a point has from 1 to {} coordinates, not {}",
                variables.len(),
                coordinates.len()
            )));
        }
        if coordinates.iter().all(|(name, _)| name.is_none()) {
            return Ok(coordinates.iter().map(|(_, value)| value).collect());
        }
        let value = |wanted: &&str| {
            let found = coordinates.iter().find(|(name, _)| name.as_deref() == Some(wanted));
            found
                .map(|(_, value)| value)
                .ok_or_else(|| Error::invalid(format!("the point has no value for `{wanted}`")))
        };
        variables[..coordinates.len()].iter().map(value).collect()
    }

    /// The position, from 0, of the last of `values` in a stack that lies over the others.
    fn position_anywhere(&self, stack: std::ops::Range<usize>, values: &[Algebraic]) -> Result<usize> {
        if !self.is_proved(values.len()) {
            return Err(Error::invalid(
                "these stacks are proved only over their sample points, and this point lies over none",
            ));
        }
        let (value, below) = values.split_last().expect("a coordinate");
        let (layer, own) = (&self.0.tree.layers[below.len()], &self.0.projected().set.table);
        // A table of its own, so that queries leave nothing behind in the decomposition. Its variables
        // are the irrational coordinates and the last one.
        let table = Table::default();
        let irrational: Vec<_> =
            (0..below.len()).filter(|&variable| !below[variable].is_rational()).collect();
        let places: Vec<_> =
            (0..values.len()).map(|variable| irrational.partition_point(|&v| v < variable)).collect();
        let variables = irrational.len() + 1;
        let base =
            irrational.iter().fold(Point::origin(&table), |base, &v| base.with_number(&below[v], variables));
        let fixed: Vec<_> = below.iter().map(Algebraic::as_rational).collect();
        let minimal = table.intern_irreducible(value.minimal().rename(variables, &[variables - 1]));
        // Where the value lies among the roots of a factor: twice those below it, and one if on one.
        let place = |factor: FactorId| {
            let fibre: Poly = own[factor].substitute(&fixed).rename(variables, &places);
            let mut roots = Stack::default();
            roots.build(&base, &[minimal, table.intern(fibre)]);
            let is_value = |&cell: &usize| roots.members(cell).any(|root| root == (0, value.root_number()));
            let is_root = |cell: usize| roots.members(cell).any(|(member, _)| member == 1);
            let at = (1..roots.len()).step_by(2).find(is_value).expect("a root of its minimal polynomial");
            2 * (1..at).step_by(2).filter(|&cell| is_root(cell)).count() + usize::from(is_root(at))
        };
        position(stack.len(), |section| match layer.record(stack.start + section) {
            Record::Section { factor, root } => Ok((2 * root as usize - 1).cmp(&place(factor))),
            Record::Sector(_) => unreachable!("sections and sectors alternate"),
        })
    }
}

/// The position of a value among so many cells, given how the section at a position compares with it.
fn position(cells: usize, compare: impl Fn(usize) -> Result<Ordering>) -> Result<usize> {
    let (mut low, mut high) = (0, cells / 2);
    while low < high {
        let middle = (low + high) / 2;
        match compare(2 * middle + 1)? {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle,
            Ordering::Equal => return Ok(2 * middle + 1),
        }
    }
    Ok(2 * low)
}

/// How the last coordinate of `point` compares with `value`.
fn compare(point: &Point, value: &Algebraic) -> Ordering {
    if let Some(value) = value.as_rational() {
        return (point.compare(value) as i32).cmp(&0);
    }
    let (own, other) = (point.ball(128), value.ball(128));
    match (own.below(&other), other.below(&own)) {
        (true, _) => Ordering::Less,
        (_, true) => Ordering::Greater,
        _ => point.algebraic().order(value),
    }
}
