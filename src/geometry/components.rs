//! Connected components: the classes of the cells of a set under adjacency.

use std::sync::Arc;

use super::atlas::{Atlas, Scope, members};
use super::boxes::{clearance, enclose};
use super::coordinates::{evaluate, scattered};
use super::describe::{input_factors, tree_of};
use super::set::Set;
use crate::algebraic::{Algebraic, FactorId, Point};
use crate::arith::{Rational, Sign};
use crate::decomposition::{Cad, Decomposition, decompose};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Formula, Item, Problem};
use crate::options::{Options, Wanted};
use crate::runtime::{self, budget};
use crate::solving::Value;

/// The effort that goes into formulae which were not asked for; see [`crate::covering::effort::Effort`].
const QUICK_EFFORT: f64 = 400_000.0;
/// For such formulae, cells of low dimension are not built beyond this number of others, or beyond
/// this degree on the line.
const QUICK_CELLS: usize = 20_000;
const QUICK_DEGREE: u32 = 12;

/// The connected components of a set, numbered from 0. Cloning is cheap.
#[derive(Clone)]
pub struct Components(pub(crate) Arc<Labelled>);

/// One connected component.
#[derive(Clone, Debug)]
pub struct Component {
    dimension: usize,
    sample: Vec<Value>,
}

impl Component {
    /// The greatest dimension of any part of it.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// A point of it, with a value for each variable.
    pub fn sample(&self) -> &[Value] {
        &self.sample
    }
}

pub(crate) struct Labelled {
    pub(super) atlas: Atlas,
    /// The component of each cell in the last layer of the tree.
    pub labels: Vec<Option<u32>>,
    components: Vec<Component>,
    /// The formula of the whole set, if it is at hand.
    whole: Option<Formula>,
}

/// Where a point of the set lies in the atlas.
pub(super) struct Location {
    pub cell: usize,
    /// If the point's own cell was not built: a box in the set that reaches `2^-bits` from the point
    /// each way, and the point of `cell` in that box.
    pub detour: Option<(i64, Vec<Algebraic>)>,
}

/// The representative of a class, with path halving.
fn find(parents: &mut [usize], mut cell: usize) -> usize {
    while parents[cell] != cell {
        parents[cell] = parents[parents[cell]];
        cell = parents[cell];
    }
    cell
}

impl Decomposition {
    /// The connected components of the cells on which all formulae hold. Of the options, only the
    /// limits apply. It fails where [`Self::adjacency`] does.
    pub fn components(&self, options: &Options) -> Result<Components> {
        let (cells, own) = (self.clone(), options.clone());
        runtime::run(|| options.limits(), move || Components::new(Atlas::of(&cells, &own)?, None))
    }
}

impl Components {
    pub(super) fn of_set(set: &Set, options: &Options) -> Result<Self> {
        let scope = if set.names.len() > 2 && set.is_plainly(false) { Scope::Generic } else { Scope::Set };
        Self::new(Atlas::new(set, scope, options)?, Some(set.formula()?))
    }

    /// A decomposition in the set's own variables and order, and the component of each of its cells.
    pub(crate) fn labelled_cells(&self) -> Result<(Decomposition, Vec<Option<usize>>)> {
        let Some(whole) = &self.0.whole else {
            let labels = self.0.labels.iter().map(|label| label.map(|label| label as usize));
            return Ok((self.0.atlas.adjacency.of.clone(), labels.collect()));
        };
        let problem = Problem {
            order: Some(Arc::clone(&self.0.atlas.names)),
            items: vec![Item::Formula(whole.clone())],
        };
        let same = decompose(&problem, &Options::new())?.components(&Options::new())?;
        let own = |component: &Component| {
            self.locate(&component.sample.iter().map(Value::algebraic).collect::<Vec<_>>(), &Options::new())
        };
        let numbers = same.0.components.iter().map(own).collect::<Result<Vec<_>>>()?;
        let (cells, labels) = same.labelled_cells()?;
        Ok((cells, labels.into_iter().map(|label| numbers[label?]).collect()))
    }

    fn new(atlas: Atlas, whole: Option<Formula>) -> Result<Self> {
        budget::phase("joining cells");
        let inside = members(atlas.cad());
        budget::charge(20 * inside.len());
        let mut parents: Vec<usize> = (0..inside.len()).collect();
        atlas.adjacency.each_pair(atlas.names.len(), |upper, lower| {
            if inside[upper] && inside[lower] {
                let [a, b] = [upper, lower].map(|cell| find(&mut parents, cell));
                parents[a.max(b)] = a.min(b);
            }
        });
        // Each component has its first cell of the highest dimension for a sample.
        let (mut labels, mut largest) = (vec![None; inside.len()], Vec::new());
        for cell in (0..inside.len()).filter(|&cell| inside[cell]) {
            let label = labels[find(&mut parents, cell)].unwrap_or_else(|| {
                largest.push((0, cell));
                largest.len() as u32 - 1
            });
            labels[cell] = Some(label);
            let best = &mut largest[label as usize];
            if best.0 < atlas.names.len() && best.0 < atlas.dimension(cell) {
                *best = (atlas.dimension(cell), cell);
            }
        }
        let component = |(dimension, cell)| Ok(Component { dimension, sample: atlas.sample(cell)? });
        let components = largest.into_iter().map(component).collect::<Result<_>>()?;
        Ok(Self(Arc::new(Labelled { atlas, labels, components, whole })))
    }

    /// The number of components.
    pub fn len(&self) -> usize {
        self.0.components.len()
    }

    /// Whether the set is empty.
    pub fn is_empty(&self) -> bool {
        self.0.components.is_empty()
    }

    /// The dimension of the set, which is -1 if it is empty.
    pub fn dimension(&self) -> i32 {
        self.0.components.iter().map(|component| component.dimension as i32).max().unwrap_or(-1)
    }

    /// The variables, in the order of a point's coordinates.
    pub fn variables(&self) -> Vec<&str> {
        self.0.atlas.names.iter().map(|name| &**name).collect()
    }

    /// The component with this number.
    pub fn get(&self, number: usize) -> Result<&Component> {
        self.0.components.get(number).ok_or_else(|| Error::range("component", number, self.len()))
    }

    /// A formula of polynomial relations that holds on just the component with this number.
    pub fn formula(&self, number: usize, options: &Options) -> Result<Formula> {
        self.get(number)?;
        let own = self.clone();
        runtime::run(
            || options.limits(),
            move || Ok(own.0.formulae(number..number + 1, f64::INFINITY)?.remove(0)),
        )
    }

    /// The formulae of all components, or else (`!all`) of the first ones, as far as that is quick.
    pub(crate) fn formulae(&self, all: bool) -> Result<Vec<Formula>> {
        let (cad, few) = (self.0.atlas.cad(), self.0.labels.len() <= QUICK_CELLS);
        let set = &cad.projected().set;
        let low = set.levels[0].iter().all(|&id| set.table.degree(id) <= QUICK_DEGREE);
        if !all && self.len() > 1 && self.0.atlas.scope == Scope::Generic && !(few && low) {
            return Ok(Vec::new());
        }
        self.0.formulae(0..self.len(), if all { f64::INFINITY } else { QUICK_EFFORT })
    }

    /// The number of the component that holds `point`, or `None` if that is not in the set.
    pub fn locate(&self, point: &[Algebraic], options: &Options) -> Result<Option<usize>> {
        let (own, point) = (self.clone(), point.to_vec());
        let work = move || {
            let location = own.0.locate(&own.0.convert(&point)?)?;
            Ok(location.and_then(|location| own.0.labels[location.cell]).map(|label| label as usize))
        };
        runtime::run(|| options.limits(), work)
    }
}

impl Labelled {
    /// A user's point in the coordinates of the decomposition.
    pub(super) fn convert(&self, point: &[Algebraic]) -> Result<Vec<Algebraic>> {
        let names = &self.atlas.names;
        if point.len() != names.len() {
            let (count, list) = (point.len(), names.join(", "));
            return Err(Error::invalid(format!(
                "a point needs a coordinate for each of {list}; this has {count}"
            )));
        }
        evaluate(&self.atlas.coordinates.new, point)
    }

    /// A point of the decomposition, on its table.
    pub(super) fn point(&self, values: &[Algebraic]) -> Point<'_> {
        let origin = Point::origin(&self.atlas.cad().projected().set.table);
        values.iter().fold(origin, |point, value| point.with_number(value, values.len()))
    }

    /// The cell of the set that holds a point of the decomposition, if one was built.
    fn cell_at(&self, point: &[Algebraic]) -> Result<Option<usize>> {
        match self.atlas.adjacency.of.cell_at(point) {
            Ok(cell) => Ok(cell.path.last().copied().filter(|&cell| self.labels[cell].is_some())),
            Err(error) if error.kind() == ErrorKind::Range => Ok(None),
            Err(error) => Err(error),
        }
    }

    pub(super) fn locate(&self, values: &[Algebraic]) -> Result<Option<Location>> {
        match self.cell_at(values)? {
            None if self.atlas.scope == Scope::Generic => {
                let point = self.point(values);
                holds(self.atlas.cad(), &point).then(|| self.beside(&point)).transpose()
            }
            cell => Ok(cell.map(|cell| Location { cell, detour: None })),
        }
    }

    /// A built cell next to a point of an open set. All relations are strict, so those that hold at
    /// the point hold on a box where their factors have no zero.
    fn beside(&self, point: &Point) -> Result<Location> {
        let factors = input_factors(self.atlas.cad()).into_iter().filter(|&id| !point.vanishes(id));
        let bits = factors.fold(0, |bits, id| clearance(point, id, None, bits));
        let eighth = Rational::dyadic(&1.into(), -bits - 3);
        let short = |level| {
            let low = enclose(point.prefix(level), &eighth).0;
            Rational::dyadic_between(Some(&low), Some(&(&low + &eighth)))
        };
        let corner: Vec<Rational> = (1..=point.len()).map(short).collect();
        for round in 8.. {
            budget::check();
            let step = &eighth / &(round as i64 + 2).into();
            let moved = |(value, steps): (&Rational, i64)| (value + &(&step * &steps.into())).into();
            let near: Vec<Algebraic> = corner.iter().zip(scattered(round, corner.len())).map(moved).collect();
            if let Some(cell) = self.cell_at(&near)? {
                return Ok(Location { cell, detour: Some((bits, near)) });
            }
        }
        unreachable!("almost all points lie in open cells")
    }

    /// The formulae of the first of the `wanted` components, as many as the allowance is enough for.
    fn formulae(&self, wanted: std::ops::Range<usize>, allowance: f64) -> Result<Vec<Formula>> {
        match (&self.whole, self.components.len()) {
            (_, 0) => return Ok(Vec::new()),
            (Some(whole), 1) => return Ok(vec![whole.clone()]),
            _ => {}
        }
        let complete = (self.atlas.scope == Scope::Generic).then(|| self.complete()).transpose()?;
        let (cad, labels) =
            complete.as_ref().map_or((self.atlas.cad(), &self.labels), |(all, own)| (&all.0, own));
        budget::phase("describing components");
        let mut cells = vec![Vec::new(); self.components.len()];
        labels
            .iter()
            .enumerate()
            .for_each(|(cell, label)| label.iter().for_each(|&k| cells[k as usize].push(cell)));
        let mut describer = self.atlas.describer(allowance);
        cells[wanted].iter().map_while(|cells| describer.formula(&tree_of(cad, cells)).ok()).collect()
    }

    /// All cells of an open set, of which the atlas has the generic ones, and their labels.
    fn complete(&self) -> Result<(Decomposition, Vec<Option<u32>>)> {
        let (generic, mut options) = (&self.atlas.adjacency.of, Options::new());
        options.cells = Wanted::True;
        let all = generic.projection().lift(&options)?;
        let (inside, levels) = (members(&all.0), all.levels());
        let mut labels = vec![None; inside.len()];
        for cell in (0..inside.len()).filter(|&cell| inside[cell]) {
            budget::check();
            let path = all.0.tree.path(levels, cell);
            let index = all.0.tree.index(&path);
            labels[cell] = if index[levels - 1] > 1 && inside[cell - 1] {
                labels[cell - 1]
            } else if let Ok(same) = generic.find(&index) {
                self.labels[same.path[levels - 1]]
            } else {
                self.labels[self.beside(&all.0.point(&path)?)?.cell]
            };
        }
        Ok((all, labels))
    }
}

/// Whether all formulae of a decomposition hold at a point on its table.
pub(super) fn holds(cad: &Cad, point: &Point) -> bool {
    holds_with(cad, |factor| point.sign(factor))
}

/// Whether all formulae of a decomposition hold where the factors of its input have these signs.
pub(super) fn holds_with(cad: &Cad, sign: impl Fn(FactorId) -> Sign) -> bool {
    let (projected, mut values) = (cad.projected(), Vec::new());
    let of_input = |input: usize| {
        let product = &projected.set.inputs[input];
        Some(product.factors.iter().fold(product.sign, |all, &(id, power)| all * sign(id).pow(power)))
    };
    projected.input.circuit.evaluate(of_input, &mut values);
    projected.input.formulae.iter().all(|&gate| values[gate] == Some(true))
}
