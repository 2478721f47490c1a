//! `cylcad_number`.

use std::ffi::c_char;
use std::sync::Arc;

use once_cell::race::OnceBox;

use super::cell::side_of;
use super::handle::{self, Handle, get};
use super::job::{self, Task, compute};
use super::pointer::{Integers, IntegersOut, Text};
use super::reply::{self, terminated};
use super::status::{Outcome, Status};
use crate::algebraic::Number;
use crate::arith::{Integer, Rational};
use crate::formula::Name;
use crate::{Algebraic, Cell, Coordinate, Error, ErrorKind, Options, Polynomial, Result, Value};

/// The `part` of a rational number that is above the line.
pub const CYLCAD_NUMERATOR: i32 = 0;
/// The `part` of a rational number that is below the line.
pub const CYLCAD_DENOMINATOR: i32 = 1;

pub enum Real {
    /// With the variable that its polynomial is shown in, unless that is `x`.
    Value(Algebraic, Option<Name>),
    /// A coordinate of a cell's sample. Its minimal polynomial is found only once it is needed.
    Sample { coordinate: Coordinate, cell: Cell, variable: usize, value: OnceBox<Algebraic> },
}

impl Handle for Real {
    const NAME: &str = "cylcad_number";
}

impl From<Algebraic> for Real {
    fn from(value: Algebraic) -> Self {
        Self::Value(value, None)
    }
}

impl From<&Value> for Real {
    fn from(value: &Value) -> Self {
        Self::Value(value.number.clone().into(), Some(value.name.clone()))
    }
}

impl Real {
    pub fn sample(cell: &Cell, variable: usize) -> Result<Self> {
        Ok(Self::Sample {
            coordinate: cell.sample(variable)?,
            cell: cell.clone(),
            variable,
            value: OnceBox::new(),
        })
    }

    pub fn minimal(cell: &Cell, variable: usize) -> Result<Self> {
        Ok(Self::Value(cell.coordinate(variable)?, Some(cell.of.variables()[variable].into())))
    }

    pub fn value(&self) -> Result<Algebraic> {
        match self {
            Self::Value(value, _) => Ok(value.clone()),
            Self::Sample { cell, variable, value, .. } => {
                value.get_or_try_init(|| cell.coordinate(*variable).map(Box::new)).cloned()
            }
        }
    }
}

pub fn value_of(number: *const Real) -> Outcome<Algebraic> {
    Ok(get(number)?.value()?)
}

pub fn values(numbers: &[Arc<Real>]) -> Result<Vec<Algebraic>> {
    numbers.iter().map(|number| number.value()).collect()
}

pub fn rational_of(value: &Algebraic) -> Result<&Rational> {
    value
        .as_rational()
        .ok_or_else(|| Error::invalid("a rational number is needed, and this one is irrational"))
}

/// The body of a function that makes a number.
pub fn made(body: impl FnOnce() -> Outcome<Algebraic>) -> *mut Real {
    reply::object(|| body().map(Real::from))
}

fn unary(number: *const Real, operation: impl FnOnce(&Algebraic) -> Result<Algebraic>) -> *mut Real {
    made(|| Ok(operation(&value_of(number)?)?))
}

fn binary(
    left: *const Real,
    right: *const Real,
    operation: fn(&Algebraic, &Algebraic) -> Result<Algebraic>,
) -> *mut Real {
    made(|| Ok(operation(&value_of(left)?, &value_of(right)?)?))
}

fn small(name: &str, value: i64) -> Result<u32> {
    u32::try_from(value).map_err(|_| Error::new(ErrorKind::Range, format!("`{name}` cannot be {value}")))
}

/// Reads any constant term, such as "3/4", "1 + sqrt(2)" or "root(x^3 - x - 1, x, 1)".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_parse(text: Text, options: *const Options) -> *mut Real {
    job::object_of(cylcad_number_parse_start(text, options))
}

/// The same as a job, for cylcad_job_number.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_parse_start(text: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let text = text.read("text")?;
        Ok(move |_: &Options| text.parse::<Algebraic>().map(Real::from))
    })
}

/// The integer `value`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_from_integer(value: i64) -> *mut Real {
    made(|| Ok(value.into()))
}

/// The exact value of a finite double.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_from_double(value: f64) -> *mut Real {
    made(|| Ok(value.try_into()?))
}

/// An integer of any size: `sign`, which is -1, 0 or 1, times the number with these `count` words.
/// Words are unsigned, least significant first, as mpz_export(words, &count, -1, 8, 0, 0, z) writes them.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_from_words(sign: i32, words: Integers, count: i64) -> *mut Real {
    made(|| {
        if !(-1..=1).contains(&sign) {
            return Err(Error::invalid(format!("the sign {sign} is not -1, 0 or 1")).into());
        }
        let words: Vec<u64> = words.read("words", count)?.into_iter().map(i64::cast_unsigned).collect();
        Ok(Rational::from(&Integer::from_words(&words) * &i64::from(sign).into()).into())
    })
}

/// Writes the words of a part of a rational number, without its sign, and returns their count: 0 for zero.
/// mpz_import(z, count, -1, 8, 0, 0, words) reads them.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_words(
    number: *const Real,
    part: i32,
    words: IntegersOut,
    capacity: i64,
) -> i64 {
    reply::count(|| {
        let value = value_of(number)?;
        let integer = match part {
            CYLCAD_NUMERATOR => rational_of(&value)?.numerator(),
            CYLCAD_DENOMINATOR => rational_of(&value)?.denominator(),
            _ => {
                let cause = format!("the part {part} is neither CYLCAD_NUMERATOR nor CYLCAD_DENOMINATOR");
                return Err(Error::invalid(cause).into());
            }
        };
        let all = || Ok(integer.words().into_iter().map(u64::cast_signed));
        Ok(words.0.fill("words", capacity, integer.bits().div_ceil(64) as usize, all)?)
    })
}

/// A distinct real root of a polynomial in one variable: from 1 on the left, or from -1 on the right.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_from_root(poly: *const Polynomial, root: i64) -> *mut Real {
    made(|| Ok(Algebraic::root(&*get(poly)?, root)?))
}

/// The one real root of a polynomial in one variable from `lower` to `upper`, ends included.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_from_interval(
    poly: *const Polynomial,
    lower: *const Real,
    upper: *const Real,
) -> *mut Real {
    made(|| Ok(Algebraic::root_in(&*get(poly)?, &value_of(lower)?, &value_of(upper)?)?))
}

/// The same number, given as a rational if it is one, and otherwise by its minimal polynomial.
/// Only the numbers of cylcad_cell_sample may be given in another way.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_minimal(number: *const Real) -> *mut Real {
    made(|| value_of(number))
}

/// 1 if the number is given as a rational, 0 if as the one root of a polynomial in an interval.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_is_rational(number: *const Real) -> i32 {
    reply::code(|| match &*get(number)? {
        Real::Value(value, _) => Ok(value.is_rational().into()),
        Real::Sample { coordinate, .. } => Ok(coordinate.rational.is_some().into()),
    })
}

/// An end of the interval; neither is a root. For a rational, both are the number itself.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_end(number: *const Real, side: i32) -> *const c_char {
    reply::string(|| match &*get(number)? {
        Real::Value(value, _) => {
            let ends = match value.number() {
                Number::Rational(value) => [value; 2],
                Number::Root { lower, upper, .. } => [lower, upper],
            };
            match side_of(side, &ends)?.clone() {
                end if end.numerator().bits() + end.denominator().bits() < 1024 => Ok(end.to_string()),
                end => compute(move || Ok(end.to_string())),
            }
        }
        Real::Sample { coordinate: Coordinate { rational, interval, .. }, .. } => {
            let ends = interval.as_ref().map_or([rational.as_ref(); 2], |ends| ends.each_ref().map(Some));
            Ok(side_of(side, &ends)?.expect("a rational or an interval").clone())
        }
    })
}

/// The polynomial of a number that is not given as a rational. It is in x unless the number is a variable's value.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_poly(number: *const Real) -> *mut Polynomial {
    reply::object(|| {
        let polynomial = match &*get(number)? {
            Real::Value(value, name) => {
                (!value.is_rational()).then(|| value.minimal_polynomial(name.as_deref().unwrap_or("x")))
            }
            Real::Sample { coordinate, .. } => coordinate.polynomial.clone(),
        };
        Ok(polynomial.ok_or_else(|| Error::invalid("the number is rational, and has no polynomial"))?)
    })
}

/// Which real root of its minimal polynomial the number is, from the left and from 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_root(number: *const Real) -> i64 {
    reply::count(|| Ok(value_of(number)?.root_number()))
}

/// The number as a double, or the largest double of its sign.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_approx(number: *const Real) -> f64 {
    reply::real(|| match &*get(number)? {
        Real::Value(value, _) => Ok(value.approx()),
        Real::Sample { coordinate, .. } => Ok(coordinate.approx),
    })
}

/// The number as "-3/4" or "root(x^2-2, x, 2)". Two numbers have the same text just if they are equal.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_text(number: *const Real) -> *const c_char {
    reply::string(|| job::ask(number, |number| Ok(number.value()?.to_string())))
}

/// The number, correctly rounded to `digits` significant digits.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_decimal(
    number: *const Real,
    digits: i64,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_number_decimal_start(number, digits, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_decimal_start(
    number: *const Real,
    digits: i64,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (number, digits) = (get(number)?, u32::try_from(digits).unwrap_or(0));
        Ok(move |_: &Options| number.value()?.decimal(digits).map(terminated))
    })
}

/// A rational bound on one side. The two bounds are at most 2^-`bits` apart, and have no other root of the
/// minimal polynomial between them. For a rational, both are the number itself.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_bound(number: *const Real, side: i32, bits: i64) -> *mut Real {
    unary(number, |value| side_of(side, &value.interval(small("bits", bits)?)?))
}

/// The sign: -1, 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_sign(number: *const Real) -> i32 {
    reply::code(|| Ok(value_of(number)?.sign() as i32))
}

/// The sign of `left` minus `right`: -1, 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_compare(left: *const Real, right: *const Real) -> i32 {
    reply::code(|| Ok(value_of(left)?.compare(&value_of(right)?)? as i32))
}

/// The sum.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_add(left: *const Real, right: *const Real) -> *mut Real {
    binary(left, right, Algebraic::add)
}

/// The difference.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_subtract(left: *const Real, right: *const Real) -> *mut Real {
    binary(left, right, Algebraic::sub)
}

/// The product.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_multiply(left: *const Real, right: *const Real) -> *mut Real {
    binary(left, right, Algebraic::mul)
}

/// The quotient. `right` is not zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_divide(left: *const Real, right: *const Real) -> *mut Real {
    binary(left, right, Algebraic::div)
}

/// The negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_negate(number: *const Real) -> *mut Real {
    unary(number, Algebraic::neg)
}

/// The power. `exponent` may be negative unless the number is zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_power(number: *const Real, exponent: i64) -> *mut Real {
    unary(number, |value| value.pow(exponent))
}

/// The real root of this `degree`. For an even degree, the number and the result are not negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_nth_root(number: *const Real, degree: i64) -> *mut Real {
    unary(number, |value| value.nth_root(small("degree", degree)?))
}

/// The greatest integer that is not greater.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_floor(number: *const Real) -> *mut Real {
    unary(number, Algebraic::floor)
}

/// The rational strictly between `lower` and `upper` with the least denominator, and then the nearest to zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_between(lower: *const Real, upper: *const Real) -> *mut Real {
    binary(lower, upper, |lower, upper| Algebraic::between(Some(lower), Some(upper)))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_free(number: *mut Real) -> Status {
    handle::free(number)
}
