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

const ROW_HEIGHT: f64 = 20.0;
const TEXT_SIZE: f64 = 15.0;
/// About, as a share of the text's size.
const DIGIT_WIDTH: f64 = 0.5;
const LEAST_PITCH_FOR_FACTORS: f64 = 11.0;
const LEAST_PITCH_FOR_SIGNS: f64 = 30.0;
/// More spans of one gap would be a blur.
const MAX_SPANS_SHADED: usize = 100;
const CAPTION: &str = "shortest words:";

pub(crate) struct Factors {
    forests: Forests,
    element: Element,
    /// Made only once a factor is in sight, which in a long word is only after zooming in.
    spans: OnceCell<Spans>,
}

impl Factors {
    pub fn new(element: &Element) -> Self {
        Self { forests: Forests::of_diagram(element), element: element.clone(), spans: OnceCell::new() }
    }

    fn spans(&self) -> &Spans {
        self.spans.get_or_init(|| Spans::new(&self.element))
    }

    fn draw_row(&self, ruler: Ruler, y: f64, marks: &mut Vec<Mark>) {
        let last_gap = self.element.leaf_count() as i32 - 1;
        if ruler.pitch < LEAST_PITCH_FOR_FACTORS || last_gap == 0 {
            return;
        }
        let width_of = |text: &str| DIGIT_WIDTH * TEXT_SIZE * text.chars().count() as f64;
        for gap in ruler.visible(1..=last_gap) {
            let text = self.spans().factor(gap as usize).map_or(Some("1".into()), |factor| factor.short_text());
            let text = text.filter(|text| width_of(text) < ruler.pitch).unwrap_or("…".into());
            let colour = if text == "1" { Colour::Faint } else { Colour::Ink };
            let at = (ruler.x(f64::from(gap) - 0.5), y);
            marks.push(
                Mark::text(at, Text::Number(text), TEXT_SIZE, Anchor::Middle, colour).keyed(Role::Factor, Some(gap)),
            );
            if gap > 1 && ruler.pitch >= LEAST_PITCH_FOR_SIGNS {
                let at = (ruler.x(f64::from(gap) - 1.0), y);
                let times = Mark::text(at, Text::Number("×".into()), 0.7 * TEXT_SIZE, Anchor::Middle, Colour::Faint);
                marks.push(times.keyed(Role::Times, Some(gap)));
            }
        }
        let (start, end) = (ruler.x(0.0), ruler.x(last_gap.into()));
        // The product is found only for a diagram that is all in sight, and so small.
        if start >= 0.0 && end <= ruler.width {
            let product = format!("= {}", self.element.shortest_word_count());
            if end + width_of(&product) <= ruler.width {
                marks.push(Mark::text((end, y), Text::Number(product), TEXT_SIZE, Anchor::Start, Colour::Ink));
            }
        }
        if start >= width_of(CAPTION) {
            marks.push(Mark::text((start, y), Text::Italic(CAPTION.into()), TEXT_SIZE, Anchor::End, Colour::Faint));
        }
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
    Viewport { height: viewport.height - ROW_HEIGHT, ..*viewport }
}

impl Scene for Factors {
    fn natural_viewport(&self) -> Viewport {
        let forests = self.forests.natural_viewport();
        Viewport { height: forests.height + ROW_HEIGHT, ..forests }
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
        self.draw_row(bottom.ruler, bottom.baseline + bottom.rise + POINTER_ROOM + 0.8 * ROW_HEIGHT, &mut marks);
        Figure { height: viewport.height, marks, ..forests }
    }

    fn target_at(&self, viewport: &Viewport, point: Point) -> Option<Target> {
        self.forests.target_at(&above_the_row(viewport), point)
    }
}
