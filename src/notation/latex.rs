//! Rewrites one LaTeX command, or anything else that starts with a backslash, as plain text.

/// What `\overline` and `\bar` become: a prefix that inverts.
pub(super) const BAR: char = '¯';

/// In the order of Unicode, from α. The final sigma has a place there too.
const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
    "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];
/// The environments that only display a formula. Each may have a star.
const DISPLAYS: [&str; 10] =
    ["equation", "align", "aligned", "gather", "multline", "split", "eqnarray", "displaymath", "math", "flushleft"];
/// The argument of `\begin`, `\label` and the like is looked for no further than this.
const MAX_ARGUMENT_LENGTH: usize = 100;

/// Writes `plain` in the place of `used` bytes, and passes that number on.
pub(super) fn replace(used: usize, plain: &str, output: &mut String) -> usize {
    output.push_str(plain);
    used
}

fn leading_letters(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

/// What is in the braces that start `text`.
fn argument(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('{')?;
    Some(&inside[..inside.bytes().take(MAX_ARGUMENT_LENGTH).position(|byte| byte == b'}')?])
}

/// Rewrites the command that starts `rest`, and says how many bytes it had.
pub(super) fn command(rest: &str, output: &mut String) -> usize {
    let name = leading_letters(&rest[1..]);
    let end = 1 + name.len();
    let after = &rest[end..];
    let plain = match name {
        "" => return escape(rest, output),
        "cdot" | "circ" | "times" | "ast" | "bullet" => "*",
        "to" | "rightarrow" | "longrightarrow" | "mapsto" | "longmapsto" => "->",
        "lbrack" => "[",
        "rbrack" => "]",
        "langle" => "<",
        "rangle" => ">",
        "coloneqq" => ":=",
        "quad" | "qquad" | "displaystyle" | "nonumber" | "notag" | "allowbreak" => " ",
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr" => "",
        "begin" | "end" | "label" | "tag" => {
            let is_idle =
                |argument: &&str| matches!(name, "label" | "tag") || DISPLAYS.contains(&argument.trim_end_matches('*'));
            match argument(after).filter(is_idle) {
                Some(argument) => return replace(end + argument.len() + 2, " ", output),
                None => &rest[..end],
            }
        }
        "frac" | "tfrac" | "dfrac" => match numerator(after) {
            // The space keeps it apart from any digits before it.
            Some((digits, used)) => return replace(end + used, &format!(" {digits}/"), output),
            None => &rest[..end],
        },
        "bar" | "overline" | "widebar" | "mathrm" | "mathit" | "mathbf" | "mathsf" | "mathtt" | "text" | "textit"
        | "boldsymbol" | "operatorname" => {
            let inverts = matches!(name, "bar" | "overline" | "widebar");
            output.extend(inverts.then_some(BAR));
            // In \bar{x}_0 the index belongs to the letter, so the braces must go.
            let inner = after.strip_prefix('{').map_or("", leading_letters);
            let is_one_name = !inner.is_empty() && (!inverts || inner.len() == 1);
            let closed = is_one_name && after[1 + inner.len()..].starts_with('}');
            return if closed { replace(end + inner.len() + 2, inner, output) } else { end };
        }
        _ => match greek(name) {
            Some(letter) => return replace(end, letter.encode_utf8(&mut [0; 4]), output),
            None => &rest[..end],
        },
    };
    replace(end, plain, output)
}

/// A backslash and what follows it, where that is not a letter.
fn escape(rest: &str, output: &mut String) -> usize {
    match rest[1..].chars().next() {
        // GAP breaks a long line with a backslash, even inside a number.
        Some('\r') if rest[1..].starts_with("\r\n") => 3,
        Some('\n' | '\r') => 2,
        // Markdown escapes the last two.
        Some('{' | '}' | '_' | '*') => replace(2, &rest[1..2], output),
        Some('\\') => replace(2, "\n", output),
        Some(',' | ';' | ':' | '!' | ' ' | '(' | ')' | '[' | ']') => replace(2, " ", output),
        _ => replace(1, "\\", output),
    }
}

/// Follows where formulas start and end. Within one, a line end of the source is only a space.
#[derive(Default)]
pub(super) struct Formulas {
    /// The byte after the latest formula.
    end: usize,
    /// Whether its rows are one long line, as in `multline`.
    is_one_line: bool,
    /// After a formula that never ends no other is looked for, so that the time is linear.
    has_unclosed: bool,
}

impl Formulas {
    /// Takes note of any formula that starts at this byte.
    pub fn visit(&mut self, text: &str, at: usize) {
        let delimiters = [("$$", "$$"), ("$", "$"), (r"\[", r"\]"), (r"\(", r"\)"), (r"\begin{", r"\end{")];
        let rest = &text[at..];
        if at < self.end || self.has_unclosed || !rest.starts_with(['$', '\\']) {
            return;
        }
        if let Some((opening, closing)) = delimiters.into_iter().find(|(opening, _)| rest.starts_with(opening)) {
            let length = rest[opening.len()..].find(closing);
            self.has_unclosed = length.is_none();
            self.end = length.map_or(at, |length| at + opening.len() + length + closing.len());
            self.is_one_line = ["{multline", "{split"].iter().any(|name| text[at..self.end].contains(name));
        }
    }

    /// Whether the line break at this byte is only a space.
    pub fn joins_lines(&self, text: &str, at: usize) -> bool {
        at < self.end && (self.is_one_line || !text[at..].starts_with('\\'))
    }
}

/// The digits of `{12}` or of `1`, and the bytes that they take.
fn numerator(after_command: &str) -> Option<(&str, usize)> {
    let (digits, used) =
        argument(after_command).map_or((after_command.get(..1)?, 1), |inside| (inside, inside.len() + 2));
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some((digits, used))
}

fn greek(name: &str) -> Option<char> {
    // φ and ϕ are two shapes that a paper may use for two things, so each keeps a letter of its own.
    let variant = match name {
        "varepsilon" => Some('ε'),
        "varphi" => Some('φ'),
        "phi" => Some('ϕ'),
        "vartheta" => Some('ϑ'),
        "varrho" => Some('ϱ'),
        _ => None,
    };
    let place = GREEK.iter().position(|small| small.eq_ignore_ascii_case(name));
    let alpha = if name.starts_with(char::is_uppercase) { 'Α' } else { 'α' };
    variant.or_else(|| char::from_u32(alpha as u32 + place? as u32).filter(|letter| letter.is_alphabetic()))
}
