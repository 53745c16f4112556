//! g(n) for F in polynomial time, and bounds on its growth rate.
//!
//! An element's number of shortest words is [a product](crate::group::Element::shortest_word_count) over the gaps of its
//! forest diagram. Summing that over all diagrams, one column at a time, takes O(N³) additions for N terms. The
//! argument is in `docs/mathematics/geodesic-growth.md`. It is not peer-reviewed, and no term past 22 is published.
//!
//! In the source, `states.rs` and `layer.rs` have the rules, `plain.rs` follows them on big integers, and `tuned/` does
//! the same on residues in vectors. `rate/` bounds the growth rate with the same rules.
//!
//! ```
//! use thompson_f::{control::Control, geodesics::recurrence};
//!
//! let geodesics = recurrence::count(100, Control::new())?;
//! // The last term that Elder, Fusy and Rechnitzer give.
//! assert_eq!(geodesics.terms()[22].to_string(), "17654567968");
//!
//! let bound = recurrence::lower_bound(100, Control::new())?.expect("there are bridges");
//! assert!(bound.value.to_string().starts_with("2.7050"));
//! # Ok::<(), thompson_f::geodesics::GeodesicError>(())
//! ```

mod bridges;
mod layer;
mod plain;
mod rate;
mod states;
mod tuned;

pub use bridges::LowerBound;
use layer::Paths;
pub use rate::{MAX_RATE_PLACES, RateBounds, RateError, Witnesses, rate_bounds};
use tuned::Tuned;

use super::{GeodesicError, within_limit};
use crate::{
    control::Control,
    residues::{BitBounds, Method, Plan},
    series::Series,
};

/// The greatest N that can be asked for. One thread would need 60 GB for it.
pub const MAX_LAST: usize = 50_000;

#[doc(hidden)]
pub type GeodesicMethod = Tuned<false>;
#[doc(hidden)]
pub type BridgeMethod = Tuned<true>;

/// g(0), …, g(`last`), exact and checked against a spare modulus.
///
/// It takes O(N⁴) machine additions, and [`least_memory`] on each of the control's threads.
pub fn count(last: usize, control: Control) -> Result<Series, GeodesicError> {
    Ok(plan(last)?.count(control)?)
}

/// The same by the plain form, on big integers and one thread. It is far slower.
pub fn count_plainly(last: usize, control: Control) -> Result<Series, GeodesicError> {
    within_limit(last, MAX_LAST)?;
    Ok(plain::count(Paths::Elements, last, control)?)
}

/// b(0), …, b(`last`): the geodesics of the elements whose top pointer is on the last tree, and whose bottom pointer is
/// on a first leaf that is bare in both forests.
pub fn count_bridges(last: usize, control: Control) -> Result<Series, GeodesicError> {
    Ok(plan_bridges(last)?.count(control)?)
}

/// What the bridges up to this length prove about the growth rate of g. Length 0 proves nothing.
///
/// [`Series::upper_bound`] gives the bound on the other side.
pub fn lower_bound(last: usize, control: Control) -> Result<Option<LowerBound>, GeodesicError> {
    Ok(LowerBound::from_bridges(&count_bridges(last, control)?))
}

/// The bytes that one thread takes in [`count`]. Any N can be asked about.
pub fn least_memory(last: usize) -> u64 {
    GeodesicMethod::new(last.min(u32::MAX as usize / 2)).bytes_per_part()
}

#[doc(hidden)]
pub fn plan(last: usize) -> Result<Plan<GeodesicMethod>, GeodesicError> {
    Ok(Plan::with_bounds(GeodesicMethod::new(last), geodesic_bit_bounds(last)?))
}

/// Distinct bridges are distinct elements, so b(n) ≤ g(n).
#[doc(hidden)]
pub fn plan_bridges(last: usize) -> Result<Plan<BridgeMethod>, GeodesicError> {
    Ok(Plan::with_bounds(BridgeMethod::new(last), geodesic_bit_bounds(last)?))
}

fn geodesic_bit_bounds(last: usize) -> Result<Vec<u64>, GeodesicError> {
    within_limit(last, MAX_LAST)?;
    static BOUNDS: BitBounds<GeodesicMethod> = BitBounds::new(GeodesicMethod::new);
    Ok(BOUNDS.up_to(last)?)
}
