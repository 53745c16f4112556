//! Lengths, moves and shortest words, against the piecewise-linear model and the reference table.

use std::collections::HashSet;

use proptest::prelude::*;
use thompson_f::group::{Change, Element, Generator, Side, Walker, Word};

use crate::support::{
    self, element, element_of, letters,
    model::{Map, ball},
    seeded, table,
};

#[test]
fn every_element_of_the_ball_of_radius_9_agrees_with_breadth_first_search() {
    let ball = ball(9);
    assert_eq!(ball.len() as u64, support::published_elements()[..=9].iter().sum::<u64>());
    let mut distinct = HashSet::new();
    for (map, reached) in &ball {
        let (g, distance) = (element_of(&reached.word), reached.word.len());
        assert_eq!(g.length(), distance, "{g}");
        assert_eq!(Vec::from_iter(g.shortest_word().letters()), reached.word);
        assert_eq!(g.shortest_word_count(), reached.shortest_words.into(), "{g}");
        assert_eq!(g.shortest_words().count() as u64, reached.shortest_words, "{g}");
        for letter in Generator::ALL {
            let x = Map::generator(letter);
            for (side, neighbour) in [(Side::Left, x.after(map)), (Side::Right, map.after(&x))] {
                let (product, step) = g.multiplied(side, letter);
                let known = ball.get(&neighbour);
                assert_eq!(step.lengthens, known.is_none_or(|known| known.word.len() > distance), "{g}: {step}");
                assert!(known.is_none_or(|known| element_of(&known.word) == product), "{g}: {step}");
            }
        }
        assert!(distinct.insert(g));
    }
}

#[test]
fn every_field_of_the_reference_table() {
    let listed = |items: Vec<String>, separator| if items.is_empty() { "-".to_owned() } else { items.join(separator) };
    for [word, length, normal_form, columns, right, left, geodesics] in table("elements.tsv") {
        let g = element(&word);
        let shortening = |side| listed(Walker::from(&g).shortening(side).map(|x| x.to_string()).collect(), ",");
        assert_eq!(g.length().to_string(), length, "{word}");
        assert_eq!(g.normal_form().to_string(), normal_form, "{word}");
        assert_eq!(listed(g.columns().map(|column| column.to_string()).collect(), " "), columns, "{word}");
        assert_eq!((shortening(Side::Right), shortening(Side::Left)), (right.clone(), left), "{word}");
        assert_eq!(g.is_dead_end(Side::Right), right.split(',').count() == 4, "{word}");
        if geodesics != "-" {
            assert_eq!(g.shortest_word_count().to_string(), geodesics, "{word}");
        }
    }
}

/// The presentation in the paper's introduction.
#[test]
fn both_relators_are_the_identity() {
    assert_eq!(element("[x0 x1^-1, x0^-1 x1 x0]"), Element::identity());
    assert_eq!(element("[x0 x1^-1, x0^-2 x1 x0^2]"), Element::identity());
}

/// Each expected change is Belk and Brown's move, made by hand on a diagram of one or two leaves.
#[test]
fn a_move_reports_what_it_changed() {
    use {Change::*, Generator::*, Side::*};
    let cases = [
        ("1", Left, X0, PointerRight),
        ("1", Right, X0, PointerLeft),
        ("1", Left, X1, CaretAdded),
        ("1", Right, X1, LeafSplit),
        ("x1", Left, X1Inverse, CaretRemoved),
        ("x1", Right, X1Inverse, CaretCancelled),
    ];
    for (word, side, letter, change) in cases {
        assert_eq!(element(word).multiplied(side, letter).1.change, change, "{letter} on the {side:?} of {word}");
    }
    assert_eq!(
        element("x1").multiplied(Right, X1Inverse).1.to_string(),
        "x1^-1 on the right cancels a top caret, and its two leaves become one. The length falls by 1."
    );
}

/// x1ⁿ has n columns I/R, each of weight 1.
#[test]
fn a_tree_a_million_carets_deep_needs_no_deep_stack() {
    let stack = std::thread::Builder::new().stack_size(128 * 1024);
    let work = || {
        let g = element("x1^1000000");
        assert_eq!(g.length(), 1_000_000);
        assert_eq!(g.shortest_word().to_string(), "x1^1000000");
        assert_eq!(g.shortest_word_count(), 1u8.into());
        assert_eq!(element(&g.tree_pair().to_string()), g);
        assert!((&g * &g.inverse()).is_identity());
    };
    stack.spawn(work).unwrap().join().unwrap();
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_group_laws_hold(u in letters(60), v in letters(60), w in letters(60)) {
        let [f, g, h] = [&u, &v, &w].map(|word| element_of(word));
        prop_assert_eq!(&f * &g, element_of(&[u, v].concat()));
        prop_assert_eq!(&(&f * &g) * &h, &f * &(&g * &h));
        prop_assert_eq!(&f * &Element::identity(), f.clone());
        prop_assert_eq!(&Element::identity() * &f, f.clone());
        prop_assert!((&f * &f.inverse()).is_identity() && (&f.inverse() * &f).is_identity());
        prop_assert_eq!((&f * &g).inverse(), &g.inverse() * &f.inverse());
    }

    #[test]
    fn a_walker_keeps_its_length_and_element_through_moves_on_both_sides(word in letters(300), sides: [bool; 32]) {
        let (mut walker, mut spelled) = (Walker::new(), std::collections::VecDeque::new());
        for (&letter, &left) in word.iter().zip(sides.iter().cycle()) {
            let side = if left { Side::Left } else { Side::Right };
            let preview = walker.preview(side, letter);
            prop_assert_eq!(walker.multiply(side, letter), preview);
            prop_assert_eq!(walker.length(), walker.element().length());
            if left { spelled.push_front(letter) } else { spelled.push_back(letter) }
        }
        prop_assert_eq!(walker.element(), element_of(spelled.make_contiguous()));
    }

    #[test]
    fn shortest_words_have_the_length_and_the_value_of_their_element(word in letters(80)) {
        let g = element_of(&word);
        for shortest in g.shortest_words().take(5) {
            prop_assert_eq!(shortest.letter_count(), g.length());
            prop_assert_eq!(shortest.first_non_geodesic_letter(), None);
            prop_assert_eq!(Map::of(shortest.letters()), Map::of(word.iter().copied()));
        }
    }

    #[test]
    fn a_word_stops_being_geodesic_at_its_first_prefix_that_is_too_long(word in letters(20)) {
        let first = (1..=word.len()).find(|&end| element_of(&word[..end]).length() < end);
        prop_assert_eq!(Word::from_iter(word).first_non_geodesic_letter(), first);
    }

    #[test]
    fn the_image_in_z2_is_the_pair_of_exponent_sums(word in letters(100)) {
        let count = |letter| word.iter().filter(|&&x| x == letter).count() as i64;
        let sum = |letter: Generator| count(letter) - count(letter.inverse());
        prop_assert_eq!(element_of(&word).abelianisation(), (sum(Generator::X0), sum(Generator::X1)));
    }

    #[test]
    fn a_path_leads_from_one_element_to_the_other(u in letters(40), v in letters(40)) {
        let path = element_of(&u).path_to(&element_of(&v));
        prop_assert_eq!(path.first_non_geodesic_letter(), None);
        prop_assert_eq!(Map::of(u.into_iter().chain(path.letters())), Map::of(v));
    }
}
