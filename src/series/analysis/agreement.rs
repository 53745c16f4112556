//! Where several approximants put a singularity in the same place, and which of its digits they share.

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
const MOST_COPIES: i64 = 12;
/// Two roots agree if they differ by less than this share of their size.
pub(super) const AGREEMENT: f64 = 1e-3;
/// The roots are floats, so no more places than this are claimed.
const MOST_PLACES: usize = 12;
/// An exponent divides by a slope at the root, and keeps only about half of a float's digits.
const EXPONENT_PRECISION: f64 = 1e-8;
/// Exponents that differ by more do not share even their first place.
const WIDEST_EXPONENT_SPREAD: f64 = 0.1;

/// One approximant's estimate of a singularity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-worker", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Root {
    /// The real part of its position r.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// The real part of α in (1 − z/r)^α. It is −1 at a simple pole. A multiple root has none.
    pub exponent: Option<f64>,
}

impl Root {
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

/// An estimate of a singularity on which most approximants agree. Each text has only the places that they share.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-worker", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Singularity {
    /// The median of their estimates.
    pub median: Root,
    /// r, as in `-0.411253` or `0.12 + 0.45i`.
    pub position: String,
    /// 1/|r|: the rate at which its share of the terms grows.
    pub growth: String,
    /// α, unless they disagree on it.
    pub exponent: Option<String>,
    /// How many approximants have a root here.
    pub agreeing: usize,
}

/// Takes the tightest group of roots, one from each of more than half the approximants, until none is left.
/// The roots are in z to the power `step`.
pub(super) fn agreed(approximants: &[&[Root]], step: i64) -> Vec<Singularity> {
    let mut unused = Vec::from_iter(approximants.iter().map(|roots| roots.to_vec()));
    let (majority, mut found) = ((approximants.len() / 2 + 1).max(FEWEST_AGREEING), Vec::new());
    loop {
        let group_at = |centre: &Root| {
            let gap = |root: &Root| (root.position() - centre.position()).norm() / centre.position().norm();
            let nearest = unused.iter().filter_map(|roots| roots.iter().min_by(|a, b| gap(a).total_cmp(&gap(b))));
            let mut group = Vec::from_iter(nearest.copied().filter(|root| gap(root) < AGREEMENT));
            group.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
            Some((gap(group.get(majority - 1)?), group))
        };
        let Some((_, group)) = unused.iter().flatten().filter_map(group_at).min_by(|a, b| a.0.total_cmp(&b.0)) else {
            break;
        };
        unused.iter_mut().for_each(|roots| roots.retain(|root| !group.contains(root)));
        for singularity in in_z(&group, step).iter().map(|group| Singularity::of(group)) {
            // A multiple root comes once for each of its copies.
            if !found.iter().any(|earlier: &Singularity| earlier.position == singularity.position) {
                found.push(singularity);
            }
        }
    }
    found.sort_by(|a, b| a.median.by_size(&b.median));
    found
}

impl Singularity {
    fn of(group: &[Root]) -> Self {
        let re = Spread::of(group, |root| root.re);
        let im = Spread::of(group, |root| root.im);
        let exponent = Spread::of(group, |root| root.exponent.unwrap_or(f64::NAN));
        let growth = Spread::of(group, |root| root.position().norm().recip());

        let width = re.width.max(im.width);
        let mut position = shared_places(re.median, width);
        if im.median.abs() > im.width {
            let sign = if im.median < 0.0 { '-' } else { '+' };
            position += &format!(" {sign} {}i", shared_places(im.median.abs(), width));
        }
        let is_settled = exponent.width < WIDEST_EXPONENT_SPREAD;
        Self {
            median: Root {
                re: re.median,
                im: im.median,
                exponent: Some(exponent.median).filter(|value| value.is_finite()),
            },
            position,
            growth: shared_places(growth.median, growth.width),
            exponent: is_settled.then(|| shared_places(exponent.median, exponent.width.max(EXPONENT_PRECISION))),
            agreeing: group.len(),
        }
    }
}

/// How one quantity varies over a group of roots.
struct Spread {
    median: f64,
    width: f64,
}

impl Spread {
    fn of(group: &[Root], quantity: fn(&Root) -> f64) -> Self {
        let mut values = Vec::from_iter(group.iter().map(quantity));
        values.sort_by(f64::total_cmp);
        Self { median: values[values.len() / 2], width: values[values.len() - 1] - values[0] }
    }
}

/// The value to the last place that is larger than the spread.
fn shared_places(value: f64, spread: f64) -> String {
    let spread = spread.max(ROOT_PRECISION * value.abs());
    let places = (-spread.log10()).clamp(0.0, MOST_PLACES as f64) as usize;
    format!("{value:.places$}")
}

/// For each z whose power `step` is at this group of roots, the group as it lies around that z.
pub(super) fn in_z(group: &[Root], step: i64) -> Vec<Vec<Root>> {
    if step == 1 {
        return vec![group.to_vec()];
    }
    let centre = group[0].position();
    let power = 1.0 / step as f64;
    let around = |turn: i64| {
        let image = centre.powf(power) * Complex64::cis(TAU * turn as f64 * power);
        // Measured from the centre, the group does not straddle the branch cut.
        let moved = |root: &Root| {
            let z = image * (root.position() / centre).powf(power);
            let without_noise = |part: f64| if part.abs() < REAL_ROOT * z.norm() { 0.0 } else { part };
            Root { re: without_noise(z.re), im: without_noise(z.im), ..*root }
        };
        group.iter().map(moved).collect()
    };
    (0..step.min(MOST_COPIES)).map(around).collect()
}
