//! The sign of a real number.

use std::ops::{Mul, Neg};

/// The sign of a real number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// Less than zero.
    Negative = -1,
    /// Zero.
    Zero = 0,
    /// Greater than zero.
    Positive = 1,
}

impl Sign {
    pub(crate) fn of(value: i32) -> Self {
        match value {
            ..0 => Self::Negative,
            0 => Self::Zero,
            1.. => Self::Positive,
        }
    }

    pub(crate) fn pow(self, exponent: u32) -> Self {
        match exponent {
            0 => Self::Positive,
            _ if exponent % 2 == 1 => self,
            _ => self * self,
        }
    }
}

impl Mul for Sign {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::of(self as i32 * other as i32)
    }
}

impl Neg for Sign {
    type Output = Self;
    fn neg(self) -> Self {
        Self::of(-(self as i32))
    }
}
