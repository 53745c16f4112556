//! A tree pair or a forest diagram as drawn: its common carets, and the element that it stands for.

use std::{iter, ops::Range};

use crate::group::{
    Action, Element, Forest, PointedForest, Tree, TreePair,
    flat_forest::{FlatForest, Node},
};

/// The two kinds of diagram that can be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "lowercase"))]
pub enum DrawingKind {
    /// Two trees.
    #[cfg_attr(feature = "wasm", serde(rename = "trees"))]
    TreePair,
    /// Two pointed forests.
    Forests,
}

/// A tree pair or a forest diagram that may have common carets. A tree pair may also be unfinished, with more leaves
/// in one tree. Forests never are, since their bare leaves go on for ever.
///
/// Leaves count from 0. Gap i lies between leaves i and i + 1, and a caret is named by the gap between its two
/// subtrees. Each tree of a pair is named after the [`Forest`] that it goes with, so no drawing depends on the action.
///
/// It prints as `top,bottom`, with trees in preorder. A forest's trees are parted by dots, and `p` is its pointer.
///
/// ```
/// use thompson_f::group::{Drawing, DrawingKind, Edit, Forest, x};
///
/// let half_done = Drawing::new(&x(0), DrawingKind::TreePair).edited(Edit::Split(Forest::Top, 2))?;
/// assert_eq!((half_done.to_string().as_str(), half_done.element()), ("1100100,10100", None));
///
/// let unreduced = half_done.edited(Edit::Split(Forest::Bottom, 2))?;
/// assert_eq!((unreduced.element(), unreduced.common_carets()), (Some(x(0)), vec![2]));
/// assert_eq!(Drawing::new(&x(1), DrawingKind::Forests).to_string(), "p100,p0.0");
/// # Ok::<(), thompson_f::group::DrawingError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Drawing {
    pub(crate) kind: DrawingKind,
    pub(crate) top: FlatForest,
    pub(crate) bottom: FlatForest,
}

/// Why a drawing cannot be read, edited or multiplied.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DrawingError {
    /// The text is not what a drawing prints.
    #[error("a drawing is two trees, as in 11000,10100, or two forests with a pointer each, as in p100,p0.0")]
    Unreadable,
    /// The top and the bottom have these numbers of leaves.
    #[error("the two halves of the drawing have {0} and {1} leaves")]
    LeafCounts(usize, usize),
    /// The edit names a leaf or a caret that is not there, or is one that only forests allow.
    #[error("the drawing has no place for that edit")]
    NoSuchPlace,
    /// One factor is a tree pair, and the other a forest diagram.
    #[error("a tree pair cannot be multiplied by a forest diagram")]
    DifferentKinds,
}

impl Drawing {
    /// The element's reduced diagram.
    pub fn new(element: &Element, kind: DrawingKind) -> Self {
        match kind {
            DrawingKind::TreePair => Self::from_pair(&element.tree_pair(), Action::Left),
            DrawingKind::Forests => Self { kind, top: element.top.clone(), bottom: element.bottom.clone() },
        }
    }

    /// The pair just as it is, for maps that act on this side.
    pub fn from_pair(pair: &TreePair, action: Action) -> Self {
        let (top, bottom) = match action {
            Action::Left => (pair.range(), pair.domain()),
            Action::Right => (pair.domain(), pair.range()),
        };
        Self { kind: DrawingKind::TreePair, top: top.0.clone(), bottom: bottom.0.clone() }
    }

    /// Whether it is a tree pair or a forest diagram.
    pub fn kind(&self) -> DrawingKind {
        self.kind
    }

    /// One of its two halves. Half of a tree pair is a forest of one tree.
    pub fn forest(&self, which: Forest) -> PointedForest {
        PointedForest::new(self.half(which))
    }

    /// The number of leaves drawn in one half.
    pub fn leaf_count(&self, which: Forest) -> usize {
        self.half(which).leaf_count()
    }

    pub(crate) fn half(&self, which: Forest) -> &FlatForest {
        match which {
            Forest::Top => &self.top,
            Forest::Bottom => &self.bottom,
        }
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.top.leaf_count() == self.bottom.leaf_count()
    }

    /// The element drawn, or `None` if the drawing is unfinished.
    pub fn element(&self) -> Option<Element> {
        match self.kind {
            DrawingKind::TreePair => {
                let pair = TreePair::new(Tree(self.bottom.clone()), Tree(self.top.clone())).ok()?;
                Some(Element::from(&pair.word()))
            }
            DrawingKind::Forests => {
                let Self { top, bottom, .. } = self.without(&self.carets_of_common_subtrees()).trimmed();
                Some(Element { top, bottom })
            }
        }
    }

    /// The carets that join the same two leaves in both halves, and so can be cancelled. An unfinished drawing has
    /// none, since its leaves are not yet matched.
    pub fn common_carets(&self) -> Vec<usize> {
        if !self.is_finished() {
            return Vec::new();
        }
        let joins_two_leaves = |forest: &FlatForest, gap: usize| forest.opens[gap] > 0 && forest.opens[gap + 1] == 0;
        let gaps = 0..self.top.leaf_count() - 1;
        gaps.filter(|&gap| joins_two_leaves(&self.top, gap) && joins_two_leaves(&self.bottom, gap)).collect()
    }

    /// Of a finished drawing: the common carets, and all that cancelling them would make common in turn.
    pub(super) fn carets_of_common_subtrees(&self) -> Vec<usize> {
        let top = self.top.trees().carets;
        let bottom = self.bottom.trees().carets;
        let mut alike = Vec::from_iter((0..top.len()).filter(|&gap| top[gap] == bottom[gap]));
        alike.sort_by_key(|&gap| top[gap].map(|caret| caret.height));

        let mut is_common = vec![false; top.len()];
        for gap in alike {
            let Some(caret) = top[gap] else { continue };
            is_common[gap] = [caret.left, caret.right].into_iter().all(|child| match child {
                Node::Leaf(_) => true,
                Node::Caret(below) => is_common[below],
            });
        }
        (0..top.len()).filter(|&gap| is_common[gap]).collect()
    }

    /// With these carets cancelled. They make up whole subtrees, of both halves.
    pub(super) fn without(&self, carets: &[usize]) -> Self {
        Self { kind: self.kind, top: pruned(&self.top, carets), bottom: pruned(&self.bottom, carets) }
    }

    /// A forest diagram's leaves, but for those at the ends that are bare and unpointed in both forests.
    pub(crate) fn support(&self) -> Range<usize> {
        let (top, bottom) = (used_leaves(&self.top), used_leaves(&self.bottom));
        top.start.min(bottom.start)..top.end.max(bottom.end)
    }

    /// The same diagram, with no leaf at either end that is bare and unpointed in both forests.
    pub fn trimmed(&self) -> Self {
        if self.kind == DrawingKind::TreePair {
            return self.clone();
        }
        let kept = self.support();
        let cut = |forest: &FlatForest| FlatForest {
            opens: forest.opens[kept.clone()].to_vec(),
            pointer: forest.pointer - kept.start,
        };
        Self { kind: self.kind, top: cut(&self.top), bottom: cut(&self.bottom) }
    }

    /// A forest diagram with so many more of its bare leaves on show.
    pub(crate) fn padded(&self, left: usize, right: usize) -> Self {
        let pad = |forest: &FlatForest| FlatForest {
            opens: iter::repeat_n(0, left).chain(forest.opens.clone()).chain(iter::repeat_n(0, right)).collect(),
            pointer: forest.pointer + left,
        };
        Self { kind: self.kind, top: pad(&self.top), bottom: pad(&self.bottom) }
    }
}

/// From the first leaf that has a caret or the pointer to the last.
pub(super) fn used_leaves(forest: &FlatForest) -> Range<usize> {
    let leaves = forest.levels().zip(&forest.opens).enumerate();
    let under_carets = leaves.filter(|&(_, (level, &opens))| level > 0 || opens > 0).map(|(leaf, _)| leaf);
    under_carets.fold(forest.pointer..forest.pointer + 1, |used, leaf| used.start.min(leaf)..used.end.max(leaf + 1))
}

/// Each subtree that these carets make up becomes one leaf. The carets are in rising order.
pub(super) fn pruned(forest: &FlatForest, carets: &[usize]) -> FlatForest {
    let trees = forest.trees();
    let mut opens = forest.opens.clone();
    let mut stays = vec![true; opens.len()];
    for &gap in carets {
        opens[trees.carets[gap].expect("only carets are pruned").first_leaf] -= 1;
        stays[gap + 1] = false;
    }
    FlatForest {
        opens: opens.into_iter().zip(stays).filter_map(|(opens, stays)| stays.then_some(opens)).collect(),
        pointer: forest.pointer - carets.partition_point(|&gap| gap < forest.pointer),
    }
}
