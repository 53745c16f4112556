//! What the terms of a series suggest: its growth rate, its singularities, and whether it has a recurrence.

pub mod agreement;
pub mod approximants;
pub mod asymptotics;
mod envelope;
pub mod estimators;
pub mod rational;
pub mod ratios;
pub mod recurrence;
