//! A problem as the algorithms take it: numbered polynomials, a circuit, and clauses.

use rustc_hash::FxHashMap;

use super::problem::require_variables;
use super::{Circuit, Formula, Gate, GateId, Item, Kind, Name, Polynomial, Problem, Relation};
use crate::arith::{Integer, Poly};
use crate::error::{Error, Result};
use crate::runtime::budget;

/// A quantifier-free problem in normal form. It does not depend on the order of the variables.
#[derive(Clone, Debug, Default)]
pub struct Input {
    /// Each polynomial item, and each distinct polynomial of an atom, in the order written.
    pub polynomials: Vec<Polynomial>,
    pub circuit: Circuit,
    /// The gate of each formula item.
    pub formulae: Vec<GateId>,
    /// The number of each polynomial item.
    pub free_polynomials: Vec<usize>,
    /// For each gate, polynomials whose product vanishes wherever it is true.
    constraints: Vec<Option<Vec<usize>>>,
}

/// One part of a conjunction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conjunct {
    pub polynomials: Vec<usize>,
    /// Polynomials whose product vanishes wherever the part is true: the one of an equation, or
    /// one from each branch of a disjunction (an implicit constraint).
    pub constraint: Option<Vec<usize>>,
}

/// Polynomials that are to keep their signs where a designated constraint vanishes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Clause {
    /// The constraint is the product of these. If there are none, signs are kept everywhere.
    pub constraint: Vec<usize>,
    /// All polynomials of the clause, those of the constraint too.
    pub polynomials: Vec<usize>,
}

impl Clause {
    /// The clause of `conjuncts` in which the constraint of one of them, if any, is designated.
    pub fn new<'a>(conjuncts: impl IntoIterator<Item = &'a Conjunct>, designated: Option<&Conjunct>) -> Self {
        let mut polynomials: Vec<usize> =
            conjuncts.into_iter().flat_map(|part| &part.polynomials).copied().collect();
        polynomials.sort_unstable();
        polynomials.dedup();
        Self {
            constraint: designated.and_then(|part| part.constraint.clone()).unwrap_or_default(),
            polynomials,
        }
    }

    /// Designates the first equation or, without one, the first implicit constraint.
    pub fn first(conjuncts: &[Conjunct]) -> Self {
        let constrained = conjuncts.iter().filter(|part| part.constraint.is_some());
        Self::new(conjuncts, constrained.min_by_key(|part| part.polynomials.len() > 1))
    }
}

#[derive(Default)]
struct Builder {
    input: Input,
    numbers: FxHashMap<(Vec<Name>, Poly, Integer), usize>,
    gates: FxHashMap<(usize, bool), GateId>,
}

impl Builder {
    /// The gate for `formula` or, if not `positive`, for its negation.
    fn gate(&mut self, formula: &Formula, positive: bool) -> GateId {
        if let Some(&known) = self.gates.get(&(formula.identity(), positive)) {
            return known;
        }
        budget::check();
        let gate = match formula.kind() {
            Kind::Constant(value) => Gate::Constant(*value == positive),
            Kind::Atom(polynomial, relation) => {
                self.atom(polynomial, if positive { *relation } else { relation.negated() })
            }
            Kind::Not(child) => return self.gate(child, !positive),
            kind @ (Kind::And(children) | Kind::Or(children)) => {
                let children = children.iter().map(|child| self.gate(child, positive)).collect();
                if matches!(kind, Kind::And(_)) == positive {
                    Gate::And(children)
                } else {
                    Gate::Or(children)
                }
            }
            Kind::Iff([left, right]) => {
                let mut case = |first: bool| {
                    let both = vec![self.gate(left, first), self.gate(right, first == positive)];
                    self.input.circuit.add(Gate::And(both))
                };
                Gate::Or(vec![case(true), case(false)])
            }
            Kind::Quantified(..) => unreachable!("refused by Input::new"),
        };
        let id = self.input.circuit.add(gate);
        self.gates.insert((formula.identity(), positive), id);
        id
    }

    fn atom(&mut self, polynomial: &Polynomial, relation: Relation) -> Gate {
        let polynomials = &mut self.input.polynomials;
        let number = *self.numbers.entry(polynomial.key()).or_insert_with(|| {
            polynomials.push(polynomial.clone());
            polynomials.len() - 1
        });
        // So the zero polynomial never becomes a constraint.
        polynomial
            .as_constant()
            .map_or(Gate::Atom(number, relation), |value| Gate::Constant(relation.holds(value.sign())))
    }
}

impl Input {
    pub fn new(problem: &Problem) -> Result<Self> {
        if problem.formulae().any(Formula::has_quantifiers) {
            return Err(Error::invalid("a decomposition takes no quantifiers; use `eliminate` or `solve`"));
        }
        require_variables(
            problem.variables()?.len().max(problem.order.as_ref().map_or(0, |order| order.len())),
        )?;
        let mut builder = Builder::default();
        for item in problem.items() {
            match item {
                Item::Polynomial(polynomial) => {
                    let number = builder.input.polynomials.len();
                    builder.numbers.entry(polynomial.key()).or_insert(number);
                    builder.input.polynomials.push(polynomial.clone());
                    builder.input.free_polynomials.push(number);
                }
                Item::Formula(formula) => {
                    let gate = builder.gate(formula, true);
                    builder.input.formulae.push(gate);
                }
            }
        }
        let mut input = builder.input;
        for gate in input.circuit.gates() {
            let constraint = implied_constraint(gate, &input.constraints);
            budget::charge(8 * constraint.as_ref().map_or(0, Vec::len));
            input.constraints.push(constraint);
        }
        Ok(input)
    }

    /// The integer polynomials with the same signs, with variable `v` standing for `order[v]`.
    pub fn in_order(&self, order: &[Name]) -> Result<Vec<Poly>> {
        self.polynomials.iter().map(|polynomial| polynomial.in_order(order)).collect()
    }

    /// The parts of `gate` as a conjunction.
    pub fn conjuncts(&self, gate: GateId) -> Vec<Conjunct> {
        let conjunct = |part: GateId| {
            budget::check();
            let atoms =
                self.circuit.leaves(part, |_| true).into_iter().map(|leaf| &self.circuit.gates()[leaf]);
            let polynomials =
                atoms.filter_map(|gate| if let Gate::Atom(number, _) = gate { Some(*number) } else { None });
            Conjunct { polynomials: polynomials.collect(), constraint: self.constraints[part].clone() }
        };
        self.circuit.leaves(gate, |gate| matches!(gate, Gate::And(_))).into_iter().map(conjunct).collect()
    }

    /// The conjunctions that the items are made of, each formula being split at its disjunctions
    /// if `split`. A polynomial item is a conjunction of one part without a constraint.
    pub fn conjunctions(&self, split: bool) -> Vec<Vec<Conjunct>> {
        let branches = self
            .formulae
            .iter()
            .flat_map(|&root| self.circuit.leaves(root, |gate| split && matches!(gate, Gate::Or(_))));
        let alone = |&number: &usize| vec![Conjunct { polynomials: vec![number], constraint: None }];
        branches.map(|branch| self.conjuncts(branch)).chain(self.free_polynomials.iter().map(alone)).collect()
    }
}

/// An equation is its own constraint, a conjunction has that of a part, and a disjunction has the
/// product of those of all its branches.
fn implied_constraint(gate: &Gate, earlier: &[Option<Vec<usize>>]) -> Option<Vec<usize>> {
    match gate {
        Gate::Atom(polynomial, Relation::Equal) => Some(vec![*polynomial]),
        Gate::Atom(..) | Gate::Constant(_) => None,
        Gate::And(parts) => parts
            .iter()
            .filter_map(|&part| earlier[part].as_ref())
            .min_by_key(|product| product.len())
            .cloned(),
        Gate::Or(branches) => {
            let mut product =
                branches.iter().map(|&branch| earlier[branch].clone()).collect::<Option<Vec<_>>>()?.concat();
            product.sort_unstable();
            product.dedup();
            Some(product)
        }
    }
}
