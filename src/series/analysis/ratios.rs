//! The two plain estimators of any sequence's growth: each term's ratio to the one before, and its nth root.

use std::fmt;

use num_traits::{Signed, Zero};

use crate::series::{Decimal, Scientific, Sequence, numeric::decimal::log2};

/// The estimators at one index.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimators {
    /// The index.
    pub n: i64,
    /// a(n)/a(n − step). There is none for the first term, or after a zero.
    pub ratio: Option<SignedDecimal>,
    /// |a(n)|^(1/n). There is none unless n is positive.
    pub root: Option<Scientific>,
}

/// A number to 12 places, with its sign.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SignedDecimal {
    /// Whether it is below zero.
    pub is_negative: bool,
    /// Its absolute value.
    pub size: Decimal,
}

impl fmt::Display for SignedDecimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.is_negative { "-" } else { "" }, self.size)
    }
}

impl Sequence {
    /// The ratio and the root at each index that can have either.
    pub fn estimators(&self) -> impl Iterator<Item = Estimators> + '_ {
        let at = |place: usize| {
            let (n, term) = (self.index(place), &self.terms()[place]);
            let previous =
                place.checked_sub(1).map(|before| &self.terms()[before]).filter(|previous| !previous.is_zero());
            let ratio = previous.map(|previous| SignedDecimal {
                is_negative: !term.is_zero() && term.is_negative() != previous.is_negative(),
                size: Decimal::quotient(term.magnitude(), previous.magnitude()),
            });
            let size = log2(term.magnitude()) - log2(self.denominator());
            Estimators { n, ratio, root: (n > 0).then(|| Scientific::from_log2(size / n as f64)) }
        };
        (0..self.terms().len()).filter(|&place| place > 0 || self.first_index() > 0).map(at)
    }
}
