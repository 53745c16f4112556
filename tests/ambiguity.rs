//! A text with several meanings is refused, and each of them is offered as a text that can be pasted back.

use thompson_f::{
    group::Element,
    notation::{Content, Settings, read_any, read_generators},
    report::programs::Program,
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
    let cases = [
        ("[x0, x1]", "x0, x1"),
        ("(x0*x1, x1*x2, x2*x3)", "x0 x1, x1 x2, x2 x3"),
        ("[ a*b, b ];", "x0 x1, x1"),
        ("x0\nx1", "x0, x1"),
        ("[x0, x1]\nx2", "x1 x3^-1, x2"),
        ("[\n  x0,\n  x1\n]", "x0, x1"),
        ("g = x0 x1, h = [x0, x1]", "x0 x1, x1 x3^-1"),
        ("u = x0 x1; [u, x1]", "x0 x1, x1"),
        ("u := x0*x1;; gens := [u, x1];;", "x0 x1, x1"),
        ("Group([ a^2, a*b ])", "x0^2, x0 x1"),
        ("gap> H := Group(a*b, b^2);\nGroup([ a*b, b^2 ])", "x0 x1, x1^2"),
        ("F := FreeGroup(2);; gens := [F.1, F.2^2];; Subgroup(F, gens);", "x0, x1^2"),
        ("sage: F.subgroup([x0, x1^2])", "x0, x1^2"),
        ("H := sub<F | a, (a, b)>;", "x0, x1 x3^-1"),
        ("<x0 x1, x1>", "x0 x1, x1"),
        ("<\nx0,\nx1^-1\n>", "x0, x1^-1"),
        ("⟨x₀x₁, [x₀, x₁]⟩", "x0 x1, x1 x3^-1"),
        (r"$H = \left\langle x_0x_1,\ x_1 \right\rangle$", "x0 x1, x1"),
        ("<identity ...>, x0", "1, x0"),
        ("S = [a, b]", "x0, x1"),
        ("(x0 x1,)", "x0 x1"),
        ("[[1, 2], [2, 1]]", "x0 x1, x1 x0"),
        ("[10100 -> 11000, x1]", "x0, x1"),
        ("[[x0, x1], x2]", "x1 x3^-1, x2"),
        ("[x0, x1], [x1, x0]", "x1 x3^-1, x3 x1^-1"),
        ("[x0, x1]^2", "x1 x3^-1 x1 x3^-1"),
        ("(10100, 11000)", "x0"),
        ("[(0, 0), (1/2, 1/4), (3/4, 1/2), (1, 1)]", "x0"),
    ];
    for (text, expected) in cases {
        let passage =
            read_generators(text, Settings::default()).unwrap_or_else(|error| panic!("{}", error.render(text)));
        assert_eq!(normal_forms(&passage.content), in_normal_form(expected), "{text}");
    }
    for text in [
        "ab = ba",
        "[]",
        "[1, 2]",
        "[[a*b, b], a]",
        "[x0\nx1]",
        "g = x0; x1",
        "<a, b | ab>",
        "H := Group(a*b, b);; H.1",
        "g = ab; h = g^2",
    ] {
        assert!(read_generators(text, Settings::default()).is_err(), "{text}");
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
