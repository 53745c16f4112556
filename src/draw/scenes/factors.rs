//! The forest diagram with a row under it: each gap's factor in the number of shortest words. A marked column also
//! shows the spans that make its factor.

use std::cell::OnceCell;

use super::{
    Scene,
    forests::Forests,
    trees::{POINTER_ROOM, Ruler, Stand},
    viewport::{Target, Viewport},
};
use crate::{
    draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text},
    group::{
        Element, Forest,
        shortest::spans::{BOTH_LEFT, Span, Spans},
    },
};

/// Of the factors, and of their caption.
const ROW_HEIGHT: f64 = 18.0;
const TEXT_SIZE: f64 = 15.0;
/// About, as a share of the text's size.
const DIGIT_WIDTH: f64 = 0.5;
/// A digit and a sign need this much. Without their signs the factors would read as one number, so they are left out.
const LEAST_PITCH: f64 = 18.0;
const LEAST_NATURAL_WIDTH: f64 = 300.0;
/// More spans of one gap would be a blur.
const MAX_SPANS_SHADED: usize = 100;
const CAPTION: &str = "each gap’s factor";
const LEFT_OUT: &str = "zoom in to see each gap’s factor";

fn width_of(text: &str) -> f64 {
    DIGIT_WIDTH * TEXT_SIZE * text.chars().count() as f64
}

pub(crate) struct Factors {
    forests: Forests,
    element: Element,
    /// Made only once a factor is in sight, which in a long word is only after zooming in.
    spans: OnceCell<Spans>,
}

impl Factors {
    pub fn new(element: &Element) -> Self {
        let mut forests = Forests::of_diagram(element);
        // One row of arithmetic is enough.
        forests.shown.weights = false;
        Self { forests, element: element.clone(), spans: OnceCell::new() }
    }

    fn spans(&self) -> &Spans {
        self.spans.get_or_init(|| Spans::new(&self.element))
    }

    fn last_gap(&self) -> i32 {
        self.element.leaf_count() as i32 - 1
    }

    fn draw_row(&self, ruler: Ruler, y: f64, marks: &mut Vec<Mark>) {
        if ruler.pitch < LEAST_PITCH {
            return;
        }
        for gap in ruler.visible(1..=self.last_gap()) {
            let text = self.spans().factor(gap as usize).map_or(Some("1".into()), |factor| factor.short_text());
            let text = text.filter(|text| width_of(text) + width_of("×") <= ruler.pitch).unwrap_or("…".into());
            let colour = if text == "1" { Colour::Faint } else { Colour::Ink };
            let factor =
                Mark::text((ruler.x(f64::from(gap) - 0.5), y), Text::Number(text), TEXT_SIZE, Anchor::Middle, colour);
            marks.push(factor.keyed(Role::Factor, Some(gap)));
            if gap > 1 {
                let at = (ruler.x(f64::from(gap) - 1.0), y);
                let times = Mark::text(at, Text::Number("×".into()), 0.75 * TEXT_SIZE, Anchor::Middle, Colour::Faint);
                marks.push(times.keyed(Role::Times, Some(gap)));
            }
        }
    }

    fn caption(&self, ruler: Ruler) -> String {
        if ruler.pitch < LEAST_PITCH {
            return LEFT_OUT.to_owned();
        }
        // The product is found only for a diagram that is all in sight, and so small.
        let is_all_in_sight = ruler.x(0.0) >= 0.0 && ruler.x(self.last_gap().into()) <= ruler.width;
        let whole =
            is_all_in_sight.then(|| format!("{CAPTION}; the product is {}", self.element.shortest_word_count()));
        whole.filter(|text| width_of(text) <= ruler.width).unwrap_or(CAPTION.to_owned())
    }

    fn spans_behind_factor(&self, gap: usize) -> Vec<Span> {
        let spans = self.spans();
        match spans.columns().get(gap) {
            Some(&BOTH_LEFT) => spans.starting_at(gap).iter().copied().take(MAX_SPANS_SHADED).collect(),
            Some(column) if column.is_free() => spans.ending_at(gap).take(MAX_SPANS_SHADED).collect(),
            _ => Vec::new(),
        }
    }

    /// A shaded triangle with a dot at its root. A single leaf is one span, so its two dots are joined.
    fn draw_span(&self, span: Span, stands: &[Stand; 2], marks: &mut Vec<Mark>) {
        let leaf = |stand: &Stand, leaf: usize| (stand.ruler.x(leaf as f64), stand.baseline);
        let dot = |at: Point| Mark::disc(at, 7.0, Colour::Marked).faded(0.85);
        let Some(forest) = span.forest else {
            let ends = stands.each_ref().map(|stand| leaf(stand, span.start));
            marks.push(Mark::line(ends, 2.0, Colour::Marked).faded(0.5));
            return marks.extend(ends.map(dot));
        };
        let which = usize::from(forest == Forest::Bottom);
        let stand = &stands[which];
        let root = self.forests.shapes[which].point(stand, span.root);
        marks.push(Mark::area([leaf(stand, span.start), root, leaf(stand, span.end - 1)], stand.colour).faded(0.14));
        marks.push(dot(root));
    }
}

fn above_the_row(viewport: &Viewport) -> Viewport {
    Viewport { height: viewport.height - 2.0 * ROW_HEIGHT, ..*viewport }
}

impl Scene for Factors {
    fn natural_viewport(&self) -> Viewport {
        let forests = self.forests.natural_viewport();
        Viewport::fitted(forests.width.max(LEAST_NATURAL_WIDTH), forests.height + 2.0 * ROW_HEIGHT)
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        let forests = self.forests.figure(&above_the_row(viewport), marked);
        let stands = self.forests.stands(&above_the_row(viewport));
        let mut marks = Vec::new();
        if let Some(&Target::Column(column)) = marked {
            for span in self.spans_behind_factor(column + 1) {
                self.draw_span(span, &stands, &mut marks);
            }
        }
        marks.extend(forests.marks);
        let [_, bottom] = stands;
        if self.last_gap() > 0 {
            let y = bottom.baseline + bottom.rise + POINTER_ROOM + 0.8 * ROW_HEIGHT;
            self.draw_row(bottom.ruler, y, &mut marks);
            let caption = Text::Italic(self.caption(bottom.ruler));
            marks.push(Mark::text(
                (viewport.width / 2.0, y + ROW_HEIGHT),
                caption,
                TEXT_SIZE,
                Anchor::Middle,
                Colour::Faint,
            ));
        }
        Figure { height: viewport.height, marks, ..forests }
    }

    fn target_at(&self, viewport: &Viewport, point: Point) -> Option<Target> {
        self.forests.target_at(&above_the_row(viewport), point)
    }
}
