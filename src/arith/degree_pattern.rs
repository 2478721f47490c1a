//! A proof of irreducibility from the degrees of the factors modulo several primes (Musser, 1978).
//!
//! The degree of a factor over the integers is a sum of those degrees, for each prime. FLINT tries three
//! primes and then lifts the factors, which takes most of its time if the coefficients are long.

use flint3_sys as flint;

use super::Integer;
use crate::runtime::budget;

/// Shorter or lower polynomials are left to FLINT.
const LEAST_DEGREE: usize = 8;
const LEAST_BITS: u64 = 64;
const PRIMES: [u64; 16] = [11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71];
/// The proof is given up after so many primes in a row that rule out no degree, or more for a high degree.
const PATIENCE: usize = 3;

/// The degrees of the irreducible factors modulo `prime`, unless the degree drops or a factor repeats.
fn degrees(poly: &[Integer], prime: u64) -> Option<Vec<usize>> {
    let residues: Vec<u64> = poly.iter().map(|own| own.residue(prime)).collect();
    if residues.last() == Some(&0) {
        return None;
    }
    let mut each = vec![0; poly.len()];
    // SAFETY: both structures are initialised before use and cleared after. The polynomial is monic, squarefree
    // and not constant, as the factoring requires, and `each` has room for a degree for each of its factors.
    unsafe {
        let (mut image, mut parts): (flint::nmod_poly_struct, flint::nmod_poly_factor_struct) =
            std::mem::zeroed();
        flint::nmod_poly_init(&mut image, prime);
        flint::nmod_poly_factor_init(&mut parts);
        for (power, &residue) in residues.iter().enumerate().rev() {
            flint::nmod_poly_set_coeff_ui(&mut image, power as _, residue);
        }
        let own = &raw mut image;
        flint::nmod_poly_make_monic(own, own);
        let degrees = (flint::nmod_poly_is_squarefree(own) != 0).then(|| {
            flint::nmod_poly_factor_distinct_deg(&mut parts, own, &each.as_mut_ptr());
            let counted = |k: usize| {
                std::iter::repeat_n(each[k] as usize, (((*parts.p.add(k)).length - 1) / each[k]) as usize)
            };
            (0..parts.num as usize).flat_map(counted).collect()
        });
        flint::nmod_poly_factor_clear(&mut parts);
        flint::nmod_poly_clear(own);
        degrees
    }
}

/// The coefficients come constant first. The answer `false` means nothing.
pub fn is_proved_irreducible(poly: &[Integer]) -> bool {
    if poly.len() <= LEAST_DEGREE || poly.iter().all(|own| own.bits() < LEAST_BITS) {
        return false;
    }
    let (mut possible, mut idle) = (vec![true; poly.len()], 0);
    for prime in PRIMES {
        budget::check();
        idle += 1;
        if let Some(degrees) = degrees(poly, prime) {
            let mut sums: Vec<bool> = (0..poly.len()).map(|sum| sum == 0).collect();
            for degree in degrees {
                (degree..poly.len()).rev().for_each(|sum| sums[sum] |= sums[sum - degree]);
            }
            for (own, _) in possible.iter_mut().zip(sums).filter(|(own, is_sum)| **own && !is_sum) {
                (*own, idle) = (false, 0);
            }
        }
        if !possible[1..poly.len() - 1].contains(&true) {
            return true;
        } else if idle > PATIENCE + poly.len().ilog2() as usize / 2 {
            break;
        }
    }
    false
}
