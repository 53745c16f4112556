//! `geodesics`, `sample`, `estimate`, `analyse` and `certify`, as a user runs them. Counts are from `tests/data`.

use serde_json::json;

use crate::support::{
    self,
    command::{in_shell, thompson, with_input},
};

#[test]
fn geodesics_in_each_format_by_each_method() {
    for method in ["recurrence", "plain", "merged", "walk"] {
        let geodesics = |format| thompson(&["geodesics", "5", "--format", format, "--method", method]);
        assert_eq!(geodesics("bfile").success(), "0 1\n1 4\n2 12\n3 36\n4 108\n5 324\n");
        assert_eq!(geodesics("json").json()["elements"], json!(["1", "4", "12", "36", "108", "314"]));
        assert!(geodesics("csv").success().contains("\n5,324,314,"));
        assert!(geodesics("table").success().contains("geodesic growth rate is at most"));
    }
    assert_eq!(
        thompson(&["geodesics", "2", "--group", "triangular", "--format", "bfile"]).success(),
        "0 1\n1 6\n2 18\n"
    );
    for method in ["recurrence", "plain", "merged"] {
        thompson(&["geodesics", "2", "--group", "z2", "--method", method]).fails(2, "only for F");
    }
    thompson(&["geodesics", "2", "--group", "z2", "--work", "parts"]).fails(2, "no --work");
}

/// The bounds are as in `tests/geodesic_recurrence.rs`. A separate program estimates the rate as 2.70628715….
#[test]
fn the_bounds_on_the_geodesic_rate_stand_apart_from_its_estimate() {
    let answer = thompson(&["geodesics", "100", "--format", "json"]).json();
    let starts = |value: &serde_json::Value, digits| value.as_str().unwrap().starts_with(digits);
    assert!(starts(&answer["lower_bound"]["value"], "2.705000") && starts(&answer["estimated_rate"]["value"], "2.706"));
    assert_eq!((&answer["lower_bound"]["n"], &answer["upper_bound"]["n"]), (&json!(100), &json!(100)));
    let text = thompson(&["geodesics", "100"]).success();
    for said in ["at least 2.705000", "strictly faster", "not been peer-reviewed", "Estimated, not proved: 2.706"] {
        assert!(text.contains(said), "{said}");
    }
    assert!(!thompson(&["geodesics", "22"]).success().contains("strictly faster"));
    for arguments in [&["0"][..], &["5", "--group", "free"]] {
        assert!(thompson(&[&["geodesics", "--format", "json"], arguments].concat()).json()["lower_bound"].is_null());
    }
}

#[test]
fn terms_past_the_published_ones_are_marked_and_read_back() {
    let csv = thompson(&["geodesics", "23", "--format", "csv"]).success();
    assert_eq!(
        Vec::from_iter(csv.lines().filter(|line| line.ends_with("not published")).map(|line| &line[..3])),
        ["23,"]
    );
    assert_eq!(support::counts_in(&csv).terms()[22], support::published_geodesics()[22].into());
    assert!(thompson(&["geodesics", "23", "--format", "bfile"]).err.contains("not published"));
}

#[test]
fn work_that_cannot_fit_is_refused_with_the_estimate() {
    thompson(&["geodesics", "60", "--method", "merged"]).fails(1, "of memory");
    thompson(&["geodesics", "50000", "--method", "plain"]).fails(1, "of memory");
    for arguments in [["geodesics", "50001"], ["sample", "100000"], ["sample", "18446744073709551615"]] {
        thompson(&arguments).fails(1, "of memory");
    }
    thompson(&["estimate", "100001"]).fails(1, "limit of 100000");
}

#[test]
fn a_sample_is_one_normal_form_a_line_and_its_seed_is_told() {
    let unseeded = thompson(&["sample", "30", "--count", "4"]);
    let seed = unseeded.err.trim().rsplit(' ').next().unwrap();
    assert_eq!(thompson(&["sample", "30", "--count", "4", "--seed", seed]).success(), unseeded.out);
    assert_eq!(with_input(&["length", "--file", "-"], unseeded.out).success(), "30\n".repeat(4));
    let csv = thompson(&["sample", "0", "--seed", "1", "--format", "csv"]).success();
    assert_eq!(csv, "normal_form,length,carets,width,shortening_letters\n1,0,0,0,0\n");
    let piped = in_shell("set -o pipefail; $0 sample 5 --seed 1 --count 999999999999 | head -c 1");
    assert_eq!((piped.code, piped.err.as_str()), (Some(0), ""));
}

/// A seed must give the same in every release. These are what the release dee7ac8 gave.
#[test]
fn a_seed_gives_the_same_sample_and_estimate_as_ever() {
    let csv = thompson(&["sample", "25", "--seed", &u64::MAX.to_string(), "--format", "csv"]).success();
    assert_eq!(csv.lines().nth(1), Some("x0^4 x5 x6^3 x7^2 x9 x6^-1 x4^-2 x2^-5,25,13,11,1"));
    let answer = thompson(&["estimate", "40", "--count", "5000", "--seed", "1", "--format", "json"]).json();
    assert_eq!([&answer["n"], &answer["samples"], &answer["seed"]], [&json!(40), &json!(5000), &json!("1")]);
    for (counted, value, error) in [("elements", "4.09126e17", "2.56196e16"), ("geodesics", "1.63116e18", "3.95788e16")]
    {
        let estimate = &answer[counted];
        assert_eq!([&estimate["value"], &estimate["standard_error"]], [value, error]);
        assert_eq!(estimate["is_trustworthy"], true);
        assert!(estimate["effective_samples"].is_f64());
    }
}

#[test]
fn an_estimate_says_when_it_cannot_be_trusted() {
    let estimate = |n| thompson(&["estimate", n, "--count", "1000", "--seed", "1"]).success();
    assert!(estimate("200").contains("too uneven") && !estimate("10").contains("too uneven"));
    let even = thompson(&["estimate", "9", "--group", "free", "--count", "50", "--seed", "1"]).success();
    assert!(even.contains("too few") && !even.contains("uneven"), "{even}");
    let all_dead = thompson(&["estimate", "100000", "--count", "2", "--seed", "1"]).success();
    assert!(all_dead.contains("every word met a dead end") && !all_dead.contains('±'), "{all_dead}");
    let answer = thompson(&["estimate", "3", "--group", "free", "--seed", "1", "--format", "json"]).json();
    assert_eq!(answer["elements"]["value"], "3.60000e1");
}

#[test]
fn analyse_reads_a_file_and_finds_the_recurrence_of_the_catalan_numbers() {
    let catalan = "Catalan numbers\r\n1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796, 58786, 208012, 742900";
    let answer = with_input(&["analyse", "-", "--format", "json"], catalan).json();
    assert_eq!(answer["recurrences"][0]["recurrence"], "(n + 2) a(n+1) - (4n + 2) a(n) = 0");
    assert!(with_input(&["analyse", "-", "--recurrence", "paper"], catalan).success().contains("too few terms"));
    assert!(with_input(&["analyse", "-"], "7").success().contains("a(0)"));
    with_input(&["analyse", "-"], "0 1\n1 6.01584E+21").fails(1, "line 2: ");
}

#[test]
fn analyse_computes_f_or_g_itself() {
    let text = thompson(&["analyse", "--growth", "500", "--recurrence", "none"]).success();
    assert!(text.contains("1.13408e-16") && text.contains("8.0237418702") && text.contains("0.3819660112"), "{text}");
    // 324^(1/5), rounded, and 324/108.
    assert!(
        thompson(&["analyse", "--geodesics", "5", "--format", "csv"])
            .success()
            .ends_with("\n5,3.177672,3.000000000000\n")
    );
}

#[test]
fn certify_states_the_bound_and_its_standing_or_names_the_failure() {
    let text = thompson(&["certify"]).success();
    assert!(text.contains("169 states") && text.contains("f(n) ≤") && text.contains("not been peer-reviewed"));
    let table = include_str!("../src/growth/certificate/table.tsv");
    assert_eq!(with_input(&["certify", "--table", "-"], table).success(), text);
    let spoiled = table.replacen("276\t4\t4", "276\t4\t3", 1);
    with_input(&["certify", "--table", "-"], spoiled).fails(1, "(L, left, 0) / (X, right, 0), (2) TU ≤ U + V fails");
    with_input(&["certify", "--table", "-"], "1 2 3").fails(1, "column headings");
}
