//! The elements and the generators in a request, which come as text or, from a program, as values.

use super::{context::Context, job::Remarks, refusal::Refusal};
use crate::{
    cayley::Generators,
    group::Element,
    notation::{Convention, Note, Reader, Wanted},
};

pub enum Given<T> {
    Text(String),
    Value(T),
}

/// `None` is x0 and x1.
pub type GivenGenerators = Option<Given<Vec<Element>>>;

impl Remarks {
    pub(super) fn add(&mut self, conventions: &[Convention], notes: &[Note]) {
        self.conventions.extend(conventions.iter().map(ToString::to_string));
        self.notes.extend(notes.iter().map(ToString::to_string));
    }

    fn elements(
        &mut self,
        argument: &str,
        text: &str,
        wanted: Wanted,
        context: &Context,
    ) -> Result<Vec<Element>, Refusal> {
        let passage = Reader::new(wanted, context.settings).read(text);
        let passage = passage.map_err(|error| Refusal::text(argument, text, error))?;
        self.add(&passage.conventions, &passage.notes);
        Ok(passage.content.words().iter().map(Element::from).collect())
    }

    /// Reads an element, and takes note of how.
    pub(super) fn element(
        &mut self,
        argument: &str,
        given: Given<Element>,
        context: &Context,
    ) -> Result<Element, Refusal> {
        match given {
            Given::Text(text) => Ok(self.elements(argument, &text, Wanted::OneElement, context)?.remove(0)),
            Given::Value(element) => Ok(element),
        }
    }

    /// Reads generators, and takes note of how.
    pub(super) fn generators(&mut self, given: GivenGenerators, context: &Context) -> Result<Generators, Refusal> {
        let generators = match given {
            None => Generators::standard(),
            Some(Given::Text(text)) => {
                Generators::new(self.elements("generators", &text, Wanted::Generators, context)?)?
            }
            Some(Given::Value(elements)) => Generators::new(elements)?,
        };
        self.read_as = generators.to_string();
        self.notes.extend(generators.notes());
        Ok(generators)
    }
}
