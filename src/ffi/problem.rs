//! `cylcad_problem`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task, ask, compute};
use super::pointer::Text;
use super::status::{Status, element};
use super::{poly, reply};
use crate::{Error, Formula, Item, Options, Polynomial, Problem, Result};

impl Handle for Problem {
    const NAME: &str = "cylcad_problem";
}

fn as_formula(item: &Item) -> Result<Formula> {
    match item {
        Item::Formula(formula) => Ok(formula.clone()),
        _ => Err(Error::invalid("an item is a polynomial or another term where a formula is needed")),
    }
}

pub fn polynomials(problem: &Problem) -> Result<Vec<Polynomial>> {
    problem.items().iter().map(as_polynomial).collect()
}

fn as_polynomial(item: &Item) -> Result<Polynomial> {
    match item {
        Item::Polynomial(polynomial) => Ok(polynomial.clone()),
        _ => Err(Error::invalid("an item is a formula or another term where a polynomial is needed")),
    }
}

fn push(problem: *mut Problem, item: Item) -> super::status::Outcome<()> {
    handle::update(problem, |problem| {
        problem.push(item);
        Ok(())
    })
}

fn joined(problem: *const Problem, join: fn(Vec<Formula>) -> Result<Formula>) -> *mut Formula {
    reply::object(|| Ok(join(get(problem)?.items().iter().map(as_formula).collect::<Result<_>>()?)?))
}

/// A problem without items or an order.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_new() -> *mut Problem {
    reply::object(|| Ok(Problem::new()))
}

/// A copy that can be changed on its own.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_copy(problem: *const Problem) -> *mut Problem {
    reply::shared_object(|| get(problem))
}

/// Reads the text of a problem file, such as "order x < y; x^2 + y^2 - 1; x*y < 1;".
/// For SMT-LIB and QEPCAD there is cylcad_script_parse.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_parse(text: Text, options: *const Options) -> *mut Problem {
    job::object_of(cylcad_problem_parse_start(text, options))
}

/// The same as a job, for cylcad_job_problem.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_parse_start(text: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let text = text.read("text")?;
        Ok(move |options: &Options| Problem::read(text.as_bytes(), "text", options))
    })
}

/// Reads a .cad file, in any encoding that the command reads.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_read(path: Text, options: *const Options) -> *mut Problem {
    job::object_of(cylcad_problem_read_start(path, options))
}

/// The same as a job, for cylcad_job_problem.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_read_start(path: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let path = path.read("path")?;
        Ok(move |options: &Options| Problem::read(&super::file::read(&path)?, &path, options))
    })
}

/// Adds a polynomial, which is to keep its sign on each cell.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_add_poly(problem: *mut Problem, poly: *const Polynomial) -> Status {
    reply::status(|| push(problem, Item::Polynomial(Polynomial::clone(&*get(poly)?))))
}

/// Adds a formula, which is to keep its truth value on each cell.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_add_formula(problem: *mut Problem, formula: *const Formula) -> Status {
    reply::status(|| push(problem, Item::Formula(Formula::clone(&*get(formula)?))))
}

/// Fixes the order of the variables, base first: "x, y, z" or "x < y < z". There z is projected first.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_set_order(problem: *mut Problem, variables: Text) -> Status {
    reply::status(|| {
        let text = variables.read("variables")?;
        let names = compute(move || poly::names(&text).or_else(|_| crate::formula::read_order(&text)))?;
        handle::update(problem, |problem| problem.set_order(&names))
    })
}

/// The number of items: polynomials and formulae.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_item_count(problem: *const Problem) -> i64 {
    reply::count(|| Ok(get(problem)?.items().len()))
}

/// 1 if the item is a formula, 0 if it is a polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_is_formula(problem: *const Problem, item: i64) -> i32 {
    reply::code(|| Ok(matches!(element("item", item, get(problem)?.items())?, Item::Formula(_)).into()))
}

/// An item that is a polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_poly(problem: *const Problem, item: i64) -> *mut Polynomial {
    reply::object(|| Ok(as_polynomial(&element("item", item, get(problem)?.items())?)?))
}

/// An item that is a formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_formula(problem: *const Problem, item: i64) -> *mut Formula {
    reply::object(|| Ok(as_formula(&element("item", item, get(problem)?.items())?)?))
}

/// The conjunction of the items, which are all formulae.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_conjunction(problem: *const Problem) -> *mut Formula {
    joined(problem, Formula::and)
}

/// The disjunction of the items, which are all formulae.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_disjunction(problem: *const Problem) -> *mut Formula {
    joined(problem, Formula::or)
}

/// The problem as a .cad file.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_text(problem: *const Problem) -> *const c_char {
    reply::string(|| ask(problem, |problem| Ok(problem.to_string())))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_free(problem: *mut Problem) -> Status {
    handle::free(problem)
}
