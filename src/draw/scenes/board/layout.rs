//! Where each half of a diagram goes on a board, and the arrows and captions between them.
//!
//! A chain has its trees side by side, roots up, in the order in which the maps act. A column has its halves one above
//! the other, with matching leaves in line.

use super::content::{Board, Half, Panel};
use crate::{
    draw::{
        figure::{Anchor, Colour, Mark, Point, Role, Text},
        scenes::trees::{POINTER_ROOM, Ruler, Stand},
    },
    group::Action,
};

/// A level's height, for each pixel of pitch.
pub(super) const SLOPE: f64 = 0.7;
/// Between a half's outermost leaves and the edge of its place.
pub(super) const PADDING: f64 = 10.0;
pub(super) const NUMBER_ROOM: f64 = 22.0;
pub(super) const CAPTION_SIZE: f64 = 16.0;
pub(super) const NAME_SIZE: f64 = 20.0;
const CAPTION_ROOM: f64 = 30.0;
const NARROWEST_TREE: f64 = 36.0;
const ARROW_LENGTH: f64 = 26.0;
const NAME_ROOM: f64 = 44.0;
const BETWEEN_PANELS: Point = (26.0, 12.0);
/// A fit is sought in steps of this ratio.
const SHRINKING: f64 = 0.96;
const LEAST_SPACING: f64 = 0.01;

#[derive(Clone, Copy)]
pub(super) struct Spacing {
    /// From one leaf to the next.
    pub pitch: f64,
    /// From one level of carets to the next.
    pub level: f64,
    /// Between the two rows of leaves in a column.
    pub band: f64,
    /// Each tree of a chain has room for at least this many leaves.
    pub least_leaves: usize,
    pub is_chain: bool,
    /// Whether the panels are side by side.
    pub is_across: bool,
    pub has_numbers: bool,
    pub has_pointers: bool,
}

#[derive(Default)]
pub(super) struct Layout<'a> {
    pub size: Point,
    pub halves: Vec<(&'a Half, Stand)>,
    /// Arrows, names and captions.
    pub lettering: Vec<Mark>,
}

fn stand(half: &Half, spacing: &Spacing, first_leaf: f64, baseline: f64, direction: f64) -> Stand {
    let ruler = Ruler { first_leaf, pitch: spacing.pitch, width: first_leaf + span(half.leaves, spacing) + PADDING };
    Stand { ruler, baseline, direction, rise: rise(half, spacing), colour: half.colour }
}

fn span(leaves: usize, spacing: &Spacing) -> f64 {
    spacing.pitch * (leaves - 1) as f64
}

fn rise(half: &Half, spacing: &Spacing) -> f64 {
    spacing.level * half.shapes.levels as f64
}

impl Layout<'_> {
    fn add_arrow(&mut self, from: Point, to: Point) {
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let (dx, dy) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        let shaft = Mark::line([from, (to.0 - 5.0 * dx, to.1 - 5.0 * dy)], 1.2, Colour::Ink);
        let head = Mark::arrowhead(to, (dx, dy), 8.0, Colour::Ink);
        self.lettering.extend([shaft, head].map(|mark| mark.named(Role::Arrow)));
    }

    fn add_name(&mut self, name: &str, at: Point, anchor: Anchor) {
        if !name.is_empty() {
            let text = Text::Words(format!("${name}$"));
            self.lettering.push(Mark::text(at, text, NAME_SIZE, anchor, Colour::Ink).named(Role::Caption));
        }
    }
}

impl Board {
    fn chain<'a>(&self, panel: &'a Panel, spacing: &Spacing, (left, top): Point) -> Layout<'a> {
        let mut halves = Vec::from_iter(&panel.halves);
        let mut names = Vec::from_iter(&panel.names);
        if self.action == Action::Left {
            halves.reverse();
            names.reverse();
        }
        let most_leaves = halves.iter().map(|half| half.leaves).fold(spacing.least_leaves, usize::max);
        let place_width = span(most_leaves, spacing).max(NARROWEST_TREE) + 2.0 * PADDING;
        let tallest = halves.iter().map(|half| rise(half, spacing)).fold(0.0, f64::max);
        let roots = top + CAPTION_ROOM;
        // The last leaf of one tree must not look like a neighbour of the first leaf of the next.
        let arrow_room = (1.4 * spacing.pitch).max(ARROW_LENGTH + 8.0);

        let mut layout = Layout::default();
        for (place, half) in halves.iter().enumerate() {
            let start = left + place as f64 * (place_width + arrow_room);
            let middle = start + place_width / 2.0;
            let first_leaf = middle - span(half.leaves, spacing) / 2.0;
            layout.halves.push((half, stand(half, spacing, first_leaf, roots + rise(half, spacing), -1.0)));

            let words = Text::Words(half.caption.to_owned());
            let caption = Mark::text((middle, top + 10.0), words, CAPTION_SIZE, Anchor::Middle, Colour::Faint);
            layout.lettering.push(caption.named(Role::Label));
            if let Some(name) = names.get(place) {
                let (x, y) = (start + place_width + arrow_room / 2.0, roots + (0.4 * tallest).min(60.0));
                layout.add_arrow((x - ARROW_LENGTH / 2.0, y), (x + ARROW_LENGTH / 2.0, y));
                layout.add_name(name, (x, y - 17.0), Anchor::Middle);
            }
        }
        let below = if spacing.has_numbers { NUMBER_ROOM + PADDING } else { PADDING };
        layout.size = (halves.len() as f64 * (place_width + arrow_room) - arrow_room, CAPTION_ROOM + tallest + below);
        layout
    }

    fn column<'a>(&self, panel: &'a Panel, spacing: &Spacing, (left, top): Point) -> Layout<'a> {
        let mut halves = Vec::from_iter(&panel.halves);
        let mut names = Vec::from_iter(&panel.names);
        // A tree pair has its range above its domain, and a forest diagram is the same under both actions.
        if self.action == Action::Right && !self.has_forests() {
            halves.reverse();
            names.reverse();
        }
        let leads_down = self.action == Action::Right && self.has_forests();
        let name_room = if names[0].is_empty() { 0.0 } else { NAME_ROOM };
        let first_leaf = left + name_room + PADDING;
        let pointer_room = if spacing.has_pointers { POINTER_ROOM } else { 0.0 };

        let mut layout = Layout::default();
        let mut y = top + PADDING;
        for (place, half) in halves.iter().enumerate() {
            let height = rise(half, spacing) + pointer_room;
            let Some(name) = names.get(place) else {
                layout.halves.push((half, stand(half, spacing, first_leaf, y, 1.0)));
                y += height;
                break;
            };
            y += height;
            layout.halves.push((half, stand(half, spacing, first_leaf, y, -1.0)));
            if !name.is_empty() {
                // The arrow runs from one row of leaves to the next, past any trees that stand between them.
                let is_last = place + 1 == names.len();
                let next =
                    y + spacing.band + if is_last { 0.0 } else { rise(halves[place + 1], spacing) + pointer_room };
                let [upper, lower] = [y + 2.0, next - 2.0].map(|y| (left + NAME_ROOM - 12.0, y));
                let (from, to) = if leads_down { (upper, lower) } else { (lower, upper) };
                layout.add_arrow(from, to);
                layout.add_name(name, (upper.0 - 8.0, (y + next) / 2.0), Anchor::End);
            }
            y += spacing.band;
        }
        let most_leaves = halves.iter().map(|half| half.leaves).fold(1, usize::max);
        layout.size = (name_room + span(most_leaves, spacing) + 2.0 * PADDING, y + PADDING - top);
        layout
    }

    /// With its top left corner at `corner`.
    pub(super) fn layout(&self, spacing: &Spacing, corner: Point) -> Layout<'_> {
        let mut panels = Vec::from_iter(&self.panels);
        let range_goes_up = !spacing.is_chain && !self.has_forests();
        if (spacing.is_chain && self.action == Action::Left) || (range_goes_up && self.action == Action::Right) {
            panels.reverse();
        }
        let arrange = |panel, at| match spacing.is_chain {
            true => self.chain(panel, spacing, at),
            false => self.column(panel, spacing, at),
        };
        let alone = Vec::from_iter(panels.iter().map(|panel| arrange(panel, (0.0, 0.0))));
        // Columns that stand side by side have their leaves on one line.
        let axis = |layout: &Layout| if spacing.is_chain { 0.0 } else { layout.halves[0].1.baseline };
        let lowest_axis = alone.iter().map(axis).fold(0.0, f64::max);
        let widest = alone.iter().map(|layout| layout.size.0).fold(0.0, f64::max);

        let mut whole = Layout::default();
        let mut along = 0.0;
        for (panel, alone) in panels.into_iter().zip(&alone) {
            let (width, height) = alone.size;
            let at =
                if spacing.is_across { (along, lowest_axis - axis(alone)) } else { ((widest - width) / 2.0, along) };
            along +=
                if spacing.is_across { width + BETWEEN_PANELS.0.max(spacing.pitch) } else { height + BETWEEN_PANELS.1 };
            let placed = arrange(panel, (corner.0 + at.0, corner.1 + at.1));
            whole.halves.extend(placed.halves);
            whole.lettering.extend(placed.lettering);
            whole.size = (whole.size.0.max(at.0 + width), whole.size.1.max(at.1 + height));
        }
        whole
    }

    pub(super) fn size(&self, spacing: &Spacing) -> Point {
        self.layout(spacing, (0.0, 0.0)).size
    }

    /// The spacing that suits this board when there is room.
    pub(super) fn spacing(&self, pitch: f64) -> Spacing {
        Spacing {
            pitch,
            level: SLOPE * pitch,
            band: 30.0,
            least_leaves: 1,
            is_chain: !self.has_forests(),
            is_across: true,
            has_numbers: !self.has_forests(),
            has_pointers: self.has_forests(),
        }
    }

    /// The spacing drawn in until the board fits, as far as that can make it fit.
    pub(super) fn fitted(&self, mut spacing: Spacing, (width, height): Point) -> Spacing {
        while self.size(&spacing).0 > width && spacing.pitch > LEAST_SPACING {
            spacing.pitch *= SHRINKING;
        }
        spacing.level = spacing.level.min(spacing.pitch.max(12.0));
        while self.size(&spacing).1 > height && spacing.level > LEAST_SPACING {
            spacing.level *= SHRINKING;
        }
        spacing
    }
}
