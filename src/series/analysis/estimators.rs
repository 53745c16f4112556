//! The paper's estimates of the growth rate, each set beside γ = (3 + √5)/2.
//!
//! γⁿ = (L + F√5)/2 with L and F integers. So a difference from γⁿ is found by integer arithmetic however small it is,
//! and becomes a float only at the end.

use std::f64::consts::LN_2;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{Pow, Signed, Zero};
use serde::Serialize;

use crate::series::{Scientific, Series, numeric::decimal::log2};

/// For turning a relative difference into a distance.
pub(crate) const GAMMA: f64 = 2.618033988749895;
/// The amplitude's spread is taken over two runs of at most this many terms.
const MAX_RUN_LENGTH: usize = 10;
const MAX_AMPLITUDE_PLACES: usize = 1000;

/// Three estimates of the growth rate at one n, each less γ. One is `None` if a term that it needs is zero or unknown.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Distances {
    /// The index.
    pub n: usize,
    /// a(n)^(1/n) − γ.
    pub root: Option<Scientific>,
    /// a(n)/a(n − 1) − γ.
    pub ratio: Option<Scientific>,
    /// (a(2n)/a(n))^(1/n) − γ.
    pub doubling: Option<Scientific>,
}

/// (L, F) for each power of γ from 0.
fn powers_of_gamma() -> impl Iterator<Item = (BigUint, BigUint)> {
    let times_gamma = |(l, f): &(BigUint, BigUint)| Some(((l * 3u8 + f * 5u8) / 2u8, (l + f * 3u8) / 2u8));
    std::iter::successors(Some((2u8.into(), BigUint::ZERO)), times_gamma)
}

/// log₂(p + q√5), which cancels nothing.
fn log2_of_sum(p: &BigUint, q: &BigUint) -> f64 {
    let (one, other) = (log2(p), log2(q) + 5f64.log2() / 2.0);
    one.max(other) + (-(one - other).abs()).exp2().ln_1p() / LN_2
}

/// (a/b)^(1/m) − γ, where γᵐ = (l + f√5)/2.
fn distance(a: &BigUint, b: &BigUint, m: usize, (l, f): &(BigUint, BigUint)) -> Option<Scientific> {
    if a.is_zero() || b.is_zero() {
        return None;
    }
    let (u, v, log_target) = (BigInt::from(a * 2u8) - BigInt::from(b * l), b * f, log2(b) + log2_of_sum(l, f) - 1.0);
    let mut log_quotient = (log2(a) - log_target) * LN_2;
    if log_quotient.abs() < 0.1 {
        // a − bγᵐ = (u − v√5)/2 = (u² − 5v²)/(2(u + v√5)), and here u is positive.
        let norm = &u * &u - BigInt::from(&v * &v * 5u8);
        let log_excess = log2(norm.magnitude()) - log2_of_sum(u.magnitude(), &v) - 1.0 - log_target;
        if log_excess < -60.0 {
            return Some(Scientific::from_log2(log_excess + (GAMMA / m as f64).log2()).negated_if(norm.is_negative()));
        }
        log_quotient = (log_excess.exp2() * if norm.is_negative() { -1.0 } else { 1.0 }).ln_1p();
    }
    let log_factor = log_quotient / m as f64;
    let log_size = if log_factor > 50.0 { log_factor / LN_2 } else { log_factor.exp_m1().abs().log2() };
    Some(Scientific::from_log2(log_size + GAMMA.log2()).negated_if(log_factor < 0.0))
}

impl Series {
    /// a(n)/a(n − 1) − γ. `None` if a term that it needs is zero or unknown.
    pub(crate) fn ratio_less_gamma(&self, n: usize) -> Option<Scientific> {
        let gamma = (3u8.into(), 1u8.into());
        distance(self.terms.get(n)?, self.terms.get(n.checked_sub(1)?)?, 1, &gamma)
    }

    /// The paper's three estimators at each n from 1, as distances from Guba's bound.
    pub fn distances_from_guba(&self) -> Vec<Distances> {
        let (terms, one) = (&self.terms, BigUint::from(1u8));
        let at = |(n, power): (usize, (BigUint, BigUint))| Distances {
            n,
            root: distance(&terms[n], &one, n, &power),
            ratio: self.ratio_less_gamma(n),
            doubling: terms.get(2 * n).and_then(|later| distance(later, &terms[n], n, &power)),
        };
        powers_of_gamma().enumerate().take(terms.len()).skip(1).map(at).collect()
    }

    /// An estimate of the limit of a(n)/γⁿ: its leading digits, as far as they are stable. `None` if none is.
    ///
    /// The changes over the last two runs of terms are continued as a geometric series. A digit is stable if adding
    /// or taking three times that sum does not change it.
    pub fn amplitude(&self) -> Option<String> {
        let last = self.terms.len().checked_sub(1)?;
        let (run, places) = ((last / 8 * 2).min(MAX_RUN_LENGTH), (last + 10).min(MAX_AMPLITUDE_PLACES));
        let unit = BigUint::from(10u8).pow(places);
        // 1/γⁿ = (L − F√5)/2.
        let scaled = |(term, (l, f)): (&BigUint, (BigUint, BigUint))| {
            let term = term * &unit;
            (BigInt::from(&term * l) - BigInt::from((Pow::pow(term * f, 2u8) * 5u8).sqrt())) / 2u8
        };
        let values = Vec::from_iter(self.terms.iter().zip(powers_of_gamma()).skip(last - 2 * run).map(scaled));
        let spread = |values: &[BigInt]| Some(values.iter().max()? - values.iter().min()?);
        let (earlier, later) = (spread(&values[..=run])?, spread(&values[run..])?);
        if later >= earlier {
            return None;
        }
        let margin = &later * &later * 3u8 / (earlier - &later) + 2u8;
        let margin = margin.max(later / 2u8);
        let digits = |value: BigInt| (value.sign() == Sign::Plus).then(|| format!("{value:0>0$}", places + 1));
        let (low, high) = (digits(&values[2 * run] - &margin)?, digits(&values[2 * run] + margin)?);
        let stable = low.bytes().zip(high.bytes()).take_while(|(one, other)| one == other).count();
        let (whole, fraction) = low[..stable].split_at_checked(high.len() - places)?;
        let is_informative = low.len() == high.len() && low[..stable].contains(|digit| digit != '0');
        is_informative.then(|| if fraction.is_empty() { whole.to_owned() } else { format!("{whole}.{fraction}") })
    }

    /// Estimates of how fast the coefficients c(n) of (1 − 3z + z²)·Σ a(n)zⁿ grow, for each n where there is one.
    ///
    /// That factor removes a pole at 1/γ, so c is the correction to a(n) ≈ Aγⁿ. For F it oscillates, so the estimate is
    /// taken over two steps: √|c(n)/c(n − 2)|.
    pub fn correction_growth(&self) -> Vec<(usize, Scientific)> {
        let size =
            |three: &[BigUint]| log2((BigInt::from(&three[2] + &three[0]) - BigInt::from(&three[1] * 3u8)).magnitude());
        let sizes = Vec::from_iter(self.terms.windows(3).map(size));
        let estimates = (4..).zip(sizes.windows(3)).map(|(n, three)| (n, (three[2] - three[0]) / 2.0));
        estimates.filter(|(_, log)| log.is_finite()).map(|(n, log)| (n, Scientific::from_log2(log))).collect()
    }
}
