//! Elements of one length, each drawn with exactly the same chance.

use super::{
    Context, Job, Need, Operation, Refusal,
    context::{within_limit, within_limit_of_memory},
};
use crate::{group::Element, growth::Sampler};

/// About what an element takes, with its text, apart from its letters and for each of them.
const BYTES_PER_ELEMENT: u64 = 200;
const BYTES_PER_LETTER: u64 = 24;

fn memory_of_sampler(length: usize, context: &Context) -> Result<u64, Refusal> {
    let bytes = Sampler::expected_memory(length);
    within_limit_of_memory("length", length, context.limits.sampled_length, bytes).map(|()| bytes)
}

/// The answer draws any number of elements, one at a time.
pub struct PrepareSampler {
    pub length: usize,
}

impl Operation for PrepareSampler {
    type Answer = Sampler;

    fn plan(self, context: &Context) -> Result<Job<Sampler>, Refusal> {
        let length = self.length;
        let need = Need::shared(memory_of_sampler(length, context)?);
        Ok(Job::new(context, format!("length {length}"), need, move |control| {
            Ok(Sampler::with_control(length, control)?)
        }))
    }
}

/// A whole sample at once.
pub struct Sample {
    pub length: usize,
    pub count: usize,
    pub seed: u64,
}

impl Operation for Sample {
    type Answer = Vec<Element>;

    fn plan(self, context: &Context) -> Result<Job<Vec<Element>>, Refusal> {
        let Self { length, count, seed } = self;
        let for_sampler = memory_of_sampler(length, context)?;
        within_limit("a sample of", count, context.limits.sample_size)?;
        let for_elements = (BYTES_PER_ELEMENT + BYTES_PER_LETTER * length as u64).saturating_mul(count as u64);
        let need = Need::shared(for_sampler.saturating_add(for_elements));
        Ok(Job::new(context, format!("a sample of {count} at length {length}"), need, move |mut control| {
            // Counting is the first half of the progress, and drawing the second.
            let sampler = Sampler::with_control(length, control.stage(0.0, 0.5))?;
            let mut drawing = control.stage(0.5, 1.0);
            drawing.expect_work(count as u64);
            Ok(sampler
                .elements(seed)
                .take(count)
                .map(|element| drawing.advance(1).map(|()| element))
                .collect::<Result<_, _>>()?)
        }))
    }
}
