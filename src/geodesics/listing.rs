//! The paper's NextGeodesic. As printed it can leave its loop with no output; here it backs up until it has one.

use num_bigint::BigUint;

use super::{Effect, Group, groups::generators_that};

/// A geodesic word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Geodesic {
    /// Its letters, as places in [`Group::generators`].
    pub letters: Vec<usize>,
    /// |d−| after each letter.
    pub shortening_counts: Vec<usize>,
}

impl Geodesic {
    /// The word's weight is 1 over this, the product of the |d−|. The weights of one element's geodesics sum to 1.
    pub fn weight_denominator(&self) -> BigUint {
        self.shortening_counts.iter().product()
    }
}

/// Every geodesic word of at most a given length, in dictionary order from the empty word, in linear memory.
pub struct Geodesics<'a, G: Group> {
    group: &'a G,
    longest: usize,
    element: G::Element,
    word: Geodesic,
    started: bool,
}

impl<'a, G: Group> Geodesics<'a, G> {
    /// Starts before the empty word.
    pub fn new(group: &'a G, longest: usize) -> Self {
        let word = Geodesic { letters: Vec::new(), shortening_counts: Vec::new() };
        Self { group, longest, element: group.identity(), word, started: false }
    }

    /// Appends the first letter of d+ that comes after `tried`, if there is one.
    fn extend_past(&mut self, tried: Option<usize>) -> bool {
        let next = generators_that(self.group, &self.element, Effect::Lengthens).find(|&letter| Some(letter) > tried);
        let Some(letter) = next.filter(|_| self.word.letters.len() < self.longest) else { return false };
        self.group.multiply(&mut self.element, letter);
        self.word.letters.push(letter);
        self.word.shortening_counts.push(generators_that(self.group, &self.element, Effect::Shortens).count());
        true
    }
}

impl<G: Group> Iterator for Geodesics<'_, G> {
    type Item = Geodesic;

    fn next(&mut self) -> Option<Geodesic> {
        let mut tried = None;
        while self.started && !self.extend_past(tried) {
            let Some(last) = self.word.letters.pop() else {
                self.longest = 0;
                return None;
            };
            self.word.shortening_counts.pop();
            self.group.multiply(&mut self.element, self.group.inverse(last));
            tried = Some(last);
        }
        self.started = true;
        Some(self.word.clone())
    }
}
