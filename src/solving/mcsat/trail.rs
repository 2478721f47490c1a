//! Giving values, taking them back, and what follows from them.

use super::{Cause, Level, Literal, Mcsat, Meaning};
use crate::algebraic::FactorId;
use crate::arith::Rational;
use crate::covering::effort::Attempt;
use crate::covering::feasible::{Constraint, Feasible, conflicting};
use crate::covering::lemma::lemma;
use crate::covering::real::Real;
use crate::covering::sparse::Variable;
use crate::simplify::signs::{ZERO, only};

impl Mcsat {
    #[inline]
    pub(super) fn value(&self, literal: Literal) -> Option<bool> {
        self.values[literal.0 as usize]
    }

    pub(super) fn level(&self, literal: Literal) -> u32 {
        self.propositions[literal.proposition()].level
    }

    /// What `literal` says, if it is an atom or the negation of one.
    pub(super) fn constraint(&self, literal: Literal) -> Option<Constraint> {
        let Meaning::Atom(constraint) = self.propositions[literal.proposition()].meaning else { return None };
        Some(if literal.is_positive() { constraint } else { constraint.negated() })
    }

    pub(super) fn assign(&mut self, literal: Literal, cause: Cause) {
        self.values[literal.0 as usize] = Some(true);
        self.values[(!literal).0 as usize] = Some(false);
        let own = &mut self.propositions[literal.proposition()];
        (own.level, own.cause, own.phase) = (self.levels.len() as u32, cause, literal.is_positive());
        self.trail.push(literal);
    }

    pub(super) fn open_level(&mut self, is_real: bool) {
        self.levels.push(Level { trail: self.trail.len(), narrowed: self.narrowed.len(), is_real });
    }

    pub(super) fn decide(&mut self, literal: Literal) {
        self.open_level(false);
        self.assign(literal, Cause::Decision);
    }

    /// Gives `variable` one of the values that are left, and evaluates the atoms that this completes.
    pub(super) fn decide_value(&mut self, variable: Variable) {
        let own = &self.unknowns[variable];
        let value = match (own.narrowings.last(), &own.wish) {
            (None, wish) => wish.clone().or_else(|| Some(Rational::from(0).into())),
            (Some((.., left)), Some(wish)) if !self.guide.is_empty() => left.pick_near(wish),
            (Some((.., left)), Some(wish)) if left.contains(wish) => Some(wish.clone()),
            (Some((.., left)), _) => left.pick(),
        };
        self.complete(variable, value.expect("a feasible value"));
    }

    /// Gives `variable` this value, at a new level.
    pub fn complete(&mut self, variable: Variable, value: Real) {
        self.open_level(true);
        self.unknowns[variable].level = self.levels.len() as u32;
        self.point.push(variable, value);
        let polys = std::mem::take(&mut self.unknowns[variable].polys);
        self.point.store.effort.charge(0.5 + polys.len() as f64 / 50.0);
        for &poly in &polys {
            let atoms = &mut self.polys[poly as usize];
            atoms.open -= 1;
            match atoms.open {
                0 => self.evaluate(FactorId(poly), variable),
                1 => self.fresh.extend(atoms.propositions.iter().filter_map(|&number| {
                    Some(Literal::new(number as usize, self.values[2 * number as usize]?))
                })),
                _ => {}
            }
        }
        self.unknowns[variable].polys = polys;
    }

    /// Gives values to the atoms of a polynomial whose `last` variable has one.
    ///
    /// A root in another variable is left alone, here and in [`Self::impose`]. Only lemmas have roots,
    /// so nothing that was asked depends on it.
    pub(super) fn evaluate(&mut self, poly: FactorId, last: Variable) {
        let mut sign = None;
        for place in 0..self.polys[poly.0 as usize].propositions.len() {
            let atom = Literal::new(self.polys[poly.0 as usize].propositions[place] as usize, true);
            let holds = match self.constraint(atom).expect("an atom") {
                _ if self.value(atom).is_some() => continue,
                Constraint::Root { variable, .. } if variable != last => continue,
                Constraint::Sign(_, signs) => {
                    signs == only(*sign.get_or_insert_with(|| self.point.sign(poly)))
                }
                root => self.point.holds(root),
            };
            self.assign(if holds { atom } else { !atom }, Cause::Evaluation);
            self.propositions[atom.proposition()].level = self.unknowns[last].level;
        }
    }

    /// Takes back all levels after the first `level`.
    pub(super) fn backtrack(&mut self, level: usize) {
        let Some(&Level { trail, narrowed, .. }) = self.levels.get(level) else { return };
        self.point.store.effort.charge((self.trail.len() - trail) as f64 / 25.0);
        let mut kept = trail;
        for place in trail..self.trail.len() {
            let literal = self.trail[place];
            // An atom that a lemma has made stands later than its level.
            if self.level(literal) as usize <= level {
                self.trail[kept] = literal;
                kept += 1;
            } else {
                self.values[literal.0 as usize] = None;
                self.values[(!literal).0 as usize] = None;
                if self.propositions[literal.proposition()].check == self.checks {
                    self.heap.insert(2 * literal.proposition());
                }
            }
        }
        self.trail.truncate(kept);
        (self.propagated, self.imposed) = (self.propagated.min(trail), self.imposed.min(trail));
        self.fresh.clear();
        self.narrowed.drain(narrowed..).for_each(|variable| _ = self.unknowns[variable].narrowings.pop());
        for _ in self.levels.drain(level..).filter(|level| level.is_real) {
            let (variable, value) = self.point.pop().expect("a value");
            let own = &mut self.unknowns[variable];
            own.polys.iter().for_each(|&poly| self.polys[poly as usize].open += 1);
            if value.known_rational().is_some() && self.guide.is_empty() {
                own.wish = Some(value);
            }
            self.forced.extend((!own.narrowings.is_empty()).then_some(variable));
            self.heap.insert(2 * variable + 1);
        }
    }

    /// Draws all consequences, and gives a clause that is false if it meets one.
    pub(super) fn propagate(&mut self) -> Attempt<Option<Vec<Literal>>> {
        loop {
            if let Some(clause) = self.propagate_clauses() {
                self.touch(clause);
                return Ok(Some(self.clauses[clause as usize].literals.to_vec()));
            }
            let next = self.fresh.pop().or_else(|| {
                let literal = *self.trail.get(self.imposed)?;
                self.imposed += 1;
                Some(literal)
            });
            let Some(literal) = next else { return Ok(None) };
            if let Some(variable) = self.impose(literal) {
                return self.explain(variable).map(Some);
            }
        }
    }

    /// Unit propagation with two watched literals.
    fn propagate_clauses(&mut self) -> Option<u32> {
        while let Some(&literal) = self.trail.get(self.propagated) {
            self.propagated += 1;
            let (mut watches, mut conflict) =
                (std::mem::take(&mut self.watches[(!literal).0 as usize]), None);
            self.point.store.effort.charge(0.02 + watches.len() as f64 / 80.0);
            watches.retain_mut(|(clause, blocker)| {
                if conflict.is_some() || self.value(*blocker) == Some(true) {
                    return true;
                }
                let (values, literals) = (&self.values, &mut self.clauses[*clause as usize].literals);
                if literals[0] == !literal {
                    literals.swap(0, 1);
                }
                *blocker = literals[0];
                if values[blocker.0 as usize] == Some(true) {
                    return true;
                } else if let Some(other) =
                    (2..literals.len()).find(|&k| values[literals[k].0 as usize] != Some(false))
                {
                    literals.swap(1, other);
                    self.watches[literals[1].0 as usize].push((*clause, *blocker));
                    return false;
                }
                match self.value(*blocker) {
                    None => self.assign(*blocker, Cause::Clause(*clause)),
                    Some(_) => conflict = Some(*clause),
                }
                true
            });
            self.watches[(!literal).0 as usize] = watches;
            if conflict.is_some() {
                return conflict;
            }
        }
        None
    }

    /// Narrows the one variable without a value, if a true literal has just one. Gives it if nothing is left.
    fn impose(&mut self, literal: Literal) -> Option<Variable> {
        let constraint = self.constraint(literal)?;
        if self.polys[constraint.poly().0 as usize].open != 1
            || !self.propositions[literal.proposition()].attached
        {
            return None;
        }
        let main = self.point.last_variable(constraint.poly())?;
        if matches!(constraint, Constraint::Root { variable, .. } if variable != main) {
            return None;
        }
        self.point.store.effort.charge(0.4);
        let set = self.point.feasible(constraint, main);
        if set.is_all() {
            return None;
        }
        let narrowings = &mut self.unknowns[main].narrowings;
        let left = narrowings.last().map_or_else(|| set.clone(), |last| last.2.intersect(&set));
        let empty = left.is_empty();
        self.forced.extend(left.is_finite().then_some(main));
        narrowings.push((literal, set, left));
        self.narrowed.push(main);
        empty.then_some(main)
    }

    /// A clause that always holds, and is false now because no value is left for `main`.
    fn explain(&mut self, main: Variable) -> Attempt<Vec<Literal>> {
        let mut all: Vec<_> = self.unknowns[main].narrowings.iter().collect();
        all.sort_by_cached_key(|&&(literal, ..)| {
            let constraint = self.constraint(literal).expect("an atom");
            let poly = &self.point.store[constraint.poly()];
            let is_equation = matches!(constraint, Constraint::Sign(_, ZERO));
            (
                matches!(constraint, Constraint::Root { .. }),
                poly.degree(main),
                poly.total,
                !is_equation,
                poly.degrees.len(),
            )
        });
        let core = conflicting(&all.iter().map(|entry| &entry.1).collect::<Vec<&Feasible>>());
        let mut clause: Vec<Literal> = core.into_iter().map(|place| !all[place].0).collect();
        self.point.store.effort.charge(3.0 + all.len() as f64 / 2.0);
        let constraints: Vec<_> = clause.iter().filter_map(|&literal| self.constraint(!literal)).collect();
        self.favour(main, 1.0);
        for condition in lemma(&mut self.point, &constraints, main)? {
            let literal = self.literal(condition);
            assert_eq!(self.value(literal), Some(true), "a condition of a lemma holds at the point");
            clause.push(!literal);
        }
        Ok(clause)
    }
}
