//! Symbols, polynomials, values and models in SMT-LIB's syntax.

use std::borrow::Cow;
use std::sync::Arc;

use super::operators::arity;
use crate::algebraic::Number;
use crate::arith::{Integer, Poly, Rational, Sign};
use crate::elimination::Request;
use crate::error::{Error, Result};
use crate::formula::Name;
use crate::runtime::budget;
use crate::solving::Value;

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
        && arity(name).is_none();
    Ok(if simple { name.into() } else { format!("|{name}|").into() })
}

fn applied(operator: &str, mut arguments: Vec<String>) -> String {
    if arguments.len() == 1 { arguments.remove(0) } else { format!("({operator} {})", arguments.join(" ")) }
}

fn integer(value: &Integer) -> String {
    if value.sign() == Sign::Negative { format!("(- {})", value.abs()) } else { value.to_string() }
}

fn rational(value: &Rational) -> String {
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

/// The standard has no irrational values; `root-obj` is Z3's form for them.
fn value(value: &Value) -> String {
    match (value.boolean(), &value.number) {
        (Some(truth), _) => truth.to_string(),
        (_, Number::Rational(number)) => rational(number),
        (_, Number::Root { minimal, root, .. }) => {
            format!("(root-obj {} {root})", polynomial(minimal, &["x"], true))
        }
    }
}

/// The response to `get-model`.
pub fn model<'a>(values: impl Iterator<Item = &'a Value>) -> Result<String> {
    let line = |entry: &Value| {
        let sort = if entry.is_boolean { "Bool" } else { "Real" };
        Ok(format!("  (define-fun {} () {sort} {})\n", symbol(&entry.name)?, value(entry)))
    };
    Ok(format!("(\n{})\n", values.map(line).collect::<Result<String>>()?))
}

/// The responses to `requests`, if there are any, from a witness with `values`.
pub fn respond(requests: &[Request], declared: &[Name], values: &[Value]) -> Result<Option<Arc<str>>> {
    let named =
        |name: &Name| values.iter().find(|value| value.name == *name).expect("a value for each variable");
    let mut text = String::new();
    for request in requests {
        budget::reserve(4.0 * text.len() as f64);
        text += &match request {
            Request::Model => model(declared.iter().map(named))?,
            Request::Values(terms) => {
                let pairs: Vec<_> =
                    terms.iter().map(|(term, name)| format!("({term} {})", value(named(name)))).collect();
                format!("({})\n", pairs.join("\n "))
            }
        };
    }
    Ok((!requests.is_empty()).then(|| text.into()))
}
