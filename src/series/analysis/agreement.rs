//! Where several approximants put a singularity in the same place, and how far that can be trusted.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Serialize;

/// A float's roots are good to about this share of their size.
const ROOT_PRECISION: f64 = 1e-14;
/// So an imaginary part below this share is noise.
pub(super) const REAL_ROOT: f64 = 10.0 * ROOT_PRECISION;
/// Two or three that are fitted to the same few terms often agree by chance.
pub(super) const FEWEST_AGREEING: usize = 4;
/// Of the singularities that differ only by a root of unity, no more than this many are listed.
const MAX_COPIES: i64 = 12;
/// Two roots agree if they differ by less than this share of their size.
pub(super) const AGREEMENT: f64 = 1e-3;
/// The roots are floats, so no more places than this are claimed.
const MAX_PLACES: usize = 12;
/// An exponent divides by a slope at the root, and keeps only about half of a float's digits.
const EXPONENT_PRECISION: f64 = 1e-8;
/// An exponent with a wider margin does not have even its first place.
const WIDEST_EXPONENT_MARGIN: f64 = 0.1;
/// A position or a growth rate that is known no better than this share of its size is of no use.
pub(super) const WIDEST_RELATIVE_MARGIN: f64 = 0.05;

/// One approximant's estimate of a singularity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ApproximantRoot {
    /// The real part of its position r.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// The real part of α in (1 − z/r)^α. It is −1 at a simple pole. A multiple root has none.
    pub exponent: Option<f64>,
}

impl ApproximantRoot {
    pub(super) fn position(&self) -> Complex64 {
        Complex64::new(self.re, self.im)
    }

    /// The θ for which it puts about |r|⁻ⁿ·n^θ into a(n).
    pub(super) fn power_of_n(&self) -> Option<f64> {
        self.exponent.map(|exponent| -exponent - 1.0)
    }

    pub(super) fn by_size(&self, other: &Self) -> std::cmp::Ordering {
        self.position().norm().total_cmp(&other.position().norm())
    }
}

/// A singularity on which most approximants agree, or a pole of a fitted generating function. Each text ends at the last
/// place above its margin.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Singularity {
    /// The median of their estimates.
    pub median: ApproximantRoot,
    /// The margin of its position, as a share of |r|.
    #[serde(skip)]
    pub(super) relative_margin: f64,
    /// The real part of r.
    pub re: String,
    /// The imaginary part, which is `0` on the real axis.
    pub im: String,
    /// r, as in `-0.411253` or `0.12 + 0.45i`.
    pub position: String,
    /// 1/|r|: the rate at which its share of the terms grows.
    pub growth: String,
    /// α, unless they disagree on it.
    pub exponent: Option<String>,
    /// How many approximants have a root here. It is 0 for a pole that was not found by them.
    pub agreeing: usize,
}

/// Takes the tightest group of roots, one from each of more than half the approximants, until none is left.
/// The roots are in z to the power `step`. A margin is `safety` times the spread of that majority.
pub(super) fn agreed(approximants: &[&[ApproximantRoot]], step: i64, safety: f64) -> Vec<Singularity> {
    let mut unused = Vec::from_iter(approximants.iter().map(|roots| roots.to_vec()));
    let (majority, mut found) = ((approximants.len() / 2 + 1).max(FEWEST_AGREEING), Vec::new());
    loop {
        let group_at = |centre: &ApproximantRoot| {
            let gap = |root: &ApproximantRoot| (root.position() - centre.position()).norm() / centre.position().norm();
            let nearest = unused.iter().filter_map(|roots| roots.iter().min_by(|a, b| gap(a).total_cmp(&gap(b))));
            let mut group = Vec::from_iter(nearest.copied().filter(|root| gap(root) < AGREEMENT));
            group.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
            Some((gap(group.get(majority - 1)?), group))
        };
        let Some((_, group)) = unused.iter().flatten().filter_map(group_at).min_by(|a, b| a.0.total_cmp(&b.0)) else {
            break;
        };
        unused.iter_mut().for_each(|roots| roots.retain(|root| !group.contains(root)));
        for singularity in in_z(&group, step).iter().map(|group| Singularity::of(group, majority, safety)) {
            // A multiple root comes once for each of its copies.
            let is_new = found.iter().all(|earlier: &Singularity| earlier.position != singularity.position);
            if is_new && singularity.relative_margin < WIDEST_RELATIVE_MARGIN {
                found.push(singularity);
            }
        }
    }
    found.sort_by(|a, b| a.median.by_size(&b.median));
    found
}

impl Singularity {
    /// Its exponent is a whole number.
    pub(super) fn pole(root: ApproximantRoot) -> Self {
        Self { exponent: root.exponent.map(|exponent| exponent.to_string()), agreeing: 0, ..Self::of(&[root], 1, 0.0) }
    }

    fn of(group: &[ApproximantRoot], majority: usize, safety: f64) -> Self {
        let margin = |distance: &dyn Fn(&ApproximantRoot) -> f64| safety * sorted(group, distance)[majority - 1];
        let median = |quantity: &dyn Fn(&ApproximantRoot) -> f64| sorted(group, quantity)[group.len() / 2];
        let exponent_of = |root: &ApproximantRoot| root.exponent.unwrap_or(f64::INFINITY);

        let position = Complex64::new(median(&|root| root.re), median(&|root| root.im));
        let position_margin = margin(&|root| (root.position() - position).norm()).max(ROOT_PRECISION * position.norm());
        let relative_margin = position_margin / position.norm();
        let exponent = Some(median(&exponent_of)).filter(|exponent| exponent.is_finite());
        let exponent_text = exponent.and_then(|exponent| {
            let exponent_margin = margin(&|root| (exponent_of(root) - exponent).abs()).max(EXPONENT_PRECISION);
            (exponent_margin < WIDEST_EXPONENT_MARGIN).then(|| sure_places(exponent, exponent_margin))
        });

        let re = sure_places(position.re, position_margin);
        let is_real = position.im.abs() <= position_margin;
        let im = if is_real { "0".to_owned() } else { sure_places(position.im, position_margin) };
        let growth = position.norm().recip();
        Self {
            median: ApproximantRoot { re: position.re, im: position.im, exponent },
            relative_margin,
            position: match im.strip_prefix('-') {
                _ if is_real => re.clone(),
                Some(size) => format!("{re} - {size}i"),
                None => format!("{re} + {im}i"),
            },
            re,
            im,
            growth: sure_places(growth, growth * relative_margin),
            exponent: exponent_text,
            agreeing: group.len(),
        }
    }
}

fn sorted(group: &[ApproximantRoot], quantity: &dyn Fn(&ApproximantRoot) -> f64) -> Vec<f64> {
    let mut values = Vec::from_iter(group.iter().map(quantity));
    values.sort_by(f64::total_cmp);
    values
}

/// The value to the last place that is larger than the margin. One that rounds to zero has no sign.
fn sure_places(value: f64, margin: f64) -> String {
    let places = (-margin.log10()).clamp(0.0, MAX_PLACES as f64) as usize;
    let size = format!("{:.places$}", value.abs());
    let is_negative = value < 0.0 && size.contains(|digit| ('1'..='9').contains(&digit));
    if is_negative { format!("-{size}") } else { size }
}

/// For each z whose power `step` is at this group of roots, the group as it lies around that z.
pub(super) fn in_z(group: &[ApproximantRoot], step: i64) -> Vec<Vec<ApproximantRoot>> {
    if step == 1 {
        return vec![group.to_vec()];
    }
    let centre = group[0].position();
    let power = 1.0 / step as f64;
    let around = |turn: i64| {
        let image = centre.powf(power) * Complex64::cis(TAU * turn as f64 * power);
        // Measured from the centre, the group does not straddle the branch cut.
        let moved = |root: &ApproximantRoot| {
            let z = image * (root.position() / centre).powf(power);
            let without_noise = |part: f64| if part.abs() < REAL_ROOT * z.norm() { 0.0 } else { part };
            ApproximantRoot { re: without_noise(z.re), im: without_noise(z.im), ..*root }
        };
        group.iter().map(moved).collect()
    };
    (0..step.min(MAX_COPIES)).map(around).collect()
}
