//! What the views that teach are given to show.

use std::collections::HashSet;

use proptest::prelude::*;
use thompson_f::{
    geodesics::GroupName,
    group::{Element, Word},
    growth::certificate::Table,
    lessons::{
        certificate::CertificateReport,
        columns::{Building, NextColumn, PathError, Trace},
        opened_state::OpenedState,
        tree::{CodeReading, TreeNode},
        walk::walk_steps,
    },
};

use crate::support::{self, element, letters, published_elements, seeded};

fn nodes(code: &str) -> Vec<TreeNode> {
    match CodeReading::new(code) {
        CodeReading::Tree(nodes) => nodes,
        CodeReading::Fault { cause, .. } => panic!("{code}: {cause}"),
    }
}

/// The excess is half of (n and N) less (i and I), by the paper's definition.
#[test]
fn the_papers_tree_stands_over_its_word() {
    let nodes = nodes("nInNiInNnIiI");
    assert_eq!(String::from_iter(nodes.iter().filter_map(|node| node.letter)), "nInNiInNnIiI");
    assert_eq!(Vec::from_iter(nodes.iter().filter_map(|node| node.excess)), [0, 1, 0, 1, 1, 0]);
    for (place, node) in nodes.iter().enumerate().skip(1) {
        let is_left_or_root = node.parent.is_none_or(|parent| place < parent);
        assert_eq!(node.letter.unwrap().eq_ignore_ascii_case(&'n'), is_left_or_root);
    }
}

/// OEIS A000108.
#[test]
fn growing_leaves_reaches_every_tree_and_pruning_undoes_it() {
    let mut trees = HashSet::from(["nI".to_owned()]);
    for catalan in [2, 5, 14, 42, 132] {
        let grow = |code: &String| {
            let leaves = nodes(code).into_iter().enumerate().step_by(2);
            let grown = Vec::from_iter(leaves.map(|(place, leaf)| (place, leaf.edited.unwrap())));
            assert!(grown.iter().all(|(place, grown)| nodes(grown)[place + 1].edited.as_ref() == Some(code)));
            grown.into_iter().map(|(_, grown)| grown)
        };
        trees = trees.iter().flat_map(grow).collect();
        assert_eq!(trees.len(), catalan);
    }
}

fn offered(building: Building) -> impl Iterator<Item = (String, usize)> {
    building.next.into_iter().flatten().filter_map(|next| match next {
        NextColumn::Legal { columns, weight } => Some((columns, weight)),
        NextColumn::Barred { .. } => None,
    })
}

#[test]
fn the_columns_on_offer_build_each_element_once() {
    let (mut spheres, mut unexplored) = (vec![Vec::new(); 7], vec![(String::new(), 0)]);
    while let Some((columns, weight)) = unexplored.pop() {
        let building = Building::new(&columns).unwrap();
        assert_eq!(building.path.last().map_or(0, |column| column.total), weight);
        spheres[weight].extend(building.normal_form.as_deref().map(element));
        unexplored.extend(offered(building).map(|(next, more)| (next, weight + more)).filter(|next| next.1 <= 6));
    }
    for ((length, sphere), published) in spheres.iter().enumerate().zip(published_elements()) {
        assert!(sphere.iter().all(|element| element.length() == length));
        assert_eq!([sphere.len(), HashSet::<&Element>::from_iter(sphere).len()], [published as usize; 2]);
    }
}

#[test]
fn a_barred_or_endless_path_is_refused() {
    let refusal = |columns: &str| Building::new(columns).err().unwrap();
    assert!(matches!(refusal("Il0-Il0"), PathError::Illegal(1, _)));
    assert!(matches!(refusal("Ll0-Ll0"), PathError::Illegal(1, _)));
    assert!(matches!(refusal("Rr0-Rr0,Ll0-Rr0"), PathError::Illegal(2, _)));
    assert_eq!(refusal(&"Rr0-Rr0,".repeat(61)), PathError::TooManyColumns);
    let deepest = Vec::from_iter((1..=60).map(|excess| format!("Nl{excess}-Nr{excess}"))).join(",");
    assert_eq!(Building::new(&deepest).unwrap().normal_form, None);
}

#[test]
fn the_running_sum_of_a_walk_ends_on_the_published_count() {
    let steps = walk_steps(GroupName::F, 6);
    assert_eq!(steps.len() as u64, support::published_geodesics()[6]);
    assert_eq!(steps[steps.len() - 1].sum, published_elements()[6].to_string());
    // In Z², aa weighs 1, and ab and ab⁻¹ each share their element with one other word.
    let sums = Vec::from_iter(walk_steps(GroupName::Z2, 2).into_iter().map(|step| step.sum).take(3));
    assert_eq!(sums, ["1", "1 + 1/2", "2"]);
}

/// docs/mathematics/certificate.md: (1) is an equality wherever the halves are on different sides.
#[test]
fn every_checked_state_opens() {
    let table = Table::default();
    let halves = CertificateReport::new(&table).unwrap().halves;
    for (top, bottom) in halves.iter().flat_map(|top| halves.iter().map(move |bottom| (top, bottom))) {
        let conditions = OpenedState::new(&table, &format!("{}-{}", top.code, bottom.code)).unwrap().conditions;
        let first = conditions.iter().find(|condition| condition.claim.starts_with("(1)")).unwrap();
        assert!(first.relation == "=" || top.name.contains("left") == bottom.name.contains("left"));
    }
    assert!(OpenedState::new(&table, "Nl3-Nl3").is_none());
}

/// The entry and the factor are those of the example in docs/mathematics/certificate.md.
#[test]
fn an_opened_state_can_be_checked_from_the_numbers_that_it_shows() {
    let opened = OpenedState::new(&Table::default(), "Il2-Rr0").unwrap();
    assert_eq!((&*opened.workings[0].formula, &*opened.workings[0].value.exact), ("U = 4 · (2/√5)²", "16/5"));

    let t = (3.0 - 5f64.sqrt()) / 2.0;
    for code in ["Il2-Rr0", "Ll0-Xr0", "Ll0-Ll0", "Nr2-Nl1"] {
        let opened = OpenedState::new(&Table::default(), code).unwrap();
        for function in 0..2 {
            let mut sum = 0.0;
            for step in &opened.steps {
                let [value, term] = [&step.values, &step.terms].map(|of| of[function].decimal.parse::<f64>().unwrap());
                assert!((t.powi(step.weight as i32) * value - term).abs() < 1e-5);
                sum += term;
            }
            assert!((sum - opened.sums[function].decimal.parse::<f64>().unwrap()).abs() < 1e-4);
        }
    }
    assert_eq!(OpenedState::new(&Table::default(), "Ll0-Xr0").unwrap().forbidden, ["Il0-Ir0", "Ir0-Ir0"]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_traced_path_weighs_the_elements_length(letters in letters(60)) {
        let word = Word::from_iter(letters);
        let total = Trace::new(&word).unwrap().path.last().map_or(0, |column| column.total);
        prop_assert_eq!(total, Element::from(&word).length());
    }
}
