//! Whether two descriptions give the same set over a region, decided by a covering.

use std::ops::Range;

use super::nest::{Nest, Piece};
use crate::algebraic::{Level, Point};
use crate::covering::characterization::Reason;
use crate::covering::effort::Attempt;
use crate::covering::intervals::{Covering, Place};
use crate::covering::search::Search;
use crate::simplify::signs;

/// The effort of one comparison, after which the guess is dropped.
const ALLOWANCE: f64 = 2e6;

pub struct Judge<'t> {
    pub search: Search<'t>,
    /// The intervals of the first variables, which make up the region.
    pub path: Vec<Piece<'t>>,
}

/// The cells of the line, and the set over them.
type Layout<'a, 't> = Vec<(Range<usize>, &'a Nest<'t>)>;

impl<'t> Judge<'t> {
    /// Runs `work` with the region narrowed to `piece`.
    pub fn within<T>(&mut self, piece: &Piece<'t>, work: impl FnOnce(&mut Self) -> T) -> T {
        self.path.push(piece.clone());
        let result = work(self);
        self.path.pop();
        result
    }

    /// Whether `guess` is shown to be the set `known` all over the region, with ends that have values
    /// and intervals that are in order. If `solid`, an interval may be empty only over sections.
    pub fn confirms(&mut self, guess: &Nest<'t>, known: &Nest<'t>, solid: bool) -> bool {
        let [guess, known] = [guess, known].map(|nest| {
            self.path.iter().rev().fold(nest.clone(), |inner, piece| Nest::Pieces([piece.with(inner)].into()))
        });
        self.search.effort.left = ALLOWANCE;
        let origin = self.search.start(Point::origin(self.search.circuit.table));
        matches!(self.compare([&guess, &known], &origin, solid), Ok(Some(_)))
    }

    /// The reason for a cell around `place` over which the two agree, if they do over `place`.
    fn compare(&mut self, nests: [&Nest<'t>; 2], place: &Place<'t>, solid: bool) -> Attempt<Option<Reason>> {
        let (point, mut reason) = (&place.point, Reason::default());
        let (table, level): (_, Level) = (point.table(), point.len());
        if nests[0] == nests[1] {
            return Ok(Some(reason));
        }
        let nests = nests.map(|nest| match *nest {
            Nest::Sign(id, allowed) if table.level(id) <= level => {
                reason.keep_sign(point, id);
                Nest::Leaf(allowed & signs::only(point.sign(id)) != 0)
            }
            _ => nest.clone(),
        });
        if let [Nest::Leaf(first), Nest::Leaf(second)] = nests {
            return Ok((first == second).then_some(reason));
        }
        // With all these delineable, each end keeps its place and whether it has a value.
        let pieces = nests.iter().flat_map(|nest| if let Nest::Pieces(all) = nest { &all[..] } else { &[] });
        let polys: Vec<_> = pieces.flat_map(|piece| piece.ends).flatten().map(|edge| edge.poly()).collect();
        let mut line = Covering::new(place, false);
        line.add(polys.iter().copied());
        polys.iter().for_each(|&id| reason.keep_valuation(table, id));
        while let Some(probe) = self.search.probe(&line)? {
            let [Some(guess), Some(known)] = nests.each_ref().map(|nest| layout(nest, &line, point)) else {
                return Ok(None);
            };
            let filled = || guess.iter().map(|(cells, _)| cells).filter(|cells| !cells.is_empty());
            let hollow = solid && level >= self.path.len() && filled().count() < guess.len();
            if hollow || filled().zip(filled().skip(1)).any(|(left, right)| left.end > right.start) {
                return Ok(None);
            }
            let outside = Nest::Leaf(false);
            let over = [&guess, &known].map(|layout| {
                layout.iter().find(|(cells, _)| cells.contains(&probe.cell)).map_or(&outside, |found| found.1)
            });
            let on_section = probe.cell % 2 == 1 && level + 1 >= self.path.len();
            let Some(mut found) = self.compare(over, &probe.place, solid && !on_section)? else {
                return Ok(None);
            };
            found.extend(&reason);
            line.settle(probe, found);
        }
        line.project(&line.chain(), &mut self.search.effort).map(Some)
    }
}

/// Where the pieces of `nest` are on `line`, unless an end has no value.
fn layout<'a, 't>(nest: &'a Nest<'t>, line: &Covering, point: &Point) -> Option<Layout<'a, 't>> {
    let Nest::Pieces(pieces) = nest else { return Some(vec![(0..usize::MAX, nest)]) };
    let place = |piece: &'a Piece<'t>| {
        let cell = |side: usize, infinite, past| match piece.ends[side] {
            None => Some(infinite),
            Some(edge) => Some(edge.cell(line, point)? + usize::from(past)),
        };
        Some((cell(0, 0, !piece.closed[0])?..cell(1, usize::MAX, piece.closed[1])?, &piece.inner))
    };
    pieces.iter().map(place).collect()
}
