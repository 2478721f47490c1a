//! Quantifier-free formulae in negation normal form, with equal parts stored once.

use rustc_hash::FxHashMap;

use super::Relation;
use crate::arith::Sign;

/// The number of a gate. A gate's children have lower numbers.
pub type GateId = usize;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Gate {
    Constant(bool),
    /// The number of a polynomial, and how it compares with zero.
    Atom(usize, Relation),
    And(Vec<GateId>),
    Or(Vec<GateId>),
}

#[derive(Clone, Debug, Default)]
pub struct Circuit {
    gates: Vec<Gate>,
    numbers: FxHashMap<Gate, GateId>,
}

impl Circuit {
    pub fn gates(&self) -> &[Gate] {
        &self.gates
    }

    /// Adds a gate, without its constant and repeated children.
    pub fn add(&mut self, mut gate: Gate) -> GateId {
        let neutral = matches!(gate, Gate::And(_));
        if let Gate::And(children) | Gate::Or(children) = &mut gate {
            let mut seen = rustc_hash::FxHashSet::default();
            children.retain(|&child| self.gates[child] != Gate::Constant(neutral) && seen.insert(child));
            match children[..] {
                [] => gate = Gate::Constant(neutral),
                [only] => return only,
                _ if children.iter().any(|&child| matches!(self.gates[child], Gate::Constant(_))) => {
                    gate = Gate::Constant(!neutral);
                }
                _ => {}
            }
        }
        *self.numbers.entry(gate).or_insert_with_key(|gate| {
            self.gates.push(gate.clone());
            self.gates.len() - 1
        })
    }

    /// Sets `values` to the truth of every gate in Kleene's logic, where `None` is "not known".
    pub fn evaluate(&self, sign: impl Fn(usize) -> Option<Sign>, values: &mut Vec<Option<bool>>) {
        values.clear();
        for gate in &self.gates {
            let join = |children: &[GateId], decisive: bool| {
                if children.iter().any(|&child| values[child] == Some(decisive)) {
                    return Some(decisive);
                }
                children.iter().all(|&child| values[child].is_some()).then_some(!decisive)
            };
            values.push(match gate {
                Gate::Constant(value) => Some(*value),
                Gate::Atom(polynomial, relation) => sign(*polynomial).map(|sign| relation.holds(sign)),
                Gate::And(children) => join(children, false),
                Gate::Or(children) => join(children, true),
            });
        }
    }

    /// The gates reached from `root` through those that `descend` accepts, without these; each once,
    /// from left to right.
    pub fn leaves(&self, root: GateId, descend: impl Fn(&Gate) -> bool) -> Vec<GateId> {
        let (mut pending, mut leaves, mut seen) = (vec![root], Vec::new(), rustc_hash::FxHashSet::default());
        while let Some(id) = pending.pop() {
            match &self.gates[id] {
                _ if !seen.insert(id) => {}
                gate @ (Gate::And(children) | Gate::Or(children)) if descend(gate) => {
                    pending.extend(children.iter().rev())
                }
                _ => leaves.push(id),
            }
        }
        leaves
    }
}
