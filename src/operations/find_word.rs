//! A shortest word for an element in other generators.

use super::{
    Cell, Context, Given, GivenGenerators, Job, Need, Operation, Record, Refusal, Remarks, Value, context::within_limit,
};
use crate::{
    cayley::{self, Spelling},
    group::Element,
};

pub struct FindWord {
    pub element: Given<Element>,
    /// The most letters that the word may have.
    pub longest: usize,
    pub generators: GivenGenerators,
}

pub struct Search {
    pub longest: usize,
    pub found: Option<Spelling>,
}

impl Operation for FindWord {
    type Answer = Search;

    fn plan(self, context: &Context) -> Result<Job<Search>, Refusal> {
        let longest = self.longest;
        within_limit("length", longest, cayley::MAX_LENGTH)?;
        let mut remarks = Remarks::default();
        let generators = remarks.generators(self.generators, context)?;
        let element = remarks.element("element", self.element, context)?;
        remarks.read_as = format!("{element}, in the generators {}", remarks.read_as);
        let need = Need::at_most(generators.memory_for_search(longest));
        let room = context.room.left(1).map_or(u64::MAX, |(bytes, _)| bytes);
        let job = Job::new(context, format!("length {longest}"), need, move |control| {
            Ok(Search { longest, found: cayley::find_word_within(&generators, &element, longest, room, control)? })
        });
        Ok(job.with(remarks))
    }
}

impl Record for Search {
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let Some(word) = &self.found else {
            return ["length", "word", "letters"].map(|name| (name, Value::Cell(Cell::Empty))).into();
        };
        vec![
            ("length", Value::Cell(word.letters().len().into())),
            ("word", Value::Cell(Cell::formula(word))),
            ("letters", Value::List(word.letters().iter().map(|&letter| Cell::Small(letter.into())).collect())),
        ]
    }

    fn summary(&self) -> Option<String> {
        Some(match &self.found {
            Some(word) => format!("length {}: {word}", word.letters().len()),
            None => format!(
                "not found: it has more than {} letters in these generators, or is not in their subgroup",
                self.longest
            ),
        })
    }
}
