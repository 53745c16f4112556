//! A proved lower bound on the geodesic growth rate, from the bridges.
//!
//! A bridge is an element whose top pointer is on its last tree, and whose bottom pointer is on its first leaf, which is
//! bare in both forests. Bridges can be set end to end, and their numbers of geodesics then multiply. So if b(n) counts
//! the geodesics of bridges, Σ b(n)tⁿ = 1/(1 − E(t)), where E counts those that cannot be cut and has no negative term.
//! If the known terms of E(1/λ) already add up to 1, then Σ b(n)λ⁻ⁿ diverges, and the rate is at least λ.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::series::{Decimal, Series};

/// A number that the geodesic growth rate is proved to reach.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LowerBound {
    /// The length of the longest bridges that it uses.
    pub n: usize,
    /// The bound, rounded down.
    pub value: Decimal,
}

/// No word can go on in more than 3 ways, so the rate is below this.
const PAST_ANY_RATE: u64 = 4;

impl LowerBound {
    /// From b(0), …, b(n). There is none for n = 0.
    pub fn from_bridges(bridges: &Series) -> Option<Self> {
        let n = bridges.terms().len().checked_sub(1).filter(|&n| n > 0)?;
        let uncut = uncut_bridges(bridges.terms());
        let value = Decimal::greatest_below(PAST_ANY_RATE, |numerator, denominator| {
            // E(1/λ) ≥ 1, with both sides times numeratorⁿ.
            let mut sum = BigUint::zero();
            let mut denominator_power = BigUint::from(1u8);
            for term in &uncut[1..] {
                denominator_power *= denominator;
                sum = sum * numerator + term * &denominator_power;
            }
            sum >= BigUint::from(numerator).pow(n as u32)
        });
        Some(Self { n, value })
    }
}

/// The terms of E. A bridge is its first piece and then any bridge, so b(n) = Σ E(m)·b(n − m) over 1 ≤ m ≤ n.
fn uncut_bridges(bridges: &[BigUint]) -> Vec<BigUint> {
    let mut uncut = vec![BigUint::zero()];
    for n in 1..bridges.len() {
        let with_a_cut: BigUint = (1..n).map(|m| &uncut[m] * &bridges[n - m]).sum();
        uncut.push(&bridges[n] - with_a_cut);
    }
    uncut
}
