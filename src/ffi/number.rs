//! `cylcad_number`.

use std::ffi::c_char;

use super::cell::side_of;
use super::handle::{self, Handle, get};
use super::reply;
use super::status::Status;
use crate::{Coordinate, Error, Polynomial};

impl Handle for Coordinate {
    const NAME: &str = "cylcad_number";
}

/// 1 if the number is given as a rational, 0 if as the one root of a polynomial in an interval.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_is_rational(number: *const Coordinate) -> i32 {
    reply::code(|| Ok(get(number)?.rational.is_some().into()))
}

/// An end of the interval; neither is a root. For a rational, both are the number itself.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_end(number: *const Coordinate, side: i32) -> *const c_char {
    reply::string(|| {
        let Coordinate { rational, interval, .. } = &*get(number)?;
        let ends = interval.as_ref().map_or([rational.as_ref(); 2], |ends| ends.each_ref().map(Some));
        Ok(side_of(side, &ends)?.expect("a rational or an interval").clone())
    })
}

/// The polynomial of a number that is not given as a rational.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_poly(number: *const Coordinate) -> *mut Polynomial {
    reply::object(|| {
        Ok(get(number)?
            .polynomial
            .clone()
            .ok_or_else(|| Error::invalid("the number is rational, and has no polynomial"))?)
    })
}

/// The number as a double, or the largest double of its sign.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_approx(number: *const Coordinate) -> f64 {
    reply::real(|| Ok(get(number)?.approx))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_number_free(number: *mut Coordinate) -> Status {
    handle::free(number)
}
