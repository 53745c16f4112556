//! `thompson subgroup` and `thompson knot`. `subgroups.rs` and `knots.rs` have the sources of the values.

use serde_json::json;

use crate::support::command::{in_shell, thompson, with_input};

const ORIENTED: &str = "x0 x1, x1 x2, x2 x3";
const TREFOIL: &str = "x1 x2^-1 x0^-2";

#[test]
fn a_link_has_its_fields() {
    let knot = thompson(&["knot", TREFOIL, "--format", "json"]).json();
    assert_eq!([&knot["components"], &knot["crossings"], &knot["determinant"]], [&json!(1), &json!(8), &json!("3")]);
    assert_eq!(knot["pd"].as_array().unwrap().len(), 8);
    assert_eq!(thompson(&["knot", "x1", "--format", "json"]).json()["jones"], json!(null));
    assert!(thompson(&["knot", "x0^2001"]).success().contains("left out     the determinant"));
    thompson(&["knot", "x0, x1"]).fails(1, "list");
}

/// Aiello's trefoil has length 4.
#[test]
fn a_sphere_can_be_searched_for_knots() {
    let table = in_shell("$0 sphere 4 | $0 show --each --file - --knot --format tsv").success();
    assert!(table.lines().next().unwrap().ends_with("class\tcomponents\tcrossings\tdeterminant\tjones\tpd"));
    assert!(table.lines().any(|row| row.contains(TREFOIL) && row.contains("\t1\t8\t3\t")));
    assert_eq!(with_input(&["show", "--each", "--file", "-", "--knot"], TREFOIL).json()["determinant"], "3");
    thompson(&["show", TREFOIL, "--knot"]).fails(2, "--knot needs");
}

#[test]
fn a_subgroup_has_its_fields() {
    let expected = json!({
        "is_f": true,
        "why_not_f": null,
        "image": [[1, 0], [0, 1]],
        "index_in_z2": 1,
        "fixed": [["0", "0"], ["1", "1"]],
        "core": [[1, 2], [1, 3], [3, 2], [3, 3]],
    });
    assert_eq!(thompson(&["subgroup", "x0 x1, x1", "--format", "json"]).json(), expected);
    assert_eq!(with_input(&["subgroup", "--file", "-", "--format", "json"], "x0\r\nx1\r\n").json(), expected);
    let shifted = thompson(&["subgroup", "x1, x2", "--versus", "x2, x3", "--format", "json"]).json();
    assert_eq!((&shifted["fixed"], &shifted["index_in_z2"]), (&json!([["0", "1/2"], ["1", "1"]]), &json!(null)));
    assert_eq!([&shifted["closure_contains_other"], &shifted["closure_within_other"]], [true, false]);
    thompson(&["subgroup", "x0, y"]).fails(1, "the generators: unknown generator y");
    for flag in ["--contains", "--versus"] {
        thompson(&["subgroup", "x0", flag, "y"]).fails(1, &format!("{flag}: unknown generator y"));
    }
}

#[test]
fn membership_is_yes_no_or_unknown() {
    let ask = |word, more: &[&str]| {
        let answer = thompson(&[&["subgroup", ORIENTED, "--contains", word, "--format", "json"], more].concat()).json();
        json!([answer["contains"], answer["in_closure"], answer["letters"], answer["searched"]])
    };
    assert_eq!(ask("x1 x2 (x0 x1)^-1", &[]), json!(["yes", true, [2, -1], null]));
    assert_eq!(ask("x0", &[]), json!(["no", false, null, null]));
    assert_eq!(ask("x30 x31", &["--within", "4"]), json!(["unknown", true, null, 4]));
}

#[test]
fn each_figure_reopens_as_what_it_shows() {
    let reopened = |figure: String| with_input(&["show", "--file", "-", "--format", "json"], figure).json();
    for diagram in ["knot", "tait-graph"] {
        let figure = thompson(&["show", TREFOIL, "--format", "tikz", "--diagram", diagram]).success();
        assert_eq!(reopened(figure)["normal_form"], TREFOIL);
    }
    for more in [&[][..], &["--step", "3"], &["--contains", "x0"]] {
        let figure = thompson(&[&["subgroup", ORIENTED, "--format", "svg"], more].concat()).success();
        assert_eq!(reopened(figure)["elements"][2]["normal_form"], "x2 x3");
    }
    thompson(&["subgroup", "x0", "--format", "svg", "--step", "99"]).fails(1, "step must be from 1 to");
    thompson(&["show", "x300", "--format", "svg", "--diagram", "knot"]).fails(1, "limit is 400");
}
