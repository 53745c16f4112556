//! A stage of a product fitted to the screen, and the frames on the way from one stage to another.
//!
//! Each caret and leaf is known by its place in the common refinement. So an added caret grows out of the leaf that it
//! splits, a cancelled one shrinks into the leaf that it becomes, and all else glides.

use std::collections::HashMap;

use super::{
    content::{Board, Half},
    layout::{SLOPE, Spacing},
    marks::Part,
};
use crate::draw::{
    figure::{Figure, Mark, Point},
    scenes::trees::Stand,
};

const MAX_PITCH: f64 = 48.0;
/// Trees flatter than this are drawn narrower.
const LEAST_SLOPE: f64 = 0.4;

struct Shown<'a> {
    halves: Vec<ShownHalf<'a>>,
    lettering: Vec<Mark>,
}

struct ShownHalf<'a> {
    half: &'a Half,
    stand: Stand,
    /// Each part is numbered as in the common refinement.
    marks: Vec<(Part, Mark)>,
    points: HashMap<Part, Vec<Point>>,
}

impl<'a> ShownHalf<'a> {
    fn new((half, stand): (&'a Half, Stand), marks: Vec<(Part, Mark)>) -> Self {
        let refined_gap = |gap: usize| half.bounds[gap + 1] - 1;
        let renumbered = |part: Part| match part {
            Part::Shade(gap) => Part::Shade(refined_gap(gap)),
            Part::Glow(gap) => Part::Glow(refined_gap(gap)),
            Part::Caret(gap) => Part::Caret(refined_gap(gap)),
            Part::Leaf(leaf) => Part::Leaf(half.bounds[leaf]),
            Part::Number(leaf) => Part::Number(half.bounds[leaf]),
            Part::Ground | Part::Other(_) => part,
        };
        let marks = Vec::from_iter(marks.into_iter().map(|(part, mark)| (renumbered(part), mark)));
        let points = marks.iter().map(|(part, mark)| (*part, mark.points.clone())).collect();
        Self { half, stand, marks, points }
    }

    /// Where another stage's mark is in this one: on its own likeness, on its caret, or inside a leaf.
    fn place_of(&self, part: Part, mark: &Mark) -> Option<Vec<Point>> {
        if let Some(points) = self.points.get(&part) {
            return (points.len() == mark.points.len()).then(|| points.clone());
        }
        let refined_leaf = match part {
            Part::Shade(gap) | Part::Glow(gap) => return self.place_of(Part::Caret(gap), mark),
            Part::Caret(place) | Part::Leaf(place) => place,
            _ => return None,
        };
        let leaf = self.half.bounds.partition_point(|&bound| bound <= refined_leaf).checked_sub(1)?;
        let point = (self.stand.ruler.x(leaf as f64), self.stand.baseline);
        (leaf < self.half.leaves).then(|| vec![point; mark.points.len()])
    }
}

impl Shown<'_> {
    /// This stage's marks, a share `away` of the way to their places in the other, and faded by as much unless the
    /// other draws them just the same. Those are drawn only once, by the stage that `draws_shared`.
    fn leaning_to(&self, other: &Self, away: f64, draws_shared: bool) -> Vec<Mark> {
        let mix = |own: f64, far: f64| own + (far - own) * away;
        let mut marks = Vec::new();
        for own in &self.halves {
            let twin = other.halves.iter().find(|shown| shown.half.stands_for.contains(&own.half.stands_for.start));
            for (part, mark) in &own.marks {
                let far = twin.and_then(|twin| twin.place_of(*part, mark)).unwrap_or_else(|| mark.points.clone());
                let points = mark.points.iter().zip(far).map(|(own, far)| (mix(own.0, far.0), mix(own.1, far.1)));
                let moved = Mark { points: points.collect(), ..mark.clone() };
                let is_shared = twin.is_some_and(|twin| {
                    let is_alike = |(its_part, its): &(Part, Mark)| its_part == part && looks_alike(its, mark);
                    twin.half.stands_for == own.half.stands_for && twin.marks.iter().any(is_alike)
                });
                match is_shared {
                    true => marks.extend(draws_shared.then_some(moved)),
                    false => marks.push(moved.faded(1.0 - away * away)),
                }
            }
        }
        marks.extend(self.lettering.iter().map(|mark| mark.clone().faded((1.0 - 2.0 * away).max(0.0))));
        marks
    }
}

fn looks_alike(one: &Mark, other: &Mark) -> bool {
    one.shape == other.shape && one.colour == other.colour
}

impl Board {
    /// As large as it can be in the middle of the box, with its panels side by side unless that makes it smaller.
    fn shown(&self, (width, height): Point) -> Shown<'_> {
        let fit = |is_across: bool| {
            let fitted = self.fitted(Spacing { is_across, ..self.spacing(MAX_PITCH) }, (width, height));
            Spacing { pitch: fitted.pitch.min((fitted.level / LEAST_SLOPE).max(22.0)), ..fitted }
        };
        let scale = |spacing: &Spacing| spacing.pitch.min(spacing.level / SLOPE);
        let (across, down) = (fit(true), fit(false));
        let spacing = if scale(&down) > 1.2 * scale(&across) { down } else { across };

        let size = self.size(&spacing);
        let layout = self.layout(&spacing, ((width - size.0) / 2.0, (height - size.1) / 2.0));
        let halves = layout.halves.iter().copied().zip(layout.drawn_halves(&spacing));
        Shown { halves: halves.map(|(half, marks)| ShownHalf::new(half, marks)).collect(), lettering: layout.lettering }
    }

    /// The frame at `progress` from 0 to 1 on the way from another stage of the same product to this one.
    pub(crate) fn frame(&self, before: &Self, progress: f64, size: Point) -> Figure {
        let after = self.shown(size);
        if progress >= 1.0 {
            let of_halves = after.halves.into_iter().flat_map(|shown| shown.marks).map(|(_, mark)| mark);
            return self.figure_of(of_halves.chain(after.lettering).collect(), size);
        }
        let before = before.shown(size);
        let leaving = before.leaning_to(&after, progress, false);
        self.figure_of([leaving, after.leaning_to(&before, 1.0 - progress, true)].concat(), size)
    }
}
