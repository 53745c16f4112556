//! The core of large subgroups, and a link's invariants at their limits.

use std::hint::black_box;

use thompson_f::{
    group::{Element, Word, x},
    knots::{Link, MAX_DETERMINANT_CROSSINGS, MAX_JONES_CROSSINGS},
    subgroups::Core,
};

use crate::{
    measure::{Goal::*, best_of, report},
    random_letters, seconds,
};

/// Random elements, each with at least so many carets in its two trees.
fn random_elements(carets: usize) -> impl Iterator<Item = Element> {
    let mut letters = random_letters();
    std::iter::repeat_with(move || {
        let mut element = Element::identity();
        while 2 * element.tree_pair().caret_count() < carets {
            element = element * Element::from(&Word::from_iter(letters.by_ref().take(1 + carets / 100)));
        }
        element
    })
}

/// Generators with about so many carets in all.
type Family = fn(usize) -> Vec<Element>;

pub fn measure() {
    let families: [(&str, Family); 3] = [
        ("two random elements", |carets| random_elements(carets / 2).take(2).collect()),
        ("many short ones", |carets| random_elements(100).take(carets / 100).collect()),
        ("two coprime powers of x0", |carets| vec![x(0).pow(carets as i64 / 4), x(0).pow(carets as i64 / 4 + 1)]),
    ];
    for (name, generators) in families {
        let [small, large] =
            [100_000, 1_000_000].map(generators).map(|list| seconds(|| drop(black_box(Core::new(&list)))));
        report(&format!("100,000 carets, {name}"), small, "s", AtMost(1.0));
        report("  1,000,000 against that", large / small, "times", AtMost(20.0));
    }
    let unknown = best_of(1, &["subgroup", "x0 x1, x1 x2, x2 x3", "--contains", "x90 x91"]);
    report("a search that ends in unknown", unknown.seconds, "s", None);

    let links = |crossings: u64| random_elements(crossings as usize).map(|element| Link::new(&element));
    let knots = links(MAX_JONES_CROSSINGS).filter(|link| link.components() == 1).take(20);
    let slowest = knots.map(|knot| seconds(|| drop(black_box(knot.jones())))).fold(0.0, f64::max);
    report("the slowest of 20 Jones polynomials", slowest, "s", None);
    // A large random link nearly always falls apart, and then its determinant is 0 at once.
    let trefoil: Element = "x1 x2^-1 x0^-2".parse().expect("it is a word");
    let knot = Link::new(&trefoil.pow(MAX_DETERMINANT_CROSSINGS as i64 / 6));
    let determinant = || drop(black_box(knot.determinant().expect("it is within the limit")));
    report(&format!("a determinant at {} crossings", knot.crossings()), seconds(determinant), "s", None);
}
