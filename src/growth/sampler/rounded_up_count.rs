//! Upper bounds on huge counts that take four bytes each, so that the sampler's table fits in memory.

use num_bigint::BigUint;

/// A count rounded up to `BITS` significant bits, in four bytes. Only integer arithmetic touches it.
///
/// The low `BITS` bits are shifted left by the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct RoundedUpCount<const BITS: u32>(u32);

/// Kept below the greatest term's last bit while adding.
const GUARD_BITS: u32 = 32;

impl<const BITS: u32> RoundedUpCount<BITS> {
    pub const ONE: Self = Self(1);

    fn digits(self) -> u64 {
        u64::from(self.0 & ((1 << BITS) - 1))
    }

    fn shift(self) -> u32 {
        self.0 >> BITS
    }

    /// At least the sum, and more by at most about 2 to the power 1 − `BITS` of it.
    #[inline]
    pub fn sum(terms: &[Self]) -> Self {
        let top = terms.iter().map(|term| term.shift()).max().unwrap_or(0);
        let shifted_up = |value: u64, places: u32| (value + (1 << places) - 1) >> places;
        let aligned = |term: &Self| shifted_up(term.digits() << GUARD_BITS, (top - term.shift()).min(62));
        let total: u64 = terms.iter().map(aligned).sum();
        let mut dropped = (u64::BITS - total.leading_zeros()).saturating_sub(BITS).max(GUARD_BITS);
        dropped += (shifted_up(total, dropped) >> BITS) as u32;
        Self((top + dropped - GUARD_BITS) << BITS | shifted_up(total, dropped) as u32)
    }

    pub fn value(self) -> BigUint {
        BigUint::from(self.digits()) << self.shift()
    }
}
