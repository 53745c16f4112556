//! Signs that long terms have passed through a spreadsheet or a float, and how far decimals can be relied on.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Pow, Zero};

use super::Sequence;

/// A spreadsheet keeps this many digits, and turns the others to zeros.
const SPREADSHEET_DIGITS: u32 = 15;
/// JavaScript prints up to this many digits of a float, and pads them with zeros.
const FLOAT_DIGITS: u32 = 17;
/// That is so much rarer that it takes this many such terms to suggest it.
const FEWEST_PADDED_FLOATS: usize = 3;
/// A float that is written out in full has this many bits, and then only zeros in binary.
const FLOAT_BITS: u64 = 53;
/// Rounded terms keep all the digits that they may, but for a chance zero or two. Powers of 10 keep far fewer.
const CHANCE_ZEROS: u32 = 2;
/// The same for bits.
const CHANCE_ZERO_BITS: u64 = 6;
/// A decimal with fewer digits than this says next to nothing about its ratio to the one before.
const FEWEST_CLEAR_DIGITS: u32 = 4;
const TERMS_COMPARED: usize = 3;

impl Sequence {
    /// The place of the first term that looks rounded, if all the long ones do.
    ///
    /// It can happen to a true series, such as the factorials up to 20!, so it is a doubt and no ground for refusal.
    pub fn first_rounded(&self) -> Option<usize> {
        // A common denominator pads numerators with zeros of its own.
        let terms = Some(self.terms()).filter(|_| self.denominator().is_one() && !self.is_rounded())?;
        let padded =
            rounded_to_digits(terms, FLOAT_DIGITS).filter(|&first| terms.len() - first >= FEWEST_PADDED_FLOATS);
        [rounded_to_digits(terms, SPREADSHEET_DIGITS), padded, rounded_to_a_float(terms)].into_iter().flatten().min()
    }

    /// How many terms come before those at the end that rounding has left with hardly any digits.
    pub(crate) fn count_before_faint_end(&self) -> usize {
        let least_clear = BigUint::from(10u8).pow(FEWEST_CLEAR_DIGITS - 1);
        let last_clear = self.terms().iter().rposition(|term| *term.magnitude() >= least_clear);
        last_clear.filter(|_| self.is_rounded()).map_or(self.terms().len(), |place| place + 1)
    }

    /// The share of itself by which rounding may have moved one of the last terms. It is 0 if they are exact.
    pub(crate) fn rounding_error(&self) -> f64 {
        let significant = |term: &BigInt| term.magnitude().to_string().trim_end_matches('0').len();
        // Some end in zeros by chance, which their neighbours show.
        let digits = self.terms().iter().rev().take(TERMS_COMPARED).map(significant).max();
        digits.filter(|_| self.is_rounded()).map_or(0.0, |digits| 10f64.powf(1.0 - digits as f64))
    }
}

fn rounded_to_digits(terms: &[BigInt], kept: u32) -> Option<usize> {
    let least_long = BigUint::from(10u8).pow(kept);
    let is_long = |term: &BigInt| *term.magnitude() >= least_long;
    let mut most_significant = 0;
    for term in terms.iter().filter(|term| is_long(term)) {
        // Writing a term out is slow, and most true series fail here at once.
        if !(term % 10u8).is_zero() {
            return None;
        }
        most_significant = most_significant.max(term.magnitude().to_string().trim_end_matches('0').len() as u32);
        if most_significant > kept {
            return None;
        }
    }
    terms.iter().position(is_long).filter(|_| most_significant + CHANCE_ZEROS >= kept)
}

fn rounded_to_a_float(terms: &[BigInt]) -> Option<usize> {
    let is_long = |term: &BigInt| term.bits() > FLOAT_BITS;
    let significant_bits = |term: &BigInt| term.bits() - term.trailing_zeros().unwrap_or(0);
    let most_significant = terms.iter().filter(|term| is_long(term)).map(significant_bits).max()?;
    // Half of all numbers are even, so one zero bit is no sign.
    let has_lost_many = terms.iter().any(|term| term.bits() > FLOAT_BITS + CHANCE_ZERO_BITS);
    let fills_a_float = (FLOAT_BITS - CHANCE_ZERO_BITS..=FLOAT_BITS).contains(&most_significant);
    terms.iter().position(is_long).filter(|_| has_lost_many && fills_a_float)
}
