//! Literals for constraints and gates.

use super::{Atoms, Cause, Literal, Mcsat, Meaning, Proposition};
use crate::covering::feasible::Constraint;
use crate::simplify::signs::{ANY, NEGATIVE, POSITIVE, ZERO};

impl Mcsat {
    pub(super) fn proposition(&mut self, meaning: Meaning) -> Literal {
        self.charge(200);
        let (level, phase, check, attached, given, seen) = Default::default();
        self.propositions.push(Proposition {
            meaning,
            level,
            cause: Cause::Decision,
            phase,
            check,
            attached,
            given,
            seen,
        });
        self.values.extend([None; 2]);
        self.watches.extend([Vec::new(), Vec::new()]);
        Literal::new(self.propositions.len() - 1, true)
    }

    /// The literal that says `constraint`. It has a value if all its variables have.
    pub(super) fn literal(&mut self, constraint: Constraint) -> Literal {
        let (atom, positive) = match constraint {
            Constraint::Root { negated, .. } => {
                (if negated { constraint.negated() } else { constraint }, !negated)
            }
            Constraint::Sign(poly, signs) => {
                let possible = self.point.store[poly].possible;
                if possible & signs == 0 || possible & !signs == 0 {
                    return Literal::new(0, possible & signs != 0);
                }
                let (poly, signs) = self.point.store.normal(poly, signs);
                let single = signs.count_ones() == 1;
                (Constraint::Sign(poly, if single { signs } else { ANY ^ signs }), single)
            }
        };
        let number = self.atoms.get(&atom).copied().unwrap_or_else(|| {
            let number = self.proposition(Meaning::Atom(atom)).proposition();
            *self.atoms.entry(atom).or_insert(number)
        });
        let poly = atom.poly();
        if !std::mem::replace(&mut self.propositions[number].attached, true) {
            self.polys.resize(self.point.store.len(), Atoms::default());
            let (atoms, own) = (&mut self.polys[poly.0 as usize], &self.point.store[poly]);
            if atoms.propositions.is_empty() {
                atoms.open =
                    own.variables().filter(|&variable| self.point.value(variable).is_none()).count() as u32;
                own.variables().for_each(|variable| self.unknowns[variable].polys.push(poly.0));
            }
            atoms.propositions.push(number as u32);
            if atoms.open == 0 {
                self.evaluate(poly, self.point.last_variable(poly).expect("a variable"));
            }
        }
        Literal::new(number, positive)
    }

    /// Adds a clause that defines something, at level 0.
    fn define(&mut self, mut literals: Vec<Literal>) {
        if literals.iter().any(|&literal| self.value(literal) == Some(true)) {
            return;
        }
        literals.retain(|&literal| self.value(literal).is_none());
        match literals[..] {
            // Only if the constraints that hold for good are infeasible, which the search then finds.
            [] => {}
            [only] => self.assign(only, Cause::Decision),
            _ => _ = self.attach(literals, false),
        }
    }

    /// The literal for a constraint of the input.
    pub fn atom(&mut self, constraint: Constraint) -> Literal {
        self.backtrack(0);
        let literal = self.literal(constraint);
        if let Some(Constraint::Sign(poly, _)) = self.constraint(literal)
            && !std::mem::replace(&mut self.propositions[literal.proposition()].given, true)
        {
            let own = Literal::new(literal.proposition(), true);
            let known =
                [NEGATIVE, ZERO, POSITIVE].map(|sign| self.atoms.get(&Constraint::Sign(poly, sign)).copied());
            let known = known.into_iter().flatten().filter(|&number| self.propositions[number].given);
            let signs: Vec<Literal> = known.map(|number| Literal::new(number, true)).collect();
            // A polynomial has exactly one sign.
            signs.iter().filter(|&&other| other != own).for_each(|&other| self.define(vec![!own, !other]));
            if signs.len() == 3 {
                self.define(signs);
            }
            for (variable, degree) in self.point.store[poly].degrees.clone() {
                self.favour(variable, f64::from(degree) / 1e3);
            }
        }
        literal
    }

    /// The conjunction (`all`) or the disjunction.
    pub fn join(&mut self, all: bool, mut parts: Vec<Literal>) -> Literal {
        if !all {
            return !self.join(true, parts.into_iter().map(|part| !part).collect());
        }
        parts.retain(|&part| part != Literal::TRUE);
        parts.sort_unstable();
        parts.dedup();
        match parts[..] {
            [] => Literal::TRUE,
            [only] => only,
            _ if parts[0] == !Literal::TRUE || parts.windows(2).any(|pair| pair[0] == !pair[1]) => {
                !Literal::TRUE
            }
            _ => self.gate(true, &parts, |own| {
                let each = parts.iter().map(|&part| vec![!own, part]);
                each.chain([parts.iter().map(|&part| !part).chain([own]).collect()]).collect()
            }),
        }
    }

    pub fn iff(&mut self, a: Literal, b: Literal) -> Literal {
        if a.proposition() == b.proposition() {
            return Literal::new(0, a == b);
        }
        self.gate(false, &[a, b], |own| {
            vec![vec![!own, !a, b], vec![!own, a, !b], vec![own, a, b], vec![own, !a, !b]]
        })
    }

    fn gate(
        &mut self,
        is_and: bool,
        parts: &[Literal],
        clauses: impl FnOnce(Literal) -> Vec<Vec<Literal>>,
    ) -> Literal {
        let key = (is_and, Box::from(parts));
        self.gates.get(&key).copied().unwrap_or_else(|| {
            self.backtrack(0);
            let own = self.proposition(Meaning::Gate { is_and, parts: parts.into() });
            clauses(own).into_iter().for_each(|clause| self.define(clause));
            *self.gates.entry(key).or_insert(own)
        })
    }
}
