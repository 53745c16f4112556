//! `analyse`, as a user runs it on a series of their own. The files are described in `tests/data/README.md`.

use serde_json::json;

use crate::support::command::{Outcome, thompson, with_input};

fn analyse(name: &str, more: &[&str]) -> Outcome {
    thompson(&[&["analyse", &format!("tests/data/series/{name}")], more].concat())
}

/// C(2n, n)² has the ratio 4(2n − 1)²/n², which is 15.3119 at n = 23.
#[test]
fn a_series_gets_its_own_figures_and_only_f_gets_gubas() {
    let answer = analyse("own-growth-rate.txt", &["--format", "json"]).json();
    assert!(answer["last_ratio"].as_str().unwrap().starts_with("15.3119"));
    assert!(answer["extrapolated"]["growth_rate"].as_str().unwrap().starts_with("16.000"));
    let text = analyse("own-growth-rate.txt", &[]).success();
    assert!(text.contains("15.3119") && !text.contains("Guba") && !text.contains('γ'), "{text}");
    assert!(!thompson(&["analyse", "--geodesics", "12"]).success().contains("Guba"));
    let f = thompson(&["growth", "30", "--format", "bfile"]).success();
    assert!(with_input(&["analyse", "-"], f).success().contains("Guba"));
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
    assert!(analyse("every-fourth.txt", &[]).success().contains("growth rate μ  2.0000"));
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
    says("few-terms.txt", &["too few terms for a claim", "none exists (proved)", "from n = 3 or earlier"]);
    says("pari-result.txt", &["approximants use up to 24 of the 24 terms"]);
}
