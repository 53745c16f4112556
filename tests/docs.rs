//! The docs' examples do what they show, their links lead somewhere, and the guide's figures and tables are the
//! library's.
//!
//! The examples of `docs/reference/library.md` are doctests, and the npm package tests its own.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use thompson_f::{
    draw::{Diagram, FileFormat, figure},
    group::{Action, Column, Label, Model},
    lessons::factors::{ProductLesson, picture_of_factors},
    operations::{DrawFigure, Limits, Picture, export::CITATION},
    series::{ReadOptions, Sequence},
};

use crate::support::{element, files_under};

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

#[test]
fn every_command_prints_what_the_docs_show() {
    trycmd::TestCases::new().case("README.md").case("docs/**/*.md");
}

#[test]
fn every_notation_in_the_docs_is_the_element_beside_it() {
    let rows = table_headed(include_str!("../docs/reference/notation.md"), "Kind").split_off(1);
    assert!(rows.len() > 10);
    for row in rows {
        let text = row[1].trim_matches('`');
        let meaning = row[2].trim_matches('`');
        assert_eq!(element(text), element(meaning), "{text}");
    }
}

#[test]
fn every_shape_of_series_in_the_docs_is_the_start_of_f() {
    let page = include_str!("../docs/mathematics/series-analysis.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| Shape")).take_while(|line| !line.is_empty());
    let examples = Vec::from_iter(rows.filter_map(|row| row.split('|').nth(2)?.split('`').nth(1)));
    assert!(examples.len() > 5);
    for text in examples {
        assert_eq!(
            Sequence::read(text, &ReadOptions::default()).unwrap().sequence,
            Sequence::new(0, [1, 4, 12, 36]),
            "{text}"
        );
    }
}

/// What is left of a text when everything between a pair of `marks` is taken out.
fn outside(marks: &str, text: &str) -> String {
    text.split(marks).step_by(2).collect()
}

/// The target of each link and image that is not in code.
fn link_targets(page: &str) -> Vec<String> {
    let prose = outside("`", &outside("```", page));
    let after_each_text = prose.split("](").skip(1);
    after_each_text.map(|rest| rest.split(')').next().unwrap().to_owned()).collect()
}

/// GitHub's name for each heading: in lower case, with hyphens for spaces and no other punctuation.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches('#').trim();
        let hyphenated = title.to_lowercase().replace(' ', "-");
        hyphenated.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').collect()
    };
    outside("```", page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

fn leads_somewhere(page: &Path, target: &str) -> bool {
    let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
    let destination = if file.is_empty() { page.to_owned() } else { page.with_file_name(file) };
    destination.exists() && (anchor.is_empty() || anchors(&read(&destination)).contains(&anchor.to_owned()))
}

#[test]
fn every_relative_link_and_anchor_leads_somewhere() {
    let mut pages = files_under(&in_project("docs"));
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.push(in_project("README.md"));

    let mut links = Vec::new();
    for page in &pages {
        let relative = link_targets(&read(page)).into_iter().filter(|target| !target.contains("://"));
        links.extend(relative.map(|target| (page, target)));
    }
    assert!(links.len() > pages.len(), "too few links were found");
    let broken = Vec::from_iter(links.iter().filter(|(page, target)| !leads_somewhere(page, target)));
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn a_link_to_a_missing_file_or_heading_is_noticed() {
    let readme = in_project("README.md");
    assert!(leads_somewhere(&readme, "#headline-figures"));
    assert!(leads_somewhere(&readme, "docs/reference/formats.md#the-pages-storage"));
    for target in ["docs/missing.md", "#missing", "docs/reference/formats.md#headline-figures"] {
        assert!(!leads_somewhere(&readme, target), "{target}");
    }
}

const ARGUMENT: &str = include_str!("../docs/mathematics/certificate.md");
const INTRODUCTION: &str = include_str!("../docs/guide/what-is-f.md");
const WORKED_EXAMPLE: &str = "x1 x3 x4 x2^-1 x0^-1";

/// Each file of `docs/guide/figures`, and what it shows.
const FIGURES: [(&str, &str, Diagram); 7] = [
    ("x0-graph.svg", "x0", Diagram::Graph(Model::Interval)),
    ("x1-graph.svg", "x1", Diagram::Graph(Model::Interval)),
    ("x0-tree-pair.svg", "x0", Diagram::TreePair),
    ("x1-tree-pair.svg", "x1", Diagram::TreePair),
    ("x0-forest.svg", "x0", Diagram::Forest),
    ("x1-forest.svg", "x1", Diagram::Forest),
    ("example-forest.svg", WORKED_EXAMPLE, Diagram::Forest),
];

/// The library draws dark ink on nothing, which a dark page would swallow. So a figure brings its own white paper.
fn on_white_paper(svg: &str) -> String {
    let (opening_tag, marks) = svg.split_once('\n').unwrap();
    format!("{opening_tag}\n<rect width=\"100%\" height=\"100%\" rx=\"6\" fill=\"#FFFFFF\"/>\n{marks}")
}

fn expect_figure(path: &Path, svg: &str) {
    let drawn = on_white_paper(svg);
    if env::var_os("REDRAW").is_some() {
        fs::write(path, &drawn).unwrap();
    }
    assert!(read(path).lines().eq(drawn.lines()), "{path:?} is out of date: run REDRAW=1 cargo test docs::");
}

#[test]
fn the_guides_figures_are_what_the_library_draws() {
    let folder = in_project("docs/guide/figures");
    for (name, word, diagram) in FIGURES {
        expect_figure(&folder.join(name), &figure(&element(word), diagram).to_svg());
        assert!(link_targets(INTRODUCTION).contains(&format!("figures/{name}")), "{name} is not shown");
    }
    assert_eq!(files_under(&folder).len(), FIGURES.len(), "a figure is not checked");
}

#[test]
fn the_figure_of_two_annular_diagrams_is_what_the_library_draws() {
    let pair = Picture::AnnularPair("x0^2".parse().unwrap(), "x0^2 x1 x2^-1".parse().unwrap());
    let figure = DrawFigure::new(pair, Action::Left, FileFormat::Svg).draw().unwrap().figure;
    expect_figure(&in_project("docs/mathematics/figures/annular.svg"), &figure.preview());
}

#[test]
fn the_figure_of_the_factors_is_what_the_lesson_draws() {
    let example = element("x1 x2 x4 x1^-2");
    let lesson = ProductLesson::new(&example).unwrap();
    assert_eq!((lesson.columns[2].factor.as_deref(), lesson.words.len()), (Some("3"), 3));
    expect_figure(
        &in_project("docs/mathematics/figures/factors.svg"),
        &picture_of_factors(&example, Action::Left, Some(2)),
    );
}

/// The cells of the page's table that starts with this heading, row by row and without emphasis.
fn table_headed(page: &'static str, first_heading: &str) -> Vec<Vec<&'static str>> {
    let start = format!("| {first_heading} |");
    let from_the_table = page.lines().skip_while(|line| !line.starts_with(&start));
    let rows = from_the_table.take_while(|line| line.starts_with('|')).filter(|line| !line.starts_with("|-"));
    let cells = |row: &'static str| row.trim_matches('|').split('|').map(|cell| cell.trim_matches([' ', '*']));
    rows.map(|row| cells(row).collect()).collect()
}

fn row(heading: impl ToString, cells: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let mut row = vec![heading.to_string()];
    row.extend(cells.into_iter().map(|cell| cell.to_string()));
    row
}

#[test]
fn the_guides_label_rules_are_the_librarys() {
    let mut expected = vec![row("Label", ["The gap is"])];
    expected.extend(Label::ALL.map(|label| row(label, [label.rule()])));
    assert_eq!(table_headed(INTRODUCTION, "Label"), expected);
}

#[test]
fn the_guides_weights_are_the_librarys() {
    let weights_under = |top| Label::ALL.map(|bottom| Column { top, bottom }.weight());
    let mut expected = vec![row("Top, bottom", Label::ALL)];
    expected.extend(Label::ALL.map(|top| row(top, weights_under(top))));
    assert_eq!(table_headed(INTRODUCTION, "Top, bottom"), expected);
    assert_eq!(table_headed(ARGUMENT, "Top, bottom"), expected);
}

#[test]
fn the_arguments_tables_are_the_checked_ones() {
    let past_the_corner = |rows: Vec<Vec<&str>>| rows.concat()[1..].join(" ");
    let u_file = read(&in_project("src/growth/certificate/table.tsv"));
    let u_rows = Vec::from_iter(u_file.lines().map(|line| line.split('\t').collect()));
    assert_eq!(past_the_corner(table_headed(ARGUMENT, "U")), past_the_corner(u_rows));

    let w_rows = table_headed(ARGUMENT, "W").split_off(1);
    let in_coq = Vec::from_iter(w_rows.iter().map(|row| format!("[0;0;0;0;{}]", row[1..].join(";"))));
    let proof = String::from_iter(read(&in_project("proofs/Witness.v")).split_whitespace());
    assert!(proof.contains(&format!("w_table:list(listZ):=[{}]", in_coq.join(";"))));
}

#[test]
fn the_argument_has_the_standing_that_the_product_states() {
    assert!(ARGUMENT.replace('\n', " ").contains(thompson_f::growth::certificate::STANDING));
}

#[test]
fn both_citations_name_this_version() {
    let version = env!("CARGO_PKG_VERSION");
    assert!(read(&in_project("CITATION.cff")).contains(&format!("\nversion: {version}\n")));
    assert!(CITATION.contains(&format!("{{Software, version {version}}}")));
    assert!(read(&in_project("docs/mathematics/references.md")).contains(CITATION));
}

#[test]
fn the_guides_worked_example_has_the_librarys_columns() {
    let columns = Vec::from_iter(element(WORKED_EXAMPLE).columns());
    let expected = [
        row("Column", 1..=columns.len()),
        row("Top", columns.iter().map(|column| column.top)),
        row("Bottom", columns.iter().map(|column| column.bottom)),
        row("Weight", columns.iter().map(|column| column.weight())),
    ];
    assert_eq!(table_headed(INTRODUCTION, "Column"), expected);
    assert!(INTRODUCTION.contains(&format!("thompson length \"{WORKED_EXAMPLE}\"")));
}

#[test]
fn the_table_of_limits_has_each_front_ends_preset() {
    let rows = table_headed(include_str!("../docs/reference/limits.md"), "What");
    let numbers = |what: &str, column: usize| -> Vec<u64> {
        let cell = rows.iter().find(|row| row[0] == what).unwrap()[column].replace(',', "");
        cell.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
    };
    for (column, limits) in [(1, Limits::NATIVE), (2, Limits::PAGE), (3, Limits::NPM)] {
        let mut sphere = vec![limits.sphere, limits.dead_ends];
        sphere.dedup();
        let mut stated = vec![
            ("N for f", vec![limits.growth]),
            ("N for g", vec![limits.geodesics]),
            ("Length of a uniform sample", vec![limits.sampled_length, limits.sample_size]),
            ("Length of a sphere", sphere),
            ("Steps of a random walk", vec![limits.walk_steps, limits.walks]),
        ];
        // npm has no estimates.
        if column != 3 {
            stated.push(("Length for an estimate", vec![limits.estimated_length, limits.estimate_samples as usize]));
        }
        for (what, values) in stated {
            let values =
                Vec::from_iter(values.into_iter().filter(|&value| value != usize::MAX).map(|value| value as u64));
            assert!(numbers(what, column).starts_with(&values), "{what}: {values:?}");
        }
    }
}
