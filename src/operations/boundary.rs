//! The boundary and the density of a finite set.

use super::{Context, GivenGenerators, Job, Need, Operation, Refusal, Remarks};
use crate::{
    cayley::{self, Boundary},
    control::Control,
    group::Element,
};

/// About what a neighbour takes while it is listed, apart from its leaves and for each of them.
const BYTES_PER_NEIGHBOUR: u64 = 400;
const BYTES_PER_LEAF: u64 = 12;

pub struct FindBoundary {
    pub elements: Vec<Element>,
    pub generators: GivenGenerators,
}

impl Operation for FindBoundary {
    type Answer = Boundary;

    fn plan(self, context: &Context) -> Result<Job<Boundary>, Refusal> {
        let Self { elements, generators } = self;
        if elements.is_empty() {
            return Err(Refusal::request("the set is empty, so it has no density"));
        }
        let mut remarks = Remarks::default();
        let generators = remarks.generators(generators, context)?;
        let leaves = |list: &[Element]| list.iter().map(|element| element.leaf_count() as u64).sum::<u64>();
        let (size, count) = (elements.len() as u64, generators.elements().len() as u64);
        let all_leaves = count * leaves(&elements) + size * leaves(generators.elements());
        let need = Need::on_one_thread(2 * (BYTES_PER_NEIGHBOUR * size * count + BYTES_PER_LEAF * all_leaves));
        let find = move |control: Control| Ok(cayley::boundary(&generators, &elements, control)?);
        Ok(Job::new(context, format!("a set of {size} elements"), need, find).with(remarks))
    }
}
