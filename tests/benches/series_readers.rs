//! Whether reading a series takes time linear in the file, for each shape of file.

use std::{hint::black_box, time::Instant};

use thompson_f::series::{ReadOptions, Sequence};

use crate::measure::{Goal, report};

/// The longest published table of f has this many terms.
const USUAL_TERMS: usize = 1500;
const DIGITS: usize = 300;

/// A name, what comes first, each term with `N` for its index and `T` for itself, what parts them, and what comes last.
const SHAPES: [[&str; 5]; 9] = [
    ["b-file", "", "N T", "\n", ""],
    ["CSV", "n,a(n),note\n", "N,T,\"a, b\"", "\n", ""],
    ["LaTeX table", "", "N & T \\\\", "\n", ""],
    ["bare list", "", "T", ",\n", ""],
    ["list in brackets", "l := [ ", "T", ", \\\n", " ];"],
    ["pairs", "{", "{N, T}", ", ", "}"],
    ["power series", "", "T*x^N", " + ", ""],
    ["JSON", "{\"terms\": [", "\"T\"", ",\n", "]}"],
    ["OEIS entry", "%S A000000 ", "T", ",\n%T A000000 ", ""],
];

pub fn compare_sizes() {
    let term = "7".repeat(DIGITS);
    for [name, start, each, separator, end] in SHAPES {
        let seconds = |count: usize| {
            let entries = Vec::from_iter((0..count).map(|n| each.replace('N', &n.to_string()).replace('T', &term)));
            let text = format!("{start}{}{end}", entries.join(separator));
            let once = |_| {
                let start = Instant::now();
                let reading = Sequence::read(black_box(&text), &ReadOptions::default()).expect("it is a series");
                assert_eq!(reading.sequence.terms().len(), count);
                start.elapsed().as_secs_f64()
            };
            (0..5).map(once).fold(f64::INFINITY, f64::min)
        };
        let ratio = seconds(10 * USUAL_TERMS) / seconds(USUAL_TERMS);
        report(&format!("{name}, 15,000 terms against 1,500"), ratio, "times", Goal::AtMost(15.0));
    }
}
