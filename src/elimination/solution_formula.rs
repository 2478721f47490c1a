//! Solution formula construction: a short formula of polynomial relations for a [`Tree`].
//!
//! A formula is fitted to sample points, and then compared with the tree all over the space, by a
//! covering. The cells on which they differ give further samples. So only that comparison has to
//! be right, and the fitting is free to guess. It ends, since each round adds a sign vector that
//! was not seen before, of polynomials from a finite set.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::formula_fitting::{Examples, Shape};
use super::truth_tree::Tree;
use crate::algebraic::{FactorId, Level, Point, Sample, Table};
use crate::covering::characterization::{Keep, Reason};
use crate::covering::circuit::{GateId, Kind};
use crate::covering::effort::Attempt;
use crate::covering::intervals::{Covering, Place, Range};
use crate::covering::search::Search;
use crate::options::Operator;
use crate::projection::{FactorSet, Method, Origin};
use crate::runtime::budget;
use crate::simplify::signs::{self, Signs};

/// A point with the truth value that the answer must have there.
#[derive(Clone)]
struct Example<'t> {
    point: Point<'t>,
    value: bool,
    /// The branches of the tree that lead to it.
    path: Vec<usize>,
    /// Of each polynomial of the pool.
    signs: Vec<Signs>,
}

pub struct Definer<'a, 't> {
    search: &'a mut Search<'t>,
    table: &'a Arc<Table>,
    tree: &'a Tree,
    dimension: Level,
    /// The polynomials that the answer may use.
    pool: Vec<FactorId>,
    examples: Vec<Example<'t>>,
    /// Where the current guess is wrong.
    mistakes: Vec<Example<'t>>,
}

/// A formula for `tree`, which has `dimension` variables, with the polynomials that its atoms are
/// numbered by. `hints` are polynomials that are likely to be of use.
pub fn define<'t>(
    search: &mut Search<'t>,
    table: &Arc<Table>,
    tree: &Tree,
    dimension: Level,
    hints: Vec<FactorId>,
) -> Attempt<(Shape, Vec<FactorId>)> {
    let mut pool: FxHashSet<FactorId> = hints.into_iter().collect();
    tree.ranges(&mut |range| {
        pool.extend(range.bounds().flat_map(|bound| table.factors(bound.residue)).map(|f| f.0))
    });
    let mut pool: Vec<FactorId> = pool.into_iter().collect();
    table.sort(&mut pool);
    let mut definer =
        Definer { search, table, tree, dimension, pool, examples: Vec::new(), mistakes: Vec::new() };
    let mut guess = Shape::constant(false);
    for round in 0.. {
        let gate = definer.compile(&guess);
        let origin = definer.search.start(Point::origin(definer.search.circuit.table));
        definer.compare(gate, tree, &origin, &mut Vec::new())?;
        if definer.mistakes.is_empty() {
            break;
        }
        definer.admit(60 + 20 * round)?;
        guess = definer.fit(&guess, round as u64)?;
    }
    Ok((guess, definer.pool))
}

impl<'t> Definer<'_, 't> {
    fn compile(&mut self, shape: &Shape) -> GateId {
        let kind = match shape {
            Shape::Atom(number, signs) => Kind::Atom(self.pool[*number], *signs),
            Shape::Join(all, parts) => {
                Kind::Join { all: *all, parts: parts.iter().map(|part| self.compile(part)).collect() }
            }
        };
        self.search.circuit.add(kind)
    }

    /// Covers the cylinder over `place` with cells on which `guess` and `tree` are both constant,
    /// and records those on which they differ.
    fn compare(
        &mut self,
        guess: GateId,
        tree: &Tree,
        place: &Place<'t>,
        path: &mut Vec<usize>,
    ) -> Attempt<Reason> {
        let mut reason = Reason::default();
        let branches = match *tree {
            Tree::Branch(ref branches) => &branches[..],
            Tree::Leaf(None) => return Ok(reason),
            Tree::Leaf(Some(value)) => {
                if let Some(guessed) = self.search.value(guess, place)? {
                    if guessed != value {
                        budget::reserve(1024.0 * self.mistakes.len() as f64);
                        self.mistakes.push(Example {
                            point: place.point.clone(),
                            value,
                            path: path.clone(),
                            signs: Vec::new(),
                        });
                    }
                    self.search.explain(guess, place, &mut reason)?;
                    return Ok(reason);
                }
                &[(Range::WHOLE, tree.clone())]
            }
        };
        // Where the guess can go wrong only on an open set, single points need no look.
        let open = matches!(*tree, Tree::Leaf(Some(value))
            if self.search.circuit.gates[guess].open_after[usize::from(!value)] <= place.point.len());
        let mut line = Covering::new(place, open);
        line.add(branches.iter().flat_map(|(range, _)| range.bounds()).map(|bound| bound.factor));
        while let Some(probe) = self.search.probe(&line)? {
            // Branches overlap. Always taking the first makes the choice depend on their bounds alone.
            let number = branches
                .iter()
                .position(|(range, _)| line.cells(range).contains(&probe.cell))
                .expect("a tree that covers the line");
            let (range, child) = &branches[number];
            path.push(number);
            let mut reason = self.compare(guess, child, &probe.place, path)?;
            path.pop();
            range.bounds().for_each(|bound| reason.insert(bound.factor, Keep::Valuation));
            line.settle(probe, reason);
        }
        line.project(&line.chain(), &mut self.search.effort)
    }

    /// Makes examples of about `most` mistakes, and sees to it that the pool tells them apart.
    fn admit(&mut self, most: usize) -> Attempt<()> {
        let mut mistakes = std::mem::take(&mut self.mistakes);
        let sections =
            |point: &Point| (1..=point.len()).filter(|&level| point.prefix(level).is_section()).count();
        // Cells of high dimension are the cheapest, and say the most.
        let mut groups = vec![Vec::new(); 2 * self.dimension + 2];
        mistakes.drain(..).for_each(|example| {
            groups[2 * sections(&example.point) + usize::from(example.value)].push(example)
        });
        let mut share = most / 2;
        for group in groups.into_iter().filter(|group| !group.is_empty()) {
            let step = group.len().div_ceil(share);
            share = (share * 2 / 3).max(4);
            for mut example in group.into_iter().step_by(step) {
                while example.point.len() < self.dimension {
                    example.point = example.point.with_rational(Sample::Short(0.0));
                }
                budget::charge(1024 + self.pool.len());
                self.examples.push(example);
            }
        }
        loop {
            for Example { point, signs, .. } in &mut self.examples {
                self.search.effort.spend((self.pool.len() - signs.len()) as f64 * 4.0)?;
                signs.extend(self.pool[signs.len()..].iter().map(|&id| signs::only(point.sign(id))));
            }
            let mut seen = FxHashMap::default();
            let clash = self.examples.iter().find_map(|example| {
                let first: &Example = seen.entry(&example.signs).or_insert(example);
                (first.value != example.value).then_some((first, example))
            });
            let Some((a, b)) = clash else { return Ok(()) };
            let separators = self.separators(a, b);
            self.pool.extend(separators);
        }
    }

    /// Polynomials that have different signs at two points of different truth values.
    ///
    /// The points are on different sides of a bound in the tree. If a set holds that polynomial and
    /// is closed under derivatives and projection, each of its sign conditions is one cell, by
    /// Thom's lemma. So some member separates them; the set is built only until one does.
    fn separators(&self, a: &Example, b: &Example) -> Vec<FactorId> {
        let (mut tree, mut bounds) = (self.tree, Vec::new());
        for (&first, &second) in a.path.iter().zip(&b.path) {
            let Tree::Branch(branches) = tree else { break };
            if first != second {
                let between = &branches[first.min(second)..=first.max(second)];
                bounds.extend(
                    between
                        .iter()
                        .flat_map(|(range, _)| range.bounds())
                        .map(|bound| self.table[bound.residue].clone()),
                );
                break;
            }
            tree = &branches[first].1;
        }
        let differing = |set: &FactorSet| {
            let all = set.levels.iter().flatten().copied();
            let found: Vec<_> = all.filter(|&id| a.point.sign(id) != b.point.sign(id)).take(8).collect();
            (!found.is_empty()).then_some(found)
        };
        let close = |method| {
            let mut set = FactorSet::new(Arc::clone(self.table), self.dimension, &bounds);
            (1..=self.dimension).rev().find_map(|level| {
                let mut next = 0;
                while let Some(&factor) = set.levels[level - 1].get(next) {
                    for &(part, _) in self.table.factors(self.table.derivative(factor, level - 1)) {
                        set.insert(part, Origin::Input(0));
                    }
                    next += 1;
                }
                differing(&set).or_else(|| {
                    (level > 1).then(|| set.project_level(level, method))?;
                    differing(&set)
                })
            })
        };
        [Method::Complete, Method::Plain(Operator::Hong)]
            .into_iter()
            .find_map(close)
            .expect("a separating polynomial")
    }

    fn fit(&mut self, previous: &Shape, round: u64) -> Attempt<Shape> {
        self.search.effort.spend((self.pool.len() * (64 + self.examples.len())) as f64)?;
        let weights =
            self.pool.iter().map(|&id| self.table[id].len() + self.table[id].total_degree() as usize);
        let rows: Vec<_> = self.examples.iter().map(|example| (&example.signs[..], example.value)).collect();
        Ok(Examples::new(&rows, weights.collect(), round).fit(previous))
    }
}
