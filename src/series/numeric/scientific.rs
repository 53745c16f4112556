//! Estimates kept as a sign and a logarithm, since they may lie far outside a float's range.

use std::{f64::consts::LOG10_2, fmt};

use serde::{Serialize, Serializer};

/// An estimate that may be far too large or too small for a float.
///
/// It prints with six significant digits, as `9.65611e-49`, and is that string in JSON.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scientific {
    is_negative: bool,
    log10: f64,
}

#[cfg(feature = "wasm-core")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const IN_TYPESCRIPT: &str = "export type Scientific = string;";

impl Scientific {
    pub(crate) fn from_log2(log2: f64) -> Self {
        Self { is_negative: false, log10: log2 * LOG10_2 }
    }

    pub(crate) fn negated_if(self, is_negative: bool) -> Self {
        Self { is_negative, ..self }
    }

    /// The logarithm of its size, which is −∞ for zero.
    pub fn log10(self) -> f64 {
        self.log10
    }

    /// The nearest float, which may be zero or infinite.
    pub fn to_f64(self) -> f64 {
        10f64.powf(self.log10) * if self.is_negative { -1.0 } else { 1.0 }
    }
}

impl fmt::Display for Scientific {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.log10.is_finite() {
            return f.pad("0");
        }
        let (exponent, sign) = (self.log10.floor(), if self.is_negative { "-" } else { "" });
        let digits = (10f64.powf(self.log10 - exponent) * 1e5).round() as u32;
        let (digits, exponent) = if digits < 1_000_000 { (digits, exponent) } else { (100_000, exponent + 1.0) };
        f.pad(&format!("{sign}{}.{:05}e{}", digits / 100_000, digits % 100_000, exponent as i64))
    }
}

impl Serialize for Scientific {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
