//! The paper's code for binary trees (section 3.1, after Felsner, Fusy, Noy and Orden).
//!
//! From left to right, carets and leaves alternate. A caret is `n` if it is a left child or the root, and `i` if it is
//! a right child; a leaf is `N` or `I` likewise. The first leaf is not written.

use crate::group::flat_forest::{FlatForest, Node};

/// A caret and the leaf after it: one column of a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pair {
    pub caret_is_left: bool,
    pub leaf_is_left: bool,
}

impl Pair {
    /// `nN` raises the excess, and `iI` lowers it.
    pub fn excess_after(self, before: u32) -> u32 {
        before + u32::from(self.caret_is_left) + u32::from(self.leaf_is_left) - 1
    }
}

/// The pair at each gap that is inside a tree.
pub(crate) fn encode(forest: &FlatForest) -> Vec<Option<Pair>> {
    let carets = forest.trees().carets;
    let pair = |gap: usize| Pair { caret_is_left: true, leaf_is_left: forest.opens[gap + 1] > 0 };
    let mut pairs = Vec::from_iter(carets.iter().enumerate().map(|(gap, caret)| caret.map(|_| pair(gap))));
    for caret in carets.iter().flatten() {
        if let Node::Caret(child) = caret.right {
            pairs[child] = Some(Pair { caret_is_left: false, ..pair(child) });
        }
    }
    pairs
}

/// The inverse of [`encode`]: each leaf's entry in [`FlatForest::opens`].
pub(crate) fn decode(pairs: impl IntoIterator<Item = Option<Pair>>) -> Vec<u32> {
    // The subtree just finished starts at `first_leaf`. The carets in `unfinished` still lack a right subtree.
    let (mut opens, mut first_leaf, mut unfinished) = (vec![0], 0, Vec::new());
    for pair in pairs {
        if let Some(pair) = pair {
            opens[first_leaf] += 1;
            unfinished.push((first_leaf, pair.caret_is_left));
        }
        first_leaf = opens.len();
        opens.push(0);
        let mut is_left = pair.is_none_or(|pair| pair.leaf_is_left);
        while !is_left && let Some(parent) = unfinished.pop() {
            (first_leaf, is_left) = parent;
        }
    }
    opens
}
