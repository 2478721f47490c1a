//! The report's CADGenerateStack on its own: a new stack over a given cell.

use std::sync::Arc;

use super::{Cad, Cell, Decomposition, Extent, ProjectedProblem, Projection, Provenance};
use crate::algebraic::{Point, Stack, Table};
use crate::error::Result;
use crate::formula::{Input, Item, Name, Polynomial, Problem};
use crate::lifting::{Record, SignLayout, Tree};
use crate::options::{Invariance, Options};
use crate::projection::FactorSet;
use crate::runtime;

impl Cell {
    /// The stack of `polynomials` in a further `variable` over this cell's sample point, as a
    /// sub-decomposition. It holds over the whole cell only if they are delineable there, which
    /// is not checked; so its invariance is `none`.
    pub fn stack(
        &self,
        polynomials: &[Polynomial],
        variable: &str,
        options: &Options,
    ) -> Result<Decomposition> {
        let (cell, polynomials, variable) = (self.clone(), polynomials.to_vec(), Name::from(variable));
        runtime::run(|| options.limits(), move || cell.stack_here(polynomials, variable))
    }

    fn stack_here(&self, polynomials: Vec<Polynomial>, variable: Name) -> Result<Decomposition> {
        let built = &self.of.0;
        let variables: Vec<Name> =
            built.projected().variables[..self.level()].iter().cloned().chain([variable]).collect();
        let (table, places) = (Arc::new(Table::default()), (0..self.level()).collect::<Vec<_>>());
        let copy = |record| match record {
            Record::Section { factor, root } => {
                let poly = built.projected().set.table[factor].rename(variables.len(), &places);
                Record::Section { factor: table.intern(poly), root }
            }
            sector => sector,
        };
        let below = std::iter::once(&0).chain(&self.path);
        let stacks = built.tree.layers.iter().zip(below).zip(&self.path).map(|((layer, &below), cell)| {
            (
                layer.stack(below).map(|cell| copy(layer.record(cell))).collect(),
                cell - layer.stack(below).start,
            )
        });
        Decomposition::stack_over(Arc::clone(&table), &variables, stacks.collect(), polynomials)
    }
}

impl Decomposition {
    /// The stack of `polynomials` in the last variable over one cell. For each lower level,
    /// `ancestors` has a stack in `table` and the position in it, from 0, of the cell's ancestor.
    pub(crate) fn stack_over(
        table: Arc<Table>,
        variables: &[Name],
        ancestors: Vec<(Vec<Record>, usize)>,
        polynomials: Vec<Polynomial>,
    ) -> Result<Self> {
        let mut problem =
            Problem { order: None, items: polynomials.into_iter().map(Item::Polynomial).collect() };
        problem.set_order(variables)?;
        let (input, level) = (Input::new(&problem)?, variables.len());
        let set = FactorSet::new(Arc::clone(&table), level, &input.in_order(variables)?);
        let (layout, mut tree, mut kept) = (SignLayout::new(&set), Tree::new(level), Vec::new());
        let mut point = Point::origin(&table);
        let mut stack = Stack::default();
        let mut over = (0, 1);
        for own in 1..=level {
            let (layer, factors, stride) =
                (&mut tree.layers[own - 1], &layout.factors[own - 1], layout.stride(own));
            (0..over.0).for_each(|_| layer.end_stack());
            if let Some((records, position)) = ancestors.get(own - 1) {
                records.iter().for_each(|record| layer.push(record));
                point = Cad::extend(&point, records[*position].clone())?;
                layer.signs.resize(records.len() * stride, 0);
                for (slot, &id) in factors.iter().enumerate() {
                    SignLayout::write(&mut layer.signs[position * stride..], slot, point.sign(id));
                }
                kept.push(vec![*position]);
            } else {
                stack.build(&point, factors);
                let slots: Vec<_> = (0..factors.len() as u32).map(Some).collect();
                layer.push_stack(&point, &stack, stride, &slots, &[]);
                kept.push((0..stack.len()).collect());
            }
            (over.0..over.1).for_each(|_| layer.end_stack());
            over = (kept[own - 1][0], layer.len());
        }
        let notes = vec!["this stack is proved over the sample point of its base cell only".into()];
        let account = Provenance {
            invariance: Invariance::None,
            clauses: Vec::new(),
            lean: false,
            finished: true,
            fallback: None,
            notes,
        };
        let projection = Projection(Arc::new(ProjectedProblem {
            problem,
            input,
            variables: variables.into(),
            set,
            account,
        }));
        let extent = Extent { level, ..Extent::default() };
        Ok(Cad { kept: Some(kept), ..Cad::new(projection, layout, tree, extent) }.into())
    }
}
