//! Simplification by the equations that hold around a part of a formula.

use rustc_hash::{FxHashMap, FxHashSet};

use super::bits::Bits;
use super::ideal::Ideal;
use super::signs::{self, ANY, NONZERO, Signs, ZERO};
use super::terms::{FALSE, Node, TRUE, Term, Terms, variables_of};
use crate::algebraic::FactorId;
use crate::arith::Poly;
use crate::runtime::race;

/// So many parts of a formula are visited in one pass. The others stay as they are.
const VISITS: usize = 20_000;
/// So many equations inside the conjuncts are tried as consequences of the whole.
const PROBES: usize = 12;
/// The allowance for a Gröbner basis; see [`Ideal::complete`].
const BASIS_STEPS: usize = 300_000;

/// What is known where a part of a formula matters.
#[derive(Clone, Default)]
struct Facts {
    ideal: Ideal,
    signs: FxHashMap<FactorId, Signs>,
}

impl Terms {
    /// Adds an atom to the facts, or (`!holds`) its negation. Gives false if they contradict each other.
    fn learn(&self, facts: &mut Facts, atom: Term, holds: bool) -> bool {
        let Node::Atom(id, signs) = *self.node(atom) else { return true };
        let known = facts.signs.entry(id).or_insert(ANY);
        *known &= if holds { signs } else { ANY ^ signs };
        match *known {
            0 => false,
            ZERO => {
                facts.ideal.add(&self.table[id]);
                let mut nonzero = facts
                    .signs
                    .iter()
                    .filter(|(_, signs)| **signs & ZERO == 0)
                    .map(|(id, _)| &self.table[*id]);
                let used = variables_of(&self.table[id]);
                let vanishes =
                    |poly: &Poly| variables_of(poly).meets(&used) && facts.ideal.normal_form(poly).is_zero();
                !facts.ideal.is_whole() && !nonzero.any(vanishes)
            }
            _ => true,
        }
    }

    /// `term` without the atoms whose truth follows from `facts` and from the atoms beside them.
    fn decided(&mut self, term: Term, facts: &Facts, visits: &mut usize) -> Term {
        *visits += 1;
        race::note(1.0);
        match self.node(term).clone() {
            _ if *visits > VISITS => term,
            Node::Constant(_) => term,
            Node::Atom(id, wanted) => {
                let mut possible = facts.signs.get(&id).copied().unwrap_or(ANY);
                if possible & wanted != 0 && possible & !wanted != 0 {
                    let form = facts.ideal.normal_form(&self.table[id]);
                    possible &= if form.level() == 0 {
                        signs::only(form.leading_sign())
                    } else {
                        signs::possible(&form)
                    };
                }
                if possible & wanted == 0 {
                    FALSE
                } else if possible & !wanted == 0 {
                    TRUE
                } else {
                    term
                }
            }
            Node::Join { all, mut parts } => {
                // Each atom is judged by those before it, so that no two justify each other. Equations come first.
                let rank = |&part: &Term| match *self.node(part) {
                    Node::Atom(id, signs) => {
                        (u8::from(signs != if all { ZERO } else { NONZERO }), self.table[id].len())
                    }
                    _ => (2, 0),
                };
                parts.sort_by_key(rank);
                let (mut facts, mut kept) = (facts.clone(), Vec::new());
                for part in parts {
                    let simpler = self.decided(part, &facts, visits);
                    if simpler == Term::from(!all)
                        || !self.parts(all, simpler).into_iter().all(|own| self.learn(&mut facts, own, all))
                    {
                        return Term::from(!all);
                    }
                    kept.push(simpler);
                }
                self.join(all, kept)
            }
            // A fact about a variable of the block is one about another copy of that variable.
            Node::Block { variables, .. }
                if facts.signs.keys().any(|&id| variables_of(&self.table[id]).meets(&variables)) =>
            {
                term
            }
            Node::Block { exists, variables, body } => {
                let body = self.decided(body, facts, visits);
                self.block(exists, &variables, body)
            }
        }
    }

    fn settled(&mut self, mut term: Term) -> Term {
        for _ in 0..8 {
            race::spend(0);
            let simpler = self.decided(term, &Facts::default(), &mut 0);
            if std::mem::replace(&mut term, simpler) == simpler {
                break;
            }
        }
        term
    }

    /// An equivalent of the conjunction `body` without the atoms that its equations decide. An equation
    /// in one of its clauses becomes a conjunct if its negation leads to a contradiction.
    pub(super) fn modulo_equations(&mut self, body: Term) -> Term {
        let (mut body, mut tried) = (self.settled(body), FxHashSet::default());
        while tried.len() < PROBES && matches!(self.node(body), Node::Join { all: true, .. }) {
            let clauses = self.parts(true, body).into_iter().map(|part| self.parts(false, part));
            let literals =
                clauses.filter(|clause| clause.len() > 1).flatten().flat_map(|case| self.parts(true, case));
            let size = |part: Term| {
                if let Node::Atom(id, ZERO) = *self.node(part) {
                    Some((self.table[id].len(), part))
                } else {
                    None
                }
            };
            let Some((_, equation)) = literals.filter(|part| !tried.contains(part)).filter_map(size).max()
            else {
                break;
            };
            tried.insert(equation);
            let denial = self.not(equation);
            let denied = self.join(true, vec![body, denial]);
            if self.settled(denied) == FALSE {
                let stronger = self.join(true, vec![body, equation]);
                body = self.settled(stronger);
            }
        }
        body
    }

    fn equations(&self, parts: &[Term]) -> Vec<FactorId> {
        parts
            .iter()
            .filter_map(|&part| if let Node::Atom(id, ZERO) = *self.node(part) { Some(id) } else { None })
            .collect()
    }

    /// The conjunction of `parts`, in which each relation is reduced by the simpler equations if that
    /// lowers its degree or shortens it, unless none changes.
    pub(super) fn with_remainders(&mut self, parts: &[Term]) -> Option<Term> {
        let size = |poly: &Poly| (poly.total_degree(), poly.len());
        let mut atoms: Vec<(Term, FactorId, Signs)> = Vec::new();
        let (mut kept, mut ideal, mut changed) = (Vec::new(), Ideal::default(), false);
        for &part in parts {
            match *self.node(part) {
                Node::Atom(id, signs) => atoms.push((part, id, signs)),
                _ => kept.push(part),
            }
        }
        atoms.sort_by_key(|&(_, id, signs)| {
            (signs != ZERO, self.table.degrees(id).each.len(), size(&self.table[id]))
        });
        for (part, id, signs) in atoms {
            let (poly, form) = (&self.table[id], ideal.normal_form(&self.table[id]));
            let is_simpler = size(&form) < size(poly)
                && form.len() <= 2 * poly.len()
                && variables_of(&form).without(self.free(part)).is_empty();
            if signs == ZERO {
                ideal.add(poly);
            }
            kept.push(if is_simpler { self.atom(form, signs) } else { part });
            changed |= is_simpler;
        }
        changed.then(|| self.join(true, kept))
    }

    /// The conjunction of `parts` with what a Gröbner basis of its equations shows, if that is anything:
    /// relations that are decided, or an equation that is linear, has factors, or is free of `variables`.
    pub(super) fn with_consequences(&mut self, variables: &Bits, parts: &[Term]) -> Option<Term> {
        let (equations, mut facts) = (self.equations(parts), Facts::default());
        if equations.len() < 2 || self.bases_left == 0 {
            return None;
        }
        self.bases_left -= 1;
        for id in equations {
            facts.ideal.add(&self.table[id]);
            facts.signs.insert(id, ZERO);
        }
        facts.ideal.complete(BASIS_STEPS);
        if facts.ideal.is_whole() {
            return Some(FALSE);
        }
        let mut kept = Vec::new();
        for &part in parts {
            let is_equation = matches!(self.node(part), Node::Atom(_, ZERO));
            kept.push(if is_equation { part } else { self.decided(part, &facts, &mut 0) });
        }
        for member in facts.ideal.members(self.width).filter(|member| member.len() <= 40).collect::<Vec<_>>()
        {
            let (used, degree) = (variables_of(&member), member.total_degree());
            let equation = self.atom(member, ZERO);
            let has_factors =
                !matches!(self.node(equation), Node::Atom(id, _) if self.table.degrees(*id).total == degree);
            if (degree == 1 || used.len() == 1 || !used.meets(variables) || has_factors)
                && self.derived.insert((variables.clone(), equation))
            {
                kept.push(equation);
            }
        }
        let (before, after) = (self.join(true, parts.to_vec()), self.join(true, kept));
        (before != after).then_some(after)
    }
}
