//! `cylcad_cell`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task, ask};
use super::number::Real;
use super::pointer::Text;
use super::problem::polynomials;
use super::reply::{self, terminated};
use super::status::{CYLCAD_UNKNOWN, Status, element, place};
use crate::{
    Bounds, Cell, Decomposition, Error, ErrorKind, IndexedRoot, Options, Polynomial, Problem, Result,
};

impl Handle for Cell {
    const NAME: &str = "cylcad_cell";
}

/// The `side` that is below.
pub const CYLCAD_LOWER: i32 = 0;
/// The `side` that is above.
pub const CYLCAD_UPPER: i32 = 1;

fn variable_of(cell: &Cell, variable: i64) -> Result<usize> {
    place("variable", variable, cell.level())
}

fn bound(cell: &Cell, variable: i64, side: i32) -> Result<Option<IndexedRoot>> {
    let sides = match cell.bounds(variable_of(cell, variable)?)? {
        Bounds::Section(root) => [Some(root.clone()), Some(root)],
        Bounds::Sector { lower, upper } => [lower, upper],
    };
    side_of(side, &sides)
}

/// The one of a lower and an upper thing that `side` names.
pub fn side_of<T: Clone>(side: i32, sides: &[T; 2]) -> Result<T> {
    match side {
        CYLCAD_LOWER => Ok(sides[0].clone()),
        CYLCAD_UPPER => Ok(sides[1].clone()),
        _ => Err(Error::invalid(format!("the side {side} is neither CYLCAD_LOWER nor CYLCAD_UPPER"))),
    }
}

/// The number of coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_level(cell: *const Cell) -> i64 {
    reply::count(|| Ok(get(cell)?.level()))
}

/// The number that cylcad_decomposition_cell knows this cell by.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_number(cell: *const Cell) -> i64 {
    reply::count(|| Ok(get(cell)?.number()))
}

/// One entry of the index: the position in a stack, from 1. Even entries are sections.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_index(cell: *const Cell, variable: i64) -> i64 {
    reply::count(|| Ok(element("variable", variable, &get(cell)?.index())? as usize))
}

/// The number of odd entries in the index.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_dimension(cell: *const Cell) -> i64 {
    reply::count(|| Ok(get(cell)?.dimension()))
}

/// The cell that this one lies over. A cell of the line has none: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_parent(cell: *const Cell) -> *mut Cell {
    reply::object(|| {
        Ok(get(cell)?
            .parent()
            .ok_or_else(|| Error::new(ErrorKind::Range, "a cell of the line has no parent"))?)
    })
}

/// The number of cells over this one; 0 at the last level.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_child_count(cell: *const Cell) -> i64 {
    reply::count(|| get(cell).map(|cell| cell.of.0.children(&cell.path).count()))
}

/// One of the cells over this one, from the lowest up.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_child(cell: *const Cell, child: i64) -> *mut Cell {
    reply::object(|| {
        let mut cell = Cell::clone(&*get(cell)?);
        let stack: Vec<_> = cell.of.0.children(&cell.path).collect();
        cell.path.push(element("child", child, &stack)?);
        Ok(cell)
    })
}

/// The sign on the cell of a polynomial of the problem (see cylcad_decomposition_poly):
/// -1, 0, 1, or CYLCAD_UNKNOWN where it is not invariant.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_sign(cell: *const Cell, poly: i64) -> i32 {
    reply::code(|| {
        let cell = get(cell)?;
        let sign = cell.sign(place("polynomial", poly, cell.of.polynomials().len())?)?;
        Ok(sign.map_or(CYLCAD_UNKNOWN, |sign| sign as i32))
    })
}

/// The truth on the cell of a formula of the problem: 0, 1, or below the last level CYLCAD_UNKNOWN.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_truth(cell: *const Cell, formula: i64) -> i32 {
    reply::code(|| {
        let cell = get(cell)?;
        let truth = cell.truth(place("formula", formula, cell.of.formula_count())?)?;
        Ok(truth.map_or(CYLCAD_UNKNOWN, i32::from))
    })
}

/// A variable is bounded by the k-th distinct real root of a polynomial, from the left and from 1.
/// This is k, or 0 if there is no bound. On a section both sides are the same.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_bound_root(cell: *const Cell, variable: i64, side: i32) -> i64 {
    reply::count(|| Ok(bound(&*get(cell)?, variable, side)?.map_or(0, |bound| bound.root as usize)))
}

/// The polynomial of that bound. If there is no bound: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_bound_poly(cell: *const Cell, variable: i64, side: i32) -> *mut Polynomial {
    reply::object(|| {
        let polynomial = bound(&*get(cell)?, variable, side)?.map(|bound| bound.polynomial);
        Ok(polynomial.ok_or_else(|| Error::new(ErrorKind::Range, "the cell has no bound on that side"))?)
    })
}

/// A coordinate of the sample point. Its polynomial may use earlier variables. It keeps the cell alive.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_sample(cell: *const Cell, variable: i64) -> *mut Real {
    reply::object(|| {
        let cell = get(cell)?;
        Ok(Real::sample(&cell, variable_of(&cell, variable)?)?)
    })
}

/// The cell as it stands in the JSON format.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_json(cell: *const Cell) -> *const c_char {
    reply::string(|| ask(cell, Cell::json))
}

/// The cell as text. `format` is "summary", "json", "list", "listwithrep" or "rootof".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_text(
    cell: *const Cell,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_cell_text_start(cell, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_text_start(
    cell: *const Cell,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (cell, format) = (get(cell)?, format.read("format")?);
        Ok(move |options: &Options| cell.text(&format, options).map(terminated))
    })
}

/// A coordinate of the sample point, with its minimal polynomial over the rationals.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_minimal(
    cell: *const Cell,
    variable: i64,
    options: *const Options,
) -> *mut Real {
    job::object_of(cylcad_cell_minimal_start(cell, variable, options))
}

/// The same as a job, for cylcad_job_number.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_minimal_start(
    cell: *const Cell,
    variable: i64,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let cell = get(cell)?;
        Ok(move |_: &Options| Real::minimal(&cell, variable_of(&cell, variable)?))
    })
}

/// A coordinate of the sample point, correctly rounded to `digits` significant digits.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_decimal(
    cell: *const Cell,
    variable: i64,
    digits: i64,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_cell_decimal_start(cell, variable, digits, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_decimal_start(
    cell: *const Cell,
    variable: i64,
    digits: i64,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let cell = get(cell)?;
        let digits = u32::try_from(digits).unwrap_or(0);
        Ok(move |_: &Options| cell.decimal(variable_of(&cell, variable)?, digits).map(terminated))
    })
}

/// The sign at the sample point of any polynomial in the cell's variables: -1, 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_sign_of(
    cell: *const Cell,
    poly: *const Polynomial,
    options: *const Options,
) -> i64 {
    job::integer_of(cylcad_cell_sign_of_start(cell, poly, options))
}

/// The same as a job, for cylcad_job_integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_sign_of_start(
    cell: *const Cell,
    poly: *const Polynomial,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (cell, poly) = (get(cell)?, get(poly)?);
        Ok(move |_: &Options| Ok(cell.sign_of(&poly)? as i64))
    })
}

/// The stack over the sample point of the polynomials in `problem`, in a further variable called `name`.
/// The result holds this cell, those under it and the stack. Delineability is not checked.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_stack(
    cell: *const Cell,
    problem: *const Problem,
    name: Text,
    options: *const Options,
) -> *mut Decomposition {
    job::object_of(cylcad_cell_stack_start(cell, problem, name, options))
}

/// The same as a job, for cylcad_job_decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_stack_start(
    cell: *const Cell,
    problem: *const Problem,
    name: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (cell, name) = (get(cell)?, name.read("name")?);
        let polynomials = polynomials(&*get(problem)?)?;
        Ok(move |options: &Options| cell.stack(&polynomials, &name, options))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_cell_free(cell: *mut Cell) -> Status {
    handle::free(cell)
}
