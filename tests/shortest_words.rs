//! The product for an element's number of shortest words, and the random shortest word.

use std::collections::HashMap;

use num_bigint::BigUint;
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use thompson_f::group::{Element, Side, Walker, Word, x};

use crate::support::{self, element, element_of, model::ball, seeded};

#[test]
fn the_product_is_the_count_by_breadth_first_search_in_the_ball_of_radius_10() {
    let ball = ball(10);
    assert_eq!(ball.len() as u64, support::published_elements()[..=10].iter().sum::<u64>());
    for reached in ball.values() {
        let g = element_of(&reached.word);
        assert_eq!(g.shortest_word_count(), reached.shortest_words.into(), "{g}");
    }
}

/// Sparse subscripts leave bare leaves between the trees, and powers of x0 put some of them left of both pointers.
/// A caret at each far end keeps those leaves in the support.
fn awkward(most_carets: usize, greatest_subscript: u32) -> impl Strategy<Value = Element> {
    let forest = move |far_end: u32| {
        let subscripts = prop::collection::vec(1..=greatest_subscript, 0..=most_carets);
        (1..greatest_subscript / 2, subscripts).prop_map(move |(pointer, mut subscripts)| {
            subscripts.push(far_end);
            subscripts.sort_unstable();
            subscripts.into_iter().fold(x(0).pow(pointer.into()), |product, subscript| product * x(subscript))
        })
    };
    (forest(1), forest(greatest_subscript)).prop_map(|(top, bottom)| top * bottom.inverse())
}

fn drawn(strategy: impl Strategy<Value = Element>, count: usize) -> Vec<Element> {
    let mut runner = TestRunner::new(seeded(0));
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

fn has_many_of_both_kinds(g: &Element) -> bool {
    ["LL", "RR"].iter().all(|kind| g.columns().filter(|column| column.to_string() == *kind).count() >= 2)
}

/// Follows every path back to the identity, one length at a time, and merges paths that reach the same element.
fn count_by_search(g: &Element) -> BigUint {
    let mut paths = HashMap::from([(g.clone(), BigUint::from(1u8))]);
    for _ in 0..g.length() {
        let mut shorter: HashMap<Element, BigUint> = HashMap::new();
        for (element, count) in paths {
            let mut walker = Walker::from(&element);
            for letter in Vec::from_iter(walker.shortening(Side::Right)) {
                walker.multiply(Side::Right, letter);
                *shorter.entry(walker.element()).or_default() += &count;
                walker.multiply(Side::Right, letter.inverse());
            }
        }
        paths = shorter;
    }
    paths[&Element::identity()].clone()
}

#[test]
fn the_product_is_the_count_by_search_for_elements_with_many_ll_and_rr_gaps() {
    let elements = drawn(awkward(4, 15), 1500);
    assert!(elements.iter().filter(|g| has_many_of_both_kinds(g)).count() > 100);
    for g in elements {
        assert_eq!(g.shortest_word_count(), count_by_search(&g), "{g}");
    }
}

/// Far past any search. A shortest word has some first letter and some last one, and the rest of it is shortest too.
#[test]
fn a_long_elements_count_is_the_sum_over_its_shorter_neighbours() {
    let elements = drawn(awkward(150, 300), 200);
    assert!(elements.iter().filter(|g| has_many_of_both_kinds(g) && g.length() > 500).count() > 50);
    for g in elements {
        for side in [Side::Left, Side::Right] {
            let shorter = Vec::from_iter(Walker::from(&g).shortening(side).map(|letter| g.multiplied(side, letter).0));
            assert_eq!(
                shorter.iter().map(Element::shortest_word_count).sum::<BigUint>(),
                g.shortest_word_count(),
                "{g}"
            );
        }
    }
}

/// Each of the n − 2 gaps R/R of xₙ is passed in one of two ways.
#[test]
fn a_generator_has_a_power_of_two() {
    for n in [2, 17, 60, 100_000] {
        assert_eq!(x(n).shortest_word_count(), BigUint::from(1u8) << (n - 2));
    }
}

#[test]
fn a_random_shortest_word_is_one_and_depends_only_on_the_seed() {
    for (seed, g) in (0..).zip(drawn(awkward(150, 300), 200)) {
        let word = g.random_shortest_word(seed);
        assert_eq!((Element::from(&word), word.letter_count()), (g.clone(), g.length()));
        assert_eq!(word, g.random_shortest_word(seed));
    }
    assert_eq!(Element::identity().random_shortest_word(0), Word::default());
}

/// What this seed first gave. Users cite seeds, so it must never change.
#[test]
fn a_seed_keeps_its_word() {
    assert_eq!(
        element("x0^3 x5 x6 x12 x5^-2 x1^-1 x0^-2").random_shortest_word(2010).to_string(),
        "x0^3 x1^-1 x0^-3 x1 x0^-1 x1 x0 x1^-2 x0^-3 x1^-1 x0^-1 x1 x0 x1 x0^4"
    );
}

#[test]
fn deep_trees_and_long_runs_need_no_deep_stack() {
    let work = || {
        for word in ["x200000", "x0^200000 x1 x0^-200000", "x0^2 x1 x3^100000 x200000 x0^-2", "(x1 x0^-1)^100000"] {
            let g = element(word);
            assert_eq!(Element::from(&g.random_shortest_word(1)), g);
            assert_eq!(g.shortest_word_count(), g.inverse().shortest_word_count());
        }
    };
    std::thread::Builder::new().stack_size(128 * 1024).spawn(work).unwrap().join().unwrap();
}

const DRAWS_OF_EACH: u64 = 40;

/// Pearson's χ² over the shortest words of many elements, as standard deviations above its mean. It is near normal.
fn deviations_from_uniform(draw: impl Fn(&Element, u64) -> Word) -> f64 {
    let elements = drawn(awkward(3, 10), 300).into_iter().filter(|g| g.shortest_word_count() <= 200u8.into());
    let (mut statistic, mut freedom, mut seeds) = (0.0, 0.0, 0..);
    for g in elements {
        let mut counts: HashMap<String, u64> = g.shortest_words().map(|word| (word.to_string(), 0)).collect();
        for seed in seeds.by_ref().take(counts.len() * DRAWS_OF_EACH as usize) {
            *counts.get_mut(&draw(&g, seed).to_string()).expect("it is a shortest word") += 1;
        }
        statistic += counts.values().map(|count| count.abs_diff(DRAWS_OF_EACH).pow(2) as f64).sum::<f64>();
        freedom += counts.len() as f64 - 1.0;
    }
    assert!(freedom > 2000.0);
    (statistic / DRAWS_OF_EACH as f64 - freedom) / (2.0 * freedom).sqrt()
}

/// A normal variable is within 3.3 of its mean with chance 99.9%.
#[test]
fn the_random_shortest_word_passes_a_chi_square_test() {
    let deviations = deviations_from_uniform(Element::random_shortest_word);
    assert!(deviations.abs() < 3.3, "{deviations}");
}

#[test]
fn choosing_each_letter_uniformly_fails_the_same_test() {
    let letter_by_letter = |g: &Element, seed: u64| {
        let (mut walker, mut state) = (Walker::from(g), seed);
        let mut next_letter = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            let choices = Vec::from_iter(walker.shortening(Side::Left));
            let letter = choices[(state >> 33) as usize % choices.len()];
            walker.multiply(Side::Left, letter);
            letter.inverse()
        };
        (0..g.length()).map(|_| next_letter()).collect()
    };
    assert!(deviations_from_uniform(letter_by_letter) > 30.0);
}
