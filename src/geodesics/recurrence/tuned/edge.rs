//! The cells of the tuned form with a top height of 0 or 1. Only here do the planes mix, and there are only O(N) of them.
//!
//! For a bottom height b ≥ 2, the rules of `layer.rs` come to a few sums along a line, which are written out here. The
//! four cells with both heights at most 1 are left to those rules themselves.

use std::collections::VecDeque;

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
const CORNER: usize = 2;
/// No column between trees of the top forest weighs more.
const AXES_KEPT: usize = 3;

pub(super) struct Edge {
    modulus: u64,
    /// The cells with top height 0. `axes[w − 1]` is lighter by w than the next weight.
    axes: VecDeque<ByPlane<Line>>,
    /// The corner at the next weight and the one after, with what the cell (0, 0) has already sent there.
    corners: VecDeque<Layer<u128>>,
}

impl Edge {
    pub fn new(paths: Paths, modulus: u64) -> Self {
        let mut corners = VecDeque::from([Layer::new(CORNER), Layer::new(CORNER)]);
        corners[0].start(paths);
        Self { modulus, axes: vec![ByPlane::default(); AXES_KEPT].into(), corners }
    }

    /// Finishes a weight, and gives its corner.
    ///
    /// `first_row` comes with what the interior gives the cells (1, b), which is every path whose top forest has
    /// fallen to height 1. It leaves with all that those cells hold.
    pub fn advance(&mut self, weight: usize, first_row: &mut ByPlane<Line>) -> Layer<u128> {
        let fallen = first_row.clone();
        let mut axis = ByPlane::<Line>::default();
        for plane in Plane::all() {
            axis[plane] = vec![Tally::default(); fallen[plane].len()];
            self.axes.iter_mut().for_each(|earlier| earlier[plane].resize(fallen[plane].len(), Tally::default()));
        }
        self.corners.push_back(Layer::new(CORNER));
        let mut corner = self.corners.pop_front().expect("a corner has just been added");

        for plane in Plane::all() {
            land_from_interior(plane, &fallen[plane], &mut axis, first_row);
            for top in fall_into_corner(plane.top) {
                for bottom in fall_into_corner(plane.bottom) {
                    corner.arrive(top, bottom, &widened(fallen[plane][1]));
                }
            }
        }
        for bottom in Status::ALL {
            self.leave_axis(bottom, &mut axis, first_row, &mut corner);
        }

        for plane in Plane::all() {
            self.reduce(&mut corner, plane);
            axis[plane][1] = narrowed(corner.cells[plane][0][1]);
            first_row[plane][1] = narrowed(corner.cells[plane][1][1]);
            for tally in axis[plane].iter_mut().chain(&mut first_row[plane]) {
                *tally = Tally { p: self.fold(tally.p), k: self.fold(tally.k) };
            }
            self.leave_origin(weight, &corner, plane);
        }
        self.axes.pop_back();
        self.axes.push_front(axis);
        corner
    }

    /// The columns whose top label is L, R or X, and whose bottom label is I or N.
    fn leave_axis(
        &self,
        bottom: Status,
        axis: &mut ByPlane<Line>,
        first_row: &mut ByPlane<Line>,
        corner: &mut Layer<u128>,
    ) {
        let (left, right) = (Plane::new(Left, bottom), Plane::new(Right, bottom));
        // L/I and L/N weigh 2 and carry P. R/I weighs 1 and carries P. X/I, X/N and R/N weigh 3 and carry K.
        let under_l = |b: usize| self.axes[1][left][b].p;
        let under_ri = |b: usize| self.axes[0][left][b].p + self.axes[0][right][b].p;
        let when_free = |b: usize| self.axes[2][left][b].k + self.axes[2][right][b].k;

        let [mut li, mut ri, mut xi] = [Tally::default(); 3];
        for b in (1..axis[left].len()).rev() {
            li = self.fall_further(li, under_l(b), true);
            ri = self.fall_further(ri, under_ri(b), false);
            xi = self.fall_further(xi, when_free(b), true);
            if b == 1 {
                break;
            }
            let (ln, rn_or_xn) = (under_l(b - 1), when_free(b - 1));
            add(&mut axis[left][b], li.p + ln, li.k + ln);
            add(&mut axis[right][b], ri.p + rn_or_xn, ri.k + rn_or_xn);
            // Where both forests rise, P is left alone.
            add(&mut first_row[left][b], li.p, li.k + ln);
            add(&mut first_row[right][b], xi.p, xi.k + rn_or_xn);
        }

        let top_steps =
            [(Step::LEAF_ON_LEFT, li), (Step::TREE_ON_LEFT, li), (Step::LEAF_ON_RIGHT, ri), (Step::TREE_ON_RIGHT, xi)];
        for (step, tally) in top_steps {
            let between_trees = landing_from_zero(Left, step);
            for fallen in fall_into_corner(bottom) {
                corner.arrive(between_trees, fallen, &widened(tally));
                corner.arrive(fallen, between_trees, &widened(tally));
            }
        }
    }

    /// Takes falling paths down one more height, where `joining` more start to fall.
    fn fall_further(&self, falling: Tally<u64>, joining: u64, is_visited: bool) -> Tally<u64> {
        let p = self.fold(falling.p + joining);
        Tally { p, k: self.fold(falling.k + p + if is_visited { joining } else { 0 }) }
    }

    /// The columns in which both forests are between trees.
    fn leave_origin(&mut self, weight: usize, corner: &Layer<u128>, plane: Plane) {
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

    fn reduce(&self, corner: &mut Layer<u128>, plane: Plane) {
        let modulus = u128::from(self.modulus);
        corner.span_marks[plane] %= modulus;
        for tally in corner.cells[plane].iter_mut().flatten() {
            *tally = Tally { p: tally.p % modulus, k: tally.k % modulus };
        }
    }

    /// As a vector's lanes are folded.
    fn fold(&self, sum: u64) -> u64 {
        let c = (1 << MODULUS_BITS) - self.modulus;
        sum % (1 << MODULUS_BITS) + (sum >> MODULUS_BITS) * c
    }
}

/// A top forest that can fall to height 1 can fall to 0 as well, and if it is first, either fall offers a mark.
fn land_from_interior(plane: Plane, fallen: &Line, axis: &mut ByPlane<Line>, first_row: &mut ByPlane<Line>) {
    let has_missed_its_mark = plane.top == First && plane.bottom != First;
    let on_axis = Plane::new(plane.top.marked(), plane.bottom);
    for (b, &Tally { p, k }) in fallen.iter().enumerate().skip(2) {
        if !has_missed_its_mark {
            add(&mut axis[on_axis][b], p, k);
        }
        if plane.top == First {
            add(&mut axis[plane.marked()][b], p, k + p);
            add(&mut first_row[plane.marked()][b], p, k + p);
        }
    }
}

fn fall_into_corner(from: Status) -> [Landing; 2] {
    [0, 1].map(|height| Landing { from, step: Step::FALL, height })
}

fn landing_from_zero(from: Status, step: Step) -> Landing {
    Landing { from, step, height: step.rises.into() }
}

fn add(tally: &mut Tally<u64>, p: u64, k: u64) {
    tally.p += p;
    tally.k += k;
}

fn widened(tally: Tally<u64>) -> Tally<u128> {
    Tally { p: tally.p.into(), k: tally.k.into() }
}

fn narrowed(reduced: Tally<u128>) -> Tally<u64> {
    Tally { p: reduced.p as u64, k: reduced.k as u64 }
}
