//! Rewrites LaTeX, Unicode and pasted terminal text in the plain syntax that the parser reads.

use std::ops::Range;

/// What `\overline` and `\bar` become: a prefix that inverts.
pub(super) const BAR: char = '¯';
const PROMPTS: [&str; 4] = ["gap>", "sage:", ">>>", ">"];

pub(super) fn plain_text(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    rewrite(text, usize::MAX, |piece, _| plain.push_str(piece));
    plain
}

/// The part of `text` from which a part of its plain text came. Only errors need this, so it is not kept.
pub(super) fn original_span(text: &str, plain: Range<usize>) -> Range<usize> {
    let (mut written, mut found) = (0, None::<Range<usize>>);
    rewrite(text, plain.end, |piece, source| {
        let produced = written..written + piece.len();
        written = produced.end;
        if produced.start < plain.end && plain.start < produced.end {
            let in_source = |place: usize| source.start + place.clamp(produced.start, produced.end) - produced.start;
            let is_cut = produced.start < plain.start || plain.end < produced.end;
            let source = if is_cut && piece == &text[source.clone()] {
                in_source(plain.start)..in_source(plain.end)
            } else {
                source
            };
            found.get_or_insert(source.clone()).end = source.end;
        }
    });
    found.unwrap_or(text.len()..text.len())
}

/// Calls `emit` with each piece of the plain text and the bytes that it replaces, until `enough` bytes are given.
fn rewrite(text: &str, enough: usize, mut emit: impl FnMut(&str, Range<usize>)) {
    let (mut position, mut given, mut at_line_start) = (0, 0, true);
    let mut scratch = String::new();
    while let Some(first) = text[position..].chars().next().filter(|_| given < enough) {
        let rest = &text[position..];
        let untouched = rest.bytes().take_while(|&byte| !at_line_start && is_plain(byte)).count();
        if untouched > 0 {
            emit(&rest[..untouched], position..position + untouched);
            (position, given) = (position + untouched, given + untouched);
            continue;
        }
        scratch.clear();
        let prompt = PROMPTS.iter().find(|prompt| at_line_start && rest.starts_with(*prompt));
        let used = match first {
            _ if prompt.is_some() => prompt.map_or(0, |prompt| prompt.len()),
            '#' => rest.find(['\n', '\r']).unwrap_or(rest.len()),
            '\\' => latex_command(rest, &mut scratch),
            // Magma writes $.1 for a generator. Any other dollar is LaTeX's.
            '$' if is_magma_generator(rest) => replace(1, "F", &mut scratch),
            '$' | '&' => replace(1, " ", &mut scratch),
            '*' if rest.starts_with("**") => replace(2, "^", &mut scratch),
            '\r' | '\n' => replace(1, "\n", &mut scratch),
            _ if first.is_ascii_graphic() || first == ' ' => replace(1, &rest[..1], &mut scratch),
            _ if superscript(first).is_some() => script(rest, '^', superscript, &mut scratch),
            _ if subscript(first).is_some() => script(rest, '_', subscript, &mut scratch),
            _ => replace(first.len_utf8(), unicode(first, &mut [0; 4]), &mut scratch),
        };
        at_line_start = scratch == "\n" || (at_line_start && scratch.trim().is_empty());
        emit(&scratch, position..position + used);
        (position, given) = (position + used, given + scratch.len());
    }
}

fn is_plain(byte: u8) -> bool {
    matches!(byte, b' '..=b'~') && !matches!(byte, b'#' | b'\\' | b'$' | b'&' | b'*')
}

fn replace(used: usize, plain: &str, output: &mut String) -> usize {
    output.push_str(plain);
    used
}

fn is_magma_generator(rest: &str) -> bool {
    rest.strip_prefix("$.").is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()))
}

fn latex_command(rest: &str, output: &mut String) -> usize {
    let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let name = &rest[1..1 + letters(&rest[1..])];
    let end = 1 + name.len();
    let plain = match name {
        "" => {
            return match rest[1..].chars().next() {
                // GAP breaks a long line with a backslash, even inside a number.
                Some('\r') if rest[1..].starts_with("\r\n") => 3,
                Some('\n') => 2,
                Some('{' | '}') => replace(2, &rest[1..2], output),
                Some(',' | ';' | ':' | '!' | ' ' | '\\' | '(' | ')' | '[' | ']') => replace(2, " ", output),
                _ => replace(1, "\\", output),
            };
        }
        "cdot" | "circ" | "times" | "ast" => "*",
        "to" | "rightarrow" | "longrightarrow" | "mapsto" => "->",
        "lbrack" => "[",
        "rbrack" => "]",
        "coloneqq" => "=",
        "quad" | "qquad" | "displaystyle" => " ",
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr" => "",
        "bar" | "overline" | "mathrm" | "mathit" | "mathbf" | "mathsf" | "mathtt" | "text" | "textit"
        | "boldsymbol" | "operatorname" => {
            let inverts = matches!(name, "bar" | "overline");
            output.extend(inverts.then_some(BAR));
            // In \bar{x}_0 the index belongs to the letter, so the braces must go.
            let inner = rest[end..].strip_prefix('{').map_or("", |inside| &inside[..letters(inside)]);
            let is_one_name = !inner.is_empty() && (!inverts || inner.len() == 1);
            let closed = is_one_name && rest[end + 1 + inner.len()..].starts_with('}');
            return if closed { replace(end + inner.len() + 2, inner, output) } else { end };
        }
        _ => &rest[..end],
    };
    replace(end, plain, output)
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
        'ᵃ' => Some('a'),
        'ᵇ' => Some('b'),
        _ => None,
    }
}

fn subscript(c: char) -> Option<char> {
    digit_from('₀', c)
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
        '≔' => "=",
        'ℎ' => "h",
        // Byte-order marks, soft hyphens, zero-width and direction marks, and invisible operators.
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2063}' => "",
        // The mathematical alphabets (bold, italic and so on) and digits repeat in a fixed order.
        '𝐀'..='𝚣' => &ALPHABET[offset_from('𝐀') % 52..][..1],
        '𝟎'..='𝟿' => &"0123456789"[offset_from('𝟎') % 10..][..1],
        '！'..='～' => char::from(b'!' + offset_from('！') as u8).encode_utf8(buffer),
        _ if c.is_whitespace() => " ",
        _ => c.encode_utf8(buffer),
    }
}
