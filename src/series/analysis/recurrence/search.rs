//! The plain question for a [`Series`]: does one recurrence hold at every index?

use std::fmt;

use super::{
    equations::{Equations, MAX_SEARCH_SIZE, Solution, UNITS_PER_SEARCH},
    relation::Recurrence,
};
use crate::series::{Sequence, Series};

/// The outcome of a search up to an order and a degree. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// No such recurrence holds for all the terms. That is proved.
    NoRecurrence,
    /// This one holds exactly for all the terms given. That does not prove it for later ones.
    Found(Recurrence),
    /// The equations have a solution modulo the prime, but it gave no recurrence in the integers.
    OnlyModular,
    /// With fewer than this many terms some recurrence always fits, so nothing can be decided.
    TooFewTerms(usize),
    /// The search is past [`MAX_SEARCH_SIZE`].
    TooLarge,
}

impl Series {
    /// Looks for a recurrence of at most this order and degree, modulo 2⁶¹ − 1, and finds one of the least order.
    ///
    /// It must hold from n = 0. [`Sequence::find_recurrences`] also finds one that starts late or meets a wrong term.
    /// The time is the number of terms times the square of (order + 1)(degree + 1). `progress` gets the share done.
    pub fn find_recurrence(&self, order: usize, degree: usize, mut progress: impl FnMut(f64)) -> Search {
        let equations = Equations { sequence: &Sequence::from(self), order, degree };
        if let Some(needed) = equations.terms_lacking() {
            return Search::TooFewTerms(needed);
        }
        if equations.is_too_large() {
            return Search::TooLarge;
        }
        let mut done = 0;
        let mut report = |units| {
            done += units;
            progress(done as f64 / UNITS_PER_SEARCH as f64);
            Ok(())
        };
        match equations.solve(0..equations.count(), &mut report).expect("nothing cancels it") {
            Solution::None => Search::NoRecurrence,
            Solution::Exact(recurrence) => Search::Found(recurrence),
            Solution::OnlyModular => Search::OnlyModular,
        }
    }
}

impl fmt::Display for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoRecurrence => f.write_str("none exists (proved)"),
            Self::Found(recurrence) => write!(f, "{recurrence} fits every term given"),
            Self::OnlyModular => {
                f.write_str("undecided: one fits modulo the prime, but none with small integers was found")
            }
            Self::TooFewTerms(needed) => write!(f, "too few terms to decide: it takes {needed}"),
            Self::TooLarge => {
                write!(f, "not searched: equations times unknowns is past the limit of {MAX_SEARCH_SIZE}")
            }
        }
    }
}
