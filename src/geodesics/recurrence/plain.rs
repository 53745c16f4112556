//! The plain form of the recurrence: big integers, all nine planes, and every column in turn.
//!
//! A column is a step of the top forest and a step of the bottom one. Each acts on its own height, so they are taken one
//! after the other. Only label I reaches more than one height. From amounts x(h) it gives, for h′ ≥ 1,
//!
//! ```text
//! P(h′) = Σ x(h)                     over h ≥ h′
//! K(h′) = Σ x(h)·(h + 1 − h′)        since that many carets end, and each is a span
//! ```
//!
//! and at h′ = 0 the same as at h′ = 1. `layer.rs` has the rules for where the paths then go.

use std::collections::VecDeque;

use num_bigint::BigUint;
use num_traits::Zero;

use super::{
    layer::{Count, Layer, Paths, Tally, may_follow},
    states::{Landing, Plane, Status, Step, greatest_height_sum},
};
use crate::{
    control::{Cancelled, Control},
    group::{Column, shortest::spans::BOTH_RIGHT},
    series::Series,
};

pub(super) const HEAVIEST_COLUMN: usize = 4;

/// By one forest's height.
type Line<T> = Vec<Tally<T>>;

pub(super) fn count(paths: Paths, last: usize, mut control: Control) -> Result<Series, Cancelled> {
    let empty_layer = |weight: usize| Layer::<BigUint>::new(greatest_height_sum(weight));
    let mut layer = empty_layer(0);
    layer.start(paths);
    // `ahead[w − 1]` is the layer that is heavier by w.
    let mut ahead = VecDeque::from_iter((1..=HEAVIEST_COLUMN).map(empty_layer));
    let mut terms = vec![layer.term(paths)];
    let work_at = |weight: usize| greatest_height_sum(weight).pow(2) as u64;
    control.expect_work((0..last).map(work_at).sum());
    for weight in 0..last {
        for plane in Plane::all().filter(|&plane| has_paths(&layer, plane)) {
            for top in steps(plane.top) {
                for bottom in steps(plane.bottom) {
                    let column = Column { top: top.label, bottom: bottom.label };
                    if may_follow(column, weight) {
                        add_column(&layer, plane, top, bottom, &mut ahead[column.weight() - 1]);
                    }
                }
            }
        }
        ahead.push_back(empty_layer(weight + HEAVIEST_COLUMN + 1));
        layer = ahead.pop_front().expect("a layer has just been added");
        terms.push(layer.term(paths));
        control.advance(work_at(weight))?;
    }
    Ok(terms.into_iter().collect())
}

fn has_paths(layer: &Layer<BigUint>, plane: Plane) -> bool {
    layer.cells[plane].iter().flatten().any(|cell| !cell.k.is_zero())
}

pub(super) fn steps(status: Status) -> impl Iterator<Item = Step> {
    [Step::FALL, Step::CLIMB].into_iter().chain(Step::between_trees(status).iter().copied())
}

pub(super) fn add_column<T: Count + Zero>(
    layer: &Layer<T>,
    plane: Plane,
    top: Step,
    bottom: Step,
    next: &mut Layer<T>,
) {
    let column = Column { top: top.label, bottom: bottom.label };
    // A step between trees looks only at height 0.
    let heights = |step: Step, count: usize| 0..if step.is_inside_a_tree() { count } else { 1 };
    let rows = &layer.cells[plane];
    let mut after_bottom_step = Vec::new();
    for a in heights(top, rows.len()) {
        let leaving = heights(bottom, rows[a].len()).map(|b| Tally::leaving(column, layer.amount(plane, a, b, column)));
        after_bottom_step.push(take(bottom, leaving.collect()));
    }
    for (b, line) in transposed(after_bottom_step).into_iter().enumerate() {
        for (a, tally) in take(top, line).iter().enumerate().filter(|(_, tally)| !tally.p.is_zero()) {
            let top_landing = Landing { from: plane.top, step: top, height: a };
            let bottom_landing = Landing { from: plane.bottom, step: bottom, height: b };
            next.arrive(top_landing, bottom_landing, tally);
        }
    }
    if column == BOTH_RIGHT {
        next.inherit_span_marks(&layer.span_marks[plane]);
    }
}

/// Moves the paths of a line to their heights after a step.
fn take<T: Count>(step: Step, mut line: Line<T>) -> Line<T> {
    if step.is_inside_a_tree() {
        line[0] = Tally::default();
    }
    if step.rises {
        line.insert(0, Tally::default());
    }
    if step == Step::FALL {
        let mut falling = Tally::<T>::default();
        for tally in line[1..].iter_mut().rev() {
            falling.p += &tally.p;
            // One more caret ends for every path that has come down this far.
            falling.k += &tally.k;
            falling.k += &falling.p;
            tally.p.clone_from(&falling.p);
            tally.k.clone_from(&falling.k);
        }
        line[0] = falling;
    }
    line
}

/// No row is longer than the one before it.
fn transposed<T: Count>(rows: Vec<Line<T>>) -> Vec<Line<T>> {
    let mut columns = vec![Line::new(); rows[0].len()];
    for row in rows {
        for (column, tally) in columns.iter_mut().zip(row) {
            column.push(tally);
        }
    }
    columns
}
