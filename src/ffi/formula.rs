//! `cylcad_formula`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task, ask, compute};
use super::pointer::Text;
use super::status::{Status, element};
use super::{poly, reply};
use crate::formula::{Kind, Name, Quantifier, Relation};
use crate::{Error, Formula, Options, Polynomial, Result};

impl Handle for Formula {
    const NAME: &str = "cylcad_formula";
}

pub fn relation(symbol: &str) -> Result<Relation> {
    let symbol = match symbol.trim() {
        "==" => "=",
        "!=" => "<>",
        other => other,
    };
    let known = Relation::ALL.into_iter().find(|relation| relation.symbol() == symbol);
    known.ok_or_else(|| Error::invalid(format!("`{symbol}` is not one of the relations = <> < <= > >=")))
}

fn bound_by(formula: &Formula) -> &[Name] {
    if let Kind::Quantified(_, names, _) = formula.kind() { names } else { &[] }
}

fn binary(
    left: *const Formula,
    right: *const Formula,
    connective: fn(Formula, Formula) -> Result<Formula>,
) -> *mut Formula {
    reply::object(|| Ok(connective(Formula::clone(&*get(left)?), Formula::clone(&*get(right)?))?))
}

fn quantified(quantifier: Quantifier, variables: Text, body: *const Formula) -> *mut Formula {
    reply::object(|| {
        let variables = variables.read("variables")?;
        ask(body, move |body| Formula::quantified(quantifier, poly::names(&variables)?, body.clone()))
    })
}

/// Reads a formula, such as "x^2 + y^2 = 4 and x*y < 1".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_parse(text: Text) -> *mut Formula {
    reply::object(|| {
        let text = text.read("text")?;
        compute(move || text.parse())
    })
}

/// The formula "false" for 0, and "true" for any other value.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_constant(value: i32) -> *mut Formula {
    reply::object(|| Ok(Formula::constant(value != 0)))
}

/// The formula "left symbol right". `symbol` is "=", "<>", "<", "<=", ">", ">=", "==" or "!=".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_compare(
    left: *const Polynomial,
    symbol: Text,
    right: *const Polynomial,
) -> *mut Formula {
    reply::object(|| {
        let (relation, right) = (relation(&symbol.read("symbol")?)?, get(right)?);
        ask(left, move |left| Ok(Formula::atom(left.minus(&right)?, relation)))
    })
}

/// The negation.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_not(formula: *const Formula) -> *mut Formula {
    reply::object(|| Ok(Formula::clone(&*get(formula)?).not()?))
}

/// The conjunction. For many operands there is cylcad_problem_conjunction.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_and(left: *const Formula, right: *const Formula) -> *mut Formula {
    binary(left, right, |left, right| Formula::and(vec![left, right]))
}

/// The disjunction. For many operands there is cylcad_problem_disjunction.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_or(left: *const Formula, right: *const Formula) -> *mut Formula {
    binary(left, right, |left, right| Formula::or(vec![left, right]))
}

/// The formula "left implies right".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_implies(left: *const Formula, right: *const Formula) -> *mut Formula {
    binary(left, right, Formula::implies)
}

/// The formula that holds where both or neither do.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_iff(left: *const Formula, right: *const Formula) -> *mut Formula {
    binary(left, right, Formula::iff)
}

/// The formula that holds where just one does.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_xor(left: *const Formula, right: *const Formula) -> *mut Formula {
    binary(left, right, Formula::xor)
}

/// The formula that `body` holds for some value of the `variables`, such as "x, y".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_exists(variables: Text, body: *const Formula) -> *mut Formula {
    quantified(Quantifier::Exists, variables, body)
}

/// The formula that `body` holds for all values of the `variables`, such as "x, y".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_forall(variables: Text, body: *const Formula) -> *mut Formula {
    quantified(Quantifier::Forall, variables, body)
}

/// The outermost part: "true", "false", a relation ("=", "<>", "<", "<=", ">", ">="), "not", "and", "or",
/// "iff", "exists" or "forall". Implication and exclusive or are held in terms of these.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_kind(formula: *const Formula) -> *const c_char {
    reply::string(|| {
        Ok(match get(formula)?.kind() {
            Kind::Constant(true) => "true",
            Kind::Constant(false) => "false",
            Kind::Atom(_, relation) => relation.symbol(),
            Kind::Not(_) => "not",
            Kind::And(_) => "and",
            Kind::Or(_) => "or",
            Kind::Iff(_) => "iff",
            Kind::Quantified(Quantifier::Exists, ..) => "exists",
            Kind::Quantified(Quantifier::Forall, ..) => "forall",
        })
    })
}

/// How many formulae the outermost connective or quantifier applies to; 0 for a relation or a constant.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_operand_count(formula: *const Formula) -> i64 {
    reply::count(|| Ok(get(formula)?.kind().children().len()))
}

/// One of those formulae.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_operand(formula: *const Formula, operand: i64) -> *mut Formula {
    reply::object(|| Ok(element("operand", operand, get(formula)?.kind().children())?))
}

/// The polynomial that a relation compares with zero.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_poly(formula: *const Formula) -> *mut Polynomial {
    reply::object(|| match get(formula)?.kind() {
        Kind::Atom(polynomial, _) => Ok(polynomial.clone()),
        _ => Err(Error::invalid("the formula is not a relation").into()),
    })
}

/// How many variables the outermost part binds; 0 unless it is a quantifier.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_bound_count(formula: *const Formula) -> i64 {
    reply::count(|| Ok(bound_by(&*get(formula)?).len()))
}

/// The name of one of those variables, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_bound(formula: *const Formula, variable: i64) -> *const c_char {
    reply::string(|| Ok(element("variable", variable, bound_by(&*get(formula)?))?.to_string()))
}

/// The formula as cylcad_formula_parse reads it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_text(formula: *const Formula) -> *const c_char {
    reply::string(|| ask(formula, |formula| Ok(formula.to_string())))
}

/// The formula for another program. `format` is "infix", "maple", "smtlib" or "qepcad".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_export(
    formula: *const Formula,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_formula_export_start(formula, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_export_start(
    formula: *const Formula,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (formula, format) = (get(formula)?, format.read("format")?);
        Ok(move |options: &Options| formula.text(&format, options).map(reply::terminated))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_free(formula: *mut Formula) -> Status {
    handle::free(formula)
}
