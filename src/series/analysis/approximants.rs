//! Differential approximants (Guttmann, *Asymptotic analysis of power-series expansions*).
//!
//! With θ = z·d/dz, polynomials are chosen so that Q₀F + Q₁θF + … + QₖθᵏF = P holds for as many terms of F as they
//! can fit. The roots of Qₖ then estimate F's singularities. At a simple root r, F behaves as (1 − z/r)^α with
//! α = k − 1 − Qₖ₋₁(r)/(r·Qₖ′(r)). Spurious roots move from one approximant to another, and true ones stay.

use num_bigint::BigUint;
use num_complex::Complex64;
use num_traits::Pow;
use serde::Serialize;

use crate::series::{
    Series,
    numeric::{dependence::linear_dependence, polynomial::Polynomial},
};

const GREATEST_DEGREE: usize = 40;
const ORDERS: [usize; 2] = [2, 3];
const DEGREES_TRIED: usize = 3;
/// Two roots agree if they differ by less than this share of their size.
const AGREEMENT: f64 = 1e-3;
/// The roots are floats, so no more places than this are claimed.
const MOST_PLACES: usize = 12;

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
    pub fn approximants(&self, mut progress: impl FnMut(f64)) -> Approximants {
        let shapes = Vec::from_iter(ORDERS.into_iter().flat_map(|order| {
            let degrees =
                (1..=GREATEST_DEGREE).rev().filter(move |&degree| terms_needed(order, degree) <= self.terms.len());
            degrees.take(DEGREES_TRIED).map(move |degree| (order, degree))
        }));
        let fit = |(done, &(order, degree)): (usize, &(usize, usize))| {
            progress(done as f64 / shapes.len() as f64);
            self.approximant(order, degree)
        };
        let each = Vec::from_iter(shapes.iter().enumerate().filter_map(fit));
        Approximants { agreed: agreed(&each), each }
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
        let q = |derivative: usize| Polynomial(weights.iter().skip(derivative).step_by(order + 1).cloned().collect());
        let size = |derivative: usize| q(derivative).0.iter().map(|weight| weight.bits()).max().unwrap_or(0);
        // A polynomial that should be zero is left as rounding error, far below the others.
        let true_order = (0..=order).rfind(|&derivative| size(derivative) + 100 > size(0).max(size(1)))?;
        let (positions, slope) = (q(true_order).roots(), q(true_order).derivative());
        let root = |&r: &Complex64| {
            let is_simple = positions.iter().filter(|&other| (other - r).norm() < 1e-9 * r.norm()).count() == 1;
            let exponent = true_order
                .checked_sub(1)
                .map_or(-1.0, |below| below as f64 - (q(below).at(r).over(slope.at(r)) / r).re);
            Root {
                re: r.re,
                im: if r.im.abs() < 1e-13 * r.norm() { 0.0 } else { r.im },
                exponent: (is_simple && exponent.is_finite()).then_some(exponent),
            }
        };
        let is_plausible = |root: &Root| (1e-30..1e12).contains(&root.position().norm());
        let mut roots = Vec::from_iter(positions.iter().map(root).filter(is_plausible));
        roots.sort_by(Root::by_size);
        Some(Approximant { order, degree, terms, roots })
    }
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
        let median_and_spread = |part: fn(&Root) -> f64| {
            let mut values = Vec::from_iter(group.iter().map(part));
            values.sort_by(f64::total_cmp);
            (values[values.len() / 2], values[values.len() - 1] - values[0])
        };
        let parts: [fn(&Root) -> f64; 4] =
            [|r| r.re, |r| r.im, |r| r.exponent.unwrap_or(f64::NAN), |r| r.position().norm().recip()];
        let [(re, across), (im, up), (exponent, unsure), (growth, growth_spread)] = parts.map(median_and_spread);
        let written = |value: f64, spread: f64| {
            let spread = spread.max(1e-14 * value.abs());
            format!("{value:.*}", (-spread.log10()).clamp(0.0, MOST_PLACES as f64) as usize)
        };
        let mut position = written(re, across.max(up));
        if im.abs() > up {
            position += &format!(" {} {}i", if im < 0.0 { '-' } else { '+' }, written(im.abs(), across.max(up)));
        }
        Self {
            median: Root { re, im, exponent: exponent.is_finite().then_some(exponent) },
            position,
            growth: written(growth, growth_spread),
            exponent: (unsure < 0.1).then(|| written(exponent, unsure.max(1e-8))),
            agreeing: group.len(),
        }
    }
}
