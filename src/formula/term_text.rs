//! Writing a term in the syntax of `.cad` files.

use std::fmt;

use super::term::{Compound, Operation, Shape};
use super::{Term, infix_name};
use crate::arith::Sign;
use crate::runtime::budget;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Primary,
}

enum Piece<'a> {
    Text(String),
    /// A term, in brackets if it binds more loosely than this.
    Part(&'a Term, Binding),
}

fn text<'a>(text: impl ToString) -> Piece<'a> {
    Piece::Text(text.to_string())
}

/// Whether the text of a summand starts with a minus sign.
fn has_minus(mut term: &Term) -> bool {
    let mut sum_is_bare = true;
    loop {
        let compound = match &term.0 {
            Shape::Compound(compound) => compound,
            Shape::Polynomial(own) => {
                return (sum_is_bare || own.numerator().len() == 1) && own.to_string().starts_with('-');
            }
        };
        match compound.operation {
            Operation::Sum if sum_is_bare => {}
            Operation::Product | Operation::Quotient => sum_is_bare = false,
            _ => return false,
        }
        term = &compound.arguments[0];
    }
}

fn call<'a>(name: &str, arguments: impl IntoIterator<Item = Piece<'a>>) -> (Binding, Vec<Piece<'a>>) {
    let mut pieces = vec![text(format!("{name}("))];
    for argument in arguments {
        pieces.extend([argument, text(", ")]);
    }
    pieces.pop();
    pieces.push(text(")"));
    (Binding::Primary, pieces)
}

fn pieces(Compound { operation, arguments, .. }: &Compound) -> (Binding, Vec<Piece<'_>>) {
    let mut plain = arguments.iter().map(|argument| Piece::Part(argument, Binding::Sum));
    match operation {
        Operation::Sum => {
            let sign = |(place, term)| text(if place == 0 || has_minus(term) { "" } else { "+" });
            (
                Binding::Sum,
                arguments.iter().enumerate().map(sign).zip(plain).flat_map(<[_; 2]>::from).collect(),
            )
        }
        Operation::Product | Operation::Quotient => {
            let sign = if matches!(operation, Operation::Product) { "*" } else { "/" };
            let mut all = vec![Piece::Part(&arguments[0], Binding::Product)];
            for factor in &arguments[1..] {
                all.extend([text(sign), Piece::Part(factor, Binding::Power)]);
            }
            if sign == "*" && arguments[0].as_rational() == Some((-1).into()) {
                all.splice(..2, [text("-")]);
            }
            (Binding::Product, all)
        }
        Operation::Power(exponent) if exponent.to_string() == "1/2" => call("sqrt", plain),
        Operation::Power(exponent) => {
            let bare = exponent.denominator().is_one() && exponent.sign() != Sign::Negative;
            let exponent = if bare { format!("^{exponent}") } else { format!("^({exponent})") };
            (Binding::Power, vec![Piece::Part(&arguments[0], Binding::Primary), text(exponent)])
        }
        Operation::Surd(order) => call("surd", plain.chain([text(order)])),
        Operation::Abs => call("abs", plain),
        Operation::Signum => call("signum", plain),
        Operation::Min => call("min", plain),
        Operation::Max => call("max", plain),
        Operation::Piecewise(conditions) => {
            let otherwise = plain.next_back();
            call(
                "piecewise",
                conditions.iter().map(text).zip(plain).flat_map(<[_; 2]>::from).chain(otherwise),
            )
        }
        Operation::Root(variable, index) => {
            call("root", plain.take(1).chain([text(infix_name(variable)), text(index)]))
        }
        Operation::Number(number) => (Binding::Primary, vec![text(number)]),
    }
}

/// Writes the syntax that [`str::parse`] reads.
impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        budget::reserve(4.0 * self.written());
        let mut pending = vec![Piece::Part(self, Binding::Sum)];
        while let Some(piece) = pending.pop() {
            let (term, least) = match piece {
                Piece::Part(term, least) => (term, least),
                Piece::Text(text) => {
                    out.write_str(&text)?;
                    continue;
                }
            };
            budget::check();
            let (binding, parts) = match &term.0 {
                Shape::Compound(compound) => pieces(compound),
                Shape::Polynomial(polynomial) => {
                    let written = polynomial.to_string();
                    let binding = match () {
                        () if polynomial.numerator().len() > 1 => Binding::Sum,
                        () if written.contains(['-', '*', '/']) => Binding::Product,
                        () if written.contains('^') => Binding::Power,
                        () => Binding::Primary,
                    };
                    (binding, vec![Piece::Text(written)])
                }
            };
            if binding < least {
                out.write_str("(")?;
                pending.push(text(")"));
            }
            pending.extend(parts.into_iter().rev());
        }
        Ok(())
    }
}
