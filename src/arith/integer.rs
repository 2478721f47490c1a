//! Integers of any size.

use std::cmp::Ordering;
use std::ffi::{CStr, CString};
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use flint3_sys as flint;

use super::Sign;
use crate::error::{Error, ErrorKind};
use crate::runtime::budget;

/// The most bits in a product or a power. GMP aborts at 2^37, and precisions are counted in a `u32`.
const MAX_BITS: f64 = 4e9;

/// Stops the work if a number of `bits` bits is beyond the fixed limit.
pub fn require_bits(bits: f64) {
    if bits > MAX_BITS {
        let message = format!("a number would pass the limit of {MAX_BITS} bits");
        budget::stop(Error::new(ErrorKind::MemoryLimit, message));
    }
}

/// Reserves room for computing a number of `bits` bits. GMP's products and gcds work in several
/// times the size of the result.
pub(super) fn reserve_bits(bits: f64) {
    if bits > 65536.0 {
        budget::reserve(bits);
        require_bits(bits);
        super::work::count(super::work::of_product(bits));
    }
}

/// An owned `fmpz`. FLINT lets one be read from, and freed on, any thread.
#[derive(Default)]
#[repr(transparent)]
pub struct Integer(pub(super) flint::fmpz);

type Binary = unsafe extern "C" fn(*mut flint::fmpz, *const flint::fmpz, *const flint::fmpz);

impl Integer {
    /// Reads decimal digits with an optional leading `-`.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let text = CString::new(text).ok()?;
        let mut value = Self::default();
        // SAFETY: `text` is a terminated string of digits, and `value` is initialised.
        (unsafe { flint::fmpz_set_str(&mut value.0, text.as_ptr(), 10) } == 0).then_some(value)
    }

    fn binary(&self, other: &Self, operation: Binary) -> Self {
        let mut result = Self::default();
        // SAFETY: all three are initialised; callers that divide have excluded zero.
        unsafe { operation(&mut result.0, &self.0, &other.0) };
        result
    }

    pub fn sign(&self) -> Sign {
        // SAFETY: reads an initialised value.
        Sign::of(unsafe { flint::fmpz_sgn(&self.0) })
    }

    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }

    pub fn is_one(&self) -> bool {
        self.0 == 1
    }

    /// The number of bits in the absolute value.
    pub fn bits(&self) -> u64 {
        // SAFETY: reads an initialised value.
        unsafe { flint::fmpz_bits(&self.0) }
    }

    /// The value, if it is below 2^62 in size. FLINT stores exactly those in the word itself.
    pub fn to_i64(&self) -> Option<i64> {
        (self.0 >> 62 != 1).then_some(self.0)
    }

    /// The absolute value in base 2^64, least significant word first; empty for 0.
    pub fn words(&self) -> Vec<u64> {
        let mut words = vec![0; self.bits().div_ceil(64) as usize];
        if !words.is_empty() {
            // SAFETY: the value is positive, and `words` has room for it.
            unsafe { flint::fmpz_get_ui_array(words.as_mut_ptr(), words.len() as _, &self.abs().0) };
        }
        words
    }

    /// The number with these [`Self::words`].
    pub fn from_words(words: &[u64]) -> Self {
        let mut result = Self::default();
        if let Some(last) = words.iter().rposition(|&word| word != 0) {
            // SAFETY: reads the words up to the last that is not zero.
            unsafe { flint::fmpz_set_ui_array(&mut result.0, words.as_ptr(), last as flint::slong + 1) };
        }
        result
    }

    pub fn abs(&self) -> Self {
        if self.sign() == Sign::Negative { -self } else { self.clone() }
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.binary(other, flint::fmpz_gcd)
    }

    pub fn lcm(&self, other: &Self) -> Self {
        self.binary(other, flint::fmpz_lcm)
    }

    /// The quotient, rounded down.
    pub fn div_floor(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "division by zero");
        self.binary(divisor, flint::fmpz_fdiv_q)
    }

    /// The remainder on division by a positive word.
    pub fn residue(&self, modulus: u64) -> u64 {
        assert!(modulus > 0, "division by zero");
        // SAFETY: reads an initialised value; the modulus is not zero.
        unsafe { flint::fmpz_fdiv_ui(&self.0, modulus) }
    }

    /// `self * 2^exponent`.
    pub fn shifted(&self, exponent: u64) -> Self {
        let mut result = Self::default();
        if !self.is_zero() {
            reserve_bits(self.bits() as f64 + exponent as f64);
            // SAFETY: both are initialised, and the size of the result was reserved.
            unsafe { flint::fmpz_mul_2exp(&mut result.0, &self.0, exponent) };
        }
        result
    }

    pub fn pow(&self, exponent: u32) -> Self {
        budget::check();
        reserve_bits(self.bits() as f64 * f64::from(exponent));
        let mut result = Self::default();
        // SAFETY: both are initialised, and the size of the result was reserved.
        unsafe { flint::fmpz_pow_ui(&mut result.0, &self.0, exponent.into()) };
        result
    }
}

impl From<i64> for Integer {
    fn from(value: i64) -> Self {
        let mut result = Self::default();
        // SAFETY: `result` is initialised.
        unsafe { flint::fmpz_set_si(&mut result.0, value) };
        result
    }
}

impl Clone for Integer {
    fn clone(&self) -> Self {
        let mut result = Self::default();
        // SAFETY: both are initialised.
        unsafe { flint::fmpz_set(&mut result.0, &self.0) };
        result
    }
}

impl Drop for Integer {
    fn drop(&mut self) {
        if self.to_i64().is_none() {
            // SAFETY: the value is owned, and is not used again.
            unsafe { flint::fmpz_clear(&mut self.0) };
        }
    }
}

impl Add for &Integer {
    type Output = Integer;
    fn add(self, other: Self) -> Integer {
        self.binary(other, flint::fmpz_add)
    }
}

impl Sub for &Integer {
    type Output = Integer;
    fn sub(self, other: Self) -> Integer {
        self.binary(other, flint::fmpz_sub)
    }
}

impl Mul for &Integer {
    type Output = Integer;
    fn mul(self, other: Self) -> Integer {
        if self.to_i64().is_none() && other.to_i64().is_none() {
            reserve_bits((self.bits() + other.bits()) as f64);
        }
        self.binary(other, flint::fmpz_mul)
    }
}

impl Neg for &Integer {
    type Output = Integer;
    fn neg(self) -> Integer {
        &Integer::default() - self
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        // SAFETY: reads two initialised values.
        unsafe { flint::fmpz_cmp(&self.0, &other.0) }.cmp(&0)
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Integer {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Integer {}

impl std::hash::Hash for Integer {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_i64(self.to_i64().unwrap_or_else(|| self.residue((1 << 61) - 1) as i64));
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(small) = self.to_i64() {
            return write!(out, "{small}");
        }
        let mut buffer = vec![0u8; self.bits() as usize / 3 + 4];
        // SAFETY: a digit holds more than three bits, which leaves room for a sign and the NUL.
        unsafe { flint::fmpz_get_str(buffer.as_mut_ptr().cast(), 10, &self.0) };
        let text = CStr::from_bytes_until_nul(&buffer).map_err(|_| fmt::Error)?;
        out.write_str(&text.to_string_lossy())
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
