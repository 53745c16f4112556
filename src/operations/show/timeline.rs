//! A word as it is stepped through: its lengths so far, the letters near the current one, and the name of what is shown.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::group::{Action, Side, Walker, Word};

/// The chart of lengths keeps the lowest and the highest point of this many stretches.
const CHART_STRETCHES: usize = 300;
/// As many letters as fit on one side of the current one, on a wide screen.
const LETTERS_BESIDE: usize = 12;
/// A word that prints in more characters is cut short in a caption or a file's name.
const MAX_NAME_LENGTH: usize = 40;

/// The length after each letter of the word, as position, length, position, length, …. A long word is thinned out.
pub fn lengths(word: &Word) -> Vec<usize> {
    let mut walker = Walker::new();
    let stretch = word.letter_count().div_ceil(CHART_STRETCHES).max(1);
    let mut lengths = (1..).zip(word.letters()).map(|(position, letter)| {
        walker.multiply(Side::Right, letter);
        (walker.length(), position)
    });
    let mut points = vec![0, 0];
    while let Some(first) = lengths.next() {
        let (low, high) = lengths
            .by_ref()
            .take(stretch - 1)
            .fold((first, first), |(low, high), point| (low.min(point), high.max(point)));
        let (earlier, later) = if low.1 < high.1 { (low, high) } else { (high, low) };
        points.extend([earlier.1, earlier.0, later.1, later.0]);
    }
    points
}

/// What comes just before and just after letter number `current`, counted from 1.
pub fn letters_beside(word: &Word, current: usize) -> (String, String) {
    let spelled = |skipped: usize, count: usize| {
        word.letters().skip(skipped).take(count).map(|letter| letter.to_string()).collect::<Vec<_>>().join(" ")
    };
    let earlier = current.saturating_sub(1);
    let skipped = earlier.saturating_sub(LETTERS_BESIDE);
    let opening = if skipped > 0 { "… " } else { "" };
    let closing = if current + LETTERS_BESIDE < word.letter_count() { " …" } else { "" };
    (opening.to_owned() + &spelled(skipped, earlier - skipped), spelled(current, LETTERS_BESIDE) + closing)
}

/// A word's name in a caption, and in the name of a file.
pub fn names(word: &Word, action: Action) -> (String, String) {
    let printed = word.to_string();
    let setting = if action == Action::Right { "_right-action" } else { "" };
    let Some((start, _)) = printed.get(..MAX_NAME_LENGTH).and_then(|start| start.rsplit_once(' ')) else {
        let stem = printed.replace(' ', "_") + setting;
        return (printed, stem);
    };
    let mut hasher = DefaultHasher::new();
    printed.hash(&mut hasher);
    let checksum = hasher.finish() as u32;
    (format!("{start} …"), format!("{}_etc-{checksum:08x}{setting}", start.replace(' ', "_")))
}
