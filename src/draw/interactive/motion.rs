//! The frames between the forest diagrams before and after a step.

use std::collections::HashMap;

use crate::draw::figure::{Colour, Figure, Key, Mark, Shape};
use crate::group::{Change, Element, Side, Step};

/// How a step renumbers the leaves.
#[derive(Clone, Copy)]
pub(crate) enum Renumbering {
    Same,
    Inserted(i32),
    Removed(i32),
    Shifted(i32),
}

impl Renumbering {
    pub fn of_step(before: &Element, step: Step, after: &Element) -> Self {
        let pointer =
            |element: &Element| if step.side == Side::Left { element.top.pointer } else { element.bottom.pointer };
        match (step.change, pointer(before) as i32) {
            (Change::PointerLeft, 0) => Self::Shifted(1),
            (Change::PointerRight, 0) if pointer(after) == 0 => Self::Shifted(-1),
            (Change::LeafSplit, leaf) => Self::Inserted(leaf + 1),
            (Change::CaretCancelled, leaf) => Self::Removed(leaf + 1),
            _ => Self::Same,
        }
    }

    fn apply(self, leaf: i32) -> Option<i32> {
        match self {
            Self::Same => Some(leaf),
            Self::Shifted(shift) => Some(leaf + shift),
            Self::Inserted(new) => Some(leaf + i32::from(leaf >= new)),
            Self::Removed(gone) => (leaf != gone).then_some(leaf - i32::from(leaf > gone)),
        }
    }
}

/// The frame at `progress` from 0 to 1. What both figures have glides, and the rest fades in or out.
pub(crate) fn between(before: Figure, renumbering: Renumbering, after: Figure, progress: f64) -> Figure {
    let mut leaving = Vec::new();
    let mut staying: HashMap<(Key, Colour), Mark> = HashMap::new();
    for mark in before.marks {
        let renumbered = mark.key.and_then(|key| match key.leaf {
            Some(leaf) => Some(Key { leaf: Some(renumbering.apply(leaf)?), ..key }),
            None => Some(key),
        });
        match renumbered {
            Some(key) => _ = staying.insert((key, mark.colour), mark),
            None => leaving.push(mark),
        }
    }
    let mix = |from: f64, to: f64| from + (to - from) * progress;
    let mut marks = Vec::new();
    for mark in after.marks {
        let Some(old) = mark.key.and_then(|key| staying.remove(&(key, mark.colour))) else {
            marks.push(mark.faded(progress));
            continue;
        };
        let points = old.points.iter().zip(&mark.points).map(|(from, to)| (mix(from.0, to.0), mix(from.1, to.1)));
        let moved = Mark { points: points.collect(), opacity: mix(old.opacity, mark.opacity), ..mark };
        match (&old.shape, &moved.shape) {
            (Shape::Text { text: was, .. }, Shape::Text { text, .. }) if was != text => {
                leaving.push(Mark { points: moved.points.clone(), ..old });
                marks.push(moved.faded(progress));
            }
            _ => marks.push(moved),
        }
    }
    marks.extend(leaving.into_iter().chain(staying.into_values()).map(|mark| mark.faded(1.0 - progress)));
    Figure { marks, ..after }
}

impl Figure {
    /// Where the marked thing is, so that the page can bring it into view.
    pub(crate) fn marked_point(&self) -> Option<(f64, f64)> {
        self.marks.iter().rfind(|mark| mark.colour == Colour::Marked).map(|mark| mark.points[0])
    }
}
