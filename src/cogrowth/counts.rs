//! The trivial words and the reduced trivial words, and how both follow from what the rewriting finds.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{Pow, Zero};

use super::error::CogrowthError;
use crate::series::Series;

/// Exact counts for each length from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cogrowth {
    /// The words that equal the identity.
    pub trivial_words: Series,
    /// Those of them in which no letter stands next to its own inverse.
    pub reduced_trivial_words: Series,
    /// The generators and their inverses.
    pub(crate) letters: usize,
}

/// The factor that makes every weight whole, for words of up to twice this length.
pub(super) fn scale(half: usize) -> u64 {
    (1..=half as u64 / 4).fold(1, |scale, m| scale.lcm(&m))
}

/// There are 3²ⁿ + 3 cyclically reduced words of length 2n, so `closed[n]` is proved to be at most this.
pub(super) fn most_closed(half: usize) -> BigUint {
    (BigUint::from(9u8).pow(half) + 3u8) * scale(half) / (2 * half.max(1))
}

/// C(n), the cyclically reduced trivial words of length 2n, from `closed[n]` = scale · C(n)/(2n).
///
/// F has no torsion, so those that are not proper powers fall into classes of 4n under rotation and inversion.
fn cyclically_reduced(closed: &[BigUint]) -> Result<Vec<BigUint>, CogrowthError> {
    let scale = BigUint::from(scale(closed.len() - 1));
    let mut counts = vec![BigUint::ZERO];
    let mut primitive = vec![BigUint::ZERO];
    for (n, closed) in closed.iter().enumerate().skip(1) {
        let (count, remainder) = (closed * (2 * n)).div_rem(&scale);
        let powers: BigUint = (1..n).filter(|divisor| n % divisor == 0).map(|divisor| &primitive[divisor]).sum();
        if !remainder.is_zero() || count < powers || !((&count - &powers) % (4 * n)).is_zero() {
            return Err(CogrowthError::FailedCheck(2 * n));
        }
        primitive.push(&count - powers);
        counts.push(count);
    }
    Ok(counts)
}

impl Cogrowth {
    /// For x0 and x1, up to the length `last`, from `closed[0..=last / 2]`.
    pub(super) fn from_closed(closed: &[BigUint], last: usize) -> Result<Self, CogrowthError> {
        let cyclic = cyclically_reduced(closed)?;
        // A reduced word is u·w·u⁻¹ for one cyclically reduced w. There are 2·3^(k − 1) such u of length k ≥ 1.
        let conjugates =
            |n: usize| (1..n).map(|j| &cyclic[j] * BigUint::from(3u8).pow(n - 1 - j) * 2u8).sum::<BigUint>();
        let reduced = Vec::from_iter((0..=last).map(|length| match length {
            0 => 1u8.into(),
            _ if length % 2 == 1 => BigUint::ZERO,
            _ => &cyclic[length / 2] + conjugates(length / 2),
        }));

        // The words of the present length that reduce freely to one given word, by the length of that word.
        let mut reducing = vec![BigUint::ZERO; last + 2];
        reducing[0] = 1u8.into();
        let mut trivial: Vec<BigUint> = Vec::new();
        for _ in 0..=last {
            trivial.push(reduced.iter().zip(&reducing).map(|(words, ways)| words * ways).sum());
            let longer = |d: usize| if d == 0 { &reducing[1] * 4u8 } else { &reducing[d - 1] + &reducing[d + 1] * 3u8 };
            reducing = (0..=last).map(longer).chain([BigUint::ZERO]).collect();
        }
        Ok(Self {
            trivial_words: Series::from_iter(trivial),
            reduced_trivial_words: Series::from_iter(reduced),
            letters: 4,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The two relators of length 10 give C(5) = 20, and the scale is 1.
    #[test]
    fn a_count_that_cannot_be_whole_classes_fails_the_check() {
        let closed = |last: u8| [0, 0, 0, 0, 0, last].map(BigUint::from);
        assert_eq!(cyclically_reduced(&closed(2)).unwrap()[5], 20u8.into());
        assert_eq!(cyclically_reduced(&closed(3)), Err(CogrowthError::FailedCheck(10)));
    }
}
