//! The grammar of one product, on plain text:
//!
//! ```text
//! product  = factor { [ "*" | "/" ] factor }
//! factor   = atom { "'" } [ "^" ( integer | arithmetic | [ "-" ] atom ) | negative integer ] { "'" }
//! atom     = generator | name | identity | list | map | [ function ] bracket product { "," product } bracket
//! ```
//!
//! Outside brackets a line end closes the product, unless an operator stands on either side of it.

use std::{collections::HashMap, ops::Range};

use super::{
    Convention, ErrorKind, MAX_DEPTH, Settings, Wanted, arithmetic,
    dialect::Dialect,
    doubts::Doubts,
    expansion::{Expander, Measured},
    generators::Alphabet,
    latex::BAR,
    lists,
    maps::{MapReader, forests},
    notes::Notes,
    scanner::{Fault, Scanner, closing_bracket},
    scope::Scope,
};
use crate::text_file::is_lost_value;

/// A definition in this text that nothing has used yet.
pub(super) struct Unused {
    pub name: Range<usize>,
    /// Its `=`, if the name had a meaning already, so that it may be a relation.
    pub doubtful_sign: Option<Range<usize>>,
    /// The line end that closes it, if the next line could be the rest of it.
    pub doubtful_end: Option<Range<usize>>,
    /// Whether it only names one of the group's generators, as `a := F.1` does.
    pub is_set_up: bool,
}

pub(super) struct Parser<'a> {
    pub scanner: Scanner<'a>,
    pub wanted: Wanted,
    pub may_be_in_sage: bool,
    pub alphabet: Alphabet,
    pub expander: Expander,
    pub scope: &'a mut Scope,
    pub unused: HashMap<String, Unused>,
    pub notes: Notes,
    pub doubts: Doubts,
    /// The depth of the entries of a list of generators, which may be one a line.
    pub depth_of_generators: Option<usize>,
    maps: MapReader,
    pub depth: usize,
}

pub(super) fn starts_atom(c: char) -> bool {
    c.is_alphanumeric() || closing_bracket(c).is_some() || c == '<' || c == BAR
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, wanted: Wanted, settings: Settings, scope: &'a mut Scope) -> Self {
        Self {
            scanner: Scanner::new(text),
            wanted,
            may_be_in_sage: settings.may_be_in_sage,
            alphabet: Alphabet::new(settings.capitals),
            expander: Expander::default(),
            scope,
            unused: HashMap::new(),
            notes: Notes::default(),
            doubts: Doubts::default(),
            depth_of_generators: None,
            maps: MapReader::new(settings.action),
            depth: 0,
        }
    }

    /// The space that starts here, if it leads to a word on another line.
    pub fn line_break(&self) -> Option<Range<usize>> {
        let mut ahead = self.scanner;
        let has_line_end = ahead.take_while(|c| c == ' ' || c == '\n').contains('\n');
        (has_line_end && ahead.sees(starts_atom)).then_some(self.scanner.position..ahead.position)
    }

    /// In `a2` or `x1 1`, the number is more likely a lost exponent or index than the identity.
    fn refuse_loose_number(&self, factor_start: usize) -> Result<(), Fault> {
        let mut ahead = self.scanner;
        let is_on_new_line = ahead.take_while(|c| c == ' ' || c == '\n').contains('\n');
        let number_start = ahead.position;
        if ahead.digits().is_none() || ahead.eat_after_space("->") {
            return Ok(());
        }
        let factor = self.scanner.since(factor_start);
        // Nobody writes the exponent 0 or 1.
        let may_be_exponent =
            |digits: &str| !matches!(digits, "0" | "1") && digits.bytes().all(|byte| byte.is_ascii_digit());
        if is_on_new_line && factor.strip_prefix(['x', 'X']).is_some_and(may_be_exponent) {
            return Err(ahead.fault_since(factor_start, ErrorKind::SplitPower));
        }
        let starts_an_entry = is_on_new_line && (self.depth == 0 || self.depth_of_generators == Some(self.depth));
        if starts_an_entry { Ok(()) } else { Err(ahead.fault_since(number_start, ErrorKind::StrayNumber)) }
    }

    pub fn product(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.skip_space().position;
        let mut product = self.factor()?;
        let (mut factor_start, mut divided) = (start, false);
        loop {
            let divides = self.scanner.eat_after_space("/");
            let last_factor = factor_start..self.scanner.position;
            let is_juxtaposed = !divides && !self.scanner.eat_after_space("*");
            if is_juxtaposed {
                let mut ahead = self.scanner;
                if !ahead.skip_space().sees(starts_atom) {
                    return Ok(product);
                }
                if ahead.sees(|c| c.is_ascii_digit()) {
                    self.refuse_loose_number(factor_start)?;
                }
                match self.line_break() {
                    Some(_) if self.depth == 0 => return Ok(product),
                    Some(gap) if self.depth_of_generators == Some(self.depth) => {
                        self.doubts.add(ErrorKind::AmbiguousLines, gap);
                    }
                    _ => {}
                }
            }
            let touches_divisor = divided && is_juxtaposed;
            (factor_start, divided) = (self.scanner.skip_space().position, divides);
            let mut factor = self.factor()?;
            if touches_divisor {
                self.doubt_grouping(ErrorKind::AmbiguousQuotient, start, last_factor);
            }
            if divides {
                factor = self.expand(start, |expander| expander.power(&factor, -1))?;
            }
            product = self.expand(start, |expander| expander.product(product, factor))?;
            if self.maps.count > 1 {
                self.alphabet.note(Convention::OrderOfMaps(self.maps.action));
            }
        }
    }

    /// What was read since `start` has three parts, and its `middle` one may belong with the first or with the last.
    fn doubt_grouping(&mut self, kind: ErrorKind, start: usize, middle: Range<usize>) {
        self.doubts.add(kind.clone(), start..middle.end);
        self.doubts.add(kind, middle.start..self.scanner.position);
    }

    fn factor(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.skip_space().position;
        let mut factor = self.atom()?;
        let mut exponent_start = None;
        loop {
            let mut ahead = self.scanner;
            ahead.take_while(|c| c == ' ');
            let flattened =
                ahead.rest().strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
            if self.scanner.eat("'") || self.scanner.eat(".inverse()") {
                factor = self.expand(start, |expander| expander.power(&factor, -1))?;
            } else if flattened || ahead.skip_space().sees(|c| c == '^') {
                let earlier_exponent = exponent_start.map(|exponent_start| exponent_start..self.scanner.position);
                exponent_start = Some(ahead.position + usize::from(!flattened));
                if flattened {
                    self.alphabet.note(Convention::FlattenedExponent);
                }
                self.scanner = ahead;
                factor = self.raised(factor, start)?;
                if let Some(middle) = earlier_exponent {
                    self.doubt_grouping(ErrorKind::AmbiguousExponent, start, middle);
                }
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
        let computed = self.scanner.attempt(|ahead| {
            let sign = ahead.sign();
            Some(arithmetic::bracketed(ahead.skip_space(), "{(")?.map(|value| sign * value))
        });
        if computed.is_none() && self.scanner.maybe_bracketed("{(", fraction).is_some() {
            return Err(self.scanner.fault_since(exponent_start, ErrorKind::FractionalExponent));
        }
        if let Some(exponent) = computed.or_else(|| self.scanner.integer().map(Ok)) {
            let exponent = exponent.map_err(|kind| self.scanner.fault_since(exponent_start, kind))?;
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
            let middle = exponent_start..self.scanner.position;
            if !self.scanner.eat("'") {
                self.nested(Self::factor)?;
            }
            self.doubt_grouping(ErrorKind::AmbiguousExponent, start, middle);
        }
        self.alphabet.note(Convention::Conjugate);
        self.expand(start, |expander| {
            let base = if sign < 0 { expander.power(&base, -1)? } else { base };
            expander.conjugate(base, conjugator)
        })
    }

    pub fn atom(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.skip_space().position;
        if self.may_see_forests()
            && let Some(word) = forests::read(&mut self.scanner)
        {
            let word = word?;
            self.alphabet.note(Convention::Forests);
            return self.expand(start, |_| Measured::new(word));
        }
        if self.scanner.sees(char::is_alphabetic) && !MapReader::sees_lone_leaf(self.scanner) {
            return self.named();
        }
        if let Some(word) = self.maps.read(&mut self.scanner, &mut self.alphabet) {
            let word = word?;
            return self.expand(start, |_| Measured::new(word));
        }
        let dialect = self.alphabet.dialect;
        let is_permutation = dialect == Dialect::Gap && self.scanner.sees(|c| c == '(');
        if !is_permutation && let Some(word) = lists::read(&mut self.scanner, &mut self.alphabet) {
            let may_be_from_gap = dialect == Dialect::Gap || !dialect.is_a_program();
            if may_be_from_gap && lists::may_hold_exponents(self.scanner.since(start)) {
                self.doubts.add(ErrorKind::AmbiguousExponentList, start..self.scanner.position);
            }
            let word = word?;
            return self.expand(start, |_| Measured::new(word));
        }
        if lists::starts_named_syllables(self.scanner) {
            return self.nested(Self::named_syllables);
        }
        if self.scanner.peek().and_then(closing_bracket).is_some() {
            return self.bracketed("");
        }
        if self.scanner.eat_char(BAR) {
            return self.barred(start);
        }
        if ["<identity ...>", "<identity> of", "<identity>"].iter().any(|identity| self.scanner.eat(identity)) {
            self.scanner.eat(" ...");
            return Ok(Measured::default());
        }
        match self.scanner.integer() {
            Some(1) if !self.scanner.rest().trim_start_matches(' ').starts_with(|c: char| c.is_ascii_digit()) => {
                Ok(Measured::default())
            }
            Some(_) => Err(self.scanner.fault_since(start, ErrorKind::StrayNumber)),
            None if self.scanner.peek().is_none_or(|c| ",;=*/^)]}".contains(c)) => {
                Err(self.scanner.fault_here(ErrorKind::MissingFactor))
            }
            None => Err(self.unexpected()),
        }
    }

    /// A text may have given a meaning to a name such as p0.
    fn may_see_forests(&self) -> bool {
        let mut ahead = self.scanner;
        if ahead.eat("p") { !self.scope.has(("p", ahead.index())) } else { ahead.sees(|c| c == '0' || c == '1') }
    }

    /// A bar inverts, but Guba writes one over x1 for x1 x0⁻¹.
    fn barred(&mut self, start: usize) -> Result<Measured, Fault> {
        let base = self.nested(Self::atom)?;
        let is_x1 = matches!(base.word.syllables(), [only] if (only.index, only.exponent) == (1, 1));
        if is_x1 && self.scanner.since(start).contains(['x', 'X']) {
            self.doubts.add(ErrorKind::AmbiguousBar, start..self.scanner.position);
        }
        self.alphabet.note(Convention::Bar);
        self.expand(start, |expander| expander.power(&base, -1))
    }

    /// `((x0, 2), (x1, -1))`, as SymPy's array_form and Sage's syllables print it.
    fn named_syllables(&mut self) -> Result<Measured, Fault> {
        let start = self.scanner.position;
        let closing = self.scanner.open().unwrap_or_default();
        let mut product = Measured::default();
        self.alphabet.note(Convention::Syllables);
        while self.scanner.close(closing).is_none() {
            let malformed = |scanner: &Scanner| scanner.fault_since(start, ErrorKind::AmbiguousPairs);
            let pair_closing = self.scanner.open().ok_or_else(|| malformed(&self.scanner))?;
            let base = self.atom()?;
            let exponent = self.scanner.pass(",").and_then(|()| self.scanner.integer());
            let exponent = exponent.filter(|_| self.scanner.close(pair_closing).is_some());
            let exponent = exponent.ok_or_else(|| malformed(&self.scanner))?;
            let power = self.expand(start, |expander| expander.power(&base, exponent))?;
            product = self.expand(start, |expander| expander.product(product, power))?;
            self.scanner.skip_separator();
        }
        Ok(product)
    }

    /// One product is itself. Several are their commutator, nested to the left.
    fn bracketed(&mut self, prefix: &str) -> Result<Measured, Fault> {
        let start = self.scanner.position;
        let mut ahead = self.scanner;
        if ahead.sees(|c| c == '(') && lists::named_syllable(&mut ahead).is_some() {
            return Err(ahead.fault_since(start, ErrorKind::AmbiguousPairs));
        }
        let dialect = self.alphabet.dialect;
        let is_magmas_commutator = dialect == Dialect::Magma && self.scanner.sees(|c| c == '(');
        let (value, entries) = self.arguments(prefix)?;
        if entries > 1 && dialect.is_a_program() && !is_magmas_commutator {
            self.doubts.add(ErrorKind::ListAsFactor, start..self.scanner.position);
        }
        Ok(value)
    }

    pub fn arguments(&mut self, prefix: &str) -> Result<(Measured, usize), Fault> {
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

    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == MAX_DEPTH {
            return Err(self.scanner.fault_here(ErrorKind::TooDeep));
        }
        self.depth += 1;
        read(self).inspect(|_| self.depth -= 1)
    }

    pub fn expand<T>(
        &mut self,
        start: usize,
        work: impl FnOnce(&mut Expander) -> Result<T, ErrorKind>,
    ) -> Result<T, Fault> {
        work(&mut self.expander).map_err(|kind| self.scanner.fault_since(start, kind))
    }

    pub fn unexpected(&self) -> Fault {
        let mut ahead = self.scanner;
        if ahead.eat("\\") && !ahead.take_while(|c| c.is_ascii_alphabetic()).is_empty() {
            return ahead.fault_since(self.scanner.position, ErrorKind::UnknownCommand);
        }
        if is_lost_value(self.scanner.rest()) {
            ahead.take_while(|c| !" \n,;".contains(c));
            return ahead.fault_since(self.scanner.position, ErrorKind::LostValue);
        }
        if self.scanner.sees(|c| c == '#') {
            return self.scanner.fault_here(ErrorKind::TouchingHash);
        }
        let closes = self.scanner.sees(|c| ")]}".contains(c));
        self.scanner.fault_here(if closes { ErrorKind::UnopenedBracket } else { ErrorKind::UnexpectedCharacter })
    }
}
