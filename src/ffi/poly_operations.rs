//! The algebra of `cylcad_poly`, beyond its arithmetic.

use super::handle::get;
use super::job::{self, Task};
use super::list::List;
use super::number::Real;
use super::pointer::Text;
use super::reply;
use crate::{Options, Polynomial};

/// The degree in the variable called `name`; 0 if it does not occur.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_degree(poly: *const Polynomial, name: Text) -> i64 {
    reply::integer(|| Ok(get(poly)?.degree_in(&name.read("name")?).into()))
}

/// The polynomials that multiply the powers of a variable, from power 0 up to the degree.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_coefficients_in(poly: *const Polynomial, name: Text) -> *mut List {
    reply::object(|| Ok(get(poly)?.coefficients_in(&name.read("name")?)?.into_iter().collect()))
}

/// The partial derivative.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_derivative(poly: *const Polynomial, name: Text) -> *mut Polynomial {
    reply::object(|| Ok(get(poly)?.derivative(&name.read("name")?)?))
}

/// The polynomial with `replacement` in place of a variable.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_substitute(
    poly: *const Polynomial,
    name: Text,
    replacement: *const Polynomial,
) -> *mut Polynomial {
    reply::object(|| Ok(get(poly)?.substitute(&name.read("name")?, &*get(replacement)?)?))
}

/// The greatest common divisor, with coprime integer coefficients. That of two zeros is zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_gcd(
    left: *const Polynomial,
    right: *const Polynomial,
    options: *const Options,
) -> *mut Polynomial {
    job::object_of(cylcad_poly_gcd_start(left, right, options))
}

/// The same as a job, for cylcad_job_poly.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_gcd_start(
    left: *const Polynomial,
    right: *const Polynomial,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (left, right) = (get(left)?, get(right)?);
        Ok(move |_: &Options| left.gcd(&right))
    })
}

/// The factors over the rationals: first a constant polynomial, then each distinct irreducible factor followed
/// by its multiplicity as an integer. Their product is the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_factors(poly: *const Polynomial, options: *const Options) -> *mut List {
    job::object_of(cylcad_poly_factors_start(poly, options))
}

/// The same as a job, for cylcad_job_list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_factors_start(poly: *const Polynomial, options: *const Options) -> *mut Task {
    job::start(options, || {
        let poly = get(poly)?;
        Ok(move |_: &Options| {
            let (constant, factors) = poly.factors()?;
            let mut list = List::from_iter([constant]);
            for (factor, multiplicity) in factors {
                list.push(factor);
                list.push(i64::from(multiplicity));
            }
            Ok(list)
        })
    })
}

/// The resultant in a variable: the determinant of the Sylvester matrix, with the rows of `left` first.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_resultant(
    left: *const Polynomial,
    right: *const Polynomial,
    name: Text,
    options: *const Options,
) -> *mut Polynomial {
    job::object_of(cylcad_poly_resultant_start(left, right, name, options))
}

/// The same as a job, for cylcad_job_poly.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_resultant_start(
    left: *const Polynomial,
    right: *const Polynomial,
    name: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (left, right, name) = (get(left)?, get(right)?, name.read("name")?);
        Ok(move |_: &Options| left.resultant(&right, &name))
    })
}

/// The discriminant in a variable: b^2 - 4*a*c for degree 2, 1 for degree 1, and 0 for degree 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_discriminant(
    poly: *const Polynomial,
    name: Text,
    options: *const Options,
) -> *mut Polynomial {
    job::object_of(cylcad_poly_discriminant_start(poly, name, options))
}

/// The same as a job, for cylcad_job_poly.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_discriminant_start(
    poly: *const Polynomial,
    name: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (poly, name) = (get(poly)?, name.read("name")?);
        Ok(move |_: &Options| poly.discriminant(&name))
    })
}

/// The distinct real roots, from the left, of a polynomial in one variable that is not zero: a list of numbers.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_real_roots(poly: *const Polynomial, options: *const Options) -> *mut List {
    job::object_of(cylcad_poly_real_roots_start(poly, options))
}

/// The same as a job, for cylcad_job_list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_poly_real_roots_start(
    poly: *const Polynomial,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let poly = get(poly)?;
        Ok(move |_: &Options| Ok(poly.real_roots()?.into_iter().map(Real::from).collect::<List>()))
    })
}

/// Waits for a job that makes a polynomial, and gives the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_poly(job: *const Task) -> *mut Polynomial {
    job::fetch(job)
}
