//! The cell that holds a rational point.

use super::{Cell, Decomposition};
use crate::algebraic::{FactorId, Point, Stack, Table};
use crate::arith::{Poly, Rational};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::Name;
use crate::lifting::Record;

impl Decomposition {
    /// The cell of the point with these coordinates. Each has its variable's name, or none has and
    /// they come base first. Fewer coordinates than levels give a cell of a lower level.
    pub(crate) fn locate_point(&self, coordinates: &[(Option<Name>, Rational)]) -> Result<Cell> {
        let values = self.in_order(coordinates)?;
        let mut path = smallvec::SmallVec::new();
        for level in 1..=values.len() {
            let stack = self.0.tree.layers[level - 1].stack(path.last().copied().unwrap_or(0));
            let cell = stack.clone().nth(self.position(stack, &values[..level])?);
            let outside =
                || Error::new(ErrorKind::Range, "the point lies in no cell of this sub-decomposition");
            path.push(cell.filter(|&cell| self.0.rank(level, cell).is_ok()).ok_or_else(outside)?);
        }
        Ok(Cell { of: self.clone(), path })
    }

    fn in_order<'a>(&self, coordinates: &'a [(Option<Name>, Rational)]) -> Result<Vec<&'a Rational>> {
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
    fn position(&self, stack: std::ops::Range<usize>, values: &[&Rational]) -> Result<usize> {
        let (value, below) = values.split_last().expect("a coordinate");
        // Sections of polynomials that were not projected may cross or vanish away from the sample.
        let unproved = self.0.extent.lift_all && values.len() == self.0.projected().variables.len();
        if unproved || (self.invariance() == "none" && !below.is_empty()) {
            return Err(Error::invalid(
                "these stacks are proved at their sample points only, so no point can be located in them",
            ));
        }
        let (layer, own) = (&self.0.tree.layers[below.len()], &self.0.projected().set.table);
        // A table of its own, so that queries leave nothing behind in the decomposition.
        let table = Table::default();
        let origin = Point::origin(&table);
        let fixed: Vec<_> = below.iter().copied().map(Some).collect();
        let line = &Poly::power(1, 0, 1).scale(value.denominator()) - &Poly::constant(1, value.numerator());
        let line = table.intern(line);
        // Where the value lies among the roots of a factor: twice those below it, and one if on one.
        let place = |factor: FactorId| {
            let fibre = own[factor].substitute(&fixed).rename(1, &vec![0; values.len()]);
            let mut roots = Stack::default();
            roots.build(&origin, &[line, table.intern(fibre)]);
            let is = |cell: usize, fibre: usize| roots.members(cell).any(|(member, _)| member == fibre);
            let at = (1..roots.len()).step_by(2).find(|&cell| is(cell, 0)).expect("the root of a line");
            at - 1 + usize::from(is(at, 1))
        };
        let compare = |section: usize| match layer.record(stack.start + 2 * section + 1) {
            Record::Section { factor, root } => (2 * root as usize - 1).cmp(&place(factor)),
            Record::Sector(_) => unreachable!("sections and sectors alternate"),
        };
        let sections: Vec<usize> = (0..stack.len() / 2).collect();
        Ok(sections
            .binary_search_by(|&section| compare(section))
            .map_or_else(|sector| 2 * sector, |section| 2 * section + 1))
    }
}
