//! All solutions of a formula, if they are finitely many.

use super::eliminate::Eliminator;
use super::question::{Question, listed_order};
use crate::algebraic::{Point, Table};
use crate::covering::characterization::Reason;
use crate::covering::circuit::GateId;
use crate::covering::effort::Attempt;
use crate::covering::intervals::{Covering, Place};
use crate::covering::order::attempts;
use crate::covering::search::Search;
use crate::error::Result;
use crate::formula::{Formula, Kind, Polynomial, Quantifier, Relation};
use crate::options::Options;
use crate::runtime::{self, budget};
use crate::simplify::import::Import;
use crate::solving::{Solution, Value};

impl Question {
    /// Every solution, or `None` if there are infinitely many. Each has a value for the variables
    /// that a witness of [`Self::solve`] has. They are in ascending order.
    pub fn solutions(&self, options: &Options) -> Result<Option<Vec<Solution>>> {
        let (question, own) = (self.clone(), options.clone());
        runtime::run(|| options.limits(), move || question.listed(&own))
    }

    fn listed(&self, options: &Options) -> Result<Option<Vec<Solution>>> {
        let assumption = self.assumption.clone().unwrap_or_else(|| Formula::constant(true));
        let assumed = Import::new(&[&assumption], &[])?.names;
        let (mut body, mut declared) = (&self.body, self.declared.to_vec());
        while let Kind::Quantified(Quantifier::Exists, names, inner) = body.kind()
            && !names.iter().any(|name| assumed.contains(name))
        {
            declared.extend_from_slice(names);
            body = inner;
        }
        declared.retain(|name| !self.auxiliary.contains(name));
        let mut parts =
            vec![Formula::quantified(Quantifier::Exists, self.auxiliary.clone(), body.clone())?, assumption];
        // A Bool variable stands for its sign, so two values of it are enough.
        for name in self.booleans.iter().filter(|name| declared.contains(name)) {
            let square = Polynomial::variable(name.clone()).pow(2)?;
            parts.push(Formula::atom(square.minus(&Polynomial::constant(&1.into()))?, Relation::Equal));
        }
        let formula = Formula::and(parts)?;
        let import = Import::new(&[&formula], &declared)?;
        let ranks = import.ranks(listed_order(options)?.as_deref())?;
        let mut eliminator = Eliminator::new(import, &formula, &Formula::constant(true), ranks);
        let (table, free, term) = (Table::default(), eliminator.import.free.clone(), eliminator.term);
        let mut search = eliminator.search(&table);
        let outcome = attempts(eliminator.ranks.clone()).find_map(|attempt| {
            let order = attempt.0.order(&eliminator.import.terms, &free, term);
            let [gate] = eliminator.compile(&mut search, [term], &order, &attempt).ok()?;
            let (origin, mut points) = (search.start(Point::origin(&table)), Vec::new());
            let finite = gather(&mut search, gate, &origin, order.len(), &mut points).ok()?;
            Some(finite.map(|_| (order, points)))
        });
        let Some((order, points)) = outcome.flatten() else { return Ok(None) };
        let witness = |point: &Point| {
            let value = |variable: usize| {
                let name = &eliminator.import.names[variable];
                let level = order.iter().position(|&other| other == variable).expect("a coordinate") + 1;
                let mut value = Value::new(name.clone(), point.prefix(level));
                value.is_boolean = self.booleans.contains(name);
                value
            };
            free.iter().map(value).collect::<Vec<_>>()
        };
        let mut witnesses: Vec<_> = points.iter().map(witness).collect();
        witnesses.sort_by(|a, b| {
            a.iter()
                .zip(b)
                .map(|(a, b)| a.approx().total_cmp(&b.approx()))
                .fold(std::cmp::Ordering::Equal, std::cmp::Ordering::then)
        });
        Ok(Some(witnesses.into_iter().map(|values| Solution::new(Some(values))).collect()))
    }
}

/// Adds the solutions over `place` to `points`, and gives the reason for a cell around it over which
/// they stay. It stops with `None` at a solution in a sector, since each point of that has one.
fn gather<'t>(
    search: &mut Search<'t>,
    gate: GateId,
    place: &Place<'t>,
    dimension: usize,
    points: &mut Vec<Point<'t>>,
) -> Attempt<Option<Reason>> {
    if let Some(value) = search.value(gate, place)? {
        let mut reason = Reason::default();
        search.explain(gate, place, &mut reason)?;
        if value {
            budget::charge(1024);
            points.push(place.point.clone());
        }
        return Ok((!value || place.point.len() == dimension).then_some(reason));
    }
    let mut line = Covering::new(place, false);
    while let Some(probe) = search.probe(&line)? {
        let before = points.len();
        let Some(reason) = gather(search, gate, &probe.place, dimension, points)? else { return Ok(None) };
        line.settle(probe, reason);
        if points.len() > before && !line.range(line.last()).closed[0] {
            return Ok(None);
        }
    }
    line.project(&line.chain(), &mut search.effort).map(Some)
}
