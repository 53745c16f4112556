//! One word or a list of them, for LaTeX, GAP or Sage.

use super::{
    latex::{self, TooLarge},
    programs::Program,
};
use crate::{notation::Content, operations::Named};

#[derive(Clone, Copy)]
pub enum WordFormat {
    Latex,
    For(Program),
}

impl Named for WordFormat {
    const ARGUMENT: &str = "format";
    const NAMES: &[(&str, Self)] =
        &[("latex", Self::Latex), ("gap", Self::For(Program::Gap)), ("sage", Self::For(Program::Sage))];
}

impl WordFormat {
    /// For a program, it starts with the statements that define F. The sides of a relation are written as a list.
    pub fn write(self, content: &Content) -> Result<String, TooLarge> {
        match (self, content) {
            (Self::Latex, Content::Element(word)) => latex::word(word),
            (Self::Latex, several) => latex::list(several.words()),
            (Self::For(program), Content::Element(word)) => Ok(program.group().to_owned() + &program.word(word)),
            (Self::For(program), several) => Ok(program.group().to_owned() + &program.list(several.words())),
        }
    }
}
