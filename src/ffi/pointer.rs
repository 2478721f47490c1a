//! Strings and arrays that come from C. All following of pointers is here.
//!
//! Only a C caller can make these types, and the header obliges it to pass null or valid memory.

use std::ffi::{CStr, c_char};

use crate::error::{Error, Result};

/// The longest array that is accepted, so that a wild count is an error and not an allocation.
const MAX_ELEMENTS: usize = 1 << 26;

/// A `const char *` argument.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Text(*const c_char);

/// A `const int64_t *` argument.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Integers(*const i64);

fn null(name: &str) -> Error {
    Error::invalid(format!("the argument `{name}` is null"))
}

impl Text {
    /// A copy of the text of the argument `name`.
    pub fn read(self, name: &str) -> Result<String> {
        if self.0.is_null() {
            return Err(null(name));
        }
        // SAFETY: a string that is not null is terminated, and stays for the length of the call.
        let text = unsafe { CStr::from_ptr(self.0) }.to_str();
        text.map(Into::into).map_err(|cause| {
            Error::invalid(format!("the argument `{name}` is not UTF-8 at byte {}", cause.valid_up_to()))
        })
    }
}

impl Integers {
    /// A copy of the `count` elements of the argument `name`.
    pub fn read(self, name: &str, count: i64) -> Result<Vec<i64>> {
        let Some(count) = usize::try_from(count).ok().filter(|&count| count <= MAX_ELEMENTS) else {
            let cause = format!("`{name}` cannot have {count} elements: the limit is {MAX_ELEMENTS}");
            return Err(Error::new(crate::ErrorKind::Range, cause));
        };
        if self.0.is_null() && count > 0 {
            return Err(null(name));
        }
        // SAFETY: an array that is not null has the number of elements that the header states.
        Ok((0..count).map(|place| unsafe { self.0.add(place).read_unaligned() }).collect())
    }
}

/// An array of the caller's, for a result.
#[repr(transparent)]
pub struct Room<T>(*mut T);

/// An `int64_t *` argument.
#[repr(transparent)]
pub struct IntegersOut(pub Room<i64>);

/// A `double *` argument.
#[repr(transparent)]
pub struct DoublesOut(pub Room<f64>);

impl<T> Room<T> {
    /// Writes the `count` elements that `make` gives, unless a `capacity` of 0 only asks for that count.
    /// It cannot be sent to another thread, so work that is abandoned never writes here.
    pub fn fill<I: Iterator<Item = T>>(
        self,
        name: &str,
        capacity: i64,
        count: usize,
        make: impl FnOnce() -> Result<I>,
    ) -> Result<usize> {
        if capacity == 0 {
            return Ok(count);
        }
        if !u32::try_from(capacity).is_ok_and(|capacity| capacity as usize >= count) {
            let cause =
                format!("the capacity of `{name}` is {capacity}, but must be from {count} to {}", u32::MAX);
            return Err(Error::new(crate::ErrorKind::Range, cause));
        }
        if self.0.is_null() {
            return Err(null(name));
        }
        for (place, element) in (0..count).zip(make()?) {
            // SAFETY: an array that is not null has room for `capacity` elements, and `place` is less.
            unsafe { self.0.add(place).write_unaligned(element) };
        }
        Ok(count)
    }
}
