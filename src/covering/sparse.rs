//! Polynomials in a few of very many variables, each stored once with what has been derived from it.

use std::hash::BuildHasher;
use std::ops::{Index, Range};

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::effort::{Attempt, Effort, Operand, elimination_cost};
use crate::algebraic::FactorId;
use crate::arith::{Interval, MAX_VARIABLES, Poly, Sign};
use crate::error::{Error, ErrorKind};
use crate::runtime::budget;
use crate::simplify::signs::{self, Signs};

/// The number of a real variable.
pub type Variable = usize;

pub type Ids = SmallVec<[FactorId; 8]>;

/// A polynomial in just the variables that occur in it.
pub struct Sparse {
    /// Its variable number `k` is `degrees[k].0`.
    pub poly: Poly,
    /// Each variable with its degree, in ascending order.
    pub degrees: Box<[(Variable, u32)]>,
    pub total: u64,
    /// The signs that it can have, as far as its form shows.
    pub possible: Signs,
    /// An enclosure of each coefficient, and the place of its monomial in `powers`.
    terms: Box<[(Interval, Range<u32>)]>,
    powers: Box<[(u32, u32)]>,
}

impl Sparse {
    pub fn variables(&self) -> impl Iterator<Item = Variable> + Clone {
        self.degrees.iter().map(|pair| pair.0)
    }

    /// The number that `variable` has in [`Self::poly`], if it occurs.
    pub fn place(&self, variable: Variable) -> Option<usize> {
        self.degrees.binary_search_by_key(&variable, |pair| pair.0).ok()
    }

    pub fn degree(&self, variable: Variable) -> u32 {
        self.place(variable).map_or(0, |place| self.degrees[place].1)
    }

    /// For each term, an enclosure of its coefficient, and its variables with their exponents.
    pub fn terms(&self) -> impl Iterator<Item = (Interval, &[(u32, u32)])> {
        self.terms
            .iter()
            .map(|(rough, range)| (*rough, &self.powers[range.start as usize..range.end as usize]))
    }

    fn operand(&self) -> Operand<'_> {
        (&self.poly, self.total, &self.degrees)
    }
}

/// What has been derived from one or two polynomials.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Derived {
    Normal,
    Derivative(Variable),
    Reductum(Variable),
    Eliminant(FactorId, Variable),
    AtRoot(FactorId, Variable),
}

#[derive(Default)]
pub struct Store {
    entries: Vec<Sparse>,
    by_hash: FxHashMap<u64, SmallVec<[FactorId; 1]>>,
    derived: FxHashMap<(FactorId, Derived), FactorId>,
    coefficients: FxHashMap<(FactorId, Variable), Ids>,
    factors: FxHashMap<FactorId, SmallVec<[(FactorId, u32); 2]>>,
    /// About how much memory all this takes.
    pub bytes: usize,
    pub effort: Effort,
}

impl Index<FactorId> for Store {
    type Output = Sparse;
    fn index(&self, id: FactorId) -> &Sparse {
        &self.entries[id.0 as usize]
    }
}

impl Store {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The one identity of `poly`, whose variable `k` is `variables[k]`.
    pub fn intern(&mut self, mut poly: Poly, variables: &[Variable]) -> FactorId {
        let mut used: SmallVec<[(Variable, u32); 8]> =
            variables.iter().copied().zip(poly.degrees()).filter(|pair| pair.1 > 0).collect();
        if used.len() < variables.len() || !used.is_sorted() {
            used.sort_unstable();
            let place = |variable: &Variable| used.partition_point(|pair| pair.0 < *variable);
            poly = poly.rename(used.len(), &variables.iter().map(place).collect::<SmallVec<[usize; 8]>>());
        }
        self.effort.charge(1.0 + (poly.len() * (4 + variables.len())) as f64 / 30.0);
        let bucket = self.by_hash.entry(FxBuildHasher.hash_one((&poly, &used))).or_default();
        let same = |id: &&FactorId| {
            let entry = &self.entries[id.0 as usize];
            *entry.degrees == *used && entry.poly == poly
        };
        if let Some(&known) = bucket.iter().find(same) {
            return known;
        }
        let (mut terms, mut powers) = (Vec::with_capacity(poly.len()), Vec::new());
        for (integer, exponents) in poly.terms() {
            let start = powers.len() as u32;
            let own = used.iter().zip(exponents).filter(|pair| pair.1 > 0);
            powers.extend(own.map(|(variable, exponent)| (variable.0 as u32, exponent)));
            terms.push((Interval::of_integer(integer), start..powers.len() as u32));
        }
        let bytes = 600 + poly.bytes() + size_of_val(&terms[..]) + size_of_val(&powers[..]);
        budget::charge(bytes);
        self.bytes += bytes;
        let id = FactorId(self.entries.len() as u32);
        bucket.push(id);
        let (total, possible) = (poly.total_degree(), signs::possible(&poly));
        let (degrees, terms, powers) = (used[..].into(), terms.into(), powers.into());
        self.entries.push(Sparse { poly, degrees, total, possible, terms, powers });
        id
    }

    fn intern_like(&mut self, poly: Poly, model: FactorId) -> FactorId {
        self.intern(poly, &self[model].variables().collect::<SmallVec<[Variable; 8]>>())
    }

    fn derive(
        &mut self,
        id: FactorId,
        what: Derived,
        compute: impl FnOnce(&mut Self) -> FactorId,
    ) -> FactorId {
        self.derived.get(&(id, what)).copied().unwrap_or_else(|| {
            let result = compute(self);
            self.bytes += 64;
            *self.derived.entry((id, what)).or_insert(result)
        })
    }

    /// The primitive multiple with a positive first term, and the signs that it has where `id` has `signs`.
    pub fn normal(&mut self, id: FactorId, signs: Signs) -> (FactorId, Signs) {
        let negative = self[id].poly.leading_sign() == Sign::Negative;
        let compute = |store: &mut Self| match !negative && store[id].poly.content().is_one() {
            true => id,
            false => store.intern_like(store[id].poly.clone().normalised(), id),
        };
        (self.derive(id, Derived::Normal, compute), if negative { signs::mirrored(signs) } else { signs })
    }

    /// The irreducible factors with their multiplicities. Their product has the sign of the polynomial
    /// times that of its first term.
    pub fn factors(&mut self, id: FactorId) -> SmallVec<[(FactorId, u32); 2]> {
        if let Some(known) = self.factors.get(&id) {
            return known.clone();
        }
        let mut factors = SmallVec::new();
        if self[id].total == 1 {
            factors.push((self.normal(id, 0).0, 1));
        } else {
            self.effort.charge(5.0 + (self[id].poly.len() * (4 + self[id].degrees.len())) as f64 / 3.0);
            for (factor, power) in self[id].poly.factor() {
                let factor = self.intern_like(factor, id);
                self.factors.insert(factor, smallvec::smallvec![(factor, 1)]);
                factors.push((factor, power));
            }
        }
        self.factors.entry(id).or_insert(factors).clone()
    }

    /// The coefficients in `variable`, constant first.
    pub fn coefficients(&mut self, id: FactorId, variable: Variable) -> Ids {
        if let Some(known) = self.coefficients.get(&(id, variable)) {
            return known.clone();
        }
        let all = match self[id].place(variable) {
            None => smallvec::smallvec![id],
            Some(place) => {
                self[id].poly.coefficients(place).into_iter().map(|c| self.intern_like(c, id)).collect()
            }
        };
        self.bytes += 128;
        self.coefficients.entry((id, variable)).or_insert(all).clone()
    }

    /// The partial derivative by a variable that occurs.
    pub fn derivative(&mut self, id: FactorId, variable: Variable) -> FactorId {
        self.derive(id, Derived::Derivative(variable), |store| {
            store.intern_like(store[id].poly.derivative(store[id].place(variable).expect("a variable")), id)
        })
    }

    /// The polynomial without its leading term in a variable that occurs.
    pub fn reductum(&mut self, id: FactorId, variable: Variable) -> FactorId {
        self.derive(id, Derived::Reductum(variable), |store| {
            store.intern_like(store[id].poly.reductum(store[id].place(variable).expect("a variable")), id)
        })
    }

    /// `operation` on two polynomials and the number of `variable`, all in one ring. It costs as a resultant does.
    fn eliminate(
        &mut self,
        ids: [FactorId; 2],
        variable: Variable,
        what: Derived,
        operation: impl FnOnce([Poly; 2], usize) -> Poly,
    ) -> Attempt<FactorId> {
        if let Some(&known) = self.derived.get(&(ids[0], what)) {
            return Ok(known);
        }
        let cost = elimination_cost(ids.map(|id| self[id].operand()), variable);
        self.effort.afford(cost - 25.0)?;
        let mut all: Vec<Variable> = ids.iter().flat_map(|&id| self[id].variables()).collect();
        all.sort_unstable();
        all.dedup();
        if all.len() > MAX_VARIABLES {
            let cause = format!("a polynomial would have more than the limit of {MAX_VARIABLES} variables");
            budget::stop(Error::new(ErrorKind::MemoryLimit, cause));
        }
        let place = |variable: Variable| all.partition_point(|&other| other < variable);
        let polys = ids.map(|id| match self[id].degrees.len() == all.len() {
            true => self[id].poly.clone(),
            false => self[id].poly.rename(all.len(), &self[id].variables().map(place).collect::<Vec<_>>()),
        });
        let result = operation(polys, place(variable));
        Ok(self.derive(ids[0], what, |store| store.intern(result, &all)))
    }

    /// A polynomial with the factors of the resultant, or of the discriminant if the two are the same.
    pub fn eliminant(&mut self, f: FactorId, g: FactorId, variable: Variable) -> Attempt<FactorId> {
        let ids = if f.0 < g.0 { [f, g] } else { [g, f] };
        self.eliminate(ids, variable, Derived::Eliminant(ids[1], variable), |[first, second], place| {
            if f == g { first.self_eliminant(place) } else { first.eliminant(&second, place) }.normalised()
        })
    }

    /// `a^d * g(-b/a)`, where `linear` is `a * variable + b` and `g` has degree `d`.
    pub fn at_root(&mut self, linear: FactorId, g: FactorId, variable: Variable) -> Attempt<FactorId> {
        self.eliminate([linear, g], variable, Derived::AtRoot(g, variable), |[linear, g], place| {
            let (root, scale) = (-&linear.coefficient(place, 0), linear.coefficient(place, 1));
            let mut coefficients = g.coefficients(place);
            let (mut value, mut power) = (coefficients.pop().expect("a coefficient"), scale.clone());
            while let Some(coefficient) = coefficients.pop() {
                value = &(&value * &root) + &(&coefficient * &power);
                if !coefficients.is_empty() {
                    power = &power * &scale;
                }
            }
            value.primitive()
        })
    }
}
