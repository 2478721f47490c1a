//! The writers of formulae: infix, Maple, SMT-LIB and QEPCAD.

use std::borrow::Cow;

use super::smtlib;
use crate::arith::{Poly, Sign};
use crate::elimination::{CylindricalFormula, Question, Region, RootAtom};
use crate::error::{Error, Result};
use crate::formula::{Formula, Kind, Name, Quantifier, Relation, infix, infix_name};
use crate::options::{Options, one_of};
use crate::runtime::{self, budget};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    Infix,
    Maple,
    Smtlib,
    Qepcad,
}

/// What stands before, between and after the operands of a connective.
type Frame = [&'static str; 3];

/// A variable named `_Z` would be captured by a `RootOf` in the variables `names`.
pub(super) fn require_no_root_name(names: &[Name]) -> Result<()> {
    match names.iter().any(|name| &**name == "_Z") {
        true => Err(Error::invalid("Maple's RootOf keeps the name `_Z` for itself; rename that variable")),
        false => Ok(()),
    }
}

impl Dialect {
    fn named(name: &str) -> Result<Self> {
        let all = [
            ("infix", Self::Infix),
            ("maple", Self::Maple),
            ("smtlib", Self::Smtlib),
            ("qepcad", Self::Qepcad),
        ];
        one_of(name, &all).ok_or_else(|| {
            Error::invalid(format!(
                "there is no format `{name}` for a formula; there are infix, maple, smtlib and qepcad"
            ))
        })
    }

    pub(super) fn name(self, name: &str) -> Result<Cow<'_, str>> {
        let plain = || {
            name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric())
        };
        match self {
            Self::Infix | Self::Maple => Ok(infix_name(name)),
            Self::Smtlib => smtlib::symbol(name),
            Self::Qepcad if plain() => Ok(name.into()),
            Self::Qepcad => {
                Err(Error::invalid(format!("QEPCAD has no way to write a variable named `{name}`")))
            }
        }
    }

    /// The names of the variables that occur in `poly`, as this dialect writes them.
    fn names<'a>(self, poly: &Poly, names: &'a [Name]) -> Result<Vec<Cow<'a, str>>> {
        names
            .iter()
            .zip(poly.degrees())
            .map(|(name, degree)| if degree > 0 { self.name(name) } else { Ok("".into()) })
            .collect()
    }

    fn polynomial(self, poly: &Poly, names: &[Cow<str>]) -> String {
        match self {
            Self::Smtlib => smtlib::polynomial(poly, names, false),
            Self::Qepcad => {
                let spaced =
                    infix(poly, &1.into(), names).replace('*', " ").replace('+', " + ").replace('-', " - ");
                spaced.trim_start().into()
            }
            Self::Infix | Self::Maple => infix(poly, &1.into(), names),
        }
    }

    fn relation(self, left: &str, relation: Relation, right: &str) -> String {
        match (self, relation) {
            (Self::Smtlib, Relation::NotEqual) => format!("(not (= {left} {right}))"),
            (Self::Smtlib, _) => format!("({} {left} {right})", relation.symbol()),
            (Self::Qepcad, Relation::NotEqual) => format!("{left} /= {right}"),
            _ => format!("{left} {} {right}", relation.symbol()),
        }
    }

    fn constant(self, value: bool) -> &'static str {
        [["false", "true"], ["FALSE", "TRUE"]][usize::from(self == Self::Qepcad)][usize::from(value)]
    }

    fn join(self, all: bool, outermost: bool) -> Frame {
        let pick = |and, or| if all { and } else { or };
        match self {
            Self::Infix if outermost => ["", pick(" and ", " or "), ""],
            Self::Infix => ["(", pick(" and ", " or "), ")"],
            Self::Maple => [pick("And(", "Or("), ", ", ")"],
            Self::Smtlib => [pick("(and ", "(or "), " ", ")"],
            Self::Qepcad => ["[", pick(" /\\ ", " \\/ "), "]"],
        }
    }
}

struct Writer<'a> {
    dialect: Dialect,
    /// Variables that SMT-LIB knows as Bool.
    booleans: &'a [Name],
    out: String,
}

impl Writer<'_> {
    fn framed<T>(
        &mut self,
        frame: Frame,
        parts: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.out += frame[0];
        for (place, part) in parts.into_iter().enumerate() {
            budget::reserve(4.0 * self.out.len() as f64);
            self.out += if place > 0 { frame[1] } else { "" };
            write(self, part)?;
        }
        self.out += frame[2];
        Ok(())
    }

    fn atom(&mut self, poly: &Poly, names: &[Name], relation: Relation) -> Result<()> {
        let (dialect, written) = (self.dialect, self.dialect.names(poly, names)?);
        let boolean = names
            .iter()
            .zip(&written)
            .position(|(name, written)| !written.is_empty() && self.booleans.contains(name));
        self.out += &match boolean.filter(|_| dialect == Dialect::Smtlib) {
            None => dialect.relation(&dialect.polynomial(poly, &written), relation, "0"),
            // The variable stands for `variable > 0`, so it may be taken to be 1 or -1.
            Some(place) => {
                if poly.total_degree() > 1 || poly.len() > 1 {
                    return Err(Error::invalid(format!(
                        "the Bool variable `{}` is used as a number",
                        names[place]
                    )));
                }
                match [Sign::Positive, Sign::Negative].map(|sign| relation.holds(sign * poly.leading_sign()))
                {
                    [true, false] => written[place].to_string(),
                    [false, true] => format!("(not {})", written[place]),
                    [value, _] => dialect.constant(value).into(),
                }
            }
        };
        Ok(())
    }

    fn formula(&mut self, formula: &Formula) -> Result<()> {
        let (dialect, children) = (self.dialect, formula.kind().children());
        let pick = |maple, smtlib, qepcad| match dialect {
            Dialect::Smtlib => smtlib,
            Dialect::Qepcad => qepcad,
            _ => maple,
        };
        let frame: Frame = match formula.kind() {
            Kind::Constant(value) => [dialect.constant(*value), "", ""],
            Kind::Atom(polynomial, relation) => {
                return self.atom(polynomial.numerator(), polynomial.names(), *relation);
            }
            Kind::And(_) => dialect.join(true, false),
            Kind::Or(_) => dialect.join(false, false),
            Kind::Not(_) => pick(["Not(", "", ")"], ["(not ", "", ")"], ["[~[", "", "]]"]),
            Kind::Iff(_) => pick(["Not(Xor(", ", ", "))"], ["(= ", " ", ")"], ["[[", "] <==> [", "]]"]),
            Kind::Quantified(quantifier, variables, _) => {
                let word = if *quantifier == Quantifier::Exists { "exists" } else { "forall" };
                let names = variables.iter().map(|name| dialect.name(name)).collect::<Result<Vec<_>>>()?;
                self.out += &match dialect {
                    Dialect::Qepcad => {
                        return Err(Error::invalid(
                            "QEPCAD takes quantifiers only at the start of a formula",
                        ));
                    }
                    Dialect::Smtlib => format!("({word} (({} Real)) ", names.join(" Real) (")),
                    _ => format!("{word}([{}], ", names.join(", ")),
                };
                ["", "", ")"]
            }
        };
        self.framed(frame, children, Self::formula)
    }

    /// A whole formula as QEPCAD takes it: quantifiers, and then the rest in square brackets.
    fn prenex(&mut self, mut formula: &Formula) -> Result<()> {
        while let Kind::Quantified(quantifier, variables, body) = formula.kind() {
            let letter = if *quantifier == Quantifier::Exists { 'E' } else { 'A' };
            for name in variables {
                self.out += &format!("({letter} {})", self.dialect.name(name)?);
            }
            formula = body;
        }
        let frame = if formula.kind().children().is_empty() { ["[", "", "]"] } else { [""; 3] };
        self.framed(frame, [formula], Self::formula)
    }

    fn root(&mut self, atom: &RootAtom, names: &[Name]) -> Result<()> {
        let (dialect, RootAtom { variable, relation, poly, root }) = (self.dialect, atom);
        let leading = poly.leading_coefficient(*variable);
        if poly.degree(*variable) == 1 && leading.level() == 0 {
            let rising = if leading.leading_sign() == Sign::Negative { -poly } else { poly.clone() };
            return self.atom(&rising, names, *relation);
        }
        let (name, mut written) = (dialect.name(&names[*variable])?, dialect.names(poly, names)?);
        let bound = match dialect {
            Dialect::Infix => format!("root({}, {name}, {root})", dialect.polynomial(poly, &written)),
            Dialect::Qepcad => format!("_root_{root} {}", dialect.polynomial(poly, &written)),
            Dialect::Maple => {
                require_no_root_name(names)?;
                written[*variable] = "_Z".into();
                format!("RootOf({}, index = real[{root}])", dialect.polynomial(poly, &written))
            }
            Dialect::Smtlib => unreachable!("refused by CylindricalFormula::text"),
        };
        self.out += &dialect.relation(&name, *relation, &bound);
        Ok(())
    }

    fn region(&mut self, region: &Region, names: &[Name], outermost: bool) -> Result<()> {
        match region {
            Region::Atom(atom) => self.root(atom, names),
            Region::Join(all, parts) => {
                let frame = if parts.is_empty() {
                    [self.dialect.constant(*all), "", ""]
                } else {
                    self.dialect.join(*all, outermost)
                };
                self.framed(frame, parts, |writer, part| writer.region(part, names, false))
            }
        }
    }
}

/// What `write` puts out in `format`, under the limits in `options`.
fn written(
    format: &str,
    booleans: &[Name],
    options: &Options,
    write: impl FnOnce(&mut Writer) -> Result<()> + Send + 'static,
) -> Result<String> {
    let (dialect, booleans) = (Dialect::named(format)?, booleans.to_vec());
    let run = move || {
        budget::phase("output");
        let mut writer = Writer { dialect, booleans: &booleans, out: String::new() };
        write(&mut writer).map(|()| writer.out)
    };
    runtime::run(|| options.limits(), run)
}

fn formula_text(formula: &Formula, format: &str, booleans: &[Name], options: &Options) -> Result<String> {
    let formula = formula.clone();
    written(format, booleans, options, move |writer| {
        formula.reserve_for_writing();
        match writer.dialect {
            Dialect::Infix => writer.out = formula.to_string(),
            Dialect::Qepcad => writer.prenex(&formula)?,
            _ => writer.formula(&formula)?,
        }
        Ok(())
    })
}

impl Formula {
    /// The formula in the format `infix`, `maple`, `smtlib` or `qepcad`, without a line end.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        formula_text(self, format, &[], options)
    }
}

impl Question {
    /// As [`Formula::text`], for a result of [`Self::eliminate`]. In `smtlib` the Bool variables of
    /// the script are Bool again; the other formats write a Bool variable `b` as `b > 0`.
    pub fn answer_text(&self, answer: &Formula, format: &str, options: &Options) -> Result<String> {
        formula_text(answer, format, &self.booleans, options)
    }
}

impl CylindricalFormula {
    /// The formula in the format `infix`, `maple` or `qepcad`, without a line end.
    pub fn text(&self, format: &str, options: &Options) -> Result<String> {
        let own = self.clone();
        written(format, &[], options, move |writer| match writer.dialect {
            Dialect::Smtlib => {
                Err(Error::invalid("SMT-LIB has no indexed roots; use infix, maple or qepcad"))
            }
            _ => writer.region(&own.region, &own.names, true),
        })
    }
}
