//! Multiplication by a letter in constant time.
//!
//! A binary tree is stored as a plane tree on its own leaves: the leftmost leaf is the root, and joining two trees
//! with a caret makes the second root the last child of the first. Every move then relinks a few neighbours.
//!
//! Each leaf owns the gap on its left. A move changes the weight of exactly one gap, which gives the new length.
//! (Cancelling or splitting can also swap N with I, or X with R, opposite an L, and those pairs weigh the same.)

use super::{
    Change, Column, Element, Generator, Label, Side, Step,
    flat_forest::FlatForest,
    label::Place::{self, Interior, LeftOfPointer, RightOfPointer},
};

type Leaf = u32;
const NONE: Leaf = Leaf::MAX;
const TOP: usize = 0;
const BOTTOM: usize = 1;

/// A leaf's links in one forest. The roots are each other's siblings.
#[derive(Clone, Copy, Debug)]
struct Links {
    previous: Leaf,
    next: Leaf,
    first_child: Leaf,
    last_child: Leaf,
    place: Place,
}

impl Links {
    fn unlinked(place: Place) -> Self {
        Self { previous: NONE, next: NONE, first_child: NONE, last_child: NONE, place }
    }

    fn has_children(&self) -> bool {
        self.first_child != NONE
    }

    fn label_at(&self, place: Place) -> Label {
        Label::of_gap(place, self.has_children())
    }
}

/// A position in the Cayley graph of F: an element that takes a letter on either side in amortised constant time,
/// and always knows its length.
#[derive(Clone, Debug)]
pub struct Walker {
    leaves: Vec<[Links; 2]>,
    unused: Vec<Leaf>,
    pointers: [Leaf; 2],
    last_roots: [Leaf; 2],
    length: usize,
}

impl Walker {
    /// Starts at the identity.
    pub fn new() -> Self {
        Self::from(&Element::identity())
    }

    /// The length of the current element.
    pub fn length(&self) -> usize {
        self.length
    }

    /// What [`multiply`](Self::multiply) would do.
    #[inline(always)]
    pub fn preview(&self, side: Side, letter: Generator) -> Step {
        let (change, before, after) = self.plan(side, letter);
        Step { side, letter, change, lengthens: after > before }
    }

    /// The letters that shorten the element on one side: the paper's d−. The other letters form d+.
    pub fn shortening(&self, side: Side) -> impl Iterator<Item = Generator> + '_ {
        Generator::ALL.into_iter().filter(move |&letter| !self.preview(side, letter).lengthens)
    }

    /// Multiplies by a letter.
    pub fn multiply(&mut self, side: Side, letter: Generator) -> Step {
        let (change, before, after) = self.plan(side, letter);
        let forest = forest_on(side);
        let leaves_support = after == 0;
        match change {
            Change::PointerRight => self.move_right(forest, leaves_support),
            Change::PointerLeft => self.move_left(forest, leaves_support),
            Change::CaretAdded => self.add_caret(forest),
            Change::CaretRemoved => self.remove_caret(forest, leaves_support),
            Change::CaretCancelled => self.cancel_caret(forest),
            Change::LeafSplit => self.split_leaf(forest),
        }
        self.length = self.length + after - before;
        Step { side, letter, change, lengthens: after > before }
    }

    /// The current element, in time linear in its length.
    pub fn element(&self) -> Element {
        Element { top: self.flatten(TOP), bottom: self.flatten(BOTTOM) }
    }

    /// The change, and the weight of the one gap that it affects, before and after. Outside the support that is 0.
    #[inline(always)]
    fn plan(&self, side: Side, letter: Generator) -> (Change, usize, usize) {
        let (forest, other) = (forest_on(side), 1 - forest_on(side));
        let pointer = self.pointers[forest];
        let pointed = self.links(pointer, forest);
        // The table of weights is symmetric, so it does not matter which forest is on top.
        let weight = |top, bottom| Column { top, bottom }.weight();
        let opposite = |leaf| self.links(leaf, other).label_at(self.links(leaf, other).place);
        let weight_at = |leaf, place| weight(self.links(leaf, forest).label_at(place), opposite(leaf));
        let weight_as_next_tree = |leaf| {
            let bare = !self.links(leaf, forest).has_children() && opposite(leaf) == Label::R;
            if bare && pointed.next == NONE { 0 } else { weight_at(leaf, RightOfPointer) }
        };
        let next = pointed.next;
        // f·x = (x⁻¹·f⁻¹)⁻¹, and inverting swaps the forests.
        match if side == Side::Left { letter } else { letter.inverse() } {
            Generator::X0 if next == NONE => (Change::PointerRight, 0, weight(Label::L, Label::R)),
            Generator::X0 => {
                let drops_first_leaf =
                    pointed.previous == NONE && !pointed.has_children() && opposite(next) == Label::L;
                let after = if drops_first_leaf { 0 } else { weight_at(next, LeftOfPointer) };
                (Change::PointerRight, weight_at(next, RightOfPointer), after)
            }
            Generator::X0Inverse => {
                let before = if pointed.previous == NONE { 0 } else { weight_at(pointer, LeftOfPointer) };
                (Change::PointerLeft, before, weight_as_next_tree(pointer))
            }
            Generator::X1 if next == NONE => (Change::CaretAdded, 0, weight(Label::I, Label::R)),
            Generator::X1 => {
                let both_bare = !pointed.has_children() && !self.links(next, forest).has_children();
                let mirrored = self.links(pointer, other).first_child == next && opposite(next) == Label::I;
                if both_bare && mirrored {
                    (Change::CaretCancelled, weight_at(next, RightOfPointer), 0)
                } else {
                    (Change::CaretAdded, weight_at(next, RightOfPointer), weight_at(next, Interior))
                }
            }
            Generator::X1Inverse => match pointed.last_child {
                NONE => (Change::LeafSplit, 0, weight(Label::R, Label::I)),
                child => (Change::CaretRemoved, weight_at(child, Interior), weight_as_next_tree(child)),
            },
        }
    }

    fn move_right(&mut self, forest: usize, drops_first_leaf: bool) {
        let (old, new) = (self.pointers[forest], self.next_root(forest));
        self.links_mut(new, forest).place = LeftOfPointer;
        self.pointers[forest] = new;
        if drops_first_leaf {
            self.drop_end_leaf(old);
        }
    }

    fn move_left(&mut self, forest: usize, drops_last_leaf: bool) {
        let old = self.pointers[forest];
        if self.links(old, forest).previous == NONE {
            let first = self.new_leaf([LeftOfPointer; 2]);
            self.link(TOP, first, old);
            self.link(BOTTOM, first, old);
        }
        self.pointers[forest] = self.links(old, forest).previous;
        self.links_mut(old, forest).place = RightOfPointer;
        if drops_last_leaf {
            self.drop_end_leaf(old);
        }
    }

    fn add_caret(&mut self, forest: usize) {
        let (pointer, next) = (self.pointers[forest], self.next_root(forest));
        self.link(forest, pointer, self.links(next, forest).next);
        self.append_child(forest, pointer, next);
    }

    fn remove_caret(&mut self, forest: usize, drops_last_leaf: bool) {
        let pointer = self.pointers[forest];
        let Links { last_child: child, next, .. } = *self.links(pointer, forest);
        let sibling = self.links(child, forest).previous;
        self.link(forest, sibling, NONE);
        self.links_mut(pointer, forest).last_child = sibling;
        if sibling == NONE {
            self.links_mut(pointer, forest).first_child = NONE;
        }
        self.links_mut(child, forest).place = RightOfPointer;
        self.link(forest, pointer, child);
        self.link(forest, child, next);
        if drops_last_leaf {
            self.drop_end_leaf(child);
        }
    }

    fn cancel_caret(&mut self, forest: usize) {
        let (pointer, other) = (self.pointers[forest], 1 - forest);
        let merged = self.links(pointer, forest).next;
        self.link(forest, pointer, self.links(merged, forest).next);
        let sibling = self.links(merged, other).next;
        self.link(other, NONE, sibling);
        self.links_mut(pointer, other).first_child = sibling;
        if sibling == NONE {
            self.links_mut(pointer, other).last_child = NONE;
        }
        self.unused.push(merged);
    }

    fn split_leaf(&mut self, forest: usize) {
        let (pointer, other) = (self.pointers[forest], 1 - forest);
        let mut places = [Interior; 2];
        places[forest] = RightOfPointer;
        let half = self.new_leaf(places);
        self.link(forest, half, self.links(pointer, forest).next);
        self.link(forest, pointer, half);
        let sibling = std::mem::replace(&mut self.links_mut(pointer, other).first_child, half);
        self.link(other, half, sibling);
        if sibling == NONE {
            self.links_mut(pointer, other).last_child = half;
        }
    }

    /// The root after the pointed one. At the end of the support, that is a new leaf.
    fn next_root(&mut self, forest: usize) -> Leaf {
        let pointer = self.pointers[forest];
        if self.links(pointer, forest).next == NONE {
            let last = self.new_leaf([RightOfPointer; 2]);
            self.append_root(TOP, last);
            self.append_root(BOTTOM, last);
        }
        self.links(pointer, forest).next
    }

    fn append_root(&mut self, forest: usize, leaf: Leaf) {
        self.link(forest, self.last_roots[forest], leaf);
        self.link(forest, leaf, NONE);
    }

    fn append_child(&mut self, forest: usize, parent: Leaf, child: Leaf) {
        let sibling = std::mem::replace(&mut self.links_mut(parent, forest).last_child, child);
        if sibling == NONE {
            self.links_mut(parent, forest).first_child = child;
        }
        self.links_mut(child, forest).place = Interior;
        self.link(forest, sibling, child);
        self.link(forest, child, NONE);
    }

    fn new_leaf(&mut self, places: [Place; 2]) -> Leaf {
        let links = places.map(Links::unlinked);
        if let Some(leaf) = self.unused.pop() {
            self.leaves[leaf as usize] = links;
            return leaf;
        }
        self.leaves.push(links);
        (self.leaves.len() - 1) as Leaf
    }

    fn drop_end_leaf(&mut self, leaf: Leaf) {
        for forest in [TOP, BOTTOM] {
            let Links { previous, next, .. } = *self.links(leaf, forest);
            self.link(forest, previous, next);
        }
        self.unused.push(leaf);
    }

    /// Makes two leaves neighbouring siblings. Either may be `NONE`, for the end of a list.
    fn link(&mut self, forest: usize, left: Leaf, right: Leaf) {
        if right != NONE {
            self.links_mut(right, forest).previous = left;
        }
        if left != NONE {
            self.links_mut(left, forest).next = right;
            if right == NONE && self.links(left, forest).place != Interior {
                self.last_roots[forest] = left;
            }
        }
    }

    fn links(&self, leaf: Leaf, forest: usize) -> &Links {
        &self.leaves[leaf as usize][forest]
    }

    fn links_mut(&mut self, leaf: Leaf, forest: usize) -> &mut Links {
        &mut self.leaves[leaf as usize][forest]
    }

    fn flatten(&self, forest: usize) -> FlatForest {
        let mut flat = FlatForest { opens: Vec::with_capacity(self.leaves.len() - self.unused.len()), pointer: 0 };
        let mut waiting = Vec::with_capacity(flat.opens.capacity());
        let push_backwards = |waiting: &mut Vec<Leaf>, mut leaf: Leaf| {
            let before = waiting.len();
            while leaf != NONE {
                waiting.push(leaf);
                leaf = self.links(leaf, forest).previous;
            }
            (waiting.len() - before) as u32
        };
        push_backwards(&mut waiting, self.last_roots[forest]);
        while let Some(leaf) = waiting.pop() {
            if leaf == self.pointers[forest] {
                flat.pointer = flat.opens.len();
            }
            flat.opens.push(push_backwards(&mut waiting, self.links(leaf, forest).last_child));
        }
        flat
    }
}

fn forest_on(side: Side) -> usize {
    if side == Side::Left { TOP } else { BOTTOM }
}

impl Default for Walker {
    fn default() -> Self {
        Self::new()
    }
}

impl From<&Element> for Walker {
    fn from(element: &Element) -> Self {
        let places = element.top.places().zip(element.bottom.places());
        let mut walker = Self {
            leaves: places.map(|(top, bottom)| [top, bottom].map(Links::unlinked)).collect(),
            unused: Vec::new(),
            pointers: [element.top.pointer as Leaf, element.bottom.pointer as Leaf],
            last_roots: [NONE; 2],
            length: element.length(),
        };
        for (forest, flat) in [(TOP, &element.top), (BOTTOM, &element.bottom)] {
            // Each leaf stands here once for every child that it still lacks.
            let mut parents = Vec::new();
            for (leaf, &opens) in (0..).zip(&flat.opens) {
                match parents.pop() {
                    Some(parent) => walker.append_child(forest, parent, leaf),
                    None => walker.append_root(forest, leaf),
                }
                parents.extend(std::iter::repeat_n(leaf, opens as usize));
            }
        }
        walker
    }
}

/// Multiplies by each letter on the right.
impl Extend<Generator> for Walker {
    fn extend<I: IntoIterator<Item = Generator>>(&mut self, letters: I) {
        for letter in letters {
            self.multiply(Side::Right, letter);
        }
    }
}
