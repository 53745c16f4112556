//! The group's operations, against the model of F by piecewise-linear maps.

mod support;

use proptest::prelude::*;
use support::{element_of, letters, model::Map, seeded};
use thompson_f::group::{Element, x};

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

proptest! {
    #![proptest_config(seeded(200))]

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
