//! The rational generating function of terms that fit a recurrence with constant coefficients.
//!
//! If c₀a(n) + … + cᵣa(n + r) = 0 from some n on, then Q = cᵣ + … + c₀zʳ times Σ a(n)zⁿ is a polynomial P. The
//! recurrence is of the least order, so P/Q is in lowest terms, and every root of Q is a pole.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::{
    agreement::{ApproximantRoot, REAL_ROOT, Singularity, in_z},
    recurrence::{Fit, SPARE_EQUATIONS, Verdict},
};
use crate::{
    control::{Cancelled, Progress},
    series::{Sequence, numeric::polynomial::Polynomial},
};

/// The search that every analysis makes stops here, where it still takes a moment.
const MAX_ORDER: usize = 250;

/// A rational function whose series has the terms given. That does not prove it for later ones.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GeneratingFunction {
    /// As in `(1 + z)/(1 - 3*z)`.
    pub formula: String,
    /// Nearest to 0 first. It is empty if they are out of a float's range.
    #[serde(skip)]
    pub poles: Vec<Singularity>,
    /// The indices at which it has another term than the one given.
    pub suspects: Vec<i64>,
}

impl GeneratingFunction {
    /// `None` unless the recurrence, which was fitted to this sequence, has constant coefficients.
    pub fn new(fit: &Fit, sequence: &Sequence) -> Option<Self> {
        let polynomials = &fit.recurrence.polynomials;
        if polynomials.iter().any(|polynomial| polynomial.len() > 1) {
            return None;
        }
        let sign = polynomials.last()?.first()?.signum();
        let coefficient = |polynomial: &Vec<BigInt>| polynomial.first().map_or(BigInt::ZERO, |c| c * &sign);
        let denominator = Vec::from_iter(polynomials.iter().rev().map(coefficient));

        let mut terms = sequence.terms().to_vec();
        for suspect in &fit.suspects {
            terms[sequence.place(suspect.n)] = suspect.expected.clone();
        }
        let in_product = |place: usize| terms[..=place].iter().rev().zip(&denominator).map(|(a, q)| a * q).sum();
        let numerator = Vec::from_iter((0..sequence.place(fit.from) + denominator.len() - 1).map(in_product));

        // The terms are over a common denominator, most of which cancels.
        let common = BigInt::from(sequence.denominator().clone());
        let shared = numerator.iter().fold(common.clone(), |shared, coefficient: &BigInt| shared.gcd(coefficient));
        let above = Vec::from_iter(numerator.iter().map(|coefficient| coefficient / &shared));
        let below = Vec::from_iter(denominator.iter().map(|coefficient| coefficient * &common / &shared));

        let step = sequence.step();
        Some(Self {
            formula: format!("{}/{}", in_brackets(&above, sequence.first_index(), step), in_brackets(&below, 0, step)),
            poles: poles(Polynomial(denominator), step),
            suspects: fit.suspects.iter().map(|suspect| suspect.n).collect(),
        })
    }
}

impl Sequence {
    /// One that enough terms confirm for the growth rate to be taken from it.
    pub(super) fn generating_function(&self, progress: Progress) -> Result<Option<GeneratingFunction>, Cancelled> {
        let count = self.terms().len();
        // A wrong term spoils as many equations as the order, so a lower order may find what a higher one cannot.
        let mut order = (count.saturating_sub(SPARE_EQUATIONS) / 2).min(MAX_ORDER);
        while order > 0 {
            if let Verdict::Fits(fit) = self.constant_recurrence(order, progress)? {
                let starts_early = self.place(fit.from) <= count / 2;
                // A last term that breaks the pattern may be the first of a new one.
                let ends_well = fit.suspects.iter().all(|suspect| self.place(suspect.n) + SPARE_EQUATIONS < count);
                if fit.spare_terms >= SPARE_EQUATIONS && starts_early && ends_well {
                    return Ok(GeneratingFunction::new(&fit, self));
                }
            }
            order /= 2;
        }
        Ok(None)
    }
}

/// Prints as `1/(1 - 2*z)`, or `1/(1 - 2*z), but for a(6)`.
impl fmt::Display for GeneratingFunction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suspects = Vec::from_iter(self.suspects.iter().map(|n| format!("a({n})"))).join(" and ");
        write!(f, "{}{}{suspects}", self.formula, if suspects.is_empty() { "" } else { ", but for " })
    }
}

fn poles(denominator: Polynomial, step: i64) -> Vec<Singularity> {
    let roots = denominator.roots_with_multiplicities().unwrap_or_default();
    let copies = roots.into_iter().flat_map(|(r, multiplicity)| {
        let im = if r.im.abs() < REAL_ROOT * r.norm() { 0.0 } else { r.im };
        in_z(&[ApproximantRoot { re: r.re, im, exponent: Some(-(multiplicity as f64)) }], step)
    });
    let mut poles = Vec::from_iter(copies.flatten().map(Singularity::pole));
    poles.sort_by(|a, b| a.median.by_size(&b.median));
    poles
}

/// Σ cₖ·z^(first + k·step), as a computer algebra system reads it. A single term needs no brackets.
fn in_brackets(coefficients: &[BigInt], first: i64, step: i64) -> String {
    let mut sum = String::new();
    for (k, coefficient) in (0..).zip(coefficients).filter(|(_, coefficient)| !coefficient.is_zero()) {
        sum += match (sum.is_empty(), coefficient.is_negative()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let size = coefficient.abs();
        let factor = if size.is_one() { String::new() } else { format!("{size}*") };
        sum += &match first + k * step {
            0 => size.to_string(),
            1 => format!("{factor}z"),
            power @ 2.. => format!("{factor}z^{power}"),
            power => format!("{factor}z^({power})"),
        };
    }
    if sum.contains(' ') { format!("({sum})") } else { sum }
}
