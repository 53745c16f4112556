//! Sequences from their definitions, and from files.

use num_bigint::BigInt;
use thompson_f::series::{ReadOptions, Sequence};

pub fn factorial(n: u32) -> BigInt {
    (1..=n).map(BigInt::from).product()
}

pub fn binomial(n: u32, k: u32) -> BigInt {
    factorial(n) / factorial(k) / factorial(n - k)
}

/// OEIS A000108.
pub fn catalan(count: u32) -> Vec<BigInt> {
    (0..count).map(|n| binomial(2 * n, n) / (n + 1)).collect()
}

/// Each term times (−1)ⁿ.
pub fn alternating(terms: &[BigInt]) -> Vec<BigInt> {
    terms.iter().zip([1, -1].iter().cycle()).map(|(term, sign)| term * sign).collect()
}

/// A file of `tests/data/series`.
pub fn in_file(name: &str) -> Sequence {
    let text = std::fs::read_to_string(format!("tests/data/series/{name}")).unwrap();
    Sequence::read(&text, &ReadOptions::default()).unwrap().sequence
}
