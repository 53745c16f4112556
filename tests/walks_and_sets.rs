//! Random walks, dead ends, boundaries and the order of elements, against the model.

use std::collections::HashSet;

use thompson_f::{
    cayley::{Generators, Sphere, ball_elements, boundary, random_letters, random_walks},
    control::Control,
    group::{Element, Generator, Side},
};

use crate::support::{
    element_of,
    model::{self, Map},
};

#[test]
fn the_walks_have_the_models_lengths() {
    let ball = model::ball(6);
    let walks = random_walks(6, 300, 7, Control::new()).unwrap();
    for stop in &walks.stops {
        let length = |number| ball[&Map::of(random_letters(7, number).take(stop.n))].word.len() as u128;
        assert_eq!(stop.sum, (0..300).map(length).sum());
        assert_eq!(stop.sum_of_squares, (0..300).map(|number| length(number).pow(2)).sum());
    }
    assert_eq!(walks.end, element_of(&Vec::from_iter(random_letters(7, 0).take(6))));
}

/// Of the 16 words of two letters, 4 have length 0 and the rest 2. So the mean is 3/2 and the variance 3/4.
#[test]
fn the_mean_and_its_error_are_those_of_uniform_letters() {
    let walks = random_walks(2, 30_000, 1, Control::new()).unwrap();
    let error = walks.standard_error(&walks.stops[2]).unwrap();
    assert!((error - 0.005).abs() < 0.0001 && (walks.mean(&walks.stops[2]) - 1.5).abs() < 3.0 * error);
}

/// Cleary and Taback, "Combinatorial properties of Thompson's group F": three letters lead out of every dead end.
#[test]
fn a_dead_end_has_depth_three_and_any_other_element_one() {
    for dead_end in Sphere::new(11).unwrap().dead_ends() {
        assert_eq!([dead_end.dead_end_depth(Side::Right), dead_end.inverse().dead_end_depth(Side::Left)], [3, 3]);
    }
    assert!(Sphere::new(5).unwrap().all(|element| element.dead_end_depth(Side::Right) == 1));
}

#[test]
fn a_ball_is_listed_in_the_order_of_the_models_first_shortest_words() {
    let mut words = Vec::from_iter(model::ball(6).into_values().map(|reached| reached.word));
    words.sort_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
    let listed = ball_elements(&Generators::standard(), 6, Control::new()).unwrap();
    assert_eq!(listed, Vec::from_iter(words.iter().map(|word| element_of(word))));
    assert!(listed.is_sorted_by(|one, other| one < other));
}

#[test]
fn a_boundary_is_the_models() {
    let map_of = |element: &Element| Map::of(element.shortest_word().letters());
    let ball = ball_elements(&Generators::standard(), 5, Control::new()).unwrap();
    let set = Vec::from_iter(ball.iter().filter(|element| element.caret_count() != 1).cloned());
    let maps = HashSet::<Map>::from_iter(set.iter().map(map_of));
    let edges =
        maps.iter().flat_map(|map| Generator::ALL.map(|letter| (map.clone(), map.after(&Map::generator(letter)))));
    let leaving = Vec::from_iter(edges.filter(|edge| !maps.contains(&edge.1)));
    let (inner, outer): (HashSet<Map>, HashSet<Map>) = leaving.iter().cloned().unzip();

    let found = boundary(&Generators::standard(), &[&set[..], &set[..3]].concat(), Control::new()).unwrap();
    assert_eq!((found.size, found.edges_leaving), (maps.len(), leaving.len()));
    assert_eq!(found.edges_inside + found.edges_leaving, 4 * maps.len());
    assert_eq!([&found.inner, &found.outer].map(|list| HashSet::from_iter(list.iter().map(map_of))), [inner, outer]);
}
