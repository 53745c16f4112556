//! The commands `constants` and `expansion`, and the geodesic rate in `certify`. `formula.rs` and `geodesic_rate.rs` have the sources of the values.

use serde_json::json;

use crate::support::command::thompson;

#[test]
fn the_constants_are_strings_with_the_places_asked_for() {
    let answer = thompson(&["constants", "--digits", "8", "--at", "0.25", "--format", "json"]).json();
    let expected = json!({
        "growth_rate": "2.61803398",
        "amplitude": "8.02374187",
        "correction_rate": "2.43159361",
        "geodesic_rate": { "lower": "2.70628715", "upper": "2.70628716" },
        "value": "4.77998796",
    });
    assert_eq!(answer, expected);
}

/// Here μ is so near a number of 30 places that the witnesses cannot tell on which side it lies.
#[test]
fn the_geodesic_rate_stops_at_30_places() {
    let answer = thompson(&["constants", "--digits", "31", "--format", "json"]).json();
    assert_eq!(answer["amplitude"], "8.0237418702066354918960930369181");
    let [lower, upper] = ["lower", "upper"].map(|side| answer["geodesic_rate"][side].as_str().unwrap());
    assert!(lower.starts_with("2.706287152977758813") && lower.len() == 32, "{lower}");
    let units = |bound: &str| bound[2..].parse::<u128>().unwrap();
    assert!((1..=2).contains(&(units(upper) - units(lower))), "{lower} {upper}");
}

#[test]
fn a_bad_point_or_size_is_refused() {
    for (point, cause) in [("0.4", "less than 1/γ"), ("-1/4", "at least 0"), ("1/0", "not a fraction"), ("t", "--at")]
    {
        thompson(&["constants", "--at", point]).fails(1, cause);
    }
    thompson(&["constants", "--digits", "201"]).fails(1, "digits must be from 1 to 200");
    thompson(&["expansion", "0"]).fails(1, "N must be from 1 to 5000");
}

#[test]
fn the_expansion_has_its_errors_and_its_singularities() {
    let answer = thompson(&["expansion", "100", "--format", "json"]).json();
    assert!(answer["with_c"][99].as_str().unwrap().ends_with("e-4"));
    assert_eq!(answer["singularities"]["t"][2], "-0.41125292");
}

#[test]
fn certify_checks_the_geodesic_rate_and_fails_on_the_wrong_side() {
    let report = thompson(&["certify", "--digits", "5", "--upper", "2.71"]).success();
    assert!(report.contains("2.70628 ≤ μ ≤ 2.71."), "{report}");
    thompson(&["certify", "--digits", "5", "--upper", "2.70628"]).fails(1, "does not prove this upper bound");
    thompson(&["certify", "--digits", "5", "--lower", "2.70629"]).fails(1, "does not prove this lower bound");
    thompson(&["certify", "--digits", "1", "--lower", "1/2^900000"]).fails(1, "limited to 1000 bits");
}

/// pdflatex stops at a Greek letter or a prime.
#[test]
fn the_singularities_are_plain_latex() {
    assert!(thompson(&["expansion", "1", "--table", "singularities", "--format", "latex"]).success().is_ascii());
}
