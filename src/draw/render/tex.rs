//! The LaTeX for characters that pdflatex does not take as they are.

use super::runs::lowered;

/// Each is mathematics.
const SYMBOLS: [(char, &str); 27] = [
    ('−', "-"),
    ('×', "\\times "),
    ('·', "\\cdot "),
    ('∘', "\\circ "),
    ('±', "\\pm "),
    ('≤', "\\le "),
    ('≥', "\\ge "),
    ('≠', "\\ne "),
    ('≈', "\\approx "),
    ('→', "\\to "),
    ('∞', "\\infty "),
    ('√', "\\surd "),
    ('…', "\\ldots "),
    ('α', "\\alpha "),
    ('β', "\\beta "),
    ('γ', "\\gamma "),
    ('δ', "\\delta "),
    ('θ', "\\theta "),
    ('κ', "\\kappa "),
    ('λ', "\\lambda "),
    ('μ', "\\mu "),
    ('ρ', "\\rho "),
    ('φ', "\\varphi "),
    ('′', "'"),
    ('<', "<"),
    ('>', ">"),
    ('|', "|"),
];

/// A character for use inside mathematics, or `None` if it needs no care.
pub(crate) fn symbol(character: char) -> Option<&'static str> {
    SYMBOLS.iter().find(|symbol| symbol.0 == character).map(|symbol| symbol.1)
}

/// Words with nothing in them taken for a command.
pub(crate) fn prose(words: &str) -> String {
    let escaped = |character: char| match character {
        '%' | '&' | '#' | '_' | '$' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' | '~' => format!("\\{character}{{}}"),
        '’' => "'".to_owned(),
        '“' => "``".to_owned(),
        '”' => "''".to_owned(),
        '–' => "--".to_owned(),
        '₀'..='₉' => format!("\\textsubscript{{{}}}", character as u32 - '₀' as u32),
        _ if character.is_control() => " ".to_owned(),
        _ => match (symbol(character), lowered(character)) {
            (Some(symbol), _) => format!("${}$", symbol.trim_end()),
            (_, Some(raised)) => format!("${{}}^{{{raised}}}$"),
            _ => character.into(),
        },
    };
    words.chars().map(escaped).collect()
}

/// Words with mathematics between dollars.
pub(crate) fn mixed(text: &str) -> String {
    let maths = |formula: &str| String::from_iter(formula.chars().map(|c| symbol(c).map_or(c.into(), str::to_owned)));
    let piece = |(place, piece)| if place % 2 == 0 { prose(piece) } else { format!("${}$", maths(piece)) };
    text.split('$').enumerate().map(piece).collect()
}
