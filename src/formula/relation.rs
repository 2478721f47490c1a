//! How a polynomial compares with zero.

use crate::arith::Sign;

/// How one value compares with another. The number is the set of signs that their difference may
/// have: 1 for negative, 2 for zero and 4 for positive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Relation {
    /// `<`
    Less = 1,
    /// `=`
    Equal = 2,
    /// `<=`
    LessEqual = 3,
    /// `>`
    Greater = 4,
    /// `<>`
    NotEqual = 5,
    /// `>=`
    GreaterEqual = 6,
}

impl Relation {
    pub(crate) const ALL: [Self; 6] =
        [Self::Less, Self::Equal, Self::LessEqual, Self::Greater, Self::NotEqual, Self::GreaterEqual];

    /// The relation that allows just this set of signs, unless the set is empty or full.
    pub(crate) fn from_signs(signs: u8) -> Option<Self> {
        Self::ALL.get(usize::from(signs).checked_sub(1)?).copied()
    }

    pub(crate) fn holds(self, sign: Sign) -> bool {
        self as u8 >> (sign as i32 + 1) & 1 == 1
    }

    pub(crate) fn negated(self) -> Self {
        Self::ALL[6 - self as usize]
    }

    /// The relation that holds of `-a` where this one holds of `a`.
    pub(crate) fn mirrored(self) -> Self {
        let signs = self as u8;
        Self::from_signs(signs >> 2 | signs & 2 | (signs & 1) << 2).expect("as many signs")
    }

    /// In Maple's syntax.
    pub(crate) fn symbol(self) -> &'static str {
        ["<", "=", "<=", ">", "<>", ">="][self as usize - 1]
    }
}
