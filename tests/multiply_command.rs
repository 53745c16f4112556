//! `thompson multiply`. The products follow from the relation xj xi = xi x(j+1) for i < j.

use thompson_f::group::{Drawing, Element};

use crate::support::{self, command::thompson, element};

fn multiply(flags: &[&str]) -> support::command::Outcome {
    thompson(&[&["multiply", "x1", "x0"], flags].concat())
}

#[test]
fn each_stage_in_the_text_reads_back_as_the_product_under_either_action() {
    for action in ["left", "right"] {
        let text = multiply(&["--action", action]).success();
        let diagrams = Vec::from_iter(text.lines().filter(|line| line.starts_with("   (")));
        assert_eq!(diagrams.len(), 5);
        for diagram in diagrams {
            let shown = thompson(&["show", diagram, "--action", action, "--format", "json"]).json();
            assert_eq!(shown["normal_form"], "x0 x2", "{diagram}");
        }
    }
}

#[test]
fn the_json_has_the_stages_of_either_product_and_all_four_results() {
    for (order, product) in [("gh", "x0 x2"), ("hg", "x0 x1")] {
        let document = multiply(&["--format", "json", "--diagram", "forest", "--order", order]).json();
        let stages = document["stages"].as_array().unwrap();
        assert!(stages.len() >= 3);
        for stage in stages {
            let texts = stage["drawings"].as_array().unwrap().iter().map(|text| text.as_str().unwrap());
            let factors = texts.map(|text| text.parse::<Drawing>().unwrap().element().unwrap());
            assert_eq!(factors.product::<Element>(), element(product));
        }
        let results = ["gh", "hg", "conjugate", "commutator"].map(|name| document[name]["normal_form"].clone());
        assert_eq!(results, ["x0 x2", "x0 x1", "x2", "x3 x1^-1"]);
    }
}

#[test]
fn a_strip_has_every_stage_and_a_stage_has_its_own_link() {
    let strip = multiply(&["--format", "tikz", "--side-by-side"]).success();
    for title in ["1. The factors", "2. Refine $g$", "3. Refine $h$", "4. The middles meet", "5. Erase the middle"] {
        assert!(strip.contains(title), "{title}");
    }
    let stage = multiply(&["--format", "tikz", "--stage", "2", "--diagram", "forest", "--action", "right"]).success();
    assert!(stage.contains("#view=pair&word=x1&to=x0&by=forests&stage=2&action=right"), "{stage}");
    assert!(!stage.contains("The factors"));
}

#[test]
fn a_strip_of_long_words_stays_small() {
    for diagram in ["tree-pair", "forest"] {
        let flags = ["multiply", "x1^20000 x0^-9", "x2^-20000", "--format", "svg", "--diagram", diagram];
        assert!(thompson(&flags).success().len() < 1_000_000);
    }
}

#[test]
fn what_cannot_be_done_is_refused() {
    multiply(&["--stage", "0"]).fails(1, "--stage must be from 1 to 5");
    multiply(&["--stage", "6"]).fails(1, "--stage must be from 1 to 5");
    multiply(&["--mono"]).fails(2, "need --format svg, tikz or pdf");
    multiply(&["--format", "svg", "--diagram", "forest", "--side-by-side"]).fails(2, "needs --diagram tree-pair");
    thompson(&["multiply", "x0", "x0 y1"]).fails(1, "h: ");
}
