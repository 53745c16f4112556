//! f(0), …, f(N): how many elements there are of each length.

mod plots;
mod table;

pub use plots::GrowthAxis;
pub use table::{GrowthRow, GrowthTable};

use super::{Context, Job, Need, Operation, Refusal, context::within_limit_of_memory};
use crate::{
    growth,
    residues::{Method, Plan},
    series::Series,
};

pub struct CountElements {
    pub last: usize,
    pub method: GrowthMethod,
}

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum GrowthMethod {
    /// The dense recurrence on residues
    Fast,
    /// The same recurrence on big integers, written plainly
    Plain,
    /// Algorithm B as published: seconds for N = 200, hours for 1500
    Paper,
}

impl CountElements {
    pub fn new(last: usize) -> Self {
        Self { last, method: GrowthMethod::Fast }
    }

    /// The fast count in parts, for a front end that saves them or shares them out.
    pub fn parts(last: usize, context: &Context) -> Result<Plan<impl Method + Send + use<>>, Refusal> {
        let bytes = growth::least_memory(last).saturating_mul(growth::Plan::new(0)?.method.parts_per_pass() as u64);
        within_limit_of_memory("N =", last, context.limits.growth, bytes)?;
        Ok(growth::Plan::new(last)?)
    }
}

impl Operation for CountElements {
    type Answer = Series;

    fn plan(self, context: &Context) -> Result<Job<Series>, Refusal> {
        let last = self.last;
        let count = match self.method {
            GrowthMethod::Fast => return Ok(Job::of_parts(context, Self::parts(last, context)?)),
            GrowthMethod::Plain => growth::count_elements_plainly,
            GrowthMethod::Paper => growth::count_elements_as_in_paper_with,
        };
        // Each holds up to about 2N² counts of 1.4N bits.
        let n = last as f64;
        let need = Need::on_one_thread((2.0 * n * n * (130.0 + 0.2 * n)) as u64);
        Ok(Job::new(context, format!("N = {last} by this method"), need, move |control| Ok(count(last, control)?)))
    }
}
