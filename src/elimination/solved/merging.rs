//! Fewer intervals and simpler ends for the same set.

use super::agreement::Judge;
use super::nest::{Edge, Nest, Piece};
use crate::algebraic::Point;
use crate::covering::intervals::Covering;

impl<'t> Judge<'t> {
    /// `nest`, whose pieces cover the line, with neighbours merged where the description of one is
    /// right for the other too, and without the pieces outside the set.
    pub fn merged(&mut self, nest: &Nest<'t>) -> Nest<'t> {
        let Nest::Pieces(pieces) = nest else { return nest.clone() };
        let mut kept: Vec<Piece> = Vec::new();
        for piece in pieces.iter() {
            let mut right = piece.with(self.within(piece, |judge| judge.merged(&piece.inner)));
            while let Some(left) = kept.last() {
                let Some(model) = self.common_model(left, &right) else { break };
                right = model.across(left, &right);
                kept.pop();
            }
            kept.push(right);
        }
        kept.retain(|piece| piece.inner != Nest::Leaf(false));
        Nest::of(kept)
    }

    /// One of two neighbours whose description is right for both, perhaps with its roots counted from the right.
    pub fn common_model(&mut self, left: &Piece<'t>, right: &Piece<'t>) -> Option<Piece<'t>> {
        let mut tried = Vec::new();
        for recount in [None, Some(false), Some(true)] {
            for (own, other) in [(left, right), (right, left)] {
                let model =
                    recount.map_or_else(|| own.clone(), |all| own.with(own.inner.counted_from_right(all)));
                if !tried.contains(&model)
                    && self.describes(&model, other)
                    && (model == *own || self.describes(&model, own))
                {
                    return Some(model);
                }
                tried.push(model);
            }
        }
        None
    }

    fn describes(&mut self, model: &Piece<'t>, other: &Piece<'t>) -> bool {
        let open = |piece: &Piece| matches!(piece.inner, Nest::Pieces(_));
        if !open(model) || !open(other) {
            return model.inner == other.inner;
        }
        !model.is_point() && self.within(other, |judge| judge.confirms(&model.inner, &other.inner, true))
    }

    /// `nest`, which is right over `sample`, with its ends simplified by the equations of the region.
    pub fn tidied(&mut self, nest: &Nest<'t>, sample: &Point<'t>) -> Nest<'t> {
        let Nest::Pieces(pieces) = nest else { return nest.clone() };
        let mut pieces = pieces.to_vec();
        let mut edges: Vec<Edge> = pieces.iter().flat_map(|piece| piece.ends).flatten().collect();
        edges.dedup();
        for edge in edges {
            let Some(simpler) = self.simpler(edge, sample).filter(|&simpler| simpler != edge) else {
                continue;
            };
            let replace = |end: Option<Edge>| if end == Some(edge) { Some(simpler) } else { end };
            let guess: Vec<_> =
                pieces.iter().map(|piece| Piece { ends: piece.ends.map(replace), ..piece.clone() }).collect();
            if self.confirms(&Nest::of(guess.clone()), &Nest::of(pieces.clone()), false) {
                pieces = guess;
            }
        }
        for piece in &mut pieces {
            piece.inner = self.within(piece, |judge| judge.tidied(&piece.inner, &piece.sample));
        }
        Nest::of(pieces)
    }

    /// A root of lower degree, or in fewer variables, that is `edge` over `sample`.
    fn simpler(&mut self, edge: Edge, sample: &Point<'t>) -> Option<Edge> {
        let (table, variable) = (sample.table(), sample.len());
        let mut line = Covering::new(&self.search.start(sample.clone()), false);
        let mut poly = table[edge.poly()].clone();
        loop {
            for (level, piece) in self.path.iter().enumerate().rev().filter(|(_, piece)| piece.is_point()) {
                let equation = &table[piece.ends[0]?.poly()];
                if equation.leading_coefficient(level).level() == 0
                    && poly.degree(level) >= equation.degree(level)
                {
                    poly = poly.pseudo_remainder(equation, level);
                }
            }
            while poly.degree(variable) > 0
                && sample.vanishes(table.intern(poly.leading_coefficient(variable)))
            {
                poly = poly.reductum(variable);
            }
            if poly.degree(variable) == 0 {
                return None;
            }
            let factors = table.factors(table.intern(poly.normalised())).iter().map(|factor| factor.0);
            let factors: Vec<_> = factors.filter(|&id| table.level(id) > variable).collect();
            line.add(factors.iter().copied().chain([edge.poly()]));
            let cell = edge.cell(&line, sample)?;
            let place = |&id| Some((id, line.roots(id).iter().position(|&root| root == cell)?));
            let (id, place) = factors.iter().find_map(place)?;
            if table.degree(id) != 2 || line.roots(id).len() == 2 {
                return Some(Edge::new(sample, id, place + 1));
            }
            // A double root is that of the derivative.
            poly = table[id].derivative(variable);
        }
    }
}
