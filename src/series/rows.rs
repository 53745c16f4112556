//! Each term's running total, nth root and ratio, and the bound on the growth rate that the roots give.

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Decimal, Series};

/// One term, and what follows from it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The index.
    pub n: usize,
    /// a(n).
    pub value: BigUint,
    /// a(0) + … + a(n). For f that is the size of the ball.
    pub total: BigUint,
    /// a(n)^(1/n), rounded up. There is none for n = 0.
    pub nth_root: Option<Decimal>,
    /// a(n)/a(n − 1), rounded to the nearest. There is none for n = 0, or after a zero.
    pub ratio: Option<Decimal>,
}

/// The least a(n)^(1/n) of a series, rounded up.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UpperBound {
    /// Where it is reached.
    pub n: usize,
    /// The bound.
    pub value: Decimal,
}

impl Series {
    /// A row for each term.
    pub fn rows(&self) -> impl Iterator<Item = Row> + '_ {
        self.rows_from(0)
    }

    pub(crate) fn rows_from(&self, first: usize) -> impl Iterator<Item = Row> + '_ {
        let earlier: BigUint = self.terms.iter().take(first).sum();
        self.terms.iter().enumerate().skip(first).scan(earlier, |total, (n, value)| {
            *total += value;
            let previous = n.checked_sub(1).map(|before| &self.terms[before]);
            Some(Row {
                n,
                value: value.clone(),
                total: total.clone(),
                nth_root: previous.map(|_| Decimal::root_rounded_up(value, n)),
                ratio: previous.filter(|term| !term.is_zero()).map(|term| Decimal::quotient(value, term)),
            })
        })
    }

    /// A true upper bound on the growth rate, provided that a(m + n) ≤ a(m)·a(n), as for elements and for geodesics.
    /// By Fekete's lemma the rate is then the infimum of a(n)^(1/n). It needs a term past a(0).
    pub fn upper_bound(&self) -> Option<UpperBound> {
        let roots = self.terms.iter().enumerate().skip(1);
        let bounds = roots.map(|(n, term)| UpperBound { n, value: Decimal::root_rounded_up(term, n) });
        bounds.min_by(|one, other| one.value.cmp(&other.value))
    }
}
