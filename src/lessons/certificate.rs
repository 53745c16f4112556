//! The certificate, laid open.

use std::cmp::Ordering;

use serde::Serialize;

use crate::growth::certificate::{Condition, Failure, Table, check, checked_halves, checked_states, conditions_at};
use crate::report::certificate::STANDING;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct CertificateReport {
    pub states: usize,
    pub inequalities: usize,
    pub raising_conditions: usize,
    /// The bound on f(n) is this times γⁿ⁺².
    pub polynomial: String,
    pub standing: &'static str,
    pub halves: Vec<NamedHalf>,
    /// The table's entry, by top half and bottom half.
    pub entries: Vec<Vec<String>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct NamedHalf {
    pub code: String,
    pub name: String,
}

impl CertificateReport {
    pub fn new(table: &Table) -> Result<Self, Failure> {
        let (proof, halves) = (check(table)?, checked_halves());
        let entries = Vec::from_iter(checked_states().into_iter().map(|state| table.entry(state).to_string()));
        Ok(Self {
            states: proof.states,
            inequalities: proof.inequalities,
            raising_conditions: proof.raising_conditions,
            polynomial: proof.bound.polynomial(),
            standing: STANDING,
            halves: halves.iter().map(|half| NamedHalf { code: half.code(), name: half.to_string() }).collect(),
            entries: entries.chunks(halves.len()).map(Vec::from).collect(),
        })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct OpenedState {
    pub name: String,
    pub conditions: Vec<CheckedCondition>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct CheckedCondition {
    pub claim: String,
    /// Exactly, and to six places.
    pub left: (String, String),
    /// How the two sides do compare.
    pub relation: &'static str,
    pub right: (String, String),
    pub holds: bool,
}

impl OpenedState {
    /// `None` if no checked state has this code.
    pub fn new(table: &Table, code: &str) -> Option<Self> {
        let state = checked_states().into_iter().find(|state| state.code() == code)?;
        let checked = |condition: Condition| CheckedCondition {
            claim: condition.claim.to_string(),
            relation: match condition.left.cmp(&condition.right) {
                Ordering::Less => "<",
                Ordering::Equal => "=",
                Ordering::Greater => ">",
            },
            left: (condition.left.to_string(), condition.left.decimal()),
            right: (condition.right.to_string(), condition.right.decimal()),
            holds: condition.holds(),
        };
        Some(Self {
            name: state.to_string(),
            conditions: conditions_at(table, state).into_iter().map(checked).collect(),
        })
    }
}
