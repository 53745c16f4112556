//! The certificate's check as a whole, and its table.

use serde::Serialize;

use crate::growth::certificate::{Failure, STANDING, Table, check, checked_halves, checked_states};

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
