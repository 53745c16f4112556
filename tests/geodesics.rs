//! Algorithm A in each group, the merged count, and Rosenbluth's estimates.

use std::ops::ControlFlow;

use num_bigint::BigUint;
use num_rational::Ratio;
use thompson_f::{
    geodesics::{
        Control, Effect, Estimate, FreeGroup, GeodesicError, Geodesics, Group, MAX_LAST, SquareLattice, ThompsonF,
        TriangularLattice, count_geodesics, estimate, walk,
    },
    group::Generator,
    growth::count_elements,
    series::Series,
};

use crate::support;

fn expect_closed_forms(group: &impl Group, last: u32, elements: fn(u32) -> u64, geodesics: fn(u32) -> u64) {
    let series = |term: fn(u32) -> u64| Series::from_iter([1].into_iter().chain((1..=last).map(term)));
    let counts = walk(group, last as usize, Control::new()).unwrap();
    assert_eq!((counts.elements, counts.geodesics), (series(elements), series(geodesics)));
}

/// Each element has one reduced word.
#[test]
fn the_free_group() {
    expect_closed_forms(&FreeGroup, 11, |n| 4 * 3u64.pow(n - 1), |n| 4 * 3u64.pow(n - 1));
}

/// A geodesic stays in one of 4 quadrants, and each of the 4 axes lies in two.
#[test]
fn the_square_lattice() {
    expect_closed_forms(&SquareLattice, 17, |n| 4 * u64::from(n), |n| 4 * (1 << n) - 4);
}

/// The same with 6 sectors.
#[test]
fn the_triangular_lattice() {
    expect_closed_forms(&TriangularLattice, 16, |n| 6 * u64::from(n), |n| 6 * (1 << n) - 6);
    let kept = (0..6).filter(|&letter| TriangularLattice.effect(&(1, 0), letter) == Effect::Keeps);
    assert_eq!(kept.count(), 2);
}

#[test]
fn the_walk_in_f_agrees_with_algorithm_b_and_the_published_terms() {
    for (last, threads) in [(0, 1), (1, 2), (7, 1), (8, 3), (13, 2)] {
        let counts = walk(&ThompsonF, last, Control::new().threads(threads)).unwrap();
        assert_eq!(counts.elements, count_elements(last).unwrap());
        assert_eq!(counts.geodesics, Series::from_iter(support::published_geodesics()[..=last].to_vec()));
    }
}

#[test]
fn the_iterator_lists_each_geodesic_once_in_order_and_each_elements_weights_sum_to_1() {
    let words = Vec::from_iter(Geodesics::new(&ThompsonF, 7));
    assert!(words.is_sorted_by(|one, next| one.letters < next.letters));
    let ball = support::model::ball(7);
    let mut found = std::collections::HashMap::<_, (u64, Ratio<BigUint>)>::new();
    for word in words {
        let map = support::model::Map::of(word.letters.iter().map(|&letter| Generator::ALL[letter]));
        assert_eq!(ball[&map].word.len(), word.letters.len());
        let (count, weight) = found.entry(map).or_default();
        *count += 1;
        *weight += Ratio::new(1u8.into(), word.weight_denominator());
    }
    assert!(ball.iter().all(|(map, reached)| found[map] == (reached.shortest_words, BigUint::from(1u8).into())));
}

/// Z, with each of its two generators listed `copies` times. In `lying`, one copy never admits that it shortens.
struct Line {
    names: Vec<&'static str>,
    lying: bool,
}

impl Group for Line {
    type Element = i64;

    fn generators(&self) -> &[&str] {
        &self.names
    }

    fn inverse(&self, generator: usize) -> usize {
        generator ^ 1
    }

    fn identity(&self) -> i64 {
        0
    }

    fn multiply(&self, element: &mut i64, generator: usize) {
        *element += if generator.is_multiple_of(2) { 1 } else { -1 };
    }

    fn effect(&self, element: &i64, generator: usize) -> Effect {
        let mut next = *element;
        self.multiply(&mut next, generator);
        match Effect::between(element.abs(), next.abs()) {
            Effect::Shortens if self.lying && generator == 1 => Effect::Keeps,
            effect => effect,
        }
    }
}

#[test]
fn a_group_that_contradicts_itself_is_reported() {
    let honest = walk(&Line { names: vec!["x"; 6], lying: false }, 4, Control::new()).unwrap();
    assert_eq!(honest.elements, Series::from_iter([1u8, 2, 2, 2, 2]));
    let lying = walk(&Line { names: vec!["x"; 6], lying: true }, 4, Control::new());
    assert_eq!(lying, Err(GeodesicError::Inconsistent(1)));
}

#[test]
fn the_deepest_walk_fits_the_stack() {
    let counts = walk(&Line { names: vec!["x"; 2], lying: false }, 1000, Control::new()).unwrap();
    assert_eq!(counts.elements.terms()[1000], 2u8.into());
}

/// An error in the horizon would spoil only a run's last term, so every length is the last once.
#[test]
fn the_merged_count_gives_the_published_terms_whatever_the_last() {
    let published = support::published_geodesics();
    assert_eq!(published.len(), 23);
    for last in 0..=22 {
        let counted = count_geodesics(last, Control::new().threads(1 + last % 3)).unwrap();
        assert_eq!(counted, Series::from_iter(published[..=last].to_vec()), "n = {last}");
    }
}

#[test]
#[ignore = "it takes minutes and 6 GB; run it with cargo test --release --test all -- --ignored"]
fn the_record_terms_are_those_of_a_separate_program() {
    assert_eq!(
        count_geodesics(35, Control::new()).unwrap().terms()[23..],
        support::reference_geodesics().terms()[23..=35]
    );
}

#[test]
fn past_the_published_terms_a_runs_last_term_is_the_same_in_a_longer_run() {
    let longer = count_geodesics(28, Control::new()).unwrap();
    assert_eq!(longer.terms()[23..], support::reference_geodesics().terms()[23..=28]);
    for last in [23, 24] {
        assert_eq!(count_geodesics(last, Control::new()).unwrap().terms(), &longer.terms()[..=last]);
    }
}

#[test]
fn long_work_can_be_cancelled_and_too_long_is_refused() {
    let cancelling = || Control::new().on_progress(|_| ControlFlow::Break(()));
    assert_eq!(count_geodesics(MAX_LAST, cancelling()), Err(GeodesicError::Cancelled));
    assert_eq!(walk(&ThompsonF, 1000, cancelling()), Err(GeodesicError::Cancelled));
    assert_eq!(estimate(&ThompsonF, 1000, u64::MAX, 0, cancelling()), Err(GeodesicError::Cancelled));
    assert!(matches!(count_geodesics(MAX_LAST + 1, Control::new()), Err(GeodesicError::TooLong { .. })));
    assert!(matches!(walk(&FreeGroup, usize::MAX, Control::new()), Err(GeodesicError::TooLong { .. })));
    assert_eq!(estimate(&ThompsonF, 5, 1, 0, Control::new()), Err(GeodesicError::TooFewSamples));
}

fn standard_errors_from(estimate: &Estimate, exact: u64) -> f64 {
    (estimate.value.to_f64() - exact as f64) / estimate.standard_error.to_f64()
}

/// Honest standard errors make these distances standard normal, so their mean square is near 1.
#[test]
fn estimates_cover_the_published_values_at_length_20() {
    let (f, g, mut squares) = (support::published_elements()[20], support::published_geodesics()[20], 0.0);
    for seed in 0..30 {
        let found = estimate(&ThompsonF, 20, 10_000, seed, Control::new()).unwrap();
        for (estimate, exact) in [(found.elements, f), (found.geodesics, g)] {
            assert!(estimate.is_trustworthy && estimate.standard_error.to_f64() < 0.02 * exact as f64);
            assert!(standard_errors_from(&estimate, exact).abs() < 4.0, "{estimate:?}");
            squares += standard_errors_from(&estimate, exact).powi(2);
        }
    }
    assert!((0.5..2.0).contains(&(squares / 60.0)), "{squares}");
}

#[test]
fn uneven_weights_are_not_trusted_and_even_ones_are_exact_at_any_size() {
    assert!(!estimate(&ThompsonF, 2000, 500, 1, Control::new()).unwrap().elements.is_trustworthy);
    // 4·3⁹⁹⁹, from Python's integers.
    let free = estimate(&FreeGroup, 1000, 200, 1, Control::new()).unwrap().elements;
    assert_eq!([free.value, free.standard_error].map(|part| part.to_string()), ["1.76276e477", "0"]);
}
