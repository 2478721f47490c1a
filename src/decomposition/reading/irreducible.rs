//! A quick proof that a quadratic or a cubic is irreducible, from its images modulo small primes.

use smallvec::{SmallVec, smallvec};

use crate::arith::Poly;

/// Their product fits a word, so each coefficient is reduced only once.
const PRIMES: [u32; 13] = [7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
const HIGHEST_DEGREE: u32 = 15;

/// The coefficients of a polynomial in one variable modulo a prime, constant first.
type Image = SmallVec<[u32; HIGHEST_DEGREE as usize + 1]>;

fn trimmed(mut image: Image) -> Image {
    image.truncate(image.iter().rposition(|&coefficient| coefficient != 0).map_or(0, |last| last + 1));
    image
}

fn gcd(mut first: Image, mut second: Image, prime: u32) -> Image {
    while let Some(&leading) = second.last() {
        while first.len() >= second.len() {
            let (shift, top) = (first.len() - second.len(), prime - first[first.len() - 1]);
            for (place, coefficient) in first.iter_mut().enumerate() {
                let other = place.checked_sub(shift).map_or(0, |place| second[place]);
                *coefficient = (*coefficient * leading + other * top) % prime;
            }
            first = trimmed(first);
        }
        std::mem::swap(&mut first, &mut second);
    }
    first
}

/// True only if `poly`, of degree 2 or 3 in its last variable, has no proper factor but constants.
///
/// A factorisation maps to one of each image, with the same degrees wherever the image keeps its degree.
/// So an image without a root rules out two factors that hold the last variable, and coprime images of
/// the coefficients rule out a factor without it.
pub fn is_proved_irreducible(poly: &Poly) -> bool {
    let degrees = poly.degrees();
    let Some(last) = degrees.iter().rposition(|&degree| degree > 0) else { return false };
    if !matches!(degrees[last], 2 | 3) || degrees.iter().any(|&degree| degree > HIGHEST_DEGREE) {
        return false;
    }
    let modulus = PRIMES.iter().map(|&prime| u64::from(prime)).product();
    let terms: Vec<_> =
        poly.terms().map(|(integer, exponents)| (integer.residue(modulus), exponents)).collect();
    // The coefficients in the last variable, as polynomials in `kept`; the other variables get values.
    let images = |prime: u32, kept: Option<usize>| {
        let length = kept.map_or(1, |kept| degrees[kept] as usize + 1);
        let mut images: [Image; 4] = std::array::from_fn(|_| smallvec![0; length]);
        for (residue, exponents) in &terms {
            let mut value = residue % u64::from(prime);
            for variable in (0..last).filter(|&variable| exponents[variable] > 0 && Some(variable) != kept) {
                value = value * (2 + (variable as u64 + u64::from(prime / 2)) % 9).pow(exponents[variable])
                    % u64::from(prime);
            }
            let sum = &mut images[exponents[last] as usize][kept.map_or(0, |kept| exponents[kept] as usize)];
            *sum = (*sum + value as u32) % prime;
        }
        images
    };
    let has_no_root = |&prime: &u32| {
        let image = images(prime, None).map(|constant| constant[0]);
        let is_root =
            |x| image.iter().rev().fold(0, |value, coefficient| value * x + coefficient) % prime == 0;
        image[degrees[last] as usize] != 0 && !(0..prime).any(is_root)
    };
    let is_in_no_content = |variable: usize| {
        PRIMES.iter().rev().take(2).any(|&prime| {
            let images = images(prime, Some(variable)).map(trimmed);
            images.iter().any(|image| image.len() > degrees[variable] as usize)
                && images.into_iter().reduce(|a, b| gcd(a, b, prime)).is_some_and(|gcd| gcd.len() == 1)
        })
    };
    PRIMES.iter().any(has_no_root)
        && (0..last).filter(|&variable| degrees[variable] > 0).all(is_in_no_content)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::arith::Integer;

    fn poly(most: u32) -> impl Strategy<Value = Poly> {
        let term = (-60..60_i64, [0..3_u32, 0..3, 0..most + 1]);
        let built = |terms: Vec<(i64, [u32; 3])>| {
            Poly::from_terms(
                3,
                terms.into_iter().map(|(value, exponents)| (Integer::from(value), exponents[..].into())),
            )
        };
        prop::collection::vec(term, 1..5).prop_map(built)
    }

    proptest! {
        #[test]
        fn no_product_is_proved_irreducible(first in poly(1), second in poly(2)) {
            prop_assume!(first.level() > 0 && second.level() > 0);
            prop_assert!(!is_proved_irreducible(&(&first * &second)));
        }
    }

    #[test]
    fn a_plain_cubic_is() {
        let poly: crate::Polynomial = "(x+1)*y^3+(x-1)*y+x^2+3".parse().unwrap();
        assert!(is_proved_irreducible(&poly.in_order(&["x".into(), "y".into()]).unwrap()));
    }
}
