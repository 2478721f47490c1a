//! Intervals of any precision: FLINT's `arb` balls.

use flint3_sys as flint;

use super::{Enclosure, Integer, Interval, Rational, Sign};

/// An owned `arb`, with the precision that operations on it work at.
pub struct Ball {
    pub(super) raw: flint::arb_struct,
    precision: u32,
}

// SAFETY: a ball owns its limbs, FLINT only reads through a `const` pointer, and its per-thread
// cache of limbs accepts those of any thread.
unsafe impl Send for Ball {}
// SAFETY: as for `Send`.
unsafe impl Sync for Ball {}

type Raw = flint::arb_struct;
type Binary = unsafe extern "C" fn(*mut Raw, *const Raw, *const Raw, flint::slong);
const HUGE_LOG: i64 = 1 << 40;

/// Stops the work at a number whose exponent alone is far beyond the limit on bits.
fn beyond_range() -> ! {
    super::require_bits(f64::INFINITY);
    unreachable!("no number has infinitely many bits")
}

impl Ball {
    /// Exactly zero.
    #[inline]
    pub(super) fn zero(precision: u32) -> Self {
        // SAFETY: all bits zero is what `arb_init` writes.
        Self { raw: unsafe { std::mem::zeroed() }, precision }
    }

    /// FLINT needs at least two bits, and a default ball has no precision of its own.
    #[inline]
    fn bits(&self) -> flint::slong {
        self.precision.max(64).into()
    }

    #[inline]
    fn binary(&self, other: &Self, operation: Binary) -> Self {
        let mut result = Self::zero(self.precision.max(other.precision));
        // SAFETY: all three are initialised, and these operations accept any ball.
        unsafe { operation(&mut result.raw, &self.raw, &other.raw, result.bits()) };
        result
    }

    pub fn from_rational(value: &Rational, precision: u32) -> Self {
        let mut result = Self::zero(precision);
        // SAFETY: both are initialised.
        unsafe { flint::arb_set_fmpq(&mut result.raw, value.raw(), result.bits()) };
        result
    }

    /// Exactly the given interval, or slightly more.
    pub fn from_interval(value: Interval, precision: u32) -> Self {
        let mut result = Self::from_f64(value.mid, precision);
        let radius = if value.radius.is_nan() { f64::INFINITY } else { value.radius };
        // SAFETY: the radius is initialised; `mag_set_d` rounds up and accepts infinity.
        unsafe { flint::mag_set_d(&mut result.raw.rad, radius) };
        result
    }

    /// The same ball, working at another precision from now on.
    pub fn at_precision(mut self, precision: u32) -> Self {
        self.precision = precision;
        self
    }

    pub fn is_finite(&self) -> bool {
        // SAFETY: reads an initialised ball.
        unsafe { flint::arb_is_finite(&self.raw) != 0 }
    }

    /// The radius, as an exact ball.
    pub fn radius(&self) -> Self {
        let mut result = Self::zero(self.precision);
        // SAFETY: both are initialised.
        unsafe { flint::arb_get_rad_arb(&mut result.raw, &self.raw) };
        result
    }

    /// How many leading bits of the midpoint are right.
    pub fn accuracy(&self) -> i64 {
        // SAFETY: reads an initialised ball.
        unsafe { flint::arb_rel_accuracy_bits(&self.raw) }
    }

    /// The midpoint of a finite ball.
    pub fn centre(&self) -> Rational {
        assert!(self.is_finite(), "the centre of an infinite ball");
        let (mut mantissa, mut exponent) = (Integer::default(), Integer::default());
        // SAFETY: all are initialised, and the midpoint is finite.
        unsafe { flint::arf_get_fmpz_2exp(&mut mantissa.0, &mut exponent.0, &self.raw.mid) };
        Rational::dyadic(&mantissa, exponent.to_i64().unwrap_or_else(|| beyond_range()))
    }

    /// The two ends of a finite ball.
    pub fn ends(&self) -> (Rational, Rational) {
        let (centre, radius) = (self.centre(), self.radius().centre());
        (&centre - &radius, &centre + &radius)
    }

    /// The double nearest to the midpoint, or the largest one of the same sign.
    pub fn to_f64(&self) -> f64 {
        // SAFETY: reads an initialised ball.
        unsafe { flint::arf_get_d(&self.raw.mid, flint::arf_rnd_t_ARF_RND_NEAR) }.clamp(f64::MIN, f64::MAX)
    }

    /// An interval of doubles around the ball.
    pub fn rough(&self) -> Interval {
        if self.log_upper() > 1000 {
            return Interval::WHOLE;
        }
        // SAFETY: reads an initialised radius; `mag_get_d` gives an upper bound.
        Interval::rounded(self.to_f64(), unsafe { flint::mag_get_d(&self.raw.rad) })
    }

    /// The exponent of a bound that `get` writes into a `mag`, which lies in `[2^(e-1), 2^e)`.
    fn log_of(&self, get: unsafe extern "C" fn(*mut flint::mag_struct, *const Raw)) -> i64 {
        if !self.is_finite() {
            return HUGE_LOG;
        }
        let mut bound = Self::zero(0);
        // SAFETY: both are initialised.
        unsafe { get(&mut bound.raw.rad, &self.raw) };
        let flint::mag_struct { exp, man } = bound.raw.rad;
        // An exponent that does not fit in a word is stored as a pointer, which is larger still.
        if exp.abs() >= HUGE_LOG {
            beyond_range();
        }
        if man == 0 { -HUGE_LOG } else { exp }
    }
}

impl Default for Ball {
    fn default() -> Self {
        Self::zero(0)
    }
}

impl Clone for Ball {
    #[inline]
    fn clone(&self) -> Self {
        let mut result = Self::zero(self.precision);
        // SAFETY: both are initialised.
        unsafe { flint::arb_set(&mut result.raw, &self.raw) };
        result
    }
}

impl Drop for Ball {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the ball is owned, and is not used again.
        unsafe { flint::arb_clear(&mut self.raw) };
    }
}

impl Enclosure for Ball {
    fn from_f64(value: f64, precision: u32) -> Self {
        let mut result = Self::zero(precision);
        // SAFETY: `result` is initialised, and any double is accepted.
        unsafe { flint::arb_set_d(&mut result.raw, value) };
        result
    }

    fn from_integer(value: &Integer, _: Interval, precision: u32) -> Self {
        let mut result = Self::zero(precision);
        // SAFETY: both are initialised.
        unsafe { flint::arb_set_round_fmpz(&mut result.raw, &value.0, result.bits()) };
        result
    }

    fn precision(&self) -> u32 {
        self.precision
    }

    fn add(&self, other: &Self) -> Self {
        self.binary(other, flint::arb_add)
    }

    fn sub(&self, other: &Self) -> Self {
        self.binary(other, flint::arb_sub)
    }

    fn mul(&self, other: &Self) -> Self {
        self.binary(other, flint::arb_mul)
    }

    fn div(&self, other: &Self) -> Self {
        self.binary(other, flint::arb_div)
    }

    fn neg(&self) -> Self {
        let mut result = Self::zero(self.precision);
        // SAFETY: both are initialised.
        unsafe { flint::arb_neg(&mut result.raw, &self.raw) };
        result
    }

    fn sqrt(&self) -> Self {
        let mut result = Self::zero(self.precision);
        // SAFETY: both are initialised; a negative part gives NaN, not an abort.
        unsafe { flint::arb_sqrt(&mut result.raw, &self.raw, result.bits()) };
        result
    }

    fn scale(&self, factor: f64) -> Self {
        self.mul(&Self::from_f64(factor, 0))
    }

    #[inline]
    fn mul_add(&mut self, factor: &Self, addend: &Self) {
        self.precision = self.precision.max(factor.precision).max(addend.precision);
        let (bits, raw) = (self.bits(), &raw mut self.raw);
        // SAFETY: all are initialised, and FLINT lets an output be an input too.
        unsafe {
            flint::arb_mul(raw, raw, &factor.raw, bits);
            flint::arb_add(raw, raw, &addend.raw, bits);
        }
    }

    fn blend(&self, other: &Self, t: f64) -> Self {
        if t != 0.5 {
            return self.scale(1.0 - t).add(&other.scale(t));
        }
        let mut sum = self.add(other);
        let raw = &raw mut sum.raw;
        // SAFETY: `sum` is initialised, and may be both input and output.
        unsafe { flint::arb_mul_2exp_si(raw, raw, -1) };
        sum
    }

    fn power_of_two(exponent: i64, precision: u32) -> Self {
        let mut result = Self::from_f64(1.0, precision);
        let raw = &raw mut result.raw;
        // SAFETY: `result` is initialised; only its exponent changes.
        unsafe { flint::arb_mul_2exp_si(raw, raw, exponent) };
        result
    }

    fn sign(&self) -> Option<Sign> {
        // SAFETY: reads an initialised ball.
        Some(Sign::of(unsafe { flint::arb_sgn_nonzero(&self.raw) })).filter(|&s| s != Sign::Zero)
    }

    fn below(&self, other: &Self) -> bool {
        // SAFETY: reads two initialised balls.
        unsafe { flint::arb_lt(&self.raw, &other.raw) != 0 }
    }

    fn midpoint(&self) -> Self {
        if !self.is_finite() {
            return self.clone();
        }
        let mut result = Self::zero(self.precision);
        // SAFETY: both are initialised.
        unsafe { flint::arb_get_mid_arb(&mut result.raw, &self.raw) };
        result
    }

    fn widen(&self, size: &Self) -> Self {
        let mut result = self.clone();
        // SAFETY: both are initialised.
        unsafe { flint::arb_add_error(&mut result.raw, &size.raw) };
        result
    }

    fn log_upper(&self) -> i64 {
        self.log_of(flint::arb_get_mag)
    }

    fn log_lower(&self) -> i64 {
        if self.is_finite() { self.log_of(flint::arb_get_mag_lower) - 1 } else { -HUGE_LOG }
    }

    /// Newton's method, with a bisection whenever it leaves the bracket or slows down.
    fn guess_root(coefficients: &[Self], lower: &Self, upper: &Self, first: Sign) -> Self {
        let (mut lower, mut upper) = (lower.midpoint(), upper.midpoint());
        let mut x = lower.blend(&upper, 0.5).midpoint();
        let mut last = upper.sub(&lower).log_upper();
        let precision = i64::from(x.precision);
        for _ in 0..8 * precision {
            crate::runtime::budget::check();
            let (value, slope) = Self::horner_with_slope(coefficients, &x);
            let Some(sign) = value.sign() else { break };
            let step = value.midpoint().div(&slope.midpoint());
            let (size, newton) = (step.log_upper(), x.sub(&step).midpoint());
            if size < x.log_upper() - precision * 5 / 8 {
                return newton;
            }
            if sign == first {
                lower = x
            } else {
                upper = x
            }
            (x, last) = if lower.below(&newton) && newton.below(&upper) && size < last {
                (newton, size)
            } else {
                (lower.blend(&upper, 0.5).midpoint(), upper.sub(&lower).log_upper())
            };
        }
        x
    }
}
