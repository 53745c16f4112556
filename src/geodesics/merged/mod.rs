//! Counts the geodesics of F one length at a time, merging those that have the same [`PointerContext`].

mod context;
mod horizon;
mod moves;
mod packed;
mod stacks;
mod successors;

use std::{
    collections::HashMap,
    hash::BuildHasher,
    sync::{Mutex, PoisonError},
};

use context::PointerContext;
use foldhash::fast::FixedState;
use packed::Packed;

use super::{GeodesicError, within_limit};
use crate::{
    control::{Control, Progress},
    series::Series,
};

/// The greatest length that [`count_geodesics`] takes. Counts are kept modulo 2⁶⁴, and g(40) ≤ 4·3³⁹ < 2⁶⁴.
pub const MAX_LAST: usize = 40;

/// A length's contexts are spread over this many tables, so that threads seldom meet and memory is freed as it goes.
const TABLES: usize = 256;
/// Entries go to a table this many at a time, so that its pages are near at hand for most of them.
const BATCH: usize = 4096;

/// Measured at n = 30, and how each grows with n.
const PEAK_BYTES_AT_30: f64 = 733e6;
const CONTEXTS_AT_30: f64 = 51.5e6;
const GROWTH: f64 = 1.55;
/// From the peak at n = 34, which is 5.1 GB.
const GROWTH_OF_MEMORY: f64 = 1.63;

type Entry = (Packed, u64);
type Table = Mutex<HashMap<Packed, u64, FixedState>>;

/// An estimate of the most bytes that [`count_geodesics`] holds, fitted to runs at n = 30 and 34.
pub fn expected_memory(last: usize) -> u64 {
    (PEAK_BYTES_AT_30 * GROWTH_OF_MEMORY.powf(last as f64 - 30.0)) as u64
}

/// g(0), …, g(`last`) for F, exactly. Time and memory grow about as 1.55ⁿ, where a [`walk`](super::walk) takes 2.8ⁿ.
pub fn count_geodesics(last: usize, mut control: Control) -> Result<Series, GeodesicError> {
    within_limit(last, MAX_LAST)?;
    control.expect_work((CONTEXTS_AT_30 * GROWTH.powf(last as f64 - 30.0)) as u64);
    // The contexts of the current length, each with its signed number of words, as their tables held them.
    let mut current = vec![vec![(Packed::from(PointerContext::IDENTITY), 1)]];
    let mut totals = vec![1];
    for steps_left in (0..last as u32).rev() {
        let tables = Vec::from_iter((0..TABLES).map(|_| Table::default()));
        let advance = |batches: &mut Batches, entries: Vec<Entry>, progress: Progress| {
            batches.advance(&entries, steps_left, &tables);
            progress(entries.len() as u64)
        };
        for Batches(unmerged) in control.run_jobs(current, Batches::new, advance, Ok::<(), GeodesicError>)? {
            unmerged.into_iter().zip(&tables).for_each(|(mut batch, table)| merge(&mut batch, table));
        }
        current = tables.into_iter().map(nonzero_entries).collect();
        totals.push(current.iter().flatten().fold(0u64, |total, &(_, count)| total.wrapping_add(count)));
    }
    Ok(totals.into_iter().collect())
}

/// One thread's entries on their way to each table.
struct Batches(Vec<Vec<Entry>>);

impl Batches {
    fn new() -> Self {
        Self(vec![Vec::new(); TABLES])
    }

    fn advance(&mut self, entries: &[Entry], steps_left: u32, tables: &[Table]) {
        let mut successors = Vec::new();
        for &(packed, count) in entries {
            PointerContext::from(packed).successors(|sign, next| successors.push((sign, next)));
            for (sign, next) in successors.drain(..) {
                let count = sign.times(count);
                next.within_horizon(steps_left, |sign, term| self.add(term.into(), sign.times(count), tables));
            }
        }
    }

    #[inline(always)]
    fn add(&mut self, context: Packed, count: u64, tables: &[Table]) {
        // Another seed than the tables', whose own hashes would otherwise all share these bits.
        let place = (FixedState::with_seed(1).hash_one(context) >> 32) as usize % TABLES;
        self.0[place].push((context, count));
        if self.0[place].len() == BATCH {
            merge(&mut self.0[place], &tables[place]);
        }
    }
}

fn merge(batch: &mut Vec<Entry>, table: &Table) {
    let mut table = table.lock().unwrap_or_else(PoisonError::into_inner);
    for (context, count) in batch.drain(..) {
        let total = table.entry(context).or_default();
        *total = total.wrapping_add(count);
    }
}

fn nonzero_entries(table: Table) -> Vec<Entry> {
    let table = table.into_inner().unwrap_or_else(PoisonError::into_inner);
    let mut entries = Vec::with_capacity(table.len());
    entries.extend(table.into_iter().filter(|&(_, count)| count != 0));
    entries
}
