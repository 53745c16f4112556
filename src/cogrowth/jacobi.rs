//! The tridiagonal matrices that a sequence of moments defines, and their greatest eigenvalues, in integers.
//!
//! Take the measure whose even moments are t(0), t(2), … and whose odd ones are 0. Its orthogonal polynomials satisfy
//! pₖ₊₁ = x·pₖ − αₖ²·pₖ₋₁, and pₙ₊₁ is the characteristic polynomial of the matrix with α₁, …, αₙ beside a zero diagonal.
//! With Δₖ for the Hankel determinant of order k, αₖ² = Δₖ₊₁Δₖ₋₁/Δₖ², and Δₖ·pₖ has integer coefficients.

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

/// Δ₀, Δ₁, …. They are positive, since a group with no torsion gives a measure with infinite support.
pub(super) struct Hankel(Vec<BigInt>);

/// The recurrence for Δₖ₊₁·pₖ₊₁, given what stands for x·Δₖ·pₖ and for Δₖ₋₁·pₖ₋₁. The division is exact.
fn next(determinant: &BigInt, following: &BigInt, raised: BigInt, before: BigInt) -> BigInt {
    following * (determinant * raised - following * before) / (determinant * determinant)
}

impl Hankel {
    /// From t(0), …, t(2n), as far as Δₙ₊₁. This is Chebyshev's algorithm.
    pub fn new(counts: &[BigUint]) -> Self {
        // The integrals of xˡ·Δₖ·pₖ, by l, for the last two k.
        let moment =
            |(power, count): (usize, &BigUint)| if power % 2 == 0 { count.clone().into() } else { BigInt::ZERO };
        let mut integrals = Vec::from_iter(counts.iter().enumerate().map(moment));
        let mut before = vec![BigInt::ZERO; counts.len()];
        let mut determinants = vec![BigInt::from(1)];
        for k in 0..counts.len().div_ceil(2) {
            determinants.push(integrals[k].clone());
            let step = |(raised, before): (&BigInt, BigInt)| {
                next(&determinants[k], &determinants[k + 1], raised.clone(), before)
            };
            let following = integrals[1..].iter().zip(before).map(step).collect();
            before = std::mem::replace(&mut integrals, following);
        }
        Self(determinants)
    }

    /// Whether the matrix with α₁, …, αₙ has an eigenvalue of at least above/below, which is so just when some pivot
    /// pₖ₊₁/pₖ is not positive there.
    pub fn reaches(&self, n: usize, above: &BigInt, below: &BigInt) -> bool {
        // Each value is multiplied by belowᵏ as well.
        let square = below * below;
        let mut before = BigInt::ZERO;
        let mut value = BigInt::from(1);
        self.0.windows(2).take(n + 1).any(|pair| {
            let following = next(&pair[0], &pair[1], above * &value, &square * &before);
            before = std::mem::replace(&mut value, following);
            !value.is_positive()
        })
    }
}
