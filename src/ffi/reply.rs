//! The way back to C: the one panic guard, what each return type says on failure, and lent strings.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::ffi::{CString, c_char};
use std::mem::ManuallyDrop;
use std::sync::{Arc, Once};

use super::handle::{self, Handle};
use super::status::{CYLCAD_FAILED, CYLCAD_OK, Failure, Outcome, Status};
use crate::arith::host;
use crate::runtime::budget;

/// How many of the strings last returned to a thread stay valid.
const STRINGS_KEPT: usize = 8;

struct Caller {
    failure: Option<Failure>,
    lent: VecDeque<Arc<CString>>,
}

/// Empties [`CALLER`] when its thread ends.
struct Sweeper;

impl Drop for Sweeper {
    fn drop(&mut self) {
        CALLER.with(|caller| caller.replace(Caller { failure: None, lent: VecDeque::new() }));
    }
}

thread_local! {
    /// Without a destructor of its own, so that calls from `atexit` and from C++ destructors work.
    static CALLER: ManuallyDrop<RefCell<Caller>> =
        const { ManuallyDrop::new(RefCell::new(Caller { failure: None, lent: VecDeque::new() })) };
    static SWEEPER: Sweeper = const { Sweeper };
    static INSIDE: Cell<bool> = const { Cell::new(false) };
}

fn with_caller<T>(action: impl FnOnce(&mut Caller) -> T) -> T {
    _ = SWEEPER.try_with(|_| ());
    CALLER.with(|caller| action(&mut caller.borrow_mut()))
}

/// Keeps the library's panics off the host's standard error. A host written in Rust keeps its own.
fn silence_panics() {
    let earlier = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let ours = || std::thread::current().name().is_some_and(|name| name.starts_with("cylcad"));
        if !INSIDE.get() && !ours() {
            earlier(panic);
        }
    }));
}

/// Runs `body` so that a panic in it is a failure.
pub fn shielded<T>(body: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    static SET_UP: Once = Once::new();
    INSIDE.set(true);
    let outcome = budget::catch(|| {
        SET_UP.call_once(|| {
            host::stay_loaded();
            handle::survive_fork();
            silence_panics();
        });
        Ok(body())
    });
    INSIDE.set(false);
    outcome?
}

/// Runs the body of a C function, and records how it ended.
fn recorded<T>(body: impl FnOnce() -> Outcome<T>) -> Option<T> {
    let (value, failure) = match shielded(body) {
        Ok(value) => (Some(value), None),
        Err(failure) => (None, Some(failure)),
    };
    with_caller(|caller| caller.failure = failure);
    value
}

pub fn last_status() -> Status {
    with_caller(|caller| caller.failure.as_ref().map_or(CYLCAD_OK, |failure| failure.status))
}

/// Takes the failure of the last call, for a function that is built on another.
pub fn take_failure() -> Option<Failure> {
    with_caller(|caller| caller.failure.take())
}

pub fn last_message() -> *const c_char {
    lend(with_caller(|caller| caller.failure.as_ref().map(|failure| terminated(&*failure.message).into())))
}

/// `text` for C. A zero character, which a quoted name may hold, would cut it short.
pub fn terminated(text: impl Into<String>) -> CString {
    CString::new(text.into()).unwrap_or_else(|error| {
        terminated(String::from_utf8_lossy(&error.into_vec()).replace('\0', "\u{fffd}"))
    })
}

fn lend(text: Option<Arc<CString>>) -> *const c_char {
    let Some(text) = text else { return c"".as_ptr() };
    let start = text.as_ptr();
    with_caller(|caller| {
        caller.lent.truncate(STRINGS_KEPT - 1);
        caller.lent.push_front(text);
    });
    start
}

pub fn status(body: impl FnOnce() -> Outcome<()>) -> Status {
    recorded(body);
    last_status()
}

pub fn count(body: impl FnOnce() -> Outcome<usize>) -> i64 {
    integer(|| Ok(body()? as i64))
}

pub fn integer(body: impl FnOnce() -> Outcome<i64>) -> i64 {
    recorded(body).unwrap_or(CYLCAD_FAILED.into())
}

pub fn code(body: impl FnOnce() -> Outcome<i32>) -> i32 {
    recorded(body).unwrap_or(CYLCAD_FAILED)
}

pub fn real(body: impl FnOnce() -> Outcome<f64>) -> f64 {
    recorded(body).unwrap_or(f64::NAN)
}

pub fn string<S: Into<String>>(body: impl FnOnce() -> Outcome<S>) -> *const c_char {
    shared_string(|| Ok(terminated(body()?).into()))
}

pub fn shared_string(body: impl FnOnce() -> Outcome<Arc<CString>>) -> *const c_char {
    lend(recorded(body))
}

pub fn object<T: Handle>(body: impl FnOnce() -> Outcome<T>) -> *mut T {
    shared_object(|| body().map(Arc::new))
}

pub fn shared_object<T: Handle>(body: impl FnOnce() -> Outcome<Arc<T>>) -> *mut T {
    recorded(|| body().map(handle::issue)).unwrap_or(std::ptr::null_mut())
}

/// Frees the strings that this thread has been lent. It is needed only to let go of a large one early.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_strings_release() -> Status {
    status(|| {
        with_caller(|caller| caller.lent.clear());
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ffi::status::CYLCAD_ERROR_INTERNAL;

    #[test]
    fn a_panic_is_a_status_and_prints_nothing() {
        const NAME: &str = "ffi::reply::tests::a_panic_is_a_status_and_prints_nothing";
        if std::env::var_os("CYLCAD_TEST_CHILD").is_some() {
            assert_eq!(count(|| panic!("on the caller's thread")), i64::from(CYLCAD_FAILED));
            assert_eq!(last_status(), CYLCAD_ERROR_INTERNAL);
            assert_eq!(status(|| crate::ffi::job::compute(|| panic!("on a worker"))), CYLCAD_ERROR_INTERNAL);
            return;
        }
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        let child =
            child.args(["--exact", NAME, "--nocapture"]).env("CYLCAD_TEST_CHILD", "1").output().unwrap();
        assert!(String::from_utf8_lossy(&child.stdout).contains("1 passed"));
        assert_eq!(String::from_utf8_lossy(&child.stderr), "");
    }
}
