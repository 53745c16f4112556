//! The series under analysis, and which of its terms the analysis may rely on.

use crate::{
    growth::count_elements,
    series::{Note, Sequence},
};

/// A file is taken for f if it agrees with f this far, or to its end. So many terms take a millisecond.
const LAST_COMPARED: usize = 200;
/// Up to n = 4, f is also the growth of the free group.
const LEAST_LAST_COMPARED: usize = 5;

pub struct Subject {
    /// As it was given.
    pub whole: Sequence,
    /// Without zeros that only space the terms out.
    pub spaced: Sequence,
    /// Those of them that come before any that look rounded. Only these are extrapolated, fitted and searched.
    pub trusted: Sequence,
    /// Whether it is the growth series of F, which alone has to do with Guba's bound.
    pub is_f: bool,
    pub notes: Vec<String>,
}

impl Subject {
    /// Terms that were computed here, and so are exact.
    pub fn computed(whole: Sequence, is_f: bool) -> Self {
        Self { spaced: whole.clone(), trusted: whole.clone(), whole, is_f, notes: Vec::new() }
    }

    pub fn from_file(whole: Sequence, reading_notes: &[Note]) -> Self {
        let mut notes = Vec::from_iter(reading_notes.iter().map(Note::to_string));
        let spaced = whole.without_regular_zeros();
        let step = spaced.step();
        if step > 1 {
            notes.push(format!(
                "It is a series in z^{step}: its terms are {step} apart. Growth rates are for a step of 1 in n."
            ));
        }
        let trusted = spaced.truncated(spaced.first_rounded().unwrap_or(usize::MAX));
        if trusted != spaced {
            notes.push(
                "Terms that look rounded are left out of the extrapolation, the approximants and the searches.".into(),
            );
        }
        Self { is_f: is_f(&trusted), whole, spaced, trusted, notes }
    }

    pub fn looks_rounded(&self) -> bool {
        self.trusted.terms().len() < self.spaced.terms().len()
    }
}

fn is_f(sequence: &Sequence) -> bool {
    let start = sequence.truncated(LAST_COMPARED + 1);
    let last = start.terms().len().saturating_sub(1);
    last >= LEAST_LAST_COMPARED && start.to_series() == count_elements(last).ok()
}
