//! The tables of f(n).

use serde::Serialize;

use crate::{
    series::{Row, Series},
    table::{Cell, Table},
};

pub struct GrowthTable(pub Series);

impl GrowthTable {
    /// The root is rounded up, the ratio to the nearest, and no value passes through a float.
    pub fn terms(&self) -> Table {
        let row = |row: Row| {
            let value = row.value.to_string();
            let digits = value.len().into();
            let [root, ratio] = [row.nth_root, row.ratio].map(Cell::decimal);
            [row.n.into(), Cell::Integer(value), (&row.total).into(), root, ratio, digits]
        };
        Table::new(["n", "f(n)", "ball_size", "nth_root", "ratio", "digits"], self.0.rows().map(row))
    }

    /// With f(n) last, since it may be thousands of digits wide.
    pub fn for_reading(&self) -> Table {
        let row = |row: Row| [row.n.into(), Cell::decimal(row.nth_root), Cell::decimal(row.ratio), (&row.value).into()];
        Table::new(["n", "f(n)^(1/n)", "f(n)/f(n-1)", "f(n)"], self.0.rows().map(row))
    }

    /// They are found from the integers, since the rounded ratio soon differs from γ only by its rounding.
    pub fn distances(&self) -> Table {
        let row = |n: usize| [n.into(), Cell::float(self.0.ratio_less_gamma(n))];
        Table::new(["n", "ratio_less_gamma"], (1..self.0.terms().len()).map(row))
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct GrowthRow {
    n: usize,
    value: String,
    root: String,
    ratio: String,
}

impl GrowthRow {
    pub fn new(row: &Row) -> Self {
        Self {
            n: row.n,
            value: row.value.to_string(),
            root: Cell::decimal(row.nth_root.as_ref()).to_string(),
            ratio: Cell::decimal(row.ratio.as_ref()).to_string(),
        }
    }
}
