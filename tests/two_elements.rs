//! What the page says about two elements, against the maps of the slow model.

use proptest::prelude::*;
use thompson_f::{
    group::{Element, Word},
    operations::multiply::{Pair, PartialProduct},
};

use crate::support::{letters, model::Map, seeded};

fn map(text: &str) -> Map {
    Map::of(text.parse::<Word>().unwrap().letters())
}

#[test]
fn the_current_letter_is_quoted_between_its_neighbours() {
    let quoted = |h: &str, taken: usize| {
        let partial = PartialProduct::new(&Word::default(), &h.parse().unwrap(), taken);
        [partial.before, partial.letter, partial.after]
    };
    // x2 is x0⁻¹ x1 x0.
    assert_eq!(quoted("x2", 0), ["", "", "x0^-1 x1 x0"]);
    assert_eq!(quoted("x2", 2), ["x0^-1", "x1", "x0"]);
    assert_eq!(quoted("x2", 3), ["x0^-1 x1", "x0", ""]);
    assert_eq!(quoted("x0^6 x1 x0^6", 7), ["x0^6", "x1", "x0^6"]);
    assert_eq!(quoted("x0^7 x1 x0^7", 8), ["… x0^6", "x1", "x0^6 …"]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_products_and_the_path_compose_as_maps(g in letters(12), h in letters(12)) {
        let pair = Pair::new(&Word::from_iter(g.clone()), &Word::from_iter(h.clone()));
        let (g, h) = (Map::of(g), Map::of(h));
        let conjugate = h.inverse().after(&g).after(&h);
        prop_assert_eq!(map(&pair.gh.normal_form), g.after(&h));
        prop_assert_eq!(map(&pair.hg.normal_form), h.after(&g));
        prop_assert_eq!(map(&pair.commutator.normal_form), g.inverse().after(&conjugate));
        prop_assert_eq!(map(&pair.conjugate.normal_form), conjugate);
        prop_assert_eq!(pair.commute, g.after(&h) == h.after(&g));
        prop_assert_eq!(&g.after(&map(&pair.comparison.path)), &h);
        prop_assert_eq!(map(&pair.walk), h);
    }

    #[test]
    fn each_partial_product_is_g_times_a_prefix_of_h(g in letters(12), h in letters(12)) {
        for taken in 0..=h.len() {
            let partial = PartialProduct::new(&Word::from_iter(g.clone()), &Word::from_iter(h.clone()), taken);
            prop_assert_eq!(map(&partial.value.normal_form), Map::of([&g[..], &h[..taken]].concat()));
            prop_assert_eq!(partial.value.length, partial.value.normal_form.parse::<Element>().unwrap().length());
            prop_assert_eq!(partial.sentence.is_some(), taken > 0);
        }
    }
}
