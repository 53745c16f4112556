//! The grammar of a whole text, which decides whether it is an element, a relation or a list:
//!
//! ```text
//! text      = { statement ( ";" | "," | line end ) }
//! statement = set-up | name ( "=" | ":=" ) ( product | list ) | product { ( "=" | "==" ) product } | list
//! ```
//!
//! The answer is the relation, or the bare products, or failing those the names that nothing has used.

use std::{collections::BinaryHeap, ops::Range};

use super::{
    Content, ErrorKind, MAX_NAME_LETTERS, Note, Passage, Relation, Settings, Wanted,
    brackets::Found,
    dialect::Dialect,
    doubts::Objection,
    error::excerpt,
    expansion::Measured,
    generators::is_reserved,
    lists,
    names::{IDENTITIES, is_plain_letter},
    normalise::PlainText,
    parser::{Parser, Unused},
    scanner::{Fault, Scanner},
    scope::{Name, Scope, Value, spelled},
    set_up,
};
use crate::group::Word;

pub(super) fn parse(
    plain: &PlainText,
    wanted: Wanted,
    settings: Settings,
    scope: &mut Scope,
) -> Result<Passage, Objection> {
    let mut dialect = plain.dialect;
    if scope.dialect.is_a_program() {
        dialect.learn(scope.dialect);
    } else {
        // With no set-up, each text may have its own name for the group.
        scope.groups.clear();
    }
    let mut parser = Parser::new(without_final_punctuation(&plain.text), wanted, settings, scope);
    parser.notes = plain.notes.clone();
    parser.alphabet.dialect = dialect;
    let mut text = Statements::new(parser);
    let content = text.content();
    let Statements { mut parser, found, .. } = text;
    // A doubt comes first, since a later fault may be due to the reading that was tried.
    if let Some(doubt) = parser.doubts.0.or_else(|| parser.alphabet.doubt()) {
        return Err(match content {
            // No numbering of F's generators mends this one.
            Err(fault) if fault.kind == ErrorKind::OtherGroup && doubt.kind == ErrorKind::AmbiguousNumbering => {
                fault.into()
            }
            _ => doubt,
        });
    }
    let content = content?;
    if let Some(kind) = wanted.objection_to(&content) {
        return Err(Fault { kind, span: found.past_first }.into());
    }
    let conventions = parser.alphabet.conventions;
    Ok(Passage { content, conventions, notes: parser.notes.0 })
}

/// After a text is refused, no name that it may define can be relied on.
pub(super) fn doubt_names_defined(plain: &str, scope: &mut Scope) {
    let statements = plain.split([';', '\n']).chain(plain.split(','));
    for statement in statements.filter(|statement| !statement.contains("==")) {
        let left = set_up::left_side(&mut Scanner::new(statement)).filter(|left| !left.contains(['(', ')']));
        let names =
            left.unwrap_or_default().split([',', '.', '<', '>']).filter_map(|text| set_up::as_name(text.trim()));
        for name in names.filter(|&name| !name.0.is_empty() && !is_reserved(name) && !is_word_in_letters(name)) {
            _ = scope.define(&spelled(name), Value::Unknown);
        }
    }
}

/// Such as `ab`.
fn is_word_in_letters((letters, _): Name) -> bool {
    letters.len() > 1 && letters.chars().all(is_plain_letter)
}

/// Several dots stay, since they stand for something that is missing.
fn without_final_punctuation(text: &str) -> &str {
    let text = text.trim_end().trim_end_matches(',');
    if text.ends_with("..") { text } else { text.trim_end_matches('.') }
}

/// The start of a definition.
struct LeftSide<'a> {
    name: Name<'a>,
    span: Range<usize>,
    has_colon: bool,
    sign: Range<usize>,
}

impl<'a> LeftSide<'a> {
    fn at(mut scanner: Scanner<'a>) -> Option<Self> {
        let start = scanner.position;
        let name = (scanner.take_while(char::is_alphabetic), scanner.index());
        if name.0.is_empty() {
            return None;
        }
        let span = start..scanner.position;
        let sign_start = scanner.skip_space().position;
        let has_colon = scanner.eat(":=");
        let has_sign = has_colon || (scanner.eat("=") && !scanner.eat("="));
        has_sign.then_some(Self { name, span, has_colon, sign: sign_start..scanner.position })
    }
}

/// Takes `=` or `==`, and gives its place.
fn equals_sign(scanner: &mut Scanner) -> Option<Range<usize>> {
    scanner.attempt(|ahead| {
        let start = ahead.skip_space().position;
        (ahead.eat("==") || ahead.eat("=")).then_some(start..ahead.position)
    })
}

struct Statements<'a> {
    parser: Parser<'a>,
    /// The bare products, or the sides of the relation.
    found: Found,
    is_relation: bool,
    /// The generators that were defined as what they are, as by `x2 := x1^x0`.
    restated: Found,
    /// How many names were defined, apart from set-up.
    definitions: usize,
    /// If only a line end closes the last statement: that, and the name that the statement defines.
    line_above: Option<(Range<usize>, Option<Name<'a>>)>,
}

impl<'a> Statements<'a> {
    fn new(parser: Parser<'a>) -> Self {
        let [found, restated] = Default::default();
        Self { parser, found, is_relation: false, restated, definitions: 0, line_above: None }
    }

    fn content(&mut self) -> Result<Content, Fault> {
        let mut has_set_up = false;
        loop {
            self.parser.scanner.take_while(|c| " \n;".contains(c));
            if self.parser.scanner.peek().is_none() {
                break;
            }
            if self.parser.skip_set_up()? {
                has_set_up = true;
                self.line_above = None;
                continue;
            }
            lists::refuse_bare_integers(self.parser.scanner)?;
            while self.statement()? {}
        }
        let unused = self.unused_names();
        if self.found.words.is_empty() {
            self.answer_with(unused)?;
        } else {
            self.leave_out(unused)?;
        }
        let mut words = std::mem::take(&mut self.found.words);
        Ok(match words.len() {
            0 if has_set_up => return Err(self.parser.scanner.fault_since(0, ErrorKind::NoElement)),
            0 => return Err(self.parser.scanner.fault_since(0, ErrorKind::Empty)),
            1 => Content::Element(words.remove(0)),
            _ if self.is_relation => Content::Relation(Relation { sides: words }),
            _ => Content::List(words),
        })
    }

    /// From first to last. Those that are only set-up count only if the text has nothing else.
    fn unused_names(&mut self) -> Vec<(String, Unused)> {
        let mut unused = std::mem::take(&mut self.parser.unused);
        if self.definitions > 0 || !self.found.words.is_empty() {
            unused.retain(|_, definition| !definition.is_set_up);
        }
        let order =
            BinaryHeap::from_iter(unused.iter().map(|(name, definition)| (definition.name.start, name.clone())));
        order.into_sorted_vec().into_iter().filter_map(|(_, name)| unused.remove_entry(&name)).collect()
    }

    fn answer_with(&mut self, unused: Vec<(String, Unused)>) -> Result<(), Fault> {
        if unused.is_empty() {
            self.found = std::mem::take(&mut self.restated);
        }
        // After `g = ab; h = g^2`, the generators may be both or only h.
        let may_leave_out_a_generator = self.parser.wanted == Wanted::Generators && unused.len() < self.definitions;
        for (name, Unused { name: place, doubtful_sign, .. }) in unused {
            if let Some(sign) = doubtful_sign {
                self.parser.doubts.add(ErrorKind::AmbiguousEquals, sign);
            }
            let value = self.parser.scope.get(&name).unwrap_or(&Value::Unknown);
            if may_leave_out_a_generator && matches!(value, Value::Element(_)) {
                return Err(Fault { kind: ErrorKind::UnlistedName, span: place });
            }
            for word in value.words() {
                self.found.add(Measured::new(word.clone()).unwrap_or_default(), place.clone())?;
            }
        }
        Ok(())
    }

    fn leave_out(&mut self, unused: Vec<(String, Unused)>) -> Result<(), Fault> {
        for (name, Unused { name: place, doubtful_end, .. }) in unused {
            if let Some(line_end) = doubtful_end {
                self.parser.doubts.add(ErrorKind::AmbiguousDefinitionEnd, line_end);
            }
            if self.parser.wanted == Wanted::Generators {
                return Err(Fault { kind: ErrorKind::UnlistedName, span: place });
            }
            self.parser.notes.add(Note::UnusedName(excerpt(&name)));
        }
        Ok(())
    }

    /// Reads one statement, and says whether a comma joins another to it.
    fn statement(&mut self) -> Result<bool, Fault> {
        let place = self.parser.scanner.skip_space().fault_here(ErrorKind::SeveralRelations);
        if self.is_relation && !self.pass_over_restatement()? {
            return Err(place);
        }
        let left_side = self.name_being_defined()?;
        let line_above = self.line_above.take();
        let start = self.parser.scanner.position;
        let is_first = self.found.words.is_empty() && (left_side.is_none() || self.definitions == 0);
        let mut entries = Found::default();
        if let Some(left_side) = &left_side
            && self.parser.list(&mut entries, is_first)?
        {
            self.define(left_side, Value::List(entries.words), false)?;
        } else if left_side.is_some() || !self.parser.list(&mut self.found, is_first)? {
            let value = self.parser.product()?;
            if equals_sign(&mut self.parser.scanner.clone()).is_some() {
                return if self.found.words.is_empty() { self.relation(value) } else { Err(place) };
            }
            match &left_side {
                Some(left_side) => {
                    let is_member = value.letters == 1 && self.parser.scanner.since(start).contains(['.', '[']);
                    self.define(left_side, Value::Element(value), is_member)?;
                }
                None => self.found.add(value, place.span)?,
            }
        }
        if let (Some(line_above), None) = (line_above, &left_side) {
            self.doubt_line_end(line_above);
        }
        self.end_statement(left_side.map(|left_side| left_side.name))
    }

    /// A bare product may be the rest of the line above.
    fn doubt_line_end(&mut self, (line_end, defined): (Range<usize>, Option<Name>)) {
        match defined {
            None if self.parser.wanted == Wanted::OneElement => {
                self.parser.doubts.add(ErrorKind::AmbiguousLines, line_end);
            }
            None => {}
            Some(name) => {
                if let Some(definition) = self.parser.unused.get_mut(&*spelled(name)) {
                    definition.doubtful_end = Some(line_end).filter(|_| !self.parser.alphabet.dialect.is_a_program());
                }
            }
        }
    }

    fn end_statement(&mut self, defined: Option<Name<'a>>) -> Result<bool, Fault> {
        self.line_above = self.parser.line_break().map(|line_end| (line_end, defined));
        if self.line_above.is_some() || self.parser.scanner.eat_after_space(";") {
            return Ok(false);
        }
        let mut ahead = *self.parser.scanner.skip_space();
        // In `g = x0, x1`, the name could be the list's or the first element's.
        let goes_on = ahead.pass(",").is_some() && (defined.is_none() || LeftSide::at(ahead).is_some());
        if goes_on {
            self.parser.scanner = ahead;
        }
        if goes_on || self.parser.scanner.peek().is_none() { Ok(goes_on) } else { Err(self.parser.unexpected()) }
    }

    /// Reads the other sides and ends the statement.
    fn relation(&mut self, first: Measured) -> Result<bool, Fault> {
        self.is_relation = true;
        self.found.add(first, 0..0)?;
        while let Some(sign) = equals_sign(&mut self.parser.scanner) {
            self.found.add(self.parser.product()?, sign)?;
        }
        let goes_on = self.end_statement(None);
        self.line_above = None;
        goes_on
    }

    fn are_equal(&mut self, one: &Word, other: &Word) -> Result<bool, Fault> {
        let here = self.parser.scanner.position;
        self.parser.expand(here, |expander| Ok(expander.element(one)? == expander.element(other)?))
    }

    /// Before other statements, a true `x2 = x1^x0` is a definition that changes nothing.
    fn pass_over_restatement(&mut self) -> Result<bool, Fault> {
        self.is_relation = false;
        let [generator, value] = &std::mem::take(&mut self.found).words[..] else { return Ok(false) };
        Ok(matches!(generator.syllables(), [only] if only.exponent == 1) && self.are_equal(generator, value)?)
    }

    fn has_meaning(&self, name: Name) -> bool {
        let is_built_in = name.1.is_none() && (name.0.chars().all(is_plain_letter) || IDENTITIES.contains(&name.0));
        is_built_in || is_reserved(name) || self.parser.scope.has(name)
    }

    /// Whether a name is really a product, as in `ab = ba` and `gh = hg`.
    fn is_product(&self, name: Name) -> bool {
        let (letters, index) = name;
        let is_factor = |(at, letter): (usize, char)| {
            let end = at + letter.len_utf8();
            letter != 'e' && self.has_meaning((&letters[at..end], index.filter(|_| end == letters.len())))
        };
        letters.chars().nth(1).is_some() && !self.parser.scope.has(name) && letters.char_indices().all(is_factor)
    }

    /// Takes `name =` or `name :=`. What starts a relation is left alone.
    fn name_being_defined(&mut self) -> Result<Option<LeftSide<'a>>, Fault> {
        let Some(left_side) = LeftSide::at(self.parser.scanner) else { return Ok(None) };
        let LeftSide { name, has_colon, .. } = left_side;
        let equals_compares = self.parser.scope.defines_with_colon
            || matches!(self.parser.alphabet.dialect, Dialect::Gap | Dialect::Magma);
        if !has_colon && (self.is_product(name) || is_reserved(name) || (equals_compares && self.has_meaning(name))) {
            return Ok(None);
        }
        if is_word_in_letters(name) {
            return Err(Fault { kind: ErrorKind::ReservedName, span: left_side.span });
        }
        if name.0.chars().count() > MAX_NAME_LETTERS {
            return Err(Fault { kind: ErrorKind::NameTooLong, span: left_side.span });
        }
        self.parser.scope.defines_with_colon |= has_colon;
        self.parser.scanner.position = left_side.sign.end;
        Ok(Some(left_side))
    }

    fn define(&mut self, left_side: &LeftSide, value: Value, is_set_up: bool) -> Result<(), Fault> {
        let LeftSide { name, span, has_colon, sign } = left_side;
        if is_reserved(*name) {
            return self.restate_generator(span.clone(), value);
        }
        let may_compare = !has_colon && !self.parser.alphabet.dialect.is_a_program() && self.has_meaning(*name);
        let doubtful_sign = may_compare.then(|| sign.clone());
        let name = spelled(*name);
        self.parser.scope.define(&name, value).map_err(|kind| Fault { kind, span: span.clone() })?;
        self.parser
            .unused
            .insert(name.into(), Unused { name: span.clone(), doubtful_sign, doubtful_end: None, is_set_up });
        self.definitions += usize::from(!is_set_up);
        Ok(())
    }

    /// `x0 := F.1` is let through only if it gives the generator the meaning that it has.
    fn restate_generator(&mut self, name: Range<usize>, value: Value) -> Result<(), Fault> {
        let end = self.parser.scanner;
        self.parser.scanner.position = name.start;
        let generator = self.parser.atom()?;
        self.parser.scanner = end;
        match value {
            Value::Element(value) if self.are_equal(&generator.word, &value.word)? => self.restated.add(value, name),
            _ => Err(Fault { kind: ErrorKind::ReservedName, span: name }),
        }
    }
}
