//! The commands on optima and on the shape of a set.

use super::keywords::Call;
use super::questions::{named_point, question};
use super::term::{Term, list};
use super::{cells, shapes};
use crate::elimination::Question;
use crate::error::Result;
use crate::formula::{self, Formula};
use crate::geometry::{Optimization, Shape};
use crate::options::Options;
use crate::syntax::cad;

/// `[value, attained, point]`, or with parameters a `piecewise` of them.
pub fn optimum(
    call: &mut Call,
    given: &[Term],
    goal: fn(&Question, &formula::Term) -> Optimization,
) -> Result<String> {
    let search = goal(&question(&given[1..2])?, &given[0].read("a term", cad::term)?);
    let parameters = given[2].list("parameters")?.into_iter().map(Term::name).collect::<Result<Vec<_>>>()?;
    if !parameters.is_empty() {
        return search.with_parameters(&parameters, &call.options)?.text("maple", &call.options);
    }
    let optimum = search.run(&call.options)?;
    optimum.limit.clone().map_or_else(|| optimum.text("maple", &call.options), Err)
}

fn shape(given: &[Term]) -> Result<Shape> {
    Shape::new(&question(given)?)
}

/// `[dimension, bounded, open, closed]`.
pub fn properties(call: &mut Call, given: &[Term]) -> Result<String> {
    let (shape, options) = (shape(given)?, &call.options);
    let truths = [shape.is_bounded(options)?, shape.is_open(options)?, shape.is_closed(options)?];
    Ok(list([shape.dimension(options)?.to_string()].into_iter().chain(truths.map(|truth| truth.to_string()))))
}

pub fn related(
    call: &mut Call,
    given: &[Term],
    find: fn(&Shape, &Options) -> Result<Formula>,
) -> Result<String> {
    find(&shape(given)?, &call.options)?.text("maple", &call.options)
}

/// `[[dimension, sample, formula], ...]`.
pub fn components(call: &mut Call, given: &[Term]) -> Result<String> {
    shape(given)?.components(&call.options)?.text("maple", true, &call.options)
}

pub fn connect(call: &mut Call, given: &[Term]) -> Result<String> {
    let components = shape(&given[..2])?.components(&call.options)?;
    let [from, to] = [given[2], given[3]].map(|point| components.point(&named_point(point)?.join(", ")));
    components.connection_text(&from?, &to?, "maple", &call.options)
}

pub fn adjacency(call: &mut Call, given: &[Term]) -> Result<String> {
    cells::build(call, &shapes::formulae(given)?)?.adjacency(&call.options)?.text("maple", &call.options)
}
