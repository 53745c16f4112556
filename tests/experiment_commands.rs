//! The commands `sphere`, `ball`, `cogrowth` and `family`. `experiments.rs` has the sources of the values.

use serde_json::json;

use crate::support::{
    command::{in_shell, thompson},
    published_elements,
};

#[test]
fn a_sphere_is_a_stream_that_show_can_read() {
    let distinct = in_shell(r#""$0" sphere 8 | sort -u | wc -l"#).success();
    assert_eq!(distinct.trim(), published_elements()[8].to_string());
    let lengths = in_shell(r#""$0" sphere 11 --dead-ends | "$0" show --each --file - --format csv | cut -d, -f4"#);
    assert_eq!(lengths.success(), "length\n11\n11\n11\n11\n");
    // It could never end if it were not a stream.
    assert_eq!(in_shell(r#""$0" sphere 200 | head -n 2"#).success().lines().count(), 2);
    assert_eq!(thompson(&["sphere", "0", "--format", "csv"]).success().lines().nth(1), Some("1,0,0,0,0"));
}

#[test]
fn tables_have_the_promised_columns() {
    let ball = thompson(&["ball", "2", "--generators", "x0, x1, x2", "--format", "csv"]).success();
    assert_eq!(ball, "n,sphere,ball,geodesics\n0,1,1,1\n1,6,7,6\n2,26,33,30\n");
    let cogrowth = thompson(&["cogrowth", "3", "--format", "csv"]).success();
    assert_eq!(cogrowth, "n,trivial_words,reduced_trivial_words\n0,1,1\n1,0,0\n2,4,0\n3,0,0\n");
    let answer = thompson(&["cogrowth", "2", "--format", "json"]).json();
    assert_eq!((&answer["trivial_words"], &answer["norm_bounds"]["n"]), (&json!(["1", "0", "4"]), &json!(["2"])));
}

/// x3 is x0⁻¹ x2 x0, and no product of x1 and x2 moves a point left of 1/2.
#[test]
fn an_element_is_found_in_other_generators_or_said_to_be_missing() {
    let find = |word, list| thompson(&["ball", "6", "--find", word, "--generators", list, "--format", "json"]).json();
    assert_eq!(find("x3", "x0, x1, x2")["length"], 3);
    assert_eq!(thompson(&["ball", "40", "--find", "x1^3"]).success(), "length 3: x1^3\n");
    assert_eq!(find("x0", "x1, x2"), json!({ "length": null, "word": null, "letters": null }));
}

#[test]
fn a_column_of_a_family_goes_to_the_analysis() {
    let script = r#""$0" family "x_{n+1}" 30 --format csv | "$0" analyse - --column shortest_words --format json"#;
    let analysis = in_shell(script).json();
    assert_eq!((&analysis["first_index"], &analysis["last_ratio"]), (&json!(1), &json!("2.000000000000")));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    thompson(&["sphere", "1001"]).fails(1, "limit of 1000");
    thompson(&["ball", "60"]).fails(1, "more than 1000 TB of memory");
    thompson(&["cogrowth", "5000"]).fails(1, "limit of 1000");
    thompson(&["ball", "3", "--generators", "x0, y"]).fails(1, "--generators: unknown generator y");
    thompson(&["ball", "3", "--generators", "x0 x1 = x1 x0"]).fails(1, "relation");
    thompson(&["family", "x0", "3"]).fails(1, "no n");
    thompson(&["family", "x_{n-2}", "3"]).fails(1, "for n = 1");
    thompson(&["family", "x0^n", "0"]).fails(1, "from 1 to 0");
    assert!(thompson(&["ball", "1", "--generators", "x0, x0^-1"]).err.contains("adds no letter"));
}
