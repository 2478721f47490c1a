//! Listing and ranking formulations, as users call it.

use std::fmt;
use std::sync::Arc;

use serde_json::{Value, json};

use super::measures::{self, Measures};
use super::order_text;
use super::space::{MOST_ORDERS, Space};
use super::table::{self, Row};
use crate::algebraic::Table;
use crate::error::{Error, Result};
use crate::formula::{Clause, Input, Item, Name, Polynomial, Problem};
use crate::options::{Heuristic, Invariance, Options, Show};
use crate::projection::FactorSet;
use crate::runtime;
use crate::runtime::budget;

/// Formulations of one problem: the result of [`formulate`] or [`formulations`].
#[derive(Clone, Debug)]
pub struct Ranking {
    heuristic: Option<Heuristic>,
    candidates: Arc<[Candidate]>,
    complete: bool,
    notes: Vec<String>,
}

/// One formulation: an order of the variables, and clauses with their designated constraints.
#[derive(Clone, Debug)]
pub struct Candidate {
    variables: Arc<[Name]>,
    invariance: Invariance,
    polynomials: Arc<[Polynomial]>,
    clauses: Vec<Clause>,
    /// The value of the option `designate`.
    designate: String,
    measures: Option<Measures>,
    rank: Option<usize>,
}

/// A clause of a [`Candidate`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DesignatedClause {
    /// The constraint is the product of these. Without any, `others` keep their signs everywhere.
    pub constraint: Vec<Polynomial>,
    /// The polynomials that keep their signs where the constraint vanishes.
    pub others: Vec<Polynomial>,
}

/// Ranks the formulations that the problem and the options leave open, best first.
///
/// The options `order`, `blocks`, `invariance`, `designate` and `split` say what is open;
/// `heuristic`, `weights`, `modular` and `exhaustive` how to rank; and `show` how much to return.
///
/// ```
/// let problem: cylcad::Problem = "order x < y < z; z^2-y = 0 and x*z+z*y-2*x = 0;".parse()?;
/// let mut options = cylcad::Options::new();
/// options.set("invariance", "ec")?.set("heuristic", "sotd")?;
/// let ranking = cylcad::formulate(&problem, &options)?;
/// assert_eq!(ranking.candidates().len(), 2);
/// ranking.candidates()[0].apply(&mut options)?;
/// let cad = cylcad::decompose(&problem, &options)?;
/// # Ok::<(), cylcad::Error>(())
/// ```
pub fn formulate(problem: &Problem, options: &Options) -> Result<Ranking> {
    with_space(problem, options, |input, mut space, options| {
        let heuristic = space.heuristic.unwrap_or(Heuristic::NdrrSotd);
        let too_many = space.blocks.count() > MOST_ORDERS && !options.exhaustive && !heuristic.only_orders();
        if space.blocks.count() == 1 && space.designations.count() == 1 && space.start.len() > 1 {
            space.notes.push("the order is fixed; set `order` to `auto` to compare them all".into());
        }
        space.settle_order(options.exhaustive);
        let (mut rows, complete) = table::rank(&mut space, heuristic, options)?;
        match options.show {
            Show::All => {}
            Show::Ties => rows.retain(|row| row.rank == Some(1)),
            Show::Best => rows.truncate(1),
        }
        Ok(Ranking::new(input, space, rows, Some(heuristic), complete && !too_many))
    })
}

/// Lists the formulations that [`formulate`] would rank, without projecting.
///
/// A problem without items gives the orders of the option `blocks`.
pub fn formulations(problem: &Problem, options: &Options) -> Result<Ranking> {
    with_space(problem, options, |input, space, _| {
        let rows = table::list(&space)?;
        Ok(Ranking::new(input, space, rows, None, true))
    })
}

fn with_space(
    problem: &Problem,
    options: &Options,
    work: fn(&Input, Space, &Options) -> Result<Ranking>,
) -> Result<Ranking> {
    let (problem, own) = (problem.clone(), options.clone());
    let work = move || {
        let problem = problem.polynomial_form()?;
        budget::phase("ranking formulations");
        let input = Input::new(&problem)?;
        work(&input, Space::new(&problem, &input, &own, false)?, &own)
    };
    runtime::run(|| options.limits(), work)
}

/// The sum of the total degrees of all monomials of the polynomials, as they are given.
pub fn sotd(polynomials: &[Polynomial]) -> u64 {
    polynomials.iter().map(|polynomial| measures::degree_sum(polynomial.numerator())).sum()
}

/// The number of distinct real roots of polynomials in one variable. A shared root counts once,
/// and the zero polynomial is passed over.
pub fn ndrr(polynomials: &[Polynomial], options: &Options) -> Result<u64> {
    let problem = Problem { order: None, items: polynomials.iter().cloned().map(Item::Polynomial).collect() };
    let count = move || {
        let names = problem.variables()?;
        if let [first, second, ..] = &names[..] {
            return Err(Error::invalid(format!(
                "ndrr takes polynomials in one variable, but these have `{first}` and `{second}`"
            )));
        }
        let polys = Input::new(&problem)?.in_order(&names)?;
        Ok(measures::ndrr(&FactorSet::new(Arc::new(Table::default()), names.len(), &polys)))
    };
    runtime::run(|| options.limits(), count)
}

impl Ranking {
    fn new(
        input: &Input,
        space: Space,
        rows: Vec<Row>,
        heuristic: Option<Heuristic>,
        complete: bool,
    ) -> Self {
        let polynomials: Arc<[Polynomial]> = input.polynomials.clone().into();
        let candidate = |row: Row| {
            budget::check();
            let clauses = space.designations.clauses(&row.choice);
            let numbers: Vec<String> = row.choice.iter().map(|way| (way + 1).to_string()).collect();
            Candidate {
                variables: space.blocks.named(&row.order),
                invariance: space.designations.invariance_of(&clauses),
                polynomials: Arc::clone(&polynomials),
                clauses,
                designate: if numbers.is_empty() { "auto".into() } else { numbers.join(",") },
                measures: row.measures,
                rank: row.rank,
            }
        };
        Self {
            heuristic,
            candidates: rows.into_iter().map(candidate).collect(),
            complete,
            notes: space.notes,
        }
    }

    /// The formulations, best first if they are ranked. There is always one.
    pub fn candidates(&self) -> &[Candidate] {
        &self.candidates
    }

    /// The name of the heuristic that ranked them.
    pub fn heuristic(&self) -> Option<&'static str> {
        self.heuristic.map(Heuristic::name)
    }

    /// False if the bound on work left formulations out.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    /// Remarks on how the formulations were found; a sentence each.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Everything above, as JSON.
    pub fn json(&self) -> String {
        let head = json!({"format": 1, "heuristic": self.heuristic(), "complete": self.complete, "notes": self.notes});
        let (head, rows) = (head.to_string(), self.candidates.iter().map(|row| row.json().to_string()));
        format!("{},\"candidates\":[\n{}\n]}}", &head[..head.len() - 1], rows.collect::<Vec<_>>().join(",\n"))
    }
}

impl Candidate {
    /// The variables, base first.
    pub fn variables(&self) -> Vec<&str> {
        self.variables.iter().map(|name| &**name).collect()
    }

    /// The value of the option `invariance` that it has.
    pub fn invariance(&self) -> &'static str {
        self.invariance.name()
    }

    /// The clauses; none for sign- or order-invariance.
    pub fn clauses(&self) -> Vec<DesignatedClause> {
        let polynomial = |&number: &usize| self.polynomials[number].clone();
        let clause = |Clause { constraint, polynomials }: &Clause| DesignatedClause {
            constraint: constraint.iter().map(polynomial).collect(),
            others: polynomials
                .iter()
                .filter(|number| !constraint.contains(number))
                .map(polynomial)
                .collect(),
        };
        self.clauses.iter().map(clause).collect()
    }

    /// One more than the number of better formulations, if they are ranked.
    pub fn rank(&self) -> Option<usize> {
        self.rank
    }

    /// The sotd of all projection factors, if it was measured.
    pub fn sotd(&self) -> Option<u64> {
        self.measures.map(|measures| measures.sotd)
    }

    /// The number of sections of the line, if it was measured.
    pub fn ndrr(&self) -> Option<u64> {
        self.measures.map(|measures| measures.ndrr)
    }

    /// The number of full-dimensional cells, which only the heuristic `cells` counts.
    pub fn full_cells(&self) -> Option<u64> {
        self.measures?.full_cells
    }

    /// The names and values of the options that make `decompose` take this formulation.
    pub fn settings(&self) -> Vec<(&'static str, String)> {
        let order = if self.variables.is_empty() { "auto".into() } else { order_text(&self.variables) };
        vec![
            ("order", order),
            ("invariance", self.invariance().into()),
            ("designate", self.designate.clone()),
        ]
    }

    /// Sets the options of [`Self::settings`], and clears `blocks`.
    pub fn apply(&self, options: &mut Options) -> Result<()> {
        options.blocks = None;
        self.settings().iter().try_for_each(|(name, value)| options.set(name, value).map(|_| ()))
    }

    fn json(&self) -> Value {
        let clause =
            |c: &DesignatedClause| json!({"constraint": texts(&c.constraint), "others": texts(&c.others)});
        let settings = self.settings().into_iter().map(|(name, value)| (name.to_owned(), value.into()));
        json!({
            "rank": self.rank,
            "variables": self.variables(),
            "invariance": self.invariance(),
            "clauses": self.clauses().iter().map(clause).collect::<Vec<_>>(),
            "sotd": self.sotd(),
            "ndrr": self.ndrr(),
            "full_cells": self.full_cells(),
            "options": Value::Object(settings.collect()),
        })
    }
}

fn texts(polynomials: &[Polynomial]) -> Vec<String> {
    polynomials.iter().map(Polynomial::to_string).collect()
}

/// Writes `[constraint, [others]]`, as ProjectionCAD does.
impl fmt::Display for DesignatedClause {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let constraint = match &texts(&self.constraint)[..] {
            [] => "[]".into(),
            [only] => only.clone(),
            factors => format!("({})", factors.join(")*(")),
        };
        write!(out, "[{constraint}, [{}]]", texts(&self.others).join(", "))
    }
}

/// Writes a table with a row for each formulation, and then the notes.
impl fmt::Display for Ranking {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        type Column = (&'static str, fn(&Candidate) -> Option<String>);
        let columns: [Column; 8] = [
            ("rank", |row| Some(row.rank?.to_string())),
            ("order", |row| Some(order_text(&row.variables))),
            ("sotd", |row| Some(row.sotd()?.to_string())),
            ("ndrr", |row| Some(row.ndrr()?.to_string())),
            ("full-cells", |row| Some(row.full_cells()?.to_string())),
            ("invariance", |row| Some(row.invariance().into())),
            ("designate", |row| (!row.clauses.is_empty()).then(|| row.designate.clone())),
            ("clauses", |row| {
                let clauses: Vec<String> = row.clauses().iter().map(DesignatedClause::to_string).collect();
                (!clauses.is_empty()).then(|| clauses.join(", "))
            }),
        ];
        let mut lines = vec![String::new(); self.candidates.len() + 1];
        for (title, entry) in
            columns.into_iter().filter(|(_, entry)| self.candidates.iter().any(|r| entry(r).is_some()))
        {
            let entries = self.candidates.iter().map(|row| entry(row).unwrap_or_else(|| "-".into()));
            let entries: Vec<String> = std::iter::once(title.into()).chain(entries).collect();
            let width = entries.iter().map(|entry| entry.chars().count()).max().unwrap_or(0);
            for (line, entry) in lines.iter_mut().zip(entries) {
                *line += &entry;
                line.extend(std::iter::repeat_n(' ', width + 2 - entry.chars().count()));
            }
        }
        lines.iter().try_for_each(|line| writeln!(out, "{}", line.trim_end()))?;
        self.notes.iter().try_for_each(|note| writeln!(out, "note: {note}"))
    }
}
