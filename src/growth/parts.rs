//! f(n) in parts, for those who share a count among machines or save it as it goes.

use std::str::FromStr;

use super::{GrowthError, MAX_LAST, methods::tiled::Tiled};
use crate::residues::{self, Method, Part, PartError};

/// A count of f(0), …, f(N), split into independent parts: one for each modulus, and one more as a check.
///
/// Compute the parts in any order, on any threads or machines, and give them to an [`Assembly`](super::Assembly). To use
/// the threads of one machine, [`count_elements_with`](super::count_elements_with) is simpler.
pub type Plan = residues::Plan<Tiled>;

impl Plan {
    /// Plans f(0), …, f(`last`), in a few milliseconds.
    pub fn new(last: usize) -> Result<Self, GrowthError> {
        if last > MAX_LAST {
            return Err(GrowthError::TooLong(last));
        }
        Ok(Tiled::new(last).plan()?)
    }
}

/// Reads a part of f.
impl FromStr for Part {
    type Err = PartError;

    fn from_str(text: &str) -> Result<Self, PartError> {
        Self::read(Tiled::SERIES, text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn progress_adds_up_to_the_planned_cells() {
        for last in [0, 7, 100, 301] {
            let plan = Plan::new(last).unwrap();
            let mut cells = 0;
            plan.compute([0, 1], |done| cells += done).for_each(drop);
            assert_eq!(cells, 2 * plan.method.work_per_part());
        }
    }
}
