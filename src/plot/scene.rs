//! The cells of the line or the plane, as the picture needs them.

use crate::algebraic::{FactorId, Point, Sample, Table};
use crate::arith::{Rational, Sign};
use crate::decomposition::Cad;
use crate::error::Error;
use crate::lifting::Record;
use crate::runtime::budget;

/// The distinct real root numbered `root`, from 1, of a polynomial over the point below.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Root {
    pub polynomial: FactorId,
    pub root: usize,
}

impl Root {
    /// The root over a point of a cell on which it is defined.
    pub fn over<'t>(self, below: &Point<'t>) -> Point<'t> {
        below.with_root(self.polynomial, self.root).unwrap_or_else(|| {
            budget::stop(Error::invalid(
                "a section ends inside its cell, so the input was no whole projection",
            ))
        })
    }
}

/// A cell in its last coordinate.
#[derive(Clone)]
pub(super) enum Extent {
    Section(Root),
    /// `None` is infinite.
    Sector {
        lower: Option<Root>,
        upper: Option<Root>,
        sample: Rational,
    },
}

impl Extent {
    pub fn sample<'t>(&self, below: &Point<'t>) -> Point<'t> {
        match self {
            Self::Section(root) => root.over(below),
            Self::Sector { sample, .. } => below.with_rational(Sample::new(sample.clone())),
        }
    }

    pub fn roots(&self) -> impl Iterator<Item = Root> {
        match *self {
            Self::Section(root) => [Some(root), None],
            Self::Sector { lower, upper, .. } => [lower, upper],
        }
        .into_iter()
        .flatten()
    }
}

/// Where the formulae hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Truth {
    /// There are no formulae.
    Absent,
    False,
    /// On some cell above this one, in a decomposition of more variables.
    Somewhere,
    True,
}

#[derive(Clone)]
pub(super) struct Piece {
    /// The cell's index, as users see it.
    pub label: String,
    pub extent: Extent,
    pub truth: Truth,
    /// Whether an input polynomial other than zero vanishes on it.
    pub on_input: bool,
    pub component: Option<usize>,
}

/// A cell of the line, and the stack over it.
pub(super) struct Column {
    pub base: Piece,
    pub stack: Vec<Piece>,
}

pub(super) struct Scene<'t> {
    pub table: &'t Table,
    /// One or two.
    pub names: Vec<String>,
    pub columns: Vec<Column>,
    /// How many components are told apart by colour.
    pub components: usize,
    /// The corners of a path to draw.
    pub path: Vec<[Rational; 2]>,
}

impl Piece {
    fn new(built: &Cad, path: &[usize], labels: &[Option<usize>]) -> Self {
        budget::charge(2 * size_of::<Self>());
        let root = |record| match record {
            Record::Section { factor, root } => Some(Root { polynomial: factor, root: root as usize }),
            Record::Sector(_) => None,
        };
        let extent = match built.with_neighbours(path) {
            (lower, Record::Sector(sample), upper) => Extent::Sector {
                lower: lower.and_then(root),
                upper: upper.and_then(root),
                sample: sample.rational(),
            },
            (_, section, _) => Extent::Section(root(section).expect("a section")),
        };
        let truth = match holds(built, path) {
            _ if built.projected().input.formulae.is_empty() => Truth::Absent,
            Some(true) => Truth::True,
            None if holds_above(built, path) => Truth::Somewhere,
            _ => Truth::False,
        };
        let mut inputs = built.projected().set.inputs.iter().enumerate();
        let on_input = inputs
            .any(|(number, input)| input.sign != Sign::Zero && built.sign(path, number) == Some(Sign::Zero));
        let index: Vec<String> = built.tree.index(path).iter().map(u32::to_string).collect();
        let component = labels.get(path[path.len() - 1]).filter(|_| path.len() == built.tree.layers.len());
        Self {
            label: format!("({})", index.join(",")),
            extent,
            truth,
            on_input,
            component: component.copied().flatten(),
        }
    }
}

/// Whether all formulae are true on a cell, if that is the same all over it and above it.
fn holds(built: &Cad, path: &[usize]) -> Option<bool> {
    budget::check();
    let truth = built.truth(path);
    if truth.contains(&Some(false)) { Some(false) } else { (!truth.contains(&None)).then_some(true) }
}

fn holds_above(built: &Cad, path: &[usize]) -> bool {
    built.children(path).any(|cell| {
        let path = [path, &[cell]].concat();
        holds(built, &path).unwrap_or_else(|| holds_above(built, &path))
    })
}

impl<'t> Scene<'t> {
    /// `labels` has the component of each cell of the last level, or is empty.
    pub fn new(built: &'t Cad, labels: &[Option<usize>]) -> Self {
        let (projected, levels) = (built.projected(), built.tree.layers.len().min(2));
        let column = |base: usize| Column {
            base: Piece::new(built, &[base], labels),
            stack: built.children(&[base]).map(|cell| Piece::new(built, &[base, cell], labels)).collect(),
        };
        Self {
            table: &projected.set.table,
            names: projected.variables[..levels].iter().map(|name| name.to_string()).collect(),
            columns: built.children(&[]).map(column).collect(),
            components: labels.iter().flatten().max().map_or(0, |last| last + 1),
            path: Vec::new(),
        }
    }

    /// The cells that are drawn.
    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.columns.iter().flat_map(|column| {
            column.stack.iter().chain(Some(&column.base).filter(|_| self.names.len() == 1))
        })
    }

    /// The polynomials whose roots bound the cells of the plane, each once.
    pub fn curves(&self) -> Vec<FactorId> {
        let pieces = self.columns.iter().flat_map(|column| &column.stack);
        let mut all = pieces.flat_map(|piece| piece.extent.roots()).map(|root| root.polynomial).collect();
        self.table.sort(&mut all);
        all
    }
}
