//! g(0), …, g(N): how many geodesic words there are of each length. Also the bridges, which bound their growth rate.

mod plots;
mod rate;
mod table;

pub use rate::{BridgeBound, MAX_BRIDGE_LENGTH, RateEstimate};
pub use table::{GeodesicRow, GeodesicTable};

use super::{Context, Job, Need, Operation, Refusal, context::within_limit_of_memory};
use crate::{
    geodesics::{self, GroupName, recurrence},
    residues::{Method, Plan},
    series::Series,
};

/// In F.
pub struct CountGeodesics {
    pub last: usize,
    pub method: GeodesicMethod,
}

#[derive(Clone, Copy)]
pub enum GeodesicMethod {
    Recurrence,
    Plain,
    Merged,
}

impl CountGeodesics {
    pub fn new(last: usize) -> Self {
        Self { last, method: GeodesicMethod::Recurrence }
    }

    /// The recurrence in parts, for a front end that saves them or shares them out.
    pub fn parts(last: usize, context: &Context) -> Result<Plan<impl Method + Send + use<>>, Refusal> {
        within_limit_of_memory("N =", last, context.limits.geodesics, recurrence::least_memory(last))?;
        Ok(recurrence::plan(last)?)
    }
}

impl Operation for CountGeodesics {
    type Answer = Series;

    fn plan(self, context: &Context) -> Result<Job<Series>, Refusal> {
        let last = self.last;
        let name = format!("N = {last} by this method");
        Ok(match self.method {
            GeodesicMethod::Recurrence => Job::of_parts(context, Self::parts(last, context)?),
            GeodesicMethod::Plain => {
                // It holds about 10N² counts, of up to 1.5N bits.
                let n = last as f64;
                let need = Need::on_one_thread((10.0 * n * n * (50.0 + 0.1 * n)) as u64);
                Job::new(context, name, need, move |control| Ok(recurrence::count_plainly(last, control)?))
            }
            GeodesicMethod::Merged => {
                let bytes = geodesics::expected_memory(last);
                within_limit_of_memory("N =", last, geodesics::MAX_LAST, bytes)?;
                Job::new(context, name, Need::shared(bytes), move |control| {
                    Ok(geodesics::count_geodesics(last, control)?)
                })
            }
        })
    }
}

/// Both g and f in any of the groups that are built in, by visiting every geodesic.
pub struct WalkGeodesics {
    pub group: GroupName,
    pub last: usize,
}

impl Operation for WalkGeodesics {
    type Answer = GeodesicTable;

    fn plan(self, context: &Context) -> Result<Job<GeodesicTable>, Refusal> {
        let Self { group, last } = self;
        let walk = move |control: geodesics::Control| Ok(GeodesicTable::by_walk(group, last, control)?);
        Ok(Job::new(context, format!("N = {last}"), Need::LITTLE, walk))
    }
}

/// The bridges up to this length, or up to the length past which they add no place to the bound.
pub struct CountBridges {
    pub last: usize,
}

impl CountBridges {
    pub fn parts(last: usize) -> Result<Plan<impl Method + Send>, Refusal> {
        Ok(recurrence::plan_bridges(last.min(MAX_BRIDGE_LENGTH))?)
    }
}

impl Operation for CountBridges {
    type Answer = Series;

    fn plan(self, context: &Context) -> Result<Job<Series>, Refusal> {
        Ok(Job::of_parts(context, Self::parts(self.last)?))
    }
}
