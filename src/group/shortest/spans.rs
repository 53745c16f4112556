//! The free gaps of a forest diagram and their spans: the choices that a shortest word makes.
//!
//! Gap u is the one just left of leaf u. So gap 0 is the L/L gap before the diagram, and the columns are gaps 1, 2, ….
//! `docs/mathematics/shortest-words.md` has the definitions and the proof.

use std::iter;

use crate::group::{Column, Element, Forest, Label, flat_forest::Node};

pub(crate) const BOTH_LEFT: Column = Column { top: Label::L, bottom: Label::L };
pub(crate) const BOTH_RIGHT: Column = Column { top: Label::R, bottom: Label::R };

impl Column {
    /// Whether a shortest word ever brings the top pointer to the tree just right of this gap.
    pub(crate) fn is_visited(self) -> bool {
        !matches!((self.top, self.bottom), (Label::I, Label::I | Label::R) | (Label::R, Label::I))
    }

    /// Whether the pointer crosses this gap and comes back, at a time that the word may choose.
    pub(crate) fn is_free(self) -> bool {
        self.is_visited() && self.top != Label::L && self.bottom != Label::L
    }
}

/// A subtree whose left-hand gap is visited. It has the leaves from `start` to just before `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    /// `None` for a single leaf, which belongs to both.
    pub forest: Option<Forest>,
    pub root: Node,
    pub start: usize,
    pub end: usize,
    /// Its place among the spans with the same end.
    pub rank: usize,
}

pub(crate) struct Spans {
    columns: Vec<Column>,
    /// By their starts, and then in the order in which they are the pointed tree.
    spans: Vec<Span>,
    /// Those that start at gap l are from `offsets[l]` to just before `offsets[l + 1]`.
    offsets: Vec<usize>,
    /// k(u), the number that end at gap u.
    counts: Vec<usize>,
}

impl Spans {
    pub fn new(element: &Element) -> Self {
        let columns = Vec::from_iter(iter::once(BOTH_LEFT).chain(element.columns()));
        let mut offsets = vec![0];
        for (gap, column) in columns.iter().enumerate() {
            let carets = (element.top.opens[gap] + element.bottom.opens[gap]) as usize;
            offsets.push(offsets[gap] + carets + usize::from(column.is_visited()));
        }

        let unset = Span { forest: None, root: Node::default(), start: 0, end: 0, rank: 0 };
        let mut spans = vec![unset; offsets[columns.len()]];
        let mut counts = vec![0; columns.len() + 1];
        let mut add = |place: usize, forest: Option<Forest>, root: Node, start: usize, end: usize| {
            spans[place] = Span { forest, root, start, end, rank: counts[end] };
            counts[end] += 1;
        };
        // The pointed tree shrinks through the bottom subtrees to the leaf, and then grows through the top ones.
        let place_of_leaf = |leaf: usize| offsets[leaf] + element.bottom.opens[leaf] as usize;
        for leaf in (0..columns.len()).filter(|&leaf| columns[leaf].is_visited()) {
            add(place_of_leaf(leaf), None, Node::Leaf(leaf), leaf, leaf + 1);
        }
        for (forest, flat) in [(Forest::Top, &element.top), (Forest::Bottom, &element.bottom)] {
            let mut carets_met = vec![0; columns.len()];
            // Of the carets with one first leaf, the smaller come first.
            for (gap, caret) in flat.trees().carets.into_iter().enumerate() {
                let Some(caret) = caret else { continue };
                carets_met[caret.first_leaf] += 1;
                let place = match forest {
                    Forest::Top => place_of_leaf(caret.first_leaf) + carets_met[caret.first_leaf],
                    Forest::Bottom => place_of_leaf(caret.first_leaf) - carets_met[caret.first_leaf],
                };
                add(place, Some(forest), Node::Caret(gap), caret.first_leaf, caret.last_leaf + 1);
            }
        }
        Self { columns, spans, offsets, counts }
    }

    /// By gap, from gap 0.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The gap after the diagram is not.
    pub fn is_free(&self, gap: usize) -> bool {
        self.columns.get(gap).is_some_and(|column| column.is_free())
    }

    /// k(u).
    pub fn count_ending_at(&self, gap: usize) -> usize {
        self.counts[gap]
    }

    /// In the order in which they are the pointed tree.
    pub fn starting_at(&self, gap: usize) -> &[Span] {
        &self.spans[self.offsets[gap]..self.offsets[gap + 1]]
    }

    /// It looks through them all, so it is for one gap at a time.
    pub fn ending_at(&self, gap: usize) -> impl Iterator<Item = Span> + '_ {
        self.spans.iter().copied().filter(move |span| span.end == gap)
    }

    /// The spans of free gaps among those that start here.
    pub fn passages_from(&self, gap: usize) -> impl Iterator<Item = Span> + '_ {
        self.starting_at(gap).iter().copied().filter(|span| self.is_free(span.end))
    }

    /// How many R/R gaps there are in a row, from this one on.
    pub fn run_of_both_right(&self, gap: usize) -> usize {
        self.columns[gap..].iter().take_while(|&&column| column == BOTH_RIGHT).count()
    }
}
