//! Symbols, polynomials, values and models in SMT-LIB's syntax.

use std::borrow::Cow;

use super::operators::arity;
use crate::algebraic::{Algebraic, Number};
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::error::{Error, Result};
use crate::runtime::budget;
use crate::solving::Value;

/// How the values of a model are written.
#[derive(Clone, Copy)]
pub enum Style {
    Exact,
    /// Cut off after so many digits behind the point, as with Z3's `pp.decimal`.
    Decimal(u32),
}

/// A name as a symbol, between bars unless it is simple.
pub fn symbol(name: &str) -> Result<Cow<'_, str>> {
    const RESERVED: [&str; 12] =
        ["_", "!", "as", "let", "exists", "forall", "match", "par", "assert", "push", "pop", "exit"];
    if name.contains(['|', '\\']) || name == "true" || name == "false" {
        return Err(Error::invalid(format!("SMT-LIB has no way to write a variable named `{name}`")));
    }
    let simple = name.starts_with(|c: char| c.is_ascii_alphabetic() || "_?$".contains(c))
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_?$!.".contains(c))
        && !RESERVED.contains(&name)
        && (name == "sqrt" || arity(name).is_none());
    Ok(if simple { name.into() } else { format!("|{name}|").into() })
}

fn applied(operator: &str, mut arguments: Vec<String>) -> String {
    if arguments.len() == 1 { arguments.remove(0) } else { format!("({operator} {})", arguments.join(" ")) }
}

fn integer(value: &Integer) -> String {
    if value.sign() == Sign::Negative { format!("(- {})", value.abs()) } else { value.to_string() }
}

pub fn rational(value: &Rational) -> String {
    let (numerator, denominator) = (value.numerator().abs(), value.denominator());
    let size = if denominator.is_one() {
        format!("{numerator}.0")
    } else {
        format!("(/ {numerator}.0 {denominator}.0)")
    };
    if value.sign() == Sign::Negative { format!("(- {size})") } else { size }
}

/// `poly` over the symbols `names`. Powers are products, as the standard has it, unless `carets`.
pub fn polynomial(poly: &Poly, names: &[impl AsRef<str>], carets: bool) -> String {
    let longest = names.iter().map(|name| name.as_ref().len()).max().unwrap_or(0);
    budget::reserve(
        8.0 * poly.bytes() as f64
            + 4.0 * (32 + longest) as f64 * poly.len() as f64 * poly.total_degree() as f64,
    );
    let term = |(coefficient, exponents): (&Integer, smallvec::SmallVec<[u32; 8]>)| {
        let shown = !coefficient.is_one() || exponents.iter().all(|&exponent| exponent == 0);
        let mut factors: Vec<String> = shown.then(|| integer(coefficient)).into_iter().collect();
        for (name, exponent) in names.iter().map(AsRef::as_ref).zip(exponents) {
            match exponent {
                2.. if carets => factors.push(format!("(^ {name} {exponent})")),
                _ => factors.extend((0..exponent).map(|_| name.to_string())),
            }
        }
        applied("*", factors)
    };
    if poly.is_zero() { "0".into() } else { applied("+", poly.terms().map(term).collect()) }
}

/// `value` cut off after `places` digits behind the point, with a `?` if any are lost.
fn decimal(value: &Algebraic, places: u32) -> Result<String> {
    let scaled = value.abs()?.mul(&Rational::from(Integer::from(10).pow(places)).into())?;
    let digits = scaled.floor()?.as_rational().expect("an integer").to_string();
    let digits = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    let size = match (scaled.is_integer(), fraction.trim_end_matches('0')) {
        (false, _) => format!("{whole}.{fraction}?"),
        (true, "") => format!("{whole}.0"),
        (true, fraction) => format!("{whole}.{fraction}"),
    };
    Ok(if value.sign() == Sign::Negative { format!("(- {size})") } else { size })
}

/// The standard has no irrational values; `root-obj` is Z3's form for them.
pub fn number(number: &Number, style: Style) -> Result<String> {
    Ok(match (number, style) {
        (_, Style::Decimal(places)) => decimal(&number.clone().into(), places)?,
        (Number::Rational(number), _) => rational(number),
        (Number::Root { minimal, root, .. }, _) => {
            format!("(root-obj {} {root})", polynomial(minimal, &["x"], true))
        }
    })
}

/// One line of a model.
pub fn definition(name: &str, boolean: bool, value: &str) -> Result<String> {
    Ok(format!("  (define-fun {} () {} {value})\n", symbol(name)?, if boolean { "Bool" } else { "Real" }))
}

/// A witness as a model.
pub fn model<'a>(values: impl Iterator<Item = &'a Value>) -> Result<String> {
    let line = |entry: &Value| {
        let value = entry
            .boolean()
            .map_or_else(|| number(&entry.number, Style::Exact), |truth| Ok(truth.to_string()));
        definition(&entry.name, entry.is_boolean, &value?)
    };
    Ok(format!("(\n{})\n", values.map(line).collect::<Result<String>>()?))
}
