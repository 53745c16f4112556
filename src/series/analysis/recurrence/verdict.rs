//! What can truly be said of a sequence's recurrences up to an order and a degree.
//!
//! The last equations are solved first. If they have no solution, then no recurrence holds from there or from anywhere
//! earlier. If they have, it is held against all the terms, which shows a late start or a wrong term.

use std::ops::Range;

use super::{
    equations::{Equations, Solution, UNITS_PER_SEARCH},
    fit::Fit,
};
use crate::{
    control::{Cancelled, Control, Progress},
    series::Sequence,
};

/// A search has this many more equations than unknowns where it can, so that a fit means something.
pub const SPARE_EQUATIONS: usize = 3;

/// The outcome of a search up to an order and a degree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// This one fits, and is of the least order.
    Fits(Fit),
    /// It is proved of the terms given that none holds from this n on, and so none from an earlier n.
    NoneFrom(i64),
    /// Something fits, but only as runs of zeros or a few terms would let anything fit.
    Unconfirmed,
    /// The equations have a solution modulo the prime that gave none in the integers.
    OnlyModular,
    /// With fewer than this many terms some recurrence always fits, so nothing can be decided.
    TooFewTerms(usize),
    /// The search is past [`MAX_SEARCH_SIZE`](super::MAX_SEARCH_SIZE).
    TooLarge,
    /// The terms are decimals. A recurrence among them, or the lack of one, would say nothing of their true values.
    Rounded,
}

impl Sequence {
    /// Looks for a linear recurrence with polynomial coefficients, up to each order and degree, on the control's threads.
    ///
    /// It takes the terms as they are, so first see [`Self::without_regular_zeros`] and [`Self::first_rounded`].
    pub fn find_recurrences(&self, bounds: &[(usize, usize)], mut control: Control) -> Result<Vec<Verdict>, Cancelled> {
        control.expect_work(bounds.len() as u64 * UNITS_PER_SEARCH);
        control.map(bounds, |&(order, degree), progress| {
            // A search may solve several sets of equations, and still counts as one.
            let mut units_left = UNITS_PER_SEARCH;
            let mut within_share = |units: u64| {
                let units = units.min(units_left);
                units_left -= units;
                progress(units)
            };
            let verdict = verdict(Equations { sequence: self, order, degree }, &mut within_share)?;
            within_share(UNITS_PER_SEARCH).map(|()| verdict)
        })
    }

    /// The search for constant coefficients, on this thread.
    pub(crate) fn constant_recurrence(&self, order: usize, progress: Progress) -> Result<Verdict, Cancelled> {
        verdict(Equations { sequence: self, order, degree: 0 }, progress)
    }
}

fn verdict(equations: Equations, progress: Progress) -> Result<Verdict, Cancelled> {
    if equations.sequence.is_rounded() {
        return Ok(Verdict::Rounded);
    }
    if let Some(needed) = equations.terms_lacking() {
        return Ok(Verdict::TooFewTerms(needed));
    }
    if equations.is_too_large() {
        return Ok(Verdict::TooLarge);
    }
    let all = 0..equations.count();
    let window = all.len().min(equations.unknowns() + SPARE_EQUATIONS);
    let last = all.end - window..all.end;

    let from_last = from_equations(equations, last.clone(), progress)?;
    if last == all {
        return Ok(from_last);
    }
    // A wrong term among the last equations leaves earlier ones sound. A recurrence that fits those and then gives out
    // is no fit.
    if matches!(from_last, Verdict::NoneFrom(_)) {
        for start in [last.start / 2, 0] {
            if let fits @ Verdict::Fits(_) = from_equations(equations, start..start + window, progress)? {
                return Ok(fits);
            }
        }
        return Ok(from_last);
    }
    if matches!(&from_last, Verdict::Fits(fit) if fit.from == equations.sequence.first_index()) {
        return Ok(from_last);
    }
    // One that holds throughout says more than a simpler one that starts late.
    Ok(match (from_equations(equations, all, progress)?, from_last) {
        (from_all @ Verdict::Fits(_), _) | (from_all, Verdict::Unconfirmed | Verdict::OnlyModular) => from_all,
        (_, from_last) => from_last,
    })
}

fn from_equations(equations: Equations, places: Range<usize>, progress: Progress) -> Result<Verdict, Cancelled> {
    let fit = match equations.solve(places.clone(), progress)? {
        Solution::None => return Ok(Verdict::NoneFrom(equations.sequence.index(places.start))),
        Solution::OnlyModular => return Ok(Verdict::OnlyModular),
        Solution::Exact(recurrence) => Fit::new(recurrence, equations.sequence),
    };
    // A recurrence that was allowed to skip terms must earn more.
    let is_throughout = fit.from == equations.sequence.first_index() && fit.suspects.is_empty();
    if fit.spare_terms >= if is_throughout { 1 } else { SPARE_EQUATIONS } {
        return Ok(Verdict::Fits(fit));
    }
    // A polynomial that vanishes at every nonzero term comes first, and may hide a true recurrence of lower degree.
    if equations.degree > 0 {
        let lower = from_equations(Equations { degree: equations.degree / 2, ..equations }, places, progress)?;
        if matches!(lower, Verdict::Fits(_)) {
            return Ok(lower);
        }
    }
    Ok(Verdict::Unconfirmed)
}
