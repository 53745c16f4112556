//! The grammar, on plain text:
//!
//! ```text
//! text     = { name "=" product ";" } [ product ]
//! product  = factor { [ "*" | "/" ] factor }
//! factor   = atom { "'" } [ "^" ( integer | [ "-" ] atom ) | negative integer ] { "'" }
//! atom     = generator | name | identity | list | tree pair | [ function ] bracket product { "," product } bracket
//! ```
//!
//! Where two readings are in use, as for `g^h^k` and `g/h k`, it refuses and asks for brackets.

use std::collections::HashMap;

use super::{
    Capitals, Convention, ErrorKind, MAX_DEPTH, Reading,
    expansion::{Expander, Measured},
    generators::{Alphabet, Power, is_reserved},
    lists,
    normalise::BAR,
    scanner::{Fault, Scanner, closing_bracket},
};

/// Letters and an optional index, so that `g1`, `g_1` and `g₁` are one name.
type Name<'a> = (&'a str, Option<&'a str>);
/// Bounds the search for a name in a run of letters such as `abab…`.
const MAX_NAME_LETTERS: usize = 16;

pub(super) fn parse(text: &str, capitals: Capitals) -> Result<Reading, Fault> {
    let mut parser = Parser {
        scanner: Scanner::new(text.trim_end().trim_end_matches(['.', ','])),
        alphabet: Alphabet::new(capitals),
        expander: Expander::default(),
        names: HashMap::new(),
        depth: 0,
        in_definition: false,
    };
    let word = parser.statements()?.word;
    let suggests_other_capitals = parser.alphabet.suggests_other_capitals();
    Ok(Reading { word, conventions: parser.alphabet.conventions, suggests_other_capitals })
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    alphabet: Alphabet,
    expander: Expander,
    names: HashMap<Name<'a>, Measured>,
    depth: usize,
    in_definition: bool,
}

fn starts_atom(c: char) -> bool {
    c.is_alphanumeric() || closing_bracket(c).is_some() || c == '<' || c == BAR
}

impl<'a> Parser<'a> {
    /// The value is the one bare product, or else the last definition.
    fn statements(&mut self) -> Result<Measured, Fault> {
        let (mut value, mut last_name) = (None, None);
        loop {
            self.scanner.take_while(|c| " \n;".contains(c));
            if self.scanner.peek().is_none() {
                return Ok(value.or_else(|| self.names.remove(&last_name?)).unwrap_or_default());
            }
            if value.is_some() {
                return Err(self.scanner.fault_here(ErrorKind::SeveralElements));
            }
            let name = self.name_being_defined()?;
            self.in_definition = name.is_some();
            let product = self.product()?;
            if !self.scanner.eat_after_space(";")
                && !self.ends_definition()
                && self.scanner.skip_space().peek().is_some()
            {
                return Err(self.unexpected());
            }
            match name {
                Some(name) => _ = self.names.insert(*last_name.insert(name), product),
                None => value = Some(product),
            }
        }
    }

    fn name_being_defined(&mut self) -> Result<Option<Name<'a>>, Fault> {
        let mut ahead = self.scanner;
        let name = (ahead.take_while(char::is_alphabetic), ahead.index());
        let reserved = ahead.fault_since(self.scanner.position, ErrorKind::ReservedName);
        let is_name = (1..=MAX_NAME_LETTERS).contains(&name.0.chars().count());
        if !(is_name && (ahead.eat_after_space("=") || ahead.eat_after_space(":="))) {
            return Ok(None);
        }
        self.scanner = ahead;
        // `ab = ba` is a relation, and must not quietly become the word ba.
        let is_letter_word = name.0.len() > 1 && name.0.chars().all(|c| "abAB".contains(c));
        if is_letter_word || is_reserved(name.0, name.1.is_some()) { Err(reserved) } else { Ok(Some(name)) }
    }

    /// A line end closes a definition, unless a bracket is open or the next line goes on with an operator.
    fn ends_definition(&self) -> bool {
        let mut ahead = self.scanner;
        let at_line_end = ahead.take_while(|c| c == ' ' || c == '\n').contains('\n');
        self.in_definition && self.depth == 0 && at_line_end && ahead.sees(starts_atom)
    }

    fn product(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.skip_space().position;
        let mut product = self.factor()?;
        let mut divided = false;
        while !self.ends_definition() {
            let divides = self.scanner.eat_after_space("/");
            if !divides && !self.scanner.eat_after_space("*") {
                let mut ahead = self.scanner;
                if !ahead.skip_space().sees(starts_atom) {
                    break;
                }
                if divided {
                    return Err(ahead.fault_here(ErrorKind::AmbiguousQuotient));
                }
                // In `a2` or `x1 1`, the number is more likely a lost exponent than the identity.
                let number_start = ahead.position;
                if ahead.digits().is_some() && !ahead.eat_after_space("->") {
                    return Err(ahead.fault_since(number_start, ErrorKind::StrayNumber));
                }
            }
            divided = divides;
            let mut factor = self.factor()?;
            if divides {
                factor = self.expand(start, |expander| expander.power(&factor, -1))?;
            }
            product = self.expand(start, |expander| expander.product(product, factor))?;
        }
        Ok(product)
    }

    fn factor(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.skip_space().position;
        let mut factor = self.atom()?;
        let mut has_exponent = false;
        loop {
            let mut ahead = self.scanner;
            ahead.take_while(|c| c == ' ');
            let flattened =
                ahead.rest().strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
            if self.scanner.eat("'") {
                factor = self.expand(start, |expander| expander.power(&factor, -1))?;
            } else if flattened || ahead.skip_space().sees(|c| c == '^') {
                if std::mem::replace(&mut has_exponent, true) {
                    return Err(ahead.fault_here(ErrorKind::AmbiguousExponent));
                }
                if flattened {
                    self.alphabet.note(Convention::FlattenedExponent);
                }
                self.scanner = ahead;
                factor = self.raised(factor, start)?;
            } else {
                return Ok(factor);
            }
        }
    }

    fn raised(&mut self, base: Measured, start: usize) -> Result<Measured, Fault> {
        let missing = self.scanner.fault_here(ErrorKind::MissingExponent);
        self.scanner.eat("^");
        let exponent_start = self.scanner.skip_space().position;
        let fraction = |ahead: &mut Scanner| {
            ahead.integer()?;
            (ahead.eat(".") || ahead.eat("/")).then(|| ahead.digits().map(drop))?
        };
        if self.scanner.maybe_bracketed("{(", fraction).is_some() {
            return Err(self.scanner.fault_since(exponent_start, ErrorKind::FractionalExponent));
        }
        let integer = |ahead: &mut Scanner| ahead.maybe_bracketed("(", Scanner::integer);
        if let Some(exponent) = self.scanner.maybe_bracketed("{", integer) {
            return self.expand(start, |expander| expander.power(&base, exponent));
        }
        // g^-h and g^{-h} are the inverse of g^h.
        let minus_in_braces = self.scanner.rest().starts_with("{-");
        let sign = if minus_in_braces { -1 } else { self.scanner.sign() };
        let mut ahead = self.scanner;
        ahead.take_while(|c| "{(-+ ".contains(c));
        if !ahead.sees(starts_atom) {
            return Err(missing);
        }
        let is_bare = self.scanner.peek().and_then(closing_bracket).is_none();
        let conjugator = if minus_in_braces { self.bracketed("-")? } else { self.atom()? };
        if self.scanner.sees(|c| c == '\'' || (is_bare && c.is_alphabetic())) {
            return Err(self.scanner.fault_here(ErrorKind::AmbiguousExponent));
        }
        self.alphabet.note(Convention::Conjugate);
        self.expand(start, |expander| {
            let base = if sign < 0 { expander.power(&base, -1)? } else { base };
            expander.conjugate(base, conjugator)
        })
    }

    fn atom(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.skip_space().position;
        if self.scanner.sees(char::is_alphabetic) {
            return self.named();
        }
        if let Some((word, convention)) = lists::read(&mut self.scanner) {
            self.alphabet.note(convention);
            let word = word?;
            return self.expand(start, |_| Measured::new(word));
        }
        if self.scanner.peek().and_then(closing_bracket).is_some() {
            return self.bracketed("");
        }
        if self.scanner.eat_char(BAR) {
            let barred = self.nested(Self::atom)?;
            return self.expand(start, |expander| expander.power(&barred, -1));
        }
        if ["<identity ...>", "<identity> of", "<identity>"].iter().any(|identity| self.scanner.eat(identity)) {
            self.scanner.eat(" ...");
            return Ok(Measured::default());
        }
        match self.scanner.integer() {
            Some(1) if !self.scanner.clone().skip_space().sees(starts_atom) => Ok(Measured::default()),
            Some(_) => Err(self.scanner.fault_since(start, ErrorKind::StrayNumber)),
            None if self.scanner.peek().is_none_or(|c| ",;*/^)]}".contains(c)) => {
                Err(self.scanner.fault_here(ErrorKind::MissingFactor))
            }
            None => Err(self.unexpected()),
        }
    }

    /// One product is itself. Several are their commutator, nested to the left.
    fn bracketed(&mut self, prefix: &str) -> Result<Measured, Fault> {
        self.arguments(prefix).map(|(value, _)| value)
    }

    fn arguments(&mut self, prefix: &str) -> Result<(Measured, usize), Fault> {
        let start = self.scanner.position;
        let unclosed = self.scanner.fault_here(ErrorKind::UnclosedBracket);
        let closing = self.scanner.peek().and_then(closing_bracket).unwrap_or_default();
        self.scanner.position += 1 + prefix.len();
        self.nested(|parser| {
            let (mut value, mut count) = (parser.product()?, 1);
            while closing != '}' && parser.scanner.eat_after_space(",") {
                let next = parser.product()?;
                parser.alphabet.note(Convention::Commutator);
                value = parser.expand(start, |expander| expander.commutator(value, next))?;
                count += 1;
            }
            match parser.scanner.skip_space().peek() {
                _ if parser.scanner.eat_char(closing) => Ok((value, count)),
                None | Some(';' | ')' | ']' | '}') => Err(unclosed),
                Some(_) => Err(parser.unexpected()),
            }
        })
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == MAX_DEPTH {
            return Err(self.scanner.fault_here(ErrorKind::TooDeep));
        }
        self.depth += 1;
        read(self).inspect(|_| self.depth -= 1)
    }

    fn named(&mut self) -> Result<Measured, Fault> {
        let (start, rest) = (self.scanner.position, self.scanner.rest());
        let letters = rest.chars().take_while(|c| c.is_alphabetic()).take(MAX_NAME_LETTERS);
        let letters = &rest[..letters.map(char::len_utf8).sum()];
        let power = match self.alphabet.read_member(&mut self.scanner, letters) {
            Some(member) => member?,
            None => {
                if let Some(value) = self.defined_name(letters).or_else(|| self.keyword(letters)) {
                    return value;
                }
                self.refuse_partner_of_a_name()?;
                self.alphabet.read(&mut self.scanner)?
            }
        };
        let Power { index, exponent } = power;
        self.expand(start, |expander| match exponent {
            -1 | 1 => Measured::generator(index, exponent as i32),
            _ => expander.power(&Measured::generator(index, 1)?, exponent),
        })
    }

    /// The longest name that starts the letters.
    fn defined_name(&mut self, letters: &'a str) -> Option<Result<Measured, Fault>> {
        if self.names.is_empty() {
            return None;
        }
        let start = self.scanner.position;
        let prefixes = letters.char_indices().rev().map(|(at, last)| &letters[..at + last.len_utf8()]);
        let value = prefixes.into_iter().find_map(|prefix| {
            self.scanner.attempt(|ahead| ahead.eat(prefix).then(|| self.names.get(&(prefix, ahead.index())))?)
        })?;
        Some(self.expander.power(value, 1).map_err(|kind| self.scanner.fault_since(start, kind)))
    }

    fn keyword(&mut self, letters: &str) -> Option<Result<Measured, Fault>> {
        let start = self.scanner.position;
        let is_call = |scanner: &mut Scanner| {
            scanner.attempt(|ahead| (ahead.eat(letters) && ahead.skip_space().sees(|c| c == '(')).then_some(()))
        };
        match letters {
            "e" | "id" | "Id" | "One" | "Identity" | "identity" | "ε" => {
                self.scanner.eat(letters);
                // The group's name, as in One(F), says nothing that we need.
                let group = |ahead: &mut Scanner| {
                    (ahead.eat("(") && !ahead.take_while(char::is_alphabetic).is_empty() && ahead.eat(")"))
                        .then_some(())
                };
                if letters.starts_with(char::is_uppercase) {
                    self.scanner.attempt(group);
                }
                Some(Ok(Measured::default()))
            }
            "Comm" | "Commutator" | "Inverse" => is_call(&mut self.scanner).map(|()| {
                let wrong_count = Fault { kind: ErrorKind::WrongArgumentCount, span: start..start + letters.len() };
                match (letters, self.arguments("")?) {
                    ("Inverse", (value, 1)) => self.expand(start, |expander| expander.power(&value, -1)),
                    ("Comm" | "Commutator", (value, 2..)) => Ok(value),
                    _ => Err(wrong_count),
                }
            }),
            _ => None,
        }
    }

    /// After `a = x2`, A could be x0⁻¹ or x2⁻¹.
    fn refuse_partner_of_a_name(&self) -> Result<(), Fault> {
        let partners = [('a', "A"), ('A', "a"), ('b', "B"), ('B', "b")];
        let hidden =
            |(letter, partner)| self.scanner.peek() == Some(letter) && self.names.contains_key(&(partner, None));
        if partners.into_iter().any(hidden) {
            Err(self.scanner.fault_here(ErrorKind::RedefinedPartner))
        } else {
            Ok(())
        }
    }

    fn expand<T>(
        &mut self,
        start: usize,
        work: impl FnOnce(&mut Expander) -> Result<T, ErrorKind>,
    ) -> Result<T, Fault> {
        work(&mut self.expander).map_err(|kind| self.scanner.fault_since(start, kind))
    }

    fn unexpected(&self) -> Fault {
        let mut ahead = self.scanner;
        if ahead.eat("\\") && !ahead.take_while(|c| c.is_ascii_alphabetic()).is_empty() {
            return ahead.fault_since(self.scanner.position, ErrorKind::UnknownCommand);
        }
        let closes = self.scanner.sees(|c| ")]}".contains(c));
        self.scanner.fault_here(if closes { ErrorKind::UnopenedBracket } else { ErrorKind::UnexpectedCharacter })
    }
}
