//! Options, set by name. The command, the C interface and every binding use these names.

use std::ops::Range;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::runtime::budget::Limits;
use crate::runtime::{self, Job};

/// What a decomposition keeps constant on each cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Invariance {
    Sign,
    Order,
    Ec,
    Tti,
    Rescad,
    /// Nothing is proved: the signs are those at the sample points.
    None,
}

impl Invariance {
    pub fn name(self) -> &'static str {
        ["sign", "order", "ec", "tti", "rescad", "none"][self as usize]
    }

    /// Whether the first projection is a reduced one.
    pub fn is_reduced(self) -> bool {
        matches!(self, Self::Ec | Self::Tti | Self::Rescad)
    }
}

/// A projection operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Operator {
    McCallum,
    Lazard,
    Collins,
    Hong,
}

impl Operator {
    pub fn name(self) -> &'static str {
        match self {
            Self::McCallum => "mccallum",
            Self::Lazard => "lazard",
            Self::Collins => "collins",
            Self::Hong => "hong",
        }
    }
}

/// A rule for choosing among formulations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heuristic {
    Sotd,
    Ndrr,
    SotdNdrr,
    NdrrSotd,
    Weighted,
    Cells,
    Greedy,
    Brown,
}

impl Heuristic {
    pub const NAMES: [(&str, Self); 8] = [
        ("sotd", Self::Sotd),
        ("ndrr", Self::Ndrr),
        ("sotd-ndrr", Self::SotdNdrr),
        ("ndrr-sotd", Self::NdrrSotd),
        ("weighted", Self::Weighted),
        ("cells", Self::Cells),
        ("greedy", Self::Greedy),
        ("brown", Self::Brown),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    /// By its name, or by ProjectionCAD's letters.
    pub fn parse(word: &str) -> Option<Self> {
        let letters = ["S", "N", "SN", "NS", "W"].into_iter().zip(Self::NAMES.map(|(_, value)| value));
        one_of(word, &Self::NAMES.into_iter().chain(letters).collect::<Vec<_>>())
    }

    /// Whether it gives an order by a rule of its own, and compares no finished projections.
    pub fn only_orders(self) -> bool {
        matches!(self, Self::Greedy | Self::Brown)
    }
}

/// The value of the option `projection`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ProjectionChoice {
    #[default]
    Auto,
    Operator(Operator),
    /// The input is the set of projection polynomials already.
    None,
}

/// The value of the option `cells`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Wanted {
    #[default]
    All,
    Constraint,
    True,
}

/// The value of the option `show`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Show {
    #[default]
    All,
    Ties,
    Best,
}

/// Choices and limits for any operation. An operation passes over those that do not concern it.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// `None` is `auto`.
    pub(crate) invariance: Option<Invariance>,
    pub(crate) projection: ProjectionChoice,
    pub(crate) designate_first: bool,
    /// If not empty, the number of a way to designate, from 1, for each conjunction.
    pub(crate) designate: Vec<u64>,
    pub(crate) fail_with_error: bool,
    /// As given: `x<y<z`, `auto` or a heuristic's name. `None` leaves the problem's order.
    pub(crate) order: Option<String>,
    /// As given: `x,y<z`.
    pub(crate) blocks: Option<String>,
    /// `None` is `auto`.
    pub(crate) heuristic: Option<Heuristic>,
    /// Of the ranks by ndrr and by sotd.
    pub(crate) weights: Option<[u32; 2]>,
    pub(crate) no_split: bool,
    pub(crate) modular: bool,
    pub(crate) exhaustive: bool,
    pub(crate) show: Show,
    pub(crate) level: Option<usize>,
    pub(crate) steps: Option<usize>,
    pub(crate) lift_all: bool,
    pub(crate) cells: Wanted,
    pub(crate) full_dimensional: bool,
    /// How many of the highest dimensions are wanted.
    pub(crate) layers: Option<usize>,
    /// Positions in the stack of the line, from 1.
    pub(crate) base_cells: Option<Range<u32>>,
    pub(crate) digits: Option<u32>,
    threads: Option<usize>,
    timeout: Option<Duration>,
    max_cells: Option<u64>,
    max_memory: Option<u64>,
}

/// The most digits that a number can be asked for with.
pub const MAX_DIGITS: u32 = 1_000_000;

/// The name, the values and the meaning of each option.
const TABLE: &[[&str; 3]] = &[
    ["invariance", "auto|sign|order|ec|tti|rescad", "What is constant on each cell"],
    [
        "projection",
        "auto|mccallum|lazard|collins|hong|none",
        "The projection operator; none lifts from the input as it is",
    ],
    [
        "designate",
        "auto|first|K,K,..",
        "Which equation of each conjunction is its constraint; numbers as `formulate` shows them",
    ],
    ["on-fail", "fallback|error", "What to do with input that is not well oriented"],
    ["order", "x<y<z|auto|HEURISTIC", "The order of the variables, base first"],
    ["blocks", "x,y<z", "Choose the order within these blocks of variables, base first"],
    [
        "heuristic",
        "auto|sotd|ndrr|sotd-ndrr|ndrr-sotd|weighted|cells|greedy|brown",
        "How to choose what is left open",
    ],
    ["weights", "NDRR,SOTD", "The weights of the two ranks for the heuristic weighted [default: 1,1]"],
    ["split", "true|false", "Whether a conjunction may be split into several clauses [default: true]"],
    ["modular", "true|false", "Let a named heuristic designate in one conjunction at a time"],
    ["exhaustive", "true|false", "Let a named heuristic measure every formulation, whatever the work"],
    ["show", "all|ties|best", "Which formulations `formulate` gives"],
    ["level", "K", "Stop lifting at this number of variables"],
    ["steps", "K", "Stop projecting after this many applications of the operator"],
    ["lift-all", "true|false", "Lift with every polynomial, also off the constraints"],
    ["cells", "all|full-dimensional|constraint|true", "Which cells to build"],
    ["layers", "K", "Build only the cells of the K highest dimensions"],
    ["base-cells", "FIRST..LAST", "Lift only over these cells of the line, counted from 1"],
    ["digits", "N", "Add each sample coordinate to JSON output with N correct digits"],
    ["threads", "N", "How many threads to use [default: all cores]"],
    ["timeout", "SECONDS", "Stop after this time"],
    ["max-cells", "N", "Stop beyond this number of cells"],
    [
        "max-memory",
        "SIZE",
        "Stop beyond this much memory: 200MB, 8GB or bytes [default: half of what there is]",
    ],
];

/// The value that goes with `word`.
pub fn one_of<T: Clone>(word: &str, choices: &[(&str, T)]) -> Option<T> {
    choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, value)| value.clone())
}

pub fn boolean(word: &str) -> Option<bool> {
    one_of(word, &[("true", true), ("false", false), ("1", true), ("0", false), ("yes", true), ("no", false)])
}

/// What `read` makes of `word`, or no value for the words that ask for the default.
fn optional<T>(word: &str, read: impl FnOnce(&str) -> Option<T>) -> Option<Option<T>> {
    one_of(word, &[("none", ()), ("auto", ()), ("all", ())])
        .map_or_else(|| read(word).map(Some), |()| Some(None))
}

/// A whole number from `least` to `most`; `1e6` is one too.
fn count(word: &str, least: u64, most: u64) -> Option<u64> {
    let whole = || {
        word.parse::<f64>()
            .ok()
            .filter(|value| value.fract() == 0.0 && *value >= 0.0)
            .map(|value| value as u64)
    };
    word.parse().ok().or_else(whole).filter(|value| (least..=most).contains(value))
}

/// Whole numbers with commas between them.
fn counts(word: &str, least: u64, most: u64) -> Option<Vec<u64>> {
    word.split(',').map(|number| count(number.trim(), least, most)).collect()
}

fn size(word: &str) -> Option<u64> {
    let word = word.to_ascii_lowercase();
    let number = word.trim_end_matches(char::is_alphabetic);
    let unit = word[number.len()..].trim_end_matches('b').trim_end_matches('i');
    let shift = one_of(unit, &[("", 0), ("k", 10), ("m", 20), ("g", 30), ("t", 40)])?;
    let bytes = number.trim().parse::<f64>().ok()? * (1u64 << shift) as f64;
    (bytes >= 1.0).then_some(bytes as u64)
}

fn span(word: &str) -> Option<Range<u32>> {
    let (first, last) = word.split_once("..").unwrap_or((word, word));
    let [first, last] = [first, last].map(|end| count(end.trim(), 1, u64::from(u32::MAX - 1)));
    Some(first? as u32..last? as u32 + 1).filter(|range| !range.is_empty())
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The name, the values and the meaning of each option.
    pub fn describe() -> impl Iterator<Item = [&'static str; 3]> {
        TABLE.iter().copied()
    }

    /// Sets an option. In a name, `_` may stand for `-`. After an error nothing has changed.
    pub fn set(&mut self, name: &str, value: &str) -> Result<&mut Self> {
        let wanted = name.trim().trim_start_matches("--").replace('_', "-");
        let Some([name, values, _]) = Self::describe().find(|[known, ..]| *known == wanted) else {
            let known: Vec<_> = Self::describe().map(|[name, ..]| name).collect();
            return Err(Error::invalid(format!(
                "there is no option `{name}`; the options are {}",
                known.join(", ")
            )));
        };
        match self.assign(name, value.trim()) {
            Some(()) => Ok(self),
            None => Err(Error::invalid(format!("`{value}` is no value for `{name}`, which takes {values}"))),
        }
    }

    fn assign(&mut self, name: &str, word: &str) -> Option<()> {
        let small = |least| move |word: &str| count(word, least, 1 << 20).map(|value| value as usize);
        match name {
            "invariance" => {
                use Invariance::{Ec, Order, Rescad, Sign, Tti};
                let named = [Sign, Order, Ec, Tti, Rescad].map(|kind| (kind.name(), Some(kind)));
                self.invariance = one_of(word, &[&named[..], &[("auto", None)]].concat())?;
            }
            "projection" => {
                use Operator::{Collins, Hong, Lazard, McCallum};
                let named = [McCallum, Lazard, Collins, Hong]
                    .map(|operator| (operator.name(), ProjectionChoice::Operator(operator)));
                let others = [("auto", ProjectionChoice::Auto), ("none", ProjectionChoice::None)];
                self.projection = one_of(word, &[&named[..], &others].concat())?;
            }
            "designate" => {
                (self.designate_first, self.designate) =
                    match one_of(word, &[("auto", false), ("first", true)]) {
                        Some(first) => (first, Vec::new()),
                        None => (false, counts(word, 1, u64::MAX)?),
                    }
            }
            "on-fail" => self.fail_with_error = one_of(word, &[("fallback", false), ("error", true)])?,
            "order" => self.order = Some(Some(word).filter(|word| !word.is_empty())?.into()),
            "blocks" => self.blocks = optional(word, |word| (!word.is_empty()).then(|| word.into()))?,
            "heuristic" => self.heuristic = optional(word, Heuristic::parse)?,
            "weights" => {
                let pair: [u64; 2] = counts(word, 0, u32::MAX.into())?.try_into().ok()?;
                self.weights = Some((pair != [0, 0]).then(|| pair.map(|weight| weight as u32))?);
            }
            "split" => self.no_split = !boolean(word)?,
            "modular" => self.modular = boolean(word)?,
            "exhaustive" => self.exhaustive = boolean(word)?,
            "show" => {
                self.show = one_of(word, &[("all", Show::All), ("ties", Show::Ties), ("best", Show::Best)])?
            }
            "level" => self.level = optional(word, small(1))?,
            "steps" => self.steps = optional(word, small(0))?,
            "lift-all" => self.lift_all = boolean(word)?,
            "cells" => {
                let choices = [
                    ("all", (Wanted::All, false)),
                    ("full-dimensional", (Wanted::All, true)),
                    ("constraint", (Wanted::Constraint, false)),
                    ("true", (Wanted::True, false)),
                ];
                (self.cells, self.full_dimensional) = one_of(word, &choices)?
            }
            "layers" => self.layers = optional(word, small(1))?,
            "base-cells" => self.base_cells = optional(word, span)?,
            "digits" => {
                self.digits =
                    optional(word, |word| count(word, 1, MAX_DIGITS.into()).map(|value| value as u32))?
            }
            "threads" => {
                self.threads = optional(word, |word| count(word, 1, 1024).map(|value| value as usize))?
            }
            "timeout" => {
                let seconds = |word: &str| word.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
                let limit =
                    optional(word, seconds)?.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
                self.timeout = Some(limit.unwrap_or(Duration::MAX));
            }
            "max-cells" => {
                self.max_cells = Some(optional(word, |word| count(word, 1, u64::MAX))?.unwrap_or(u64::MAX))
            }
            "max-memory" => self.max_memory = optional(word, size)?,
            _ => unreachable!("every option in the table is assigned"),
        }
        Some(())
    }

    /// Makes the limits that are set here (`timeout`, `max-cells`, `max-memory`, `threads`) the defaults
    /// of the whole process: for calls without options, and for limits that a call's options leave
    /// unset. Those of [`Options::new`] restore the first defaults.
    pub fn set_default_limits(&self) {
        runtime::set_default_limits(self.timeout, self.max_cells, self.max_memory, self.threads);
    }

    pub(crate) fn limits(&self) -> Limits {
        let defaults = runtime::default_limits();
        Limits {
            timeout: self.timeout.or(defaults.timeout),
            cells: self.max_cells.or(defaults.cells),
            memory: self.max_memory.unwrap_or(defaults.memory),
            threads: self.threads.unwrap_or(defaults.threads),
        }
    }
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work` in the background. All that it asks of cylcad shares the limits in `options`.
    pub fn spawn(options: &Options, work: impl FnOnce() -> Result<T> + Send + 'static) -> Self {
        Self::start(options.limits(), work)
    }
}
