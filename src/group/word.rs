//! Words in x0, x1, x2, …, and their spelling in x0 and x1 alone, by xₙ = x0¹⁻ⁿ x1 x0ⁿ⁻¹.

use std::{fmt, iter};

use super::Generator;

/// A nonzero power of one xᵢ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Syllable {
    /// The i of xᵢ.
    pub index: u32,
    /// The power.
    pub exponent: i32,
}

/// The k in xᵢ = x0⁻ᵏ x1 x0ᵏ, or 0 for x0 itself.
pub(crate) fn conjugating_power(index: u32) -> u32 {
    index.saturating_sub(1)
}

/// A word in x0, x1, x2, … and their inverses. Nothing cancels: `x0 x0^-1` has two letters.
///
/// It prints as `x0^2 x1^-1`, or as `1` when empty, and [`crate::notation`] reads that back.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word {
    syllables: Vec<Syllable>,
}

impl Word {
    /// The word read backwards, with each letter inverted.
    pub fn inverse(&self) -> Self {
        let mut inverse = self.clone();
        inverse.invert();
        inverse
    }

    pub(crate) fn invert(&mut self) {
        self.syllables.reverse();
        self.syllables.iter_mut().for_each(|syllable| syllable.exponent *= -1);
    }

    /// The word spelled in x0 and x1, where xₙ is x0¹⁻ⁿ x1 x0ⁿ⁻¹.
    ///
    /// The powers of x0 that this spelling puts between neighbours cancel as far as they can, so `x5 x6` has 12
    /// letters and not 20. That makes the spelling of a normal form linear in the element's length.
    pub fn letters(&self) -> impl Iterator<Item = Generator> + '_ {
        self.spelled_runs().flat_map(|(letter, count)| iter::repeat_n(letter, count))
    }

    /// How many [`letters`](Self::letters) there are, found without spelling them.
    pub fn letter_count(&self) -> usize {
        self.spelled_runs().map(|(_, count)| count).sum()
    }

    fn spelled_runs(&self) -> impl Iterator<Item = (Generator, usize)> + '_ {
        let run = |letter: Generator, exponent: i64| {
            (if exponent < 0 { letter.inverse() } else { letter }, exponent.unsigned_abs() as usize)
        };
        let closing = Syllable { index: 0, exponent: 0 };
        let mut owed = 0;
        self.syllables.iter().copied().chain([closing]).flat_map(move |syllable| {
            let needed = i64::from(conjugating_power(syllable.index));
            let travel = run(Generator::X0, std::mem::replace(&mut owed, needed) - needed);
            let letter = if syllable.index == 0 { Generator::X0 } else { Generator::X1 };
            [travel, run(letter, syllable.exponent.into())]
        })
    }

    /// The powers of generators from left to right, as they print.
    pub fn syllables(&self) -> &[Syllable] {
        &self.syllables
    }

    pub(crate) fn push_power(&mut self, index: u32, exponent: i32) {
        if let Some(last) = self.syllables.last_mut()
            && last.index == index
            && last.exponent.signum() == exponent.signum()
            && let Some(sum) = last.exponent.checked_add(exponent).filter(|&sum| sum != i32::MIN)
        {
            last.exponent = sum;
        } else if exponent != 0 {
            self.syllables.push(Syllable { index, exponent });
        }
    }

    pub(crate) fn append(&mut self, other: &Self) {
        for syllable in &other.syllables {
            self.push_power(syllable.index, syllable.exponent);
        }
    }

    /// x0^e0 x1^e1 … followed by the inverse of another such word.
    pub(crate) fn from_exponents(positive: impl Iterator<Item = u32>, negative: impl Iterator<Item = u32>) -> Self {
        fn rising(exponents: impl Iterator<Item = u32>) -> Word {
            let mut word = Word { syllables: Vec::with_capacity(exponents.size_hint().0) };
            for (index, exponent) in (0..).zip(exponents) {
                word.push_power(index, exponent as i32);
            }
            word
        }
        let mut word = rising(positive);
        word.append(&rising(negative).inverse());
        word
    }
}

impl From<Generator> for Word {
    fn from(letter: Generator) -> Self {
        Self::from_iter([letter])
    }
}

impl Extend<Generator> for Word {
    fn extend<I: IntoIterator<Item = Generator>>(&mut self, letters: I) {
        for letter in letters {
            let (index, sign) = letter.index_and_sign();
            self.push_power(index, sign);
        }
    }
}

impl FromIterator<Generator> for Word {
    fn from_iter<I: IntoIterator<Item = Generator>>(letters: I) -> Self {
        let mut word = Self::default();
        word.extend(letters);
        word
    }
}

impl fmt::Display for Syllable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.exponent {
            1 => write!(f, "x{}", self.index),
            exponent => write!(f, "x{}^{exponent}", self.index),
        }
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.syllables.split_first() else { return f.write_str("1") };
        first.fmt(f)?;
        rest.iter().try_for_each(|syllable| write!(f, " {syllable}"))
    }
}
