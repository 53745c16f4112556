//! Algorithm B run backwards: for each state and weight, in how many ways a diagram can be finished.

use super::rounded_up_count::RoundedUpCount;
use crate::{
    control::{Cancelled, Control, Progress},
    group::Label,
    growth::automaton::{
        path,
        states::{Half, PointerSide, State},
    },
};

/// Enough that handing them to a thread costs little beside counting them.
const ROWS_PER_JOB: usize = 16;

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

impl<const BITS: u32> Layer<BITS> {
    fn from_rows(rows: Vec<Vec<RoundedUpCount<BITS>>>) -> Self {
        let mut row_starts = vec![0];
        for row in &rows {
            row_starts.push(row_starts[row_starts.len() - 1] + row.len());
        }
        Self { row_starts, counts: rows.concat() }
    }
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

/// The halves in the order of [`place_of`], each with its successors.
struct Halves(Vec<(Half, Vec<Half>)>);

impl<const BITS: u32> Completions<BITS> {
    /// For diagrams of this total weight. A layer reads only lighter ones, so threads can share its rows.
    pub fn new(length: usize, mut control: Control) -> Result<Self, Cancelled> {
        let mut halves = Half::all(length as u32 / 3 + 1);
        halves.sort_by_key(|&half| place_of(half));
        let halves = Halves(halves.into_iter().map(|half| (half, half.successors())).collect());
        let mut table = Self { layers: Vec::new() };
        control.expect_work(bytes(length) / size_of::<RoundedUpCount<BITS>>() as u64);
        for remaining in 0..=length {
            let sum = excess_sum(length, remaining);
            let rows = Vec::from_iter(0..halves_up_to(sum / 2));
            let count_band = |band: &[usize], progress: Progress| {
                let counts = Vec::from_iter(band.iter().map(|&row| table.row(&halves, row, sum, remaining)));
                progress(counts.iter().map(|row| row.len() as u64).sum()).map(|()| counts)
            };
            let bands = control.map(rows.chunks(ROWS_PER_JOB), count_band)?;
            table.layers.push(Layer::from_rows(bands.into_iter().flatten().collect()));
        }
        Ok(table)
    }

    /// The counts of the states with this top half, whose excesses add up to at most `sum`.
    fn row(&self, Halves(halves): &Halves, row: usize, sum: usize, remaining: usize) -> Vec<RoundedUpCount<BITS>> {
        let (top, next_tops) = &halves[row];
        let mut terms = Vec::new();
        let count = |(bottom, next_bottoms): &(Half, Vec<Half>)| {
            let state = State { top: *top, bottom: *bottom };
            terms.clear();
            for &top in next_tops {
                let candidates = next_bottoms.iter().map(|&bottom| State { top, bottom });
                let legal = candidates.filter(|&next| !state.makes_common_caret(next));
                terms.extend(legal.map(|next| self.through(next, remaining)));
            }
            terms.extend((remaining == 0 && path::is_complete(state)).then_some(RoundedUpCount::ONE));
            RoundedUpCount::sum(&terms)
        };
        halves[..halves_up_to(sum - top.excess as usize)].iter().skip(row).map(count).collect()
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
