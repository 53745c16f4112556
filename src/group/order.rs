//! The shortlex order, by which elements are sorted.

use std::cmp::Ordering;

use super::Element;

/// Shorter elements come first. Those of one length go by their first shortest words, in the dictionary order in which
/// x0 < x0⁻¹ < x1 < x1⁻¹. Multiplying does not keep this order.
impl Ord for Element {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_words = || self.shortest_word().letters().cmp(other.shortest_word().letters());
        self.length().cmp(&other.length()).then_with(by_words)
    }
}

impl PartialOrd for Element {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
