//! Following roots along a path into a boundary cell.
//!
//! Enclosures prove that no root crosses a mark over a box around the boundary cell's sample. A
//! root over any point that a path inside the box and the cell joins to that sample then lies between
//! the same marks as its limit. The idea of such tubes is in Strzeboński, "CAD adjacency computation
//! using validated numerics" (2017).

use super::limits::{Limit, Pair, Scale};
use crate::algebraic::{FactorId, Point, Sample, Stack};
use crate::arith::{Rational, Sign};
use crate::decomposition::Cad;
use crate::geometry::boxes::{between, clearance, enclose, side};
use crate::runtime::budget;

impl<'t> Pair<'_, 't> {
    /// Sets the limits of all roots of `factor`, which is not nullified over the boundary cell.
    pub fn follow(&self, factor: FactorId, scale: &Scale, limits: &mut [Option<Limit>]) {
        let clear = |bits, mark| clearance(&self.to.point, factor, Some(mark), bits);
        let near = self.approach(scale.marks.iter().fold(0, clear));
        let mut stack = Stack::default();
        stack.build(&near, &[factor]);
        let roots = self.from.roots_of(factor);
        assert_eq!(stack.len() / 2, roots.len(), "a polynomial is delineable over a cell");
        for (number, root) in roots.iter().enumerate() {
            let point = stack.point(&near, 2 * number + 1, None);
            let passed = scale.marks.partition_point(|mark| side(&point, mark) == Sign::Positive);
            limits[root.section as usize] = Some([scale.places[passed]; 2]);
        }
    }

    /// A point of the cell, from which a path in the cell leads to the sample of the boundary cell
    /// and stays within `2^-bits` of that sample in each coordinate.
    fn approach(&self, bits: i64) -> Point<'t> {
        let (Self { stacks, cells: (from, to), .. }, level) = (*self, self.level);
        if from == to {
            return self.to.point.clone();
        }
        let layer = &stacks.cad.tree.layers[level - 1];
        let below = Pair::new(stacks, level - 1, (layer.parent(from), layer.parent(to)));
        let stack = layer.stack(below.cells.0);
        let position = from - stack.start;
        // The cell's floor must stay under the top of the box, and its ceiling over the bottom.
        let floor = position.checked_sub(1).map(|before| before / 2);
        let ceiling = Some(position / 2).filter(|&section| section < stack.len() / 2);
        let mut ends = self.ends(bits);
        let mut inner = bits;
        if below.cells.0 != below.cells.1 {
            let walls = [ceiling, floor].map(|wall| wall.map(|n| below.extending(n).expect("a limit below")));
            let hit = |ends: &[Rational; 2]| {
                let at = |end: &Rational| below.to.point.with_rational(Sample::new(end.clone()));
                walls.iter().zip(ends).any(|(wall, end)| wall.is_some_and(|id| at(end).vanishes(id)))
            };
            while hit(&ends) {
                inner += 1;
                ends = self.ends(inner);
            }
            for (wall, end) in walls.iter().zip(&ends) {
                inner = wall.map_or(inner, |id| clearance(&below.to.point, id, Some(end), inner));
            }
        }
        let near = below.approach(inner);
        let root = |section: usize| {
            let record = layer.record(stack.start + 2 * section + 1);
            Cad::extend(&near, record).unwrap_or_else(|error| budget::stop(error))
        };
        if position % 2 == 1 {
            return root(position / 2);
        }
        let [bottom, top] = ends.map(|end| near.with_rational(Sample::new(end)));
        let lower: Vec<Point> = floor.map(root).into_iter().chain([bottom]).collect();
        let upper: Vec<Point> = ceiling.map(root).into_iter().chain([top]).collect();
        near.with_rational(Sample::new(between(&lower, &upper)))
    }

    /// Short numbers below and above the last coordinate of the boundary cell's sample, within `2^-bits`.
    fn ends(&self, bits: i64) -> [Rational; 2] {
        let [far, near, fine] = [0, 1, 3].map(|more| Rational::dyadic(&1.into(), -bits - more));
        let (low, high) = enclose(&self.to.point, &fine);
        [(&high - &far, &low - &near), (&high + &near, &low + &far)]
            .map(|(from, to)| Rational::dyadic_between(Some(&from), Some(&to)))
    }
}
