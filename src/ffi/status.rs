//! Statuses, the calling thread's last error, and versions.

use std::ffi::c_char;

use super::reply;
use crate::error::{Error, ErrorKind};

/// CYLCAD_OK or one of the CYLCAD_ERROR_ numbers. Later versions may add numbers.
pub type Status = i32;

/// Goes up only if a program built against an earlier header could break. It is in the SONAME.
pub const CYLCAD_ABI_VERSION: i32 = 1;

/// The call succeeded.
pub const CYLCAD_OK: Status = 0;
/// Text could not be read. The message gives the line and the column.
pub const CYLCAD_ERROR_SYNTAX: Status = 1;
/// An argument, an option or their combination makes no sense.
pub const CYLCAD_ERROR_INVALID: Status = 2;
/// The input is not well oriented (FAIL). The message names the polynomial and the cell.
pub const CYLCAD_ERROR_NOT_WELL_ORIENTED: Status = 3;
/// The option `timeout` ended the work.
pub const CYLCAD_ERROR_TIMEOUT: Status = 4;
/// The option `max-cells` ended the work.
pub const CYLCAD_ERROR_CELL_LIMIT: Status = 5;
/// The option `max-memory` ended the work.
pub const CYLCAD_ERROR_MEMORY_LIMIT: Status = 6;
/// The job was cancelled.
pub const CYLCAD_ERROR_CANCELLED: Status = 7;
/// A position, a level or a count is out of range.
pub const CYLCAD_ERROR_RANGE: Status = 8;
/// A handle is null, freed, made up or of another kind.
pub const CYLCAD_ERROR_HANDLE: Status = 9;
/// A file could not be read or written.
pub const CYLCAD_ERROR_IO: Status = 10;
/// A saved file is cut off, edited or of a newer format.
pub const CYLCAD_ERROR_BAD_FILE: Status = 11;
/// A fault in cylcad itself. Other handles stay valid.
pub const CYLCAD_ERROR_INTERNAL: Status = 12;

/// What a function that returns an integer other than a status returns on failure.
pub const CYLCAD_FAILED: i32 = -2;
/// In place of a sign or a truth value that need not be constant, or of an answer that was not found.
pub const CYLCAD_UNKNOWN: i32 = 2;

/// Why a call failed.
pub struct Failure {
    pub status: Status,
    pub message: String,
}

pub type Outcome<T> = Result<T, Failure>;

impl Failure {
    pub fn new(status: Status, message: String) -> Self {
        Self { status, message }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::Syntax => CYLCAD_ERROR_SYNTAX,
            ErrorKind::Invalid => CYLCAD_ERROR_INVALID,
            ErrorKind::Range => CYLCAD_ERROR_RANGE,
            ErrorKind::NotWellOriented => CYLCAD_ERROR_NOT_WELL_ORIENTED,
            ErrorKind::Timeout => CYLCAD_ERROR_TIMEOUT,
            ErrorKind::CellLimit => CYLCAD_ERROR_CELL_LIMIT,
            ErrorKind::MemoryLimit => CYLCAD_ERROR_MEMORY_LIMIT,
            ErrorKind::Cancelled => CYLCAD_ERROR_CANCELLED,
            ErrorKind::Io => CYLCAD_ERROR_IO,
            ErrorKind::BadFile => CYLCAD_ERROR_BAD_FILE,
            ErrorKind::Internal => CYLCAD_ERROR_INTERNAL,
        };
        Self::new(status, error.to_string())
    }
}

/// `position` as a place among `count` things, each called `what`.
pub fn place(what: &str, position: i64, count: usize) -> crate::Result<usize> {
    usize::try_from(position)
        .ok()
        .filter(|&place| place < count)
        .ok_or_else(|| Error::range(what, position, count))
}

/// The element of `list` at `position`.
pub fn element<T: Clone>(what: &str, position: i64, list: &[T]) -> crate::Result<T> {
    Ok(list[place(what, position, list.len())?].clone())
}

/// An argument that counts something.
pub fn amount(what: &str, value: i64) -> crate::Result<usize> {
    usize::try_from(value)
        .map_err(|_| Error::new(ErrorKind::Range, format!("`{what}` is {value}, but cannot be negative")))
}

/// `level` as one of the levels from 1 to `count`.
pub fn level_among(level: i64, count: usize) -> crate::Result<usize> {
    let valid = usize::try_from(level).ok().filter(|level| (1..=count).contains(level));
    valid.ok_or_else(|| Error::range("level", level, count))
}

/// The status of this thread's last call. Asking does not change it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_error_status() -> Status {
    reply::last_status()
}

/// Why this thread's last call failed; empty if it succeeded. Asking does not change it.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_error_message() -> *const c_char {
    reply::last_message()
}

/// The version of the library, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_version() -> *const c_char {
    reply::string(|| Ok(env!("CARGO_PKG_VERSION")))
}

/// The CYLCAD_ABI_VERSION that the library was built with.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_abi_version() -> i32 {
    reply::code(|| Ok(CYLCAD_ABI_VERSION))
}
