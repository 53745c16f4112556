//! A machine-checked certificate that F's growth rate is at most γ = (3 + √5)/2, which is Guba's lower bound.
//!
//! It is not peer-reviewed, and it rests on Belk and Brown's length formula and the paper's encoding.
//! `docs/mathematics/certificate.md` has the proof, and `proofs/` has it in Coq. The check here is in `witness.rs`,
//! `conditions.rs` and `raising.rs`, and uses no floats.
//!
//! ```
//! use thompson_f::growth::certificate::{Table, check};
//!
//! let proof = check(&Table::default())?;
//! assert_eq!(proof.bound.to_string(), "f(n) ≤ (n + 2)(116365n + 350353)/36 · γ^(n + 2)");
//! # Ok::<(), thompson_f::growth::certificate::Failure>(())
//! ```

pub(crate) mod claim;
pub(crate) mod conditions;
#[cfg(all(test, not(target_family = "wasm")))]
mod for_coq;
mod raising;
pub(crate) mod surd;
mod table;
pub(crate) mod witness;

use std::fmt;

use claim::{Claim, Condition};
use num_bigint::BigInt;
use num_integer::Integer;
pub use table::{Table, TableError};
use witness::{V_FACTOR, Witness};

use super::automaton::states::{Half, State};

/// What is proved about the growth rate, and what that rests on.
pub const STANDING: &str = "It is proved in Coq that the paths of states grow at this rate. That they count the \
    elements rests on Belk and Brown’s length formula and the paper’s encoding. This has not been peer-reviewed.";

/// What a table that passes has shown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// How many states were checked: those whose excesses are at most 2.
    pub states: usize,
    /// How many inequalities hold at them.
    pub inequalities: usize,
    /// How many further conditions carry those to all excesses.
    pub raising_conditions: usize,
    /// The bound on f(n) that follows.
    pub bound: Bound,
}

/// f(n) ≤ (n + 2)(slope·n + constant)/divisor · γⁿ⁺², for every n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The multiple of n.
    pub slope: BigInt,
    /// What is added to it.
    pub constant: BigInt,
    /// The common divisor.
    pub divisor: BigInt,
}

/// The first condition that does not hold.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("at the state {state}, {claim} fails: the left side is {left} and the right side is {right}")]
#[non_exhaustive]
pub struct Failure {
    /// The top half and the bottom half, each as (label, side, excess).
    pub state: String,
    /// The inequality.
    pub claim: String,
    /// Its left side, exactly and in decimals.
    pub left: String,
    /// Its right side likewise.
    pub right: String,
}

/// Checks every condition in Q(√5).
pub fn check(table: &Table) -> Result<Proof, Failure> {
    check_witness(&Witness::new(table))
}

pub(crate) fn checked_halves() -> Vec<Half> {
    Half::all(conditions::CHECKED_EXCESS)
}

pub(crate) fn checked_states() -> Vec<State> {
    let halves = checked_halves();
    halves.iter().flat_map(|&top| halves.iter().map(move |&bottom| State { top, bottom })).collect()
}

fn check_witness(witness: &Witness) -> Result<Proof, Failure> {
    let states = checked_states();
    let mut inequalities = 0;
    let mut raising_conditions = 0;
    for &state in &states {
        for condition in witness.conditions(state) {
            if !condition.holds() {
                return Err(Failure::new(state, &condition));
            }
            match condition.claim {
                Claim::Raising(..) => raising_conditions += 1,
                _ => inequalities += 1,
            }
        }
    }
    Ok(Proof { states: states.len(), inequalities, raising_conditions, bound: Bound::from_table(witness.table) })
}

impl Failure {
    fn new(state: State, Condition { claim, left, right }: &Condition) -> Self {
        let [left, right] = [left, right].map(|side| format!("{side} ({})", side.decimal()));
        Self { state: state.to_string(), claim: claim.to_string(), left, right }
    }
}

impl Bound {
    /// Σ (U(start) + k·V(start))/U(end), for k from 1 to n + 2. With V(start) = v·U(start), that is
    /// (n + 2)(vn + 3v + 2)·U(start)/(2U(end)).
    fn from_table(table: &Table) -> Self {
        let factor = table.entry(State::START) / (table.entry(State::END) * BigInt::from(2));
        let slope = factor.numer() * V_FACTOR;
        let constant = factor.numer() * (3 * V_FACTOR + 2);
        let shared = slope.gcd(&constant).gcd(factor.denom());
        Self { slope: slope / &shared, constant: constant / &shared, divisor: factor.denom() / shared }
    }

    pub(crate) fn polynomial(&self) -> String {
        format!("(n + 2)({}n + {})/{}", self.slope, self.constant, self.divisor)
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "f(n) ≤ {} · γ^(n + 2)", self.polynomial())
    }
}

#[cfg(test)]
mod tests {
    use super::{surd::Surd, *};
    use crate::group::{Column, Label};

    fn failed_claim(spoil: impl FnOnce(&mut Witness)) -> String {
        let table = Table::default();
        let mut witness = Witness::new(&table);
        spoil(&mut witness);
        check_witness(&witness).unwrap_err().claim
    }

    /// Any larger t would put the growth rate below Guba's bound.
    #[test]
    fn a_larger_t_fails() {
        assert_eq!(failed_claim(|witness| witness.t = &witness.t + &Surd::new(1, 0, 1_000_000_000)), "(1) TV ≤ V");
    }

    #[test]
    fn a_lowered_weight_fails() {
        let lowered =
            |column: Column| column.weight() - usize::from((column.top, column.bottom) == (Label::N, Label::N));
        assert!(failed_claim(|witness| witness.weight = lowered).contains('≤'));
    }

    #[test]
    fn allowing_common_carets_fails() {
        assert!(failed_claim(|witness| witness.successors = |state| state.candidates().collect()).contains('≤'));
    }

    /// No inequality at a checked state can see this change.
    #[test]
    fn moves_that_change_past_the_checked_excess_fail() {
        let changed = |state: State| {
            if state.top.excess > 2 { state.candidates().collect() } else { state.successors().collect() }
        };
        assert_eq!(
            failed_claim(|witness| witness.successors = changed),
            "raising the top excess: moves that change = 0"
        );
    }

    /// What the raising conditions promise, found the slow way.
    #[test]
    fn the_inequalities_hold_at_greater_excesses() {
        let (table, halves) = (Table::default(), Half::all(5));
        for (&top, &bottom) in halves.iter().flat_map(|top| halves.iter().map(move |bottom| (top, bottom))) {
            assert!(Witness::new(&table).conditions(State { top, bottom }).iter().all(Condition::holds));
        }
    }
}
