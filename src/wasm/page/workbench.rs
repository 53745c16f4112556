//! The word in the page's field, the element on show, and the steps between one such element and the next.

use std::{
    cell::RefCell,
    hash::{DefaultHasher, Hash, Hasher},
};

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{arguments, scene_cache::SceneCache};
use crate::{
    group::{Action, Element, Generator, Side, Step, Walker, Word},
    lessons::factors::GapFactor,
    operations::show::Report,
};

/// Up to here the number of shortest words is not felt in a keystroke. A worker takes over past it.
const MAX_LEAVES_COUNTED_AT_ONCE: usize = 2000;
/// The chart of lengths keeps the lowest and the highest point of this many stretches.
const CHART_STRETCHES: usize = 300;
/// As many letters as fit on one side of the current one, on a wide screen.
const LETTERS_BESIDE: usize = 12;
/// A word that prints in more characters is cut short in a caption or a file's name.
const MAX_NAME_LENGTH: usize = 40;

pub(super) struct Workbench {
    pub word: Word,
    /// The part of the word that the timeline has reached, and its value.
    pub shown: Word,
    pub element: Element,
    pub action: Action,
    pub scenes: SceneCache,
}

thread_local! {
    pub(super) static WORKBENCH: RefCell<Workbench> = RefCell::new(Workbench {
        word: Word::default(),
        shown: Word::default(),
        element: Element::identity(),
        action: Action::Left,
        scenes: SceneCache::default(),
    });
}

#[derive(Serialize, Tsify)]
pub struct Snapshot {
    /// How many letters of the word are shown.
    letters: usize,
    length: usize,
    leaves: usize,
    /// What each letter would do next: four on the left, then four on the right.
    moves: Vec<Move>,
    /// The step that ends at this element. The empty word has none.
    step: Option<Move>,
    /// The letters of the word on either side of that step's.
    letters_before: String,
    letters_after: String,
    /// Whether the element shown before was one letter away, so that the change can be animated.
    is_one_step_on: bool,
    /// The word on show, cut short if it is long.
    name: String,
    /// The same for a file's name, where words that start alike must still differ.
    file_stem: String,
}

#[derive(Serialize, Tsify)]
pub struct Move {
    side: Side,
    letter: String,
    lengthens: bool,
    sentence: String,
}

impl From<Step> for Move {
    fn from(step: Step) -> Self {
        Self { side: step.side, letter: step.letter.to_string(), lengthens: step.lengthens, sentence: step.to_string() }
    }
}

/// Shows the first `position` letters of the word. The step that is explained is the one by their letter on `side`.
#[wasm_bindgen]
pub fn show(position: usize, side: Ts<Side>) -> Result<Ts<Snapshot>, JsError> {
    let side = arguments::side(&side);
    WORKBENCH.with_borrow_mut(|workbench| {
        let word = &workbench.word;
        workbench.shown =
            if position < word.letter_count() { word.letters().take(position).collect() } else { word.clone() };
        let before = std::mem::replace(&mut workbench.element, Element::from(&workbench.shown));
        let element = &workbench.element;
        let change = step_between(&before, element, side);
        workbench.scenes.change(&before, change, element, workbench.action);

        let mut walker = Walker::from(element);
        let moves = [Side::Left, Side::Right].map(|side| Generator::ALL.map(|letter| walker.preview(side, letter)));
        let length = walker.length();
        let letters = workbench.shown.letter_count();
        let current = if side == Side::Left { letters.min(1) } else { letters };
        let step = current.checked_sub(1).and_then(|place| word.letters().nth(place)).map(|letter| {
            walker.multiply(side, letter.inverse());
            walker.preview(side, letter)
        });
        let (letters_before, letters_after) = letters_beside(word, current);
        let (name, file_stem) = names(&workbench.shown, workbench.action);
        let snapshot = Snapshot {
            letters,
            length,
            leaves: element.leaf_count(),
            moves: moves.into_iter().flatten().map(Move::from).collect(),
            step: step.map(Move::from),
            letters_before,
            letters_after,
            is_one_step_on: change.is_some(),
            name,
            file_stem,
        };
        Ok(snapshot.into_ts()?)
    })
}

/// What comes just before and just after letter number `current`, counted from 1.
fn letters_beside(word: &Word, current: usize) -> (String, String) {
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
fn names(word: &Word, action: Action) -> (String, String) {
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

/// All that is said about the element on show. It is apart from [`show`], because a keystroke can often do without it.
#[wasm_bindgen]
pub fn report() -> Result<Ts<Report>, JsError> {
    let report = WORKBENCH.with_borrow(|Workbench { shown, element, action, .. }| {
        let count = (element.leaf_count() <= MAX_LEAVES_COUNTED_AT_ONCE).then(|| element.shortest_word_count());
        Report::new(shown, element, *action, count)
    });
    Ok(report.into_ts()?)
}

/// Why a column has its factor in the number of shortest words.
#[wasm_bindgen(js_name = factorOfColumn)]
pub fn factor_of_column(column: usize) -> Result<Option<Ts<GapFactor>>, JsError> {
    let factor = WORKBENCH.with_borrow(|workbench| GapFactor::of_column(&workbench.element, column));
    Ok(factor.map(|factor| factor.into_ts()).transpose()?)
}

/// In each tree of the pair.
#[wasm_bindgen(js_name = pairCarets)]
pub fn pair_carets() -> usize {
    WORKBENCH.with_borrow(|workbench| workbench.element.tree_pair().caret_count())
}

/// The length after each letter of the word, as position, length, position, length, …. A long word is thinned out.
#[wasm_bindgen(js_name = lengthsAlongWord)]
pub fn lengths_along_word() -> Vec<usize> {
    WORKBENCH.with_borrow(|workbench| {
        let mut walker = Walker::new();
        let stretch = workbench.word.letter_count().div_ceil(CHART_STRETCHES).max(1);
        let mut lengths = (1..).zip(workbench.word.letters()).map(|(position, letter)| {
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
    })
}

/// The step from one element to the other, if one leads there. Where both sides would, it is on the preferred one.
fn step_between(before: &Element, after: &Element, preferred: Side) -> Option<Step> {
    // The images in Z² leave only one letter to try.
    let (x0_before, x1_before) = before.abelianisation();
    let (x0_after, x1_after) = after.abelianisation();
    let letter = match (x0_after - x0_before, x1_after - x1_before) {
        (1, 0) => Generator::X0,
        (-1, 0) => Generator::X0Inverse,
        (0, 1) => Generator::X1,
        (0, -1) => Generator::X1Inverse,
        _ => return None,
    };
    let sides = if preferred == Side::Left { [Side::Left, Side::Right] } else { [Side::Right, Side::Left] };
    let mut products = sides.into_iter().map(|side| before.multiplied(side, letter));
    products.find(|(product, _)| product == after).map(|(_, step)| step)
}
