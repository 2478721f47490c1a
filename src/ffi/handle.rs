//! The table of the objects that C callers hold keys to.

use std::any::Any;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use super::status::{CYLCAD_ERROR_HANDLE, CYLCAD_ERROR_INTERNAL, CYLCAD_OK, Failure, Outcome, Status};
use crate::arith::host;
use crate::runtime::budget::{self, lock};
use crate::runtime::fork;

/// A type that C callers can hold.
pub trait Handle: Any + Send + Sync {
    /// The name of the type in C.
    const NAME: &str;
}

/// A value of any [`Handle`] type.
#[derive(Clone)]
pub struct Object {
    name: &'static str,
    value: Arc<dyn Any + Send + Sync>,
}

impl Object {
    pub fn new<T: Handle>(value: T) -> Self {
        Self::shared(Arc::new(value))
    }

    pub fn shared<T: Handle>(value: Arc<T>) -> Self {
        Self { name: T::NAME, value }
    }

    /// The value, if it is a `T`. `what` names this object in the error.
    pub fn cast<T: Handle>(&self, what: &str) -> Outcome<Arc<T>> {
        Arc::clone(&self.value).downcast().map_err(|_| {
            Failure::new(CYLCAD_ERROR_HANDLE, format!("{what} is a {}, not a {}", self.name, T::NAME))
        })
    }
}

struct Table {
    issued: usize,
    objects: BTreeMap<usize, Object>,
}

static TABLE: Mutex<Table> = Mutex::new(Table { issued: 0, objects: BTreeMap::new() });

thread_local!(static HELD: fork::Held<Table> = const { fork::nothing_held() });

/// Has the forking thread hold the table during `fork`, so that the child gets it whole and unlocked.
pub fn survive_fork() {
    extern "C" fn before() {
        HELD.with(|held| held.set(Some(lock(&TABLE))));
    }
    extern "C" fn after() {
        HELD.with(|held| held.take());
    }
    host::around_fork(before, after, after);
}

/// Gives `value` a new key.
pub fn issue<T: Handle>(value: Arc<T>) -> *mut T {
    // An odd factor permutes the numbers below 2^63. So no key comes twice, and neither a small
    // number nor a neighbour of a key is likely to be one.
    const SCATTER: usize = 0x9e37_79b9_7f4a_7c15_u64 as usize;
    let mut table = lock(&TABLE);
    table.issued += 1;
    let key = table.issued.wrapping_mul(SCATTER) & (usize::MAX >> 1);
    table.objects.insert(key, Object::shared(value));
    std::ptr::without_provenance_mut(key)
}

fn unknown<T: Handle>(key: *const T) -> Failure {
    let cause = if key.is_null() { "is null" } else { "was freed, or was never made" };
    Failure::new(CYLCAD_ERROR_HANDLE, format!("the {} handle {cause}", T::NAME))
}

/// The value of `key`. It stays alive even if another thread frees the key.
pub fn get<T: Handle>(key: *const T) -> Outcome<Arc<T>> {
    lock(&TABLE).objects.get(&key.addr()).ok_or_else(|| unknown(key))?.cast("the handle")
}

/// Applies a quick `change` to the value of `key`. Work that has started keeps the old value.
pub fn update<T: Handle + Clone>(
    key: *mut T,
    change: impl FnOnce(&mut T) -> crate::Result<()>,
) -> Outcome<()> {
    let mut table = lock(&TABLE);
    let object = table.objects.get_mut(&key.addr()).ok_or_else(|| unknown(key))?;
    let mut value = object.cast::<T>("the handle")?;
    // The table lets go of its reference meanwhile, or every change would copy the value.
    object.value = Arc::new(());
    let outcome = budget::catch(|| change(Arc::make_mut(&mut value)));
    object.value = value;
    Ok(outcome?)
}

/// Ends `key`, and gives its value to be dropped outside the lock.
pub fn take<T: Handle>(key: *mut T) -> Outcome<Arc<T>> {
    let value = get(key)?;
    lock(&TABLE).objects.remove(&key.addr()).map(|_| value).ok_or_else(|| unknown(key))
}

/// The body of every `_free` function.
pub fn free<T: Handle>(key: *mut T) -> Status {
    let freed = super::reply::shielded(|| Ok(take(key).is_ok()));
    freed.map_or(CYLCAD_ERROR_INTERNAL, |freed| if freed { CYLCAD_OK } else { CYLCAD_ERROR_HANDLE })
}

/// How many handles the process holds. A program that frees all it makes ends with 0.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_handle_count() -> i64 {
    super::reply::count(|| Ok(lock(&TABLE).objects.len()))
}
