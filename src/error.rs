//! The one error type, and the kinds of failure that callers tell apart.

/// What kind of failure an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text could not be read. The message gives the line and the column.
    Syntax,
    /// An argument, an option or their combination makes no sense.
    Invalid,
    /// An index is out of range.
    Range,
    /// The input is not well oriented: the report's FAIL.
    NotWellOriented,
    /// The time limit passed.
    Timeout,
    /// The limit on cells was reached.
    CellLimit,
    /// The limit on memory, or on the size of a polynomial, was reached.
    MemoryLimit,
    /// The caller cancelled the work.
    Cancelled,
    /// A file could not be read or written.
    Io,
    /// A saved file is cut off, edited or of a newer format.
    BadFile,
    /// A fault in cylcad itself.
    Internal,
}

/// A failure, with a message that names its cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The result of anything in cylcad that can fail.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn range(what: &str, index: impl std::fmt::Display, count: usize) -> Self {
        Self::new(ErrorKind::Range, format!("{what} {index} is out of range: there are {count}"))
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Whether a limit on time, cells or memory was the cause.
    pub fn is_limit(&self) -> bool {
        matches!(self.kind, ErrorKind::Timeout | ErrorKind::CellLimit | ErrorKind::MemoryLimit)
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::new(ErrorKind::Io, error.to_string())
    }
}
