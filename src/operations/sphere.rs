//! Each element of one length, or only the dead ends.

use super::{Context, Job, Member, Need, Operation, Refusal, context::within_limit};
use crate::{cayley, growth};

/// A member is held as text and as a row, in the worker and in the page.
const BYTES_PER_MEMBER: u64 = 500;

/// The answer is a walk that has not begun, and holds only the element that it is at.
pub struct Sphere {
    pub length: usize,
    pub dead_ends: bool,
}

impl Sphere {
    fn walk(&self, context: &Context) -> Result<cayley::Sphere, Refusal> {
        let limit = if self.dead_ends { context.limits.dead_ends } else { context.limits.sphere };
        within_limit("length", self.length, limit)?;
        let sphere = cayley::Sphere::new(self.length)?;
        Ok(if self.dead_ends { sphere.dead_ends() } else { sphere })
    }
}

impl Operation for Sphere {
    type Answer = cayley::Sphere;

    fn plan(self, context: &Context) -> Result<Job<cayley::Sphere>, Refusal> {
        let walk = self.walk(context)?;
        Ok(Job::new(context, format!("length {}", self.length), Need::on_one_thread(0), |_| Ok(walk)))
    }
}

/// The same elements all at once, each with its measurements.
pub struct WholeSphere(pub Sphere);

impl Operation for WholeSphere {
    type Answer = Vec<Member>;

    fn plan(self, context: &Context) -> Result<Job<Vec<Member>>, Refusal> {
        let mut walk = self.0.walk(context)?;
        let Sphere { length, dead_ends } = self.0;
        let elements = u64::try_from(&growth::count_elements(length)?.terms()[length]).unwrap_or(u64::MAX);
        // At lengths 11 to 13 under one element in 20,000 is a dead end. This allows for twice as many.
        let members = if dead_ends { elements / 10_000 } else { elements };
        let need = Need::on_one_thread(members.saturating_mul(BYTES_PER_MEMBER));
        Ok(Job::new(context, format!("length {length}"), need, move |mut control| {
            let mut members = Vec::new();
            while let Some(element) = walk.next_with(&mut control)? {
                members.push(Member::new(&element));
            }
            Ok(members)
        }))
    }
}
