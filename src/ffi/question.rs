//! `cylcad_question`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::list::List;
use super::pointer::Text;
use super::reply::{self, terminated};
use super::status::{Status, element};
use crate::geometry::stated;
use crate::{Error, ErrorKind, Formula, Options, Problem, Question, Solution};

impl Handle for Question {
    const NAME: &str = "cylcad_question";
}

/// Whether a formula holds for some real values of its free variables, and for which.
/// At a limit the call succeeds, with the answer CYLCAD_UNKNOWN.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_solve(formula: *const Formula, options: *const Options) -> *mut Solution {
    super::solution::solution_of(cylcad_formula_solve_start(formula, options))
}

/// The same as a job, for cylcad_job_solution.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_solve_start(formula: *const Formula, options: *const Options) -> *mut Task {
    job::start(options, || {
        let formula = get(formula)?;
        Ok(move |options: &Options| crate::solve(&formula, options))
    })
}

/// A short equivalent formula without quantifiers.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_eliminate(formula: *const Formula, options: *const Options) -> *mut Formula {
    job::object_of(cylcad_formula_eliminate_start(formula, options))
}

/// The same as a job, for cylcad_job_formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_formula_eliminate_start(
    formula: *const Formula,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let formula = get(formula)?;
        Ok(move |options: &Options| crate::eliminate(&formula, options))
    })
}

/// The question about one formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_from_formula(formula: *const Formula) -> *mut Question {
    reply::object(|| Ok(Question::new(&*get(formula)?)))
}

/// The question about the conjunction of the items, which are all formulae.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_from_problem(problem: *const Problem) -> *mut Question {
    reply::object(|| Ok(Question::from_problem(&*get(problem)?)?))
}

/// The same question where `assumption` holds. A witness satisfies it, and the result of an
/// elimination is equivalent only there.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_assuming(
    question: *const Question,
    assumption: *const Formula,
) -> *mut Question {
    reply::object(|| Ok(Question::clone(&*get(question)?).assuming(&*get(assumption)?)?))
}

/// The formula, without the assumption.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_formula(question: *const Question) -> *mut Formula {
    reply::object(|| Ok(get(question)?.formula()?))
}

/// What is assumed; the formula "true" if nothing is.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_assumption(question: *const Question) -> *mut Formula {
    reply::object(|| Ok(get(question)?.assumption().cloned().unwrap_or_else(|| Formula::constant(true))))
}

/// The number of free variables: those that are declared, and then the others as they first occur.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_variable_count(question: *const Question) -> i64 {
    reply::count(|| job::ask(question, |question| Ok(stated(question)?.1.len())))
}

/// The name of a free variable, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_variable(question: *const Question, variable: i64) -> *const c_char {
    reply::string(|| {
        job::ask(question, move |question| {
            Ok(element("variable", variable, &stated(question)?.1)?.to_string())
        })
    })
}

/// As cylcad_formula_solve, under the assumption.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_solve(question: *const Question, options: *const Options) -> *mut Solution {
    super::solution::solution_of(cylcad_question_solve_start(question, options))
}

/// The same as a job, for cylcad_job_solution.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_solve_start(
    question: *const Question,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let question = get(question)?;
        Ok(move |options: &Options| question.solve(options))
    })
}

/// As cylcad_formula_eliminate, under the assumption.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_eliminate(
    question: *const Question,
    options: *const Options,
) -> *mut Formula {
    job::object_of(cylcad_question_eliminate_start(question, options))
}

/// The same as a job, for cylcad_job_formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_eliminate_start(
    question: *const Question,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let question = get(question)?;
        Ok(move |options: &Options| question.eliminate(options))
    })
}

/// An equivalent formula that bounds each free variable by indexed roots, as text.
/// `format` is "infix", "maple" or "qepcad".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_cylindrical(
    question: *const Question,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_question_cylindrical_start(question, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_cylindrical_start(
    question: *const Question,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (question, format) = (get(question)?, format.read("format")?);
        Ok(move |options: &Options| {
            question.eliminate_cylindrical(options)?.text(&format, options).map(terminated)
        })
    })
}

/// The set where the question holds, as bounds on each free variable in terms of the earlier ones.
/// `format` is "infix", "maple", or "json" for the structure.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_solved_form(
    question: *const Question,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_question_solved_form_start(question, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_solved_form_start(
    question: *const Question,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (question, format) = (get(question)?, format.read("format")?);
        Ok(move |options: &Options| question.solved_form(options)?.text(&format, options).map(terminated))
    })
}

/// A list of all solutions. If they are infinitely many: CYLCAD_ERROR_RANGE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_solutions(question: *const Question, options: *const Options) -> *mut List {
    job::object_of(cylcad_question_solutions_start(question, options))
}

/// The same as a job, for cylcad_job_list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_solutions_start(
    question: *const Question,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let question = get(question)?;
        Ok(move |options: &Options| {
            let endless = || Error::new(ErrorKind::Range, "there are infinitely many solutions");
            Ok(question.solutions(options)?.ok_or_else(endless)?.into_iter().collect::<List>())
        })
    })
}

/// As cylcad_formula_export, for the result of an elimination: in "smtlib", Bool variables stay Bool.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_export(
    question: *const Question,
    answer: *const Formula,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_question_export_start(question, answer, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_export_start(
    question: *const Question,
    answer: *const Formula,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (question, answer, format) = (get(question)?, get(answer)?, format.read("format")?);
        Ok(move |options: &Options| question.answer_text(&answer, &format, options).map(terminated))
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_free(question: *mut Question) -> Status {
    handle::free(question)
}
