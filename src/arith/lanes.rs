//! Arithmetic modulo four primes at once, in the lanes of a vector of doubles.
//!
//! Every value is an integer of size at most `2p`. With fused multiply-add, `p < 2^48`: a product is
//! split exactly into a rounded part and its error, and the quotient by `p` is off by less than 7/8, so
//! each step is exact (van der Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in Mathemagix", 2016).
//! Without it `p < 2^25`, and a product fits a double.

use std::array::from_fn;

pub const LANES: usize = 4;

/// Adding this rounds a double below `2^51` in size to an integer.
const ROUNDER: f64 = 6_755_399_441_055_744.0;

pub type Residues = [f64; LANES];

/// Whether this processor has the vector instructions that the fused arithmetic is compiled for.
pub fn has_fused() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    #[cfg(not(target_arch = "x86_64"))]
    return cfg!(target_arch = "aarch64");
}

/// The primes are below 2 to this power.
pub fn prime_bits(fused: bool) -> u32 {
    if fused { 48 } else { 25 }
}

/// Work that is compiled once for each kind of arithmetic. `run` and all that it calls must be inlined.
pub trait Kernel {
    type Output;
    fn run<const FUSED: bool>(&self, fields: &Fields<FUSED>) -> Self::Output;
}

/// Runs `kernel` modulo `primes`, which have the size for `fused`.
pub fn run<K: Kernel>(kernel: &K, primes: [u64; LANES], fused: bool) -> K::Output {
    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma"))]
    unsafe fn vectorised<K: Kernel>(kernel: &K, primes: [u64; LANES]) -> K::Output {
        kernel.run(&Fields::<true>::new(primes))
    }
    assert!(primes.iter().all(|prime| prime >> prime_bits(fused) == 0) && (!fused || has_fused()));
    // SAFETY: the processor has the instructions, as was just checked.
    if fused { unsafe { vectorised(kernel, primes) } } else { kernel.run(&Fields::<false>::new(primes)) }
}

pub struct Fields<const FUSED: bool> {
    pub primes: [u64; LANES],
    moduli: Residues,
    inverses: Residues,
}

#[inline(always)]
pub fn add(a: Residues, b: Residues) -> Residues {
    from_fn(|k| a[k] + b[k])
}

#[inline(always)]
pub fn sub(a: Residues, b: Residues) -> Residues {
    from_fn(|k| a[k] - b[k])
}

impl<const FUSED: bool> Fields<FUSED> {
    #[inline(always)]
    fn new(primes: [u64; LANES]) -> Self {
        let moduli = primes.map(|prime| prime as f64);
        Self { primes, moduli, inverses: moduli.map(|prime| 1.0 / prime) }
    }

    /// `value` less the multiple of `p` that is about nearest. For a sum of a few values that is at most `0.51 p`.
    #[inline(always)]
    pub fn reduce(&self, value: Residues) -> Residues {
        from_fn(|k| match FUSED {
            true => (ROUNDER - value[k].mul_add(self.inverses[k], ROUNDER)).mul_add(self.moduli[k], value[k]),
            false => (ROUNDER - (value[k] * self.inverses[k] + ROUNDER)) * self.moduli[k] + value[k],
        })
    }

    /// The product, of size below `p`.
    #[inline(always)]
    pub fn mul(&self, a: Residues, b: Residues) -> Residues {
        let high: Residues = from_fn(|k| a[k] * b[k]);
        if FUSED {
            add(self.reduce(high), from_fn(|k| a[k].mul_add(b[k], -high[k])))
        } else {
            self.reduce(high)
        }
    }

    #[inline(always)]
    pub fn pow(&self, base: Residues, exponent: usize) -> Residues {
        let mut power = [1.0; LANES];
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.mul(power, base);
            }
        }
        power
    }

    /// Whether the value is zero modulo all four primes.
    #[inline(always)]
    pub fn is_zero(&self, value: Residues) -> bool {
        self.reduce(value) == [0.0; LANES]
    }

    /// The residues from 0 to `p - 1`.
    #[inline(always)]
    pub fn canonical(&self, value: Residues) -> [u64; LANES] {
        let near = self.reduce(value);
        from_fn(|k| (near[k] + if near[k] < 0.0 { self.moduli[k] } else { 0.0 }) as u64)
    }

    /// Replaces each value by its inverse, with one inversion for all (Montgomery, 1987). Gives `None`
    /// if one is zero modulo one of the primes.
    #[inline(always)]
    pub fn invert_all(&self, values: &mut [Residues]) -> Option<()> {
        let (mut products, mut running) = (Vec::with_capacity(values.len()), [1.0; LANES]);
        for &value in values.iter() {
            products.push(running);
            running = self.mul(running, value);
        }
        let whole = Some(self.canonical(running)).filter(|whole| !whole.contains(&0))?;
        // SAFETY: each number is below its prime and is not zero, so it has an inverse.
        running = from_fn(|k| unsafe { flint3_sys::n_invmod(whole[k], self.primes[k]) } as f64);
        for (value, before) in values.iter_mut().zip(products).rev() {
            (*value, running) = (self.mul(running, before), self.mul(running, *value));
        }
        Some(())
    }
}
