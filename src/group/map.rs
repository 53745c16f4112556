//! An element as a homeomorphism. Each leaf is a dyadic interval, and is mapped linearly onto its partner.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use super::{Dyadic, Element, flat_forest::FlatForest};

/// The space on which F acts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Model {
    /// [0, 1], where x0 sends 1/2 to 1/4. The tree pair describes this action.
    Interval,
    /// The real line, where x0(t) = t − 1. The forest diagram describes this action.
    Line,
}

/// A point where the slope changes, or an end of [0, 1].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breakpoint {
    /// The point.
    pub x: Dyadic,
    /// Its image.
    pub y: Dyadic,
}

/// An element as an exact piecewise-linear map.
#[derive(Clone, Debug)]
pub struct PiecewiseLinearMap {
    model: Model,
    domain: FlatForest,
    range: FlatForest,
}

impl Element {
    /// The element as a map of [0, 1] or of the line.
    pub fn map(&self, model: Model) -> PiecewiseLinearMap {
        let (domain, range) = match model {
            Model::Line => (self.bottom.clone(), self.top.clone()),
            Model::Interval => {
                let pair = self.tree_pair();
                (pair.domain().0.clone(), pair.range().0.clone())
            }
        };
        PiecewiseLinearMap { model, domain, range }
    }
}

impl PiecewiseLinearMap {
    /// The breakpoints from left to right. On [0, 1] they include both ends. On the line the map is a translation
    /// before the first and after the last. Each takes time linear in its number of binary digits.
    pub fn breakpoints(&self) -> impl Iterator<Item = Breakpoint> + '_ {
        let mut corners = self.corners();
        std::iter::from_fn(move || {
            corners.next_breakpoint().then(|| Breakpoint { x: corners.domain.start(), y: corners.range.start() })
        })
    }

    /// How many [`breakpoints`](Self::breakpoints) there are, found without writing them out.
    pub fn breakpoint_count(&self) -> usize {
        let mut corners = self.corners();
        std::iter::from_fn(|| corners.next_breakpoint().then_some(())).count()
    }

    /// The image of a point, or `None` if the model is [0, 1] and the point is outside it.
    pub fn evaluate(&self, point: &Dyadic) -> Option<Dyadic> {
        let (numerator, exponent) = (point.numerator(), point.exponent());
        if self.model == Model::Interval && (numerator.is_negative() || *numerator > BigInt::one() << exponent) {
            return None;
        }
        let whole = numerator >> exponent;
        let fraction = (numerator - (&whole << exponent)).into_parts().1;
        let digit = |place: usize| (place as u64) < exponent && fraction.bit(exponent - 1 - place as u64);

        let (mut domain, mut range) = (Cursor::new(&self.domain), Cursor::new(&self.range));
        let advance = |domain: &mut Cursor, range: &mut Cursor| {
            domain.advance();
            range.advance();
        };
        while !domain.is_past_end() && BigInt::from(domain.tree) < whole {
            advance(&mut domain, &mut range);
        }
        if domain.is_past_end() || BigInt::from(domain.tree) > whole {
            // Outside the support the map is a translation, and the cursors are at one end of it.
            return Some(Dyadic::new(numerator + (BigInt::from(range.tree - domain.tree) << exponent), exponent));
        }
        // Follow the point's digits down the tree. To turn right, pass every leaf of the left subtree.
        let mut depth = 0;
        while depth < domain.path.len() {
            while digit(depth) && domain.path[depth] == 0 {
                advance(&mut domain, &mut range);
            }
            depth += 1;
        }
        let spare_digits = exponent.saturating_sub(depth as u64);
        let within_leaf = fraction & ((BigUint::one() << spare_digits) - 1u8);
        let image = (range.scaled_start() << spare_digits) + BigInt::from(within_leaf);
        Some(Dyadic::new(image, range.path.len() as u64 + spare_digits))
    }

    /// No leaf of the domain is deeper than this.
    pub(super) fn bound_on_depth(&self) -> u64 {
        self.domain.leaf_count() as u64
    }

    /// For pixels only: where each leaf starts in the domain and in the range, and then where the last one ends.
    pub(crate) fn approximate_leaf_starts(&self) -> Vec<(f64, f64)> {
        let mut corners = self.corners();
        let mut starts = vec![(corners.domain.tree as f64, corners.range.tree as f64)];
        while !corners.domain.is_past_end() {
            let (x, y) = starts[starts.len() - 1];
            let width = |cursor: &Cursor| (-(cursor.path.len() as f64)).exp2();
            starts.push((x + width(&corners.domain), y + width(&corners.range)));
            corners.advance();
        }
        starts
    }

    /// Where each of these leaves starts, and its image. They must be in order.
    pub(crate) fn leaf_starts(&self, leaves: impl Iterator<Item = usize>) -> impl Iterator<Item = Breakpoint> {
        let mut corners = self.corners();
        leaves.map(move |leaf| {
            while corners.domain.leaf < leaf {
                corners.advance();
            }
            Breakpoint { x: corners.domain.start(), y: corners.range.start() }
        })
    }

    /// For each breakpoint, the leaf that starts there. The right end counts as one more leaf.
    pub(crate) fn breakpoint_leaves(&self) -> Vec<usize> {
        let mut corners = self.corners();
        std::iter::from_fn(|| corners.next_breakpoint().then_some(corners.domain.leaf)).collect()
    }

    fn corners(&self) -> Corners<'_> {
        let slope_before = (self.model == Model::Line).then_some(0);
        let (domain, range) = (Cursor::new(&self.domain), Cursor::new(&self.range));
        Corners { domain, range, slope_before, slope_past_end: slope_before, at_breakpoint: false }
    }
}

/// Walks the leaves of both forests together. Slopes are base-2 logarithms, and `None` outside [0, 1].
struct Corners<'a> {
    domain: Cursor<'a>,
    range: Cursor<'a>,
    slope_before: Option<i64>,
    slope_past_end: Option<i64>,
    at_breakpoint: bool,
}

impl Corners<'_> {
    fn slope(&self) -> Option<i64> {
        let inside = self.domain.path.len() as i64 - self.range.path.len() as i64;
        if self.domain.is_past_end() { self.slope_past_end } else { Some(inside) }
    }

    fn advance(&mut self) {
        self.slope_before = self.slope();
        self.domain.advance();
        self.range.advance();
    }

    fn next_breakpoint(&mut self) -> bool {
        while std::mem::take(&mut self.at_breakpoint) || self.slope() == self.slope_before {
            if self.domain.is_past_end() {
                return false;
            }
            self.advance();
        }
        self.at_breakpoint = true;
        true
    }
}

/// A leaf's interval in binary: it starts at `tree`.`path`, and its width is the last digit's value.
struct Cursor<'a> {
    forest: &'a FlatForest,
    leaf: usize,
    tree: i64,
    path: Vec<u8>,
}

impl<'a> Cursor<'a> {
    fn new(forest: &'a FlatForest) -> Self {
        Self {
            forest,
            leaf: 0,
            tree: -(forest.trees_left_of_pointer() as i64),
            path: vec![0; forest.opens[0] as usize],
        }
    }

    fn is_past_end(&self) -> bool {
        self.leaf == self.forest.leaf_count()
    }

    fn advance(&mut self) {
        while self.path.pop_if(|digit| *digit == 1).is_some() {}
        match self.path.last_mut() {
            Some(digit) => *digit = 1,
            None => self.tree += 1,
        }
        self.leaf += 1;
        let opens = self.forest.opens.get(self.leaf).map_or(0, |&opens| opens as usize);
        self.path.resize(self.path.len() + opens, 0);
    }

    /// The start of the interval, in units of its width.
    fn scaled_start(&self) -> BigInt {
        let fraction = BigUint::from_radix_be(&self.path, 2).expect("a path has binary digits");
        (BigInt::from(self.tree) << self.path.len()) + BigInt::from(fraction)
    }

    fn start(&self) -> Dyadic {
        Dyadic::new(self.scaled_start(), self.path.len() as u64)
    }
}
