//! The first rung: Algorithm B as the paper gives it, on the states and moves of `automaton/states.rs`.
//!
//! With T(w, s) the number of paths of weight w from the L/L column to the state s, each successor s′ of s gets
//! T(w + weight(s′), s′) += T(w, s). If h(w) is T at the R/R column, f(n) = h(n + 4) − 2h(n + 2) + h(n).

use std::collections::BTreeMap;

use num_bigint::BigUint;

use crate::{
    control::{Cancelled, Control},
    growth::automaton::states::State,
    series::Series,
};

/// f(0), …, f(`last`), by the paper's own method: an ordered map from weight and state to a big integer.
///
/// It builds diagrams one column at a time, from an L/L column to an R/R column, and so counts each element once for
/// every way to pad it with more such columns. With H the series of those padded diagrams, and each padding column
/// of weight 2, F(q) = ((1 − q²)/q²)² H(q).
///
/// It takes O(N³) additions of O(N) digits, so seconds for 200 terms and hours for 1500.
/// [`count_elements`](crate::growth::count_elements) gives the same terms much sooner. This uses one thread.
pub fn count_elements_as_in_paper_with(last: usize, mut control: Control) -> Result<Series, Cancelled> {
    let heaviest = last + 4;
    let mut padded = vec![BigUint::ZERO; heaviest + 1];
    let mut totals = BTreeMap::from([((State::START.column().weight(), State::START), BigUint::from(1u8))]);
    // The states at a weight grow in number as its square.
    control.expect_work((1..=heaviest as u64).map(|weight| weight * weight).sum());
    let mut reported_weight = 0;
    while let Some(((weight, state), count)) = totals.pop_first() {
        if std::mem::replace(&mut reported_weight, weight) < weight {
            control.advance((weight * weight) as u64)?;
        }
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
    Ok((0..=last).map(|n| &padded[n + 4] + &padded[n] - &padded[n + 2] * 2u8).collect())
}
