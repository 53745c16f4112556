//! The bounds that the trivial words give on the norm of the random walk.

use num_bigint::{BigInt, BigUint};
use num_traits::Pow;

use super::{counts::Cogrowth, jacobi::Hankel};
use crate::series::Decimal;

/// The norm is at most 1.
const PAST_ANY_NORM: u64 = 2;

/// Past this length the exact eigenvalue would take longer than the count. Only a slowly growing subgroup gets so far.
const LAST_FOR_EIGENVALUE: usize = 100;

/// Three proved lower bounds on the norm of the simple random walk, from the trivial words up to one even length.
///
/// Write t(n) for their number and d for the number of letters. The bounds rise to the norm. They are rounded down.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NormBounds {
    /// The length.
    pub n: usize,
    /// t(n)^(1/n) / d.
    pub from_root: Decimal,
    /// √(t(n)/t(n − 2)) / d, which is never less.
    pub from_ratio: Decimal,
    /// The greatest eigenvalue of the tridiagonal matrix that t(0), t(2), …, t(n) define, over d. It is never less again,
    /// and is given up to length 100.
    pub from_eigenvalue: Option<Decimal>,
}

impl Cogrowth {
    /// The bounds for each even length from 2. The norm is 1 just when the group generated is amenable (Kesten), and no
    /// finite count can tell whether it is.
    pub fn norm_bounds(&self) -> Vec<NormBounds> {
        let (terms, one) = (self.trivial_words.terms(), BigUint::from(1u8));
        let hankel = Hankel::new(&terms[..terms.len().min(LAST_FOR_EIGENVALUE + 1)]);
        let eigenvalue = |n: usize| {
            Decimal::greatest_below(PAST_ANY_NORM, |numerator, denominator| {
                hankel.reaches(n / 2, &(BigInt::from(numerator) * self.letters), &denominator.into())
            })
        };
        let bounds = |n: usize| NormBounds {
            n,
            from_root: self.root_over_letters(&terms[n], &one, n),
            from_ratio: self.root_over_letters(&terms[n], &terms[n - 2], 2),
            from_eigenvalue: (n <= LAST_FOR_EIGENVALUE).then(|| eigenvalue(n)),
        };
        (2..terms.len()).step_by(2).map(bounds).collect()
    }

    /// The norm for a free group on as many generators, 2√(d − 1)/d, rounded down. No group has less (Kesten).
    pub fn free_norm(&self) -> Decimal {
        self.root_over_letters(&BigUint::from(4 * (self.letters - 1)), &BigUint::from(1u8), 2)
    }

    /// (above/below)^(1/power) / d, rounded down.
    fn root_over_letters(&self, above: &BigUint, below: &BigUint, power: usize) -> Decimal {
        Decimal::greatest_below(PAST_ANY_NORM, |numerator, denominator| {
            (BigUint::from(numerator) * self.letters).pow(power) * below
                <= BigUint::from(denominator).pow(power) * above
        })
    }
}
