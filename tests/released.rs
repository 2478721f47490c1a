//! The Rust interface of release 0.1.0. This file compiles only while every item of it keeps its name,
//! its signature and its traits. A later release adds lines; none is ever changed.

use std::fmt::{Debug, Display};
use std::fs::File;
use std::hash::Hash;
use std::ops::{Mul, Neg};
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use cylcad::{
    Answer, Bounds, Candidate, Cell, Coordinate, CylindricalFormula, Decomposition, DesignatedClause, Error,
    ErrorKind, Formula, IndexedRoot, Item, Job, Options, Polynomial, Problem, Progress, Projection, Question,
    Ranking, Result, Saved, Script, Sign, Solution, StagedFile, Value,
};

/// `name(arguments) -> result` for each function.
macro_rules! functions {
    ($($name:path [$($argument:ty),*] -> $result:ty;)*) => {$(const _: fn($($argument),*) -> $result = $name;)*};
}

/// `[types]: bounds` for each group. Every type can also be shared between threads.
macro_rules! traits {
    ($([$($kind:ty),*]: ($($bound:tt)*);)*) => {$(
        const _: () = {
            const fn has<T: Send + Sync + Unpin + 'static + $($bound)*>() {}
            $(has::<$kind>();)*
        };
    )*};
}

traits! {
    [Job<u8>, StagedFile]: (Sized);
    [Cell, Decomposition, Projection, Saved]: (Clone);
    [Bounds, Candidate, Coordinate, CylindricalFormula, IndexedRoot, Item, Question, Script, Solution]: (Clone + Debug);
    [DesignatedClause, Ranking, Value]: (Clone + Debug + Display);
    [Formula, Polynomial, Problem]: (Clone + Debug + Display + FromStr<Err = Error>);
    [Options, Problem]: (Clone + Debug + Default);
    [Progress]: (Copy + Debug + PartialEq);
    [ErrorKind]: (Copy + Debug + Eq);
    [Answer]: (Copy + Debug + Eq + Display);
    [Sign]: (Copy + Debug + Ord + Hash + Mul<Output = Sign> + Neg<Output = Sign>);
    [Error]: (Clone + Eq + std::error::Error + From<std::io::Error>);
}

functions! {
    cylcad::decompose[&Problem, &Options] -> std::result::Result<Decomposition, Error>;
    cylcad::project[&Problem, &Options] -> Result<Projection>;
    cylcad::solve[&Formula, &Options] -> Result<Solution>;
    cylcad::eliminate[&Formula, &Options] -> Result<Formula>;
    cylcad::formulate[&Problem, &Options] -> Result<Ranking>;
    cylcad::formulations[&Problem, &Options] -> Result<Ranking>;
    cylcad::sotd[&[Polynomial]] -> u64;
    cylcad::ndrr[&[Polynomial], &Options] -> Result<u64>;

    Answer::name[Answer] -> &'static str;

    Candidate::variables[&Candidate] -> Vec<&str>;
    Candidate::invariance[&Candidate] -> &'static str;
    Candidate::clauses[&Candidate] -> Vec<DesignatedClause>;
    Candidate::rank[&Candidate] -> Option<usize>;
    Candidate::sotd[&Candidate] -> Option<u64>;
    Candidate::ndrr[&Candidate] -> Option<u64>;
    Candidate::full_cells[&Candidate] -> Option<u64>;
    Candidate::settings[&Candidate] -> Vec<(&'static str, String)>;
    Candidate::apply[&Candidate, &mut Options] -> Result<()>;

    Cell::level[&Cell] -> usize;
    Cell::number[&Cell] -> usize;
    Cell::index[&Cell] -> Vec<u32>;
    Cell::dimension[&Cell] -> usize;
    Cell::parent[&Cell] -> Option<Cell>;
    Cell::children[&Cell] -> Vec<Cell>;
    Cell::sign[&Cell, usize] -> Result<Option<Sign>>;
    Cell::truth[&Cell, usize] -> Result<Option<bool>>;
    Cell::bounds[&Cell, usize] -> Result<Bounds>;
    Cell::sample[&Cell, usize] -> Result<Coordinate>;
    Cell::minimal[&Cell, usize] -> Result<Coordinate>;
    Cell::decimal[&Cell, usize, u32] -> Result<String>;
    Cell::sign_of[&Cell, &Polynomial] -> Result<Sign>;
    Cell::stack[&Cell, &[Polynomial], &str, &Options] -> Result<Decomposition>;
    Cell::json[&Cell] -> Result<String>;
    Cell::text[&Cell, &str, &Options] -> Result<String>;

    CylindricalFormula::text[&CylindricalFormula, &str, &Options] -> Result<String>;

    Decomposition::projection[&Decomposition] -> &Projection;
    Decomposition::variables[&Decomposition] -> Vec<&str>;
    Decomposition::polynomials[&Decomposition] -> &[Polynomial];
    Decomposition::formula_count[&Decomposition] -> usize;
    Decomposition::invariance[&Decomposition] -> &'static str;
    Decomposition::operator[&Decomposition] -> &'static str;
    Decomposition::fallback[&Decomposition] -> Option<&str>;
    Decomposition::notes[&Decomposition] -> &[String];
    Decomposition::levels[&Decomposition] -> usize;
    Decomposition::cell_count[&Decomposition, usize] -> Result<usize>;
    Decomposition::cells_per_level[&Decomposition] -> Vec<usize>;
    Decomposition::cell[&Decomposition, usize, usize] -> Result<Cell>;
    Decomposition::find[&Decomposition, &[u32]] -> Result<Cell>;
    Decomposition::locate[&Decomposition, &[String]] -> Result<Cell>;
    Decomposition::locate[&Decomposition, &[&'static str]] -> Result<Cell>;
    Decomposition::load[PathBuf, &Options] -> Result<Decomposition>;
    Decomposition::save[&Decomposition, String, &Options] -> Result<()>;
    Decomposition::write[&Decomposition, &str, File, &Options] -> Result<File>;
    Decomposition::text[&Decomposition, &str, &Options] -> Result<String>;
    Decomposition::svg[&Decomposition, Option<&str>, &Options] -> Result<String>;

    Error::kind[&Error] -> ErrorKind;
    Error::is_limit[&Error] -> bool;

    Formula::text[&Formula, &str, &Options] -> Result<String>;

    Job::spawn[&Options, Box<dyn FnOnce() -> Result<u8> + Send>] -> Job<u8>;
    Job::wait[&Job<u8>, Duration] -> bool;
    Job::progress[&Job<u8>] -> Progress;
    Job::cancel[&Job<u8>] -> ();
    Job::finish[Job<u8>] -> Result<u8>;

    Options::new[] -> Options;
    Options::set[&'static mut Options, &str, &str] -> Result<&'static mut Options>;

    Problem::new[] -> Problem;
    Problem::read[&[u8], &str, &Options] -> Result<Problem>;
    Problem::push[&mut Problem, Item] -> ();
    Problem::items[&Problem] -> &[Item];
    Problem::set_order[&mut Problem, &[String]] -> Result<()>;
    Problem::set_order[&mut Problem, &[&'static str]] -> Result<()>;

    Projection::lift[&Projection, &Options] -> Result<Decomposition>;
    Projection::variables[&Projection] -> Vec<&str>;
    Projection::problem[&Projection] -> &Problem;
    Projection::invariance[&Projection] -> &'static str;
    Projection::operator[&Projection] -> &'static str;
    Projection::notes[&Projection] -> &[String];
    Projection::factors[&Projection, usize] -> Result<Vec<Polynomial>>;
    Projection::origins[&Projection, usize, usize] -> Result<Vec<String>>;
    Projection::sotd[&Projection] -> Result<u64>;
    Projection::ndrr[&Projection] -> Result<u64>;
    Projection::load[String, &Options] -> Result<Projection>;
    Projection::save[&Projection, PathBuf, &Options] -> Result<()>;
    Projection::write[&Projection, &str, Vec<u8>, &Options] -> Result<Vec<u8>>;
    Projection::text[&Projection, &str, &Options] -> Result<String>;

    Question::new[&Formula] -> Question;
    Question::from_problem[&Problem] -> Result<Question>;
    Question::assuming[Question, &Formula] -> Result<Question>;
    Question::formula[&Question] -> Result<Formula>;
    Question::assumption[&Question] -> Option<&Formula>;
    Question::solve[&Question, &Options] -> Result<Solution>;
    Question::eliminate[&Question, &Options] -> Result<Formula>;
    Question::eliminate_cylindrical[&Question, &Options] -> Result<CylindricalFormula>;
    Question::answer_text[&Question, &Formula, &str, &Options] -> Result<String>;

    Ranking::candidates[&Ranking] -> &[Candidate];
    Ranking::heuristic[&Ranking] -> Option<&'static str>;
    Ranking::is_complete[&Ranking] -> bool;
    Ranking::notes[&Ranking] -> &[String];
    Ranking::json[&Ranking] -> String;

    Saved::recognises[&[u8]] -> bool;
    Saved::read[File, &Options] -> Result<Saved>;
    Saved::projection[&Saved] -> &Projection;

    Script::read[&[u8], &str, &Options] -> Result<Script>;
    Script::read_as[&[u8], &str, &str, &Options] -> Result<Script>;
    Script::format[&Script] -> &'static str;
    Script::notes[&Script] -> &[String];
    Script::questions[&Script] -> Result<&[Question]>;
    Script::question[&Script] -> Result<&Question>;
    Script::problem[&Script] -> Problem;

    Solution::or_unknown[Result<Solution>] -> Result<Solution>;
    Solution::answer[&Solution] -> Answer;
    Solution::witness[&Solution] -> &[Value];
    Solution::limit[&Solution] -> Option<&Error>;
    Solution::text[&Solution, &str, &Options] -> Result<String>;

    StagedFile::create[PathBuf] -> Result<StagedFile>;
    StagedFile::writer[&StagedFile] -> Result<File>;
    StagedFile::commit[StagedFile] -> Result<()>;

    Value::name[&Value] -> &str;
    Value::boolean[&Value] -> Option<bool>;
    Value::rational[&Value] -> Option<String>;
    Value::polynomial[&Value] -> Option<String>;
    Value::root[&Value] -> Option<usize>;
    Value::interval[&Value] -> Option<[String; 2]>;
    Value::approx[&Value] -> f64;
    Value::decimal[&Value, u32] -> Result<String>;

    Item::Polynomial[Polynomial] -> Item;
    Item::Formula[Formula] -> Item;
    Saved::Projection[Projection] -> Saved;
    Saved::Decomposition[Decomposition] -> Saved;
}

// Functions that return an iterator.
const _: fn(&Decomposition) -> Box<dyn ExactSizeIterator<Item = Cell> + '_> = |cad| Box::new(cad.cells());
const _: fn(&CylindricalFormula) -> Box<dyn Iterator<Item = &str> + '_> = |of| Box::new(of.variables());
const _: fn() -> Vec<[&'static str; 3]> = || Options::describe().collect();

// Public fields, and the one enum with fields that callers may match in full.
const _: fn(IndexedRoot) -> (Polynomial, u32) = |root| (root.polynomial, root.root);
const _: fn(Progress) -> (&'static str, f64, u64) =
    |progress| (progress.phase, progress.fraction, progress.cells);
const _: fn(DesignatedClause) -> [Vec<Polynomial>; 2] = |clause| [clause.constraint, clause.others];
const _: fn(Coordinate) -> (Option<String>, f64) = |number| (number.rational, number.approx);
const _: fn(Coordinate) -> Option<(Polynomial, [String; 2])> =
    |number| number.polynomial.zip(number.interval);
const _: fn(Bounds) -> [Option<IndexedRoot>; 2] = |bounds| match bounds {
    Bounds::Section(root) => [Some(root), None],
    Bounds::Sector { lower, upper } => [lower, upper],
};

// Enums that callers may match in full.
const _: fn(Sign) = |(Sign::Negative | Sign::Zero | Sign::Positive)| ();
const _: fn(Answer) = |(Answer::Sat | Answer::Unsat | Answer::Unknown)| ();

#[test]
fn variants_keep_their_numbers() {
    use ErrorKind::*;
    let kinds = [
        Syntax,
        Invalid,
        Range,
        NotWellOriented,
        Timeout,
        CellLimit,
        MemoryLimit,
        Cancelled,
        Io,
        BadFile,
        Internal,
    ];
    assert!(kinds.into_iter().map(|kind| kind as i32).eq(0..11));
    assert_eq!([Sign::Negative, Sign::Zero, Sign::Positive].map(|sign| sign as i32), [-1, 0, 1]);
    assert_eq!([Answer::Sat, Answer::Unsat, Answer::Unknown].map(|answer| answer as i32), [0, 1, 2]);
}
