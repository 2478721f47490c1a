//! `cylcad_ranking`.

use std::ffi::c_char;

use super::handle::{self, Handle, get};
use super::job::{self, Task};
use super::pointer::Text;
use super::problem::polynomials;
use super::reply::{self, terminated};
use super::status::{Outcome, Status, element};
use crate::{Candidate, DesignatedClause, Error, Item, Options, Polynomial, Problem, Ranking};

impl Handle for Ranking {
    const NAME: &str = "cylcad_ranking";
}

fn candidate_of(ranking: *const Ranking, candidate: i64) -> Outcome<Candidate> {
    Ok(element("candidate", candidate, get(ranking)?.candidates())?)
}

fn measure(ranking: *const Ranking, candidate: i64, value: fn(&Candidate) -> Option<u64>) -> i64 {
    reply::integer(|| Ok(value(&candidate_of(ranking, candidate)?).map_or(-1, |value| value as i64)))
}

fn clause_part(
    ranking: *const Ranking,
    candidate: i64,
    clause: i64,
    part: fn(DesignatedClause) -> Vec<Polynomial>,
) -> *mut Problem {
    reply::object(|| {
        let clause = element("clause", clause, &candidate_of(ranking, candidate)?.clauses())?;
        Ok(Problem { order: None, items: part(clause).into_iter().map(Item::Polynomial).collect() })
    })
}

/// The sum of the total degrees of all terms of the items, which are all polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_sotd(problem: *const Problem) -> i64 {
    reply::count(|| job::ask(problem, |problem| Ok(crate::sotd(&polynomials(problem)?) as usize)))
}

/// The number of distinct real roots of the items, which are all polynomials in one variable.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_ndrr(problem: *const Problem, options: *const Options) -> i64 {
    job::integer_of(cylcad_problem_ndrr_start(problem, options))
}

/// The same as a job, for cylcad_job_integer.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_ndrr_start(problem: *const Problem, options: *const Options) -> *mut Task {
    job::start(options, || {
        let problem = get(problem)?;
        Ok(move |options: &Options| Ok(crate::ndrr(&polynomials(&problem)?, options)? as i64))
    })
}

/// Ranks the formulations that are left open, best first. The options `order`, `blocks`, `invariance`,
/// `designate` and `split` say what is open, `heuristic` how to rank, and `show` how many to give.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_formulate(problem: *const Problem, options: *const Options) -> *mut Ranking {
    job::object_of(cylcad_problem_formulate_start(problem, options))
}

/// The same as a job, for cylcad_job_ranking.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_formulate_start(
    problem: *const Problem,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let problem = get(problem)?;
        Ok(move |options: &Options| crate::formulate(&problem, options))
    })
}

/// Lists the formulations that cylcad_problem_formulate would rank, without measuring them.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_formulations(
    problem: *const Problem,
    options: *const Options,
) -> *mut Ranking {
    job::object_of(cylcad_problem_formulations_start(problem, options))
}

/// The same as a job, for cylcad_job_ranking.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_problem_formulations_start(
    problem: *const Problem,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let problem = get(problem)?;
        Ok(move |options: &Options| crate::formulations(&problem, options))
    })
}

/// The number of formulations; at least 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_candidate_count(ranking: *const Ranking) -> i64 {
    reply::count(|| Ok(get(ranking)?.candidates().len()))
}

/// 0 if the bound on work left formulations out, else 1.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_is_complete(ranking: *const Ranking) -> i32 {
    reply::code(|| Ok(get(ranking)?.is_complete().into()))
}

/// Remarks on how the formulations were found, one a line.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_notes(ranking: *const Ranking) -> *const c_char {
    reply::string(|| Ok(get(ranking)?.notes().join("\n")))
}

/// One more than the number of better formulations; -1 if they are only listed.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_rank(ranking: *const Ranking, candidate: i64) -> i64 {
    measure(ranking, candidate, |candidate| Some(candidate.rank()? as u64))
}

/// The sotd of a formulation's projection factors; -1 if it was not measured.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_sotd(ranking: *const Ranking, candidate: i64) -> i64 {
    measure(ranking, candidate, Candidate::sotd)
}

/// The ndrr of a formulation's projection factors; -1 if it was not measured.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_ndrr(ranking: *const Ranking, candidate: i64) -> i64 {
    measure(ranking, candidate, Candidate::ndrr)
}

/// The number of a formulation's full-dimensional cells; -1 unless the heuristic `cells` counted them.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_full_cells(ranking: *const Ranking, candidate: i64) -> i64 {
    measure(ranking, candidate, Candidate::full_cells)
}

/// The number of a formulation's variables.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_variable_count(ranking: *const Ranking, candidate: i64) -> i64 {
    reply::count(|| Ok(candidate_of(ranking, candidate)?.variables().len()))
}

/// The name of a variable in a formulation's order, without quoting.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_variable(
    ranking: *const Ranking,
    candidate: i64,
    variable: i64,
) -> *const c_char {
    reply::string(|| {
        Ok(element("variable", variable, &candidate_of(ranking, candidate)?.variables())?.to_string())
    })
}

/// A formulation's value of the option `invariance`.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_invariance(ranking: *const Ranking, candidate: i64) -> *const c_char {
    reply::string(|| Ok(candidate_of(ranking, candidate)?.invariance()))
}

/// The number of a formulation's clauses; 0 for sign- and order-invariance.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_clause_count(ranking: *const Ranking, candidate: i64) -> i64 {
    reply::count(|| Ok(candidate_of(ranking, candidate)?.clauses().len()))
}

/// The polynomials whose product is a clause's designated constraint; none if it has no constraint.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_constraint(
    ranking: *const Ranking,
    candidate: i64,
    clause: i64,
) -> *mut Problem {
    clause_part(ranking, candidate, clause, |clause| clause.constraint)
}

/// A clause's other polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_others(
    ranking: *const Ranking,
    candidate: i64,
    clause: i64,
) -> *mut Problem {
    clause_part(ranking, candidate, clause, |clause| clause.others)
}

/// Sets `options` so that the problem is projected or decomposed in this formulation.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_apply(
    ranking: *const Ranking,
    candidate: i64,
    options: *mut Options,
) -> Status {
    reply::status(|| {
        let candidate = candidate_of(ranking, candidate)?;
        handle::update(options, |options| candidate.apply(options))
    })
}

/// The whole table. `format` is "summary" or "json".
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_text(
    ranking: *const Ranking,
    format: Text,
    options: *const Options,
) -> *const c_char {
    job::text_of(cylcad_ranking_text_start(ranking, format, options))
}

/// The same as a job, for cylcad_job_text.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_text_start(
    ranking: *const Ranking,
    format: Text,
    options: *const Options,
) -> *mut Task {
    job::start(options, || {
        let (ranking, format) = (get(ranking)?, format.read("format")?);
        Ok(move |_: &Options| match &*format {
            "summary" => Ok(terminated(ranking.to_string())),
            "json" => Ok(terminated(ranking.json())),
            _ => Err(Error::invalid(format!(
                "there is no format `{format}`; the formats are summary and json"
            ))),
        })
    })
}

/// Frees the handle.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_ranking_free(ranking: *mut Ranking) -> Status {
    handle::free(ranking)
}
