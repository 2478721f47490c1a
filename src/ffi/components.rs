//! `cylcad_components`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::list::List;
use super::number::values;
use super::pointer::Text;
use super::reply::{self, terminated};
use super::status::{Outcome, Status, element, place};
use crate::{Component, Components, Decomposition, Formula, Options, Question, Shape, Solution};

impl Handle for Components {
    const NAME: &str = "cylcad_components";
}

fn one(components: *const Components, component: i64) -> Outcome<Component> {
    let components = get(components)?;
    Ok(components.get(place("component", component, components.len())?)?.clone())
}

/// The connected components of the set of values of the free variables where the question holds.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_components(
    question: *const Question,
    options: *const Options,
) -> *mut Components {
    job::object_of(cylcad_question_components_start(question, options))
}

/// The same as a job, for cylcad_job_components.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_question_components_start(
    question: *const Question,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let question = get(question)?;
        Ok(move |options: &Options| Shape::new(&question)?.components(options))
    })
}

/// Those of the cells on which all formulae hold. It fails where cylcad_decomposition_adjacency does.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_components(
    decomposition: *const Decomposition,
    options: *const Options,
) -> *mut Components {
    job::object_of(cylcad_decomposition_components_start(decomposition, options))
}

/// The same as a job, for cylcad_job_components.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_components_start(
    decomposition: *const Decomposition,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let decomposition = get(decomposition)?;
        Ok(move |options: &Options| decomposition.components(options))
    })
}

/// Waits for a job that makes components, and gives them.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_job_components(job: *const Task) -> *mut Components {
    job::fetch(job)
}

/// The number of components.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_count(components: *const Components) -> i64 {
    reply::count(|| Ok(get(components)?.len()))
}

/// The number of coordinates of a point.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_variable_count(components: *const Components) -> i64 {
    reply::count(|| Ok(get(components)?.variables().len()))
}

/// The name of a coordinate, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_variable(components: *const Components, variable: i64) -> *const c_char {
    reply::string(|| Ok(element("variable", variable, &get(components)?.variables())?.to_owned()))
}

/// The dimension of a component.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_dimension(components: *const Components, component: i64) -> i64 {
    reply::count(|| Ok(one(components, component)?.dimension()))
}

/// A point of a component.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_sample(components: *const Components, component: i64) -> *mut Solution {
    reply::object(|| Ok(Solution::new(Some(one(components, component)?.sample().to_vec()))))
}

/// A formula that holds on just one component.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_formula(
    components: *const Components,
    component: i64,
    options: *const Options,
) -> *mut Formula {
    job::object_of(cylcad_components_formula_start(components, component, options))
}

/// The same as a job, for cylcad_job_formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_formula_start(
    components: *const Components,
    component: i64,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let components = get(components)?;
        let number = place("component", component, components.len())?;
        Ok(move |options: &Options| components.formula(number, options))
    })
}

/// The component that holds a point, which is a list of numbers; -1 if that is not in the set.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_locate(
    components: *const Components,
    point: *const List,
    options: *const Options,
) -> i64 {
    job::integer_of(cylcad_components_locate_start(components, point, options))
}

/// The same as a job, for cylcad_job_integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_locate_start(
    components: *const Components,
    point: *const List,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (components, point) = (get(components)?, get(point)?.all()?);
        Ok(move |options: &Options| {
            Ok(components.locate(&values(&point)?, options)?.map_or(-1, |number| number as i64))
        })
    })
}

/// Whether two points of the set lie in one component, and if so a chain of adjacent cells between them and in
/// the plane a path, as "text", "json" or "maple".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_connect(
    components: *const Components,
    start: *const List,
    goal: *const List,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_components_connect_start(components, start, goal, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_connect_start(
    components: *const Components,
    start: *const List,
    goal: *const List,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (components, start, goal, format) =
            (get(components)?, get(start)?.all()?, get(goal)?.all()?, format.read("format")?);
        Ok(move |options: &Options| {
            components.connection_text(&values(&start)?, &values(&goal)?, &format, options).map(terminated)
        })
    })
}

/// The components as "text", "json" or "maple", with the formulae that are quickly found.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_text(
    components: *const Components,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_components_text_start(components, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_text_start(
    components: *const Components,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (components, format) = (get(components)?, format.read("format")?);
        Ok(move |options: &Options| components.text(&format, false, options).map(terminated))
    })
}

/// As cylcad_decomposition_svg, with a colour for each component. Unless `start` and `goal` are empty lists,
/// it shows a path between them if there is one.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_svg(
    components: *const Components,
    window: Text,
    start: *const List,
    goal: *const List,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_components_svg_start(components, window, start, goal, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_svg_start(
    components: *const Components,
    window: Text,
    start: *const List,
    goal: *const List,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (components, window, start, goal) =
            (get(components)?, window.read("window")?, get(start)?.all()?, get(goal)?.all()?);
        Ok(move |options: &Options| {
            let connection = match start.is_empty() && goal.is_empty() {
                true => None,
                false => components.connect(&values(&start)?, &values(&goal)?, options)?,
            };
            components
                .svg(Some(&*window).filter(|text| !text.is_empty()), connection.as_ref(), options)
                .map(terminated)
        })
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_components_free(components: *mut Components) -> Status {
    handle::free(components)
}
