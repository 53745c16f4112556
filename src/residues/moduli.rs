//! The moduli. Every series uses the same ones, in the same order.

use num_integer::Integer;

/// A 64-bit lane holds a recurrence's sums of such residues without overflow.
pub(crate) const MODULUS_BITS: u32 = 58;

/// Pairwise coprime numbers 2⁵⁸ − c, taking each odd c that fits in turn. They need not be prime.
///
/// Stored parts are named by their place in this sequence, so it must never change.
pub(super) fn moduli() -> impl Iterator<Item = u64> {
    let mut chosen: Vec<u64> = Vec::new();
    (1..).step_by(2).map(|c| (1 << MODULUS_BITS) - c).filter(move |&candidate| {
        // A common factor divides the difference, and that is small.
        let coprime =
            chosen.iter().all(|&earlier| (earlier - candidate).gcd(&(candidate % (earlier - candidate))) == 1);
        chosen.extend(coprime.then_some(candidate));
        coprime
    })
}
