//! Arithmetic on words that checks the size of each result before writing it.

use super::{ErrorKind, MAX_LETTERS};
use crate::group::{Element, Word, conjugating_power};

/// How many syllables one text may write in all. It bounds time and memory however names and brackets are piled up.
pub(super) const MAX_SYLLABLES_WRITTEN: u64 = 4 * MAX_LETTERS as u64;

/// A word that knows its [`Word::letter_count`].
#[derive(Default)]
pub(super) struct Measured {
    pub word: Word,
    pub letters: u64,
}

impl Measured {
    pub fn new(word: Word) -> Result<Self, ErrorKind> {
        let letters = within_limit(word.letter_count() as u64)?;
        Ok(Self { word, letters })
    }

    pub fn generator(index: u32, sign: i32) -> Result<Self, ErrorKind> {
        let letters = within_limit(2 * u64::from(conjugating_power(index)) + 1)?;
        let mut word = Word::default();
        word.push_power(index, sign);
        Ok(Self { word, letters })
    }

    /// The x0 letters that cancel in the spelling when `next` follows.
    fn overlap(&self, next: &Self) -> u64 {
        let (Some(last), Some(first)) = (self.word.syllables().last(), next.word.syllables().first()) else { return 0 };
        2 * u64::from(conjugating_power(last.index.min(first.index)))
    }
}

fn within_limit(letters: u64) -> Result<u64, ErrorKind> {
    if letters <= MAX_LETTERS as u64 { Ok(letters) } else { Err(ErrorKind::TooManyLetters) }
}

#[derive(Default)]
pub(super) struct Expander {
    syllables_written: u64,
}

impl Expander {
    fn charge(&mut self, part: &Measured, copies: u64) -> Result<(), ErrorKind> {
        self.spend(part.word.syllables().len() as u64 * copies)
    }

    fn spend(&mut self, syllables: u64) -> Result<(), ErrorKind> {
        self.syllables_written += syllables;
        if self.syllables_written <= MAX_SYLLABLES_WRITTEN { Ok(()) } else { Err(ErrorKind::TooMuchExpansion) }
    }

    /// Multiplies a word out, to check a claim about it. That takes time for each letter, and not for each syllable.
    pub fn element(&mut self, word: &Word) -> Result<Element, ErrorKind> {
        self.spend(word.letter_count() as u64)?;
        Ok(Element::from(word))
    }

    pub fn copy(&mut self, word: &Word) -> Result<Measured, ErrorKind> {
        self.spend(word.syllables().len() as u64 + 1)?;
        Measured::new(word.clone())
    }

    pub fn product(&mut self, mut left: Measured, right: Measured) -> Result<Measured, ErrorKind> {
        if left.letters == 0 {
            return Ok(right);
        }
        left.letters = within_limit(left.letters + right.letters - left.overlap(&right))?;
        self.charge(&right, 1)?;
        left.word.append(&right.word);
        Ok(left)
    }

    pub fn power(&mut self, base: &Measured, exponent: i64) -> Result<Measured, ErrorKind> {
        let copies = exponent.unsigned_abs();
        if copies == 0 || base.letters == 0 {
            return Ok(Measured::default());
        }
        let letters = within_limit(copies * base.letters - (copies - 1) * base.overlap(base))?;
        let mut word = Word::default();
        if let [only] = base.word.syllables() {
            word.push_power(only.index, only.exponent * exponent as i32);
        } else {
            self.charge(base, copies)?;
            (0..copies).for_each(|_| word.append(&base.word));
            if exponent < 0 {
                word.invert();
            }
        }
        Ok(Measured { word, letters })
    }

    /// h⁻¹ g h.
    pub fn conjugate(&mut self, g: Measured, h: Measured) -> Result<Measured, ErrorKind> {
        let inverse = self.power(&h, -1)?;
        let start = self.product(inverse, g)?;
        self.product(start, h)
    }

    /// g⁻¹ h⁻¹ g h.
    pub fn commutator(&mut self, g: Measured, h: Measured) -> Result<Measured, ErrorKind> {
        let inverse = self.power(&g, -1)?;
        let conjugate = self.conjugate(g, h)?;
        self.product(inverse, conjugate)
    }
}
