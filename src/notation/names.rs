//! The atoms that start with a letter: generators, defined names, a group's members, identities and functions.

use super::{
    Convention, ErrorKind, MAX_NAME_LETTERS,
    expansion::Measured,
    generators::Power,
    lists,
    parser::Parser,
    scanner::{Fault, Scanner},
    scope::{Value, spelled},
};

/// These mean the identity by themselves.
pub(super) const IDENTITIES: [&str; 4] = ["e", "id", "ε", "IdWord"];
/// These mean the identity, and may be followed by a group in brackets.
const IDENTITY_FUNCTIONS: [&str; 6] = ["One", "one", "OneOp", "Id", "Identity", "identity"];

pub(super) fn is_plain_letter(c: char) -> bool {
    matches!(c, 'a' | 'b' | 'A' | 'B')
}

/// Whether a name has a capital, and is no word.
fn is_capital_name(letters: &str) -> bool {
    letters.starts_with(|first: char| first.is_uppercase() && !is_plain_letter(first) && first != 'X')
}

/// The letters that start the text, up to the most that a name may have.
fn first_letters(text: &str) -> &str {
    let bytes = text.as_bytes();
    let most = bytes.len().min(MAX_NAME_LETTERS);
    let mut end = 0;
    // Each letter of `abab…` comes here, so ASCII is not decoded.
    while end < most && bytes[end].is_ascii_alphabetic() {
        end += 1;
    }
    if end < most && !bytes[end].is_ascii() {
        end = text.chars().take_while(|c| c.is_alphabetic()).take(MAX_NAME_LETTERS).map(char::len_utf8).sum();
    }
    &text[..end]
}

impl<'a> Parser<'a> {
    pub fn named(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.position;
        let letters = first_letters(self.scanner.rest());
        let power = match self.member(letters) {
            Some(power) => power?,
            None => {
                let known = self.keyword(letters).or_else(|| self.defined_name(letters));
                if let Some(value) = known.or_else(|| self.made_by_group(letters)) {
                    return value;
                }
                self.refuse_partner_of_a_name()?;
                self.alphabet.read(&mut self.scanner).map_err(|fault| self.as_call(fault))?
            }
        };
        let Power { index, exponent } = power;
        self.expand(start, |expander| match exponent {
            -1 | 1 => Measured::generator(index, exponent as i32),
            _ => expander.power(&Measured::generator(index, 1)?, exponent),
        })
    }

    /// An unknown name before a bracket is a function.
    fn as_call(&self, fault: Fault) -> Fault {
        let before = self.scanner.since(0)[..fault.span.start].trim_end_matches(char::is_alphabetic);
        if fault.kind == ErrorKind::UnknownGenerator && self.scanner.sees(|c| c == '(') {
            return self.scanner.fault_since(before.len(), ErrorKind::UnknownFunction);
        }
        fault
    }

    /// Whether a name is the group's. Unless the set-up has named some, the first that is used as one is.
    pub fn is_group(&mut self, name: &str) -> bool {
        if self.scope.get(name).is_some() {
            return false;
        }
        if self.scope.groups.is_empty() {
            self.scope.groups.push(name.to_owned());
        }
        name == "F" || self.scope.has_group(name)
    }

    /// The generator `F.1`, `F2.1`, `F[1]` or `gen(F, 1)`.
    fn member(&mut self, letters: &str) -> Option<Result<Power, Fault>> {
        let start = self.scanner.position;
        let (group, digits) = self.scanner.attempt(|ahead| {
            ahead.position += letters.len();
            if !matches!(letters, "x" | "X") {
                ahead.index();
            }
            let group = ahead.since(start);
            if ahead.eat(".") {
                return Some((group, ahead.digits()?));
            }
            let (group, closing) = if is_capital_name(letters) && letters.len() == 1 && ahead.eat("[") {
                (group, ']')
            } else {
                let group = (letters == "gen" && ahead.eat("(")).then(|| group_name(ahead))?;
                (group, ahead.pass(",").map(|()| ')')?)
            };
            let digits = ahead.skip_space().digits()?;
            ahead.close(closing).map(|()| (group, digits))
        })?;
        if !self.is_group(group) {
            return Some(Err(self.scanner.fault_since(start, ErrorKind::OtherGroup)));
        }
        // Only GAP and Magma define with :=.
        let shows_program = self.alphabet.dialect.is_a_program() || self.scope.defines_with_colon;
        if self.may_be_in_sage && !shows_program && self.scanner.since(start).contains('.') {
            self.doubts.add(ErrorKind::AmbiguousNumbering, start..self.scanner.position);
            return Some(Ok(Power { index: 0, exponent: 1 }));
        }
        Some(self.alphabet.member(digits).map_err(|kind| self.scanner.fault_since(start, kind)))
    }

    /// `F.one()`, Magma's `F!1` and `F![1, -2]`, and Sage's `F([1, -2])`.
    fn made_by_group(&mut self, letters: &str) -> Option<Result<Measured, Fault>> {
        is_capital_name(letters).then_some(())?;
        let start = self.scanner.position;
        let mut ahead = self.scanner;
        ahead.position += letters.len();
        ahead.index();
        let name = ahead.since(start);
        let is_group = (matches!(name, "F" | "G") || self.scope.has_group(name)) && self.scope.get(name).is_none();
        is_group.then_some(())?;
        if [".one()", ".identity()", ".identity"].iter().any(|method| ahead.eat(method)) {
            self.scanner = ahead;
            return Some(Ok(Measured::default()));
        }
        let is_coerced = ahead.eat_after_space("!");
        if is_coerced && !ahead.skip_space().sees(|c| c == '[') {
            self.scanner = ahead;
            return Some(self.nested(Self::atom));
        }
        let closing = if is_coerced { None } else { Some(ahead.open().filter(|&closing| closing == ')')?) };
        let word = lists::read(&mut ahead, &mut self.alphabet)?;
        closing.map_or(Some(()), |closing| ahead.close(closing))?;
        self.scanner = ahead;
        Some(word.and_then(|word| self.expand(start, |_| Measured::new(word))))
    }

    /// The longest name that starts the letters.
    fn defined_name(&mut self, letters: &'a str) -> Option<Result<Measured, Fault>> {
        if !self.scope.has_names() {
            return None;
        }
        let start = self.scanner.position;
        let mut prefixes = letters.char_indices().rev().map(|(at, last)| &letters[..at + last.len_utf8()]);
        let name = prefixes.find_map(|prefix| {
            self.scanner.attempt(|ahead| {
                ahead.position += prefix.len();
                Some((prefix, ahead.index())).filter(|name| self.scope.has(*name))
            })
        })?;
        let name = spelled(name);
        self.unused.remove(&*name);
        let is_subscripted = self.scanner.sees(|c| c == '[') && lists::starts_numbers(self.scanner);
        let value = match self.scope.get(&name)? {
            Value::Element(_) if is_subscripted => Err(ErrorKind::SubscriptedName),
            Value::Element(element) => self.expander.power(element, 1),
            Value::List(_) => Err(ErrorKind::ListAsFactor),
            Value::Unknown => Err(ErrorKind::RefusedDefinition),
        };
        Some(value.map_err(|kind| self.scanner.fault_since(start, kind)))
    }

    fn keyword(&mut self, letters: &'a str) -> Option<Result<Measured, Fault>> {
        let start = self.scanner.position;
        let mut after = self.scanner;
        after.position += letters.len();
        // Every generator passes through here, so the commonest are let go at once.
        if letters.starts_with(|c| c == 'x' || is_plain_letter(c)) || self.scope.has((letters, after.clone().index())) {
            return None;
        }
        let wrong_arguments = after.fault_since(start, ErrorKind::WrongArgumentCount);
        let mut call = after;
        let is_call = call.skip_space().sees(|c| c == '(');
        let takes_group = IDENTITY_FUNCTIONS.contains(&letters);
        if takes_group && is_call {
            call.open();
            let argument = group_name(&mut call);
            // One(g) is 1, but Id(g) could be g.
            let names_group = argument.is_empty() || is_capital_name(argument) || self.scope.has_group(argument);
            let is_one = letters.starts_with(['O', 'o']) || (names_group && self.scope.get(argument).is_none());
            let is_of_group = is_one && call.close(')').is_some();
            self.scanner = call;
            return Some(if is_of_group { Ok(Measured::default()) } else { Err(wrong_arguments) });
        }
        if takes_group || IDENTITIES.contains(&letters) {
            self.scanner = after;
            return Some(Ok(Measured::default()));
        }
        let function = Function::named(letters).filter(|_| is_call)?;
        self.scanner = call;
        Some(self.call(function, start).and_then(|value| value.ok_or(wrong_arguments)))
    }

    /// `None` if the number of arguments is wrong.
    fn call(&mut self, function: Function, start: usize) -> Result<Option<Measured>, Fault> {
        if function == Function::Conjugate {
            return self.nested(|parser| parser.conjugate_of_arguments(start));
        }
        Ok(match (function, self.arguments("")?) {
            (Function::Inverse, (value, 1)) => Some(self.expand(start, |expander| expander.power(&value, -1))?),
            (Function::Commutator, (value, 2..)) => Some(value),
            _ => None,
        })
    }

    /// Oscar's conj(g, h) is g^h.
    fn conjugate_of_arguments(&mut self, start: usize) -> Result<Option<Measured>, Fault> {
        self.scanner.open();
        let base = self.product()?;
        let Some(()) = self.scanner.pass(",") else { return Ok(None) };
        let conjugator = self.product()?;
        self.alphabet.note(Convention::Conjugate);
        let conjugate = self.expand(start, |expander| expander.conjugate(base, conjugator))?;
        Ok(self.scanner.close(')').map(|()| conjugate))
    }

    /// After `a = x2`, A could be x0⁻¹ or x2⁻¹.
    fn refuse_partner_of_a_name(&self) -> Result<(), Fault> {
        let partners = [('a', "A"), ('A', "a"), ('b', "B"), ('B', "b")];
        let hidden = |(letter, partner)| self.scanner.peek() == Some(letter) && self.scope.has((partner, None));
        if partners.into_iter().any(hidden) {
            Err(self.scanner.fault_here(ErrorKind::RedefinedPartner))
        } else {
            Ok(())
        }
    }
}

pub(super) fn group_name<'a>(scanner: &mut Scanner<'a>) -> &'a str {
    scanner.skip_space().take_while(|c| c.is_alphanumeric() || c == '_' || c == '.')
}

#[derive(Clone, Copy, PartialEq)]
enum Function {
    Inverse,
    Commutator,
    Conjugate,
}

impl Function {
    fn named(name: &str) -> Option<Self> {
        match name {
            "Inverse" | "InverseOp" | "inverse" | "inv" => Some(Self::Inverse),
            "Comm" | "Commutator" | "comm" | "commutator" => Some(Self::Commutator),
            "conj" => Some(Self::Conjugate),
            _ => None,
        }
    }
}
