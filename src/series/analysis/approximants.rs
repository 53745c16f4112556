//! Differential approximants (Guttmann, *Asymptotic analysis of power-series expansions*).
//!
//! With θ = z·d/dz, polynomials are chosen so that Q₀F + Q₁θF + … + QₖθᵏF = P holds for as many terms of F as they
//! can fit. The roots of Qₖ then estimate F's singularities. At a simple root r, F behaves as (1 − z/r)^α with
//! α = k − 1 − Qₖ₋₁(r)/(r·Qₖ′(r)). Spurious roots move from one approximant to another, and true ones stay.

use std::ops::Range;

use num_bigint::BigUint;
use num_complex::Complex64;
use num_traits::Pow;
use serde::Serialize;

use crate::control::{Cancelled, Control};
use crate::series::{
    Series,
    numeric::{dependence::linear_dependence, polynomial::Polynomial},
};

/// The time grows about as the fifth power of the degree, and is a second here.
const GREATEST_DEGREE: usize = 40;
/// Order 2 is the least that allows two kinds of singular behaviour at one point, and order 3 is a check on it.
const ORDERS: [usize; 2] = [2, 3];
/// For each order. Six approximants in all are enough for spurious roots to part.
const DEGREES_TRIED: usize = 3;
/// A polynomial that should be zero is left as rounding error. That is at least this many bits below the others,
/// because the elimination keeps twice as many to spare.
const ROUNDING_ERROR_BITS: u64 = 100;

/// A float's roots are good to about this share of their size.
const ROOT_PRECISION: f64 = 1e-14;
/// So an imaginary part below this share is noise.
const REAL_ROOT: f64 = 10.0 * ROOT_PRECISION;
/// The copies of a multiple root are found less well, and end within this share of each other.
const SAME_ROOT: f64 = 1e-9;
/// A root outside these comes from a first or last coefficient that should be zero.
const PLAUSIBLE_SIZES: Range<f64> = 1e-30..1e12;

/// Two roots agree if they differ by less than this share of their size.
const AGREEMENT: f64 = 1e-3;
/// The roots are floats, so no more places than this are claimed.
const MOST_PLACES: usize = 12;
/// An exponent divides by a slope at the root, and keeps only about half of a float's digits.
const EXPONENT_PRECISION: f64 = 1e-8;
/// Exponents that differ by more do not share even their first place.
const WIDEST_EXPONENT_SPREAD: f64 = 0.1;

/// One approximant's estimate of a singularity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Root {
    /// The real part of its position r.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// The real part of α in (1 − z/r)^α. It is −1 at a simple pole. A multiple root has none.
    pub exponent: Option<f64>,
}

/// One differential equation that fits the first terms.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Approximant {
    /// The order of the equation.
    pub order: usize,
    /// The greatest degree of its polynomials, the inhomogeneous one included.
    pub degree: usize,
    /// How many terms it uses.
    pub terms: usize,
    /// Its singularities, nearest to 0 first.
    pub roots: Vec<Root>,
}

/// An estimate of a singularity on which most approximants agree. Each text has only the places that they share.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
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

/// Several approximants, and where they agree. All of it is estimated.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Approximants {
    /// Each one.
    pub each: Vec<Approximant>,
    /// Nearest to 0 first.
    pub agreed: Vec<Singularity>,
}

fn terms_needed(order: usize, degree: usize) -> usize {
    (order + 2) * (degree + 1) - 1
}

impl Series {
    /// Inhomogeneous approximants of orders 2 and 3, at the three greatest degrees up to 40 that the terms allow.
    ///
    /// They use at most the first 204 terms, and take about a second. `progress` gets the share that is done.
    pub fn approximants(&self, progress: impl FnMut(f64)) -> Approximants {
        self.approximants_with(Control::watched_by(progress)).expect("nothing cancels it")
    }

    /// The same, with the approximants shared among the control's threads.
    pub fn approximants_with(&self, mut control: Control) -> Result<Approximants, Cancelled> {
        let mut shapes = Vec::new();
        for order in ORDERS {
            let degrees = (1..=GREATEST_DEGREE).rev().filter(|&degree| terms_needed(order, degree) <= self.terms.len());
            shapes.extend(degrees.take(DEGREES_TRIED).map(|degree| (order, degree)));
        }
        control.expect_work(shapes.len() as u64);
        let fitted = control.map(shapes, |(order, degree), progress| {
            let approximant = self.approximant(order, degree);
            progress(1).map(|()| approximant)
        })?;
        let each = Vec::from_iter(fitted.into_iter().flatten());
        Ok(Approximants { agreed: agreed(&each), each })
    }

    fn approximant(&self, order: usize, degree: usize) -> Option<Approximant> {
        // P takes up the first equations. The columns go by degree, so that a series with an equation of low order
        // or degree gets that one.
        let terms = terms_needed(order, degree);
        let column = |(power, derivative): (usize, usize)| {
            (degree + 1 - power..terms - power).map(|n| BigUint::from(n).pow(derivative) * &self.terms[n]).collect()
        };
        let unknowns = (0..=degree).flat_map(|power| (0..=order).map(move |derivative| (power, derivative)));
        let weights = linear_dependence(&Vec::from_iter(unknowns.map(column)))?;
        let polynomial =
            |derivative: usize| Polynomial(weights.iter().skip(derivative).step_by(order + 1).cloned().collect());
        let mut q = Vec::from_iter((0..=order).map(polynomial));

        let size = |polynomial: &Polynomial| polynomial.0.iter().map(|weight| weight.bits()).max().unwrap_or(0);
        let usual_size = size(&q[0]).max(size(&q[1]));
        let true_order = q.iter().rposition(|polynomial| size(polynomial) + ROUNDING_ERROR_BITS > usual_size)?;
        q.truncate(true_order + 1);
        Some(Approximant { order, degree, terms, roots: singular_points(&q) })
    }
}

/// The roots of Qₖ with their exponents, nearest to 0 first. `q` is Q₀, …, Qₖ.
fn singular_points(q: &[Polynomial]) -> Vec<Root> {
    let order = q.len() - 1;
    let positions = q[order].roots();
    let slope = q[order].derivative();
    let root = |&r: &Complex64| {
        let copies = positions.iter().filter(|&other| (other - r).norm() < SAME_ROOT * r.norm()).count();
        let exponent = match order {
            // F = P/Q₀ has poles.
            0 => -1.0,
            _ => (order - 1) as f64 - (q[order - 1].at(r).over(slope.at(r)) / r).re,
        };
        Root {
            re: r.re,
            im: if r.im.abs() < REAL_ROOT * r.norm() { 0.0 } else { r.im },
            exponent: (copies == 1 && exponent.is_finite()).then_some(exponent),
        }
    };
    let mut roots = Vec::from_iter(positions.iter().map(root));
    roots.retain(|root| PLAUSIBLE_SIZES.contains(&root.position().norm()));
    roots.sort_by(Root::by_size);
    roots
}

impl Root {
    fn position(&self) -> Complex64 {
        Complex64::new(self.re, self.im)
    }

    fn by_size(&self, other: &Self) -> std::cmp::Ordering {
        self.position().norm().total_cmp(&other.position().norm())
    }
}

/// Takes the tightest group of roots, one from each of more than half the approximants, until none is left.
fn agreed(approximants: &[Approximant]) -> Vec<Singularity> {
    let mut unused = Vec::from_iter(approximants.iter().map(|approximant| approximant.roots.clone()));
    let (majority, mut found) = ((approximants.len() / 2 + 1).max(2), Vec::new());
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
        let singularity = Singularity::of(&group);
        // A multiple root comes once for each of its copies.
        if !found.iter().any(|earlier: &Singularity| earlier.position == singularity.position) {
            found.push(singularity);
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
