//! `cylcad_decomposition`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::list::List;
use super::number;
use super::pointer::{Integers, Text};
use super::reply::{self, terminated};
use super::status::{Status, element, level_among, place};
use crate::{Cell, Decomposition, Options, Polynomial, Problem, Projection};

impl Handle for Decomposition {
    const NAME: &str = "cylcad_decomposition";
}

/// Decomposes a problem. The options say what is invariant, and which cells are built.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_decompose(
    problem: *const Problem,
    options: *const Options,
) -> *mut Decomposition {
    job::object_of(cylcad_problem_decompose_start(problem, options))
}

/// The same as a job, for cylcad_job_decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_decompose_start(
    problem: *const Problem,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let problem = get(problem)?;
        Ok(move |options: &Options| crate::decompose(&problem, options))
    })
}

/// The number of variables of the cells, which is the last level.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_variable_count(decomposition: *const Decomposition) -> i64 {
    reply::count(|| Ok(get(decomposition)?.variables().len()))
}

/// The name of a variable, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_variable(
    decomposition: *const Decomposition,
    variable: i64,
) -> *const c_char {
    reply::string(|| Ok(element("variable", variable, &get(decomposition)?.variables())?.to_string()))
}

/// The number of polynomials: each item that is one, and each distinct "left - right" of a relation.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_poly_count(decomposition: *const Decomposition) -> i64 {
    reply::count(|| Ok(get(decomposition)?.polynomials().len()))
}

/// One of the problem's polynomials, in the sequence that cylcad_cell_sign uses.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_poly(
    decomposition: *const Decomposition,
    poly: i64,
) -> *mut Polynomial {
    reply::object(|| Ok(element("polynomial", poly, get(decomposition)?.polynomials())?))
}

/// The number of formulae in the problem.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_formula_count(decomposition: *const Decomposition) -> i64 {
    reply::count(|| Ok(get(decomposition)?.formula_count()))
}

/// What is constant on each cell: a value of the option `invariance`, such as "tti".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_invariance(decomposition: *const Decomposition) -> *const c_char {
    reply::string(|| Ok(get(decomposition)?.invariance()))
}

/// The name of the projection operator, such as "mccallum".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_operator(decomposition: *const Decomposition) -> *const c_char {
    reply::string(|| Ok(get(decomposition)?.operator()))
}

/// Why a complete method had to finish the work; empty if none had to.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_fallback(decomposition: *const Decomposition) -> *const c_char {
    reply::string(|| Ok(get(decomposition)?.fallback().unwrap_or_default().to_owned()))
}

/// What was chosen automatically and why, one line for each choice.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_notes(decomposition: *const Decomposition) -> *const c_char {
    reply::string(|| Ok(get(decomposition)?.notes().join("\n")))
}

/// The projection that the cells were lifted from.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_projection(decomposition: *const Decomposition) -> *mut Projection {
    reply::object(|| Ok(get(decomposition)?.projection().clone()))
}

/// The number of cells at `level`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_cell_count(decomposition: *const Decomposition, level: i64) -> i64 {
    reply::count(|| Ok(cell_count(&*get(decomposition)?, level)?))
}

/// A cell at `level`. The cells of a level are numbered from 0, in the order of their indices.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_cell(
    decomposition: *const Decomposition,
    level: i64,
    number: i64,
) -> *mut Cell {
    reply::object(|| {
        let decomposition = get(decomposition)?;
        let number = place("cell", number, cell_count(&decomposition, level)?)?;
        Ok(decomposition.cell(level as usize, number)?)
    })
}

/// The cell whose index is the `level` entries of `index`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_find(
    decomposition: *const Decomposition,
    index: Integers,
    level: i64,
) -> *mut Cell {
    reply::object(|| {
        let decomposition = get(decomposition)?;
        level_among(level, decomposition.levels())?;
        let index: Vec<_> =
            index.read("index", level)?.into_iter().map(|entry| u32::try_from(entry).unwrap_or(0)).collect();
        Ok(decomposition.find(&index)?)
    })
}

/// The cell that holds a point: "1/2, sqrt(3)", base first, or "x = 1/2, y = 3".
/// Fewer coordinates give a cell of a lower level.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_locate(
    decomposition: *const Decomposition,
    point: Text,
    options: *const Options,
) -> *mut Cell {
    job::object_of(cylcad_decomposition_locate_start(decomposition, point, options))
}

/// The same as a job, for cylcad_job_cell.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_locate_start(
    decomposition: *const Decomposition,
    point: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (decomposition, point) = (get(decomposition)?, point.read("point")?);
        Ok(move |_: &Options| decomposition.locate(&[point]))
    })
}

/// As cylcad_decomposition_locate, for a list of numbers, base first.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_cell_at(
    decomposition: *const Decomposition,
    point: *const List,
    options: *const Options,
) -> *mut Cell {
    job::object_of(cylcad_decomposition_cell_at_start(decomposition, point, options))
}

/// The same as a job, for cylcad_job_cell.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_cell_at_start(
    decomposition: *const Decomposition,
    point: *const List,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (decomposition, point) = (get(decomposition)?, get(point)?.all()?);
        Ok(move |_: &Options| decomposition.cell_at(&number::values(&point)?))
    })
}

/// All cells as text. `format` is "summary", "json", "list", "listwithrep", "rootof" or "piecewise".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_text(
    decomposition: *const Decomposition,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_decomposition_text_start(decomposition, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_text_start(
    decomposition: *const Decomposition,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (decomposition, format) = (get(decomposition)?, format.read("format")?);
        Ok(move |options: &Options| decomposition.text(&format, options).map(terminated))
    })
}

/// Streams what cylcad_decomposition_text gives to a file, which appears only when it is whole.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_write(
    decomposition: *const Decomposition,
    format: Text,
    path: Text,
    options: *const Options,
) -> Status {
    job::status_of(cylcad_decomposition_write_start(decomposition, format, path, options))
}

/// The same as a job, for cylcad_job_status.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_write_start(
    decomposition: *const Decomposition,
    format: Text,
    path: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (decomposition, format, path) = (get(decomposition)?, format.read("format")?, path.read("path")?);
        Ok(move |options: &Options| {
            super::file::write(&path, |out| decomposition.write(&format, out, options))
        })
    })
}

/// An SVG picture of the cells of the line or the plane, or of those induced on the plane.
/// `window` is the part to show, such as "-2..2, -1..3"; what it leaves out is fitted to the cells.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_svg(
    decomposition: *const Decomposition,
    window: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_decomposition_svg_start(decomposition, window, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_svg_start(
    decomposition: *const Decomposition,
    window: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (decomposition, window) = (get(decomposition)?, window.read("window")?);
        Ok(move |options: &Options| {
            decomposition
                .svg(Some(window.trim()).filter(|window| !window.is_empty()), options)
                .map(terminated)
        })
    })
}

/// Saves the decomposition with its problem. A file that was at `path` stays until the new one is whole.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_save(
    decomposition: *const Decomposition,
    path: Text,
    options: *const Options,
) -> Status {
    job::status_of(cylcad_decomposition_save_start(decomposition, path, options))
}

/// The same as a job, for cylcad_job_status.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_save_start(
    decomposition: *const Decomposition,
    path: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (decomposition, path) = (get(decomposition)?, path.read("path")?);
        Ok(move |options: &Options| decomposition.save(&path, options))
    })
}

/// Loads a saved decomposition, without projecting or lifting again.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_load(path: Text, options: *const Options) -> *mut Decomposition {
    job::object_of(cylcad_decomposition_load_start(path, options))
}

/// The same as a job, for cylcad_job_decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_load_start(path: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let path = path.read("path")?;
        Ok(move |options: &Options| Decomposition::load(&path, options))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_free(decomposition: *mut Decomposition) -> Status {
    handle::free(decomposition)
}

fn cell_count(decomposition: &Decomposition, level: i64) -> crate::Result<usize> {
    decomposition.cell_count(level_among(level, decomposition.levels())?)
}
