//! A tree pair as most papers print it: the domain, an arrow and the range, each tree with its root at the top.

use super::{
    forests::{Forests, MARGIN, NATURAL_PITCH, SLOPE, WIDEST_NATURAL_FIGURE},
    trees::{Ruler, Stand},
};
use crate::draw::figure::{Colour, Figure, Mark, Role};

const ARROW_LENGTH: f64 = 44.0;
/// With a space on each side of the arrow.
const ARROW_ROOM: f64 = ARROW_LENGTH + 12.0;
/// From the leaves down to the middle of their numbers.
const TO_NUMBERS: f64 = 18.0;

pub(super) fn figure(pair: &Forests, widest: f64) -> Figure {
    let (leaves, beside_trees) = (f64::from(pair.leaves), ARROW_ROOM + 2.0 * MARGIN);
    let room = (widest - beside_trees).clamp(1.0, WIDEST_NATURAL_FIGURE);
    let pitch = NATURAL_PITCH.min(room / (2.0 * leaves));
    let tree_width = pitch * leaves;
    let width = 2.0 * tree_width + beside_trees;
    let [range, domain] = &pair.shapes;
    let levels = range.levels.max(domain.levels).max(1) as f64;
    let rise = (levels * (pitch * SLOPE).max(14.0)).min(0.3 * width + 100.0);
    let baseline = MARGIN + rise;

    let mut marks = Vec::new();
    for (shapes, left, colour) in
        [(domain, MARGIN, Colour::Bottom), (range, MARGIN + tree_width + ARROW_ROOM, Colour::Top)]
    {
        let ruler = Ruler { first_leaf: left + pitch / 2.0, pitch, width };
        let stand = Stand { ruler, baseline, direction: -1.0, rise: rise * shapes.levels as f64 / levels, colour };
        shapes.draw(&stand, &mut marks);
        pair.draw_leaves(&stand, &mut marks);
        if pair.shown.leaf_numbers {
            pair.draw_leaf_numbers(ruler, baseline + TO_NUMBERS, &mut marks);
        }
    }
    let y = if pair.leaves > 1 { MARGIN + rise / 2.0 } else { baseline };
    let (tail, tip) = ((width - ARROW_LENGTH) / 2.0, (width + ARROW_LENGTH) / 2.0);
    marks.push(Mark::line([(tail, y), (tip - 8.0, y)], 1.4, Colour::Ink).named(Role::Arrow));
    marks.push(Mark::arrowhead((tip, y), (1.0, 0.0), 10.0, Colour::Ink));

    let height = baseline + MARGIN + if pair.shown.leaf_numbers { TO_NUMBERS + 4.0 } else { 0.0 };
    let description = pair.description.replace("the range above the domain", "the domain left of the range");
    Figure { width: width.ceil(), height: height.ceil(), description, greatest_zoom: 1.0, marks }
}
