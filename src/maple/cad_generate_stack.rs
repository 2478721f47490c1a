//! CADGenerateStack, whose cell arrives as Maple data.

use std::sync::Arc;

use super::cells::{parts, relations};
use super::keywords::Call;
use super::term::{Term, list};
use crate::algebraic::{Point, Sample, Table};
use crate::arith::Sign;
use crate::decomposition::{Cad, Cell, Decomposition};
use crate::error::{Error, Result};
use crate::formula::{Name, infix_name};
use crate::lifting::Record;

/// The next coordinate after `below`, from a rational or `RootOf(p, lo .. hi)`.
fn coordinate(value: Term, below: &Point, variables: usize) -> Result<Record> {
    let Some(arguments) = value.inside("RootOf(", ')') else {
        return Ok(Record::Sector(Sample::new(value.rational()?)));
    };
    let wrong = || value.is_not("RootOf(p, lo .. hi) with exactly one root of p from lo to hi");
    let [polynomial, range] = arguments[..] else { return Err(wrong()) };
    let [lower, upper] = range.sides("..").ok_or_else(wrong)?;
    let (lower, upper, table) = (lower.rational()?, upper.rational()?, below.table());
    let poly = polynomial.polynomial()?.in_order(&["_Z".into()]).map_err(|_| wrong())?;
    if poly.as_constant().is_some() {
        return Err(wrong());
    }
    let mut found = Vec::new();
    for &(factor, _) in table.factors(table.intern(poly.rename(variables, &[below.len()]))) {
        for (root, point) in (1..).map_while(|root| Some((root, below.with_root(factor, root as usize)?))) {
            if point.compare(&lower) != Sign::Negative && point.compare(&upper) != Sign::Positive {
                found.push(Record::Section { factor, root });
            }
        }
    }
    found.pop().filter(|_| found.is_empty()).ok_or_else(wrong)
}

/// The stack over the point `[x = value, ...]`, in the last of the `variables`.
fn over(sample: &[Term], variables: &[Name], polynomials: Term) -> Result<Decomposition> {
    let table = Arc::new(Table::default());
    let (mut point, mut ancestors) = (Point::origin(&table), Vec::new());
    for (equation, variable) in sample.iter().zip(variables) {
        let sides = equation.sides("=").filter(|[name, _]| name.name().is_ok_and(|name| name == *variable));
        let [_, value] =
            sides.ok_or_else(|| equation.is_not(&format!("{} = value", infix_name(variable))))?;
        let record = coordinate(value, &point, variables.len())?;
        point = Cad::extend(&point, record.clone())?;
        ancestors.push((vec![record], 0));
    }
    Decomposition::stack_over(Arc::clone(&table), variables, ancestors, polynomials.polynomials()?)
}

/// The cells that `keep` accepts in the stack over `cell`, each in the shape that `output` names.
fn stack(
    call: &Call,
    [cell, polynomials, variables]: [Term; 3],
    keep: fn(&Cell) -> bool,
) -> Result<Vec<String>> {
    let below = parts(cell).ok_or_else(|| cell.is_not("[index, sample] or [index, conditions, sample]"))?;
    let (names, level, described) = (variables.variables()?, below[0].len(), !below[1].is_empty());
    let names = names.get(..=level).ok_or_else(|| variables.is_not("more variables than the cell has"))?;
    let output = call.output.unwrap_or(if described { "listwithrep" } else { "list" });
    if level > 0 && !described && matches!(output, "listwithrep" | "rootof") {
        return Err(Error::invalid(format!("output={output} needs a cell from output=listwithrep")));
    }
    let mut cells = Vec::new();
    for cell in over(&below[2], names, polynomials)?.cells().filter(keep) {
        // Of what the library writes only the last level is new. The rest is given back as it came.
        let text = cell.text("listwithrep", &call.options)?;
        let own = parts(Term::new(&text)?).expect("a cell as the library writes it");
        let [index, conditions, sample] =
            [0, 1, 2].map(|part| list(below[part].iter().chain(own[part].last())));
        cells.push(match output {
            "list" => list([index, sample]),
            "listwithrep" => list([index, conditions, sample]),
            "rootof" => relations(Term::new(&conditions)?)?,
            _ => format!("{}, {sample}", own[1][level]),
        });
    }
    Ok(cells)
}

pub fn generate(call: &mut Call, given: &[Term]) -> Result<String> {
    let cells = stack(call, [given[0], given[1], given[2]], |_| true)?;
    Ok(if call.output == Some("piecewise") {
        format!("piecewise({})", cells.join(", "))
    } else {
        list(cells)
    })
}

/// `(cad, f, vars)`: the cells over those of `cad` on which `f` vanishes.
pub fn onto_variety(call: &mut Call, given: &[Term]) -> Result<String> {
    if call.output == Some("piecewise") {
        return Err(Error::invalid("for a piecewise, give the result of output=listwithrep to LCADDisplay"));
    }
    given[1].polynomial()?;
    let over = |cell| stack(call, [cell, given[1], given[2]], |cell| cell.sign(0) == Ok(Some(Sign::Zero)));
    Ok(list(given[0].list("cells")?.into_iter().map(over).collect::<Result<Vec<_>>>()?.concat()))
}
