//! How deep a dead end is.

use crate::group::{Element, Generator, Side, Walker};

impl Element {
    /// The fewest letters that lead, on this side, to a longer element. It is 1 unless this is a dead end.
    ///
    /// Some authors count the steps that must stay within the ball, which is one less.
    pub fn dead_end_depth(&self, side: Side) -> usize {
        let mut walker = Walker::from(self);
        let length = walker.length();
        (1..).find(|&letters| can_pass(&mut walker, side, letters, length)).expect("the group is infinite")
    }
}

/// Whether at most so many letters lead past this length. The walker is left where it was.
fn can_pass(walker: &mut Walker, side: Side, letters: usize, length: usize) -> bool {
    let Some(left) = letters.checked_sub(1) else { return false };
    Generator::ALL.into_iter().any(|letter| {
        walker.multiply(side, letter);
        let passes = walker.length() > length || can_pass(walker, side, left, length);
        walker.multiply(side, letter.inverse());
        passes
    })
}
