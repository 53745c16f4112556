//! The docs' examples do what they show, and their links lead somewhere.
//!
//! The examples of `docs/reference/library.md` are doctests, and the npm package tests its own.

mod support;

use std::{
    fs,
    path::{Path, PathBuf},
};

use support::element;

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

#[test]
fn every_command_prints_what_the_docs_show() {
    trycmd::TestCases::new().case("README.md").case("docs/**/*.md");
}

#[test]
fn every_notation_in_the_docs_is_the_element_beside_it() {
    let rows = include_str!("../docs/reference/notation.md").lines().filter(|line| line.starts_with('|'));
    let examples = rows.filter_map(|row| <[&str; 5]>::try_from(Vec::from_iter(row.split('`'))).ok());
    let checked = examples.inspect(|[_, text, _, meaning, _]| assert_eq!(element(text), element(meaning), "{text}"));
    assert!(checked.count() > 10);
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
