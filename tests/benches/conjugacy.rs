//! Deciding conjugacy and finding a conjugator, from the words. It is timed in this process, since `show` does much else.

use std::{hint::black_box, time::Instant};

use thompson_f::group::{Element, Word};

use crate::{
    measure::{Goal::*, report},
    random_letters,
};

/// Two conjugate words of about so many letters each, which is the case in which all the work must be done.
type Family = fn(usize) -> [Word; 2];

const FAMILIES: [(&str, Family); 4] =
    [("random letters", random), ("a power", power), ("many bumps", many_bumps), ("a tree carried far", carried)];

fn word(text: &str) -> Word {
    text.parse().expect("it is a word")
}

/// A word and its rotation by a half.
fn rotated(word: Word) -> [Word; 2] {
    let half = word.letter_count() / 2;
    let other = word.letters().skip(half).chain(word.letters().take(half)).collect();
    [word, other]
}

fn random(letters: usize) -> [Word; 2] {
    rotated(random_letters().take(letters).collect())
}

fn power(letters: usize) -> [Word; 2] {
    rotated(word(&format!("(x0 x1^2 x0^-2 x1^-1 x0^2 x1^-1 x0)^{}", letters / 10 + 1)))
}

fn many_bumps(letters: usize) -> [Word; 2] {
    rotated(word(&format!("(x1 x0^-1 x1^-1 x0^-2)^{} x0^{}", letters / 8, 3 * (letters / 8))))
}

/// Its conjugator is quadratic: it has a copy of a deep tree at each of many places.
fn carried(letters: usize) -> [Word; 2] {
    let (depth, distance) = (letters / 16, letters / 4);
    let tree = format!("(x1^{depth} x0^-{depth} (x1 x0^-1)^-{depth})");
    [word("x0"), word(&format!("x0^{} {tree}^-1 x0^{distance} {tree}", 1 - distance as i64))]
}

fn best_seconds([g, h]: &[Word; 2], question: fn(&Element, &Element) -> bool) -> f64 {
    let time = |_| {
        let start = Instant::now();
        assert!(black_box(question(&Element::from(g), &Element::from(h))));
        start.elapsed().as_secs_f64()
    };
    (0..9).map(time).fold(f64::INFINITY, f64::min)
}

pub fn measure() {
    for (name, family) in FAMILIES {
        let [shorter, longer] =
            [10_000, 100_000].map(|letters| best_seconds(&family(letters), Element::is_conjugate_to));
        report(&format!("{name}: deciding, 10,000 letters"), 1000.0 * shorter, "ms", AtMost(100.0));
        report("  100,000 letters against that", longer / shorter, "times", AtMost(15.0));
        let found = best_seconds(&family(1000), |g, h| g.conjugator(h).is_ok_and(|c| c.is_some()));
        report("  a conjugator, 1,000 letters", 1000.0 * found, "ms", AtMost(1000.0));
    }
}
