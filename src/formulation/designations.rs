//! The ways to designate constraints, and to split conjunctions into clauses.
//!
//! Each keeps every formula's truth constant. On a cell, a clause has a constraint that is not
//! zero, which makes its conjunction false, or else all its polynomials keep their signs.

use crate::error::{Error, Result};
use crate::formula::{Clause, Conjunct, Gate, GateId, Input};
use crate::options::{Invariance, Options, Wanted};

/// For each conjunction, the number of one of its ways, from 0.
pub(super) type Choice = Vec<u64>;

/// A conjunction is multiplied out only if that gives at most this many.
const MOST_TERMS: usize = 16;

/// A conjunction, with the parts that can be designated.
#[derive(Clone)]
pub(super) struct Conjunction {
    parts: Vec<Conjunct>,
    /// Explicit equations first, each kind in the order written.
    equations: Vec<usize>,
}

fn binomial(n: usize, k: usize) -> u64 {
    let step =
        |product: u64, i: usize| u64::try_from(u128::from(product) * (n - i) as u128 / (i as u128 + 1)).ok();
    if k > n { 0 } else { (0..k.min(n - k)).try_fold(1, step).unwrap_or(u64::MAX) }
}

impl Conjunction {
    fn new(parts: Vec<Conjunct>) -> Self {
        let mut equations: Vec<usize> = (0..parts.len()).filter(|&p| parts[p].constraint.is_some()).collect();
        equations.sort_by_key(|&part| parts[part].polynomials.len() > 1);
        Self { parts, equations }
    }

    /// The ways to give each other part to one of `clauses` designated equations.
    fn assignments(&self, clauses: usize) -> u64 {
        (clauses as u64).saturating_pow((self.parts.len() - clauses) as u32)
    }

    fn ways_with(&self, clauses: usize) -> u64 {
        binomial(self.equations.len(), clauses).saturating_mul(self.assignments(clauses))
    }

    /// How many ways there are, up to the largest `u64`. Those of one clause come first.
    pub fn ways(&self, split: bool) -> u64 {
        let most = if split { self.equations.len() } else { 1 };
        (1..=most.min(self.equations.len()))
            .try_fold(0_u64, |sum, clauses| sum.checked_add(self.ways_with(clauses)))
            .map_or(u64::MAX, |sum| sum.max(1))
    }

    /// The clauses of the way with this number.
    pub fn clauses(&self, mut way: u64) -> Vec<Clause> {
        if self.equations.is_empty() {
            return vec![Clause::new(&self.parts, None)];
        }
        let mut count = 1;
        while way >= self.ways_with(count) {
            way -= self.ways_with(count);
            count += 1;
        }
        let (mut subset, mut assignment) = (way / self.assignments(count), way % self.assignments(count));
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for (place, &equation) in self.equations.iter().enumerate() {
            let Some(missing) = (count - groups.len()).checked_sub(1) else { break };
            match subset.checked_sub(binomial(self.equations.len() - place - 1, missing)) {
                Some(rest) => subset = rest,
                None => groups.push(vec![equation]),
            }
        }
        for part in 0..self.parts.len() {
            if groups.iter().all(|group| group[0] != part) {
                groups[(assignment % count as u64) as usize].push(part);
                assignment /= count as u64;
            }
        }
        let clause = |group: &Vec<usize>| {
            Clause::new(group.iter().map(|&part| &self.parts[part]), Some(&self.parts[group[0]]))
        };
        groups.iter().map(clause).collect()
    }
}

/// The designations and splittings that the options allow.
#[derive(Clone)]
pub(super) struct Designations {
    /// Empty if the invariance is not a reduced one.
    pub conjunctions: Vec<Conjunction>,
    /// `None` is `auto`.
    pub invariance: Option<Invariance>,
    /// The one that the user named.
    pub given: Option<Choice>,
    pub split: bool,
}

impl Designations {
    /// `multiply_out` lets `auto` look for equations inside the disjunctions of a conjunction.
    pub fn allowed(input: &Input, options: &Options, multiply_out: bool) -> Result<Self> {
        let invariance = options.invariance;
        let named = options.designate_first || !options.designate.is_empty();
        let whole = invariance == Some(Invariance::Ec) || options.cells == Wanted::Constraint;
        let lists = match invariance {
            Some(invariance) if !invariance.is_reduced() => Vec::new(),
            None if multiply_out && !named && !whole => multiplied_out(input),
            _ => input.conjunctions(true),
        };
        let mut conjunctions: Vec<Conjunction> = lists.into_iter().map(Conjunction::new).collect();
        let constrained = conjunctions.iter().filter(|one| !one.equations.is_empty()).count();
        let one_formula = input.formulae.len() == 1 && input.free_polynomials.is_empty();
        if invariance == Some(Invariance::Ec) && !(one_formula && constrained == conjunctions.len()) {
            return Err(Error::invalid(
                "invariance `ec` needs one formula with an equational constraint; use `tti` or `sign`",
            ));
        }
        if invariance.is_none() && constrained == 0 {
            conjunctions.clear();
        }
        let mut all = Self { conjunctions, invariance, given: None, split: !whole && !options.no_split };
        if !options.designate.is_empty() {
            all.given = Some(all.checked(&options.designate)?);
        } else if named {
            all.given = Some(all.first());
        }
        Ok(all)
    }

    /// The choice that the option `designate` lists, with numbers from 1.
    fn checked(&self, numbers: &[u64]) -> Result<Choice> {
        if numbers.len() != self.conjunctions.len() {
            return Err(Error::invalid(format!(
                "`designate` takes one number for each conjunction to designate in: {} here, not {}",
                self.conjunctions.len(),
                numbers.len()
            )));
        }
        let check = |(&number, conjunction): (&u64, &Conjunction)| match conjunction.ways(self.split) {
            ways if number <= ways => Ok(number - 1),
            ways => {
                Err(Error::invalid(format!("`designate` names way {number} of a conjunction with {ways}")))
            }
        };
        numbers.iter().zip(&self.conjunctions).map(check).collect()
    }

    /// Each conjunction's first equation, unless the user named others.
    pub fn first(&self) -> Choice {
        self.given.clone().unwrap_or_else(|| vec![0; self.conjunctions.len()])
    }

    /// How many there are, up to the largest `u64`.
    pub fn count(&self) -> u64 {
        let open = self.conjunctions.iter().filter(|_| self.given.is_none());
        open.map(|conjunction| conjunction.ways(self.split)).fold(1, u64::saturating_mul)
    }

    /// Every choice, lexicographically.
    pub fn all(&self) -> impl Iterator<Item = Choice> {
        let ways: Vec<u64> = self.conjunctions.iter().map(|one| one.ways(self.split)).collect();
        std::iter::successors(Some(self.first()), move |choice| {
            let place =
                (0..ways.len()).rfind(|&place| self.given.is_none() && choice[place] + 1 < ways[place])?;
            let mut next = choice.clone();
            next[place] += 1;
            next[place + 1..].fill(0);
            Some(next)
        })
    }

    /// The clauses of a choice. The empty choice is that of sign-invariance.
    pub fn clauses(&self, choice: &[u64]) -> Vec<Clause> {
        let clauses: Vec<Clause> =
            self.conjunctions.iter().zip(choice).flat_map(|(one, &way)| one.clauses(way)).collect();
        if self.invariance != Some(Invariance::Ec) {
            return clauses;
        }
        // The implicit constraint of a disjunction is the product of one from each branch.
        let union = |of: fn(&Clause) -> &Vec<usize>| {
            let mut all: Vec<usize> = clauses.iter().flat_map(of).copied().collect();
            all.sort_unstable();
            all.dedup();
            all
        };
        vec![Clause { constraint: union(|c| &c.constraint), polynomials: union(|c| &c.polynomials) }]
    }

    /// The invariance that `clauses` give.
    pub fn invariance_of(&self, clauses: &[Clause]) -> Invariance {
        self.invariance.unwrap_or(match clauses {
            [] => Invariance::Sign,
            [_] => Invariance::Ec,
            _ => Invariance::Tti,
        })
    }
}

/// As [`Input::conjunctions`], but a conjunction without an equation of its own is multiplied out
/// where that shows some. Kleene's logic is distributive, so the truth of the terms gives the formula's.
fn multiplied_out(input: &Input) -> Vec<Vec<Conjunct>> {
    let circuit = &input.circuit;
    let is_equation = |part: &Conjunct| part.constraint.is_some() && part.polynomials.len() == 1;
    let branches = |gate| circuit.leaves(gate, |gate| matches!(gate, Gate::Or(_)));
    let factors = |gate| circuit.leaves(gate, |gate| matches!(gate, Gate::And(_)));
    let has_equation = |gate: GateId| input.conjuncts(gate).iter().any(is_equation);
    let mut all = Vec::new();
    for branch in input.formulae.iter().flat_map(|&root| branches(root)) {
        let parts = factors(branch);
        let promising = |&part: &GateId| {
            let cases = branches(part);
            cases.len() <= MOST_TERMS && cases.into_iter().any(has_equation)
        };
        match (!has_equation(branch)).then(|| parts.iter().position(promising)).flatten() {
            None => all.push(input.conjuncts(branch)),
            Some(place) => all.extend(branches(parts[place]).into_iter().map(|case| {
                let rest = parts.iter().filter(|&&part| part != parts[place]);
                std::iter::once(&case).chain(rest).flat_map(|&gate| input.conjuncts(gate)).collect()
            })),
        }
    }
    let alone = |&number: &usize| vec![Conjunct { polynomials: vec![number], constraint: None }];
    all.extend(input.free_polynomials.iter().map(alone));
    all
}
