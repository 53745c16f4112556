//! The trees of one forest, standing on a row of leaves or hanging from it.

use std::{collections::HashSet, ops::RangeInclusive};

use crate::draw::figure::{Colour, Mark, Point, Role, within};
use crate::group::flat_forest::{FlatForest, Node, Trees};

/// Up to this many gaps under a caret, trees have the textbook shape: each caret is over the middle of its leaves,
/// and as tall as they are wide. That would flatten the small carets of a larger tree, so there each caret is over its
/// own gap and one level above its children. Neither shape lets edges cross.
const WIDEST_TEXTBOOK_TREE: usize = 12;
/// Below this many pixels a leaf, edges would merge, so only the trees' outline is drawn.
const FINEST_PITCH: f64 = 0.7;
const POINTER_LENGTH: f64 = 24.0;
const POINTER_CLEARANCE: f64 = 7.0;
pub(super) const POINTER_ROOM: f64 = POINTER_LENGTH + POINTER_CLEARANCE;

/// Where the leaves are across the figure.
#[derive(Clone, Copy)]
pub(super) struct Ruler {
    pub first_leaf: f64,
    pub pitch: f64,
    pub width: f64,
}

impl Ruler {
    pub fn x(&self, leaf: f64) -> f64 {
        self.first_leaf + self.pitch * leaf
    }

    pub fn leaf(&self, x: f64) -> f64 {
        (x - self.first_leaf) / self.pitch
    }

    pub fn visible(&self, within: RangeInclusive<i32>) -> RangeInclusive<i32> {
        (self.leaf(0.0).floor() as i32).max(*within.start())..=(self.leaf(self.width).ceil() as i32).min(*within.end())
    }
}

/// Where one forest is, up and down the figure.
#[derive(Clone, Copy)]
pub(super) struct Stand {
    pub ruler: Ruler,
    pub baseline: f64,
    /// −1 if the trees grow up the page, and 1 if down.
    pub direction: f64,
    /// The height of the tallest tree.
    pub rise: f64,
    pub colour: Colour,
}

pub(super) struct TreeShapes {
    trees: Trees,
    is_textbook: bool,
    pub levels: usize,
}

impl TreeShapes {
    /// Both forests of a diagram take the same shape.
    pub fn pair(forests: [&FlatForest; 2]) -> [Self; 2] {
        let pair = forests.map(FlatForest::trees);
        let mut carets = pair.iter().flat_map(|trees| trees.carets.iter().flatten());
        let is_textbook = carets.all(|caret| caret.last_leaf - caret.first_leaf <= WIDEST_TEXTBOOK_TREE);
        pair.map(|trees| {
            let shapes = Self { trees, is_textbook, levels: 0 };
            let levels = (0..shapes.trees.carets.len()).map(|gap| shapes.place(Node::Caret(gap)).1).max();
            Self { levels: levels.unwrap_or(0), ..shapes }
        })
    }

    /// A node's position in leaves, and its level.
    fn place(&self, node: Node) -> (f64, usize) {
        match node {
            Node::Leaf(leaf) => (leaf as f64, 0),
            Node::Caret(gap) => match self.trees.carets[gap] {
                Some(caret) if self.is_textbook => {
                    ((caret.first_leaf + caret.last_leaf) as f64 / 2.0, caret.last_leaf - caret.first_leaf)
                }
                caret => (gap as f64 + 0.5, caret.map_or(0, |caret| caret.height)),
            },
        }
    }

    fn y(&self, stand: &Stand, level: usize) -> f64 {
        // Where levels are crowded, the low ones keep most of the room, since most carets are low.
        let is_crowded = !self.is_textbook && stand.rise < 7.0 * self.levels as f64;
        let scaled = |level: usize| if is_crowded { (level as f64 / 3.0).ln_1p() } else { level as f64 };
        stand.baseline + stand.direction * stand.rise * scaled(level) / scaled(self.levels.max(1))
    }

    pub fn point(&self, stand: &Stand, node: Node) -> Point {
        let (leaf, level) = self.place(node);
        (stand.ruler.x(leaf), self.y(stand, level))
    }

    pub fn draw(&self, stand: &Stand, marks: &mut Vec<Mark>) {
        let Ruler { pitch, width, .. } = stand.ruler;
        if pitch < FINEST_PITCH {
            return marks.push(self.outline(stand));
        }
        let mut passing_heights = HashSet::new();
        for (gap, caret) in self.trees.carets.iter().enumerate() {
            let Some(caret) = caret else { continue };
            let x = |node| stand.ruler.x(self.place(node).0);
            if x(caret.right) < 0.0 || x(caret.left) > width {
                continue;
            }
            let points = [caret.left, Node::Caret(gap), caret.right].map(|node| self.point(stand, node));
            // Any number of long edges can pass through the window. One for each pixel of height is enough.
            if (0.0..=width).contains(&points[1].0) || passing_heights.insert((points[1].1 as i32, points[1].0 < 0.0)) {
                let line = Mark::line(points, within(pitch / 14.0, 0.7, 2.2), stand.colour);
                marks.push(line.keyed(Role::Caret, Some(gap as i32 + 1)));
            }
        }
    }

    fn outline(&self, stand: &Stand) -> Mark {
        let ruler = stand.ruler;
        let gap_at = |x: f64| (ruler.leaf(x).max(0.0) as usize).min(self.trees.carets.len());
        let (left, right) = (ruler.x(0.0).max(0.0), ruler.x(self.trees.carets.len() as f64).min(ruler.width));
        let roof = (left as i32..=right as i32).map(f64::from).map(|x| {
            let level = (gap_at(x)..gap_at(x + 1.0)).map(|gap| self.place(Node::Caret(gap)).1).max();
            (x, self.y(stand, level.unwrap_or(0)))
        });
        Mark::area(Vec::from_iter(roof.chain([(right, stand.baseline), (left, stand.baseline)])), stand.colour)
            .faded(0.8)
    }

    pub fn draw_pointer(&self, stand: &Stand, marks: &mut Vec<Mark>) {
        let (x, root) = self.point(stand, self.trees.pointed_root);
        let at = |distance: f64| (x, root + stand.direction * distance);
        let shaft = Mark::line([at(POINTER_CLEARANCE + 8.0), at(POINTER_ROOM)], 2.0, stand.colour);
        let head = Mark::arrowhead(at(POINTER_CLEARANCE), (0.0, -stand.direction), 11.0, stand.colour);
        marks.extend([shaft.keyed(Role::PointerShaft, None), head.keyed(Role::PointerHead, None)]);
    }
}
