//! Shortest words. A letter starts a shortest word for g exactly when its inverse shortens g on the left.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::One;

use super::{Element, Generator, Side, Walker, Word};

/// The budget that the page and the command line give [`Element::count_shortest_words`]: under a second's work.
pub const DEFAULT_COUNT_BUDGET: u64 = 5_000_000;
/// What handling one more element costs in a budget, besides its leaves.
const COST_OF_AN_ELEMENT: u64 = 10;

impl Element {
    /// A word in x0 and x1 with as few letters as possible: the first of [`shortest_words`](Self::shortest_words).
    pub fn shortest_word(&self) -> Word {
        self.shortest_words().next().expect("every element has a shortest word")
    }

    /// All shortest words, in dictionary order with x0 < x0⁻¹ < x1 < x1⁻¹. Each takes linear time.
    pub fn shortest_words(&self) -> ShortestWords {
        ShortestWords { rest: Walker::from(self), prefix: Vec::new(), started: false }
    }

    /// The exact number of shortest words, or `None` if finding it would pass the budget.
    ///
    /// It counts paths to the identity one length at a time, and merges paths that reach the same element. Each
    /// element so reached costs its number of leaves plus 10, except along a stretch where all paths coincide.
    pub fn count_shortest_words(&self, budget: u64) -> Option<BigUint> {
        let mut remaining = budget;
        let mut paths = HashMap::from([(self.clone(), BigUint::one())]);
        loop {
            let is_bottleneck = paths.len() == 1;
            let mut shorter: HashMap<Element, BigUint> = HashMap::new();
            for (element, count) in paths {
                let mut walker = Walker::from(&element);
                if is_bottleneck {
                    take_forced_steps(&mut walker);
                }
                if walker.length() == 0 {
                    return Some(count);
                }
                for letter in walker.shortening(Side::Right).collect::<Vec<_>>() {
                    remaining = remaining.checked_sub(element.leaf_count() as u64 + COST_OF_AN_ELEMENT)?;
                    walker.multiply(Side::Right, letter);
                    *shorter.entry(walker.element()).or_default() += &count;
                    walker.multiply(Side::Right, letter.inverse());
                }
            }
            paths = shorter;
        }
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

fn take_forced_steps(walker: &mut Walker) {
    let only_choice = |walker: &Walker| {
        let mut choices = walker.shortening(Side::Right);
        choices.next().filter(|_| choices.next().is_none())
    };
    while let Some(letter) = only_choice(walker) {
        walker.multiply(Side::Right, letter);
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
