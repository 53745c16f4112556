//! g(n) in the page, with f(n) and the bridges beside it, as the parts of all three arrive.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, throttled};
use crate::{
    control::Control,
    operations::{
        BridgeBound, Exhibit, GeodesicRow, GeodesicTable, RateEstimate, all_packed,
        in_parts::{Joiner, KnownTerms, PartVerdict, SeriesWord},
        packed,
    },
    series::{Series, bfile_note},
};

#[derive(Serialize, Tsify)]
pub struct NewGeodesics {
    rows: Vec<GeodesicRow>,
    /// The least root so far, and its n.
    bound: Option<(String, usize)>,
    lower_bound: Option<BridgeBound>,
    last_published: Option<usize>,
    bridges: Vec<String>,
    bfile_note: Option<String>,
    plots: BTreeMap<&'static str, String>,
    has_hollow_dots: bool,
}

#[wasm_bindgen]
pub struct GrowingGeodesics {
    geodesics: Joiner,
    elements: Joiner,
    bridges: Joiner,
    rows_given: usize,
    /// It takes a while to find, so it is kept until there are more bridges.
    lower_bound: Option<BridgeBound>,
}

#[wasm_bindgen]
impl GrowingGeodesics {
    #[wasm_bindgen(constructor)]
    pub fn new(last: usize, known: Ts<KnownTerms>) -> Result<Self, JsError> {
        let known = known.to_rust()?;
        Ok(Self {
            geodesics: Joiner::new(SeriesWord::Geodesics, last, &known.geodesics)?,
            elements: Joiner::new(SeriesWord::Growth, last, &known.growth)?,
            bridges: Joiner::new(SeriesWord::Bridges, last, &known.bridges)?,
            rows_given: 0,
            lower_bound: None,
        })
    }

    pub fn add(&mut self, series: Ts<SeriesWord>, part: &str) -> Result<Ts<PartVerdict>, JsError> {
        Ok(self.joiner(series.to_rust()?).add(part).into_ts()?)
    }

    #[wasm_bindgen(js_name = isWhole)]
    pub fn is_whole(&mut self, series: Ts<SeriesWord>) -> Result<bool, JsError> {
        Ok(self.joiner(series.to_rust()?).is_whole())
    }

    /// The rows that no earlier call has given, as far as both g and f are checked.
    #[wasm_bindgen(js_name = newTerms)]
    pub fn new_terms(&mut self) -> Result<Ts<NewGeodesics>, JsError> {
        for joiner in [&mut self.geodesics, &mut self.elements, &mut self.bridges] {
            joiner.catch_up();
        }
        let mut table = self.table();
        let rows = Vec::from_iter(table.rows_from(self.rows_given));
        self.rows_given += rows.len();
        let bridges = self.bridges.series();
        if self.lower_bound.as_ref().is_none_or(|bound| bound.n + 1 < bridges.terms().len()) {
            self.lower_bound = BridgeBound::new(bridges, &table.elements);
        }
        table.lower_bound = self.lower_bound.as_ref().map(|bound| bound.value.clone());
        let has_terms = self.rows_given > 0;
        let news = NewGeodesics {
            rows,
            bound: table.geodesics.upper_bound().map(|bound| (bound.value.to_string(), bound.n)),
            lower_bound: self.lower_bound.clone(),
            last_published: table.last_published,
            bridges: bridges.terms().iter().map(BigUint::to_string).collect(),
            bfile_note: bfile_note(&table.geodesics),
            plots: if has_terms { all_packed(&table, GeodesicTable::PLOTS) } else { BTreeMap::new() },
            has_hollow_dots: has_terms && table.has_hollow_dots(),
        };
        Ok(news.into_ts()?)
    }

    pub fn terms(&self) -> String {
        packed(&self.table().terms())
    }

    pub fn means(&self) -> String {
        packed(&self.table().means())
    }

    pub fn bfile(&self) -> String {
        self.table().geodesics.to_bfile()
    }
}

impl GrowingGeodesics {
    fn joiner(&mut self, series: SeriesWord) -> &mut Joiner {
        match series {
            SeriesWord::Geodesics => &mut self.geodesics,
            SeriesWord::Growth => &mut self.elements,
            SeriesWord::Bridges => &mut self.bridges,
        }
    }

    fn table(&self) -> GeodesicTable {
        let elements = self.elements.series().terms();
        let geodesics = self.geodesics.series().terms();
        let shared = |terms: &[BigUint]| Series::from_iter(terms[..elements.len().min(geodesics.len())].to_vec());
        GeodesicTable::of_f(shared(geodesics), shared(elements))
    }
}

#[wasm_bindgen(js_name = estimateGeodesicRate)]
pub fn estimate_geodesic_rate(terms: Vec<String>, on_progress: &Listener) -> Result<Option<Ts<RateEstimate>>, JsError> {
    let series: Series = terms.iter().map(|term| term.parse::<BigUint>()).collect::<Result<_, _>>()?;
    let estimate = RateEstimate::new(&series, Control::watched_by(throttled(on_progress)))?;
    Ok(estimate.map(|estimate| estimate.into_ts()).transpose()?)
}
