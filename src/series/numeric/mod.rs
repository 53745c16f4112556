//! The arithmetic under the analysis. Nothing here knows what a series is.

pub mod decimal;
pub mod dependence;
pub mod lifting;
pub mod long_decimal;
pub mod modular;
pub mod polynomial;
pub mod scientific;
pub mod stable_digits;
