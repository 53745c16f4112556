//! A ball in the Cayley graph. F's shortest relators have 10 letters, so a ball this small is a tree.

use std::f64::consts::TAU;

use super::{
    Scene,
    viewport::{Target, Viewport},
};
use crate::draw::figure::{Anchor, Colour, Figure, Mark, Point, Role, Text};
use crate::group::{Element, Generator, Side, Walker};

/// The distance of each sphere from the centre, as a share of the whole.
const RADII: [f64; 4] = [0.0, 0.42, 0.72, 1.0];
/// Places in [`Generator::ALL`], anticlockwise from the right: x0, x1, x0⁻¹, x1⁻¹.
const COMPASS: [usize; 4] = [0, 2, 1, 3];
pub(super) const LETTER_SIZE: f64 = 15.0;

struct Vertex {
    path: Vec<usize>,
    parent: usize,
    angle: f64,
    length: usize,
}

pub(super) struct Neighbourhood {
    vertices: Vec<Vertex>,
}

impl Neighbourhood {
    pub fn new(element: &Element) -> Self {
        let mut walker = Walker::from(element);
        let mut ball =
            Self { vertices: vec![Vertex { path: Vec::new(), parent: 0, angle: 0.0, length: walker.length() }] };
        for (quarter, _) in COMPASS.iter().enumerate() {
            ball.visit(&mut walker, 0, quarter, quarter as f64 * TAU / 4.0, TAU / 4.0);
        }
        ball
    }

    fn visit(&mut self, walker: &mut Walker, parent: usize, heading: usize, angle: f64, sector: f64) {
        let (place, own) = (COMPASS[heading % 4], self.vertices.len());
        walker.multiply(Side::Right, Generator::ALL[place]);
        let path = [&self.vertices[parent].path[..], &[place]].concat();
        let has_children = path.len() + 1 < RADII.len();
        self.vertices.push(Vertex { path, parent, angle, length: walker.length() });
        for (turn, offset) in [(3, -1.0), (0, 0.0), (1, 1.0)].into_iter().filter(|_| has_children) {
            self.visit(walker, own, heading + turn, angle + offset * sector / 3.0, sector / 3.0);
        }
        walker.multiply(Side::Right, Generator::ALL[place].inverse());
    }

    /// The centre and the radius of a vertex's disc.
    fn disc(viewport: &Viewport, vertex: &Vertex) -> (Point, f64) {
        let whole = (viewport.width.min(viewport.height) / 2.0 - 4.0).max(1.0) / 1.08;
        let distance = whole * RADII[vertex.path.len()];
        let (x, y) = (distance * vertex.angle.cos(), distance * vertex.angle.sin());
        let radius = whole * [0.125, 0.1, 0.088, 0.076][vertex.path.len()];
        (viewport.show((viewport.width / 2.0 + x, viewport.height / 2.0 - y)), radius * viewport.zoom)
    }

    /// An arrow from g to g·x0, solid, or to g·x1, dashed.
    fn draw_edge(&self, viewport: &Viewport, vertex: &Vertex, letter: Generator, marks: &mut Vec<Mark>) {
        let (index, sign) = letter.index_and_sign();
        let ((from, from_radius), (to, to_radius)) =
            (Self::disc(viewport, &self.vertices[vertex.parent]), Self::disc(viewport, vertex));
        let span = (to.0 - from.0).hypot(to.1 - from.1);
        let (dx, dy) = ((to.0 - from.0) / span, (to.1 - from.1) / span);
        let along = |distance: f64| (from.0 + distance * dx, from.1 + distance * dy);
        let line = if index == 0 { Mark::line } else { Mark::dashed_line };
        marks.push(line([along(from_radius), along(span - to_radius)], 1.1, Colour::Faint).named(Role::Edge(index)));
        let (middle, sign, size) =
            ((from_radius + span - to_radius) / 2.0, f64::from(sign), 0.45 * to_radius.min(16.0));
        marks.push(Mark::arrowhead(along(middle + sign * size / 2.0), (sign * dx, sign * dy), size, Colour::Faint));
        if vertex.parent == 0 {
            let (x, y) = along(middle);
            let at = (x - 17.0 * dy, y - 13.0 * dx);
            marks.push(Mark::text(at, Text::Letter(letter), LETTER_SIZE, Anchor::Middle, Colour::Ink));
        }
    }
}

impl Scene for Neighbourhood {
    fn natural_viewport(&self) -> Viewport {
        Viewport::fitted(420.0, 420.0)
    }

    fn figure(&self, viewport: &Viewport, marked: Option<&Target>) -> Figure {
        let (own_length, mut marks) = (self.vertices[0].length, Vec::new());
        for vertex in &self.vertices {
            if let Some(&place) = vertex.path.last() {
                self.draw_edge(viewport, vertex, Generator::ALL[place], &mut marks);
            }
            let (centre, radius) = Self::disc(viewport, vertex);
            if matches!(marked, Some(Target::Neighbour(path)) if path.starts_with(&vertex.path)) {
                marks.extend([
                    Mark::disc(centre, radius + 3.5, Colour::Marked),
                    Mark::disc(centre, radius, Colour::Paper),
                ]);
            }
            // The shorter the element, the darker its disc.
            let shade = 0.36 - 0.1 * (vertex.length as f64 - own_length as f64);
            let number = vertex.length.to_string();
            let size = radius * (3.2 / number.len() as f64).min(1.15);
            marks.push(Mark::disc(centre, radius, Colour::Top).faded(shade).named(Role::Vertex));
            marks.push(Mark::text(centre, Text::Number(number), size, Anchor::Middle, Colour::Ink).named(Role::Label));
        }
        let neighbours = self.vertices.iter().filter(|vertex| vertex.path.len() == 1);
        let lengths: String =
            neighbours.map(|vertex| format!(" Times {}: {}.", Generator::ALL[vertex.path[0]], vertex.length)).collect();
        let description = format!("Lengths in the Cayley graph within 3 steps. Here: {own_length}.{lengths}");
        Figure { width: viewport.width, height: viewport.height, description, greatest_zoom: 4.0, marks }
    }

    fn target_at(&self, viewport: &Viewport, (x, y): Point) -> Option<Target> {
        let is_hit = |vertex: &&Vertex| {
            let (centre, radius) = Self::disc(viewport, vertex);
            (centre.0 - x).hypot(centre.1 - y) <= 1.15 * radius
        };
        self.vertices.iter().skip(1).find(is_hit).map(|vertex| Target::Neighbour(vertex.path.clone()))
    }
}
