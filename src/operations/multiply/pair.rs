//! What is said about two elements g and h together: their products, and gh as it is built letter by letter of h.

use serde::Serialize;

use crate::{
    group::{Element, Side, Walker, Word},
    operations::show::Comparison,
};

/// How many letters of h are quoted on each side of the current one. More would not fit a line of a phone.
const LETTERS_QUOTED: usize = 6;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Pair {
    pub comparison: Comparison,
    /// The word for g, followed by the shortest path from g to h.
    pub walk: String,
    pub commute: bool,
    pub are_conjugate: bool,
    pub g: Value,
    pub h: Value,
    pub gh: Value,
    pub hg: Value,
    /// h⁻¹gh.
    pub conjugate: Value,
    /// g⁻¹h⁻¹gh.
    pub commutator: Value,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Value {
    pub normal_form: String,
    pub length: usize,
}

/// g times the first letters of h.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PartialProduct {
    pub value: Value,
    /// What the last of those letters did, if there is one.
    pub sentence: Option<String>,
    /// That letter, and those of h just before and after it. Any of them may be empty, and `…` stands for more.
    pub before: String,
    pub letter: String,
    pub after: String,
}

impl Value {
    fn new(element: &Element) -> Self {
        Self { normal_form: element.to_string(), length: element.length() }
    }
}

impl Pair {
    pub fn new(g_word: &Word, h_word: &Word) -> Self {
        let g = Element::from(g_word);
        let h = Element::from(h_word);
        let gh = &g * &h;
        let hg = &h * &g;
        let mut walk = g_word.clone();
        walk.append(&g.path_to(&h));
        Self {
            comparison: Comparison::new(&g, &h),
            walk: walk.to_string(),
            commute: gh == hg,
            are_conjugate: g.is_conjugate_to(&h),
            g: Value::new(&g),
            h: Value::new(&h),
            gh: Value::new(&gh),
            hg: Value::new(&hg),
            conjugate: Value::new(&g.conjugated_by(&h)),
            commutator: Value::new(&g.commutator(&h)),
        }
    }
}

impl PartialProduct {
    /// `taken` is at most the number of letters of h.
    pub fn new(g: &Word, h: &Word, taken: usize) -> Self {
        let mut walker = Walker::new();
        walker.extend(g.letters());
        let last_step = h.letters().take(taken).map(|letter| walker.multiply(Side::Right, letter)).last();

        let quoted = |start: usize, end: usize| {
            let letters = Word::from_iter(h.letters().take(end).skip(start));
            if letters.syllables().is_empty() { String::new() } else { letters.to_string() }
        };

        let current = taken.saturating_sub(1);
        let start = current.saturating_sub(LETTERS_QUOTED);
        let end = taken + LETTERS_QUOTED;
        Self {
            value: Value::new(&walker.element()),
            sentence: last_step.map(|step| step.to_string()),
            before: format!("{}{}", if start > 0 { "… " } else { "" }, quoted(start, current)),
            letter: quoted(current, taken),
            after: format!("{}{}", quoted(taken, end), if end < h.letter_count() { " …" } else { "" }),
        }
    }
}
