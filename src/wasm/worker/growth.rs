//! f(n) in the page, as its parts arrive.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    operations::{
        GrowthAxis, GrowthRow, GrowthTable,
        in_parts::{Joiner, KnownTerms, PartVerdict, SeriesWord},
        packed,
    },
    series::{Decimal, Scientific, bfile_note},
};

#[derive(Serialize, Tsify)]
pub struct NewTerms {
    rows: Vec<GrowthRow>,
    /// The least root so far, and its n.
    bound: Option<(String, usize)>,
    bfile_note: Option<String>,
    usual_first_plotted: usize,
}

#[wasm_bindgen]
pub struct GrowingElements {
    elements: Joiner,
    last: usize,
    /// Each ratio less γ, for the rows that have been given. They take too long to find again for each plot.
    distances: Vec<Option<Scientific>>,
    bound: Option<(Decimal, usize)>,
}

#[wasm_bindgen]
impl GrowingElements {
    #[wasm_bindgen(constructor)]
    pub fn new(last: usize, known: Ts<KnownTerms>) -> Result<Self, JsError> {
        let elements = Joiner::new(SeriesWord::Growth, last, &known.to_rust()?.growth)?;
        Ok(Self { elements, last, distances: Vec::new(), bound: None })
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
        for row in series.rows_from(self.distances.len()) {
            rows.push(GrowthRow::new(&row));
            self.distances.push(series.ratio_less_gamma(row.n));
            self.bound = self.bound.take().into_iter().chain(row.nth_root.map(|root| (root, row.n))).min();
        }
        let bound = self.bound.as_ref().map(|(root, n)| (root.to_string(), *n));
        let usual_first_plotted = GrowthAxis::usual_first(self.last);
        Ok(NewTerms { rows, bound, bfile_note: bfile_note(series), usual_first_plotted }.into_ts()?)
    }

    /// Of the roots, and of the ratios.
    pub fn plots(&self, first: usize, against_inverse: bool) -> Vec<String> {
        let axis = GrowthAxis { first, last: self.last, against_inverse };
        let table = self.table();
        vec![packed(&table.roots(axis)), packed(&table.ratios(axis, |n| *self.distances.get(n)?))]
    }

    pub fn terms(&self) -> String {
        packed(&self.table().terms())
    }

    pub fn distances(&self) -> String {
        packed(&self.table().distances())
    }

    pub fn bfile(&self) -> String {
        self.elements.series().to_bfile()
    }
}

impl GrowingElements {
    fn table(&self) -> GrowthTable {
        GrowthTable(self.elements.series().clone())
    }
}
