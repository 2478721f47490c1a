//! A coordinate as users see it: exactly, as a number of its own, or in decimals.

use super::tower::{Definition, is_univariate};
use super::{Point, Table, precisions};
use crate::arith::{Enclosure, Integer, Poly, Rational, Sign};

/// A real algebraic number, apart from the point that it came from.
#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Rational(Rational),
    /// The one root between `lower` and `upper`, which are not roots, of an irreducible polynomial
    /// in one variable. It is the real root numbered `root`, from 1.
    Root {
        minimal: Poly,
        root: usize,
        lower: Rational,
        upper: Rational,
    },
}

impl Point<'_> {
    /// The last coordinate: its value if that is plainly rational, or else a polynomial, perhaps
    /// in earlier variables too, of which it is a simple root.
    pub fn describe(&self) -> Result<Rational, Poly> {
        match self.first_definition() {
            Definition::Rational(value) => Ok((*value).clone()),
            Definition::Root(poly) => Err((*poly).clone()),
        }
    }

    /// The last coordinate with its minimal polynomial over the rationals.
    pub fn number(&self) -> Number {
        let minimal = match self.describe() {
            Ok(value) => return Number::Rational(value),
            Err(poly) => self.minimal_polynomial(poly).rename(1, &vec![0; self.len()]),
        };
        if let [b, a] = &minimal.coefficients(0).iter().filter_map(Poly::as_constant).collect::<Vec<_>>()[..]
        {
            return Number::Rational(Rational::new(&-b, a));
        }
        let table = Table::default();
        let (origin, mut stack) = (Point::origin(&table), super::Stack::default());
        stack.build(&origin, &[table.intern_irreducible(minimal.clone())]);
        let cuts: Vec<Rational> =
            (0..stack.len()).step_by(2).map(|cell| stack.sample(cell).rational()).collect();
        let place = |precision| {
            let (lower, upper) = self.ball(precision).ends();
            cuts.windows(2).position(|pair| pair[0] < lower && upper < pair[1])
        };
        let place = precisions().find_map(place).expect("a root");
        Number::Root { minimal, root: place + 1, lower: cuts[place].clone(), upper: cuts[place + 1].clone() }
    }

    /// Eliminates the earlier variables from `poly`, which is not zero over the point below and
    /// vanishes here. After each resultant only a factor that still does both is kept.
    fn minimal_polynomial(&self, mut poly: Poly) -> Poly {
        if is_univariate(&poly) {
            return poly;
        }
        let last = self.len() - 1;
        for variable in (0..last).rev() {
            let point = self.prefix(variable + 1);
            if poly.degree(variable) == 0 {
                continue;
            }
            let mut modulus = match point.describe() {
                Ok(value) => {
                    let mut values = vec![None; variable];
                    values.push(Some(&value));
                    poly = poly.substitute(&values);
                    continue;
                }
                Err(modulus) => modulus,
            };
            // A conjugate root over which `poly` vanishes identically would make the resultant
            // zero. Those roots are common to all its coefficients, and are divided out first.
            modulus = point.without_common_roots(modulus, &poly.coefficients(last));
            let norm = poly.eliminant(&modulus, variable);
            let mut factors: Vec<Poly> = norm.factor().into_iter().map(|(factor, _)| factor).collect();
            factors.retain(|factor| factor.degree(last) > 0);
            poly = if factors.iter().all(is_univariate) {
                self.the_vanishing(factors).1
            } else {
                self.a_vanishing(factors)
            };
        }
        let factors = poly.factor().into_iter().map(|(factor, _)| factor);
        self.the_vanishing(factors.collect()).1
    }

    /// The last coordinate, as a double.
    pub fn to_f64(&self) -> f64 {
        let rough = self.rough()[self.len() - 1];
        if rough.radius == 0.0 {
            return rough.mid;
        }
        let good =
            precisions().take(2).map(|precision| self.ball(precision)).find(|ball| ball.accuracy() > 60);
        match good {
            Some(ball) => ball.to_f64(),
            None if self.compare(&0.into()) == Sign::Zero => 0.0,
            None => precisions()
                .map(|bits| self.ball(bits))
                .find(|ball| ball.accuracy() > 60)
                .expect("a ball")
                .to_f64(),
        }
    }

    /// The sign of the last coordinate minus `value`.
    pub fn compare(&self, value: &Rational) -> Sign {
        let variables = match self.describe() {
            Ok(own) => return (&own - value).sign(),
            Err(poly) => poly.variables(),
        };
        let scaled = Poly::power(variables, self.len() - 1, 1).scale(value.denominator());
        self.sign_of(&(&scaled - &Poly::constant(variables, value.numerator())))
    }

    /// The last coordinate rounded to `digits` significant decimal digits, a half away from zero.
    pub fn decimal(&self, digits: u32) -> String {
        let sign = self.compare(&0.into());
        if sign == Sign::Zero {
            return "0".into();
        }
        let signed = |value: &Rational| if sign == Sign::Negative { -value } else { value.clone() };
        let rounded = |precision| {
            let ball = self.ball(precision);
            ball.sign().filter(|_| ball.accuracy() > i64::from(digits) * 10 / 3 + 16)?;
            let (lower, upper) = ball.ends();
            let (near, far) = if sign == Sign::Negative { (-&upper, -&lower) } else { (lower, upper) };
            let (near, far) = (round(&near, digits), round(&far, digits));
            if near == far {
                return Some(near);
            }
            // The enclosure is far narrower than a last digit, so the two are neighbours.
            let value = |(mantissa, exponent): &(Integer, i64)| {
                &Rational::from(mantissa.clone()) * &power_of_ten(*exponent)
            };
            let tie = &(&value(&near) + &value(&far)) / &2.into();
            Some(if self.compare(&signed(&tie)) == -sign { near } else { far })
        };
        let (mantissa, exponent) = precisions().find_map(rounded).expect("enough digits");
        let text = positional(&mantissa.to_string(), exponent);
        if sign == Sign::Negative { format!("-{text}") } else { text }
    }
}

fn power_of_ten(exponent: i64) -> Rational {
    let size = exponent.unsigned_abs();
    crate::arith::require_bits(size as f64 * std::f64::consts::LOG2_10);
    let power = Rational::from(Integer::from(10).pow(size as u32));
    if exponent < 0 { &Rational::from(1) / &power } else { power }
}

/// A positive number as `mantissa * 10^exponent`, where the mantissa has `digits` digits.
fn round(value: &Rational, digits: u32) -> (Integer, i64) {
    let bits = value.numerator().bits() as i64 - value.denominator().bits() as i64;
    // Too low by a little, so that the mantissa starts with too many digits.
    let mut exponent = (bits as f64 * std::f64::consts::LOG10_2) as i64 - i64::from(digits) - 2;
    let (half, limit) = (Rational::dyadic(&1.into(), -1), Integer::from(10).pow(digits));
    loop {
        let mantissa = (&(value / &power_of_ten(exponent)) + &half).floor();
        if mantissa < limit {
            return (mantissa, exponent);
        }
        exponent += 1;
    }
}

/// `digits * 10^exponent` with a decimal point, and with an exponent only if it would be long.
fn positional(digits: &str, exponent: i64) -> String {
    let before = digits.len() as i64 + exponent;
    match before {
        _ if exponent == 0 => digits.into(),
        1.. if exponent < 0 => format!("{}.{}", &digits[..before as usize], &digits[before as usize..]),
        -5..=0 => format!("0.{}{digits}", "0".repeat(-before as usize)),
        _ if digits.len() == 1 => format!("{digits}e{}", before - 1),
        _ => format!("{}.{}e{}", &digits[..1], &digits[1..], before - 1),
    }
}
