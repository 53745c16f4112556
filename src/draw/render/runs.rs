//! Splits a figure's text into runs, each in one style: upright or italic, and on, below or above the line.

use crate::draw::figure::Text;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const THEIR_CHARACTERS: &str = "0123456789-";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Script {
    Normal,
    Sub,
    Super,
}

impl Script {
    pub fn scale(self) -> f64 {
        if self == Self::Normal { 1.0 } else { 0.7 }
    }

    /// How far below the line it stands, in ems.
    pub fn drop(self) -> f64 {
        match self {
            Self::Normal => 0.0,
            Self::Sub => 0.21,
            Self::Super => -0.39,
        }
    }
}

pub(crate) struct Run {
    pub text: String,
    pub is_italic: bool,
    pub script: Script,
}

/// The character that a superscript such as ² raises.
pub(crate) fn lowered(superscript: char) -> Option<char> {
    SUPERSCRIPTS.chars().zip(THEIR_CHARACTERS.chars()).find(|pair| pair.0 == superscript).map(|pair| pair.1)
}

/// The text as TeX would be given it, with mathematics between dollars. Italic words are left as they are.
pub(crate) fn with_dollars(text: &Text) -> String {
    match text {
        Text::Number(number) => format!("${number}$"),
        Text::Italic(words) | Text::Words(words) => words.clone(),
        Text::Letter(letter) => match letter.index_and_sign() {
            (index, 1) => format!("$x_{index}$"),
            (index, _) => format!("$x_{index}^{{-1}}$"),
        },
    }
}

pub(crate) fn runs(text: &Text) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    let (mut is_maths, mut is_in_braces, mut script) = (false, false, Script::Normal);
    for character in with_dollars(text).chars() {
        match character {
            '$' => is_maths = !is_maths,
            '_' if is_maths => script = Script::Sub,
            '^' if is_maths => script = Script::Super,
            '{' if is_maths => is_in_braces = true,
            '}' if is_maths => (is_in_braces, script) = (false, Script::Normal),
            _ => {
                let (character, own) = lowered(character).map_or((character, script), |low| (low, Script::Super));
                let character = if character == '-' && (is_maths || own == Script::Super) { '−' } else { character };
                let is_italic = matches!(text, Text::Italic(_)) || (is_maths && character.is_alphabetic());
                match runs.last_mut().filter(|run| (run.is_italic, run.script) == (is_italic, own)) {
                    Some(run) => run.text.push(character),
                    None => runs.push(Run { text: character.into(), is_italic, script: own }),
                }
                if !is_in_braces {
                    script = Script::Normal;
                }
            }
        }
    }
    runs
}
