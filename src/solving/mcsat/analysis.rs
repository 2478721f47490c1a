//! Learning from a conflict, and forgetting what is no longer of use.

use super::{Cause, Clause, Literal, Mcsat, Meaning};

impl Mcsat {
    /// Stores a clause of two literals or more, whose first two are watched.
    pub(super) fn attach(&mut self, literals: Vec<Literal>, learnt: bool) -> u32 {
        let number = self.clauses.len() as u32;
        self.charge(64 + 4 * literals.len());
        self.watches[literals[0].0 as usize].push((number, literals[1]));
        self.watches[literals[1].0 as usize].push((number, literals[0]));
        self.clauses.push(Clause { literals: literals.into(), used: learnt.then_some(self.conflicts) });
        self.learnt += usize::from(learnt);
        number
    }

    pub(super) fn touch(&mut self, clause: u32) {
        self.clauses[clause as usize].used.iter_mut().for_each(|used| *used = self.conflicts);
    }

    /// Marks a literal of the conflict, unless it is marked or settled for good; says whether it did.
    fn mark(&mut self, literal: Literal, marked: &mut Vec<Literal>) -> bool {
        let own = &mut self.propositions[literal.proposition()];
        if own.seen || own.level == 0 {
            return false;
        }
        own.seen = true;
        marked.push(literal);
        self.heap.bump(2 * literal.proposition(), 1.0);
        if let Meaning::Atom(constraint) = own.meaning {
            self.involved.extend(self.point.store[constraint.poly()].variables());
        }
        true
    }

    /// Learns from a false clause and goes back to where that makes a difference. False if the
    /// clause is false for good.
    pub(super) fn learn(&mut self, conflict: Vec<Literal>) -> bool {
        self.conflicts += 1;
        let (mut clause, mut marked) = (Vec::new(), Vec::new());
        for literal in conflict {
            clause.extend(self.mark(literal, &mut marked).then_some(literal));
        }
        // Resolves the latest level until one literal of it is left, or only such as a value has made false.
        let mut top = Vec::new();
        while top.is_empty() {
            let Some(level) = clause.iter().map(|&literal| self.level(literal)).max() else { return false };
            let mut open = clause.extract_if(.., |literal| self.level(*literal) == level).count();
            let mut place = self.trail.len();
            while open > 0 {
                place -= 1;
                let literal = self.trail[place];
                let own = &self.propositions[literal.proposition()];
                if !own.seen || own.level != level {
                    continue;
                }
                open -= 1;
                match own.cause {
                    Cause::Clause(reason) if open + top.len() > 0 => {
                        self.touch(reason);
                        for k in 0..self.clauses[reason as usize].literals.len() {
                            let other = self.clauses[reason as usize].literals[k];
                            if self.mark(other, &mut marked) {
                                if self.level(other) == level { open += 1 } else { clause.push(other) }
                            }
                        }
                    }
                    _ => top.push(!literal),
                }
            }
        }
        let is_implied = |literal: &Literal| {
            let Cause::Clause(reason) = self.propositions[literal.proposition()].cause else { return false };
            let mut others = self.clauses[reason as usize]
                .literals
                .iter()
                .map(|other| &self.propositions[other.proposition()]);
            others.all(|other| other.seen || other.level == 0)
        };
        clause.retain(|literal| !is_implied(literal));
        self.point.store.effort.charge(2.0 + marked.len() as f64 / 6.0);
        marked.iter().for_each(|literal| self.propositions[literal.proposition()].seen = false);
        self.involved.sort_unstable();
        for run in self.involved.chunk_by(|a, b| a == b) {
            self.heap.bump(2 * run[0] + 1, (run.len() as f64).sqrt());
        }
        self.involved.clear();
        self.heap.decay();
        self.backjump(top, clause);
        true
    }

    /// Keeps the clause of `top`, which are of the latest level, and `rest`, and makes it true.
    fn backjump(&mut self, top: Vec<Literal>, mut rest: Vec<Literal>) {
        rest.sort_by_key(|&literal| std::cmp::Reverse(self.level(literal)));
        let (first, is_unit) = (top[0], top.len() == 1);
        let level = if is_unit {
            rest.first().map_or(0, |&literal| self.level(literal))
        } else {
            self.level(first) - 1
        };
        self.backtrack(level as usize);
        let clause = [top, rest].concat();
        let cause = if clause.len() > 1 { Cause::Clause(self.attach(clause, true)) } else { Cause::Decision };
        // Several literals wait for the same real variable. One is chosen, which rules out its last value.
        if is_unit { self.assign(first, cause) } else { self.decide(first) }
    }

    /// The assumptions that make `failed`, the next one, false, and that one. No real has a value.
    pub(super) fn assumptions_against(&mut self, failed: Literal) -> Vec<Literal> {
        let mut core = vec![failed];
        self.propositions[failed.proposition()].seen = self.level(failed) > 0;
        let start = self.levels.first().map_or(self.trail.len(), |level| level.trail);
        for &literal in self.trail[start..].iter().rev() {
            if !self.propositions[literal.proposition()].seen {
                continue;
            }
            match self.propositions[literal.proposition()].cause {
                Cause::Clause(reason) => {
                    for other in &self.clauses[reason as usize].literals {
                        let other = &mut self.propositions[other.proposition()];
                        other.seen = other.level > 0;
                    }
                }
                _ => core.push(literal),
            }
            self.propositions[literal.proposition()].seen = false;
        }
        core
    }

    /// At level 0, if there are many learnt clauses: drops the half that has been idle longest, and
    /// stops evaluating the atoms that no clause has any more.
    pub(super) fn forget(&mut self) {
        if self.learnt < 300 + self.forgotten / 8 {
            return;
        }
        let mut ages: Vec<u64> = self.clauses.iter().filter_map(|clause| clause.used).collect();
        ages.sort_unstable();
        let (limit, before) = (ages[ages.len() / 2], self.clauses.len());
        self.clauses
            .retain(|clause| clause.used.is_none_or(|used| used >= limit || clause.literals.len() == 2));
        self.forgotten += self.learnt;
        self.learnt = (self.learnt / 2).min(self.learnt.saturating_sub(before - self.clauses.len()));
        self.point.store.effort.charge(before as f64 / 10.0);
        self.watches.iter_mut().for_each(Vec::clear);
        let mut needed: Vec<bool> = self.propositions.iter().map(|own| own.given).collect();
        for (clause, number) in self.clauses.iter().zip(0..) {
            self.watches[clause.literals[0].0 as usize].push((number, clause.literals[1]));
            self.watches[clause.literals[1].0 as usize].push((number, clause.literals[0]));
            let learnt = clause.literals.iter().filter(|_| clause.used.is_some());
            learnt.for_each(|literal| needed[literal.proposition()] = true);
        }
        for literal in &self.trail {
            self.propositions[literal.proposition()].cause = Cause::Decision;
            needed[literal.proposition()] = true;
        }
        for atoms in &mut self.polys {
            atoms.propositions.retain(|&mut number| {
                self.propositions[number as usize].attached = needed[number as usize];
                needed[number as usize]
            });
        }
        for unknown in &mut self.unknowns {
            unknown.polys.retain(|&poly| !self.polys[poly as usize].propositions.is_empty());
        }
    }
}
