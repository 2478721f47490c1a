//! Polynomials in Horner form, for evaluation at enclosures.

use crate::arith::{Enclosure, Integer, Interval, Poly};

/// A polynomial in its last variable, whose coefficients are polynomials of the same kind.
pub enum Nested {
    Constant(Integer, Interval),
    /// Exponents fall, and the first is positive.
    Sum {
        variable: usize,
        terms: Box<[(u32, Nested)]>,
    },
}

impl Nested {
    pub fn new(poly: &Poly) -> Self {
        let terms: Vec<_> = poly.terms().collect();
        Self::of_terms(&terms, poly.variables())
    }

    /// `terms` are sorted, and agree in the exponents of the variables from `level` on.
    fn of_terms(terms: &[(&Integer, impl AsRef<[u32]>)], level: usize) -> Self {
        let Some((integer, exponents)) = terms.first() else {
            return Self::Constant(Integer::default(), Interval::default());
        };
        let Some(variable) = exponents.as_ref()[..level].iter().rposition(|&exponent| exponent > 0) else {
            return Self::Constant((*integer).clone(), Interval::of_integer(integer));
        };
        let runs = terms.chunk_by(|a, b| a.1.as_ref()[variable] == b.1.as_ref()[variable]);
        let terms = runs.map(|run| (run[0].1.as_ref()[variable], Self::of_terms(run, variable)));
        Self::Sum { variable, terms: terms.collect() }
    }

    pub fn evaluate<E: Enclosure>(&self, at: &[E], precision: u32) -> E {
        match self {
            Self::Constant(integer, rough) => E::from_integer(integer, *rough, precision),
            Self::Sum { variable, terms } => {
                let x = &at[*variable];
                let (mut previous, mut value) = (terms[0].0, terms[0].1.evaluate(at, precision));
                for (exponent, coefficient) in &terms[1..] {
                    let coefficient = coefficient.evaluate(at, precision);
                    match previous - exponent {
                        1 => value.mul_add(x, &coefficient),
                        gap => value.mul_add(&x.pow(gap), &coefficient),
                    }
                    previous = *exponent;
                }
                if previous > 0 { value.mul(&x.pow(previous)) } else { value }
            }
        }
    }

    /// Sets `out` to the coefficients at `at`, constant first, in the variable that comes next.
    pub fn coefficients<E: Enclosure>(&self, at: &[E], precision: u32, out: &mut Vec<E>) {
        out.clear();
        match self {
            Self::Sum { variable, terms } if *variable == at.len() => {
                out.resize(terms[0].0 as usize + 1, E::from_f64(0.0, precision));
                for (exponent, coefficient) in terms {
                    out[*exponent as usize] = coefficient.evaluate(at, precision);
                }
            }
            _ => out.push(self.evaluate(at, precision)),
        }
    }
}
