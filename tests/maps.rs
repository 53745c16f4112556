//! Tree pairs, breakpoints and values, against the definitions of the two actions.

use num_bigint::BigInt;
use proptest::prelude::*;
use thompson_f::group::{Dyadic, DyadicError, Generator, Model};

use crate::support::{
    element, element_of, letters,
    model::{Map, PLACES},
    seeded,
};

fn dyadic(units: impl Into<BigInt>) -> Dyadic {
    Dyadic::new(units.into(), PLACES.into())
}

/// The generators on the line, from their formulas, in the model's units.
fn on_the_line(word: &[Generator], t: i128) -> i128 {
    const ONE: i128 = 1 << PLACES;
    word.iter().rev().fold(t, |t, letter| match letter {
        Generator::X0 => t - ONE,
        Generator::X0Inverse => t + ONE,
        Generator::X1 => t - t.clamp(0, 2 * ONE) / 2,
        Generator::X1Inverse => t + t.clamp(0, ONE),
    })
}

/// These follow from the generators' breakpoints.
#[test]
fn the_tree_pairs_of_the_generators() {
    for (word, pair) in [("1", "0 -> 0"), ("x0", "10100 -> 11000"), ("x1", "1010100 -> 1011000")] {
        assert_eq!(element(word).tree_pair().to_string(), pair);
    }
}

/// x0 halves [0, 1/2].
#[test]
fn values_are_exact_at_any_size() {
    let map = element("x0^5000").map(Model::Interval);
    assert_eq!(map.evaluate(&"3/8".parse().unwrap()).unwrap().to_string(), "3/2^5003");
    assert_eq!(map.evaluate(&"9/8".parse().unwrap()), None);
    assert_eq!(map.evaluate(&"-1/8".parse().unwrap()), None);
}

#[test]
fn a_long_numerator_is_read_exactly() {
    let numerator = BigInt::from(3).pow(50_000u32);
    assert_eq!(format!("{numerator}/2^40").parse::<Dyadic>().unwrap().numerator(), &numerator);
}

#[test]
fn fractions_are_read_exactly_or_refused() {
    for text in ["3/8", "6/16", "0.375", ".375", " 3 / 2^3 ", "9/24"] {
        assert_eq!(text.parse::<Dyadic>().unwrap().to_string(), "3/8", "{text}");
    }
    for text in ["1/3", "0.1"] {
        assert_eq!(text.parse::<Dyadic>(), Err(DyadicError::NotDyadic));
    }
    for text in ["", "x", "1/0", "--1", "1/-2", "1_0", "1e3", "1.5/2", "."] {
        assert_eq!(text.parse::<Dyadic>(), Err(DyadicError::Malformed), "{text}");
    }
    assert_eq!("1/2^99999999999".parse::<Dyadic>(), Err(DyadicError::TooLarge));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_map_of_the_interval_is_the_models(word in letters(40), x in 0u128..=1024) {
        let (map, model) = (element_of(&word).map(Model::Interval), Map::of(word));
        let expected: Vec<_> = model.0.iter().map(|&(x, y)| (dyadic(x), dyadic(y))).collect();
        prop_assert_eq!(map.breakpoint_count(), expected.len());
        prop_assert_eq!(Vec::from_iter(map.breakpoints().map(|point| (point.x, point.y))), expected);
        let x = x << (PLACES - 10);
        prop_assert_eq!(map.evaluate(&dyadic(x)), Some(dyadic(model.at(x))));
    }

    #[test]
    fn the_map_of_the_line_follows_the_formulas(word in letters(7), t in -400i128..400) {
        let map = element_of(&word).map(Model::Line);
        let t = t << (PLACES - 5);
        prop_assert_eq!(map.evaluate(&dyadic(t)), Some(dyadic(on_the_line(&word, t))));

        // Seven letters bend the line only at multiples of 2⁻⁷ within 9 of the origin.
        let (grid, f) = (1 << (PLACES - 7), |t| on_the_line(&word, t));
        let bends = (-1200..1200).map(|i| i * grid).filter(|&t| f(t - grid) + f(t + grid) != 2 * f(t));
        let expected: Vec<_> = bends.map(|t| (dyadic(t), dyadic(f(t)))).collect();
        prop_assert_eq!(Vec::from_iter(map.breakpoints().map(|point| (point.x, point.y))), expected);
    }

    #[test]
    fn a_tree_pair_has_no_common_caret(word in letters(60)) {
        let pair = element_of(&word).tree_pair().to_string();
        let exposed = |tree: &str| Vec::from_iter(tree.match_indices("100").map(|(at, _)| tree[..at].matches('0').count()));
        let (domain, range) = pair.split_once(" -> ").unwrap();
        prop_assert!(exposed(domain).iter().all(|leaf| !exposed(range).contains(leaf)), "{}", pair);
    }

    #[test]
    fn a_printed_fraction_reads_back(numerator: i64, exponent in 0u64..200) {
        let fraction = Dyadic::new(numerator.into(), exponent);
        prop_assert_eq!(fraction.to_string().parse(), Ok(fraction));
    }
}
