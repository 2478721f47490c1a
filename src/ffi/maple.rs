//! What the Maple module calls.

use std::ffi::c_char;

use super::job::{self, Task};
use super::pointer::Text;
use super::reply::terminated;
use crate::Options;
use crate::maple;

/// Runs a command of the Maple module, such as "CADFull", on a list of arguments as Maple prints it:
/// "[[x^2+y^2-1], [y, x], output = list]". Gives "[value, [warning, ...]]" for Maple to parse.
/// Limits are taken from `options` alone.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_maple_evaluate(
    command: Text,
    arguments: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_maple_evaluate_start(command, arguments, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_maple_evaluate_start(
    command: Text,
    arguments: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (command, arguments) = (command.read("command")?, arguments.read("arguments")?);
        Ok(move |options: &Options| maple::evaluate(&command, &arguments, options).map(terminated))
    })
}
