//! `cylcad_options`.

use std::ffi::c_char;
use std::sync::Arc;

use super::handle::{self, Handle, get};
use super::pointer::Text;
use super::reply;
use super::status::{Outcome, Status};
use crate::Options;

impl Handle for Options {
    const NAME: &str = "cylcad_options";
}

pub fn or_default(options: *const Options) -> Outcome<Arc<Options>> {
    if options.is_null() { Ok(Arc::default()) } else { get(options) }
}

/// The default options.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_options_new() -> *mut Options {
    reply::object(|| Ok(Options::new()))
}

/// A copy that can be changed on its own.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_options_copy(options: *const Options) -> *mut Options {
    reply::shared_object(|| or_default(options))
}

/// Sets an option by the name and the value that the command takes, such as "timeout" and "2.5".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_options_set(options: *mut Options, name: Text, value: Text) -> Status {
    reply::status(|| {
        let (name, value) = (name.read("name")?, value.read("value")?);
        handle::update(options, |options| options.set(&name, &value).map(drop))
    })
}

/// Makes the limits that are set here (timeout, max-cells, max-memory, threads) those of every call in the
/// process that takes no options, or whose options leave them unset. Null restores the first ones.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_options_set_default_limits(options: *const Options) -> Status {
    reply::status(|| or_default(options).map(|options| options.set_default_limits()))
}

/// One line for each option: its name, its values and its meaning, with tabs between them.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_options_describe() -> *const c_char {
    reply::string(|| Ok(Options::describe().map(|fields| fields.join("\t") + "\n").collect::<String>()))
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_options_free(options: *mut Options) -> Status {
    handle::free(options)
}
