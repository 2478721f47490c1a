//! `cylcad_poly`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{ask, compute};
use super::list::List;
use super::number::{self, Real};
use super::pointer::{Integers, Text};
use super::reply;
use super::status::{Status, element, place};
use crate::arith::Rational;
use crate::formula::Name;
use crate::runtime::budget;
use crate::syntax::cad;
use crate::{Algebraic, Error, Polynomial, Result};

impl Handle for Polynomial {
    const NAME: &str = "cylcad_poly";
}

/// The entries of a list with commas, which may be empty.
fn list(text: &str) -> Result<Vec<Polynomial>> {
    if text.trim().is_empty() { Ok(Vec::new()) } else { cad::polynomials(&format!("[{text}]")) }
}

/// The names in a list with commas.
pub fn names(text: &str) -> Result<Vec<Name>> {
    let name = |entry: &Polynomial| {
        let first = entry.variables().next().cloned();
        let alone = first.filter(|name| Polynomial::variable(name.clone()).key() == entry.key());
        alone.ok_or_else(|| Error::invalid(format!("`{entry}` is not the name of a variable")))
    };
    list(text)?.iter().map(name).collect()
}

/// The numbers in a list with commas.
fn rationals(text: &str) -> Result<Vec<Rational>> {
    let value = |entry: &Polynomial| {
        entry.as_constant().ok_or_else(|| Error::invalid(format!("`{entry}` is not a rational number")))
    };
    list(text)?.iter().map(value).collect()
}

/// The body of the functions that take terms. `coefficients` runs on one of the library's threads.
fn from_terms(
    variables: Text,
    term_count: i64,
    exponents: Integers,
    coefficients: impl FnOnce() -> Result<Vec<Rational>> + Send + 'static,
) -> super::status::Outcome<Polynomial> {
    let variables = variables.read("variables")?;
    let (variables, coefficients) = compute(move || Ok((names(&variables)?, coefficients()?)))?;
    if coefficients.len() as i64 != term_count {
        return Err(Error::invalid(format!(
            "there are {} coefficients for {term_count} terms",
            coefficients.len()
        ))
        .into());
    }
    let exponents = exponents.read("exponents", term_count * variables.len() as i64)?;
    compute(move || {
        let mut exponents = exponents.into_iter().map(exponent);
        let term = |value| Ok((value, exponents.by_ref().take(variables.len()).collect::<Result<_>>()?));
        Polynomial::from_terms(&variables, &coefficients.into_iter().map(term).collect::<Result<Vec<_>>>()?)
    })
}

fn exponent(value: i64) -> Result<u32> {
    u32::try_from(value).map_err(|_| Error::invalid(format!("the exponent {value} is negative or too large")))
}

fn binary(
    left: *const Polynomial,
    right: *const Polynomial,
    operation: fn(&Polynomial, &Polynomial) -> Result<Polynomial>,
) -> *mut Polynomial {
    reply::object(|| {
        let right = get(right)?;
        ask(left, move |left| operation(left, &right))
    })
}

/// Reads a polynomial or a number, such as "x^2 + y^2 - 1/4".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_parse(text: Text) -> *mut Polynomial {
    reply::object(|| {
        let text = text.read("text")?;
        compute(move || text.parse())
    })
}

/// The variable called `name`, which is taken as it is, without any quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_from_name(name: Text) -> *mut Polynomial {
    reply::object(|| {
        let name = name.read("name")?;
        compute(move || Polynomial::from_terms(&[name.into()], &[(1.into(), vec![1])]))
    })
}

/// The constant `value`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_from_integer(value: i64) -> *mut Polynomial {
    reply::object(|| compute(move || Ok(Polynomial::constant(&value.into()))))
}

/// The sum of `term_count` terms in the n `variables`, such as "x, y". Term t is `coefficients[t]`
/// times each variable v to the power `exponents[t*n + v]`. Like terms are added.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_from_arrays(
    variables: Text,
    term_count: i64,
    exponents: Integers,
    coefficients: Integers,
) -> *mut Polynomial {
    reply::object(|| {
        let values = coefficients.read("coefficients", term_count)?;
        from_terms(variables, term_count, exponents, || Ok(values.into_iter().map(Rational::from).collect()))
    })
}

/// As cylcad_poly_from_arrays, with rational coefficients of any size, such as "1, -3/4, 0.5".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_from_terms(
    variables: Text,
    term_count: i64,
    exponents: Integers,
    coefficients: Text,
) -> *mut Polynomial {
    reply::object(|| {
        let values = coefficients.read("coefficients")?;
        from_terms(variables, term_count, exponents, move || rationals(&values))
    })
}

/// As cylcad_poly_from_arrays, with a list of rational numbers as the coefficients.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_from_numbers(
    variables: Text,
    term_count: i64,
    exponents: Integers,
    coefficients: *const List,
) -> *mut Polynomial {
    reply::object(|| {
        let numbers = get(coefficients)?.all()?;
        from_terms(variables, term_count, exponents, move || {
            number::values(&numbers)?.iter().map(|value| number::rational_of(value).cloned()).collect()
        })
    })
}

/// The sum.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_add(left: *const Polynomial, right: *const Polynomial) -> *mut Polynomial {
    binary(left, right, |left, right| Polynomial::sum(&[left.clone(), right.clone()]))
}

/// The difference.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_subtract(left: *const Polynomial, right: *const Polynomial) -> *mut Polynomial {
    binary(left, right, Polynomial::minus)
}

/// The product.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_multiply(left: *const Polynomial, right: *const Polynomial) -> *mut Polynomial {
    binary(left, right, Polynomial::times)
}

/// The quotient. `right` is a constant other than zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_divide(left: *const Polynomial, right: *const Polynomial) -> *mut Polynomial {
    binary(left, right, Polynomial::over)
}

/// The negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_negate(poly: *const Polynomial) -> *mut Polynomial {
    reply::object(|| ask(poly, |poly| Ok(poly.negated())))
}

/// The power. `power` is not negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_power(poly: *const Polynomial, power: i64) -> *mut Polynomial {
    reply::object(|| ask(poly, move |poly| poly.pow(exponent(power)?)))
}

/// 1 if the two are the same polynomial, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_equal(left: *const Polynomial, right: *const Polynomial) -> i32 {
    reply::code(|| {
        let right = get(right)?;
        ask(left, move |left| Ok((left.key() == right.key()).into()))
    })
}

/// The polynomial as cylcad_poly_parse and Maple read it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_text(poly: *const Polynomial) -> *const c_char {
    reply::string(|| ask(poly, |poly| Ok(poly.to_string())))
}

/// How many variables the terms have exponents for. Some may not occur.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_variable_count(poly: *const Polynomial) -> i64 {
    reply::count(|| Ok(get(poly)?.names().len()))
}

/// The name of a variable, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_variable(poly: *const Polynomial, variable: i64) -> *const c_char {
    reply::string(|| Ok(element("variable", variable, get(poly)?.names())?.to_string()))
}

/// The number of terms; 0 for the zero polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_term_count(poly: *const Polynomial) -> i64 {
    reply::count(|| Ok(get(poly)?.numerator().len()))
}

/// The coefficient of a term, as "n" or "n/d".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_coefficient(poly: *const Polynomial, term: i64) -> *const c_char {
    reply::string(|| {
        ask(poly, move |poly| {
            Ok(Rational::new(&element("term", term, poly.numerator().integers())?, poly.denominator())
                .to_string())
        })
    })
}

/// The coefficients of all terms, as a list of numbers.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_numbers(poly: *const Polynomial) -> *mut List {
    reply::object(|| {
        ask(poly, |poly| {
            budget::reserve(poly.numerator().len() as f64 * (256.0 + poly.denominator().bits() as f64 / 8.0));
            let value = |integer| Real::from(Algebraic::from(Rational::new(integer, poly.denominator())));
            Ok(poly.numerator().integers().iter().map(value).collect())
        })
    })
}

/// The exponent of a variable in a term.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_exponent(poly: *const Polynomial, term: i64, variable: i64) -> i64 {
    reply::count(|| {
        ask(poly, move |poly| {
            let exponents = poly.numerator().exponents(place("term", term, poly.numerator().len())?);
            Ok(element("variable", variable, &exponents)? as usize)
        })
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_free(poly: *mut Polynomial) -> Status {
    handle::free(poly)
}
