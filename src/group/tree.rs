//! Binary trees and pointed forests as data, for those who want to look inside a diagram or build one.

use std::{fmt, iter};

use super::{Element, flat_forest::FlatForest};

/// A rooted binary tree: a leaf, or a caret over two trees. No method recurses, so it may be of any depth.
///
/// It prints in preorder, with 1 for a caret and 0 for a leaf.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree(pub(crate) FlatForest);

/// One of the two forests of a diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "lowercase")
)]
pub enum Forest {
    /// The range, or the domain if maps act on the right.
    Top,
    /// The domain, or the range if maps act on the right.
    Bottom,
}

/// A row of trees, one of which has the pointer. Single leaves go on for ever at both ends, and are not listed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PointedForest {
    /// From left to right.
    pub trees: Vec<Tree>,
    /// The place in `trees` of the tree over \[0, 1\].
    pub pointer: usize,
}

impl Tree {
    /// The tree with no caret.
    pub fn leaf() -> Self {
        Self::from_opens(vec![0])
    }

    /// A caret over two trees.
    pub fn join(left: &Self, right: &Self) -> Self {
        let mut opens = [&left.0.opens[..], &right.0.opens[..]].concat();
        opens[0] += 1;
        Self::from_opens(opens)
    }

    /// The two trees under the root caret, or `None` for a leaf.
    pub fn children(&self) -> Option<(Self, Self)> {
        let mut without_root = self.0.clone();
        without_root.opens[0] = without_root.opens[0].checked_sub(1)?;
        let [left, right] = trees_of(&without_root).try_into().ok()?;
        Some((left, right))
    }

    /// The number of leaves.
    pub fn leaf_count(&self) -> usize {
        self.0.leaf_count()
    }

    /// The number of carets, which is one less.
    pub fn caret_count(&self) -> usize {
        self.leaf_count() - 1
    }

    /// How many carets lie above each leaf, from left to right. A leaf of depth d stands for an interval of width 2⁻ᵈ.
    pub fn leaf_depths(&self) -> impl Iterator<Item = usize> + '_ {
        let mut depths_of_right_children = vec![0];
        self.0.opens.iter().map(move |&opens| {
            let start = depths_of_right_children.pop().unwrap_or_default();
            let depth = start + opens as usize;
            depths_of_right_children.extend(start + 1..=depth);
            depth
        })
    }

    /// For each vertex in preorder, the places of its two children, if it has any.
    pub(crate) fn vertices(&self) -> Vec<Option<[usize; 2]>> {
        let (mut vertices, mut unfinished) = (Vec::new(), Vec::new());
        for &opens in &self.0.opens {
            if let Some(parent) = unfinished.pop() {
                vertices[parent] = Some([parent + 1, vertices.len()]);
            }
            unfinished.extend(vertices.len()..vertices.len() + opens as usize);
            vertices.resize(vertices.len() + opens as usize + 1, None);
        }
        vertices
    }

    /// The places of the leaves among those vertices.
    pub(crate) fn leaf_vertices(&self) -> Vec<usize> {
        (0..).zip(self.vertices()).filter(|(_, children)| children.is_none()).map(|(place, _)| place).collect()
    }

    /// The way from the root to one of those vertices, with 0 for left and 1 for right.
    pub(crate) fn address(&self, vertex: usize) -> String {
        let (vertices, mut place, mut address) = (self.vertices(), 0, String::new());
        while let Some([left, right]) = vertices[place].filter(|_| place != vertex) {
            address.push(if vertex < right { '0' } else { '1' });
            place = if vertex < right { left } else { right };
        }
        address
    }

    /// Reads what the tree prints. `None` if that is not exactly one tree.
    pub(crate) fn from_preorder(preorder: &str) -> Option<Self> {
        let runs = preorder.strip_suffix('0')?.split('0');
        let opens = runs.map(|run| run.bytes().all(|byte| byte == b'1').then_some(run.len() as u32));
        let tree = Self::from_opens(opens.collect::<Option<_>>()?);
        let ends_early = tree.0.levels().skip(1).any(|level| level == 0);
        (!ends_early && tree.0.caret_count() + 1 == tree.leaf_count()).then_some(tree)
    }

    /// The tree with these [`leaf_depths`](Self::leaf_depths), which must be those of a tree.
    pub(crate) fn from_leaf_depths(depths: impl Iterator<Item = u32>) -> Self {
        let mut depths_of_right_children = vec![0];
        let opens = depths.map(|depth| {
            let start = depths_of_right_children.pop().unwrap_or_default();
            depths_of_right_children.extend(start + 1..=depth);
            depth - start
        });
        Self::from_opens(opens.collect())
    }

    pub(crate) fn from_opens(opens: Vec<u32>) -> Self {
        Self(FlatForest { opens, pointer: 0 })
    }
}

fn trees_of(forest: &FlatForest) -> Vec<Tree> {
    let mut trees: Vec<Tree> = Vec::new();
    for (level, &opens) in forest.levels().zip(&forest.opens) {
        match trees.last_mut() {
            Some(unfinished) if level > 0 => unfinished.0.opens.push(opens),
            _ => trees.push(Tree::from_opens(vec![opens])),
        }
    }
    trees
}

impl PointedForest {
    pub(super) fn new(forest: &FlatForest) -> Self {
        Self { trees: trees_of(forest), pointer: forest.trees_left_of_pointer() }
    }
}

impl Element {
    /// One forest of the reduced diagram. The two have the same leaves.
    pub fn forest(&self, which: Forest) -> PointedForest {
        let forest = match which {
            Forest::Top => &self.top,
            Forest::Bottom => &self.bottom,
        };
        PointedForest::new(forest)
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.0.opens.iter().flat_map(|&opens| iter::repeat_n('1', opens as usize).chain(['0']));
        f.write_str(&String::from_iter(digits))
    }
}
