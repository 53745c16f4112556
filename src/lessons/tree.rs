//! A binary tree beside its code word, for editing either.

use serde::Serialize;

use super::code_word;
use crate::{
    group::flat_forest::{Caret, FlatForest, Node},
    growth::automaton::path,
};

/// A larger tree would not fit on a screen.
const MAX_CARETS: usize = 40;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum CodeReading {
    /// From left to right, so that node k has the word's kth letter.
    Tree(Vec<TreeNode>),
    Fault {
        /// Which of the paper's five conditions fails, if it is one of those.
        condition: Option<u8>,
        cause: String,
    },
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct TreeNode {
    pub letter: Option<char>,
    /// At a leaf, that of the word so far.
    pub excess: Option<u32>,
    /// 0 for a leaf.
    pub height: usize,
    pub parent: Option<usize>,
    /// The code word once this leaf has grown a caret, or this caret has been pruned to a leaf.
    pub edited: Option<String>,
}

impl CodeReading {
    pub fn new(code: &str) -> Self {
        match code_word::read(code) {
            Err(fault) => Self::Fault { condition: fault.condition(), cause: fault.to_string() },
            Ok(tree) if tree.caret_count() > MAX_CARETS => {
                Self::Fault { condition: None, cause: format!("the tree is past the limit of {MAX_CARETS} carets") }
            }
            Ok(tree) => Self::Tree(nodes(&tree)),
        }
    }
}

fn nodes(tree: &FlatForest) -> Vec<TreeNode> {
    let carets = Vec::from_iter(tree.trees().carets.into_iter().flatten());
    let letters = Vec::from_iter(code_word::write(tree).chars());
    let excesses = Vec::from_iter(path::halves_of(tree).map(|half| half.excess));
    let node = |place: usize| {
        let (index, is_leaf) = (place / 2, place.is_multiple_of(2));
        let own = if is_leaf { Node::Leaf(index) } else { Node::Caret(index) };
        let edited = if is_leaf { grown(tree, index) } else { pruned(tree, &carets, carets[index]) };
        TreeNode {
            letter: place.checked_sub(1).map(|before| letters[before]),
            excess: (is_leaf && place > 0).then(|| excesses[index - 1]),
            height: if is_leaf { 0 } else { carets[index].height },
            parent: carets.iter().position(|caret| [caret.left, caret.right].contains(&own)).map(|gap| 2 * gap + 1),
            edited: (1..=MAX_CARETS).contains(&edited.caret_count()).then(|| code_word::write(&edited)),
        }
    };
    (0..=letters.len()).map(node).collect()
}

fn grown(tree: &FlatForest, leaf: usize) -> FlatForest {
    let mut tree = tree.clone();
    tree.opens.splice(leaf..=leaf, [tree.opens[leaf] + 1, 0]);
    tree
}

fn pruned(tree: &FlatForest, carets: &[Caret], Caret { first_leaf, last_leaf, .. }: Caret) -> FlatForest {
    let above = carets.iter().filter(|other| other.first_leaf == first_leaf && other.last_leaf > last_leaf);
    let mut tree = tree.clone();
    tree.opens.splice(first_leaf..=last_leaf, [above.count() as u32]);
    tree
}

/// CountBinaryTrees: for each size from 1, how many words have each excess from 0.
pub fn counts_by_excess(sizes: usize) -> Vec<Vec<String>> {
    code_word::count_binary_trees().take(sizes).map(|row| row.iter().map(ToString::to_string).collect()).collect()
}
