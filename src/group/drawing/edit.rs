//! The changes that a hand makes to a drawing.

use super::{
    Drawing, DrawingError, DrawingKind,
    diagram::{pruned, used_leaves},
};
use crate::group::{Forest, flat_forest::FlatForest};

/// One change to a [`Drawing`], which says how leaves, gaps and carets are numbered.
///
/// In a forest, splitting and pruning move all later leaves along, so that they are matched with other leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edit {
    /// Turns this leaf into a caret on two leaves.
    Split(Forest, usize),
    /// Turns this caret, with all that is under it, into one leaf.
    Prune(Forest, usize),
    /// Puts a caret over the two trees of a forest that meet at this gap.
    Join(Forest, usize),
    /// Takes away this root caret of a forest, and leaves its two trees. A pointer stays on the left one.
    Part(Forest, usize),
    /// Moves a forest's pointer to the tree whose first leaf this is.
    Point(Forest, usize),
    /// Prunes this common caret from both halves, which leaves the element as it is.
    Cancel(usize),
    /// Exchanges the two halves, which inverts the element.
    Swap,
}

impl Drawing {
    /// The drawing after one change.
    pub fn edited(&self, edit: Edit) -> Result<Self, DrawingError> {
        let has_forests = self.kind == DrawingKind::Forests;
        let change = |which: Forest, make: fn(&FlatForest, usize) -> Option<FlatForest>, place: usize| {
            make(self.half(which), place).map(|half| self.with_half(which, half))
        };
        let edited = match edit {
            Edit::Split(which, leaf) => change(which, split, leaf),
            Edit::Prune(which, gap) => change(which, prune, gap),
            Edit::Join(which, gap) if has_forests => change(which, join, gap),
            Edit::Part(which, gap) if has_forests => change(which, part, gap),
            Edit::Point(which, leaf) if has_forests => change(which, point, leaf),
            Edit::Join(..) | Edit::Part(..) | Edit::Point(..) => None,
            Edit::Cancel(gap) => self.common_carets().contains(&gap).then(|| self.without(&[gap])),
            Edit::Swap => Some(Self { kind: self.kind, top: self.bottom.clone(), bottom: self.top.clone() }),
        };
        edited.ok_or(DrawingError::NoSuchPlace)
    }

    /// Forests keep as many leaves on show as they had, if that is enough.
    fn with_half(&self, which: Forest, half: FlatForest) -> Self {
        let (mut top, mut bottom) = match which {
            Forest::Top => (half, self.bottom.clone()),
            Forest::Bottom => (self.top.clone(), half),
        };
        if self.kind == DrawingKind::Forests {
            let leaves = self.top.leaf_count().max(used_leaves(&top).end).max(used_leaves(&bottom).end);
            top.opens.resize(leaves, 0);
            bottom.opens.resize(leaves, 0);
        }
        Self { kind: self.kind, top, bottom }
    }
}

/// The first leaf of each tree.
pub(crate) fn tree_starts(forest: &FlatForest) -> Vec<usize> {
    forest.levels().enumerate().filter(|&(_, level)| level == 0).map(|(leaf, _)| leaf).collect()
}

fn split(forest: &FlatForest, leaf: usize) -> Option<FlatForest> {
    let mut opens = forest.opens.clone();
    *opens.get_mut(leaf)? += 1;
    opens.insert(leaf + 1, 0);
    Some(FlatForest { opens, pointer: forest.pointer + usize::from(leaf < forest.pointer) })
}

fn prune(forest: &FlatForest, gap: usize) -> Option<FlatForest> {
    let caret = (*forest.trees().carets.get(gap)?)?;
    Some(pruned(forest, &Vec::from_iter(caret.first_leaf..caret.last_leaf)))
}

fn join(forest: &FlatForest, gap: usize) -> Option<FlatForest> {
    let starts = tree_starts(forest);
    let &[left, right] = starts.windows(2).find(|trees| trees[1] - 1 == gap)? else { return None };
    let mut opens = forest.opens.clone();
    opens[left] += 1;
    Some(FlatForest { opens, pointer: if forest.pointer == right { left } else { forest.pointer } })
}

fn part(forest: &FlatForest, gap: usize) -> Option<FlatForest> {
    let caret = (*forest.trees().carets.get(gap)?)?;
    let starts = tree_starts(forest);
    let is_boundary = |leaf: usize| leaf == forest.leaf_count() || starts.contains(&leaf);
    (is_boundary(caret.first_leaf) && is_boundary(caret.last_leaf + 1)).then(|| {
        let mut parted = forest.clone();
        parted.opens[caret.first_leaf] -= 1;
        parted
    })
}

fn point(forest: &FlatForest, leaf: usize) -> Option<FlatForest> {
    tree_starts(forest).contains(&leaf).then(|| FlatForest { pointer: leaf, ..forest.clone() })
}
