//! Rewrites a text that has several readings, once for each, so that any of them can be pasted back.

use std::{collections::BinaryHeap, ops::Range};

use super::{
    Alternative, ErrorKind,
    doubts::Objection,
    lists, maps,
    normalise::{Edit, Source},
    scanner::{Scanner, number},
};

/// A meaning, and the edits of one place that give it.
type Way = (&'static str, Vec<Edit>);

/// Some of these may not be readable, since the edits look only at the place itself.
pub(super) fn alternatives(source: Source, plain: &str, Objection { kind, spans }: &Objection) -> Vec<Alternative> {
    let place = |span: &Range<usize>| Place { plain, span: span.clone() };
    let ways_at_each_place = match (kind, &spans[..]) {
        (ErrorKind::AmbiguousExponent | ErrorKind::AmbiguousQuotient, [left, right, ..]) => {
            vec![vec![
                ("grouped to the left", place(left).bracketed()),
                ("grouped to the right", place(right).bracketed()),
            ]]
        }
        _ => spans.iter().map(|span| place(span).ways(kind)).collect(),
    };
    let alternative = |&(meaning, _): &Way| {
        let edits = ways_at_each_place.iter().flatten().filter(|way| way.0 == meaning).flat_map(|way| way.1.clone());
        // Heapsort is a small part of the code of the usual sort, and the page has to load it.
        Alternative { meaning, text: source.edited(BinaryHeap::from_iter(edits).into_sorted_vec()) }
    };
    ways_at_each_place[0].iter().map(alternative).collect()
}

struct Place<'a> {
    plain: &'a str,
    span: Range<usize>,
}

impl Place<'_> {
    fn text(&self) -> &str {
        &self.plain[self.span.clone()]
    }

    fn after(&self) -> &str {
        &self.plain[self.span.end..]
    }

    fn replaced(&self, new: impl Into<String>) -> Vec<Edit> {
        vec![Edit { start: self.span.start, end: self.span.end, new: new.into() }]
    }

    /// Puts a word here, in brackets if an operator beside it would otherwise take only a part of it.
    fn factor(&self, word: impl ToString) -> Vec<Edit> {
        let word = word.to_string();
        let is_bound = self.plain[..self.span.start].trim_end().ends_with(['^', '/', '-'])
            || self.after().trim_start().starts_with(['^', '\'', '-', '.']);
        let space = if self.after().starts_with(char::is_alphanumeric) { " " } else { "" };
        self.replaced(if is_bound { format!("({word})") } else { word + space })
    }

    /// Changes the first and the last character.
    fn with_ends(&self, first: impl Fn(char) -> String, last: impl Fn(char) -> String) -> Vec<Edit> {
        let opening = self.text().chars().next().unwrap_or_default();
        let closing = self.text().chars().next_back().unwrap_or_default();
        let Range { start, end } = self.span;
        vec![
            Edit { start, end: start + opening.len_utf8(), new: first(opening) },
            Edit { start: end - closing.len_utf8(), end, new: last(closing) },
        ]
    }

    fn bracketed(&self) -> Vec<Edit> {
        self.with_ends(|first| format!("({first}"), |last| format!("{last})"))
    }

    fn rebracketed(&self, opening: &str, closing: &str) -> Vec<Edit> {
        self.with_ends(|_| opening.to_owned(), |_| closing.to_owned())
    }

    /// The digits of the place, in runs.
    fn numbers(&self) -> Vec<&str> {
        self.text().split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect()
    }

    fn ways(&self, kind: &ErrorKind) -> Vec<Way> {
        use ErrorKind::*;
        match (kind, &self.numbers()[..]) {
            (LeadingZero, [digits]) => vec![
                ("as a power of x0", self.factor(format!("x0^{}", &digits[1..]))),
                ("as an index", self.factor(format!("x{}", &digits[1..]))),
            ],
            (FlattenedPower, [digits]) if digits.len() > 1 => {
                let (exponent, index) = digits.split_at(digits.len() - 1);
                vec![("as a power", self.factor(format!("x{index}^-{exponent}")))]
            }
            (SplitPower, [above, below]) => vec![
                ("as a power", self.factor(format!("x{below}^{above}"))),
                ("as two elements", self.replaced(format!("x{above}, {below}"))),
            ],
            (BareIntegerList, &[first, second]) if first.len() > 1 => self.trees(first, second),
            (UnorderedTrees, _) => {
                let [first, second] = maps::unordered_trees(self.text());
                self.trees(first, second)
            }
            (BareIntegerList, _) => vec![
                ("as letters", self.bracketed()),
                ("as a list of elements", self.replaced(self.text().replace(',', ";"))),
            ],
            (MixedCaseX, _) => self.capital("with X = x", "with X = x^-1"),
            (AmbiguousBar, _) => {
                vec![("as the inverse", self.factor("x1^-1")), ("as Guba does", self.factor("x1 x0^-1"))]
            }
            (AmbiguousBrackets, _) => {
                vec![("as a commutator", self.rebracketed("Comm(", ")")), ("as a list", self.rebracketed("{", "}"))]
            }
            (ListAsFactor, _) if self.text().contains(',') => vec![("as a commutator", self.rebracketed("Comm(", ")"))],
            (AmbiguousExponentList, _) => {
                let letters = lists::integer_list(&mut Scanner::new(self.text())).and_then(Result::ok);
                let powers = lists::external_representation(Scanner::new(self.text()));
                let words = [("as letters", letters), ("as generators and exponents", powers)];
                words.into_iter().filter_map(|(meaning, word)| Some((meaning, self.factor(word?)))).collect()
            }
            (AmbiguousLines, _) => vec![("as a product", self.replaced(" ")), ("as a list", self.replaced(", "))],
            (AmbiguousEquals, _) => {
                vec![("as a definition", self.replaced(":=")), ("as a relation", self.replaced("=="))]
            }
            (AmbiguousDefinitionEnd, _) => {
                vec![("as one definition", self.replaced(" ")), ("as two statements", self.replaced("; "))]
            }
            (AmbiguousCapitals, _) => self.capital("with A = x0 and B = x1", "with A = x0^-1 and B = x1^-1"),
            (AmbiguousNumbering, [.., digits]) => {
                let index = i64::from(number(digits));
                let generator = |first: i64| self.factor(format!("x{}", index - first));
                vec![("from 1, as in GAP and Magma", generator(1)), ("from 0, as in Sage", generator(0))]
            }
            (TouchingHash, _) => vec![("as a comment", self.replaced(" #"))],
            (AmbiguousPairs, _) => self.pairs(),
            _ => Vec::new(),
        }
    }

    fn trees(&self, first: &str, second: &str) -> Vec<Way> {
        vec![
            ("with the second tree as the range", self.replaced(format!("{first} -> {second}"))),
            ("with the first tree as the range", self.replaced(format!("{second} -> {first}"))),
        ]
    }

    /// A capital is its small letter, or that letter's inverse.
    fn capital(&self, same: &'static str, inverse: &'static str) -> Vec<Way> {
        let small = self.text().to_ascii_lowercase();
        let inverts = |sign: &&str| {
            self.after().strip_prefix(sign).is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        let inverted = match ["^-1", "^{-1}", "'"].into_iter().find(inverts) {
            Some(sign) => Place { span: self.span.start..self.span.end + sign.len(), ..*self }.factor(&small),
            None => self.factor(format!("{small}^-1")),
        };
        vec![(same, self.replaced(small)), (inverse, inverted)]
    }

    /// `[[1, 2], [2, 1]]`.
    fn pairs(&self) -> Vec<Way> {
        let integers = self.text().split(|c: char| !c.is_ascii_digit() && c != '-');
        let integers = Vec::from_iter(integers.filter_map(|text| Scanner::new(text).integer()));
        let pairs = integers.as_chunks().0;
        if self.text().contains(char::is_alphabetic) {
            return Vec::new();
        }
        let powers = |first: i64| {
            Vec::from_iter(pairs.iter().map(|[index, exponent]| format!("x{}^{exponent}", index - first))).join(" ")
        };
        vec![
            ("as powers, with indices from 0", self.factor(powers(0))),
            ("as powers, with indices from 1", self.factor(powers(1))),
            ("as a commutator", self.rebracketed("Comm(", ")")),
            ("as a list of words", self.rebracketed("", "")),
        ]
    }
}
