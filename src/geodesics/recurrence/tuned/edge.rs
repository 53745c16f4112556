//! The cells of the tuned form with a top height of 0 or 1. Only here do the planes mix, and there are only O(N) of them.
//!
//! ```text
//!               bottom height b = 0   1   2   3   4   …
//! top height 0                    C   C   A   A   A         C  the corner
//! top height 1                    C   C   F   F   F         A  the axis
//! top height 2                            ·   ·   ·         F  the first row
//! ```
//!
//! The corner is left to the rules of `layer.rs`. For b ≥ 2 those rules come to a few sums along a line. Paths arrive
//! in three ways.
//!
//! 1. From the interior, by the top label I.
//! 2. From the axis at a lighter weight, by a top label L, R or X over a bottom label I or N.
//! 3. From the cell (0, 0) at a lighter weight, by a column in which both forests are between trees.
//!
//! In the second way, let P and K be those of the axis, and let "both" add the planes whose top is left and right.
//!
//! ```text
//! column           carries on         and lands, at weight n, in
//! L/I, L/N         P[n−2], left       the axis and the first row, with the top left
//! R/I              P[n−1], both       the axis, with the top right
//! R/N              K[n−3], both       the axis, with the top right
//! X/I, X/N         K[n−3], both       the first row, with the top right
//! ```
//!
//! Under N a path climbs from b − 1 to b. Under I it falls to b from any height h ≥ b, and h + 1 − b carets end.

use std::{
    collections::VecDeque,
    ops::{Add, AddAssign},
};

use crate::{
    geodesics::recurrence::{
        layer::{Layer, Paths, Tally, may_follow},
        states::{
            ByPlane, Landing, Plane,
            Status::{self, First, Left, Right},
            Step,
        },
    },
    group::{Column, shortest::spans::BOTH_RIGHT},
    residues::MODULUS_BITS,
};

/// By the bottom height.
pub(super) type Line = Vec<Tally<u64>>;

/// The sum of the heights (1, 1).
const CORNER_HEIGHT_SUM: usize = 2;
/// The least bottom height that is outside the corner.
const PAST_CORNER: usize = 2;
/// No column that leaves the axis weighs more.
const AXES_KEPT: usize = 3;

/// What the edge remembers from one weight to the next.
pub(super) struct Edge {
    modulus: u64,
    /// The axis at the last few weights, with the latest first.
    axes: VecDeque<ByPlane<Line>>,
    /// The corner at the next weight and the one after, with what the cell (0, 0) has already sent there.
    corners: VecDeque<Layer<u128>>,
}

/// The edge at the weight that is being filled in.
struct Cells<'a> {
    axis: ByPlane<Line>,
    first_row: &'a mut ByPlane<Line>,
    corner: Layer<u128>,
}

impl Edge {
    pub fn new(paths: Paths, modulus: u64) -> Self {
        let mut corners = VecDeque::from([Layer::new(CORNER_HEIGHT_SUM), Layer::new(CORNER_HEIGHT_SUM)]);
        corners[0].start(paths);
        Self { modulus, axes: vec![ByPlane::default(); AXES_KEPT].into(), corners }
    }

    /// Finishes a weight, and gives its corner.
    ///
    /// `first_row` comes with what the interior gives the cells (1, b), which is every path whose top forest has
    /// fallen to height 1. It leaves with all that those cells hold.
    pub fn advance(&mut self, weight: usize, first_row: &mut ByPlane<Line>) -> Layer<u128> {
        let from_interior = first_row.clone();
        let mut cells = self.start_weight(first_row);
        for plane in Plane::all() {
            cells.arrive_from_interior(plane, &from_interior[plane]);
        }
        for bottom in Status::ALL {
            self.arrive_from_axis(bottom, &mut cells);
        }
        for plane in Plane::all() {
            self.finish_plane(plane, &mut cells);
            self.leave_origin(weight, plane, &cells.corner);
        }
        self.axes.pop_back();
        self.axes.push_front(cells.axis);
        cells.corner
    }

    /// An empty axis as long as the first row. The earlier axes are padded to match.
    fn start_weight<'a>(&mut self, first_row: &'a mut ByPlane<Line>) -> Cells<'a> {
        let mut axis = ByPlane::<Line>::default();
        for plane in Plane::all() {
            let length = first_row[plane].len();
            axis[plane] = vec![Tally::default(); length];
            for earlier in &mut self.axes {
                earlier[plane].resize(length, Tally::default());
            }
        }
        self.corners.push_back(Layer::new(CORNER_HEIGHT_SUM));
        let corner = self.corners.pop_front().expect("a corner has just been added");
        Cells { axis, first_row, corner }
    }

    /// The table in the header, for one status of the bottom forest.
    fn arrive_from_axis(&self, bottom: Status, cells: &mut Cells) {
        let left = Plane::new(Left, bottom);
        let right = Plane::new(Right, bottom);
        let lighter_by = |weight: usize| &self.axes[weight - 1];
        let carried_by_l = |b: usize| lighter_by(2)[left][b].p;
        let carried_by_r_over_i = |b: usize| lighter_by(1)[left][b].p + lighter_by(1)[right][b].p;
        let carried_when_free = |b: usize| lighter_by(3)[left][b].k + lighter_by(3)[right][b].k;

        // The paths that have fallen as far as b, under each column.
        let mut l_over_i = Tally::default();
        let mut r_over_i = Tally::default();
        let mut x_over_i = Tally::default();
        for b in (1..cells.axis[left].len()).rev() {
            l_over_i = self.fall_once_more(l_over_i, leaving_visited(carried_by_l(b)));
            r_over_i = self.fall_once_more(r_over_i, leaving_unvisited(carried_by_r_over_i(b)));
            x_over_i = self.fall_once_more(x_over_i, leaving_visited(carried_when_free(b)));
            if b >= PAST_CORNER {
                let l_over_n = leaving_visited(carried_by_l(b - 1));
                let r_or_x_over_n = leaving_visited(carried_when_free(b - 1));
                cells.axis[left][b] += l_over_i + l_over_n;
                cells.axis[right][b] += r_over_i + r_or_x_over_n;
                cells.first_row[left][b] += l_over_i + after_both_rise(l_over_n);
                cells.first_row[right][b] += x_over_i + after_both_rise(r_or_x_over_n);
            }
        }

        cells.fall_from_axis_into_corner(Step::LEAF_ON_LEFT, bottom, l_over_i);
        cells.fall_from_axis_into_corner(Step::TREE_ON_LEFT, bottom, l_over_i);
        cells.fall_from_axis_into_corner(Step::LEAF_ON_RIGHT, bottom, r_over_i);
        cells.fall_from_axis_into_corner(Step::TREE_ON_RIGHT, bottom, x_over_i);
    }

    /// More paths join those that are falling. Then one more caret ends for each, and is a span.
    fn fall_once_more(&self, falling: Tally<u64>, joining: Tally<u64>) -> Tally<u64> {
        let p = self.fold(falling.p + joining.p);
        let k = self.fold(falling.k + joining.k + p);
        Tally { p, k }
    }

    /// Makes every sum small again, and copies the corner's cells with b = 1 to the two lines.
    fn finish_plane(&self, plane: Plane, cells: &mut Cells) {
        let modulus = u128::from(self.modulus);
        cells.corner.span_marks[plane] %= modulus;
        for tally in cells.corner.cells[plane].iter_mut().flatten() {
            *tally = Tally { p: tally.p % modulus, k: tally.k % modulus };
        }
        cells.axis[plane][1] = narrowed(cells.corner.cells[plane][0][1]);
        cells.first_row[plane][1] = narrowed(cells.corner.cells[plane][1][1]);
        for tally in cells.axis[plane].iter_mut().chain(&mut cells.first_row[plane]) {
            *tally = Tally { p: self.fold(tally.p), k: self.fold(tally.k) };
        }
    }

    /// Sends the cell (0, 0) on to the corners of the next two weights.
    fn leave_origin(&mut self, weight: usize, plane: Plane, corner: &Layer<u128>) {
        for &top in Step::between_trees(plane.top) {
            for &bottom in Step::between_trees(plane.bottom) {
                let column = Column { top: top.label, bottom: bottom.label };
                let next = &mut self.corners[column.weight() - 1];
                if may_follow(column, weight) {
                    let tally = Tally::leaving(column, corner.amount(plane, 0, 0, column));
                    next.arrive(landing_from_zero(plane.top, top), landing_from_zero(plane.bottom, bottom), &tally);
                }
                if column == BOTH_RIGHT {
                    next.inherit_span_marks(&corner.span_marks[plane]);
                }
            }
        }
    }

    /// The same residue, at most just over 2⁵⁸. The modulus is 2⁵⁸ − c, so 2⁵⁸ ≡ c.
    fn fold(&self, sum: u64) -> u64 {
        let c = (1 << MODULUS_BITS) - self.modulus;
        sum % (1 << MODULUS_BITS) + (sum >> MODULUS_BITS) * c
    }
}

impl Cells<'_> {
    /// `fallen` has the paths whose top forest has fallen to height 1. The same paths can fall to height 0.
    fn arrive_from_interior(&mut self, plane: Plane, fallen: &Line) {
        // Rule 2: a first top becomes left at height 0, and offers a mark at either height.
        let has_missed_its_mark = plane.top == First && plane.bottom != First;
        let plane_on_axis = Plane::new(plane.top.marked(), plane.bottom);
        for (b, &paths) in fallen.iter().enumerate().skip(PAST_CORNER) {
            if !has_missed_its_mark {
                self.axis[plane_on_axis][b] += paths;
            }
            if plane.top == First {
                let span_mark = Tally { p: 0, k: paths.p };
                self.axis[plane.marked()][b] += paths + span_mark;
                self.first_row[plane.marked()][b] += paths + span_mark;
            }
        }

        for top in falls_into_corner(plane.top) {
            for bottom in falls_into_corner(plane.bottom) {
                self.corner.arrive(top, bottom, &widened(fallen[1]));
            }
        }
    }

    /// The other axis is not stored, so the mirror images of these paths arrive too.
    fn fall_from_axis_into_corner(&mut self, top_step: Step, bottom: Status, paths: Tally<u64>) {
        // The step alone decides the top's status, so a path that was right lands as one that was left.
        let between_trees = landing_from_zero(Left, top_step);
        for fall in falls_into_corner(bottom) {
            self.corner.arrive(between_trees, fall, &widened(paths));
            self.corner.arrive(fall, between_trees, &widened(paths));
        }
    }
}

/// [`Tally::leaving`] for a visited column, whose leaf is a span.
fn leaving_visited(amount: u64) -> Tally<u64> {
    Tally { p: amount, k: amount }
}

fn leaving_unvisited(amount: u64) -> Tally<u64> {
    Tally { p: amount, k: 0 }
}

/// Only I/I would read P there, and that would make a common caret.
fn after_both_rise(paths: Tally<u64>) -> Tally<u64> {
    Tally { p: 0, k: paths.k }
}

fn falls_into_corner(from: Status) -> [Landing; 2] {
    [0, 1].map(|height| Landing { from, step: Step::FALL, height })
}

fn landing_from_zero(from: Status, step: Step) -> Landing {
    Landing { from, step, height: step.rises.into() }
}

impl Add for Tally<u64> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { p: self.p + other.p, k: self.k + other.k }
    }
}

impl AddAssign for Tally<u64> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

fn widened(tally: Tally<u64>) -> Tally<u128> {
    Tally { p: tally.p.into(), k: tally.k.into() }
}

fn narrowed(reduced: Tally<u128>) -> Tally<u64> {
    Tally { p: reduced.p as u64, k: reduced.k as u64 }
}
