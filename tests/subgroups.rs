//! The core against its definition, against search, and against subgroups that are known.

use proptest::prelude::*;
use thompson_f::{
    cayley::{Generators, Sphere, find_word},
    control::Control,
    dynamics::Subset,
    group::{Element, Fraction, Model, x},
    subgroups::{Reach, Subgroup, Verdict, steps::folding},
};

use crate::support::{element, element_of, letters, seeded, varied_elements};

const ORIENTED: &str = "x0 x1, x1 x2, x2 x3";

fn subgroup(generators: &str) -> Subgroup {
    Subgroup::new(generators.split(',').map(element))
}

/// Such as "1,2 1,3 -", for three states.
fn written(subgroup: &Subgroup) -> String {
    let state = |children: &Option<[usize; 2]>| children.map_or("-".into(), |[left, right]| format!("{left},{right}"));
    Vec::from_iter(subgroup.core().states().iter().map(state)).join(" ")
}

fn ball(radius: usize) -> impl Iterator<Item = Element> {
    (0..=radius).flat_map(|length| Sphere::new(length).unwrap())
}

fn verdict(subgroup: &Subgroup, element: &Element, letters: usize) -> Verdict {
    subgroup.membership(element, Reach { letters, ..Reach::USUAL }, Control::new()).unwrap()
}

/// From a separate program for the core.
#[test]
fn known_subgroups_have_their_cores_and_indices() {
    let known = [
        ("x0, x1", "1,2 1,3 3,2 3,3", Some(1), true),
        ("x0 x1, x1", "1,2 1,3 3,2 3,3", Some(1), true),
        (ORIENTED, "1,2 1,3 4,5 4,6 4,7 6,2 6,3 6,4", Some(2), false),
        ("x0 x2, x1 x2", "1,2 1,3 3,4 3,3 3,2", Some(2), false),
        ("x0, x1 x2 x1^-1", "1,2 1,3 3,2 4,5 - 5,3", Some(1), false),
        ("x0, x1 x2 x1^-2", "1,2 1,3 3,2 4,5 4,6 6,5 -", None, false),
        ("1", "-", None, false),
    ];
    for (generators, core, index, is_f) in known {
        let found = subgroup(generators);
        assert_eq!((&*written(&found), found.image().index(), found.is_f()), (core, index, is_f), "{generators}");
    }
}

#[test]
fn the_core_of_jones_subgroup_is_the_parity_test() {
    let oriented = subgroup(ORIENTED);
    for g in ball(7) {
        assert_eq!(oriented.core().accepts(&g), g.membership(Subset::Oriented).is_member, "{g}");
    }
}

/// Golan and Sapir prove that there are three. The counts are from the separate program.
#[test]
fn three_subgroups_contain_jones_subgroup() {
    let generators = subgroup(ORIENTED).generators().to_vec();
    let cores = Vec::from_iter(ball(5).map(|g| written(&Subgroup::new([&generators[..], &[g]].concat()))));
    let count = |generators| cores.iter().filter(|core| **core == written(&subgroup(generators))).count();
    assert_eq!((["x0, x1", "x0 x2, x1 x2", ORIENTED].map(count), cores.len()), ([354, 114, 7], 475));
}

#[test]
fn a_pair_is_said_to_generate_f_just_when_search_finds_x0_and_x1() {
    let elements = Vec::from_iter(ball(3).skip(1).filter(|g| *g < g.inverse()));
    let mut found = [0, 0];
    for (place, g) in elements.iter().enumerate() {
        for h in &elements[..place] {
            let pair = [g.clone(), h.clone()];
            let is_f = Subgroup::new(pair.clone()).is_f();
            // A proper subgroup is searched only so far, or the test would be slow.
            let longest = if is_f { 24 } else { 8 };
            let letters = Generators::new(pair).unwrap();
            let has = |index| find_word(&letters, &x(index), longest, Control::new().threads(1)).unwrap().is_some();
            assert_eq!(has(0) && has(1), is_f, "{g}, {h}");
            found[usize::from(is_f)] += 1;
        }
    }
    assert!(found.iter().all(|&count| count > 30), "{found:?}");
}

#[test]
fn each_answer_has_its_ground() {
    let ground = |generators, word, letters| {
        let verdict = verdict(&subgroup(generators), &element(word), letters);
        (verdict.is_member(), verdict.to_string())
    };
    let rejected = "its leaf 1 has the addresses 100 and 10, which lead to the states 4 and 3";
    assert_eq!(ground("x0, x1 x2 x1^-1", "x1", 9), (Some(false), rejected.into()));
    assert_eq!(ground(ORIENTED, "x3 x4", 9).0, Some(true));
    assert_eq!(ground("x0 x1, x1", "x40", 4), (Some(true), "the subgroup is F".into()));
    assert_eq!(ground("1", "1", 4).0, Some(true));
    // Its two bumps are apart, so each alone is in the closure. Only powers of both together are in the subgroup.
    let (both, left) = ("x0^2 x1^-1 x0^-1 x1", "x0^2 x1^-1 x0^-1");
    assert!(matches!(verdict(&subgroup(both), &element(left), 9), Verdict::Outside(..)));
}

/// A bump in [F, F] and a copy of it elsewhere: their product generates Z, and its closure is Z².
#[test]
fn the_closure_never_passes_for_the_subgroup() {
    let bump = element("x1 x2 x1^-2 x2 x3^-1 x2^-1 x3").commutator(&x(1));
    let far = bump.conjugated_by(&x(0).pow(9));
    let cyclic = Subgroup::new([&bump * &far]);
    assert!(!bump.is_identity() && cyclic.core().accepts(&bump));
    assert_eq!(verdict(&cyclic, &bump, 12), Verdict::Unknown(12));
    let both = Subgroup::new([bump, far]);
    assert_eq!((cyclic.first_outside_closure(&both), both.first_outside_closure(&cyclic)), (None, None));
}

fn short_elements() -> impl Strategy<Value = Vec<Element>> {
    prop::collection::vec(letters(7).prop_map(|letters| element_of(&letters)), 0..4)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn folding_by_the_definition_gives_the_same_core(generators in short_elements()) {
        let subgroup = Subgroup::new(generators);
        prop_assert_eq!(&folding(subgroup.generators()).unwrap().1, subgroup.core());
        let tree = &subgroup.core().as_tree().unwrap().trees[0].tree;
        prop_assert_eq!(tree.caret_count(), subgroup.core().states().iter().flatten().count());
    }

    #[test]
    fn every_product_is_accepted_and_found(generators in short_elements(), picks in prop::collection::vec((0..12usize, -2..3i32), 0..3)) {
        prop_assume!(!generators.is_empty());
        let power = |&(place, exponent): &(usize, i32)| generators[place % generators.len()].pow(exponent.into());
        let product = picks.iter().map(power).fold(Element::identity(), |product, factor| product * factor);
        let subgroup = Subgroup::new(generators.clone());
        match verdict(&subgroup, &product, 4) {
            Verdict::Word(word) => prop_assert_eq!(element(&word.to_string()), product),
            other => prop_assert!(product.is_identity() && other.is_member() == Some(true), "{}", other),
        }
    }

    /// The index is the greatest common divisor of the 2 × 2 minors.
    #[test]
    fn the_index_is_that_of_the_minors(generators in short_elements()) {
        let sums = Vec::from_iter(generators.iter().map(Element::abelianisation));
        let minors = sums.iter().flat_map(|(a, b)| sums.iter().map(move |(c, d)| (a * d - b * c).unsigned_abs()));
        let index = minors.fold(0, num_integer::gcd);
        prop_assert_eq!(Subgroup::new(generators).image().index().unwrap_or(0), index);
    }

    #[test]
    fn the_fixed_set_is_what_every_generator_fixes(g in varied_elements(), h in varied_elements()) {
        let ends = [&g, &h].map(|g| g.dynamics().ends().unwrap()).concat();
        let fixed = Subgroup::new([g.clone(), h.clone()]).fixed_set().unwrap();
        let at_most = |p: &Fraction, q: &Fraction| p.numerator() * q.denominator() <= q.numerator() * p.denominator();
        for point in ends.into_iter().chain((0..=48).map(|k| Fraction::new(k.into(), 48.into()).unwrap())) {
            let is_fixed = [&g, &h].iter().all(|g| g.map(Model::Interval).evaluate_fraction(&point).as_ref() == Some(&point));
            prop_assert_eq!(fixed.iter().any(|[start, end]| at_most(start, &point) && at_most(&point, end)), is_fixed);
        }
    }

    /// An element is in a factor just when it commutes with g, and fixes all that the factor fixes.
    #[test]
    fn a_factor_of_a_centraliser_decides_membership(g in varied_elements(), others in short_elements()) {
        for factor in g.dynamics().centraliser() {
            let factor = Subgroup::from(&factor.unwrap());
            for h in others.iter().cloned().chain(g.dynamics().factors()).chain([factor.generators()[0].pow(-7)]) {
                let fixes_the_rest = Subgroup::new([factor.generators(), std::slice::from_ref(&h)].concat()).fixed_set() == factor.fixed_set();
                let is_member = factor.membership(&h, Reach::NONE, Control::new()).unwrap().is_member();
                prop_assert_eq!(is_member, Some(fixes_the_rest && &g * &h == &h * &g), "{} and {}", g, h);
            }
        }
    }
}
