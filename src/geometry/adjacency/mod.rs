//! Which cells of a decomposition meet the closure of which.
//!
//! Let a cell `D` lie in the closure of a cell `C`, and let a section over `C` be a root of a
//! polynomial that is not nullified over `D`. Its limits at a point of `D` are among finitely many
//! roots and the two infinities, and they form a connected set since `C` is locally connected there.
//! So the section extends continuously to `D`, where it is one section or is infinite. The cells
//! over `C` are then locally connected at their boundaries in turn (Schwartz and Sharir, "On the
//! piano movers' problem II", 1983). All adjacencies of a level follow from these [`limits`].

mod approach;
mod blow_up;
mod limits;
mod stacks;

use std::ops::Range;
use std::sync::Arc;

use self::limits::{Limit, Link};
use self::stacks::Stacks;
pub(super) use self::stacks::kept;
use crate::algebraic::{FactorId, Level};
use crate::decomposition::{Cad, Cell, Decomposition};
use crate::error::{Error, Result};
use crate::options::{Invariance, Options};
use crate::runtime::{self, budget};

/// The adjacencies of the cells of a decomposition, on every level. Two cells are adjacent if their
/// union is connected: the closure of one meets the other. Cloning is cheap.
#[derive(Clone)]
pub struct Adjacency {
    pub(crate) of: Decomposition,
    /// Entry `k - 1` has the adjacent pairs of level `k - 1`, sorted, with the limits of the sections over them.
    links: Arc<[Vec<Link>]>,
}

/// Why a section has no proved limit.
pub(super) struct Obstacle {
    /// The level of the section.
    pub level: Level,
    /// The cell of the level below, over which `nullified` vanishes identically.
    pub cell: usize,
    /// `None` for a factor of an equational constraint that is free of the last variable.
    pub nullified: Option<FactorId>,
}

impl Obstacle {
    fn explain(&self, cad: &Cad) -> Error {
        let index = cad.tree.index(&cad.tree.path(self.level - 1, self.cell));
        let index: Vec<String> = index.iter().map(u32::to_string).collect();
        let (polynomial, way_out) = match self.nullified {
            Some(factor) => (cad.projected().polynomial(factor).to_string(), "try another variable order"),
            None => ("an equational constraint".into(), "use --invariance sign"),
        };
        Error::invalid(format!(
            "no adjacency is proved for this decomposition: {polynomial} vanishes identically over cell \
             ({}), so a cell's closure need not be a union of cells there; {way_out}, or ask for \
             `components`, which changes coordinates where it must",
            index.join(",")
        ))
    }
}

impl Decomposition {
    /// Which cells are adjacent. Of the options, only the limits apply.
    ///
    /// With four or more variables there may be no proved answer where a polynomial vanishes
    /// identically over a cell. The error then names both.
    pub fn adjacency(&self, options: &Options) -> Result<Adjacency> {
        let (own, projected) = (self.clone(), self.0.projected());
        let lifted_all = self.0.extent.lift_all && self.levels() == projected.variables.len();
        if self.levels() > 1 && (lifted_all || projected.account.invariance == Invariance::None) {
            return Err(Error::invalid(
                "these stacks are proved at their sample points only, so their adjacency is not known; \
                 leave out `lift-all` and `projection none`",
            ));
        }
        let work = move || Adjacency::new(&own).map_err(|obstacle| obstacle.explain(&own.0));
        runtime::run(|| options.limits(), work)
    }
}

impl Adjacency {
    pub(super) fn new(of: &Decomposition) -> std::result::Result<Self, Obstacle> {
        budget::phase("adjacency");
        let cad = &*of.0;
        let mut links = vec![Vec::new()];
        if of.levels() > 1 {
            let bases = Stacks::bases(cad);
            let stacks = Stacks::new(cad, &bases);
            for level in 2..=of.levels() {
                let mut pairs = Vec::new();
                each_pair(cad, level - 1, &links[level - 2], |upper, lower| {
                    budget::charge(size_of::<Link>());
                    pairs.push((upper, lower));
                });
                pairs.sort_unstable();
                links.push(limits::links(&stacks, level, &pairs)?);
            }
        }
        Ok(Self { of: of.clone(), links: links.into() })
    }

    /// Calls `visit` with each cell of `level` and each cell that its closure meets, by their
    /// numbers in the tree.
    pub(super) fn each_pair(&self, level: Level, visit: impl FnMut(usize, usize)) {
        each_pair(&self.of.0, level, &self.links[level - 1], visit);
    }

    /// Whether the closure of each cell is proved to be a union of cells. If it is not, the cell
    /// over which that fails, for want of a section at the end of a range of limits.
    pub(super) fn frontier(&self) -> std::result::Result<(), Obstacle> {
        let (cad, level) = (&*self.of.0, self.of.levels());
        let inside_sector = |link: &&Link| link.limits.iter().flatten().flatten().any(|place| place % 2 == 1);
        self.links[level - 1].iter().find(inside_sector).map_or(Ok(()), |link| {
            let point = cad.point(&cad.tree.path(level - 1, link.to)).unwrap_or_else(|e| budget::stop(e));
            let nullified = stacks::standard(cad, level).into_iter().find(|&id| point.nullifies(id));
            Err(Obstacle { level, cell: link.to, nullified })
        })
    }

    /// The decomposition whose cells these are.
    pub fn decomposition(&self) -> &Decomposition {
        &self.of
    }

    /// Each adjacent pair of cells of a level, from 1, once and in order. The cells are given by
    /// [`Cell::number`], and the closure of the first meets the second.
    pub fn pairs(&self, level: usize) -> Result<Vec<(usize, usize)>> {
        self.of.cell_count(level)?;
        let own = self.clone();
        runtime::call(move || {
            let number = |cell| own.of.0.rank(level, cell).expect("a kept cell");
            let mut pairs = Vec::new();
            own.each_pair(level, |upper, lower| {
                if pairs.len() == pairs.capacity() {
                    budget::reserve(48.0 * pairs.len() as f64);
                }
                pairs.push((number(upper), number(lower)));
            });
            pairs.sort_unstable();
            Ok(pairs)
        })
    }

    /// The cells of its level that are adjacent to `cell`, in the order of their indices.
    pub fn neighbours(&self, cell: &Cell) -> Result<Vec<Cell>> {
        if !Arc::ptr_eq(&cell.of.0, &self.of.0) {
            return Err(Error::invalid("the cell belongs to another decomposition"));
        }
        let (own, level, number) = (self.clone(), cell.level(), cell.path[cell.level() - 1]);
        runtime::call(move || {
            let cell = |other| Cell { of: own.of.clone(), path: own.of.0.tree.path(level, other) };
            Ok(own.around(level, number).into_iter().map(cell).collect())
        })
    }

    /// As [`Self::neighbours`], by numbers in the tree.
    fn around(&self, level: Level, cell: usize) -> Vec<usize> {
        let (cad, layer) = (&*self.of.0, &self.of.0.tree.layers[level - 1]);
        let (base, mut found) = (layer.parent(cell), Vec::new());
        found.extend([cell.wrapping_sub(1), cell + 1].into_iter().filter(|n| layer.stack(base).contains(n)));
        for link in self.links[level - 1].iter().filter(|link| link.from == base || link.to == base) {
            let (from, to) = (layer.stack(link.from), layer.stack(link.to));
            for upper in from.clone().filter(|&upper| cad.rank(level, upper).is_ok()) {
                let met = met(&link.limits, upper - from.start, &to);
                if upper == cell {
                    found.extend(met);
                } else if met.contains(&cell) {
                    found.push(upper);
                }
            }
        }
        found.retain(|&other| cad.rank(level, other).is_ok());
        found.sort_unstable();
        found
    }
}

/// The cells of the stack `to` that the closure of the cell at `position`, from 0, of another meets.
fn met(limits: &[Option<Limit>], position: usize, to: &Range<usize>) -> Range<usize> {
    let limit = |section: usize| limits.get(section).map(|limit| limit.expect("the limit of a kept cell"));
    let first = position.checked_sub(1).and_then(|before| limit(before / 2)).map_or(1, |[low, _]| low.max(1));
    let last = limit(position / 2).map_or(to.len(), |[_, high]| to.len().min(high as usize));
    to.start + first as usize - 1..to.start + last
}

fn each_pair(cad: &Cad, level: Level, links: &[Link], mut visit: impl FnMut(usize, usize)) {
    let (layer, kept) = (&cad.tree.layers[level - 1], stacks::kept(cad, level));
    for base in 0..level.checked_sub(2).map_or(1, |below| cad.tree.layers[below].len()) {
        budget::check();
        for section in layer.stack(base).skip(1).step_by(2).filter(|&section| kept[section]) {
            [section - 1, section + 1].into_iter().filter(|&n| kept[n]).for_each(|n| visit(n, section));
        }
    }
    for link in links {
        budget::check();
        let (from, to) = (layer.stack(link.from), layer.stack(link.to));
        for upper in from.clone().filter(|&upper| kept[upper]) {
            let met = met(&link.limits, upper - from.start, &to);
            met.filter(|&lower| kept[lower]).for_each(|lower| visit(upper, lower));
        }
    }
}
