//! A text with several meanings is refused, and each of them is offered as a text that can be pasted back.

use thompson_f::{
    group::Element,
    notation::{Content, Settings, read_any},
};

use crate::support::{element, table};

/// The normal forms that a text comes to, or whether its relation holds.
fn meaning(text: &str) -> String {
    match read_any(text, Settings::default()).unwrap_or_else(|error| panic!("{}", error.render(text))).content {
        Content::Relation(relation) => if relation.holds() { "holds" } else { "fails" }.to_owned(),
        content => Vec::from_iter(content.words().iter().map(|word| Element::from(word).to_string())).join(", "),
    }
}

fn in_normal_form(expected: &str) -> String {
    match expected {
        "holds" | "fails" => expected.to_owned(),
        list => Vec::from_iter(list.split(", ").map(|word| element(word).to_string())).join(", "),
    }
}

#[test]
fn every_reading_that_is_offered_means_what_the_table_says() {
    for [text, expected] in table("words/readings.tsv") {
        let text = text.replace('⏎', "\n");
        let error = read_any(&text, Settings::default()).expect_err(&text);
        let meanings = Vec::from_iter(error.readings().iter().map(|reading| meaning(&reading.text)));
        assert_eq!(meanings, Vec::from_iter(expected.split(" | ").map(in_normal_form)), "{}", error.render(&text));
        assert!(error.readings().iter().all(|reading| error.render(&text).contains(reading.text.trim())), "{text}");
    }
}

#[test]
fn a_reading_keeps_all_that_is_not_in_doubt() {
    let error = read_any(r"$x_0 \cdot X_1$ # ours", Settings::default()).unwrap_err();
    assert_eq!(error.readings()[1].text, r"$x_0 \cdot x_1^-1$ # ours");
}
