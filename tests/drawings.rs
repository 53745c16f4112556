//! Drawings, their edits and the stages of a product, against maps that are read straight off the drawn trees.

use std::collections::BTreeSet;

use proptest::prelude::*;
use thompson_f::group::{
    Action, Drawing, DrawingError, DrawingKind, Edit, Element, Forest, Stage, StageKind, TreePair, product_stages,
};

use crate::support::{
    element, element_of, letters,
    model::{Map, ONE},
    seeded,
};

const KINDS: [DrawingKind; 2] = [DrawingKind::TreePair, DrawingKind::Forests];

/// Where the tree so many places right of the pointer starts in [0, 1]: …, 1/8, 1/4, 1/2, 3/4, 7/8, ….
fn start_of_tree(offset: i32) -> u128 {
    if offset < 0 { ONE >> (1 - offset) } else { ONE - (ONE >> (offset + 1)) }
}

/// The ends of the leaves of one half, as points of [0, 1]. Only the trees' public shapes are used.
fn cuts(drawing: &Drawing, which: Forest) -> Vec<u128> {
    let forest = drawing.forest(which);
    let span = |place: usize| match drawing.kind() {
        DrawingKind::TreePair => (0, ONE),
        DrawingKind::Forests => {
            let offset = place as i32 - forest.pointer as i32;
            (start_of_tree(offset), start_of_tree(offset + 1))
        }
    };
    let mut cuts = vec![span(0).0];
    for (place, tree) in forest.trees.iter().enumerate() {
        for depth in tree.leaf_depths() {
            cuts.push(cuts[cuts.len() - 1] + ((span(place).1 - span(place).0) >> depth));
        }
    }
    cuts
}

/// Takes each bottom leaf linearly to its top leaf.
fn map_of(drawing: &Drawing) -> Map {
    let mut points = Vec::from_iter(cuts(drawing, Forest::Bottom).into_iter().zip(cuts(drawing, Forest::Top)));
    if drawing.kind() == DrawingKind::Forests {
        // The bare trees past each end go to bare trees. The first may be off the pattern, which has begun by the 30th.
        let offset = |cut: u128| (-60..60).find(|&offset| start_of_tree(offset) == cut).unwrap();
        let beyond =
            |(x, y): (u128, u128), trees: i32| (start_of_tree(offset(x) + trees), start_of_tree(offset(y) + trees));
        let (first, last) = (points[0], points[points.len() - 1]);
        points.extend((1..30).flat_map(|trees| [beyond(first, -trees), beyond(last, trees)]));
        points.extend([(0, 0), (ONE, ONE)]);
        points.sort_unstable();
    }
    Map(points).after(&Map::identity())
}

fn map_of_element(element: &Element) -> Map {
    Map::of(element.normal_form().letters())
}

fn drawing(text: &str) -> Drawing {
    text.parse().unwrap()
}

fn kinds() -> impl Strategy<Value = DrawingKind> {
    prop::sample::select(&KINDS[..])
}

fn edits() -> impl Strategy<Value = Edit> {
    let forests = prop::sample::select(&[Forest::Top, Forest::Bottom][..]);
    (0..8, forests, 0..9usize).prop_map(|(sort, which, place)| match sort {
        0 | 1 => Edit::Split(which, place),
        2 => Edit::Prune(which, place),
        3 => Edit::Join(which, place),
        4 => Edit::Part(which, place),
        5 => Edit::Point(which, place),
        6 => Edit::Cancel(place),
        _ => Edit::Swap,
    })
}

/// The element's diagram with some of its leaves split in both halves.
fn unreduced(element: &Element, kind: DrawingKind, splits: &[usize]) -> Drawing {
    splits.iter().fold(Drawing::new(element, kind), |drawing, place| {
        let leaf = place % drawing.leaf_count(Forest::Top);
        drawing.edited(Edit::Split(Forest::Top, leaf)).unwrap().edited(Edit::Split(Forest::Bottom, leaf)).unwrap()
    })
}

fn texts(stage: &Stage) -> Vec<String> {
    stage.drawings().map(Drawing::to_string).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_stage_is_the_same_element_and_the_last_is_the_reduced_product(
        g in letters(12),
        h in letters(12),
        undone in 0..12usize,
        splits in prop::array::uniform2(prop::collection::vec(0..20usize, 0..4)),
        kind in kinds(),
    ) {
        // Starting h with the inverse of the end of g makes many carets cancel.
        let h = Vec::from_iter(g.iter().rev().take(undone).map(|letter| letter.inverse()).chain(h));
        let product = [&g[..], &h[..]].concat();
        let factors = [(g, &splits[0]), (h, &splits[1])].map(|(word, at)| unreduced(&element_of(&word), kind, at));
        let stages = product_stages(&factors[0], &factors[1]).unwrap();

        for stage in &stages {
            let composed = stage.drawings().fold(Map::identity(), |map, drawing| map.after(&map_of(drawing)));
            prop_assert_eq!(composed, Map::of(product.clone()), "{:?}", stage.kind());
        }
        prop_assert!(stages[0].drawings().map(Drawing::trimmed).eq(factors.iter().map(Drawing::trimmed)));
        prop_assert_eq!(texts(&stages[stages.len() - 1]), [Drawing::new(&element_of(&product), kind).to_string()]);
        prop_assert!(stages.len() <= 8);
    }

    #[test]
    fn the_middles_meet_in_the_least_common_refinement(g in letters(12), h in letters(12), kind in kinds()) {
        let [g, h] = [g, h].map(|word| Drawing::new(&element_of(&word), kind));
        let stages = product_stages(&g, &h).unwrap();
        let middles = |stage: &Stage| {
            let halves = stage.drawings().zip([Forest::Bottom, Forest::Top]);
            Vec::from_iter(halves.map(|(drawing, which)| BTreeSet::from_iter(cuts(drawing, which))))
        };
        let before = middles(&stages[0]);
        let union = &before[0] | &before[1];
        let met = stages.iter().find(|stage| stage.kind() == StageKind::Met).unwrap();
        prop_assert_eq!(middles(met), [union.clone(), union.clone()]);

        let lacking = [union.len() - before[0].len(), union.len() - before[1].len()];
        let has_stage = |kind: StageKind| stages.iter().any(|stage| stage.kind() == kind);
        prop_assert_eq!(has_stage(StageKind::LeftRefined(lacking[0])), lacking[0] > 0);
        prop_assert_eq!(has_stage(StageKind::RightRefined(lacking[1])), lacking[1] > 0);
    }

    #[test]
    fn whatever_is_drawn_reads_back_and_is_the_element_of_its_map(
        start in letters(8),
        kind in kinds(),
        edits in prop::collection::vec(edits(), 0..25),
    ) {
        let mut drawing = Drawing::new(&element_of(&start), kind);
        for edit in edits {
            let Ok(edited) = drawing.edited(edit) else { continue };
            drawing = edited;
            prop_assert_eq!(&drawing.to_string().parse::<Drawing>().unwrap(), &drawing);
            let is_finished = drawing.leaf_count(Forest::Top) == drawing.leaf_count(Forest::Bottom);
            prop_assert_eq!(drawing.element().is_some(), is_finished);
            prop_assert!(is_finished || kind == DrawingKind::TreePair);
            if let Some(element) = drawing.element() {
                prop_assert_eq!(map_of_element(&element), map_of(&drawing));
                prop_assert_eq!(Element::from(&element.normal_form()), element);
            }
        }
    }

    #[test]
    fn cancelling_one_caret_at_a_time_reaches_the_reduced_diagram(
        word in letters(12),
        splits in prop::collection::vec(0..20usize, 0..8),
        kind in kinds(),
    ) {
        let mut drawing = unreduced(&element_of(&word), kind, &splits);
        for _ in &splits {
            drawing = drawing.edited(Edit::Cancel(drawing.common_carets()[0])).unwrap();
            prop_assert_eq!(map_of(&drawing), Map::of(word.clone()));
        }
        prop_assert_eq!(drawing.trimmed(), Drawing::new(&element_of(&word), kind));
    }
}

/// Each result is the definition in `Edit`, carried out on paper.
#[test]
fn each_edit_does_what_it_says() {
    use {Edit::*, Forest::*};
    for (before, edit, after) in [
        ("0,0", Split(Bottom, 0), "0,100"),
        ("11000,10100", Split(Top, 1), "1101000,10100"),
        ("1101000,10100", Prune(Top, 0), "100,10100"),
        ("11000,10100", Swap, "10100,11000"),
        ("0.p0.0,p0.0.0", Split(Top, 0), "100.p0,p0.0.0"),
        ("0.p0,p0.0", Split(Top, 0), "100.p0,p0.0.0"),
        ("100.p0,p0.100", Prune(Top, 0), "0.p0.0,p0.100"),
        ("100.p0,p0.0.0", Join(Top, 1), "p11000,p0.0.0"),
        ("p11000,p0.0.0", Part(Top, 1), "p100.0,p0.0.0"),
        ("p0.0.0,p0.100", Point(Bottom, 1), "p0.0.0,0.p100"),
        ("100.p0,p11000", Cancel(0), "0.p0,p100"),
    ] {
        assert_eq!(drawing(before).edited(edit).unwrap().to_string(), after, "{before} {edit:?}");
    }
    for (text, edit) in [
        ("0,0", Split(Top, 1)),
        ("0,0", Prune(Top, 0)),
        ("100,100", Part(Top, 0)),
        ("100,100", Point(Top, 0)),
        ("11000,10100", Cancel(0)),
        ("11000,100", Cancel(0)),
        ("p11000,p0.0.0", Part(Top, 0)),
        ("p11000,p0.0.0", Join(Top, 1)),
        ("p11000,p0.0.0", Join(Bottom, usize::MAX)),
        ("p11000,p0.0.0", Point(Top, 1)),
        ("p11000,p0.0.0", Prune(Bottom, 0)),
    ] {
        assert_eq!(drawing(text).edited(edit), Err(DrawingError::NoSuchPlace), "{text} {edit:?}");
    }
}

#[test]
fn a_pair_is_drawn_as_the_action_reads_it() {
    let pair = TreePair::from_preorder("10100", "11000").unwrap();
    assert_eq!(Drawing::from_pair(&pair, Action::Left).element(), Some(element("x0")));
    assert_eq!(Drawing::from_pair(&pair, Action::Right).element(), Some(element("x0^-1")));
}

#[test]
fn what_is_no_drawing_or_no_product_is_refused() {
    for text in
        ["", ",", "0", "0,0,0", "10,0", "0.0,0.0", "p0,0", "p0.p0,p0.0", "pp0,p0", "p0.,p0", "1p00,p0.0", "0, 0"]
    {
        assert_eq!(text.parse::<Drawing>(), Err(DrawingError::Unreadable), "{text}");
    }
    assert_eq!("p100,p0".parse::<Drawing>(), Err(DrawingError::LeafCounts(2, 1)));
    assert_eq!(product_stages(&drawing("0,0"), &drawing("0,100")), Err(DrawingError::LeafCounts(1, 2)));
    assert_eq!(product_stages(&drawing("0,0"), &drawing("p0,p0")), Err(DrawingError::DifferentKinds));
}

#[test]
fn a_long_chain_of_carets_cancels_in_three_rounds() {
    for kind in KINDS {
        let [g, h] = ["x1^100000", "x1^-100000"].map(|word| Drawing::new(&element(word), kind));
        let stages = product_stages(&g, &h).unwrap();
        let rounds = Vec::from_iter(stages.iter().skip(3).map(Stage::kind));
        // The tree pair of x1^n has n + 2 carets, and its top forest n.
        let rest = if kind == DrawingKind::TreePair { 100_000 } else { 99_998 };
        assert_eq!(rounds, [1, 1, rest].map(StageKind::Cancelled));
        assert!(stages[4].sentence(Action::Left).ends_with("will cancel one after another."));
    }
}

#[test]
fn the_sentences_follow_the_action() {
    let [g, h] = ["x1", "x0"].map(|word| Drawing::new(&element(word), DrawingKind::TreePair));
    let stages = product_stages(&g, &h).unwrap();
    let said = |stage: usize, action: Action| stages[stage].sentence(action);
    assert_eq!(said(0, Action::Left), "h acts first and then g, so the range of h has to match the domain of g.");
    assert_eq!(said(0, Action::Right), "g acts first and then h, so the range of g has to match the domain of h.");
    // The bottom tree of x1 cuts at 1/2, 3/4 and 7/8, and the top tree of x0 at 1/4 and 1/2.
    assert!(said(1, Action::Left).starts_with("The domain of g lacks 1 caret of the range of h."));
    assert!(said(2, Action::Right).starts_with("The domain of h lacks 2 carets of the range of g."));
}
