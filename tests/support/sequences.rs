//! Sequences from their definitions, and from files.

use num_bigint::BigInt;
use thompson_f::series::{ReadOptions, Sequence};

pub fn factorial(n: u32) -> BigInt {
    (1..=n).map(BigInt::from).product()
}

pub fn binomial(n: u32, k: u32) -> BigInt {
    (0..k).fold(BigInt::from(1), |product, i| product * (n - i) / (i + 1))
}

/// OEIS A000108.
pub fn catalan(count: u32) -> Vec<BigInt> {
    (0..count).map(|n| binomial(2 * n, n) / (n + 1)).collect()
}

/// OEIS A000041.
pub fn partitions(count: u32) -> Vec<BigInt> {
    let mut ways = vec![BigInt::ZERO; count as usize];
    ways[0] = 1.into();
    for part in 1..ways.len() {
        (part..ways.len()).for_each(|n| ways[n] = &ways[n] + &ways[n - part]);
    }
    ways
}

/// The closed walks of length 2n in the tree whose vertices all have this degree.
pub fn free_cogrowth(degree: u32, count: u32) -> Vec<BigInt> {
    let mut by_distance = vec![BigInt::from(1)];
    let mut closed = Vec::new();
    for length in 0..2 * count {
        if length % 2 == 0 {
            closed.push(by_distance[0].clone());
        }
        let mut next = vec![BigInt::ZERO; by_distance.len() + 1];
        next[1] = &by_distance[0] * degree;
        for (distance, walks) in by_distance.iter().enumerate().skip(1) {
            next[distance - 1] += walks;
            next[distance + 1] += walks * (degree - 1);
        }
        by_distance = next;
    }
    closed
}

/// The terms of one polynomial over another, whose constant term is 1.
pub fn quotient(numerator: &[i64], denominator: &[i64], count: u32) -> Vec<BigInt> {
    let mut terms: Vec<BigInt> = Vec::new();
    for n in 0..count as usize {
        let earlier: BigInt = terms.iter().rev().zip(&denominator[1..]).map(|(term, weight)| term * weight).sum();
        terms.push(numerator.get(n).unwrap_or(&0) - earlier);
    }
    terms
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
