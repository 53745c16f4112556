//! The table of requests, as the command answers it. Python, npm and the page's worker are held to the same table.

use crate::support::{command::thompson, table};

#[test]
fn every_request_has_its_answer_or_its_refusal() {
    for [operation, size, word, generators, capitals, expected] in table("requests.tsv") {
        let mut arguments = match operation.as_str() {
            "ball" | "cogrowth" => vec![&*operation, &size, "--generators", &generators, "--format", "csv"],
            "find" => vec!["ball", &size, "--find", &word, "--generators", &generators, "--format", "json"],
            "family" => vec!["family", &word, &size, "--format", "csv"],
            "sphere" => vec!["sphere", &size],
            "sample" => vec!["sample", &size, "--seed", "1"],
            count => vec![count, &size, "--format", "bfile"],
        };
        if capitals != "-" {
            arguments.extend(["--capitals", &capitals]);
        }
        let outcome = thompson(&arguments);
        if let Some(cause) = expected.strip_prefix("refused: ") {
            outcome.fails(1, cause);
            continue;
        }
        let last_line = |text: String| text.lines().last().unwrap().to_owned();
        let answer = match operation.as_str() {
            "find" => outcome.json()["word"].as_str().unwrap_or("none").to_owned(),
            "sphere" => outcome.success().lines().count().to_string(),
            "growth" | "geodesics" => last_line(outcome.success()).replace(&format!("{size} "), ""),
            _ => last_line(outcome.success()),
        };
        assert_eq!(answer, expected, "{arguments:?}");
    }
}
