//! Counts an element's shortest words by following every path back to the identity.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::One;

use crate::group::{Element, Side, Walker};

/// A budget for [`Element::count_shortest_words`] that allows under a second's work.
pub const DEFAULT_COUNT_BUDGET: u64 = 5_000_000;
/// What handling one more element costs in a budget, besides its leaves.
const COST_OF_AN_ELEMENT: u64 = 10;

impl Element {
    /// The exact number of shortest words by search, or `None` if finding it would pass the budget. It is an
    /// independent check on [`shortest_word_count`](Self::shortest_word_count), which needs no budget.
    ///
    /// It counts paths to the identity one length at a time, and merges paths that reach the same element. Each
    /// element so reached costs its number of leaves plus 10, except along a stretch where all paths coincide.
    pub fn count_shortest_words(&self, budget: u64) -> Option<BigUint> {
        let mut remaining = budget;
        let mut paths = HashMap::from([(self.clone(), BigUint::one())]);
        loop {
            let is_bottleneck = paths.len() == 1;
            let mut shorter: HashMap<Element, BigUint> = HashMap::new();
            for (element, count) in paths {
                let mut walker = Walker::from(&element);
                if is_bottleneck {
                    take_forced_steps(&mut walker);
                }
                if walker.length() == 0 {
                    return Some(count);
                }
                for letter in walker.shortening(Side::Right).collect::<Vec<_>>() {
                    remaining = remaining.checked_sub(element.leaf_count() as u64 + COST_OF_AN_ELEMENT)?;
                    walker.multiply(Side::Right, letter);
                    *shorter.entry(walker.element()).or_default() += &count;
                    walker.multiply(Side::Right, letter.inverse());
                }
            }
            paths = shorter;
        }
    }
}

fn take_forced_steps(walker: &mut Walker) {
    let only_choice = |walker: &Walker| {
        let mut choices = walker.shortening(Side::Right);
        choices.next().filter(|_| choices.next().is_none())
    };
    while let Some(letter) = only_choice(walker) {
        walker.multiply(Side::Right, letter);
    }
}
