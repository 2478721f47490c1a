//! The shape of the set of a `cylcad_question`.

use super::handle::get;
use super::job::{self, Task};
use super::pointer::Text;
use crate::options::one_of;
use crate::{Error, Formula, Options, Question, Result, Shape};

type Asked<T> = fn(&Shape, &Options) -> Result<T>;

fn chosen<T>(word: &str, choices: [(&str, Asked<T>); 3]) -> Result<Asked<T>> {
    one_of(word, &choices).ok_or_else(|| {
        Error::invalid(format!("`{word}` is none of {}", choices.map(|(name, _)| name).join(", ")))
    })
}

/// The dimension of the set of values of the free variables where the question holds; -1 if it is empty.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_dimension(question: *const Question, options: *const Options) -> i64 {
    job::integer_of(cylcad_question_dimension_start(question, options))
}

/// The same as a job, for cylcad_job_integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_dimension_start(
    question: *const Question,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let question = get(question)?;
        Ok(move |options: &Options| Shape::new(&question)?.dimension(options).map(i64::from))
    })
}

/// 1 if that set has the `property` "bounded", "open" or "closed", and otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_is(
    question: *const Question,
    property: Text,
    options: *const Options,
) -> i64 {
    job::integer_of(cylcad_question_is_start(question, property, options))
}

/// The same as a job, for cylcad_job_integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_is_start(
    question: *const Question,
    property: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (question, property) = (get(question)?, property.read("property")?);
        let test = chosen(
            &property,
            [("bounded", Shape::is_bounded), ("open", Shape::is_open), ("closed", Shape::is_closed)],
        )?;
        Ok(move |options: &Options| test(&Shape::new(&question)?, options).map(i64::from))
    })
}

/// A formula for the "closure", the "interior" or the "boundary" of that set.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_shape(
    question: *const Question,
    which: Text,
    options: *const Options,
) -> *mut Formula {
    job::object_of(cylcad_question_shape_start(question, which, options))
}

/// The same as a job, for cylcad_job_formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_shape_start(
    question: *const Question,
    which: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (question, which) = (get(question)?, which.read("which")?);
        let find = chosen(
            &which,
            [("closure", Shape::closure), ("interior", Shape::interior), ("boundary", Shape::boundary)],
        )?;
        Ok(move |options: &Options| find(&Shape::new(&question)?, options))
    })
}
