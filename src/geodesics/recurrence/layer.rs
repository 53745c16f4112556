//! The counts at one weight, and the rules by which a column adds to them. The rules are numbered as in
//! `docs/mathematics/geodesic-growth.md`.

use std::ops::AddAssign;

use super::states::{ByPlane, Landing, Plane, Status, Step};
use crate::group::{
    Column, Label,
    shortest::spans::{BOTH_LEFT, BOTH_RIGHT},
};

/// The plane in which bridges run.
pub(super) const BRIDGE_PLANE: Plane = Plane::new(Status::Left, Status::Right);

/// Which paths are counted. They differ only in where they start and end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Paths {
    Elements,
    Bridges,
}

/// A big integer in the plain form, and a sum of residues in the tuned one.
pub(super) trait Count: Clone + Default + From<u8> + for<'a> AddAssign<&'a Self> {}

impl<T: Clone + Default + From<u8> + for<'a> AddAssign<&'a T>> Count for T {}

/// Some paths, counted twice over.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Tally<T> {
    /// P: each with the factors of the gaps that it has passed.
    pub p: T,
    /// K: the same, times the number of spans of the gap that it has reached.
    pub k: T,
}

impl<T: Count> Tally<T> {
    /// Paths on their way over a leaf, before any caret has ended. The leaf is a span if the column is visited.
    pub fn leaving(column: Column, amount: T) -> Self {
        Self { k: if column.is_visited() { amount.clone() } else { T::default() }, p: amount }
    }
}

pub(super) struct Layer<T> {
    /// By plane, top height and bottom height.
    pub cells: ByPlane<Vec<Vec<Tally<T>>>>,
    /// M: the part of K at heights (0, 0) that comes from span marks.
    pub span_marks: ByPlane<T>,
    /// The paths that may end here.
    pub finished: T,
}

impl<T: Count> Layer<T> {
    /// All zero, for the heights whose sum is at most this.
    pub fn new(height_sum: usize) -> Self {
        let mut cells = ByPlane::default();
        for plane in Plane::all() {
            cells[plane] = Vec::from_iter((0..=height_sum).map(|top| vec![Tally::default(); height_sum - top + 1]));
        }
        Self { cells, span_marks: ByPlane::default(), finished: T::default() }
    }

    /// All zero, for these planes, with both heights at most this.
    pub fn square(planes: impl Iterator<Item = Plane>, height: usize) -> Self {
        let mut cells = ByPlane::default();
        planes.for_each(|plane| cells[plane] = vec![vec![Tally::default(); height + 1]; height + 1]);
        Self { cells, span_marks: ByPlane::default(), finished: T::default() }
    }

    /// Rule 1: makes this the layer of weight 0.
    pub fn start(&mut self, paths: Paths) {
        let one = Tally { p: T::from(1), k: T::from(1) };
        if paths == Paths::Bridges {
            // The mirror image is counted too, because the tuned form relies on that symmetry.
            for plane in [BRIDGE_PLANE, Plane::new(Status::Right, Status::Left)] {
                self.cells[plane][0][0] = one.clone();
            }
            return;
        }
        for (top, bottom) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let landing = |height: usize| {
                let step = if height == 1 { Step::TREE_ON_LEFT } else { Step::LEAF_ON_LEFT };
                Landing { from: Status::Left, step, height }
            };
            self.put(Plane::new(Status::Left, Status::Left), landing(top), landing(bottom), &one);
        }
    }

    /// g(n) or b(n), once every column has been added to this layer.
    pub fn term(&self, paths: Paths) -> T {
        match paths {
            Paths::Elements => self.finished.clone(),
            Paths::Bridges => self.cells[BRIDGE_PLANE][0][0].p.clone(),
        }
    }

    /// x: what a column carries on from one state. K pays the factor of a free gap.
    pub fn amount(&self, plane: Plane, top: usize, bottom: usize, column: Column) -> T {
        let cell = &self.cells[plane][top][bottom];
        let mut amount = if column.is_free() { cell.k.clone() } else { cell.p.clone() };
        if column == BOTH_RIGHT {
            amount += &cell.k;
            amount += &self.span_marks[plane];
        }
        amount
    }

    /// Rules 2 and 4: takes in paths that have passed a column and the leaf after it.
    pub fn arrive(&mut self, top: Landing, bottom: Landing, tally: &Tally<T>) {
        let plane = Plane::new(top.status(), bottom.status());
        if (top.step.label, bottom.step.label) == (Label::L, Label::L) {
            self.pick_mark(plane, top, bottom, tally);
            let status = |half: Landing| if half.step.rises { Status::First } else { Status::Left };
            let unmarked = Plane::new(status(top), status(bottom));
            if !unmarked.is_marked() {
                self.put(unmarked, top, bottom, tally);
            }
            return;
        }
        let has_missed_its_mark = !Plane::new(top.from, bottom.from).is_marked() && plane.is_marked();
        if !has_missed_its_mark {
            self.put(plane, top, bottom, tally);
        }
        for half in [top, bottom] {
            if half.offers_a_mark() {
                self.pick_mark(plane.marked(), top, bottom, tally);
            }
        }
    }

    /// Rule 3: an R/R column hands its span marks on to the next gap.
    pub fn inherit_span_marks(&mut self, marks: &T) {
        self.mark_span(Plane::new(Status::Right, Status::Right), 0, 0, marks);
    }

    /// The subtree that has just ended can be the mark in two ways: for its own sake, or as a span of the next gap.
    fn pick_mark(&mut self, plane: Plane, top: Landing, bottom: Landing, tally: &Tally<T>) {
        self.put(plane, top, bottom, tally);
        self.mark_span(plane, top.height, bottom.height, &tally.p);
    }

    fn put(&mut self, plane: Plane, top: Landing, bottom: Landing, tally: &Tally<T>) {
        let cell = &mut self.cells[plane][top.height][bottom.height];
        cell.k += &tally.k;
        // After a leaf that is a left child in both forests, only I/I would read P, and that makes a common caret.
        if !(top.step.rises && bottom.step.rises) {
            cell.p += &tally.p;
        }
        // Rule 5.
        let column = Column { top: top.step.label, bottom: bottom.step.label };
        if (top.height, bottom.height) == (0, 0) && column != BOTH_RIGHT {
            self.finished += &tally.p;
        }
    }

    fn mark_span(&mut self, plane: Plane, top: usize, bottom: usize, amount: &T) {
        self.cells[plane][top][bottom].k += amount;
        if (top, bottom) == (0, 0) {
            self.span_marks[plane] += amount;
        }
    }
}

/// A diagram starts at its first column that is not L/L.
pub(super) fn may_follow(column: Column, weight: usize) -> bool {
    weight > 0 || column != BOTH_LEFT
}
