//! A forest diagram as a path through Algorithm B's states: built one column at a time, or traced from an element.

use std::collections::{HashMap, VecDeque};

use serde::Serialize;

use crate::{
    draw::{
        self, Diagram, Figure,
        figure::{Colour, Role},
    },
    group::{Element, Word},
    growth::automaton::{
        path,
        states::{Half, PointerSide, State},
    },
    text_file::quoted,
};

const MAX_COLUMNS_BUILT: usize = 60;
const MAX_LETTERS_TRACED: usize = 200_000;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum PathError {
    #[error("column {0}, {1}, cannot follow the columns before it")]
    Illegal(usize, String),
    #[error("it is past the limit of {MAX_COLUMNS_BUILT} columns")]
    TooManyColumns,
    #[error("it is past this view’s limit of {MAX_LETTERS_TRACED} letters")]
    TooManyLetters,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct PathColumn {
    pub top: String,
    pub bottom: String,
    pub weight: usize,
    /// Of this column and those before it.
    pub total: usize,
}

fn path_columns(states: &[State]) -> Vec<PathColumn> {
    let mut total = 0;
    let column = |state: &State| {
        let weight = state.column().weight();
        total += weight;
        PathColumn { top: state.top.to_string(), bottom: state.bottom.to_string(), weight, total }
    };
    states.iter().map(column).collect()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Trace {
    pub word: String,
    pub path: Vec<PathColumn>,
    pub svg: String,
}

impl Trace {
    pub fn new(word: &Word) -> Result<Self, PathError> {
        if word.letter_count() > MAX_LETTERS_TRACED {
            return Err(PathError::TooManyLetters);
        }
        let element = Element::from(word);
        let svg = draw::figure(&element, Diagram::Forest).to_svg();
        Ok(Self { word: word.to_string(), path: path_columns(&path::states_of(&element)), svg })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Building {
    pub path: Vec<PathColumn>,
    /// If the diagram can end here.
    pub normal_form: Option<String>,
    pub svg: String,
    /// The codes without the last.
    pub undone: String,
    /// The halves that may come next, and each pair of them.
    pub tops: Vec<String>,
    pub bottoms: Vec<String>,
    pub next: Vec<Vec<NextColumn>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum NextColumn {
    Legal { columns: String, weight: usize },
    Barred { name: &'static str, reason: &'static str },
}

fn codes(states: &[State]) -> String {
    Vec::from_iter(states.iter().map(|state| state.code())).join(",")
}

fn last_of(states: &[State]) -> State {
    states.last().copied().unwrap_or(State::START)
}

impl NextColumn {
    fn new(states: &[State], next: State) -> Self {
        if last_of(states).makes_common_caret(next) {
            let reason = "both forests would have a caret on the same two leaves. Those two carets cancel, so the \
                element is counted by a smaller diagram.";
            Self::Barred { name: "common caret", reason }
        } else if states.is_empty() && next == State::START {
            Self::Barred { name: "padding", reason: "a first column of L over L lies outside the diagram." }
        } else {
            Self::Legal { columns: codes(&[states, &[next]].concat()), weight: next.column().weight() }
        }
    }
}

impl Building {
    /// `columns` is the states' codes, parted by commas.
    pub fn new(columns: &str) -> Result<Self, PathError> {
        let mut states = Vec::new();
        for code in columns.split_terminator(',') {
            if states.len() == MAX_COLUMNS_BUILT {
                return Err(PathError::TooManyColumns);
            }
            let is_legal = |&next: &State| matches!(NextColumn::new(&states, next), NextColumn::Legal { .. });
            let next = last_of(&states).candidates().find(|next| next.code() == code).filter(is_legal);
            states.push(next.ok_or_else(|| PathError::Illegal(states.len() + 1, quoted(code)))?);
        }
        let last = last_of(&states);
        let (ending, [tops, bottoms]) = (shortest_ending(last), [last.top, last.bottom].map(Half::successors));
        let element = path::element_of(&[&states[..], &ending].concat());
        let figure = if ending.is_empty() {
            draw::figure(&element, Diagram::Forest)
        } else {
            unfinished_forest(
                &element,
                states.len(),
                [last.top, last.bottom].map(|half| half.side == PointerSide::Right),
            )
        };
        let row = |&top: &Half| bottoms.iter().map(|&bottom| NextColumn::new(&states, State { top, bottom })).collect();
        Ok(Self {
            path: path_columns(&states),
            normal_form: ending.is_empty().then(|| element.to_string()),
            svg: figure.to_svg(),
            undone: codes(&states[..states.len().saturating_sub(1)]),
            next: tops.iter().map(row).collect(),
            tops: tops.iter().map(Half::to_string).collect(),
            bottoms: bottoms.iter().map(Half::to_string).collect(),
        })
    }
}

/// The forest diagram with all but its first `built` columns faint, and no sum. `has_pointers` says, for the top and
/// the bottom forest, whether those columns settle where its pointer is.
fn unfinished_forest(element: &Element, built: usize, has_pointers: [bool; 2]) -> Figure {
    let mut figure = draw::figure(element, Diagram::Forest);
    figure.marks.retain(|mark| mark.key.is_none_or(|key| key.role != Role::Sum));
    for mark in &mut figure.marks {
        let is_settled = match mark.key.and_then(|key| key.leaf) {
            Some(leaf) => leaf <= built as i32,
            None => has_pointers[usize::from(mark.colour == Colour::Bottom)],
        };
        mark.opacity = mark.opacity.min(if is_settled { 1.0 } else { 0.25 });
    }
    Figure { description: format!("An unfinished forest diagram. Columns so far: {built}."), ..figure }
}

/// The fewest states that make a path complete after this one.
fn shortest_ending(last: State) -> Vec<State> {
    let (mut reached_from, mut queue, mut state) = (HashMap::from([(last, last)]), VecDeque::new(), last);
    while !path::is_complete(state) {
        for next in state.successors() {
            reached_from.entry(next).or_insert_with(|| {
                queue.push_back(next);
                state
            });
        }
        state = queue.pop_front().expect("every tree can be closed");
    }
    let backwards = std::iter::successors(Some(state), |state| Some(reached_from[state]));
    Vec::from_iter(backwards.take_while(|&state| state != last)).into_iter().rev().collect()
}
