//! Why some constraints leave a variable no value: conditions that hold at the point, and under
//! which the constraints contradict each other everywhere.
//!
//! In low degrees a few signs settle that, with no projection of the other variables. Otherwise the
//! conditions describe a [`single_cell`].

use smallvec::SmallVec;

use super::effort::Attempt;
use super::feasible::{Constraint, Feasible};
use super::partial_point::PartialPoint;
use super::single_cell::single_cell;
use super::sparse::Variable;
use crate::algebraic::FactorId;
use crate::arith::{Poly, Sign};
use crate::simplify::signs::{ANY, NEGATIVE, NONZERO, POSITIVE, Signs, ZERO, mirrored, only};

/// The signs of a product.
pub fn times(a: Signs, b: Signs) -> Signs {
    let when = |sign: Signs, signs: Signs| if a & sign == 0 { 0 } else { signs };
    when(POSITIVE, b) | when(NEGATIVE, mirrored(b)) | when(ZERO, ZERO)
}

/// The signs of a sum.
pub fn plus(a: Signs, b: Signs) -> Signs {
    let cancels = a & mirrored(b) != 0;
    (a | b) & NONZERO | if cancels { ZERO } else { 0 }
}

struct Lemma<'a> {
    point: &'a mut PartialPoint,
    main: Variable,
    conditions: Vec<Constraint>,
}

impl Lemma<'_> {
    /// Requires `id` to have one of `signs`, as it has at the point, by conditions on its factors.
    fn require(&mut self, id: FactorId, mut signs: Signs) {
        if signs == ANY || self.point.store[id].degrees.is_empty() {
            return;
        }
        let mut factors = self.point.store.factors(id);
        if self.point.store[id].poly.leading_sign() == Sign::Negative {
            signs = mirrored(signs);
        }
        factors.sort_by_key(|pair| (pair.1 % 2, self.point.store[pair.0].poly.len()));
        let values: SmallVec<[Sign; 4]> = factors.iter().map(|pair| self.point.sign(pair.0)).collect();
        if let Some(zero) = values[..values.len() - 1].iter().position(|&sign| sign == Sign::Zero) {
            return self.conditions.push(Constraint::Sign(factors[zero].0, ZERO));
        }
        let (last, exponent) = factors.pop().expect("a factor");
        for (&(factor, power), &sign) in factors.iter().zip(&values) {
            let unsigned = power % 2 == 0 || signs == mirrored(signs);
            let own = if unsigned { NONZERO } else { only(sign) };
            self.conditions.push(Constraint::Sign(factor, own | signs & ZERO));
            signs = if unsigned { signs } else { times(own, signs) };
        }
        if exponent % 2 == 0 {
            signs = signs & ZERO | if signs & POSITIVE == 0 { 0 } else { NONZERO };
        }
        self.conditions.push(Constraint::Sign(last, signs));
    }

    /// Requires `id` to keep its sign, and gives that.
    fn fix(&mut self, id: FactorId) -> Sign {
        let sign = self.point.sign(id);
        self.require(id, only(sign));
        sign
    }

    fn degree(&self, id: FactorId) -> u32 {
        self.point.store[id].degree(self.main)
    }

    fn leading(&mut self, id: FactorId) -> FactorId {
        self.point.store.coefficients(id, self.main)[self.degree(id) as usize]
    }

    /// The polynomial without the leading terms that vanish at the point, which are required to.
    fn form(&mut self, mut id: FactorId) -> FactorId {
        while self.degree(id) > 0 {
            let leading = self.leading(id);
            if self.point.sign(leading) != Sign::Zero {
                break;
            }
            self.require(leading, ZERO);
            id = self.point.store.reductum(id, self.main);
        }
        id
    }

    /// Sets of signs that a polynomial, which is not zero at the point, has there: weak ones first.
    fn choices(&mut self, id: FactorId) -> SmallVec<[Signs; 4]> {
        let sign = only(self.point.sign(id));
        match self.point.store[id].degrees.is_empty() {
            true => smallvec::smallvec![sign],
            false => smallvec::smallvec![ANY, NONZERO, sign | ZERO, sign],
        }
    }

    /// Fourier and Motzkin's combination of two linear constraints, or the substitution of a linear
    /// equation into any constraint. Tells whether that refutes them.
    fn combine(&mut self, (f, f_signs): (FactorId, Signs), (g, g_signs): (FactorId, Signs)) -> Attempt<bool> {
        let degree = self.degree(g);
        if self.degree(f) != 1 || (degree > 1 && f_signs != ZERO) {
            return Ok(false);
        }
        // With leading coefficients a and b, this is `a*g - b*f`; where f is zero, it is `a^degree * g`.
        let combination = self.point.store.at_root(f, g, self.main)?;
        let (a, b, found) = (self.leading(f), self.leading(g), only(self.point.sign(combination)));
        for a_signs in self.choices(a) {
            let scale = if degree % 2 == 1 { a_signs } else { a_signs & ZERO | POSITIVE };
            for b_signs in self.choices(b) {
                let implied = plus(times(scale, g_signs), mirrored(times(b_signs, f_signs)));
                if implied & found == 0 {
                    self.require(a, a_signs);
                    self.require(b, b_signs);
                    self.require(combination, ANY ^ implied);
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Fixes the order of the roots of polynomials that are linear but for one quadratic. The place of
    /// a number among the roots of a quadratic follows from the signs of it and its derivative (Thom).
    fn fix_roots(&mut self, polys: &[FactorId]) -> Attempt<()> {
        for (place, &f) in polys.iter().enumerate() {
            let leading = self.leading(f);
            let sign = self.fix(leading);
            let quadratic = self.degree(f) == 2;
            if quadratic {
                let discriminant = self.point.store.eliminant(f, f, self.main)?;
                self.fix(discriminant);
            }
            for &linear in &polys[..place] {
                let value = self.point.store.at_root(linear, f, self.main)?;
                if self.fix(value) != -sign && quadratic {
                    let derivative = self.point.store.derivative(f, self.main);
                    let slope = self.point.store.at_root(linear, derivative, self.main)?;
                    self.fix(slope);
                }
            }
        }
        Ok(())
    }

    /// Tries the signs of the variables alone, and tells whether they are enough: with bounds on the main
    /// variable, they may give all terms of the one other constraint the wrong sign.
    fn by_terms(&mut self, constraints: &[Constraint]) -> bool {
        let (bounds, others): (Vec<Constraint>, Vec<_>) =
            constraints.iter().partition(|own| self.point.store[own.poly()].degrees.len() == 1);
        let [Constraint::Sign(id, allowed)] = others[..] else { return false };
        if self.degree(id) < 2 {
            return false;
        }
        let left = bounds
            .iter()
            .fold(Feasible::all(), |left, &own| left.intersect(&self.point.feasible(own, self.main)));
        let variables: Vec<_> = self.point.store[id].variables().collect();
        let singles: Vec<_> =
            variables.iter().map(|&own| self.point.store.intern(Poly::power(1, 0, 1), &[own])).collect();
        let own = |(&variable, &single)| {
            if variable == self.main { left.signs() } else { only(self.point.sign(single)) }
        };
        let mut signs: Vec<Signs> = variables.iter().zip(&singles).map(own).collect();
        let poly = &self.point.store[id];
        let refutes = |signs: &[Signs]| {
            let power = |&(variable, exponent): &(u32, u32)| match signs
                [poly.place(variable as usize).expect("a variable")]
            {
                base if exponent % 2 == 0 && base != ZERO => base & ZERO | POSITIVE,
                base => base,
            };
            let terms = poly.poly.integers().iter().zip(poly.terms());
            let mut each =
                terms.map(|(integer, term)| term.1.iter().map(power).fold(only(integer.sign()), times));
            let sum = each.try_fold(ZERO, |sum, term| Some(plus(sum, term)).filter(|&sum| sum != ANY));
            sum.is_some_and(|sum| sum & allowed == 0)
        };
        if !refutes(&signs) {
            return false;
        }
        let others = || (0..variables.len()).filter(|&place| variables[place] != self.main);
        for place in others() {
            let sign = signs[place];
            let mut weaker = [ANY, NONZERO, ZERO | POSITIVE, ZERO | NEGATIVE, sign]
                .into_iter()
                .filter(|own| own & sign != 0);
            weaker.find(|&own| {
                signs[place] = own;
                refutes(&signs)
            });
        }
        // A variable that must stay zero makes a smaller region than other lemmas do.
        let wide = others().all(|place| signs[place] != ZERO);
        self.conditions
            .extend(others().filter(|_| wide).map(|place| Constraint::Sign(singles[place], signs[place])));
        wide
    }

    /// Tries conditions on signs alone, and tells whether they are enough.
    fn by_signs(&mut self, constraints: &[Constraint]) -> Attempt<bool> {
        let mut forms = Vec::new();
        for &constraint in constraints {
            let Constraint::Sign(id, signs) = constraint else { return Ok(false) };
            forms.push((self.form(id), signs));
        }
        forms.sort_by_key(|&(id, signs)| (self.degree(id), signs != ZERO));
        match forms[..] {
            [(id, signs)] if self.degree(id) == 0 => self.require(id, ANY ^ signs),
            [first, second] if self.combine(first, second)? => {}
            _ if forms.iter().map(|form| self.degree(form.0).abs_diff(1)).sum::<u32>() <= 1
                && self.degree(forms[0].0) > 0 =>
            {
                self.fix_roots(&forms.iter().map(|form| form.0).collect::<Vec<_>>())?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// The conditions of a single cell. Over the cell below, the leading coefficient and the discriminant
    /// of a bound keep their signs, so up to degree two Thom's lemma spares the indexed root.
    fn by_cell(&mut self, constraints: &[Constraint]) -> Attempt<()> {
        self.conditions.clear();
        for (id, indexed) in single_cell(self.point, constraints, self.main)? {
            let Constraint::Root { variable, .. } = indexed else {
                unreachable!("a cell is bounded by roots")
            };
            self.main = variable;
            let leading = self.leading(id);
            let leading = self.point.sign(leading);
            if self.degree(id) > 2 || leading == Sign::Zero {
                self.conditions.push(indexed);
            } else if self.fix(id) != -leading && self.degree(id) == 2 {
                let derivative = self.point.store.derivative(id, variable);
                self.fix(derivative);
            }
        }
        Ok(())
    }
}

/// Conditions that hold at `point`, under which no value of `main` satisfies all `constraints`. None
/// does at the point, and no constraint can be spared for that.
pub fn lemma(
    point: &mut PartialPoint,
    constraints: &[Constraint],
    main: Variable,
) -> Attempt<Vec<Constraint>> {
    let univariate = constraints.iter().all(|constraint| point.store[constraint.poly()].degrees.len() == 1);
    let mut lemma = Lemma { point, main, conditions: Vec::new() };
    if !univariate && !lemma.by_terms(constraints) && !lemma.by_signs(constraints)? {
        lemma.by_cell(constraints)?;
    }
    Ok(lemma.conditions)
}
