//! Algorithm B as the paper gives it. It is the reference against which the fast form is tested.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use crate::{growth::automaton::states::State, series::Series};

/// f(0), …, f(`last`), by the paper's own method: an ordered map from weight and state to a big integer.
///
/// It builds diagrams one column at a time, from an L/L column to an R/R column, and so counts each element once for
/// every way to pad it with more such columns. With H the series of those padded diagrams, and each padding column
/// of weight 2, F(q) = ((1 − q²)/q²)² H(q).
///
/// It takes O(N³) additions of O(N) digits, so seconds for 200 terms and hours for 1500.
/// [`count_elements`](crate::growth::count_elements) gives the same terms much sooner.
pub fn count_elements_as_in_paper(last: usize) -> Series {
    let heaviest = last + 4;
    let mut padded = vec![BigUint::ZERO; heaviest + 1];
    let mut totals = BTreeMap::from([((State::START.column().weight(), State::START), BigUint::from(1u8))]);
    while let Some(((weight, state), count)) = totals.pop_first() {
        for next in state.successors() {
            let next_weight = weight + next.column().weight();
            if next_weight <= heaviest {
                *totals.entry((next_weight, next)).or_default() += &count;
            }
        }
        if state == State::END {
            padded[weight] = count;
        }
    }
    (0..=last).map(|n| &padded[n + 4] + &padded[n] - &padded[n + 2] * 2u8).collect()
}
