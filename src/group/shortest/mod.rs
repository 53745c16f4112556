//! Shortest words. A letter starts a shortest word for g exactly when its inverse shortens g on the left.
//!
//! That lists them, here. `spans.rs` reads from the diagram the choices that a shortest word makes,
//! `product.rs` counts those choices, and `schedule.rs` turns random ones into a word.

pub(crate) mod product;
mod schedule;
pub(crate) mod spans;

use super::{Element, Generator, Side, Walker, Word};

impl Element {
    /// A word in x0 and x1 with as few letters as possible: the first of [`shortest_words`](Self::shortest_words).
    pub fn shortest_word(&self) -> Word {
        self.shortest_words().next().expect("every element has a shortest word")
    }

    /// All shortest words, in dictionary order with x0 < x0⁻¹ < x1 < x1⁻¹. Each takes linear time.
    pub fn shortest_words(&self) -> ShortestWords {
        ShortestWords { rest: Walker::from(self), prefix: Vec::new(), started: false }
    }

    /// A shortest word w with `self`·w = `other`. Its number of letters is their distance in the Cayley graph.
    pub fn path_to(&self, other: &Self) -> Word {
        (&self.inverse() * other).shortest_word()
    }

    /// Whether every letter on this side shortens the element, so that no geodesic continues past it.
    pub fn is_dead_end(&self, side: Side) -> bool {
        Walker::from(self).shortening(side).count() == Generator::ALL.len()
    }
}

impl Word {
    /// The position, from 1, of the first of the [`letters`](Self::letters) that shortens what precedes it.
    /// `None` means that the word is geodesic.
    pub fn first_non_geodesic_letter(&self) -> Option<usize> {
        let mut walker = Walker::new();
        self.letters().position(|letter| !walker.multiply(Side::Right, letter).lengthens).map(|index| index + 1)
    }
}

/// The iterator of [`Element::shortest_words`].
#[derive(Clone, Debug)]
pub struct ShortestWords {
    /// prefix⁻¹ · element.
    rest: Walker,
    prefix: Vec<Generator>,
    started: bool,
}

impl ShortestWords {
    /// Extends the prefix by the first letter past `tried` that keeps it the start of a shortest word.
    fn extend_past(&mut self, tried: Option<Generator>) -> bool {
        let fits =
            |letter: &Generator| Some(*letter) > tried && !self.rest.preview(Side::Left, letter.inverse()).lengthens;
        let Some(letter) = Generator::ALL.into_iter().find(fits) else { return false };
        self.rest.multiply(Side::Left, letter.inverse());
        self.prefix.push(letter);
        true
    }
}

impl Iterator for ShortestWords {
    type Item = Word;

    fn next(&mut self) -> Option<Word> {
        if std::mem::replace(&mut self.started, true) {
            loop {
                let last = self.prefix.pop()?;
                self.rest.multiply(Side::Left, last);
                if self.extend_past(Some(last)) {
                    break;
                }
            }
        }
        while self.extend_past(None) {}
        Some(self.prefix.iter().copied().collect())
    }
}
