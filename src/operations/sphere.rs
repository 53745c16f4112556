//! Each element of one length, or only the dead ends.

use super::{Context, Job, Need, Operation, Refusal, context::within_limit};
use crate::{cayley, growth};

/// A member is held as text and as a row, in the worker and in the page.
const BYTES_PER_MEMBER: u64 = 500;

pub struct Sphere {
    pub length: usize,
    pub dead_ends: bool,
    /// Whether the front end will hold every element at once.
    pub is_held: bool,
}

impl Operation for Sphere {
    /// The walk, not yet begun. It holds only the element that it is at.
    type Answer = cayley::Sphere;

    fn plan(self, context: &Context) -> Result<Job<cayley::Sphere>, Refusal> {
        let Self { length, dead_ends, is_held } = self;
        within_limit("length", length, if dead_ends { context.limits.dead_ends } else { context.limits.sphere })?;
        let members = if is_held { expected_members(length, dead_ends)? } else { 0 };
        let need = Need::on_one_thread(members.saturating_mul(BYTES_PER_MEMBER));
        Ok(Job::new(context, format!("length {length}"), need, move |_| {
            let sphere = cayley::Sphere::new(length)?;
            Ok(if dead_ends { sphere.dead_ends() } else { sphere })
        }))
    }
}

fn expected_members(length: usize, dead_ends: bool) -> Result<u64, Refusal> {
    let elements = u64::try_from(&growth::count_elements(length)?.terms()[length]).unwrap_or(u64::MAX);
    // At lengths 11 to 13 under one element in 20,000 is a dead end. This allows for twice as many.
    Ok(if dead_ends { elements / 10_000 } else { elements })
}
