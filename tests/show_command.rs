//! What `thompson show` gives to programs: the fields of its JSON, and its figures.

use serde_json::json;

use crate::support::command::{thompson, with_input};

/// Each value follows from x0's definition: it sends 1/2 to 1/4 and 3/4 to 1/2, and moves the top pointer.
#[test]
fn the_json_of_a_word_that_is_not_geodesic() {
    let answer = with_input(&["show", "--file", "-", "--format", "json"], "a b b^-1").json();
    let neighbours = json!({ "shorten": ["x0^-1"], "lengthen": ["x0", "x1", "x1^-1"], "dead_end": false });
    let expected = json!({
        "word": "x0 x1 x1^-1",
        "letters": 3,
        "length": 1,
        "normal_form": "x0",
        "inverse": "x0^-1",
        "abelianisation": [1, 0],
        "carets": 2,
        "forest_carets": 0,
        "tree_pair": "10100 -> 11000",
        "columns": "LR",
        "geodesic": "x0",
        "geodesics": ["x0"],
        "geodesic_count": "1",
        "is_geodesic": false,
        "first_non_geodesic_letter": 3,
        "right": neighbours,
        "left": neighbours,
        "conventions": ["a = x0, b = x1"],
        "breakpoints": [["0", "0"], ["1/2", "1/4"], ["3/4", "1/2"], ["1", "1"]],
    });
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&answer[field], value, "{field}");
    }
}

/// x0 changes slope at 1/2 and 3/4. On the line it is t − 1.
#[test]
fn each_diagram_says_what_it_shows() {
    let cases = [
        ("forest", "interval", "Forest diagram of length 1. Columns, top label first: LR."),
        ("tree-pair", "interval", "Reduced tree pair, the range above the domain. Carets in each: 2."),
        ("graph", "interval", "Graph of the map of the unit interval. Breakpoints: 2."),
        ("graph", "line", "Graph of the map of the line. Breakpoints: 0."),
        ("neighbourhood", "interval", "Here: 1. Times x0: 2. Times x1: 2. Times x0^-1: 0. Times x1^-1: 2."),
    ];
    for (diagram, model, description) in cases {
        let svg = thompson(&["show", "x0", "--diagram", diagram, "--on", model, "--format", "svg"]).success();
        assert!(svg.contains(description), "{svg}");
    }
}

#[test]
fn the_version_is_the_crates() {
    assert_eq!(thompson(&["--version"]).success(), format!("thompson {}\n", env!("CARGO_PKG_VERSION")));
}
