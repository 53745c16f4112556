//! The grammar of a whole text, which decides whether it is an element, a relation or a list:
//!
//! ```text
//! text      = { statement ( ";" | "," | line end ) }
//! statement = set-up | name ( "=" | ":=" ) product | product { ( "=" | "==" ) product } | bracketed list
//! ```
//!
//! The answer is the relation, or the bare products, or failing those the last definition.

use std::ops::Range;

use super::{
    Content, ErrorKind, Note, Passage, Relation, Settings, Wanted,
    brackets::Found,
    doubts::Objection,
    error::excerpt,
    expansion::Measured,
    generators::is_reserved,
    lists,
    names::{IDENTITIES, MAX_NAME_LETTERS, is_plain_letter},
    normalise::PlainText,
    parser::{Definition, Name, Parser},
    scanner::{Fault, Scanner},
};
use crate::group::Element;

/// `x2 := x1^x0` is checked, and passed over if it is true, only up to this many letters. That keeps the time linear.
const LONGEST_RESTATEMENT: u64 = 1000;

pub(super) fn parse(plain: &PlainText, wanted: Wanted, settings: Settings) -> Result<Passage, Objection> {
    let mut parser = Parser::new(plain.text.trim_end().trim_end_matches(['.', ',']), wanted, settings);
    parser.notes = plain.notes.clone();
    parser.alphabet.dialect = plain.dialect;
    let mut text = Statements {
        parser,
        found: Found::default(),
        is_relation: false,
        break_after_element: None,
        last_defined: None,
        defines_with_colon: false,
    };
    let content = text.content();
    let Statements { mut parser, found, .. } = text;
    // A doubt comes first, since a later fault may be due to the reading that was tried.
    if let Some(doubt) = parser.doubts.0.or_else(|| parser.alphabet.doubt()) {
        return Err(doubt);
    }
    let content = content?;
    if let Some(kind) = wanted.objection_to(&content) {
        return Err(Fault { kind, span: found.past_first }.into());
    }
    let suggests_other_capitals = parser.alphabet.suggests_other_capitals();
    let conventions = parser.alphabet.conventions;
    Ok(Passage { content, conventions, notes: parser.notes.0, suggests_other_capitals })
}

enum Defined<'a> {
    /// `may_be_relation` if it had a meaning already.
    Name { name: Name<'a>, may_be_relation: bool },
    /// A list, or a generator as itself. No later statement can use it.
    Unnamed(Found),
}

struct Statements<'a> {
    parser: Parser<'a>,
    found: Found,
    is_relation: bool,
    /// The end of the last statement, if that is a bare product and only a line end closes it.
    break_after_element: Option<Range<usize>>,
    last_defined: Option<Defined<'a>>,
    /// Who defines with `:=`, as GAP does, compares with `=`.
    defines_with_colon: bool,
}

fn spelled(name: Name) -> String {
    excerpt(&[name.0, name.1.unwrap_or_default()].concat())
}

/// Takes `=` or `==`, and gives its place.
fn equals_sign(scanner: &mut Scanner) -> Option<Range<usize>> {
    scanner.attempt(|ahead| {
        let start = ahead.skip_space().position;
        (ahead.eat("==") || ahead.eat("=")).then_some(start..ahead.position)
    })
}

impl<'a> Statements<'a> {
    fn content(&mut self) -> Result<Content, Fault> {
        let (mut groups, mut has_set_up) = (Vec::new(), false);
        loop {
            self.parser.scanner.take_while(|c| " \n;".contains(c));
            if self.parser.scanner.peek().is_none() {
                break;
            }
            if self.parser.skip_set_up(&mut groups)? {
                has_set_up = true;
                continue;
            }
            lists::refuse_bare_integers(self.parser.scanner)?;
            while self.statement()? {}
        }
        if self.found.words.is_empty() {
            self.fall_back_on_last_definition();
        }
        let unused = self.parser.names.iter().filter_map(|(&name, definition)| Some((definition.unused_at?, name)));
        self.parser.notes.extend(unused.min().map(|(_, name)| Note::UnusedName(spelled(name))));
        let mut words = std::mem::take(&mut self.found.words);
        Ok(match words.len() {
            0 if has_set_up => return Err(self.parser.scanner.fault_since(0, ErrorKind::NoElement)),
            0 | 1 => Content::Element(words.pop().unwrap_or_default()),
            _ if self.is_relation => Content::Relation(Relation { sides: words }),
            _ => Content::List(words),
        })
    }

    fn fall_back_on_last_definition(&mut self) {
        match self.last_defined.take() {
            Some(Defined::Name { name, may_be_relation }) => {
                self.parser.notes.extend(may_be_relation.then(|| Note::Redefinition(spelled(name))));
                self.found.words.extend(self.parser.names.remove(&name).map(|definition| definition.value.word));
            }
            Some(Defined::Unnamed(found)) => self.found = found,
            None => {}
        }
    }

    /// Reads one statement, and says whether a comma joins another to it.
    fn statement(&mut self) -> Result<bool, Fault> {
        let place = self.parser.scanner.skip_space().fault_here(ErrorKind::SeveralRelations);
        if self.is_relation && !self.pass_over_restatement() {
            return Err(place);
        }
        let name = self.name_being_defined()?;
        if let Some(gap) = self.break_after_element.take().filter(|_| name.is_none())
            && self.parser.wanted == Wanted::OneElement
        {
            self.parser.doubts.add(ErrorKind::AmbiguousLines, gap);
        }
        let mut own = Found::default();
        let is_first = self.found.words.is_empty() && (name.is_none() || self.last_defined.is_none());
        let is_list = self.parser.list(&mut own, is_first)?;
        let first = if is_list { None } else { Some(self.parser.product()?) };
        let is_relation = !is_list && equals_sign(&mut self.parser.scanner.clone()).is_some();
        match (name, first) {
            (_, Some(_)) if is_relation && !self.found.words.is_empty() => return Err(place),
            (_, Some(first)) if is_relation => self.relation(first)?,
            (Some(name), Some(value)) => self.define(name, value, place.span.start)?,
            (Some((name, _)), None) => {
                self.parser.names.remove(&name);
                self.last_defined = Some(Defined::Unnamed(own));
            }
            (None, Some(value)) => self.found.add(value, place.span)?,
            (None, None) => {
                let mut entries = own.words.into_iter();
                entries
                    .try_for_each(|word| self.found.add(Measured::new(word).unwrap_or_default(), place.span.clone()))?;
            }
        }
        self.end_statement(name.is_some())
    }

    fn end_statement(&mut self, is_definition: bool) -> Result<bool, Fault> {
        let line_break = self.parser.line_break();
        self.break_after_element = line_break.clone().filter(|_| !is_definition);
        if line_break.is_some() || self.parser.scanner.eat_after_space(";") {
            return Ok(false);
        }
        let mut ahead = *self.parser.scanner.skip_space();
        // In `g = x0, x1`, the name could be the list's or the first element's.
        let goes_on = ahead.pass(",").is_some() && (!is_definition || name_and_sign(ahead).is_some());
        if goes_on {
            self.parser.scanner = ahead;
        }
        if goes_on || self.parser.scanner.peek().is_none() { Ok(goes_on) } else { Err(self.parser.unexpected()) }
    }

    fn relation(&mut self, first: Measured) -> Result<(), Fault> {
        self.is_relation = true;
        self.found.add(first, 0..0)?;
        while let Some(sign) = equals_sign(&mut self.parser.scanner) {
            self.found.add(self.parser.product()?, sign)?;
        }
        Ok(())
    }

    /// Before other statements, a true `x2 = x1^x0` is a definition that changes nothing.
    fn pass_over_restatement(&mut self) -> bool {
        let [generator, value] = &self.found.words[..] else { return false };
        let is_generator = matches!(generator.syllables(), [only] if only.exponent == 1);
        let is_short = (generator.letter_count() + value.letter_count()) as u64 <= LONGEST_RESTATEMENT;
        let restates = is_generator && is_short && Element::from(generator) == Element::from(value);
        if restates {
            self.is_relation = false;
            self.last_defined = Some(Defined::Unnamed(std::mem::take(&mut self.found)));
        }
        restates
    }

    fn has_meaning(&self, name: Name) -> bool {
        let is_built_in = name.1.is_none() && (name.0.chars().all(is_plain_letter) || IDENTITIES.contains(&name.0));
        is_built_in || self.parser.names.contains_key(&name)
    }

    /// Takes `name =` or `name :=`, and says if it had the colon. What starts a relation is left alone.
    fn name_being_defined(&mut self) -> Result<Option<(Name<'a>, bool)>, Fault> {
        let start = self.parser.scanner.position;
        let Some((name, has_colon, after)) = name_and_sign(self.parser.scanner) else { return Ok(None) };
        // `ab = ba` and `gh = hg` are relations, and must not quietly become their right sides.
        let mut letters =
            name.0.char_indices().map(|(at, letter)| (at + letter.len_utf8(), &name.0[at..at + letter.len_utf8()]));
        let is_factor = |(end, letter)| {
            let own = (letter, name.1.filter(|_| end == name.0.len()));
            letter != "e" && (self.has_meaning(own) || (own.1.is_some() && is_reserved(letter, true)))
        };
        let is_product =
            name.0.chars().nth(1).is_some() && !self.parser.names.contains_key(&name) && letters.all(is_factor);
        let is_generator = name.1.is_some() && is_reserved(name.0, true);
        if !has_colon && (is_product || is_generator || (self.defines_with_colon && self.has_meaning(name))) {
            return Ok(None);
        }
        let is_letter_word = name.0.len() > 1 && name.0.chars().all(is_plain_letter);
        if is_letter_word || (!is_generator && is_reserved(name.0, false)) {
            return Err(Fault { kind: ErrorKind::ReservedName, span: start..start + name.0.len() });
        }
        self.defines_with_colon |= has_colon;
        self.parser.scanner = after;
        Ok(Some((name, has_colon)))
    }

    fn define(&mut self, (name, has_colon): (Name<'a>, bool), value: Measured, start: usize) -> Result<(), Fault> {
        if is_reserved(name.0, name.1.is_some()) {
            return self.restate_generator(value, start);
        }
        self.last_defined = Some(Defined::Name { name, may_be_relation: !has_colon && self.has_meaning(name) });
        // Naming the generators is set-up, whether or not both are used.
        let unused_at = (value.letters > 1 || !has_colon).then_some(start);
        self.parser.names.insert(name, Definition { value, unused_at });
        Ok(())
    }

    /// `x0 := F.1` is let through only if it gives the generator the meaning that it has.
    fn restate_generator(&mut self, value: Measured, start: usize) -> Result<(), Fault> {
        let end = self.parser.scanner;
        self.parser.scanner.position = start;
        let generator = self.parser.atom()?;
        let reserved = self.parser.scanner.fault_since(start, ErrorKind::ReservedName);
        self.parser.scanner = end;
        let is_short = generator.letters + value.letters <= LONGEST_RESTATEMENT;
        if !is_short || Element::from(&generator.word) != Element::from(&value.word) {
            return Err(reserved);
        }
        let mut found = Found::default();
        found.add(value, start..start)?;
        self.last_defined = Some(Defined::Unnamed(found));
        Ok(())
    }
}

/// The name before `=` or `:=`, whether the colon is there, and the place after the sign.
fn name_and_sign(mut scanner: Scanner<'_>) -> Option<(Name<'_>, bool, Scanner<'_>)> {
    let name = (scanner.take_while(char::is_alphabetic), scanner.index());
    (1..=MAX_NAME_LETTERS).contains(&name.0.chars().take(MAX_NAME_LETTERS + 1).count()).then_some(())?;
    let has_colon = scanner.eat_after_space(":=");
    (has_colon || (scanner.eat_after_space("=") && !scanner.eat("="))).then_some((name, has_colon, scanner))
}
