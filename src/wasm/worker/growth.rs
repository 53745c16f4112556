//! f(n) in the page, as its parts arrive.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    operations::{
        GrowthRow, GrowthTable,
        in_parts::{Joiner, KnownTerms, PartVerdict, SeriesWord},
    },
    series::{Decimal, bfile_note},
};

#[derive(Serialize, Tsify)]
pub struct NewTerms {
    rows: Vec<GrowthRow>,
    /// The least root so far, and its n.
    bound: Option<(String, usize)>,
    bfile_note: Option<String>,
}

#[wasm_bindgen]
pub struct GrowingElements {
    elements: Joiner,
    rows_given: usize,
    bound: Option<(Decimal, usize)>,
}

#[wasm_bindgen]
impl GrowingElements {
    #[wasm_bindgen(constructor)]
    pub fn new(last: usize, known: Ts<KnownTerms>) -> Result<Self, JsError> {
        let elements = Joiner::new(SeriesWord::Growth, last, &known.to_rust()?.growth)?;
        Ok(Self { elements, rows_given: 0, bound: None })
    }

    /// It has only one series.
    pub fn add(&mut self, _series: Ts<SeriesWord>, part: &str) -> Result<Ts<PartVerdict>, JsError> {
        Ok(self.elements.add(part).into_ts()?)
    }

    #[wasm_bindgen(js_name = isWhole)]
    pub fn is_whole(&self, _series: Ts<SeriesWord>) -> bool {
        self.elements.is_whole()
    }

    /// The checked terms that no earlier call has given.
    #[wasm_bindgen(js_name = newTerms)]
    pub fn new_terms(&mut self) -> Result<Ts<NewTerms>, JsError> {
        self.elements.catch_up();
        let series = self.elements.series();
        let mut rows = Vec::new();
        for row in series.rows_from(self.rows_given) {
            rows.push(GrowthRow::new(series, &row));
            self.bound = self.bound.take().into_iter().chain(row.nth_root.map(|root| (root, row.n))).min();
        }
        self.rows_given += rows.len();
        let bound = self.bound.as_ref().map(|(root, n)| (root.to_string(), *n));
        Ok(NewTerms { rows, bound, bfile_note: bfile_note(series) }.into_ts()?)
    }

    pub fn csv(&self) -> String {
        GrowthTable(self.elements.series().clone()).terms().to_csv()
    }

    #[wasm_bindgen(js_name = distancesCsv)]
    pub fn distances_csv(&self) -> String {
        GrowthTable(self.elements.series().clone()).distances().to_csv()
    }

    pub fn bfile(&self) -> String {
        self.elements.series().to_bfile()
    }
}
