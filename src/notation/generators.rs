//! The ways to write one generator, and the conventions that a text has called on so far.

use super::{
    Capitals, Convention, ErrorKind,
    scanner::{Fault, Scanner, number},
};

/// xᵢ and an exponent.
pub(super) struct Power {
    pub index: u32,
    pub exponent: i64,
}

pub(super) struct Alphabet {
    capitals: Capitals,
    pub conventions: Vec<Convention>,
    /// Whichever of x and X came first.
    indexed_letter: Option<char>,
    inverts_a_capital: bool,
}

/// Whether a name would hide xₙ, f1 or f2.
pub(super) fn is_reserved(letters: &str, has_index: bool) -> bool {
    matches!(letters, "x" | "X") || (letters == "f" && has_index)
}

impl Alphabet {
    pub fn new(capitals: Capitals) -> Self {
        Self { capitals, conventions: Vec::new(), indexed_letter: None, inverts_a_capital: false }
    }

    pub fn note(&mut self, convention: Convention) {
        if !self.conventions.contains(&convention) {
            self.conventions.push(convention);
        }
    }

    /// Who writes A for a⁻¹ has no use for A⁻¹, and seldom does without a and b. Who writes A for x0 has no use for a.
    pub fn suggests_other_capitals(&self) -> bool {
        let has_small_letters = self.conventions.contains(&Convention::SmallLetters);
        self.conventions.contains(&Convention::Capitals(self.capitals))
            && match self.capitals {
                Capitals::Inverses => self.inverts_a_capital || !has_small_letters,
                Capitals::Generators => has_small_letters,
            }
    }

    /// `F.1`, under any name for the group.
    pub fn read_member(&mut self, scanner: &mut Scanner, name: &str) -> Option<Result<Power, Fault>> {
        let start = scanner.position;
        let digits = scanner.attempt(|ahead| (ahead.eat(name) && ahead.eat(".")).then(|| ahead.digits())?)?;
        Some(self.numbered_from_one(digits).map_err(|kind| scanner.fault_since(start, kind)))
    }

    pub fn read(&mut self, scanner: &mut Scanner) -> Result<Power, Fault> {
        let start = scanner.position;
        let letter = scanner.peek().unwrap_or_default();
        scanner.eat_char(letter);
        let power = match letter {
            'x' | 'X' => self.indexed(letter, scanner),
            'a' | 'b' | 'A' | 'B' if !scanner.rest().starts_with('_') => Ok(self.plain_letter(letter, *scanner)),
            _ => match scanner.index() {
                Some(digits) if letter == 'f' => self.numbered_from_one(digits),
                Some(_) => Err(ErrorKind::UnknownGenerator),
                None => {
                    scanner.take_while(char::is_alphabetic);
                    scanner.index();
                    Err(ErrorKind::UnknownGenerator)
                }
            },
        };
        power.map_err(|kind| scanner.fault_since(start, kind))
    }

    fn plain_letter(&mut self, letter: char, mut after: Scanner) -> Power {
        let index = u32::from(letter.eq_ignore_ascii_case(&'b'));
        if letter.is_lowercase() {
            self.note(Convention::SmallLetters);
            return Power { index, exponent: 1 };
        }
        self.note(Convention::Capitals(self.capitals));
        after.take_while(|c| " ^{(".contains(c));
        self.inverts_a_capital |= after.sees(|c| c == '-' || c == '\'');
        Power { index, exponent: if self.capitals == Capitals::Inverses { -1 } else { 1 } }
    }

    fn numbered_from_one(&mut self, digits: &str) -> Result<Power, ErrorKind> {
        self.note(Convention::NumberedFromOne);
        match digits {
            "1" | "2" => Ok(Power { index: number(digits) - 1, exponent: 1 }),
            _ => Err(ErrorKind::NoSuchNumberedGenerator),
        }
    }

    fn indexed<'a>(&mut self, letter: char, scanner: &mut Scanner<'a>) -> Result<Power, ErrorKind> {
        // LaTeX lets the exponent come first, as in x^{-1}_0.
        let early_exponent = scanner.attempt(|ahead| {
            let exponent = ahead.eat("^").then(|| ahead.maybe_bracketed("{", Scanner::integer))??;
            ahead.rest().starts_with('_').then_some(exponent)
        });
        let spaced_or_bracketed = |ahead: &mut Scanner<'a>| {
            ahead.take_while(|c| c == ' ');
            ahead.maybe_bracketed("[", Scanner::digits)
        };
        let Some(digits) = scanner.index().or_else(|| scanner.attempt(spaced_or_bracketed)) else {
            let flattened = scanner.sees(|c| c == '-') && scanner.integer().is_some();
            return Err(if flattened { ErrorKind::FlattenedPower } else { ErrorKind::MissingIndex });
        };
        if digits.len() > 1 && digits.starts_with('0') {
            return Err(ErrorKind::LeadingZero);
        }
        if *self.indexed_letter.get_or_insert(letter) != letter {
            return Err(ErrorKind::MixedCaseX);
        }
        if letter == 'X' {
            self.note(Convention::CapitalX);
        }
        Ok(Power { index: number(digits), exponent: early_exponent.unwrap_or(1) })
    }
}
