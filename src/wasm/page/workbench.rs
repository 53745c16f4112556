//! The word in the page's field, the element on show, and the steps between one such element and the next.

use std::cell::RefCell;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{arguments, scene_cache::SceneCache};
use crate::{
    dynamics::cells::Cells,
    group::{Action, Element, Generator, Side, Step, Walker, Word},
    lessons::factors::{FactorPowers, GapFactor},
    operations::show::{Report, timeline},
};

/// Up to here the number of shortest words is not felt in a keystroke. A worker takes over past it.
const MAX_LEAVES_COUNTED_AT_ONCE: usize = 2000;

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
        let change = before.step_to(element, side);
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
        let (letters_before, letters_after) = timeline::letters_beside(word, current);
        let (name, file_stem) = timeline::names(&workbench.shown, workbench.action);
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

#[wasm_bindgen(js_name = factorPowers)]
pub fn factor_powers() -> Result<Option<Ts<FactorPowers>>, JsError> {
    let powers = WORKBENCH.with_borrow(|workbench| FactorPowers::new(&workbench.element));
    Ok(powers.map(|powers| powers.into_ts()).transpose()?)
}

/// How many bumps and fixed intervals the map has.
#[wasm_bindgen(js_name = stretchCount)]
pub fn stretch_count() -> usize {
    WORKBENCH.with_borrow(|workbench| Cells::new(&workbench.element).stretches().len())
}

/// In each tree of the pair.
#[wasm_bindgen(js_name = pairCarets)]
pub fn pair_carets() -> usize {
    WORKBENCH.with_borrow(|workbench| workbench.element.tree_pair().caret_count())
}

#[wasm_bindgen(js_name = lengthsAlongWord)]
pub fn lengths_along_word() -> Vec<usize> {
    WORKBENCH.with_borrow(|workbench| timeline::lengths(&workbench.word))
}
