//! `cylcad_constraint`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::ask;
use super::reply;
use super::status::Status;
use crate::{Constraint, Formula, Polynomial};

impl Handle for Constraint {
    const NAME: &str = "cylcad_constraint";
}

/// The constraint of a formula that is one relation of polynomials, or the negation of one.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_from_formula(formula: *const Formula) -> *mut Constraint {
    reply::object(|| Ok(Constraint::try_from(&*get(formula)?)?))
}

/// The constraint that holds just where this one does not.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_negate(constraint: *const Constraint) -> *mut Constraint {
    reply::object(|| Ok(get(constraint)?.negated()))
}

/// The polynomial that is compared with zero, or whose root is the bound.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_poly(constraint: *const Constraint) -> *mut Polynomial {
    reply::object(|| Ok(get(constraint)?.polynomial().clone()))
}

/// How the polynomial compares with zero, or the variable with the root: "<", "<=", "=", "<>", ">=" or ">".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_relation(constraint: *const Constraint) -> *const c_char {
    reply::string(|| Ok(get(constraint)?.relation().symbol()))
}

/// Of a bound, which distinct real root it is, from 1; otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_root(constraint: *const Constraint) -> i64 {
    reply::count(|| Ok(get(constraint)?.root().map_or(0, |(_, root)| root)))
}

/// Of a bound, the name of its variable; otherwise empty.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_variable(constraint: *const Constraint) -> *const c_char {
    reply::string(|| Ok(get(constraint)?.root().map_or("", |(name, _)| name).to_owned()))
}

/// 1 for the negation of a bound, which also holds where the root does not exist; otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_is_negated(constraint: *const Constraint) -> i32 {
    reply::code(|| Ok(get(constraint)?.is_negated().into()))
}

/// The constraint as cylcad_formula_parse reads it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_text(constraint: *const Constraint) -> *const c_char {
    reply::string(|| ask(constraint, |constraint| Ok(constraint.to_string())))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_constraint_free(constraint: *mut Constraint) -> Status {
    handle::free(constraint)
}
