//! Resultants of dense polynomials, by evaluation and interpolation modulo primes (Collins, "The
//! calculation of multivariate polynomial resultants", 1971).
//!
//! Enough points and primes are taken for proved bounds on the degrees and the coefficients. The points
//! are the exponents that the resultant can have, on which Newton's interpolation works axis by axis.

use flint3_sys as flint;

use super::lanes::{self, Fields, Kernel, LANES, Residues, add, sub};
use super::{Exponents, Integer, Poly};
use crate::runtime::{budget, parallel};

/// The most points of the box around the resultant's exponents.
const MOST_POINTS: f64 = 3e7;
/// Work of so many microseconds or more is shared among the threads.
const SHARED: f64 = 4000.0;

/// One polynomial as a dense array. The eliminated variable runs fastest, and then the others in order.
struct Array<'a> {
    /// The number of entries for one power of each other variable, and last of all entries.
    strides: Vec<usize>,
    terms: Vec<(usize, &'a Integer)>,
}

/// The points `e` with each `e[k] <= degrees[k]` and a sum of at most `total`, as places in their box.
struct Grid {
    degrees: Vec<usize>,
    total: usize,
    strides: Vec<usize>,
    /// Each point's place and the sum of its coordinates, in ascending order of places.
    points: Vec<(usize, usize)>,
}

struct Task<'a> {
    arrays: [Array<'a>; 2],
    grid: Grid,
}

fn strides(first: usize, degrees: impl Iterator<Item = usize>) -> Vec<usize> {
    degrees.fold(vec![first], |mut all, degree| {
        all.push(all[all.len() - 1] * (degree + 1));
        all
    })
}

impl Grid {
    fn new(degrees: Vec<usize>, total: usize) -> Self {
        let (strides, mut points) = (strides(1, degrees.iter().copied()), vec![(0, 0)]);
        for (&degree, &stride) in degrees.iter().zip(&strides) {
            let layer =
                |power: usize| points.iter().map(move |&(place, sum)| (place + power * stride, sum + power));
            points = (0..=degree).flat_map(layer).filter(|&(_, sum)| sum <= total).collect();
        }
        Self { degrees, total, strides, points }
    }

    fn coordinate(&self, place: usize, axis: usize) -> usize {
        place / self.strides[axis] % (self.degrees[axis] + 1)
    }

    /// The first place and the length of each line of points along `axis`.
    fn lines(&self, axis: usize) -> impl Iterator<Item = (usize, usize)> {
        let starts = self.points.iter().filter(move |point| self.coordinate(point.0, axis) == 0);
        starts.map(move |&(place, sum)| (place, self.degrees[axis].min(self.total - sum) + 1))
    }
}

/// The resultant for the formal degrees of `a` and `b`, as a numerator and a denominator, by Euclid's
/// algorithm without division. The denominator is zero if a degree drops modulo only some of the primes.
#[inline(always)]
fn euclid<'a, const F: bool>(
    fields: &Fields<F>,
    mut a: &'a mut [Residues],
    mut b: &'a mut [Residues],
) -> [Residues; 2] {
    let (mut above, mut below, mut is_negative) = ([1.0; LANES], [1.0; LANES], false);
    while a.len() > 1 && b.len() > 1 {
        let (m, n) = (a.len() - 1, b.len() - 1);
        if m < n {
            std::mem::swap(&mut a, &mut b);
            is_negative ^= m * n % 2 == 1;
        } else if fields.is_zero(b[n]) {
            (above, b) = (fields.mul(above, a[m]), &mut b[..n]);
        } else {
            // Each step `a = b[n] a - a[top] x^(top-n) b` multiplies the resultant by `(-1)^n b[n]^(n-1)`.
            for top in (n..=m).rev() {
                let (leading, factor) = (b[n], a[top]);
                let (low, high) = a[..top].split_at_mut(top - n);
                for own in low {
                    *own = fields.mul(*own, leading);
                }
                for (own, &other) in high.iter_mut().zip(b.iter()) {
                    *own = sub(fields.mul(*own, leading), fields.mul(other, factor));
                }
            }
            below = fields.mul(below, fields.pow(b[n], (n - 1) * (m - n + 1)));
            is_negative ^= n * (m - n + 1) % 2 == 1;
            a = &mut a[..n];
        }
    }
    let last = if b.len() == 1 { fields.pow(b[0], a.len() - 1) } else { fields.pow(a[0], b.len() - 1) };
    [fields.mul(above, if is_negative { sub([0.0; LANES], last) } else { last }), below]
}

impl Task<'_> {
    /// The resultant's value at each point of the grid, by its place.
    #[inline(always)]
    fn values<const F: bool>(&self, fields: &Fields<F>) -> Option<Vec<Residues>> {
        let (grid, axes) = (&self.grid, self.grid.degrees.len());
        // Entry `k` has the coordinates from axis `k` on put in. The last is the polynomial itself.
        let mut stages = self.arrays.each_ref().map(|array| {
            let mut stages: Vec<_> = array.strides.iter().map(|&size| vec![[0.0; LANES]; size]).collect();
            for &(place, value) in &array.terms {
                stages[axes][place] = fields.primes.map(|prime| value.residue(prime) as f64);
            }
            stages
        });
        let (mut values, mut denominators) = (vec![[0.0; LANES]; grid.strides[axes]], Vec::new());
        for (number, &(place, _)) in grid.points.iter().enumerate() {
            if number % 64 == 0 {
                budget::check();
            }
            let changed =
                (0..axes).find(|&axis| grid.coordinate(place, axis) > 0).map_or(axes, |axis| axis + 1);
            for own in &mut stages {
                for axis in (0..changed).rev() {
                    let [out, source] = own.get_disjoint_mut([axis, axis + 1]).expect("two stages");
                    let (x, mut rows) =
                        ([grid.coordinate(place, axis) as f64; LANES], source.chunks(out.len()).rev());
                    out.copy_from_slice(rows.next().expect("a row"));
                    for row in rows {
                        for (value, &next) in out.iter_mut().zip(row) {
                            // A product by so small a number is at most `0.51 p`, so the last stage stays in bounds.
                            let sum = add(fields.mul(*value, x), next);
                            *value = if axis == 0 { sum } else { fields.reduce(sum) };
                        }
                    }
                }
            }
            let [first, second] = &mut stages;
            let [above, below] = euclid(fields, &mut first[0], &mut second[0]);
            values[place] = above;
            denominators.push(below);
        }
        fields.invert_all(&mut denominators)?;
        for (&(place, _), inverse) in grid.points.iter().zip(denominators) {
            values[place] = fields.mul(values[place], inverse);
        }
        Some(values)
    }
}

impl Kernel for Task<'_> {
    /// The coefficient for each point of the grid, unless one of the primes is unlucky.
    type Output = Option<Vec<[u64; LANES]>>;

    #[inline(always)]
    fn run<const F: bool>(&self, fields: &Fields<F>) -> Self::Output {
        let (grid, mut values, mut line) = (&self.grid, self.values(fields)?, Vec::new());
        let mut factorials = vec![[1.0; LANES]; grid.total + 1];
        for k in 1..=grid.total {
            factorials[k] = fields.mul(factorials[k - 1], [k as f64; LANES]);
        }
        fields.invert_all(&mut factorials)?;
        // First the divided differences along every axis, and then from Newton's basis to powers.
        for to_powers in [false, true] {
            for axis in 0..grid.degrees.len() {
                for (start, length) in grid.lines(axis) {
                    line.clear();
                    line.extend(values[start..].iter().step_by(grid.strides[axis]).take(length));
                    for step in 1..length {
                        if step % 256 == 0 {
                            budget::check();
                        }
                        if to_powers {
                            let node = length - 1 - step;
                            for k in node..length - 1 {
                                line[k] = fields
                                    .reduce(sub(line[k], fields.mul(line[k + 1], [node as f64; LANES])));
                            }
                        } else {
                            for k in (step..length).rev() {
                                line[k] = fields.reduce(sub(line[k], line[k - 1]));
                            }
                        }
                    }
                    for (k, &value) in line.iter().enumerate() {
                        values[start + k * grid.strides[axis]] =
                            if to_powers { value } else { fields.mul(value, factorials[k]) };
                    }
                }
            }
        }
        Some(grid.points.iter().map(|&(place, _)| fields.canonical(values[place])).collect())
    }
}

/// The primes below `2^bits`, from the greatest down.
fn primes(bits: u32) -> impl Iterator<Item = u64> {
    // SAFETY: the test takes any word.
    (1 << (bits - 1)..1_u64 << bits)
        .rev()
        .filter(|&own| own % 2 == 1 && unsafe { flint::n_is_prime(own) } != 0)
}

/// The integers least in size with these residues, where `images` has a list for each four of `primes`.
fn combined(primes: &[u64], images: &[Vec<[u64; LANES]>]) -> Vec<Integer> {
    struct Tree(flint::fmpz_comb_struct, flint::fmpz_comb_temp_struct);
    impl Drop for Tree {
        fn drop(&mut self) {
            // SAFETY: both were initialised, and are not used again.
            unsafe {
                flint::fmpz_comb_temp_clear(&mut self.1);
                flint::fmpz_comb_clear(&mut self.0);
            }
        }
    }
    // SAFETY: the structures are initialised before any use, from distinct primes, of which there are some.
    let mut tree = unsafe {
        let mut tree: Box<Tree> = Box::new(std::mem::zeroed());
        flint::fmpz_comb_init(&mut tree.0, primes.as_ptr(), primes.len() as _);
        flint::fmpz_comb_temp_init(&mut tree.1, &tree.0);
        tree
    };
    let mut residues = Vec::new();
    let one = |point: usize| {
        budget::check();
        residues.clear();
        residues.extend(images.iter().flat_map(|image| image[point]));
        let mut result = Integer::default();
        // SAFETY: there is a reduced residue for each prime of the tree.
        unsafe { flint::fmpz_multi_CRT_ui(&mut result.0, residues.as_ptr(), &tree.0, &mut tree.1, 1) };
        result
    };
    (0..images[0].len()).map(one).collect()
}

/// The number of monomials of at most these degrees and this total degree, or a little more.
fn monomials(degrees: impl Iterator<Item = u64> + Clone, total: u64) -> f64 {
    let in_simplex: f64 =
        (1..=degrees.clone().count()).map(|k| (total + k as u64) as f64 / k as f64).product();
    degrees.map(|degree| degree as f64 + 1.0).product::<f64>().min(in_simplex)
}

/// The resultant, if the two polynomials are of the kind that this method is faster for.
pub fn resultant(first: &Poly, second: &Poly, variable: usize) -> Option<Poly> {
    let least = first.degree(variable).min(second.degree(variable));
    if least < 2 || first.len() + second.len() < 12 {
        return None;
    }
    let others = first.degrees().iter().zip(second.degrees()).filter(|(a, b)| *a + b > 0).count() - 1;
    let room = |poly: &Poly| {
        monomials(poly.degrees().iter().filter(|&&own| own > 0).map(|&own| own.into()), poly.total_degree())
    };
    // With more variables or a low degree, the chain of subresultants makes more of missing terms.
    let (degree, sparsity) =
        [(6, 12.0), (3, 12.0), (3, 6.0), (3, 3.0)].get(others).copied().unwrap_or((3, 1.5));
    let pays =
        least >= degree && sparsity * (first.len() + second.len()) as f64 >= room(first) + room(second);
    pays.then(|| by_primes([first, second], variable, lanes::has_fused()))?
}

/// The resultant, unless its box of exponents is too large or the primes run out.
pub(super) fn by_primes(polys: [&Poly; 2], variable: usize, fused: bool) -> Option<Poly> {
    let (degrees, [f_total, g_total]) = (polys.map(Poly::degrees), polys.map(Poly::total_degree));
    let [m, n] = [0, 1].map(|which| u64::from(degrees[which][variable]));
    let others: Vec<usize> =
        (0..degrees[0].len()).filter(|&v| v != variable && degrees[0][v] + degrees[1][v] > 0).collect();
    // The degrees are bounded row by row of Sylvester's matrix, and by the resultant's weights.
    let total = n * f_total + m * g_total - m * n;
    let bounds: Vec<u64> = others
        .iter()
        .map(|&v| total.min(n * u64::from(degrees[0][v]) + m * u64::from(degrees[1][v])))
        .collect();
    let size = |own: &Exponents| own.iter().map(|&degree| f64::from(degree) + 1.0).product::<f64>();
    let places: f64 = bounds.iter().map(|&bound| bound as f64 + 1.0).product();
    if places + size(&degrees[0]) + size(&degrees[1]) > MOST_POINTS
        || bounds.iter().any(|&own| own > super::poly::MAX_DEGREE)
    {
        return None;
    }
    // Hadamard's bound, for entries that are polynomials (Goldstein and Graham, 1974).
    let square = |poly: &Poly| {
        poly.coefficients(variable)
            .iter()
            .map(Poly::norm)
            .fold(0.into(), |sum: Integer, own| &sum + &(&own * &own))
    };
    let bits = (n * square(polys[0]).bits() + m * square(polys[1]).bits()) / 2 + 2;
    let groups = bits.div_ceil(LANES as u64 * u64::from(lanes::prime_bits(fused)) - 1) as usize;
    let (count, length) = (monomials(bounds.iter().copied(), total), bounds.iter().sum::<u64>() as f64);
    let threads = parallel::threads() as f64;
    budget::reserve(
        count * (bits as f64 / 2.0 + 256.0)
            + threads * 64.0 * (places + size(&degrees[0]) + size(&degrees[1])),
    );
    let work = count * groups as f64 * (0.3 + 0.004 * (m * n) as f64 + 0.002 * length);
    super::work::count(work);
    let array = |which: usize| {
        let degree = degrees[which][variable] as usize;
        let strides = strides(degree + 1, others.iter().map(|&v| degrees[which][v] as usize));
        let place = |at: Exponents| {
            at[variable] as usize
                + others.iter().zip(&strides).map(|(&v, stride)| at[v] as usize * stride).sum::<usize>()
        };
        let terms = polys[which].terms().map(|(value, at)| (place(at), value)).collect();
        Array { strides, terms }
    };
    let total = total.min(bounds.iter().sum()) as usize;
    let task = Task {
        arrays: [0, 1].map(array),
        grid: Grid::new(bounds.iter().map(|&own| own as usize).collect(), total),
    };
    let (mut supply, mut used, mut images, mut product) =
        (primes(lanes::prime_bits(fused)), Vec::new(), Vec::new(), Integer::from(1));
    for _ in 0..16 {
        let missing = (bits + 1)
            .saturating_sub(product.bits())
            .div_ceil(LANES as u64 * u64::from(lanes::prime_bits(fused)));
        if missing == 0 {
            let exponents = |&(place, _): &(usize, usize)| {
                let mut exponents: Exponents = degrees[0].iter().map(|_| 0).collect();
                others
                    .iter()
                    .enumerate()
                    .for_each(|(axis, &v)| exponents[v] = task.grid.coordinate(place, axis) as u32);
                exponents
            };
            let terms = combined(&used, &images).into_iter().zip(task.grid.points.iter().map(exponents));
            return Some(Poly::from_terms(degrees[0].len(), terms.filter(|term| !term.0.is_zero())));
        }
        let next = |_| supply.by_ref().take(LANES).collect::<Vec<_>>().try_into().ok();
        let batch: Vec<[u64; LANES]> = (0..missing).map(next).collect::<Option<_>>()?;
        let image = |&own: &[u64; LANES]| lanes::run(&task, own, fused);
        let found = if work < SHARED {
            batch.iter().map(image).collect()
        } else {
            parallel::map_apart(&batch, image)
        };
        for (own, image) in batch.into_iter().zip(found).filter_map(|(own, image)| Some((own, image?))) {
            product = own.iter().fold(product, |all, &prime| &all * &(prime as i64).into());
            used.extend(own);
            images.push(image);
        }
    }
    None
}
