//! An element as two trees that subdivide the unit interval: from a forest diagram to the pair, and from the pair to a word.

use std::{fmt, iter};

use super::{Element, Tree, Word, flat_forest::FlatForest, label::Place};

/// Two binary trees with equally many leaves, which subdivide [0, 1] as an element's domain and range.
///
/// It prints as `domain -> range`, each tree in preorder with 1 for a caret and 0 for a leaf.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreePair {
    domain: Tree,
    range: Tree,
}

/// Why two strings are not a tree pair.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TreePairError {
    /// The domain's string is not one tree in preorder.
    #[error("the first string is not a tree")]
    Domain,
    /// The range's string is not one tree in preorder.
    #[error("the second string is not a tree")]
    Range,
    /// The trees have these numbers of leaves.
    #[error("the trees have {0} and {1} leaves")]
    LeafCounts(usize, usize),
}

impl TreePair {
    /// Reads two trees in preorder. The pair need not be reduced.
    pub fn from_preorder(domain: &str, range: &str) -> Result<Self, TreePairError> {
        let domain = Tree::from_preorder(domain).ok_or(TreePairError::Domain)?;
        let range = Tree::from_preorder(range).ok_or(TreePairError::Range)?;
        Self::new(domain, range)
    }

    /// The pair of two trees with equally many leaves. It need not be reduced.
    pub fn new(domain: Tree, range: Tree) -> Result<Self, TreePairError> {
        if domain.leaf_count() != range.leaf_count() {
            return Err(TreePairError::LeafCounts(domain.leaf_count(), range.leaf_count()));
        }
        Ok(Self { domain, range })
    }

    /// The tree that subdivides the domain.
    pub fn domain(&self) -> &Tree {
        &self.domain
    }

    /// The tree that subdivides the range.
    pub fn range(&self) -> &Tree {
        &self.range
    }

    /// The number of carets in each of the two trees.
    pub fn caret_count(&self) -> usize {
        self.domain.caret_count()
    }

    /// A word for the element, from the lengths of the left edges that rise from each leaf.
    /// It is the normal form if the pair is reduced.
    pub fn word(&self) -> Word {
        fn exponents(tree: &FlatForest) -> impl Iterator<Item = u32> + '_ {
            // A caret on the tree's right edge does not count.
            tree.levels().zip(&tree.opens).map(|(level, &opens)| opens.saturating_sub((level <= 1).into()))
        }
        Word::from_exponents(exponents(&self.range.0), exponents(&self.domain.0))
    }
}

impl Element {
    /// The reduced tree pair. Its leaf i + 1 is leaf i of the forest diagram, as far as both go.
    pub fn tree_pair(&self) -> TreePair {
        let (mut domain, mut range) = (hang_from_spines(&self.bottom), hang_from_spines(&self.top));
        // The diagram is reduced, so the trees can share a caret only at the end of the right spine.
        while let ([.., last_in_domain @ (1..), 0], [.., last_in_range @ (1..), 0]) = (&mut domain[..], &mut range[..])
        {
            *last_in_domain -= 1;
            *last_in_range -= 1;
            domain.pop();
            range.pop();
        }
        TreePair { domain: Tree::from_opens(domain), range: Tree::from_opens(range) }
    }
}

/// One tree, with the trees left of the pointer on its left spine, the others on its right, and a leaf at each end.
fn hang_from_spines(forest: &FlatForest) -> Vec<u32> {
    let on_right_spine = |leaf, place| place != Place::Interior && leaf >= forest.pointer;
    let leaves = forest.places().zip(&forest.opens).enumerate();
    let inner = leaves.map(|(leaf, (place, &opens))| opens + u32::from(on_right_spine(leaf, place)));
    iter::once(1 + forest.trees_left_of_pointer() as u32).chain(inner).chain([0]).collect()
}

impl fmt::Display for TreePair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} -> {}", self.domain, self.range)
    }
}
