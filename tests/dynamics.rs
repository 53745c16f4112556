//! Fixed points, factors, roots, centralisers and subsets, against the model's maps.

use std::{cmp::Ordering, collections::HashSet};

use num_bigint::BigInt;
use num_traits::Pow;
use proptest::prelude::*;
use thompson_f::{
    dynamics::{CentraliserFactor, Motion, Subset},
    group::{Action, Element, Fraction, Model, x},
    operations::show::dynamics::{Behaviour, Whereabouts},
};

use crate::support::{
    element, element_of, letters,
    model::{Map, ONE, ball},
    seeded,
    stair::{Graph, Number, is_dyadic},
    varied_elements,
};

fn number(fraction: &Fraction) -> Number {
    Number::new(fraction.numerator().clone(), fraction.denominator())
}

fn fixed_set(text: &str) -> Vec<String> {
    element(text).dynamics().fixed_set().unwrap().iter().map(|[from, to]| format!("{from} {to}")).collect()
}

/// The last is an example of D. Robertson's thompsons_v. The others follow from the definitions of x0 and x1.
#[test]
fn known_fixed_sets() {
    assert_eq!(fixed_set("1"), ["0 1"]);
    assert_eq!(fixed_set("x0"), ["0 0", "1 1"]);
    assert_eq!(fixed_set("x2"), ["0 3/4", "1 1"]);
    assert_eq!(fixed_set("x0 x1^-1"), ["0 0", "3/4 1"]);
    assert!(fixed_set("x0 x1^2 x4^-1 x3^-1 x0^-2").contains(&"1/3 1/3".to_owned()));
}

#[test]
fn the_varied_elements_have_fixed_intervals_several_bumps_and_odd_fixed_points() {
    let mut runner = proptest::test_runner::TestRunner::new(seeded(100));
    let seen = std::cell::Cell::new([0; 3]);
    let count = |g: Element| {
        let stretches = g.dynamics().stretches(Action::Left);
        let bumps = stretches.iter().filter(|stretch| stretch.motion() != Motion::Fixed).count();
        let has = [bumps < stretches.len(), bumps > 2, stretches.iter().any(|stretch| !stretch.starts_at_dyadic())];
        seen.set(std::array::from_fn(|place| seen.get()[place] + usize::from(has[place])));
        Ok(())
    };
    runner.run(&varied_elements(), count).unwrap();
    assert!(seen.get().iter().all(|&count| count >= 20), "{seen:?}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_stretches_are_those_of_the_models_map(word in letters(40), acts_on_right: bool) {
        let map = Map::of(word.iter().copied());
        let (action, map) = if acts_on_right { (Action::Right, map.inverse()) } else { (Action::Left, map) };
        let dynamics = element_of(&word).dynamics();
        let (stretches, ends, parts) = (dynamics.stretches(action), dynamics.ends().unwrap(), Graph::of(&map).parts());
        prop_assert_eq!(stretches.len(), parts.len());
        for ((stretch, ends), part) in stretches.iter().zip(ends.windows(2)).zip(parts) {
            let motion = match stretch.motion() {
                Motion::Left => Ordering::Less,
                Motion::Fixed => Ordering::Equal,
                Motion::Right => Ordering::Greater,
            };
            let slopes = stretch.log_slopes().map(|power| Pow::pow(Number::from(BigInt::from(2)), power));
            prop_assert_eq!(stretch.starts_at_dyadic(), is_dyadic(&part.from));
            prop_assert_eq!((number(&ends[0]), number(&ends[1]), motion, slopes), (part.from, part.to, part.motion, part.slopes));
        }
    }

    #[test]
    fn fixed_points_are_fixed(g in varied_elements()) {
        let map = g.map(Model::Interval);
        for point in g.dynamics().fixed_set().unwrap().concat() {
            prop_assert_eq!(Vec::from_iter(map.orbit(&point).take(2)), [point]);
        }
    }

    #[test]
    fn the_factors_commute_and_multiply_to_the_element_and_cannot_be_cut_again(g in varied_elements()) {
        let factors = Vec::from_iter(g.dynamics().factors());
        prop_assert_eq!(factors.iter().rev().cloned().product::<Element>(), g.clone());
        for factor in factors {
            prop_assert!(factor.commutator(&g).is_identity());
            let stretches = factor.dynamics().stretches(Action::Left);
            let runs = stretches.iter().filter(|stretch| stretch.motion() != Motion::Fixed && stretch.starts_at_dyadic());
            prop_assert_eq!(runs.count(), 1);
        }
    }

    /// Roots in F are unique, so r^k has the same least root as r.
    #[test]
    fn a_power_has_the_root_of_its_base(r in varied_elements(), power in 1..7usize) {
        let (of_base, of_power) = (r.dynamics().root().unwrap(), r.pow(power as i64).dynamics().root().unwrap());
        prop_assert_eq!(of_base.is_none(), r.is_identity());
        prop_assert_eq!(of_power.map(|root| (root.element, root.power)), of_base.map(|root| (root.element, root.power * power)));
    }

    #[test]
    fn each_generator_of_the_centraliser_commutes(g in varied_elements()) {
        for factor in g.dynamics().centraliser().map(Result::unwrap) {
            prop_assert!(factor.generators().iter().all(|z| !z.is_identity() && z.commutator(&g).is_identity()));
            if let CentraliserFactor::F([a, b]) = factor {
                // F has no proper quotient that is not abelian, so its relations and this make the copy faithful.
                let first = &a * b.inverse();
                prop_assert!([1, 2].iter().all(|&k| first.commutator(&b.conjugated_by(&a.pow(k))).is_identity()));
                prop_assert!(!a.commutator(&b).is_identity());
            }
        }
    }

    #[test]
    fn products_of_the_generators_of_a_subset_are_in_it(choices in prop::collection::vec((0..3u32, any::<bool>()), 0..12), g in letters(12), h in letters(12)) {
        let positive: Element = choices.iter().map(|&(index, _)| x(index)).product();
        let oriented: Element = choices.iter().map(|&(index, inverts)| (x(index) * x(index + 1)).pow(if inverts { -1 } else { 1 })).product();
        prop_assert!(positive.membership(Subset::Positive).is_member);
        prop_assert_eq!(positive.inverse().membership(Subset::Positive).is_member, choices.is_empty());
        prop_assert!(oriented.membership(Subset::Oriented).is_member);
        prop_assert!(!(oriented * x(1)).membership(Subset::Oriented).is_member);
        prop_assert!(element_of(&g).commutator(&element_of(&h)).membership(Subset::Commutator).is_member);
    }
}

/// Jones's subgroup keeps the parity of the binary digit sum of every dyadic point (Golan and Sapir).
#[test]
fn memberships_are_what_the_maps_say() {
    let mut seen = HashSet::new();
    for (map, reached) in ball(6) {
        let g = element_of(&reached.word);
        let keeps_parity =
            (0..512).map(|step| step * (ONE / 512)).all(|t| t.count_ones() % 2 == map.at(t).count_ones() % 2);
        let is_flat_at_ends = [map.0[1], map.0[map.0.len() - 2]].iter().all(|(x, y)| x == y);
        let answers = [Subset::Oriented, Subset::Commutator].map(|subset| g.membership(subset).is_member);
        assert_eq!(answers, [keeps_parity, is_flat_at_ends], "{g}");
        seen.insert(answers);
    }
    assert!(seen.len() >= 3);
}

/// So no root or generator of a centraliser is missed, as far as a search can tell.
#[test]
fn small_elements_have_no_other_roots_and_commute_with_nothing_else() {
    let all = Vec::from_iter(ball(4).values().map(|reached| element_of(&reached.word)));
    for g in all.iter().filter(|g| !g.is_identity()) {
        let factors = Vec::from_iter(g.dynamics().centraliser().map(Result::unwrap));
        let generators = factors.iter().flat_map(CentraliserFactor::generators);
        let generators = Vec::from_iter(generators.flat_map(|z| [z.clone(), z.inverse()]));
        let mut reached = HashSet::from([Element::identity()]);
        for _ in 0..4 {
            reached.extend(Vec::from_iter(reached.iter().flat_map(|z| generators.iter().map(move |step| z * step))));
        }
        assert!(all.iter().all(|z| z.commutator(g).is_identity() == reached.contains(z)), "{g}");
        let greatest = (1..=4).filter(|&power| all.iter().any(|r| r.pow(power) == *g)).max().unwrap();
        assert!(g.dynamics().greatest_power().unwrap().is_multiple_of(greatest as usize), "{g}");
    }
}

/// x0 halves the points up to 1/2.
#[test]
fn an_orbit_is_exact_and_needs_a_point_of_the_domain() {
    let map = x(0).map(Model::Interval);
    let orbit = |point: &str| Vec::from_iter(map.orbit(&point.parse().unwrap()).take(3).map(|point| point.to_string()));
    assert_eq!(orbit("1/3"), ["1/3", "1/6", "1/12"]);
    assert!(orbit("2").is_empty());
}

#[test]
fn fixed_points_with_too_many_digits_are_refused_with_their_size() {
    let bumps: Element = (0..4000).map(|step| x(3 * step) * x(3 * step + 1).inverse()).product();
    let refusal = bumps.dynamics().fixed_set().unwrap_err().to_string();
    assert!(
        refusal.starts_with("the fixed points would take up to 4") && refusal.contains("binary digits"),
        "{refusal}"
    );
}

proptest! {
    #![proptest_config(seeded(64))]

    /// The first generator of a factor of the centraliser moves points as near to each end of its interval as one likes.
    #[test]
    fn each_part_of_the_centraliser_acts_on_its_interval(g in varied_elements()) {
        for part in Behaviour::new(&g, Action::Left).centraliser.factors.unwrap() {
            let bumps = Behaviour::new(&element(&part.generators[0]), Action::Left).bumps.unwrap();
            prop_assert_eq!(part.interval.unwrap(), (bumps[0].from.clone(), bumps.last().unwrap().to.clone()));
        }
    }

    #[test]
    fn what_the_graph_marks_is_what_is_written_beside_it(g in varied_elements()) {
        let ends = g.dynamics().ends().unwrap();
        let intervals = |ranges: Vec<(usize, usize)>| {
            Vec::from_iter(ranges.into_iter().map(|(first, end)| (ends[first].to_string(), ends[end].to_string())))
        };
        let marked = Whereabouts::new(&g);
        let written = Behaviour::new(&g, Action::Right);
        let parts = written.centraliser.factors.unwrap();
        let places_of = |groups: &str| {
            Vec::from_iter(parts.iter().filter(|part| groups.contains(part.group)).flat_map(|part| part.interval.clone()))
        };
        prop_assert_eq!(intervals(marked.fixed), written.fixed.unwrap());
        prop_assert_eq!(intervals(marked.bumps), Vec::from_iter(written.bumps.unwrap().into_iter().map(|bump| (bump.from, bump.to))));
        prop_assert_eq!(intervals(marked.centraliser), places_of("FZ"));
        prop_assert_eq!(intervals(marked.factors), places_of("Z"));
    }
}
