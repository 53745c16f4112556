//! Tells a list in brackets from a commutator, and reads the list.
//!
//! `[g, h]` is a mathematician's commutator and a program's list. `(g, h)` is Magma's commutator and Sage's pair.

use std::ops::Range;

use super::{
    ErrorKind, MAX_ELEMENTS, MAX_LETTERS, Wanted,
    dialect::Dialect,
    expansion::Measured,
    lists, maps,
    names::group_name,
    parser::{Parser, starts_atom},
    scanner::{Fault, Scanner},
    scope::{Value, spelled},
};
use crate::group::Word;

/// The elements of a list, or the sides of a relation.
#[derive(Default)]
pub(super) struct Found {
    pub words: Vec<Word>,
    letters: u64,
    /// Where the second one starts.
    pub past_first: Range<usize>,
}

impl Found {
    pub fn add(&mut self, value: Measured, place: Range<usize>) -> Result<(), Fault> {
        self.letters += value.letters;
        if self.words.len() == MAX_ELEMENTS || self.letters > 2 * MAX_LETTERS as u64 {
            return Err(Fault { kind: ErrorKind::TooManyElements, span: place });
        }
        if self.words.len() == 1 {
            self.past_first = place;
        }
        self.words.push(value.word);
        Ok(())
    }
}

/// Whether a statement or an entry of a list ends here.
pub(super) fn ends_entry(mut scanner: Scanner) -> bool {
    let ends_line = scanner.take_while(|c| c == ' ' || c == '\n').contains('\n');
    scanner.peek().is_none_or(|next| ";,)]}>".contains(next) || (ends_line && starts_atom(next)))
}

/// A pair of brackets that is a whole statement or a whole entry, and so no factor of a product.
struct Brackets<'a> {
    span: Range<usize>,
    opening: char,
    inside: &'a str,
    has_comma: bool,
    ends_text: bool,
}

impl<'a> Brackets<'a> {
    fn at(mut scanner: Scanner<'a>) -> Option<Self> {
        let (start, rest) = (scanner.position, scanner.rest());
        let opening = scanner.peek().filter(|&c| "([{".contains(c))?;
        let (mut depth, mut has_comma) = (0, false);
        let end = rest.bytes().position(|byte| {
            match byte {
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth -= 1,
                b',' if depth == 1 => has_comma = true,
                _ => {}
            }
            depth == 0
        })?;
        scanner.position += end + 1;
        let span = start..scanner.position;
        let is_whole = ends_entry(scanner);
        scanner.take_while(|c| " \n;".contains(c));
        is_whole.then(|| Self { span, opening, inside: &rest[1..end], has_comma, ends_text: scanner.peek().is_none() })
    }

    /// Whether a program could have printed it, or been given it.
    fn looks_like_code(&self, dialect: Dialect) -> bool {
        let has_gaps_spaces = self.inside.starts_with(' ') && self.inside.ends_with([' ', '\n']);
        let has_numbered_generator = ["f1", "f2", ".0", ".1", ".2"].iter().any(|name| self.inside.contains(name));
        let has_lists_of_letters = self.inside.starts_with('[') && !self.inside.contains(char::is_alphabetic);
        match dialect {
            Dialect::Prose => has_gaps_spaces || has_numbered_generator || has_lists_of_letters,
            other => other != Dialect::Latex,
        }
    }
}

/// Passes the brackets that end a statement, and gives what is in them.
pub(super) fn whole_arguments<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let brackets = Brackets::at(*scanner.skip_space())?;
    scanner.position = brackets.span.end;
    Some(brackets.inside)
}

/// Passes what comes before a subgroup's generators. Gives the bracket that ends them, and the program that it is for.
fn subgroup_opening(scanner: &mut Scanner) -> Option<(char, Option<Dialect>)> {
    let head = group_name(scanner);
    let mut opens = |bracket: &str, after_parent: Option<&str>| {
        scanner.attempt(|ahead| {
            ahead.pass(bracket)?;
            after_parent.map_or(Some(()), |separator| {
                group_name(ahead);
                ahead.pass(separator)
            })
        })
    };
    match head {
        "" => opens("<", None).filter(|()| !scanner.eat("identity")).map(|()| ('>', None)),
        "Group" => opens("(", None).map(|()| (')', Some(Dialect::Gap))),
        "Subgroup" => opens("(", Some(",")).map(|()| (')', Some(Dialect::Gap))),
        "sub" if opens("<", Some("|")).is_some() => Some(('>', Some(Dialect::Magma))),
        "sub" => opens("(", Some(",")).map(|()| (')', Some(Dialect::Julia))),
        _ if head.ends_with(".subgroup") => opens("(", None).map(|()| (')', Some(Dialect::Sage))),
        _ => None,
    }
}

impl Parser<'_> {
    /// Reads a list in brackets, and says whether there was one. `is_first` if nothing is listed before it.
    pub fn list(&mut self, found: &mut Found, is_first: bool) -> Result<bool, Fault> {
        let start = *self.scanner.skip_space();
        if let Some((closing, program)) = self.scanner.attempt(subgroup_opening) {
            if self.wanted != Wanted::Generators {
                return Err(self.scanner.fault_since(start.position, ErrorKind::Subgroup));
            }
            program.into_iter().for_each(|program| self.alphabet.dialect.learn(program));
            return self.entries(closing, found).map(|()| true);
        }
        let Some(brackets) = Brackets::at(start) else { return self.named_list(found) };
        let holds_generators = self.wanted == Wanted::Generators && is_first && brackets.ends_text;
        let is_surely_list = match (brackets.opening, self.alphabet.dialect) {
            ('(', Dialect::Magma) => return Ok(false),
            _ if holds_generators => true,
            _ if !brackets.has_comma => return Ok(false),
            ('{', _) | ('(', Dialect::Sage | Dialect::Julia) => true,
            ('[', dialect) if !brackets.looks_like_code(dialect) => return Ok(false),
            (opening, dialect) => opening == '[' && dialect.is_a_program(),
        };
        // Words and maps have brackets and commas of their own.
        let is_one_word = lists::starts_syllables(start) || (!holds_generators && lists::starts_numbers(start));
        let map = maps::form_at(start);
        if is_one_word || map == Some(maps::Form::Map) || (map.is_some() && !holds_generators) {
            return Ok(false);
        }
        if !is_surely_list {
            self.doubts.add(ErrorKind::AmbiguousBrackets, brackets.span);
        }
        let closing = self.scanner.open().unwrap_or_default();
        self.entries(closing, found).map(|()| true)
    }

    /// Reads a name that was given to a list, and says whether there was one.
    fn named_list(&mut self, found: &mut Found) -> Result<bool, Fault> {
        let mut ahead = self.scanner;
        let name = spelled((ahead.take_while(char::is_alphabetic), ahead.index()));
        let place = self.scanner.position..ahead.position;
        let Some(Value::List(words)) = self.scope.get(&name).filter(|_| ends_entry(ahead)) else { return Ok(false) };
        for word in words {
            let copy = self.expander.copy(word).map_err(|kind| Fault { kind, span: place.clone() })?;
            found.add(copy, place.clone())?;
        }
        self.unused.remove(&*name);
        self.scanner = ahead;
        Ok(true)
    }

    /// Reads entries up to the `closing` bracket.
    fn entries(&mut self, closing: char, found: &mut Found) -> Result<(), Fault> {
        if self.wanted == Wanted::Generators && self.depth == 0 {
            self.depth_of_generators = Some(1);
        }
        self.nested(|parser| {
            loop {
                parser.entry(found)?;
                let has_comma = parser.scanner.skip_separator();
                if parser.scanner.eat_char(closing) {
                    return Ok(());
                }
                if !has_comma {
                    return Err(parser.unexpected());
                }
            }
        })
    }

    /// Reads one element, or all those of a list.
    pub fn entry(&mut self, found: &mut Found) -> Result<(), Fault> {
        let place = self.scanner.skip_space().fault_here(ErrorKind::SeveralElements).span;
        if self.list(found, false)? { Ok(()) } else { found.add(self.product()?, place) }
    }
}
