//! QEPCAD's quantifiers, in terms of `exists` and `forall`.

use std::sync::Arc;

use crate::error::Result;
use crate::formula::{Formula, HiddenNames, Name, Quantifier, Relation, Term};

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

impl Prefix {
    /// `body` under this quantifier for each of `variables`, the first outermost.
    pub fn over(self, variables: &[Name], body: Formula, names: &mut HiddenNames) -> Result<Formula> {
        match self {
            Self::Plain(quantifier) => Formula::quantified(quantifier, variables.to_vec(), body),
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
