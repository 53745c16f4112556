//! How often the true growth rate is within the estimate's margin. `--nocapture` shows the figures for the docs.

use num_bigint::BigInt;
use thompson_f::{
    control::Control,
    series::{Approximants, Sequence, Term},
};

use crate::support::known_rates::{self, COUNT, Known};

const LENGTHS: [usize; 10] = [10, 13, 17, 22, 28, 36, 47, 62, 82, COUNT as usize];

#[derive(Debug, Default)]
struct Coverage {
    trials: usize,
    estimates: usize,
    /// Each series and number of terms for which the margin misses the rate, or there is no rate to estimate.
    misses: Vec<(&'static str, usize)>,
}

fn exact(terms: Vec<BigInt>) -> Sequence {
    Sequence::new(0, terms)
}

fn coverage(all: Vec<Known>, as_given: fn(Vec<BigInt>) -> Sequence) -> Coverage {
    let mut coverage = Coverage::default();
    for Known { name, rate, terms } in all {
        let sequence = as_given(terms);
        for length in LENGTHS {
            coverage.trials += 1;
            let findings = sequence.truncated(length).analyse(Approximants::USUAL_TERMS, Control::new()).unwrap();
            let Some(estimate) = findings.estimate else { continue };
            coverage.estimates += 1;
            let [value, margin] = [estimate.growth_rate, estimate.margin].map(|text| text.parse::<f64>().unwrap());
            if rate.is_none_or(|rate| (value - rate).abs() > margin) {
                coverage.misses.push((name, length));
            }
        }
    }
    println!("{coverage:?}");
    coverage
}

/// In two of them the dominant part is still a tiny share of each term. And below 25 the primes are 2, 3 and the
/// numbers 6k ± 1, so the third has the very terms of a rational function.
#[test]
fn the_margins_miss_only_what_the_terms_still_hide() {
    let Coverage { trials, estimates, misses } = coverage(known_rates::for_tuning(), exact);
    assert!(2 * estimates > trials);
    let hidden = [
        ("a large, slower part", 10),
        ("a large, slower part", 13),
        ("Catalan, under a large pole", 10),
        ("Catalan, under a large pole", 13),
        ("Catalan, under a large pole", 17),
        ("A023360, compositions into primes", 22),
    ];
    assert_eq!(misses, hidden);
}

#[test]
fn the_margins_hold_for_series_that_they_were_not_tuned_on() {
    let Coverage { trials, estimates, misses } = coverage(known_rates::held_out(), exact);
    assert!(3 * estimates > trials);
    assert_eq!(misses, []);
}

#[test]
fn the_margins_hold_for_terms_with_eight_digits() {
    let rounded = |terms: Vec<BigInt>| {
        let decimal = |term: &BigInt| Term::decimal(&format!("{:.7e}", term.to_string().parse::<f64>().ok()?));
        exact(Vec::new()).with_terms(terms.iter().map_while(decimal).collect()).unwrap()
    };
    let Coverage { trials, estimates, misses } = coverage(known_rates::held_out(), rounded);
    assert!(5 * estimates > trials);
    assert_eq!(misses, []);
}
