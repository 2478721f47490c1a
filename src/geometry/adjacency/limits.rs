//! What the sections over a cell tend to over a cell of its boundary.
//!
//! Most limits follow from counting roots, or from the limits over a cell in between. The others
//! are read off at a point that is proved to be near enough ([`super::approach`]).

use super::Obstacle;
use super::stacks::{self, Fibres, Root, Stacks};
use crate::algebraic::{FactorId, Level, Stack};
use crate::arith::Rational;
use crate::runtime::{budget, parallel};

/// So many links are one thread's task.
const BATCH: usize = 64;

/// Where the least and the greatest limit lie in a stack: in the cell at this position, from 1.
/// Position 0 is minus infinity, and the one after the last cell is plus infinity.
pub type Limit = [u32; 2];

/// A cell, a cell in its closure, and the limit of each section over the first that bounds a kept cell.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub limits: Box<[Option<Limit>]>,
}

/// The links for the sorted adjacent `pairs` of the level below `level`.
pub fn links(stacks: &Stacks, level: Level, pairs: &[(usize, usize)]) -> Result<Vec<Link>, Obstacle> {
    let kept = stacks::kept(stacks.cad, level);
    let mut links: Vec<Link> = pairs.iter().map(|&(from, to)| Link { from, to, limits: [].into() }).collect();
    let dimension = |cell| stacks.over(level - 1, cell).dimension;
    for gap in 1..level {
        let wave: Vec<usize> =
            (0..pairs.len()).filter(|&n| dimension(pairs[n].0) - dimension(pairs[n].1) == gap).collect();
        let one = |&number: &usize| {
            budget::check();
            Pair::new(stacks, level - 1, pairs[number]).limits(&kept, &links)
        };
        let batch = |batch: &&[usize]| batch.iter().map(one).collect::<Vec<_>>();
        let found = parallel::map(&wave.chunks(BATCH).collect::<Vec<_>>(), batch);
        for (number, limits) in wave.into_iter().zip(found.into_iter().flatten()) {
            links[number].limits = limits?;
            budget::charge(size_of_val(&links[number].limits[..]));
        }
    }
    Ok(links)
}

/// A cell and one of its boundary.
#[derive(Clone, Copy)]
pub struct Pair<'a, 't> {
    pub stacks: &'a Stacks<'t>,
    pub level: Level,
    pub cells: (usize, usize),
    pub from: &'a Fibres<'t>,
    pub to: &'a Fibres<'t>,
}

/// Rational numbers that are no roots, and the position of the one possible limit before, between
/// and after them.
pub struct Scale {
    pub marks: Vec<Rational>,
    pub places: Vec<u32>,
}

fn place(root: &Root) -> u32 {
    2 * root.section + 2
}

impl<'a, 't> Pair<'a, 't> {
    pub fn new(stacks: &'a Stacks<'t>, level: Level, cells: (usize, usize)) -> Self {
        Self { stacks, level, cells, from: stacks.over(level, cells.0), to: stacks.over(level, cells.1) }
    }

    /// The position of plus infinity over a cell.
    fn infinity(&self, cell: usize) -> u32 {
        self.stacks.cad.tree.layers[self.level].stack(cell).len() as u32 + 1
    }

    fn limits(&self, kept: &[bool], done: &[Link]) -> Result<Box<[Option<Limit>]>, Obstacle> {
        let cells = self.stacks.cad.tree.layers[self.level].stack(self.cells.0);
        let mut limits: Box<[Option<Limit>]> = vec![None; cells.len() / 2].into();
        for roots in self.from.roots.chunk_by(|a, b| a.factor == b.factor) {
            if self.from.extends_to(self.to, roots[0].factor) {
                self.count(roots, &mut limits);
            }
        }
        for section in 0..limits.len() {
            if limits[section].is_some() || !kept[cells.start + 2 * section..][..3].contains(&true) {
                continue;
            }
            let Some(factor) = self.extending(section) else {
                self.over_point(section, &mut limits)?;
                continue;
            };
            limits[section] = self.compose(section, done);
            if limits[section].is_none() {
                self.follow(factor, &self.scale(factor), &mut limits);
            }
        }
        Ok(limits)
    }

    /// The simplest polynomial of a section by which it extends continuously.
    pub fn extending(&self, section: usize) -> Option<FactorId> {
        let usable = self.from.members(section).filter(|&factor| self.from.extends_to(self.to, factor));
        usable.min_by_key(|&factor| self.stacks.table.degree(factor))
    }

    /// The limits of all `roots` of one polynomial, if numbers settle them. By the implicit function
    /// theorem each simple root is the limit of just one. The others go to the repeated roots, or to
    /// infinity where the degree drops.
    fn count(&self, roots: &[Root], limits: &mut [Option<Limit>]) {
        let (table, factor) = (self.stacks.table, roots[0].factor);
        let targets = self.to.roots_of(factor);
        let simple = targets.iter().filter(|root| root.simple).count();
        let (spare, leading) = (roots.len() - simple, table.leading_coefficient(factor));
        let mut escape = None;
        if spare > 0 && self.to.point.vanishes(leading) {
            let next = table.coefficients(factor)[table.degree(factor) as usize - 1];
            if simple < targets.len() || self.to.point.vanishes(next) || self.from.point.vanishes(leading) {
                return;
            }
            // One root escapes, and the sum of all is minus the quotient of these coefficients.
            escape = Some(self.from.point.sign(leading) != self.to.point.sign(next));
        } else if spare > 0 && simple + 1 < targets.len() {
            return;
        }
        let finite = targets
            .iter()
            .flat_map(|root| std::iter::repeat_n(place(root), if root.simple { 1 } else { spare }));
        let below = (escape == Some(false)).then_some(0);
        let above = (escape == Some(true)).then(|| self.infinity(self.cells.1));
        for (root, place) in roots.iter().zip(below.into_iter().chain(finite).chain(above)) {
            limits[root.section as usize] = Some([place; 2]);
        }
    }

    /// The limit of a continuous extension, as the limit of its limit over a cell in between.
    fn compose(&self, section: usize, done: &[Link]) -> Option<Limit> {
        let (from, to) = self.cells;
        if self.from.dimension < self.to.dimension + 2 {
            return None;
        }
        let own = done[done.partition_point(|link| link.from < from)..].iter();
        own.take_while(|link| link.from == from).find_map(|first| {
            let second = &done[done.binary_search_by_key(&(first.to, to), |l| (l.from, l.to)).ok()?];
            match (*first.limits.get(section)?)?[0] {
                0 => Some([0; 2]),
                place if place == self.infinity(first.to) => Some([self.infinity(to); 2]),
                place => *second.limits.get(place as usize / 2 - 1)?,
            }
        })
    }

    /// The samples of the sectors around the roots of `factor` over the boundary cell.
    fn scale(&self, factor: FactorId) -> Scale {
        let targets = self.to.roots_of(factor);
        let first = targets.first().map_or(0, |root| root.section);
        let sectors = std::iter::once(first).chain(targets.iter().map(|root| root.section + 1));
        Scale {
            marks: sectors.map(|n| self.stacks.sample(self.level, self.cells.1, n as usize)).collect(),
            places: [0]
                .into_iter()
                .chain(targets.iter().map(place))
                .chain([self.infinity(self.cells.1)])
                .collect(),
        }
    }

    /// The limits of a section that need not tend to a section. They are found on the last level
    /// over a point, where no further cell depends on them and every polynomial is delineable.
    fn over_point(&self, section: usize, limits: &mut [Option<Limit>]) -> Result<(), Obstacle> {
        let plain = self.from.members(section).find(|&factor| !self.to.point.nullifies(factor));
        let factor = plain.or(self.from.members(section).next()).expect("a section has a root");
        let possible = self.to.dimension == 0 && self.level + 1 == self.stacks.cad.tree.layers.len();
        if possible && plain.is_some() {
            self.follow(factor, &self.refined_scale(&[factor]), limits);
        } else if possible && self.level == 2 {
            self.blow_up(factor, limits);
        } else if self.from.extras.contains(&factor) {
            let nullified = self.from.nullified.first().copied();
            return Err(Obstacle { level: self.level + 1, cell: self.cells.0, nullified });
        } else {
            return Err(Obstacle { level: self.level + 1, cell: self.cells.1, nullified: Some(factor) });
        }
        Ok(())
    }

    /// The scale for limits among the roots of `candidates` over the boundary cell, which is a point.
    pub fn refined_scale(&self, candidates: &[FactorId]) -> Scale {
        let own = self.to.roots.chunk_by(|a, b| a.factor == b.factor).map(|roots| roots[0].factor);
        let mut factors: Vec<FactorId> = own.chain(candidates.iter().copied()).collect();
        self.stacks.table.sort(&mut factors);
        let mut stack = Stack::default();
        stack.build(&self.to.point, &factors);
        let (mut scale, mut passed) = (Scale { marks: vec![stack.sample(0).rational()], places: vec![0] }, 0);
        for cell in (1..stack.len()).step_by(2) {
            let members: Vec<FactorId> = stack.members(cell).map(|(fibre, _)| factors[fibre]).collect();
            let is_section = members.iter().any(|&factor| !self.to.roots_of(factor).is_empty());
            passed += u32::from(is_section);
            if members.iter().any(|factor| candidates.contains(factor)) {
                scale.places.push(2 * passed + u32::from(!is_section));
                scale.marks.push(stack.sample(cell + 1).rational());
            }
        }
        scale.places.push(self.infinity(self.cells.1));
        scale
    }
}
