//! How each half of a diagram is drawn on a board: added carets dashed, common ones shaded, middles on a pale ground.

use super::{
    content::{Board, Half},
    layout::{Layout, NUMBER_ROOM, PADDING, Spacing},
};
use crate::draw::{
    figure::{Anchor, Colour, Figure, Key, Mark, Point, Role, Shape, Text},
    scenes::trees::{POINTER_ROOM, Stand},
};

const NUMBER_SIZE: f64 = 14.0;
/// Closer leaves would run together.
const LEAST_PITCH_FOR_LEAVES: f64 = 5.0;

/// What a mark of a half shows. Carets are named by their gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Ground,
    Shade(usize),
    Glow(usize),
    Caret(usize),
    Leaf(usize),
    Number(usize),
    Other(Option<Key>),
}

/// The marks of one half, from the back to the front.
pub(super) fn marks_of(half: &Half, stand: &Stand, spacing: &Spacing, has_numbers: bool) -> Vec<(Part, Mark)> {
    let mut lines = Vec::new();
    half.shapes.draw(stand, &mut lines);
    if spacing.has_pointers {
        half.shapes.draw_pointer(stand, &mut lines);
    }
    let mut back = Vec::from_iter(half.is_middle.then(|| (Part::Ground, ground(half, stand, spacing))));
    let mut front = Vec::new();
    for mut mark in lines {
        let (Some(Key { role: Role::Caret, leaf: Some(leaf) }), Shape::Line { width, .. }) = (mark.key, &mark.shape)
        else {
            front.push((Part::Other(mark.key), mark));
            continue;
        };
        let (gap, width) = (leaf as usize - 1, *width);
        if half.common.binary_search(&gap).is_ok() {
            let shade = Mark::area(mark.points.clone(), Colour::Marked).faded(0.45);
            back.push((Part::Shade(gap), shade.named(Role::CommonCaret)));
        }
        if half.added.binary_search(&gap).is_ok() {
            let glow = Mark::line(mark.points.clone(), 4.0 * width, Colour::Marked).faded(0.3);
            back.push((Part::Glow(gap), glow.named(Role::AddedCaret)));
            mark = Mark::dashed_line(mark.points, 0.8 * width, half.colour).named(Role::AddedCaret);
        }
        front.push((Part::Caret(gap), mark));
    }

    let pitch = spacing.pitch;
    let numbers_fit = pitch >= 7.0 * (half.leaves - 1).to_string().len() as f64 + 3.0;
    let number_line = stand.baseline + if spacing.is_chain { NUMBER_ROOM - 3.0 } else { spacing.band / 2.0 };
    for leaf in (0..half.leaves).take_while(|_| pitch >= LEAST_PITCH_FOR_LEAVES) {
        let x = stand.ruler.x(leaf as f64);
        let disc = Mark::disc((x, stand.baseline), (pitch / 9.0).clamp(1.3, 4.0), half.colour);
        front.push((Part::Leaf(leaf), disc.named(Role::Leaf)));
        if has_numbers && numbers_fit {
            let digits = Text::Number(leaf.to_string());
            let number = Mark::text((x, number_line), digits, NUMBER_SIZE, Anchor::Middle, Colour::Faint);
            front.push((Part::Number(leaf), number.named(Role::LeafNumber)));
        }
    }
    back.extend(front);
    back
}

fn ground(half: &Half, stand: &Stand, spacing: &Spacing) -> Mark {
    let pointer_room = if spacing.has_pointers { POINTER_ROOM } else { 0.0 };
    let far = stand.baseline + stand.direction * (stand.rise + pointer_room + 0.7 * PADDING);
    let near = stand.baseline - stand.direction * 0.8 * PADDING;
    let (left, right) = (stand.ruler.x(0.0) - PADDING, stand.ruler.x((half.leaves - 1) as f64) + PADDING);
    Mark::rectangle((left, far), (right, near), Colour::Faint).faded(0.07)
}

impl Layout<'_> {
    /// Each half with its marks. In a column, one row of numbers serves the halves on both sides of it.
    pub(super) fn drawn_halves(&self, spacing: &Spacing) -> Vec<Vec<(Part, Mark)>> {
        let has_numbers = |place: usize| {
            let hangs = |place: usize| self.halves.get(place).is_some_and(|(_, stand)| stand.direction > 0.0);
            spacing.has_numbers && (spacing.is_chain || hangs(place + 1))
        };
        let halves = self.halves.iter().enumerate();
        halves.map(|(place, (half, stand))| marks_of(half, stand, spacing, has_numbers(place))).collect()
    }

    pub(super) fn marks(&self, spacing: &Spacing) -> Vec<Mark> {
        let of_halves = self.drawn_halves(spacing).into_iter().flatten().map(|(_, mark)| mark);
        of_halves.chain(self.lettering.iter().cloned()).collect()
    }
}

impl Board {
    pub(super) fn figure_of(&self, marks: Vec<Mark>, (width, height): Point) -> Figure {
        Figure { width, height, description: self.description.clone(), greatest_zoom: 1.0, marks }
    }
}
