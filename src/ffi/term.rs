//! `cylcad_term`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task, ask, compute};
use super::list::List;
use super::number::{self, Real};
use super::pointer::Text;
use super::status::Status;
use super::{formula, poly, reply};
use crate::{Algebraic, Error, ErrorKind, Formula, Options, Polynomial, Result, Term};

impl Handle for Term {
    const NAME: &str = "cylcad_term";
}

fn unary(term: *const Term, operation: impl FnOnce(&Term) -> Result<Term>) -> *mut Term {
    reply::object(|| Ok(operation(&*get(term)?)?))
}

fn binary(left: *const Term, right: *const Term, operation: fn(&Term, &Term) -> Result<Term>) -> *mut Term {
    reply::object(|| Ok(operation(&*get(left)?, &*get(right)?)?))
}

/// The value of a term as a number for C.
pub fn defined(value: Option<Algebraic>) -> Result<Real> {
    value.map(Real::from).ok_or_else(|| Error::new(ErrorKind::Range, "the term is undefined at this point"))
}

/// Reads a term, such as "abs(x - 1)/sqrt(y)".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_parse(text: Text) -> *mut Term {
    reply::object(|| {
        let text = text.read("text")?;
        compute(move || text.parse())
    })
}

/// A polynomial as a term.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_from_poly(poly: *const Polynomial) -> *mut Term {
    reply::object(|| Ok(Polynomial::clone(&*get(poly)?).into()))
}

/// A number as a term.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_from_number(number: *const Real) -> *mut Term {
    reply::object(|| ask(number, |number| Ok(number.value()?.into())))
}

/// The sum.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_add(left: *const Term, right: *const Term) -> *mut Term {
    binary(left, right, Term::plus)
}

/// The difference.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_subtract(left: *const Term, right: *const Term) -> *mut Term {
    binary(left, right, Term::minus)
}

/// The product.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_multiply(left: *const Term, right: *const Term) -> *mut Term {
    binary(left, right, Term::times)
}

/// The quotient, which is undefined where `right` is zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_divide(left: *const Term, right: *const Term) -> *mut Term {
    binary(left, right, Term::over)
}

/// The negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_negate(term: *const Term) -> *mut Term {
    unary(term, Term::negated)
}

/// The power. `exponent` is a rational constant; unless it is an integer, the power is undefined where `base` is negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_power(base: *const Term, exponent: *const Term) -> *mut Term {
    binary(base, exponent, Term::pow)
}

/// The real root of this `degree`, such as 2 for the square root. For an even degree it is not negative, and is
/// undefined where `term` is negative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_surd(term: *const Term, degree: i64) -> *mut Term {
    unary(term, |term| term.surd(degree))
}

/// The absolute value.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_abs(term: *const Term) -> *mut Term {
    unary(term, Term::abs)
}

/// The term that is -1, 0 or 1 with the sign of `term`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_signum(term: *const Term) -> *mut Term {
    unary(term, Term::signum)
}

/// The lesser of the two.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_min(left: *const Term, right: *const Term) -> *mut Term {
    binary(left, right, |left, right| Term::min(&[left.clone(), right.clone()]))
}

/// The greater of the two.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_max(left: *const Term, right: *const Term) -> *mut Term {
    binary(left, right, |left, right| Term::max(&[left.clone(), right.clone()]))
}

/// The term that is `term` where `condition` holds, and `otherwise` elsewhere.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_piecewise(
    condition: *const Formula,
    term: *const Term,
    otherwise: *const Term,
) -> *mut Term {
    reply::object(|| {
        let case = (Formula::clone(&*get(condition)?), Term::clone(&*get(term)?));
        Ok(Term::piecewise(&[case], &*get(otherwise)?)?)
    })
}

/// A distinct real root of `term`, which is a polynomial in the variable called `name`: from 1 on the left, or from -1
/// on the right. It is undefined where there are too few roots, or where every number is one.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_root(term: *const Term, name: Text, root: i64) -> *mut Term {
    unary(term, |term| term.root(&name.read("name")?, root))
}

/// As cylcad_formula_compare. The relation is false wherever one of the terms is undefined.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_compare(left: *const Term, symbol: Text, right: *const Term) -> *mut Formula {
    reply::object(|| Ok(get(left)?.compare(formula::relation(&symbol.read("symbol")?)?, &*get(right)?)?))
}

/// The exact value where the `variables`, such as "x, y", have the numbers in `point`. With "" and an empty list,
/// that of a constant. Where the term is undefined: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_value(
    term: *const Term,
    variables: Text,
    point: *const List,
    options: *const Options,
) -> *mut Real {
    job::object_of(cylcad_term_value_start(term, variables, point, options))
}

/// The same as a job, for cylcad_job_number.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_value_start(
    term: *const Term,
    variables: Text,
    point: *const List,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (term, variables, point) = (get(term)?, variables.read("variables")?, get(point)?.all()?);
        Ok(move |_: &Options| {
            let names = poly::names(&variables)?;
            if names.len() != point.len() {
                return Err(Error::invalid(format!(
                    "there are {} numbers for {} variables",
                    point.len(),
                    names.len()
                )));
            }
            let point: Vec<_> = names.iter().map(|name| &**name).zip(number::values(&point)?).collect();
            defined(term.value_at(&point)?)
        })
    })
}

/// The term as a polynomial. If it is none: CYLCAD_ERROR_INVALID.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_poly(term: *const Term) -> *mut Polynomial {
    reply::object(|| {
        Ok(get(term)?
            .as_polynomial()
            .cloned()
            .ok_or_else(|| Error::invalid("the term is not a polynomial"))?)
    })
}

/// The term as cylcad_term_parse reads it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_text(term: *const Term) -> *const c_char {
    reply::string(|| ask(term, |term| Ok(term.to_string())))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_term_free(term: *mut Term) -> Status {
    handle::free(term)
}
