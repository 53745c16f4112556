//! Holds a supposed singularity against the sizes of the terms themselves.
//!
//! A singularity (1 − z/r)^α puts about |r|⁻ⁿ·n^(−α − 1) into a(n). So the peaks of |a(n)|·|r|ⁿ go as that power of n if
//! it is the dominant one, and faster if it is not. If they fall away faster, the series has no singularity at r. Its
//! differential equation still may, on another sheet: the free group's cogrowth has such a pole at 1/16.

use std::f64::consts::LN_2;

use super::agreement::ApproximantRoot;
use crate::series::{Sequence, numeric::decimal::log2};

/// The power of n that the terms show may be this far from its limit.
const TOLERANCE: f64 = 1.0;
/// A large power is further from its limit, by this share of itself.
const RELATIVE_TOLERANCE: f64 = 0.2;
/// A multiple root has no exponent, and is allowed any power of n up to this size.
const MAX_UNKNOWN_POWER: f64 = 6.0;
/// The last terms are compared with those this far along. The first evens out an oscillation, and the second sees a
/// part that has only just come to dominate.
const EARLIER_SHARES: [f64; 2] = [0.5, 0.75];
/// A peak is taken over the terms from this share of n up to n.
const PEAK_FROM: f64 = 0.8;

pub(super) struct Envelope {
    /// ln|a(n)|, by place.
    logarithms: Vec<f64>,
    step: f64,
}

impl Envelope {
    pub fn new(sequence: &Sequence) -> Self {
        let logarithms = sequence.terms().iter().map(|term| log2(term.magnitude()) * LN_2).collect();
        Self { logarithms, step: sequence.step() as f64 }
    }

    /// Whether the terms are too small for a singularity here.
    pub fn excludes(&self, root: &ApproximantRoot) -> bool {
        // (n + k)^θ looks like any power of n between 0 and θ.
        let least = root.power_of_n().map_or(-MAX_UNKNOWN_POWER, |power| power.min(0.0));
        self.powers_seen(root).iter().all(|&seen| seen < least - tolerance(least))
    }

    /// Whether the terms are of the size that they would be if this were the dominant singularity.
    pub fn is_explained_by(&self, root: &ApproximantRoot) -> bool {
        let fits = |seen: &f64| match root.power_of_n() {
            Some(power) => (seen - power).abs() <= tolerance(power),
            None => seen.abs() <= MAX_UNKNOWN_POWER,
        };
        self.powers_seen(root).iter().any(fits)
    }

    /// The power of n by which the peaks of |a(n)|·|r|ⁿ change, from each of the earlier places to the last.
    fn powers_seen(&self, root: &ApproximantRoot) -> [f64; 2] {
        let log_radius = root.position().norm().ln() * self.step;
        let peak = |share: f64| {
            let end = share * (self.logarithms.len() - 1) as f64;
            let places = (PEAK_FROM * end).round() as usize..=end.round() as usize;
            places.map(|place| self.logarithms[place] + place as f64 * log_radius).fold(f64::NEG_INFINITY, f64::max)
        };
        EARLIER_SHARES.map(|share| (peak(share) - peak(1.0)) / share.ln())
    }
}

fn tolerance(power: f64) -> f64 {
    TOLERANCE + RELATIVE_TOLERANCE * power.abs()
}
