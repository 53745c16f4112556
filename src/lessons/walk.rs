//! Algorithm A's walk, one geodesic at a time, with the running sum of the weights.

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::Zero;
use serde::Serialize;

use crate::geodesics::{Geodesic, Geodesics, Group, GroupName, with_group};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct WalkStep {
    pub letters: Vec<String>,
    pub shortening_counts: Vec<usize>,
    pub weight: String,
    /// Of the weights so far, as in `17 + 1/2`.
    pub sum: String,
}

/// Every geodesic of this length, as Algorithm A meets them.
pub fn walk_steps(name: GroupName, length: usize) -> Vec<WalkStep> {
    with_group!(name, group => steps_in(group, length))
}

fn steps_in(group: &impl Group, length: usize) -> Vec<WalkStep> {
    let mut sum = Ratio::<BigUint>::zero();
    let step = |word: Geodesic| {
        let weight = Ratio::from(word.weight_denominator()).recip();
        sum += &weight;
        WalkStep {
            letters: word.letters.iter().map(|&letter| group.generators()[letter].to_owned()).collect(),
            shortening_counts: word.shortening_counts,
            weight: weight.to_string(),
            sum: if sum.is_integer() { sum.to_string() } else { format!("{} + {}", sum.trunc(), sum.fract()) },
        }
    };
    Geodesics::new(group, length).filter(|word| word.letters.len() == length).map(step).collect()
}
