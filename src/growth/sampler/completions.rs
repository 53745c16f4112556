//! Algorithm B run backwards: for each state and weight, in how many ways a diagram can be finished.

use super::rounded_up_count::RoundedUpCount;
use crate::{
    group::Label,
    growth::automaton::{
        path,
        states::{Half, PointerSide, State},
    },
};

/// The counts are rounded up, so each is at least the sum of its successors' counts.
#[derive(Clone)]
pub(super) struct Completions<const BITS: u32> {
    /// One for each weight that is still to be added.
    layers: Vec<Layer<BITS>>,
}

/// A state and its mirror image have one entry, in the row of the earlier half.
#[derive(Clone)]
struct Layer<const BITS: u32> {
    /// Where each row's entries start, and lastly where they end.
    row_starts: Vec<usize>,
    counts: Vec<RoundedUpCount<BITS>>,
}

/// Halves are numbered by rising excess: five with none, and then four for each.
fn place_of(half: Half) -> usize {
    let side = usize::from(half.side == PointerSide::Right);
    match half.label {
        Label::L => 0,
        Label::R => 1,
        Label::X => 2,
        Label::I => 4 * half.excess as usize + 3 + side,
        Label::N => 4 * half.excess as usize + 1 + side,
    }
}

fn halves_up_to(excess: usize) -> usize {
    4 * excess + 5
}

/// The greatest sum of the two excesses that matters. Raising it by 1 weighs at least 2, and lowering it at least 1.
fn excess_sum(length: usize, remaining: usize) -> usize {
    remaining.min((length - remaining) / 2)
}

pub(super) fn bytes(length: usize) -> u64 {
    // A layer has about half of 16 entries for each pair of excesses, and the sums run twice from 0 to length/3.
    let sum = length as f64 / 3.0 + 3.0;
    (4.0 * 4.0 * sum * sum * sum) as u64
}

impl<const BITS: u32> Completions<BITS> {
    /// For diagrams of this total weight. `progress` gets the share that is done.
    pub fn new(length: usize, mut progress: impl FnMut(f64)) -> Self {
        let mut halves = Half::all(length as u32 / 3 + 1);
        halves.sort_by_key(|&half| place_of(half));
        let successors = Vec::from_iter(halves.iter().map(|half| half.successors()));
        let (mut table, mut terms, mut entries) = (Self { layers: Vec::new() }, Vec::new(), 0);
        for remaining in 0..=length {
            let (sum, mut layer) = (excess_sum(length, remaining), Layer { row_starts: vec![0], counts: Vec::new() });
            for row in 0..halves_up_to(sum / 2) {
                for column in row..halves_up_to(sum - halves[row].excess as usize) {
                    let state = State { top: halves[row], bottom: halves[column] };
                    terms.clear();
                    for &top in &successors[row] {
                        let row = successors[column].iter().map(|&bottom| State { top, bottom });
                        let legal = row.filter(|&next| !state.makes_common_caret(next));
                        terms.extend(legal.map(|next| table.through(next, remaining)));
                    }
                    terms.extend((remaining == 0 && path::is_complete(state)).then_some(RoundedUpCount::ONE));
                    layer.counts.push(RoundedUpCount::sum(&terms));
                }
                layer.row_starts.push(layer.counts.len());
            }
            layer.counts.shrink_to_fit();
            entries += layer.counts.len();
            table.layers.push(layer);
            progress((4.0 * entries as f64 / bytes(length) as f64).min(1.0));
        }
        table
    }

    /// The ways to add `remaining` with `next` as the next column.
    #[inline]
    pub fn through(&self, next: State, remaining: usize) -> RoundedUpCount<BITS> {
        let (top, bottom) = (place_of(next.top), place_of(next.bottom));
        let (row, offset) = (top.min(bottom), top.abs_diff(bottom));
        let entry = || {
            let layer = &self.layers[remaining.checked_sub(next.column().weight())?];
            let (start, end) = (*layer.row_starts.get(row)?, *layer.row_starts.get(row + 1)?);
            layer.counts[start..end].get(offset).copied()
        };
        entry().unwrap_or_default()
    }
}
