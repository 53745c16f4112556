//! From the breakpoints of a map of [0, 1] to its tree pair, or to the reason why it is not in F.
//!
//! Each linear piece is cut into the fewest standard dyadic intervals whose images are standard too. The cuts are read
//! from the binary digits of its ends, so a piece takes time linear in those digits and in its leaves.

use std::{iter, ops::Range};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::leaves::MAX_LEAVES;
use crate::{
    group::{Breakpoint, Dyadic, DyadicError, Fraction, Tree, TreePair},
    notation::{ErrorKind, scanner::Fault},
};

/// A slope with more binary digits than this is not printed.
const MAX_SLOPE_BITS: u64 = 64;

#[derive(Default)]
pub(super) struct Graph {
    /// The last point, and where it is written.
    last: Option<(Breakpoint, Range<usize>)>,
    /// The depth of each leaf so far, in the domain and in the range.
    depths: Vec<(u32, u32)>,
}

fn coordinate(text: &str) -> Result<Dyadic, ErrorKind> {
    let value: Dyadic = text.parse().map_err(|error| match error {
        DyadicError::NotDyadic => ErrorKind::NotDyadic,
        DyadicError::TooLarge => ErrorKind::TooManyLetters,
        DyadicError::Malformed => ErrorKind::BadCoordinate,
    })?;
    if value.exponent() > MAX_LEAVES as u64 {
        return Err(ErrorKind::TooManyLetters);
    }
    let is_below_one = !value.numerator().is_negative() && value.numerator().bits() <= value.exponent();
    if is_below_one || value == 1.into() { Ok(value) } else { Err(ErrorKind::WrongEnds) }
}

impl Graph {
    /// Adds the next point, whose coordinates are as [`Dyadic`] reads them.
    pub fn add(&mut self, [x, y]: [&str; 2], span: Range<usize>) -> Result<(), Fault> {
        let here = |kind| Fault { kind, span: span.clone() };
        let point = Breakpoint { x: coordinate(x).map_err(here)?, y: coordinate(y).map_err(here)? };
        match self.last.take() {
            None if point != corner(0) => return Err(here(ErrorKind::WrongEnds)),
            Some((last, last_span)) if last != point => {
                self.add_piece(&last, &point).map_err(|kind| Fault { kind, span: last_span.start..span.end })?;
            }
            _ => {}
        }
        self.last = Some((point, span));
        Ok(())
    }

    /// Whether the last point is (1, 1).
    pub fn is_complete(&self) -> bool {
        self.last.as_ref().is_some_and(|(last, _)| *last == corner(1))
    }

    /// `end` is where the points stop.
    pub fn into_pair(self, end: usize) -> Result<TreePair, Fault> {
        let (last, span) = self.last.unwrap_or((corner(0), end..end));
        if last != corner(1) {
            return Err(Fault { kind: ErrorKind::WrongEnds, span });
        }
        let domain = Tree::from_leaf_depths(self.depths.iter().map(|depths| depths.0));
        let range = Tree::from_leaf_depths(self.depths.iter().map(|depths| depths.1));
        TreePair::new(domain, range).map_err(|error| Fault { kind: ErrorKind::BadTreePair(error), span })
    }

    fn add_piece(&mut self, from: &Breakpoint, to: &Breakpoint) -> Result<(), ErrorKind> {
        let log_slope = log_slope(&to.x.minus(&from.x), &to.y.minus(&from.y))?;
        // The unit is 2^-depth in the domain, and its image 2^-image_depth. Both ends are whole in both.
        let needed_in_domain = from.x.exponent().max(to.x.exponent()) as i64;
        let needed_in_range = from.y.exponent().max(to.y.exponent()) as i64;
        let depth = needed_in_domain.max(needed_in_range + log_slope) as u64;
        let image_depth = (depth as i64 - log_slope) as u64;
        let (start, end) = (from.x.in_units(depth), to.x.in_units(depth));

        // A leaf of 2^size units has a standard image only if the shift between the two is a multiple of it.
        let shift = &start - from.y.in_units(image_depth);
        let widest_that_fits = (&start ^ &end).bits() - 1;
        let widest = shift.trailing_zeros().map_or(widest_that_fits, |zeros| zeros.min(widest_that_fits));
        let first_wide: BigInt = (&start + (BigInt::one() << widest) - 1) >> widest;
        let wide_leaves = usize::try_from((&end >> widest) - &first_wide).map_err(|_| ErrorKind::TooManyLetters)?;
        let before_wide = (first_wide << widest) - &start;

        let growing = (0..widest).filter(|&size| before_wide.bit(size));
        let shrinking = (0..widest).rev().filter(|&size| end.bit(size));
        for size in growing.chain(iter::repeat_n(widest, wide_leaves)).chain(shrinking) {
            if self.depths.len() == MAX_LEAVES {
                return Err(ErrorKind::TooManyLetters);
            }
            self.depths.push(((depth - size) as u32, (image_depth - size) as u32));
        }
        Ok(())
    }
}

fn corner(coordinate: i64) -> Breakpoint {
    Breakpoint { x: coordinate.into(), y: coordinate.into() }
}

/// The k for which rise/run is 2^k. Both are at most 1, so in lowest terms their numerators are odd.
fn log_slope(run: &Dyadic, rise: &Dyadic) -> Result<i64, ErrorKind> {
    if [run, rise].iter().any(|step| step.numerator().is_negative() || step.numerator().is_zero()) {
        return Err(ErrorKind::NotIncreasing);
    }
    if run.numerator() == rise.numerator() {
        return Ok(run.exponent() as i64 - rise.exponent() as i64);
    }
    let scaled_rise = Dyadic::new(rise.numerator() << run.exponent(), rise.exponent());
    let is_short =
        scaled_rise.numerator().bits().max(scaled_rise.exponent()).max(run.numerator().bits()) <= MAX_SLOPE_BITS;
    let slope = is_short.then(|| Fraction::reduced(&scaled_rise, run.numerator()).ok()).flatten();
    Err(ErrorKind::BadSlope(slope.map(|slope| slope.to_string())))
}
