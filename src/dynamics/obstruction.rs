//! The simplest reason why two elements are not conjugate.
//!
//! A conjugator carries the stretches of one onto those of the other in order. It keeps directions, slopes at fixed
//! points, and whether a point is dyadic. Only where all those agree are the annular diagrams needed.

use std::fmt;

use super::{Dynamics, Motion, Stretch, power_of_two};
use crate::group::Action;

/// A point that takes more characters is named by its place.
const MAX_POINT_QUOTED: usize = 24;

/// What sets two conjugacy classes apart, from the simplest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ObstructionKind {
    /// The slope at 0 or at 1.
    EndSlope,
    /// The order and directions of the bumps and fixed intervals, or which fixed points are dyadic.
    Pattern,
    /// A slope at a fixed point inside \[0, 1\].
    InnerSlope,
    /// This component of the reduced annular diagrams, counted from 0 at the hole.
    Component(usize),
}

/// Why g and h are not conjugate. It prints as sentences that a reader can check, whose wording may change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstruction {
    kind: ObstructionKind,
    sentences: String,
}

impl fmt::Display for Obstruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentences)
    }
}

/// One of the two elements.
struct Side<'a> {
    dynamics: &'a Dynamics,
    stretches: Vec<Stretch>,
}

impl Side<'_> {
    fn end_slopes(&self) -> [i64; 2] {
        [self.stretches[0].log_slopes()[0], self.stretches[self.stretches.len() - 1].log_slopes()[1]]
    }

    /// The fixed point at which a stretch starts.
    fn point(&self, place: usize) -> String {
        let Dynamics { element, cells, .. } = self.dynamics;
        let start = cells.ends(element, &self.stretches[place..=place]).map(|ends| ends[0].to_string());
        start
            .ok()
            .filter(|text| text.len() <= MAX_POINT_QUOTED)
            .unwrap_or(format!("the end of its bump or fixed interval number {place}"))
    }

    /// How a stretch starts, and what it does.
    fn pattern_at(&self, place: usize) -> Option<(bool, Motion)> {
        self.stretches.get(place).map(|stretch| (stretch.starts_at_dyadic(), stretch.motion()))
    }

    fn describe(&self, place: usize, mentions_dyadic: bool) -> String {
        let Some((is_dyadic, motion)) = self.pattern_at(place) else { return "has reached 1".to_owned() };
        let what = match motion {
            Motion::Left => "a bump that moves points left",
            Motion::Fixed => "a fixed interval",
            Motion::Right => "a bump that moves points right",
        };
        let kind_of_point = match (mentions_dyadic, is_dyadic) {
            (false, _) => "",
            (true, true) => ", which is dyadic",
            (true, false) => ", which is not dyadic",
        };
        format!("has {what}, starting at {}{kind_of_point}", self.point(place))
    }
}

impl Obstruction {
    /// What sort of reason it is.
    pub fn kind(&self) -> ObstructionKind {
        self.kind
    }

    pub(super) fn between(g: &Dynamics, h: &Dynamics, action: Action) -> Option<Self> {
        let [g, h] = [g, h].map(|dynamics| Side { dynamics, stretches: dynamics.stretches(action) });
        let reasons = [Self::end_slope, Self::pattern, Self::inner_slope, Self::component];
        reasons.into_iter().find_map(|reason| reason(&g, &h))
    }

    fn end_slope(g: &Side, h: &Side) -> Option<Self> {
        let end = (0..2).find(|&end| g.end_slopes()[end] != h.end_slopes()[end])?;
        let [of_g, of_h] = [g, h].map(|side| power_of_two(side.end_slopes()[end]));
        let sentences = format!(
            "At {end}, g has slope {of_g} and h has slope {of_h}. Conjugates have the same slopes at the ends."
        );
        Some(Self { kind: ObstructionKind::EndSlope, sentences })
    }

    fn pattern(g: &Side, h: &Side) -> Option<Self> {
        let place = (0..=g.stretches.len()).find(|&place| g.pattern_at(place) != h.pattern_at(place))?;
        let is_dyadic = [g, h].map(|side| side.pattern_at(place).map(|(is_dyadic, _)| is_dyadic));
        let mentions_dyadic = matches!(is_dyadic, [Some(one), Some(other)] if one != other);
        let [of_g, of_h] = [g, h].map(|side| side.describe(place, mentions_dyadic));
        let agreeing = if place == 1 { "the first one agrees".to_owned() } else { format!("the first {place} agree") };
        let sentences = format!(
            "Conjugates have the same bumps and fixed intervals in the same order{}. Here, from the left, {agreeing}. \
             But then g {of_g}, while h {of_h}.",
            if mentions_dyadic { ", and F keeps dyadic points dyadic" } else { "" }
        );
        Some(Self { kind: ObstructionKind::Pattern, sentences })
    }

    fn inner_slope(g: &Side, h: &Side) -> Option<Self> {
        let slope = |side: &Side, (place, end): (usize, usize)| side.stretches[place].log_slopes()[end];
        let mut all_ends = (0..g.stretches.len()).flat_map(|place| [(place, 0), (place, 1)]);
        let (place, end) = all_ends.find(|&at| slope(g, at) != slope(h, at))?;
        let [of_g, of_h] = [g, h].map(|side| {
            let hand = if end == 0 { "right" } else { "left" };
            format!("has slope {} just {hand} of {}", power_of_two(slope(side, (place, end))), side.point(place + end))
        });
        let sentences = format!(
            "Their bumps match, but g {of_g}, where h {of_h}. Conjugates have the same slopes at matching fixed points."
        );
        Some(Self { kind: ObstructionKind::InnerSlope, sentences })
    }

    fn component(g: &Side, h: &Side) -> Option<Self> {
        let (g, h) = (g.dynamics.reduced(), h.dynamics.reduced());
        let place = g.rings.iter().zip(&h.rings).position(|(one, other)| one.shape() != other.shape())?;
        let difference = match [g, h].map(|reduced| reduced.rings[place].shape().len() / 2) {
            [of_g, of_h] if of_g == of_h => {
                format!("both have {of_g} splits there, but no turn takes one to the other")
            }
            [of_g, of_h] => format!("it has {of_g} splits for g and {of_h} for h"),
        };
        let order =
            if g.has_rings_of(h) { " They have the same components, but in F their order matters." } else { "" };
        let sentences = format!(
            "Their bumps and slopes match, but their reduced annular diagrams differ in component {} from the hole: \
             {difference}.{order}",
            place + 1
        );
        Some(Self { kind: ObstructionKind::Component(place), sentences })
    }
}
