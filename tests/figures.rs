//! Pictures, read back from the SVG and TikZ that users get.

use proptest::prelude::*;
use thompson_f::{
    draw::{Diagram, FigureOptions, FileFormat, export, figure, forest_as_text},
    group::{Action, Element, Model},
};

use crate::support::{self, element, element_of, letters, long_word, seeded, table};

const DIAGRAMS: [Diagram; 6] = [
    Diagram::Forest,
    Diagram::TreePair,
    Diagram::Graph(Model::Interval),
    Diagram::Graph(Model::Line),
    Diagram::Neighbourhood,
    Diagram::Geodesics,
];

type Point = (f64, f64);

fn marks<'a>(svg: &'a str, tag: &str, class: &str) -> Vec<&'a str> {
    svg.lines()
        .filter(|line| line.starts_with(&format!("<{tag} ")) && line.contains(&format!("class=\"{class}\"")))
        .collect()
}

fn texts<'a>(svg: &'a str, class: &str) -> Vec<&'a str> {
    marks(svg, "text", class).iter().map(|line| line.split(['>', '<']).nth(2).unwrap()).collect()
}

fn points(mark: &str) -> Vec<Point> {
    let pairs = mark.split('"').nth(1).unwrap().split(' ').map(|pair| pair.split_once(',').unwrap());
    pairs.map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap())).collect()
}

fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let turn = |p: Point, q: Point, r: Point| (q.0 - p.0) * (r.1 - p.1) - (q.1 - p.1) * (r.0 - p.0);
    let touches = [a, b].iter().any(|end| [c, d].contains(end));
    !touches && turn(a, b, c) * turn(a, b, d) < 0.0 && turn(c, d, a) * turn(c, d, b) < 0.0
}

#[test]
fn small_forest_diagrams_as_text() {
    let words = ["1", "x0", "x1^-1", "x1^2 x2", "x0^2 x1 x6 x3^-1 x0^-2"];
    insta::assert_snapshot!(
        words.map(|word| format!("{word}\n{}", forest_as_text(&element(word)).unwrap())).join("\n")
    );
}

#[test]
fn the_forest_diagram_shows_the_reference_tables_columns_and_length() {
    for [word, length, _, columns, ..] in table::<7>("elements.tsv").into_iter().filter(|row| row[3] != "-") {
        let svg = figure(&element(&word), Diagram::Forest).to_svg();
        let shown =
            texts(&svg, "top").into_iter().zip(texts(&svg, "bottom")).map(|(top, bottom)| format!("{top}{bottom}"));
        assert_eq!(Vec::from_iter(shown).join(" "), columns);
        let ink = texts(&svg, "ink");
        let (sum, weights) = ink.split_last().unwrap();
        assert_eq!(*sum, format!("= {length}"));
        assert_eq!(weights.iter().map(|weight| weight.parse::<usize>().unwrap()).sum::<usize>().to_string(), length);
    }
}

/// x0 sends 1/2 to 1/4 and 3/4 to 1/2.
#[test]
fn the_graph_passes_through_the_breakpoints() {
    let svg = figure(&element("x0"), Diagram::Graph(Model::Interval)).to_svg();
    let curve = points(marks(&svg, "polyline", "ink")[0]);
    let (origin, side) = (curve[0], curve[curve.len() - 1].0 - curve[0].0);
    let scaled = curve.iter().map(|(x, y)| ((x - origin.0) / side, (origin.1 - y) / side));
    assert_eq!(Vec::from_iter(scaled), [(0.0, 0.0), (0.5, 0.25), (0.75, 0.5), (1.0, 1.0)]);
}

#[test]
fn the_neighbourhood_of_the_identity_has_the_published_spheres() {
    let svg = figure(&Element::identity(), Diagram::Neighbourhood).to_svg();
    let count = |length: usize| texts(&svg, "ink").iter().filter(|text| **text == length.to_string()).count() as u64;
    assert_eq!([0, 1, 2, 3].map(count), support::published_elements()[..4]);
}

#[test]
fn a_huge_element_gives_a_figure_of_bounded_size() {
    for g in [Element::from(&long_word(200_000)), element("x1^200000"), element("x0^200000")] {
        for diagram in DIAGRAMS {
            let svg = figure(&g, diagram).to_svg();
            assert!(svg.len() < 1_000_000 && svg.lines().count() > 4, "{diagram:?}");
        }
    }
}

#[test]
fn tikz_has_the_link_and_the_same_marks_as_svg() {
    for diagram in DIAGRAMS {
        let figure =
            export(&element("x1 x3^-1 x0"), diagram, Action::Left, &FigureOptions::default(), FileFormat::Tikz);
        let tikz = String::from_utf8(figure.file("page#word=x0\n\\input{x}")).unwrap();
        assert!(tikz.contains("\n% page#word=x0\\input{x}\n"));
        assert_eq!(tikz.matches(";\n").count(), figure.preview().matches("class=").count());
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_caret_is_drawn_and_no_edges_cross(word in letters(250)) {
        let g = element_of(&word);
        for (diagram, expected) in [(Diagram::Forest, g.caret_count()), (Diagram::TreePair, 2 * g.tree_pair().caret_count())] {
            let svg = figure(&g, diagram).to_svg();
            let lines = [marks(&svg, "polyline", "top"), marks(&svg, "polyline", "bottom")].concat();
            let carets = Vec::from_iter(lines.into_iter().map(points).filter(|line| line.len() == 3));
            prop_assert_eq!(carets.len(), expected);
            let edges = Vec::from_iter(carets.iter().flat_map(|caret| [[caret[0], caret[1]], [caret[1], caret[2]]]));
            prop_assert!(edges.iter().all(|&one| edges.iter().all(|&other| !cross(one, other))));
        }
    }
}
