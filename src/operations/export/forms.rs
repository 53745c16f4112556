//! An element in the other forms that people hold it in. Each reads back as the same element.

use serde::Serialize;

use crate::group::{Action, PairNotation, TreePair};

/// The binary digits that the addresses of a pair's leaves may have in all, to be listed.
const ADDRESS_DIGITS: usize = 1_000_000;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Forms {
    /// Missing if they are too long to list.
    pub leaf_addresses: Option<String>,
    pub bracketed_trees: String,
}

impl Forms {
    pub fn new(pair: &TreePair) -> Self {
        Self {
            leaf_addresses: listed(pair, PairNotation::Addresses),
            bracketed_trees: pair.display(PairNotation::Brackets).to_string(),
        }
    }
}

/// The pair in a notation made of addresses, or `None` if they are too long to list.
pub fn listed(pair: &TreePair, notation: PairNotation) -> Option<String> {
    let mut depths = pair.domain().leaf_depths().chain(pair.range().leaf_depths());
    depths.try_fold(ADDRESS_DIGITS, usize::checked_sub).map(|_| pair.display(notation).to_string())
}

/// What follows the rules of an `.aut` file, so that it reads back as the same element.
pub fn aut_ending(action: Action) -> &'static str {
    if action == Action::Right { "Maps act on the right.\n" } else { "" }
}
