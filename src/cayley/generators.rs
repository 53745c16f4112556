//! A list of elements that is used as an alphabet, and words in it.

use std::{collections::HashMap, fmt};

use super::error::{CayleyError, MAX_GENERATORS};
use crate::group::{Element, Generator, Word, x};

/// Any finite set of elements, with their inverses. It may generate only a subgroup.
///
/// It is a set, so `x0, x0^-1, x1, x1^-1` has the same four letters as `x0, x1`. The identity is no letter.
#[derive(Clone, Debug)]
pub struct Generators {
    elements: Vec<Element>,
    /// The place of each in the list that was given, from 1.
    places: Vec<i32>,
    notes: Vec<String>,
    /// Each letter in x0 and x1. Letter 2i is entry i, and letter 2i + 1 is its inverse.
    pub(super) letters: Vec<Vec<Generator>>,
}

/// A word in some [`Generators`]. It prints as their product, such as `(x0 x1)^2 x2^-1`, which can be read back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spelling {
    letters: Vec<i32>,
    text: String,
}

impl Generators {
    /// Up to [`MAX_GENERATORS`] elements, not all the identity.
    pub fn new(elements: impl IntoIterator<Item = Element>) -> Result<Self, CayleyError> {
        let listed = Vec::from_iter(elements);
        if listed.len() > MAX_GENERATORS {
            return Err(CayleyError::TooManyGenerators(listed.len()));
        }
        let mut place_of = HashMap::new();
        let mut elements = Vec::new();
        let mut places = Vec::new();
        let mut notes = Vec::new();
        for (place, element) in (1..).zip(listed) {
            if element.is_identity() {
                notes.push(format!("generator {place} is the identity, which is no letter"));
            } else if let Some(earlier) = place_of.get(&element) {
                notes.push(format!("generator {place} is generator {earlier} or its inverse, so it adds no letter"));
            } else {
                place_of.extend([(element.inverse(), place), (element.clone(), place)]);
                elements.push(element);
                places.push(place);
            }
        }
        if elements.is_empty() {
            return Err(CayleyError::NoGenerators);
        }
        let words = elements.iter().map(Element::shortest_word).flat_map(|word| [word.clone(), word.inverse()]);
        Ok(Self { letters: words.map(|word| word.letters().collect()).collect(), elements, places, notes })
    }

    /// x0 and x1.
    pub fn standard() -> Self {
        Self::new([x(0), x(1)]).expect("two are allowed")
    }

    /// Whether the letters are x0, x1 and their inverses.
    pub fn are_standard(&self) -> bool {
        self.letters.len() == 4 && self.letters.iter().all(|letter| letter.len() == 1)
    }

    /// The list, less what adds no letter.
    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    /// A sentence for each entry of the list that adds no letter.
    pub fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }

    /// The word with these places in [`letters`](Self::letters).
    pub(super) fn spelling(&self, letters: &[usize]) -> Spelling {
        let signed = |letter: usize| self.places[letter / 2] * if letter.is_multiple_of(2) { 1 } else { -1 };
        let power = |run: &[usize]| {
            let base = self.elements[run[0] / 2].normal_form();
            let exponent = run.len() as i32 * signed(run[0]).signum();
            match (is_one_letter(&base), exponent) {
                (true, 1) => base.to_string(),
                (true, _) => format!("{base}^{exponent}"),
                (false, 1) => format!("({base})"),
                (false, _) => format!("({base})^{exponent}"),
            }
        };
        let text = Vec::from_iter(letters.chunk_by(|one, other| one == other).map(power)).join(" ");
        Spelling {
            letters: letters.iter().copied().map(signed).collect(),
            text: if text.is_empty() { "1".into() } else { text },
        }
    }
}

fn is_one_letter(word: &Word) -> bool {
    matches!(word.syllables(), [only] if only.exponent == 1)
}

/// Prints the normal forms, parted by commas.
impl fmt::Display for Generators {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Vec::from_iter(self.elements.iter().map(Element::to_string)).join(", "))
    }
}

impl Spelling {
    /// Each letter as its generator's place in the list, from 1. An inverse is negative.
    pub fn letters(&self) -> &[i32] {
        &self.letters
    }
}

impl fmt::Display for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
