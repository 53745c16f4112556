//! The two trees of an element, laid over each other.
//!
//! The carets that both have cut [0, 1] into *cells*. In each cell one tree has a single leaf, so the map or its inverse
//! is linear there. The map fixes the start of a cell just when both trees have equally many leaves before it. Those
//! points, less the ones inside a fixed interval, cut [0, 1] into *pieces*.

use std::ops::Range;

use crate::group::{Element, Tree, TreePair};

pub(crate) struct Cell {
    /// Its width is 2 to the minus this.
    pub depth: u32,
    /// The leaves of each tree that lie in it.
    pub domain: Range<usize>,
    pub range: Range<usize>,
}

/// A fixed interval, or an interval between neighbouring dyadic fixed points.
pub(crate) struct Piece {
    pub cells: Range<usize>,
    /// They are the same in both trees.
    pub leaves: Range<usize>,
    pub is_fixed: bool,
}

pub(crate) struct Cells {
    /// Reduced, and for maps that act on the left.
    pub pair: TreePair,
    pub domain_depths: Vec<u32>,
    pub range_depths: Vec<u32>,
    pub cells: Vec<Cell>,
    pub pieces: Vec<Piece>,
}

/// The leaves of the subtree that starts at leaf `first`, under `carets_above` of the carets that start there.
fn subtree(tree: &Tree, first: usize, carets_above: u32) -> Range<usize> {
    let opens = &tree.0.opens;
    let mut unfinished = opens[first] - carets_above;
    let mut end = first + 1;
    while unfinished > 0 {
        unfinished = unfinished + opens[end] - 1;
        end += 1;
    }
    first..end
}

fn pieces_of(cells: &[Cell]) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for (place, cell) in cells.iter().enumerate() {
        let start_is_fixed = cell.domain.start == cell.range.start;
        let is_fixed = cell.domain == cell.range;
        match pieces.last_mut() {
            Some(last) if !start_is_fixed || (is_fixed && last.is_fixed) => {
                last.cells.end = place + 1;
                last.leaves.end = cell.domain.end;
            }
            _ => pieces.push(Piece { cells: place..place + 1, leaves: cell.domain.clone(), is_fixed }),
        }
    }
    pieces
}

/// The element that takes the leaves of one subdivision of [0, 1] to those of another. Each is given by its depths.
fn element_between(domain: &[u32], range: &[u32]) -> Element {
    let tree = |depths: &[u32]| Tree::from_leaf_depths(depths.iter().copied());
    Element::from(&TreePair::new(tree(domain), tree(range)).expect("both have as many leaves").word())
}

/// The same subdivision, with one of its leaves cut in two.
fn with_leaf_halved(depths: &[u32], leaf: usize) -> Vec<u32> {
    [&depths[..leaf], &[depths[leaf] + 1; 2], &depths[leaf + 1..]].concat()
}

impl Cells {
    pub fn new(element: &Element) -> Self {
        let pair = element.tree_pair();
        let (domain, range) = (pair.domain(), pair.range());
        let depths = |tree: &Tree| Vec::from_iter(tree.leaf_depths().map(|depth| depth as u32));
        let (domain_depths, range_depths) = (depths(domain), depths(range));

        let mut cells = Vec::new();
        let (mut domain_leaf, mut range_leaf) = (0, 0);
        while domain_leaf < domain.leaf_count() {
            let domain_carets = domain.0.opens[domain_leaf];
            let shared_carets = domain_carets.min(range.0.opens[range_leaf]);
            let cell = Cell {
                depth: domain_depths[domain_leaf] - (domain_carets - shared_carets),
                domain: subtree(domain, domain_leaf, shared_carets),
                range: subtree(range, range_leaf, shared_carets),
            };
            (domain_leaf, range_leaf) = (cell.domain.end, cell.range.end);
            cells.push(cell);
        }
        Self { pieces: pieces_of(&cells), pair, domain_depths, range_depths, cells }
    }

    pub fn leaf_count(&self) -> usize {
        self.domain_depths.len()
    }

    /// The map's slope on a leaf of the domain is 2 to this power.
    pub fn log_slope(&self, leaf: usize) -> i64 {
        i64::from(self.domain_depths[leaf]) - i64::from(self.range_depths[leaf])
    }

    fn depths_of(&self, cells: Range<usize>) -> Vec<u32> {
        self.cells[cells].iter().map(|cell| cell.depth).collect()
    }

    /// The element that takes one subdivision of a piece to another, and fixes all else.
    fn supported_in(&self, piece: &Piece, domain: &[u32], range: &[u32]) -> Element {
        let before = self.depths_of(0..piece.cells.start);
        let after = self.depths_of(piece.cells.end..self.cells.len());
        element_between(&[&before, domain, &after].concat(), &[&before, range, &after].concat())
    }

    /// The element's own map on the piece, and the identity elsewhere.
    pub fn factor(&self, piece: &Piece) -> Element {
        self.supported_in(piece, &self.domain_depths[piece.leaves.clone()], &self.range_depths[piece.leaves.clone()])
    }

    /// Copies of x0 and x1, which generate all the elements that move nothing outside the piece.
    ///
    /// A subdivision of the piece is matched with [0, 1/2], [1/2, 3/4], and so on. With at least three such leaves,
    /// x0 and x1 both halve the last leaf in the domain. In the range x0 halves the first, and x1 the second.
    pub fn copy_of_f(&self, piece: &Piece) -> [Element; 2] {
        let mut leaves = self.depths_of(piece.cells.clone());
        while leaves.len() < 3 {
            leaves = with_leaf_halved(&leaves, leaves.len() - 1);
        }
        let domain = with_leaf_halved(&leaves, leaves.len() - 1);
        [0, 1].map(|leaf| self.supported_in(piece, &domain, &with_leaf_halved(&leaves, leaf)))
    }
}
