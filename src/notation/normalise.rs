//! Rewrites LaTeX, Markdown, Unicode and pasted terminal text in the plain syntax that the parser reads.

use std::ops::Range;

use super::{
    Note,
    dialect::Dialect,
    latex::{self, BAR, Formulas, replace},
    notes::Notes,
    transcript::{self, Line, Transcript},
    variable,
};

/// Either of these, after a letter, puts a bar over it.
const COMBINING_BARS: [char; 2] = ['\u{304}', '\u{305}'];

pub(super) struct PlainText {
    pub text: String,
    /// What was left out.
    pub notes: Notes,
    pub dialect: Dialect,
}

/// Some bytes of the plain text, at least one, and what takes their place.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Edit {
    pub start: usize,
    pub end: usize,
    pub new: String,
}

/// A text as it was given.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub text: &'a str,
    /// The value of the variable, if the text is a family's.
    pub n: Option<i32>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, n: None }
    }

    pub fn plain(self) -> PlainText {
        let mut plain = String::with_capacity(self.text.len());
        let (mut notes, transcript) = self.rewrite(usize::MAX, |piece, _| plain.push_str(piece));
        notes.extend(transcript.note());
        PlainText { text: plain, notes, dialect: transcript.program.unwrap_or_else(|| Dialect::of(self.text)) }
    }

    /// The part of the text from which a part of its plain text came. Only errors need this, so it is not kept.
    pub fn original_span(self, plain: Range<usize>) -> Range<usize> {
        let (mut written, mut found) = (0, None::<Range<usize>>);
        self.rewrite(plain.end, |piece, source| {
            let produced = written..written + piece.len();
            written = produced.end;
            if produced.start < plain.end && plain.start < produced.end {
                let in_source =
                    |place: usize| source.start + place.clamp(produced.start, produced.end) - produced.start;
                let is_cut = produced.start < plain.start || plain.end < produced.end;
                let source = if is_cut && piece == &self.text[source.clone()] {
                    in_source(plain.start)..in_source(plain.end)
                } else {
                    source
                };
                found.get_or_insert(source.clone()).end = source.end;
            }
        });
        found.unwrap_or(self.text.len()..self.text.len())
    }

    /// The text with these edits, which come from left to right. What they don't touch stays as it was typed.
    pub fn edited(self, edits: Vec<Edit>) -> String {
        let mut edits = edits.into_iter().peekable();
        let mut edited = String::new();
        let mut written = 0;
        let mut replaced_until = 0;
        self.rewrite(usize::MAX, |piece, source| {
            let start = written;
            written += piece.len();
            if replaced_until <= start && edits.peek().is_none_or(|edit| edit.start >= written) {
                return edited.push_str(&self.text[source]);
            }
            for (offset, character) in piece.char_indices() {
                while let Some(edit) = edits.next_if(|edit| edit.start <= start + offset) {
                    // A letter would join the name or the LaTeX command before it.
                    if edited.ends_with(|c: char| c.is_ascii_lowercase()) && edit.new.starts_with(char::is_uppercase) {
                        edited.push(' ');
                    }
                    edited += &edit.new;
                    replaced_until = edit.end;
                }
                edited.extend((start + offset >= replaced_until).then_some(character));
            }
        });
        edited
    }

    /// Calls `emit` with each piece of the plain text and the bytes that it replaces, until `enough` bytes are given.
    fn rewrite(self, enough: usize, mut emit: impl FnMut(&str, Range<usize>)) -> (Notes, Transcript) {
        let Self { text, n } = self;
        let mut transcript = Transcript::new(text);
        let mut notes = Notes::default();
        let (mut position, mut given, mut at_line_start) = (0, 0, true);
        let mut scratch = String::new();
        let mut formulas = Formulas::default();
        while position < text.len() && given < enough {
            let rest = &text[position..];
            // Any letter of a family may be its variable.
            let untouched = if at_line_start || n.is_some() { "" } else { untouched_start(rest) };
            if !untouched.is_empty() {
                emit(untouched, position..position + untouched.len());
                (position, given) = (position + untouched.len(), given + untouched.len());
                continue;
            }
            scratch.clear();
            let used = if std::mem::take(&mut at_line_start) {
                match transcript.next_line(rest) {
                    Line::Skipped { length } => length,
                    Line::Input { prompt, starts_statement } => {
                        replace(prompt, if starts_statement { ";" } else { "" }, &mut scratch)
                    }
                }
            } else if transcript::starts_comment(text, position) {
                notes.add(Note::Comment);
                rest.find(['\n', '\r']).unwrap_or(rest.len())
            } else if let Some((value, used)) = n.and_then(|n| variable::replacement(text, position, n)) {
                replace(used, &value, &mut scratch)
            } else {
                at_line_start = rest.starts_with(['\n', '\r']);
                if !is_magma_generator(rest) {
                    formulas.visit(text, position);
                }
                let used = symbol(rest, &mut scratch);
                if scratch == "\n" && formulas.joins_lines(text, position) {
                    scratch = " ".into();
                }
                used
            };
            emit(&scratch, position..position + used);
            (position, given) = (position + used, given + scratch.len());
        }
        (notes, transcript)
    }
}

fn untouched_start(rest: &str) -> &str {
    let is_plain =
        |byte: &u8| matches!(byte, b' '..=b'~') && !matches!(byte, b'#' | b'/' | b'\\' | b'$' | b'&' | b'*' | b'`');
    let length = rest.bytes().take_while(is_plain).count();
    let last_has_bar = rest[length..].starts_with(COMBINING_BARS);
    &rest[..length.saturating_sub(last_has_bar.into())]
}

/// Rewrites the symbol that starts `rest`, and says how many bytes it had.
fn symbol(rest: &str, output: &mut String) -> usize {
    let first = rest.chars().next().unwrap_or_default();
    match first {
        '\\' => latex::command(rest, output),
        // Magma writes $.1 for a generator. Any other dollar is LaTeX's, and a backtick is Markdown's.
        '$' if is_magma_generator(rest) => replace(1, "F", output),
        '$' | '&' | '`' => replace(1, " ", output),
        '*' if rest.starts_with("**") => replace(2, "^", output),
        // A tab parts two cells of a table, just as a line end parts two rows.
        '\r' | '\n' | '\t' => replace(1, "\n", output),
        // In Lean's a⁻¹ ^ 2 the inverse is an operator of its own, and no exponent.
        '⁻' if rest.strip_prefix("⁻¹").is_some_and(|after| after.trim_start().starts_with('^')) => {
            replace("⁻¹".len(), "'", output)
        }
        _ if superscript(first).is_some() => script(rest, '^', superscript, output),
        _ if subscript(first).is_some() => script(rest, '_', subscript, output),
        _ => {
            let bar = rest[first.len_utf8()..]
                .chars()
                .next()
                .filter(|mark| COMBINING_BARS.contains(mark) && first.is_alphabetic());
            output.extend(bar.map(|_| BAR));
            replace(first.len_utf8() + bar.map_or(0, char::len_utf8), unicode(first, &mut [0; 4]), output)
        }
    }
}

fn is_magma_generator(rest: &str) -> bool {
    rest.strip_prefix("$.").is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()))
}

fn script(rest: &str, mark: char, lower: fn(char) -> Option<char>, output: &mut String) -> usize {
    output.extend([mark, '{']);
    output.extend(rest.chars().map_while(lower));
    output.push('}');
    rest.find(|c| lower(c).is_none()).unwrap_or(rest.len())
}

fn digit_from(zero: char, c: char) -> Option<char> {
    char::from_digit((c as u32).checked_sub(zero as u32)?, 10)
}

fn superscript(c: char) -> Option<char> {
    match c {
        '⁰' | '⁴'..='⁹' => digit_from('⁰', c),
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        '⁽' => Some('('),
        '⁾' => Some(')'),
        'ᵃ' => Some('a'),
        'ᵇ' => Some('b'),
        _ => None,
    }
}

fn subscript(c: char) -> Option<char> {
    match c {
        '₊' => Some('+'),
        '₋' => Some('-'),
        _ => digit_from('₀', c),
    }
}

fn unicode(c: char, buffer: &mut [u8; 4]) -> &str {
    let offset_from = |first: char| (c as u32 - first as u32) as usize;
    const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    match c {
        '−' | '‐'..='―' | '﹣' => "-",
        '·' | '⋅' | '∙' | '•' | '×' | '∘' | '◦' | '∗' => "*",
        '′' | '’' | 'ʹ' => "'",
        'ˆ' => "^",
        '→' | '⟶' | '↦' => "->",
        '≔' => ":=",
        '⟨' | '\u{2329}' | '\u{3008}' | '‹' => "<",
        '⟩' | '\u{232a}' | '\u{3009}' | '›' => ">",
        'ℎ' => "h",
        'ā' => "¯a",
        'Ā' => "¯A",
        '⁄' | '∕' => "/",
        'ϵ' => "ε",
        // Byte-order marks, soft hyphens, zero-width and direction marks, and invisible operators.
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2063}' | '\u{1a}' => "",
        // The mathematical alphabets (bold, italic and so on) and digits repeat in a fixed order.
        '𝐀'..='𝚣' => &ALPHABET[offset_from('𝐀') % 52..][..1],
        '𝟎'..='𝟿' => &"0123456789"[offset_from('𝟎') % 10..][..1],
        '𝛼'..='𝜔' => char::from_u32('α' as u32 + offset_from('𝛼') as u32).unwrap_or(c).encode_utf8(buffer),
        '！'..='～' => char::from(b'!' + offset_from('！') as u8).encode_utf8(buffer),
        _ if c.is_whitespace() => " ",
        _ => c.encode_utf8(buffer),
    }
}
