//! The docs' examples do what they show. Those of `docs/reference/library.md` are doctests, and the npm package
//! tests its own.

mod support;

use support::element;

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
