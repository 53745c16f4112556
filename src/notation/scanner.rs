//! A position in plain text, and the small things that can be read there.

use std::ops::Range;

use super::ErrorKind;

/// An error whose span is still in the plain text.
pub(super) struct Fault {
    pub kind: ErrorKind,
    pub span: Range<usize>,
}

/// It is `Copy`, so looking ahead is reading from a copy.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    pub position: usize,
}

pub(super) fn closing_bracket(opening: char) -> Option<char> {
    match opening {
        '(' => Some(')'),
        '[' => Some(']'),
        '{' => Some('}'),
        _ => None,
    }
}

/// Anything too large for a `u32` is past every limit, so it saturates.
pub(super) fn number(digits: &str) -> u32 {
    digits.parse().unwrap_or(u32::MAX)
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub fn peek(&self) -> Option<char> {
        // This runs many times for each letter, and decoding is slow in the page's module, which is built for size.
        match self.text.as_bytes().get(self.position) {
            Some(&byte) if byte < 0x80 => Some(byte as char),
            _ => self.rest().chars().next(),
        }
    }

    pub fn sees(&self, test: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    // Inlined, a comparison with a constant is an instruction and not a call. The page needs small code more.
    #[cfg_attr(not(feature = "wasm-page"), inline(always))]
    pub fn eat(&mut self, expected: &str) -> bool {
        let (text, wanted) = (self.text.as_bytes(), expected.as_bytes());
        // Most looks fail at the first byte.
        if self.position < text.len() && !wanted.is_empty() && text[self.position] != wanted[0] {
            return false;
        }
        let found = text[self.position..].starts_with(wanted);
        self.position += if found { expected.len() } else { 0 };
        found
    }

    pub fn eat_char(&mut self, expected: char) -> bool {
        let found = self.peek() == Some(expected);
        self.position += if found { expected.len_utf8() } else { 0 };
        found
    }

    /// Skips spaces and line ends only if `expected` follows them.
    #[cfg_attr(not(feature = "wasm-page"), inline(always))]
    pub fn eat_after_space(&mut self, expected: &str) -> bool {
        self.attempt(|ahead| ahead.skip_space().eat(expected).then_some(())).is_some()
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let start = self.position;
        while let Some(next) = self.peek() {
            if !test(next) {
                break;
            }
            self.position += next.len_utf8();
        }
        if self.position == start { "" } else { self.since(start) }
    }

    pub fn skip_space(&mut self) -> &mut Self {
        while let Some(b' ' | b'\n') = self.text.as_bytes().get(self.position) {
            self.position += 1;
        }
        self
    }

    /// Reads with `read`, and stays put if that finds nothing.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    pub fn digits(&mut self) -> Option<&'a str> {
        Some(self.take_while(|c| c.is_ascii_digit())).filter(|digits| !digits.is_empty())
    }

    pub fn sign(&mut self) -> i64 {
        if self.eat("-") {
            return -1;
        }
        self.eat("+");
        1
    }

    pub fn integer(&mut self) -> Option<i64> {
        self.attempt(|ahead| Some(ahead.sign() * i64::from(number(ahead.skip_space().digits()?))))
    }

    /// Whatever `read` finds, bare or within one of `brackets`.
    pub fn maybe_bracketed<T>(&mut self, brackets: &str, read: impl Fn(&mut Self) -> Option<T>) -> Option<T> {
        self.attempt(|ahead| {
            let Some(opening) = ahead.peek().filter(|&c| brackets.contains(c)) else { return read(ahead) };
            ahead.eat_char(opening);
            let inside = read(ahead.skip_space())?;
            ahead.skip_space().eat_char(closing_bracket(opening)?).then_some(inside)
        })
    }

    /// The digits of `1`, `_1` or `_{1}`.
    pub fn index(&mut self) -> Option<&'a str> {
        self.digits().or_else(|| {
            self.attempt(|ahead| {
                ahead.eat_after_space("_").then(|| ahead.skip_space().maybe_bracketed("{", Self::digits))?
            })
        })
    }

    /// Takes an opening bracket and the space after it, and gives the bracket that will close it.
    pub fn open(&mut self) -> Option<char> {
        let closing = closing_bracket(self.peek()?)?;
        self.position += 1;
        self.skip_space();
        Some(closing)
    }

    /// Skips spaces and line ends only if `closing` follows them.
    pub fn close(&mut self, closing: char) -> Option<()> {
        self.attempt(|ahead| ahead.skip_space().eat_char(closing).then_some(()))
    }

    /// Skips spaces and line ends only if `expected` follows them, and then those after it too.
    pub fn pass(&mut self, expected: &str) -> Option<()> {
        self.eat_after_space(expected).then(|| _ = self.skip_space())
    }

    /// Skips whatever parts two entries: space, or a comma, or both. Says whether there was a comma.
    pub fn skip_separator(&mut self) -> bool {
        self.skip_space().pass(",").is_some()
    }

    /// What was read since `start`.
    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.position]
    }

    /// A fault in what was read since `start`.
    pub fn fault_since(&self, start: usize, kind: ErrorKind) -> Fault {
        Fault { kind, span: start..self.position }
    }

    /// A fault at the next character.
    pub fn fault_here(&self, kind: ErrorKind) -> Fault {
        Fault { kind, span: self.position..self.position + self.peek().map_or(0, char::len_utf8) }
    }
}
