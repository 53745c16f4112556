//! The names that have been given a meaning. In a file they keep it from one line to the next.

use std::{borrow::Cow, collections::HashMap};

use super::{
    ErrorKind,
    dialect::Dialect,
    expansion::{MAX_SYLLABLES_WRITTEN, Measured},
};
use crate::group::Word;

/// Letters and an optional index, so that `g1`, `g_1` and `g₁` are one name.
pub(super) type Name<'a> = (&'a str, Option<&'a str>);

pub(super) fn spelled<'a>((letters, index): Name<'a>) -> Cow<'a, str> {
    index.map_or(letters.into(), |index| [letters, index].concat().into())
}

pub(super) enum Value {
    Element(Measured),
    List(Vec<Word>),
    /// Its definition was refused, so whatever it meant before is in doubt.
    Unknown,
}

impl Value {
    pub fn words(&self) -> &[Word] {
        match self {
            Self::Element(element) => std::slice::from_ref(&element.word),
            Self::List(words) => words,
            Self::Unknown => &[],
        }
    }

    /// The name itself counts as one, so that the number of names is bounded too.
    fn size(&self) -> u64 {
        1 + self.words().iter().map(|word| word.syllables().len() as u64 + 1).sum::<u64>()
    }
}

#[derive(Default)]
pub(super) struct Scope {
    values: HashMap<String, Value>,
    size: u64,
    /// The names of the group, the latest first.
    pub groups: Vec<String>,
    /// The program that the set-up is written for.
    pub dialect: Dialect,
    /// Who defines with `:=`, as GAP does, compares with `=`.
    pub defines_with_colon: bool,
}

impl Scope {
    pub fn has_names(&self) -> bool {
        !self.values.is_empty()
    }

    pub fn has_group(&self, name: &str) -> bool {
        self.groups.iter().any(|group| group == name)
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.values.get(name)
    }

    pub fn has(&self, name: Name) -> bool {
        self.values.contains_key(&*spelled(name))
    }

    pub fn forget(&mut self, name: &str) {
        self.size -= self.values.remove(name).map_or(0, |value| value.size());
    }

    pub fn define(&mut self, name: &str, value: Value) -> Result<(), ErrorKind> {
        self.forget(name);
        if self.size + value.size() > MAX_SYLLABLES_WRITTEN && !matches!(value, Value::Unknown) {
            return Err(ErrorKind::TooMuchExpansion);
        }
        self.size += value.size();
        self.values.insert(name.to_owned(), value);
        Ok(())
    }
}
