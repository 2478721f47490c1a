//! QEPCAD's quantifiers, in terms of `exists` and `forall`.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::formula::{Formula, HiddenNames, Kind, Name, Quantifier, Relation, Term};

#[derive(Clone, Copy, PartialEq)]
pub enum Prefix {
    /// `E` and `A`.
    Plain(Quantifier),
    /// `F`.
    InfinitelyMany,
    /// `G`.
    AllButFinitelyMany,
    /// `C`: the values form an interval, a point or the empty set.
    Connected,
    /// `Xk`.
    Exactly(usize),
}

fn exists(variable: &Name, parts: impl Into<Vec<Formula>>) -> Result<Formula> {
    Formula::quantified(Quantifier::Exists, vec![Arc::clone(variable)], Formula::and(parts.into())?)
}

/// A formula that differs from `formula`, or from its negation, only at zeros of polynomials in `variables` that
/// are not identically zero, and whose set is open in those variables. `formula` has no quantifiers.
///
/// Those zeros have no interior. So the result holds somewhere just if the original holds on a set with an
/// interior, which is what `F` says for each of the variables. An open set needs no look at sections.
fn opened(
    formula: &Formula,
    wanted: bool,
    variables: &[Name],
    done: &mut FxHashMap<(usize, bool), Formula>,
) -> Result<Formula> {
    if let Some(known) = done.get(&(formula.identity(), wanted)) {
        return Ok(known.clone());
    }
    let mut open = |part, wanted| opened(part, wanted, variables, done);
    let result = match formula.kind() {
        Kind::Constant(value) => Formula::constant(*value == wanted),
        Kind::Not(part) => open(part, !wanted)?,
        Kind::And(parts) | Kind::Or(parts) => {
            let parts = parts.iter().map(|part| open(part, wanted)).collect::<Result<_>>()?;
            if matches!(formula.kind(), Kind::And(_)) == wanted {
                Formula::and(parts)?
            } else {
                Formula::or(parts)?
            }
        }
        Kind::Iff([left, right]) => {
            let mut case = |value| Formula::and(vec![open(left, value)?, open(right, value == wanted)?]);
            Formula::or(vec![case(true)?, case(false)?])?
        }
        Kind::Atom(polynomial, relation) => {
            let signs = (if wanted { *relation } else { relation.negated() }) as u8;
            let strict = Relation::from_signs(signs & Relation::NotEqual as u8);
            let mut cases = Vec::from_iter(strict.map(|strict| Formula::atom(polynomial.clone(), strict)));
            if signs & Relation::Equal as u8 != 0 {
                let mut coefficients = vec![polynomial.clone()];
                for variable in variables {
                    let each = coefficients.iter().map(|own| own.coefficients_in(variable));
                    coefficients = each.collect::<Result<Vec<_>>>()?.concat();
                    coefficients.retain(|own| !own.numerator().is_zero());
                }
                let vanishing = coefficients.into_iter().map(|own| Formula::atom(own, Relation::Equal));
                cases.push(Formula::and(vanishing.collect())?);
            }
            Formula::or(cases)?
        }
        Kind::Quantified(..) => unreachable!("a formula without quantifiers"),
    };
    done.insert((formula.identity(), wanted), result.clone());
    Ok(result)
}

impl Prefix {
    /// `body` under this quantifier for each of `variables`, the first outermost.
    pub fn over(self, variables: &[Name], body: Formula, names: &mut HiddenNames) -> Result<Formula> {
        match self {
            Self::Plain(quantifier) => Formula::quantified(quantifier, variables.to_vec(), body),
            Self::InfinitelyMany | Self::AllButFinitelyMany if !body.has_quantifiers() => {
                let wanted = self == Self::InfinitelyMany;
                let open = opened(&body, wanted, variables, &mut FxHashMap::default())?;
                // The variables get no values in a witness, so the quantifier is not a leading `exists`.
                let nowhere = Formula::quantified(Quantifier::Forall, variables.to_vec(), open.not()?)?;
                if wanted { nowhere.not() } else { Ok(nowhere) }
            }
            _ => variables
                .iter()
                .rev()
                .try_fold(body, |body, x| self.expanded(x, body, names)?.standing_for(None)),
        }
    }

    /// A second value of `x` is had by binding `x` again, so the body is shared and not renamed.
    fn expanded(self, x: &Name, body: Formula, names: &mut HiddenNames) -> Result<Formula> {
        let (a, b) = (names.fresh(), names.fresh());
        let x_is = |relation, other: &Name| Term::variable(x)?.compare(relation, &Term::variable(other)?);
        let one_that_is = |relation, formula: &Formula| exists(x, [x_is(relation, &a)?, formula.clone()]);
        match self {
            Self::Plain(quantifier) => Formula::quantified(quantifier, vec![Arc::clone(x)], body),
            // An infinite semi-algebraic subset of the line holds an interval.
            Self::InfinitelyMany => {
                let gap = exists(x, [x_is(Relation::Greater, &a)?, x_is(Relation::Less, &b)?, body.not()?])?;
                let ordered = Term::variable(&a)?.compare(Relation::Less, &Term::variable(&b)?)?;
                exists(&a, [exists(&b, [ordered, gap.not()?])?])
            }
            Self::AllButFinitelyMany => Self::InfinitelyMany.expanded(x, body.not()?, names)?.not(),
            Self::Connected => {
                let sides = [one_that_is(Relation::Less, &body)?, one_that_is(Relation::Greater, &body)?];
                let between = exists(&a, [&[x_is(Relation::Equal, &a)?], &sides[..]].concat())?;
                exists(x, [body.not()?, between])?.not()
            }
            Self::Exactly(count) => {
                // After k rounds, `last` says that x is a value with k values below it.
                let (mut last, mut enough) = (body.clone(), Formula::constant(true));
                for _ in 0..count {
                    enough = exists(x, [last.clone()])?;
                    let lower =
                        exists(&a, [x_is(Relation::Equal, &a)?, one_that_is(Relation::Less, &last)?])?;
                    last = Formula::and(vec![body.clone(), lower])?;
                }
                Formula::and(vec![enough, exists(x, [last])?.not()?])
            }
        }
    }
}
