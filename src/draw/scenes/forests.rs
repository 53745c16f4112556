//! The forest diagram and the tree pair: two rows of trees that share their leaves.
//!
//! Zooming spreads the leaves and leaves heights alone, so that both forests and the labels stay in view.

use super::{
    Scene,
    trees::{POINTER_ROOM, Ruler, Stand, TreeShapes},
    viewport::{Target, Viewport},
};
use crate::draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text};
use crate::group::{Column, Element};

const NATURAL_PITCH: f64 = 40.0;
const WIDEST_NATURAL_FIGURE: f64 = 8000.0;
const GREATEST_PITCH: f64 = 72.0;
const LEAST_PITCH_FOR_TEXT: f64 = 11.0;
const LEAST_PITCH_FOR_LEAVES: f64 = 5.0;
/// A level's height, for each pixel of pitch.
const SLOPE: f64 = 0.7;
const MARGIN: f64 = 8.0;
/// The text equivalent lists this many columns at most.
const COLUMNS_DESCRIBED: usize = 40;

pub(super) struct Forests {
    pub shapes: [TreeShapes; 2],
    leaves: i32,
    /// The columns and their total weight. A tree pair has none, and no pointers either.
    labelled: Option<(Vec<Column>, usize)>,
    description: String,
}

struct Layout {
    ruler: Ruler,
    stands: [Stand; 2],
    fitted_pitch: f64,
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
        Self {
            shapes: TreeShapes::pair([&element.top, &element.bottom]),
            leaves: element.leaf_count() as i32,
            labelled: Some((columns, length)),
            description: format!("Forest diagram of length {length}. Columns, top label first:{listed}{ending}."),
        }
    }

    pub fn of_tree_pair(element: &Element) -> Self {
        let pair = element.tree_pair();
        Self {
            shapes: TreeShapes::pair([&pair.range().0, &pair.domain().0]),
            leaves: pair.caret_count() as i32 + 1,
            labelled: None,
            description: format!(
                "Reduced tree pair, the range above the domain. Carets in each: {}.",
                pair.caret_count()
            ),
        }
    }

    /// The forest diagram shows one of the endless bare leaves at each end.
    fn spare_leaves(&self) -> i32 {
        self.labelled.is_some().into()
    }

    fn width_in_leaves(&self) -> f64 {
        f64::from(self.leaves + 2 * self.spare_leaves())
    }

    /// Room on the right for "= length".
    fn sum_width(&self) -> f64 {
        self.labelled.as_ref().map_or(0.0, |(_, length)| 12.0 * length.to_string().len() as f64 + 20.0)
    }

    fn band_height(&self) -> f64 {
        if self.labelled.is_some() { 92.0 } else { 34.0 }
    }

    fn fixed_height(&self) -> f64 {
        self.band_height() + 2.0 * (MARGIN + POINTER_ROOM * f64::from(self.spare_leaves()))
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
        let fitted_pitch = (room / self.width_in_leaves()).min(GREATEST_PITCH);
        let first_leaf = MARGIN + (room - fitted_pitch * f64::from(self.leaves - 1)) / 2.0;
        let (first_leaf, pitch) = (viewport.show((first_leaf, 0.0)).0, fitted_pitch * viewport.zoom);
        let ruler = Ruler { first_leaf, pitch, width: viewport.width };

        // Each forest may have half the height, and whatever the other does not need.
        let (height, [top, bottom]) = ((viewport.height - self.fixed_height()).max(1.0), self.natural_rises(pitch));
        let share = |own: f64, other: f64| own.min((height - other).max(height / 2.0));
        let (top, bottom) = (share(top, bottom), share(bottom, top));
        let lowest_middle = viewport.height / 2.0 + height / 2.0 - bottom;
        let middle = (viewport.height / 2.0).max(viewport.height / 2.0 - height / 2.0 + top).min(lowest_middle);
        let stand = |direction: f64, rise, colour| Stand {
            ruler,
            baseline: middle + direction * self.band_height() / 2.0,
            direction,
            rise,
            colour,
        };
        Layout { ruler, stands: [stand(-1.0, top, Colour::Top), stand(1.0, bottom, Colour::Bottom)], fitted_pitch }
    }

    /// A tree pair's leaf i + 1 is the forest diagram's leaf i, and its last leaf takes in all later ones.
    fn own_leaf(&self, forest_leaf: i32) -> i32 {
        if self.labelled.is_some() { forest_leaf } else { (forest_leaf + 1).min(self.leaves - 1) }
    }

    fn highlight(&self, target: &Target, layout: &Layout, height: f64) -> Vec<Mark> {
        let (ruler, [top, bottom]) = (layout.ruler, layout.stands.map(|stand| stand.baseline));
        match *target {
            Target::Column(gap) if self.labelled.as_ref().is_some_and(|(columns, _)| gap < columns.len()) => {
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

    fn draw_leaves(&self, stand: &Stand, marks: &mut Vec<Mark>) {
        let (ruler, spare) = (stand.ruler, self.spare_leaves());
        if ruler.pitch < LEAST_PITCH_FOR_LEAVES {
            let ends = [ruler.x(0.0).max(0.0), ruler.x((self.leaves - 1).into()).min(ruler.width)];
            return marks.push(Mark::line(ends.map(|x| (x, stand.baseline)), 1.0, stand.colour));
        }
        for leaf in ruler.visible(-spare..=self.leaves - 1 + spare) {
            let disc =
                Mark::disc((ruler.x(leaf.into()), stand.baseline), (ruler.pitch / 9.0).clamp(1.3, 4.0), stand.colour);
            marks.push(
                disc.faded(if (0..self.leaves).contains(&leaf) { 1.0 } else { 0.25 }).keyed(Role::Leaf, Some(leaf)),
            );
        }
    }

    fn draw_band(&self, layout: &Layout, marks: &mut Vec<Mark>) {
        let (ruler, [top, bottom]) = (layout.ruler, layout.stands.map(|stand| stand.baseline));
        let (middle, size) = ((top + bottom) / 2.0, (ruler.pitch * 0.62).clamp(11.0, 20.0));
        let text =
            |leaf: f64, y, text, size, colour| Mark::text((ruler.x(leaf), y), text, size, Anchor::Middle, colour);
        let Some((columns, length)) = &self.labelled else {
            let numbers_fit = ruler.pitch >= 7.0 * self.leaves.to_string().len() as f64 + 3.0;
            let number =
                |leaf: i32| text(leaf.into(), middle, Text::Number(leaf.to_string()), size.min(14.0), Colour::Faint);
            return marks.extend(ruler.visible(0..=self.leaves - 1).take_while(|_| numbers_fit).map(number));
        };
        let has_text = ruler.pitch >= LEAST_PITCH_FOR_TEXT;
        for leaf in ruler.visible(1..=self.leaves - 1).take_while(|_| has_text) {
            let (column, gap) = (columns[leaf as usize - 1], f64::from(leaf) - 0.5);
            let rows = [
                text(gap, middle - 27.0, Text::Italic(column.top.to_string()), size, Colour::Top),
                text(gap, middle, Text::Number(column.weight().to_string()), size, Colour::Ink),
                text(gap, middle + 27.0, Text::Italic(column.bottom.to_string()), size, Colour::Bottom),
            ];
            marks.extend(rows.map(|mark| mark.keyed(Role::Label, Some(leaf))));
            if leaf > 1 && ruler.pitch >= 2.0 * LEAST_PITCH_FOR_TEXT {
                let plus = text(gap - 0.5, middle, Text::Number("+".into()), 0.7 * size, Colour::Faint);
                marks.push(plus.keyed(Role::Plus, Some(leaf)));
            }
        }
        if has_text && !columns.is_empty() {
            let at = (ruler.x((self.leaves - 1).into()), middle);
            let sum = Mark::text(at, Text::Number(format!("= {length}")), size, Anchor::Start, Colour::Ink);
            marks.push(sum.keyed(Role::Sum, None));
        } else if !has_text {
            let note = Text::Italic(format!("{} columns, of total weight {length}", columns.len()));
            marks.push(Mark::text((ruler.width / 2.0, middle), note, 16.0, Anchor::Middle, Colour::Faint));
        }
    }
}

impl Scene for Forests {
    fn natural_viewport(&self) -> Viewport {
        let pitch = NATURAL_PITCH.min(WIDEST_NATURAL_FIGURE / self.width_in_leaves());
        let width = pitch * self.width_in_leaves() + self.sum_width() + 2.0 * MARGIN;
        let rises: f64 = self.natural_rises(pitch).iter().sum();
        Viewport::fitted(width.ceil(), (self.fixed_height() + rises.min(0.3 * width + 200.0)).ceil())
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        let layout = self.layout(viewport);
        let mut marks = marked.map_or_else(Vec::new, |target| self.highlight(target, &layout, viewport.height));
        for (shapes, stand) in self.shapes.iter().zip(&layout.stands) {
            shapes.draw(stand, &mut marks);
            self.draw_leaves(stand, &mut marks);
            if self.labelled.is_some() {
                shapes.draw_pointer(stand, &mut marks);
            }
        }
        self.draw_band(&layout, &mut marks);
        let greatest_zoom = (GREATEST_PITCH / layout.fitted_pitch).max(2.0);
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
        if self.labelled.is_none() || is_by_a_leaf {
            return (-spare..self.leaves + spare).contains(&leaf).then_some(Target::Leaf(leaf + spare - 1));
        }
        (0.0..f64::from(self.leaves - 1)).contains(&place).then_some(Target::Column(place as usize))
    }
}
