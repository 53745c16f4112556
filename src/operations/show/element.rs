//! Everything that is said about one word.

use num_bigint::BigUint;
use serde::Serialize;

use crate::group::{Action, Element, Generator, Side, Walker, Word};

/// How many shortest words are listed, and the length past which only the first is.
const WORDS_LISTED: usize = 10;
const MAX_LENGTH_LISTED: usize = 1000;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Report {
    pub word: String,
    pub letters: usize,
    pub length: usize,
    pub normal_form: String,
    pub inverse: String,
    pub abelianisation: (i32, i32),
    /// In each tree of the reduced pair.
    pub carets: usize,
    pub forest_carets: usize,
    pub tree_pair: String,
    pub columns: String,
    pub geodesic: String,
    pub geodesics: Vec<String>,
    pub geodesic_count: Option<String>,
    pub is_geodesic: bool,
    pub first_non_geodesic_letter: Option<usize>,
    pub right: Neighbours,
    pub left: Neighbours,
}

/// The paper's d− and d+ on one side.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Neighbours {
    pub shorten: Vec<String>,
    pub lengthen: Vec<String>,
    pub dead_end: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Comparison {
    pub equal: bool,
    pub distance: usize,
    pub path: String,
}

impl Report {
    /// `element` is the value of `word`, and `count` is its number of shortest words if that has been found.
    pub fn new(word: &Word, element: &Element, action: Action, count: Option<BigUint>) -> Self {
        let (walker, pair, (x0_sum, x1_sum)) =
            (Walker::from(element), element.tree_pair_under(action), element.abelianisation());
        let listed = if walker.length() <= MAX_LENGTH_LISTED { WORDS_LISTED } else { 1 };
        let geodesics = Vec::from_iter(element.shortest_words().take(listed).map(|word| word.to_string()));
        let first_non_geodesic_letter = word.first_non_geodesic_letter();
        Self {
            word: word.to_string(),
            letters: word.letter_count(),
            length: walker.length(),
            normal_form: element.to_string(),
            inverse: element.inverse().to_string(),
            abelianisation: (x0_sum as i32, x1_sum as i32),
            carets: pair.caret_count(),
            forest_carets: element.caret_count(),
            tree_pair: pair.to_string(),
            columns: Vec::from_iter(element.columns().map(|column| column.to_string())).join(" "),
            geodesic: geodesics[0].clone(),
            geodesics,
            geodesic_count: count.map(|count| count.to_string()),
            is_geodesic: first_non_geodesic_letter.is_none(),
            first_non_geodesic_letter,
            right: Neighbours::new(&walker, Side::Right),
            left: Neighbours::new(&walker, Side::Left),
        }
    }
}

impl Neighbours {
    fn new(walker: &Walker, side: Side) -> Self {
        let letters = |lengthens: bool| {
            let steps = Generator::ALL.map(|letter| walker.preview(side, letter));
            Vec::from_iter(steps.iter().filter(|step| step.lengthens == lengthens).map(|step| step.letter.to_string()))
        };
        let lengthen = letters(true);
        Self { shorten: letters(false), dead_end: lengthen.is_empty(), lengthen }
    }
}

impl Comparison {
    pub fn new(from: &Element, to: &Element) -> Self {
        let path = from.path_to(to);
        Self { equal: from == to, distance: path.letter_count(), path: path.to_string() }
    }
}
