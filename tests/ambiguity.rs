//! A text with several meanings is refused, and each of them is offered as a text that can be pasted back.

use thompson_f::{
    group::Element,
    notation::{Content, Settings, read_any, read_generators},
    operations::export::Program,
};

use crate::support::{element, table};

fn normal_forms(content: &Content) -> String {
    Vec::from_iter(content.words().iter().map(|word| Element::from(word).to_string())).join(", ")
}

/// The normal forms that a text comes to, or whether its relation holds.
fn meaning(text: &str) -> String {
    match read_any(text, Settings::default()).unwrap_or_else(|error| panic!("{}", error.render(text))).content {
        Content::Relation(relation) => if relation.holds() { "holds" } else { "fails" }.to_owned(),
        content => normal_forms(&content),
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

#[test]
fn where_generators_are_wanted_the_outer_brackets_hold_a_list() {
    for [text, expected] in table("words/generators.tsv") {
        let text = text.replace('⏎', "\n");
        match read_generators(&text, Settings::default()) {
            Ok(passage) => assert_eq!(normal_forms(&passage.content), in_normal_form(&expected), "{text}"),
            Err(error) => assert_eq!(expected, "refused", "{}", error.render(&text)),
        }
    }
}

#[test]
fn lines_and_cells_are_a_list_where_one_is_taken_and_otherwise_have_both_readings() {
    for text in ["x0 x1\nx1 # ours\r\n\r\nx2", "x0 x1\tx1\tx2", "\tx0 x1 \t x1\nx2\t"] {
        assert_eq!(meaning(text), "x0 x1, x1, x2");
        let error = text.parse::<Element>().unwrap_err();
        let meanings = Vec::from_iter(error.readings().iter().map(|reading| meaning(&reading.text)));
        assert_eq!(meanings, ["x0 x1^2 x2", "x0 x1, x1, x2"]);
    }
    assert_eq!(element("0\t0\n1/2\t1/4\n3/4\t1/2\n1\t1"), element("g\t=\tx0"));
}

#[test]
fn our_own_statements_for_gap_and_sage_read_back() {
    let word = "x3 x0^-1".parse().unwrap();
    for program in [Program::Gap, Program::Sage] {
        assert_eq!(element(&format!("{}{}", program.group(), program.word(&word))), Element::from(&word));
    }
}
