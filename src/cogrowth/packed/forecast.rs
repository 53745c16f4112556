//! Estimates of the memory, and of how the time is spread over the degrees. They are fitted to runs of lengths 48 to 76.

use super::{rewriter::Order, widths::Widths};

/// The most entries that are alive between two steps at N = 31, and the factor for each further N.
const ENTRIES_AT_31: f64 = 4.27e6;
const GROWTH: f64 = 1.77;
/// For empty slots, for the entries that are alive only during a step, and for what the allocator holds back.
const SLACK: f64 = 2.25;
const FOR_OTHER_ORDER: f64 = 1.23;
/// Most entries are reached from many others, and so from most shares.
const POWER_OF_SHARES: f64 = -0.25;
/// The program and the rules.
const FIXED_BYTES: f64 = 6e6;

pub(super) fn bytes(widths: Widths, order: Order, shares: usize) -> u64 {
    let for_order = if order == Order::Usual { 1.0 } else { FOR_OTHER_ORDER };
    let entries =
        ENTRIES_AT_31 * GROWTH.powi(widths.half as i32 - 31) * for_order * (shares as f64).powf(POWER_OF_SHARES);
    (FIXED_BYTES + SLACK * entries * (8 * widths.limbs()) as f64) as u64
}

/// The share of the time that goes on the tables below this degree. The costliest is near N/6.
pub(super) fn share_before(degree: usize, half: usize) -> f64 {
    let time = |degree: usize| {
        let place = 6.0 * degree as f64 / half as f64;
        (place * (-place).exp()).powi(9)
    };
    (0..degree).map(time).sum::<f64>() / (0..half).map(time).sum::<f64>().max(f64::MIN_POSITIVE)
}
