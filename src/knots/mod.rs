//! Jones's link of an element, arXiv:1810.06034.
//!
//! Each caret of the reduced tree pair becomes a crossing. One strand joins its two children, and passes over. The other
//! comes from its parent, and goes on through the gap between its children, to the other tree's caret over that gap.
//! The two roots are joined round the left. The upper tree is the range, if maps act on the left.
//!
//! ```
//! use thompson_f::knots::Link;
//!
//! // A trefoil, from Aiello's table.
//! let link = Link::new(&"x1 x2^-1 x0^-2".parse()?);
//! assert_eq!((link.components(), link.determinant()?), (1, 3u8.into()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod jones;
mod tait;

pub use jones::{Jones, MAX_JONES_CROSSINGS};
use num_bigint::BigUint;
pub use tait::{MAX_DETERMINANT_CROSSINGS, TaitEdge};

use crate::{
    dynamics::TooLarge,
    group::{
        Element,
        flat_forest::{Caret, Node},
    },
};

/// The ends of the strands at a crossing. An end is numbered 4·crossing + its place here.
///
/// They are anticlockwise in the upper tree, and so clockwise in the lower one.
pub(crate) const PARENT: usize = 0;
pub(crate) const LEFT: usize = 1;
pub(crate) const MIDDLE: usize = 2;
pub(crate) const RIGHT: usize = 3;

/// A diagram of the link.
#[derive(Clone, Debug)]
pub struct Link {
    /// Of the upper tree and the lower one, by gap. Crossing 2·gap + tree is that caret's.
    pub(crate) carets: [Vec<Caret>; 2],
    /// Each component, as the ends by which it leaves a crossing and enters the next.
    pub(crate) strands: Vec<Vec<[usize; 2]>>,
}

/// For each end, the one to which it is joined.
fn joined_ends(carets: &[Vec<Caret>; 2], roots: [Node; 2]) -> Vec<usize> {
    let gaps = carets[0].len();
    let end = |tree: usize, gap: usize, place: usize| 4 * (2 * gap + tree) + place;
    let mut pairs = Vec::from_iter((0..gaps).map(|gap| [0, 1].map(|tree| end(tree, gap, MIDDLE))));
    let mut at_leaves = vec![[0; 2]; gaps + 1];
    for (tree, carets) in carets.iter().enumerate() {
        for (gap, caret) in carets.iter().enumerate() {
            for (place, child) in [(LEFT, caret.left), (RIGHT, caret.right)] {
                match child {
                    Node::Leaf(leaf) => at_leaves[leaf][tree] = end(tree, gap, place),
                    Node::Caret(below) => pairs.push([end(tree, gap, place), end(tree, below, PARENT)]),
                }
            }
        }
    }
    let [Node::Caret(upper), Node::Caret(lower)] = roots else { return Vec::new() };
    let mut joined = vec![0; 8 * gaps];
    for [one, other] in pairs.into_iter().chain(at_leaves).chain([[end(0, upper, PARENT), end(1, lower, PARENT)]]) {
        (joined[one], joined[other]) = (other, one);
    }
    joined
}

impl Link {
    /// It takes linear time.
    pub fn new(element: &Element) -> Self {
        let pair = element.tree_pair();
        let trees = [pair.range(), pair.domain()].map(|tree| tree.0.trees());
        let roots = trees.each_ref().map(|tree| tree.pointed_root);
        let carets = trees.map(|tree| tree.carets.into_iter().flatten().collect());
        let joined = joined_ends(&carets, roots);
        let (mut strands, mut is_used) = (Vec::new(), vec![false; joined.len()]);
        for start in 0..joined.len() {
            let (mut strand, mut leaving) = (Vec::new(), start);
            while !is_used[leaving] {
                let entering = joined[leaving];
                strand.push([leaving, entering]);
                (is_used[leaving], is_used[entering]) = (true, true);
                // It goes straight across.
                leaving = entering ^ 2;
            }
            strands.extend((!strand.is_empty()).then_some(strand));
        }
        Self { carets, strands }
    }

    /// The identity's link is one circle.
    pub fn components(&self) -> usize {
        self.strands.len().max(1)
    }

    /// In this diagram, which has one for each caret. The link may have a diagram with fewer.
    pub fn crossings(&self) -> usize {
        2 * self.carets[0].len()
    }

    /// The planar diagram code. The edges are numbered from 1 along each component. Each crossing lists its four
    /// anticlockwise, from the one that comes in underneath.
    pub fn pd(&self) -> Vec<[usize; 4]> {
        let mut edges = vec![[0; 4]; self.crossings()];
        let mut first = vec![PARENT; self.crossings()];
        for (edge, &[leaving, entering]) in (1..).zip(self.strands.iter().flatten()) {
            [leaving, entering].iter().for_each(|end| edges[end / 4][end % 4] = edge);
            if entering % 4 == MIDDLE {
                first[entering / 4] = MIDDLE;
            }
        }
        let listed = |crossing: usize| {
            let turns = if crossing.is_multiple_of(2) { [0, 1, 2, 3] } else { [0, 3, 2, 1] };
            turns.map(|turn| edges[crossing][(first[crossing] + turn) % 4])
        };
        (0..self.crossings()).map(listed).collect()
    }

    /// The edges of the Tait graph, of which the link is the medial graph. Vertex i is the gap left of leaf i.
    pub fn tait_graph(&self) -> Vec<TaitEdge> {
        tait::edges(&self.carets)
    }

    /// The size of a cofactor of the Tait graph's signed Laplacian. It is refused past [`MAX_DETERMINANT_CROSSINGS`].
    pub fn determinant(&self) -> Result<BigUint, TooLarge> {
        TooLarge::check("the determinant", self.crossings() as u64, "crossings", MAX_DETERMINANT_CROSSINGS)?;
        Ok(tait::determinant(&self.tait_graph()))
    }

    /// `None` unless the link is a knot. It is refused past [`MAX_JONES_CROSSINGS`].
    pub fn jones(&self) -> Result<Option<Jones>, TooLarge> {
        if self.components() > 1 {
            return Ok(None);
        }
        TooLarge::check("the Jones polynomial", self.crossings() as u64, "crossings", MAX_JONES_CROSSINGS)?;
        Ok(Some(Jones::of_knot(&self.pd())))
    }
}
