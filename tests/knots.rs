//! Jones's links against Aiello's table, and each fast invariant against its definition.

use std::collections::BTreeMap;

use proptest::prelude::*;
use thompson_f::{
    group::{Element, Tree, TreePair, x},
    knots::Link,
};

use crate::support::{element, element_of, letters, seeded};

/// The elements are Aiello's. The polynomials are those of Rolfsen's table, for the mirror image that arises.
#[test]
fn the_tables_elements_give_its_knots() {
    let table = [
        ("1", 1u8, "1"),
        ("x0", 1, "1"),
        ("x1 x2^-1 x0^-2", 3, "t + t^3 - t^4"),
        ("x1 x2^2 x4^-1 x3^-1 x0^-1", 5, "t^-2 - t^-1 + 1 - t + t^2"),
        ("x2^3 x3 x4^-1 x0^-4", 5, "t^2 + t^4 - t^5 + t^6 - t^7"),
        ("x2^2 x4^-1 x3^-1 x0^-2", 7, "t - t^2 + 2*t^3 - t^4 + t^5 - t^6"),
        ("x1 x2 x3^-2 x2^-2 x0^-2", 9, "t^-2 - t^-1 + 2 - 2*t + t^2 - t^3 + t^4"),
        ("x1^3 x4^-1 x3^-1 x2^-1 x0^-2", 3, "t^3 + t^5 - t^8"),
    ];
    for (word, determinant, jones) in table {
        // The inverse gives the mirror image.
        let [link, mirror] = [element(word), element(word).inverse()].map(|g| Link::new(&g));
        assert_eq!((link.components(), link.determinant().unwrap()), (1, determinant.into()), "{word}");
        let both = [link, mirror].map(|link| link.jones().unwrap().unwrap().to_string());
        assert!(both.contains(&jones.to_owned()), "{word}: {both:?}");
    }
    assert_eq!((Link::new(&x(1)).components(), Link::new(&x(1)).jones()), (2, Ok(None)));
}

fn trees(leaves: usize) -> Vec<Tree> {
    let splits = |left| {
        trees(left)
            .into_iter()
            .flat_map(move |one| trees(leaves - left).into_iter().map(move |other| Tree::join(&one, &other)))
    };
    if leaves == 1 { vec![Tree::leaf()] } else { (1..leaves).flat_map(splits).collect() }
}

/// Aiello counts all pairs of trees, and each caret that cancels adds a component.
#[test]
fn as_many_pairs_have_three_components_as_aiello_counts() {
    for (leaves, count) in (3..).zip([2, 0, 72, 420, 5158]) {
        let components = |one: &Tree, other: &Tree| {
            let link = Link::new(&Element::from(&TreePair::new(one.clone(), other.clone()).unwrap().word()));
            link.components() + leaves - 1 - link.crossings() / 2
        };
        let all = trees(leaves);
        assert_eq!(
            all.iter().flat_map(|one| all.iter().filter(move |other| components(one, other) == 3)).count(),
            count
        );
    }
}

/// Kauffman's bracket as a sum over all smoothings, by powers of A.
fn bracket(pd: &[[usize; 4]]) -> BTreeMap<i32, i128> {
    let mut sum = BTreeMap::new();
    for choices in 0u32..1 << pd.len() {
        let mut circle_of = Vec::from_iter(0..2 * pd.len());
        for (place, &[a, b, c, d]) in pd.iter().enumerate() {
            for (one, other) in if choices >> place & 1 == 1 { [(a, b), (c, d)] } else { [(a, d), (b, c)] } {
                let (kept, lost) = (circle_of[one - 1], circle_of[other - 1]);
                circle_of.iter_mut().filter(|circle| **circle == lost).for_each(|circle| *circle = kept);
            }
        }
        let extra = circle_of.iter().enumerate().filter(|(edge, circle)| edge == *circle).count().max(1) as i32 - 1;
        for k in 0..=extra {
            let power = 2 * choices.count_ones() as i32 - pd.len() as i32 + 4 * k - 2 * extra;
            *sum.entry(power).or_default() += (-1i128).pow(extra as u32) * i128::from(num_integer::binomial(extra, k));
        }
    }
    sum.retain(|_, coefficient| *coefficient != 0);
    sum
}

/// Of the Tait graph's Laplacian, modulo 2.
fn nullity(link: &Link) -> usize {
    let mut rows = vec![0u128; link.crossings() / 2 + 1];
    for edge in link.tait_graph() {
        edge.ends.iter().for_each(|&end| rows[end] ^= 1 << edge.ends[0] | 1 << edge.ends[1]);
    }
    let mut basis: Vec<u128> = Vec::new();
    for &row in &rows {
        let reduced = basis.iter().fold(row, |row, pivot| row.min(row ^ pivot));
        basis.extend(Some(reduced).filter(|&row| row != 0));
    }
    rows.len() - basis.len()
}

proptest! {
    #![proptest_config(seeded(300))]

    /// |⟨L⟩| at A = exp(iπ/4) is the determinant, and V differs from the bracket by a power and a sign.
    #[test]
    fn the_invariants_are_those_of_the_sum_over_all_smoothings(letters in letters(9)) {
        let link = Link::new(&element_of(&letters));
        prop_assume!(link.crossings() <= 12);
        let bracket = bracket(&link.pd());
        let lowest = bracket.keys().next().copied().unwrap_or_default();
        let value: i128 = bracket.iter().map(|(power, times)| times * (-1i128).pow((power - lowest) as u32 / 4)).sum();
        prop_assert_eq!(link.determinant().unwrap(), value.unsigned_abs().into());
        if let Some(jones) = link.jones().unwrap() {
            prop_assert!(jones.terms().map(|term| term.1.abs()).eq(bracket.values().rev().map(|times| times.abs())));
        }
    }

    /// A knot has V(1) = 1 and V′(1) = 0, which fix its sign and its power.
    #[test]
    fn larger_links_keep_the_identities(letters in letters(70)) {
        let link = Link::new(&element_of(&letters));
        prop_assert_eq!(link.components(), nullity(&link));
        if let Ok(Some(jones)) = link.jones() {
            let sum = |weight: fn(i32) -> i128| jones.terms().map(|(power, times)| weight(power) * times).sum::<i128>();
            prop_assert_eq!((sum(|_| 1), sum(i128::from)), (1, 0));
            prop_assert_eq!(link.determinant().unwrap(), sum(|power| if power % 2 == 0 { 1 } else { -1 }).unsigned_abs().into());
        }
    }
}

#[test]
fn past_their_limits_the_costly_invariants_are_refused() {
    let link = Link::new(&element("x0^2001"));
    assert!(link.determinant().unwrap_err().to_string().contains("limit is 4000"));
    let knot = (61..70).map(|n| Link::new(&x(0).pow(n))).find(|link| link.components() == 1).unwrap();
    assert!(knot.jones().unwrap_err().to_string().contains("limit is 120"));
}
