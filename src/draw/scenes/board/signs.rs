//! The sign that stands for each edit in the editor. All are lines and discs, which the screen draws in a few batches.

use crate::{
    draw::figure::{Colour, Figure, Mark, Point},
    group::{Edit, Forest},
};

const KEY_SIZE: f64 = 20.0;

/// The marks of the sign, from the back to the front. A bottom forest's signs are upside down.
pub(super) fn sign(edit: Edit, (x, y): Point, colour: Colour) -> Vec<Mark> {
    let down = if matches!(edit, Edit::Join(Forest::Bottom, _) | Edit::Point(Forest::Bottom, _)) { -1.0 } else { 1.0 };
    let stroke = |points: &[Point], width: f64, colour: Colour| {
        Mark::line(Vec::from_iter(points.iter().map(|(dx, dy)| (x + dx, y + down * dy))), width, colour)
    };
    let faint = |points: &[Point], opacity: f64| stroke(points, 1.7, colour).faded(opacity);
    match edit {
        Edit::Split(..) => vec![
            Mark::disc((x, y), 8.5, colour),
            stroke(&[(-4.0, 0.0), (4.0, 0.0)], 1.8, Colour::Paper),
            stroke(&[(0.0, -4.0), (0.0, 4.0)], 1.8, Colour::Paper),
        ],
        Edit::Prune(..) => vec![
            Mark::disc((x, y), 7.0, colour),
            Mark::disc((x, y), 5.9, Colour::Paper),
            stroke(&[(-2.8, 0.0), (2.8, 0.0)], 1.55, colour),
        ],
        Edit::Join(..) => vec![faint(&[(-6.0, 4.0), (0.0, -4.0), (6.0, 4.0)], 0.65)],
        Edit::Part(..) => vec![faint(&[(-4.0, -4.0), (4.0, 4.0)], 0.65), faint(&[(-4.0, 4.0), (4.0, -4.0)], 0.65)],
        Edit::Point(..) => {
            vec![faint(&[(0.0, -7.0), (0.0, 6.0), (-3.5, 1.5), (0.0, 6.0), (3.5, 1.5)], 0.4)]
        }
        Edit::Cancel(_) | Edit::Swap => Vec::new(),
    }
}

/// The sign alone, for the editor's key.
pub(crate) fn sign_for_key(edit: Edit) -> Figure {
    let marks = sign(edit, (KEY_SIZE / 2.0, KEY_SIZE / 2.0), Colour::Ink);
    Figure { width: KEY_SIZE, height: KEY_SIZE, description: String::new(), greatest_zoom: 1.0, marks }
}
