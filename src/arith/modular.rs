//! Resultants of dense polynomials in two variables, by evaluation and interpolation modulo primes
//! (Collins, "The calculation of multivariate polynomial resultants", 1971).
//!
//! Enough points and primes are taken for proved bounds on the degree and the coefficients.

use flint3_sys as flint;

use super::{Integer, Poly};
use crate::runtime::budget;

/// Rows by the power of the eliminated variable, each dense in the other variable.
type Grid<T> = Vec<Vec<T>>;

/// Arithmetic modulo a prime of one word. Every number passed in is reduced.
struct Field(u64);

impl Field {
    fn modulus(&self) -> flint::nmod_t {
        // SAFETY: the structure is plain integers, which the call sets; the prime is not zero.
        unsafe {
            let mut modulus = std::mem::zeroed();
            flint::nmod_init(&mut modulus, self.0);
            modulus
        }
    }

    fn next(&self) -> Self {
        // SAFETY: there are far more primes between 2^61 and 2^64 than are ever asked for.
        Self(unsafe { flint::n_nextprime(self.0, 1) })
    }

    /// The coefficients of the resultant, which are `count` at most, unless a leading row is zero.
    fn resultant(&self, grids: &[Grid<Integer>; 2], count: usize) -> Option<Vec<u64>> {
        let reduce = |grid: &Grid<Integer>| -> Grid<u64> {
            grid.iter().map(|row| row.iter().map(|c| c.residue(self.0)).collect()).collect()
        };
        let grids = [reduce(&grids[0]), reduce(&grids[1])];
        if grids.iter().any(|grid| grid[grid.len() - 1].iter().all(|&c| c == 0)) {
            return None;
        }
        // SAFETY: the length is the row's own, and FLINT accepts an empty one.
        let evaluate = |row: &Vec<u64>, x| unsafe {
            flint::_nmod_poly_evaluate_nmod(row.as_ptr(), row.len() as _, x, self.modulus())
        };
        let value = |x: u64| {
            budget::check();
            let [f, g]: [Vec<u64>; 2] =
                grids.each_ref().map(|grid| grid.iter().map(|row| evaluate(row, x)).collect());
            // Where both keep their degrees, the resultant's value is the values' resultant.
            (f[f.len() - 1] != 0 && g[g.len() - 1] != 0).then(|| {
                // SAFETY: both are normalised, and the first is the longer, as FLINT requires.
                (x, unsafe {
                    flint::_nmod_poly_resultant(
                        f.as_ptr(),
                        f.len() as _,
                        g.as_ptr(),
                        g.len() as _,
                        self.modulus(),
                    )
                })
            })
        };
        let (points, values): (Vec<u64>, Vec<u64>) = (0..).filter_map(value).take(count).unzip();
        let mut coefficients = vec![0; count];
        // SAFETY: all three arrays have `count` entries, and the points are distinct.
        unsafe {
            flint::_nmod_poly_interpolate_nmod_vec(
                coefficients.as_mut_ptr(),
                points.as_ptr(),
                values.as_ptr(),
                count as _,
                self.modulus(),
            );
        }
        Some(coefficients)
    }

    /// The integer least in size that is `known` modulo `product` and `residue` modulo this prime.
    fn combine(&self, known: &Integer, product: &Integer, residue: u64) -> Integer {
        if product.is_one() {
            return Integer::from(residue as i64 - if residue > self.0 / 2 { self.0 as i64 } else { 0 });
        }
        let mut result = Integer::default();
        // SAFETY: all are initialised, `product` is one of smaller primes, and `known` is below it in size.
        unsafe { flint::fmpz_CRT_ui(&mut result.0, &known.0, &product.0, residue, self.0, 1) };
        result
    }
}

/// The resultant up to its sign, if the two polynomials are of the kind that this method is faster for.
pub fn resultant(first: &Poly, second: &Poly, variable: usize) -> Option<Poly> {
    let polys =
        if first.degree(variable) >= second.degree(variable) { [first, second] } else { [second, first] };
    let [m, n] = polys.map(|poly| u64::from(poly.degree(variable)));
    if n < 4 {
        return None;
    }
    let degrees = polys.map(Poly::degrees);
    let others: Vec<usize> =
        (0..first.variables()).filter(|&v| v != variable && degrees[0][v] + degrees[1][v] > 0).collect();
    let &[other] = &others[..] else { return None };
    let [a, b] = [0, 1].map(|which| u64::from(degrees[which][other]));
    if 12 * ((first.len() + second.len()) as u64) < (m + 1) * (a + 1) + (n + 1) * (b + 1) {
        return None;
    }
    // The degree is bounded row by row of Sylvester's matrix, and by Bézout's theorem. The sum of
    // the coefficients' sizes is at most the product of the rows' sums.
    let degree = (n * a + m * b).min(first.total_degree() * second.total_degree());
    super::poly::require(degree <= super::poly::MAX_DEGREE);
    let [f_bits, g_bits] = polys.map(|poly| poly.norm().bits());
    let (count, bits) = (degree as usize + 1, n * f_bits + m * g_bits);
    budget::reserve(count as f64 * (bits as f64 / 2.0 + 512.0));
    super::work::count(
        count as f64 * (bits / 60 + 1) as f64 * (0.2 * n as f64 + 0.002 * (m * n + count as u64) as f64),
    );
    let grids = polys.map(|poly| {
        let mut grid = vec![Vec::new(); poly.degree(variable) as usize + 1];
        for (integer, exponents) in poly.terms() {
            let (row, power) = (&mut grid[exponents[variable] as usize], exponents[other] as usize);
            row.resize(row.len().max(power + 1), Integer::default());
            row[power] = integer.clone();
        }
        grid
    });
    let (mut field, mut product) = (Field(1 << 61), Integer::from(1));
    let mut coefficients = vec![Integer::default(); count];
    while product.bits() < bits + 2 {
        field = field.next();
        let Some(residues) = field.resultant(&grids, count) else { continue };
        for (known, residue) in coefficients.iter_mut().zip(residues) {
            *known = field.combine(known, &product, residue);
        }
        product = &product * &Integer::from(field.0 as i64);
    }
    let exponents = |power: u32| (0..first.variables()).map(|v| if v == other { power } else { 0 }).collect();
    Some(Poly::from_terms(first.variables(), coefficients.into_iter().zip((0..).map(exponents))))
}
