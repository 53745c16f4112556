//! Many queues that share one list of links, so that an empty queue takes four bytes and two queues join at once.
//!
//! Each item knows the one before it, and a queue's first item knows its last. An item is in at most one queue.

use super::place::Place;

#[derive(Clone)]
pub(super) struct Queues {
    /// By queue.
    first: Vec<Option<Place>>,
    /// By item.
    before: Vec<Place>,
}

impl Queues {
    /// So many empty queues.
    pub fn new(count: usize) -> Self {
        Self { first: vec![None; count], before: Vec::new() }
    }

    /// Makes room for this many items in all.
    pub fn reserve(&mut self, items: usize) {
        self.before.reserve_exact(items.saturating_sub(self.before.len()));
    }

    pub fn count(&self) -> usize {
        self.first.len()
    }

    pub fn is_empty(&self, queue: usize) -> bool {
        self.first[queue].is_none()
    }

    pub fn push_front(&mut self, queue: usize, item: Place) {
        self.push_back(queue, item);
        self.first[queue] = Some(item);
    }

    pub fn push_back(&mut self, queue: usize, item: Place) {
        if self.before.len() <= item.get() {
            self.before.resize(item.get() + 1, item);
        }
        self.before[item.get()] = item;
        self.extend(queue, item);
    }

    /// Moves all of one queue to the back of another.
    pub fn append(&mut self, kept: usize, emptied: usize) {
        if let Some(first) = self.first[emptied].take() {
            self.extend(kept, first);
        }
    }

    /// Two rings become one when their first items exchange links.
    fn extend(&mut self, queue: usize, first_added: Place) {
        let first = *self.first[queue].get_or_insert(first_added);
        self.before.swap(first.get(), first_added.get());
    }

    pub fn pop_back(&mut self, queue: usize) -> Option<Place> {
        let first = self.first[queue]?;
        let last = self.before[first.get()];
        self.before[first.get()] = self.before[last.get()];
        if last == first {
            self.first[queue] = None;
        }
        Some(last)
    }

    /// Empties a queue, and gives its items from the front.
    pub fn take(&mut self, queue: usize) -> Vec<Place> {
        let mut items = Vec::from_iter(std::iter::from_fn(|| self.pop_back(queue)));
        items.reverse();
        items
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use super::*;
    use crate::random::Random;

    #[test]
    fn they_behave_as_separate_queues_do() {
        const COUNT: usize = 4;
        let mut random = Random::new(1);
        let mut queues = Queues::new(COUNT);
        let mut plain = vec![VecDeque::new(); COUNT];
        for item in (0..5000).map(Place::new) {
            let queue = random.index(COUNT);
            match random.index(9) {
                0..3 => {
                    queues.push_back(queue, item);
                    plain[queue].push_back(item);
                }
                3..6 => {
                    queues.push_front(queue, item);
                    plain[queue].push_front(item);
                }
                6 => assert_eq!(queues.pop_back(queue), plain[queue].pop_back()),
                7 => assert_eq!(queues.take(queue), Vec::from_iter(plain[queue].drain(..))),
                _ => {
                    let other = (queue + 1) % COUNT;
                    queues.append(queue, other);
                    let moved = std::mem::take(&mut plain[other]);
                    plain[queue].extend(moved);
                }
            }
            assert_eq!(queues.is_empty(queue), plain[queue].is_empty());
        }
    }
}
