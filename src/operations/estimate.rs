//! Estimates of f(n) and g(n) from weighted random geodesics, by Rosenbluth's method.

use serde::Serialize;

use super::{Context, Job, Need, Operation, Refusal, context::within_limit};
use crate::geodesics::{Estimates, GroupName};

pub struct Estimate {
    pub group: GroupName,
    pub length: usize,
    pub samples: u64,
    pub seed: u64,
}

/// The estimates, with all that is needed to repeat them.
#[derive(Serialize)]
pub struct Estimated {
    pub n: usize,
    pub samples: u64,
    pub seed: String,
    #[serde(flatten)]
    pub counts: Estimates,
}

impl Operation for Estimate {
    type Answer = Estimated;

    fn plan(self, context: &Context) -> Result<Job<Estimated>, Refusal> {
        let Self { group, length, samples, seed } = self;
        within_limit("length", length, context.limits.estimated_length)?;
        within_limit("a sample of", samples, context.limits.estimate_samples)?;
        Ok(Job::new(context, format!("length {length}"), Need::LITTLE, move |control| {
            let counts = group.estimate(length, samples, seed, control)?;
            Ok(Estimated { n: length, samples, seed: seed.to_string(), counts })
        }))
    }
}
