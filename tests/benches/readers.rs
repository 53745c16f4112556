//! That each reader of words takes linear time, and how fast `show --each` streams.

use std::{hint::black_box, time::Instant};

use thompson_f::{
    group::Generator,
    notation::{Settings, read_any},
};

use crate::measure::{Goal, report};

/// Linear time gives 10, and quadratic time 100. Sorting and the caches account for the rest.
const MAX_RATIO: f64 = 20.0;
/// Each form is read at 2 to this power pieces, and at ten times as many.
const DEPTH: u32 = 13;

/// The addresses of a nearly balanced tree with this many leaves.
fn addresses(leaves: usize) -> Vec<String> {
    let mut nodes = Vec::from_iter((leaves..2 * leaves).map(|node| format!("{node:b}")[1..].to_owned()));
    nodes.sort();
    nodes
}

fn rules(leaves: usize, rule: fn(&str) -> String) -> String {
    addresses(leaves).iter().map(|address| rule(address)).collect()
}

/// A text of about `size` pieces in each form.
fn texts(size: usize) -> [(&'static str, String); 14] {
    let points = |point: fn(usize) -> String| String::from_iter((0..size).map(point));
    let aut_rule = |address: &str| {
        let steps = String::from_iter(address.chars().map(|turn| if turn == '0' { " a1" } else { " a2" }));
        format!("x{steps} -> x{steps}\n")
    };
    let list = addresses(size).join(",");
    [
        ("arithmetic", "x_{2+1}^{-(4-1)} ".repeat(size)),
        ("GAP's broken lines", "f1^1\\\n2*f2*".repeat(size) + "f1"),
        ("a transcript", "gap> w := f1*f2;\nf1*f2\n".repeat(size)),
        ("a relation", format!("{0} = {0}", "x0 x1 ".repeat(size))),
        ("a list", "x0 x1, ".repeat(size)),
        ("syllables", format!("[{}]", "1 => 2, 2 => -1, ".repeat(size))),
        ("tree pairs in a product", "10100 -> 11000 ".repeat(size)),
        ("ones in a commutator", format!("[{}x0]", "1, ".repeat(size))),
        ("breakpoints", points(|n| format!("({n}/2^20, {n}/2^20) ")) + "(1, 1)"),
        ("a table of breakpoints", format!("x,y\n{}1,1", points(|n| format!("{n}/2^20,{n}/2^20\n")))),
        ("addresses as rules", rules(size, |address| format!("{address} -> {address}, "))),
        ("addresses as lists", format!("{list} -> {list}")),
        (
            "bracketed trees",
            format!("{}o{} -> {}o{}", "(".repeat(size), "o)".repeat(size), "(o".repeat(size), ")".repeat(size)),
        ),
        ("an .aut file", format!("{size}\n(2,1) -> (2,1)\n{}", rules(size, aut_rule))),
    ]
}

fn seconds_per_byte(text: &str) -> f64 {
    let once = |_| {
        let start = Instant::now();
        black_box(read_any(text, Settings::default()).expect("the text is well formed"));
        start.elapsed().as_secs_f64()
    };
    (0..5).map(once).fold(f64::INFINITY, f64::min) / text.len() as f64
}

pub fn compare_sizes() {
    for ((form, small), (_, large)) in texts(1 << DEPTH).into_iter().zip(texts(10 << DEPTH)) {
        let ratio = 10.0 * seconds_per_byte(&large) / seconds_per_byte(&small);
        report(&format!("{form}, ten times the bytes"), ratio, "times", Goal::AtMost(MAX_RATIO));
    }
}

/// Lines of 20 letters each.
pub fn lines_of(mut letters: impl Iterator<Item = Generator>, lines: usize) -> String {
    let mut line = || Vec::from_iter(letters.by_ref().take(20).map(|letter| letter.to_string())).join(" ") + "\n";
    (0..lines).map(|_| line()).collect()
}
