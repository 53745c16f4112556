//! An axis of a plot: its range, and round numbers to mark along it.

use serde::{Deserialize, Serialize};

/// An axis has no more ticks than this, so that their labels fit a phone.
const MAX_TICKS: f64 = 6.0;
/// The values have been rounded, so a range narrower than this share of them would magnify only the rounding.
const NARROWEST_RANGE: f64 = 1e-4;
/// Ticks that are further apart than this, or closer, are written with a power of ten.
const PLAIN_STEPS: std::ops::Range<f64> = 1e-9..1e10;

#[derive(Clone, Serialize, Deserialize)]
pub struct Axis {
    pub(crate) label: String,
    pub(crate) range: (f64, f64),
    pub(crate) ticks: Vec<(f64, String)>,
}

/// The least of 1, 2 and 5 times a power of ten that gives few enough ticks.
fn round_step((low, high): (f64, f64)) -> f64 {
    let least = (high - low) / (MAX_TICKS - 0.5);
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|&step| step >= least).unwrap_or(10.0 * power)
}

fn ticks((low, high): (f64, f64), step: f64, label: impl Fn(f64) -> String) -> Vec<(f64, String)> {
    // An end that is a multiple of the step has its tick, whatever the floats make of it.
    let multiples = (low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64;
    multiples.take(2 * MAX_TICKS as usize).map(|count| count as f64 * step).map(|at| (at, label(at))).collect()
}

/// The least and the greatest, or 0 and 1 if there are none.
fn extent(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let ranges = values.into_iter().filter(|value| value.is_finite()).map(|value| (value, value));
    ranges.reduce(|(low, high), (value, _)| (low.min(value), high.max(value))).unwrap_or((0.0, 1.0))
}

fn in_groups_of_three(number: &str) -> String {
    let (whole, places) = number.split_at(number.find('.').unwrap_or(number.len()));
    let (sign, digits) = whole.split_at(usize::from(whole.starts_with('-')));
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    format!("{sign}{}{places}", Vec::from_iter(groups).join(if digits.len() > 4 { "," } else { "" }))
}

impl Axis {
    fn new(label: &str, range: (f64, f64), ticks: Vec<(f64, String)>) -> Self {
        let ticks = ticks.into_iter().map(|(at, text)| (at, text.replace('-', "−"))).collect();
        Self { label: label.to_owned(), range, ticks }
    }

    /// Its ticks are integers.
    pub fn integers(label: &str, first: f64, last: f64) -> Self {
        let range = (first, last.max(first + 1.0));
        Self::new(label, range, ticks(range, round_step(range).max(1.0), |at| in_groups_of_three(&format!("{at:.0}"))))
    }

    /// For values that are logarithms to base 10.
    pub fn powers_of_ten(label: &str, logarithms: impl IntoIterator<Item = f64>) -> Self {
        let (low, high) = extent(logarithms);
        let range = (low.floor(), high.ceil().max(low.floor() + 1.0));
        let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10).unwrap_or(10) as usize).unwrap_or('⁻');
        let power = |exponent: f64| format!("10{}", String::from_iter(format!("{exponent:.0}").chars().map(raised)));
        Self::new(label, range, ticks(range, round_step(range).max(1.0), power))
    }

    /// From the least of the values to the greatest.
    pub fn reals(label: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let (low, high) = extent(values);
        let size = Some(low.abs().max(high.abs())).filter(|&size| size > 0.0).unwrap_or(1.0);
        let lack = (NARROWEST_RANGE * size - (high - low)).max(0.0);
        let range = (low - lack / 2.0, high + lack / 2.0);
        let step = round_step(range);
        let places = -(step.log10() + 1e-9).floor();
        let text = |at: f64| match PLAIN_STEPS.contains(&step) {
            true => in_groups_of_three(&format!("{at:.0$}", places.max(0.0) as usize)),
            false => format!("{at:.0$e}", (size.log10().floor() + places).max(0.0) as usize),
        };
        Self::new(label, range, ticks(range, step, text))
    }

    /// With room at each end, as shares of its length.
    pub fn padded(self, below: f64, above: f64) -> Self {
        let (low, high) = self.range;
        Self { range: (low - below * (high - low), high + above * (high - low)), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> String {
        Vec::from_iter(axis.ticks.into_iter().map(|tick| tick.1)).join(" ")
    }

    #[test]
    fn ticks_are_round_and_each_is_written_once() {
        assert_eq!(labels(Axis::integers("n", 1.0, 3.0)), "1 2 3");
        assert_eq!(labels(Axis::integers("n", 0.0, 1500.0)), "0 500 1000 1500");
        assert_eq!(labels(Axis::integers("n", 7.0, 7.0)), "7 8");
        assert_eq!(labels(Axis::reals("", [-0.1, 0.3])), "−0.1 0.0 0.1 0.2 0.3");
        assert_eq!(labels(Axis::reals("", [2e7, 2.3e7])), "20,000,000 21,000,000 22,000,000 23,000,000");
        assert_eq!(labels(Axis::reals("", [1e30, 1.3e30])), "1.0e30 1.1e30 1.2e30 1.3e30");
        assert_eq!(labels(Axis::reals("", [2.0, 2.0])), "1.99990 1.99995 2.00000 2.00005 2.00010");
        assert_eq!(labels(Axis::powers_of_ten("", [-1.5, 0.5])), "10⁻² 10⁻¹ 10⁰ 10¹");
    }
}
