//! The group's operations, against the model of F by piecewise-linear maps.

use proptest::prelude::*;
use thompson_f::group::{Element, Forest, Tree, TreePair, x};

use crate::support::{
    element_of, letters,
    model::{Map, ONE},
    seeded,
};

fn map_of(element: &Element) -> Map {
    Map::of(element.normal_form().letters())
}

/// The infinite presentation of F, as in Cannon, Floyd and Parry.
#[test]
fn the_generators_obey_their_relations() {
    for n in 1..9 {
        assert_eq!(x(n).to_string(), format!("x{n}"));
        assert!((0..n).all(|k| x(n) * x(k) == x(k) * x(n + 1)));
    }
    assert_eq!(x(1).pow(1_000_000).length(), 1_000_000);
    assert!(Element::identity().pow(i64::MIN).is_identity());
}

fn rebuilt(tree: &Tree) -> Tree {
    tree.children().map_or(Tree::leaf(), |(left, right)| Tree::join(&rebuilt(&left), &rebuilt(&right)))
}

fn leaf_ends(tree: &Tree) -> impl Iterator<Item = u128> {
    tree.leaf_depths().scan(0, |end, depth| {
        *end += ONE >> depth;
        Some(*end)
    })
}

/// By Belk and Brown's rules, x1 puts a caret over the pointed leaf and the next, and x0 moves the pointer right.
#[test]
fn the_forests_of_a_small_element() {
    let (leaf, g) = (Tree::leaf(), x(0) * x(1));
    let (top, bottom) = (g.forest(Forest::Top), g.forest(Forest::Bottom));
    assert_eq!((top.trees, top.pointer), (vec![Tree::join(&leaf, &leaf), leaf.clone()], 1));
    assert_eq!((bottom.trees, bottom.pointer), (vec![leaf; 3], 0));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_trees_and_the_normal_form_give_the_element_back(word in letters(25)) {
        let (g, map) = (element_of(&word), Map::of(word));
        let pair = g.tree_pair();
        prop_assert!(leaf_ends(pair.domain()).map(|end| map.at(end)).eq(leaf_ends(pair.range())));
        prop_assert_eq!(TreePair::new(rebuilt(pair.domain()), rebuilt(pair.range())), Ok(pair));
        let normal_form = g.normal_form();
        let powers = normal_form.syllables().iter().map(|power| x(power.index).pow(power.exponent.into()));
        prop_assert_eq!(powers.product::<Element>(), g);
    }

    #[test]
    fn each_operation_is_that_on_maps(g in letters(7), h in letters(7), exponent in -5i64..=5) {
        let (g_map, h_map) = (Map::of(g.clone()), Map::of(h.clone()));
        let (g, h) = (element_of(&g), element_of(&h));
        let conjugate = h_map.inverse().after(&g_map).after(&h_map);
        prop_assert_eq!(map_of(&g.commutator(&h)), g_map.inverse().after(&conjugate));
        prop_assert_eq!(map_of(&g.conjugated_by(&h)), conjugate);
        let base = if exponent < 0 { g_map.inverse() } else { g_map.clone() };
        let power = (0..exponent.abs()).fold(Map::identity(), |power, _| power.after(&base));
        prop_assert_eq!(map_of(&g.pow(exponent)), power);
        prop_assert_eq!(map_of(&[g.clone(), h, g].into_iter().product()), g_map.after(&h_map).after(&g_map));
    }
}
