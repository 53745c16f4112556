//! An element is a path of states, one for each column, from [`State::START`] to [`State::END`].

use super::{
    code_word::{self, Pair},
    states::{Half, PointerSide, State},
};
use crate::group::{Element, Label, flat_forest::FlatForest};

/// The states of the element's columns, without the padding at either end.
pub(crate) fn states_of(element: &Element) -> Vec<State> {
    halves_of(&element.top).zip(halves_of(&element.bottom)).map(|(top, bottom)| State { top, bottom }).collect()
}

pub(crate) fn halves_of(forest: &FlatForest) -> impl Iterator<Item = Half> + '_ {
    forest.labels().zip(code_word::encode(forest)).enumerate().scan(0, |excess, (gap, (label, pair))| {
        *excess = pair.map_or(0, |pair| pair.excess_after(*excess));
        Some(Half::new(label, if gap < forest.pointer { PointerSide::Left } else { PointerSide::Right }, *excess))
    })
}

/// The inverse of [`states_of`]. The path must be [complete](is_complete).
pub(crate) fn element_of(states: &[State]) -> Element {
    Element {
        top: forest_of(states.iter().map(|state| state.top)),
        bottom: forest_of(states.iter().map(|state| state.bottom)),
    }
}

fn forest_of(halves: impl Iterator<Item = Half> + Clone) -> FlatForest {
    let pairs = halves.clone().scan(0, |excess, half| {
        let (before, leaf_is_left) = (std::mem::replace(excess, half.excess), half.label == Label::N);
        let caret_is_left = half.excess == before + u32::from(leaf_is_left);
        Some(matches!(half.label, Label::N | Label::I).then_some(Pair { caret_is_left, leaf_is_left }))
    });
    FlatForest {
        opens: code_word::decode(pairs),
        pointer: halves.take_while(|half| half.side == PointerSide::Left).count(),
    }
}

/// Whether a diagram can end in this state. An R/R column at its end would be padding.
pub(crate) fn is_complete(last: State) -> bool {
    last != State::END && last.successors().any(|next| next == State::END)
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::group::{Generator, Side};

    #[test]
    fn every_element_of_length_at_most_8_goes_to_its_path_and_back() {
        let mut ball = HashSet::from([Element::identity()]);
        for _ in 0..8 {
            let products = ball.iter().flat_map(|g| Generator::ALL.map(|letter| g.multiplied(Side::Right, letter).0));
            ball.extend(Vec::from_iter(products));
        }
        // The sum of OEIS A156945 to n = 8.
        assert_eq!(ball.len(), 11237);
        for element in ball {
            let states = states_of(&element);
            let padded = [&[State::START], &states[..], &[State::END]].concat();
            assert!(padded.windows(2).all(|step| step[0].successors().any(|next| next == step[1])), "{element}");
            assert!(states.first() != Some(&State::START) && is_complete(padded[states.len()]));
            assert_eq!(element_of(&states), element);
        }
    }
}
