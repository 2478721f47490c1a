//! All the formulations of one problem, and the steps of projection that lead to each.

use std::sync::Arc;

use super::cost_model::{Forecast, Sizes, power};
use super::designations::{Choice, Conjunction, Designations};
use super::measures::degree_sum;
use super::node::{Node, Tables};
use super::orderings::{Blocks, Order};
use super::sample;
use crate::arith::Poly;
use crate::error::Result;
use crate::formula::{Clause, Input, Problem};
use crate::options::{Heuristic, Invariance, Operator, Options, ProjectionChoice};
use crate::projection::{FactorSet, Method};
use crate::runtime::budget;
use crate::runtime::parallel;

/// With more orders than those of eight variables, Brown's is taken without a search.
pub(super) const MOST_ORDERS: u64 = 40_320;

/// What is open to choice.
#[derive(Clone)]
pub(super) struct Space {
    /// In the variables of `blocks`.
    polys: Arc<[Poly]>,
    pub blocks: Blocks,
    /// The order that the search starts from: Brown's, unless one is fixed.
    pub start: Order,
    pub designations: Designations,
    /// If given, no other designations are tried.
    pub shortlist: Option<Vec<Choice>>,
    /// With more designations than this, only those of the best forecast are tried.
    pub most_designations: u64,
    /// The heuristic that the options name.
    pub heuristic: Option<Heuristic>,
    /// `None` for the operators that `--projection auto` takes.
    pub operator: Option<Operator>,
    /// Whether sign-invariance competes with the designations.
    pub or_sign: bool,
    pub notes: Vec<String>,
    tables: Arc<Tables>,
}

/// A step that the search may take: to project the variable at `place` of `node`.
pub(super) struct Step {
    pub node: Arc<Node>,
    pub place: usize,
    pub choice: Choice,
    pub work: f64,
    /// The product of the bounds on the heights of the stacks, this step's too.
    pub height: f64,
    /// Among the steps of one level, the least promises the fewest cells.
    pub promise: f64,
    /// Whether its formulation is likely not to be well oriented.
    pub doubtful: bool,
}

impl Step {
    fn new(node: &Arc<Node>, place: usize, choice: Choice, above: f64, forecast: Forecast) -> Self {
        let height = above * (1.0 + forecast.height);
        let promise = height * power(1.0 + forecast.mass, node.level - 1);
        // Renaming the factors and sizing them up takes a little for each.
        let work = forecast.work + 10.0 + 2.0 * node.set.origins.len() as f64;
        Self { node: Arc::clone(node), place, choice, work, height, promise, doubtful: false }
    }
}

impl Space {
    pub fn new(problem: &Problem, input: &Input, options: &Options, automatic: bool) -> Result<Self> {
        let (blocks, named) = Blocks::allowed(problem, options)?;
        let heuristic = named.or(options.heuristic);
        let automatic = automatic && heuristic.is_none_or(Heuristic::only_orders);
        let polys = input.in_order(&blocks.names)?;
        let operator = match options.projection {
            ProjectionChoice::Operator(operator) => Some(operator),
            _ => (!automatic).then_some(Operator::McCallum),
        };
        let mut space = Self {
            start: if blocks.count() > 1 { blocks.brown(&polys) } else { blocks.given() },
            polys: polys.into(),
            blocks,
            designations: Designations::allowed(input, options, automatic)?,
            shortlist: None,
            most_designations: if automatic { 32 } else { 2000 },
            heuristic,
            operator,
            or_sign: automatic && options.invariance.is_none(),
            notes: Vec::new(),
            tables: Arc::default(),
        };
        if options.projection == ProjectionChoice::None {
            space.fix(space.blocks.given());
        }
        if options.projection == ProjectionChoice::None || operator.is_some_and(|o| o != Operator::McCallum) {
            // Only McCallum's operator has a reduced form.
            space.designations.given = Some(space.designations.first());
            if options.invariance.is_none() {
                space.designations.conjunctions.clear();
                space.designations.given = None;
            }
        }
        Ok(space)
    }

    /// Allows no order but this one.
    pub fn fix(&mut self, order: Order) {
        (self.start, self.blocks) = (order, self.blocks.frozen());
    }

    /// The problem of one conjunction alone.
    pub fn only(&self, conjunction: &Conjunction) -> Self {
        let own = conjunction.clauses(0).remove(0).polynomials;
        let kept = |(number, poly): (usize, &Poly)| {
            if own.contains(&number) { poly.clone() } else { Poly::zero(poly.variables()) }
        };
        let designations =
            Designations { conjunctions: vec![conjunction.clone()], ..self.designations.clone() };
        Self { polys: self.polys.iter().enumerate().map(kept).collect(), designations, ..self.clone() }
    }

    /// Fixes the order where a heuristic gives it outright, or where there are too many to search.
    pub fn settle_order(&mut self, exhaustive: bool) {
        let (order, why) = match self.heuristic {
            _ if self.blocks.count() == 1 => return,
            Some(Heuristic::Brown) => (self.start.clone(), "Brown's heuristic"),
            Some(Heuristic::Greedy) => (self.greedy(), "the least sotd after each step of projection"),
            _ if self.blocks.count() > MOST_ORDERS && !exhaustive => {
                (self.start.clone(), "Brown's heuristic, since there are too many orders to compare")
            }
            _ => return,
        };
        self.notes.push(format!("order {} chosen by {why}", super::order_text(&self.blocks.named(&order))));
        self.fix(order);
    }

    /// The order of Dolzmann, Seidl and Sturm: each step projects the variable that leaves the least sotd.
    fn greedy(&self) -> Order {
        let published =
            Self { operator: self.operator.or(Some(Operator::McCallum)), or_sign: false, ..self.clone() };
        let left = |node: &Node| -> u64 {
            node.set.levels[..node.level].iter().flatten().map(|&id| degree_sum(&node.set.table[id])).sum()
        };
        let mut steps = published.first_steps();
        loop {
            let nodes = parallel::map(&steps, |step| published.take(step));
            let (best, step) =
                nodes.into_iter().zip(steps).min_by_key(|(node, _)| left(node)).expect("a step");
            if (0..best.level).all(|place| self.blocks.rivals(place).len() == 1) {
                return best.order;
            }
            steps = self.next_steps(Arc::new(best), &step);
        }
    }

    /// The clauses that the first projection is reduced by.
    fn projected_clauses(&self, choice: &[u64]) -> Vec<Clause> {
        let reducible = self.operator.is_none_or(|operator| operator == Operator::McCallum);
        if reducible && !choice.is_empty() { self.designations.clauses(choice) } else { Vec::new() }
    }

    fn method(&self, set: &FactorSet) -> Method {
        match self.operator {
            Some(operator) => Method::Plain(operator),
            None if set.clauses.is_empty() && self.designations.invariance != Some(Invariance::Order) => {
                Method::Complete
            }
            None => Method::Lean,
        }
    }

    /// The first step of every formulation. There must be a variable.
    pub fn first_steps(&self) -> Vec<Step> {
        let root = Node::root(&self.polys, self.start.clone(), &self.tables);
        let (last, mut steps) = (root.level - 1, Vec::new());
        for place in self.blocks.rivals(last).rev() {
            let node = Arc::new(root.promote(place, &self.tables));
            let sizes = Sizes::new(&node.set, node.level);
            let step = |clauses: &[Clause], choice: Choice| {
                budget::check();
                let with = &node.set.clone().with_clauses(clauses);
                let forecast =
                    if clauses.is_empty() { sizes.full(last) } else { sizes.reduced(last, &with.clauses) };
                let doubtful = sample::likely_to_fail(with);
                (Step { doubtful, ..Step::new(&node, last, choice, 1.0, forecast) }, sample::may_fail(with))
            };
            let choices = self.choices(|clauses| step(clauses, Choice::new()).0.promise);
            let mut risky = last >= 3;
            for choice in choices {
                let (first, may_fail) = step(&self.projected_clauses(&choice), choice);
                risky |= may_fail;
                steps.push(first);
            }
            // Otherwise the reduced projection is a part of the full one, and cannot be worse.
            if risky && self.or_sign && !self.designations.conjunctions.is_empty() {
                steps.push(step(&[], Choice::new()).0);
            }
        }
        steps
    }

    /// Whether [`Self::first_steps`] leaves designations out.
    pub fn is_shortened(&self) -> bool {
        self.shortlist.is_none() && self.designations.count() > self.most_designations
    }

    /// The designations to try: all, or else the one that `promise` likes best in each conjunction
    /// alone, and those that differ from it in one conjunction at the least loss.
    fn choices(&self, mut promise: impl FnMut(&[Clause]) -> f64) -> Vec<Choice> {
        if !self.is_shortened() {
            return self.shortlist.clone().unwrap_or_else(|| self.designations.all().collect());
        }
        let (mut best, mut changes) = (Choice::new(), Vec::new());
        for (place, conjunction) in self.designations.conjunctions.iter().enumerate() {
            let all = conjunction.ways(self.designations.split);
            let ways = if all <= self.most_designations { all } else { conjunction.ways(false) };
            let rate = |way| (if ways > 1 { promise(&conjunction.clauses(way)) } else { 1.0 }, way);
            let mut rated: Vec<(f64, u64)> = (0..ways).map(rate).collect();
            rated.sort_by(|a, b| a.0.total_cmp(&b.0));
            best.push(rated[0].1);
            changes.extend(rated[1..].iter().map(|&(rate, way)| (rate / rated[0].0, place, way)));
        }
        changes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let changed = changes.iter().take(self.most_designations as usize - 1).map(|&(_, place, way)| {
            let mut choice = best.clone();
            choice[place] = way;
            choice
        });
        std::iter::once(best.clone()).chain(changed).collect()
    }

    /// The steps that can follow `node`, which `before` led to.
    pub fn next_steps(&self, node: Arc<Node>, before: &Step) -> Vec<Step> {
        let sizes = Sizes::new(&node.set, node.level);
        let step = |place| Step {
            doubtful: before.doubtful,
            ..Step::new(&node, place, node.choice.clone(), before.height, sizes.full(place))
        };
        self.blocks.rivals(node.level - 1).rev().map(step).collect()
    }

    /// Projects one variable.
    pub fn take(&self, step: &Step) -> Node {
        let (mut node, top) = (step.node.promote(step.place, &self.tables), self.start.len());
        let mut from = node.level;
        if self.operator == Some(Operator::Hong) && node.order != step.node.order {
            // Which of two factors has its reducta taken depends on the order of all the variables.
            (node.set, from) = (Node::root(&self.polys, node.order.clone(), &self.tables).set, top);
        }
        if from == top {
            node.set = node.set.with_clauses(&self.projected_clauses(&step.choice));
            node.choice = step.choice.clone();
        }
        let method = self.method(&node.set);
        (node.level.max(2)..=from).rev().for_each(|level| node.set.project_level(level, method));
        node.level -= 1;
        node
    }
}
