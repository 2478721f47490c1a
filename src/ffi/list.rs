//! `cylcad_list`.

use std::sync::Arc;

use super::handle::{self, Handle, Object, get};
use super::job::{self, Task};
use super::number::Real;
use super::reply;
use super::status::{Outcome, Status, place};
use crate::{Constraint, Formula, Polynomial, Solution};

#[derive(Clone, Default)]
pub struct List(Vec<Object>);

impl Handle for List {
    const NAME: &str = "cylcad_list";
}

impl<T: Handle> FromIterator<T> for List {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self(values.into_iter().map(Object::new).collect())
    }
}

impl List {
    pub fn push(&mut self, value: impl Handle) {
        self.0.push(Object::new(value));
    }

    pub fn of_places(places: impl IntoIterator<Item = usize>) -> Self {
        places.into_iter().map(|place| place as i64).collect()
    }

    pub fn values<T: Handle + Clone>(&self) -> Outcome<Vec<T>> {
        Ok(self.all()?.into_iter().map(Arc::unwrap_or_clone).collect())
    }

    /// The items, which must all be of one kind.
    pub fn all<T: Handle>(&self) -> Outcome<Vec<Arc<T>>> {
        self.0.iter().map(|item| item.cast("an item of the list")).collect()
    }
}

fn item_of<T: Handle>(list: *const List, item: i64) -> Outcome<Arc<T>> {
    let list = get(list)?;
    list.0[place("item", item, list.0.len())?].cast("the item")
}

fn add<T: Handle>(list: *mut List, key: *const T) -> Status {
    reply::status(|| {
        let item = Object::shared(get(key)?);
        handle::update(list, |list| {
            list.0.push(item);
            Ok(())
        })
    })
}

/// An empty list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_new() -> *mut List {
    reply::object(|| Ok(List::default()))
}

/// Adds a number at the end.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_add_number(list: *mut List, number: *const Real) -> Status {
    add(list, number)
}

/// Adds a formula at the end.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_add_formula(list: *mut List, formula: *const Formula) -> Status {
    add(list, formula)
}

/// Adds a constraint at the end.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_add_constraint(list: *mut List, constraint: *const Constraint) -> Status {
    add(list, constraint)
}

/// The number of items.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_count(list: *const List) -> i64 {
    reply::count(|| Ok(get(list)?.0.len()))
}

/// An item that is an integer. Here and below, an item of another kind is CYLCAD_ERROR_HANDLE.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_integer(list: *const List, item: i64) -> i64 {
    reply::integer(|| Ok(*item_of(list, item)?))
}

/// An item that is a number.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_number(list: *const List, item: i64) -> *mut Real {
    reply::shared_object(|| item_of(list, item))
}

/// An item that is a polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_poly(list: *const List, item: i64) -> *mut Polynomial {
    reply::shared_object(|| item_of(list, item))
}

/// An item that is a formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_formula(list: *const List, item: i64) -> *mut Formula {
    reply::shared_object(|| item_of(list, item))
}

/// An item that is a solution.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_solution(list: *const List, item: i64) -> *mut Solution {
    reply::shared_object(|| item_of(list, item))
}

/// An item that is a constraint.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_constraint(list: *const List, item: i64) -> *mut Constraint {
    reply::shared_object(|| item_of(list, item))
}

/// An item that is a list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_list(list: *const List, item: i64) -> *mut List {
    reply::shared_object(|| item_of(list, item))
}

/// Waits for a job that makes a list, and gives the list.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_list(job: *const Task) -> *mut List {
    job::fetch(job)
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_list_free(list: *mut List) -> Status {
    handle::free(list)
}
