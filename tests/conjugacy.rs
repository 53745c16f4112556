//! Conjugacy, against the stair algorithm on the model's maps and against conjugates that are made on purpose.

use std::collections::{HashMap, HashSet};

use proptest::prelude::*;
use thompson_f::{
    draw::{FileFormat, StrandSteps},
    dynamics::{Conjugacy, ObstructionKind},
    group::{Action, Element, Generator, Word, x},
    operations::{DrawFigure, Picture, View},
};

use crate::support::{
    element, element_of, letters, long_word,
    model::{Map, ball},
    seeded, side_by_side,
    stair::{self, Graph, Part},
    varied_elements,
};

/// One element, as the library and as the model have it.
struct Both {
    element: Element,
    key: Element,
    graph: Graph,
    parts: Vec<Part>,
}

impl Both {
    fn new(letters: &[Generator]) -> Self {
        let (element, graph) = (element_of(letters), Graph::of(&Map::of(letters.iter().copied())));
        Self { key: element.dynamics().class_representative(), element, parts: graph.parts(), graph }
    }

    /// Checks all that the library says of the pair against the stair algorithm, and gives the reason.
    fn compare(&self, other: &Self) -> Option<ObstructionKind> {
        let (g, h) = (&self.element, &other.element);
        let expected = stair::are_conjugate([&self.graph, &other.graph], [&self.parts, &other.parts]);
        let question = Conjugacy::new(g, h);
        let obstruction = question.obstruction(Action::Left);
        let answers = [question.holds(), obstruction.is_none(), self.key == other.key];
        assert_eq!(answers, [expected; 3], "{g} and {h}");
        assert_eq!(question.conjugator().unwrap().map(|c| g.conjugated_by(&c)), expected.then(|| h.clone()));
        obstruction.map(|reason| reason.kind())
    }
}

#[test]
fn the_stair_algorithm_agrees_on_every_pair_from_the_ball_of_radius_5() {
    let all = Vec::from_iter(ball(5).values().map(|reached| Both::new(&reached.word)));
    // The sum of OEIS A156945 up to 5.
    assert_eq!(all.len(), 475);
    let reasons: HashSet<_> = all.iter().flat_map(|g| all.iter().map(|h| g.compare(h))).collect();
    assert!(
        [None, Some(ObstructionKind::EndSlope), Some(ObstructionKind::Pattern)].iter().all(|r| reasons.contains(r))
    );
}

#[test]
fn it_agrees_on_longer_pairs_that_share_their_end_slopes_and_their_bumps() {
    let letters = Vec::from_iter(long_word(30_000).letters());
    let mut alike: HashMap<_, Vec<Both>> = HashMap::new();
    for word in letters.chunks(24) {
        let both = Both::new(word);
        alike.entry((both.element.abelianisation(), stair::pattern(&both.parts))).or_default().push(both);
    }
    let (mut conjugate, mut by_slope, mut by_component, mut with_odd_point) = (0, 0, 0, 0);
    for group in alike.values() {
        for (g, h) in
            group.iter().enumerate().flat_map(|(place, g)| group[..place].iter().rev().take(4).map(move |h| (g, h)))
        {
            match g.compare(h) {
                None => conjugate += 1,
                Some(ObstructionKind::InnerSlope) => by_slope += 1,
                Some(ObstructionKind::Component(_)) => by_component += 1,
                simpler => panic!("{simpler:?} for {} and {}", g.element, h.element),
            }
            with_odd_point += usize::from(g.parts.iter().any(|part| !stair::is_dyadic(&part.from)));
        }
    }
    let counts = [conjugate, by_slope, by_component, with_odd_point];
    assert!(counts.iter().all(|&count| count >= 20), "{counts:?}");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_conjugate_is_found_with_a_conjugator_that_checks(g in varied_elements(), c in letters(60)) {
        let h = g.conjugated_by(&element_of(&c));
        let found = g.conjugator(&h).unwrap().unwrap();
        prop_assert_eq!(g.conjugated_by(&found), h.clone());
        let key = g.dynamics().class_representative();
        prop_assert_eq!(&h.dynamics().class_representative(), &key);
        prop_assert_eq!(g.conjugated_by(&g.conjugator(&key).unwrap().unwrap()), key);
    }

    #[test]
    fn conjugates_have_one_picture(g in letters(30), c in letters(20)) {
        let (g, c) = (element_of(&g), element_of(&c));
        let preview = |element: &Element, view| {
            let picture = Picture::Element(element.normal_form(), view);
            DrawFigure::new(picture, Action::Left, FileFormat::Svg).draw().unwrap().figure.preview()
        };
        let h = g.conjugated_by(&c);
        let last_step = StrandSteps::new(&h, Action::Left).unwrap().count();
        prop_assert!(preview(&h, View::Strands(last_step)) == preview(&g, View::Annular));
    }
}

#[test]
fn the_same_components_in_another_order_are_not_conjugate() {
    // Each has one bump, with the slopes of x0², but only the first is a square.
    let (square, other) = (element("x0^2"), element("x0^2 x1 x2^-1"));
    let (g, h) = (side_by_side(&square, &other), side_by_side(&other, &square));
    let reason = Conjugacy::new(&g, &h).obstruction(Action::Left).unwrap();
    assert_eq!(reason.kind(), ObstructionKind::Component(0));
    assert!(reason.to_string().contains("their order matters"), "{reason}");
    let [g, h] = [g, h].map(|element| Both::new(&Vec::from_iter(element.normal_form().letters())));
    assert!(g.compare(&h).is_some());
}

/// The slopes are read off x0, which halves [0, 1/2], and x1, which is the same on [1/2, 1] at half the size.
#[test]
fn each_reason_names_what_a_reader_can_check() {
    let reason =
        |g: &str, h: &str, action| Conjugacy::new(&element(g), &element(h)).obstruction(action).unwrap().to_string();
    assert!(reason("x0", "x0^2", Action::Left).starts_with("At 0, g has slope 1/2 and h has slope 1/4."));
    assert!(reason("x0", "x0^2", Action::Right).starts_with("At 0, g has slope 2 and h has slope 4."));
    assert!(reason("x1", "x1^-1", Action::Left).starts_with("At 1, g has slope 2 and h has slope 1/2."));
    let pattern = reason("x0", "x0 x1^-1 x2", Action::Left);
    assert!(
        pattern.contains("g has reached 1, while h has a bump that moves points left, starting at 3/4"),
        "{pattern}"
    );
}

/// Each of these has a cyclic centraliser, so the other conjugators differ by powers of its root.
#[test]
fn the_centraliser_shortens_a_conjugator() {
    for (g, c) in [("x0", "x1 x0^40"), ("x0^6", "x1 x0^5"), ("x0 x1^2", "x1^-1")] {
        let g = element(g);
        for detour in [-30, 7] {
            let c = g.pow(detour) * element(c);
            let found = g.conjugator(&g.conjugated_by(&c)).unwrap().unwrap();
            let nearby =
                (-8..=8).map(|power| (g.dynamics().root().unwrap().unwrap().element.pow(power) * &found).length());
            assert_eq!(nearby.min(), Some(found.length()), "{g}: {found}");
        }
    }
    assert_eq!(x(0).conjugator(&x(0).conjugated_by(&x(1))).unwrap().unwrap().length(), 1);
}

#[test]
fn depth_is_no_obstacle() {
    for text in ["x0^200000", "x1^100000 x100000^-1", "x150000"] {
        let (g, c) = (element(text), element("x1 x0^-3 x2"));
        let h = g.conjugated_by(&c);
        assert!(g.is_conjugate_to(&h) && !g.is_conjugate_to(&(&h * x(1))));
        assert_eq!(g.dynamics().class_representative(), h.dynamics().class_representative());
    }
    let g = Element::from(&long_word(20_000));
    let h = g.conjugated_by(&Element::from(&Word::from_iter(long_word(5000).letters().skip(3000))));
    assert_eq!(g.conjugated_by(&g.conjugator(&h).unwrap().unwrap()), h);
}

/// On the line, h makes a tree of 3000 carets and undoes it 3000 steps later. A conjugator to x0 has a copy at each step.
#[test]
fn a_conjugator_that_is_too_large_is_refused_with_its_size_and_the_verdict_stands() {
    let (g, h) = (x(0), element("g = x1^3000 x0^-3000 (x1 x0^-1)^-3000; x0^-2999 g^-1 x0^3000 g"));
    let question = Conjugacy::new(&g, &h);
    assert!(question.holds());
    let refusal = question.conjugator().unwrap_err().to_string();
    assert!(
        refusal.starts_with("a conjugator would take up to ") && refusal.ends_with("the limit is 4000000"),
        "{refusal}"
    );
}

/// Later releases must give these same keys. They were recorded when the key was defined.
#[test]
fn keys_never_change() {
    let words = long_word(1200).letters().collect::<Vec<_>>();
    let keys = words.chunks(30).map(element_of).map(|g| format!("{g}: {}", g.dynamics().class_representative()));
    insta::assert_snapshot!(Vec::from_iter(keys).join("\n"));
}
