//! Fewer alternatives than a tree of intervals has leaves.
//!
//! Neighbouring intervals of the tree stay apart if the sets over them differ anywhere. Yet some of the
//! chains of intervals over them are often the same, and those are joined here.

use super::agreement::Judge;
use super::nest::{Nest, Piece};

/// Beyond so many pairs of chains over two neighbours, only those that are written alike are joined.
const MOST_PAIRS: usize = 400;

impl<'t> Judge<'t> {
    /// Disjoint sets with one interval on each level, whose union is `nest`.
    pub fn chains(&mut self, nest: &Nest<'t>) -> Vec<Nest<'t>> {
        let pieces = match nest {
            Nest::Pieces(pieces) => pieces,
            Nest::Leaf(false) => return Vec::new(),
            _ => return vec![nest.clone()],
        };
        let mut runs: Vec<Piece> = Vec::new();
        for piece in pieces.iter() {
            let tails = self.within(piece, |judge| judge.chains(&piece.inner));
            let mut fresh: Vec<Piece> = tails.into_iter().map(|tail| piece.with(tail)).collect();
            for only_alike in [true, false] {
                if only_alike
                    || fresh.len() * runs.iter().filter(|run| run.meets(piece)).count() <= MOST_PAIRS
                {
                    fresh.retain(|right| !self.extends(&mut runs, right, only_alike));
                }
            }
            runs.extend(fresh);
        }
        runs.into_iter().map(|run| Nest::of(vec![run])).collect()
    }

    /// Joins `right` to one of `runs`, if one ends where it starts and has the same set over it.
    fn extends(&mut self, runs: &mut [Piece<'t>], right: &Piece<'t>, only_alike: bool) -> bool {
        let bare = |piece: &Piece<'t>| piece.with(Nest::Leaf(true));
        for left in
            runs.iter_mut().filter(|left| left.meets(right) && (left.inner == right.inner) == only_alike)
        {
            let model = if only_alike { Some(left.clone()) } else { self.common_model(left, right) };
            let Some(joined) = model.map(|model| model.across(left, right)) else { continue };
            // Over a section an interval may be empty, with its ends the wrong way round.
            let [one, two] = [vec![bare(&joined)], vec![bare(left), bare(right)]].map(Nest::of);
            if self.confirms(&one, &two, false) {
                *left = joined;
                return true;
            }
        }
        false
    }
}

/// The union of `chains`, with the first intervals that they share said once. Its pieces may overlap.
pub fn gathered<'t>(chains: &[Nest<'t>]) -> Nest<'t> {
    let mut groups: Vec<(&Piece, Vec<Nest>)> = Vec::new();
    for chain in chains {
        let Nest::Pieces(pieces) = chain else { return chain.clone() };
        let own = &pieces[0];
        match groups.iter_mut().find(|(first, _)| (first.ends, first.closed) == (own.ends, own.closed)) {
            Some((_, tails)) => tails.push(own.inner.clone()),
            None => groups.push((own, vec![own.inner.clone()])),
        }
    }
    Nest::of(groups.into_iter().map(|(first, tails)| first.with(gathered(&tails))).collect())
}
