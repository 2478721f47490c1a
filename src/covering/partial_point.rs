//! Values for some of many variables, and the exact signs and roots of polynomials there.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::real::{Real, Specialised};
use super::sparse::{Sparse, Store, Variable};
use crate::algebraic::{FactorId, Stack, Table};
use crate::arith::{Enclosure, Integer, Interval, Rational, Sign};
use crate::runtime::budget;

/// A polynomial on the line of its one variable without a value.
pub struct Fibre {
    /// The distinct real roots, in order.
    pub roots: SmallVec<[Real; 2]>,
    /// The sign before each root, and after the last.
    pub signs: SmallVec<[Sign; 4]>,
}

type Arguments = SmallVec<[Real; 4]>;

#[derive(Default)]
pub struct PartialPoint {
    pub store: Store,
    /// The value of each variable, and its place in `order`.
    values: Vec<Option<(Real, usize)>>,
    rough: Vec<Interval>,
    order: Vec<Variable>,
    /// The last result of exact work on a polynomial, with the values that it was for.
    signs: FxHashMap<FactorId, (Arguments, Sign)>,
    fibres: FxHashMap<(FactorId, Variable), (Arguments, Arc<Fibre>)>,
}

impl PartialPoint {
    pub fn value(&self, variable: Variable) -> Option<&Real> {
        Some(&self.values.get(variable)?.as_ref()?.0)
    }

    /// How many variables got their values before this one; the greatest number if it has none.
    pub fn rank(&self, variable: Variable) -> usize {
        self.values.get(variable).and_then(Option::as_ref).map_or(usize::MAX, |pair| pair.1)
    }

    /// The variables with values, in the order in which they got them.
    pub fn order(&self) -> &[Variable] {
        &self.order
    }

    /// The variable of a polynomial that was, or will be, the last to get a value.
    pub fn last_variable(&self, id: FactorId) -> Option<Variable> {
        self.store[id].variables().max_by_key(|&variable| self.rank(variable))
    }

    pub fn push(&mut self, variable: Variable, mut value: Real) {
        if value.known_rational().is_none() {
            self.store.effort.charge(20.0 + 3.0 * value.degree().powi(2));
            value = value.number().as_rational().cloned().map_or(value, Real::from);
        }
        if variable >= self.values.len() {
            self.values.resize(variable + 1, None);
            self.rough.resize(variable + 1, Interval::WHOLE);
        }
        self.rough[variable] = value.rough();
        self.values[variable] = Some((value, self.order.len()));
        self.order.push(variable);
    }

    /// Takes back the latest value.
    pub fn pop(&mut self) -> Option<(Variable, Real)> {
        let variable = self.order.pop()?;
        Some((variable, self.values[variable].take()?.0))
    }

    fn arguments(&self, id: FactorId, main: Option<Variable>) -> impl Iterator<Item = &Real> {
        let others = self.store[id].variables().filter(move |&variable| Some(variable) != main);
        others.map(|variable| self.value(variable).expect("a variable with a value"))
    }

    fn are_arguments(&self, known: &Arguments, id: FactorId, main: Option<Variable>) -> bool {
        self.arguments(id, main).zip(known).all(|(now, then)| now.is(then))
    }

    /// Enclosures of the coefficients in `main`, constant first; without `main`, of the value.
    fn enclose(&self, poly: &Sparse, main: Option<Variable>, out: &mut [Interval]) {
        for (mut product, powers) in poly.terms() {
            let mut place = 0;
            for &(variable, exponent) in powers {
                match (Some(variable as usize) == main, exponent) {
                    (true, _) => place = exponent as usize,
                    (_, 1) => product = product.mul(&self.rough[variable as usize]),
                    _ => product = product.mul(&self.rough[variable as usize].pow(exponent)),
                }
            }
            out[place] = out[place].add(&product);
        }
    }

    /// The constant and the linear coefficient in `main`, if there are no others and all values are rational.
    fn exactly(&self, poly: &Sparse, main: Option<Variable>) -> Option<[Rational; 2]> {
        if poly.total > 8 || poly.poly.len() > 64 {
            return None;
        }
        let mut sums = [Rational::from(0), Rational::from(0)];
        'terms: for (integer, (_, powers)) in poly.poly.integers().iter().zip(poly.terms()) {
            let (mut product, mut place) = (Rational::from(integer.clone()), 0);
            for &(variable, exponent) in powers {
                if Some(variable as usize) == main {
                    place = exponent as usize;
                    continue;
                }
                let value = self.value(variable as usize)?.known_rational()?;
                if value.numerator().is_zero() {
                    continue 'terms;
                }
                (0..exponent).for_each(|_| product = &product * value);
            }
            let sum = sums.get_mut(place)?;
            *sum = &*sum + &product;
        }
        Some(sums)
    }

    /// A positive multiple with the rational values put in, and with `main` as the last variable.
    fn specialised(&mut self, id: FactorId, main: Option<Variable>) -> Specialised {
        budget::check();
        let poly = &self.store[id];
        let value = |variable| self.value(variable).filter(|_| Some(variable) != main);
        let rationals: Vec<_> = poly.variables().map(|variable| value(variable)?.known_rational()).collect();
        let narrow = poly.poly.substitute(&rationals);
        let (mut places, mut below) = (vec![0; rationals.len()], Vec::new());
        for ((place, variable), degree) in poly.variables().enumerate().zip(narrow.degrees()) {
            if let Some(real) = value(variable).filter(|_| degree > 0) {
                places[place] = below.len();
                below.push(real.clone());
            }
        }
        main.and_then(|main| poly.place(main)).into_iter().for_each(|place| places[place] = below.len());
        let degree: f64 = below.iter().map(Real::degree).product();
        let size = poly.poly.len() as f64 * (1.0 + narrow.bits() as f64 / 200.0);
        self.store.effort.charge(6.0 + size / 2.0 + if below.is_empty() { 0.0 } else { 15.0 * degree });
        Specialised { poly: narrow.rename(below.len() + 1, &places), below }
    }

    /// The sign of a polynomial whose variables all have values.
    pub fn sign(&mut self, id: FactorId) -> Sign {
        let (poly, mut value) = (&self.store[id], [Interval::default()]);
        let cost = poly.poly.len() as f64 / 50.0;
        self.enclose(poly, None, &mut value);
        let known = value[0].sign().or_else(|| Some(self.exactly(poly, None)?[0].sign())).or_else(|| {
            self.signs.get(&id).filter(|known| self.are_arguments(&known.0, id, None)).map(|known| known.1)
        });
        self.store.effort.charge(if value[0].sign().is_some() { cost } else { 5.0 * cost });
        known.unwrap_or_else(|| {
            let own = self.specialised(id, None);
            let sign = own.point(&Table::default()).sign_of(&own.poly);
            self.signs.insert(id, (self.arguments(id, None).cloned().collect(), sign));
            sign
        })
    }

    /// The polynomial as one in `main`. Its other variables have values.
    pub fn fibre(&mut self, id: FactorId, main: Variable) -> Arc<Fibre> {
        if let Some((arguments, fibre)) = self.fibres.get(&(id, main))
            && self.are_arguments(arguments, id, Some(main))
        {
            return Arc::clone(fibre);
        }
        let fibre = Arc::new(self.new_fibre(id, main));
        let arguments = self.arguments(id, Some(main)).cloned().collect();
        if self.fibres.insert((id, main), (arguments, Arc::clone(&fibre))).is_none() {
            self.store.bytes += 400;
        }
        fibre
    }

    fn new_fibre(&mut self, id: FactorId, main: Variable) -> Fibre {
        self.store.effort.charge(0.5 + self.store[id].poly.len() as f64 / 8.0);
        if let Some([constant, slope]) = self.exactly(&self.store[id], Some(main)) {
            return match slope.sign() {
                Sign::Zero => Fibre { roots: smallvec![], signs: smallvec![constant.sign()] },
                sign => {
                    Fibre { roots: smallvec![(-&(&constant / &slope)).into()], signs: smallvec![-sign, sign] }
                }
            };
        }
        let own = Arc::new(self.specialised(id, Some(main)));
        let (table, level) = (Table::default(), own.below.len());
        let point = own.point(&table);
        if own.poly.level() <= level {
            return Fibre { roots: smallvec![], signs: smallvec![point.sign_of(&own.poly)] };
        } else if level == 0 && own.poly.degree(0) == 1 {
            let [constant, slope] = [0, 1].map(|power| own.poly.coefficient(0, power).as_constant());
            let (constant, slope): (Integer, Integer) = constant.zip(slope).expect("constants");
            let root = Rational::new(&-&constant, &slope).into();
            return Fibre { roots: smallvec![root], signs: smallvec![-slope.sign(), slope.sign()] };
        }
        self.store.effort.charge(f64::from(own.poly.degree(level)).powi(2) / 4.0);
        let mut stack = Stack::default();
        stack.build(&point, &[table.intern(own.poly.clone())]);
        let mut fibre = Fibre { roots: smallvec![], signs: smallvec![stack.first_sign(0)] };
        for root in 1..=stack.len() / 2 {
            fibre.roots.push(Real::root(&own, root, stack.point(&point, 2 * root - 1, None).rough()[level]));
            fibre.signs.push(stack.sign_after(&point, 0, root, 2 * root));
        }
        fibre
    }

    /// Whether a polynomial vanishes identically once the variables up to `rank` have their values.
    fn nullified(&mut self, id: FactorId, rank: usize) -> bool {
        match self.last_variable(id).filter(|&last| self.rank(last) > rank) {
            None => self.sign(id) == Sign::Zero,
            Some(last) => {
                self.store.coefficients(id, last).into_iter().all(|part| self.nullified(part, rank))
            }
        }
    }

    /// A polynomial that is, over this point, a constant multiple of Lazard's evaluation of `id` with
    /// `main` left over: by each variable in turn, the first derivative that its value does not nullify.
    pub fn lazard_residue(&mut self, mut id: FactorId, main: Variable) -> FactorId {
        let mut variables: Vec<_> = self.store[id].variables().filter(|&other| other != main).collect();
        variables.sort_by_key(|&variable| self.rank(variable));
        for variable in variables {
            while self.nullified(id, self.rank(variable)) {
                id = self.store.derivative(id, variable);
            }
        }
        id
    }
}
