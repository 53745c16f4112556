//! What a text turns out to hold, and how it was read.

use super::{Convention, Note};
use crate::group::{Element, Word};

/// How a text of one element was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The word, with names, powers, commutators and conjugates expanded.
    pub word: Word,
    /// The conventions that the text called on, in order of first use.
    pub conventions: Vec<Convention>,
    /// What was skipped. None of it can change the answer.
    pub notes: Vec<Note>,
}

/// How a text of any kind was read. The other fields are as in [`Reading`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Passage {
    /// What it holds.
    pub content: Content,
    /// The conventions that the text called on, in order of first use.
    pub conventions: Vec<Convention>,
    /// What was skipped.
    pub notes: Vec<Note>,
}

/// What a text holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// One element.
    Element(Word),
    /// `u = v`, or a longer chain.
    Relation(Relation),
    /// Two or more elements.
    List(Vec<Word>),
}

impl Content {
    /// The element, the relation's sides, or the list. There is always at least one.
    pub fn words(&self) -> &[Word] {
        match self {
            Self::Element(word) => std::slice::from_ref(word),
            Self::Relation(relation) => &relation.sides,
            Self::List(words) => words,
        }
    }

    /// `element`, `relation` or `list`.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Element(_) => "element",
            Self::Relation(_) => "relation",
            Self::List(_) => "list",
        }
    }

    /// Whether it holds, if it is a relation.
    pub fn holds(&self) -> Option<bool> {
        if let Self::Relation(relation) = self { Some(relation.holds()) } else { None }
    }
}

/// A claim that some words are the same element.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Relation {
    /// Two or more words, from left to right.
    pub sides: Vec<Word>,
}

impl Relation {
    /// Whether every side is the same element of F.
    pub fn holds(&self) -> bool {
        let mut elements = self.sides.iter().map(Element::from);
        let first = elements.next();
        elements.all(|element| Some(&element) == first.as_ref())
    }
}
