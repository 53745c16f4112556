//! The ways to write one generator, and the conventions that a text has called on so far.

use super::{
    Capitals, Convention, ErrorKind, arithmetic,
    dialect::Dialect,
    doubts::{Doubts, Objection},
    scanner::{Fault, Scanner, number},
    scope::Name,
};

/// xᵢ and an exponent.
pub(super) struct Power {
    pub index: u32,
    pub exponent: i64,
}

pub(super) struct Alphabet {
    capitals: Option<Capitals>,
    pub conventions: Vec<Convention>,
    has_small_x: bool,
    /// Where each Xₙ is. They are in doubt only beside an xₙ.
    capital_xs: Doubts,
    /// Where each A and B is, if their meaning is not set. Who writes A for a⁻¹ has no use for A⁻¹.
    unset_capitals: Doubts,
    inverts_a_capital: bool,
    pub dialect: Dialect,
}

/// Whether a name would hide xₙ, f1 or f2.
pub(super) fn is_reserved((letters, index): Name) -> bool {
    matches!(letters, "x" | "X" | "f") && index.is_some()
}

/// The 0 of `a0`, or the `[1]` of `a[1]`. A greater number is more likely a lost exponent.
fn index_of_a_plain_letter(scanner: &mut Scanner) -> Option<()> {
    if scanner.eat("[") {
        return scanner.digits().and_then(|_| scanner.close(']'));
    }
    matches!(scanner.digits()?, "0" | "1").then_some(())
}

impl Alphabet {
    pub fn new(capitals: Option<Capitals>) -> Self {
        Self {
            capitals,
            conventions: Vec::new(),
            has_small_x: false,
            capital_xs: Doubts::default(),
            unset_capitals: Doubts::default(),
            inverts_a_capital: false,
            dialect: Dialect::default(),
        }
    }

    pub fn note(&mut self, convention: Convention) {
        if !self.conventions.contains(&convention) {
            self.conventions.push(convention);
        }
    }

    /// The doubt that only the whole text can show.
    pub fn doubt(&mut self) -> Option<Objection> {
        let capitals = self.unset_capitals.0.take().filter(|_| self.inverts_a_capital);
        capitals.or(self.capital_xs.0.take().filter(|_| self.has_small_x))
    }

    /// The generator that a group numbers so, as in `F.1`.
    pub fn member(&mut self, digits: &str) -> Result<Power, ErrorKind> {
        if self.dialect != Dialect::Sage {
            return self.numbered_from_one(digits);
        }
        self.note(Convention::NumberedFromZero);
        Ok(Power { index: number(digits), exponent: 1 })
    }

    pub fn read(&mut self, scanner: &mut Scanner) -> Result<Power, Fault> {
        let start = scanner.position;
        let letter = scanner.peek().unwrap_or_default();
        scanner.eat_char(letter);
        let power = match letter {
            'x' | 'X' => self.indexed(letter, scanner),
            'a' | 'b' | 'A' | 'B' if scanner.attempt(index_of_a_plain_letter).is_some() => {
                Err(ErrorKind::IndexedLetter)
            }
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
        let capitals = self.capitals.unwrap_or_default();
        self.note(Convention::Capitals(capitals));
        if self.capitals.is_none() {
            self.unset_capitals.add(ErrorKind::AmbiguousCapitals, after.position - 1..after.position);
        }
        after.take_while(|c| matches!(c, ' ' | '^' | '{' | '('));
        self.inverts_a_capital |= after.sees(|c| c == '-' || c == '\'');
        Power { index, exponent: if capitals == Capitals::Inverses { -1 } else { 1 } }
    }

    fn numbered_from_one(&mut self, digits: &str) -> Result<Power, ErrorKind> {
        self.note(Convention::NumberedFromOne);
        match digits {
            "1" | "2" => Ok(Power { index: number(digits) - 1, exponent: 1 }),
            _ => Err(ErrorKind::NoSuchNumberedGenerator),
        }
    }

    fn indexed(&mut self, letter: char, scanner: &mut Scanner) -> Result<Power, ErrorKind> {
        let start = scanner.position - 1;
        // LaTeX lets the exponent come first, as in x^{-1}_0.
        let early_exponent = scanner.attempt(|ahead| {
            ahead.eat("^").then_some(())?;
            let exponent = arithmetic::bracketed(ahead, "{").or_else(|| ahead.integer().map(Ok))?;
            ahead.rest().starts_with('_').then_some(exponent)
        });
        let early_exponent = early_exponent.transpose()?;
        let index = read_index(scanner)?;
        self.has_small_x |= letter == 'x';
        if letter == 'X' {
            self.note(Convention::CapitalX);
            self.capital_xs.add(ErrorKind::MixedCaseX, start..scanner.position);
        }
        Ok(Power { index, exponent: early_exponent.unwrap_or(1) })
    }
}

/// The index after an x: `1`, `_1`, `_{2+1}`, `[1]`, or ` 1` as a PDF gives it.
fn read_index<'a>(scanner: &mut Scanner<'a>) -> Result<u32, ErrorKind> {
    let spaced_or_bracketed = |ahead: &mut Scanner<'a>| {
        ahead.take_while(|c| c == ' ');
        ahead.maybe_bracketed("[", Scanner::digits)
    };
    if let Some(digits) = scanner.index().or_else(|| scanner.attempt(spaced_or_bracketed)) {
        let has_leading_zero = digits.len() > 1 && digits.starts_with('0');
        return if has_leading_zero { Err(ErrorKind::LeadingZero) } else { Ok(number(digits)) };
    }
    let computed = scanner.attempt(|ahead| {
        let brackets = if ahead.pass("_").is_some() { "{(" } else { "[" };
        arithmetic::bracketed(ahead, brackets)
    });
    match computed {
        Some(Ok(index)) => u32::try_from(index).map_err(|_| ErrorKind::BadIndex),
        Some(Err(ErrorKind::FractionalExponent)) => Err(ErrorKind::BadIndex),
        Some(Err(kind)) => Err(kind),
        None if scanner.sees(|c| c == '-') && scanner.integer().is_some() => Err(ErrorKind::FlattenedPower),
        None => Err(ErrorKind::MissingIndex),
    }
}
