//! Uniform elements of one length.

use std::collections::HashMap;

use thompson_f::{
    group::{Element, Generator, Side, Walker},
    growth::{GrowthError, MAX_SAMPLED_LENGTH, Sampler},
};

use crate::support;

/// OEIS A156945.
const ELEMENTS_OF_LENGTH_6: usize = 906;
const DRAWS_OF_EACH: usize = 100;
/// The 0.1% and 99.9% points of χ² with 905 degrees of freedom, by Wilson and Hilferty's formula.
const PLAUSIBLE: std::ops::Range<f64> = 779.0..1042.0;

fn chi_square(elements: impl Iterator<Item = Element>) -> f64 {
    let ball = support::model::ball(6);
    let sphere = ball.values().filter(|reached| reached.word.len() == 6);
    let mut counts: HashMap<Element, f64> = sphere.map(|reached| (support::element_of(&reached.word), 0.0)).collect();
    assert_eq!(counts.len(), ELEMENTS_OF_LENGTH_6);
    for element in elements.take(ELEMENTS_OF_LENGTH_6 * DRAWS_OF_EACH) {
        *counts.get_mut(&element).expect("it has length 6") += 1.0;
    }
    counts.values().map(|count| (count - DRAWS_OF_EACH as f64).powi(2) / DRAWS_OF_EACH as f64).sum()
}

#[test]
fn the_sampler_passes_a_chi_square_test() {
    let statistic = chi_square(Sampler::new(6).unwrap().elements(2010));
    assert!(PLAUSIBLE.contains(&statistic), "{statistic}");
}

#[test]
fn uniform_geodesics_fail_the_same_test() {
    let letters = Vec::<Generator>::from_iter(support::long_word(6_000_000).letters());
    let geodesics = letters.chunks(6).filter_map(|word| {
        let mut walker = Walker::new();
        word.iter().all(|&letter| walker.multiply(Side::Right, letter).lengthens).then(|| walker.element())
    });
    let statistic = chi_square(geodesics);
    assert!(statistic > 2.0 * PLAUSIBLE.end, "{statistic}");
}

#[test]
fn every_sample_has_the_requested_length() {
    for length in (0..=20).chain([101, 200]) {
        for element in Sampler::new(length).unwrap().elements(length as u64).take(50) {
            // Reading the normal form back also shows that the diagram is reduced.
            let reread = support::element(&element.to_string());
            assert_eq!((reread.length(), reread), (length, element));
        }
    }
}

#[test]
fn seeds_differ_and_repeat() {
    let sampler = Sampler::new(40).unwrap();
    assert!(sampler.elements(1).take(5).eq(sampler.elements(1).take(5)));
    assert_ne!(sampler.elements(1).next(), sampler.elements(1 + (1 << 40)).next());
}

#[test]
fn a_length_past_the_limit_is_refused() {
    let length = MAX_SAMPLED_LENGTH + 1;
    assert_eq!(Sampler::new(length).err(), Some(GrowthError::TooLongToSample(length)));
}
