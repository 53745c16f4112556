//! `analyse`, as a user runs it on a series of their own. The files are described in `tests/data/README.md`.

use serde_json::{Value, json};

use crate::support::command::{Outcome, thompson, with_input};

fn analyse(name: &str, more: &[&str]) -> Outcome {
    thompson(&[&["analyse", &format!("tests/data/series/{name}")], more].concat())
}

/// C(2n, n)² has the ratio 4(2n − 1)²/n², which is 15.3119 at n = 23.
#[test]
fn a_series_gets_its_own_figures_and_only_f_gets_gubas() {
    let answer = analyse("own-growth-rate.txt", &["--format", "json"]).json();
    assert!(answer["last_ratio"].as_str().unwrap().starts_with("15.3119"));
    assert!(answer["estimate"]["growth_rate"].as_str().unwrap().starts_with("16.000"));
    assert_eq!(answer["extrapolated"]["growth_rate"], answer["estimate"]["growth_rate"]);
    assert!(analyse("own-growth-rate.txt", &[]).success().contains("15.3119"));
    for format in ["text", "csv", "json"] {
        let of_g = thompson(&["analyse", "--geodesics", "12", "--format", format]);
        for text in [analyse("own-growth-rate.txt", &["--format", format]).success(), of_g.success()] {
            let about_f = ["Guba", "γ", "gamma", "of F", "distances", "correction_growth"];
            assert!(!about_f.iter().any(|word| text.contains(word)), "{text}");
        }
    }
    let f = thompson(&["growth", "30", "--format", "bfile"]).success();
    for (format, word) in [("text", "Guba"), ("csv", "root_minus_gamma"), ("json", "distances")] {
        assert!(with_input(&["analyse", "-", "--format", format], f.clone()).success().contains(word));
    }
}

fn number(text: &Value) -> f64 {
    text.as_str().unwrap().parse().unwrap()
}

#[track_caller]
fn expect_rate(answer: &Value, truth: f64, widest_margin: f64) {
    let estimate = &answer["estimate"];
    let margin = number(&estimate["margin"]);
    assert!((number(&estimate["growth_rate"]) - truth).abs() <= margin && margin < widest_margin, "{estimate}");
}

/// Kesten gives 12.
#[test]
fn the_free_groups_cogrowth_has_only_its_branch_point() {
    let answer = analyse("other-sheet.txt", &["--format", "json"]).json();
    expect_rate(&answer, 12.0, 1e-9);
    let [only] = &answer["singularities"].as_array().unwrap()[..] else { panic!("{}", answer["singularities"]) };
    assert_eq!((&only["re"], &only["im"]), (&json!("0.083333333333"), &json!("0")));
    assert!(!analyse("other-sheet.txt", &[]).success().contains("0.0625"));
}

#[test]
fn a_recurrence_with_constant_coefficients_gives_the_rate_and_the_generating_function() {
    let answer = analyse("rational.txt", &["--format", "json", "--recurrence", "none"]).json();
    expect_rate(&answer, (1.0 + 5f64.sqrt()) / 2.0, 1e-11);
    assert_eq!(answer["singularities"][0]["re"], "0.618033988750");
    // The free group's growth series.
    let text = analyse("late-recurrence.txt", &[]).success();
    assert!(text.contains("the terms fit: (1 + z)/(1 - 3*z)\n") && text.contains("μ: 3.0000000000"), "{text}");
    assert!(analyse("one-wrong-term.txt", &[]).success().contains("the terms fit: 1/(1 - 2*z), but for a(6)"));
}

#[test]
fn a_fit_that_little_confirms_gives_no_estimate() {
    let answer = with_input(&["analyse", "-", "--format", "json"], "1, 2, 4, 8").json();
    assert_eq!(answer["estimate"], Value::Null);
    let detail = answer["recurrences"][0]["detail"].as_str().unwrap();
    assert!(detail.contains("1/(1 - 2*z), whose growth rate is 2.0"), "{detail}");
    // A group whose shortest relator has only just been reached.
    let terms = Vec::from_iter((0..20).map(|n| (4 * 3i64.pow(n) - i64::from(n == 19) * 20).to_string()));
    let answer = with_input(&["analyse", "-", "--format", "json"], terms.join(", ")).json();
    assert_eq!(answer["generating_function"], Value::Null);
}

const GAMMA: f64 = 2.618033988749895;
/// What the bridges up to length 1000 prove, as in `docs/mathematics/geodesic-growth.md`. A separate program estimates
/// the rate as 2.70628715….
const GEODESIC_RATE: f64 = 2.706287152977;

fn own_series(flag: &str, last: usize) -> Value {
    thompson(&["analyse", flag, &last.to_string(), "--format", "json", "--recurrence", "none"]).json()
}

#[test]
fn f_and_g_get_one_close_estimate() {
    for (last, widest_margin) in [(60, 1e-3), (150, 1e-9)] {
        let answer = own_series("--growth", last);
        expect_rate(&answer, GAMMA, widest_margin);
        assert!(number(&answer["estimate"]["growth_rate"]) >= GAMMA);
    }
    expect_rate(&own_series("--geodesics", 200), GEODESIC_RATE, 1e-9);
}

#[test]
fn the_estimate_for_g_is_within_its_bounds_and_the_same_however_it_is_asked_for() {
    let mut estimates = 0;
    for last in [5, 6, 12, 22, 26, 31, 40, 57, 60, 66, 80] {
        let counted = thompson(&["geodesics", &last.to_string(), "--format", "json"]);
        let text = counted.out.clone();
        let counted = counted.json();
        let analysed = own_series("--geodesics", last);
        let estimate = &analysed["estimate"];
        assert_eq!(counted["estimated_rate"]["value"], estimate["growth_rate"]);
        assert_eq!(counted["estimated_rate"]["margin"], estimate["margin"]);
        // The first six terms are also the free group's.
        if last > 5 {
            assert_eq!(&with_input(&["analyse", "-", "--format", "json"], text).json()["estimate"], estimate);
        }
        if !estimate.is_null() {
            expect_rate(&analysed, GEODESIC_RATE, 0.15);
            let bounds = number(&counted["lower_bound"]["value"])..=number(&counted["upper_bound"]["value"]);
            assert!(bounds.contains(&number(&estimate["growth_rate"])), "{last}: {estimate}");
            estimates += 1;
        }
    }
    assert!(estimates >= 5, "{estimates}");
}

#[test]
fn whatever_the_product_writes_reads_back() {
    for (command, last_ratio) in [("growth", "2.907407407407"), ("geodesics", "3.000000000000")] {
        for format in ["table", "csv", "bfile", "json"] {
            let written = thompson(&[command, "5", "--format", format]).success();
            let answer = with_input(&["analyse", "-", "--format", "json"], written).json();
            assert_eq!(
                (&answer["terms"], &answer["last_ratio"]),
                (&json!(6), &json!(last_ratio)),
                "{command} {format}"
            );
        }
    }
    let table = thompson(&["geodesics", "5"]).success();
    assert_eq!(with_input(&["analyse", "-", "--column", "f(n)", "--format", "json"], table).json()["is_f"], true);
}

#[test]
fn a_column_is_asked_for_and_the_choice_is_said_in_json_too() {
    analyse("length-before-count.csv", &[]).fails(1, "“word_length”, “count”; choose one with --column");
    let answer = analyse("length-before-count.csv", &["--column", "count", "--format", "json"]).json();
    assert_eq!(answer["notes"], json!(["The terms are from the column “count”, and not from “word_length”."]));
    assert_eq!(analyse("offset-5.txt", &["--format", "json"]).json()["first_index"], 5);
    assert_eq!(analyse("pari-result.txt", &["--first-index", "-3", "--format", "json"]).json()["first_index"], -3);
    analyse("offset-5.txt", &["--first-index", "0"]).fails(1, "indices of its own, which start at 5");
    analyse("offset-5.txt", &["--approximant-terms", "9999"]).fails(2, "504");
}

#[test]
fn nothing_is_proved_or_fitted_from_terms_that_look_rounded() {
    let outcome = analyse("rounded-to-15-digits.csv", &[]);
    assert!(outcome.err.contains("from n = 29 on look rounded"), "{}", outcome.err);
    let text = outcome.success();
    assert!(!text.contains("proved") && text.contains("none fits the terms before those that look rounded"), "{text}");
    assert!(
        text.lines()
            .filter(|line| line.contains("= 0 fits"))
            .all(|line| line.contains("(n + 2) a(n+1) - (4n + 2) a(n) = 0"))
    );
}

#[test]
fn a_series_in_a_power_of_z_is_said_to_be_so_and_has_no_blank_rows() {
    assert!(analyse("even-indices.txt", &[]).success().contains("in powers of z^2"));
    assert!(analyse("every-fourth.txt", &[]).success().contains("growth rate μ: 2.0000"));
    let csv = analyse("every-fourth.txt", &["--format", "csv"]).success();
    assert!(
        csv.lines().count() == 10 && csv.lines().skip(1).all(|row| row.ends_with(",2.000000,16.000000000000")),
        "{csv}"
    );
    let searches = analyse("every-fourth.txt", &["--format", "json"]).json()["recurrences"].clone();
    assert!(searches.as_array().unwrap().iter().all(|search| search["recurrence"] == "a(n+4) - 16 a(n) = 0"));
}

#[test]
fn each_verdict_says_what_it_rests_on() {
    let says = |name: &str, words: &[&str]| {
        let text = analyse(name, &["--recurrence", "1,0"]).success();
        assert!(words.iter().all(|words| text.contains(words)), "{text}");
    };
    says("late-recurrence.txt", &["a(n+1) - 3 a(n) = 0 fits every term given from n = 1", "9 spare terms confirm it"]);
    says("one-wrong-term.txt", &["except around a(6)", "a(6) is suspect: it is 65, and the recurrence gives 64"]);
    says("nine-terms.txt", &["too few terms for a claim", "none exists (proved)", "from n = 3 or earlier"]);
    says("pari-result.txt", &["approximants use up to 24 of the 24 terms"]);
}
