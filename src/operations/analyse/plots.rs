//! The plots of an analysis.

use std::f64::consts::TAU;

use super::{against_gamma::Convergence, summary::Overview};
use crate::{
    draw::{
        figure::{Anchor, Colour},
        plot::{Approach, Axis, Kind, Plot, Shape},
    },
    operations::exhibit::heights,
    series::{ApproximantRoot, Approximants, Distances, Scientific},
    table::Cell,
};

/// The window on the plane reaches this many times as far as the nearest singularity.
const REACH: f64 = 1.6;
const CIRCLE_SIDES: u32 = 120;
/// A longer ratio is cut short in a description.
const MAX_DIGITS_TOLD: usize = 50;

fn approach(label: &str, points: Vec<(f64, f64)>, against_inverse: bool) -> Approach<'_> {
    let last = points.last().map_or(1.0, |point| point.0);
    Approach { label, points, last, against_inverse, levels: Vec::new(), last_solid: last }
}

impl Overview {
    pub fn ratio_plot(&self) -> Plot {
        let label = format!("{0}(n)/{0}(n − {1})", self.letter, self.step);
        // The first ratios swing so widely that they would flatten the rest.
        let drawn = self.estimators.iter().skip(self.estimators.len() / 6).filter(|row| row.n > 0);
        let points = drawn.filter_map(|row| Some((row.n as f64, row.ratio.as_ref()?.parse().ok()?)));
        let last = match self.last_ratio.as_deref().unwrap_or("no value") {
            long if long.len() > MAX_DIGITS_TOLD => format!("{}…", &long[..MAX_DIGITS_TOLD]),
            short => short.to_owned(),
        };
        approach(&label, points.collect(), true).plot(format!("The ratio {label} against 1/n. It ends at {last}."))
    }
}

impl Convergence {
    pub fn distance_plot(&self) -> Option<Plot> {
        let curve = |distance: fn(&Distances) -> Option<Scientific>| {
            Vec::from_iter(self.distances.iter().filter_map(|row| Some((row.n as f64, distance(row)?.log10()))))
        };
        let [roots, ratios, doublings] = [curve(|row| row.root), curve(|row| row.ratio), curve(|row| row.doubling)];
        let last = self.distances.last()?;
        let description = format!(
            "The distances of three estimators from γ, on a log scale. At n = {} the root's is {} and the ratio's is {}.",
            last.n,
            Cell::float(last.root),
            Cell::float(last.ratio),
        );
        let y = Axis::powers_of_ten("distance from γ", heights(&[&roots[..], &ratios, &doublings].concat()));
        let plot = Plot::new(description, Axis::integers("n", 0.0, last.n as f64), y)
            .with_text("nth root", Anchor::Start, (6.0, 0.0), Colour::Ink, *roots.last()?)
            .with_text("ratio", Anchor::Start, (6.0, 0.0), Colour::Top, *ratios.last()?)
            // This line stops half-way, just below the ratio's.
            .with_text("doubling", Anchor::End, (0.0, 12.0), Colour::Bottom, *doublings.last()?);
        let plot = plot.with(Kind::THIN_LINE, Colour::Ink, roots).with(Kind::LINE, Colour::Top, ratios);
        Some(plot.with(Kind::DASHED_LINE, Colour::Bottom, doublings))
    }

    pub fn correction_plot(&self) -> Plot {
        // The first estimates swing so widely that they would flatten the rest.
        let drawn = self.correction_growth.iter().skip(self.correction_growth.len() / 5);
        let last = self.correction_growth.last().map_or("no value".to_owned(), |(_, rate)| rate.to_string());
        approach("estimated growth", drawn.map(|&(n, rate)| (n as f64, rate.to_f64())).collect(), false)
            .plot(format!("The estimated growth of the correction against n. It ends at {last}."))
    }
}

/// The roots of the approximants in the complex plane, if there are any approximants.
pub fn singularity_plot(Approximants { each, agreed, .. }: &Approximants) -> Option<Plot> {
    // Where they agree on nothing, one approximant only sets the size of the window.
    let nearest = agreed.first().map(|point| &point.median).or(each.first()?.roots.first());
    let radius = nearest.map_or(1.0, |root| root.re.hypot(root.im));
    let in_view =
        |root: &ApproximantRoot| (root.re.abs().max(root.im.abs()) <= REACH * radius).then_some((root.re, root.im));
    let turns =
        (0..=CIRCLE_SIDES).filter(|_| !agreed.is_empty()).map(|side| TAU * f64::from(side) / f64::from(CIRCLE_SIDES));

    let positions = Vec::from_iter(agreed.iter().map(|point| point.position.as_str())).join(", ");
    let description = format!(
        "The roots of {} approximants in the complex plane. Those on which most agree: {}.",
        each.len(),
        if agreed.is_empty() { "none" } else { &positions },
    );
    let [x, y] = ["real part", "imaginary part"].map(|label| Axis::reals(label, [-REACH * radius, REACH * radius]));
    let plot = Plot { shape: Shape::Square, ..Plot::new(description, x, y) }
        .with(Kind::DASHED_LINE, Colour::Faint, turns.map(|turn| (radius * turn.cos(), radius * turn.sin())))
        .with(
            Kind::Dots { radius: 6.0, is_hollow: true },
            Colour::Bottom,
            agreed.iter().filter_map(|point| in_view(&point.median)),
        );
    let roots = each.iter().flat_map(|approximant| &approximant.roots).filter_map(in_view);
    Some(plot.with(Kind::Dots { radius: 1.5, is_hollow: false }, Colour::Top, roots))
}
