//! What the terms of a series suggest: its growth rate, its singularities, and whether it has a recurrence.
//!
//! Start at `findings.rs`.

pub mod agreement;
pub mod approximants;
mod asymptotics;
mod envelope;
pub mod estimate;
pub mod estimators;
pub mod findings;
pub mod rational;
pub mod ratios;
pub mod recurrence;
