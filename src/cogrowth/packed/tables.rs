//! The tables of every degree, and step 2 on one of them, on any number of threads.
//!
//! Step 2 reads one table and adds only to later ones. Additions commute, so every schedule gives the same tables.

use std::{
    io::{self, Read, Write},
    sync::Mutex,
};

use fearless_simd::{Level, dispatch};
use num_bigint::BigUint;

use super::{
    rewriter::{Order, Rules, Term},
    table::{Table, Wide, hash},
    widths::Widths,
    word::Word,
};
use crate::{
    cogrowth::counts::scale,
    control::{Cancelled, Control, Progress},
};

/// Each table is split by hash, so that threads seldom want the same lock and no single table is large.
const SHARDS: usize = 128;
/// So many additions to a shard are made at a time. With fewer, most of them would wait for a page to be looked up.
const BATCH: usize = 2048;
/// The slot of an addition is fetched this many additions before it is needed.
const LOOK_AHEAD: usize = 32;
const ENTRIES_BETWEEN_REPORTS: usize = 256;

/// What one thread's waiting additions take.
pub(super) fn bytes_waiting(widths: Widths) -> u64 {
    (SHARDS * BATCH * 8 * (widths.limbs() + 1)) as u64
}

pub(super) struct Tables<const LIMBS: usize> {
    pub widths: Widths,
    /// Each has a table for each degree.
    pub shards: Vec<Mutex<Vec<Table<LIMBS>>>>,
    pub closed: Vec<Wide<LIMBS>>,
}

#[derive(Clone, Copy)]
struct Addition<const LIMBS: usize> {
    entry: Wide<LIMBS>,
    /// Its low byte, which chose the shard, has been replaced by the degree.
    hash: u64,
}

impl<const LIMBS: usize> Addition<LIMBS> {
    #[inline(always)]
    fn degree(&self) -> usize {
        usize::from(self.hash as u8)
    }
}

/// What one thread holds.
struct Worker<'a, const LIMBS: usize> {
    tables: &'a Tables<LIMBS>,
    /// For each shard.
    waiting: Vec<Vec<Addition<LIMBS>>>,
    closed: Vec<Wide<LIMBS>>,
    open: Vec<Term>,
}

impl<'a, const LIMBS: usize> Worker<'a, LIMBS> {
    fn new(tables: &'a Tables<LIMBS>) -> Self {
        let waiting = (0..SHARDS).map(|_| Vec::with_capacity(BATCH)).collect();
        Self { tables, waiting, closed: vec![Wide::ZERO; tables.closed.len()], open: Vec::new() }
    }

    /// Cases 2 and 6.
    #[inline(always)]
    fn store(&mut self, Term { word, factor, degree }: Term, weight: Wide<LIMBS>) {
        let weight = weight.times(factor);
        if word.size.letters == 0 {
            return self.closed[degree as usize].add(weight);
        }
        let key = word.key(self.tables.widths.field);
        let hash = hash(key);
        let shard = hash as usize % SHARDS;
        self.waiting[shard].push(Addition { entry: weight.with_key(key), hash: hash & !0xff | degree as u64 });
        if self.waiting[shard].len() == BATCH {
            self.flush(shard);
        }
    }

    #[inline(never)]
    fn flush(&mut self, shard: usize) {
        let mut tables = self.tables.shards[shard].lock().expect("no thread panics");
        let waiting = &mut self.waiting[shard];
        for place in 0..waiting.len() + LOOK_AHEAD {
            if let Some(later) = waiting.get(place) {
                tables[later.degree()].prefetch(later.hash);
            }
            if let Some(addition) = waiting.get(place.wrapping_sub(LOOK_AHEAD)) {
                tables[addition.degree()].add(addition.entry, addition.hash, self.tables.widths.key);
            }
        }
        waiting.clear();
    }

    #[inline(always)]
    fn expand(
        &mut self,
        table: &Table<LIMBS>,
        degree: usize,
        rules: &Rules,
        order: Order,
        progress: Progress,
    ) -> Result<(), Cancelled> {
        let Widths { field, key: bits, .. } = self.tables.widths;
        let (v, again) = (Word::new("v"), Word::new("Rv"));
        for (count, entry) in (1..).zip(table.entries(bits)) {
            let word = Word::of_key(entry.key(bits), field);
            let place = order.place_in(word);
            let weight = entry.without_key(bits);
            rules.expand(
                word.without(v.size, place),
                degree as i32,
                again,
                #[inline(always)]
                |first| {
                    let mut next = Some(first);
                    while let Some(term) = next {
                        if let Some(term) = rules.rewrite(term, &mut self.open) {
                            self.store(term, weight);
                        }
                        next = self.open.pop();
                    }
                },
            );
            if count % ENTRIES_BETWEEN_REPORTS == 0 {
                progress(ENTRIES_BETWEEN_REPORTS as u64)?;
            }
        }
        progress((table.count() % ENTRIES_BETWEEN_REPORTS) as u64)
    }

    fn finish(mut self) -> Vec<Wide<LIMBS>> {
        (0..SHARDS).for_each(|shard| self.flush(shard));
        self.closed
    }
}

impl<const LIMBS: usize> Tables<LIMBS> {
    pub fn new(widths: Widths) -> Self {
        let shard = |_| Mutex::new((0..=widths.half).map(|_| Table::default()).collect());
        Self { widths, shards: (0..SHARDS).map(shard).collect(), closed: vec![Wide::ZERO; widths.half + 1] }
    }

    pub fn each_shard(&mut self) -> impl Iterator<Item = &mut Vec<Table<LIMBS>>> {
        self.shards.iter_mut().map(|shard| shard.get_mut().expect("no thread panics"))
    }
}

pub(super) fn write_limbs<const LIMBS: usize>(limbs: [u64; LIMBS], out: &mut dyn Write) -> io::Result<()> {
    out.write_all(limbs.map(u64::to_le_bytes).as_flattened())
}

pub(super) fn read_limbs<const LIMBS: usize>(file: &mut dyn Read) -> io::Result<[u64; LIMBS]> {
    let mut bytes = [[0; 8]; LIMBS];
    file.read_exact(bytes.as_flattened_mut()).map(|()| bytes.map(u64::from_le_bytes))
}

/// The tables, whatever the width of their entries.
pub(super) trait AnyTables: Send {
    /// Step 1.
    fn seed(&mut self, rules: &Rules);
    /// Step 2. Each shard of the table is freed as soon as it has been read.
    fn expand(&mut self, degree: usize, rules: &Rules, order: Order, control: Control) -> Result<(), Cancelled>;
    /// Keeps only the entries of one share, from 0. The sums so far stay with the first.
    fn keep_share(&mut self, share: usize, shares: usize);
    fn closed(&self) -> Vec<BigUint>;
    /// For each degree: its sum, its number of entries, and those.
    fn write(&mut self, out: &mut dyn Write) -> io::Result<()>;
    fn read(&mut self, file: &mut dyn Read) -> io::Result<()>;
}

impl<const LIMBS: usize> AnyTables for Tables<LIMBS> {
    fn seed(&mut self, rules: &Rules) {
        let widths = self.widths;
        let mut worker = Worker::new(self);
        for m in 1..=widths.half / 4 {
            let word = Word::new(&"vR".repeat(m));
            let sign = if m % 2 == 1 { 1 } else { -1 };
            if rules.allows(0, word.size) {
                let weight = Wide::of_weight(scale(widths.half) as i64 / m as i64, widths.key);
                worker.store(Term { word, factor: sign, degree: 0 }, weight);
            }
        }
        worker.finish();
    }

    fn expand(&mut self, degree: usize, rules: &Rules, order: Order, mut control: Control) -> Result<(), Cancelled> {
        let shards = Vec::from_iter(self.each_shard().map(|tables| std::mem::take(&mut tables[degree])));
        control.expect_work(shards.iter().map(|table| table.count() as u64).sum());
        // The vector instructions do not matter here, but those that count and shift bits come with them.
        let level = Level::new();
        let work = |worker: &mut Worker<LIMBS>, table: Table<LIMBS>, progress: Progress| dispatch!(level, _ => worker.expand(&table, degree, rules, order, progress));
        let workers = control.run_jobs(shards, || Worker::new(self), work, |()| Ok::<(), Cancelled>(()))?;
        for closed in Vec::from_iter(workers.into_iter().map(Worker::finish)) {
            self.closed.iter_mut().zip(closed).for_each(|(sum, part)| sum.add(part));
        }
        Ok(())
    }

    fn keep_share(&mut self, share: usize, shares: usize) {
        let bits = self.widths.key;
        // These bits of the hash choose neither a shard nor a slot.
        let is_kept = |entry: &Wide<LIMBS>| (hash(entry.key(bits)) as u32 >> 8) as usize % shares == share;
        for table in self.each_shard().flatten() {
            let whole = std::mem::take(table);
            table.reserve(whole.entries(bits).filter(is_kept).count(), bits);
            whole.entries(bits).filter(is_kept).for_each(|entry| table.add(entry, hash(entry.key(bits)), bits));
        }
        if share > 0 {
            self.closed.fill(Wide::ZERO);
        }
    }

    fn closed(&self) -> Vec<BigUint> {
        self.closed.iter().map(|sum| sum.to_weight(self.widths.key)).collect()
    }

    fn write(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let bits = self.widths.key;
        for degree in 0..=self.widths.half {
            write_limbs(self.closed[degree].0, out)?;
            write_limbs([self.each_shard().map(|tables| tables[degree].entries(bits).count() as u64).sum()], out)?;
            for tables in self.each_shard() {
                tables[degree].entries(bits).try_for_each(|entry| write_limbs(entry.0, out))?;
            }
        }
        Ok(())
    }

    fn read(&mut self, file: &mut dyn Read) -> io::Result<()> {
        let bits = self.widths.key;
        for degree in 0..=self.widths.half {
            self.closed[degree] = Wide(read_limbs(file)?);
            let [count] = read_limbs(file)?;
            let mut tables = Vec::from_iter(self.each_shard().map(|tables| &mut tables[degree]));
            tables.iter_mut().for_each(|table| table.reserve(count as usize / SHARDS * 11 / 10, bits));
            for _ in 0..count {
                let entry = Wide(read_limbs(file)?);
                let hash = hash(entry.key(bits));
                tables[hash as usize % SHARDS].add(entry, hash, bits);
            }
        }
        Ok(())
    }
}
