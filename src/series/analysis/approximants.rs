//! Differential approximants (Guttmann, *Asymptotic analysis of power-series expansions*).
//!
//! With θ = z·d/dz, polynomials are chosen so that Q₀F + Q₁θF + … + QₖθᵏF = P holds for as many terms of F as they
//! can fit. The roots of Qₖ then estimate F's singularities. At a simple root r, F behaves as (1 − z/r)^α with
//! α = k − 1 − Qₖ₋₁(r)/(r·Qₖ′(r)). Spurious roots move from one approximant to another, and true ones stay.

use std::ops::Range;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_traits::Pow;
use serde::Serialize;

use super::{
    agreement::{AGREEMENT, ApproximantRoot, FEWEST_AGREEING, REAL_ROOT, Singularity, agreed, in_z},
    envelope::Envelope,
    estimate::{Candidate, EstimateMethod},
};
use crate::control::{Cancelled, Control, Progress};
use crate::series::{
    Sequence,
    numeric::{dependence::linear_dependence, polynomial::Polynomial},
};

/// Order 2 is the least that allows two kinds of singular behaviour at one point, and order 3 is a check on it.
const ORDERS: [usize; 2] = [2, 3];
/// For each order. Six approximants in all are enough for spurious roots to part.
const DEGREES_TRIED: usize = 3;
/// The approximants end within about ten terms of each other. An error that falls as 1/n is then a tenth of the number
/// of terms times their spread, and a margin is five times that.
const SAFETY_PER_TERM: f64 = 0.5;
/// A polynomial that should be zero is left as rounding error. That is at least this many bits below the others,
/// because the elimination keeps twice as many to spare.
const ROUNDING_ERROR_BITS: u64 = 100;

/// The copies of a multiple root are found less well, and end within this share of each other.
const SAME_ROOT: f64 = 1e-9;
/// A root outside these comes from a first or last coefficient that should be zero.
const PLAUSIBLE_SIZES: Range<f64> = 1e-30..1e12;

/// One differential equation that fits the first terms.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Approximant {
    /// The order of the equation.
    pub order: usize,
    /// The greatest degree of its polynomials, the inhomogeneous one included.
    pub degree: usize,
    /// How many terms it uses.
    pub terms: usize,
    /// Its singularities, nearest to 0 first, without those that the terms are too small for.
    pub roots: Vec<ApproximantRoot>,
}

/// Several approximants, and where they agree. All of it is estimated.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Approximants {
    /// Each one.
    pub each: Vec<Approximant>,
    /// Nearest to 0 first.
    pub agreed: Vec<Singularity>,
    /// From the dominant one of those.
    #[serde(skip)]
    pub(super) growth_rate: Option<Candidate>,
    /// Whether they also agree on a root that the terms are too small for.
    #[serde(skip)]
    pub(super) has_excluded_root: bool,
}

fn terms_needed(order: usize, degree: usize) -> usize {
    (order + 2) * (degree + 1) - 1
}

impl Approximants {
    /// How many terms they use unless told otherwise. That gives degree 40, and takes about a second.
    pub const USUAL_TERMS: usize = 204;
    /// The most that they use. The time grows about as the fourth power of the terms.
    pub const MAX_TERMS: usize = 504;
    /// It takes this many that agree, and more than half of all, for a singularity to be claimed.
    pub const FEWEST_AGREEING: usize = FEWEST_AGREEING;
}

impl Sequence {
    /// Inhomogeneous approximants of orders 2 and 3, at the three greatest degrees that the first `most_terms` allow.
    ///
    /// They share the control's threads. For a series in a power of z, the singularities are still given in z.
    pub fn approximants(&self, most_terms: usize, mut control: Control) -> Result<Approximants, Cancelled> {
        let most_terms = most_terms.min(Approximants::MAX_TERMS);
        let available = most_terms.min(self.terms().len());
        // Both orders stop at the degree that the higher could reach.
        let greatest_degree = (most_terms + 1) / (ORDERS[1] + 2);
        let mut shapes = Vec::new();
        for order in ORDERS {
            let degrees = (1..greatest_degree).rev().filter(|&degree| terms_needed(order, degree) <= available);
            shapes.extend(degrees.take(DEGREES_TRIED).map(|degree| (order, degree)));
        }
        control.expect_work(shapes.len() as u64);
        let fitted = control.map(shapes, |(order, degree), progress| {
            let approximant = self.approximant(order, degree, progress)?;
            progress(1).map(|()| approximant)
        })?;
        let mut each = Vec::from_iter(fitted.into_iter().flatten());
        let roots = Vec::from_iter(each.iter().map(|approximant| &approximant.roots[..]));
        let mut agreed = agreed(&roots, self.step(), SAFETY_PER_TERM * available as f64);
        let envelope = Envelope::new(self);
        let has_excluded_root = agreed.iter().any(|point| envelope.excludes(&point.median));
        agreed.retain(|point| !envelope.excludes(&point.median));
        for approximant in &mut each {
            let roots = approximant.roots.iter().flat_map(|root| in_z(&[*root], self.step())).flatten();
            approximant.roots = roots.filter(|root| !envelope.excludes(root)).collect();
        }
        let terms = each.iter().map(|approximant| approximant.terms).max().unwrap_or(0);
        let growth_rate = dominant(&agreed, &envelope).and_then(|point| {
            let rate = point.median.position().norm().recip();
            Candidate::new(rate, point.relative_margin + self.rounding_error(), EstimateMethod::Approximants, terms)
        });
        if growth_rate.is_none() {
            agreed.clear();
        }
        Ok(Approximants { each, agreed, growth_rate, has_excluded_root })
    }

    /// Its variable is z to the power of the step.
    fn approximant(&self, order: usize, degree: usize, progress: Progress) -> Result<Option<Approximant>, Cancelled> {
        // P takes up the first equations. The columns go by degree, so that a series with an equation of low order
        // or degree gets that one.
        let terms = terms_needed(order, degree);
        let column = |(power, derivative): (usize, usize)| {
            (degree + 1 - power..terms - power).map(|n| BigInt::from(n).pow(derivative) * &self.terms()[n]).collect()
        };
        let unknowns = (0..=degree).flat_map(|power| (0..=order).map(move |derivative| (power, derivative)));
        let Some(weights) = linear_dependence(&Vec::from_iter(unknowns.map(column)), progress)? else {
            return Ok(None);
        };
        let polynomial =
            |derivative: usize| Polynomial(weights.iter().skip(derivative).step_by(order + 1).cloned().collect());
        let q = Vec::from_iter((0..=order).map(polynomial));

        let size = |polynomial: &Polynomial| polynomial.0.iter().map(|weight| weight.bits()).max().unwrap_or(0);
        let usual_size = size(&q[0]).max(size(&q[1]));
        let true_order = q.iter().rposition(|polynomial| size(polynomial) + ROUNDING_ERROR_BITS > usual_size);
        Ok(true_order.map(|true_order| Approximant { order, degree, terms, roots: singular_points(&q[..=true_order]) }))
    }
}

/// The one on the nearest circle that accounts for the terms. If none does, the approximants have missed something
/// nearer, and are not to be believed.
fn dominant<'a>(agreed: &'a [Singularity], envelope: &Envelope) -> Option<&'a Singularity> {
    let radius = |point: &Singularity| point.median.position().norm();
    let least_radius = radius(agreed.first()?);
    let mut nearest = agreed.iter().take_while(|point| radius(point) < least_radius * (1.0 + AGREEMENT));
    nearest.find(|point| envelope.is_explained_by(&point.median))
}

/// The roots of Qₖ with their exponents, nearest to 0 first. `q` is Q₀, …, Qₖ.
fn singular_points(q: &[Polynomial]) -> Vec<ApproximantRoot> {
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
        ApproximantRoot {
            re: r.re,
            im: if r.im.abs() < REAL_ROOT * r.norm() { 0.0 } else { r.im },
            exponent: (copies == 1 && exponent.is_finite()).then_some(exponent),
        }
    };
    let mut roots = Vec::from_iter(positions.iter().map(root));
    roots.retain(|root| PLAUSIBLE_SIZES.contains(&root.position().norm()));
    roots.sort_by(ApproximantRoot::by_size);
    roots
}
