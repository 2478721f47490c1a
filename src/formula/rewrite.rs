//! A relation between terms as a formula of polynomial relations.
//!
//! Kernels are removed from a relation one by one, outermost first, by virtual substitution
//! (Weispfenning). Where no rule applies, or the formula would grow too much, a kernel stays as a
//! hidden variable, bound at the relation together with its definition.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Relation::{self, Equal, Greater, GreaterEqual, Less, LessEqual, NotEqual};
use super::kernel::{Function, HiddenNames, Kernel, Kernels, Value};
use super::{Formula, Kind, Name, Polynomial, Quantifier, Term};
use crate::arith::Sign;
use crate::error::{Error, Result};
use crate::runtime::budget;

/// A polynomial, and how it compares with zero.
type Comparison = (Polynomial, Relation);

/// Substitution may make this many relations, and `RELATIONS_PER_ARGUMENT` more for each argument
/// of a kernel. So a rewriting is linear in the size of the term.
const RELATIONS: f64 = 40.0;
const RELATIONS_PER_ARGUMENT: f64 = 6.0;
/// Substitution may make a polynomial of this many bytes, or `GROWTH` times the largest one given.
const BYTES: f64 = 200_000.0;
const GROWTH: f64 = 100.0;
/// Each radical that is substituted multiplies the degree, so only so many are in one relation.
const RADICALS: usize = 2;

/// Why an attempt at rewriting ended.
enum Obstacle {
    /// No rule removes the kernel with this number.
    Kernel(usize),
    TooLarge,
    Failure(Error),
}

impl From<Error> for Obstacle {
    fn from(error: Error) -> Self {
        Self::Failure(error)
    }
}

type Attempt<T> = std::result::Result<T, Obstacle>;

/// The formula that holds where `term` is defined and stands in `relation` to zero.
pub fn relation(term: &Term, relation: Relation) -> Result<Formula> {
    let (kernels, value) = Kernels::of(term)?;
    let arguments = || kernels.all.iter().flat_map(|kernel| &kernel.arguments);
    let largest = arguments().chain([&value]).map(|value| value.polynomial.numerator().bytes()).max();
    let mut hidden = vec![false; kernels.all.len()];
    loop {
        let mut rewriter = Rewriter {
            kernels: &kernels,
            hidden: &hidden,
            names: kernels.names.clone(),
            relations_left: RELATIONS + RELATIONS_PER_ARGUMENT * arguments().count() as f64,
            most_bytes: BYTES.max(GROWTH * largest.unwrap_or(0) as f64),
            radicals: 0,
            domains: FxHashMap::default(),
        };
        if !hidden.contains(&false) {
            (rewriter.relations_left, rewriter.most_bytes) = (f64::INFINITY, f64::INFINITY);
        }
        match rewriter.whole(&value, relation) {
            Ok(formula) => return Ok(formula),
            Err(Obstacle::Kernel(number)) => hidden[number] = true,
            Err(Obstacle::Failure(error)) if !hidden.contains(&false) => return Err(error),
            Err(_) => {
                // Quotients come last, since clearing a denominator copies nothing.
                let quotient = |number: usize| kernels.all[number].function == Function::Reciprocal;
                let last = (0..hidden.len()).all(|number| hidden[number] || quotient(number));
                (0..hidden.len()).for_each(|number| hidden[number] |= last || !quotient(number));
            }
        }
    }
}

/// A conjunction (`all`) or a disjunction, without its constant parts.
fn join(all: bool, parts: impl IntoIterator<Item = Formula>) -> Attempt<Formula> {
    let mut kept = Vec::new();
    for part in parts {
        match part.kind() {
            Kind::Constant(value) if *value == all => {}
            Kind::Constant(_) => return Ok(part),
            _ => kept.push(part),
        }
    }
    Ok(if all { Formula::and(kept) } else { Formula::or(kept) }?)
}

fn and(parts: impl IntoIterator<Item = Formula>) -> Attempt<Formula> {
    join(true, parts)
}

fn or(parts: impl IntoIterator<Item = Formula>) -> Attempt<Formula> {
    join(false, parts)
}

fn not(formula: Formula) -> Attempt<Formula> {
    Ok(match formula.kind() {
        Kind::Constant(value) => Formula::constant(!value),
        Kind::Atom(polynomial, relation) => Formula::atom(polynomial.clone(), relation.negated()),
        _ => formula.not()?,
    })
}

fn exists(variable: &Name, body: Formula) -> Attempt<Formula> {
    if matches!(body.kind(), Kind::Constant(_)) {
        return Ok(body);
    }
    Ok(Formula::quantified(Quantifier::Exists, vec![Arc::clone(variable)], body)?)
}

fn is_zero(polynomial: &Polynomial) -> bool {
    polynomial.numerator().is_zero()
}

fn polynomials(values: &[Value]) -> Vec<Polynomial> {
    values.iter().map(|value| value.polynomial.clone()).collect()
}

/// The truth of `polynomial relation 0`, if its form shows it to be the same everywhere.
fn plain_truth(polynomial: &Polynomial, relation: Relation) -> Option<bool> {
    let poly = polynomial.numerator();
    let truth = relation.holds(poly.leading_sign());
    let at_zeros = poly.is_plainly_definite() || relation.holds(Sign::Zero) == truth;
    (poly.is_plainly_semidefinite() && at_zeros).then_some(truth)
}

/// One attempt, with a fixed set of hidden kernels.
struct Rewriter<'a> {
    kernels: &'a Kernels,
    hidden: &'a [bool],
    names: HiddenNames,
    relations_left: f64,
    most_bytes: f64,
    /// How many radicals were substituted on the way to the present relation.
    radicals: usize,
    domains: FxHashMap<usize, Formula>,
}

impl Rewriter<'_> {
    fn whole(&mut self, value: &Value, relation: Relation) -> Attempt<Formula> {
        let all = &self.kernels.all;
        // The kernels that must be defined, whichever cases of a piecewise term hold.
        let mut certain: Vec<bool> = (0..all.len()).map(|number| value.needs.contains(&number)).collect();
        for (number, kernel) in all.iter().enumerate().rev() {
            if certain[number] && !matches!(kernel.function, Function::Piecewise(_)) {
                kernel
                    .arguments
                    .iter()
                    .flat_map(|value| &value.needs)
                    .for_each(|&inner| certain[inner] = true);
            }
        }
        let (mut parts, mut variables) = (Vec::new(), Vec::new());
        for (number, kernel) in all.iter().enumerate() {
            if self.hidden[number] {
                variables.push(Arc::clone(&kernel.name));
                let definition = self.definition(kernel)?;
                parts.push(if certain[number] {
                    definition
                } else {
                    or([not(self.domain(number)?)?, definition])?
                });
            }
            // The definition of an indexed root says already that it exists.
            if certain[number] && !(self.hidden[number] && matches!(kernel.function, Function::Root(_))) {
                parts.push(self.guard(kernel)?);
            }
        }
        parts.push(self.sign(&value.polynomial, relation)?);
        let body = and(parts)?;
        if matches!(body.kind(), Kind::Constant(_)) {
            return Ok(body);
        }
        Ok(Formula::quantified(Quantifier::Exists, variables, body)?)
    }

    /// Where a value is defined.
    fn defined(&mut self, value: &Value) -> Attempt<Formula> {
        and(value.needs.iter().map(|&number| self.domain(number)).collect::<Attempt<Vec<_>>>()?)
    }

    /// Where a kernel is defined.
    fn domain(&mut self, number: usize) -> Attempt<Formula> {
        if let Some(known) = self.domains.get(&number) {
            return Ok(known.clone());
        }
        let (kernel, mut parts) = (&self.kernels.all[number], Vec::new());
        if !matches!(kernel.function, Function::Piecewise(_)) {
            parts = kernel.arguments.iter().map(|value| self.defined(value)).collect::<Attempt<_>>()?;
        }
        parts.push(self.guard(kernel)?);
        Ok(self.domains.entry(number).or_insert(and(parts)?).clone())
    }

    /// Where a kernel is defined, given that the arguments which it always needs are.
    fn guard(&mut self, kernel: &Kernel) -> Attempt<Formula> {
        let first = &kernel.arguments[0].polynomial;
        match kernel.function {
            Function::Reciprocal => self.sign(first, NotEqual),
            Function::Radical { signed: false, .. } => self.sign(first, GreaterEqual),
            Function::Piecewise(conditions) => self.by_cases(conditions, kernel, Self::defined),
            Function::Root(index) => {
                let leading = kernel.arguments.last().and_then(|value| value.polynomial.as_constant());
                if index == 1 && kernel.arguments.len().is_multiple_of(2) && leading.is_some() {
                    // A polynomial of odd degree has a real root.
                    return Ok(Formula::constant(true));
                }
                and([self.not_nullified(kernel)?, self.roots(kernel, index, &|_| Ok(None))?])
            }
            _ => Ok(Formula::constant(true)),
        }
    }

    /// What makes a kernel's variable equal to the kernel, where that is defined.
    fn definition(&mut self, kernel: &Kernel) -> Attempt<Formula> {
        let (own, arguments) =
            (Polynomial::variable(Arc::clone(&kernel.name)), polynomials(&kernel.arguments));
        let constant = |value: i64| Polynomial::constant(&value.into());
        match kernel.function {
            Function::Reciprocal => self.sign(&own.times(&arguments[0])?.minus(&constant(1))?, Equal),
            Function::Radical { order, signed } => {
                let equation = self.sign(&own.pow(order)?.minus(&arguments[0])?, Equal)?;
                if signed { Ok(equation) } else { and([equation, self.sign(&own, GreaterEqual)?]) }
            }
            Function::Max => {
                let gaps =
                    arguments.iter().map(|argument| argument.minus(&own)).collect::<Result<Vec<_>>>()?;
                self.greatest(&gaps, Equal)
            }
            Function::Signum => {
                self.by_sign(&arguments[0], |this, value| this.sign(&own.minus(value)?, Equal))
            }
            Function::Piecewise(conditions) => self
                .by_cases(conditions, kernel, |this, value| this.sign(&own.minus(&value.polynomial)?, Equal)),
            Function::Root(index) => {
                let below = |root: &Polynomial| Ok(Some((root.minus(&own)?, Less)));
                let mut parts = vec![
                    self.not_nullified(kernel)?,
                    self.sign(&Polynomial::horner(&arguments, &own)?, Equal)?,
                    self.roots(kernel, index - 1, &below)?,
                ];
                if index + 1 < arguments.len() {
                    parts.push(not(self.roots(kernel, index, &below)?)?);
                }
                and(parts)
            }
            Function::Number => and([
                self.sign(&Polynomial::horner(&arguments[2..], &own)?, Equal)?,
                self.sign(&own.minus(&arguments[0])?, Greater)?,
                self.sign(&own.minus(&arguments[1])?, Less)?,
            ]),
        }
    }

    fn require_small(&self, bytes: f64) -> Attempt<()> {
        if bytes <= self.most_bytes { Ok(()) } else { Err(Obstacle::TooLarge) }
    }

    fn power(&self, base: &Polynomial, exponent: u32) -> Attempt<Polynomial> {
        self.require_small(base.numerator().power_bytes(exponent))?;
        Ok(base.pow(exponent)?)
    }

    /// The value at `point` of the polynomial with these coefficients.
    fn at(&self, coefficients: &[Polynomial], point: &Polynomial) -> Attempt<Polynomial> {
        self.require_small(point.numerator().power_bytes(coefficients.len().saturating_sub(1) as u32))?;
        Ok(Polynomial::horner(coefficients, point)?)
    }

    /// `polynomial relation 0` without kernels but the hidden ones. It is right wherever the
    /// polynomial's kernels are defined.
    fn sign(&mut self, polynomial: &Polynomial, relation: Relation) -> Attempt<Formula> {
        budget::check();
        self.require_small(polynomial.numerator().bytes() as f64)?;
        let numbers = polynomial.variables().filter_map(|name| self.kernels.numbers.get(name));
        let outermost = numbers.copied().filter(|&number| !self.hidden[number]).max();
        let truth = plain_truth(polynomial, relation);
        let Some(number) = outermost.filter(|_| truth.is_none()) else {
            self.relations_left -= 1.0;
            if self.relations_left < 0.0 {
                return Err(Obstacle::TooLarge);
            }
            budget::charge(polynomial.numerator().bytes());
            return Ok(truth.map_or_else(|| Formula::atom(polynomial.trimmed(), relation), Formula::constant));
        };
        let kernel = &self.kernels.all[number];
        let (mut coefficients, first) =
            (polynomial.coefficients_in(&kernel.name)?, &kernel.arguments[0].polynomial);
        let slope = coefficients[1].as_constant().filter(|_| coefficients.len() == 2);
        // From here on, a polynomial that is linear in the kernel rises with it.
        if slope.as_ref().is_some_and(|slope| slope.sign() == Sign::Negative) {
            return self.sign(&polynomial.negated(), relation.mirrored());
        }
        match kernel.function {
            Function::Reciprocal => {
                // The polynomial times a power of the divisor, which is even where its sign matters.
                let one_sign = plain_truth(first, GreaterEqual) == Some(true);
                if coefficients.len() % 2 == 0 && relation != relation.mirrored() && !one_sign {
                    coefficients.push(Polynomial::constant(&0.into()));
                }
                coefficients.reverse();
                self.sign(&self.at(&coefficients, first)?, relation)
            }
            Function::Radical { order, .. } => self.radical(number, order, &coefficients, relation),
            Function::Max => {
                let at = |value: &Value| self.at(&coefficients, &value.polynomial);
                let cases = kernel.arguments.iter().map(at).collect::<Attempt<Vec<_>>>()?;
                if slope.is_some() {
                    self.greatest(&cases, relation)
                } else if cases.iter().all(|case| case.key() == cases[0].key()) {
                    self.sign(&cases[0], relation)
                } else {
                    self.by_greatest(&polynomials(&kernel.arguments), &cases, relation)
                }
            }
            Function::Signum => {
                self.by_sign(first, |this, value| this.sign(&this.at(&coefficients, value)?, relation))
            }
            Function::Piecewise(conditions) => self.by_cases(conditions, kernel, |this, value| {
                this.sign(&this.at(&coefficients, &value.polynomial)?, relation)
            }),
            Function::Root(index) if slope.is_some() => self.rising(relation, |this, below| {
                // Root number k is below a value just when k roots are.
                this.roots(kernel, index, &|root| Ok(Some((Polynomial::horner(&coefficients, root)?, below))))
            }),
            Function::Number if slope.is_some() => {
                let bound = coefficients[0].negated().over(&coefficients[1])?;
                self.beside_number(&polynomials(&kernel.arguments), &bound, relation.mirrored())
            }
            Function::Root(_) | Function::Number => Err(Obstacle::Kernel(number)),
        }
    }

    /// Any relation, from formulae for `<` and `<=`.
    fn rising(
        &mut self,
        relation: Relation,
        mut below: impl FnMut(&mut Self, Relation) -> Attempt<Formula>,
    ) -> Attempt<Formula> {
        match relation {
            Less | LessEqual => below(self, relation),
            Greater | GreaterEqual => not(below(self, relation.negated())?),
            Equal => and([below(self, LessEqual)?, not(below(self, Less)?)?]),
            NotEqual => or([below(self, Less)?, not(below(self, LessEqual)?)?]),
        }
    }

    fn each(&mut self, polynomials: &[Polynomial], relation: Relation) -> Attempt<Vec<Formula>> {
        polynomials.iter().map(|polynomial| self.sign(polynomial, relation)).collect()
    }

    /// `max(values) relation 0`.
    fn greatest(&mut self, values: &[Polynomial], relation: Relation) -> Attempt<Formula> {
        match relation {
            Less | LessEqual => and(self.each(values, relation)?),
            Greater | GreaterEqual => or(self.each(values, relation)?),
            Equal => and([self.greatest(values, LessEqual)?, or(self.each(values, Equal)?)?]),
            NotEqual => not(self.greatest(values, Equal)?),
        }
    }

    /// `case relation 0`, for the case of the greatest value.
    fn by_greatest(
        &mut self,
        values: &[Polynomial],
        cases: &[Polynomial],
        relation: Relation,
    ) -> Attempt<Formula> {
        let mut branches = Vec::new();
        for (value, case) in values.iter().zip(cases) {
            let gaps = values.iter().map(|other| value.minus(other)).collect::<Result<Vec<_>>>()?;
            branches.push(and([and(self.each(&gaps, GreaterEqual)?)?, self.sign(case, relation)?])?);
        }
        or(branches)
    }

    /// What `case` gives for the sign of `argument`, as the constant -1, 0 or 1.
    fn by_sign(
        &mut self,
        argument: &Polynomial,
        mut case: impl FnMut(&mut Self, &Polynomial) -> Attempt<Formula>,
    ) -> Attempt<Formula> {
        let mut branches = Vec::new();
        for (value, relation) in [(-1, Less), (0, Equal), (1, Greater)] {
            let holds = case(self, &Polynomial::constant(&value.into()))?;
            if !matches!(holds.kind(), Kind::Constant(false)) {
                branches.push(and([self.sign(argument, relation)?, holds])?);
            }
        }
        or(branches)
    }

    /// What `case` gives for the value that a piecewise kernel takes.
    fn by_cases(
        &mut self,
        conditions: usize,
        kernel: &Kernel,
        mut case: impl FnMut(&mut Self, &Value) -> Attempt<Formula>,
    ) -> Attempt<Formula> {
        let mut rest = case(self, kernel.arguments.last().expect("a value"))?;
        for (condition, value) in self.kernels.conditions[conditions].iter().zip(&kernel.arguments).rev() {
            let (own, otherwise) = (case(self, value)?, not(condition.clone())?);
            rest = match (own.kind(), rest.kind()) {
                (Kind::Constant(true), _) => or([condition.clone(), rest])?,
                (_, Kind::Constant(true)) => or([otherwise, own])?,
                _ => or([and([condition.clone(), own])?, and([otherwise, rest])?])?,
            };
        }
        Ok(rest)
    }

    /// The relation for a polynomial in a radical r, if `r^order = radicand` reduces it to `a + b*r^j`.
    fn radical(
        &mut self,
        number: usize,
        order: u32,
        coefficients: &[Polynomial],
        relation: Relation,
    ) -> Attempt<Formula> {
        let (radicand, step) = (&self.kernels.all[number].arguments[0].polynomial, order as usize);
        let reduced = |power| {
            self.at(&coefficients.iter().skip(power).step_by(step).cloned().collect::<Vec<_>>(), radicand)
        };
        let reduced = (0..step.min(coefficients.len())).map(reduced).collect::<Attempt<Vec<_>>>()?;
        let (a, mut others) = (&reduced[0], reduced.iter().zip(0..).skip(1).filter(|(b, _)| !is_zero(b)));
        let Some((b, power)) = others.next() else { return self.sign(a, relation) };
        if others.next().is_some() {
            return Err(Obstacle::Kernel(number));
        } else if is_zero(a) && order.is_multiple_of(2) {
            // The radical has the sign of the radicand.
            return self.sign(&b.times(radicand)?, relation);
        } else if self.radicals == RADICALS {
            return Err(Obstacle::TooLarge);
        }
        let (left, right) =
            (self.power(a, order)?, self.power(b, order)?.times(&self.power(radicand, power)?)?);
        self.radicals += 1;
        let formula = if order % 2 == 1 {
            // An odd power keeps the order of numbers.
            self.sign(&Polynomial::sum(&[left, right])?, relation)?
        } else {
            self.even_radical(a, b, &left.minus(&right)?, relation)?
        };
        self.radicals -= 1;
        Ok(formula)
    }

    /// `a + b*r relation 0`, where r is not negative and `excess` has the sign of `|a| - |b*r|`.
    fn even_radical(
        &mut self,
        a: &Polynomial,
        b: &Polynomial,
        excess: &Polynomial,
        relation: Relation,
    ) -> Attempt<Formula> {
        match relation {
            Equal => and([self.sign(excess, Equal)?, self.sign(&a.times(b)?, LessEqual)?]),
            Less | Greater => {
                let (a_does, b_does) = (self.sign(a, relation)?, self.sign(b, relation)?);
                match b_does.kind() {
                    Kind::Constant(true) => or([a_does, self.sign(excess, Less)?]),
                    Kind::Constant(false) => and([a_does, self.sign(excess, Greater)?]),
                    _ => or([
                        and([a_does.clone(), self.sign(excess, Greater)?])?,
                        and([b_does, or([a_does, self.sign(excess, Less)?])?])?,
                    ]),
                }
            }
            _ => not(self.even_radical(a, b, excess, relation.negated())?),
        }
    }

    /// `value relation number`. Between the ends of the isolating interval, the sign of the minimal
    /// polynomial tells on which side of its simple root a value is.
    fn beside_number(
        &mut self,
        number: &[Polynomial],
        value: &Polynomial,
        relation: Relation,
    ) -> Attempt<Formula> {
        let (lower, upper, minimal) = (&number[0], &number[1], &number[2..]);
        let rises = Polynomial::horner(minimal, upper)?.numerator().leading_sign() == Sign::Positive;
        let inside =
            self.sign(&self.at(minimal, value)?, if rises { relation } else { relation.mirrored() })?;
        let [below, above] = [(lower, LessEqual), (upper, GreaterEqual)];
        let mut formula = inside;
        for ((end, beyond), side) in [(below, Sign::Negative), (above, Sign::Positive)] {
            let beyond = self.sign(&value.minus(end)?, beyond)?;
            formula =
                if relation.holds(side) { or([beyond, formula])? } else { and([not(beyond)?, formula])? };
        }
        Ok(formula)
    }

    fn not_nullified(&mut self, root: &Kernel) -> Attempt<Formula> {
        or(self.each(&polynomials(&root.arguments), NotEqual)?)
    }

    /// Whether the polynomial of an indexed root has `count` distinct real roots, the greatest of
    /// which satisfies the relation that `condition` gives for it, if any.
    fn roots(
        &mut self,
        kernel: &Kernel,
        count: usize,
        condition: &dyn Fn(&Polynomial) -> Result<Option<Comparison>>,
    ) -> Attempt<Formula> {
        let (coefficients, mut formula) = (polynomials(&kernel.arguments), Formula::constant(true));
        let mut name = self.names.fresh();
        for place in 1..=count {
            let (root, next) = (Polynomial::variable(Arc::clone(&name)), self.names.fresh());
            let bound = match place < count {
                true => Some((root.minus(&Polynomial::variable(Arc::clone(&next)))?, Less)),
                false => condition(&root)?,
            };
            let mut parts = vec![self.sign(&Polynomial::horner(&coefficients, &root)?, Equal)?];
            parts.extend(bound.map(|(difference, relation)| self.sign(&difference, relation)).transpose()?);
            parts.push(formula);
            formula = exists(&name, and(parts)?)?;
            name = next;
        }
        Ok(formula)
    }
}
