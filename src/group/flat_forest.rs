//! A pointed forest as a flat list, so that nothing recurses on a tree's depth.
//!
//! One pass from the left finds whether each gap is inside a tree or left or right of the pointer, and whether a caret
//! starts just after it. Those two facts give the gap's label.

use super::label::{Label, Place};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FlatForest {
    /// For each leaf, the number of carets whose leftmost leaf it is. In preorder, that many carets precede it.
    pub opens: Vec<u32>,
    /// The leftmost leaf of the pointed tree.
    pub pointer: usize,
}

/// A caret, named by the gap that it spans: the one between its left and its right subtree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Caret {
    pub left: Node,
    pub right: Node,
    pub first_leaf: usize,
    pub last_leaf: usize,
    /// 1 for a caret on two leaves, else one more than its taller child.
    pub height: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Node {
    Leaf(usize),
    Caret(usize),
}

impl Default for Node {
    fn default() -> Self {
        Self::Leaf(0)
    }
}

/// A forest with its carets spelled out. Gap i lies between leaves i and i + 1.
pub(crate) struct Trees {
    /// For each gap, the caret that spans it, if it is inside a tree.
    pub carets: Vec<Option<Caret>>,
    pub pointed_root: Node,
}

impl FlatForest {
    pub fn leaf_count(&self) -> usize {
        self.opens.len()
    }

    pub fn caret_count(&self) -> usize {
        self.opens.iter().map(|&opens| opens as usize).sum()
    }

    /// For each leaf, how many subtrees its tree still lacks just before it: 0 when it starts a tree.
    pub fn levels(&self) -> impl Iterator<Item = usize> + '_ {
        self.opens.iter().scan(0, |level: &mut usize, &opens| {
            let before = *level;
            *level = before.max(1) + opens as usize - 1;
            Some(before)
        })
    }

    /// For each leaf, the place of the gap on its left.
    pub fn places(&self) -> impl Iterator<Item = Place> + '_ {
        self.levels().enumerate().map(|(leaf, level)| match level {
            0 if leaf <= self.pointer => Place::LeftOfPointer,
            0 => Place::RightOfPointer,
            _ => Place::Interior,
        })
    }

    pub fn labels(&self) -> impl Iterator<Item = Label> + '_ {
        self.places().zip(&self.opens).skip(1).map(|(place, &opens)| Label::of_gap(place, opens > 0))
    }

    pub fn trees_left_of_pointer(&self) -> usize {
        self.levels().take(self.pointer).filter(|&level| level == 0).count()
    }

    pub fn trees(&self) -> Trees {
        struct Subtree {
            root: Node,
            last_leaf: usize,
            height: usize,
        }
        let mut carets = vec![None; self.leaf_count() - 1];
        let mut pointed_root = Node::default();
        // Read backwards, preorder is postfix notation: a caret takes the two nearest finished subtrees.
        let mut finished: Vec<Subtree> = Vec::new();
        for (leaf, &opens) in self.opens.iter().enumerate().rev() {
            let mut left = Subtree { root: Node::Leaf(leaf), last_leaf: leaf, height: 0 };
            for _ in 0..opens {
                let right = finished.pop().expect("every caret has a right subtree");
                let (gap, last_leaf, height) = (left.last_leaf, right.last_leaf, left.height.max(right.height) + 1);
                carets[gap] = Some(Caret { left: left.root, right: right.root, first_leaf: leaf, last_leaf, height });
                left = Subtree { root: Node::Caret(gap), last_leaf, height };
            }
            if leaf == self.pointer {
                pointed_root = left.root;
            }
            finished.push(left);
        }
        Trees { carets, pointed_root }
    }
}
