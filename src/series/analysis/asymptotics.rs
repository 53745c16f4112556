//! Extrapolates the μ, θ and A in |a(n)| ≈ A·μⁿ·n^θ, each with a margin.
//!
//! A *trial* passes ln|a(n)| = ln A + n·ln μ + θ·ln n + c₁/n + … + cₘ/nᵐ exactly through m + 3 terms. For each m, the
//! trial on the last terms is compared with seven others. Two end just before it, two a quarter of the way back and one
//! half-way. One has a further correction, and one a correction in 1/√n. The margin is their greatest difference, times
//! 4, over the share of n that the last quarter spans. The m with the least margin is used. Trials on every second term
//! are made too, for a series that oscillates.
//!
//! Where the ratio of terms settles geometrically, it is itself a better estimate of μ. That is taken to be so if its
//! spread falls at least fourfold from each of the last three eighths of the terms to the next. Its margin then comes
//! from the last eighth alone.

use std::collections::HashMap;

use dashu_float::ops::Abs;
use num_bigint::BigUint;
use num_traits::Zero;

use super::estimate::{Candidate, EstimateMethod};
use crate::series::{
    Sequence,
    numeric::stable_digits::{Real, StableDigits},
};

/// The equations of a trial nearly depend on each other, and lose about 30 bits for each unknown.
const PRECISION: usize = 1024;
/// More corrections would need more terms than most series have, and add only digits past those that are shown.
const MAX_CORRECTIONS: usize = 12;
/// Fewer terms can follow a false pattern from end to end, as F's first five follow the free group's.
const FEWEST_TERMS: usize = 10;
/// An error that falls as slowly as 1/√n changes by half its size times the share by which n grows. So the margin is
/// the trials' difference, over that share, times this, which leaves as much again to spare.
const SAFETY: u8 = 4;
/// The ratio is watched over three blocks, each of this part of the terms.
const BLOCKS_IN_ALL: usize = 8;
/// In a shorter block the ratio may stand still by chance.
const SHORTEST_BLOCK: usize = 6;
/// The ratio's spread must shrink so many times from block to block. An error like 1/n shrinks by about 1.4.
const LEAST_GEOMETRIC_FALL: u8 = 4;
/// An amplitude that is known no better than this share says nothing.
const WIDEST_RELATIVE_MARGIN: f64 = 0.25;
/// Past this logarithm an amplitude has more digits before its point than any term may have.
const MAX_LOGARITHM: f64 = 1e5;

/// μ, for each step of 1 in n, and the stable digits of θ and A.
#[derive(Default)]
pub(super) struct Asymptotics {
    pub growth_rate: Option<Candidate>,
    pub exponent: Option<StableDigits>,
    pub amplitude: Option<StableDigits>,
}

/// The places of ln A, ln μ and θ among a trial's unknowns.
const LOG_AMPLITUDE: usize = 0;
const LOG_GROWTH: usize = 1;
const EXPONENT: usize = 2;
const MAIN_UNKNOWNS: usize = 3;

#[derive(Clone)]
struct Extrapolated {
    value: Real,
    margin: Real,
}

fn real(integer: impl Into<Real>) -> Real {
    integer.into().with_precision(PRECISION).value()
}

impl Sequence {
    pub(super) fn asymptotics(&self) -> Asymptotics {
        if self.terms().len() < FEWEST_TERMS {
            return Asymptotics::default();
        }
        let mut trials = Trials { sequence: self, logarithms: HashMap::new() };
        let shapes =
            [1, 2].into_iter().flat_map(|stride| (0..=MAX_CORRECTIONS).map(move |corrections| (stride, corrections)));
        let all = Vec::from_iter(shapes.filter_map(|(stride, corrections)| trials.estimates(stride, corrections)));
        // Trials that agree on rounded terms may still share their error.
        let rounding = real(Real::try_from(self.rounding_error()).unwrap_or_default());
        let widened =
            |found: &Extrapolated| Extrapolated { value: found.value.clone(), margin: &found.margin + &rounding };
        let best = |unknown: usize| {
            all.iter().map(|estimates| &estimates[unknown]).min_by_key(|estimate| &estimate.margin).map(widened)
        };

        // Each means nothing without the one before.
        let settled = trials.settled_ratio().as_ref().map(widened);
        let log_growth = best(LOG_GROWTH).into_iter().chain(settled).min_by_key(|estimate| estimate.margin.clone());
        let growth_rate = log_growth.and_then(|Extrapolated { value, margin }| {
            let rate = value.to_f64().value().exp();
            Candidate::new(rate, margin.to_f64().value().exp_m1(), EstimateMethod::Extrapolation, self.terms().len())
        });
        let exponent = growth_rate.as_ref().and(best(EXPONENT)).and_then(|found| found.digits());
        let amplitude = exponent.as_ref().and(best(LOG_AMPLITUDE)).and_then(|found| found.digits_of_exponential());
        Asymptotics { growth_rate, exponent, amplitude }
    }
}

impl Extrapolated {
    fn digits(&self) -> Option<StableDigits> {
        StableDigits::decimal(&(&self.value - &self.margin), &(&self.value + &self.margin))
    }

    fn digits_of_exponential(&self) -> Option<StableDigits> {
        let logarithm = self.value.to_f64().value();
        if self.margin.to_f64().value() > WIDEST_RELATIVE_MARGIN || logarithm.abs() > MAX_LOGARITHM {
            return None;
        }
        let [low, high] = [&self.value - &self.margin, &self.value + &self.margin].map(|end| real(end).exp());
        StableDigits::significant(&low, &high, logarithm / std::f64::consts::LN_10)
    }
}

/// Which terms a trial passes through, and with what corrections.
#[derive(Clone, Copy)]
struct Trial {
    /// The place of its last term.
    end: usize,
    stride: usize,
    /// The m of the header.
    corrections: usize,
    /// Whether there is also a correction in 1/√n.
    has_half_power: bool,
}

struct Trials<'a> {
    sequence: &'a Sequence,
    /// ln n and ln|a(n)|, by place.
    logarithms: HashMap<usize, (Real, Real)>,
}

impl Trials<'_> {
    /// `None` if a trial would need a term that is zero, or one before n = 1.
    fn estimates(&mut self, stride: usize, corrections: usize) -> Option<Vec<Extrapolated>> {
        let last = self.sequence.terms().len() - 1;
        let earlier = last - last / 4;
        let usual = |end: usize| Trial { end, stride, corrections, has_half_power: false };
        let ending_earlier = [last - 1, last - 2, earlier, earlier - 1, last / 2].map(usual);
        // An error can stand still for a while as n grows. Another form of correction then still moves the answer.
        let of_other_forms =
            [Trial { corrections: corrections + 1, ..usual(last) }, Trial { has_half_power: true, ..usual(last) }];
        let all = [usual(last)].into_iter().chain(ending_earlier).chain(of_other_forms);
        let trials: Vec<Vec<Real>> = all.map(|trial| self.unknowns(trial)).collect::<Option<_>>()?;
        let share = real(self.sequence.index(last) - self.sequence.index(earlier)) / real(self.sequence.index(last));
        let estimate = |unknown: usize| {
            let value = trials[0][unknown].clone();
            let difference = trials.iter().map(|trial| (&trial[unknown] - &value).abs()).max()?;
            Some(Extrapolated { value, margin: real(difference) * SAFETY / &share })
        };
        (0..MAIN_UNKNOWNS).map(estimate).collect()
    }

    /// ln μ from the last ratio, over two steps, if that is settling geometrically.
    fn settled_ratio(&mut self) -> Option<Extrapolated> {
        let last = self.sequence.terms().len() - 1;
        let block = last / BLOCKS_IN_ALL;
        if block < SHORTEST_BLOCK {
            return None;
        }
        // Neighbours show an oscillation, and the block's two ends a drift.
        let mut spread_before = |end: usize| {
            let places = [end, end - 1, end - block / 2, end - block + 1, end - block];
            let ratios: Vec<Real> = places.iter().map(|&place| self.log_ratio(place)).collect::<Option<_>>()?;
            Some(ratios.iter().max()? - ratios.iter().min()?)
        };
        let oldest = spread_before(last - 2 * block)?;
        let middle = spread_before(last - block)?;
        let newest = spread_before(last)?;
        if &middle * LEAST_GEOMETRIC_FALL > oldest || &newest * LEAST_GEOMETRIC_FALL > middle {
            return None;
        }
        // The usual margin, since a slower error may still hide under the geometric one.
        let share =
            real(self.sequence.index(last) - self.sequence.index(last - block)) / real(self.sequence.index(last));
        Some(Extrapolated { value: self.log_ratio(last)?, margin: real(newest) * SAFETY / share })
    }

    /// ln|a(n)/a(n − 2)|, for each step of 1 in n.
    fn log_ratio(&mut self, place: usize) -> Option<Real> {
        let steps = self.sequence.index(place) - self.sequence.index(place - 2);
        Some((self.logarithms_at(place)?.1 - self.logarithms_at(place - 2)?.1) / real(steps))
    }

    fn unknowns(&mut self, Trial { end, stride, corrections, has_half_power }: Trial) -> Option<Vec<Real>> {
        let equation = |back: usize| {
            let place = end.checked_sub(back * stride)?;
            let (log_index, log_term) = self.logarithms_at(place)?;
            let n = real(self.sequence.index(place));
            let inverse_powers =
                std::iter::successors(Some(real(1u8) / &n), |power| Some(power / &n)).take(corrections);
            let half_power = has_half_power.then(|| real(1u8) / n.sqrt());
            Some(
                [real(1u8), n.clone(), log_index]
                    .into_iter()
                    .chain(inverse_powers)
                    .chain(half_power)
                    .chain([log_term])
                    .collect(),
            )
        };
        solve((0..MAIN_UNKNOWNS + corrections + usize::from(has_half_power)).map(equation).collect::<Option<_>>()?)
    }

    fn logarithms_at(&mut self, place: usize) -> Option<(Real, Real)> {
        let (n, term) = (self.sequence.index(place), &self.sequence.terms()[place]);
        if n < 1 || term.is_zero() {
            return None;
        }
        let exactly = |size: &BigUint| size.iter_u64_digits().rfold(real(0u8), |high, low| real((high << 64) + low));
        let size = || exactly(term.magnitude()) / exactly(self.sequence.denominator());
        Some(self.logarithms.entry(place).or_insert_with(|| (real(real(n).ln()), real(size().ln()))).clone())
    }
}

/// Gaussian elimination. Each row ends with its right side.
fn solve(mut rows: Vec<Vec<Real>>) -> Option<Vec<Real>> {
    let size = rows.len();
    for place in 0..size {
        let pivot = (place..size).max_by_key(|&row| rows[row][place].clone().abs())?;
        rows.swap(place, pivot);
        let (pivot_row, below) = rows[place..].split_first_mut()?;
        if pivot_row[place] == Real::ZERO {
            return None;
        }
        for row in below {
            let multiple = &row[place] / &pivot_row[place];
            row.iter_mut().zip(&*pivot_row).skip(place + 1).for_each(|(entry, above)| *entry -= &multiple * above);
        }
    }
    let mut unknowns = vec![real(0u8); size];
    for (place, row) in rows.iter().enumerate().rev() {
        let rest = (place + 1..size).fold(row[size].clone(), |rest, later| rest - &row[later] * &unknowns[later]);
        unknowns[place] = rest / &row[place];
    }
    Some(unknowns)
}
