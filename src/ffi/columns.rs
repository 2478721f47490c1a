//! Many cells of a `cylcad_decomposition` at once, into the caller's arrays.

use std::ops::Range;

use super::handle::get;
use super::pointer::{DoublesOut, IntegersOut, Room};
use super::reply;
use super::status::{CYLCAD_UNKNOWN, level_among};
use crate::{Decomposition, Error, ErrorKind, Options, Result};

type Column<T> = fn(&Decomposition, usize, Range<usize>, &Options) -> Result<Vec<T>>;

/// The body of each function here. `width` gives the entries in a row, from the level.
fn write<T, C>(
    decomposition: *const Decomposition,
    [level, first, count]: [i64; 3],
    (entries, capacity): (Room<C>, i64),
    width: fn(&Decomposition, usize) -> usize,
    column: Column<T>,
    convert: fn(T) -> C,
) -> i64 {
    reply::count(|| {
        let decomposition = get(decomposition)?;
        let level = level_among(level, decomposition.levels())?;
        let total = decomposition.cell_count(level)?;
        let ends = usize::try_from(first).ok().zip(usize::try_from(count).ok());
        let cells = ends.map(|(first, count)| first..first + count).filter(|cells| cells.end <= total);
        let cells = cells.ok_or_else(|| {
            Error::new(
                ErrorKind::Range,
                format!("{count} cells from number {first} are out of range: there are {total}"),
            )
        })?;
        let size = cells.len() * width(&decomposition, level);
        let all = || Ok(column(&decomposition, level, cells, &Options::new())?.into_iter().map(convert));
        Ok(entries.fill("entries", capacity, size, all)?)
    })
}

/// Writes a row for each of `count` cells at `level`, from number `first` on, and returns the number of entries.
/// Here a row is the cell's index: `level` entries.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_indices(
    decomposition: *const Decomposition,
    level: i64,
    first: i64,
    count: i64,
    entries: IntegersOut,
    capacity: i64,
) -> i64 {
    write(
        decomposition,
        [level, first, count],
        (entries.0, capacity),
        |_, level| level,
        Decomposition::indices,
        i64::from,
    )
}

/// The same, where a row is the cell's dimension.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_dimensions(
    decomposition: *const Decomposition,
    level: i64,
    first: i64,
    count: i64,
    entries: IntegersOut,
    capacity: i64,
) -> i64 {
    write(
        decomposition,
        [level, first, count],
        (entries.0, capacity),
        |_, _| 1,
        Decomposition::dimensions,
        i64::from,
    )
}

/// The same, where a row has the cylcad_cell_truth of each formula.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_truths(
    decomposition: *const Decomposition,
    level: i64,
    first: i64,
    count: i64,
    entries: IntegersOut,
    capacity: i64,
) -> i64 {
    let code = |truth: Option<bool>| truth.map_or(CYLCAD_UNKNOWN.into(), i64::from);
    write(
        decomposition,
        [level, first, count],
        (entries.0, capacity),
        |of, _| of.formula_count(),
        Decomposition::truths,
        code,
    )
}

/// The same, where a row has the cylcad_cell_sign of each polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_signs(
    decomposition: *const Decomposition,
    level: i64,
    first: i64,
    count: i64,
    entries: IntegersOut,
    capacity: i64,
) -> i64 {
    let code = |sign: Option<crate::Sign>| sign.map_or(CYLCAD_UNKNOWN.into(), |sign| sign as i64);
    write(
        decomposition,
        [level, first, count],
        (entries.0, capacity),
        |of, _| of.polynomials().len(),
        Decomposition::signs,
        code,
    )
}

/// The same, where a row is the sample point in doubles: `level` entries.
#[unsafe(no_mangle)]
pub extern "C" fn cylcad_decomposition_samples(
    decomposition: *const Decomposition,
    level: i64,
    first: i64,
    count: i64,
    entries: DoublesOut,
    capacity: i64,
) -> i64 {
    write(
        decomposition,
        [level, first, count],
        (entries.0, capacity),
        |_, level| level,
        Decomposition::approximate_samples,
        |value| value,
    )
}
