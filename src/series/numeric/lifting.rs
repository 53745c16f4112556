//! From a dependence among columns modulo a prime p to one in the integers, by Dixon's p-adic lifting.
//!
//! If weights w make the columns sum to p·r, then weights w + p·w′ do so modulo p² when w′ makes them sum to −r modulo p.
//! That gives the weights' digits in base p one by one, and enough digits determine a fraction.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::modular::{self, Elimination, PRIME};
use crate::control::{Cancelled, Progress};

/// Enough for coefficients of 9,000 decimal digits. A power of 2.
const MAX_DIGITS: u32 = 1024;

/// Integer weights with no common factor, the last of them positive, that make the columns sum to exactly zero.
///
/// `first_digits` came from `elimination`, and `combine` gives the exact sum of the columns under any weights.
pub(crate) fn lifted_dependence(
    first_digits: &[u64],
    elimination: &Elimination,
    combine: impl Fn(&[BigInt]) -> Vec<BigInt>,
    progress: Progress,
) -> Result<Option<Vec<BigInt>>, Cancelled> {
    let mut digits = Vec::from_iter(first_digits.iter().copied().map(BigInt::from));
    let mut weights = vec![BigInt::ZERO; digits.len()];
    let mut modulus = BigInt::one();
    let mut remainders = Vec::new();
    for count in 1..=MAX_DIGITS {
        weights.iter_mut().zip(&digits).for_each(|(weight, digit)| *weight += digit * &modulus);
        modulus *= PRIME;
        // Trying costs more than a digit does.
        if count.is_power_of_two()
            && let Some(whole) = cleared_fractions(&weights, &modulus)
            && combine(&whole).iter().all(Zero::is_zero)
        {
            return Ok(Some(whole));
        }
        let sums = combine(&digits);
        remainders.resize(sums.len(), BigInt::ZERO);
        remainders.iter_mut().zip(sums).for_each(|(remainder, sum)| *remainder = (&*remainder + sum) / PRIME);
        // If the remainders cannot be cancelled, the dependence was an accident of this prime.
        let Some(next) = elimination.weights_cancelling(&Vec::from_iter(remainders.iter().map(modular::residue)))
        else {
            break;
        };
        digits = next.into_iter().map(BigInt::from).chain([BigInt::ZERO]).collect();
        progress(0)?;
    }
    Ok(None)
}

/// Reads each residue as a small fraction, and multiplies all by their least common denominator.
fn cleared_fractions(residues: &[BigInt], modulus: &BigInt) -> Option<Vec<BigInt>> {
    let bound = (modulus / 2u8).sqrt();
    let mut denominator = BigInt::one();
    for residue in residues {
        denominator *= small_denominator(&(residue * &denominator % modulus), modulus, &bound);
        if denominator > bound {
            return None;
        }
    }
    let nearest_to_zero = |value: BigInt| if &value * 2u8 > *modulus { value - modulus } else { value };
    Some(residues.iter().map(|residue| nearest_to_zero(residue * &denominator % modulus)).collect())
}

/// Euclid's algorithm, stopped when the numerator is within the bound.
fn small_denominator(residue: &BigInt, modulus: &BigInt, bound: &BigInt) -> BigInt {
    let mut earlier = (modulus.clone(), BigInt::ZERO);
    let mut later = (residue.clone(), BigInt::one());
    while later.0 > *bound {
        let (quotient, numerator) = earlier.0.div_rem(&later.0);
        let denominator = &earlier.1 - quotient * &later.1;
        earlier = std::mem::replace(&mut later, (numerator, denominator));
    }
    later.1.abs()
}
