//! Whether an element is in a subgroup. In general that is an open problem, so one answer is "unknown".

use std::fmt;

use super::{Image, Rejection, Subgroup};
use crate::{
    cayley::{CayleyError, Generators, MAX_LENGTH, Spelling, find_word_within},
    control::{Cancelled, Control},
    group::Element,
};

/// How far to search for a word.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// The most letters that it may have. More than [`MAX_LENGTH`] count as that.
    pub letters: usize,
    /// About the most memory to take.
    pub bytes: u64,
}

impl Reach {
    /// It takes about a second if nothing is found.
    pub const USUAL: Self = Self { letters: MAX_LENGTH, bytes: 30_000_000 };
    /// Only what can be said at once.
    pub const NONE: Self = Self { letters: 0, bytes: 0 };
}

/// An answer with its ground. It prints as the ground.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Yes: it is this word in the generators.
    Word(Spelling),
    /// Yes: the subgroup is F.
    Everything,
    /// Yes: the core accepts it, and the subgroup is known to be its own closure.
    Closed,
    /// No: the core rejects it.
    Rejected(Rejection),
    /// No: its image in Z² is outside the subgroup's.
    Outside((i64, i64), Image),
    /// It passes both tests, and has no word of up to so many letters.
    Unknown(usize),
}

impl Verdict {
    /// `None` if it is unknown.
    pub fn is_member(&self) -> Option<bool> {
        match self {
            Self::Word(_) | Self::Everything | Self::Closed => Some(true),
            Self::Rejected(_) | Self::Outside(..) => Some(false),
            Self::Unknown(_) => None,
        }
    }
}

impl Subgroup {
    /// The tests come first, and the search only if the element passes them.
    pub fn membership(&self, element: &Element, reach: Reach, control: Control) -> Result<Verdict, Cancelled> {
        if let Some(rejection) = self.core().rejection(element) {
            return Ok(Verdict::Rejected(rejection));
        }
        if !self.image().has(element) {
            return Ok(Verdict::Outside(element.abelianisation(), self.image()));
        }
        let letters = reach.letters.min(MAX_LENGTH);
        let search = |generators: Generators| find_word_within(&generators, element, letters, reach.bytes, control);
        let searched = match Generators::new(self.generators.iter().cloned()).and_then(search) {
            Ok(Some(word)) => return Ok(Verdict::Word(word)),
            Ok(None) => letters,
            Err(CayleyError::OutOfRoom { searched }) => searched,
            Err(CayleyError::Cancelled) => return Err(Cancelled),
            // There are no generators to search in, or too many.
            Err(_) => 0,
        };
        Ok(match self.why_not_f() {
            None => Verdict::Everything,
            _ if self.is_known_closed || element.is_identity() => Verdict::Closed,
            _ => Verdict::Unknown(searched),
        })
    }
}

/// An address may have millions of digits.
fn abridged(address: &str) -> String {
    const KEPT: usize = 30;
    match address.len() {
        0 => "of the root".to_owned(),
        digits if digits > 3 * KEPT => format!("{}…{} ({digits} digits)", &address[..KEPT], &address[digits - KEPT..]),
        _ => address.to_owned(),
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [upper, lower] = self.addresses.each_ref().map(|address| abridged(address));
        write!(f, "leaf {} has the addresses {upper} and {lower}, ", self.leaf)?;
        match self.states {
            [Some(one), Some(other)] => write!(f, "which lead to the states {one} and {other}"),
            [None, _] => write!(f, "and the core cannot read {upper}"),
            [_, None] => write!(f, "and the core cannot read {lower}"),
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => write!(f, "it is the word {word} in the generators"),
            Self::Everything => f.write_str("the subgroup is F"),
            Self::Closed => {
                f.write_str("it is the identity, or is in the closure of a subgroup that is its own closure")
            }
            Self::Rejected(rejection) => write!(f, "its {rejection}"),
            Self::Outside((x, y), image) => write!(f, "its image in Z² is ({x}, {y}), and the subgroup's is {image}"),
            Self::Unknown(letters) => write!(
                f,
                "the core accepts it and its image in Z² fits, but that proves nothing, and it has no word of up to \
                 {letters} letters"
            ),
        }
    }
}
