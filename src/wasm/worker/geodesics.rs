//! Algorithm A, and the two samplers.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, perform};
use crate::{
    geodesics::{Estimates, GroupName},
    lessons::walk::{self, WalkStep},
    operations::{self, Estimate, Exhibit, Exhibits, GeodesicRow, Histograms, Member, WalkGeodesics, packed},
    table::Table,
};

#[derive(Serialize, Tsify)]
pub struct GeodesicCounts {
    rows: Vec<GeodesicRow>,
    /// The least root, and its n.
    bound: Option<(String, usize)>,
    exhibits: Exhibits,
    bfile: String,
}

#[wasm_bindgen(js_name = walkGeodesics)]
pub fn walk_geodesics(
    group: Ts<GroupName>,
    last: usize,
    on_progress: &Listener,
) -> Result<Ts<GeodesicCounts>, JsError> {
    let table = perform(WalkGeodesics { group: group.to_rust()?, last }, on_progress)?;
    let counts = GeodesicCounts {
        rows: table.rows().collect(),
        bound: table.geodesics.upper_bound().map(|bound| (bound.value.to_string(), bound.n)),
        exhibits: table.exhibits(),
        bfile: table.geodesics.to_bfile(),
    };
    Ok(counts.into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct WalkSteps(Vec<WalkStep>);

#[wasm_bindgen(js_name = walkSteps)]
pub fn walk_steps(group: Ts<GroupName>, length: usize) -> Result<Ts<WalkSteps>, JsError> {
    Ok(WalkSteps(walk::walk_steps(group.to_rust()?, length)).into_ts()?)
}

#[wasm_bindgen(js_name = estimateCounts)]
pub fn estimate_counts(
    length: usize,
    samples: u32,
    seed: u64,
    on_progress: &Listener,
) -> Result<Ts<Estimates>, JsError> {
    let request = Estimate { group: GroupName::F, length, samples: samples.into(), seed };
    Ok(perform(request, on_progress)?.counts.into_ts()?)
}

#[derive(Serialize, Tsify)]
pub struct Sample {
    members: Vec<Member>,
    histograms: Exhibits,
    table: String,
}

impl Sample {
    pub(super) fn new(members: Vec<Member>) -> Self {
        let table = packed(&Table::new(Member::HEADINGS, members.iter().map(Member::cells)));
        Self { histograms: Histograms::from_iter(&members).exhibits(), members, table }
    }
}

#[wasm_bindgen(js_name = drawSample)]
pub fn draw_sample(length: usize, count: usize, seed: u64, on_progress: &Listener) -> Result<Ts<Sample>, JsError> {
    let elements = perform(operations::Sample { length, count, seed }, on_progress)?;
    Ok(Sample::new(elements.iter().map(Member::new).collect()).into_ts()?)
}
