//! The forest diagram and the tree pair: two rows of trees that share their leaves.
//!
//! Zooming spreads the leaves and leaves heights alone, so that both forests and the labels stay in view.

use super::{
    Scene,
    trees::{POINTER_ROOM, Ruler, Stand, TreeShapes},
    viewport::{Target, Viewport},
};
use crate::draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text, within};
use crate::group::{Column, Element, flat_forest::FlatForest};

pub(super) const NATURAL_PITCH: f64 = 40.0;
pub(super) const WIDEST_NATURAL_FIGURE: f64 = 8000.0;
const MAX_PITCH: f64 = 72.0;
const LEAST_PITCH_FOR_TEXT: f64 = 11.0;
const LEAST_PITCH_FOR_LEAVES: f64 = 5.0;
/// A level's height, for each pixel of pitch.
pub(super) const SLOPE: f64 = 0.7;
pub(super) const MARGIN: f64 = 8.0;
/// From one row of text between the forests to the next.
const ROW_HEIGHT: f64 = 27.0;
/// The same in a box so low that the trees would have less than `LEAST_ROOM_FOR_TREES`.
const LOW_ROW_HEIGHT: f64 = 18.0;
const LEAST_ROOM_FOR_TREES: f64 = 140.0;
/// The size of a label at the natural pitch.
pub(super) const LABEL_SIZE: f64 = 20.0;
/// The text equivalent lists this many columns at most.
const COLUMNS_DESCRIBED: usize = 40;

pub(super) struct Forests {
    pub shapes: [TreeShapes; 2],
    pub leaves: i32,
    /// A tree pair has no pointers, and no bare leaves at its ends.
    is_tree_pair: bool,
    /// The columns and their total weight. Only a reduced forest diagram has them.
    columns: Vec<Column>,
    length: usize,
    pub shown: Shown,
    pub description: String,
}

/// What is drawn besides the trees.
#[derive(Clone, Copy, Default)]
pub(super) struct Shown {
    pub labels: bool,
    pub weights: bool,
    pub pointers: bool,
    pub leaf_numbers: bool,
    /// On paper, text is as large as its room allows, since the reader cannot zoom.
    pub is_on_paper: bool,
}

struct Layout {
    ruler: Ruler,
    stands: [Stand; 2],
    fitted_pitch: f64,
    row_height: f64,
}

impl Forests {
    pub fn of_diagram(element: &Element) -> Self {
        let (columns, length) = (Vec::from_iter(element.columns()), element.length());
        let listed: String = columns.iter().take(COLUMNS_DESCRIBED).map(|column| format!(" {column}")).collect();
        let ending = match columns.len() {
            0 => " none",
            1..=COLUMNS_DESCRIBED => "",
            _ => " and so on",
        };
        let description = format!("Forest diagram of length {length}. Columns, top label first:{listed}{ending}.");
        let bare = Self::bare([&element.top, &element.bottom], false, description);
        Self { columns, length, shown: Shown { labels: true, weights: true, ..bare.shown }, ..bare }
    }

    pub fn of_tree_pair(element: &Element) -> Self {
        let pair = element.tree_pair();
        let description =
            format!("Reduced tree pair, the range above the domain. Carets in each: {}.", pair.caret_count());
        Self::bare([&pair.range().0, &pair.domain().0], true, description)
    }

    /// The upper and the lower of two trees or forests with equally many leaves, without columns.
    pub fn bare(forests: [&FlatForest; 2], is_tree_pair: bool, description: String) -> Self {
        Self {
            shapes: TreeShapes::pair(forests),
            leaves: forests[0].leaf_count() as i32,
            is_tree_pair,
            columns: Vec::new(),
            length: 0,
            shown: Shown { pointers: !is_tree_pair, leaf_numbers: is_tree_pair, ..Shown::default() },
            description,
        }
    }

    /// The forest diagram shows one of the endless bare leaves at each end.
    fn spare_leaves(&self) -> i32 {
        (!self.is_tree_pair).into()
    }

    fn width_in_leaves(&self) -> f64 {
        f64::from(self.leaves + 2 * self.spare_leaves())
    }

    /// Room on the right for "= length".
    fn sum_width(&self) -> f64 {
        if self.shown.weights { 12.0 * self.length.to_string().len() as f64 + 20.0 } else { 0.0 }
    }

    /// The rows of labels and weights.
    fn column_rows(&self) -> f64 {
        f64::from(2 * u8::from(self.shown.labels) + u8::from(self.shown.weights))
    }

    fn band_height(&self, row_height: f64) -> f64 {
        // Leaf numbers go by each forest, unless nothing comes between.
        match (self.column_rows(), self.shown.leaf_numbers) {
            (0.0, false) => 18.0,
            (0.0, true) => 34.0,
            (rows, false) => row_height * rows + 11.0,
            (rows, true) => row_height * rows + 51.0,
        }
    }

    fn fixed_height(&self, row_height: f64) -> f64 {
        self.band_height(row_height) + 2.0 * (MARGIN + if self.shown.pointers { POINTER_ROOM } else { 0.0 })
    }

    /// The natural viewport, with the leaves closer together if it would be wider than this.
    pub fn viewport_within(&self, widest: f64) -> Viewport {
        let beside_leaves = self.sum_width() + 2.0 * MARGIN;
        let room = within(widest.floor() - beside_leaves, 1.0, WIDEST_NATURAL_FIGURE);
        let pitch = NATURAL_PITCH.min(room / self.width_in_leaves());
        let width = pitch * self.width_in_leaves() + beside_leaves;
        let rises: f64 = self.natural_rises(pitch).iter().sum();
        Viewport::fitted(width.ceil(), (self.fixed_height(ROW_HEIGHT) + rises.min(0.3 * width + 200.0)).ceil())
    }

    fn natural_rises(&self, pitch: f64) -> [f64; 2] {
        self.shapes.each_ref().map(|shapes| shapes.levels as f64 * (pitch * SLOPE).max(14.0))
    }

    /// Where the top and the bottom forest are.
    pub fn stands(&self, viewport: &Viewport) -> [Stand; 2] {
        self.layout(viewport).stands
    }

    fn layout(&self, viewport: &Viewport) -> Layout {
        let room = (viewport.width - 2.0 * MARGIN - self.sum_width()).max(1.0);
        let fitted_pitch = (room / self.width_in_leaves()).min(MAX_PITCH);
        let first_leaf = MARGIN + (room - fitted_pitch * f64::from(self.leaves - 1)) / 2.0;
        let (first_leaf, pitch) = (viewport.show((first_leaf, 0.0)).0, fitted_pitch * viewport.zoom);
        let ruler = Ruler { first_leaf, pitch, width: viewport.width };

        let [top, bottom] = self.natural_rises(pitch);
        let is_low = viewport.height - self.fixed_height(ROW_HEIGHT) < LEAST_ROOM_FOR_TREES.min(top + bottom).floor();
        let row_height = if is_low && !self.shown.is_on_paper { LOW_ROW_HEIGHT } else { ROW_HEIGHT };
        // Each forest may have half the height, and whatever the other does not need.
        let height = (viewport.height - self.fixed_height(row_height)).max(1.0);
        let share = |own: f64, other: f64| own.min((height - other).max(height / 2.0));
        let (top, bottom) = (share(top, bottom), share(bottom, top));
        let lowest_middle = viewport.height / 2.0 + height / 2.0 - bottom;
        let middle = (viewport.height / 2.0).max(viewport.height / 2.0 - height / 2.0 + top).min(lowest_middle);
        let stand = |direction: f64, rise, colour| Stand {
            ruler,
            baseline: middle + direction * self.band_height(row_height) / 2.0,
            direction,
            rise,
            colour,
        };
        Layout {
            ruler,
            stands: [stand(-1.0, top, Colour::Top), stand(1.0, bottom, Colour::Bottom)],
            fitted_pitch,
            row_height,
        }
    }

    /// A tree pair's leaf i + 1 is the forest diagram's leaf i, and its last leaf takes in all later ones.
    fn own_leaf(&self, forest_leaf: i32) -> i32 {
        if self.is_tree_pair { (forest_leaf + 1).min(self.leaves - 1) } else { forest_leaf }
    }

    fn highlight(&self, target: &Target, layout: &Layout, height: f64) -> Vec<Mark> {
        let (ruler, [top, bottom]) = (layout.ruler, layout.stands.map(|stand| stand.baseline));
        match *target {
            Target::Column(gap) if gap < self.columns.len() => {
                let (x, half) = (ruler.x(gap as f64 + 0.5), (ruler.pitch / 2.0).max(1.5));
                vec![Mark::rectangle((x - half, 0.0), (x + half, height), Colour::Marked).faded(0.2)]
            }
            Target::Leaf(leaf) => {
                let x = ruler.x(self.own_leaf(leaf).into());
                [top, bottom].map(|y| Mark::disc((x, y), 10.0, Colour::Marked).faded(0.7)).into()
            }
            _ => Vec::new(),
        }
    }

    pub fn draw_leaves(&self, stand: &Stand, marks: &mut Vec<Mark>) {
        let (ruler, spare) = (stand.ruler, self.spare_leaves());
        if ruler.pitch < LEAST_PITCH_FOR_LEAVES {
            let ends = [ruler.x(0.0).max(0.0), ruler.x((self.leaves - 1).into()).min(ruler.width)];
            return marks.push(Mark::line(ends.map(|x| (x, stand.baseline)), 1.0, stand.colour));
        }
        for leaf in ruler.visible(-spare..=self.leaves - 1 + spare) {
            let disc =
                Mark::disc((ruler.x(leaf.into()), stand.baseline), within(ruler.pitch / 9.0, 1.3, 4.0), stand.colour);
            marks.push(
                disc.faded(if (0..self.leaves).contains(&leaf) { 1.0 } else { 0.25 }).keyed(Role::Leaf, Some(leaf)),
            );
        }
    }

    fn text_size(&self, pitch: f64) -> f64 {
        if self.shown.is_on_paper { (pitch * 0.9).min(ROW_HEIGHT) } else { within(pitch * 0.62, 11.0, LABEL_SIZE) }
    }

    /// A row of them at height `y`, if they fit.
    pub fn draw_leaf_numbers(&self, ruler: Ruler, y: f64, marks: &mut Vec<Mark>) {
        let digits = (self.leaves - 1).to_string().len() as f64;
        let largest = if self.shown.is_on_paper { (1.4 * ruler.pitch / digits).min(LABEL_SIZE) } else { 14.0 };
        let size = self.text_size(ruler.pitch).min(largest);
        for leaf in ruler.visible(0..=self.leaves - 1).take_while(|_| ruler.pitch >= 7.0 * digits + 3.0) {
            let (at, number) = ((ruler.x(leaf.into()), y), Text::Number(leaf.to_string()));
            marks.push(Mark::text(at, number, size, Anchor::Middle, Colour::Faint).keyed(Role::LeafNumber, Some(leaf)));
        }
    }

    fn draw_columns(&self, &Layout { ruler, row_height, .. }: &Layout, middle: f64, marks: &mut Vec<Mark>) {
        let Self { columns, length, .. } = self;
        let size = self.text_size(ruler.pitch).min(row_height);
        if ruler.pitch < LEAST_PITCH_FOR_TEXT {
            let note = Text::Italic(format!("{} columns, of total weight {length}", columns.len()));
            let size = if self.shown.is_on_paper { LABEL_SIZE } else { 16.0 };
            let note = Mark::text((ruler.width / 2.0, middle), note, size, Anchor::Middle, Colour::Faint);
            return marks.push(note.named(Role::Caption));
        }
        let text =
            |leaf: f64, y, text, size, colour| Mark::text((ruler.x(leaf), y), text, size, Anchor::Middle, colour);
        let to_labels = row_height * (self.column_rows() - 1.0) / 2.0;
        let has_room_for_plus = ruler.pitch >= (2.0 * LEAST_PITCH_FOR_TEXT).max(1.4 * size.min(LABEL_SIZE));
        for leaf in ruler.visible(1..=self.leaves - 1) {
            let (column, gap) = (columns[leaf as usize - 1], f64::from(leaf) - 0.5);
            let mut add = |role, mark: Mark| marks.push(mark.keyed(role, Some(leaf)));
            if self.shown.labels {
                add(
                    Role::Label,
                    text(gap, middle - to_labels, Text::Italic(column.top.to_string()), size, Colour::Top),
                );
                add(
                    Role::Label,
                    text(gap, middle + to_labels, Text::Italic(column.bottom.to_string()), size, Colour::Bottom),
                );
            }
            if self.shown.weights {
                add(Role::Weight, text(gap, middle, Text::Number(column.weight().to_string()), size, Colour::Ink));
            }
            if self.shown.weights && leaf > 1 && has_room_for_plus {
                add(
                    Role::Plus,
                    text(gap - 0.5, middle, Text::Number("+".into()), 0.7 * size.min(LABEL_SIZE), Colour::Faint),
                );
            }
        }
        if self.shown.weights && !columns.is_empty() {
            let at = (ruler.x((self.leaves - 1).into()), middle);
            let sum = Mark::text(at, Text::Number(format!("= {length}")), size, Anchor::Start, Colour::Ink);
            marks.push(sum.named(Role::Sum));
        }
    }

    fn draw_band(&self, layout: &Layout, marks: &mut Vec<Mark>) {
        let (ruler, [top, bottom]) = (layout.ruler, layout.stands.map(|stand| stand.baseline));
        let has_columns = self.column_rows() > 0.0;
        if has_columns {
            self.draw_columns(layout, (top + bottom) / 2.0, marks);
        }
        if self.shown.leaf_numbers {
            self.draw_leaf_numbers(ruler, top + 17.0, marks);
        }
        if self.shown.leaf_numbers && has_columns {
            self.draw_leaf_numbers(ruler, bottom - 17.0, marks);
        }
    }
}

impl Scene for Forests {
    fn natural_viewport(&self) -> Viewport {
        self.viewport_within(f64::INFINITY)
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        let layout = self.layout(viewport);
        let mut marks = marked.map_or_else(Vec::new, |target| self.highlight(target, &layout, viewport.height));
        for (shapes, stand) in self.shapes.iter().zip(&layout.stands) {
            shapes.draw(stand, &mut marks);
            self.draw_leaves(stand, &mut marks);
            if self.shown.pointers {
                shapes.draw_pointer(stand, &mut marks);
            }
        }
        self.draw_band(&layout, &mut marks);
        let greatest_zoom = (MAX_PITCH / layout.fitted_pitch).max(2.0);
        Figure {
            width: viewport.width,
            height: viewport.height,
            description: self.description.clone(),
            greatest_zoom,
            marks,
        }
    }

    fn target_at(&self, viewport: &Viewport, (x, y): Point) -> Option<Target> {
        let Layout { ruler, stands: [top, bottom], .. } = self.layout(viewport);
        let (place, spare) = (ruler.leaf(x), self.spare_leaves());
        let leaf = place.round() as i32;
        let is_by_a_leaf =
            [top, bottom].iter().any(|stand| (y - stand.baseline).abs() < 14.0) && (place - place.round()).abs() < 0.3;
        if self.is_tree_pair || is_by_a_leaf {
            return (-spare..self.leaves + spare).contains(&leaf).then_some(Target::Leaf(leaf + spare - 1));
        }
        (0.0..f64::from(self.leaves - 1)).contains(&place).then_some(Target::Column(place as usize))
    }
}
