//! What can be done about existential quantifiers without any decomposition: moving them inward,
//! and substituting from linear equations.

use rustc_hash::FxHashMap;

use super::bits::Bits;
use super::bounds;
use super::signs::{self, ANY, NEGATIVE, NONZERO, POSITIVE, Signs, ZERO};
use super::terms::{FALSE, Node, TRUE, Term, Terms};
use crate::algebraic::FactorId;
use crate::arith::{Poly, Sign};
use crate::runtime::budget;

/// A substitution is left to the search if a power of the solution could take more bytes.
const LARGEST_POWER: f64 = 200_000.0;

/// A thorough plan compares so many substitutions, and opens so many blocks inside each other.
const LOOK_AHEAD: usize = 16;
const DEEPEST: usize = 300;

/// How to decide whether some values of a block of variables satisfy a formula.
#[derive(Clone, Debug)]
pub enum Plan {
    /// They do if they satisfy one of these.
    Any(Vec<Term>),
    /// They do if they satisfy each of these, of which no two share a variable of the block.
    All(Vec<Term>),
    /// `equation` is linear in `variable`. Where its coefficient is not zero the formula is
    /// `regular`, which is free of the variable; elsewhere it is `degenerate`.
    Solved { variable: usize, equation: FactorId, regular: Term, degenerate: Term },
    /// Only a search can tell.
    Search(Term),
}

/// `variable = numerator / denominator`.
struct Quotient {
    variable: usize,
    numerator: Poly,
    denominator: Poly,
}

impl Terms {
    /// `body` under quantifiers, which are moved as far inward as they go.
    pub fn quantify(&mut self, exists: bool, variables: &Bits, body: Term) -> Term {
        if !exists {
            let negation = self.not(body);
            let counterexample = self.quantify(true, variables, negation);
            return self.not(counterexample);
        }
        let key = (variables.and(self.free(body)), body);
        if key.0.is_empty() {
            return body;
        } else if let Some(&known) = self.quantified.get(&key) {
            return known;
        }
        let Some((variables, plan)) = self.enter(&key.0, body) else { return self.block(true, &key.0, body) };
        let mut each = |all, parts: Vec<Term>| {
            let parts = parts.into_iter().map(|part| self.quantify(true, &variables, part)).collect();
            self.join(all, parts)
        };
        let term = match plan {
            Plan::Any(cases) => each(false, cases),
            Plan::All(parts) => each(true, parts),
            Plan::Solved { regular, degenerate, .. } => each(false, vec![regular, degenerate]),
            Plan::Search(body) => {
                match self.is_thorough.then(|| self.by_square(&variables, body)).flatten() {
                    Some(cases) => self.quantify(true, &variables, cases),
                    None => {
                        let block = self.block(true, &variables, body);
                        *self.quantified.entry((variables.and(self.free(body)), body)).or_insert(block)
                    }
                }
            }
        };
        self.leave();
        self.quantified.insert(key, term);
        term
    }

    /// `body` under quantifiers, as it is.
    pub(super) fn block(&mut self, exists: bool, variables: &Bits, body: Term) -> Term {
        let variables = variables.and(self.free(body));
        if variables.is_empty() { body } else { self.add(Node::Block { exists, variables, body }) }
    }

    /// `body` under quantifiers, which are simplified now unless that is to be done from the outside in.
    pub(super) fn bind(&mut self, exists: bool, variables: &Bits, body: Term) -> Term {
        if self.is_thorough {
            self.block(exists, variables, body)
        } else {
            self.quantify(exists, variables, body)
        }
    }

    /// The [`Self::plan`] for a block, which is open until [`Self::leave`]. Two ways of rewriting may undo
    /// each other, so there is none for a block that is open already, or far down in thorough plans.
    pub fn enter(&mut self, variables: &Bits, body: Term) -> Option<(Bits, Plan)> {
        if self.is_thorough && (self.open.len() > DEEPEST || self.open.contains(&body)) {
            return None;
        }
        let plan = self.plan(variables, body);
        self.open.push(body);
        Some(plan)
    }

    pub fn leave(&mut self) {
        self.open.pop();
    }

    /// The next step for `exists variables: body`, and the block with those that have joined it.
    fn plan(&mut self, variables: &Bits, body: Term) -> (Bits, Plan) {
        let key = (variables.clone(), body);
        if let Some(known) = self.plans.get(&key) {
            return known.clone();
        }
        let (mut variables, mut known) = (variables.clone(), body);
        crate::runtime::race::spend(10);
        let mut body = self.absorb_blocks(&mut variables, body);
        while self.is_thorough && std::mem::replace(&mut known, body) != body {
            body = self.absorb_blocks(&mut variables, body);
        }
        let body = self.propagate(body);
        let plan = if let Node::Join { all: false, parts } = self.node(body) {
            Plan::Any(parts.clone())
        } else if self.is_thorough {
            self.thorough_plan(&variables, body, &self.parts(true, body)).unwrap_or(Plan::Search(body))
        } else {
            let parts = self.parts(true, body);
            self.solve_linear(&variables, body, &parts, &parts)
                .or_else(|| self.separate(&variables, &parts))
                .or_else(|| self.refute_by_bounds(&parts))
                .or_else(|| self.split_equation(&variables, &parts))
                .unwrap_or(Plan::Search(body))
        };
        self.plans.entry(key).or_insert((variables, plan)).clone()
    }

    /// Lets the existential conjuncts of `body` join the block, where no variable is captured.
    fn absorb_blocks(&mut self, variables: &mut Bits, body: Term) -> Term {
        if self.bound(body).is_empty() {
            return body;
        }
        let mut parts = self.parts(true, body);
        for place in 0..parts.len() {
            let Node::Block { exists: true, variables: inner, body } = self.node(parts[place]) else {
                continue;
            };
            let uses = |part: Term| self.bound(part).meets(inner) || self.free(part).meets(inner);
            let clash = parts.iter().enumerate().any(|(other, &part)| other != place && uses(part));
            if !clash && self.free(parts[place]).meets(variables) {
                *variables = variables.or(inner);
                parts[place] = *body;
            }
        }
        self.join(true, parts)
    }

    /// Simplifies the conjuncts of `body` by those that give the sign of an irreducible polynomial.
    fn propagate(&mut self, mut body: Term) -> Term {
        for _ in 0..8 {
            let (mut known, mut facts, mut others) = (FxHashMap::default(), Vec::new(), Vec::new());
            for part in self.parts(true, body) {
                match *self.node(part) {
                    Node::Atom(id, signs) if self.table.is_irreducible(id) => {
                        known.insert(id, signs);
                        facts.push(part);
                    }
                    _ => others.push(part),
                }
            }
            if known.is_empty() {
                break;
            }
            let mut done = FxHashMap::default();
            facts.extend(others.into_iter().map(|part| self.assume(part, &known, &mut done)));
            let simpler = self.join(true, facts);
            if std::mem::replace(&mut body, simpler) == simpler {
                break;
            }
        }
        body
    }

    fn assume(
        &mut self,
        term: Term,
        known: &FxHashMap<FactorId, Signs>,
        done: &mut FxHashMap<Term, Term>,
    ) -> Term {
        if let Some(&result) = done.get(&term) {
            return result;
        }
        let result = match self.node(term).clone() {
            Node::Atom(id, mut signs) => match known.get(&id).copied().unwrap_or(ANY) {
                given if given & signs == 0 => FALSE,
                given if given & !signs == 0 => TRUE,
                _ => {
                    let mut open = Vec::new();
                    for &(factor, power) in self.table.factors(id) {
                        match known.get(&factor) {
                            Some(&ZERO) => return Term::from(signs & ZERO != 0),
                            Some(&NEGATIVE) => signs = signs::mirrored(signs),
                            Some(&POSITIVE) => {}
                            _ => open.push((factor, power)),
                        }
                    }
                    self.product(&open, signs)
                }
            },
            Node::Join { all, parts } => {
                let parts = parts.into_iter().map(|part| self.assume(part, known, done)).collect();
                self.join(all, parts)
            }
            Node::Constant(_) | Node::Block { .. } => term,
        };
        done.insert(term, result);
        result
    }

    /// No case at all, if bounds on the variables rule out the atoms among the conjuncts.
    pub(super) fn refute_by_bounds(&self, parts: &[Term]) -> Option<Plan> {
        let atom = |&part: &Term| match *self.node(part) {
            Node::Atom(id, signs) => Some((&self.table[id], signs)),
            _ => None,
        };
        let atoms: Vec<_> = parts.iter().filter_map(atom).collect();
        (atoms.len() > 1 && bounds::refute(self.width, &atoms)).then_some(Plan::Any(Vec::new()))
    }

    /// Groups the conjuncts that are linked by variables of the block, if there are several groups.
    pub(super) fn separate(&mut self, variables: &Bits, parts: &[Term]) -> Option<Plan> {
        let groups = self.linked(Some(variables), parts);
        (groups.len() > 1)
            .then(|| Plan::All(groups.into_iter().map(|group| self.join(true, group)).collect()))
    }

    /// The finest groups of `parts` of which no two share a free variable, or one of `variables`
    /// if those are given. Groups with fewer variables come first.
    pub fn linked(&self, variables: Option<&Bits>, parts: &[Term]) -> Vec<Vec<Term>> {
        let mut groups: Vec<(Bits, Vec<Term>)> = Vec::new();
        for &part in parts {
            budget::check();
            let used = variables.map_or_else(|| self.free(part).clone(), |block| self.free(part).and(block));
            let mut own = (used.clone(), vec![part]);
            for (linked, mut members) in groups.extract_if(.., |(linked, _)| linked.meets(&used)) {
                members.append(&mut own.1);
                own = (own.0.or(&linked), members);
            }
            groups.push(own);
        }
        groups.sort_by_key(|(linked, _)| linked.len());
        groups.into_iter().map(|(_, members)| members).collect()
    }

    /// The variables of the block in which `term`, if it is an equation, is linear.
    fn linear_in(&self, variables: &Bits, term: Term) -> Vec<(FactorId, usize)> {
        let Node::Atom(id, ZERO) = *self.node(term) else { return Vec::new() };
        let linear = self
            .table
            .degrees(id)
            .each
            .iter()
            .filter(|&&(variable, degree)| degree == 1 && variables.contains(variable));
        linear.map(|&(variable, _)| (id, variable)).collect()
    }

    /// How many conjuncts of `body` are equations with a factor that is linear in none of its `variables`.
    fn unsolvable(&self, variables: &Bits, body: Term) -> usize {
        let is_equation = |&case: &Term| matches!(self.node(case), Node::Atom(_, ZERO));
        let resists =
            |&case: &Term| self.free(case).meets(variables) && self.linear_in(variables, case).is_empty();
        let clauses = self.parts(true, body).into_iter().map(|part| self.parts(false, part));
        clauses.filter(|cases| cases.iter().all(is_equation) && cases.iter().any(resists)).count()
    }

    /// Distinguishes the few factors of an equation, if that gives something to substitute.
    pub(super) fn split_equation(&mut self, variables: &Bits, parts: &[Term]) -> Option<Plan> {
        let worthwhile = |&part: &Term| {
            let cases = self.parts(false, part);
            (2..=self.splits_left.min(4)).contains(&cases.len())
                && cases.iter().all(|&case| matches!(self.node(case), Node::Atom(_, ZERO)))
                && cases.iter().any(|&case| {
                    self.is_thorough && self.free(case).meets(variables)
                        || !self.linear_in(variables, case).is_empty()
                })
        };
        let place = parts.iter().position(worthwhile)?;
        let cases = self.parts(false, parts[place]);
        self.splits_left -= cases.len();
        let with = |case| self.join(true, [&parts[..place], &[case], &parts[place + 1..]].concat());
        Some(Plan::Any(cases.into_iter().map(with).collect()))
    }

    /// Solves the simplest equation `among` the conjuncts `parts` that is linear in a variable of the block.
    pub(super) fn solve_linear(
        &mut self,
        variables: &Bits,
        body: Term,
        parts: &[Term],
        among: &[Term],
    ) -> Option<Plan> {
        let candidates: Vec<_> = among.iter().flat_map(|&part| self.linear_in(variables, part)).collect();
        if candidates.is_empty() {
            return None;
        }
        let mut highest = vec![0; self.width];
        for id in self.polynomials(body) {
            for &(variable, degree) in &self.table.degrees(id).each {
                highest[variable] = degree.max(highest[variable]);
            }
        }
        let rated = candidates.into_iter().filter_map(|(id, variable)| {
            let (poly, degrees) = (&self.table[id], self.table.degrees(id));
            let coefficient =
                if degrees.total == 1 { 0 } else { poly.coefficient(variable, 1).total_degree() };
            let allowed = (coefficient == 0 || self.splits_left > 0)
                && !degrees.each.iter().any(|&(other, _)| self.bound(body).contains(other))
                && (highest[variable] == 1 || poly.power_bytes(highest[variable]) < LARGEST_POWER);
            let growth = (degrees.total - 1) * u64::from(highest[variable]);
            allowed.then(|| ((coefficient, growth, poly.len(), highest[variable]), id, variable))
        });
        let mut rated: Vec<_> = rated.collect();
        rated.sort_by_key(|&(rating, _, variable)| (rating, !variable));
        // A thorough plan tries the substitutions that can make the formula grow, and takes the one that does so least.
        let tried = if self.is_thorough && rated.first()?.0.0 > 0 { LOOK_AHEAD } else { 1 };
        let plans = rated.into_iter().take(tried).map(|(_, equation, variable)| {
            let [regular, degenerate] = self.solved(body, parts, equation, variable);
            let simpler = if tried > 1 { self.propagate(regular) } else { TRUE };
            let size = |id: FactorId| self.table[id].len() as u64 * self.table.degrees(id).total.pow(2);
            let stuck = if self.keeps_linear { self.unsolvable(variables, simpler) } else { 0 };
            let length: u64 = self.polynomials(simpler).into_iter().map(size).sum();
            (stuck, length, Plan::Solved { variable, equation, regular, degenerate })
        });
        let plans: Vec<_> = plans.collect();
        let (_, length, plan) = plans.iter().min_by_key(|(stuck, length, _)| (*stuck, *length))?.clone();
        self.took_longer |= plans.iter().any(|(_, other, _)| *other < length);
        self.splits_left = self
            .splits_left
            .saturating_sub(usize::from(!matches!(plan, Plan::Solved { degenerate: FALSE, .. })));
        Some(plan)
    }

    /// The regular and the degenerate case of [`Plan::Solved`].
    fn solved(&mut self, body: Term, parts: &[Term], equation: FactorId, variable: usize) -> [Term; 2] {
        let [rest, coefficient] = [0, 1].map(|power| self.table[equation].coefficient(variable, power));
        let (numerator, denominator) = match coefficient.leading_sign() {
            Sign::Negative => (rest.clone(), -&coefficient),
            _ => (-&rest, coefficient.clone()),
        };
        let quotient = Quotient { variable, numerator, denominator };
        let regular = vec![
            self.atom(coefficient.clone(), NONZERO),
            self.substitute(body, &quotient, &mut FxHashMap::default()),
        ];
        let mut degenerate = vec![self.atom(coefficient, ZERO)];
        if degenerate[0] != FALSE {
            degenerate.push(self.atom(rest, ZERO));
            degenerate.extend(parts.iter().filter(|&&part| *self.node(part) != Node::Atom(equation, ZERO)));
        }
        let degenerate = self.join(true, degenerate);
        let degenerate = self.propagate(degenerate);
        [self.join(true, regular), degenerate]
    }

    /// A formula that is equivalent to `term` at `quotient`, wherever its denominator is not zero.
    fn substitute(&mut self, term: Term, quotient: &Quotient, done: &mut FxHashMap<Term, Term>) -> Term {
        let Quotient { variable, numerator, denominator } = quotient;
        if !self.free(term).contains(*variable) {
            return term;
        } else if let Some(&result) = done.get(&term) {
            return result;
        }
        let result = match self.node(term).clone() {
            Node::Constant(_) => term,
            Node::Atom(id, signs) => {
                // Horner's rule gives the value times `denominator^degree`.
                let mut coefficients = self.table[id].coefficients(*variable);
                let mut value = coefficients.pop().expect("a leading coefficient");
                let mut scale = Poly::constant(self.width, &1.into());
                for coefficient in coefficients.iter().rev() {
                    scale = &scale * denominator;
                    value = &(&value * numerator) + &(coefficient * &scale);
                }
                if coefficients.len() % 2 == 1 && signs != signs::mirrored(signs) {
                    value = &value * denominator;
                }
                self.atom(value, signs)
            }
            Node::Join { all, parts } => {
                let parts = parts.into_iter().map(|part| self.substitute(part, quotient, done)).collect();
                self.join(all, parts)
            }
            Node::Block { exists, variables, body } => {
                let body = self.substitute(body, quotient, done);
                self.bind(exists, &variables, body)
            }
        };
        done.insert(term, result);
        result
    }

    /// `term` with zero for `variable`.
    pub(super) fn at_zero(&mut self, term: Term, variable: usize) -> Term {
        let (numerator, denominator) = (Poly::zero(self.width), Poly::constant(self.width, &1.into()));
        self.substitute(term, &Quotient { variable, numerator, denominator }, &mut FxHashMap::default())
    }
}
