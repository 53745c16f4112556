//! The paper's encoding of an element as a path of states, one for each column of its forest diagram.

pub mod code_word;
pub mod path;
pub mod states;
