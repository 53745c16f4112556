//! Holds a recurrence against every term: from where it holds, which terms break it, and how many confirm it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::relation::{Recurrence, value_at};
use crate::series::Sequence;

/// With more terms than this against it, the recurrence is in doubt and not the terms.
const MAX_SUSPECTS: usize = 3;
/// Each suspect must also be outweighed by this many equations.
const EQUATIONS_PER_SUSPECT: usize = 6;

/// A recurrence that fits the terms given. That does not prove it for later ones.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fit {
    /// It has no common factor that would hide a failure.
    pub recurrence: Recurrence,
    /// It holds for every n from this one on, once the suspects are corrected.
    pub from: i64,
    /// The terms that break it.
    pub suspects: Vec<Suspect>,
    /// How many more terms it gives than it has coefficients to choose. An equation among zeros does not count.
    pub spare_terms: usize,
}

/// A term that is not what an otherwise sound recurrence gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Suspect {
    /// Its index.
    pub n: i64,
    /// The term as it was given. This and the next are times the sequence's denominator.
    pub given: BigInt,
    /// The value with which the recurrence would hold.
    pub expected: BigInt,
}

impl Fit {
    pub(super) fn new(recurrence: Recurrence, sequence: &Sequence) -> Self {
        let recurrence = recurrence.without_disguises((0..sequence.terms().len()).map(|place| sequence.index(place)));
        let count = sequence.terms().len() - recurrence.order();
        let holds = |place: &usize| recurrence.holds_at(sequence.index(*place), &sequence.terms()[*place..]);
        let first_success = (0..count).find(holds).unwrap_or(count);
        let past_last_failure = || (0..count).rfind(|place| !holds(place)).map_or(0, |place| place + 1);

        let (start, terms, suspects) = match corrected(&recurrence, sequence, first_success) {
            Some((terms, suspects)) => (first_success, terms, suspects),
            None => (past_last_failure(), sequence.terms().to_vec(), Vec::new()),
        };
        let says_something = |&place: &usize| {
            recurrence.summands(sequence.index(place), &terms[place..]).any(|summand| !summand.is_zero())
        };
        let spare_terms =
            (start..count).filter(says_something).count().saturating_sub(recurrence.freedom() + suspects.len());
        Self { recurrence, from: sequence.index(start), suspects, spare_terms }
    }
}

/// Runs the recurrence from a place, and puts its own value for each term that differs. `None` if too many do.
fn corrected(recurrence: &Recurrence, sequence: &Sequence, start: usize) -> Option<(Vec<BigInt>, Vec<Suspect>)> {
    let order = recurrence.order();
    let mut terms = sequence.terms().to_vec();
    let most = MAX_SUSPECTS.min((terms.len() - order - start) / EQUATIONS_PER_SUSPECT);
    let mut suspects = Vec::new();
    for place in start..terms.len() - order {
        let n = sequence.index(place);
        let error: BigInt = recurrence.summands(n, &terms[place..]).sum();
        if error.is_zero() {
            continue;
        }
        let leading = Some(value_at(&recurrence.polynomials[order], n)).filter(|leading| !leading.is_zero())?;
        if !error.is_multiple_of(&leading) || suspects.len() == most {
            return None;
        }
        let expected = &terms[place + order] - error / leading;
        let given = std::mem::replace(&mut terms[place + order], expected.clone());
        suspects.push(Suspect { n: sequence.index(place + order), given, expected });
    }
    Some((terms, suspects))
}
