//! Spheres, other generators, cogrowth and families, against searches in the model's maps and against outside values.

use std::{collections::HashMap, collections::HashSet, ops::ControlFlow};

use proptest::prelude::*;
use thompson_f::{
    cayley::{CayleyError, Generators, Sphere, ball, cogrowth, find_word, find_word_within},
    control::Control,
    family::{Family, FamilyError},
    group::{Element, Generator, Side, x},
    notation::Settings,
    series::Series,
};

use crate::support::{
    element, element_of, letters,
    model::{self, Map},
    published_elements, published_geodesics, seeded,
};

fn generators(list: &str) -> Generators {
    Generators::new(list.split(',').map(element)).unwrap()
}

fn numbers(series: &Series) -> Vec<u64> {
    series.terms().iter().map(|term| term.try_into().unwrap()).collect()
}

#[test]
fn a_sphere_has_each_element_of_its_length_once() {
    for (length, &size) in published_elements().iter().enumerate().take(11) {
        let listed = Vec::from_iter(Sphere::new(length).unwrap());
        assert_eq!([listed.len(), HashSet::<_>::from_iter(&listed).len()], [size as usize; 2]);
        assert!(listed.iter().all(|element| element.length() == length));
    }
    let of_model = model::ball(6).into_values().filter(|reached| reached.word.len() == 6);
    assert_eq!(
        HashSet::<_>::from_iter(of_model.map(|reached| element_of(&reached.word))),
        Sphere::new(6).unwrap().collect()
    );
}

/// The 4 is from a search in a separate model, and the others from one with the first release.
#[test]
fn the_first_dead_ends_have_length_11() {
    let dead_ends = Vec::from_iter((9..=13).map(|length| Vec::from_iter(Sphere::new(length).unwrap().dead_ends())));
    assert!(dead_ends.iter().map(Vec::len).eq([0, 0, 4, 8, 52]));
    assert!(dead_ends.concat().iter().all(|element| element.is_dead_end(Side::Right)));
}

#[test]
fn a_cancelled_sphere_can_be_taken_up_again() {
    let mut sphere = Sphere::new(10).unwrap();
    let mut control = Control::new().on_progress(|_| ControlFlow::Break(()));
    let (mut listed, mut stops) = (0, 0);
    loop {
        match sphere.next_with(&mut control) {
            Ok(None) => break,
            Ok(Some(_)) => listed += 1,
            Err(_) => stops += 1,
        }
    }
    assert!(listed == published_elements()[10] && stops > 0);
}

/// The values for other generators are from a search in a separate model of F.
#[test]
fn balls_have_the_known_sizes() {
    let standard = ball(&Generators::standard(), 11, Control::new()).unwrap();
    assert_eq!(numbers(&standard.spheres), published_elements()[..12]);
    assert_eq!(numbers(&standard.geodesics), published_geodesics()[..12]);
    let three = ball(&generators("x0, x1, x2"), 8, Control::new()).unwrap();
    assert_eq!(numbers(&three.spheres), [1, 6, 26, 104, 404, 1526, 5686, 20878, 76026]);
    assert_eq!(numbers(&three.geodesics), [1, 6, 30, 142, 662, 3050, 13878, 62620, 279852]);
    let other = ball(&generators("x1, x1 x0^-1"), 9, Control::new()).unwrap();
    assert_eq!(numbers(&other.spheres), [1, 4, 12, 36, 108, 324, 960, 2828, 8296, 24228]);
}

/// These two commute, so they generate Z². It has 4n elements and 4·2ⁿ − 4 geodesics of length n, and C(2n, n)² closed
/// walks of length 2n. The counts pass 64 bits, and the elements pass one word.
#[test]
fn a_subgroup_may_be_counted_far() {
    let (plane, two) = (generators("x0 x1^-1, x2"), num_bigint::BigUint::from(2u8));
    let counts = ball(&plane, 70, Control::new()).unwrap();
    assert_eq!((&counts.spheres.terms()[70], &counts.geodesics.terms()[70]), (&280u32.into(), &(two.pow(72) - 4u8)));
    let walks = cogrowth(&plane, 80, Control::new()).unwrap().trivial_words;
    assert_eq!(walks.terms()[80], num_integer::binomial(two * 40u8, 40u8.into()).pow(2));
    assert!(plane.memory_for_ball(1000) < 100_000_000);
}

/// Each of the last three spheres has about 200 powers of x0, near the 10,000th, and those take three bits a letter.
#[test]
fn the_memory_of_a_cyclic_subgroup_is_not_judged_by_its_first_spheres() {
    let bytes = generators("x0, x0^10, x0^100").memory_for_ball(100);
    assert!((3 * 200 * 3500..8_000_000).contains(&bytes), "{bytes}");
}

/// The reduced words are OEIS A246877, and the others follow from those.
#[test]
fn cogrowth_has_the_known_terms() {
    let counts = cogrowth(&Generators::standard(), 23, Control::new()).unwrap();
    let with_step = |series: &Series, first| Vec::from_iter(numbers(series).into_iter().skip(first).step_by(2));
    let trivial = [1, 4, 28, 232, 2092, 19884, 196096, 1988452, 20612364, 217561120, 2331456068, 25311956784];
    assert_eq!(with_step(&counts.trivial_words, 0), trivial);
    assert_eq!(with_step(&counts.reduced_trivial_words, 0), [1, 0, 0, 0, 0, 20, 64, 336, 1160, 5896, 24652, 117628]);
    assert_eq!([&counts.trivial_words, &counts.reduced_trivial_words].map(|series| with_step(series, 1)), [[0; 12]; 2]);

    // √4/4, 28^(1/4)/4, √(28/4)/4 and √3/2, cut at twelve places.
    let bounds = counts.norm_bounds();
    let known = [&bounds[0].from_root, &bounds[1].from_root, &bounds[1].from_ratio, &counts.free_norm()];
    assert_eq!(
        known.map(ToString::to_string),
        ["0.500000000000", "0.575081658447", "0.661437827766", "0.866025403784"]
    );
    assert!(bounds.is_sorted_by_key(|bounds| &bounds.from_ratio));
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The lists are short words, so that some have the identity, a repeat, or a relation of odd length.
    #[test]
    fn every_word_multiplied_out_in_the_model_gives_the_same(list in prop::collection::vec(letters(3), 1..4)) {
        const LONGEST: usize = 5;
        let mut maps = Vec::new();
        for map in list.iter().map(|word| Map::of(word.iter().copied())) {
            if map != Map::identity() && !maps.contains(&map) {
                maps.extend([map.inverse(), map]);
            }
        }
        prop_assume!(!maps.is_empty());
        let generators = Generators::new(list.iter().map(|word| element_of(word))).unwrap();
        let mut words = vec![(Map::identity(), None, true)];
        let mut length_of = HashMap::new();
        let mut expected = [const { Vec::new() }; 4];
        for length in 0..=LONGEST {
            let known = length_of.len();
            let geodesics = words.iter().filter(|(map, ..)| *length_of.entry(map.clone()).or_insert(length) == length).count();
            let trivial = Vec::from_iter(words.iter().filter(|(map, ..)| *map == Map::identity()));
            let counts = [length_of.len() - known, geodesics, trivial.len(), trivial.iter().filter(|word| word.2).count()];
            expected.iter_mut().zip(counts).for_each(|(series, count)| series.push(count as u64));
            let longer = |(map, last, is_reduced): (Map, Option<usize>, bool)| {
                let letters = maps.iter().enumerate();
                letters.map(move |(letter, step)| (map.after(step), Some(letter), is_reduced && last != Some(letter ^ 1)))
            };
            words = words.into_iter().filter(|_| length < LONGEST).flat_map(longer).collect();
        }
        let (ball, closed) = (ball(&generators, LONGEST, Control::new()).unwrap(), cogrowth(&generators, LONGEST, Control::new()).unwrap());
        let found = [&ball.spheres, &ball.geodesics, &closed.trivial_words, &closed.reduced_trivial_words].map(numbers);
        prop_assert_eq!(found, expected);

        for reached in model::ball(2).values() {
            let (g, length) = (element_of(&reached.word), length_of.get(&Map::of(reached.word.iter().copied())));
            let word = find_word(&generators, &g, LONGEST, Control::new()).unwrap();
            prop_assert_eq!(word.as_ref().map(|word| word.letters().len()), length.copied());
            prop_assert!(word.is_none_or(|word| element(&word.to_string()) == g));
        }
    }

    #[test]
    fn meeting_in_the_middle_gives_the_length_in_x0_and_x1(word in letters(16)) {
        let g = element_of(&word);
        let found = find_word(&Generators::standard(), &g, 16, Control::new()).unwrap().unwrap();
        let letter = |&number: &i32| Generator::ALL[2 * (number.unsigned_abs() as usize - 1) + usize::from(number < 0)];
        prop_assert_eq!(found.letters().len(), g.length());
        prop_assert_eq!(element_of(&Vec::from_iter(found.letters().iter().map(letter))), g);
    }
}

/// x0ⁿ has length n, since each letter changes the exponent sum of x0 by at most 1.
#[test]
fn a_search_deepens_until_it_finds_its_word_or_runs_out_of_room() {
    let standard = Generators::standard();
    let search = |n: usize, room: u64| {
        let found = find_word_within(&standard, &element(&format!("x0^{n}")), 1000, room, Control::new());
        found.map(|word| word.expect("it is short").letters().len())
    };
    let room_for_radius_5 = standard.memory_for_search(10).midpoint(standard.memory_for_search(12));
    assert_eq!(search(3, room_for_radius_5), Ok(3));
    assert_eq!(search(10, room_for_radius_5), Ok(10));
    assert_eq!(search(11, room_for_radius_5), Err(CayleyError::OutOfRoom { searched: 10 }));
    assert_eq!(search(11, 3 * room_for_radius_5), Ok(11));
    assert_eq!(search(0, 0), Ok(0));
    assert_eq!(search(1, 0), Err(CayleyError::OutOfRoom { searched: 0 }));
}

#[test]
fn generators_are_a_set_and_a_spelling_numbers_them_as_they_were_listed() {
    let symmetric = generators("x0, 1, x0^-1, x1, x1^-1, b");
    assert_eq!(numbers(&ball(&symmetric, 7, Control::new()).unwrap().geodesics), published_geodesics()[..8]);
    assert_eq!(find_word(&symmetric, &x(2), 3, Control::new()).unwrap().unwrap().letters(), [-1, 4, 1]);
    assert_eq!(symmetric.notes().len(), 4);
}

#[test]
fn bad_lists_and_lengths_are_refused_and_work_can_be_cancelled() {
    assert_eq!(Generators::new([]).unwrap_err(), CayleyError::NoGenerators);
    assert_eq!(Generators::new([Element::identity()]).unwrap_err(), CayleyError::NoGenerators);
    assert_eq!(Generators::new(vec![x(0); 1001]).unwrap_err(), CayleyError::TooManyGenerators(1001));
    assert_eq!(Sphere::new(1001).unwrap_err(), CayleyError::TooLong(1001));
    let cancelling = || Control::new().on_progress(|_| ControlFlow::Break(()));
    assert_eq!(ball(&Generators::standard(), 30, cancelling()), Err(CayleyError::Cancelled));
    assert_eq!(cogrowth(&Generators::standard(), 60, cancelling()), Err(CayleyError::Cancelled));
    assert_eq!(find_word(&Generators::standard(), &x(50), 60, cancelling()), Err(CayleyError::Cancelled));
}

#[test]
fn n_may_stand_wherever_a_number_may() {
    let member =
        |text: &str, n| Family::new(text, Settings::default())?.read(n).map(|reading| Element::from(&reading.word));
    for (text, at_3) in [
        ("x0^n x1^n", "x0^3 x1^3"),
        ("[x0^n, x_{n+1}]", "[x0^3, x4]"),
        (r"x_0^nx_1^{-n}", "x0^3 x1^-3"),
        ("x_n^-n", "x3^-3"),
        ("x_{2n}^{n^2}", "x6^9"),
        ("(ab)^(n(n+1)/2)", "(ab)^6"),
        ("x₀ⁿ x₁⁻ⁿ xₙ", "x0^3 x1^-3 x3"),
        ("g = inv(x1); g^n", "x1^-3"),
        ("x0^n(x1 x0)", "x0^3 x1 x0"),
    ] {
        assert_eq!(member(text, 3), Ok(element(at_3)), "{text}");
    }
    assert_eq!(member("x0^-n x_{1-n}", -2), Ok(element("x0^2 x3")));
    assert_eq!(member("inv(x0)", 3), Err(FamilyError::NoVariable));
    for text in ["x0^2n", "x0^n+1", "x0 n", "xn x0^n", "x0^(n/2)", "x_{n-4}", "x0^n^2"] {
        assert!(matches!(member(text, 3), Err(FamilyError::Unreadable { n: 3, .. })), "{text}");
    }
}
