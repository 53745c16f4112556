//! f(n) in parts, for those who share a count among machines or save it as it goes.
//!
//! These are the types of `residues/` with the series fixed as f, which is all that the library promises of them.

use std::{fmt, str::FromStr};

use super::{GrowthError, MAX_LAST, PartError, methods::tiled::Tiled};
use crate::{
    residues::{self, Method},
    series::Series,
};

/// A count of f(0), …, f(N), split into independent parts: one for each modulus, and one more as a check.
///
/// Compute the parts in any order, on any threads or machines, and give them to an [`Assembly`]. To use the threads
/// of one machine, [`count_elements_with`](super::count_elements_with) is simpler.
#[derive(Clone, Debug)]
pub struct Plan(#[doc(hidden)] pub residues::Plan<Tiled>);

/// f(0), …, f(N) modulo one number: the unit in which a count is shared out, saved and resumed.
///
/// It prints as versioned, checksummed text, which `parse` reads back. `docs/reference/formats.md` describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part(residues::Part);

/// Joins the parts of a [`Plan`] by the Chinese remainder theorem, in whatever order they come.
///
/// A term is given only once a further part agrees with it. The small terms need few parts, so they come early.
#[derive(Clone, Debug)]
pub struct Assembly(residues::Assembly);

impl Plan {
    /// Plans f(0), …, f(`last`), in a few milliseconds.
    pub fn new(last: usize) -> Result<Self, GrowthError> {
        if last > MAX_LAST {
            return Err(GrowthError::TooLong(last));
        }
        Ok(Self(Tiled::new(last).plan()?))
    }

    /// N.
    pub fn last(&self) -> usize {
        self.0.last()
    }

    /// The modulus of each part. A longer plan has the same ones first, so its parts serve a shorter plan too.
    pub fn moduli(&self) -> &[u64] {
        self.0.moduli()
    }

    /// How many parts this processor's vectors compute at once: 2 with AVX-512, else 1.
    pub fn parts_per_pass(&self) -> usize {
        self.0.method.parts_per_pass()
    }

    /// The work in one part, in cells of 24 additions each. It grows as N³.
    pub fn cells_per_part(&self) -> u64 {
        self.0.method.work_per_part()
    }

    /// Computes the parts with these places in [`moduli`](Self::moduli), lazily and on this thread.
    ///
    /// It takes places only as it needs them, so threads can draw from one queue. A `None` among them ends a pass
    /// early, and one at the start of a pass ends the work.
    /// `progress` often gets the number of cells done since its last call.
    ///
    /// # Panics
    /// If there is no such place.
    pub fn compute(
        &self,
        places: impl IntoIterator<Item = usize>,
        mut progress: impl FnMut(u64),
    ) -> impl Iterator<Item = Part> {
        let mut places = places.into_iter();
        let mut workspace = Default::default();
        let mut never_cancelling = move |cells| {
            progress(cells);
            Ok(())
        };
        let next_pass = move || {
            let places = Vec::from_iter(places.by_ref().take(self.parts_per_pass()));
            if places.is_empty() { None } else { self.0.pass(&places, &mut workspace, &mut never_cancelling).ok() }
        };
        std::iter::from_fn(next_pass).flatten().map(Part)
    }
}

impl Part {
    /// N, the index of its last term.
    pub fn last(&self) -> usize {
        self.0.last()
    }

    /// The modulus.
    pub fn modulus(&self) -> u64 {
        self.0.modulus()
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Part {
    type Err = PartError;

    fn from_str(text: &str) -> Result<Self, PartError> {
        residues::Part::read(Tiled::SERIES, text).map(Self)
    }
}

impl Assembly {
    /// Starts with no parts.
    pub fn new(plan: &Plan) -> Self {
        Self(residues::Assembly::new(&plan.0))
    }

    /// Takes in a part. On an error nothing changes.
    pub fn add(&mut self, part: &Part) -> Result<(), GrowthError> {
        Ok(self.0.add(&part.0)?)
    }

    /// Whether every part has come, so that every term is known and checked.
    pub fn is_complete(&self) -> bool {
        self.0.is_complete()
    }

    /// f(0), f(1), … as far as they are known and checked against a spare modulus.
    pub fn checked_terms(&self) -> Series {
        self.0.checked_terms()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn progress_adds_up_to_the_planned_cells() {
        for last in [0, 7, 100, 301] {
            let (plan, mut cells) = (Plan::new(last).unwrap(), 0);
            plan.compute([0, 1], |done| cells += done).for_each(drop);
            assert_eq!(cells, 2 * plan.cells_per_part());
        }
    }
}
