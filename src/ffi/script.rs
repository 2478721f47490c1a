//! `cylcad_script`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::pointer::Text;
use super::status::{Status, element};
use super::{file, reply};
use crate::{Options, Problem, Question, Script};

impl Handle for Script {
    const NAME: &str = "cylcad_script";
}

/// Reads the text of a script. `format` is "auto", "cad", "smtlib" or "qepcad".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_parse(text: Text, format: Text, options: *const Options) -> *mut Script {
    job::object_of(cylcad_script_parse_start(text, format, options))
}

/// The same as a job, for cylcad_job_script.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_parse_start(text: Text, format: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let (text, format) = (text.read("text")?, format.read("format")?);
        Ok(move |options: &Options| Script::read_as(text.as_bytes(), "text", &format, options))
    })
}

/// Reads a file. With the format "auto", its extension or else its content tells what it is.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_read(path: Text, format: Text, options: *const Options) -> *mut Script {
    job::object_of(cylcad_script_read_start(path, format, options))
}

/// The same as a job, for cylcad_job_script.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_read_start(path: Text, format: Text, options: *const Options) -> *mut Task {
    job::start(options, || {
        let (path, format) = (path.read("path")?, format.read("format")?);
        Ok(move |options: &Options| Script::read_as(&file::read(&path)?, &path, &format, options))
    })
}

/// "cad", "smtlib" or "qepcad".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_format(script: *const Script) -> *const c_char {
    reply::string(|| Ok(get(script)?.format()))
}

/// What was passed over in reading, one remark a line.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_notes(script: *const Script) -> *const c_char {
    reply::string(|| Ok(get(script)?.notes().join("\n")))
}

/// The number of questions: one for each check-sat of an SMT-LIB script, and otherwise 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_question_count(script: *const Script) -> i64 {
    reply::count(|| Ok(get(script)?.questions()?.len()))
}

/// One of the questions. The items of a .cad file mean their conjunction.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_question(script: *const Script, question: i64) -> *mut Question {
    reply::object(|| Ok(element("question", question, get(script)?.questions()?)?))
}

/// The problem to decompose: a .cad file as it is; of another, the last question's assumption and its
/// formula without the leading quantifiers. So it is not what to solve.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_problem(script: *const Script) -> *mut Problem {
    reply::object(|| Ok(get(script)?.problem()))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_script_free(script: *mut Script) -> Status {
    handle::free(script)
}
