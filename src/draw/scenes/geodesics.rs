//! An element's geodesics in the Cayley graph, parting and merging, with a column of vertices for each length.

use super::{
    Scene,
    layers::{columns, from_middle},
    viewport::{Target, Viewport},
};
use crate::draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text};
use crate::group::{
    Element, Generator,
    interval::{Edge, Interval, Vertex},
};

/// With more columns or rows than these, the numbers could not be read in a third of the page's width.
const MAX_STEPS: usize = 14;
const MAX_ROWS: usize = 16;
/// The room between columns, and between rows, in an exported figure. No figure has more than twice this.
const NATURAL_PITCH: f64 = 44.0;
/// An exported figure is wide enough for its key.
const LEAST_NATURAL_WIDTH: f64 = 260.0;
/// Room for the key above the graph, and for the lengths below it.
const KEY_HEIGHT: f64 = 44.0;
const AXIS_HEIGHT: f64 = 44.0;
/// Room at each side for the dots that say that the geodesics go on.
const MARGIN: f64 = 10.0;
const MAX_RADIUS: f64 = 13.0;
pub(super) const LABEL_SIZE: f64 = 14.0;
/// The width of a digit of a label, with some to spare.
const DIGIT_WIDTH: f64 = 8.0;

pub(crate) struct Geodesics {
    interval: Interval,
    /// The least length that is drawn.
    first_length: usize,
    /// For each length from that one, its vertices from the top, as places in the interval.
    columns: Vec<Vec<usize>>,
}

/// Where things are in one viewport.
struct Layout {
    /// By place in the interval.
    centres: Vec<Point>,
    radius: f64,
    column_pitch: f64,
}

impl Geodesics {
    pub fn new(element: &Element) -> Self {
        let interval = Interval::new(element, MAX_STEPS, MAX_ROWS);
        let first_length = interval.length() - interval.steps;
        let columns = columns(&interval);
        Self { interval, first_length, columns }
    }

    /// What the picture shows of this element, in sentences.
    pub fn summary(&self) -> String {
        let (length, steps, endings) = (self.interval.length(), self.interval.steps, self.interval.endings());
        let geodesics = match (length, steps == length, endings) {
            (0, ..) => "Here g is the identity.".to_owned(),
            (_, true, 1) => format!("The only shortest path from the identity to g, of length {length}."),
            (_, true, _) => format!("All {endings} shortest paths from the identity to g, of length {length}."),
            (_, false, 1) => {
                format!(
                    "The last {steps} of the {length} steps to g, which all shortest paths from the identity share."
                )
            }
            (_, false, _) => format!(
                "The last {steps} of the {length} steps to g. Shortest paths from the identity take them in {endings} ways."
            ),
        };
        match &self.interval.relator {
            None => geodesics,
            Some(relator) => format!("{geodesics} The hollow dots complete a shortest loop from g: {relator} = 1."),
        }
    }

    /// The vertex after or before the target, column by column and round again. Without a target it starts from g.
    #[cfg(feature = "wasm-page")]
    pub fn target_beside(&self, target: Option<&Target>, is_after: bool) -> Target {
        let order = self.columns.concat();
        let start = target.and_then(|target| self.place_of(target)).unwrap_or(0);
        let start = order.iter().position(|&place| place == start).unwrap_or(0);
        let stride = if is_after { 1 } else { order.len() - 1 };
        let place_after = |strides: usize| order[(start + strides * stride) % order.len()];
        // There is no walking from g to itself.
        let place = if place_after(1) == 0 { place_after(2) } else { place_after(1) };
        target_of(&self.interval.vertices[place])
    }

    fn place_of(&self, target: &Target) -> Option<usize> {
        self.interval.vertices.iter().position(|vertex| target_of(vertex) == *target)
    }

    fn rows(&self) -> f64 {
        self.columns.iter().map(Vec::len).max().unwrap_or(1) as f64
    }

    /// The room that one length takes on the axis.
    fn label_width(&self) -> f64 {
        DIGIT_WIDTH * (self.interval.length().to_string().len() + 1) as f64
    }

    fn layout(&self, viewport: &Viewport) -> Layout {
        let height = (viewport.height - KEY_HEIGHT - AXIS_HEIGHT).max(1.0);
        let width = (viewport.width - self.label_width().max(2.0 * MARGIN)).max(1.0);
        let column_pitch = (width / self.columns.len() as f64).min(2.0 * NATURAL_PITCH);
        let row_pitch = (height / self.rows()).min(2.0 * NATURAL_PITCH);
        let mut centres = vec![(0.0, 0.0); self.interval.vertices.len()];
        for (column, places) in self.columns.iter().enumerate() {
            let x = viewport.width / 2.0 + column_pitch * from_middle(column, self.columns.len());
            for (row, &place) in places.iter().enumerate() {
                let y = KEY_HEIGHT + height / 2.0 + row_pitch * from_middle(row, places.len());
                centres[place] = viewport.show((x, y));
            }
        }
        let radius = (0.3 * column_pitch).min(0.42 * row_pitch).min(MAX_RADIUS);
        Layout { centres, radius: radius * viewport.zoom, column_pitch: column_pitch * viewport.zoom }
    }

    fn draw_edge(&self, edge: &Edge, layout: &Layout, marks: &mut Vec<Mark>) {
        let (index, sign) = edge.letter.index_and_sign();
        let ends = if sign > 0 { [edge.from, edge.to] } else { [edge.to, edge.from] };
        let is_geodesic = ends.iter().all(|&place| self.interval.vertices[place].ways_on > 0);
        let colour = if is_geodesic { Colour::Ink } else { Colour::Faint };
        draw_arrow(ends.map(|place| layout.centres[place]), index, 0.7 * layout.radius.min(11.0), colour, marks);
    }

    fn draw_vertex(&self, place: usize, layout: &Layout, marks: &mut Vec<Mark>) {
        let (vertex, centre, radius) = (&self.interval.vertices[place], layout.centres[place], layout.radius);
        if vertex.ways_on == 0 {
            marks.push(Mark::disc(centre, 0.55 * radius + 1.3, Colour::Faint));
            return marks.push(Mark::disc(centre, 0.55 * radius, Colour::Paper));
        }
        if place == 0 {
            marks.push(Mark::disc(centre, 1.2 * radius, Colour::Top));
            let above_baseline = (centre.0, centre.1 - 0.25 * radius);
            return marks.push(Mark::text(
                above_baseline,
                Text::Italic("g".into()),
                1.7 * radius,
                Anchor::Middle,
                Colour::Paper,
            ));
        }
        let number = vertex.ways_on.to_string();
        let size = radius * (3.4 / number.len() as f64).min(1.45);
        marks.push(Mark::disc(centre, radius, Colour::Paper));
        marks.push(Mark::disc(centre, radius, Colour::Top).faded(0.28).named(Role::Vertex));
        marks.push(Mark::text(centre, Text::Number(number), size, Anchor::Middle, Colour::Ink).named(Role::Label));
        if vertex.length == self.first_length && vertex.length > 0 {
            let dot = |gap: f64| Mark::disc((centre.0 - radius - gap, centre.1), 1.0, Colour::Ink);
            marks.extend([3.5, 7.5, 11.5].map(dot));
        }
    }

    /// The lengths under the columns, as many as fit, and always that of g.
    fn draw_axis(&self, viewport: &Viewport, layout: &Layout, marks: &mut Vec<Mark>) {
        let stride = (self.label_width() / layout.column_pitch).ceil().max(1.0) as usize;
        let label = |at: Point, text: Text| Mark::text(at, text, LABEL_SIZE, Anchor::Middle, Colour::Faint);
        for (length, places) in (self.first_length..).zip(&self.columns) {
            if length.abs_diff(self.interval.length()).is_multiple_of(stride) {
                let at = (layout.centres[places[0]].0, viewport.height - 0.7 * AXIS_HEIGHT);
                marks.push(label(at, Text::Number(length.to_string())));
            }
        }
        let title = Text::Italic("distance from the identity".into());
        marks.push(label((viewport.width / 2.0, viewport.height - 0.27 * AXIS_HEIGHT), title));
    }
}

fn target_of(vertex: &Vertex) -> Target {
    Target::Neighbour(vertex.path.iter().map(|&letter| letter as usize).collect())
}

/// The arrow of x0 is solid, and that of x1 is dashed. The head is halfway along.
fn draw_arrow([from, to]: [Point; 2], index: u32, head: f64, colour: Colour, marks: &mut Vec<Mark>) {
    let line = if index == 0 { Mark::line } else { Mark::dashed_line };
    let span = (to.0 - from.0).hypot(to.1 - from.1);
    let (dx, dy) = ((to.0 - from.0) / span, (to.1 - from.1) / span);
    let reach = (span + head) / 2.0;
    marks.push(line([from, to], 1.2, colour).named(Role::Edge(index)));
    marks.push(Mark::arrowhead((from.0 + reach * dx, from.1 + reach * dy), (dx, dy), head, colour));
}

fn draw_key(viewport: &Viewport, marks: &mut Vec<Mark>) {
    let y = 0.4 * KEY_HEIGHT;
    for (letter, from_middle) in [(Generator::X0, -85.0), (Generator::X1, 20.0)] {
        let x = viewport.width / 2.0 + from_middle;
        let (index, _) = letter.index_and_sign();
        draw_arrow([(x, y), (x + NATURAL_PITCH, y)], index, 7.0, Colour::Ink, marks);
        marks.push(Mark::text(
            (x + NATURAL_PITCH + 6.0, y - 2.0),
            Text::Letter(letter),
            16.0,
            Anchor::Start,
            Colour::Ink,
        ));
    }
}

impl Scene for Geodesics {
    fn natural_viewport(&self) -> Viewport {
        let width = NATURAL_PITCH * self.columns.len() as f64 + 2.0 * MARGIN;
        Viewport::fitted(width.max(LEAST_NATURAL_WIDTH), NATURAL_PITCH * self.rows() + KEY_HEIGHT + AXIS_HEIGHT)
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        let layout = self.layout(viewport);
        let mut marks = Vec::new();
        self.interval.edges.iter().for_each(|edge| self.draw_edge(edge, &layout, &mut marks));
        if let Some(place) = marked.and_then(|target| self.place_of(target)) {
            marks.push(Mark::disc(layout.centres[place], layout.radius + 3.5, Colour::Marked));
        }
        (0..layout.centres.len()).for_each(|place| self.draw_vertex(place, &layout, &mut marks));
        self.draw_axis(viewport, &layout, &mut marks);
        draw_key(viewport, &mut marks);
        let description = format!("Geodesics in the Cayley graph. {}", self.summary());
        Figure { width: viewport.width, height: viewport.height, description, greatest_zoom: 4.0, marks }
    }

    fn target_at(&self, viewport: &Viewport, (x, y): Point) -> Option<Target> {
        let layout = self.layout(viewport);
        let is_hit = |(_, centre): &(&Vertex, &Point)| (centre.0 - x).hypot(centre.1 - y) <= 1.3 * layout.radius;
        let (vertex, _) = self.interval.vertices.iter().zip(&layout.centres).skip(1).find(is_hit)?;
        Some(target_of(vertex))
    }
}
