//! The elements and the generators in a request, which come as text or, from a program, as values.

use super::{context::Context, refusal::Refusal, remarks::Remarks};
use crate::{cayley::Generators, group::Element, notation::Wanted};

pub enum Given<T> {
    Text(String),
    Value(T),
}

/// `None` is x0 and x1.
pub type GivenGenerators = Option<Given<Vec<Element>>>;

impl Remarks {
    /// Reads an element, and takes note of how.
    pub(super) fn element(
        &mut self,
        argument: &str,
        given: Given<Element>,
        context: &Context,
    ) -> Result<Element, Refusal> {
        match given {
            Given::Text(text) => Ok(Element::from(&self.word(argument, &text, context.settings)?)),
            Given::Value(element) => Ok(element),
        }
    }

    /// Reads generators, and takes note of how.
    pub(super) fn generators(&mut self, given: GivenGenerators, context: &Context) -> Result<Generators, Refusal> {
        let generators = match given {
            None => Generators::standard(),
            Some(Given::Text(text)) => {
                let list = self.read("generators", &text, Wanted::Generators, context.settings)?;
                Generators::new(list.words().iter().map(Element::from))?
            }
            Some(Given::Value(elements)) => Generators::new(elements)?,
        };
        self.read_as = generators.to_string();
        self.notes.extend(generators.notes());
        Ok(generators)
    }
}
