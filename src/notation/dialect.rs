//! What a text shows of the language that it is in. That settles what its brackets and numbers mean.

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Dialect {
    /// Nothing shows, so it is read as a mathematician would write it.
    #[default]
    Prose,
    Latex,
    /// It has a program's stars, but not the program's name.
    Code,
    Gap,
    Magma,
    /// Also Python, in which Sage is written.
    Sage,
    Julia,
}

impl Dialect {
    /// The dialect of a text with no prompt.
    pub fn of(text: &str) -> Self {
        let is_command = |after: &str| after.starts_with(|c: char| c.is_ascii_alphabetic());
        let is_magma_generator = |after: &str| after.starts_with(['1', '2']);
        if text.contains(";;") && text.contains(":=") {
            Self::Gap
        } else if text.split("$.").skip(1).any(is_magma_generator) {
            Self::Magma
        } else if text.contains('$') || text.split('\\').skip(1).any(is_command) {
            Self::Latex
        } else if text.contains('*') {
            Self::Code
        } else {
            Self::Prose
        }
    }

    pub fn is_a_program(self) -> bool {
        !matches!(self, Self::Prose | Self::Latex | Self::Code)
    }

    /// Takes in further evidence. The first program to be named stays.
    pub fn learn(&mut self, other: Self) {
        if !self.is_a_program() {
            *self = other;
        }
    }
}
