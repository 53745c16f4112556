//! How wide keys and weights must be. Both widths are proved for the length that is asked.

use super::table::KeyBits;
use crate::cogrowth::counts::most_closed;

/// Three masks of this width and a marking bit fill the first limb.
const LEAST_FIELD: usize = 21;

#[derive(Clone, Copy)]
pub(super) struct Widths {
    /// N, which is half the greatest length.
    pub half: usize,
    /// The bits of each mask in a key.
    pub field: u32,
    pub key: KeyBits,
}

impl Widths {
    /// A stored word of degree 1 or more has val at most N − 1, and a v, whose val is 2. So it has at most N − 3 letters
    /// besides that v. One of degree 0 has at most N/2 letters.
    pub fn new(half: usize) -> Self {
        let field = half.saturating_sub(3).max(LEAST_FIELD) as u32;
        Self { half, field, key: KeyBits(3 * field + 1) }
    }

    /// The 64-bit limbs of an entry. Weights may wrap on the way, since only the final sums need to fit.
    pub fn limbs(self) -> usize {
        (u64::from(self.key.0) + most_closed(self.half).bits()).div_ceil(64).max(3) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cogrowth::MAX_LAST;

    /// Weights need 104 bits at length 62, 135 at length 82, and 151 at length 90.
    #[test]
    fn the_limbs_hold_every_length_that_is_allowed() {
        assert_eq!([0, 31, 32, 41, 42, MAX_LAST / 2].map(|half| Widths::new(half).limbs()), [3, 3, 4, 4, 5, 5]);
        assert!(Widths::new(MAX_LAST / 2).key.0 < 128 && Widths::new(MAX_LAST / 2 + 1).key.0 > 128);
    }
}
