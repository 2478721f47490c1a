//! Integer polynomials in numbered variables.

use once_cell::sync::OnceCell;
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use flint3_sys as flint;
use smallvec::{SmallVec, smallvec};

use super::integer::require_bits;
use super::{Integer, Rational, Sign, work};
use crate::error::{Error, ErrorKind};
use crate::runtime::budget;

/// The most variables that a polynomial can have.
pub const MAX_VARIABLES: usize = 1000;
/// The highest degree in one variable that any computation may reach.
pub(super) const MAX_DEGREE: u64 = 100_000;

type Raw = flint::fmpz_mpoly_struct;
type Context = flint::fmpz_mpoly_ctx_struct;
type Binary = unsafe extern "C" fn(*mut Raw, *const Raw, *const Raw, *const Context);

/// One exponent for each variable, base variable first.
pub type Exponents = SmallVec<[u32; 8]>;

/// An owned `fmpz_mpoly`. Variable 0 is the base; terms are sorted with the last variable most
/// significant, highest first. Two operands must have the same number of variables.
pub struct Poly {
    pub(super) raw: Raw,
    variables: usize,
}

// SAFETY: a polynomial owns its arrays, and FLINT only reads through a `const` pointer.
unsafe impl Send for Poly {}
// SAFETY: as for `Send`.
unsafe impl Sync for Poly {}

/// Stops the work where FLINT reports that it cannot represent a result.
pub(super) fn require(succeeded: bool) {
    if !succeeded {
        let message = format!("a polynomial would pass the limit of degree {MAX_DEGREE}");
        budget::stop(Error::new(ErrorKind::MemoryLimit, message));
    }
}

impl Poly {
    pub fn zero(variables: usize) -> Self {
        assert!(variables <= MAX_VARIABLES, "too many variables");
        let null = std::ptr::null_mut;
        // What `fmpz_mpoly_init` writes.
        let raw = Raw { coeffs: null(), exps: null().cast(), alloc: 0, length: 0, bits: 8 };
        Self { raw, variables }
    }

    pub fn constant(variables: usize, value: &Integer) -> Self {
        let mut result = Self::zero(variables);
        // SAFETY: both are initialised, and the context is the result's own.
        unsafe { flint::fmpz_mpoly_set_fmpz(&mut result.raw, &value.0, result.context()) };
        result
    }

    /// `variable^exponent`.
    pub fn power(variables: usize, variable: usize, exponent: u32) -> Self {
        let mut exponents: Exponents = smallvec![0; variables];
        exponents[variable] = exponent;
        Self::from_terms(variables, [(&1.into(), exponents)])
    }

    /// The sum of terms given in any order.
    pub fn from_terms<C: std::borrow::Borrow<Integer>>(
        variables: usize,
        terms: impl IntoIterator<Item = (C, Exponents)>,
    ) -> Self {
        let mut result = Self::zero(variables);
        let context = result.context();
        let mut packed: SmallVec<[u64; 8]> = smallvec![0; variables.max(1)];
        for (coefficient, exponents) in terms {
            assert_eq!(exponents.len(), variables);
            packed.iter_mut().zip(exponents.iter().rev()).for_each(|(to, &from)| *to = from.into());
            require(packed.iter().all(|&exponent| exponent <= MAX_DEGREE));
            let coefficient = &coefficient.borrow().0;
            // SAFETY: `packed` has one exponent for each variable of the context.
            unsafe {
                flint::fmpz_mpoly_push_term_fmpz_ui(&mut result.raw, coefficient, packed.as_ptr(), context);
            }
        }
        // SAFETY: these two restore the canonical form after terms were pushed.
        unsafe {
            flint::fmpz_mpoly_sort_terms(&mut result.raw, context);
            flint::fmpz_mpoly_combine_like_terms(&mut result.raw, context);
        }
        result
    }

    /// FLINT's context for this many variables. It holds no pointers, so it needs no freeing.
    pub(super) fn context(&self) -> &'static Context {
        static CONTEXTS: [OnceCell<Box<Context>>; MAX_VARIABLES + 1] =
            [const { OnceCell::new() }; MAX_VARIABLES + 1];
        CONTEXTS[self.variables].get_or_init(|| {
            // SAFETY: the context is plain integers, all of which the call then sets.
            unsafe {
                let mut context: Box<Context> = Box::new(std::mem::zeroed());
                let count = self.variables.max(1) as flint::slong;
                flint::fmpz_mpoly_ctx_init(&mut *context, count, flint::ordering_t_ORD_LEX);
                context
            }
        })
    }

    /// FLINT's number for a variable: its most significant comes first.
    pub(super) fn slot(&self, variable: usize) -> flint::slong {
        assert!(variable < self.variables, "no such variable");
        (self.variables - 1 - variable) as flint::slong
    }

    /// The zero polynomial in the variables that `self` and `other` must share.
    pub(super) fn zero_like(&self, other: &Self) -> Self {
        assert_eq!(self.variables, other.variables, "polynomials of different rings");
        Self::zero(self.variables)
    }

    fn binary(&self, other: &Self, operation: Binary) -> Self {
        let mut result = self.zero_like(other);
        // SAFETY: all three are initialised in one context.
        unsafe { operation(&mut result.raw, &self.raw, &other.raw, self.context()) };
        result
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.raw.length as usize
    }

    pub fn is_zero(&self) -> bool {
        self.raw.length == 0
    }

    /// The coefficients of the terms, in their order.
    pub fn integers(&self) -> &[Integer] {
        if self.is_zero() {
            return &[];
        }
        // SAFETY: `coeffs` holds `length` initialised `fmpz`s, which `Integer` wraps transparently.
        unsafe { std::slice::from_raw_parts(self.raw.coeffs.cast(), self.len()) }
    }

    pub fn exponents(&self, term: usize) -> Exponents {
        assert!(term < self.len(), "no such term");
        let mut packed: SmallVec<[u64; 8]> = smallvec![0; self.variables.max(1)];
        // SAFETY: the term exists, `packed` has room, and `MAX_DEGREE` keeps exponents in a word.
        unsafe {
            flint::fmpz_mpoly_get_term_exp_ui(packed.as_mut_ptr(), &self.raw, term as _, self.context());
        }
        packed[..self.variables].iter().rev().map(|&exponent| exponent as u32).collect()
    }

    pub fn terms(&self) -> impl Iterator<Item = (&Integer, Exponents)> {
        self.integers().iter().enumerate().map(|(term, integer)| (integer, self.exponents(term)))
    }

    /// The degree in each variable; 0 for the zero polynomial.
    pub fn degrees(&self) -> Exponents {
        let mut degrees: SmallVec<[i64; 8]> = smallvec![0; self.variables.max(1)];
        // SAFETY: `degrees` has room for each variable of the context.
        unsafe { flint::fmpz_mpoly_degrees_si(degrees.as_mut_ptr(), &self.raw, self.context()) };
        degrees[..self.variables].iter().rev().map(|&degree| degree.max(0) as u32).collect()
    }

    /// The degree in one variable; 0 for the zero polynomial.
    pub fn degree(&self, variable: usize) -> u32 {
        // SAFETY: `slot` checks the variable.
        unsafe { flint::fmpz_mpoly_degree_si(&self.raw, self.slot(variable), self.context()) }.max(0) as u32
    }

    pub fn total_degree(&self) -> u64 {
        // SAFETY: reads an initialised polynomial.
        unsafe { flint::fmpz_mpoly_total_degree_si(&self.raw, self.context()) }.max(0) as u64
    }

    /// One more than the number of the last variable that occurs; 0 for a constant.
    pub fn level(&self) -> usize {
        let last = || self.exponents(0).iter().rposition(|&exponent| exponent > 0);
        if self.is_zero() { 0 } else { last().map_or(0, |variable| variable + 1) }
    }

    pub fn as_constant(&self) -> Option<Integer> {
        (self.level() == 0).then(|| self.integers().first().cloned().unwrap_or_default())
    }

    /// The sign of the first term.
    pub fn leading_sign(&self) -> Sign {
        self.integers().first().map_or(Sign::Zero, Integer::sign)
    }

    /// Whether all terms are even powers with coefficients of one sign, so that no value has the other.
    pub fn is_plainly_semidefinite(&self) -> bool {
        let sign = self.leading_sign();
        self.terms()
            .all(|(integer, powers)| integer.sign() == sign && powers.iter().all(|power| power % 2 == 0))
    }

    /// As [`Self::is_plainly_semidefinite`], with a constant term, so that no value is zero either.
    pub fn is_plainly_definite(&self) -> bool {
        let has_constant = !self.is_zero() && self.exponents(self.len() - 1).iter().all(|&power| power == 0);
        has_constant && self.is_plainly_semidefinite()
    }

    pub fn pow(&self, exponent: u32) -> Self {
        match exponent {
            1 => return self.clone(),
            2 => return self * self,
            _ => {}
        }
        // FLINT's recurrence holds a second polynomial of the size of the result.
        let bytes = self.power_bytes(exponent);
        budget::reserve(4.0 * bytes);
        require_bits(self.bits().saturating_sub(1) as f64 * f64::from(exponent));
        let mut result = Self::zero(self.variables);
        // SAFETY: both are initialised in one context, and the size of the result was reserved.
        let done =
            unsafe { flint::fmpz_mpoly_pow_ui(&mut result.raw, &self.raw, exponent.into(), self.context()) };
        require(done != 0);
        work::count_products(result.len(), self.len(), result.integers().first());
        result
    }

    pub fn scale(&self, factor: &Integer) -> Self {
        let bits = (self.bits() + factor.bits()) as f64;
        budget::reserve(self.bytes_for(self.len() as f64, bits));
        require_bits(bits);
        let mut result = Self::zero(self.variables);
        // SAFETY: all are initialised, the polynomials in one context.
        unsafe { flint::fmpz_mpoly_scalar_mul_fmpz(&mut result.raw, &self.raw, &factor.0, self.context()) };
        result
    }

    /// The positive gcd of the coefficients; 0 for the zero polynomial.
    pub fn content(&self) -> Integer {
        let mut content = Integer::default();
        // SAFETY: `coeffs` holds `length` initialised integers.
        unsafe { flint::_fmpz_vec_content(&mut content.0, self.raw.coeffs, self.raw.length) };
        content
    }

    /// `self` over its content: the same sign everywhere.
    pub fn primitive(mut self) -> Self {
        let content = self.content();
        if !content.is_zero() && !content.is_one() {
            let (context, raw) = (self.context(), &raw mut self.raw);
            // SAFETY: the content divides every coefficient, and an output may be an input too.
            unsafe { flint::fmpz_mpoly_scalar_divexact_fmpz(raw, raw, &content.0, context) };
        }
        self
    }

    /// The primitive multiple with a positive first term: the same zeros.
    pub fn normalised(self) -> Self {
        if self.leading_sign() == Sign::Negative { (-&self).primitive() } else { self.primitive() }
    }

    pub fn derivative(&self, variable: usize) -> Self {
        let mut result = Self::zero(self.variables);
        // SAFETY: both are initialised in one context, and `slot` checks the variable.
        unsafe {
            flint::fmpz_mpoly_derivative(&mut result.raw, &self.raw, self.slot(variable), self.context())
        };
        result
    }

    /// The coefficient of `variable^exponent`, a polynomial in the other variables.
    pub fn coefficient(&self, variable: usize, exponent: u32) -> Self {
        let mut result = Self::zero(self.variables);
        let (slot, exponent) = (self.slot(variable), u64::from(exponent));
        // SAFETY: both are initialised in one context, and each array has the one entry named.
        unsafe {
            flint::fmpz_mpoly_get_coeff_vars_ui(
                &mut result.raw,
                &self.raw,
                &slot,
                &exponent,
                1,
                self.context(),
            )
        };
        result
    }

    /// All coefficients with respect to `variable`, constant first.
    pub fn coefficients(&self, variable: usize) -> Vec<Self> {
        let degree = self.degree(variable);
        if degree < 8 {
            return (0..=degree).map(|exponent| self.coefficient(variable, exponent)).collect();
        }
        let mut rows: Vec<Vec<_>> = (0..=degree).map(|_| Vec::new()).collect();
        for (integer, mut exponents) in self.terms() {
            rows[std::mem::take(&mut exponents[variable]) as usize].push((integer, exponents));
        }
        rows.into_iter().map(|terms| Self::from_terms(self.variables, terms)).collect()
    }

    /// The polynomial with these [`Self::coefficients`].
    pub fn from_coefficients(variables: usize, variable: usize, coefficients: &[Self]) -> Self {
        let terms = coefficients.iter().enumerate().rev().flat_map(|(exponent, coefficient)| {
            coefficient.terms().map(move |(integer, mut exponents)| {
                exponents[variable] = exponent as u32;
                (integer, exponents)
            })
        });
        Self::from_terms(variables, terms)
    }

    pub fn leading_coefficient(&self, variable: usize) -> Self {
        self.coefficient(variable, self.degree(variable))
    }

    /// `self` without its terms of highest degree in `variable`.
    pub fn reductum(&self, variable: usize) -> Self {
        let degree = self.degree(variable);
        Self::from_terms(self.variables, self.terms().filter(|(_, exponents)| exponents[variable] < degree))
    }

    /// A positive multiple of `self` with `values[v]` put for each variable `v` that has one.
    pub fn substitute(&self, values: &[Option<&Rational>]) -> Self {
        let degrees = self.degrees();
        let mut bits = self.bits() as f64;
        let mut weights: Vec<(usize, Vec<Integer>)> = Vec::new();
        for (variable, (value, &degree)) in values.iter().zip(&degrees).enumerate() {
            let Some(value) = value.filter(|_| degree > 0) else { continue };
            let (numerator, denominator) = (value.numerator(), value.denominator());
            bits += f64::from(degree) * numerator.bits().max(denominator.bits()) as f64;
            budget::reserve(self.bytes_for(self.len() as f64 + f64::from(degree), bits));
            let first = denominator.pow(degree);
            let next = |weight: &Integer| Some(&weight.div_floor(denominator) * numerator);
            weights.push((
                variable,
                std::iter::successors(Some(first), next).take(degree as usize + 1).collect(),
            ));
        }
        let terms = self.terms().map(|(coefficient, mut exponents)| {
            let weigh = |product: Integer, (variable, weights): &(usize, Vec<Integer>)| {
                &product * &weights[std::mem::take(&mut exponents[*variable]) as usize]
            };
            (weights.iter().fold(coefficient.clone(), weigh), exponents)
        });
        Self::from_terms(self.variables, terms).primitive()
    }

    /// The polynomial in `variables` variables in which variable `v` has become `places[v]`.
    pub fn rename(&self, variables: usize, places: &[usize]) -> Self {
        Self::from_terms(variables, self.renamed_terms(variables, places))
    }

    /// The terms of [`Self::rename`]. The place of a variable that does not occur is not read.
    pub fn renamed_terms(
        &self,
        variables: usize,
        places: &[usize],
    ) -> impl Iterator<Item = (&Integer, Exponents)> {
        self.terms().map(move |(coefficient, exponents)| {
            let mut moved: Exponents = smallvec![0; variables];
            for (&exponent, &place) in exponents.iter().zip(places).filter(|(e, _)| **e > 0) {
                moved[place] += exponent;
            }
            (coefficient, moved)
        })
    }
}

impl Clone for Poly {
    fn clone(&self) -> Self {
        let mut result = Self::zero(self.variables);
        // SAFETY: both are initialised in one context.
        unsafe { flint::fmpz_mpoly_set(&mut result.raw, &self.raw, self.context()) };
        result
    }
}

impl Drop for Poly {
    fn drop(&mut self) {
        // SAFETY: the polynomial is owned, and is not used again.
        unsafe { flint::fmpz_mpoly_clear(&mut self.raw, self.context()) };
    }
}

impl Add for &Poly {
    type Output = Poly;
    fn add(self, other: Self) -> Poly {
        self.binary(other, flint::fmpz_mpoly_add)
    }
}

impl Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: Self) -> Poly {
        self.binary(other, flint::fmpz_mpoly_sub)
    }
}

impl Mul for &Poly {
    type Output = Poly;
    fn mul(self, other: Self) -> Poly {
        let product = if self.reserve_product(other) {
            self.binary(other, flint::fmpz_mpoly_mul)
        } else {
            self.binary(other, flint::fmpz_mpoly_mul_johnson)
        };
        // No exponent in a field of 16 bits is above the limit.
        require(
            product.raw.bits <= 16 || product.degrees().iter().all(|&degree| u64::from(degree) <= MAX_DEGREE),
        );
        product
    }
}

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        &Poly::zero(self.variables) - self
    }
}

/// Simplest first: by leading monomial, then by length, then as FLINT orders them.
impl Ord for Poly {
    fn cmp(&self, other: &Self) -> Ordering {
        let leading = |poly: &Self| -> Exponents {
            if poly.is_zero() { Exponents::new() } else { poly.exponents(0).into_iter().rev().collect() }
        };
        let key = |poly: &Self| (poly.variables, leading(poly), poly.len());
        key(self).cmp(&key(other)).then_with(|| {
            // SAFETY: the keys are equal, so both are initialised in one context.
            unsafe { flint::fmpz_mpoly_cmp(&self.raw, &other.raw, self.context()) }.cmp(&0)
        })
    }
}

impl PartialOrd for Poly {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Poly {
    fn eq(&self, other: &Self) -> bool {
        // SAFETY: both are initialised, and in one context by the first test.
        self.variables == other.variables
            && unsafe { flint::fmpz_mpoly_equal(&self.raw, &other.raw, self.context()) != 0 }
    }
}

impl Eq for Poly {}

impl std::hash::Hash for Poly {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.integers().hash(state);
        (0..self.len().min(4)).for_each(|term| self.exponents(term).hash(state));
    }
}

impl std::fmt::Debug for Poly {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_list().entries(self.terms()).finish()
    }
}
