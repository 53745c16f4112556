//! The least common refinement of two forests, and the carets that a diagram needs to reach it.

use std::iter;

use super::{Drawing, edit::tree_starts};
use crate::group::{Forest, flat_forest::FlatForest};

/// The forest that has each caret of two others, and no more.
pub(super) struct Refinement {
    opens: Vec<u32>,
    /// For each of the two, where its leaves lie: leaf i has become the leaves from `bounds[i]` up to `bounds[i + 1]`.
    pub bounds: [Vec<usize>; 2],
}

/// `true` for a caret and `false` for a leaf.
fn preorder(forest: &FlatForest) -> impl Iterator<Item = bool> + '_ {
    forest.opens.iter().flat_map(|&opens| iter::repeat_n(true, opens as usize).chain([false]))
}

/// Shows enough bare leaves for the bottom of g and the top of h to have equally many trees each side of the pointer.
pub(super) fn aligned(g: &Drawing, h: &Drawing) -> [Drawing; 2] {
    let trees_beside_pointer = |forest: &FlatForest| {
        let left = forest.trees_left_of_pointer();
        (left, tree_starts(forest).len() - 1 - left)
    };
    let (g_left, g_right) = trees_beside_pointer(&g.bottom);
    let (h_left, h_right) = trees_beside_pointer(&h.top);
    let (left, right) = (g_left.max(h_left), g_right.max(h_right));
    [g.padded(left - g_left, right - g_right), h.padded(left - h_left, right - h_right)]
}

impl Refinement {
    /// The forests have equally many trees.
    pub fn new(forests: [&FlatForest; 2]) -> Self {
        let mut nodes = forests.map(preorder);
        let mut opens = Vec::new();
        let mut bounds = [Vec::new(), Vec::new()];
        let mut carets_since_leaf = 0;
        // For each node of the refinement that is still to come, the next one last: which of the two forests have it.
        let mut to_come = vec![[true, true]; tree_starts(forests[0]).len()];
        while let Some(has_node) = to_come.pop() {
            let mut has_caret = [false, false];
            for side in (0..2).filter(|&side| has_node[side]) {
                has_caret[side] = nodes[side].next() == Some(true);
                if !has_caret[side] {
                    bounds[side].push(opens.len());
                }
            }
            if has_caret.contains(&true) {
                carets_since_leaf += 1;
                to_come.extend([has_caret, has_caret]);
            } else {
                opens.push(std::mem::take(&mut carets_since_leaf));
            }
        }
        bounds.iter_mut().for_each(|bounds| bounds.push(opens.len()));
        Self { opens, bounds }
    }

    /// The same subtrees go on the same leaves of both halves, until the `middle` one is the refinement.
    pub fn applied_to(&self, drawing: &Drawing, middle: Forest, bounds: &[usize]) -> Drawing {
        let refined = |forest: &FlatForest| {
            let mut opens = self.opens.clone();
            for (leaf, &own) in forest.opens.iter().enumerate() {
                let added = opens[bounds[leaf]] - drawing.half(middle).opens[leaf];
                opens[bounds[leaf]] = own + added;
            }
            FlatForest { opens, pointer: bounds[forest.pointer] }
        };
        Drawing { kind: drawing.kind, top: refined(&drawing.top), bottom: refined(&drawing.bottom) }
    }
}
