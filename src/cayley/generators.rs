//! A list of elements that is used as an alphabet, and words in it.

use std::{collections::HashMap, fmt};

use super::error::{CayleyError, MAX_GENERATORS};
use crate::group::{Element, Generator, Word, x};

/// Any finite list of elements. It may generate only a subgroup.
///
/// Each entry gives two letters, itself and its inverse. They count as letters of their own even if they are equal in F
/// to others, which changes the numbers of words and no length. [`notes`](Self::notes) says where that happens.
#[derive(Clone, Debug)]
pub struct Generators {
    elements: Vec<Element>,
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
    /// From 1 to [`MAX_GENERATORS`] elements.
    pub fn new(elements: impl IntoIterator<Item = Element>) -> Result<Self, CayleyError> {
        let elements = Vec::from_iter(elements);
        if !(1..=MAX_GENERATORS).contains(&elements.len()) {
            return Err(CayleyError::GeneratorCount(elements.len()));
        }
        let words = elements.iter().map(Element::shortest_word).flat_map(|word| [word.clone(), word.inverse()]);
        Ok(Self { letters: words.map(|word| word.letters().collect()).collect(), elements })
    }

    /// x0 and x1.
    pub fn standard() -> Self {
        Self::new([x(0), x(1)]).expect("two are allowed")
    }

    /// The list.
    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    /// A sentence for each entry that is the identity, or repeats an earlier one or its inverse. Show these with a count.
    pub fn notes(&self) -> Vec<String> {
        let mut first_number = HashMap::new();
        let mut notes = Vec::new();
        for (number, element) in (1..).zip(&self.elements) {
            let what = if element.is_identity() {
                Some("is the identity".to_owned())
            } else if let Some(earlier) = first_number.get(&element.inverse()) {
                Some(format!("is the inverse of generator {earlier}, and inverses are added anyway"))
            } else {
                first_number.get(element).map(|earlier| format!("equals generator {earlier}"))
            };
            notes.extend(
                what.map(|what| format!("generator {number} {what}; it still counts as two more letters in a word")),
            );
            first_number.entry(element).or_insert(number);
        }
        notes
    }

    /// The word with these places in [`letters`](Self::letters).
    pub(super) fn spelling(&self, letters: &[usize]) -> Spelling {
        let signed = |letter: usize| (letter / 2 + 1) as i32 * if letter.is_multiple_of(2) { 1 } else { -1 };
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
