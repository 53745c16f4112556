//! What the tests share.

#[cfg(feature = "cli")]
pub mod command;
pub mod known_rates;
pub mod model;
pub mod readers;
pub mod sequences;
pub mod stair;

use std::path::{Path, PathBuf};

use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};
use thompson_f::{
    control::Control,
    group::{Element, Generator, Tree, TreePair, Word},
    series::{Approximants, ReadOptions, Sequence, Series, Verdict},
};

pub fn element(text: &str) -> Element {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn element_of(letters: &[Generator]) -> Element {
    Element::from(&Word::from_iter(letters.iter().copied()))
}

/// The rows of a file in `tests/data`, without the heading.
pub fn table<const COLUMNS: usize>(name: &str) -> Vec<[String; COLUMNS]> {
    let text = std::fs::read_to_string(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let row = |line: &str| Vec::from_iter(line.split('\t').map(str::to_owned)).try_into().unwrap();
    let rows: Vec<_> = text.lines().skip(1).map(row).collect();
    assert!(!rows.is_empty());
    rows
}

/// OEIS A156945, to n = 29.
pub fn published_elements() -> Vec<u64> {
    table("published.tsv").iter().map(|[_, f, _]| f.parse().unwrap()).collect()
}

/// OEIS A156946, to n = 22.
pub fn published_geodesics() -> Vec<u64> {
    table("published.tsv").iter().map_while(|[_, _, g]| g.parse().ok()).collect()
}

/// g(0..300), from separate programs.
pub fn reference_geodesics() -> Series {
    counts_in(include_str!("../data/geodesics-0-300.txt"))
}

/// The counts in a series file that starts at index 0.
#[track_caller]
pub fn counts_in(file: &str) -> Series {
    let reading = Sequence::read(file, &ReadOptions::default()).unwrap_or_else(|error| panic!("{file}\n{error}"));
    reading.sequence.to_series().expect(file)
}

pub fn approximants(series: &Series) -> Approximants {
    Sequence::from(series).approximants(Approximants::USUAL_TERMS, Control::new().threads(1)).unwrap()
}

pub fn search(series: &Series, order: usize, degree: usize) -> Verdict {
    Sequence::from(series).find_recurrences(&[(order, degree)], Control::new()).unwrap().remove(0)
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2010), failure_persistence: None, ..Config::default() }
}

pub fn letters(most: usize) -> impl Strategy<Value = Vec<Generator>> {
    prop::collection::vec(prop::sample::select(&Generator::ALL[..]), 0..=most)
}

/// One element on [0, 1/2] and another on [1/2, 1].
pub fn side_by_side(left: &Element, right: &Element) -> Element {
    let (left, right) = (left.tree_pair(), right.tree_pair());
    let pair = TreePair::new(Tree::join(left.domain(), right.domain()), Tree::join(left.range(), right.range()));
    Element::from(&pair.unwrap().word())
}

/// Powers, identities and maps that fix 1/3, set side by side and then conjugated.
pub fn varied_elements() -> impl Strategy<Value = Element> {
    let part = prop_oneof![
        1 => Just(Element::identity()),
        1 => Just(element("x0 x1^2 x4^-1 x3^-1 x0^-2")),
        3 => (letters(25), 1..4i64).prop_map(|(word, power)| element_of(&word).pow(power)),
    ];
    (prop::collection::vec(part, 1..5), letters(15)).prop_map(|(parts, conjugator)| {
        let whole = parts.into_iter().reduce(|left, right| side_by_side(&left, &right)).unwrap();
        whole.conjugated_by(&element_of(&conjugator))
    })
}

/// The same letters on every run, from Knuth's 64-bit linear congruence.
pub fn long_word(count: usize) -> Word {
    let next = |state: &u64| Some(state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407));
    std::iter::successors(Some(1), next).map(|state| Generator::ALL[(state >> 62) as usize]).take(count).collect()
}

/// A saved part with one line replaced and its checksum made good, as a faulty machine might have written it.
pub fn with_line(part: &str, line: usize, replacement: &str) -> String {
    let mut lines: Vec<&str> = part.lines().collect();
    lines[line] = replacement;
    let body = lines[..lines.len() - 1].join("\n") + "\n";
    format!("{body}crc32 {:08x}\n", crc32fast::hash(body.as_bytes()))
}

pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}
