//! A figure's options, read back from the files that the command writes.

use proptest::prelude::*;
use thompson_f::{
    draw::{Diagram, FigureOptions, FileFormat, Width, export},
    group::{Action, Model},
};

use crate::support::{
    self,
    command::{THOMPSON, thompson},
    element_of, letters, seeded,
};

/// Its columns are NR IR IR, of weights 3, 1 and 1.
const SMALL: &str = "x1^2 x2";
const LONG: &str = "(x1 x0^-1 x1^2 x0^-1)^2000";
const DIAGRAMS: [&str; 5] = ["forest", "tree-pair", "graph", "neighbourhood", "geodesics"];

fn show(word: &str, format: &str, flags: &str) -> support::command::Outcome {
    thompson(&Vec::from_iter(["show", word, "--format", format].into_iter().chain(flags.split_whitespace())))
}

fn tikz(word: &str, flags: &str) -> String {
    show(word, "tikz", flags).success()
}

fn commands<'a>(tikz: &'a str, style: &str) -> Vec<&'a str> {
    let has_style = |line: &&str| line.contains(&format!(", tf {style},")) || line.contains(&format!(", tf {style}]"));
    tikz.lines().filter(has_style).collect()
}

fn texts(tikz: &str, style: &str) -> String {
    let inside =
        |line: &str| line.split_once(") {").unwrap().1.replace("\\textit", "").replace(['$', '{', '}', ';'], "");
    commands(tikz, style).into_iter().map(inside).collect()
}

fn points(text: &str) -> Vec<(f64, f64)> {
    let point = |piece: &str| {
        let (x, y) = piece.split_once(')')?.0.split_once(',')?;
        Some((x.parse().ok()?, y.parse().ok()?))
    };
    text.split('(').filter_map(point).collect()
}

fn frame(tikz: &str) -> (f64, f64) {
    points(tikz.lines().find(|line| line.contains("useasboundingbox")).unwrap())[1]
}

#[test]
fn each_part_can_be_hidden_alone() {
    let parts = |tikz: &str| (texts(tikz, "label"), texts(tikz, "weight"), commands(tikz, "pointer").len());
    let whole = tikz(SMALL, "");
    assert_eq!(parts(&whole), ("NRIRIR".into(), "311= 5".into(), 2));
    for (hidden, left) in
        [("labels", ("", "311= 5", 2)), ("weights", ("NRIRIR", "", 2)), ("pointers", ("NRIRIR", "311= 5", 0))]
    {
        let figure = tikz(SMALL, &format!("--hide {hidden}"));
        assert_eq!(parts(&figure), (left.0.into(), left.1.into(), left.2));
        assert!(frame(&figure).1 < frame(&whole).1 - 10.0, "the room of the {hidden} is closed up");
    }
    assert!(!tikz(SMALL, "--diagram graph --hide labels").contains("\\node"));
}

#[test]
fn trees_have_leaf_numbers_and_forests_can() {
    assert_eq!(texts(&tikz("x0", "--diagram tree-pair"), "leaf number"), "012");
    assert_eq!(texts(&tikz("x0", "--diagram tree-pair --hide leaf-numbers"), "leaf number"), "");
    assert_eq!(texts(&tikz(SMALL, ""), "leaf number"), "");
    assert_eq!(texts(&tikz(SMALL, "--leaf-numbers --hide labels,weights"), "leaf number"), "0123");
}

/// x0 is 10100 -> 11000: its domain's lower caret is on the right, and its range's on the left.
#[test]
fn side_by_side_the_domain_comes_first_under_either_action() {
    for (action, lower_carets) in [("left", [[1, 2], [3, 4]]), ("right", [[0, 1], [4, 5]])] {
        let figure = tikz("x0", &format!("--diagram tree-pair --side-by-side --action {action}"));
        let leaves = Vec::from_iter(commands(&figure, "leaf").into_iter().flat_map(points));
        assert!(leaves.is_sorted() && leaves.iter().all(|leaf| leaf.1 == leaves[0].1));
        let on_leaves = |caret: Vec<(f64, f64)>| {
            let place = |end| leaves.iter().position(|leaf| *leaf == end);
            Some([place(caret[0])?, place(caret[2])?])
        };
        assert_eq!(
            Vec::from_iter(commands(&figure, "caret").into_iter().map(points).filter_map(on_leaves)),
            lower_carets
        );
        let arrow = points(commands(&figure, "arrow")[0]);
        assert!(leaves[2].0 < arrow[0].0 && arrow[0].0 < arrow[1].0 && arrow[1].0 < leaves[3].0);
        assert!(figure.contains("the domain left of the range"));
    }
}

/// This is x0, with its last leaf split in both trees.
#[test]
fn an_unreduced_diagram_keeps_its_carets() {
    for pair in ["1010100 -> 1100100", "(o(o(oo))) -> ((oo)(oo))", "0 -> 00, 10 -> 01, 110 -> 10, 111 -> 11"] {
        assert_eq!(commands(&tikz(pair, "--diagram tree-pair"), "leaf").len(), 6);
        let figure = tikz(pair, "--unreduced");
        assert_eq!(commands(&figure, "leaf").len(), 8);
        assert!(figure.contains("#word=x0&drawing=1100100,1010100&"));
    }
    assert!(tikz("p100.0,p100.0", "--unreduced").contains("#word=1&drawing=p100.0,p100.0&"));
    show("x0", "tikz", "--unreduced").fails(1, "needs one tree pair");
    show("100 -> 0", "tikz", "--unreduced").fails(1, "leaves");
}

#[test]
fn black_and_white_has_no_hue_and_no_file_needs_a_font() {
    for diagram in DIAGRAMS {
        let hues = |flags: &str| {
            let svg = show(SMALL, "svg", &format!("--diagram {diagram} {flags}")).success();
            assert!(svg.contains("<use ") && !svg.contains("<text") && !svg.contains("font"));
            let colours = svg.split("=\"#").skip(1).filter(|rest| !rest.starts_with("text"));
            colours.filter(|hex| hex[..2] != hex[2..4] || hex[2..4] != hex[4..6]).count()
        };
        assert!(hues("") > 0 && hues("--mono") == 0, "{diagram}");
        assert!(!tikz(SMALL, &format!("--diagram {diagram} --mono")).contains("HTML"));
    }
}

/// 6 cm is 170.72 of TeX's points.
#[test]
fn no_figure_is_taller_than_its_height() {
    for diagram in DIAGRAMS {
        let (width, height) = frame(&tikz(SMALL, &format!("--diagram {diagram} --width 100cm --height 6cm")));
        assert!(height == 170.72 && width < 1000.0, "{diagram}: {width} × {height}");
        assert!(frame(&tikz(SMALL, &format!("--diagram {diagram} --height 6cm"))).1 <= 170.72);
    }
}

#[test]
fn a_width_is_met_in_every_format() {
    for diagram in DIAGRAMS {
        let flags = format!("--diagram {diagram} --width 8cm");
        // An inch is 2.54 cm, 72.27 of TeX's points and 72 of PDF's.
        assert_eq!(frame(&tikz(SMALL, &flags)).0, 227.62);
        assert!(show(SMALL, "svg", &flags).success().contains(" width=\"80mm\""));
        let pdf = std::process::Command::new(THOMPSON)
            .args(["show", SMALL, "--format", "pdf"])
            .args(flags.split(' '))
            .output();
        let pdf = String::from_utf8_lossy(&pdf.unwrap().stdout).into_owned();
        assert!(pdf.starts_with("%PDF") && pdf.contains("/MediaBox [0 0 226.77") && !pdf.contains("/Font"));
    }
    assert_eq!(" 2 IN ".parse::<Width>().map(Width::points), Ok(144.54));
}

#[test]
fn labels_have_the_documents_type_and_styles_have_names() {
    for word in [SMALL, "x1^22"] {
        let figure = tikz(word, "");
        assert!(figure.contains("    tf label/.style={},\n") && figure.contains("    tf caret/.style={line width="));
        assert!(commands(&figure, "label").iter().all(|node| !node.contains("font") && !node.contains("scale")));
    }
    assert!(tikz("x1^36", "").contains("tf label/.style={font=\\scriptsize}"));
}

#[test]
fn a_long_word_says_that_its_labels_have_no_room_and_a_zoomed_part_has_them() {
    assert!(show(LONG, "tikz", "").err.contains("no room for the labels or the weights"));
    let zoomed = show(LONG, "tikz", "--zoom 400 --centre 0.3");
    assert_eq!(zoomed.err, "");
    let figure = zoomed.success();
    let columns = thompson(&["show", LONG, "--format", "json"]).json()["columns"].as_str().unwrap().replace(' ', "");
    let labels = texts(&figure, "label");
    assert!(labels.len() > 20 && columns.contains(&labels), "{labels}");
    assert!(figure.contains("Only a part is shown."));
    let (width, height) = frame(&figure);
    let drawing = figure.split_once("\\begin").unwrap().1;
    assert!(points(drawing).iter().all(|&(x, y)| (0.0..=width).contains(&x) && (0.0..=height).contains(&y)));
}

#[test]
fn bad_options_are_refused_with_their_cause() {
    for (format, flags, cause) in [
        ("svg", "--width 8", "one of the units"),
        ("svg", "--width 7,5cm", "7.5cm"),
        ("svg", "--width NaNcm", "from 1cm to 200cm"),
        ("svg", "--width 0cm", "from 1cm to 200cm"),
        ("svg", "--hide carets", "labels, weights, pointers, leaf-numbers"),
        ("svg", "--hide leaf-numbers --leaf-numbers", "contradict"),
        ("svg", "--side-by-side", "needs --diagram tree-pair"),
        ("svg", "--zoom 0.5", "at least 1"),
        ("svg", "--zoom 2 --centre 3", "from 0 to 1"),
        ("json", "--mono", "need --format svg, tikz or pdf"),
    ] {
        show(SMALL, format, flags).fails(2, cause);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn by_default_tikz_is_inside_a_frame_that_fits_the_text(word in letters(300), side_by_side: bool) {
        let mut options = FigureOptions::default();
        options.side_by_side = side_by_side;
        let graphs = [Model::Interval, Model::Line].map(Diagram::Graph);
        for diagram in [Diagram::Forest, Diagram::TreePair, Diagram::Neighbourhood, Diagram::Geodesics].into_iter().chain(graphs) {
            let file = export(&element_of(&word), diagram, Action::Left, &options, FileFormat::Tikz).file("");
            let figure = String::from_utf8(file).unwrap();
            let (width, height) = frame(&figure);
            prop_assert!(width <= 325.0 && height <= 500.0);
            let drawing = figure.split_once("\\begin").unwrap().1;
            prop_assert!(points(drawing).iter().all(|&(x, y)| (0.0..=width).contains(&x) && (0.0..=height).contains(&y)));
        }
    }
}
