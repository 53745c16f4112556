//! A uniformly random shortest word: make the choices that `product.rs` counts, and write out the word that they give.
//!
//! The word is built in the order in which its letters act on the top forest, which is from right to left.

use super::spans::{BOTH_LEFT, BOTH_RIGHT, Span, Spans};
use crate::{
    group::{Element, Forest, Generator, Label, Word},
    random::Random,
};

const RIGHT: Task = Task::Letter(Generator::X0);
const LEFT: Task = Task::Letter(Generator::X0Inverse);
const JOIN: Task = Task::Letter(Generator::X1);
/// It splits a leaf, or undoes a join.
const SPLIT: Task = Task::Letter(Generator::X1Inverse);

/// A stretch of the word.
#[derive(Clone, Copy)]
enum Task {
    Letter(Generator),
    /// W(l): all that is done while the pointer is at this gap.
    Work(usize),
    /// → W(u) ←.
    Trip(usize),
    /// All that is done from this L/L gap up to the next, and so also all that is done left of it.
    Block(usize),
}

impl Element {
    /// One of the shortest words, each with the same chance, in linear expected time.
    ///
    /// A seed gives the same word on every platform and in every release.
    pub fn random_shortest_word(&self, seed: u64) -> Word {
        let spans = Spans::new(self);
        let mut schedule = Schedule::uniform(&spans, Random::new(seed));
        let both_left_gaps = Vec::from_iter((0..self.leaf_count()).filter(|&gap| spans.columns()[gap] == BOTH_LEFT));
        for &gap in &both_left_gaps[1..] {
            schedule.favour_many_moments(gap);
        }

        let mut letters = Vec::new();
        let mut to_do = Vec::from_iter(both_left_gaps.last().copied().map(Task::Block));
        while let Some(task) = to_do.pop() {
            match task {
                Task::Letter(letter) => letters.push(letter),
                Task::Trip(gap) => to_do.extend([LEFT, Task::Work(gap), RIGHT]),
                Task::Work(gap) => to_do.extend(schedule.work(gap).into_iter().rev()),
                Task::Block(gap) => to_do.extend(schedule.block(gap).into_iter().rev()),
            }
        }
        letters.into_iter().rev().collect()
    }
}

struct Schedule<'a> {
    spans: &'a Spans,
    random: Random,
    /// For each free gap, the rank of the span from which it is passed.
    chosen_ranks: Vec<usize>,
    /// Whether a gap is an R/R that is joined over and split again, and not crossed.
    is_joined_over: Vec<bool>,
}

impl<'a> Schedule<'a> {
    fn uniform(spans: &'a Spans, mut random: Random) -> Self {
        let mut chosen_ranks = Vec::new();
        let mut is_joined_over = Vec::new();
        for (gap, &column) in spans.columns().iter().enumerate() {
            chosen_ranks.push(if column.is_free() { random.index(spans.count_ending_at(gap)) } else { 0 });
            is_joined_over.push(column == BOTH_RIGHT && random.index(2) == 0);
        }
        Self { spans, random, chosen_ranks, is_joined_over }
    }

    /// Makes the chance of a block's choices proportional to the number of moments that they give its L/L gap.
    ///
    /// Each moment that there could be is drawn with a chance proportional to that of the choices that it needs,
    /// and then those choices are made.
    fn favour_many_moments(&mut self, gap: usize) {
        // `None` needs no choice. The others need their span to be chosen, and so many gaps to be joined over.
        let mut moments: Vec<Option<(Span, usize)>> = vec![None; self.spans.starting_at(gap).len()];
        for span in self.spans.passages_from(gap) {
            moments.push(Some((span, 0)));
            for joins in 1..=self.spans.run_of_both_right(span.end) {
                moments.extend([Some((span, joins)); 2]);
            }
        }
        while let Some((span, joins)) = moments[self.random.index(moments.len())] {
            let would_be_chosen = self.random.index(self.spans.count_ending_at(span.end)) == 0;
            if would_be_chosen && (0..joins).all(|_| self.random.index(2) == 0) {
                self.chosen_ranks[span.end] = span.rank;
                self.is_joined_over[span.end..][..joins].fill(true);
                return;
            }
        }
    }

    fn work(&mut self, gap: usize) -> Vec<Task> {
        let mut tasks = Vec::new();
        for span in self.spans.starting_at(gap) {
            if span.forest == Some(Forest::Top) {
                tasks.push(JOIN);
            }
            if self.spans.is_free(span.end) && self.chosen_ranks[span.end] == span.rank {
                let joins = self.is_joined_over[span.end..].iter().take_while(|&&is_joined| is_joined).count();
                tasks.extend(vec![JOIN; joins]);
                tasks.push(Task::Trip(span.end + joins));
                tasks.extend(vec![SPLIT; joins]);
            }
            if span.forest == Some(Forest::Bottom) {
                tasks.push(SPLIT);
            }
        }
        let columns = self.spans.columns();
        if columns[gap] == BOTH_LEFT
            && let Some(previous) = columns[..gap].iter().rposition(|&column| column == BOTH_LEFT)
        {
            let moment = self.random.index(tasks.len() + 1);
            tasks.splice(moment..moment, [LEFT, Task::Block(previous), RIGHT]);
        }
        tasks
    }

    fn block(&self, first: usize) -> Vec<Task> {
        let columns = self.spans.columns();
        let gaps = Vec::from_iter((first + 1..columns.len()).take_while(|&gap| columns[gap] != BOTH_LEFT));
        let mut tasks = Vec::new();
        for &gap in gaps.iter().rev().filter(|&&gap| columns[gap].bottom == Label::L) {
            tasks.extend([Task::Work(gap), LEFT]);
        }
        tasks.push(Task::Work(first));
        for &gap in gaps.iter().filter(|&&gap| columns[gap].top == Label::L) {
            tasks.extend([RIGHT, Task::Work(gap)]);
        }
        tasks
    }
}
